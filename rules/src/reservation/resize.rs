use std::sync::Arc;

use super::Change;
use crate::{
    Amount, Balancing, Code, Command, Context, Draw, Form, Hold, Idempotent, LotSelection, Result, check_active, scaled,
};

#[derive(Debug)]
pub struct ResizeReservation {
    pub reservation_id: String,
    /// The new total, with what is committed.
    pub amount: Amount,
}

impl Idempotent for ResizeReservation {
    const MUTATION: &str = "resizeReservation";
}

impl Command for ResizeReservation {
    type Output = Hold;

    fn form(&self, form: &mut Form) {
        form.id("reservationId", &self.reservation_id).positive(self.amount);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let reservation = cx.reservation(&self.reservation_id)?;
        let (total, standing) = (scaled("amount", self.amount, reservation.amount)?, reservation.standing());
        let hold = cx.hold_to_change(&reservation, "resized")?;
        let committed = standing.committed.unwrap_or(total.zeroed());
        if total <= committed {
            return Err(Code::InvalidAmount
                .at("amount", format!("The new total must be above the {committed} that is committed."))
                .into());
        }
        if total == standing.amount {
            return Ok(reservation);
        }
        if total < standing.amount {
            return cx.go_on(reservation.id, Change::Fall(standing.amount - total));
        }
        // Its release frees all of its lots at once, so those that it has count towards the limit.
        let held = cx.get(hold.id.transfer())?.held_count();
        cx.budget.draws_left = cx.budget.draws_left.saturating_sub(held);
        let more = cx.draw_more(&reservation, total)?;
        cx.go_on(reservation.id, Change::Rise(total - standing.amount, more))
    }
}

impl Context<'_> {
    /// Checks a rise as a new reservation would be checked.
    fn draw_more(&mut self, reservation: &Hold, total: Amount) -> Result<Vec<Draw>> {
        let (payer, payee) = (self.get(reservation.debit_account_id)?, self.get(reservation.credit_account_id)?);
        let rise = total - reservation.standing().amount;
        self.require_settled_for_move(&payer, &payee, rise, Balancing::NEITHER)?;
        check_active(payer.wallet_status, super::FIELD)?;
        self.check_policy(reservation, total, reservation.expires_at.unwrap_or_default())?;
        self.check_spending(&payer, rise, total)?;
        self.check_funds(&payer, &payee, rise)?;
        let selection = reservation
            .lot_strategy
            .map_or_else(LotSelection::default, |strategy| LotSelection { strategy, lot_ids: Vec::new() });
        Ok(self.draw(&payer, rise, &selection)?.map(|draws| draws.0.listed).unwrap_or_default())
    }
}

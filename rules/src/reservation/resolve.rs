//! Committing a reservation, in one part or several, and releasing it.

use std::sync::Arc;

use super::{Change, FIELD};
use crate::{
    Amount, Code, Command, Context, Form, Hold, Idempotent, LONG_TEXT, Metadata, Result, SHORT_TEXT, TransferKind,
    TransferStatus, scaled,
};

#[derive(Debug)]
pub struct CommitReservation {
    pub reservation_id: String,
    pub amount: Option<Amount>,
    pub keeps_rest: bool,
    pub reference: Option<String>,
    pub metadata: Metadata,
}

impl Idempotent for CommitReservation {
    const MUTATION: &str = "commitReservation";
}

impl Command for CommitReservation {
    type Output = Hold;

    fn form(&self, form: &mut Form) {
        form.id("reservationId", &self.reservation_id)
            .value(&self.amount)
            .text("reference", &self.reference, SHORT_TEXT)
            .metadata(&self.metadata)
            .added_switch(self.keeps_rest);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let reservation = cx.reservation(&self.reservation_id)?;
        let amount = scaled("amount", self.amount.unwrap_or(reservation.standing().held()), reservation.amount)?;
        let reference = self.reference.clone().or(reservation.reference.clone());
        let hold = cx.still_active(Hold { reference, ..Hold::clone(&reservation) }, &self.metadata)?;
        if amount > hold.amount {
            let message = format!("{amount} is more than the {} that is reserved.", hold.amount);
            return Err(Code::AmountExceedsReservation.at("amount", message).into());
        }
        if self.keeps_rest && amount < hold.amount {
            return cx.go_on(reservation.id, Change::Pay(amount));
        }
        Ok(cx.resolve_hold(hold, TransferKind::Post, amount, Metadata::default())?.0)
    }
}

#[derive(Debug)]
pub struct ReleaseReservation {
    pub reservation_id: String,
    pub reason: Option<String>,
    pub metadata: Metadata,
}

impl Idempotent for ReleaseReservation {
    const MUTATION: &str = "releaseReservation";
}

impl Command for ReleaseReservation {
    type Output = Hold;

    fn form(&self, form: &mut Form) {
        form.id("reservationId", &self.reservation_id).text("reason", &self.reason, LONG_TEXT).metadata(&self.metadata);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let reservation =
            Hold { release_reason: self.reason.clone(), ..Hold::clone(&*cx.reservation(&self.reservation_id)?) };
        let hold = cx.still_active(reservation, &self.metadata)?;
        let amount = hold.amount;
        Ok(cx.resolve_hold(hold, TransferKind::Void, amount, Metadata::default())?.0)
    }
}

impl Context<'_> {
    /// If it can still be resolved: stores the reservation with `metadata` merged into it, and gives its open hold.
    fn still_active(&mut self, reservation: Hold, metadata: &Metadata) -> Result<Hold> {
        let hold = self.settled_hold_of(&reservation)?;
        let (code, what) = match hold.status {
            TransferStatus::Pending => {
                self.put(Hold { metadata: reservation.metadata.merged(metadata)?, ..reservation });
                return Ok(Hold::clone(&*self.get(hold.id)?));
            }
            TransferStatus::Posted => (Code::ReservationAlreadyCommitted, "was committed"),
            TransferStatus::Voided => (Code::ReservationAlreadyReleased, "was released"),
            TransferStatus::Expired => (Code::ReservationExpired, "expired"),
        };
        Err(code.at(FIELD, format!("This reservation {what} at {}.", hold.ended_at())).into())
    }
}

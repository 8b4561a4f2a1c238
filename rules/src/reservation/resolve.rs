//! The two ways in which a caller ends a reservation.

use std::sync::Arc;

use super::FIELD;
use crate::{
    Amount, Code, Command, Context, Form, Hold, HoldId, Idempotent, LONG_TEXT, Metadata, Result, SHORT_TEXT,
    TransferKind, TransferStatus, scaled,
};

#[derive(Debug)]
pub struct CommitReservation {
    pub reservation_id: String,
    pub amount: Option<Amount>,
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
            .metadata(&self.metadata);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let hold = cx.reservation(&self.reservation_id)?;
        let amount = scaled("amount", self.amount.unwrap_or(hold.amount), hold.amount)?;
        let mut hold = cx.still_active(hold.id, &self.metadata)?;
        if amount > hold.amount {
            let message = format!("{amount} is more than the {} that is reserved.", hold.amount);
            return Err(Code::AmountExceedsReservation.at("amount", message).into());
        }
        hold.reference = self.reference.clone().or(hold.reference);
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
        let reserved = cx.reservation(&self.reservation_id)?;
        let hold = Hold { release_reason: self.reason.clone(), ..cx.still_active(reserved.id, &self.metadata)? };
        Ok(cx.resolve_hold(hold, TransferKind::Void, reserved.amount, Metadata::default())?.0)
    }
}

impl Context<'_> {
    /// The reservation with `metadata` merged into it, if it can still be resolved.
    fn still_active(&mut self, id: HoldId, metadata: &Metadata) -> Result<Hold> {
        let hold = self.get(id)?;
        self.require_settled_hold(&hold)?;
        let (code, what) = match hold.status {
            TransferStatus::Pending => {
                return Ok(Hold { metadata: hold.metadata.merged(metadata)?, ..Hold::clone(&hold) });
            }
            TransferStatus::Posted => (Code::ReservationAlreadyCommitted, "was committed"),
            TransferStatus::Voided => (Code::ReservationAlreadyReleased, "was released"),
            TransferStatus::Expired => (Code::ReservationExpired, "expired"),
        };
        Err(code.at(FIELD, format!("This reservation {what} at {}.", hold.ended_at())).into())
    }
}

use std::sync::Arc;

use super::check_duration;
use crate::{Code, Command, Context, EventKind, Form, Hold, Idempotent, Result, Time};

#[derive(Debug)]
pub struct ExtendReservation {
    pub reservation_id: String,
    pub expires_at: Time,
}

impl Idempotent for ExtendReservation {
    const MUTATION: &str = "extendReservation";
}

impl Command for ExtendReservation {
    type Output = Hold;

    fn form(&self, form: &mut Form) {
        form.id("reservationId", &self.reservation_id).value(&self.expires_at);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let hold = cx.reservation(&self.reservation_id)?;
        let (id, expires_at) = (hold.id, self.expires_at);
        let last = cx.hold_to_change(&hold, "extended")?;
        if let Some(present) = hold.expires_at.filter(|present| expires_at <= *present) {
            return Err(Code::InvalidExpiry
                .at("expiresAt", format!("{expires_at} is not later than {present}."))
                .into());
        }
        check_duration(Code::MaxExtensionExceeded, id.time(), expires_at, cx.tenant()?.max_reservation_seconds)?;
        cx.check_policy(&hold, hold.standing().amount, expires_at)?;
        if last.id != id {
            cx.put(Hold { expires_at: Some(expires_at), ..Hold::clone(&last) });
        }
        let hold = cx.put(Hold {
            expires_at: Some(expires_at),
            previous_expires_at: hold.expires_at,
            extended_at: Some(cx.now),
            ..Hold::clone(&hold)
        });
        cx.announce_reservation(EventKind::ReservationExtended, &hold)?;
        Ok(hold)
    }
}

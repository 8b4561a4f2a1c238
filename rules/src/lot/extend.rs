use std::sync::Arc;

use crate::{
    Audience, Code, Command, Context, EventKind, Form, Idempotent, Lot, LotId, Result, Target, Time, check_not_closed,
};

#[derive(Debug)]
pub struct ExtendLot {
    pub lot_id: String,
    /// `None` for never.
    pub expires_at: Option<Time>,
}

impl Idempotent for ExtendLot {
    const MUTATION: &str = "extendLot";
}

impl Command for ExtendLot {
    type Output = Lot;

    fn form(&self, form: &mut Form) {
        form.id("lotId", &self.lot_id).value(&self.expires_at);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Lot>> {
        let lot = cx.named::<LotId>("lotId", &self.lot_id)?;
        let account = cx.get(lot.account_id)?;
        cx.require_settled([Target::Deadlines(account.id)])?;
        let fault = match (lot.expires_at, self.expires_at) {
            (Some(present), _) if present <= cx.now => Some(format!("The lot's date, {present}, has passed.")),
            (Some(present), Some(new)) if new < present => {
                Some(format!("{new} is earlier than the lot's date, {present}."))
            }
            (None, Some(_)) => Some("The lot never expires, so any date would be earlier.".into()),
            _ => None,
        };
        fault.map_or(Ok(()), |message| Err(Code::InvalidExpiry.at("expiresAt", message)))?;
        check_not_closed(account.wallet_status, "lotId")?;
        if lot.expires_at == self.expires_at {
            return Ok(lot);
        }
        let lot = cx.put(Lot { expires_at: self.expires_at, ..Lot::clone(&lot) });
        cx.emit(EventKind::LotExtended, lot.id, Audience::account(&account), cx.snapshot().lot(&lot));
        Ok(lot)
    }
}

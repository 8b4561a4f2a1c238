//! Reservations: holds on a wallet that have lots, a policy and a deadline that can move.

mod create;
mod extend;
mod resolve;

use std::sync::Arc;

use serde::Serialize;
use serde_json::json;

pub use create::*;
pub use extend::*;
pub use resolve::*;

use serde::ser::{SerializeMap, Serializer};

use crate::{
    Asset, Audience, Code, Context, Draw, EventKind, Hold, HoldId, Kind, Refusal, Result, Snapshot, Time, TransferId,
    TransferStatus,
};

const FIELD: &str = "reservationId";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum ReservationStatus {
    Active,
    Committed,
    Released,
    Expired,
}

impl From<ReservationStatus> for TransferStatus {
    fn from(status: ReservationStatus) -> Self {
        match status {
            ReservationStatus::Active => Self::Pending,
            ReservationStatus::Committed => Self::Posted,
            ReservationStatus::Released => Self::Voided,
            ReservationStatus::Expired => Self::Expired,
        }
    }
}

impl Context<'_> {
    fn reservation(&mut self, text: &str) -> Result<Arc<Hold>> {
        let hold = self.lookup::<HoldId>(text)?.filter(|hold| hold.is_reservation());
        Ok(hold.ok_or_else(|| Refusal::not_found(Kind::Reservation, FIELD, text))?)
    }

    pub(crate) fn announce_reservation(&mut self, kind: EventKind, hold: &Hold) -> Result<()> {
        let pending = self.get(hold.id.transfer())?;
        let (payer, payee) = self.accounts_of(&pending)?;
        let asset = self.asset(hold.ledger)?;
        let data = self.snapshot().reservation(hold, pending.draws(), &asset);
        // It concerns the payee too, but shows the payer's wallet, which the payee's partner may not see.
        self.emit(
            kind,
            hold.id,
            Audience { partners: [payer.partner_id, None], ..Audience::both(&payer, &payee) },
            data,
        );
        Ok(())
    }
}

fn check_duration(code: Code, start: Time, expires_at: Time, longest: i32) -> Result<(), Refusal> {
    let latest = start.plus_seconds(longest);
    if expires_at > latest {
        return Err(code.at("expiresAt", format!("A reservation may last {longest} seconds, which is until {latest}.")));
    }
    Ok(())
}

impl Snapshot {
    /// Written straight to text, because it is the one that a busy ledger stores twice for each purchase.
    pub fn reservation<'a>(self, hold: &'a Hold, held: &'a [Draw], asset: &'a Asset) -> impl Serialize + 'a {
        ReservationSnapshot { snapshot: self, hold, held, asset }
    }
}

struct ReservationSnapshot<'a> {
    snapshot: Snapshot,
    hold: &'a Hold,
    held: &'a [Draw],
    asset: &'a Asset,
}

impl Serialize for ReservationSnapshot<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { snapshot, hold, held, asset } = self;
        let held_lot = |draw: &Draw| json!({"lot": snapshot.link(draw.lot), "amount": draw.amount});
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("id", &snapshot.id(hold.id))?;
        fields.serialize_entry("wallet", &snapshot.link_if(hold.wallet_id))?;
        fields.serialize_entry("asset", &json!({"code": asset.code}))?;
        fields.serialize_entry("status", &hold.reservation_status())?;
        fields.serialize_entry("amount", &hold.amount)?;
        fields.serialize_entry("committedAmount", &hold.posted_amount)?;
        fields.serialize_entry("releasedAmount", &hold.released_amount())?;
        fields.serialize_entry("heldLots", &Vec::from_iter(held.iter().map(held_lot)))?;
        fields.serialize_entry("hold", &snapshot.link(hold.id.transfer()))?;
        fields.serialize_entry("debit", &snapshot.link_if(hold.post_id()))?;
        fields.serialize_entry("expiresAt", &hold.expires_at)?;
        fields.serialize_entry("previousExpiresAt", &hold.previous_expires_at)?;
        fields.serialize_entry("reference", &hold.reference)?;
        fields.serialize_entry("releaseReason", &hold.release_reason)?;
        fields.serialize_entry("metadata", &hold.metadata)?;
        fields.serialize_entry("createdAt", &hold.id.time())?;
        fields.serialize_entry("committedAt", &hold.post_id().map(TransferId::time))?;
        fields.serialize_entry("releasedAt", &hold.released_at())?;
        fields.serialize_entry("extendedAt", &hold.extended_at)?;
        fields.end()
    }
}

//! Reservations: holds on a wallet that have lots, a policy and a deadline that can move.

mod create;
mod extend;
mod resize;
mod resolve;
mod standing;

use std::sync::Arc;

use serde::Serialize;
use serde_json::json;

pub use create::*;
pub use extend::*;
pub use resize::*;
pub use resolve::*;
pub use standing::*;

use serde::ser::{SerializeMap, Serializer};

use crate::{
    Amount, Asset, Audience, Code, Context, EventKind, HeldLots, Hold, HoldId, Kind, Link, Refusal, Result, Snapshot,
    Time, TransferStatus,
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

    /// The open hold of a reservation that is to be extended or resized.
    fn hold_to_change(&mut self, reservation: &Hold, change: &str) -> Result<Arc<Hold>> {
        let hold = self.settled_hold_of(reservation)?;
        let message = || format!("Only an active reservation can be {change}. This one ended at {}.", hold.ended_at());
        if hold.is_open() { Ok(hold) } else { Err(Code::ReservationNotActive.at(FIELD, message()).into()) }
    }

    fn check_policy(&mut self, reservation: &Hold, amount: Amount, expires_at: Time) -> Result<()> {
        let wallet = reservation.wallet_id.map(|wallet| self.get(wallet)).transpose()?;
        let Some(policy) = wallet.as_ref().and_then(|wallet| wallet.policy.as_deref()) else { return Ok(()) };
        Ok(policy.check(&*self.asset(reservation.ledger)?, amount, reservation.id.time(), expires_at)?)
    }

    pub(crate) fn announce_reservation(&mut self, kind: EventKind, hold: &Hold) -> Result<()> {
        let pending = self.get(hold.standing().hold.transfer())?;
        let (payer, payee) = self.accounts_of(&pending)?;
        let asset = self.asset(hold.ledger)?;
        let is_left_out = kind.may_leave_lots_out() && pending.held_count() > self.budget.limits.few_lots;
        let held = if is_left_out { None } else { Some(self.held_lots(&pending)?) };
        let data = self.snapshot().reservation(hold, held.as_ref(), &asset);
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

impl EventKind {
    /// These change few of a reservation's lots, or none. So if it has many, they are stored with `heldLots` null, and
    /// whoever reads one takes the lots from its `hold`, which never changes.
    pub fn may_leave_lots_out(self) -> bool {
        matches!(self, Self::ReservationExtended | Self::ReservationResized | Self::ReservationPartlyCommitted)
    }
}

impl Snapshot {
    pub fn held_lots(self, held: &HeldLots) -> impl Serialize {
        #[derive(Serialize)]
        struct HeldLot {
            lot: Link,
            amount: Amount,
        }
        Vec::from_iter(held.iter().map(|draw| HeldLot { lot: self.link(draw.lot), amount: draw.amount }))
    }

    /// Written straight to text, because it is the one that a busy ledger stores twice for each purchase.
    pub fn reservation<'a>(self, hold: &'a Hold, held: Option<&'a HeldLots>, asset: &'a Asset) -> impl Serialize + 'a {
        ReservationSnapshot { snapshot: self, hold, held, asset }
    }
}

struct ReservationSnapshot<'a> {
    snapshot: Snapshot,
    hold: &'a Hold,
    held: Option<&'a HeldLots>,
    asset: &'a Asset,
}

impl Serialize for ReservationSnapshot<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { snapshot, hold, held, asset } = self;
        let (standing, mut fields) = (hold.standing(), serializer.serialize_map(None)?);
        fields.serialize_entry("id", &snapshot.id(hold.id))?;
        fields.serialize_entry("wallet", &snapshot.link_if(hold.wallet_id))?;
        fields.serialize_entry("asset", &json!({"code": asset.code}))?;
        fields.serialize_entry("status", &hold.reservation_status())?;
        fields.serialize_entry("amount", &standing.amount)?;
        fields.serialize_entry("committedAmount", &standing.committed)?;
        if hold.later.is_some() {
            fields.serialize_entry("heldAmount", &standing.held())?;
        }
        fields.serialize_entry("releasedAmount", &standing.released())?;
        fields.serialize_entry("heldLots", &held.map(|held| snapshot.held_lots(held)))?;
        fields.serialize_entry("hold", &snapshot.link(standing.hold.transfer()))?;
        fields.serialize_entry("debit", &snapshot.link_if(standing.debit))?;
        fields.serialize_entry("expiresAt", &hold.expires_at)?;
        fields.serialize_entry("previousExpiresAt", &hold.previous_expires_at)?;
        fields.serialize_entry("reference", &hold.reference)?;
        fields.serialize_entry("releaseReason", &hold.release_reason)?;
        fields.serialize_entry("metadata", &hold.metadata)?;
        fields.serialize_entry("createdAt", &hold.id.time())?;
        fields.serialize_entry("committedAt", &hold.committed_at())?;
        fields.serialize_entry("releasedAt", &hold.released_at())?;
        fields.serialize_entry("extendedAt", &hold.extended_at)?;
        fields.end()
    }
}

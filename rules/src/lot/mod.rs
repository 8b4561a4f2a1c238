//! Lots: the value that one credit brought, with its own expiry date.

mod draw;
mod extend;
mod holding;
mod movement;
mod stored;
mod undo;

use serde::Deserialize;
use serde::Serialize;
use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::{AccountId, Amount, LotId, PartnerId, Snapshot, Time, TransferId};

pub use draw::*;
pub use extend::*;
pub(crate) use holding::*;
pub(crate) use movement::*;
pub use stored::*;
pub(crate) use undo::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum LotStatus {
    Active,
    Depleted,
    Expired,
}

record! {
    pub Lot in "lots" {
        id: LotId,
        account_id: AccountId,
        source_id: TransferId,
        partner_id: Option<PartnerId>,
        expires_at: Option<Time>,
        /// Whether any of it is free. Indexes mention this and no amount, so that most updates leave them alone.
        spendable: bool,
        initial_amount: Amount,
        remaining_amount: Amount,
        held_amount: Amount,
        expired_amount: Amount,
        /// Whether some is left and none is free.
        all_held: bool,
    }
}

impl Lot {
    pub fn free(&self) -> Amount {
        self.remaining_amount - self.held_amount
    }

    pub fn status(&self) -> LotStatus {
        if self.expired_amount.is_positive() {
            LotStatus::Expired
        } else if self.remaining_amount.is_zero() {
            LotStatus::Depleted
        } else {
            LotStatus::Active
        }
    }
}

/// A part of a lot that a transfer took or holds. Its JSON is covered by the journal's hash.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draw {
    pub lot: LotId,
    pub amount: Amount,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expires_at: Option<Time>,
}

impl Snapshot {
    pub fn lot(self, lot: &Lot) -> Value {
        json!({
            "id": self.id(lot.id),
            "account": self.link(lot.account_id),
            "status": lot.status(),
            "initialAmount": lot.initial_amount,
            "remainingAmount": lot.remaining_amount,
            "heldAmount": lot.held_amount,
            "expiredAmount": lot.expired_amount,
            "expiresAt": lot.expires_at,
            "source": self.link(lot.source_id),
            "createdAt": lot.id.time(),
        })
    }
}

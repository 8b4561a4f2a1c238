use serde::{Deserialize, Serialize};

use super::record;
use crate::value::{Amount, Id, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum LotStatus {
    Active,
    Depleted,
    Expired,
}

record! {
    pub Lot in "lots" {
        id: Id,
        account_id: Id,
        source_id: Id,
        partner_id: Option<Id>,
        expires_at: Option<Time>,
        /// Whether any of it is free. Indexes mention this and no amount, so that most updates leave them alone.
        spendable: bool,
        initial_amount: Amount,
        remaining_amount: Amount,
        held_amount: Amount,
        expired_amount: Amount,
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
    pub lot: Id,
    pub amount: Amount,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expires_at: Option<Time>,
}

//! Payments: legs that commit together or not at all. Each leg is an ordinary transfer.

mod burden;
mod create;
mod party;
mod resolve;
mod reverse;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::{
    Amount, Audience, Context, EventKind, Hold, Metadata, PaymentId, Result, ReversalId, Time, TransferId,
    TransferStatus, WalletId,
};
pub use create::*;
pub use party::*;
pub use resolve::*;
pub use reverse::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum LegRole {
    Main,
    Split,
    Onward,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Leg {
    pub role: LegRole,
    /// What it posted, or else what it holds or held.
    pub amount: Amount,
    /// Its IMMEDIATE or PENDING record, unless its share came to zero.
    pub transfer: Option<TransferId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    post: Option<TransferId>,
}

record! {
    pub Payment in "payments" {
        id: PaymentId,
        /// Of its `from` and its `to`, whom its events concern.
        from_wallet_id: Option<WalletId>,
        to_wallet_id: Option<WalletId>,
        expires_at: Option<Time>,
        effective_at: Option<Time>,
        ledger: i32,
        status: TransferStatus,
        amount: Amount,
        legs: Json<Vec<Leg>>,
        reference: Option<String>,
        description: Option<String>,
        metadata: Metadata,
    }
}

impl Leg {
    /// Whether it is a part of the payment's amount.
    pub fn is_share(&self) -> bool {
        self.role != LegRole::Onward
    }
}

impl Payment {
    /// The record that moved a leg's money, if one did.
    pub fn posted(&self, leg: &Leg) -> Option<TransferId> {
        leg.post.or(leg.transfer).filter(|_| self.status == TransferStatus::Posted)
    }

    pub fn amount_posted(&self) -> Amount {
        let posted = self.legs.iter().filter(|leg| leg.is_share() && self.posted(leg).is_some());
        posted.fold(self.amount.zeroed(), |sum, leg| sum + leg.amount)
    }

    pub fn date(&self) -> Time {
        self.effective_at.unwrap_or(self.id.time())
    }
}

impl Context<'_> {
    /// Of one that was made with `pending`.
    pub(crate) fn holds_of(&mut self, payment: PaymentId) -> Result<Vec<Arc<Hold>>> {
        let ids = Vec::from_iter(self.get(payment)?.legs.iter().filter_map(|leg| leg.transfer).map(TransferId::hold));
        self.load_all(ids.iter().copied())?;
        ids.into_iter().map(|id| self.get(id)).collect()
    }

    fn announce_payment(&mut self, kind: EventKind, payment: &Payment, reversals: &[ReversalId]) -> Result<()> {
        let snapshot = self.snapshot();
        let leg =
            |leg: &Leg| json!({"role": leg.role, "amount": leg.amount, "transfer": snapshot.link_if(leg.transfer)});
        let mut data = json!({
            "id": snapshot.id(payment.id),
            "status": payment.status,
            "asset": {"code": self.asset(payment.ledger)?.code},
            "amount": payment.amount,
            "amountPosted": payment.amount_posted(),
            "legs": Vec::from_iter(payment.legs.iter().map(leg)),
            "expiresAt": payment.expires_at,
            "reference": payment.reference,
            "description": payment.description,
            "metadata": payment.metadata,
            "effectiveAt": payment.date(),
            "createdAt": payment.id.time(),
        });
        if !reversals.is_empty() {
            data["reversals"] = reversals.iter().map(|id| json!(snapshot.link(*id))).collect();
        }
        // No partner sees a payment: it names strangers' transfers.
        self.emit(
            kind,
            payment.id,
            Audience { wallets: [payment.from_wallet_id, payment.to_wallet_id], ..Audience::default() },
            data,
        );
        Ok(())
    }
}

//! Reversals. The platform is the account that paid the transfer, the connected account the one that received it.

mod cancel;
mod create;
mod queue;
mod reminder;
mod totals;

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::coded_enum;
use crate::{
    Account, AccountId, Amount, Asset, Audience, Context, EventKind, Kind, Metadata, PartnerId, Purpose, Result,
    ReversalId, Snapshot, Time, Transfer, TransferId, Undone, Wallet,
};

pub use cancel::*;
pub use create::*;
pub use reminder::*;
pub use totals::*;

coded_enum!(ReversalStatus { Pending = 1, Succeeded = 2, Failed = 3, Canceled = 4 });
coded_enum!(FailureReason { InsufficientBalance = 1, AccountFrozen = 2, AccountClosed = 3 });

record! {
    /// A reversal, and under the same id the refund that mirrors it.
    pub Reversal in "reversals" {
        id: ReversalId,
        /// The record that posted the money.
        transfer_id: TransferId,
        /// The same, or its pending transfer if the caller named that.
        named_transfer_id: TransferId,
        platform_account_id: AccountId,
        connected_account_id: AccountId,
        platform_partner_id: Option<PartnerId>,
        connected_partner_id: Option<PartnerId>,
        balance_transaction_id: Option<TransferId>,
        expires_at: Option<Time>,
        /// Null once the reminder is out.
        remind_at: Option<Time>,
        resolved_at: Option<Time>,
        ledger: i32,
        status: ReversalStatus,
        failure_reason: Option<FailureReason>,
        amount: Amount,
        description: Option<String>,
        metadata: Metadata,
        /// For its own transfer, in place of those of the transfer that it reverses.
        code: Option<i32>,
        reference: Option<String>,
    }
}

impl Reversal {
    pub fn is_pending(&self) -> bool {
        self.status == ReversalStatus::Pending
    }

    /// A partner, and so its customer, sees no stranger's balance.
    pub fn platform_may_see_shortfall(&self) -> bool {
        self.platform_partner_id.is_none_or(|partner| self.connected_partner_id == Some(partner))
    }

    /// Its reminder, and after that its deadline.
    pub fn next_deadline(&self) -> Option<Time> {
        self.remind_at.or(self.expires_at)
    }
}

impl Snapshot {
    fn reversal(self, reversal: &Reversal, asset: &Asset, sides: [&Account; 2], shortfall: Option<Amount>) -> Value {
        json!({
            "id": self.id(reversal.id),
            "transfer": self.link(reversal.named_transfer_id),
            "asset": {"code": asset.code},
            "platformWallet": self.link_if(sides[0].wallet_id),
            "connectedWallet": self.link_if(sides[1].wallet_id),
            "amount": reversal.amount,
            "status": reversal.status,
            "pendingReason": reversal.is_pending().then_some("INSUFFICIENT_BALANCE"),
            "failureReason": reversal.failure_reason,
            "balanceTransaction": self.link_if(reversal.balance_transaction_id),
            "refund": {"id": reversal.id.0.text(Kind::Refund, self.0)},
            "shortfall": shortfall,
            "expiresAt": reversal.expires_at,
            "description": reversal.description,
            "metadata": reversal.metadata,
            "createdAt": reversal.id.time(),
            "resolvedAt": reversal.resolved_at,
        })
    }

    fn refund(self, reversal: &Reversal, asset: &Asset, connected: &Account) -> Value {
        json!({
            "id": reversal.id.0.text(Kind::Refund, self.0),
            "account": self.link(connected.id),
            "wallet": self.link_if(connected.wallet_id),
            "asset": {"code": asset.code},
            "amount": reversal.amount,
            "status": reversal.status,
            "reversal": self.link(reversal.id),
        })
    }
}

impl Context<'_> {
    fn wallet_of(&mut self, account: &Account) -> Result<Option<Arc<Wallet>>> {
        account.wallet_id.map(|id| self.get(id)).transpose()
    }

    /// Moves the money back, and stores the reversal as succeeded. `free` is what it may take before others' holdbacks.
    fn pay_back(&mut self, reversal: Reversal, free: Amount, refund_event: EventKind) -> Result<Arc<Reversal>> {
        let posted = self.get(reversal.transfer_id)?;
        let (platform, connected) = self.accounts_of(&posted)?;
        let undone = match platform.tracks_lots || connected.tracks_lots {
            true => {
                let totals = self.totals(posted.id)?;
                self.undo_parts(&posted, &connected, totals.reversed + totals.passed_over, reversal.amount)?
            }
            false => Undone::default(),
        };
        self.change_totals(posted.id, |totals| {
            totals.reversed += reversal.amount;
            totals.passed_over += undone.passed_over;
        })?;
        let draft = Transfer {
            purpose: Purpose::Reversal,
            description: reversal.description.clone(),
            draws: undone.draws,
            code: reversal.code.or(posted.code),
            reference: reversal.reference.clone().or(posted.reference.clone()),
            metadata: reversal.metadata.clone(),
            holdbacks_taken: if connected.has_holdbacks() {
                self.take_from_holdbacks(&posted, reversal.amount, free)?
            } else {
                None
            },
            ..Transfer::draft(&connected, &platform, reversal.amount)
        };
        let transfer = self.book(draft, None, &undone.regained)?;
        let reversal = self.put(Reversal {
            status: ReversalStatus::Succeeded,
            balance_transaction_id: Some(transfer.id),
            resolved_at: Some(transfer.id.time()),
            ..reversal
        });
        self.announce_reversal(&reversal, None, EventKind::TransferReversed, Some(refund_event))?;
        Ok(reversal)
    }

    fn announce_reversal(
        &mut self,
        reversal: &Reversal,
        shortfall: Option<Amount>,
        event: EventKind,
        refund_event: Option<EventKind>,
    ) -> Result<()> {
        let (platform, connected) = (self.get(reversal.platform_account_id)?, self.get(reversal.connected_account_id)?);
        let (asset, snapshot) = (self.asset(reversal.ledger)?, self.snapshot());
        self.emit(
            event,
            reversal.id,
            Audience::account(&platform),
            snapshot.reversal(reversal, &asset, [&platform, &connected], shortfall),
        );
        if let Some(event) = refund_event {
            self.emit(event, reversal.id, Audience::account(&connected), snapshot.refund(reversal, &asset, &connected));
        }
        Ok(())
    }
}

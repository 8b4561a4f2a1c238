//! Reversals. The platform is the account that paid the transfer, the connected account the one that received it.

mod cancel;
mod create;
mod queue;

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::coded_enum;
use crate::{
    Account, AccountId, Amount, Audience, Context, EventKind, Kind, Lot, LotsMade, LotsOldestFirst, Metadata,
    PartnerId, Purpose, ReminderId, Result, ReversalId, Snapshot, Time, Transfer, TransferId, TransferReversals,
    Wallet, portions_of, slice,
};

pub use cancel::*;
pub use create::*;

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
    }
}

impl Reversal {
    pub fn is_pending(&self) -> bool {
        self.status == ReversalStatus::Pending
    }

    /// Its reminder, and after that its deadline.
    pub fn next_deadline(&self) -> Option<Time> {
        self.remind_at.or(self.expires_at)
    }

    /// This one's amount and those of the older ones in its account's `queue`, which are paid first.
    pub fn owed_with(&self, queue: &[Arc<Reversal>]) -> Amount {
        queue.iter().take_while(|older| older.id < self.id).fold(self.amount, |sum, older| sum + older.amount)
    }
}

/// How much of a posted transfer has gone back, and how much still can.
#[derive(Clone, Copy, Debug)]
pub struct ReversalTotals {
    pub reversed: Amount,
    pub reversible: Amount,
}

impl ReversalTotals {
    /// From a transfer's reversals and the lots that it made.
    pub fn of(posted: &Transfer, reversals: &[Arc<Reversal>], lots: &[Arc<Lot>]) -> Self {
        let zero = posted.amount.zeroed();
        let total = |status| reversals.iter().filter(|r| r.status == status).fold(zero, |sum, r| sum + r.amount);
        let reversed = total(ReversalStatus::Succeeded);
        let expired = lots.iter().fold(zero, |sum, lot| sum + lot.expired_amount);
        let left = posted.amount - reversed - total(ReversalStatus::Pending) - expired;
        Self { reversed, reversible: if posted.is_reversible() { left.or_zero_if_negative() } else { zero } }
    }
}

record! {
    /// A reminder that waits to be mailed, under its reversal's id.
    pub Reminder in "reminders" {
        id: ReminderId,
        address: String,
        asset: String,
        amount: Amount,
        shortfall: Amount,
        deadline: Time,
    }
}

impl Snapshot {
    pub fn reversal(self, reversal: &Reversal, shortfall: Option<Amount>) -> Value {
        json!({
            "id": self.id(reversal.id),
            "transfer": self.link(reversal.named_transfer_id),
            "amount": reversal.amount,
            "status": reversal.status,
            "pendingReason": reversal.is_pending().then_some("INSUFFICIENT_BALANCE"),
            "failureReason": reversal.failure_reason,
            "balanceTransaction": self.link_if(reversal.balance_transaction_id),
            "refund": {"id": reversal.id.0.text( Kind::Refund, self.0)},
            "shortfall": shortfall,
            "expiresAt": reversal.expires_at,
            "description": reversal.description,
            "metadata": reversal.metadata,
            "createdAt": reversal.id.time(),
            "resolvedAt": reversal.resolved_at,
        })
    }

    pub fn refund(self, reversal: &Reversal) -> Value {
        json!({
            "id": reversal.id.0.text( Kind::Refund, self.0),
            "account": self.link(reversal.connected_account_id),
            "amount": reversal.amount,
            "status": reversal.status,
            "reversal": self.link(reversal.id),
        })
    }
}

impl Context<'_> {
    /// With the lots that the transfer made.
    fn totals(&mut self, posted: &Transfer, connected: &Account) -> Result<(ReversalTotals, Vec<Arc<Lot>>)> {
        let reversals = self.all(TransferReversals(posted.id));
        let lots = if connected.tracks_lots { self.all(LotsMade(posted.id))? } else { Vec::new() };
        Ok((ReversalTotals::of(posted, &reversals?, &lots), lots))
    }

    fn wallet_of(&mut self, account: &Account) -> Result<Option<Arc<Wallet>>> {
        account.wallet_id.map(|id| self.get(id)).transpose()
    }

    /// Moves the money back, and stores the reversal as succeeded.
    fn pay_back(&mut self, reversal: Reversal, refund_event: EventKind) -> Result<Arc<Reversal>> {
        let posted = self.get(reversal.transfer_id)?;
        let (platform, connected) = self.accounts_of(&posted)?;
        let (totals, made) = self.totals(&posted, &connected)?;
        let draft = Transfer {
            purpose: Purpose::Reversal,
            description: reversal.description.clone(),
            draws: self.draw_in_order(&connected, reversal.amount, &made, LotsOldestFirst(connected.id))?,
            ..Transfer::draft(&connected, &platform, reversal.amount)
        };
        let regained = slice(portions_of(&posted).into_iter().rev(), totals.reversed, reversal.amount);
        let transfer = self.book(draft, None, &regained)?;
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
        let mut audience = |id: AccountId| self.get(id).map(|account| Audience::account(&account));
        let (platform, connected) = (audience(reversal.platform_account_id)?, audience(reversal.connected_account_id)?);
        self.emit(event, reversal.id, platform, self.snapshot().reversal(reversal, shortfall));
        if let Some(event) = refund_event {
            self.emit(event, reversal.id, connected, self.snapshot().refund(reversal));
        }
        Ok(())
    }
}

use std::sync::Arc;

use super::{Lot, Transfer, record};
use crate::value::column::coded_enum;
use crate::value::{Amount, Id, Metadata, Time};

coded_enum!(ReversalStatus { Pending = 1, Succeeded = 2, Failed = 3, Canceled = 4 });
coded_enum!(FailureReason { InsufficientBalance = 1, AccountFrozen = 2, AccountClosed = 3 });

record! {
    /// A reversal, and under the same id the refund that mirrors it.
    pub Reversal in "reversals" {
        id: Id,
        /// The record that posted the money.
        transfer_id: Id,
        /// The same, or its pending transfer if the caller named that.
        named_transfer_id: Id,
        platform_account_id: Id,
        connected_account_id: Id,
        platform_partner_id: Option<Id>,
        connected_partner_id: Option<Id>,
        balance_transaction_id: Option<Id>,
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
        id: Id,
        address: String,
        asset: String,
        amount: Amount,
        shortfall: Amount,
        deadline: Time,
    }
}

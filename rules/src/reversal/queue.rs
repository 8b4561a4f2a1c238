//! An account's queue of pending reversals: joining it, and the ways out of it.

use std::sync::Arc;

use crate::{
    Account, Context, EventKind, FailureReason, Result, Reversal, ReversalStatus, ReversalsAwaited, ReversalsOwed,
    Time, check_overflow,
};

impl Context<'_> {
    pub(super) fn begin_waiting(&mut self, reversal: Reversal) -> Result<Arc<Reversal>> {
        let tenant = self.tenant()?;
        let after_days = |days: i32| reversal.id.time().plus_seconds(i64::from(days.max(0)) * Time::DAY_SECONDS);
        let remind_at = after_days(tenant.reversal_window_days - tenant.reversal_reminder_days);
        let expires_at = after_days(tenant.reversal_window_days);
        let reversal = self.put(Reversal { expires_at: Some(expires_at), remind_at: Some(remind_at), ..reversal });
        self.change_totals(reversal.transfer_id, |totals| totals.pending += reversal.amount)?;

        let platform = self.get(reversal.platform_account_id)?;
        if platform.has_pending_reversals() && !platform.is_chained {
            self.put_account(Account { is_chained: true, ..Account::clone(&platform) });
        }
        let mut connected = Account::clone(&*self.get(reversal.connected_account_id)?);
        connected.is_chained = self.first(ReversalsAwaited(connected.id))?.is_some();
        connected.held_for_reversals += reversal.amount;
        connected.oldest_reversal = connected.oldest_reversal.or(Some(reversal.amount));
        connected.schedule(remind_at);
        let connected = self.put_account(connected);
        let shortfall = connected.shortfall(connected.held_for_reversals);
        self.announce_reversal(&reversal, Some(shortfall), EventKind::ReversalPending, Some(EventKind::RefundCreated))?;
        Ok(reversal)
    }

    /// Releases the oldest pending reversal of an account that covers it.
    pub(crate) fn release_reversal(&mut self, reversal: &Reversal) -> Result<()> {
        let (platform, connected) = (self.get(reversal.platform_account_id)?, self.get(reversal.connected_account_id)?);
        if check_overflow(&connected, &platform, reversal.amount).is_err() {
            // Counters only grow, so it can never be paid, and would block those after it.
            return self.fail_reversal(reversal, FailureReason::InsufficientBalance);
        }
        self.pay_back(
            reversal.clone(),
            connected.available() + connected.held_for_reversals,
            EventKind::RefundUpdated,
        )?;
        self.end_waiting(reversal)
    }

    pub(crate) fn fail_reversal(&mut self, reversal: &Reversal, reason: FailureReason) -> Result<()> {
        let failed = Reversal { status: ReversalStatus::Failed, failure_reason: Some(reason), ..reversal.clone() };
        self.give_up(failed, EventKind::ReversalFailed, EventKind::RefundFailed).map(drop)
    }

    pub(super) fn give_up(
        &mut self,
        reversal: Reversal,
        event: EventKind,
        refund_event: EventKind,
    ) -> Result<Arc<Reversal>> {
        let reversal = self.put(Reversal { resolved_at: Some(self.now), ..reversal });
        self.announce_reversal(&reversal, None, event, Some(refund_event))?;
        self.end_waiting(&reversal)?;
        Ok(reversal)
    }

    /// Takes a reversal that has ended out of its account's `heldForReversals`.
    fn end_waiting(&mut self, ended: &Reversal) -> Result<()> {
        let mut connected = Account::clone(&*self.get(ended.connected_account_id)?);
        connected.held_for_reversals -= ended.amount;
        connected.take_from_subtotals(ended);
        let oldest =
            if connected.held_for_reversals.is_zero() { None } else { self.first(ReversalsOwed(connected.id))? };
        connected.oldest_reversal = oldest.map(|oldest| oldest.amount);
        connected.is_chained &= connected.has_pending_reversals();
        if let Some(date) = self.next_expiring_lot(&connected)?.and_then(|lot| lot.expires_at) {
            connected.schedule(date);
        }
        self.put_account(connected);
        self.change_totals(ended.transfer_id, |totals| totals.pending -= ended.amount)
    }
}

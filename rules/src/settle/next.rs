//! Choosing the next task. Nothing here changes the books, and each choice reads a bounded number of rows.
//!
//! An account's deadlines are its own affair, with one exception. A *chained* account both owes a reversal and is owed
//! one, so what its debtors pay, and when, decides its own reversals. While a chained account has a deadline overdue,
//! it and whoever may owe it are settled in one order of time with all of the tenant's debtors. And a payment's
//! legs expire together, so all of its payers are first brought up to that time.

use std::sync::Arc;

use super::Task;
use crate::{
    Account, AccountId, ChainedDebtors, Context, CoveredDebtors, Debtors, Holdbacks, HoldsIn, HoldsOut, PaymentId,
    Result, ReversalDeadlines, ReversalsAwaited, ReversalsOwed, Target, Time,
};

/// A list of reversals up to this long is searched for a link between two accounts. A longer one is taken to have it.
const SEARCHED: usize = 16;

impl Context<'_> {
    pub(super) fn next_task(&mut self, target: Target) -> Result<Option<Task>> {
        let mut task = self.next_of_its_own(target)?;
        // Each turn leads to an earlier time.
        while let Some(Task::ExpireHold(hold)) = &task
            && let Some((payment, time)) = hold.payment_id.zip(hold.expires_at)
            && let Some(earlier) = self.next_before_expiry(payment, time)?
        {
            task = Some(earlier);
        }
        Ok(task)
    }

    fn next_before_expiry(&mut self, payment: PaymentId, time: Time) -> Result<Option<Task>> {
        let is_earlier = |account: &Account| account.due_at.is_some_and(|due| due < time);
        for hold in self.holds_of(payment)? {
            let payer = self.get(hold.debit_account_id)?;
            if self.is_in_an_overdue_chain(&payer)?
                && self.first(Debtors(self.tenant_id()))?.is_some_and(|first| is_earlier(&first))
            {
                return self.next_among_all_debtors();
            }
            if is_earlier(&payer) && (!payer.is_system || !payer.limits().is_empty()) {
                return self.next_at_deadline(payer).map(Some);
            }
            if let Some(covered) = self.covered_reversal(&payer)? {
                return Ok(Some(covered));
            }
        }
        Ok(None)
    }

    fn next_of_its_own(&mut self, target: Target) -> Result<Option<Task>> {
        match target {
            Target::Deadlines(account) => self.next_for(account, false),
            Target::DeadlinesAndCovered(account) => self.next_for(account, true),
            Target::DebtorsOf(account) => self.next_for_debtors_of(account),
            Target::PayersOf(account) => match self.first(HoldsIn(account))? {
                Some(hold) if hold.is_overdue(self.now) => self.next_for(hold.debit_account_id, false),
                _ => Ok(None),
            },
            Target::Hold(hold) => {
                Ok(Some(self.get(hold)?).filter(|hold| hold.is_overdue(self.now)).map(Task::ExpireHold))
            }
        }
    }

    fn next_for(&mut self, id: AccountId, with_covered: bool) -> Result<Option<Task>> {
        let account = self.get(id)?;
        if self.is_in_an_overdue_chain(&account)? {
            self.next_among_all_debtors()
        } else if account.is_due(self.now) {
            self.next_at_deadline(account).map(Some)
        } else if with_covered {
            self.covered_reversal(&account)
        } else {
            Ok(None)
        }
    }

    fn next_for_debtors_of(&mut self, platform: AccountId) -> Result<Option<Task>> {
        let awaited = self.take(ReversalsAwaited(platform), SEARCHED + 1)?;
        if awaited.len() > SEARCHED {
            return self.next_among_all_debtors();
        }
        awaited.iter().find_map(|reversal| self.next_for(reversal.connected_account_id, true).transpose()).transpose()
    }

    fn is_in_an_overdue_chain(&mut self, account: &Account) -> Result<bool> {
        if !account.has_pending_reversals()
            || !self.first(ChainedDebtors(self.tenant_id()))?.is_some_and(|first| first.is_due(self.now))
        {
            return Ok(false);
        }
        if account.is_chained && account.is_due(self.now) {
            return Ok(true);
        }
        let owed = self.take(ReversalsOwed(account.id), SEARCHED + 1)?;
        if owed.len() > SEARCHED {
            return Ok(true);
        }
        for reversal in owed {
            if self.get(reversal.platform_account_id)?.has_pending_reversals() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A reversal that is covered became so before any deadline that could depend on it, so those go first.
    fn next_among_all_debtors(&mut self) -> Result<Option<Task>> {
        if let Some(covered) = self.first(CoveredDebtors(self.tenant_id()))? {
            return self.covered_reversal(&covered);
        }
        let due = self.first(Debtors(self.tenant_id()))?.filter(|first| first.is_due(self.now));
        due.map(|account| self.next_at_deadline(account)).transpose()
    }

    /// For an account that is due. Its covered reversals go before its deadline.
    fn next_at_deadline(&mut self, account: Arc<Account>) -> Result<Task> {
        Ok(match self.next_deadline(&account)? {
            Some((time, task)) if Some(time) == account.due_at => self.covered_reversal(&account)?.unwrap_or(task),
            next => Task::Reschedule(account, next.map(|(time, _)| time)),
        })
    }

    fn covered_reversal(&mut self, account: &Account) -> Result<Option<Task>> {
        Ok(if account.reversal_covered { self.first(ReversalsOwed(account.id))?.map(Task::Release) } else { None })
    }

    /// Of deadlines at one instant, a hold's comes first and a reversal's last, so that freed funds count for it.
    fn next_deadline(&mut self, account: &Account) -> Result<Option<(Time, Task)>> {
        let hold = if account.open_holds > 0 { self.first(HoldsOut(account.id))? } else { None };
        let reversal = if account.has_pending_reversals() { self.first(ReversalDeadlines(account.id))? } else { None };
        let holdback = if account.has_holdbacks() { self.first(Holdbacks(account.id))? } else { None };
        let deadlines = [
            hold.and_then(|hold| Some((hold.expires_at?, Task::ExpireHold(hold)))),
            holdback.map(|holdback| (holdback.releases_at, Task::ReleaseHoldback(holdback))),
            self.next_expiring_lot(account)?.and_then(|lot| Some((lot.expires_at?, Task::ExpireLot(lot)))),
            reversal.and_then(|reversal| match reversal.remind_at {
                Some(time) => Some((time, Task::Remind(reversal))),
                None => Some((reversal.expires_at?, Task::Fail(reversal))),
            }),
        ];
        Ok(deadlines.into_iter().flatten().min_by_key(|(time, _)| *time))
    }
}

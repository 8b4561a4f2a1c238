//! What follows from a change as a whole, and not from the states that it passes through.

use crate::{Account, Amount, Context, EventKind, Result, Savepoint};

impl Account {
    pub(super) fn is_below_its_mark(&self) -> bool {
        self.low_balance.is_some_and(|mark| self.available() < mark)
    }

    pub(super) fn used_beyond_overdraft(&self) -> Option<Amount> {
        Some(self.debits_pending - self.balance()).filter(|used| *used > self.overdraft)
    }

    fn needs_review(&self) -> bool {
        self.is_low != self.is_below_its_mark()
            || self.overdraft_in_use.is_some() && self.used_beyond_overdraft() < self.overdraft_in_use
    }
}

impl Context<'_> {
    /// Once a command or a task is done.
    pub(crate) fn review_accounts(&mut self, since: &Savepoint) -> Result<()> {
        let changed = self.books.accounts_changed_since(since).filter(|account| account.needs_review());
        let mut changed = Vec::from_iter(changed.cloned());
        changed.sort_by_key(|account| account.id);
        changed.dedup_by_key(|account| account.id);
        for before in changed {
            let overdraft_in_use = before.overdraft_in_use.min(before.used_beyond_overdraft());
            let account = self.put_account(Account {
                is_low: before.is_below_its_mark(),
                overdraft_in_use,
                ..Account::clone(&before)
            });
            if account.is_low && !before.is_low {
                self.announce_account(EventKind::AccountLowBalance, &account)?;
            }
        }
        Ok(())
    }
}

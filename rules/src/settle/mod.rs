//! Applying what time causes, in time order, so that it makes no difference when, or whether, a worker gets to it.
//!
//! Settling never happens inside a command. A rule says what it depends on, with `require_settled`. If any of that is
//! overdue, the command is taken back, `settle` applies one `Task` after another, and the command runs again. What was
//! settled stands, whatever becomes of the command.
//!
//! `next.rs` chooses the next task, `task.rs` applies it, and `worker.rs` is the worker's request.

mod next;
mod task;
mod worker;

use task::Task;

use crate::{Account, AccountId, Amount, BalanceLimit, Context, Hold, HoldId, Result, Savepoint, Stop};

/// What can be settled.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// An account's deadlines: those of the holds that it pays, of its lots and holdbacks, and of the reversals that it owes.
    Deadlines(AccountId),
    /// The same, and its covered reversals, which a command otherwise leaves to the worker.
    DeadlinesAndCovered(AccountId),
    /// The same, of every account that owes this one a reversal.
    DebtorsOf(AccountId),
    /// The deadlines of the payers of the overdue holds that an account is due to receive.
    PayersOf(AccountId),
    /// One hold, out of turn. That is for a system account's, whose others are left to the worker.
    Hold(HoldId),
}

/// The sides on which a transfer is cut to what the account can bear.
#[derive(Clone, Copy)]
pub(crate) struct Balancing {
    pub debit: bool,
    pub credit: bool,
}

impl Balancing {
    pub const NEITHER: Self = Self { debit: false, credit: false };
}

impl Context<'_> {
    pub(crate) fn require_settled(&mut self, targets: impl IntoIterator<Item = Target>) -> Result<()> {
        let mut overdue = Vec::new();
        for target in targets {
            overdue.extend(self.next_task(target)?.map(|_| target));
        }
        if overdue.is_empty() { Ok(()) } else { Err(Stop::Overdue(overdue)) }
    }

    /// A covered reversal changes nothing that is available, unless it will take from a holdback.
    fn before_moving(&self, account: &Account) -> Target {
        match account.has_holdbacks() && !self.is_within_batch {
            true => Target::DeadlinesAndCovered(account.id),
            false => Target::Deadlines(account.id),
        }
    }

    /// What the outcome of a new debit and credit depends on. A system account has no limit, so it seldom counts.
    pub(crate) fn require_settled_for_move(
        &mut self,
        debit: &Account,
        credit: &Account,
        amount: Amount,
        balancing: Balancing,
    ) -> Result<()> {
        let debit_counts =
            !debit.is_system || !debit.limits().is_empty() || balancing.debit || !debit.debits_fit(amount);
        let pending_credits_count = balancing.credit
            || credit.balance_limit == BalanceLimit::CreditsMustNotExceedDebits
            || !credit.credits_fit(amount);
        self.require_settled(
            [
                (debit_counts && debit.may_be_overdue(self.now)).then_some(self.before_moving(debit)),
                (!credit.is_system && credit.may_be_overdue(self.now)).then_some(self.before_moving(credit)),
                (pending_credits_count && credit.open_holds > 0).then_some(Target::PayersOf(credit.id)),
            ]
            .into_iter()
            .flatten(),
        )
    }

    /// Those of the accounts that are not the system's.
    pub(crate) fn require_settled_accounts(&mut self, ids: [AccountId; 2]) -> Result<()> {
        let (accounts, now) = ([self.get(ids[0])?, self.get(ids[1])?], self.now);
        let own = accounts.iter().filter(|account| !account.is_system && account.may_be_overdue(now));
        self.require_settled(Vec::from_iter(own.map(|account| self.before_moving(account))))
    }

    /// What resolving a hold depends on, its own deadline included.
    pub(crate) fn require_settled_hold(&mut self, hold: &Hold) -> Result<()> {
        self.require_settled_accounts([hold.debit_account_id, hold.credit_account_id])?;
        self.require_settled([Target::Hold(hold.id)])
    }

    /// Runs a rule once all that it requires is settled. If it stops short, its own changes are taken back.
    pub(crate) fn when_settled<T>(&mut self, rule: impl Fn(&mut Self) -> Result<T>) -> Result<T> {
        loop {
            let start = self.books.savepoint();
            match rule(self) {
                Ok(done) => {
                    return self.settle_newly_due(&start).and_then(|()| self.review_accounts(&start)).map(|()| done);
                }
                Err(Stop::Unfinished) => return self.review_accounts(&start).and(Err(Stop::Unfinished)),
                Err(stop) => {
                    self.books.roll_back(&start);
                    let Stop::Overdue(targets) = stop else { return Err(stop) };
                    if self.settle(&targets)? == 0 {
                        return Err(Stop::fault(format!("a rule made {targets:?} overdue, and then required them")));
                    }
                }
            }
        }
    }

    /// A command can make a deadline overdue, as by freeing a lot whose date has passed. A backlog is left to the worker.
    fn settle_newly_due(&mut self, since: &Savepoint) -> Result<()> {
        let due =
            self.books.accounts_changed_since(since).filter(|account| account.is_due(self.now) && !account.is_system);
        match self.settle(&Vec::from_iter(due.map(|account| Target::Deadlines(account.id)))) {
            Ok(_) | Err(Stop::Backlog) => Ok(()),
            Err(stop) => Err(stop),
        }
    }

    /// Returns how many tasks it applied.
    pub(crate) fn settle(&mut self, targets: &[Target]) -> Result<usize> {
        let mut applied = 0;
        for target in targets {
            while self.settle_one(*target)? {
                applied += 1;
            }
        }
        Ok(applied)
    }

    /// Applies a target's next task, if it has one, at the cost of the step's allowance and in nobody's name.
    fn settle_one(&mut self, target: Target) -> Result<bool> {
        let reads = self.budget.reads;
        let Some(task) = self.next_task(target)? else { return Ok(false) };
        if self.budget.allowance == 0 {
            return Err(Stop::Backlog);
        }
        let (actor, start) = (self.actor.take(), self.books.savepoint());
        // Nobody could be told of a refusal, so a task may draw on all that it needs.
        let draws_left = std::mem::replace(&mut self.budget.draws_left, usize::MAX);
        let applied = self.with_proof(None, |cx| task.apply(cx).and_then(|()| cx.review_accounts(&start)));
        (self.actor, self.budget.draws_left) = (actor, draws_left);
        self.budget.allowance = self.budget.allowance.saturating_sub(self.budget.reads - reads);
        applied.map(|()| true)
    }
}

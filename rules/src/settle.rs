//! Applying deadlines in time order, so that it makes no difference when, or whether, a worker gets to them.
//!
//! A deadline belongs to one account: a hold's to its payer, a lot's to its owner, a reversal's to the connected
//! account. One account's deadlines bear on another's only through a pending reversal whose platform has pending
//! reversals of its own. Accounts that are linked in that way are settled as one group.

use std::sync::Arc;

use foldhash::HashSet;

use crate::{
    Account, AccountId, Action, Amount, BalanceLimit, Books, Context, FailureReason, Hold, HoldId, HoldsIn, HoldsOut,
    ListId, ListKind, Lot, LotsExpiringFirst, LotsMade, Position, Reply, Request, Result, Reversal, ReversalDeadlines,
    ReversalsAwaited, ReversalsOwed, Stop, Time, TransferReversals,
};

/// What an account that needs another round of loading is taken to use of a step.
const UNLOADED_ACCOUNT_SHARE: usize = 64;

/// The sides on which a transfer is cut to what the account can bear.
#[derive(Clone, Copy)]
pub(crate) struct Balancing {
    pub debit: bool,
    pub credit: bool,
}

impl Balancing {
    pub const NEITHER: Self = Self { debit: false, credit: false };
}

enum Deadline {
    Hold(Arc<Hold>),
    Lot(Arc<Lot>),
    Reversal(Arc<Reversal>),
}

impl Context<'_> {
    /// Notes a deadline on an account that the caller is about to store.
    pub(crate) fn schedule(&mut self, account: &mut Account, deadline: Time) {
        account.due_at = Some(account.due_at.map_or(deadline, |due| due.min(deadline)));
        if deadline <= self.now {
            self.newly_due.push(account.id);
        }
    }

    pub(crate) fn schedule_on(&mut self, account: AccountId, deadline: Time) -> Result<()> {
        let mut account = Account::clone(&*self.get(account)?);
        self.schedule(&mut account, deadline);
        self.put_account(account);
        Ok(())
    }

    /// Settles what a new debit and credit depend on, and returns the two accounts as they are then.
    pub(crate) fn settle_for_move(
        &mut self,
        debit: Arc<Account>,
        credit: Arc<Account>,
        amount: Amount,
        balancing: Balancing,
    ) -> Result<(Arc<Account>, Arc<Account>)> {
        let affected = self.affected_by_move(&debit, &credit, amount, balancing)?;
        if affected.is_empty() {
            return Ok((debit, credit));
        }
        self.settle(&affected)?;
        let mut current = |account: Arc<Account>| if account.is_opened() { self.get(account.id) } else { Ok(account) };
        Ok((current(debit)?, current(credit)?))
    }

    pub(crate) fn affected_by_move(
        &mut self,
        debit: &Account,
        credit: &Account,
        amount: Amount,
        balancing: Balancing,
    ) -> Result<Vec<AccountId>> {
        let mut affected = Vec::new();
        if self.may_be_overdue(debit) && (!debit.is_system || balancing.debit || !debit.debits_fit(amount)) {
            affected.push(debit.id);
        }
        if self.may_be_overdue(credit) && !credit.is_system {
            affected.push(credit.id);
        }
        if balancing.credit
            || credit.balance_limit == BalanceLimit::CreditsMustNotExceedDebits
            || !credit.credits_fit(amount)
        {
            affected.extend(self.overdue_payers(credit)?);
        }
        Ok(affected)
    }

    fn may_be_overdue(&self, account: &Account) -> bool {
        account.is_due(self.now) || account.has_pending_reversals()
    }

    /// The payers of the overdue holds that an account is due to receive. It halts for a backlog of them.
    pub(crate) fn overdue_payers(&mut self, payee: &Account) -> Result<Vec<AccountId>> {
        let (mut payers, mut after) = (Vec::new(), Position::FRONT);
        while payee.open_holds > 0
            && let Some((place, hold)) = self.next(HoldsIn(payee.id), after)?
            && place.time <= self.now
        {
            payers.push(hold.debit_account_id);
            after = place;
            if payers.len() > self.allowance {
                self.settle(&payers)?;
                return Err(Stop::Backlog);
            }
        }
        Ok(payers)
    }

    /// Settles what resolving a hold depends on, its own deadline included, and returns it as it is then.
    pub(crate) fn settle_for_hold(&mut self, id: HoldId) -> Result<Arc<Hold>> {
        let hold = self.get(id)?;
        self.settle_own(&[hold.debit_account_id, hold.credit_account_id])?;
        let hold = self.get(id)?;
        if hold.is_open() && hold.expires_at.is_some_and(|deadline| deadline <= self.now) {
            // Its payer is a system account, whose other holds are left to the worker.
            self.settling(|this| this.expire_hold(&hold))?;
        }
        self.get(id)
    }

    /// Settles those of the accounts that are not the system's.
    pub(crate) fn settle_own(&mut self, accounts: &[AccountId]) -> Result<()> {
        self.loaded(|books| accounts.iter().for_each(|id| books.want(*id)))?;
        let mut own = Vec::new();
        for id in accounts {
            let account = self.get(*id)?;
            own.extend((self.may_be_overdue(&account) && !account.is_system).then_some(*id));
        }
        self.settle(&own)
    }

    /// Applies all that is overdue on the accounts. That stands, whatever becomes of the command.
    pub(crate) fn settle(&mut self, accounts: &[AccountId]) -> Result<()> {
        if accounts.is_empty() { Ok(()) } else { self.settling(|this| this.apply_overdue(accounts)) }
    }

    /// The same, and then releases their covered reversals.
    pub(crate) fn settle_and_release(&mut self, accounts: &[AccountId]) -> Result<()> {
        self.settling(|this| {
            this.apply_overdue(accounts)?;
            while this.release_covered(accounts)? {
                this.apply_overdue(accounts)?;
            }
            Ok(())
        })
    }

    /// Applies the deadlines that a command made overdue, such as that of a released lot. A backlog waits for the worker.
    pub(crate) fn settle_newly_due(&mut self) -> Result<()> {
        if self.newly_due.is_empty() {
            return Ok(());
        }
        match self.settling(|_| Ok(())) {
            Err(Stop::Backlog) => Ok(()),
            result => result,
        }
    }

    pub(crate) fn settle_for_worker(&mut self, accounts: &[AccountId]) -> Result<()> {
        self.loaded(|books| accounts.iter().for_each(|id| books.want(*id)))?;
        self.want_deadlines(accounts, true)?;
        let mut result = Ok(());
        for account in accounts {
            match self.settle_and_release(&[*account]) {
                Ok(()) => {}
                Err(Stop::Backlog) => break,
                Err(Stop::Missing) => {
                    // The next accounts still run, to show what they need too.
                    self.allowance = self.allowance.saturating_sub(UNLOADED_ACCOUNT_SHARE);
                    result = Err(Stop::Missing);
                }
                Err(halt) => return Err(halt),
            }
        }
        result
    }

    /// Runs what time causes: it has no actor, and a refusal does not take it back.
    fn settling(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let actor = self.actor.take();
        let mut result = work(self);
        while result.is_ok() && !self.newly_due.is_empty() {
            let accounts = std::mem::take(&mut self.newly_due);
            result = self.apply_overdue(&accounts);
        }
        self.newly_due.clear();
        self.actor = actor;
        self.floor = self.books.savepoint();
        result
    }

    fn apply_overdue(&mut self, accounts: &[AccountId]) -> Result<()> {
        // Whom the accounts owe is cheap to follow. Who owes them can be many, and matters only if something is due.
        let owed = self.linked(accounts, false)?;
        if self.earliest_due(&owed)?.is_none() {
            return Ok(());
        }
        let group = self.linked(&owed, true)?;
        self.want_deadlines(&group, false)?;
        while let Some(account) = self.earliest_due(&group)? {
            let next = self.next_deadline(&account)?;
            match next {
                Some((time, deadline)) if Some(time) == account.due_at => {
                    if !self.release_covered(&group)? {
                        self.apply(deadline)?;
                    }
                }
                _ => drop(self.put_account(Account { due_at: next.map(|(time, _)| time), ..Account::clone(&account) })),
            }
        }
        Ok(())
    }

    /// The accounts, the waiting platforms that they owe and, if asked, those who owe any of them that waits.
    fn linked(&mut self, accounts: &[AccountId], with_debtors: bool) -> Result<Vec<AccountId>> {
        let mut seen = HashSet::default();
        let mut group: Vec<AccountId> = accounts.iter().copied().filter(|id| seen.insert(*id)).collect();
        let mut reached = 0;
        while reached < group.len() {
            let mut reversals = Vec::new();
            let mut missing = false;
            for id in &group[reached..] {
                if self.get(*id)?.has_pending_reversals() {
                    for found in
                        [Some(self.all(ReversalsOwed(*id))), with_debtors.then(|| self.all(ReversalsAwaited(*id)))]
                            .into_iter()
                            .flatten()
                    {
                        match found {
                            Err(Stop::Missing) => missing = true,
                            found => reversals.extend(found?),
                        }
                    }
                }
            }
            if missing {
                return Err(Stop::Missing);
            }
            reached = group.len();
            for id in
                reversals.iter().flat_map(|reversal| [reversal.platform_account_id, reversal.connected_account_id])
            {
                if seen.insert(id) && self.get(id)?.has_pending_reversals() {
                    group.push(id);
                }
            }
        }
        Ok(group)
    }

    /// Loads in two rounds what settling many accounts would otherwise ask for one account at a time.
    pub(crate) fn want_deadlines(&mut self, accounts: &[AccountId], even_if_not_due: bool) -> Result<()> {
        let mut overdue = Vec::new();
        for id in accounts {
            let account = self.get(*id)?;
            overdue
                .extend((even_if_not_due || account.is_due(self.now) || account.reversal_covered).then_some(account));
        }
        self.loaded(|books| overdue.iter().for_each(|account| want_lists(books, account)))?;
        let mut releasable = Vec::new();
        for account in overdue.iter().filter(|account| account.reversal_covered) {
            let queue = self.all(ReversalsOwed(account.id))?;
            releasable.extend(queue.iter().map(|reversal| reversal.transfer_id));
        }
        self.loaded(|books| {
            releasable.into_iter().for_each(|id| {
                books.want_list(TransferReversals(id));
                books.want_list(LotsMade(id));
            })
        })
    }

    fn earliest_due(&mut self, group: &[AccountId]) -> Result<Option<Arc<Account>>> {
        let mut earliest: Option<Arc<Account>> = None;
        for id in group {
            let account = self.get(*id)?;
            if account.is_due(self.now) && earliest.as_ref().is_none_or(|earliest| account.due_at < earliest.due_at) {
                earliest = Some(account);
            }
        }
        Ok(earliest)
    }

    /// Of deadlines at one instant, a hold's comes first and a reversal's last, so that freed funds count for it.
    fn next_deadline(&mut self, account: &Account) -> Result<Option<(Time, Deadline)>> {
        let hold = if account.open_holds > 0 { self.first(HoldsOut(account.id))? } else { None };
        let reversal = match account.has_pending_reversals() {
            true => self.first(ReversalDeadlines(account.id))?,
            false => None,
        };
        let deadlines = [
            hold.and_then(|hold| Some((hold.expires_at?, Deadline::Hold(hold)))),
            self.next_expiring_lot(account)?.and_then(|lot| Some((lot.expires_at?, Deadline::Lot(lot)))),
            reversal.and_then(|reversal| Some((reversal.next_deadline()?, Deadline::Reversal(reversal)))),
        ];
        Ok(deadlines.into_iter().flatten().min_by_key(|(time, _)| *time))
    }

    /// While an account has a pending reversal, its lots are spoken for and do not expire.
    pub(crate) fn next_expiring_lot(&mut self, account: &Account) -> Result<Option<Arc<Lot>>> {
        match account.tracks_lots && !account.has_pending_reversals() {
            true => self.first(LotsExpiringFirst(account.id)),
            false => Ok(None),
        }
    }

    /// Releases the oldest reversal of each account that covers it, and says whether there was any.
    fn release_covered(&mut self, accounts: &[AccountId]) -> Result<bool> {
        let mut released = false;
        for id in accounts {
            if self.get(*id)?.reversal_covered
                && let Some(oldest) = self.first(ReversalsOwed(*id))?
            {
                self.spend()?;
                self.release_reversal(&oldest)?;
                released = true;
            }
        }
        Ok(released)
    }

    fn apply(&mut self, deadline: Deadline) -> Result<()> {
        self.spend()?;
        match deadline {
            Deadline::Hold(hold) => self.expire_hold(&hold),
            Deadline::Lot(lot) => self.expire_lot(&lot),
            Deadline::Reversal(reversal) if reversal.remind_at.is_some() => self.remind(&reversal),
            Deadline::Reversal(reversal) => self.fail_reversal(&reversal, FailureReason::InsufficientBalance),
        }
    }

    fn spend(&mut self) -> Result<()> {
        self.allowance = self.allowance.checked_sub(1).ok_or(Stop::Backlog)?;
        Ok(())
    }
}

fn want_lists(books: &mut Books, account: &Account) {
    let waits = account.has_pending_reversals();
    let lists = [
        (account.open_holds > 0, ListKind::HoldsOut),
        (account.tracks_lots, ListKind::LotsExpiringFirst),
        (account.tracks_lots && waits, ListKind::LotsOldestFirst),
        (waits, ListKind::ReversalsOwed),
        (waits, ListKind::ReversalDeadlines),
    ];
    for (_, list) in lists.into_iter().filter(|(wanted, _)| *wanted) {
        books.want_list_id(ListId::Of(list, account.id.0));
    }
}

#[derive(Debug)]
struct SettleAccounts(Vec<AccountId>);

impl Action for SettleAccounts {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        cx.settle_for_worker(&self.0).map(|()| Vec::new())
    }
}

impl Request {
    /// The worker's: settles what is overdue on these accounts, and releases their covered reversals.
    pub fn settle(accounts: Vec<AccountId>) -> Self {
        Self::of(SettleAccounts(accounts))
    }
}

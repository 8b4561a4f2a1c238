//! Applying deadlines in time order, so that it makes no difference when, or whether, a worker gets to them.
//!
//! A deadline belongs to one account: a hold's to its payer, a lot's to its owner, a reversal's to the connected
//! account. One account's deadlines bear on another's only through a pending reversal whose platform has pending
//! reversals of its own. Accounts that are linked in that way are settled as one group.

use std::sync::Arc;

use foldhash::HashSet;

use super::Decision;
use crate::books::shelf::FRONT;
use crate::books::{Books, Halt, Key, List, Ruling};
use crate::command::NewTransfer;
use crate::record::{Account, BalanceLimit, FailureReason, Hold, Lot, Reversal};
use crate::value::{Amount, Id, Time};

/// What an account that needs another round of loading is taken to use of a step.
const UNLOADED_ACCOUNT_SHARE: usize = 64;

/// The sides on which a transfer is cut to what the account can bear.
#[derive(Clone, Copy)]
pub(super) struct Balancing {
    debit: bool,
    credit: bool,
}

impl Balancing {
    pub const NEITHER: Self = Self { debit: false, credit: false };
}

impl From<&NewTransfer> for Balancing {
    fn from(new: &NewTransfer) -> Self {
        Self { debit: new.balancing_debit, credit: new.balancing_credit }
    }
}

enum Deadline {
    Hold(Arc<Hold>),
    Lot(Arc<Lot>),
    Reversal(Arc<Reversal>),
}

impl Decision<'_> {
    /// Notes a deadline on an account that the caller is about to store.
    pub(super) fn schedule(&mut self, account: &mut Account, deadline: Time) {
        account.due_at = Some(account.due_at.map_or(deadline, |due| due.min(deadline)));
        if deadline <= self.now {
            self.newly_due.push(account.id);
        }
    }

    pub(super) fn schedule_on(&mut self, account: Id, deadline: Time) -> Ruling<()> {
        let mut account = Account::clone(&*self.books.get(account)?);
        self.schedule(&mut account, deadline);
        self.put_account(account);
        Ok(())
    }

    /// Settles what a new debit and credit depend on, and returns the two accounts as they are then.
    pub(super) fn settle_for_move(
        &mut self,
        debit: Arc<Account>,
        credit: Arc<Account>,
        amount: Amount,
        balancing: Balancing,
    ) -> Ruling<(Arc<Account>, Arc<Account>)> {
        let affected = self.affected_by_move(&debit, &credit, amount, balancing)?;
        if affected.is_empty() {
            return Ok((debit, credit));
        }
        self.settle(&affected)?;
        let mut current =
            |account: Arc<Account>| if account.is_opened() { self.books.get(account.id) } else { Ok(account) };
        Ok((current(debit)?, current(credit)?))
    }

    pub(super) fn affected_by_move(
        &mut self,
        debit: &Account,
        credit: &Account,
        amount: Amount,
        balancing: Balancing,
    ) -> Ruling<Vec<Id>> {
        let mut affected = Vec::new();
        if self.may_be_behind(debit) && (!debit.is_system || balancing.debit || !debit.debits_fit(amount)) {
            affected.push(debit.id);
        }
        if self.may_be_behind(credit) && !credit.is_system {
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

    fn may_be_behind(&self, account: &Account) -> bool {
        account.is_due(self.now) || account.has_pending_reversals()
    }

    /// The payers of the overdue holds that an account is due to receive. It halts for a backlog of them.
    pub(super) fn overdue_payers(&mut self, payee: &Account) -> Ruling<Vec<Id>> {
        let (mut payers, mut after) = (Vec::new(), FRONT);
        while payee.open_holds > 0
            && let Some((place, hold)) = self.books.next::<Hold>(&List::HoldsIn.of(payee.id), after)?
            && place.0 <= self.now
        {
            payers.push(hold.debit_account_id);
            after = place;
            if payers.len() > self.allowance {
                self.settle(&payers)?;
                return Err(Halt::Backlog);
            }
        }
        Ok(payers)
    }

    /// Settles what resolving a hold depends on, its own deadline included, and returns it as it is then.
    pub(super) fn settle_for_hold(&mut self, id: Id) -> Ruling<Arc<Hold>> {
        let hold: Arc<Hold> = self.books.get(id)?;
        self.settle_own(&[hold.debit_account_id, hold.credit_account_id])?;
        let hold: Arc<Hold> = self.books.get(id)?;
        if hold.is_open() && hold.expires_at.is_some_and(|deadline| deadline <= self.now) {
            // Its payer is a system account, whose other holds are left to the worker.
            self.settling(|this| this.expire_hold(&hold))?;
        }
        self.books.get(id)
    }

    /// Settles those of the accounts that are not the system's.
    pub(super) fn settle_own(&mut self, accounts: &[Id]) -> Ruling<()> {
        self.loaded(|books| accounts.iter().for_each(|id| books.want(Key::Account(*id))))?;
        let mut own = Vec::new();
        for id in accounts {
            let account: Arc<Account> = self.books.get(*id)?;
            own.extend((self.may_be_behind(&account) && !account.is_system).then_some(*id));
        }
        self.settle(&own)
    }

    /// Applies all that is overdue on the accounts. That stands, whatever becomes of the command.
    pub(super) fn settle(&mut self, accounts: &[Id]) -> Ruling<()> {
        if accounts.is_empty() { Ok(()) } else { self.settling(|this| this.apply_overdue(accounts)) }
    }

    /// The same, and then releases their covered reversals.
    pub(super) fn settle_and_release(&mut self, accounts: &[Id]) -> Ruling<()> {
        self.settling(|this| {
            this.apply_overdue(accounts)?;
            while this.release_covered(accounts)? {
                this.apply_overdue(accounts)?;
            }
            Ok(())
        })
    }

    /// Applies the deadlines that a command made overdue, such as that of a released lot. A backlog waits for the worker.
    pub(super) fn settle_newly_due(&mut self) -> Ruling<()> {
        if self.newly_due.is_empty() {
            return Ok(());
        }
        match self.settling(|_| Ok(())) {
            Err(Halt::Backlog) => Ok(()),
            result => result,
        }
    }

    pub(super) fn settle_for_worker(&mut self, accounts: &[Id]) -> Ruling<()> {
        self.loaded(|books| accounts.iter().for_each(|id| books.want(Key::Account(*id))))?;
        self.want_deadlines(accounts, true)?;
        let mut result = Ok(());
        for account in accounts {
            match self.settle_and_release(&[*account]) {
                Ok(()) => {}
                Err(Halt::Backlog) => break,
                Err(Halt::Missing) => {
                    // The next accounts still run, to show what they need too.
                    self.allowance = self.allowance.saturating_sub(UNLOADED_ACCOUNT_SHARE);
                    result = Err(Halt::Missing);
                }
                Err(halt) => return Err(halt),
            }
        }
        result
    }

    /// Runs what time causes: it has no actor, and a refusal does not take it back.
    fn settling(&mut self, work: impl FnOnce(&mut Self) -> Ruling<()>) -> Ruling<()> {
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

    fn apply_overdue(&mut self, accounts: &[Id]) -> Ruling<()> {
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
    fn linked(&mut self, accounts: &[Id], with_debtors: bool) -> Ruling<Vec<Id>> {
        let mut seen = HashSet::default();
        let mut group: Vec<Id> = accounts.iter().copied().filter(|id| seen.insert(*id)).collect();
        let mut reached = 0;
        while reached < group.len() {
            let mut reversals = Vec::new();
            let mut missing = false;
            for id in &group[reached..] {
                if self.books.get::<Account>(*id)?.has_pending_reversals() {
                    for list in [List::ReversalsOwed].into_iter().chain(with_debtors.then_some(List::ReversalsAwaited))
                    {
                        match self.books.all::<Reversal>(list.of(*id)) {
                            Err(Halt::Missing) => missing = true,
                            found => reversals.extend(found?),
                        }
                    }
                }
            }
            if missing {
                return Err(Halt::Missing);
            }
            reached = group.len();
            for id in
                reversals.iter().flat_map(|reversal| [reversal.platform_account_id, reversal.connected_account_id])
            {
                if seen.insert(id) && self.books.get::<Account>(id)?.has_pending_reversals() {
                    group.push(id);
                }
            }
        }
        Ok(group)
    }

    /// Loads in two rounds what settling many accounts would otherwise ask for one account at a time.
    pub(super) fn want_deadlines(&mut self, accounts: &[Id], even_if_not_due: bool) -> Ruling<()> {
        let mut behind = Vec::new();
        for id in accounts {
            let account: Arc<Account> = self.books.get(*id)?;
            behind.extend((even_if_not_due || account.is_due(self.now) || account.reversal_covered).then_some(account));
        }
        self.loaded(|books| behind.iter().for_each(|account| want_shelves(books, account)))?;
        let mut releasable = Vec::new();
        for account in behind.iter().filter(|account| account.reversal_covered) {
            let queue = self.books.all::<Reversal>(List::ReversalsOwed.of(account.id))?;
            let lists = [List::Reversals].into_iter().chain(account.tracks_lots.then_some(List::LotsMade));
            releasable.extend(lists.flat_map(|list| queue.iter().map(move |reversal| list.of(reversal.transfer_id))));
        }
        self.loaded(|books| releasable.into_iter().for_each(|shelf| books.want_shelf(shelf)))
    }

    fn earliest_due(&mut self, group: &[Id]) -> Ruling<Option<Arc<Account>>> {
        let mut earliest: Option<Arc<Account>> = None;
        for id in group {
            let account: Arc<Account> = self.books.get(*id)?;
            if account.is_due(self.now) && earliest.as_ref().is_none_or(|earliest| account.due_at < earliest.due_at) {
                earliest = Some(account);
            }
        }
        Ok(earliest)
    }

    /// Of deadlines at one instant, a hold's comes first and a reversal's last, so that freed funds count for it.
    fn next_deadline(&mut self, account: &Account) -> Ruling<Option<(Time, Deadline)>> {
        let hold = if account.open_holds > 0 { self.books.first::<Hold>(List::HoldsOut.of(account.id))? } else { None };
        let reversal = match account.has_pending_reversals() {
            true => self.books.first::<Reversal>(List::ReversalDeadlines.of(account.id))?,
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
    pub(super) fn next_expiring_lot(&mut self, account: &Account) -> Ruling<Option<Arc<Lot>>> {
        match account.tracks_lots && !account.has_pending_reversals() {
            true => self.books.first(List::LotsExpiringFirst.of(account.id)),
            false => Ok(None),
        }
    }

    /// Releases the oldest reversal of each account that covers it, and says whether there was any.
    fn release_covered(&mut self, accounts: &[Id]) -> Ruling<bool> {
        let mut released = false;
        for id in accounts {
            if self.books.get::<Account>(*id)?.reversal_covered
                && let Some(oldest) = self.books.first::<Reversal>(List::ReversalsOwed.of(*id))?
            {
                self.spend()?;
                self.release_reversal(&oldest)?;
                released = true;
            }
        }
        Ok(released)
    }

    fn apply(&mut self, deadline: Deadline) -> Ruling<()> {
        self.spend()?;
        match deadline {
            Deadline::Hold(hold) => self.expire_hold(&hold),
            Deadline::Lot(lot) => self.expire_lot(&lot),
            Deadline::Reversal(reversal) if reversal.remind_at.is_some() => self.remind(&reversal),
            Deadline::Reversal(reversal) => self.fail_reversal(&reversal, FailureReason::InsufficientBalance),
        }
    }

    fn spend(&mut self) -> Ruling<()> {
        self.allowance = self.allowance.checked_sub(1).ok_or(Halt::Backlog)?;
        Ok(())
    }
}

fn want_shelves(books: &mut Books, account: &Account) {
    let waits = account.has_pending_reversals();
    let lists = [
        (account.open_holds > 0, List::HoldsOut),
        (account.tracks_lots, List::LotsExpiringFirst),
        (account.tracks_lots && waits, List::LotsOldestFirst),
        (waits, List::ReversalsOwed),
        (waits, List::ReversalDeadlines),
    ];
    for (_, list) in lists.into_iter().filter(|(wanted, _)| *wanted) {
        books.want_shelf(list.of(account.id));
    }
}

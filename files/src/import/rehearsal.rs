//! Deciding many commands, each on what those before it would have written, and writing nothing.
//!
//! Unlike a preview it may run for minutes, so it holds no snapshot: each load takes a connection for one statement, and
//! sees the books as they are then. The rows that it has changed stay in memory, and hide the stored ones.

use std::collections::VecDeque;
use std::sync::Arc;

use earmark_ledger::Error;
use earmark_rules::{
    Books, Id, IdempotencyKey, Key, Keyed, Limits, Load, Loaded, Outcome, RecordId, Reply, Request, Row, Source, Step,
    Time,
};
use foldhash::{HashMap, HashSet};

/// By the rows' weights, here and below. It is room for 200,000 accounts, or 130,000 lots.
const MOST_KEPT: usize = 80_000_000;
/// So much is gathered before what is no longer needed is dropped.
const SLACK: usize = 12_000_000;

pub struct Rehearsal<'a> {
    source: Stored<'a>,
    books: Books,
    /// It stands still, so that nothing falls due halfway.
    clock: Time,
    /// Each with whether it is new.
    changed: HashMap<Key, (Row, bool)>,
    /// The size of the books when they last had only what is needed.
    kept: usize,
}

struct Stored<'a> {
    books: &'a crate::Books,
    failure: Option<Error>,
}

impl Stored<'_> {
    fn read(&self, wanted: &Load) -> Result<Loaded, Error> {
        self.books.wait(self.books.ledger.load(self.books.tenant, wanted))
    }
}

impl Source for Stored<'_> {
    fn load(&mut self, wanted: &Load) -> Result<Loaded, String> {
        self.read(wanted).map_err(|error| self.failure.insert(error).to_string())
    }
}

impl<'a> Rehearsal<'a> {
    pub fn new(stored: &'a crate::Books) -> Result<Self, Error> {
        let (books, clock) = stored.wait(stored.ledger.unloaded_books(stored.tenant))?;
        Ok(Self { source: Stored { books: stored, failure: None }, books, clock, changed: HashMap::default(), kept: 0 })
    }

    /// The replies that each would get.
    pub fn run(&mut self, requests: impl Iterator<Item = Request>) -> Result<Vec<Vec<Reply>>, Error> {
        let mut waiting = VecDeque::from_iter(requests.map(Arc::new).enumerate());
        let mut replies = vec![Vec::new(); waiting.len()];
        while !waiting.is_empty() {
            let outcomes = self.step(&Vec::from_iter(waiting.iter().map(|(_, request)| request.clone())))?;
            for ((index, request), outcome) in Vec::from_iter(waiting.drain(..outcomes.len())).into_iter().zip(outcomes)
            {
                match outcome {
                    Outcome::Done(done) => replies[index] = done,
                    _ if self.books.bytes > MOST_KEPT + 2 * SLACK => {
                        return Err(Error::Busy("more is overdue than a dry run may settle".into()));
                    }
                    Outcome::Again => waiting.push_back((index, request)),
                    Outcome::Unfinished => waiting.push_front((index, request)),
                }
            }
        }
        Ok(replies)
    }

    fn step(&mut self, requests: &[Arc<Request>]) -> Result<Vec<Outcome>, Error> {
        // The keys, and the transfers that used ones stand for, would otherwise be loaded one at a time.
        let used = self.learn(requests.iter().flat_map(|request| &request.keys).map(|key| key.key()))?;
        let objects = used.iter().filter_map(|(_, row)| IdempotencyKey::from_row(row)?.object_id);
        self.learn(objects.map(|id| Key::Transfer(id.into())))?;
        let mut step = Step::new(self.books.head.now(self.clock), Limits::default());
        if let Err(fault) = step.run(&mut self.books, requests, Some(&mut self.source)) {
            // Rows of different moments can contradict each other, as an account and its lots do.
            let changed = || Error::Busy(format!("the books changed during a dry run: {fault:?}"));
            return Err(self.source.failure.take().unwrap_or_else(changed));
        }
        for (before, row) in self.books.seal(0).map(|changes| changes.rows).unwrap_or_default() {
            let is_new = self.changed.get(&row.key()).map_or(before.is_none(), |(_, is_new)| *is_new);
            self.changed.insert(row.key(), (row, is_new));
        }
        Ok(step.outcomes)
    }

    fn learn(&mut self, keys: impl Iterator<Item = Key>) -> Result<Loaded, Error> {
        let keys = Vec::from_iter(keys);
        if keys.is_empty() {
            return Ok(Vec::new());
        }
        let wanted = Load::Rows(keys);
        let loaded = self.source.read(&wanted)?;
        self.books.learn(&wanted, loaded.clone());
        Ok(loaded)
    }

    /// Now and then, forgets all that later commands cannot depend on. They may use no key again, and name only the
    /// wallets, and the accounts outside wallets, of which `is_named_later` holds. Whether there is room to go on.
    pub fn make_room(&mut self, is_named_later: impl Fn(Id) -> bool) -> bool {
        if self.books.bytes > self.kept + SLACK {
            // What was only read is dropped here, and can be read again.
            self.books = Books::new(self.books.tenant, self.books.head.clone());
            self.changed.retain(|_, (row, _)| match row {
                Row::Account(account) => {
                    // A deadline of another account's can still reach one with a hold or a reversal.
                    let is_tied = account.is_system || account.open_holds > 0 || account.has_pending_reversals();
                    is_tied || is_named_later(account.wallet_id.map_or(account.id.0, |wallet| wallet.0))
                }
                Row::Wallet(wallet) => is_named_later(wallet.id.0),
                Row::Transfer(_) | Row::IdempotencyKey(_) => false,
                _ => true,
            });
            let accounts =
                HashSet::from_iter(self.changed.keys().filter(|key| matches!(key, Key::Account(_))).copied());
            self.changed.retain(|_, (row, is_new)| match row {
                // A stored lot stays even if it is used up, or it would be read again as it was.
                Row::Lot(lot) => {
                    accounts.contains(&lot.account_id.key()) && (lot.remaining_amount.is_positive() || !*is_new)
                }
                Row::Holdback(holdback) => accounts.contains(&holdback.account_id.key()),
                _ => true,
            });
            self.changed.iter().for_each(|(key, (row, _))| self.books.learn_row(*key, Some(row.clone())));
            self.kept = self.books.bytes;
        }
        self.kept <= MOST_KEPT
    }
}

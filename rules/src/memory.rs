//! The rules on a store in memory, for tests. It loads in parts and evicts as the real one does, and counts its work.

use std::sync::Arc;

use std::collections::{BTreeMap, VecDeque};
use std::ops::Bound;

use crate::column::Column;
use crate::{
    Account, AccountId, ApiKeyId, Books, Changes, Event, Head, Id, Key, Keyed, Limits, ListId, ListPage, Load, Loaded,
    Outcome, Position, Record, RecordId, Reply, Request, Result, Row, Source, Step, Tenant, TenantId, Time, Visitor,
};

/// As many as a worker asks for.
const ACCOUNTS_PER_STEP: usize = 500;
const LOG_BYTES: u16 = 600;
const PROCESSES: usize = 3;

#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    /// Rounds of loading.
    pub loads: usize,
    pub rows_loaded: usize,
    /// By the rules, from the cache or not.
    pub rows_read: usize,
    pub rows_written: usize,
    /// The most rows that one step wrote.
    pub largest_step: usize,
    /// Of the rows and events, as they are sent to PostgreSQL.
    pub bytes_written: usize,
    /// The most of them that one step wrote.
    pub heaviest_step: usize,
}

/// What PostgreSQL would hold for one tenant.
#[derive(Clone)]
pub struct Store {
    pub tenant: TenantId,
    pub head: Head,
    pub rows: BTreeMap<Key, Row>,
    pub events: Vec<Event>,
    pub work: Work,
    /// Of the latest writes.
    log: Vec<u8>,
    listed: BTreeMap<(ListId, Position), Key>,
}

impl Source for Store {
    fn load(&mut self, load: &Load) -> Result<Loaded, String> {
        let row = |index, key: &Key| Some((index, self.rows.get(key)?.clone()));
        let loaded: Loaded = match load {
            Load::Rows(keys) => keys.iter().enumerate().filter_map(|(index, key)| row(index, key)).collect(),
            Load::Pages(pages) => {
                let rows_of = |(index, ListPage { list, after, size }): (usize, &ListPage)| {
                    let range =
                        (Bound::Excluded((list.clone(), *after)), Bound::Included((list.clone(), Position::BACK)));
                    self.listed.range(range).take(*size as usize).filter_map(move |(_, key)| row(index, key))
                };
                pages.iter().enumerate().flat_map(rows_of).collect()
            }
        };
        self.work.loads += 1;
        self.work.rows_loaded += loaded.len();
        Ok(loaded)
    }
}

impl Store {
    /// The empty books of a sandbox.
    pub fn new(tenant: TenantId) -> Self {
        let row = Tenant::into_row(Tenant::with_defaults(tenant, "Memory", true).into());
        let (events, work, log, listed) = Default::default();
        Self { tenant, head: Head::EMPTY, rows: [(row.key(), row)].into(), events, work, log, listed }
    }

    pub fn write(&mut self, changes: &Changes) {
        for (_, row) in &changes.rows {
            for entry in self.rows.insert(row.key(), row.clone()).iter().flat_map(|old| old.positions(self.tenant)) {
                self.listed.remove(&entry);
            }
            self.listed.extend(row.positions(self.tenant).into_iter().map(|entry| (entry, row.key())));
        }
        self.events.extend(changes.events.iter().cloned());
        self.head = changes.head.clone();
        self.log.splice(..0, changes.log_entry(LOG_BYTES / 2));
        self.log.truncate(LOG_BYTES.into());
        let bytes = encoded_length(changes);
        self.work.bytes_written += bytes;
        self.work.heaviest_step = self.work.heaviest_step.max(bytes);
        self.work.rows_written += changes.rows.len();
        self.work.largest_step = self.work.largest_step.max(changes.rows.len());
    }

    /// The request that a worker would send, if anything is due or covered.
    pub fn next_settling(&self, now: Time) -> Option<Request> {
        let rows = self.rows.range(AccountId(Id(0)).key()..=AccountId(Id(i64::MAX)).key());
        let accounts = rows.filter_map(|(_, row)| Account::from_row(row));
        let mut due = Vec::from_iter(accounts.filter(|account| account.is_due(now) || account.reversal_covered));
        due.sort_by_key(|account| account.due_at);
        (!due.is_empty())
            .then(|| Request::settle(due.iter().take(ACCOUNTS_PER_STEP).map(|account| account.id).collect()))
    }
}

fn encoded_length(changes: &Changes) -> usize {
    struct Encoded(Vec<u8>);
    impl Visitor for Encoded {
        fn column<C: Column>(&mut self, _: &'static str, value: &C) {
            value.encode(&mut self.0);
        }
    }
    let mut encoded = Encoded(Vec::new());
    macro_rules! encode_rows {
        ($($table:ident($id:ty))+) => {
            for (_, row) in &changes.rows {
                match row { $(Row::$table(record) => record.visit(&mut encoded)),+ }
            }
        };
    }
    crate::with_tables!(encode_rows);
    changes.events.iter().for_each(|event| event.visit(&mut encoded));
    encoded.0.len()
}

/// What can befall a step.
#[derive(Clone, Copy, PartialEq)]
pub enum Mishap {
    CacheDropped,
    /// It is taken back, and decided again.
    WriteRefused,
    /// Its process does not learn that it was written.
    AnswerLost,
}

/// Processes that take turns on such a store, each with a cache of its own.
pub struct Memory {
    /// Stands in for the database's clock.
    pub clock: Time,
    pub store: Store,
    pub limits: Limits,
    /// Asked before each step.
    pub mishap: Box<dyn FnMut() -> Option<Mishap> + Send>,
    /// The first is that of the process whose turn it is.
    caches: [Books; PROCESSES],
}

impl Memory {
    pub const TENANT: TenantId = TenantId(Id(7));
    /// The key that all commands are taken to come from.
    pub const ACTOR: ApiKeyId = ApiKeyId(Id(1));

    pub fn new(clock: Time) -> Self {
        let (store, caches) = (Store::new(Self::TENANT), [(); _].map(|()| Books::new(Self::TENANT, Head::EMPTY)));
        Self { clock, store, limits: Limits::default(), mishap: Box::new(|| None), caches }
    }

    pub fn next_process(&mut self) {
        self.caches.rotate_left(1);
    }

    pub fn now(&self) -> Time {
        self.store.head.now(self.clock)
    }

    pub fn drop_cache(&mut self) {
        self.caches[0] = Books::new(Self::TENANT, self.store.head.clone());
    }

    /// Runs the requests as one batch, in as many steps as they need.
    pub fn run(&mut self, requests: Vec<Request>) -> Result<Vec<Vec<Reply>>, String> {
        let mut replies = vec![Vec::new(); requests.len()];
        let mut waiting =
            VecDeque::from_iter(requests.into_iter().map(|request| Arc::new(request.by(Self::ACTOR))).enumerate());
        while !waiting.is_empty() {
            let outcomes = self.step(&Vec::from_iter(waiting.iter().map(|(_, request)| request.clone())))?;
            for ((index, request), outcome) in Vec::from_iter(waiting.drain(..outcomes.len())).into_iter().zip(outcomes)
            {
                match outcome {
                    Outcome::Done(done) => replies[index] = done,
                    Outcome::Again => waiting.push_back((index, request)),
                    Outcome::Unfinished => waiting.push_front((index, request)),
                }
            }
        }
        Ok(replies)
    }

    /// Does what the workers would, until nothing is due.
    pub fn work(&mut self) -> Result<(), String> {
        while let Some(request) = self.store.next_settling(self.now()) {
            self.run(vec![request])?;
        }
        Ok(())
    }

    fn step(&mut self, requests: &[Arc<Request>]) -> Result<Vec<Outcome>, String> {
        let mishap = (self.mishap)();
        if mishap == Some(Mishap::CacheDropped) {
            self.drop_cache();
        }
        // A process first decides on what it has, which may be outdated, and learns of that when its write fails.
        if mishap == Some(Mishap::WriteRefused) || self.caches[0].head != self.store.head {
            let is_sound = self.decide(requests).is_ok();
            let books = &mut self.caches[0];
            match is_sound.then(|| books.seal(-1)).flatten() {
                Some(changes) => books.revert(&changes),
                None => books.discard(),
            }
            books.catch_up(self.store.head.clone(), &self.store.log);
        }
        let step = self.decide(requests)?;
        if let Some(changes) = self.caches[0].seal(self.store.head.version + 1) {
            self.store.write(&changes);
            match mishap {
                Some(Mishap::AnswerLost) => self.caches[0].revert(&changes),
                _ => self.caches[0].confirm(&changes),
            }
        }
        Ok(step.outcomes)
    }

    fn decide(&mut self, requests: &[Arc<Request>]) -> Result<Step, String> {
        let (mut step, books) = (Step::new(self.now(), self.limits), &mut self.caches[0]);
        for key in requests.iter().flat_map(|request| &request.keys) {
            books.learn_row(key.key(), self.store.rows.get(&key.key()).cloned());
        }
        // As the real writer does, it first tries without a source.
        if step.run(books, requests, None).is_err() {
            step.run(books, requests, Some(&mut self.store)).map_err(|fault| format!("{fault:?}"))?;
        }
        self.store.work.rows_read += step.reads();
        Ok(step)
    }
}

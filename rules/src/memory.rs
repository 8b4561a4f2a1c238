//! The rules on a store in memory, for tests. It loads in parts and evicts as the real one does.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    AccountId, ApiKeyId, Books, Event, Head, Id, Key, Keyed, ListId, Outcome, Position, RecordId, Reply, Request,
    Result, Row, Tenant, TenantId, Time, decide,
};

pub struct Memory {
    /// Stands in for the database's clock.
    pub clock: Time,
    pub rows: BTreeMap<Key, Row>,
    pub events: Vec<Event>,
    listed: BTreeSet<(ListId, Position, Key)>,
    books: Books,
}

impl Memory {
    pub const TENANT: TenantId = TenantId(Id(7));
    /// The key that all commands are taken to come from.
    pub const ACTOR: ApiKeyId = ApiKeyId(Id(1));

    /// The empty books of a sandbox.
    pub fn new(clock: Time) -> Self {
        let tenant = Tenant::into_row(Tenant::with_defaults(Self::TENANT, "Memory", true).into());
        let books = Books::new(Self::TENANT, Head::EMPTY);
        Self { clock, rows: [(tenant.key(), tenant)].into(), events: Vec::new(), listed: BTreeSet::new(), books }
    }

    pub fn now(&self) -> Time {
        self.books.head.now(self.clock)
    }

    /// As if another process had written last.
    pub fn drop_cache(&mut self) {
        self.books = Books::new(Self::TENANT, self.books.head.clone());
    }

    /// Runs the commands as one batch, and those that stop for a backlog in further ones.
    pub fn run(&mut self, requests: Vec<Request>) -> Result<Vec<Vec<Reply>>, String> {
        let requests = Vec::from_iter(requests.into_iter().map(|request| request.by(Self::ACTOR)));
        let mut replies = vec![None; requests.len()];
        while replies.iter().any(Option::is_none) {
            let open = Vec::from_iter((0..requests.len()).filter(|index| replies[*index].is_none()));
            let outcomes = self.run_batch(&Vec::from_iter(open.iter().map(|index| &requests[*index])))?;
            for (index, outcome) in open.into_iter().zip(outcomes) {
                if let Outcome::Done(done) = outcome {
                    replies[index] = Some(done);
                }
            }
        }
        Ok(replies.into_iter().flatten().collect())
    }

    /// Does what the workers would, until nothing is due.
    pub fn work(&mut self) -> Result<(), String> {
        loop {
            let now = self.now();
            let mut due = Vec::new();
            for (_, row) in self.rows.range(AccountId(Id(0)).key()..=AccountId(Id(i64::MAX)).key()) {
                if let Row::Account(account) = row
                    && (account.is_due(now) || account.reversal_covered)
                {
                    due.push(account.id);
                }
            }
            if due.is_empty() {
                return Ok(());
            }
            self.run(vec![Request::settle(due)])?;
        }
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>, String> {
        let (start, now) = (self.books.savepoint(), self.now());
        for key in requests.iter().flat_map(|request| &request.keys) {
            self.learn(key.key(), now);
        }
        loop {
            let outcomes = decide(&mut self.books, requests.iter().copied(), now)?;
            if self.books.need.is_empty() {
                self.write();
                return Ok(outcomes);
            }
            self.books.roll_back(&start);
            let need = std::mem::take(&mut self.books.need);
            for list in need.lists {
                let loaded = self.books.loaded(&list);
                let rest = self.listed.range((list.clone(), loaded.through, Key::IdempotencyKey([255; 16]))..);
                let keys = rest.take_while(|(on, ..)| *on == list).take(loaded.next_page as usize);
                let rows = Vec::from_iter(keys.map(|(.., key)| self.rows[key].clone()));
                let companions = Vec::from_iter(rows.iter().flat_map(|row| row.companions(now)));
                self.books.learn_list(list, rows);
                companions.into_iter().for_each(|key| self.learn(key, now));
            }
            need.keys.into_iter().for_each(|key| self.learn(key, now));
        }
    }

    fn learn(&mut self, key: Key, now: Time) {
        if !self.books.knows(&key) {
            let row = self.rows.get(&key).cloned();
            self.books.learn(key, row.clone());
            row.iter().flat_map(|row| row.companions(now)).for_each(|key| self.learn(key, now));
        }
    }

    fn write(&mut self) {
        for (_, row) in self.books.changes() {
            let places = |row: &Row| {
                Vec::from_iter(
                    row.positions(Self::TENANT).into_iter().map(|(list, position)| (list, position, row.key())),
                )
            };
            for position in self.rows.insert(row.key(), row.clone()).iter().flat_map(places) {
                self.listed.remove(&position);
            }
            self.listed.extend(places(row));
        }
        self.events.extend(self.books.events.iter().cloned());
        self.books.mark_written();
    }
}

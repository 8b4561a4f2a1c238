//! The rules on a store in memory, for tests. It loads in parts and evicts as the real one does.

use std::collections::{BTreeMap, BTreeSet};

use crate::books::shelf::Place;
use crate::books::{Books, Key, Keyed, Row, Shelf};
use crate::command::{Command, Reply};
use crate::record::{Event, Head, Tenant};
use crate::rules::{self, Request, Verdict};
use crate::value::{Id, Time};

pub struct Memory {
    /// Stands in for the database's clock.
    pub clock: Time,
    pub rows: BTreeMap<Key, Row>,
    pub events: Vec<Event>,
    shelved: BTreeSet<(Shelf, Place, Key)>,
    books: Books,
}

impl Memory {
    pub const TENANT: Id = Id(7);
    /// The key that all commands are taken to come from.
    pub const ACTOR: Id = Id(1);

    /// The empty books of a sandbox.
    pub fn new(clock: Time) -> Self {
        let tenant = Tenant::into_row(Tenant::with_defaults(Self::TENANT, "Memory", true).into());
        let books = Books::new(Self::TENANT, Head::EMPTY);
        Self { clock, rows: [(tenant.key(), tenant)].into(), events: Vec::new(), shelved: BTreeSet::new(), books }
    }

    pub fn now(&self) -> Time {
        self.books.head.now(self.clock)
    }

    /// As if another process had written last.
    pub fn drop_cache(&mut self) {
        self.books = Books::new(Self::TENANT, self.books.head.clone());
    }

    /// Runs the commands as one batch, and those that stop for a backlog in further ones.
    pub fn run(&mut self, commands: Vec<Command>) -> Result<Vec<Vec<Reply>>, String> {
        let requests =
            Vec::from_iter(commands.into_iter().map(|command| Request { actor: Some(Self::ACTOR), command }));
        let mut replies = vec![None; requests.len()];
        while replies.iter().any(Option::is_none) {
            let open = Vec::from_iter((0..requests.len()).filter(|index| replies[*index].is_none()));
            let verdicts = self.run_batch(&Vec::from_iter(open.iter().map(|index| &requests[*index])))?;
            for (index, verdict) in open.into_iter().zip(verdicts) {
                if let Verdict::Done(done) = verdict {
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
            for (_, row) in self.rows.range(Key::Account(Id(0))..=Key::Account(Id(i64::MAX))) {
                if let Row::Account(account) = row
                    && (account.is_due(now) || account.reversal_covered)
                {
                    due.push(account.id);
                }
            }
            if due.is_empty() {
                return Ok(());
            }
            self.run(vec![Command::Settle(due)])?;
        }
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Verdict>, String> {
        let (start, now) = (self.books.savepoint(), self.now());
        for order in requests.iter().flat_map(|request| request.command.orders()) {
            self.learn(Key::UsedKey(order.key), now);
        }
        loop {
            let verdicts = rules::decide(&mut self.books, requests.iter().copied(), now)?;
            if self.books.need.is_empty() {
                self.write();
                return Ok(verdicts);
            }
            self.books.roll_back(&start);
            let need = std::mem::take(&mut self.books.need);
            for shelf in need.shelves {
                let reach = self.books.reach(&shelf);
                let behind = self.shelved.range((shelf.clone(), reach.through, Key::UsedKey([255; 16]))..);
                let keys = behind.take_while(|(on, ..)| *on == shelf).take(reach.next_page as usize);
                let rows = Vec::from_iter(keys.map(|(.., key)| self.rows[key].clone()));
                let companions = Vec::from_iter(rows.iter().flat_map(|row| row.companions(now)));
                self.books.learn_shelf(shelf, rows);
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
                Vec::from_iter(row.places(Self::TENANT).into_iter().map(|(shelf, place)| (shelf, place, row.key())))
            };
            for place in self.rows.insert(row.key(), row.clone()).iter().flat_map(places) {
                self.shelved.remove(&place);
            }
            self.shelved.extend(places(row));
        }
        self.events.extend(self.books.events.iter().cloned());
        self.books.mark_written();
    }
}

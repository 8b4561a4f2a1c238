//! One tenant's books in memory: the part that has been loaded, and the changes that are yet to be written.
//!
//! The rules do no I/O. When they ask for something that is not here, that is noted as a [`Need`] and they halt; the
//! store then takes their changes back, loads all that was noted, and runs them again.

mod list;
mod row;

use std::collections::BTreeMap;
use std::ops::Bound;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use crate::{Event, Head, Id, Refusal, TenantId, Time, TransferKind};

pub use list::*;
pub use row::*;

const FIRST_PAGE: i64 = 16;
const LARGEST_PAGE: i64 = 1024;

/// Why a rule stopped short.
#[derive(Debug)]
pub enum Stop {
    Refused(Refusal),
    /// Something must be loaded first.
    Missing,
    /// More is overdue than one step may settle.
    Backlog,
    /// The books contradict themselves.
    Fault(String),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

pub type Result<T, E = Stop> = std::result::Result<T, E>;

#[derive(Default)]
pub struct Need {
    pub keys: HashSet<Key>,
    pub lists: HashSet<ListId>,
}

impl Need {
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty() && self.lists.is_empty()
    }
}

/// How far a list has been loaded, and how many rows its next part should have.
#[derive(Clone, Copy)]
pub struct Loaded {
    pub through: Position,
    pub next_page: i64,
}

#[derive(Clone)]
pub struct Savepoint {
    head: Head,
    changes: usize,
    events: usize,
}

pub struct Books {
    pub tenant: TenantId,
    pub head: Head,
    /// `None` for a key that is known to have no row.
    rows: HashMap<Key, Option<Row>>,
    listed: BTreeMap<(ListId, Position), Key>,
    loaded: HashMap<ListId, Loaded>,
    /// Each change, with the row as it was before.
    undo: Vec<(Key, Option<Row>)>,
    pub events: Vec<Event>,
    pub need: Need,
    pub weight: usize,
}

impl Books {
    pub fn new(tenant: TenantId, head: Head) -> Self {
        Self {
            tenant,
            head,
            rows: HashMap::default(),
            listed: BTreeMap::new(),
            loaded: HashMap::default(),
            undo: Vec::new(),
            events: Vec::new(),
            need: Need::default(),
            weight: 0,
        }
    }

    /// What is still true after another process has written: assets never change.
    pub fn outdated_by(self, head: Head) -> Self {
        let mut books = Self::new(self.tenant, head);
        for (key, row) in self.rows.into_iter().filter(|(_, row)| matches!(row, Some(Row::Asset(_)))) {
            books.learn(key, row);
        }
        books
    }

    pub fn find<I: RecordId>(&mut self, id: I) -> Result<Option<Arc<I::Record>>> {
        let key = id.key();
        match self.rows.get(&key) {
            Some(row) => Ok(row.as_ref().and_then(Keyed::from_row).cloned()),
            None => {
                self.need.keys.insert(key);
                Err(Stop::Missing)
            }
        }
    }

    /// Asks for a row without halting, so that one round loads all that a rule is about to read.
    pub fn want(&mut self, id: impl RecordId) {
        let key = id.key();
        if !self.rows.contains_key(&key) {
            self.need.keys.insert(key);
        }
    }

    pub fn want_list(&mut self, list: impl List) {
        self.want_list_id(list.id());
    }

    pub fn want_list_id(&mut self, list: ListId) {
        if !self.loaded.contains_key(&list) {
            self.need.lists.insert(list);
        }
    }

    /// The first row in a list after `after`.
    pub fn next<T: Keyed>(&mut self, list: &ListId, after: Position) -> Result<Option<(Position, Arc<T>)>> {
        let through = self.loaded.get(list).map_or(Position::FRONT, |loaded| loaded.through).max(after);
        let range = (Bound::Excluded((list.clone(), after)), Bound::Included((list.clone(), through)));
        match self.listed.range(range).next().map(|((_, position), key)| (*position, *key)) {
            Some((position, key)) => match self.rows.get(&key).and_then(Option::as_ref).and_then(T::from_row) {
                Some(row) => Ok(Some((position, row.clone()))),
                None => Err(Stop::Fault(format!("{key:?} is on {list:?}, and not in the books"))),
            },
            None if through == Position::BACK => Ok(None),
            None => {
                self.need.lists.insert(list.clone());
                Err(Stop::Missing)
            }
        }
    }

    pub fn put<T: Keyed>(&mut self, record: T) -> Arc<T> {
        let record = Arc::new(record);
        let row = T::into_row(record.clone());
        let key = row.key();
        let before = self.replace(key, Some(row));
        self.undo.push((key, before));
        record
    }

    /// Notes that a list has nothing in the database, because its owner is new.
    pub fn start_empty(&mut self, list: impl List) {
        self.weight += size_of::<(ListId, Loaded)>() * 2;
        self.loaded.insert(list.id(), Loaded { through: Position::BACK, next_page: FIRST_PAGE });
    }

    /// The next id, which is never below the time given.
    pub fn next_id(&mut self, now: Time) -> Id {
        self.head.last_id = Id(self.head.last_id.0 + 1).max(Id::first_at(now));
        self.head.last_id
    }

    pub fn savepoint(&self) -> Savepoint {
        Savepoint { head: self.head.clone(), changes: self.undo.len(), events: self.events.len() }
    }

    pub fn roll_back(&mut self, to: &Savepoint) {
        for (key, before) in self.undo.split_off(to.changes).into_iter().rev() {
            self.replace(key, before);
        }
        self.events.truncate(to.events);
        self.head = to.head.clone();
    }

    pub fn is_changed(&self) -> bool {
        !self.undo.is_empty() || !self.events.is_empty()
    }

    /// Whether any change, from a row as it was before it to the row as it is now, passes the test.
    pub fn any_change(&self, test: impl Fn(Option<&Row>, Option<&Row>) -> bool) -> bool {
        self.undo.iter().any(|(key, before)| test(before.as_ref(), self.rows.get(key).and_then(Option::as_ref)))
    }

    /// Each changed row as it was and as it is, in the order of their keys.
    pub fn changes(&self) -> Vec<(Option<&Row>, &Row)> {
        let mut changes: Vec<_> = self.undo.iter().collect();
        changes.sort_by_key(|(key, _)| *key);
        changes.dedup_by_key(|(key, _)| *key);
        changes.into_iter().filter_map(|(key, before)| Some((before.as_ref(), self.rows.get(key)?.as_ref()?))).collect()
    }

    /// Takes the changes as written, and drops the rows that are unlikely to be asked for again.
    pub fn mark_written(&mut self) {
        self.events.clear();
        for (key, _) in std::mem::take(&mut self.undo) {
            match self.rows.get(&key).and_then(Option::as_ref) {
                Some(Row::Hold(hold)) if !hold.is_open() => {
                    let pending = hold.id.transfer().key();
                    self.forget(key);
                    self.forget(pending);
                }
                Some(Row::Transfer(transfer)) if transfer.kind != TransferKind::Pending => self.forget(key),
                Some(Row::Reminder(_)) => self.forget(key),
                _ => {}
            }
        }
    }

    /// Drops a row that stands on no list.
    pub fn forget(&mut self, key: Key) {
        if let Some(row) = self.rows.remove(&key) {
            self.weight -= Self::weight_of(&row);
        }
    }

    pub fn knows(&self, key: &Key) -> bool {
        self.rows.contains_key(key)
    }

    /// Takes in what the database has under a key. No change may be outstanding.
    pub fn learn(&mut self, key: Key, row: Option<Row>) {
        if !self.knows(&key) {
            self.replace(key, row);
        }
    }

    pub fn loaded(&self, list: &ListId) -> Loaded {
        let next_page = if list.is_long() { FIRST_PAGE } else { i64::MAX };
        self.loaded.get(list).copied().unwrap_or(Loaded { through: Position::FRONT, next_page })
    }

    /// Takes in the next part of a list, which is its last if it is shorter than was asked.
    pub fn learn_list(&mut self, list: ListId, rows: Vec<Row>) {
        let asked = self.loaded(&list).next_page;
        let last = rows.last().filter(|_| rows.len() as i64 == asked);
        let position = last.and_then(|row| row.positions(self.tenant).into_iter().find(|(on, _)| *on == list));
        let next_page = asked.saturating_mul(8).min(LARGEST_PAGE);
        self.weight += size_of::<(ListId, Loaded)>() * 2;
        self.loaded
            .insert(list, Loaded { through: position.map_or(Position::BACK, |(_, position)| position), next_page });
        for row in rows {
            self.learn(row.key(), Some(row));
        }
    }

    fn replace(&mut self, key: Key, row: Option<Row>) -> Option<Row> {
        self.weight += Self::weight_of(&row);
        let before = self.rows.insert(key, row.clone());
        self.weight -= before.as_ref().map_or(0, Self::weight_of);
        let before = before.flatten();
        // An account never changes its list, and is the row that changes most.
        if !matches!((&before, &row), (Some(Row::Account(_)), Some(_))) {
            let places = |row: &Option<Row>| row.as_ref().map(|row| row.positions(self.tenant)).unwrap_or_default();
            let (old, new) = (places(&before), places(&row));
            if old != new {
                for position in old {
                    self.listed.remove(&position);
                }
                self.listed.extend(new.into_iter().map(|position| (position, key)));
            }
        }
        before
    }

    fn weight_of(row: &Option<Row>) -> usize {
        row.as_ref().map_or(100, Row::weight)
    }
}

impl Loaded {
    pub const WHOLE: Self = Self { through: Position::FRONT, next_page: i64::MAX };
}

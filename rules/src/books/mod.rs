//! One tenant's books in memory: the part that has been loaded, and the changes that are yet to be written.
//!
//! The rules do no I/O. When they ask for something that is not here, that is noted as a [`Need`] and they halt; the
//! store then takes their changes back, loads all that was noted, and runs them again.

pub mod row;
pub mod shelf;

use std::collections::BTreeMap;
use std::ops::Bound;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
pub use row::{Key, Keyed, Row};
use shelf::{BACK, FRONT, Place};
pub use shelf::{List, Shelf};

use crate::Refusal;
use crate::record::{Event, Head, TransferKind};
use crate::value::{Id, Time};

const FIRST_PAGE: i64 = 16;
const LARGEST_PAGE: i64 = 1024;

/// Why a rule stopped short.
#[derive(Debug)]
pub enum Halt {
    Refused(Refusal),
    /// Something must be loaded first.
    Missing,
    /// More is overdue than one step may settle.
    Backlog,
    /// The books contradict themselves.
    Fault(String),
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

pub type Ruling<T> = Result<T, Halt>;

#[derive(Default)]
pub struct Need {
    pub keys: HashSet<Key>,
    pub shelves: HashSet<Shelf>,
}

impl Need {
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty() && self.shelves.is_empty()
    }
}

/// How far a shelf has been loaded, and how many rows its next part should have.
#[derive(Clone, Copy)]
pub struct Reach {
    pub through: Place,
    pub next_page: i64,
}

#[derive(Clone)]
pub struct Savepoint {
    head: Head,
    changes: usize,
    events: usize,
}

pub struct Books {
    pub tenant: Id,
    pub head: Head,
    /// `None` for a key that is known to have no row.
    rows: HashMap<Key, Option<Row>>,
    shelved: BTreeMap<(Shelf, Place), Key>,
    reach: HashMap<Shelf, Reach>,
    /// Each change, with the row as it was before.
    undo: Vec<(Key, Option<Row>)>,
    pub events: Vec<Event>,
    pub need: Need,
    pub weight: usize,
}

impl Books {
    pub fn new(tenant: Id, head: Head) -> Self {
        Self {
            tenant,
            head,
            rows: HashMap::default(),
            shelved: BTreeMap::new(),
            reach: HashMap::default(),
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

    pub fn find<T: Keyed>(&mut self, id: T::Id) -> Ruling<Option<Arc<T>>> {
        let key = T::key(id);
        match self.rows.get(&key) {
            Some(row) => Ok(row.as_ref().and_then(T::from_row).cloned()),
            None => {
                self.need.keys.insert(key);
                Err(Halt::Missing)
            }
        }
    }

    /// A row that another one refers to.
    pub fn get<T: Keyed>(&mut self, id: T::Id) -> Ruling<Arc<T>> {
        self.find(id)?.ok_or_else(|| Halt::Fault(format!("{:?} is referred to, and does not exist", T::key(id))))
    }

    /// Asks for a row without halting, so that one round loads all that a rule is about to read.
    pub fn want(&mut self, key: Key) {
        if !self.rows.contains_key(&key) {
            self.need.keys.insert(key);
        }
    }

    pub fn want_shelf(&mut self, shelf: Shelf) {
        if !self.reach.contains_key(&shelf) {
            self.need.shelves.insert(shelf);
        }
    }

    /// The first row on a shelf behind `after`.
    pub fn next<T: Keyed>(&mut self, shelf: &Shelf, after: Place) -> Ruling<Option<(Place, Arc<T>)>> {
        let through = self.reach.get(shelf).map_or(FRONT, |reach| reach.through).max(after);
        let range = (Bound::Excluded((shelf.clone(), after)), Bound::Included((shelf.clone(), through)));
        match self.shelved.range(range).next().map(|((_, place), key)| (*place, *key)) {
            Some((place, key)) => match self.rows.get(&key).and_then(Option::as_ref).and_then(T::from_row) {
                Some(row) => Ok(Some((place, row.clone()))),
                None => Err(Halt::Fault(format!("{key:?} is on {shelf:?}, and not in the books"))),
            },
            None if through == BACK => Ok(None),
            None => {
                self.need.shelves.insert(shelf.clone());
                Err(Halt::Missing)
            }
        }
    }

    pub fn first<T: Keyed>(&mut self, shelf: Shelf) -> Ruling<Option<Arc<T>>> {
        Ok(self.next(&shelf, FRONT)?.map(|(_, row)| row))
    }

    pub fn all<T: Keyed>(&mut self, shelf: Shelf) -> Ruling<Vec<Arc<T>>> {
        let (mut rows, mut after) = (Vec::new(), FRONT);
        while let Some((place, row)) = self.next(&shelf, after)? {
            rows.push(row);
            after = place;
        }
        Ok(rows)
    }

    pub fn put<T: Keyed>(&mut self, record: T) -> Arc<T> {
        let record = Arc::new(record);
        let row = T::into_row(record.clone());
        let key = row.key();
        let before = self.replace(key, Some(row));
        self.undo.push((key, before));
        record
    }

    /// Notes that a shelf has nothing in the database, because its owner is new.
    pub fn open_shelf(&mut self, shelf: Shelf) {
        self.weight += size_of::<(Shelf, Reach)>() * 2;
        self.reach.insert(shelf, Reach { through: BACK, next_page: FIRST_PAGE });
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
                    let pending = Key::Transfer(hold.id);
                    self.forget(key);
                    self.forget(pending);
                }
                Some(Row::Transfer(transfer)) if transfer.kind != TransferKind::Pending => self.forget(key),
                Some(Row::Reminder(_)) => self.forget(key),
                _ => {}
            }
        }
    }

    /// Drops a row that stands on no shelf.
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

    pub fn reach(&self, shelf: &Shelf) -> Reach {
        let next_page = if shelf.is_long() { FIRST_PAGE } else { i64::MAX };
        self.reach.get(shelf).copied().unwrap_or(Reach { through: FRONT, next_page })
    }

    /// Takes in the next part of a shelf, which is its last if it is shorter than was asked.
    pub fn learn_shelf(&mut self, shelf: Shelf, rows: Vec<Row>) {
        let asked = self.reach(&shelf).next_page;
        let last = rows.last().filter(|_| rows.len() as i64 == asked);
        let place = last.and_then(|row| row.places(self.tenant).into_iter().find(|(on, _)| *on == shelf));
        let next_page = asked.saturating_mul(8).min(LARGEST_PAGE);
        self.weight += size_of::<(Shelf, Reach)>() * 2;
        self.reach.insert(shelf, Reach { through: place.map_or(BACK, |(_, place)| place), next_page });
        for row in rows {
            self.learn(row.key(), Some(row));
        }
    }

    fn replace(&mut self, key: Key, row: Option<Row>) -> Option<Row> {
        self.weight += Self::weight_of(&row);
        let before = self.rows.insert(key, row.clone());
        self.weight -= before.as_ref().map_or(0, Self::weight_of);
        let before = before.flatten();
        // An account never changes its shelf, and is the row that changes most.
        if !matches!((&before, &row), (Some(Row::Account(_)), Some(_))) {
            let places = |row: &Option<Row>| row.as_ref().map(|row| row.places(self.tenant)).unwrap_or_default();
            let (old, new) = (places(&before), places(&row));
            if old != new {
                for place in old {
                    self.shelved.remove(&place);
                }
                self.shelved.extend(new.into_iter().map(|place| (place, key)));
            }
        }
        before
    }

    fn weight_of(row: &Option<Row>) -> usize {
        row.as_ref().map_or(100, Row::weight)
    }
}

impl Reach {
    pub const WHOLE: Self = Self { through: FRONT, next_page: i64::MAX };
}

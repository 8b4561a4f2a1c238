//! One tenant's books in memory: the rows that have been loaded, and the changes that are yet to be written.

mod changes;
mod list;
mod load;
mod log;
mod read_ahead;
mod row;

use std::sync::Arc;

use foldhash::HashMap;

use std::collections::BTreeMap;

use crate::{Event, Head, Id, TenantId, Time};

pub use changes::*;
pub use list::*;
pub use load::*;
pub(crate) use read_ahead::*;
pub use row::*;

/// What a key without a row, or the loaded part of a list, takes in memory.
const ENTRY_BYTES: usize = 150;

pub struct Books {
    pub tenant: TenantId,
    pub head: Head,
    /// The head before the changes that are not sealed.
    sealed_head: Head,
    /// `None` for a key that is known to have no row.
    rows: HashMap<Key, Option<Row>>,
    /// The keys that were given `None`. That is forgotten after each step.
    absent: Vec<Key>,
    /// The searches by text that found nothing, which are forgotten too.
    fruitless: Vec<ListId>,
    /// Every cached row, in each list that it belongs to, whether or not that part of the list is loaded.
    listed: BTreeMap<(ListId, Position), Key>,
    /// The parts of each list of which every row is cached.
    spans: HashMap<ListId, Vec<Span>>,
    /// Each change, with the row as it was before.
    undo: Vec<(Key, Option<Row>)>,
    pub(crate) events: Vec<Event>,
    /// Roughly the memory that it takes.
    pub bytes: usize,
    /// The weight of all the rows that were ever put. What it grows by is what a request's changes take in memory.
    pub(crate) bytes_put: usize,
}

impl Books {
    pub fn new(tenant: TenantId, head: Head) -> Self {
        Self {
            tenant,
            sealed_head: head.clone(),
            head,
            rows: HashMap::default(),
            absent: Vec::new(),
            fruitless: Vec::new(),
            listed: BTreeMap::new(),
            spans: HashMap::default(),
            undo: Vec::new(),
            events: Vec::new(),
            bytes: 0,
            bytes_put: 0,
        }
    }

    /// `None` if it is not loaded, and `Some(None)` if there is no such row.
    pub(crate) fn cached(&self, key: &Key) -> Option<Option<&Row>> {
        self.rows.get(key).map(Option::as_ref)
    }

    pub fn put<R: Keyed>(&mut self, record: R) -> Arc<R> {
        let record = Arc::new(record);
        let row = R::into_row(record.clone());
        let key = row.key();
        self.bytes_put += row.weight();
        let before = self.replace(key, Some(row));
        self.undo.push((key, before));
        record
    }

    /// The next id, which is never below the time given.
    pub(crate) fn upcoming_id(&self, now: Time) -> Id {
        Id(self.head.last_id.0 + 1).max(Id::first_at(now))
    }

    /// Drops a row that has no unwritten change. The lists that it is in are then no longer known to be whole.
    fn evict(&mut self, key: Key) {
        let Some(row) = self.rows.remove(&key) else { return };
        self.bytes -= row.as_ref().map_or(ENTRY_BYTES, Row::weight);
        for entry in row.map(|row| row.positions(self.tenant)).unwrap_or_default() {
            self.listed.remove(&entry);
            self.evict_list(&entry.0);
        }
    }

    fn evict_list(&mut self, list: &ListId) {
        if self.spans.remove(list).is_some() {
            self.bytes -= ENTRY_BYTES;
        }
    }

    fn replace(&mut self, key: Key, row: Option<Row>) -> Option<Row> {
        self.bytes += row.as_ref().map_or(ENTRY_BYTES, Row::weight);
        if row.is_none() {
            self.absent.push(key);
        }
        let before = self.rows.insert(key, row.clone());
        self.bytes -= before.as_ref().map_or(0, |before| before.as_ref().map_or(ENTRY_BYTES, Row::weight));
        let before = before.flatten();
        if !keeps_its_positions(before.as_ref(), row.as_ref()) {
            let positions = |row: &Option<Row>| row.as_ref().map(|row| row.positions(self.tenant)).unwrap_or_default();
            let (old, new) = (positions(&before), positions(&row));
            for entry in old.iter().filter(|entry| !new.contains(entry)) {
                self.listed.remove(entry);
            }
            self.listed.extend(new.into_iter().filter(|entry| !old.contains(entry)).map(|entry| (entry, key)));
        }
        before
    }
}

/// A short cut for the commonest change, which is that of a balance.
fn keeps_its_positions(before: Option<&Row>, after: Option<&Row>) -> bool {
    match (before, after) {
        (Some(Row::Account(before)), Some(Row::Account(after))) => {
            !before.has_pending_reversals() && !after.has_pending_reversals()
        }
        _ => false,
    }
}

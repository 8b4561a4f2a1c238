//! The way of a change: it is made, and can be rolled back; it is sealed for a write; it is confirmed or reverted.

use std::sync::Arc;

use super::Books;
use crate::{Account, Event, Head, Key, Keyed, RecordId, Row, TenantId};

pub(crate) struct Savepoint {
    head: Head,
    changes: usize,
    events: usize,
}

/// What one write stores.
pub struct Changes {
    pub tenant: TenantId,
    pub head_before: Head,
    pub head: Head,
    /// Each row as it was, unless it is new, and as it is, in the order of their keys.
    pub rows: Vec<(Option<Row>, Row)>,
    pub events: Vec<Event>,
}

impl Books {
    pub(crate) fn savepoint(&self) -> Savepoint {
        Savepoint { head: self.head.clone(), changes: self.undo.len(), events: self.events.len() }
    }

    pub(crate) fn roll_back(&mut self, to: &Savepoint) {
        for (key, before) in self.undo.split_off(to.changes).into_iter().rev() {
            self.replace(key, before);
        }
        self.events.truncate(to.events);
        self.head = to.head.clone();
    }

    /// Takes back all that is not sealed.
    pub fn discard(&mut self) {
        self.roll_back(&Savepoint { head: self.sealed_head.clone(), changes: 0, events: 0 });
        self.forget_absent();
    }

    /// The length of the data of the events that were added since.
    pub(crate) fn event_bytes_since(&self, savepoint: &Savepoint) -> usize {
        self.events[savepoint.events..].iter().flat_map(|event| &event.data).map(String::len).sum()
    }

    /// As they are now. One may come several times.
    pub(crate) fn accounts_changed_since(&self, savepoint: &Savepoint) -> impl Iterator<Item = &Arc<Account>> {
        let keys = self.undo[savepoint.changes..].iter().filter(|(key, _)| matches!(key, Key::Account(_)));
        keys.filter_map(|(key, _)| self.cached(key)?.and_then(Account::from_row))
    }

    /// Hands over the changes, if there are any, under a new version of the head. The books go on as if they were written.
    pub fn seal(&mut self, version: i64) -> Option<Changes> {
        self.forget_absent();
        if self.undo.is_empty() && self.events.is_empty() {
            return None;
        }
        let mut undo = std::mem::take(&mut self.undo);
        undo.sort_by_key(|(key, _)| *key);
        undo.dedup_by_key(|(key, _)| *key);
        let rows = undo.into_iter().filter_map(|(key, before)| Some((before, self.cached(&key)??.clone()))).collect();
        self.head.version = version;
        let head_before = std::mem::replace(&mut self.sealed_head, self.head.clone());
        let events = std::mem::take(&mut self.events);
        Some(Changes { tenant: self.tenant, head_before, head: self.head.clone(), rows, events })
    }

    /// Drops those of the written rows that are unlikely to be asked for again.
    pub fn confirm(&mut self, written: &Changes) {
        for (_, row) in &written.rows {
            // The next step may have changed it again.
            if !row.is_in_use() && self.cached(&row.key()) == Some(Some(row)) {
                self.evict(row.key());
            }
            // A reservation's first hold has ended once it goes on in another, but may still list its lots.
            if let Row::Hold(hold) = row
                && !row.is_in_use()
            {
                self.evict(hold.id.transfer().key());
            }
        }
    }

    /// Takes back sealed changes that were not written, and all that came after them.
    pub fn revert(&mut self, unwritten: &Changes) {
        self.discard();
        for (before, row) in &unwritten.rows {
            self.replace(row.key(), before.clone());
        }
        self.forget_absent();
        self.head = unwritten.head_before.clone();
        self.sealed_head = self.head.clone();
    }

    fn forget_absent(&mut self) {
        for list in std::mem::take(&mut self.fruitless) {
            self.evict_list(&list);
        }
        for key in std::mem::take(&mut self.absent) {
            if matches!(self.cached(&key), Some(None)) {
                self.evict(key);
            }
        }
    }
}

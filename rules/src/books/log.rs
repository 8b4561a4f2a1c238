//! The log of a tenant's latest writes, from which another process learns what its cache no longer knows.
//!
//! It is kept in the head's row, so it commits with the write and is read with the head. The newest entry comes first,
//! and the log may be cut off anywhere. An entry is the head's new version, the format, the length of the rest, and
//! then the rows that were changed and the lists that a row entered. Whatever cannot be read empties the cache.

use super::Books;
use super::row::Table;
use crate::{Changes, FEW_LOTS, Head, Id, Key, ListId, ListKind, RecordId, Row};

/// Differs between builds whose tables or lists differ, since each logs only those that it knows.
const FORMAT: [u8; 2] = checksum(checksum(0, Table::NAMES), ListKind::NAMES).to_be_bytes();
const FIRST_LIST_TAG: u8 = 128;
/// In place of a length: too much changed to be listed.
const UNLISTED: u16 = u16::MAX;

const fn checksum(mut sum: u16, text: &str) -> u16 {
    let mut index = 0;
    while index < text.len() {
        sum = sum.wrapping_mul(31).wrapping_add(text.as_bytes()[index] as u16);
        index += 1;
    }
    sum
}

impl Changes {
    /// If its list would take more than `most_bytes`, it has none.
    pub fn log_entry(&self, most_bytes: u16) -> Vec<u8> {
        let mut outdated = Vec::new();
        for (before, row) in &self.rows {
            let key = row.key();
            outdated.extend(before.as_ref().and(key.id()).map(|id| (key.table() as u8, id)));
            let earlier = before.as_ref().map(|before| before.positions(self.tenant)).unwrap_or_default();
            for entry in row.positions(self.tenant).into_iter().filter(|entry| !earlier.contains(entry)) {
                // A search by text is remembered only if it found a row, and that row's text never changes.
                if let (ListId::Of(kind, owner), _) = entry {
                    outdated.push((FIRST_LIST_TAG + kind as u8, owner));
                }
            }
        }
        outdated.sort_unstable();
        outdated.dedup();
        let mut body = Vec::with_capacity(5 * outdated.len());
        for group in outdated.chunk_by(|left, right| left.0 == right.0) {
            body.push(group[0].0);
            put_number(&mut body, group.len() as u64);
            group.iter().fold(0, |previous, (_, Id(id))| {
                put_number(&mut body, id.wrapping_sub(previous) as u64);
                *id
            });
        }
        let (length, body) = match u16::try_from(body.len()) {
            Ok(length) if length <= most_bytes => (length, &body[..]),
            _ => (UNLISTED, &[][..]),
        };
        [&self.head.version.to_be_bytes()[..], &FORMAT, &length.to_be_bytes(), body].concat()
    }
}

impl Books {
    /// Forgets what was written after its own head. It must have no unwritten change.
    pub fn catch_up(&mut self, head: Head, log: &[u8]) {
        if self.head == head {
            return;
        }
        if self.head.version == head.version || self.forget_logged(log).is_none() {
            // Not even an asset is kept, since the database may have gone back in time.
            *self = Self::new(self.tenant, head.clone());
        }
        (self.sealed_head, self.head) = (head.clone(), head);
    }

    /// Keeps only the assets, which never change.
    pub fn empty(&mut self) {
        let rows = std::mem::replace(self, Self::new(self.tenant, self.head.clone())).rows;
        for (key, row) in rows.into_iter().filter(|(_, row)| matches!(row, Some(Row::Asset(_)))) {
            self.learn_row(key, row);
        }
    }

    fn forget_logged(&mut self, mut log: &[u8]) -> Option<()> {
        while take(&mut log).map(i64::from_be_bytes)? != self.head.version {
            let length =
                take(&mut log).filter(|format| *format == FORMAT).and(take(&mut log)).map(u16::from_be_bytes)?;
            let mut body = log.split_off(..usize::from(length))?;
            while let Some(tag) = body.split_off_first() {
                let mut id = 0_i64;
                for _ in 0..take_number(&mut body)? {
                    id = id.wrapping_add(take_number(&mut body)? as i64);
                    self.forget(*tag, Id(id))?;
                }
            }
        }
        Some(())
    }

    fn forget(&mut self, tag: u8, id: Id) -> Option<()> {
        match tag.checked_sub(FIRST_LIST_TAG) {
            Some(kind) => self.evict_list(&ListId::Of(*ListKind::ALL.get(usize::from(kind))?, id)),
            None => {
                let key = Table::ALL.get(usize::from(tag))?.key(id)?;
                self.evict(key);
                // Its transfer never changes, and is dropped only to save memory. A long one costs too much to load again.
                if let Key::Hold(hold) = key
                    && !matches!(self.cached(&hold.transfer().key()), Some(Some(Row::Transfer(pending))) if pending.draws().len() > FEW_LOTS)
                {
                    self.evict(hold.transfer().key());
                }
            }
        }
        Some(())
    }
}

fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}

/// Seven bits a byte, the lowest first. The top bit says that more follow.
fn put_number(out: &mut Vec<u8>, mut number: u64) {
    while number >= 128 {
        out.push(number as u8 | 128);
        number >>= 7;
    }
    out.push(number as u8);
}

fn take_number(bytes: &mut &[u8]) -> Option<u64> {
    let digits = bytes.split_off(..bytes.iter().position(|byte| *byte < 128)? + 1)?;
    Some(digits.iter().rev().fold(0, |number, byte| number << 7 | u64::from(byte & 127)))
}

//! Beginning the items of lists a part at a time.
//!
//! A list's items are all resolved at once, and each field that waits for a row takes kilobytes meanwhile. So an item
//! waits while its request has much unfinished work. It never waits unless another item of its depth is under way, whose
//! end wakes it.

use parking_lot::Mutex;
use tokio::sync::Notify;

use crate::share::Usage;

/// Enough for a full page with its related objects, so that it takes no more statements than a short one.
const UNFINISHED_BYTES: usize = 12 << 20;
const UNFINISHED_BYTES_WHEN_SCARCE: usize = 1 << 20;
/// More lists within each other than a query's depth allows.
const DEPTHS: usize = 32;

#[derive(Default)]
pub struct Gate {
    state: Mutex<State>,
    may_begin: [Notify; DEPTHS],
}

#[derive(Default)]
struct State {
    unfinished_bytes: usize,
    items: [usize; DEPTHS],
}

/// A field or an item that is being resolved.
pub struct Begun<'a> {
    gate: &'a Gate,
    bytes: usize,
    item_depth: Option<usize>,
}

impl Gate {
    pub fn begin_field(&self, bytes: usize) -> Begun<'_> {
        self.state.lock().unfinished_bytes += bytes;
        Begun { gate: self, bytes, item_depth: None }
    }

    /// `depth` is the number of lists around it.
    pub async fn begin_item(&self, depth: usize, bytes: usize, usage: &Usage) -> Begun<'_> {
        let depth = depth.min(DEPTHS - 1);
        while !self.try_begin_item(depth, bytes, usage) {
            self.may_begin[depth].notified().await;
        }
        // There may be room for the next one too.
        self.may_begin[depth].notify_one();
        Begun { gate: self, bytes, item_depth: Some(depth) }
    }

    fn try_begin_item(&self, depth: usize, bytes: usize, usage: &Usage) -> bool {
        let most = if usage.is_memory_scarce() { UNFINISHED_BYTES_WHEN_SCARCE } else { UNFINISHED_BYTES };
        let mut state = self.state.lock();
        let has_room = state.items[depth] == 0 || state.unfinished_bytes < most;
        if has_room {
            state.items[depth] += 1;
            state.unfinished_bytes += bytes;
        }
        has_room
    }
}

impl Drop for Begun<'_> {
    fn drop(&mut self) {
        let mut state = self.gate.state.lock();
        state.unfinished_bytes -= self.bytes;
        if let Some(depth) = self.item_depth {
            state.items[depth] -= 1;
            drop(state);
            self.gate.may_begin[depth].notify_one();
        }
    }
}

//! A fair share of the threads.
//!
//! The runtime runs its tasks in the order in which they become ready, so a tenant with a thousand busy tasks would put
//! all of them in front of each step of another tenant's write. Instead, a tenant's tasks wait in a line of their own.
//! After each slice of work the whole line pauses, until the runtime has looked at the network and run what else is ready.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use tokio::runtime::Handle;
use tokio::sync::{Semaphore, SemaphorePermit};

pub const SLICE: Duration = Duration::from_millis(1);

pub struct Turns {
    threads: Semaphore,
    spent_nanos: AtomicU64,
}

pub struct Turn<'a> {
    turns: &'a Turns,
    _thread: Option<SemaphorePermit<'a>>,
}

impl Turns {
    pub fn new() -> Self {
        Self { threads: Semaphore::new(Handle::current().metrics().num_workers()), spent_nanos: AtomicU64::new(0) }
    }

    pub async fn take(&self) -> Turn<'_> {
        Turn { turns: self, _thread: self.threads.acquire().await.ok() }
    }
}

impl Turn<'_> {
    /// Returns whether the slice was used up, so that the line paused.
    pub async fn end(self, took: Duration) -> bool {
        let (spent, took) = (&self.turns.spent_nanos, took.as_nanos() as u64);
        let is_used_up = spent.fetch_add(took, Ordering::Relaxed) + took >= SLICE.as_nanos() as u64;
        if is_used_up {
            spent.store(0, Ordering::Relaxed);
            tokio::task::yield_now().await;
        }
        is_used_up
    }
}

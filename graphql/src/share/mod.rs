//! What the tenants of one API process share, and each one's part of it: the threads, the memory, and the places for
//! subscriptions and files. docs/limits.md states the figures. The ledger shares out its own connections.

mod memory;
mod turns;
mod usage;

use std::collections::HashMap;
use std::sync::{Arc, Weak};
use std::time::Duration;

use earmark_ledger::{Place, Places};
use earmark_rules::TenantId;
use parking_lot::Mutex;
use tokio::sync::{Semaphore, SemaphorePermit};
use tokio::time::timeout;

pub use self::memory::{Grant, Memory, Reservation};
use self::turns::Turns;
pub use self::usage::{Held, Pace, Usage};
use crate::failure::{Cause, Result};

const STREAMS: usize = 10_000;
const FILES: usize = 16;
/// Each holds its whole file in memory.
const RUNNING_IMPORTS: usize = 2;
/// Of one tenant. More would only wait for its connections, with what they had read so far in memory.
const RUNNING_QUERIES: usize = 16;
const LONGEST_WAIT: Duration = Duration::from_secs(10);
const LONGEST_WAIT_TO_IMPORT: Duration = Duration::from_secs(300);

/// The whole of the process.
pub struct Shares {
    streams: Places,
    files: Places,
    imports: Places,
    memory: Arc<memory::Totals>,
    tenants: Mutex<HashMap<TenantId, Weak<Share>>>,
}

/// One tenant's part, which all its keys use.
pub struct Share {
    pub tenant: TenantId,
    pub memory: Arc<Memory>,
    all: Arc<Shares>,
    queries: Semaphore,
    request_turns: Turns,
    /// A line of their own, so that a tenant's query does not wait behind its thousand subscribers.
    stream_turns: Turns,
}

impl Shares {
    pub fn new() -> Arc<Self> {
        let [streams, files, imports] = [STREAMS, FILES, RUNNING_IMPORTS].map(Places::new);
        Arc::new(Self { streams, files, imports, memory: memory::Totals::new(), tenants: Mutex::default() })
    }

    pub fn of(self: &Arc<Self>, tenant: TenantId) -> Arc<Share> {
        let mut tenants = self.tenants.lock();
        tenants.get(&tenant).and_then(Weak::upgrade).unwrap_or_else(|| {
            let share = Arc::new(Share {
                tenant,
                memory: Memory::within(&self.memory),
                all: self.clone(),
                queries: Semaphore::new(RUNNING_QUERIES),
                request_turns: Turns::new(),
                stream_turns: Turns::new(),
            });
            tenants.retain(|_, share| share.strong_count() > 0);
            tenants.insert(tenant, Arc::downgrade(&share));
            share
        })
    }
}

impl Share {
    pub fn open_stream(&self) -> Result<Place> {
        let message = || format!("This tenant has its share of the {STREAMS} subscriptions that one server takes.");
        self.all.streams.try_take(self.tenant).ok_or_else(|| Cause::LimitExceeded.because(message()))
    }

    pub fn open_file(&self) -> Result<Place> {
        let message = || {
            format!("This tenant has its share of the {FILES} imports and exports of one server. Wait for one to end.")
        };
        self.all.files.try_take(self.tenant).ok_or_else(|| Cause::RateLimited.because(message()))
    }

    pub async fn begin_import(&self) -> Result<Place> {
        let busy = |_| Cause::Unavailable.because("This server is busy with other imports. Send the file again later.");
        timeout(LONGEST_WAIT_TO_IMPORT, self.all.imports.take(self.tenant)).await.map_err(busy)
    }

    pub async fn begin_query(&self) -> Result<SemaphorePermit<'_>> {
        let message = "This tenant has too many queries under way on this server. Send the request again.";
        let place = timeout(LONGEST_WAIT, self.queries.acquire()).await.ok().and_then(Result::ok);
        place.ok_or_else(|| Cause::Unavailable.because(message))
    }
}

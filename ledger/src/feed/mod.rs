//! Following a tenant's events as they are committed, by whichever process.
//!
//! The events table is the only source. A process reads each page of it once for all of a tenant's subscribers (`tail`).
//! NOTIFY only says when to look. It is sent after the commit, not in it, where it would make all tenants' commits wait
//! for each other, and a poll covers its loss.

mod last_sequence;
mod subscriber;
mod tail;

use std::sync::{Arc, Once, Weak};
use std::time::Duration;

use earmark_rules::{Id, TenantId};
use foldhash::{HashMap, HashSet};
use parking_lot::Mutex;
use tokio::sync::Notify;
use tokio::time::sleep;

pub use self::last_sequence::LastSequence;
pub use self::subscriber::{EventsLost, Subscriber};
use self::tail::Tail;
use crate::listen;
use crate::store::pool::Pool;
use crate::store::sql::Params;

const CHANNEL: &str = "earmark_events";
const BETWEEN_HINTS: Duration = Duration::from_millis(10);
const POLL: Duration = Duration::from_millis(500);

pub(crate) struct Feed {
    writes: Arc<Pool>,
    tails: Mutex<HashMap<TenantId, Weak<Tail>>>,
    last_sequences: Mutex<HashMap<TenantId, Weak<last_sequence::Polled>>>,
    unannounced: Mutex<HashSet<TenantId>>,
    has_unannounced: Notify,
    listening: Once,
}

impl Feed {
    pub fn start(writes: Arc<Pool>) -> Arc<Self> {
        let (tails, last_sequences, unannounced, has_unannounced) = Default::default();
        let feed =
            Arc::new(Self { writes, tails, last_sequences, unannounced, has_unannounced, listening: Once::new() });
        tokio::spawn(feed.clone().send_hints());
        feed
    }

    /// Tells this process and the others that a tenant has new events.
    pub fn announce(&self, tenant: TenantId) {
        self.poke(tenant);
        self.unannounced.lock().insert(tenant);
        self.has_unannounced.notify_one();
    }

    fn poke(&self, tenant: TenantId) {
        if let Some(tail) = self.tail_of(tenant) {
            tail.may_have_grown.notify_one();
        }
    }

    fn tail_of(&self, tenant: TenantId) -> Option<Arc<Tail>> {
        self.tails.lock().get(&tenant).and_then(Weak::upgrade)
    }

    async fn send_hints(self: Arc<Self>) {
        loop {
            self.has_unannounced.notified().await;
            let mut params = Params::default();
            let tenants = params.bind_all(std::mem::take(&mut *self.unannounced.lock()));
            let _ = params.rows(&self.writes, format!("SELECT pg_notify('{CHANNEL}', unnest({tenants})::text)")).await;
            sleep(BETWEEN_HINTS).await;
        }
    }

    fn listen_for_hints(self: &Arc<Self>) {
        let feed = self.clone();
        let listening = async move {
            let on_hint = |tenant: &str| tenant.parse().into_iter().for_each(|tenant| feed.poke(TenantId(Id(tenant))));
            listen(feed.writes.address().clone(), CHANNEL, on_hint).await;
        };
        self.listening.call_once(|| drop(tokio::spawn(listening)));
    }
}

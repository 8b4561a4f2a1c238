//! Following a tenant's events as they are committed, by whichever process.
//!
//! The events table is the only source. A process reads a tenant's tail once and keeps the latest events for all its
//! subscribers; one that is further behind reads the table for itself. NOTIFY only says when to look. It is sent after
//! the commit, not in it, where it would make all tenants' commits wait for each other, and a poll covers its loss.

use std::collections::VecDeque;
use std::sync::{Arc, Once, Weak};
use std::time::Duration;

use earmark_rules::{Id, TenantId};
use foldhash::{HashMap, HashSet};
use futures_util::{Stream, StreamExt, stream};
use parking_lot::Mutex;
use tokio::sync::{Notify, watch};
use tokio::time::{sleep, timeout};

use crate::read::{EventFilter, FullEvent, events};
use crate::store::pool::Pool;
use crate::store::sql::Params;
use crate::{Error, Ledger, listen};

const CHANNEL: &str = "earmark_events";
const BETWEEN_HINTS: Duration = Duration::from_millis(10);
const POLL: Duration = Duration::from_millis(500);
const KEPT: usize = 2048;
const TAIL_PAGE: i64 = 512;
/// What one subscriber holds at most.
const SUBSCRIBER_PAGE: usize = 128;

pub(crate) struct Feed {
    pool: Arc<Pool>,
    tails: Mutex<HashMap<TenantId, Weak<Tail>>>,
    unannounced: Mutex<HashSet<TenantId>>,
    has_unannounced: Notify,
    listening: Once,
}

struct Tail {
    recent: Mutex<VecDeque<Arc<FullEvent>>>,
    last_sequence: watch::Sender<i64>,
    may_have_grown: Notify,
}

impl Feed {
    pub fn start(pool: Arc<Pool>) -> Arc<Self> {
        let (tails, unannounced) = Default::default();
        let feed = Arc::new(Self { pool, tails, unannounced, has_unannounced: Notify::new(), listening: Once::new() });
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
        if let Some(tail) = self.tails.lock().get(&tenant).and_then(Weak::upgrade) {
            tail.may_have_grown.notify_one();
        }
    }

    async fn send_hints(self: Arc<Self>) {
        loop {
            self.has_unannounced.notified().await;
            let mut params = Params::default();
            let tenants = params.bind_all(std::mem::take(&mut *self.unannounced.lock()));
            let _ = params.rows(&self.pool, format!("SELECT pg_notify('{CHANNEL}', unnest({tenants})::text)")).await;
            sleep(BETWEEN_HINTS).await;
        }
    }

    async fn receive_hints(self: Arc<Self>) {
        let on_hint = |tenant: &str| tenant.parse().into_iter().for_each(|tenant| self.poke(TenantId(Id(tenant))));
        listen(self.pool.address().clone(), CHANNEL, on_hint).await;
    }

    /// After a restore or a failover, a tail may have events that the database has lost. No newcomer must get those.
    async fn drop_lost_tail(&self, tenant: TenantId) -> Result<(), Error> {
        let Some(tail) = self.tails.lock().get(&tenant).and_then(Weak::upgrade) else { return Ok(()) };
        let newest = tail.recent.lock().back().map(|full| (full.event.sequence, Some(full.event.id)));
        let (sequence, id) = newest.unwrap_or_else(|| (*tail.last_sequence.borrow(), None));
        let mut params = Params::of(tenant);
        let text = format!("SELECT id FROM events WHERE tenant_id = $1 AND sequence = {}", params.bind(&sequence));
        let stored = params.values::<Id>(&self.pool, text).await?.pop();
        if stored.is_none() || id.is_some() && id != stored {
            self.tails.lock().remove(&tenant);
        }
        Ok(())
    }

    fn tail(self: &Arc<Self>, tenant: TenantId, last_sequence: i64) -> Arc<Tail> {
        self.listening.call_once(|| drop(tokio::spawn(self.clone().receive_hints())));
        let mut tails = self.tails.lock();
        tails.get(&tenant).and_then(Weak::upgrade).unwrap_or_else(|| {
            let tail = Arc::new(Tail {
                recent: Mutex::default(),
                last_sequence: watch::Sender::new(last_sequence),
                may_have_grown: Notify::new(),
            });
            tails.retain(|_, tail| tail.strong_count() > 0);
            tails.insert(tenant, Arc::downgrade(&tail));
            tokio::spawn(follow(self.pool.clone(), tenant, Arc::downgrade(&tail)));
            tail
        })
    }
}

/// Keeps a tail up to date for as long as anyone subscribes to it.
async fn follow(pool: Arc<Pool>, tenant: TenantId, tail: Weak<Tail>) {
    while let Some(tail) = tail.upgrade() {
        let after = *tail.last_sequence.borrow();
        let page = events::page(&pool, tenant, &EventFilter::ALL, after..i64::MAX, TAIL_PAGE).await.unwrap_or_default();
        let caught_up = page.len() < TAIL_PAGE as usize;
        if let Some(last) = page.last().map(|last| last.event.sequence) {
            let mut recent = tail.recent.lock();
            recent.extend(page);
            let excess = recent.len().saturating_sub(KEPT);
            recent.drain(..excess);
            tail.last_sequence.send_replace(last);
        }
        if caught_up {
            sleep(BETWEEN_HINTS / 2).await;
            let _ = timeout(POLL, tail.may_have_grown.notified()).await;
        }
    }
}

struct Subscriber {
    pool: Arc<Pool>,
    tenant: TenantId,
    filter: EventFilter,
    tail: Arc<Tail>,
    /// Every event up to this sequence has been handed over, or does not match.
    seen: i64,
}

impl Subscriber {
    async fn next_page(&mut self) -> Vec<Arc<FullEvent>> {
        let mut sequences = self.tail.last_sequence.subscribe();
        let last = sequences.wait_for(|last| *last > self.seen).await.map_or(self.seen, |last| *last);
        if let Some(page) = self.next_of_recent() {
            return page;
        }
        let page = events::page(&self.pool, self.tenant, &self.filter, self.seen..last, SUBSCRIBER_PAGE as i64).await;
        let Ok(page) = page else {
            sleep(POLL).await;
            return Vec::new();
        };
        self.seen = page.get(SUBSCRIBER_PAGE - 1).map_or(last, |full| full.event.sequence);
        page
    }

    fn next_of_recent(&mut self) -> Option<Vec<Arc<FullEvent>>> {
        let recent = self.tail.recent.lock();
        let skipped = usize::try_from(self.seen + 1 - recent.front()?.event.sequence).ok()?;
        let page = recent.iter().skip(skipped).take(SUBSCRIBER_PAGE);
        self.seen += page.len() as i64;
        Some(page.filter(|full| self.filter.matches(&full.event)).cloned().collect())
    }
}

impl Ledger {
    /// Every matching event after `after`, or from now on, in order, with no gap and no repeat. It outlasts the
    /// database's absence, and reads no further ahead than it is polled.
    pub async fn follow(
        &self,
        tenant: TenantId,
        filter: EventFilter,
        after: Option<i64>,
    ) -> Result<impl Stream<Item = Arc<FullEvent>> + use<>, Error> {
        self.feed.drop_lost_tail(tenant).await?;
        let last = self.clock(tenant).await?.last_sequence;
        let tail = self.feed.tail(tenant, last);
        let subscriber = Subscriber { pool: self.reads.clone(), tenant, filter, tail, seen: after.unwrap_or(last) };
        let pages = stream::unfold(subscriber, async |mut subscriber| {
            Some((stream::iter(subscriber.next_page().await), subscriber))
        });
        Ok(pages.flatten())
    }
}

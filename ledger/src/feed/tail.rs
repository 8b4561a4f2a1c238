//! The pages of one tenant's events that this process keeps for its subscribers: the latest, and those being replayed.
//!
//! Every read here runs in a task of its own. A subscriber may stop being polled at any moment, and would then keep a
//! connection for as long as its client reads nothing.

use std::collections::VecDeque;
use std::sync::{Arc, Weak};

use earmark_rules::{ColumnReader, Id, TenantId};
use parking_lot::Mutex;
use tokio::sync::{Notify, watch};
use tokio::time::{sleep, timeout};

use super::{BETWEEN_HINTS, POLL};
use crate::read::{EventFilter, FullEvent, events};
use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger, PageSize, Reader};

const LARGEST_PAGE: usize = 512;
/// For all tenants together. Each that has subscribers gets an equal part, and keeps its newest pages whatever that is.
const KEPT_BYTES: usize = 32 << 20;
const KEPT_BYTES_OF_ONE: usize = 8 << 20;
const REPLAYED_PAGES: usize = 64;
const NO_END: i64 = i64::MAX;

/// An event that the database had when it was read.
#[derive(Clone, Copy)]
struct Anchor {
    sequence: i64,
    id: Id,
}

/// The events that match a filter, with a sequence above `after` and up to `through`.
pub(super) struct Page {
    filter: EventFilter,
    after: i64,
    pub through: i64,
    pub events: Vec<Arc<FullEvent>>,
    is_full: bool,
    bytes: usize,
}

#[derive(Default)]
struct Pages {
    pages: VecDeque<Arc<Page>>,
    bytes: usize,
}

impl Pages {
    fn push(&mut self, page: Arc<Page>, most_bytes: usize, most_pages: usize) {
        self.bytes += page.bytes;
        while (self.bytes > most_bytes || self.pages.len() >= most_pages)
            && let Some(oldest) = self.pages.pop_front()
        {
            self.bytes -= oldest.bytes;
        }
        self.pages.push_back(page);
    }
}

pub(super) struct Tail {
    ledger: Ledger,
    tenant: TenantId,
    /// The last event that was read. `None` once the database has lost it, by a restore or a failover.
    newest: watch::Sender<Option<Anchor>>,
    recent: Mutex<Pages>,
    replayed: Mutex<Pages>,
    /// One page is replayed at a time, so that subscribers which want the same one find it already read.
    replaying: Arc<tokio::sync::Mutex<PageSize>>,
    pub may_have_grown: Notify,
}

impl Tail {
    /// The tenant's tail, and its last sequence.
    pub async fn of(ledger: &Ledger, tenant: TenantId) -> Result<(Arc<Self>, i64), Error> {
        if let Some(tail) = ledger.feed.tail_of(tenant) {
            tail.check_history().await?;
        }
        let last = "SELECT sequence, id FROM events WHERE tenant_id = $1 ORDER BY sequence DESC LIMIT 1";
        let last = anchors(Params::of(tenant), ledger, last).await?.pop().unwrap_or(Anchor { sequence: 0, id: Id(0) });
        ledger.feed.listen_for_hints();
        let mut tails = ledger.feed.tails.lock();
        if let Some(tail) = tails.get(&tenant).and_then(Weak::upgrade).filter(|tail| tail.newest.borrow().is_some()) {
            return Ok((tail, last.sequence));
        }
        let (recent, replayed, may_have_grown) = Default::default();
        let (newest, replaying) = (watch::Sender::new(Some(last)), Arc::new(PageSize::up_to(LARGEST_PAGE).into()));
        let tail =
            Arc::new(Self { ledger: ledger.clone(), tenant, newest, recent, replayed, replaying, may_have_grown });
        tails.retain(|_, tail| tail.strong_count() > 0);
        tails.insert(tenant, Arc::downgrade(&tail));
        tokio::spawn(Reader::new(tenant).run(follow(Arc::downgrade(&tail))));
        Ok((tail, last.sequence))
    }

    pub fn is_lost(&self) -> bool {
        self.newest.borrow().is_none()
    }

    /// A page that goes on after `seen`, as soon as there is one. It may have events that the filter leaves out.
    /// `None` if the history is lost.
    pub async fn page_after(self: &Arc<Self>, filter: EventFilter, seen: i64) -> Option<Arc<Page>> {
        let mut newest = self.newest.subscribe();
        loop {
            let last = (*newest.wait_for(|newest| newest.is_none_or(|it| it.sequence > seen)).await.ok()?)?.sequence;
            if let Some(page) = self.kept_page(filter, seen) {
                return Some(page);
            }
            let (tail, size) = (self.clone(), self.replaying.clone().lock_owned().await);
            if let Some(page) = self.kept_page(filter, seen) {
                return Some(page);
            }
            let replay = async move {
                let page = tail.read(&size, filter, seen, last).await?;
                tail.replayed.lock().push(page.clone(), tail.share() / 2, REPLAYED_PAGES);
                Some(page)
            };
            if let Ok(Some(page)) = tokio::spawn(Reader::new(self.tenant).run(replay)).await {
                return Some(page);
            }
        }
    }

    fn kept_page(&self, filter: EventFilter, seen: i64) -> Option<Arc<Page>> {
        let goes_on = |page: &&Arc<Page>| (page.after..page.through).contains(&seen);
        let recent = &self.recent.lock().pages;
        let latest = recent.get(recent.partition_point(|page| page.through <= seen)).filter(goes_on).cloned();
        latest.or_else(|| self.replayed.lock().pages.iter().filter(goes_on).find(|page| page.filter == filter).cloned())
    }

    fn share(&self) -> usize {
        (KEPT_BYTES / self.ledger.feed.tails.lock().len().max(1)).min(KEPT_BYTES_OF_ONE)
    }

    /// `None`, after a pause, if the database is away or has another history now.
    async fn read(&self, size: &PageSize, filter: EventFilter, after: i64, through: i64) -> Option<Arc<Page>> {
        let read = |size: usize| events::page(&self.ledger.reads, self.tenant, &filter, after..through, size as i64);
        // The check comes second, so that it vouches for the page.
        let checked = async { Ok::<_, Error>((size.read(read).await?, self.check_history().await?)) };
        let Ok((page, true)) = checked.await else {
            sleep(POLL).await;
            return None;
        };
        let is_full = page.rows.len() == page.size;
        let through = page.rows.last().filter(|_| is_full || through == NO_END).map_or(through, |it| it.event.sequence);
        Some(Arc::new(Page { filter, after, through, events: page.rows, is_full, bytes: page.bytes }))
    }

    /// Whether the database still has the newest event that was read, and so all before it.
    async fn check_history(&self) -> Result<bool, Error> {
        let Some(newest) = *self.newest.borrow() else { return Ok(false) };
        let mut params = Params::of(self.tenant);
        let text = format!(
            "SELECT sequence, id FROM events WHERE tenant_id = $1 AND sequence = {}",
            params.bind(&newest.sequence)
        );
        let stored = anchors(params, &self.ledger, text).await?.pop();
        let is_whole = newest.sequence == 0 || stored.is_some_and(|stored| stored.id == newest.id);
        if !is_whole && self.newest.send_replace(None).is_some() {
            tracing::warn!(
                sequence = newest.sequence,
                "the database has lost a tenant's events, so its subscriptions end"
            );
        }
        Ok(is_whole)
    }
}

async fn anchors(params: Params, ledger: &Ledger, text: impl Into<String>) -> Result<Vec<Anchor>, Error> {
    let read = |mut cells: Cells| Ok(Anchor { sequence: cells.next()?, id: cells.next()? });
    params.rows(&ledger.reads, text).await?.iter().map(Cells::of).map(read).collect()
}

/// Keeps a tail up to date for as long as anyone subscribes to it.
async fn follow(tail: Weak<Tail>) {
    let size = PageSize::up_to(LARGEST_PAGE);
    while let Some(tail) = tail.upgrade() {
        let Some(newest) = *tail.newest.borrow() else { return };
        let Some(page) = tail.read(&size, EventFilter::ALL, newest.sequence, NO_END).await else { continue };
        let is_caught_up = !page.is_full;
        if let Some(last) = page.events.last().map(|full| Anchor { sequence: full.event.sequence, id: full.event.id }) {
            tail.recent.lock().push(page, tail.share() / 2, usize::MAX);
            tail.newest.send_modify(|newest| *newest = newest.and(Some(last)));
        }
        if is_caught_up {
            sleep(BETWEEN_HINTS / 2).await;
            let _ = timeout(POLL, tail.may_have_grown.notified()).await;
        }
    }
}

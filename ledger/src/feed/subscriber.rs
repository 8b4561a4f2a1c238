//! One subscriber's place in its tenant's events. It keeps no events of its own, so one that stalls costs no memory.

use std::sync::{Arc, Weak};

use earmark_rules::TenantId;

use super::tail::{Page, Tail};
use crate::read::{EventFilter, FullEvent};
use crate::{Error, Ledger};

/// The database no longer has events that a subscriber has seen, so their sequences will name other events.
#[derive(Debug)]
pub struct EventsLost;

pub struct Subscriber {
    tail: Arc<Tail>,
    filter: EventFilter,
    /// Every event up to this sequence has been handed over, or does not match.
    seen: i64,
    page: Weak<Page>,
}

impl Subscriber {
    /// It outlasts the database's absence. If it is canceled, no event is skipped.
    pub async fn next(&mut self) -> Result<Arc<FullEvent>, EventsLost> {
        loop {
            let page = match self.page.upgrade().filter(|page| self.seen < page.through && !self.tail.is_lost()) {
                Some(page) => page,
                None => self.tail.page_after(self.filter, self.seen).await.ok_or(EventsLost)?,
            };
            self.page = Arc::downgrade(&page);
            let rest = &page.events[page.events.partition_point(|full| full.event.sequence <= self.seen)..];
            let found = rest.iter().find(|full| self.filter.matches(&full.event));
            self.seen = found.map_or(page.through, |full| full.event.sequence);
            if let Some(full) = found {
                return Ok(full.clone());
            }
        }
    }
}

impl Ledger {
    /// Every matching event after `after`, or from now on, in order, with no gap and no repeat.
    pub async fn follow(
        &self,
        tenant: TenantId,
        filter: EventFilter,
        after: Option<i64>,
    ) -> Result<Result<Subscriber, EventsLost>, Error> {
        let (tail, last) = Tail::of(self, tenant).await?;
        let seen = after.unwrap_or(last);
        Ok(if seen > last { Err(EventsLost) } else { Ok(Subscriber { tail, filter, seen, page: Weak::new() }) })
    }
}

//! Writing one batch of one tenant when the cache cannot be taken on trust.
//!
//! - **Checked:** read the head, catch up with its log, decide, and write if the head is still the same. Every
//!   statement is shared with other tenants.
//! - **Locked:** the same, with the head locked first. That costs a connection and two more round trips, and cannot
//!   lose. So two busy processes take turns, and neither starves.
//!
//! A write whose check fails changes nothing, and the batch is decided again.

use std::sync::Arc;
use std::time::{Duration, Instant};

use earmark_rules::{Books, Changes, Key, Load, Outcome, Request, TenantId};
use futures_util::future::OptionFuture;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::decide::Draft;
use super::head::{self, Standing};
use super::link::{Lanes, Link};
use super::write::Commit;
use crate::Error;

/// For the caches of all tenants together.
pub(super) const CACHE_BYTES: usize = 32 << 20;
/// How long a batch waits for a lock that is held elsewhere.
const PATIENCE: Duration = Duration::from_secs(30);
/// After this, a holder of the lock that has stopped in the middle of a statement is cut off.
const STALLED_AFTER: Duration = Duration::from_secs(5);
/// A batch of so many commands, or a rival's of so many events, is too costly to lose a race with.
const LARGE_BATCH: usize = 8;
const LARGE_RIVAL: i64 = 64;
const MOST_LOSSES: u32 = 4;
const BATCHES_IN_DOUBT: u8 = 8;

pub(super) struct Writer {
    pub tenant: TenantId,
    pub lanes: Arc<Lanes>,
    /// Absent after any failure, whose outcome may be unknown.
    pub cache: Option<Books>,
    /// A bit for each of the latest batches, the lowest for the last: whether another process wrote before it.
    rivals: u32,
    rival_is_large: bool,
    /// For how many more batches the keys are read first, because a client is sending some again.
    doubts_keys: u8,
    /// Of the last two batches.
    pub last_sizes: [usize; 2],
}

pub(super) struct Committed {
    pub outcomes: Vec<Outcome>,
    pub has_events: bool,
}

/// Why a batch must be decided again.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Setback {
    /// The write's check failed.
    Lost,
    /// There was nothing to write, and so nothing to prove that the keys were unused.
    Unproved,
    /// Only under the lock can a fault be believed.
    NeedsLock,
    /// A command takes several steps, and keeps the lock and a connection for all of them.
    Long,
    Busy,
}

impl Setback {
    pub fn of_unsure(draft: &Draft) -> Option<Self> {
        draft.fault.as_ref().map(|_| Self::NeedsLock).or(draft.step.is_unfinished().then_some(Self::Long))
    }
}

#[derive(Clone, Copy)]
struct Plan {
    lock: bool,
    read_keys: bool,
    may_be_long: bool,
}

impl Writer {
    pub fn new(tenant: TenantId, lanes: Arc<Lanes>) -> Self {
        Self { tenant, lanes, cache: None, rivals: 0, rival_is_large: false, doubts_keys: 0, last_sizes: [0; 2] }
    }

    /// Whether the cache is likely to be true, and the keys new.
    pub fn is_undisturbed(&self) -> bool {
        self.recent_rivals() < 2 && self.doubts_keys == 0
    }

    fn recent_rivals(&self) -> u32 {
        (self.rivals as u8).count_ones()
    }

    pub fn begin_batch(&mut self, size: usize) {
        self.last_sizes = [size, self.last_sizes[0]];
        self.rivals <<= 1;
    }

    pub fn commit(&self, changes: &Arc<Changes>, draft: &Draft) -> Commit {
        Commit::new(changes.clone(), draft.keys(), self.rivals != 0)
    }

    /// `setback` is that of an attempt which was made before.
    pub async fn run(&mut self, requests: Vec<Arc<Request>>, setback: Option<Setback>) -> Result<Committed, Error> {
        let outcome = self.persist(requests, setback).await;
        self.lanes.locked_out.send_if_modified(|tenants| tenants.remove(&self.tenant));
        outcome
    }

    async fn persist(&mut self, requests: Vec<Arc<Request>>, mut setback: Option<Setback>) -> Result<Committed, Error> {
        let (started, lanes) = (Instant::now(), self.lanes.clone());
        let size = requests.iter().map(|request| request.size).sum();
        let (mut plan, mut losses) = (Plan { lock: false, read_keys: self.doubts_keys > 0, may_be_long: false }, 0);
        self.doubts_keys = self.doubts_keys.saturating_sub(1);
        self.begin_batch(size);
        while started.elapsed() < PATIENCE {
            losses += u32::from(setback.is_some());
            plan.read_keys |= losses >= 2 && plan.lock
                || matches!(setback, Some(Setback::Unproved | Setback::NeedsLock | Setback::Long));
            plan.may_be_long |= setback == Some(Setback::Long);
            plan.lock |= losses >= MOST_LOSSES
                || matches!(setback, Some(Setback::NeedsLock | Setback::Long | Setback::Busy))
                || (size >= LARGE_BATCH || self.rival_is_large) && (losses >= 2 || self.recent_rivals() >= 3);
            let is_locked_out = setback == Some(Setback::Busy);
            if is_locked_out {
                lanes.locked_out.send_if_modified(|tenants| tenants.insert(self.tenant));
            }
            let turns =
                if plan.may_be_long { Some(&lanes.long_commands) } else { is_locked_out.then_some(&lanes.long_waits) };
            let turn = OptionFuture::from(turns.map(Semaphore::acquire));
            let Ok(_turn) = timeout(PATIENCE.saturating_sub(started.elapsed()), turn).await else { break };
            if is_locked_out && started.elapsed() > STALLED_AFTER {
                head::cut_off_stalled_holder(&lanes.pool, self.tenant, STALLED_AFTER).await;
            }
            setback = Some(match self.attempt(&requests, plan, setback == Some(Setback::Lost)).await {
                Ok(Ok(committed)) => return Ok(committed),
                Ok(Err(setback)) => setback,
                Err(Error::Busy(_)) => Setback::Busy,
                Err(error) => return Err(error),
            });
        }
        Err(Error::Unavailable("the tenant's lock is held elsewhere".into()))
    }

    /// Books that are true as of this head, and whether they were so already.
    fn catch_up(&mut self, Standing { head, log, .. }: Standing) -> (Books, bool) {
        let Some(mut books) = self.cache.take() else { return (Books::new(self.tenant, head), false) };
        let was_current = books.head == head;
        if !was_current {
            self.rivals |= 1;
            self.rival_is_large = head.last_sequence - books.head.last_sequence >= LARGE_RIVAL;
        }
        books.catch_up(head, &log);
        (books, was_current)
    }

    async fn attempt(
        &mut self,
        requests: &[Arc<Request>],
        plan: Plan,
        has_lost: bool,
    ) -> Result<Result<Committed, Setback>, Error> {
        let (mut link, standing) = match plan.lock {
            true => Link::locked(&self.lanes, self.tenant).await?,
            false => (Link::shared(&self.lanes, self.tenant), self.lanes.read_head(self.tenant).await?),
        };
        let clock = standing.clock;
        let (mut books, was_current) = self.catch_up(standing);
        let keys = Vec::from_iter(requests.iter().flat_map(|request| &request.keys).copied().map(Key::IdempotencyKey));
        // If a write was lost and nobody else wrote, one of its keys had been used.
        let knows_keys = keys.is_empty() || plan.read_keys || has_lost && was_current;
        if knows_keys && !keys.is_empty() {
            let keys = Load::Rows(keys);
            let used = link.load(&keys).await?;
            self.doubts_keys = if used.is_empty() { self.doubts_keys } else { BATCHES_IN_DOUBT };
            books.learn(&keys, used);
        }
        let (mut draft, mut committed) =
            (Draft::new(books, link), Committed { outcomes: Vec::new(), has_events: false });
        draft = draft.decide(requests.to_vec(), clock).await?;
        let setback = loop {
            let is_allowed = |need| plan.lock && knows_keys && (need != Setback::Long || plan.may_be_long);
            if let Some(need) = Setback::of_unsure(&draft).filter(|need| !is_allowed(*need)) {
                draft.books.discard();
                break Some(need);
            }
            if let Some(fault) = draft.fault {
                return Err(Error::Internal(fault));
            }
            if let Some(setback) =
                self.write(&mut draft, &mut committed, Plan { read_keys: knows_keys, ..plan }).await?
            {
                break Some(setback);
            }
            let goes_on = draft.step.outcomes.pop_if(|last| matches!(last, Outcome::Unfinished)).is_some();
            committed.outcomes.append(&mut draft.step.outcomes);
            if !goes_on {
                break None;
            }
            if draft.books.bytes > CACHE_BYTES {
                draft.books.empty();
            }
            draft = Draft::new(draft.books, draft.link)
                .decide(vec![requests[committed.outcomes.len()].clone()], clock)
                .await?;
        };
        if setback == Some(Setback::Lost) && plan.lock && knows_keys {
            return Err(Error::Internal("the head changed while it was locked".into()));
        }
        draft.link.finish().await?;
        self.cache = Some(draft.books);
        Ok(setback.map_or(Ok(committed), Err))
    }

    async fn write(&self, draft: &mut Draft, committed: &mut Committed, plan: Plan) -> Result<Option<Setback>, Error> {
        let Some(changes) = draft.books.seal(rand::random()).map(Arc::new) else {
            // Rows that were loaded without the lock belong together only if nobody wrote meanwhile.
            let may_differ = !plan.lock && draft.link.has_loaded;
            return Ok(match () {
                () if !plan.read_keys => Some(Setback::Unproved),
                () if may_differ && self.lanes.read_head(self.tenant).await?.head != draft.books.head => {
                    Some(Setback::Lost)
                }
                () => None,
            });
        };
        let commit = self.commit(&changes, draft);
        if !draft.link.write(if plan.read_keys { commit.with_known_keys() } else { commit }).await? {
            draft.books.revert(&changes);
            return Ok(Some(Setback::Lost));
        }
        draft.books.confirm(&changes);
        committed.has_events |= !changes.events.is_empty();
        Ok(None)
    }
}

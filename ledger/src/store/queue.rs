//! Gathering commands. Each tenant has a bounded queue and one task at most in a process. A batch takes whatever is
//! waiting, with no timer, so a lone command goes at once and a crowd shares one commit.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use earmark_rules::{Outcome, Reply, Request, TenantId};
use foldhash::HashMap;
use parking_lot::Mutex;
use tokio::sync::{Notify, oneshot};

use super::link::Lanes;
use super::pipeline;
use super::pool::Pool;
use super::writer::{CACHE_BYTES, Committed, Setback, Writer};
use crate::Error;

/// In commands, with each transfer of a `createTransfers` counted as one.
const QUEUE_LIMIT: usize = 16_000;
const BATCH_LIMIT: usize = 2000;

type Answer = Result<Vec<Reply>, Error>;
type Announce = Arc<dyn Fn(TenantId) + Send + Sync>;

struct Waiting {
    request: Arc<Request>,
    answer: oneshot::Sender<Answer>,
}

/// Commands in their order.
#[derive(Default)]
pub(super) struct Batch {
    waiting: VecDeque<Waiting>,
    pub size: usize,
}

impl Batch {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn has_room(&self) -> bool {
        self.size < BATCH_LIMIT
    }

    pub fn split_off(&mut self, index: usize) -> Self {
        let waiting = self.waiting.split_off(index);
        let size = waiting.iter().map(|waiting| waiting.request.size).sum();
        self.size -= size;
        Self { waiting, size }
    }

    fn push(&mut self, waiting: Waiting) {
        self.size += waiting.request.size;
        self.waiting.push_back(waiting);
    }

    fn pop(&mut self) -> Option<Waiting> {
        self.waiting.pop_front().inspect(|waiting| self.size -= waiting.request.size)
    }

    fn requests(&self) -> Vec<Arc<Request>> {
        self.waiting.iter().map(|waiting| waiting.request.clone()).collect()
    }
}

pub(super) struct TenantQueue {
    tenant: TenantId,
    waiting: Mutex<Batch>,
    /// Its task is woken once so many wait.
    wanted: AtomicUsize,
    has_grown: Notify,
    /// Called after each commit that has events.
    announce: Announce,
}

impl TenantQueue {
    /// Fills the batch, and gives the requests that it added.
    pub fn take_into(&self, batch: &mut Batch) -> Vec<Arc<Request>> {
        let (mut waiting, mut added) = (self.waiting.lock(), Vec::new());
        while batch.has_room()
            && let Some(next) = waiting.pop()
        {
            added.push(next.request.clone());
            batch.push(next);
        }
        added
    }

    /// They keep their turn.
    pub fn put_back(&self, batch: Batch) {
        let mut queue = self.waiting.lock();
        queue.size += batch.size;
        batch.waiting.into_iter().rev().for_each(|waiting| queue.waiting.push_front(waiting));
    }

    pub fn size(&self) -> usize {
        self.waiting.lock().size
    }

    pub async fn reaches(&self, size: usize) {
        self.wanted.store(size, Ordering::Relaxed);
        while self.size() < size {
            self.has_grown.notified().await;
        }
    }

    pub fn answer(&self, mut batch: Batch, outcome: Result<Committed, Error>) {
        let committed = match outcome {
            Ok(committed) => committed,
            Err(error) => {
                tracing::warn!(%error, commands = batch.size, "a batch failed");
                return batch.waiting.into_iter().for_each(|waiting| drop(waiting.answer.send(Err(error.clone()))));
            }
        };
        if committed.has_events {
            (self.announce)(self.tenant);
        }
        self.put_back(batch.split_off(committed.outcomes.len()));
        metrics::histogram!("earmark_batch_size").record(batch.size as f64);
        for (outcome, waiting) in committed.outcomes.into_iter().zip(batch.waiting) {
            match outcome {
                Outcome::Done(replies) => drop(waiting.answer.send(Ok(replies))),
                Outcome::Again | Outcome::Unfinished => self.waiting.lock().push(waiting),
            }
        }
    }

    async fn write_next(&self, writer: &mut Writer) {
        if writer.cache.is_some() && writer.is_undisturbed() && writer.lanes.clock().is_some() {
            if let Some((batch, setback)) = pipeline::run(self, writer).await {
                self.write(writer, batch, setback).await;
            }
        } else {
            let mut batch = Batch::default();
            self.take_into(&mut batch);
            self.write(writer, batch, None).await;
        }
    }

    async fn write(&self, writer: &mut Writer, mut batch: Batch, setback: Option<Setback>) {
        // Boxed, so that the task stays small for the usual batch.
        match Box::pin(writer.run(batch.requests(), setback)).await {
            // One bad command must not fail its neighbours.
            Err(Error::Internal(_)) if batch.waiting.len() > 1 => {
                while let Some(waiting) = batch.pop() {
                    let mut alone = Batch::default();
                    alone.push(waiting);
                    let outcome = Box::pin(writer.run(alone.requests(), None)).await;
                    self.answer(alone, outcome);
                }
            }
            outcome => self.answer(batch, outcome),
        }
    }
}

struct Tenant {
    queue: Arc<TenantQueue>,
    /// Present while it has no task.
    idle: Option<Writer>,
    cached_bytes: usize,
}

#[derive(Default)]
struct State {
    tenants: HashMap<TenantId, Tenant>,
    cached_bytes: usize,
}

pub(crate) struct Queues {
    pub(super) lanes: Arc<Lanes>,
    announce: Announce,
    state: Mutex<State>,
}

impl Queues {
    pub fn new(pool: Arc<Pool>, connections: u32, announce: impl Fn(TenantId) + Send + Sync + 'static) -> Self {
        Self { lanes: Lanes::new(pool, connections), announce: Arc::new(announce), state: Mutex::default() }
    }

    pub fn submit(self: &Arc<Self>, tenant: TenantId, request: Request) -> Result<oneshot::Receiver<Answer>, Error> {
        let (answer, answered) = oneshot::channel();
        let mut state = self.state.lock();
        let Tenant { queue, idle, .. } = state.tenants.entry(tenant).or_insert_with(|| {
            let queue = TenantQueue {
                tenant,
                waiting: Mutex::default(),
                wanted: usize::MAX.into(),
                has_grown: Notify::new(),
                announce: self.announce.clone(),
            };
            Tenant { queue: Arc::new(queue), idle: Some(Writer::new(tenant, self.lanes.clone())), cached_bytes: 0 }
        });
        let mut waiting = queue.waiting.lock();
        if waiting.size >= QUEUE_LIMIT {
            return Err(Error::Overloaded);
        }
        waiting.push(Waiting { request: Arc::new(request), answer });
        if let Some(writer) = idle.take() {
            tokio::spawn(self.clone().work(queue.clone(), writer));
        } else if waiting.size >= queue.wanted.load(Ordering::Relaxed) {
            queue.has_grown.notify_one();
        }
        Ok(answered)
    }

    pub async fn drained(&self) {
        while self.state.lock().tenants.values().any(|tenant| tenant.idle.is_none()) {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }

    async fn work(self: Arc<Self>, queue: Arc<TenantQueue>, mut writer: Writer) {
        loop {
            queue.write_next(&mut writer).await;
            let mut state = self.state.lock();
            state.account_for_cache(&mut writer);
            if let Some(tenant) = state.tenants.get_mut(&queue.tenant).filter(|_| queue.waiting.lock().is_empty()) {
                tenant.idle = Some(writer);
                return;
            }
        }
    }
}

impl State {
    /// Past the limit, the caches of idle tenants go first, and then this one's.
    fn account_for_cache(&mut self, writer: &mut Writer) {
        self.note_cache(writer);
        if self.cached_bytes > CACHE_BYTES {
            self.tenants.retain(|_, tenant| tenant.idle.is_none());
            self.cached_bytes = self.tenants.values().map(|tenant| tenant.cached_bytes).sum();
        }
        if self.cached_bytes > CACHE_BYTES {
            writer.cache = None;
            self.note_cache(writer);
        }
    }

    fn note_cache(&mut self, writer: &Writer) {
        let Some(tenant) = self.tenants.get_mut(&writer.tenant) else { return };
        let bytes = writer.cache.as_ref().map_or(0, |books| books.bytes);
        self.cached_bytes = self.cached_bytes + bytes - std::mem::replace(&mut tenant.cached_bytes, bytes);
    }
}

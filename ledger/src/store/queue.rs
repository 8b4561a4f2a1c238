//! Gathering commands. Each tenant has a bounded queue and at most one batch under way in a process. A batch takes
//! whatever is waiting, with no timer, so a lone command goes at once and a crowd shares one commit.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use earmark_rules::{Outcome, Reply, Request, TenantId};
use foldhash::HashMap;
use parking_lot::Mutex;
use sqlx::postgres::PgConnectOptions;
use tokio::sync::oneshot;

use super::pool::WritePool;
use super::writer::{Committed, Writer};
use crate::Error;

/// In commands, with each transfer of a `createTransfers` counted as one.
const QUEUE_LIMIT: usize = 16_000;
const BATCH_LIMIT: usize = 2000;
/// For the caches of all tenants together.
const CACHE_BYTES: usize = 32 << 20;
/// For a database that has stopped answering without closing the connection.
const BATCH_TIMEOUT: Duration = Duration::from_secs(30);

type Answer = Result<Vec<Reply>, Error>;

struct Waiting {
    request: Arc<Request>,
    answer: oneshot::Sender<Answer>,
}

struct TenantQueue {
    waiting: VecDeque<Waiting>,
    size: usize,
    /// Present while no batch is under way.
    idle: Option<Writer>,
    cached_bytes: usize,
}

#[derive(Default)]
struct State {
    queues: HashMap<TenantId, TenantQueue>,
    cached_bytes: usize,
}

pub(crate) struct Queues {
    pub pool: Arc<WritePool>,
    /// Called after each commit that has events.
    on_events: Box<dyn Fn(TenantId) + Send + Sync>,
    state: Mutex<State>,
}

impl Queues {
    pub fn new(
        options: &PgConnectOptions,
        connections: u32,
        on_events: impl Fn(TenantId) + Send + Sync + 'static,
    ) -> Self {
        Self {
            pool: Arc::new(WritePool::new(options, connections)),
            on_events: Box::new(on_events),
            state: Mutex::default(),
        }
    }

    pub fn submit(self: &Arc<Self>, tenant: TenantId, request: Request) -> Result<oneshot::Receiver<Answer>, Error> {
        let (answer, answered) = oneshot::channel();
        let mut state = self.state.lock();
        let queue = state.queue(tenant);
        if queue.size >= QUEUE_LIMIT {
            return Err(Error::Overloaded);
        }
        queue.push(Waiting { request: Arc::new(request), answer });
        if let Some(writer) = queue.idle.take() {
            tokio::spawn(self.clone().work(tenant, writer));
        }
        Ok(answered)
    }

    pub async fn drained(&self) {
        while self.state.lock().queues.values().any(|queue| queue.idle.is_none()) {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }

    async fn work(self: Arc<Self>, tenant: TenantId, mut writer: Writer) {
        loop {
            let batch = {
                let mut state = self.state.lock();
                state.account_for_cache(tenant, &mut writer);
                let queue = state.queue(tenant);
                if queue.waiting.is_empty() {
                    queue.idle = Some(writer);
                    return;
                }
                queue.take_batch()
            };
            match self.write(&mut writer, &batch).await {
                // One bad command must not fail its neighbours.
                Err(Error::Internal(_)) if batch.len() > 1 => {
                    for waiting in batch {
                        let alone = vec![waiting];
                        let outcome = self.write(&mut writer, &alone).await;
                        self.answer(tenant, alone, outcome);
                    }
                }
                outcome => self.answer(tenant, batch, outcome),
            }
        }
    }

    async fn write(&self, writer: &mut Writer, batch: &[Waiting]) -> Result<Committed, Error> {
        let requests: Arc<[_]> = Arc::from_iter(batch.iter().map(|waiting| waiting.request.clone()));
        metrics::histogram!("earmark_batch_size")
            .record(requests.iter().map(|request| request.size).sum::<usize>() as f64);
        let outcome = tokio::time::timeout(BATCH_TIMEOUT, writer.run(&self.pool, requests)).await;
        outcome.unwrap_or_else(|_| Err(Error::Unavailable("it did not answer in time".into())))
    }

    fn answer(&self, tenant: TenantId, batch: Vec<Waiting>, outcome: Result<Committed, Error>) {
        let outcome = match outcome {
            Ok(outcome) => outcome,
            Err(error) => {
                tracing::warn!(%error, commands = batch.len(), "a batch failed");
                return batch.into_iter().for_each(|waiting| drop(waiting.answer.send(Err(error.clone()))));
            }
        };
        if outcome.has_events {
            (self.on_events)(tenant);
        }
        let mut batch = batch.into_iter();
        for (outcome, waiting) in outcome.outcomes.into_iter().zip(&mut batch) {
            match outcome {
                Outcome::Done(replies) => drop(waiting.answer.send(Ok(replies))),
                Outcome::Again | Outcome::Unfinished => self.state.lock().queue(tenant).push(waiting),
            }
        }
        // Those that the step had no room for keep their turn.
        for waiting in batch.rev() {
            let mut state = self.state.lock();
            let queue = state.queue(tenant);
            queue.size += waiting.request.size;
            queue.waiting.push_front(waiting);
        }
    }
}

impl State {
    fn queue(&mut self, tenant: TenantId) -> &mut TenantQueue {
        let new =
            || TenantQueue { waiting: VecDeque::new(), size: 0, idle: Some(Writer::new(tenant)), cached_bytes: 0 };
        self.queues.entry(tenant).or_insert_with(new)
    }

    /// Past the limit, the caches of idle tenants go first, and then this one's.
    fn account_for_cache(&mut self, tenant: TenantId, writer: &mut Writer) {
        let bytes = writer.cache.as_ref().map_or(0, |books| books.bytes);
        self.cached_bytes = self.cached_bytes + bytes - std::mem::replace(&mut self.queue(tenant).cached_bytes, bytes);
        if self.cached_bytes > CACHE_BYTES {
            self.queues.retain(|_, queue| queue.idle.is_none());
            self.cached_bytes = self.queues.values().map(|queue| queue.cached_bytes).sum();
        }
        if self.cached_bytes > CACHE_BYTES {
            writer.cache = None;
            self.cached_bytes -= std::mem::take(&mut self.queue(tenant).cached_bytes);
        }
    }
}

impl TenantQueue {
    fn push(&mut self, waiting: Waiting) {
        self.size += waiting.request.size;
        self.waiting.push_back(waiting);
    }

    fn take_batch(&mut self) -> Vec<Waiting> {
        let (mut batch, mut taken) = (Vec::with_capacity(self.waiting.len().min(BATCH_LIMIT)), 0);
        while taken < BATCH_LIMIT
            && let Some(waiting) = self.waiting.pop_front()
        {
            taken += waiting.request.size;
            batch.push(waiting);
        }
        self.size -= taken;
        batch
    }
}

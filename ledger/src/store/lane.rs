//! Gathering commands. Each tenant has a bounded queue and at most one batch under way in a process. A batch takes
//! whatever is waiting, with no timer, so a lone command goes at once and a crowd shares one commit.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use foldhash::HashMap;
use parking_lot::Mutex;
use sqlx::postgres::PgConnectOptions;
use tokio::sync::oneshot;

use super::pool::WritePool;
use super::writer::{Committed, Writer};
use crate::Error;
use crate::command::Reply;
use crate::rules::{Request, Verdict};
use crate::value::Id;

/// In commands, with each transfer of a `createTransfers` counted as one.
const QUEUE_LIMIT: usize = 16_000;
const BATCH_LIMIT: usize = 2000;
/// For the caches of all tenants together.
const CACHE_BYTES: usize = 32 << 20;
/// For a database that has stopped answering without closing the connection.
const BATCH_TIMEOUT: Duration = Duration::from_secs(30);

type Answer = Result<Vec<Reply>, Error>;

struct Waiting {
    request: Request,
    answer: oneshot::Sender<Answer>,
}

struct Lane {
    queue: VecDeque<Waiting>,
    size: usize,
    /// Present while no batch is under way.
    idle: Option<Writer>,
    cached_bytes: usize,
}

#[derive(Default)]
struct State {
    lanes: HashMap<Id, Lane>,
    cached_bytes: usize,
}

pub(crate) struct Lanes {
    pub pool: WritePool,
    /// Called after each commit that has events.
    on_events: Box<dyn Fn(Id) + Send + Sync>,
    state: Mutex<State>,
}

impl Lanes {
    pub fn new(options: &PgConnectOptions, connections: u32, on_events: impl Fn(Id) + Send + Sync + 'static) -> Self {
        Self { pool: WritePool::new(options, connections), on_events: Box::new(on_events), state: Mutex::default() }
    }

    pub fn submit(self: &Arc<Self>, tenant: Id, request: Request) -> Result<oneshot::Receiver<Answer>, Error> {
        let (answer, answered) = oneshot::channel();
        let mut state = self.state.lock();
        let lane = state.lane(tenant);
        if lane.size >= QUEUE_LIMIT {
            return Err(Error::Overloaded);
        }
        lane.push(Waiting { request, answer });
        if let Some(writer) = lane.idle.take() {
            tokio::spawn(self.clone().work(tenant, writer));
        }
        Ok(answered)
    }

    pub async fn drained(&self) {
        while self.state.lock().lanes.values().any(|lane| lane.idle.is_none()) {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    }

    async fn work(self: Arc<Self>, tenant: Id, mut writer: Writer) {
        loop {
            let batch = {
                let mut state = self.state.lock();
                state.account_for_cache(tenant, &mut writer);
                let lane = state.lane(tenant);
                if lane.queue.is_empty() {
                    lane.idle = Some(writer);
                    return;
                }
                lane.take_batch()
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
        let requests = Vec::from_iter(batch.iter().map(|waiting| &waiting.request));
        metrics::histogram!("earmark_batch_size")
            .record(requests.iter().map(|request| request.command.size()).sum::<usize>() as f64);
        let mut lent = self.pool.acquire().await?;
        let outcome = tokio::time::timeout(BATCH_TIMEOUT, writer.run(&mut lent.connection, &requests)).await;
        let outcome = outcome.unwrap_or_else(|_| Err(Error::Unavailable("it did not answer in time".into())));
        outcome.inspect(|_| lent.give_back())
    }

    fn answer(&self, tenant: Id, batch: Vec<Waiting>, outcome: Result<Committed, Error>) {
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
        for (waiting, verdict) in batch.into_iter().zip(outcome.verdicts) {
            match verdict {
                Verdict::Done(replies) => drop(waiting.answer.send(Ok(replies))),
                Verdict::Again => self.state.lock().lane(tenant).push(waiting),
            }
        }
    }
}

impl State {
    fn lane(&mut self, tenant: Id) -> &mut Lane {
        let new = || Lane { queue: VecDeque::new(), size: 0, idle: Some(Writer::new(tenant)), cached_bytes: 0 };
        self.lanes.entry(tenant).or_insert_with(new)
    }

    /// Past the limit, the caches of idle tenants go first, and then this one's.
    fn account_for_cache(&mut self, tenant: Id, writer: &mut Writer) {
        let bytes = writer.cache.as_ref().map_or(0, |books| books.weight);
        self.cached_bytes = self.cached_bytes + bytes - std::mem::replace(&mut self.lane(tenant).cached_bytes, bytes);
        if self.cached_bytes > CACHE_BYTES {
            self.lanes.retain(|_, lane| lane.idle.is_none());
            self.cached_bytes = self.lanes.values().map(|lane| lane.cached_bytes).sum();
        }
        if self.cached_bytes > CACHE_BYTES {
            writer.cache = None;
            self.cached_bytes -= std::mem::take(&mut self.lane(tenant).cached_bytes);
        }
    }
}

impl Lane {
    fn push(&mut self, waiting: Waiting) {
        self.size += waiting.request.command.size();
        self.queue.push_back(waiting);
    }

    fn take_batch(&mut self) -> Vec<Waiting> {
        let (mut batch, mut taken) = (Vec::with_capacity(self.queue.len().min(BATCH_LIMIT)), 0);
        while taken < BATCH_LIMIT
            && let Some(waiting) = self.queue.pop_front()
        {
            taken += waiting.request.command.size();
            batch.push(waiting);
        }
        self.size -= taken;
        batch
    }
}

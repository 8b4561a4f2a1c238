//! One queue's apalis worker, and what keeps it alive.

use std::convert::Infallible;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use apalis::prelude::*;
use apalis_postgres::{Config, PostgresStorage};
use earmark_ledger::{Error, Job, Ledger, Queue, Use};
use futures_util::FutureExt;
use futures_util::stream::{self, BoxStream};
use sqlx::PgPool;
use sqlx::postgres::PgPoolOptions;
use tokio::sync::Notify;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

/// The jobs of a worker that has missed its heartbeats for 4 s go to the others.
const HEARTBEAT: Duration = Duration::from_secs(1);
const MISSED_HEARTBEATS: usize = 4;
/// Covers a lost NOTIFY.
const POLL: Duration = Duration::from_millis(500);
const FIRST_POLL: Duration = Duration::from_millis(3);
/// apalis has no delay of its own before it fetches a failed job again, or restarts a worker.
const BACKOFF: Duration = Duration::from_secs(1);
const JOB_TIMEOUT: Duration = Duration::from_secs(300);

/// apalis's own connections: one for each queue to listen on, and a few for all to fetch with.
pub fn job_connections(ledger: &Ledger) -> PgPool {
    let options = ledger.options().clone();
    PgPoolOptions::new()
        .max_connections(Queue::ALL.len() as u32 + 3)
        .acquire_timeout(2 * BACKOFF)
        .after_connect(|connection, _| Box::pin(async { Use::Jobs.prepare(connection).await.map(drop) }))
        .connect_lazy_with(options)
}

/// Runs a queue's jobs until `stopping`, and finishes those in hand. `nudge` says that one may be waiting.
pub async fn serve_queue<F, Done>(
    connections: PgPool,
    queue: Queue,
    nudge: Arc<Notify>,
    stopping: CancellationToken,
    perform: F,
) where
    F: Fn(Job) -> Done + Clone + Send + Sync + 'static,
    Done: Future<Output = Result<(), Error>> + Send + 'static,
{
    // A delivery job mostly waits, so many slow endpoints must not use up the places.
    let (concurrency, fetched) = if queue == Queue::DeliverWebhooks { (256, 8) } else { (4, 2) };
    while !stopping.is_cancelled() {
        let config = Config::default()
            .queue(queue.name())
            .batch_size(fetched)
            .heartbeat_interval(HEARTBEAT)
            .missed_heartbeats(MISSED_HEARTBEATS);
        let storage = PostgresStorage::<Option<Job>>::new(&connections).with_config(config).with_pubsub();
        let (perform, stopped, nudge) = (perform.clone(), stopping.clone(), nudge.clone());
        // Under a name that was used before, the jobs that it left would never be given back.
        let worker = WorkerBuilder::new(format!("{}-{:016x}", queue.name(), rand::random::<u64>()))
            .backend(storage.poll_with_stream(wake_ups(nudge.clone())).with_codec(Lenient))
            .concurrency(concurrency)
            .build(move |job: Option<Job>| {
                let nudge = nudge.clone();
                contain(queue, job.map(&perform)).inspect(move |_| nudge.notify_one())
            });
        let ended = AssertUnwindSafe(worker.run_until(stopped.cancelled_owned().map(Ok::<(), WorkerError>)))
            .catch_unwind()
            .await;
        if !stopping.is_cancelled() {
            let error =
                ended.map_or("it panicked".into(), |result| result.err().map(|it| it.to_string()).unwrap_or_default());
            tracing::warn!(queue = queue.name(), error, "a queue's worker ended, and is started again");
            stopping.run_until_cancelled(sleep(BACKOFF)).await;
        }
    }
}

/// apalis stores a job's end only when it next wakes, and until then the sweep does not queue that job again. It also
/// loses a wake-up that comes during a fetch. So it is woken on each nudge, and then less and less often.
fn wake_ups(nudge: Arc<Notify>) -> BoxStream<'static, ()> {
    Box::pin(stream::unfold((nudge, POLL), async |(nudge, pause)| {
        let next = if timeout(pause, nudge.notified()).await.is_ok() { FIRST_POLL } else { POLL.min(4 * pause) };
        Some(((), (nudge, next)))
    }))
}

/// apalis's own layers for panics and timeouts would leave the job `Running`.
async fn contain(queue: Queue, work: Option<impl Future<Output = Result<(), Error>>>) -> Result<(), Error> {
    let result = match work {
        Some(work) => match timeout(JOB_TIMEOUT, AssertUnwindSafe(work).catch_unwind()).await {
            Ok(Ok(result)) => result,
            Ok(Err(_)) => Err(Error::Internal("it panicked".into())),
            Err(_) => Err(Error::Internal("it took too long".into())),
        },
        None => Err(Error::Internal("its payload cannot be decoded".into())),
    };
    let outcome = if result.is_ok() { "done" } else { "failed" };
    metrics::counter!("earmark_jobs_total", "queue" => queue.name(), "outcome" => outcome).increment(1);
    if let Err(error) = &result {
        tracing::warn!(queue = queue.name(), %error, "a job failed");
        sleep(BACKOFF).await;
    }
    result
}

/// Reads a bad payload as `None`. An error here would end the worker, and then the next one that fetched the job.
#[derive(Clone)]
struct Lenient;

impl Codec<Option<Job>> for Lenient {
    type Error = Infallible;
    type Compact = Vec<u8>;

    fn encode(&self, job: &Option<Job>) -> Result<Vec<u8>, Infallible> {
        Ok(job.map(Job::payload).unwrap_or_default())
    }

    fn decode(&self, payload: &Vec<u8>) -> Result<Option<Job>, Infallible> {
        Ok(serde_json::from_slice(payload).ok())
    }
}

//! One queue's apalis worker, and what keeps it alive.

use std::convert::Infallible;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use apalis::prelude::*;
use apalis_postgres::{Config, PostgresStorage};
use earmark_ledger::{Error, Job, Ledger, Queue, Use};
use futures_util::stream::{self, BoxStream};
use futures_util::{FutureExt, StreamExt};
use sqlx::PgPool;
use sqlx::postgres::PgPoolOptions;
use tokio::sync::Notify;
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use crate::deliver_webhooks::JOBS_AT_ONCE;

/// The jobs of a worker that has missed its heartbeats for 4 s go to the others.
const HEARTBEAT: Duration = Duration::from_secs(1);
const MISSED_HEARTBEATS: usize = 4;
/// Covers a lost NOTIFY.
const POLL: Duration = Duration::from_millis(500);
const FIRST_POLL: Duration = Duration::from_millis(3);
/// apalis has no delay of its own before it fetches a failed job again, or restarts a worker.
const BACKOFF: Duration = Duration::from_secs(1);
const JOB_TIMEOUT: Duration = Duration::from_secs(300);
const CHECK_TIMEOUT: Duration = Duration::from_secs(4);

/// apalis's own connection. Its statements are short, so all queues share one.
pub fn job_connections(ledger: &Ledger) -> PgPool {
    PgPoolOptions::new()
        .max_connections(1)
        .test_before_acquire(false)
        .acquire_timeout(CHECK_TIMEOUT)
        .after_connect(|connection, _| Box::pin(async { Use::Jobs.prepare(connection).await.map(drop) }))
        .connect_lazy_with(ledger.address().chosen().clone())
}

/// Resolves once the connection has been silent, or has led to a standby, twice in a row.
pub async fn until_unusable(connections: &PgPool) {
    let mut failures = 0;
    while failures < 2 {
        sleep(HEARTBEAT).await;
        let check =
            sqlx::query_scalar("SELECT current_setting('transaction_read_only') = 'off'").fetch_one(connections);
        failures = if let Ok(Ok(true)) = timeout(CHECK_TIMEOUT, check).await { 0 } else { failures + 1 };
    }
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
    let (concurrency, fetched) = if queue == Queue::DeliverWebhooks { (JOBS_AT_ONCE, 32) } else { (4, 2) };
    while !stopping.is_cancelled() {
        let config = Config::default()
            .queue(queue.name())
            .batch_size(fetched)
            .heartbeat_interval(HEARTBEAT)
            .missed_heartbeats(MISSED_HEARTBEATS);
        let storage = PostgresStorage::<Option<Job>>::new(&connections).with_config(config);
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
    let mut ticks = Box::pin(stream::unfold((nudge, POLL), async |(nudge, pause)| {
        let next = if timeout(pause, nudge.notified()).await.is_ok() { FIRST_POLL } else { POLL.min(8 * pause) };
        Some(((), (nudge, next)))
    }));
    // After a tick apalis does not poll again, so nothing would wake it before its next heartbeat.
    Box::pin(stream::poll_fn(move |context| {
        let tick = ticks.poll_next_unpin(context);
        if tick.is_ready() {
            context.waker().wake_by_ref();
        }
        tick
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

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};
    use std::task::{Context, Wake, Waker};

    use super::*;

    struct Woken(AtomicBool);

    impl Wake for Woken {
        fn wake(self: Arc<Self>) {
            self.0.store(true, Ordering::SeqCst);
        }
    }

    #[tokio::test]
    async fn a_tick_asks_to_be_polled_again() {
        let (nudge, woken) = (Arc::new(Notify::new()), Arc::new(Woken(false.into())));
        nudge.notify_one();
        assert!(wake_ups(nudge).poll_next_unpin(&mut Context::from_waker(&Waker::from(woken.clone()))).is_ready());
        assert!(woken.0.load(Ordering::SeqCst));
    }
}

//! Queuing a job for whatever is due. This is the clock of deadlines and retries, and the backstop of every wake-up.

use std::collections::VecDeque;
use std::time::Duration;

use earmark_ledger::{Error, Job, Queue};
use tokio::time::{Instant, sleep};

use crate::Context;

const SHORTEST_PAUSE: Duration = Duration::from_millis(50);
const LONGEST_PAUSE: Duration = Duration::from_secs(1);
/// With many tenants, the pause grows so that sweeping takes a twentieth of a connection's time.
const PAUSE_FACTOR: u32 = 20;
/// A slow sweep says more about the machine's load than about sweeping, so the quickest of this many counts.
const TIMED_SWEEPS: usize = 256;
const BETWEEN_PRUNINGS: Duration = Duration::from_secs(60);
/// In events a second. Each step of settling makes the API decide a batch again, so from here on they are fewer and larger.
const BUSY: u128 = 500;
const GATHERING: Duration = Duration::from_millis(200);
const BETWEEN_COUNTS: Duration = Duration::from_millis(500);

/// How fast events are being written.
#[derive(Default)]
struct Pace {
    counted: Option<(Instant, i64)>,
    is_busy: bool,
}

impl Pace {
    async fn gather_for(&mut self, context: &Context) -> Result<Duration, Error> {
        if self.counted.is_none_or(|(at, _)| at.elapsed() >= BETWEEN_COUNTS) {
            let count = context.ledger.events_written().await?;
            let is_busy = |(at, earlier): (Instant, i64)| {
                (count - earlier).max(0) as u128 * 1000 > BUSY * at.elapsed().as_millis()
            };
            self.is_busy = self.counted.replace((Instant::now(), count)).is_some_and(is_busy);
        }
        Ok(if self.is_busy { GATHERING } else { Duration::ZERO })
    }
}

pub async fn run(context: &Context) {
    let (mut next_pruning, mut failing, mut times, mut pace) =
        (Instant::now(), false, VecDeque::new(), Pace::default());
    loop {
        let prune = Instant::now() >= next_pruning;
        if prune {
            next_pruning = Instant::now() + BETWEEN_PRUNINGS;
        }
        match sweep(context, &mut pace, prune).await {
            Ok(took) => {
                times.push_front(took);
                times.truncate(TIMED_SWEEPS);
                if std::mem::take(&mut failing) {
                    tracing::info!("the sweep works again");
                }
            }
            Err(error) if !std::mem::replace(&mut failing, true) => {
                tracing::warn!(%error, "the sweep failed, and keeps trying")
            }
            Err(_) => {}
        }
        let cost = times.iter().copied().min().unwrap_or_default();
        sleep((cost * PAUSE_FACTOR).clamp(SHORTEST_PAUSE, LONGEST_PAUSE)).await;
    }
}

/// Returns how long it took to find what is due.
async fn sweep(context: &Context, pace: &mut Pace, prune: bool) -> Result<Duration, Error> {
    context.ledger.trusted_time().await?;
    let (gather_for, started) = (pace.gather_for(context).await?, Instant::now());
    let mut jobs = context.ledger.due_jobs(context.mailer.is_some(), gather_for).await?;
    let took = started.elapsed();
    jobs.extend(prune.then_some((Queue::Prune, Job::default())));
    if !jobs.is_empty() {
        context.ledger.enqueue(jobs.clone()).await?;
        jobs.iter().for_each(|(queue, _)| context.nudge(*queue).notify_one());
    }
    Ok(took)
}

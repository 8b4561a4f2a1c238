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
/// From so many events a second on, deadlines are gathered for this long. Each step of a worker's costs the API's
/// processes a batch and a part of their caches, however little it settles.
const BUSY: f64 = 1000.0;
const GATHERING: Duration = Duration::from_millis(250);

/// The last sweep that queued deadlines.
#[derive(Default)]
struct Pace {
    /// Its time, and the count of events then.
    last: Option<(Instant, i64)>,
    is_busy: bool,
}

impl Pace {
    fn is_gathering(&self) -> bool {
        self.is_busy && self.last.is_some_and(|(time, _)| time.elapsed() < GATHERING)
    }

    fn note(&mut self, events: i64) {
        let before = self.last.replace((Instant::now(), events));
        self.is_busy =
            before.is_some_and(|(time, count)| (events - count) as f64 > BUSY * time.elapsed().as_secs_f64());
    }
}

pub async fn run(context: &Context) {
    let (mut next_pruning, mut failing, mut times) = (Instant::now(), false, VecDeque::new());
    let mut pace = Pace::default();
    loop {
        let prune = Instant::now() >= next_pruning;
        if prune {
            next_pruning = Instant::now() + BETWEEN_PRUNINGS;
        }
        match sweep(context, prune, &mut pace).await {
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
async fn sweep(context: &Context, prune: bool, pace: &mut Pace) -> Result<Duration, Error> {
    let (started, with_recent) = (Instant::now(), !pace.is_gathering());
    let mut jobs = context.ledger.due_jobs(context.mailer.is_some(), with_recent).await?;
    let took = started.elapsed();
    if with_recent && jobs.iter().any(|(queue, _)| *queue == Queue::SettleDeadlines) {
        pace.note(context.ledger.event_count().await?);
    }
    jobs.extend(prune.then_some((Queue::Prune, Job::default())));
    if !jobs.is_empty() {
        context.ledger.enqueue(jobs.clone()).await?;
        jobs.iter().for_each(|(queue, _)| context.nudge(*queue).notify_one());
    }
    Ok(took)
}

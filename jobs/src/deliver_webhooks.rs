//! One turn at one endpoint: send what is due, a bounded number at a time, and record each attempt.

use std::collections::{HashSet, VecDeque};
use std::time::Duration;

use earmark_ledger::outbox::Outbox;
use earmark_ledger::{Error, Job};
use tokio::task::JoinSet;
use tokio::time::{Instant, timeout_at};

use crate::Context;

const IN_FLIGHT: usize = 16;
const FETCHED: usize = 256;
/// How often the attempts are stored, the lease is renewed and new events are looked for, while requests are open.
const ROUND: Duration = Duration::from_millis(200);
/// After this nothing new is begun, and the sweep queues the job again.
const TURN: Duration = Duration::from_secs(120);

pub async fn run(context: &Context, job: Job) -> Result<(), Error> {
    let Some(mut outbox) = Outbox::open(&context.ledger, job.tenant, job.endpoint).await? else { return Ok(()) };
    let (started, mut going) = (Instant::now(), true);
    let (mut waiting, mut in_flight, mut in_hand) = (VecDeque::new(), JoinSet::new(), HashSet::new());
    loop {
        if !going
            || outbox.paused_until > Some(outbox.now)
            || started.elapsed() > TURN
            || context.stopping.is_cancelled()
        {
            waiting.clear();
        } else if waiting.is_empty() {
            waiting.extend(outbox.due(in_hand.iter().copied().collect(), FETCHED).await?);
        }
        if waiting.is_empty() && in_flight.is_empty() {
            return outbox.close().await;
        }
        let (round_ends, mut ended) = (Instant::now() + ROUND, Vec::new());
        // After a pause, one request shows whether the endpoint has recovered.
        let mut most = if outbox.paused_until.is_some() { 1 } else { IN_FLIGHT };
        loop {
            while in_flight.len() < most
                && let Some((delivery, event)) = waiting.pop_front()
            {
                in_hand.insert(delivery.id);
                let attempt = context.sender.send(&outbox.endpoint, outbox.now, &event);
                in_flight.spawn(async move { (delivery, attempt.await) });
            }
            let Ok(Some(attempt)) = timeout_at(round_ends, in_flight.join_next()).await else { break };
            let (delivery, outcome) = attempt.map_err(|error| Error::Internal(error.to_string()))?;
            in_hand.remove(&delivery.id);
            most = if outcome.pause().is_some() { 0 } else { most };
            ended.push((delivery, outcome));
        }
        going &= outbox.renew().await?;
        going &= outbox.record(ended).await?;
    }
}

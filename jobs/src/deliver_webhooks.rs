//! One turn at one endpoint: send what is due, a bounded number at a time, and record each attempt.

use std::collections::{HashSet, VecDeque};
use std::time::Duration;

use earmark_ledger::outbox::Outbox;
use earmark_ledger::{Error, Job, Places};
use tokio::task::JoinSet;
use tokio::time::{Instant, timeout, timeout_at};

use crate::Context;

/// Endpoints that one worker serves at once. Each is sure of one request.
const ENDPOINTS: usize = 512;
/// The requests to all endpoints together, beyond their first.
const FURTHER_REQUESTS: usize = 1024;
/// Far more than are served, so that the jobs wait in `ENDPOINTS`' fair line and not in the queue's plain one.
pub const JOBS_AT_ONCE: usize = 8192;
const LONGEST_WAIT: Duration = Duration::from_secs(30);
const IN_FLIGHT: usize = 16;
const FETCHED: usize = 256;
/// How often the attempts are stored, the lease is renewed and new events are looked for, while requests are open.
const ROUND: Duration = Duration::from_millis(200);
/// Rounds grow to this while no request ends, so that silent endpoints cost the database little. The lease lasts 5 s.
const LONGEST_ROUND: Duration = Duration::from_millis(1600);
/// After this nothing new is begun, and the sweep queues the job again.
const TURN: Duration = Duration::from_secs(120);
/// The same, while other endpoints wait for a place.
const SHORT_TURN: Duration = Duration::from_secs(2);

/// What the tenants of one worker share.
pub struct DeliveryPlaces {
    endpoints: Places,
    further_requests: Places,
}

impl Default for DeliveryPlaces {
    fn default() -> Self {
        Self { endpoints: Places::new(ENDPOINTS), further_requests: Places::new(FURTHER_REQUESTS) }
    }
}

pub async fn run(context: &Context, job: Job) -> Result<(), Error> {
    let places = &context.delivery_places;
    let place = context.stopping.run_until_cancelled(timeout(LONGEST_WAIT, places.endpoints.take(job.tenant)));
    let Some(Ok(_place)) = place.await else { return Ok(()) };
    let Some(mut outbox) = Outbox::open(&context.ledger, job.tenant, job.endpoint).await? else { return Ok(()) };
    let (started, mut going, mut round, mut fetched) = (Instant::now(), true, ROUND, IN_FLIGHT);
    let (mut waiting, mut in_flight, mut in_hand) = (VecDeque::new(), JoinSet::new(), HashSet::new());
    let mut further_requests = Vec::new();
    loop {
        let turn = if places.endpoints.has_waiters() { SHORT_TURN } else { TURN };
        if !going
            || outbox.paused_until > Some(outbox.now)
            || started.elapsed() > turn
            || context.stopping.is_cancelled()
        {
            waiting.clear();
        } else if waiting.is_empty() {
            waiting.extend(outbox.due(in_hand.iter().copied().collect(), fetched).await?);
        }
        if waiting.is_empty() && in_flight.is_empty() {
            return outbox.close().await;
        }
        let (mut round_ends, mut ended) = (Instant::now() + round, Vec::new());
        // After a pause, one request shows whether the endpoint has recovered.
        let mut most = if outbox.paused_until.is_some() { 1 } else { IN_FLIGHT };
        loop {
            while in_flight.len() < most && !waiting.is_empty() {
                if !in_flight.is_empty() {
                    let Some(place) = places.further_requests.try_take(job.tenant) else { break };
                    further_requests.push(place);
                }
                let Some((delivery, event)) = waiting.pop_front() else { break };
                in_hand.insert(delivery.id);
                let attempt = context.sender.send(&outbox.endpoint, outbox.now, &event);
                in_flight.spawn(async move { (delivery, attempt.await) });
            }
            let Ok(Some(attempt)) = timeout_at(round_ends, in_flight.join_next()).await else { break };
            let (delivery, outcome) = attempt.map_err(|error| Error::Internal(error.to_string()))?;
            further_requests.pop();
            in_hand.remove(&delivery.id);
            most = if outcome.pause().is_some() { 0 } else { most };
            round_ends = round_ends.min(Instant::now() + ROUND);
            ended.push((delivery, outcome));
        }
        round = if ended.is_empty() { LONGEST_ROUND.min(2 * round) } else { ROUND };
        // Only an endpoint that keeps up gets many events in memory.
        fetched = (4 * ended.len()).clamp(IN_FLIGHT, FETCHED);
        going &= outbox.renew().await?;
        going &= outbox.record(ended).await?;
    }
}

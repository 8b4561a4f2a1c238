//! A delivery, and what an attempt does to it and to the endpoint.

use serde::Deserialize;
use serde::Serialize;

use crate::record::record;
use crate::value::column::Json;
use crate::value::column::coded_enum;
use crate::{DeliveryId, EndpointId, Time};

const HOUR: i64 = 3600;
const RETRY_SECONDS: [i64; 9] = [5, 300, 1800, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];
const LONGEST_RETRY_AFTER: i64 = 24 * HOUR;
const KEPT_ATTEMPTS: usize = 100;
const GONE: u16 = 410;
/// Too Many Requests, Bad Gateway and Gateway Timeout.
const OVERLOADED: [u16; 3] = [429, 502, 504];

coded_enum!(DeliveryStatus { Pending = 1, Succeeded = 2, Failed = 3 });

record! {
    /// One event on its way to one endpoint. Its times are on the tenant's clock.
    pub Delivery in "webhook_deliveries" {
        id: DeliveryId,
        endpoint_id: EndpointId,
        sequence: i64,
        status: DeliveryStatus,
        /// Failed attempts since it was queued, or queued again.
        failures: i16,
        failing_since: Option<Time>,
        next_attempt_at: Option<Time>,
        finished_at: Option<Time>,
        attempts: Json<Vec<Attempt>>,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub at: Time,
    pub response_status: Option<u16>,
    pub error: Option<String>,
    pub duration_ms: i32,
}

/// What came of one request.
#[derive(Clone, Debug, Default)]
pub struct AttemptResult {
    pub response_status: Option<u16>,
    pub error: Option<String>,
    pub retry_after_seconds: Option<i64>,
    pub duration_ms: i32,
}

impl AttemptResult {
    /// For how many seconds the endpoint must get nothing, if it said that it has too much.
    pub fn pause(&self) -> Option<i64> {
        let is_overloaded =
            |status| OVERLOADED.contains(&status) || status == 503 && self.retry_after_seconds.is_some();
        let seconds = self.retry_after_seconds.unwrap_or(0).clamp(RETRY_SECONDS[0], LONGEST_RETRY_AFTER);
        self.response_status.is_some_and(is_overloaded).then_some(seconds)
    }

    pub fn succeeded(&self) -> bool {
        self.response_status.is_some_and(|status| (200..300).contains(&status))
    }
}

impl Delivery {
    pub fn queued(id: DeliveryId, endpoint_id: EndpointId, sequence: i64, now: Time) -> Self {
        Self {
            id,
            endpoint_id,
            sequence,
            status: DeliveryStatus::Pending,
            failures: 0,
            failing_since: None,
            next_attempt_at: Some(now),
            finished_at: None,
            attempts: Json(Vec::new()),
        }
    }

    /// Adds an attempt that has just ended, and returns why the endpoint must be disabled, if it must.
    /// `jitter`, from 0 to 100, lengthens the wait by as many thousandths.
    pub fn record(
        &mut self,
        outcome: AttemptResult,
        now: Time,
        last_success: Option<Time>,
        jitter: i64,
    ) -> Option<String> {
        let succeeded = outcome.succeeded();
        let AttemptResult { response_status, error, retry_after_seconds, duration_ms } = outcome;
        let at = Time::from_micros(now.micros() - i64::from(duration_ms) * 1000);
        let attempts = &mut self.attempts.0;
        attempts.drain(..attempts.len().saturating_sub(KEPT_ATTEMPTS - 1));
        attempts.push(Attempt { at, response_status, error, duration_ms });
        if succeeded {
            self.finish(DeliveryStatus::Succeeded, now);
            return None;
        }
        let wait = RETRY_SECONDS.get(self.failures as usize).filter(|_| response_status != Some(GONE));
        self.failures += 1;
        let failing_since = *self.failing_since.get_or_insert(at);
        if let Some(seconds) = wait {
            let scheduled = Time::from_micros(now.micros() + seconds * (1000 + jitter) * 1000);
            let asked = now.plus_seconds(retry_after_seconds.unwrap_or(0).clamp(0, LONGEST_RETRY_AFTER));
            self.next_attempt_at = Some(scheduled.max(asked));
            return None;
        }
        self.finish(DeliveryStatus::Failed, now);
        match response_status {
            Some(GONE) => Some("It answered 410 Gone.".into()),
            _ => (last_success < Some(failing_since))
                .then(|| format!("No delivery has succeeded since {failing_since}.")),
        }
    }

    fn finish(&mut self, status: DeliveryStatus, now: Time) {
        (self.status, self.next_attempt_at, self.finished_at) = (status, None, Some(now));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: Time = Time::from_micros(1_000_000_000);

    fn answered(status: u16) -> AttemptResult {
        AttemptResult { response_status: Some(status), ..AttemptResult::default() }
    }

    #[test]
    fn ten_failures_follow_the_schedule_and_disable_only_an_endpoint_with_no_success_meanwhile() {
        for (last_success, disables) in
            [(None, true), (Some(START.plus_seconds(-1)), true), (Some(START.plus_seconds(1)), false)]
        {
            let (mut delivery, mut now, mut waits) =
                (Delivery::queued(DeliveryId::default(), EndpointId::default(), 1, START), START, Vec::new());
            for _ in 0..9 {
                assert_eq!(delivery.record(answered(302), now, last_success, 0), None);
                let next = delivery.next_attempt_at.unwrap();
                waits.push((next.micros() - now.micros()) / 1_000_000);
                now = next;
            }
            assert_eq!(waits, [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400]);
            assert_eq!(delivery.record(answered(500), now, last_success, 0).is_some(), disables);
            assert_eq!((delivery.status, delivery.attempts.len()), (DeliveryStatus::Failed, 10));
        }
    }

    #[test]
    fn retry_after_only_lengthens_the_wait_and_by_a_day_at_most() {
        for (asked, jitter, millis) in [(1, 0, 5000), (1, 100, 5500), (60, 100, 60_000), (i64::MAX, 0, 86_400_000)] {
            let mut delivery = Delivery::queued(DeliveryId::default(), EndpointId::default(), 1, START);
            delivery.record(AttemptResult { retry_after_seconds: Some(asked), ..answered(429) }, START, None, jitter);
            assert_eq!(delivery.next_attempt_at.unwrap().micros() - START.micros(), millis * 1000);
        }
    }
}

use serde::{Deserialize, Serialize};

use super::record;
use crate::value::column::{Json, coded_enum};
use crate::value::{Id, Time};

record! {
    pub Endpoint in "webhook_endpoints" {
        id: Id,
        url: String,
        types: Option<Json<Vec<String>>>,
        wallet_id: Option<Id>,
        start_after: i64,
        enabled: bool,
        enabled_at: Time,
        disabled_reason: Option<String>,
        deleted: bool,
        secret: String,
        previous_secret: Option<String>,
        previous_secret_until: Option<Time>,
    }
}

impl Endpoint {
    /// The secrets that sign a delivery at this time of the tenant's clock.
    pub fn secrets(&self, now: Time) -> impl Iterator<Item = &str> {
        let previous = self.previous_secret.as_deref().filter(|_| Some(now) < self.previous_secret_until);
        [self.secret.as_str()].into_iter().chain(previous)
    }
}

coded_enum!(DeliveryStatus { Pending = 1, Succeeded = 2, Failed = 3 });

record! {
    /// One event on its way to one endpoint. Its times are on the tenant's clock.
    pub Delivery in "webhook_deliveries" {
        id: Id,
        endpoint_id: Id,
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

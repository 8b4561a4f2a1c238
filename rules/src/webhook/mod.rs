//! Webhook endpoints, and the deliveries to them.

mod delivery;
mod endpoint;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::{EndpointId, Snapshot, Time, WalletId};

pub use delivery::*;
pub use endpoint::*;

record! {
    pub Endpoint in "webhook_endpoints" {
        id: EndpointId,
        url: String,
        types: Option<Json<Vec<String>>>,
        wallet_id: Option<WalletId>,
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

impl Snapshot {
    /// Without the URL, which often carries a token, and would reach every other endpoint.
    pub fn endpoint(self, endpoint: &Endpoint) -> Value {
        json!({
            "id": self.id(endpoint.id),
            "types": endpoint.types.as_deref(),
            "walletId": endpoint.wallet_id.map(|id| self.id(id)),
            "enabled": endpoint.enabled,
            "disabledReason": endpoint.disabled_reason,
            "createdAt": endpoint.id.time(),
        })
    }
}

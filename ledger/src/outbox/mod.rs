//! What leaves the ledger: webhook deliveries and reminder mail. The workers write these tables without the tenant's
//! lock, so the write path pays nothing for them.

mod deliveries;
mod delivery_ids;
mod reminders;

pub use deliveries::Outbox;
pub use reminders::DueReminder;

use earmark_rules::TenantId;

use crate::store::sql::{Params, TENANT_NOW};
use crate::{Error, Ledger};

const KEPT: &str = "interval '30 days'";
const PRUNED_AT_ONCE: usize = 5000;

impl Ledger {
    /// Deletes deliveries that finished, and mail that could not be sent, 30 days ago, and those of deleted endpoints.
    pub async fn prune_outbox(&self) -> Result<(), Error> {
        let deleted = "endpoint_id IN (SELECT id FROM webhook_endpoints e WHERE e.tenant_id = $1 AND deleted)";
        // A clock that jumps ahead from here on must not make everything look old.
        let on_time = format!("now() < '{}'", self.trusted_time().await?.plus_seconds(3600));
        let old =
            format!("finished_at < (SELECT {TENANT_NOW} - {KEPT} FROM heads h WHERE h.tenant_id = $1) AND {on_time}");
        for tenant in
            Params::default().values::<TenantId>(&self.reads, "SELECT DISTINCT tenant_id FROM webhook_cursors").await?
        {
            for condition in [deleted, &old] {
                let text = format!(
                    "DELETE FROM webhook_deliveries WHERE tenant_id = $1 AND id = ANY(ARRAY(
                        SELECT id FROM webhook_deliveries WHERE tenant_id = $1 AND {condition} LIMIT {PRUNED_AT_ONCE})) RETURNING 1"
                );
                while Params::of(tenant).rows(&self.reads, &text).await?.len() == PRUNED_AT_ONCE {}
            }
        }
        let text = format!("DELETE FROM reminders WHERE queued_at < now() - {KEPT} AND {on_time} RETURNING 1");
        let reminders = Params::default().rows(&self.reads, text).await?.len();
        if reminders > 0 {
            tracing::warn!(reminders, "reminders were not mailed in 30 days, and are dropped");
        }
        Ok(())
    }
}

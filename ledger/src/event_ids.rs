//! The id that users see for an event.
//!
//! Earlier releases made it from the event's sequence, which a restore or a failover hands out a second time. It is now
//! made from the event's time, like every other id. Receivers remember ids, so an event must never change its own: a
//! tenant's head notes the last event that has the older kind. That is noted only once no process of an earlier release
//! is connected, since such a process would show a newer event under a second id.

use std::sync::Arc;

use earmark_rules::{Event, Id, TenantId};

use crate::read::FullEvent;
use crate::store::connection::RELEASE_LOCK;
use crate::store::pool::Pooled;
use crate::store::sql::Params;
use crate::{Error, Ledger};

/// No sequence reaches this, and every id that is made from a time is above it.
const SEQUENCE_BOUND: i64 = 1 << 50;

/// Where a tenant's events change from the one kind of id to the other.
#[derive(Clone, Copy)]
pub(crate) struct Changeover(Option<i64>);

impl Changeover {
    /// It must be read after the events. Then, if it has not happened yet, it will come after them all.
    pub async fn after(connection: &mut Pooled, tenant: TenantId, events: &[Event]) -> Result<Self, Error> {
        if events.is_empty() {
            return Ok(Self(None));
        }
        let text = "SELECT sequence_ids_through FROM heads WHERE tenant_id = $1";
        Ok(Self(Params::of(tenant).values(connection, text).await?.pop().flatten()))
    }

    /// The number in an event's id.
    pub fn number_of(self, event: &Event) -> Id {
        if self.0.is_some_and(|last| event.sequence > last) { event.id } else { Id(event.sequence) }
    }
}

impl Ledger {
    /// The events whose ids have these numbers.
    pub async fn events_numbered(&self, tenant: TenantId, numbers: &[Id]) -> Result<Vec<Arc<FullEvent>>, Error> {
        let (mut sequences, times): (Vec<_>, Vec<_>) = numbers.iter().map(|id| id.0).partition(|n| *n < SEQUENCE_BOUND);
        if !times.is_empty() {
            // Ids rise with the sequence, so a binary search finds one, and no write pays for another index.
            let mut params = Params::of(tenant);
            let text = format!(
                "WITH RECURSIVE halves (wanted, low, high) AS (
                    SELECT wanted, 1::bigint, last_sequence FROM heads, unnest({}) wanted WHERE tenant_id = $1
                    UNION ALL
                    SELECT wanted, CASE WHEN id < wanted THEN sequence + 1 ELSE low END,
                        CASE WHEN id < wanted THEN high ELSE sequence END
                    FROM halves, LATERAL (SELECT id, sequence FROM events
                        WHERE tenant_id = $1 AND sequence = (low + high) / 2 LIMIT 1) middle
                    WHERE low < high)
                SELECT low FROM halves WHERE low = high",
                params.bind_all(times)
            );
            sequences.extend(params.values::<i64>(&self.reads, text).await?);
        }
        let mut events = self.events_at(tenant, sequences).await?;
        events.retain(|full| numbers.contains(&full.number));
        Ok(events)
    }

    /// Gives each tenant's later events ids that cannot come twice. `false` if that must wait for an earlier release.
    pub async fn change_over_event_ids(&self) -> Result<bool, Error> {
        let text = "SELECT tenant_id FROM heads WHERE sequence_ids_through IS NULL";
        self.change_over(Params::default().values(&self.reads, text).await?).await
    }

    pub(crate) async fn change_over(&self, tenants: Vec<TenantId>) -> Result<bool, Error> {
        if !tenants.is_empty() && self.has_earlier_release_connected().await? {
            return Ok(false);
        }
        for tenant in tenants {
            let text = "UPDATE heads SET sequence_ids_through = last_sequence
                WHERE tenant_id = $1 AND sequence_ids_through IS NULL";
            Params::of(tenant).rows(&self.reads, text).await?;
        }
        Ok(true)
    }

    /// Whether a connection has Earmark's name and lacks the release lock. One that is only starting does not count.
    async fn has_earlier_release_connected(&self) -> Result<bool, Error> {
        let text = format!(
            "SELECT EXISTS (SELECT FROM pg_stat_activity a
                WHERE datname = current_database() AND leader_pid IS NULL AND query <> ''
                    AND application_name IN ('earmark', nullif(current_setting('application_name'), ''))
                    AND strpos(query, '{RELEASE_LOCK}') = 0
                    AND pid NOT IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND classid = {RELEASE_LOCK} AND pid IS NOT NULL))"
        );
        Ok(Params::default().values::<bool>(&self.reads, text).await? == [true])
    }
}

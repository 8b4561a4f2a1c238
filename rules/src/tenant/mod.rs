//! A tenant: its settings, its clock, its API keys, and where its books stand.

mod api_key;
mod calendar;
mod settings;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::{Context, EarlierZone, Id, Snapshot, TenantId, Time};

pub use api_key::*;
pub use calendar::*;
pub use settings::*;

record! {
    /// Where a tenant's books stand. Every write replaces this row, which orders the writes.
    pub Head in "heads" {
        /// Drawn at random by each write, so that a cache is not mistaken for current after a restore or a failover.
        version: i64,
        last_id: Id,
        last_sequence: i64,
        /// Microseconds by which a sandbox's clock is ahead of the database's.
        clock_offset: i64,
        /// The hash of the journal so far.
        hash: [u8; 32],
        /// The database refuses a write by a binary whose last migration is below this.
        oldest_writer: Option<i16>,
    }
}

impl Head {
    pub const EMPTY: Self =
        Self { version: 0, last_id: Id(0), last_sequence: 0, clock_offset: 0, hash: [0; 32], oldest_writer: None };
    /// The migration that brought external ids for each owner, and a reversal's own code and reference.
    pub(crate) const CORRECTED_RULES: i16 = 7;

    /// The tenant's time, which stands still if the database's clock is set back.
    pub fn now(&self, database_clock: Time) -> Time {
        Time::from_micros(database_clock.micros() + self.clock_offset).max(self.last_id.time())
    }
}

impl Context<'_> {
    /// For a change that binaries without this migration would misread. They can then write to this tenant no more.
    pub(crate) fn shut_out_binaries_before(&mut self, migration: i16) {
        self.books.head.oldest_writer = self.books.head.oldest_writer.max(Some(migration));
    }
}

record! {
    pub Tenant in "tenants" {
        id: TenantId,
        name: String,
        sandbox: bool,
        pending_reversals_enabled: bool,
        reversal_window_days: i32,
        reversal_reminder_days: i32,
        default_reservation_seconds: i32,
        max_reservation_seconds: i32,
        notification_email: Option<String>,
        /// Every ledger number up to this one has an asset.
        ledgers_taken: i32,
        /// Null for UTC.
        time_zone: Option<String>,
        closed_before: Option<Time>,
        /// Oldest first. Once it is set it stays so, even if it is empty, so that each later event has it.
        earlier_time_zones: Option<Json<Vec<EarlierZone>>>,
        /// The latest changes of `time_zone`, oldest first.
        zone_changes: Option<Json<Vec<ZoneChange>>>,
    }
}

impl Tenant {
    pub fn with_defaults(id: TenantId, name: &str, sandbox: bool) -> Self {
        Self {
            id,
            name: name.into(),
            sandbox,
            pending_reversals_enabled: true,
            reversal_window_days: 45,
            reversal_reminder_days: 10,
            default_reservation_seconds: 15 * 60,
            max_reservation_seconds: 30 * Time::DAY_SECONDS as i32,
            notification_email: None,
            ledgers_taken: 0,
            time_zone: None,
            closed_before: None,
            earlier_time_zones: None,
            zone_changes: None,
        }
    }
}

impl Snapshot {
    pub fn tenant(self, tenant: &Tenant, now: Time) -> Value {
        let mut data = json!({
            "id": self.id(tenant.id),
            "name": tenant.name,
            "sandbox": tenant.sandbox,
            "now": now,
            "pendingReversalsEnabled": tenant.pending_reversals_enabled,
            "reversalWindowDays": tenant.reversal_window_days,
            "reversalReminderDays": tenant.reversal_reminder_days,
            "defaultReservationSeconds": tenant.default_reservation_seconds,
            "maxReservationSeconds": tenant.max_reservation_seconds,
            "notificationEmail": tenant.notification_email,
        });
        if tenant.time_zone.is_some() || tenant.closed_before.is_some() {
            (data["timeZone"], data["closedBefore"]) = (json!(tenant.zone().name()), json!(tenant.closed_before));
        }
        if tenant.earlier_time_zones.is_some() {
            data["earlierTimeZones"] = json!(tenant.earlier_zones());
        }
        data
    }
}

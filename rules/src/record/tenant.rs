use super::record;
use crate::Refusal;
use crate::value::column::{Json, coded_enum};
use crate::value::{Id, Time};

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
    }
}

impl Head {
    pub const EMPTY: Self = Self { version: 0, last_id: Id(0), last_sequence: 0, clock_offset: 0, hash: [0; 32] };

    /// The tenant's time, which stands still if the database's clock is set back.
    pub fn now(&self, database_clock: Time) -> Time {
        Time::from_micros(database_clock.micros() + self.clock_offset).max(self.last_id.time())
    }
}

record! {
    pub Tenant in "tenants" {
        id: Id,
        name: String,
        sandbox: bool,
        pending_reversals_enabled: bool,
        reversal_window_days: i32,
        reversal_reminder_days: i32,
        default_reservation_seconds: i32,
        max_reservation_seconds: i32,
        notification_email: Option<String>,
    }
}

coded_enum!(Role { Admin = 1, Operator = 2, ReadOnly = 3, Partner = 4 });

record! {
    pub ApiKey in "api_keys" {
        id: Id,
        name: String,
        role: Role,
        partner_id: Option<Id>,
        secret_hash: [u8; 32],
        revoked_at: Option<Time>,
    }
}

record! {
    /// An idempotency key that has been used, and what came of it.
    pub UsedKey in "idempotency_keys" {
        id: [u8; 16],
        fingerprint: i64,
        object_id: Option<Id>,
        refusal: Option<Json<Refusal>>,
    }
}

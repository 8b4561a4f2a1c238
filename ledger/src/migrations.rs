//! Whether this binary may run on a database.

/// The last migration that this binary has. A binary goes by this number, and marks its writes with it.
pub const LATEST: i64 = 8;

#[derive(Debug, PartialEq)]
pub enum Fit {
    Good,
    /// A migration of this binary's has not been applied.
    DatabaseIsOlder,
    /// This migration needs a later binary.
    DatabaseIsNewer(i64),
}

/// Each that was applied, with the oldest binary that may run on it. The first release did not record that.
pub const APPLIED: &str = "SELECT version, coalesce((to_jsonb(m) ->> 'oldest_binary')::bigint, version)
    FROM earmark._sqlx_migrations m WHERE success";

pub fn fit(applied: &[(i64, i64)]) -> Fit {
    match applied.iter().find(|(_, oldest_binary)| *oldest_binary > LATEST) {
        Some((version, _)) => Fit::DatabaseIsNewer(*version),
        None if (1..=LATEST).all(|own| applied.iter().any(|(version, _)| *version == own)) => Fit::Good,
        None => Fit::DatabaseIsOlder,
    }
}

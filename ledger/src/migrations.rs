//! Whether this binary may run on a database.

use earmark_rules::ColumnReader;

use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger};

/// The last migration that this binary has. A binary goes by this number, and marks its writes with it.
pub const LATEST: i64 = 5;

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

impl Ledger {
    /// Why writes would fail now, if they would.
    pub async fn obstacle(&self) -> Result<Option<&'static str>, Error> {
        let text =
            format!("SELECT current_setting('transaction_read_only')::boolean, applied.* FROM ({APPLIED}) applied");
        let mut applied = Vec::new();
        for row in Params::default().rows(&self.reads, text).await? {
            let mut cells = Cells::of(&row);
            if cells.next()? {
                return Ok(Some("the database is read-only"));
            }
            applied.push((cells.next()?, cells.next()?));
        }
        Ok((fit(&applied) != Fit::Good).then_some("the migrations are not this version's"))
    }
}

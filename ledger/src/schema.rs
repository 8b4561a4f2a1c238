//! Whether the database has its whole schema.
//!
//! `pg_restore` makes the tables, fills them, and only then adds their keys, indexes and triggers. Until it has, a row
//! that is absent proves nothing, so a paid idempotency key would be paid again. `migrate` lists these parts in the
//! record of each migration, where a later release can also strike out one that it is about to remove.

use std::fmt;

use sqlx::{AssertSqlSafe, Executor, PgConnection, Row};

use crate::migrations::{APPLIED, Fit, fit};

/// Each part that the schema has, named as `migrate` lists it, and whether it is in force.
pub const PRESENT: &str = "
    SELECT CASE WHEN indisprimary THEN 'primary key' WHEN indisunique THEN 'unique index ' || i.relname
        ELSE 'index ' || i.relname END || ' on ' || t.relname AS part, true AS in_force
    FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_class t ON t.oid = indrelid
    WHERE indisvalid AND t.relnamespace = to_regnamespace('earmark')
    UNION ALL SELECT 'constraint ' || conname || ' on ' || relname, true
    FROM pg_constraint JOIN pg_class t ON t.oid = conrelid
    WHERE contype IN ('c', 'f') AND relnamespace = to_regnamespace('earmark')
    UNION ALL SELECT 'trigger ' || tgname || ' on ' || relname, tgenabled IN ('O', 'A')
    FROM pg_trigger JOIN pg_class t ON t.oid = tgrelid
    WHERE NOT tgisinternal AND relnamespace = to_regnamespace('earmark')";

/// The tables that a subscription of logical replication has not finished copying.
const BEING_COPIED: &str = "SELECT relname::text FROM pg_subscription_rel JOIN pg_class t ON t.oid = srrelid
    WHERE srsubstate NOT IN ('r', 's') AND relnamespace = to_regnamespace('earmark')";

/// The table of migrations is not there, or is an earlier release's.
const UNDEFINED: [&str; 2] = ["42P01", "42703"];

/// What keeps a database from being used.
#[derive(Debug)]
pub enum Shortfall {
    /// It is empty, or its tables are, or it is an earlier release's.
    Unmigrated,
    /// It has a migration that needs a later release, or lacks one of this release's.
    OtherVersion,
    Copying(String),
    /// Never empty.
    Missing(Vec<String>),
}

impl Shortfall {
    /// A restore adds a table's primary key only once the table has all its rows.
    pub fn may_lack_rows(&self) -> bool {
        match self {
            Self::Unmigrated | Self::Copying(_) => true,
            Self::OtherVersion => false,
            Self::Missing(parts) => parts.iter().any(|part| part.starts_with("primary key")),
        }
    }
}

impl fmt::Display for Shortfall {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmigrated => write!(out, "the schema is not whole: it is being restored, or is not migrated"),
            Self::OtherVersion => write!(out, "the migrations are not this version's"),
            Self::Copying(table) => write!(out, "the schema is not whole: replication is still copying {table}"),
            Self::Missing(parts) => {
                write!(out, "the schema is not whole: it lacks the {}", parts[0])?;
                if parts.len() > 1 { write!(out, ", and {} more parts", parts.len() - 1) } else { Ok(()) }
            }
        }
    }
}

/// The parts that the migrations list and that are not there or, with `in_force`, not in force.
fn missing(in_force: bool) -> String {
    format!(
        "SELECT unnest(parts) FROM earmark._sqlx_migrations
        EXCEPT SELECT part FROM ({PRESENT}) present WHERE in_force OR NOT {in_force}"
    )
}

/// The parts that are there and switched off, as a trigger can be, along with those that are missing.
pub async fn not_in_force(connection: &mut PgConnection) -> sqlx::Result<Vec<String>> {
    sqlx::query_scalar(AssertSqlSafe(missing(true) + " ORDER BY 1")).fetch_all(connection).await
}

pub async fn shortfall(connection: &mut PgConnection) -> sqlx::Result<Option<Shortfall>> {
    let text = format!(
        "SELECT EXISTS (SELECT FROM earmark._sqlx_migrations WHERE parts IS NOT NULL), ({BEING_COPIED} LIMIT 1),
            ARRAY({}), array_agg(version), array_agg(oldest_binary) FROM ({APPLIED}) applied (version, oldest_binary)",
        missing(false)
    );
    let row = match connection.fetch_all(AssertSqlSafe(text)).await {
        Err(sqlx::Error::Database(error)) if error.code().is_some_and(|code| UNDEFINED.contains(&&*code)) => {
            return Ok(Some(Shortfall::Unmigrated));
        }
        rows => rows?.pop().ok_or(sqlx::Error::RowNotFound)?,
    };
    if !row.try_get::<bool, _>(0)? {
        return Ok(Some(Shortfall::Unmigrated));
    }
    if let Some(table) = row.try_get(1)? {
        return Ok(Some(Shortfall::Copying(table)));
    }
    let mut parts: Vec<String> = row.try_get(2)?;
    if !parts.is_empty() {
        parts.sort_by_cached_key(|part| (!part.starts_with("primary key"), part.clone()));
        return Ok(Some(Shortfall::Missing(parts)));
    }
    let (versions, oldest_binaries): (Vec<i64>, Vec<i64>) = (row.try_get(3)?, row.try_get(4)?);
    let applied = Vec::from_iter(versions.into_iter().zip(oldest_binaries));
    Ok((fit(&applied) != Fit::Good).then_some(Shortfall::OtherVersion))
}

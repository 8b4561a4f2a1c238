//! From the database's URL to a first connection. No message here shows the URL, which may hold a password.

use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use earmark_ledger::{Address, prepare_any};
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection, Row};
use tokio::time::timeout;

use crate::cli::{Database, filled};

const EXAMPLE: &str = "postgres://user:password@host:5432/earmark";
/// A pooler in session mode may have no second connection to give.
const PROBE_TIMEOUT: Duration = Duration::from_secs(2);
const PREPARE_TIMEOUT: Duration = Duration::from_secs(20);

impl Database {
    pub fn address(&self) -> Result<Address> {
        let Some(url) = filled(self.database_url.clone()).or_else(|| filled(std::env::var("DATABASE_URL").ok())) else {
            bail!(
                "No database is set. Set EARMARK_DATABASE_URL or --database-url, such as to {EXAMPLE}.\n\
                 To try Earmark without a database of your own, run `earmark dev`."
            );
        };
        parse(&url)
    }
}

pub fn parse(url: &str) -> Result<Address> {
    let address: Address = url.parse().map_err(|message: String| anyhow!(message))?;
    address.warnings.iter().for_each(|warning| tracing::warn!("{warning}"));
    Ok(address)
}

pub async fn connect(address: &Address) -> Result<PgConnection> {
    let mut connection = address.connect().await.map_err(|error| {
        let advice = match error.to_string() {
            text if text.contains("certificate") => {
                "Its TLS certificate is not trusted. Check `sslrootcert` and the host's name."
            }
            _ => "Check that it runs, and that EARMARK_DATABASE_URL is right.",
        };
        anyhow!(error).context(format!("The database at {} cannot be reached. {advice}", address.places()))
    })?;
    timeout(PREPARE_TIMEOUT, prepare_any(&mut connection)).await.context("The database does not answer.")??;
    ensure!(
        !matches!(timeout(PROBE_TIMEOUT, shares_sessions(&mut connection, address)).await, Ok(Ok(true))),
        "The database is reached through a pooler in transaction mode, which loses the settings that keep commits durable. \
         Connect directly, or set `pool_mode = session`."
    );
    Ok(connection)
}

/// Whether a setting leaks to another connection, or is lost while that one is in a transaction.
async fn shares_sessions(connection: &mut PgConnection, address: &Address) -> Result<bool> {
    let mark = earmark_rules::Time::on_this_machine().micros().to_string();
    let has_mark = async |connection: &mut PgConnection| {
        let row = connection.fetch_one("SELECT current_setting('earmark.session', true)").await?;
        anyhow::Ok(row.try_get::<Option<&str>, _>(0)? == Some(&mark))
    };
    connection.execute(AssertSqlSafe(format!("SET earmark.session = '{mark}'"))).await?;
    let mut other = address.connect().await?;
    prepare_any(&mut other).await?;
    other.execute("BEGIN").await?;
    let is_shared = has_mark(&mut other).await? || !has_mark(connection).await?;
    other.execute("ROLLBACK").await?;
    other.close().await?;
    Ok(is_shared)
}

//! The database's schema: applying migrations, and checking that this binary may run on it.

mod citus;
mod neighbours;
mod online;
mod parts;

use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use earmark_ledger::migrations::{APPLIED, Fit, LATEST, fit};
use earmark_ledger::{Address, Ledger};
use sqlx::migrate::Migrator;
use sqlx::{Connection, Executor, PgConnection};
use tokio::time::{sleep, timeout};

use crate::cli::Database;
use crate::database;

static MIGRATOR: Migrator = sqlx::migrate!();
/// Those up to this one only ever meet an empty database, and each is one transaction.
const LAST_INITIAL: i64 = 2;
/// For another `migrate`, for a lock, and for one step.
const PATIENCE: Duration = Duration::from_secs(6 * 3600);
const CHECK_TIMEOUT: Duration = Duration::from_secs(20);

/// Returns what was done, in words.
pub async fn run(address: &Address, distribute: bool) -> Result<String> {
    let mut connection = database::connect(address).await?;
    timeout(CHECK_TIMEOUT, prepare(&mut connection)).await.context("The database does not answer.")??;
    take_turn(&mut connection).await?;
    let applied = applied(&mut connection).await?;
    refuse_newer(&applied)?;
    neighbours::check(&mut connection, applied.is_empty()).await?;
    // A later release's migration may have removed some of this one's parts, and that release keeps the list.
    let is_overtaken = applied.iter().any(|(version, _)| *version > LATEST);
    let parts = parts::of_migrations();
    let rebuilds = if is_overtaken { Vec::new() } else { parts::rebuilds(&mut connection, &parts, &applied).await? };
    let pending =
        Vec::from_iter(MIGRATOR.iter().filter(|it| applied.iter().all(|(version, _)| *version != it.version)));
    let apply = async {
        let count = neighbours::migrate_apalis(&mut connection).await? + pending.len();
        connection.execute("CREATE SCHEMA IF NOT EXISTS earmark; SET search_path = earmark").await?;
        if pending.iter().any(|migration| migration.version <= LAST_INITIAL) {
            MIGRATOR.run_to(LAST_INITIAL, &mut connection).await?;
        }
        let later = Vec::from_iter(pending.iter().copied().filter(|migration| migration.version > LAST_INITIAL));
        if !later.is_empty() {
            online::widen_record(&mut connection).await?;
        }
        if !is_overtaken {
            parts::list(&mut connection, &parts).await?;
        }
        parts::rebuild(&mut connection, &rebuilds).await?;
        online::apply(&mut connection, &later, (!applied.is_empty()).then_some(address)).await?;
        // A new table must join the others before anything writes to both.
        let spread = match distribute || citus::is_in_use(&mut connection).await? {
            true => format!(" {} more tables are distributed by tenant.", citus::distribute(&mut connection).await?),
            false => String::new(),
        };
        online::record(&mut connection, &later, &parts).await?;
        Ledger::new(address, 1).change_over_event_ids().await?;
        anyhow::Ok(match count {
            0 => format!("The database is up to date.{spread}"),
            count => format!("The database is up to date, after {count} migrations.{spread}"),
        })
    };
    if distribute {
        citus::require(&mut database::connect(address).await?).await?;
    }
    let failed = "A migration failed, and can be run again. The user must own the database, and the server needs its contrib extensions.";
    let report = timeout(PATIENCE, apply).await.context(failed)?.context(failed)?;
    connection.close().await?;
    Ok(report)
}

async fn prepare(connection: &mut PgConnection) -> Result<()> {
    let about = "SELECT current_setting('server_version_num')::integer, current_setting('server_encoding')";
    let (version, encoding): (i32, String) = sqlx::query_as(about).fetch_one(&mut *connection).await?;
    ensure!(version >= 150_000, "Earmark needs PostgreSQL 15 or later, and this is {}.", version / 10_000);
    ensure!(encoding == "UTF8", "Earmark needs a database in UTF8, and this one is in {encoding}.");
    // With the check, the server gives up a step soon after `migrate` is interrupted.
    let settings = "SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = '30s';
        SET synchronous_commit = on; SET default_transaction_isolation = 'read committed';
        SET client_connection_check_interval = '1s'";
    Ok(connection.execute(settings).await.map(drop)?)
}

/// It polls: a statement that waited would hold a snapshot, for which the other's index would wait in turn.
async fn take_turn(connection: &mut PgConnection) -> Result<()> {
    let (started, mut has_told) = (Instant::now(), false);
    let lock = "SELECT pg_try_advisory_lock(hashtext('earmark.migrate'))";
    while !timeout(CHECK_TIMEOUT, sqlx::query_scalar::<_, bool>(lock).fetch_one(&mut *connection)).await?? {
        ensure!(started.elapsed() < PATIENCE, "Another `earmark migrate` is still running.");
        if !std::mem::replace(&mut has_told, true) {
            tracing::info!("waiting for another `earmark migrate`");
        }
        sleep(Duration::from_millis(100)).await;
    }
    Ok(())
}

/// Fails unless the database answers, and has the migrations that this binary needs and none that shuts it out.
pub async fn open(database: &Database, usual_connections: u32) -> Result<Ledger> {
    let address = database.address()?;
    let mut connection = database::connect(&address).await?;
    let check = async {
        let applied = applied(&mut connection).await?;
        refuse_newer(&applied)?;
        let is_migrated = fit(&applied) == Fit::Good && neighbours::missing_in_apalis(&mut connection).await? == 0;
        ensure!(is_migrated, "The database is not migrated to this version. Run `earmark migrate`.");
        Ok(connection.close().await?)
    };
    timeout(CHECK_TIMEOUT, check).await.context("The database does not answer.")??;
    Ok(Ledger::new(&address, database.database_connections.unwrap_or(usual_connections)))
}

async fn exists(connection: &mut PgConnection, table: &str) -> Result<bool> {
    Ok(sqlx::query_scalar("SELECT to_regclass($1) IS NOT NULL").bind(table).fetch_one(connection).await?)
}

async fn applied(connection: &mut PgConnection) -> Result<Vec<(i64, i64)>> {
    match exists(connection, "earmark._sqlx_migrations").await? {
        true => Ok(sqlx::query_as(APPLIED).fetch_all(connection).await?),
        false => Ok(Vec::new()),
    }
}

fn refuse_newer(applied: &[(i64, i64)]) -> Result<()> {
    if let Fit::DatabaseIsNewer(version) = fit(applied) {
        let own = env!("CARGO_PKG_VERSION");
        bail!(
            "The database is newer than Earmark {own}: its migration {version} needs a later release. Upgrade Earmark."
        );
    }
    Ok(())
}

//! Migrating while processes serve. Each paragraph of a file is a step, which commits by itself and can be run again.

use std::pin::pin;
use std::time::Duration;

use anyhow::{Context, Result};
use earmark_ledger::Address;
use sqlx::migrate::Migration;
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};
use tokio::time::{sleep, timeout};

use super::parts::{self, Part};

/// Writers queue up after a step that waits for a lock, so it soon gives way to them.
const SHORT_WAIT: &str = "SET lock_timeout = '400ms'";
const BETWEEN_TRIES: Duration = Duration::from_secs(1);
const BETWEEN_REPORTS: Duration = Duration::from_secs(3);
const LOCK_NOT_AVAILABLE: &str = "55P03";
const HALF_BUILT: &str = "SELECT indexrelid::regclass::text FROM pg_index JOIN pg_class c ON c.oid = indexrelid
    WHERE NOT indisvalid AND relnamespace = 'earmark'::regnamespace AND strpos($1, 'NOT EXISTS ' || relname) > 0";
const INDEX_PROGRESS: &str = "SELECT phase || coalesce(', ' || 100 * blocks_done / nullif(blocks_total, 0) || '%', '')
    FROM pg_stat_progress_create_index WHERE datname = current_database()";

/// Each step with its first line of SQL.
fn steps(migration: &Migration) -> impl Iterator<Item = (&str, &str)> {
    let paragraphs = migration.sql.as_str().split("\n\n");
    paragraphs.filter_map(|step| Some((step, step.lines().find(|line| !line.starts_with("--") && !line.is_empty())?)))
}

fn oldest_binary(migration: &Migration) -> Result<i64> {
    let stated =
        migration.sql.as_str().lines().next().and_then(|line| line.strip_prefix("-- Oldest binary: ")?.parse().ok());
    stated.with_context(|| format!("migration {} does not state its oldest binary", migration.version))
}

/// With an address it logs its progress.
pub async fn apply(connection: &mut PgConnection, migrations: &[&Migration], watched: Option<&Address>) -> Result<()> {
    let steps = Vec::from_iter(migrations.iter().flat_map(|migration| steps(migration)));
    for (index, (step, first_line)) in steps.iter().enumerate() {
        let place = format!("step {} of {}", index + 1, steps.len());
        if watched.is_some() {
            tracing::info!("{place}: {:.70}", first_line.replace(" IF NOT EXISTS", ""));
        }
        let mut running = pin!(run_step(connection, step));
        let result = loop {
            match (timeout(BETWEEN_REPORTS, &mut running).await, watched) {
                (Ok(result), _) => break result,
                (Err(_), Some(address)) => {
                    let phase = timeout(BETWEEN_REPORTS, index_progress(address)).await.ok().flatten();
                    tracing::info!(
                        "{place}: {}",
                        phase.as_deref().unwrap_or("still working, or waiting for a long transaction to end")
                    );
                }
                (Err(_), None) => {}
            }
        };
        result?;
    }
    Ok(())
}

async fn index_progress(address: &Address) -> Option<String> {
    sqlx::query_scalar(INDEX_PROGRESS).fetch_one(&mut address.connect().await.ok()?).await.ok()
}

pub async fn run_step(connection: &mut PgConnection, step: &str) -> Result<()> {
    // Such a step blocks no writer, however long it waits.
    if step.contains("INDEX CONCURRENTLY") {
        connection.execute("SET lock_timeout = 0").await?;
        for index in sqlx::query_scalar::<_, String>(HALF_BUILT).bind(step).fetch_all(&mut *connection).await? {
            connection.execute(AssertSqlSafe(format!("DROP INDEX CONCURRENTLY {index}"))).await?;
        }
    } else {
        connection.execute(SHORT_WAIT).await?;
    }
    loop {
        match try_step(connection, step).await {
            Err(sqlx::Error::Database(error)) if error.code().is_some_and(|code| code == LOCK_NOT_AVAILABLE) => {
                sleep(BETWEEN_TRIES).await
            }
            result => return Ok(result?),
        }
    }
}

/// Citus passes a message's whole text on to its nodes, which take only one statement. Prepared, any server insists on that.
async fn try_step(connection: &mut PgConnection, step: &str) -> sqlx::Result<()> {
    let prepared = |statement: &str| sqlx::query(AssertSqlSafe(statement)).persistent(false);
    let statements = statements(step);
    if statements.len() == 1 {
        return prepared(step).execute(connection).await.map(drop);
    }
    let mut transaction = connection.begin().await?;
    for statement in statements {
        if let Err(error) = prepared(statement).execute(&mut *transaction).await {
            // At once, so that it holds no lock until the next try.
            return transaction.rollback().await.and(Err(error));
        }
    }
    transaction.commit().await
}

/// A function's body has semicolons of its own, and so is a step by itself.
fn statements(step: &str) -> Vec<&str> {
    if step.contains("$$") { vec![step] } else { step.trim_end().split(";\n").collect() }
}

/// Adds Earmark's own columns to sqlx's record of migrations.
pub async fn widen_record(connection: &mut PgConnection) -> Result<()> {
    let columns = "ADD COLUMN IF NOT EXISTS oldest_binary bigint, ADD COLUMN IF NOT EXISTS parts text[]";
    run_step(connection, &format!("ALTER TABLE _sqlx_migrations {columns}")).await
}

/// All at once and last, since the processes that are running judge by this whether they are still ready.
pub async fn record(connection: &mut PgConnection, migrations: &[&Migration], all_parts: &[Part]) -> Result<()> {
    let mut transaction = connection.begin().await?;
    for migration in migrations {
        let insert = sqlx::query(
            "INSERT INTO _sqlx_migrations (version, description, success, checksum, execution_time, oldest_binary, parts)
            VALUES ($1, $2, true, $3, 0, $4, $5)",
        );
        let insert = insert.bind(migration.version).bind(&*migration.description).bind(&*migration.checksum);
        let insert = insert.bind(oldest_binary(migration)?).bind(parts::labels(all_parts, migration.version));
        insert.execute(&mut *transaction).await?;
    }
    Ok(transaction.commit().await?)
}

//! Leaving alone what other applications have in the database. apalis's schema has one name for all who use it.

use anyhow::{Result, ensure};
use apalis_postgres::PostgresStorage;
use earmark_ledger::Queue;
use sqlx::{AssertSqlSafe, Executor, PgConnection, SqlSafeStr};

use super::exists;

/// apalis makes this function in the first schema of the path, and later drops whichever is in `public`.
const DROPS_A_NEIGHBOURS_FUNCTION: &str = "DROP FUNCTION IF EXISTS public.generate_ulid();";
const PATH: &str =
    "SELECT set_config('search_path', 'apalis, ' || string_agg(extnamespace::regnamespace::text, ', '), false)
    FROM pg_extension WHERE extname IN ('hstore', 'pgcrypto')";

pub async fn missing_in_apalis(connection: &mut PgConnection) -> Result<usize> {
    let applied: Vec<i64> = match exists(connection, "apalis._sqlx_migrations").await? {
        true => {
            sqlx::query_scalar("SELECT version FROM apalis._sqlx_migrations WHERE success")
                .fetch_all(connection)
                .await?
        }
        false => Vec::new(),
    };
    Ok(PostgresStorage::migrations().iter().filter(|migration| !applied.contains(&migration.version)).count())
}

/// Refuses, before anything is changed, what could not be done without touching another application's objects.
pub async fn check(connection: &mut PgConnection, is_first: bool) -> Result<()> {
    const ADVICE: &str = "Nothing was changed. Give Earmark a database of its own.";
    let foreign =
        "SELECT EXISTS (SELECT FROM pg_tables WHERE schemaname = 'earmark' AND tablename <> '_sqlx_migrations')";
    let has_tables: bool = sqlx::query_scalar(foreign).fetch_one(&mut *connection).await?;
    ensure!(!is_first || !has_tables, "The schema `earmark` has tables that are not Earmark's. {ADVICE}");
    if !exists(connection, "apalis.jobs").await? {
        return Ok(());
    }
    let queues = "SELECT job_type FROM apalis.jobs UNION SELECT worker_type FROM apalis.workers";
    let queues: Vec<String> = sqlx::query_scalar(queues).fetch_all(&mut *connection).await?;
    let (same, other): (Vec<_>, Vec<_>) =
        queues.iter().partition(|name| Queue::ALL.iter().any(|own| own.name() == *name));
    ensure!(
        !is_first || same.is_empty(),
        "Another application has the apalis queues {same:?}, as Earmark does. {ADVICE}"
    );
    let is_foreign = !other.is_empty() || !exists(connection, "apalis._sqlx_migrations").await?;
    ensure!(
        !is_foreign || missing_in_apalis(connection).await? == 0,
        "Another application uses the schema `apalis`, in an older version than Earmark needs. {ADVICE}"
    );
    Ok(())
}

/// Returns how many were applied.
pub async fn migrate_apalis(connection: &mut PgConnection) -> Result<usize> {
    let missing = missing_in_apalis(connection).await?;
    if missing > 0 {
        connection.execute("CREATE EXTENSION IF NOT EXISTS hstore; CREATE EXTENSION IF NOT EXISTS pgcrypto").await?;
        connection.execute("CREATE SCHEMA IF NOT EXISTS apalis").await?;
        connection.execute(PATH).await?;
        let mut migrator = PostgresStorage::migrations();
        for migration in migrator.migrations.to_mut() {
            migration.sql =
                AssertSqlSafe(migration.sql.as_str().replace(DROPS_A_NEIGHBOURS_FUNCTION, "")).into_sql_str();
        }
        migrator.set_ignore_missing(true).run(connection).await?;
    }
    Ok(missing)
}

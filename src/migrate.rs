//! The database's schema: applying migrations, checking them, and spreading the tables over Citus.

use anyhow::{Context, Result, ensure};
use apalis_postgres::PostgresStorage;
use earmark_ledger::Ledger;
use sqlx::migrate::Migrator;
use sqlx::postgres::PgConnectOptions;
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};

use crate::cli::Database;
use crate::database;

static MIGRATOR: Migrator = sqlx::migrate!();

/// Returns what was done, in words.
pub async fn run(options: &PgConnectOptions, distribute: bool) -> Result<String> {
    let mut connection = database::connect(options).await?;
    let about = "SELECT current_setting('server_version_num')::integer, current_setting('server_encoding')";
    let (version, encoding): (i32, String) = sqlx::query_as(about).fetch_one(&mut connection).await?;
    ensure!(version >= 150_000, "Earmark needs PostgreSQL 15 or later, and this is {}.", version / 10_000);
    ensure!(encoding == "UTF8", "Earmark needs a database in UTF8, and this one is in {encoding}.");

    connection.execute("SET statement_timeout = 0; SELECT pg_advisory_lock(hashtext('earmark.migrate'))").await?;
    let missing = missing(&mut connection).await?;
    let applied = async {
        // apalis's extensions go to the first schema of the path, where its own connections look for them.
        PostgresStorage::migrations().run(&mut connection).await?;
        connection.execute("CREATE SCHEMA IF NOT EXISTS earmark; SET search_path = earmark").await?;
        anyhow::Ok(MIGRATOR.run(&mut connection).await?)
    };
    applied
        .await
        .context("A migration failed. The user must own the database, and the server needs its contrib extensions.")?;
    let mut report = match missing {
        0 => "The database is up to date.".to_owned(),
        count => format!("The database is up to date, after {count} migrations."),
    };
    if distribute {
        report += &format!(" {} more tables are distributed by tenant.", distribute_tables(&mut connection).await?);
    }
    connection.close().await?;
    Ok(report)
}

/// Fails unless the database answers, and has exactly this binary's migrations.
pub async fn open(database: &Database) -> Result<Ledger> {
    let options = database.options()?;
    let mut connection = database::connect(&options).await?;
    check(&mut connection).await?;
    connection.close().await?;
    Ok(Ledger::new(&options, database.database_connections))
}

pub async fn check(connection: &mut PgConnection) -> Result<()> {
    ensure!(missing(connection).await? == 0, "The database is not migrated to this version. Run `earmark migrate`.");
    Ok(())
}

/// How many migrations have yet to be applied. It refuses a database that has one which this binary does not know.
async fn missing(connection: &mut PgConnection) -> Result<usize> {
    let mut missing = 0;
    for (schema, migrator) in [("apalis", &PostgresStorage::migrations()), ("earmark", &MIGRATOR)] {
        let table = format!("{schema}._sqlx_migrations");
        let exists: bool =
            sqlx::query_scalar("SELECT to_regclass($1) IS NOT NULL").bind(&table).fetch_one(&mut *connection).await?;
        let listed = sqlx::query_scalar(AssertSqlSafe(format!("SELECT version FROM {table} WHERE success")));
        let applied: Vec<i64> = if exists { listed.fetch_all(&mut *connection).await? } else { Vec::new() };
        if let Some(unknown) = applied.iter().find(|version| !migrator.version_exists(**version)) {
            let own = env!("CARGO_PKG_VERSION");
            anyhow::bail!(
                "The database is newer than Earmark {own}: it has migration {unknown} of `{schema}`. Upgrade Earmark."
            );
        }
        missing += migrator.iter().count() - applied.len();
    }
    Ok(missing)
}

/// All tables that have a tenant's id, together, so that one tenant's rows share a node.
async fn distribute_tables(connection: &mut PgConnection) -> Result<usize> {
    let has_citus: bool =
        sqlx::query_scalar("SELECT to_regclass('pg_dist_partition') IS NOT NULL").fetch_one(&mut *connection).await?;
    ensure!(
        has_citus,
        "--distribute needs Citus. Run `CREATE EXTENSION citus` in this database, and add its nodes first."
    );
    let local =
        "SELECT c.relname::text FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attname = 'tenant_id'
        WHERE c.relnamespace = 'earmark'::regnamespace AND c.relkind = 'r'
            AND c.oid NOT IN (SELECT logicalrelid FROM pg_dist_partition WHERE partmethod = 'h')
        ORDER BY c.relname <> 'heads', c.relname";
    let mut transaction = connection.begin().await?;
    let tables: Vec<String> = sqlx::query_scalar(local).fetch_all(&mut *transaction).await?;
    // The triggers only refuse changes to the journal, which is safe on any node.
    transaction
        .execute("SET LOCAL citus.enable_unsafe_triggers = on; SET LOCAL citus.multi_shard_modify_mode = sequential")
        .await?;
    for table in &tables {
        let statement = sqlx::query("SELECT create_distributed_table($1::regclass, 'tenant_id', colocate_with => $2)");
        statement.bind(table).bind(if table == "heads" { "none" } else { "heads" }).execute(&mut *transaction).await?;
    }
    transaction.commit().await?;
    Ok(tables.len())
}

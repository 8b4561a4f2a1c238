//! Spreading the tables over Citus's nodes.

use anyhow::{Result, ensure};
use sqlx::{Connection, Executor, PgConnection};

use super::exists;

const CATALOG: &str = "pg_dist_partition";

pub async fn require(connection: &mut PgConnection) -> Result<()> {
    let advice = "--distribute needs Citus. Run `CREATE EXTENSION citus` in this database, and add its nodes first.";
    ensure!(exists(connection, CATALOG).await?, advice);
    Ok(())
}

pub async fn is_in_use(connection: &mut PgConnection) -> Result<bool> {
    let spread =
        "SELECT EXISTS (SELECT FROM pg_dist_partition WHERE logicalrelid = 'heads'::regclass AND partmethod = 'h')";
    Ok(exists(connection, CATALOG).await? && sqlx::query_scalar(spread).fetch_one(connection).await?)
}

/// All tables that have a tenant's id, together, so that one tenant's rows share a node.
pub async fn distribute(connection: &mut PgConnection) -> Result<usize> {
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

//! Connections, and the settings that each starts with.

use std::time::Duration;

use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, Executor, PgPool};

/// How long a caller waits for a connection before it is told that the database is unavailable.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(2);

/// A stalled process loses a tenant's lock after 5 s, and no commit is acknowledged before it is on disk, whatever
/// the server's default. `public` is where apalis's `hstore` type lives.
const COMMON: &str = "SET search_path = earmark, public; SET jit = off; SET statement_timeout = '20s';
    SET idle_in_transaction_session_timeout = '5s'; SET lock_timeout = '3s';
    SET default_transaction_isolation = 'read committed';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';";

/// Filters differ from call to call, so each read is planned for its own values.
pub(crate) fn for_reads(options: &PgConnectOptions, connections: u32) -> PgPool {
    pool(options, connections, "SET plan_cache_mode = force_custom_plan")
}

/// Every statement of the write path has one right plan, by index, and must keep it however empty the tables were.
pub(crate) fn for_writes(options: &PgConnectOptions, connections: u32) -> PgPool {
    pool(
        options,
        connections,
        "SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_sort = off",
    )
}

fn pool(options: &PgConnectOptions, connections: u32, settings: &'static str) -> PgPool {
    PgPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(ACQUIRE_TIMEOUT)
        .test_before_acquire(false)
        .before_acquire(|connection, state| {
            Box::pin(async move { Ok(state.idle_for < Duration::from_millis(250) || connection.ping().await.is_ok()) })
        })
        .after_connect(move |connection, _| {
            Box::pin(async move { connection.execute(AssertSqlSafe(format!("{COMMON}{settings}"))).await.map(drop) })
        })
        .connect_lazy_with(options.clone().disable_statement_logging())
}

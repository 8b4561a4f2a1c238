//! Connections, and the settings that each starts with.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, Executor, PgConnection, PgPool};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use crate::Error;

/// How long a caller waits for a connection before it is told that the database is unavailable.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(2);
const TRUSTED_WHEN_IDLE_FOR: Duration = Duration::from_millis(250);

/// A stalled process loses a tenant's lock after 5 s, and no commit is acknowledged before it is on disk, whatever
/// the server's default. `public` is where apalis's `hstore` type lives.
const COMMON: &str = "SET search_path = earmark, public; SET jit = off; SET statement_timeout = '20s';
    SET idle_in_transaction_session_timeout = '5s'; SET lock_timeout = '3s';
    SET default_transaction_isolation = 'read committed';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';";

/// Filters differ from call to call, so each read is planned for its own values. A page must come off an index in
/// its order, even where the statistics say that there are few rows to sort.
pub(crate) fn for_reads(options: &PgConnectOptions, connections: u32) -> PgPool {
    pool(options, connections, "SET plan_cache_mode = force_custom_plan; SET enable_sort = off")
}

/// The connections of the write path. sqlx's pool takes turns with its connections, and pings each one that comes
/// back. This hands out the one that was used last, whose server process is still warm, at no cost.
pub(crate) struct WritePool {
    source: PgPool,
    places: Arc<Semaphore>,
    idle: Mutex<Vec<(PgConnection, Instant)>>,
}

impl WritePool {
    pub fn new(options: &PgConnectOptions, connections: u32) -> Self {
        // Every statement here has one right plan, by index, and must keep it however empty the tables were.
        // Citus cannot plan without the tenant's id. Its library is asked for, and not its extension, which may be
        // created while this connection is open.
        let settings = "SELECT set_config('plan_cache_mode', CASE WHEN current_setting('citus.version', true) IS NULL
                THEN 'force_generic_plan' ELSE 'force_custom_plan' END, false);
            SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_sort = off";
        let places = Arc::new(Semaphore::new(connections as usize));
        Self { source: pool(options, connections, settings), places, idle: Mutex::default() }
    }

    pub async fn acquire(self: &Arc<Self>) -> Result<Pooled, Error> {
        let waited = timeout(ACQUIRE_TIMEOUT, async {
            let place = self.places.clone().acquire_owned().await.map_err(|_| sqlx::Error::PoolClosed)?;
            Ok(Pooled { connection: self.warmest().await?, pool: self.clone(), _place: place })
        });
        waited.await.unwrap_or(Err(sqlx::Error::PoolTimedOut)).map_err(Into::into)
    }

    async fn warmest(&self) -> Result<PgConnection, sqlx::Error> {
        while let Some((mut connection, since)) = { self.idle.lock().pop() } {
            if is_alive(&mut connection, since.elapsed()).await {
                return Ok(connection);
            }
        }
        Ok(self.source.acquire().await?.detach())
    }
}

/// Unless it is given back it is closed, because it may be inside a transaction.
pub(crate) struct Pooled {
    connection: PgConnection,
    pool: Arc<WritePool>,
    _place: OwnedSemaphorePermit,
}

impl Deref for Pooled {
    type Target = PgConnection;

    fn deref(&self) -> &PgConnection {
        &self.connection
    }
}

impl DerefMut for Pooled {
    fn deref_mut(&mut self) -> &mut PgConnection {
        &mut self.connection
    }
}

impl Pooled {
    pub fn give_back(self) {
        self.pool.idle.lock().push((self.connection, Instant::now()));
    }
}

async fn is_alive(connection: &mut PgConnection, idle_for: Duration) -> bool {
    idle_for < TRUSTED_WHEN_IDLE_FOR || connection.ping().await.is_ok()
}

fn pool(options: &PgConnectOptions, connections: u32, settings: &'static str) -> PgPool {
    PgPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(ACQUIRE_TIMEOUT)
        .test_before_acquire(false)
        .before_acquire(|connection, state| Box::pin(async move { Ok(is_alive(connection, state.idle_for).await) }))
        .after_connect(move |connection, _| {
            Box::pin(async move { connection.execute(AssertSqlSafe(format!("{COMMON}{settings}"))).await.map(drop) })
        })
        .connect_lazy_with(options.clone().disable_statement_logging())
}

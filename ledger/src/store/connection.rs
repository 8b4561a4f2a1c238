//! A new connection, with every setting that Earmark depends on. None is left to the server, whose own may change.

use std::time::Duration;

use sqlx::{AssertSqlSafe, PgConnection, Row};

use crate::migrations::LATEST;
use crate::{Address, schema};

/// A little more than the server's `statement_timeout`. Past it the connection has gone silent.
pub(crate) const STATEMENT_DEADLINE: Duration = Duration::from_secs(22);

/// Each connection shares an advisory lock with this first key and its binary's number as the second. Those of the
/// releases before migration 6 are known by lacking it.
pub(crate) const RELEASE_LOCK: i32 = 0x4541_524b;

/// A stalled process loses its locks after 5 s, and no commit is acknowledged before it is on disk. apalis names the
/// type `hstore` without its schema.
const COMMON: &str = "SET jit = off; SET statement_timeout = '20s'; SET idle_in_transaction_session_timeout = '5s';
    SET default_transaction_isolation = 'read committed'; SET TimeZone = 'UTC';
    SET standard_conforming_strings = on; SET tcp_user_timeout = '20s';
    SELECT set_config(name, CASE setting WHEN 'off' THEN 'on' ELSE setting END, false)
        FROM (SELECT 'synchronous_commit', current_setting('synchronous_commit')) durability (name, setting);
    SELECT set_config('search_path', concat_ws(', ', 'earmark', string_agg(DISTINCT extnamespace::regnamespace::text, ', ')), false)
        FROM pg_extension WHERE extname = 'hstore'";

/// Citus's library is asked for, and not its extension, which may be created while a connection is open.
const ABOUT: &str =
    "SELECT current_setting('transaction_read_only')::boolean, current_setting('citus.version', true) IS NOT NULL";

/// The server's limits on a whole session or transaction would end `migrate` and `verify`. Each statement has its own.
fn for_any_use() -> String {
    format!(
        "SELECT pg_advisory_lock_shared({RELEASE_LOCK}, {LATEST}); SET idle_session_timeout = 0;
        SELECT set_config('transaction_timeout', '0', false) WHERE current_setting('transaction_timeout', true) IS NOT NULL"
    )
}

/// For a connection that is of no `Use`, since it looks at the schema or changes it.
pub async fn prepare_any(connection: &mut PgConnection) -> sqlx::Result<()> {
    sqlx::Executor::execute(connection, AssertSqlSafe(for_any_use())).await.map(drop)
}

#[derive(Clone, Copy)]
pub enum Use {
    Reads,
    Writes,
    Jobs,
}

pub struct Server {
    pub is_read_only: bool,
    pub has_citus: bool,
}

impl Use {
    fn settings(self) -> &'static str {
        match self {
            // Filters differ from call to call, so each read is planned for its own values. A page must come off an
            // index in its order, even where the statistics say that there are few rows to sort.
            Self::Reads => "SET lock_timeout = '3s'; SET plan_cache_mode = force_custom_plan; SET enable_sort = off; SET enable_incremental_sort = off",
            // Every statement has one right plan, by index, and must keep it however empty the tables were. Citus
            // cannot plan without the tenant's id. A wait for a lock is short, and is tried again.
            Self::Writes => {
                "SET lock_timeout = '250ms'; SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_sort = off; SET enable_incremental_sort = off;
                SELECT set_config('plan_cache_mode', CASE WHEN current_setting('citus.version', true) IS NULL
                    THEN 'force_generic_plan' ELSE 'force_custom_plan' END, false)"
            }
            Self::Jobs => "SET lock_timeout = '3s'",
        }
    }

    /// It refuses a database whose schema is not whole. Reads need only all of its rows.
    pub async fn prepare(self, connection: &mut PgConnection) -> sqlx::Result<Server> {
        let text = AssertSqlSafe(format!("{}; {COMMON}; {}; {ABOUT}", for_any_use(), self.settings()));
        let about = sqlx::Executor::fetch_all(&mut *connection, text).await?.pop().ok_or(sqlx::Error::RowNotFound)?;
        let only_reads = !matches!(self, Self::Writes | Self::Jobs);
        if let Some(shortfall) = schema::shortfall(connection).await?.filter(|it| it.may_lack_rows() || !only_reads) {
            return Err(std::io::Error::other(shortfall.to_string()).into());
        }
        Ok(Server { is_read_only: about.try_get(0)?, has_citus: about.try_get(1)? })
    }

    pub(crate) async fn connect(self, address: &Address) -> sqlx::Result<(PgConnection, Server)> {
        let mut connection = address.connect().await?;
        let server = self.prepare(&mut connection).await?;
        Ok((connection, server))
    }
}

//! Reading where a tenant's books stand.

use std::sync::Arc;
use std::time::Duration;

use earmark_rules::{ColumnReader, Head, Record, TenantId, Time};
use sqlx::postgres::PgRow;

use super::clock::Moment;
use super::fitness::Vitals;
use super::lane::Errand;
use super::pool::{Pool, Pooled};
use super::sql::{Cells, Params};
use crate::Error;

pub(super) struct Standing {
    pub head: Head,
    pub log: Vec<u8>,
    pub clock: Time,
    pub vitals: Vitals,
}

pub(super) struct ReadHead(pub TenantId);

fn select(tenant: &str) -> String {
    format!("SELECT {}, changes FROM heads WHERE tenant_id = {tenant}", Head::COLUMNS.join(", "))
}

fn read(row: &PgRow, asked: Moment, answered: Moment) -> Result<Standing, Error> {
    let mut cells = Cells::of(row);
    let (head, log, vitals) = (Head::read(&mut cells)?, cells.next()?, Vitals::read(&mut cells, asked, answered)?);
    Ok(Standing { head, log, clock: vitals.clock, vitals })
}

async fn fetch(connection: &mut Pooled, params: Params, source: String, count: usize) -> Result<Vec<Standing>, Error> {
    let asked = Moment::now();
    let rows = params.rows(connection, format!("SELECT h.*, {} FROM {source} h", Vitals::COLUMNS)).await?;
    let answered = Moment::now();
    if rows.len() != count {
        return Err(no_head());
    }
    rows.iter().map(|row| read(row, asked, answered)).collect()
}

fn no_head() -> Error {
    Error::Internal("a tenant has no head".into())
}

/// Until the connection's transaction ends.
pub(super) async fn lock(connection: &mut Pooled, tenant: TenantId) -> Result<Standing, Error> {
    fetch(connection, Params::of(tenant), format!("({} FOR UPDATE)", select("$1")), 1).await?.pop().ok_or_else(no_head)
}

/// No timeout of the server's ends a statement whose client has stopped reading or sending. Its work was not committed,
/// so nothing is lost.
pub(super) async fn cut_off_stalled_holder(pool: &Arc<Pool>, tenant: TenantId, stalled_for: Duration) {
    let text = format!(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE backend_xid = (SELECT xmax FROM heads WHERE tenant_id = $1) AND usename = current_user
            AND state = 'active' AND wait_event_type = 'Client' AND query_start < now() - interval '{} seconds'",
        stalled_for.as_secs()
    );
    // There the lock is on another node, and `tcp_user_timeout` has to do.
    if !pool.has_citus() && Params::of(tenant).values::<bool>(pool, text).await.is_ok_and(|ended| ended == [true]) {
        tracing::warn!("a process had stalled with a tenant's lock, and its connection was ended");
    }
}

impl Errand for ReadHead {
    type Answer = Standing;

    fn rows(&self) -> usize {
        1
    }

    async fn run(connection: &mut Pooled, errands: &[Self]) -> Result<Vec<Standing>, Error> {
        let mut params = Params::default();
        let source = match errands {
            [Self(only)] => format!("({})", select(&params.bind(only).to_string())),
            // The limit keeps it a loop over the tenants, in their order.
            _ => format!(
                "unnest({}) tenant, LATERAL ({} LIMIT 1)",
                params.bind_all(errands.iter().map(|it| it.0)),
                select("tenant")
            ),
        };
        fetch(connection, params, source, errands.len()).await
    }
}

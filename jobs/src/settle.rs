//! The two jobs that change the books, each in bounded, committed steps.

use std::time::{Duration, Instant};

use earmark_ledger::Error;
use earmark_rules::TenantId;

use crate::Context;

/// After this a job gives way to other tenants', and the sweep queues it again.
const TURN: Duration = Duration::from_secs(2);

/// Expires holds and lots, and reminds of and fails reversals. It is one job because they must apply in time order.
pub async fn deadlines(context: &Context, tenant: TenantId) -> Result<(), Error> {
    let started = Instant::now();
    while context.ledger.settle_deadlines(tenant).await? && may_go_on(context, started) {}
    Ok(())
}

/// Releases the pending reversals that are covered.
pub async fn reversals(context: &Context, tenant: TenantId) -> Result<(), Error> {
    let started = Instant::now();
    while context.ledger.release_reversals(tenant).await? && may_go_on(context, started) {}
    Ok(())
}

fn may_go_on(context: &Context, started: Instant) -> bool {
    started.elapsed() < TURN && !context.stopping.is_cancelled()
}

//! The two jobs that change the books, each in bounded, committed steps.

use std::time::{Duration, Instant};
use tokio::time::timeout;

use earmark_ledger::Error;
use earmark_rules::TenantId;

use crate::Context;

/// After this a job gives way to other tenants', and the sweep queues it again.
const TURN: Duration = Duration::from_secs(2);
const SHARED_TURN: Duration = Duration::from_millis(100);

/// Expires holds and lots, and reminds of and fails reversals. It is one job because they must apply in time order.
pub async fn deadlines(context: &Context, tenant: TenantId) -> Result<(), Error> {
    if tenant == TenantId::default() {
        // A tenant that takes longer goes on by itself, and soon gets a job of its own.
        return timeout(SHARED_TURN, context.ledger.settle_recent_deadlines()).await.unwrap_or(Ok(()));
    }
    context.ledger.settle_deadlines(tenant, one_turn(context)).await.map(drop)
}

/// Releases the pending reversals that are covered.
pub async fn reversals(context: &Context, tenant: TenantId) -> Result<(), Error> {
    context.ledger.release_reversals(tenant, one_turn(context)).await.map(drop)
}

fn one_turn(context: &Context) -> impl Fn() -> bool {
    let started = Instant::now();
    move || started.elapsed() < TURN && !context.stopping.is_cancelled()
}

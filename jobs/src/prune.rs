//! Deleting what is finished. apalis never does.

use earmark_ledger::{Error, Ledger};

const JOBS: &str = "DELETE FROM apalis.jobs WHERE coalesce(done_at, run_at) < now() - interval '1 minute'
    AND (status IN ('Done', 'Killed') OR status = 'Failed' AND attempts >= max_attempts)";
/// After the jobs, which refer to them.
const WORKERS: &str = "DELETE FROM apalis.workers w WHERE last_seen < now() - interval '1 hour'
    AND NOT EXISTS (SELECT FROM apalis.jobs j WHERE j.lock_by = w.id)";

pub async fn run(ledger: &Ledger) -> Result<(), Error> {
    for statement in [JOBS, WORKERS] {
        sqlx::query(statement).execute(ledger.pool()).await?;
    }
    ledger.prune_outbox().await
}

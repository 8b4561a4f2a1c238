//! The apalis jobs that wake a worker.
//!
//! The ledger's tables say what is due. A job only names where to look, so it is safe to run twice, late or never.

use std::time::{Duration, SystemTime};

use apalis::prelude::TaskBuilder;
use earmark_rules::{Changes, ColumnReader, EndpointId, Row, TenantId};
use serde::{Deserialize, Serialize};

use super::pool::Pooled;
use super::sql::{Cells, Params};
use crate::{Error, Ledger};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Queue {
    SettleDeadlines,
    RetryReversals,
    DeliverWebhooks,
    SendEmail,
    Prune,
}

impl Queue {
    pub const ALL: [Self; 5] =
        [Self::SettleDeadlines, Self::RetryReversals, Self::DeliverWebhooks, Self::SendEmail, Self::Prune];

    /// Stored with each job.
    pub fn name(self) -> &'static str {
        match self {
            Self::SettleDeadlines => "settle_deadlines",
            Self::RetryReversals => "retry_reversals",
            Self::DeliverWebhooks => "deliver_webhooks",
            Self::SendEmail => "send_email",
            Self::Prune => "prune",
        }
    }
}

/// A job's payload. An id that its queue has no use for is 0, and so is the tenant of a job for all tenants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    pub tenant: TenantId,
    pub endpoint: EndpointId,
}

impl Job {
    pub fn payload(self) -> Vec<u8> {
        serde_json::to_vec(&self).unwrap_or_default()
    }
}

/// The jobs that must be committed with these changes.
pub(super) fn woken_by(changes: &Changes) -> Vec<(Queue, Job)> {
    let covered = |row: Option<&Row>| matches!(row, Some(Row::Account(account)) if account.reversal_covered);
    let wake_ups = [
        (
            Queue::RetryReversals,
            changes.rows.iter().any(|(before, after)| covered(Some(after)) && !covered(before.as_ref())),
        ),
        (Queue::SettleDeadlines, changes.head.clock_offset != changes.head_before.clock_offset),
    ];
    let job = Job { tenant: changes.tenant, ..Job::default() };
    wake_ups.into_iter().filter_map(|(queue, woken)| woken.then_some((queue, job))).collect()
}

pub(super) async fn push(connection: &mut Pooled, jobs: &[(Queue, Job)]) -> Result<(), Error> {
    // apalis takes the time from this machine, and compares it with the database's, which may be behind.
    let long_due = SystemTime::now() - Duration::from_secs(3600);
    for queue in Queue::ALL {
        let task =
            |(_, job): &(Queue, Job)| TaskBuilder::new(job.payload()).run_at_time(long_due).max_attempts(3).build();
        let tasks = Vec::from_iter(jobs.iter().filter(|(on, _)| *on == queue).map(task));
        if !tasks.is_empty() {
            let (connection, state) = connection.parts();
            state.watch(apalis_postgres::queries::push_tasks(connection, queue.name(), tasks)).await?;
        }
    }
    Ok(())
}

impl Ledger {
    /// Queues those of the jobs that are not waiting or running already.
    pub async fn enqueue(&self, mut jobs: Vec<(Queue, Job)>) -> Result<(), Error> {
        let mut connection = self.writes.acquire().await?;
        connection.begin().await?;
        let lock = "SELECT pg_try_advisory_xact_lock(hashtext('earmark.enqueue'))";
        if Params::default().values::<bool>(&mut connection, lock).await? == [true] {
            let text = "SELECT job_type, job FROM apalis.jobs WHERE job_type = ANY($1) AND status IN ('Pending', 'Queued', 'Running')";
            let mut open = foldhash::HashSet::<(String, Vec<u8>)>::default();
            for row in own_queues().rows(&mut connection, text).await? {
                let mut cells = Cells::of(&row);
                open.insert((cells.next()?, cells.next()?));
            }
            jobs.retain(|(queue, job)| !open.contains(&(queue.name().into(), job.payload())));
            push(&mut connection, &jobs).await?;
        }
        connection.commit().await
    }

    /// Deletes finished jobs and workers that are gone, which apalis never does. Other applications' stay.
    pub async fn prune_jobs(&self) -> Result<(), Error> {
        let jobs = "DELETE FROM apalis.jobs WHERE job_type = ANY($1) AND coalesce(done_at, run_at) < now() - interval '1 minute'
            AND (status IN ('Done', 'Killed') OR status = 'Failed' AND attempts >= max_attempts)";
        let workers =
            "DELETE FROM apalis.workers w WHERE worker_type = ANY($1) AND last_seen < now() - interval '1 hour'
            AND NOT EXISTS (SELECT FROM apalis.jobs j WHERE j.lock_by = w.id)";
        own_queues().rows(&self.reads, jobs).await?;
        own_queues().rows(&self.reads, workers).await.map(drop)
    }
}

/// With their names as `$1`.
fn own_queues() -> Params {
    let mut params = Params::default();
    params.bind_all(Queue::ALL.map(|queue| queue.name().to_owned()));
    params
}

//! What is due, and the apalis jobs that wake a worker for it.
//!
//! The ledger's tables say what is due. A job only names where to look, so it is safe to run twice, late or never.

use std::time::{Duration, SystemTime};

use apalis::prelude::TaskBuilder;
use earmark_rules::{AccountId, Changes, ColumnReader, EndpointId, Request, Row, TenantId};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;

use super::sql::{Cells, Params, TENANT_NOW};
use crate::{Error, Ledger};

/// As many as one step gets through, if each has one deadline.
const ACCOUNTS_PER_STEP: i64 = 500;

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

/// A job's payload. An id that its queue has no use for is 0.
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

pub(super) async fn push(connection: &mut PgConnection, jobs: &[(Queue, Job)]) -> Result<(), Error> {
    // apalis takes the time from this machine, and compares it with the database's, which may be behind.
    let long_due = SystemTime::now() - Duration::from_secs(3600);
    for queue in Queue::ALL {
        let task =
            |(_, job): &(Queue, Job)| TaskBuilder::new(job.payload()).run_at_time(long_due).max_attempts(3).build();
        let tasks = Vec::from_iter(jobs.iter().filter(|(on, _)| *on == queue).map(task));
        if !tasks.is_empty() {
            apalis_postgres::queries::push_tasks(connection, queue.name(), tasks).await?;
        }
    }
    Ok(())
}

impl Ledger {
    /// The jobs that have work to do, in all tenants.
    pub async fn due_jobs(&self, with_mail: bool) -> Result<Vec<(Queue, Job)>, Error> {
        // Not a plain `false`, which Citus cannot plan.
        let mailed_until = if with_mail { "now()" } else { "'-infinity'" };
        // Mail waits until reminders have stopped coming, for a minute at most, so that they share one.
        let tenants = format!(
            "SELECT h.tenant_id, overdue, covered, mail FROM heads h,
                LATERAL (SELECT coalesce(min(due_at) <= {TENANT_NOW}, false) FROM accounts a
                    WHERE a.tenant_id = h.tenant_id) due (overdue),
                LATERAL (SELECT min(id) IS NOT NULL FROM accounts a
                    WHERE a.tenant_id = h.tenant_id AND reversal_covered) waiting (covered),
                LATERAL (SELECT coalesce(max(retry_at) < now() - interval '1 second' OR min(retry_at) < now() - interval '1 minute', false)
                    FROM reminders m WHERE m.tenant_id = h.tenant_id AND retry_at <= {mailed_until}) queued (mail)
            WHERE overdue OR covered OR mail"
        );
        let endpoints = format!(
            "SELECT e.tenant_id, e.id FROM webhook_endpoints e JOIN heads h ON h.tenant_id = e.tenant_id
            LEFT JOIN webhook_cursors c ON c.tenant_id = e.tenant_id AND c.endpoint_id = e.id
            WHERE e.enabled AND (c.sequence IS NULL OR c.leased_until < now() AND (
                c.sequence < h.last_sequence OR c.enabled_at <> e.enabled_at OR {TENANT_NOW} >= (
                    SELECT min(next_attempt_at) FROM webhook_deliveries d
                    WHERE d.tenant_id = e.tenant_id AND d.endpoint_id = e.id AND status = 1)))"
        );
        let mut pooled = self.queues.pool.acquire().await?;
        let mut jobs = Vec::new();
        for row in Params::default().rows(&mut *pooled, tenants).await? {
            let mut cells = Cells::of(&row);
            let job = Job { tenant: cells.next()?, ..Job::default() };
            for queue in [Queue::SettleDeadlines, Queue::RetryReversals, Queue::SendEmail] {
                jobs.extend(cells.next::<bool>()?.then_some((queue, job)));
            }
        }
        for row in Params::default().rows(&mut *pooled, endpoints).await? {
            let mut cells = Cells::of(&row);
            jobs.push((Queue::DeliverWebhooks, Job { tenant: cells.next()?, endpoint: cells.next()? }));
        }
        pooled.give_back();
        Ok(jobs)
    }

    /// Queues those of the jobs that are not waiting or running already.
    pub async fn enqueue(&self, mut jobs: Vec<(Queue, Job)>) -> Result<(), Error> {
        let mut transaction = self.reads.begin().await?;
        let lock = "SELECT pg_try_advisory_xact_lock(hashtext('earmark.enqueue'))";
        if sqlx::query_scalar(lock).fetch_one(&mut *transaction).await? {
            let open = "SELECT job_type, job FROM apalis.jobs WHERE status IN ('Pending', 'Queued', 'Running')";
            let open = foldhash::HashSet::<(String, Vec<u8>)>::from_iter(
                sqlx::query_as(open).fetch_all(&mut *transaction).await?,
            );
            jobs.retain(|(queue, job)| !open.contains(&(queue.name().into(), job.payload())));
            push(&mut transaction, &jobs).await?;
        }
        Ok(transaction.commit().await?)
    }

    /// Settles one bounded step of a tenant's overdue deadlines, and says whether there were any.
    pub async fn settle_deadlines(&self, tenant: TenantId) -> Result<bool, Error> {
        let now = format!("(SELECT {TENANT_NOW} FROM heads h WHERE h.tenant_id = $1)");
        self.settle_accounts(tenant, &format!("due_at <= {now} ORDER BY due_at")).await
    }

    /// Releases one bounded step of a tenant's covered reversals, and says whether there were any.
    pub async fn release_reversals(&self, tenant: TenantId) -> Result<bool, Error> {
        self.settle_accounts(tenant, "reversal_covered").await
    }

    async fn settle_accounts(&self, tenant: TenantId, condition: &str) -> Result<bool, Error> {
        let text = format!("SELECT id FROM accounts WHERE tenant_id = $1 AND {condition} LIMIT {ACCOUNTS_PER_STEP}");
        let mut pooled = self.queues.pool.acquire().await?;
        let accounts: Vec<AccountId> = Params::of(tenant).values(&mut *pooled, text).await?;
        pooled.give_back();
        if accounts.is_empty() {
            return Ok(false);
        }
        let result = self.execute(tenant, Request::settle(accounts.clone())).await;
        if let Err(Error::Internal(_)) = result {
            // One account that cannot be settled must not hold up the others.
            for account in accounts {
                let _ = self.execute(tenant, Request::settle(vec![account])).await;
            }
        }
        result.map(|_| true)
    }
}

//! Finding what is due, and having it settled.

use std::collections::BTreeMap;
use std::time::Duration;

use earmark_rules::{AccountId, ColumnReader, Request, TenantId, Time};
use futures_util::future::join_all;

use super::jobs::{Job, Queue};
use super::sql::{Cells, Params, TENANT_NOW};
use crate::{Error, Ledger};

/// As many as one step gets through, if each has one deadline.
const ACCOUNTS_PER_STEP: usize = 500;
/// A tenant whose deadlines are this late gets a job of its own.
const LATE: &str = "interval '500 milliseconds'";

impl Ledger {
    /// The events of all tenants together. Its rise tells how busy they are.
    pub async fn events_written(&self) -> Result<i64, Error> {
        let text = "SELECT coalesce(sum(last_sequence), 0)::bigint FROM heads";
        Ok(Params::default().values(&self.writes, text).await?.pop().unwrap_or_default())
    }

    /// The jobs that have work to do, in all tenants. Deadlines are left to gather until one is `gather_for` old.
    pub async fn due_jobs(&self, with_mail: bool, gather_for: Duration) -> Result<Vec<(Queue, Job)>, Error> {
        // Not a plain `false`, which Citus cannot plan.
        let mailed_until = if with_mail { "now()" } else { "'-infinity'" };
        let gather_ms = gather_for.as_millis();
        // Mail waits until reminders have stopped coming, for a minute at most, so that they share one.
        let tenants = format!(
            "SELECT h.tenant_id, overdue, covered, mail, late, gathered FROM heads h,
                LATERAL (SELECT coalesce(min(due_at) <= {TENANT_NOW}, false), coalesce(min(due_at) <= {TENANT_NOW} - {LATE}, false),
                    coalesce(min(due_at) <= {TENANT_NOW} - interval '{gather_ms} milliseconds', false)
                    FROM accounts a WHERE a.tenant_id = h.tenant_id) due (overdue, late, gathered),
                LATERAL (SELECT min(id) IS NOT NULL FROM accounts a
                    WHERE a.tenant_id = h.tenant_id AND reversal_covered) waiting (covered),
                LATERAL (SELECT coalesce(max(retry_at) < now() - interval '1 second' OR min(retry_at) < now() - interval '1 minute', false)
                    FROM reminders m WHERE m.tenant_id = h.tenant_id AND retry_at <= {mailed_until}) queued (mail)
            WHERE overdue OR covered OR mail"
        );
        let endpoints = format!(
            "SELECT e.tenant_id, e.id FROM webhook_endpoints e JOIN heads h ON h.tenant_id = e.tenant_id
            LEFT JOIN webhook_cursors c ON c.tenant_id = e.tenant_id AND c.endpoint_id = e.id
            WHERE e.enabled AND (c.sequence IS NULL OR c.leased_until < now()
                AND (c.paused_until IS NULL OR c.paused_until <= {TENANT_NOW} OR c.enabled_at <> e.enabled_at) AND (
                c.sequence < h.last_sequence OR c.enabled_at <> e.enabled_at OR {TENANT_NOW} >= (
                    SELECT min(next_attempt_at) FROM webhook_deliveries d
                    WHERE d.tenant_id = e.tenant_id AND d.endpoint_id = e.id AND status = 1)))"
        );
        let (mut pooled, mut jobs, mut recent) = (self.writes.acquire().await?, Vec::new(), Vec::new());
        for row in Params::default().rows(&mut pooled, tenants).await? {
            let mut cells = Cells::of(&row);
            let job = Job { tenant: cells.next()?, ..Job::default() };
            let [overdue, covered, mail, late, gathered]: [bool; 5] =
                [cells.next()?, cells.next()?, cells.next()?, cells.next()?, cells.next()?];
            for (is_due, queue) in
                [(late, Queue::SettleDeadlines), (covered, Queue::RetryReversals), (mail, Queue::SendEmail)]
            {
                jobs.extend(is_due.then_some((queue, job)));
            }
            recent.extend((overdue && !late).then_some((job, gathered)));
        }
        if recent.len() > 1 && !self.writes.has_citus() {
            recent = vec![(Job::default(), recent.iter().any(|(_, gathered)| *gathered))];
        }
        jobs.extend(recent.into_iter().filter(|(_, gathered)| *gathered).map(|(job, _)| (Queue::SettleDeadlines, job)));
        for row in Params::default().rows(&mut pooled, endpoints).await? {
            let mut cells = Cells::of(&row);
            jobs.push((Queue::DeliverWebhooks, Job { tenant: cells.next()?, endpoint: cells.next()? }));
        }
        let locked_out = self.queues.lanes.locked_out.borrow();
        jobs.retain(|(queue, job)| {
            !matches!(queue, Queue::SettleDeadlines | Queue::RetryReversals) || !locked_out.contains(&job.tenant)
        });
        Ok(jobs)
    }

    /// Settles a tenant's deadlines, step by step, until those that were overdue at the start are done.
    /// `false` if it stopped before that.
    pub async fn settle_deadlines(&self, tenant: TenantId, may_go_on: impl Fn() -> bool) -> Result<bool, Error> {
        let text = format!(
            "SELECT id, due_at, now FROM (SELECT {TENANT_NOW} FROM heads h WHERE tenant_id = $1 OFFSET 0) clock (now), LATERAL (
                SELECT id, due_at FROM accounts WHERE tenant_id = $1 AND due_at <= now ORDER BY due_at LIMIT {ACCOUNTS_PER_STEP}) due"
        );
        let mut start = None;
        while may_go_on() && !self.is_locked_out(tenant) {
            let rows = Params::of(tenant).rows(&self.writes, &text).await?;
            let Some(mut first) = rows.first().map(Cells::of) else { return Ok(true) };
            let (_, earliest, now): (AccountId, Time, Time) = (first.next()?, first.next()?, first.next()?);
            if earliest > *start.get_or_insert(now) {
                return Ok(true);
            }
            self.settle(tenant, rows.iter().map(|row| Cells::of(row).next()).collect::<Result<_, _>>()?).await?;
        }
        Ok(false)
    }

    /// One step for each tenant whose deadlines have just passed. They share their statements.
    pub async fn settle_recent_deadlines(&self) -> Result<(), Error> {
        let text = format!(
            "SELECT h.tenant_id, id, due_at <= {TENANT_NOW} - {LATE} FROM heads h, LATERAL (SELECT id, due_at FROM accounts a
                WHERE a.tenant_id = h.tenant_id AND due_at <= {TENANT_NOW} ORDER BY due_at LIMIT {ACCOUNTS_PER_STEP}) due"
        );
        let mut tenants = BTreeMap::<TenantId, (Vec<AccountId>, bool)>::new();
        for row in Params::default().rows(&self.writes, text).await? {
            let mut cells = Cells::of(&row);
            let (accounts, is_late) = tenants.entry(cells.next()?).or_default();
            accounts.push(cells.next()?);
            *is_late |= cells.next::<bool>()?;
        }
        tenants.retain(|tenant, (_, is_late)| !*is_late && !self.is_locked_out(*tenant));
        join_all(tenants.into_iter().map(|(tenant, (accounts, _))| self.settle(tenant, accounts)))
            .await
            .into_iter()
            .collect()
    }

    /// Releases a tenant's covered reversals, step by step. `false` if it stopped before the last.
    pub async fn release_reversals(&self, tenant: TenantId, may_go_on: impl Fn() -> bool) -> Result<bool, Error> {
        let text =
            format!("SELECT id FROM accounts WHERE tenant_id = $1 AND reversal_covered LIMIT {ACCOUNTS_PER_STEP}");
        while may_go_on() && !self.is_locked_out(tenant) {
            let accounts = Params::of(tenant).values(&self.writes, &text).await?;
            if accounts.is_empty() {
                return Ok(true);
            }
            self.settle(tenant, accounts).await?;
        }
        Ok(false)
    }

    fn is_locked_out(&self, tenant: TenantId) -> bool {
        self.queues.lanes.locked_out.borrow().contains(&tenant)
    }

    /// A step that has to wait for its tenant's lock does so by itself, and leaves the job's place to other tenants.
    async fn settle(&self, tenant: TenantId, accounts: Vec<AccountId>) -> Result<(), Error> {
        let mut locked_out = self.queues.lanes.locked_out.subscribe();
        let result = tokio::select! {
            result = self.execute(tenant, Request::settle(accounts.clone())) => result,
            _ = locked_out.wait_for(|tenants| tenants.contains(&tenant)) => return Ok(()),
        };
        if let Err(Error::Internal(_)) = result {
            // One account that cannot be settled must not hold up the others.
            for account in accounts {
                let _ = self.execute(tenant, Request::settle(vec![account])).await;
            }
        }
        result.map(drop)
    }
}

//! An endpoint's cursor in the events, and its deliveries.

use std::sync::Arc;

use earmark_rules::{
    AttemptResult, ColumnReader, Delivery, DeliveryId, DisableEndpoint, Endpoint, EndpointId, EventKinds, Key, Record,
    Request, Row, TenantId, Time,
};
use foldhash::HashMap;

use crate::read::event_walks::{Order, matching};
use crate::read::{EventFilter, FullEvent};
use crate::store::sql::{Cells, Params, select};
use crate::store::write;
use crate::{Error, Ledger, PageSize};

/// A worker renews it at each round, so another takes over this long after it dies.
const LEASE: &str = "interval '5 seconds'";
const LARGEST_FETCH: usize = 256;
const THIS_CURSOR: &str = "tenant_id = $1 AND endpoint_id = $2";

/// One worker's turn at one endpoint. The lease bounds the requests to it; a delivery that is sent twice does no harm.
pub struct Outbox {
    ledger: Ledger,
    tenant: TenantId,
    lease: i64,
    pub endpoint: Arc<Endpoint>,
    /// The tenant's clock at the last renewal.
    pub now: Time,
    last_sequence: i64,
    cursor: i64,
    page_size: PageSize,
    last_success: Option<Time>,
    /// It stays set until a delivery succeeds.
    pub paused_until: Option<Time>,
}

impl Outbox {
    /// `None` if the endpoint is disabled, or another worker has it.
    pub async fn open(ledger: &Ledger, tenant: TenantId, endpoint_id: EndpointId) -> Result<Option<Self>, Error> {
        let Some(endpoint) = ledger.enabled_endpoint(tenant, endpoint_id).await? else { return Ok(None) };
        let clock = ledger.trusted_clock(tenant).await?;
        let (now, last_sequence) = (clock.now, clock.last_sequence);
        let mut outbox = Self {
            ledger: ledger.clone(),
            tenant,
            lease: rand::random(),
            endpoint,
            now,
            last_sequence,
            cursor: 0,
            page_size: PageSize::up_to(LARGEST_FETCH),
            last_success: None,
            paused_until: None,
        };
        let mut params = outbox.params();
        let text = format!(
            "INSERT INTO webhook_cursors AS c VALUES ($1, $2, {}, {}, NULL, {}, now() + {LEASE})
            ON CONFLICT (tenant_id, endpoint_id) DO UPDATE SET lease = excluded.lease, leased_until = excluded.leased_until
            WHERE excluded.leased_until - c.leased_until > {LEASE} RETURNING sequence, last_success_at, paused_until, enabled_at",
            params.bind(&outbox.endpoint.start_after),
            params.bind(&outbox.endpoint.enabled_at),
            params.bind(&outbox.lease),
        );
        let Some(row) = params.rows(&ledger.reads, text).await?.pop() else { return Ok(None) };
        let mut cells = Cells::of(&row);
        (outbox.cursor, outbox.last_success, outbox.paused_until) = (cells.next()?, cells.next()?, cells.next()?);
        let last_enabled_at: Time = cells.next()?;
        if last_enabled_at != outbox.endpoint.enabled_at {
            outbox.paused_until = None;
            outbox.catch_up(last_enabled_at).await?;
        }
        Ok(Some(outbox))
    }

    fn params(&self) -> Params {
        let mut params = Params::of(self.tenant);
        params.bind(&self.endpoint.id);
        params
    }

    /// An endpoint that is enabled again gets, at once, what was waiting and what failed when it was last enabled.
    async fn catch_up(&self, since: Time) -> Result<(), Error> {
        let mut params = self.params();
        let text = format!(
            "WITH noted AS (UPDATE webhook_cursors SET enabled_at = {}, paused_until = NULL WHERE {THIS_CURSOR})
            UPDATE webhook_deliveries SET {} WHERE {THIS_CURSOR} AND status <> 2 AND (status = 1 OR finished_at >= {})",
            params.bind(&self.endpoint.enabled_at),
            queued_again(params.bind(&self.now)),
            params.bind(&since),
        );
        params.rows(&self.ledger.reads, text).await.map(drop)
    }

    /// Extends the lease and reads the endpoint and the clock again. `false` means that this turn is over.
    pub async fn renew(&mut self) -> Result<bool, Error> {
        let clock = self.ledger.trusted_clock(self.tenant).await?;
        (self.now, self.last_sequence) = (clock.now, clock.last_sequence);
        match self.ledger.enabled_endpoint(self.tenant, self.endpoint.id).await? {
            Some(endpoint) if endpoint.enabled_at == self.endpoint.enabled_at => self.endpoint = endpoint,
            _ => return Ok(false),
        }
        self.lease_until(&format!("now() + {LEASE}")).await
    }

    pub async fn close(self) -> Result<(), Error> {
        self.lease_until("'epoch'").await.map(drop)
    }

    async fn lease_until(&self, time: &str) -> Result<bool, Error> {
        let mut params = self.params();
        let (success, lease) = (params.bind(&self.last_success), params.bind(&self.lease));
        let text = format!(
            "UPDATE webhook_cursors SET leased_until = {time}, last_success_at = {success} WHERE {THIS_CURSOR} AND lease = {lease} RETURNING 1"
        );
        Ok(!params.rows(&self.ledger.reads, text).await?.is_empty())
    }

    /// Up to `size` deliveries that are due and not in hand. New events are queued only as far as there is room.
    pub async fn due(
        &mut self,
        in_hand: Vec<DeliveryId>,
        size: usize,
    ) -> Result<Vec<(Delivery, Arc<FullEvent>)>, Error> {
        let mut params = self.params();
        let (now, in_hand) = (params.bind(&self.now), params.bind_all(in_hand));
        let text = format!(
            "{} AND endpoint_id = $2 AND status = 1 AND next_attempt_at <= {now} AND id <> ALL({in_hand}) ORDER BY next_attempt_at, id LIMIT {size}",
            select::<Delivery>()
        );
        let mut due: Vec<Delivery> = params.records(&self.ledger.reads, text).await?;
        if due.len() < size && self.cursor < self.last_sequence {
            due.extend(self.queue_new_events(size - due.len()).await?);
        }
        // Of wide events only the first are read. The other deliveries stay due.
        let first = |size| self.ledger.events_at(self.tenant, due.iter().take(size).map(|it| it.sequence).collect());
        let events = self.page_size.read(first).await?.rows;
        let events = HashMap::from_iter(events.into_iter().map(|full| (full.event.sequence, full)));
        Ok(due
            .into_iter()
            .filter_map(|delivery| events.get(&delivery.sequence).cloned().map(|event| (delivery, event)))
            .collect())
    }

    /// Moves the cursor and stores the deliveries in one statement, so that no event is skipped or queued twice.
    async fn queue_new_events(&mut self, size: usize) -> Result<Vec<Delivery>, Error> {
        let kinds = EventKinds::parse(self.endpoint.types.as_deref().map(Vec::as_slice)).map_err(Error::Internal)?;
        let filter = EventFilter { kinds, wallet: self.endpoint.wallet_id, ..EventFilter::ALL };
        let real_time = self.ledger.trusted_time().await?;
        let mut connection = self.ledger.reads.acquire().await?;
        let events = matching(
            &mut connection,
            self.tenant,
            &filter,
            self.cursor..self.last_sequence,
            Order::OldestFirst,
            size as i64,
        )
        .await?;
        let through = events.get(size - 1).map_or(self.last_sequence, |last| last.sequence);
        let ids = super::delivery_ids::take(&mut connection, events.len(), real_time).await?;
        let queued = Vec::from_iter(
            ids.into_iter()
                .zip(events)
                .map(|(id, event)| Delivery::queued(id, self.endpoint.id, event.sequence, self.now)),
        );

        let mut params = self.params();
        let (from, to) = (params.bind(&self.cursor), params.bind(&through));
        let mut text = format!(
            "WITH moved AS (UPDATE webhook_cursors SET sequence = {to} WHERE {THIS_CURSOR} AND sequence = {from} RETURNING 1)"
        );
        if !queued.is_empty() {
            text += &format!(", queued AS ({} WHERE EXISTS (SELECT FROM moved))", write::insert(&mut params, &queued));
        }
        if params.rows(&mut connection, text + " SELECT 1 FROM moved").await?.is_empty() {
            return Ok(Vec::new());
        }
        self.cursor = through;
        Ok(queued)
    }

    /// Stores attempts that have just ended, and disables the endpoint if one of them calls for it. `false` if it did.
    pub async fn record(&mut self, ended: Vec<(Delivery, AttemptResult)>) -> Result<bool, Error> {
        if ended.is_empty() {
            return Ok(true);
        }
        let has_success = ended.iter().any(|(_, outcome)| outcome.succeeded());
        if has_success {
            self.last_success = Some(self.now);
        }
        let asked =
            ended.iter().filter_map(|(_, outcome)| outcome.pause()).max().map(|seconds| self.now.plus_seconds(seconds));
        let paused_until = asked.max(self.paused_until.filter(|until| *until > self.now || !has_success));
        let (mut deliveries, mut reason) = (Vec::new(), None);
        for (mut delivery, outcome) in ended {
            reason = delivery.record(outcome, self.now, self.last_success, rand::random_range(0..=100)).or(reason);
            deliveries.push(delivery);
        }
        let stays_enabled = reason.is_none();
        // First, so that a crash in between repeats the attempt and does not lose its verdict.
        if let Some(reason) = reason {
            let disable = Request::new(DisableEndpoint { endpoint_id: self.endpoint.id, reason });
            self.ledger.execute(self.tenant, disable.map_err(|refusal| Error::Internal(refusal.message))?).await?;
        }
        let mut params = Params::of(self.tenant);
        let mut text = format!("{} {}", write::insert(&mut params, &deliveries), write::or_update::<Delivery>());
        if std::mem::replace(&mut self.paused_until, paused_until) != paused_until {
            let (until, endpoint) = (params.bind(&paused_until), params.bind(&self.endpoint.id));
            text = format!(
                "WITH paused AS (UPDATE webhook_cursors SET paused_until = {until}
                WHERE tenant_id = $1 AND endpoint_id = {endpoint}) {text}"
            );
        }
        params.rows(&self.ledger.reads, text).await.map(|_| stays_enabled)
    }
}

fn queued_again(now: impl std::fmt::Display) -> String {
    format!("status = 1, failures = 0, failing_since = NULL, finished_at = NULL, next_attempt_at = {now}")
}

impl Ledger {
    async fn enabled_endpoint(&self, tenant: TenantId, id: EndpointId) -> Result<Option<Arc<Endpoint>>, Error> {
        Ok(match self.rows(tenant, vec![Key::Endpoint(id)]).await?.pop() {
            Some(Row::Endpoint(endpoint)) if endpoint.enabled => Some(endpoint),
            _ => None,
        })
    }

    pub async fn end_pause(&self, tenant: TenantId, endpoint: EndpointId) -> Result<(), Error> {
        let mut params = Params::of(tenant);
        params.bind(&endpoint);
        params
            .rows(&self.reads, format!("UPDATE webhook_cursors SET paused_until = NULL WHERE {THIS_CURSOR}"))
            .await
            .map(drop)
    }

    /// Queues a delivery again, with all its retries, and ends its endpoint's pause. `None` if there is no such delivery.
    pub async fn redeliver(&self, tenant: TenantId, delivery: DeliveryId) -> Result<Option<Delivery>, Error> {
        let now = self.trusted_clock(tenant).await?.now;
        let mut params = Params::of(tenant);
        let text = format!(
            "UPDATE webhook_deliveries SET {} WHERE tenant_id = $1 AND id = {}
                AND endpoint_id IN (SELECT id FROM webhook_endpoints WHERE tenant_id = $1 AND NOT deleted) RETURNING {}",
            queued_again(params.bind(&now)),
            params.bind(&delivery),
            Delivery::COLUMNS.join(", ")
        );
        let Some(delivery) = params.records::<Delivery>(&self.reads, text).await?.pop() else { return Ok(None) };
        self.end_pause(tenant, delivery.endpoint_id).await?;
        Ok(Some(delivery))
    }
}

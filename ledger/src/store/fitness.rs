//! Whether the database is fit to be written: its clock can be believed, and its schema is whole.
//!
//! The usual write pays nothing for this. It goes by a reading of the clock that is under a second old, and only a
//! reading that passed is kept. The schema is checked when a connection is made, and again when a reading shows that
//! the table `heads` is a new one, as after `pg_restore --clean`.

use std::sync::Arc;
use std::time::{Duration, Instant};

use earmark_rules::{ColumnReader, Head, TenantId, Time};
use foldhash::HashSet;
use parking_lot::Mutex;

use super::clock::{Moment, Reading};
use super::drift::{self, Drifts, TOLERANCE_MICROS};
use super::pool::{Pool, Pooled};
use super::sql::{Cells, Params, Via, select};
use crate::read::TenantClock;
use crate::{Error, Ledger, Queue, schema};

const BETWEEN_WARNINGS: Duration = Duration::from_secs(60);

/// What a statement reads on the side, as its last columns.
#[derive(Clone, Copy)]
pub(super) struct Vitals {
    pub clock: Time,
    /// The table's number in the catalog. On Citus each node has its own.
    heads_table: Option<i64>,
    asked: Moment,
    answered: Moment,
}

impl Vitals {
    pub const COLUMNS: &str = "clock_timestamp(), to_regclass('earmark.heads')::oid::bigint";

    pub fn read(cells: &mut Cells, asked: Moment, answered: Moment) -> Result<Self, Error> {
        Ok(Self { clock: cells.next()?, heads_table: cells.next()?, asked, answered })
    }

    pub async fn fetch(connection: &mut Pooled) -> Result<Self, Error> {
        let asked = Moment::now();
        let row = Params::default().rows(connection, format!("SELECT {}", Self::COLUMNS)).await?.pop();
        Self::read(&mut Cells::of(&row.ok_or(sqlx::Error::RowNotFound)?), asked, Moment::now())
    }
}

#[derive(Default)]
pub(super) struct Fitness(Mutex<State>);

#[derive(Default)]
struct State {
    reading: Option<Reading>,
    drifts: Drifts,
    has_drift: bool,
    /// Each `Vitals::heads_table` whose schema was found whole.
    whole: HashSet<Option<i64>>,
    lacks_parts: bool,
    warned_of_tenant: Option<Instant>,
}

impl Fitness {
    /// The database's clock, if it was read and believed a moment ago.
    pub fn clock(&self) -> Option<Time> {
        self.0.lock().reading.as_ref()?.at(Moment::now())
    }

    /// Fails unless something may be written by this reading.
    pub async fn admit(&self, vitals: Vitals, via: impl Into<Via<'_>>) -> Result<(), Error> {
        self.check_clock(vitals)?;
        if !self.0.lock().whole.contains(&vitals.heads_table) {
            match via.into() {
                Via::Any(pool) => self.check_schema(vitals, &mut pool.acquire().await?).await?,
                Via::This(connection) => self.check_schema(vitals, connection).await?,
            }
        }
        if let Some(reading) = Reading::of(vitals.clock, vitals.asked, vitals.answered) {
            self.0.lock().reading = Some(reading);
        }
        Ok(())
    }

    pub fn check_clock(&self, Vitals { clock, asked, answered, .. }: Vitals) -> Result<(), Error> {
        metrics::gauge!("earmark_clock_skew_seconds").set(drift::skew(clock, asked, answered) as f64 / 1e6);
        let mut state = self.0.lock();
        let verdict = state.drifts.judge(clock, asked, answered);
        match (&verdict, std::mem::replace(&mut state.has_drift, verdict.is_err())) {
            (Err(drift), false) => tracing::error!("{drift}, so nothing is written or settled"),
            (Ok(()), true) => tracing::info!("the clocks agree again"),
            _ => {}
        }
        state.reading.take_if(|_| verdict.is_err());
        verdict.map_err(|drift| Error::Unavailable(drift.to_string()))
    }

    pub async fn check_schema(&self, vitals: Vitals, connection: &mut Pooled) -> Result<(), Error> {
        let (connection, watcher) = connection.parts();
        let shortfall = watcher.watch(schema::shortfall(connection)).await?;
        let mut state = self.0.lock();
        match (&shortfall, std::mem::replace(&mut state.lacks_parts, shortfall.is_some())) {
            (Some(shortfall), false) => tracing::error!("{shortfall}, so nothing is written or settled"),
            (None, true) => tracing::info!("the schema is whole again"),
            _ => {}
        }
        let Some(shortfall) = shortfall else {
            state.whole.insert(vitals.heads_table);
            return Ok(());
        };
        (state.reading, state.whole) = Default::default();
        Err(Error::Unavailable(shortfall.to_string()))
    }

    /// A tenant can still be ahead, by the writes of an earlier release or of a clock that was wrong for long.
    pub fn warn_if_ahead(&self, tenant: TenantId, head: &Head, clock: Time) {
        let ahead = head.last_id.time().micros() - (clock.micros() + head.clock_offset);
        if ahead <= TOLERANCE_MICROS {
            return;
        }
        let mut state = self.0.lock();
        if state.warned_of_tenant.is_none_or(|at| at.elapsed() > BETWEEN_WARNINGS) {
            state.warned_of_tenant = Some(Instant::now());
            tracing::error!(
                tenant = tenant.text(tenant),
                seconds = ahead / 1_000_000,
                "a tenant was written by a clock that was ahead, and its time stands still until the database's catches up"
            );
        }
    }

    async fn trusted_time(&self, pool: &Arc<Pool>) -> Result<Time, Error> {
        if let Some(time) = self.clock() {
            return Ok(time);
        }
        let mut connection = pool.acquire().await?;
        let vitals = Vitals::fetch(&mut connection).await?;
        self.admit(vitals, &mut connection).await.map(|()| vitals.clock)
    }
}

impl Ledger {
    /// The database's time. It fails while nothing may be written, so work that reads no head asks this first.
    pub async fn trusted_time(&self) -> Result<Time, Error> {
        self.queues.lanes.fitness.trusted_time(&self.writes).await
    }

    /// `Ledger::clock`, for a time that will be stored.
    pub(crate) async fn trusted_clock(&self, tenant: TenantId) -> Result<TenantClock, Error> {
        let head: Option<Head> = Params::of(tenant).records(&self.reads, select::<Head>()).await?.pop();
        let time = self.trusted_time().await?;
        let head = head.ok_or_else(|| Error::Internal(format!("there is no tenant {}", tenant.0.0)))?;
        Ok(TenantClock { now: head.now(time), last_sequence: head.last_sequence, last_id: head.last_id })
    }

    /// Leases and waits are stamped by the database itself, so a few get through in the second before a wrong clock is
    /// noticed. Each that is further ahead than it can rightly be would hold up its work until then.
    pub async fn undo_future_times(&self) -> Result<(), Error> {
        let now = self.trusted_time().await?;
        let queues = Queue::ALL.map(Queue::name).join("', '");
        for (table, column, most_seconds, is_own) in [
            ("webhook_cursors", "leased_until", 40, String::new()),
            ("reminders", "retry_at", 630, String::new()),
            ("apalis.workers", "last_seen", 30, format!("AND worker_type IN ('{queues}')")),
            ("apalis.jobs", "run_at", 30, format!("AND job_type IN ('{queues}')")),
        ] {
            let mut params = Params::default();
            let [now, too_far] = [now, now.plus_seconds(most_seconds)].map(|time| params.bind(&time));
            let text = format!("UPDATE {table} SET {column} = {now} WHERE {column} > {too_far} {is_own}");
            params.rows(&self.reads, text).await?;
        }
        Ok(())
    }
}

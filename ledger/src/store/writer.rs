//! Running one batch of one tenant against the database, in the cheapest of three modes that works.
//!
//! - **Optimistic**, one round trip: take the cache to be true and the idempotency keys to be new, and let the write
//!   check both.
//! - **Checked**, two: first read the head, the clock and the keys. The write checks that the head is unchanged.
//! - **Locked**, four: lock the head first. This is for when another process is writing too, so that they take turns
//!   and neither starves.
//!
//! A write whose check fails changes nothing, and the batch is decided again in the next mode.

use std::sync::Arc;
use std::time::Instant;

use earmark_rules::{
    Books, Changes, ColumnReader, Head, IdempotencyKey, Key, KeyDigest, Limits, Outcome, Record, RecordId, Request,
    Step, TenantId, Time,
};
use sqlx::{AssertSqlSafe, Executor, PgConnection};

use super::clock::{Moment, Reading};
use super::decide::{Database, Deciding};
use super::pool::{Pooled, WritePool};
use super::sql::{Cells, Params, select};
use super::{jobs, load, write};
use crate::Error;

const LOCKED_BATCHES_AFTER_A_CONFLICT: u32 = 32;
const INFORMED_BATCHES_AFTER_A_SURPRISE: u32 = 8;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Optimistic,
    Checked,
    Locked,
}

pub(super) struct Writer {
    tenant: TenantId,
    /// Absent after any failure, whose outcome may be unknown.
    pub cache: Option<Books>,
    clock: Option<Reading>,
    informed_batches: u32,
    locked_batches: u32,
}

pub(super) struct Committed {
    pub outcomes: Vec<Outcome>,
    pub has_events: bool,
}

impl Writer {
    pub fn new(tenant: TenantId) -> Self {
        Self { tenant, cache: None, clock: None, informed_batches: 0, locked_batches: 0 }
    }

    pub async fn run(&mut self, pool: &Arc<WritePool>, requests: Arc<[Arc<Request>]>) -> Result<Committed, Error> {
        let first = match self.clock.as_ref().and_then(|reading| reading.at(Moment::now())) {
            _ if self.locked_batches > 0 => 2,
            Some(_) if self.informed_batches == 0 && self.cache.is_some() => 0,
            _ => 1,
        };
        for mode in &[Mode::Optimistic, Mode::Checked, Mode::Locked][first..] {
            if *mode == Mode::Locked {
                self.locked_batches = self.locked_batches.checked_sub(1).unwrap_or(LOCKED_BATCHES_AFTER_A_CONFLICT);
            }
            if let Some(committed) = self.attempt(pool.acquire().await?, requests.clone(), *mode).await? {
                return Ok(committed);
            }
        }
        Err(Error::Internal("the head changed while it was locked".into()))
    }

    /// Books that are true as of now and know the used keys, and the database's clock.
    async fn inform(&mut self, connection: &mut PgConnection, keys: &[KeyDigest]) -> Result<(Books, Time), Error> {
        let (cache, asked) = (self.cache.take(), Moment::now());
        let (head, clock, used) = read_head(connection, self.tenant, keys).await?;
        self.clock = Reading::of(clock, asked, Moment::now());
        let surprised = !used.is_empty() || cache.as_ref().is_some_and(|books| books.head != head);
        self.informed_batches =
            if surprised { INFORMED_BATCHES_AFTER_A_SURPRISE } else { self.informed_batches.saturating_sub(1) };
        let mut books = match cache {
            Some(books) if books.head == head => books,
            Some(books) => books.outdated_by(head),
            None => Books::new(self.tenant, head),
        };
        used.into_iter().for_each(|key| books.learn_row(Key::IdempotencyKey(key.id), Some(load::to_row(key))));
        Ok((books, clock))
    }

    /// `None` if the books were not as they were taken to be, in which case nothing was written.
    async fn attempt(
        &mut self,
        mut connection: Pooled,
        mut requests: Arc<[Arc<Request>]>,
        mode: Mode,
    ) -> Result<Option<Committed>, Error> {
        let keys = Vec::from_iter(requests.iter().flat_map(|request| request.keys.iter().copied()));
        if mode == Mode::Locked {
            let lock = format!(
                "BEGIN; SET LOCAL lock_timeout = 0; SELECT 1 FROM heads WHERE tenant_id = {} FOR UPDATE",
                self.tenant.0.0
            );
            connection.execute(AssertSqlSafe(lock)).await?;
        }
        let estimate =
            self.clock.as_ref().and_then(|reading| reading.at(Moment::now())).filter(|_| mode == Mode::Optimistic);
        let (mut books, clock) = match estimate.and_then(|clock| Some((self.cache.take()?, clock))) {
            Some(assumed) => assumed,
            None => self.inform(&mut connection, &keys).await?,
        };
        keys.iter().for_each(|key| books.learn_row(key.key(), None));
        let (before, mut committed) = (books.head.clone(), Committed { outcomes: Vec::new(), has_events: false });
        let held = loop {
            let (step, source) =
                (Step::new(books.head.now(clock), Limits::default()), Database::new(connection, self.tenant));
            let (deciding, fault) = Deciding { books, step, requests: requests.clone(), source }.run().await?;
            let Deciding { mut step, source, .. } = deciding;
            (books, connection) = (deciding.books, source.connection);
            if fault.is_some() || step.is_unfinished() && mode != Mode::Locked {
                books.discard();
            }
            // Only a write proves what was assumed, and that what was loaded without the lock belongs together.
            let held = match (books.seal(rand::random()), mode) {
                (Some(changes), _) => {
                    let held = commit(&mut connection, &changes, &keys, mode).await?;
                    if held {
                        books.confirm(&changes)
                    } else {
                        books.revert(&changes)
                    }
                    committed.has_events |= !changes.events.is_empty();
                    held
                }
                (None, Mode::Locked) => true,
                (None, Mode::Optimistic) => false,
                (None, Mode::Checked) => {
                    !step.is_unfinished()
                        && (!source.has_loaded || read_head(&mut connection, self.tenant, &[]).await?.0 == before)
                }
            };
            if let Some(fault) = fault.filter(|_| held) {
                return Err(Error::Internal(fault));
            }
            let goes_on = held && step.outcomes.pop_if(|last| matches!(last, Outcome::Unfinished)).is_some();
            requests = requests[step.outcomes.len()..].iter().take(1).cloned().collect();
            committed.outcomes.append(&mut step.outcomes);
            if !goes_on {
                break held;
            }
            if books.bytes > 32 << 20 {
                books = Books::new(self.tenant, books.head);
            }
        };
        if mode == Mode::Locked {
            connection.execute("COMMIT").await?;
        }
        connection.give_back();
        self.cache = Some(books);
        Ok(held.then_some(committed))
    }
}

/// Writes the changes, with the jobs that they wake. Says whether the write's check held.
async fn commit(
    connection: &mut PgConnection,
    changes: &Changes,
    keys: &[KeyDigest],
    mode: Mode,
) -> Result<bool, Error> {
    let (started, wake_ups) = (Instant::now(), jobs::woken_by(changes));
    let own_transaction = mode != Mode::Locked && !wake_ups.is_empty();
    if own_transaction {
        connection.execute("BEGIN").await?;
    }
    let held = write::changes(connection, changes, if mode == Mode::Optimistic { keys } else { &[] }).await?;
    if held {
        jobs::push(connection, &wake_ups).await?;
    }
    if own_transaction {
        connection.execute("COMMIT").await?;
    }
    metrics::histogram!("earmark_commit_seconds").record(started.elapsed());
    Ok(held)
}

/// The head, the database's clock, and those of the keys that have been used, from one snapshot.
async fn read_head(
    connection: &mut PgConnection,
    tenant: TenantId,
    keys: &[KeyDigest],
) -> Result<(Head, Time, Vec<IdempotencyKey>), Error> {
    let mut params = Params::of(tenant);
    let text = format!(
        "SELECT h.*, clock_timestamp(), used.id IS NOT NULL, used.* FROM ({}) h LEFT JOIN ({}) used ON true",
        select::<Head>(),
        load::among::<IdempotencyKey>(&mut params, "id", keys.iter().copied()),
    );
    let (mut found, mut used) = (None, Vec::new());
    for row in params.rows(connection, text).await? {
        let mut cells = Cells::of(&row);
        found = Some((Head::read(&mut cells)?, cells.next()?));
        if cells.next()? {
            used.push(IdempotencyKey::read(&mut cells)?);
        }
    }
    let (head, clock) = found.ok_or_else(|| Error::Internal(format!("there is no tenant {}", tenant.0.0)))?;
    Ok((head, clock, used))
}

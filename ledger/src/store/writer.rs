//! Running one batch of one tenant against the database, in the cheapest of three ways that works.
//!
//! - **Optimistic**, one round trip: take the cache to be true and the idempotency keys to be new, and let the write
//!   check both.
//! - **Checked**, two: first read the head, the clock and the keys. The write checks that the head is unchanged.
//! - **Locked**, four: lock the head first. This is for when another process is writing too, so that they take turns
//!   and neither starves.
//!
//! A write whose check fails changes nothing, and the batch is decided again in the next way.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use earmark_rules::{
    Books, ColumnReader, Head, IdempotencyKey, Key, KeyDigest, Outcome, Record, Request, TenantId, Time, decide,
};
use sqlx::{AssertSqlSafe, Executor, PgConnection};

use super::clock::{Moment, Reading};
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
    pub verdicts: Vec<Outcome>,
    pub has_events: bool,
}

impl Writer {
    pub fn new(tenant: TenantId) -> Self {
        Self { tenant, cache: None, clock: None, informed_batches: 0, locked_batches: 0 }
    }

    /// After an error the connection may be inside a transaction, and must not be used again.
    pub async fn run(&mut self, connection: &mut PgConnection, requests: &[&Request]) -> Result<Committed, Error> {
        let keys = Vec::from_iter(requests.iter().flat_map(|request| request.keys.iter().copied()));
        if self.locked_batches == 0 {
            if self.informed_batches == 0
                && let Some(clock) = self.clock.as_ref().and_then(|reading| reading.at(Moment::now()))
                && let Some(books) = self.cache.take()
                && let Some(outcome) =
                    self.attempt(connection, requests, &keys, (books, clock), Mode::Optimistic).await?
            {
                return Ok(outcome);
            }
            let informed = self.inform(connection, &keys).await?;
            if let Some(outcome) = self.attempt(connection, requests, &keys, informed, Mode::Checked).await? {
                return Ok(outcome);
            }
            self.locked_batches = LOCKED_BATCHES_AFTER_A_CONFLICT;
        }
        self.locked_batches -= 1;
        let lock = format!("BEGIN; SELECT 1 FROM heads WHERE tenant_id = {} FOR UPDATE", self.tenant.0.0);
        connection.execute(AssertSqlSafe(lock)).await?;
        let informed = self.inform(connection, &keys).await?;
        let outcome = self.attempt(connection, requests, &keys, informed, Mode::Locked).await?;
        outcome.ok_or_else(|| Error::Internal("the head changed while it was locked".into()))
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
        used.into_iter().for_each(|key| books.learn(Key::IdempotencyKey(key.id), Some(load::to_row(key))));
        Ok((books, clock))
    }

    /// `None` if the books were not as they were taken to be, in which case nothing was written.
    async fn attempt(
        &mut self,
        connection: &mut PgConnection,
        requests: &[&Request],
        keys: &[KeyDigest],
        (mut books, clock): (Books, Time),
        mode: Mode,
    ) -> Result<Option<Committed>, Error> {
        let (before, now, start) = (books.head.clone(), books.head.now(clock), books.savepoint());
        keys.iter().for_each(|key| books.learn(Key::IdempotencyKey(*key), None));
        let mut loaded = false;
        let decided = loop {
            let decided = catch_unwind(AssertUnwindSafe(|| decide(&mut books, requests.iter().copied(), now)));
            match decided.unwrap_or_else(|_| Err("a rule panicked".into())) {
                Ok(_) if !books.need.is_empty() => books.roll_back(&start),
                decided => break decided,
            }
            load::needed(connection, &mut books, now).await?;
            loaded = true;
        };

        // Only a write proves what was hoped, and that what was loaded without the lock belongs together.
        let held = match mode {
            _ if decided.is_ok() && books.is_changed() => commit(connection, &mut books, &before, keys, mode).await?,
            Mode::Optimistic => false,
            Mode::Checked => !loaded || read_head(connection, self.tenant, &[]).await?.0 == before,
            Mode::Locked => connection.execute("COMMIT").await.map(|_| true)?,
        };
        let outcome = match decided {
            Ok(verdicts) if held => Some(Committed { verdicts, has_events: !books.events.is_empty() }),
            Ok(_) => None,
            Err(fault) => return if held { Err(Error::Internal(fault)) } else { Ok(None) },
        };
        if held {
            books.mark_written()
        } else {
            books.roll_back(&start)
        }
        keys.iter().for_each(|key| books.forget(Key::IdempotencyKey(*key)));
        self.cache = Some(books);
        Ok(outcome)
    }
}

/// Writes the changes, with the jobs that they wake. Says whether the write's check held.
async fn commit(
    connection: &mut PgConnection,
    books: &mut Books,
    before: &Head,
    keys: &[KeyDigest],
    mode: Mode,
) -> Result<bool, Error> {
    let (started, wake_ups) = (Instant::now(), jobs::woken_by(books, before.clock_offset));
    if mode != Mode::Locked && !wake_ups.is_empty() {
        connection.execute("BEGIN").await?;
    }
    books.head.version = rand::random();
    let unchecked = if mode == Mode::Optimistic { keys } else { &[] };
    let held = write::changes(connection, books, before.version, unchecked).await?;
    if held {
        jobs::push(connection, &wake_ups).await?;
    }
    if mode == Mode::Locked || !wake_ups.is_empty() {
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

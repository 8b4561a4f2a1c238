//! Running one batch of one tenant against the database.
//!
//! The usual batch takes two round trips and no lock of its own. The first reads the head, the clock and the batch's
//! idempotency keys; if the head's version is the one that this process wrote last, its cache is true. The second
//! writes everything and commits, unless the version has changed meanwhile. If it has, another process is writing too,
//! and the next batches lock the head first, so that the processes take turns and neither starves.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use sqlx::{AssertSqlSafe, Executor, PgConnection};

use super::sql::{Cells, Params, select};
use super::{jobs, load, write};
use crate::Error;
use crate::books::{Books, Key};
use crate::record::{Head, Record, Source, UsedKey};
use crate::rules::{self, Request, Verdict};
use crate::value::{Id, Time};

const LOCKED_BATCHES_AFTER_A_CONFLICT: u32 = 32;

pub(super) struct Writer {
    tenant: Id,
    /// Absent after any failure, whose outcome may be unknown.
    pub cache: Option<Books>,
    locked_batches: u32,
}

pub(super) struct Outcome {
    pub verdicts: Vec<Verdict>,
    pub has_events: bool,
}

impl Writer {
    pub fn new(tenant: Id) -> Self {
        Self { tenant, cache: None, locked_batches: 0 }
    }

    /// After an error the connection may be inside a transaction, and must not be used again.
    pub async fn run(&mut self, connection: &mut PgConnection, requests: &[&Request]) -> Result<Outcome, Error> {
        if self.locked_batches == 0 {
            if let Some(outcome) = self.attempt(connection, requests, false).await? {
                return Ok(outcome);
            }
            self.locked_batches = LOCKED_BATCHES_AFTER_A_CONFLICT;
        }
        self.locked_batches -= 1;
        let lock = format!("BEGIN; SELECT 1 FROM heads WHERE tenant_id = {} FOR UPDATE", self.tenant.0);
        connection.execute(AssertSqlSafe(lock)).await?;
        let outcome = self.attempt(connection, requests, true).await?;
        outcome.ok_or_else(|| Error::Internal("the head changed while it was locked".into()))
    }

    /// `None` if another process wrote first, in which case nothing was written.
    async fn attempt(
        &mut self,
        connection: &mut PgConnection,
        requests: &[&Request],
        locked: bool,
    ) -> Result<Option<Outcome>, Error> {
        let keys = Vec::from_iter(requests.iter().flat_map(|request| request.command.orders()).map(|order| order.key));
        let cache = self.cache.take();
        let (head, clock, used) = read_head(connection, self.tenant, &keys).await?;
        let (version, offset, now) = (head.version, head.clock_offset, head.now(clock));
        let mut books = cache.filter(|books| books.head == head).unwrap_or_else(|| Books::new(self.tenant, head));
        used.into_iter().for_each(|key| books.learn(Key::UsedKey(key.id), Some(load::to_row(key))));
        keys.iter().for_each(|key| books.learn(Key::UsedKey(*key), None));

        let (start, mut loaded) = (books.savepoint(), false);
        let decided = loop {
            let decided = catch_unwind(AssertUnwindSafe(|| rules::decide(&mut books, requests.iter().copied(), now)));
            match decided.unwrap_or_else(|_| Err("a rule panicked".into())) {
                Ok(_) if !books.need.is_empty() => books.roll_back(&start),
                decided => break decided,
            }
            load::needed(connection, &mut books, now).await?;
            loaded = true;
        };

        // A write proves that what was loaded without the lock belongs together. Failing one, the head is read again.
        let writes = decided.is_ok() && books.is_changed();
        if loaded && !locked && !writes && read_head(connection, self.tenant, &[]).await?.0.version != version {
            return Ok(None);
        }
        let outcome = Outcome { verdicts: decided.map_err(Error::Internal)?, has_events: !books.events.is_empty() };
        let started = Instant::now();
        let wake_ups = jobs::woken_by(&books, offset);
        if !locked && !wake_ups.is_empty() {
            connection.execute("BEGIN").await?;
        }
        let mut current = true;
        if writes {
            books.head.version = rand::random();
            current = write::changes(connection, &books, version).await?;
        }
        if current {
            jobs::push(connection, &wake_ups).await?;
        }
        if locked || !wake_ups.is_empty() {
            connection.execute("COMMIT").await?;
        }
        if !current {
            return Ok(None);
        }
        metrics::histogram!("earmark_commit_seconds").record(started.elapsed());
        books.mark_written();
        keys.into_iter().for_each(|key| books.forget(Key::UsedKey(key)));
        self.cache = Some(books);
        Ok(Some(outcome))
    }
}

/// The head, the database's clock, and those of the keys that have been used, from one snapshot.
async fn read_head(
    connection: &mut PgConnection,
    tenant: Id,
    keys: &[[u8; 16]],
) -> Result<(Head, Time, Vec<UsedKey>), Error> {
    let mut params = Params::of(tenant);
    let text = format!(
        "SELECT h.*, clock_timestamp(), used.id IS NOT NULL, used.* FROM ({}) h LEFT JOIN (
            SELECT r.* FROM unnest({}) wanted (key), LATERAL ({} AND r.id = key LIMIT 1) r
        ) used ON true",
        select::<Head>(),
        params.bind_all(keys.iter().copied()),
        select::<UsedKey>(),
    );
    let (mut found, mut used) = (None, Vec::new());
    for row in params.rows(connection, text).await? {
        let mut cells = Cells::of(&row);
        found = Some((Head::read(&mut cells)?, cells.next()?));
        if cells.next()? {
            used.push(UsedKey::read(&mut cells)?);
        }
    }
    let (head, clock) = found.ok_or_else(|| Error::Internal(format!("there is no tenant {}", tenant.0)))?;
    Ok((head, clock, used))
}

//! Connections that are used again, and a deadline for every wait on one.
//!
//! sqlx's pool takes turns with its connections, and pings each that comes back, for ever if it has gone silent. This
//! one hands out the connection that was used last, whose server process is still warm, and closes those that it can spare.
//! Each read takes one of its tenant's share of the connections, as its `Reader` says.

use std::pin::pin;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use futures_util::TryStreamExt;
use parking_lot::Mutex;
use sqlx::postgres::{PgArguments, PgRow};
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection, Row};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::{sleep, timeout};

use super::connection::{STATEMENT_DEADLINE, Use};
use crate::{Address, Error, Meter, Place, Places, Reader};

/// How long a caller waits for a connection before it is told that the database is unavailable.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(2);
/// The same, while others are being served.
const LONGEST_QUEUING: Duration = Duration::from_secs(10);
const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);
const BETWEEN_CONNECTS: Duration = Duration::from_millis(100);
const TRUSTED_WHEN_IDLE_FOR: Duration = Duration::from_millis(250);
const PING_TIMEOUT: Duration = Duration::from_secs(1);
const SPARE_AFTER: Duration = Duration::from_secs(5);
/// The address may lead to the primary by then.
const READ_ONLY_LIFETIME: Duration = Duration::from_secs(2);
/// The memory that a column takes once it is decoded, beside its own bytes.
const COLUMN_BYTES: usize = 16;

pub(crate) struct Pool {
    address: Address,
    purpose: Use,
    /// Writes need none: a tenant's are serial, and the lanes keep connections free of its long ones.
    shares: Option<Places>,
    /// One for each connection that may still be opened.
    places: Arc<Semaphore>,
    idle: Mutex<Vec<Open>>,
    /// One for each that is idle.
    available: Semaphore,
    returns: AtomicUsize,
    last_failure: Mutex<Option<Error>>,
    has_citus: AtomicBool,
}

struct Open {
    connection: PgConnection,
    used: Instant,
    good_until: Option<Instant>,
    _place: OwnedSemaphorePermit,
}

impl Pool {
    pub fn new(address: &Address, purpose: Use, connections: u32) -> Arc<Self> {
        let (idle, returns, last_failure, has_citus) = Default::default();
        let (places, available) = (Arc::new(Semaphore::new(connections as usize)), Semaphore::new(0));
        let pool = Arc::new(Self {
            address: address.clone(),
            purpose,
            shares: matches!(purpose, Use::Reads).then(|| Places::new(connections as usize)),
            places,
            idle,
            available,
            returns,
            last_failure,
            has_citus,
        });
        tokio::spawn(close_spares(Arc::downgrade(&pool)));
        pool
    }

    pub fn address(&self) -> &Address {
        &self.address
    }

    /// It is known once a connection has been made.
    pub fn has_citus(&self) -> bool {
        self.has_citus.load(Ordering::Relaxed)
    }

    pub async fn acquire(self: &Arc<Self>) -> Result<Pooled, Error> {
        let usable = async {
            let share = self.share().await;
            loop {
                let Some(mut open) = self.next_idle().await else { continue };
                if open.good_until.is_some_and(|end| end < Instant::now()) {
                    continue;
                }
                if open.used.elapsed() < TRUSTED_WHEN_IDLE_FOR {
                    return (open, share);
                }
                match timeout(PING_TIMEOUT, open.connection.ping()).await {
                    Ok(Ok(())) => return (open, share),
                    _ => self.close_idle(|_| true),
                }
            }
        };
        let (mut usable, started) = (pin!(usable), Instant::now());
        let (open, share) = loop {
            let returns = self.returns.load(Ordering::Relaxed);
            match timeout(ACQUIRE_TIMEOUT, &mut usable).await {
                Ok(usable) => break usable,
                Err(_) if self.returns.load(Ordering::Relaxed) != returns && started.elapsed() < LONGEST_QUEUING => {}
                Err(_) => {
                    let cause = self.last_failure.lock().as_ref().map(Error::to_string);
                    return Err(Error::Unavailable(cause.unwrap_or("no connection was free".into())));
                }
            }
        };
        let state = State { deadline: STATEMENT_DEADLINE, in_transaction: false, is_busy: false, is_broken: false };
        Ok(Pooled { open: Some(open), state, pool: self.clone(), share })
    }

    async fn share(&self) -> Option<Share> {
        let (shares, Reader { tenant, meter, statements }) = (self.shares.as_ref()?, Reader::current());
        let _statement = statements.acquire_owned().await.ok()?;
        Some(Share { meter, _place: shares.take(tenant).await, _statement })
    }

    /// A new connection or one that comes back, whichever is first: a pooler in between may have none to give.
    async fn next_idle(self: &Arc<Self>) -> Option<Open> {
        let mut available = pin!(self.available.acquire());
        loop {
            if self.available.available_permits() == 0
                && let Ok(place) = self.places.clone().try_acquire_owned()
            {
                tokio::spawn(self.clone().open(place));
            }
            if let Ok(permit) = timeout(BETWEEN_CONNECTS, &mut available).await {
                permit.ok()?.forget();
                return self.idle.lock().pop();
            }
        }
    }

    async fn open(self: Arc<Self>, place: OwnedSemaphorePermit) {
        let connected = timeout(CONNECT_TIMEOUT, self.purpose.connect(&self.address)).await;
        let connected = connected.map_err(|_| silent()).and_then(|connected| Ok(connected?));
        *self.last_failure.lock() = connected.as_ref().err().cloned();
        let Ok((connection, server)) = connected else { return sleep(BETWEEN_CONNECTS).await };
        self.has_citus.store(server.has_citus, Ordering::Relaxed);
        let good_until = server.is_read_only.then(|| Instant::now() + READ_ONLY_LIFETIME);
        self.keep(Open { connection, used: Instant::now(), good_until, _place: place });
    }

    fn keep(&self, open: Open) {
        self.idle.lock().push(Open { used: Instant::now(), ..open });
        self.available.add_permits(1);
        self.returns.fetch_add(1, Ordering::Relaxed);
    }

    /// From the one that has been idle longest, for as long as the test passes.
    fn close_idle(&self, test: impl Fn(&[Open]) -> bool) {
        let mut idle = self.idle.lock();
        while test(&idle) && self.available.forget_permits(1) == 1 {
            tokio::spawn(timeout(PING_TIMEOUT, idle.remove(0).connection.close()));
        }
    }
}

async fn close_spares(pool: Weak<Pool>) {
    let is_spare = |idle: &[Open]| idle.len() > 1 && idle[0].used.elapsed() > SPARE_AFTER;
    while pool.upgrade().map(|pool| pool.close_idle(is_spare)).is_some() {
        sleep(SPARE_AFTER / 2).await;
    }
}

fn bytes_of(row: &PgRow) -> usize {
    let bytes = |index| Some(row.try_get_raw(index).ok()?.as_bytes().ok()?.len());
    (0..row.len()).map(|index| COLUMN_BYTES + bytes(index).unwrap_or(0)).sum()
}

fn silent() -> Error {
    Error::Unavailable("it did not answer in time".into())
}

/// When it is dropped it goes back to its pool, with any transaction rolled back.
pub(crate) struct Pooled {
    open: Option<Open>,
    state: State,
    pool: Arc<Pool>,
    share: Option<Share>,
}

/// What a reader holds along with its connection.
struct Share {
    meter: Option<Arc<dyn Meter>>,
    _place: Place,
    _statement: OwnedSemaphorePermit,
}

pub(crate) struct State {
    deadline: Duration,
    in_transaction: bool,
    /// Its answer has not been read.
    is_busy: bool,
    is_broken: bool,
}

impl State {
    pub async fn watch<T, E: Into<Error>>(&mut self, work: impl Future<Output = Result<T, E>>) -> Result<T, Error> {
        self.is_busy = true;
        let result =
            timeout(self.deadline, work).await.map_err(|_| silent()).and_then(|result| result.map_err(Into::into));
        self.is_busy = matches!(result, Err(Error::TooLarge));
        self.is_broken |= matches!(result, Err(Error::Unavailable(_)));
        result
    }
}

impl Pooled {
    /// For a library that wants the connection itself. Its work must go through `State::watch`.
    pub fn parts(&mut self) -> (&mut PgConnection, &mut State) {
        (&mut self.open.as_mut().expect("it is taken only when this is dropped").connection, &mut self.state)
    }

    pub async fn fetch(&mut self, text: String, arguments: PgArguments) -> Result<Vec<PgRow>, Error> {
        let meter = self.share.as_ref().and_then(|share| share.meter.clone());
        let (connection, state) = self.parts();
        let rows = sqlx::query_with(AssertSqlSafe(text), arguments).fetch(connection).map_err(Error::from);
        let counted = rows.and_then(|row| {
            let fits = meter.as_ref().is_none_or(|meter| meter.add(bytes_of(&row)));
            std::future::ready(if fits { Ok(row) } else { Err(Error::TooLarge) })
        });
        state.watch(counted.try_collect()).await
    }

    pub async fn execute(&mut self, statements: &'static str) -> Result<(), Error> {
        let (connection, state) = self.parts();
        state.watch(connection.execute(statements)).await.map(drop)
    }

    pub fn in_transaction(&self) -> bool {
        self.state.in_transaction
    }

    pub async fn begin(&mut self) -> Result<(), Error> {
        self.state.in_transaction = true;
        self.execute("BEGIN").await
    }

    pub async fn begin_snapshot(&mut self) -> Result<(), Error> {
        self.state.in_transaction = true;
        self.execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await
    }

    pub async fn commit(&mut self) -> Result<(), Error> {
        self.execute("COMMIT").await.inspect(|()| self.state.in_transaction = false)
    }

    /// One snapshot for as long as it takes, within a day for each statement. The connection is not used again.
    /// Its joins are of whole tables, and with stale statistics a nested loop would take hours.
    pub async fn begin_long_read(&mut self) -> Result<(), Error> {
        self.state.is_broken = true;
        let begin = "SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET lock_timeout = 0;
            RESET enable_sort; SET enable_nestloop = off; BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";
        self.execute(begin).await.inspect(|()| self.state.deadline = Duration::from_secs(86_400))
    }
}

impl Drop for Pooled {
    fn drop(&mut self) {
        let Some(mut open) = self.open.take().filter(|_| !self.state.is_broken) else { return };
        if !self.state.is_busy && !self.state.in_transaction {
            return self.pool.keep(open);
        }
        let (pool, in_transaction, share) = (self.pool.clone(), self.state.in_transaction, self.share.take());
        let Ok(runtime) = tokio::runtime::Handle::try_current() else { return };
        runtime.spawn(async move {
            let ended = open.connection.execute(if in_transaction { "ROLLBACK" } else { "SELECT" });
            if let Ok(Ok(_)) = timeout(STATEMENT_DEADLINE, ended).await {
                pool.keep(open);
            }
            // A statement that its reader left still counts against that reader's tenant.
            drop(share);
        });
    }
}

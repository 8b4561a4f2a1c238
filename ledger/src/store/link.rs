//! A writer's way to the database: the lanes that all tenants share, or a connection that holds its tenant's lock.

use std::mem::discriminant;
use std::sync::Arc;

use earmark_rules::{Load, Loaded, TenantId, Time};
use foldhash::HashSet;
use parking_lot::Mutex;
use tokio::sync::{Semaphore, watch};

use super::clock::{Moment, Reading};
use super::head::{self, ReadHead, Standing};
use super::lane::{Errand, Lane};
use super::load;
use super::pool::{Pool, Pooled};
use super::write::Commit;
use crate::Error;

pub(super) struct Lanes {
    pub pool: Arc<Pool>,
    heads: Arc<Lane<ReadHead>>,
    loads: Arc<Lane<LoadRows>>,
    commits: Arc<Lane<Commit>>,
    reading: Mutex<Option<Reading>>,
    /// So that tenants whose locks are held elsewhere leave connections for the others.
    pub long_waits: Semaphore,
    /// The same, for commands of many steps.
    pub long_commands: Semaphore,
    /// The tenants that are waiting for a lock which is held elsewhere.
    pub locked_out: watch::Sender<HashSet<TenantId>>,
}

impl Lanes {
    pub fn new(pool: Arc<Pool>, connections: u32) -> Arc<Self> {
        let heads = Lane::new(&pool, Vec::new());
        let loads = Lane::new(&pool, vec![heads.turn.clone()]);
        let commits = Lane::new(&pool, vec![heads.turn.clone(), loads.turn.clone()]);
        let [long_waits, long_commands] = [2, 4].map(|part| Semaphore::new((connections as usize / part).max(1)));
        let (reading, locked_out) = Default::default();
        Arc::new(Self { pool, heads, loads, commits, reading, long_waits, long_commands, locked_out })
    }

    /// The database's clock, if it was read a moment ago.
    pub fn clock(&self) -> Option<Time> {
        self.reading.lock().as_ref()?.at(Moment::now())
    }

    pub async fn read_head(&self, tenant: TenantId) -> Result<Standing, Error> {
        self.heads.send(ReadHead(tenant)).await.map(|standing| self.note_clock(standing))
    }

    fn note_clock(&self, mut standing: Standing) -> Standing {
        if let Some(reading) = standing.reading.take() {
            *self.reading.lock() = Some(reading);
        }
        standing
    }
}

pub(super) struct Link {
    lanes: Arc<Lanes>,
    tenant: TenantId,
    /// In a transaction.
    own: Option<Pooled>,
    /// Whether any row was read, which may have been written after the head that the books have.
    pub has_loaded: bool,
}

impl Link {
    pub fn shared(lanes: &Arc<Lanes>, tenant: TenantId) -> Self {
        Self { lanes: lanes.clone(), tenant, own: None, has_loaded: false }
    }

    /// What it writes counts only once it is finished.
    pub async fn locked(lanes: &Arc<Lanes>, tenant: TenantId) -> Result<(Self, Standing), Error> {
        let mut connection = lanes.pool.acquire().await?;
        connection.begin().await?;
        let standing = lanes.note_clock(head::lock(&mut connection, tenant).await?);
        Ok((Self { own: Some(connection), ..Self::shared(lanes, tenant) }, standing))
    }

    /// All that it loads is of one moment. It cannot write.
    pub async fn snapshot(lanes: &Arc<Lanes>, pool: &Arc<Pool>, tenant: TenantId) -> Result<(Self, Standing), Error> {
        let mut connection = pool.acquire().await?;
        connection.begin_snapshot().await?;
        let standing = ReadHead(tenant).run_alone(&mut connection).await?;
        Ok((Self { own: Some(connection), ..Self::shared(lanes, tenant) }, standing))
    }

    pub async fn load(&mut self, wanted: &Load) -> Result<Loaded, Error> {
        self.has_loaded = true;
        let loaded = send(&mut self.own, &self.lanes.loads, LoadRows(self.tenant, wanted.clone())).await?;
        metrics::counter!("earmark_rows_loaded_total").increment(loaded.len() as u64);
        Ok(loaded)
    }

    /// Whether its check held. If not, nothing was written.
    pub async fn write(&mut self, commit: Commit) -> Result<bool, Error> {
        send(&mut self.own, &self.lanes.commits, commit).await
    }

    pub async fn finish(self) -> Result<(), Error> {
        let Some(mut connection) = self.own else { return Ok(()) };
        connection.commit().await
    }
}

async fn send<E: Errand>(own: &mut Option<Pooled>, lane: &Arc<Lane<E>>, errand: E) -> Result<E::Answer, Error> {
    match own {
        Some(connection) => errand.run_alone(connection).await,
        None => lane.send(errand).await,
    }
}

struct LoadRows(TenantId, Load);

impl Errand for LoadRows {
    type Answer = Loaded;

    fn rows(&self) -> usize {
        match &self.1 {
            Load::Rows(keys) => keys.len(),
            Load::Pages(pages) => pages.iter().map(|page| page.size as usize / 4).sum(),
        }
    }

    fn goes_with(&self, other: &Self) -> bool {
        match (&self.1, &other.1) {
            (Load::Rows(own), Load::Rows(other)) => own.first().map(discriminant) == other.first().map(discriminant),
            (Load::Pages(own), Load::Pages(other)) => {
                own.first().map(|page| page.list.kind()) == other.first().map(|page| page.list.kind())
            }
            _ => false,
        }
    }

    async fn run(connection: &mut Pooled, errands: &[Self]) -> Result<Vec<Loaded>, Error> {
        load::load(connection, &Vec::from_iter(errands.iter().map(|Self(tenant, wanted)| (*tenant, wanted)))).await
    }
}

//! A writer's way to the database: the lanes that all tenants share, or a connection that holds its tenant's lock.

use std::mem::discriminant;
use std::sync::Arc;

use earmark_rules::{Load, Loaded, TenantId, Time};
use foldhash::HashSet;
use tokio::sync::{Semaphore, watch};

use super::fitness::Fitness;
use super::head::{self, ReadHead, Standing};
use super::lane::{Errand, Lane};
use super::load;
use super::pool::{Pool, Pooled};
use super::readiness::Readiness;
use super::sql::Via;
use super::write::Commit;
use crate::Error;

pub(super) struct Lanes {
    pub pool: Arc<Pool>,
    heads: Arc<Lane<ReadHead>>,
    loads: Arc<Lane<LoadRows>>,
    commits: Arc<Lane<Commit>>,
    pub fitness: Fitness,
    pub readiness: Readiness,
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
        let (fitness, readiness, locked_out) = Default::default();
        Arc::new(Self { pool, heads, loads, commits, fitness, readiness, long_waits, long_commands, locked_out })
    }

    /// The database's clock, if it was read a moment ago.
    pub fn clock(&self) -> Option<Time> {
        self.fitness.clock()
    }

    pub async fn read_head(&self, tenant: TenantId) -> Result<Standing, Error> {
        let standing = self.heads.send(ReadHead(tenant)).await?;
        self.admit(tenant, standing, &self.pool).await
    }

    async fn admit(&self, tenant: TenantId, standing: Standing, via: impl Into<Via<'_>>) -> Result<Standing, Error> {
        self.fitness.admit(standing.vitals, via).await?;
        self.fitness.warn_if_ahead(tenant, &standing.head, standing.clock);
        Ok(standing)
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
        let standing = head::lock(&mut connection, tenant).await?;
        let standing = lanes.admit(tenant, standing, &mut connection).await?;
        Ok((Self { own: Some(connection), ..Self::shared(lanes, tenant) }, standing))
    }

    /// All that it loads is of one moment. It cannot write.
    pub async fn snapshot(lanes: &Arc<Lanes>, pool: &Arc<Pool>, tenant: TenantId) -> Result<(Self, Standing), Error> {
        let mut connection = pool.acquire().await?;
        connection.begin_snapshot().await?;
        let standing = ReadHead(tenant).run_alone(&mut connection).await?;
        let standing = lanes.admit(tenant, standing, &mut connection).await?;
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
        send(&mut self.own, &self.lanes.commits, commit).await.inspect_err(|_| self.lanes.readiness.note_failed_write())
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

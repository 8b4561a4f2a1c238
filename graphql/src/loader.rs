//! Dataloaders: what the resolvers of one request ask for is loaded together.
//!
//! A batch starts when no resolver can go on without it, not after a delay. So it costs no waiting, and a query takes
//! the same number of statements whatever the size of its pages and the load of the machine.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

use async_graphql::async_trait::async_trait;
use async_graphql::dataloader::{DataLoader, Loader};
use async_graphql::runtime::Timer;
use earmark_ledger::Ledger;
use earmark_ledger::read::{FullEvent, Page, Period, TenantClock, Totals};
use earmark_rules::{AccountId, Amount, Id, Key, ListId, ReversalId, Row, TenantId, Time, TransferId};
use futures_util::FutureExt;
use futures_util::future::{BoxFuture, JoinAll, join_all};
use futures_util::task::{AtomicWaker, FutureObj, Spawn, SpawnError};
use parking_lot::Mutex;

use crate::failure::{Failure, Result};

pub struct Source {
    ledger: Ledger,
    tenant: TenantId,
}

#[async_trait]
impl Loader<Key> for Source {
    type Value = Row;
    type Error = Failure;

    async fn load(&self, keys: &[Key]) -> Result<HashMap<Key, Row>> {
        Ok(self.ledger.rows(self.tenant, keys.to_vec()).await?.into_iter().map(|row| (row.key(), row)).collect())
    }
}

#[async_trait]
impl Loader<ListId> for Source {
    type Value = Arc<[Row]>;
    type Error = Failure;

    async fn load(&self, lists: &[ListId]) -> Result<HashMap<ListId, Self::Value>> {
        let found = self.ledger.lists(self.tenant, lists).await?;
        Ok(found.into_iter().map(|(list, rows)| (list, rows.into())).collect())
    }
}

/// A page of one owner's.
#[async_trait]
impl Loader<(Page, Id)> for Source {
    type Value = Vec<Row>;
    type Error = Failure;

    async fn load(&self, wanted: &[(Page, Id)]) -> Result<HashMap<(Page, Id), Vec<Row>>> {
        let mut owners: HashMap<&Page, Vec<Id>> = HashMap::new();
        wanted.iter().for_each(|(page, owner)| owners.entry(page).or_default().push(*owner));
        let mut found = HashMap::new();
        for (page, owners) in owners {
            let pages = self.ledger.pages(self.tenant, page, Some(owners)).await?;
            found.extend(pages.into_iter().map(|(owner, rows)| ((page.clone(), owner), rows)));
        }
        Ok(found)
    }
}

/// An account's balance at a time.
#[async_trait]
impl Loader<(AccountId, Time)> for Source {
    type Value = Amount;
    type Error = Failure;

    async fn load(&self, wanted: &[(AccountId, Time)]) -> Result<HashMap<(AccountId, Time), Amount>> {
        let balances = self.ledger.balances_at(self.tenant, wanted).await?;
        Ok(wanted.iter().zip(balances).filter_map(|(key, balance)| Some((*key, balance?))).collect())
    }
}

/// The totals of an account's statement.
#[async_trait]
impl Loader<(Period, AccountId)> for Source {
    type Value = Totals;
    type Error = Failure;

    async fn load(&self, wanted: &[(Period, AccountId)]) -> Result<HashMap<(Period, AccountId), Totals>> {
        let (mut accounts, mut found) = (HashMap::<Period, Vec<AccountId>>::new(), HashMap::new());
        wanted.iter().for_each(|(period, account)| accounts.entry(*period).or_default().push(*account));
        for (period, accounts) in accounts {
            let totals = self.ledger.totals(self.tenant, &accounts, period).await?;
            found.extend(totals.into_iter().map(|(account, totals)| ((period, account), totals)));
        }
        Ok(found)
    }
}

/// What an account owes with one of its pending reversals and the older ones.
#[async_trait]
impl Loader<(AccountId, ReversalId)> for Source {
    type Value = Amount;
    type Error = Failure;

    async fn load(&self, wanted: &[(AccountId, ReversalId)]) -> Result<HashMap<(AccountId, ReversalId), Amount>> {
        Ok(self.ledger.owed_with_older(self.tenant, wanted).await?.into_iter().collect())
    }
}

/// The reversal that a transfer paid back.
#[async_trait]
impl Loader<TransferId> for Source {
    type Value = Row;
    type Error = Failure;

    async fn load(&self, transfers: &[TransferId]) -> Result<HashMap<TransferId, Row>> {
        let found = self.ledger.reversals_paid_by(self.tenant, transfers.to_vec()).await?;
        Ok(found.into_iter().filter_map(|it| Some((it.balance_transaction_id?, Row::Reversal(it.into())))).collect())
    }
}

/// An event by its sequence.
#[async_trait]
impl Loader<i64> for Source {
    type Value = Arc<FullEvent>;
    type Error = Failure;

    async fn load(&self, sequences: &[i64]) -> Result<HashMap<i64, Self::Value>> {
        let events = self.ledger.events_at(self.tenant, sequences.to_vec()).await?;
        Ok(events.into_iter().map(|full| (full.event.sequence, full)).collect())
    }
}

/// An event by the number in its id.
#[async_trait]
impl Loader<Id> for Source {
    type Value = Arc<FullEvent>;
    type Error = Failure;

    async fn load(&self, numbers: &[Id]) -> Result<HashMap<Id, Self::Value>> {
        let events = self.ledger.events_numbered(self.tenant, numbers).await?;
        Ok(events.into_iter().map(|full| (full.number, full)).collect())
    }
}

/// The tenant's clock and last sequence.
#[async_trait]
impl Loader<()> for Source {
    type Value = TenantClock;
    type Error = Failure;

    async fn load(&self, _: &[()]) -> Result<HashMap<(), TenantClock>> {
        Ok([((), self.ledger.clock(self.tenant).await?)].into())
    }
}

type Batch = FutureObj<'static, ()>;

/// What a request's resolvers and its driver share.
#[derive(Default)]
pub struct Batches {
    waiting: Mutex<Vec<Batch>>,
    resolvers_woken: AtomicBool,
    task: AtomicWaker,
}

impl Batches {
    /// It keeps no cache, so a later mutation or event of the request never sees an older state.
    pub fn loader(self: &Arc<Self>, ledger: Ledger, tenant: TenantId) -> DataLoader<Source> {
        DataLoader::new(Source { ledger, tenant }, Deferred(self.clone()), NoDelay).max_batch_size(usize::MAX)
    }
}

impl Wake for Batches {
    fn wake(self: Arc<Self>) {
        self.resolvers_woken.store(true, Ordering::Release);
        self.task.wake();
    }
}

struct Deferred(Arc<Batches>);

impl Spawn for Deferred {
    fn spawn_obj(&self, batch: Batch) -> Result<(), SpawnError> {
        self.0.waiting.lock().push(batch);
        Ok(())
    }
}

struct NoDelay;

impl Timer for NoDelay {
    fn delay(&self, _: Duration) -> BoxFuture<'static, ()> {
        async {}.boxed()
    }
}

/// Runs a request's resolvers and its batches in turns.
#[derive(Default)]
pub struct Driver {
    pub batches: Arc<Batches>,
    running: Option<JoinAll<Batch>>,
}

impl Driver {
    pub fn poll<T>(&mut self, context: &mut Context, mut resolvers: impl FnMut(&mut Context) -> Poll<T>) -> Poll<T> {
        self.batches.task.register(context.waker());
        let waker = Waker::from(self.batches.clone());
        loop {
            self.running.take_if(|running| running.poll_unpin(context).is_ready());
            // They go on while batches run, because one of them may hold a connection that a batch waits for.
            self.batches.resolvers_woken.store(false, Ordering::Release);
            let poll = resolvers(&mut Context::from_waker(&waker));
            let busy = self.running.is_some() || self.batches.resolvers_woken.load(Ordering::Acquire);
            let mut waiting = self.batches.waiting.lock();
            if poll.is_ready() || waiting.is_empty() || busy {
                return poll;
            }
            self.running = Some(join_all(waiting.drain(..)));
        }
    }
}

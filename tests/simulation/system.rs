//! The product as the simulation drives it: the pure core, or ledgers on one PostgreSQL. Three processes take turns.

use std::sync::Arc;

use earmark_ledger::Ledger;
use earmark_ledger::read::{EventFilter, Listing, Page};
use earmark_rules::memory::Memory;
use earmark_rules::{
    Account, AccountId, Event, Id, Key, Keyed, Lot, LotId, RecordId, Reply, Request, Row, TenantId, Time,
};
use tokio::task::yield_now;

pub enum System {
    Memory(Box<Memory>),
    Postgres { ledgers: [Ledger; 3], tenant: TenantId },
}

impl System {
    pub fn tenant(&self) -> TenantId {
        match self {
            Self::Memory(_) => Memory::TENANT,
            Self::Postgres { tenant, .. } => *tenant,
        }
    }

    pub async fn now(&self) -> Time {
        match self {
            Self::Memory(memory) => memory.now(),
            Self::Postgres { ledgers, tenant } => ledgers[0].clock(*tenant).await.unwrap().now,
        }
    }

    pub async fn run(&mut self, request: Request) -> Vec<Reply> {
        match self {
            Self::Memory(memory) => {
                memory.clock = Time::from_micros(memory.clock.micros() + 1000);
                memory.run(vec![request]).unwrap().remove(0)
            }
            Self::Postgres { ledgers, tenant } => ledgers[0].execute(*tenant, request.by(Memory::ACTOR)).await.unwrap(),
        }
    }

    /// The next command goes to a process whose cache is empty or stale.
    pub fn change_process(&mut self) {
        match self {
            Self::Memory(memory) => memory.next_process(),
            Self::Postgres { ledgers, .. } => ledgers.rotate_left(1),
        }
    }

    pub async fn work(&mut self) {
        match self {
            Self::Memory(memory) => memory.work().unwrap(),
            Self::Postgres { ledgers: [.., worker], tenant } => {
                for _ in ["what is due", "what a release makes due"] {
                    while !worker.settle_deadlines(*tenant, || true).await.unwrap() {
                        yield_now().await;
                    }
                    while !worker.release_reversals(*tenant, || true).await.unwrap() {
                        yield_now().await;
                    }
                }
            }
        }
    }

    pub async fn events(&self, after: i64) -> Vec<Event> {
        match self {
            Self::Memory(memory) => memory.store.events[after as usize..].to_vec(),
            Self::Postgres { ledgers, tenant } => {
                let events = ledgers[0].events(*tenant, &EventFilter::ALL, after, 10_000).await.unwrap();
                events.iter().map(|full| full.event.clone()).collect()
            }
        }
    }

    /// Both in the order of their creation.
    pub async fn accounts_and_lots(&self, accounts: &[AccountId]) -> (Vec<Arc<Account>>, Vec<Arc<Lot>>) {
        let mut rows: Vec<Row> = match self {
            Self::Memory(memory) => {
                let tables = [|id| AccountId(id).key(), |id| LotId(id).key()]
                    .map(|key: fn(Id) -> Key| memory.store.rows.range(key(Id(0))..key(Id(i64::MAX))));
                tables.into_iter().flatten().map(|(_, row)| row.clone()).collect()
            }
            Self::Postgres { ledgers: [ledger, ..], tenant } => {
                let page = Page {
                    listing: Listing::Lots { status: None, expiring_before: None },
                    sieve: Default::default(),
                    after: None,
                    size: 10_000,
                    partner: None,
                };
                let lots = ledger
                    .pages(*tenant, &page, Some(accounts.iter().map(|id| id.0).collect()))
                    .await
                    .unwrap()
                    .into_values()
                    .flatten();
                lots.chain(ledger.rows(*tenant, accounts.iter().copied().map(Key::Account).collect()).await.unwrap())
                    .collect()
            }
        };
        rows.sort_by_key(Row::key);
        (
            rows.iter().filter_map(Account::from_row).cloned().collect(),
            rows.iter().filter_map(Lot::from_row).cloned().collect(),
        )
    }
}

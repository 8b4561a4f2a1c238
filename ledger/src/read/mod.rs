//! Queries. They show what is stored, take no lock, and each stays inside one tenant.

pub(crate) mod event_walks;
pub(crate) mod events;
mod export;
mod held_lots;
mod overview;
mod owed;
mod page;
mod parties;
mod search;
mod statement;
mod volume;

use earmark_rules::{
    AccountId, Amount, ApiKey, ColumnReader, Head, Id, Key, ListId, Record, Reversal, Row, Tenant, TenantId, Time,
    TransferId,
};

pub use events::{EventFilter, FullEvent};
pub use export::{AccountName, Cut, Movement};
pub use overview::{AssetTotals, ReversalsDue};
pub use page::{Listing, Page, Sieve};
pub use statement::{Line, Period, Totals};

use crate::store::load;
use crate::store::sql::{Cells, Params, select};
use crate::{Error, Ledger};

/// Where a tenant stands now.
#[derive(Clone, Copy, Debug)]
pub struct TenantClock {
    pub now: Time,
    pub last_sequence: i64,
    pub last_id: Id,
}

impl Ledger {
    pub async fn clock(&self, tenant: TenantId) -> Result<TenantClock, Error> {
        let rows = Params::of(tenant)
            .rows(&self.reads, format!("SELECT h.*, clock_timestamp() FROM ({}) h", select::<Head>()))
            .await?;
        let mut cells =
            Cells::of(rows.first().ok_or_else(|| Error::Internal(format!("there is no tenant {}", tenant.0.0)))?);
        let head = Head::read(&mut cells)?;
        Ok(TenantClock { now: head.now(cells.next()?), last_sequence: head.last_sequence, last_id: head.last_id })
    }

    pub async fn rows(&self, tenant: TenantId, keys: Vec<Key>) -> Result<Vec<Row>, Error> {
        load::rows(&mut self.reads.acquire().await?, tenant, keys).await
    }

    /// All of each list.
    pub async fn lists(&self, tenant: TenantId, lists: &[ListId]) -> Result<Vec<(ListId, Vec<Row>)>, Error> {
        load::whole_lists(&mut self.reads.acquire().await?, tenant, lists.to_vec()).await
    }

    /// The reversals that these transfers paid back.
    pub async fn reversals_paid_by(
        &self,
        tenant: TenantId,
        transfers: Vec<TransferId>,
    ) -> Result<Vec<Reversal>, Error> {
        load::by_column(&mut self.reads.acquire().await?, tenant, "balance_transaction_id", transfers).await
    }

    /// Oldest first.
    pub async fn tenants(&self) -> Result<Vec<Tenant>, Error> {
        Params::default()
            .records(&self.reads, format!("SELECT {} FROM tenants ORDER BY id", Tenant::COLUMNS.join(", ")))
            .await
    }

    /// Oldest first.
    pub async fn api_keys(&self, tenant: TenantId) -> Result<Vec<ApiKey>, Error> {
        Params::of(tenant).records(&self.reads, format!("{} ORDER BY id", select::<ApiKey>())).await
    }

    /// Each account's balance at a time, that instant included. `None` before its first transfer.
    pub async fn balances_at(
        &self,
        tenant: TenantId,
        wanted: &[(AccountId, Time)],
    ) -> Result<Vec<Option<Amount>>, Error> {
        let mut params = Params::of(tenant);
        let accounts = params.bind_all(wanted.iter().map(|(account, _)| *account));
        let bounds = params.bind_all(wanted.iter().map(|(_, time)| Id::first_at(Time::from_micros(time.micros() + 1))));
        let text = format!(
            "SELECT {} FROM unnest({accounts}, {bounds}) WITH ORDINALITY wanted (account, bound, number) ORDER BY number",
            statement::of_latest_line(|side| format!("{side}_balance"), "account", "bound")
        );
        params.values(&self.reads, text).await
    }
}

use std::sync::Arc;

use earmark_ledger::{Error, Ledger};
use earmark_rules::{AccountId, ApiKey, Asset, Assets, Keyed, List, RecordId, Tenant, TenantId, Zone};
use tokio::runtime::Handle;

/// Why a file was not read or written to its end.
#[derive(Debug)]
pub enum Fault {
    /// The request is wrong, as this tells its sender.
    Request(String),
    Forbidden(&'static str),
    Ledger(Error),
    /// Nobody takes the answer any more.
    Abandoned,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Ledger(error)
    }
}

/// Those of the issuer, the redeemed and the expired account.
pub(crate) const SYSTEM_NAMES: [&str; 3] = ["(issuer)", "(redeemed)", "(expired)"];

pub(crate) fn system_accounts(asset: &Asset) -> [AccountId; 3] {
    [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id]
}

/// One tenant's books, for one key.
pub struct Books {
    pub(crate) ledger: Ledger,
    pub(crate) tenant: TenantId,
    pub(crate) key: Arc<ApiKey>,
    pub(crate) clock: earmark_ledger::read::TenantClock,
    pub(crate) zone: Zone,
    pub(crate) assets: Vec<Arc<Asset>>,
    runtime: Handle,
}

impl Books {
    pub async fn open(ledger: Ledger, tenant: TenantId, key: Arc<ApiKey>) -> Result<Self, Error> {
        // First, so that every asset that is used up to then is among those read below.
        let clock = ledger.clock(tenant).await?;
        let settings = ledger.rows(tenant, vec![tenant.key()]).await?;
        let zone = settings.first().and_then(Tenant::from_row).map_or_else(Zone::utc, |settings| settings.zone());
        let assets =
            ledger.lists(tenant, &[Assets(tenant).id()]).await?.pop().map(|(_, rows)| rows).unwrap_or_default();
        let assets = assets.iter().filter_map(Asset::from_row).cloned().collect();
        Ok(Self { ledger, tenant, key, clock, zone, assets, runtime: Handle::current() })
    }

    pub(crate) fn wait<T>(&self, work: impl Future<Output = T>) -> T {
        self.runtime.block_on(work)
    }

    pub(crate) fn asset(&self, ledger: i32) -> Result<&Asset, Error> {
        let index = self.assets.binary_search_by_key(&ledger, |asset| asset.ledger());
        index.map(|index| &*self.assets[index]).map_err(|_| Error::Internal(format!("ledger {ledger} has no asset")))
    }
}

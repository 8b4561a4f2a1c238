//! Looking up, many at a time, the wallets that a file names.

use std::sync::Arc;

use earmark_rules::{Keyed, List, TenantId, Wallet, WalletByExternalId};

use crate::store::load;
use crate::{Error, Ledger};

impl Ledger {
    /// For each of the ids that is in use, the wallets that have it: the tenant's own first, and then customers.
    pub async fn wallets_by_external_id(&self, tenant: TenantId, ids: &[&str]) -> Result<Vec<Vec<Arc<Wallet>>>, Error> {
        let lists = ids.iter().map(|id| WalletByExternalId((*id).into()).id()).collect();
        let found = load::whole_lists(&mut self.writes.acquire().await?, tenant, lists).await?;
        let in_use = found.iter().filter(|(_, rows)| !rows.is_empty());
        Ok(in_use.map(|(_, rows)| rows.iter().filter_map(Wallet::from_row).cloned().collect()).collect())
    }
}

//! Looking up, many at a time, the wallets that a file names.

use earmark_rules::{TenantId, Wallet};

use crate::store::load;
use crate::{Error, Ledger};

impl Ledger {
    pub async fn wallets_by_external_id(&self, tenant: TenantId, ids: Vec<String>) -> Result<Vec<Wallet>, Error> {
        load::by_column(&mut self.writes.acquire().await?, tenant, "external_id", ids).await
    }
}

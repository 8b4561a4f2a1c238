//! Reading API keys. Every write waits for this, so it uses the writes' connections and never queues behind a query.
//! The checks that wait share one statement, so a flood of unknown keys takes one connection.

use std::sync::Arc;

use earmark_rules::{ApiKey, ApiKeyId, Key, Keyed, Load, Secret, TenantId};

use super::lane::{Errand, Lane};
use super::load;
use super::pool::{Pool, Pooled};
use crate::{Error, Ledger};

pub(crate) struct KeyChecks(Arc<Lane<ReadKey>>);

struct ReadKey(TenantId, ApiKeyId);

impl KeyChecks {
    pub fn new(writes: &Arc<Pool>) -> Self {
        Self(Lane::new(writes, Vec::new()))
    }
}

impl Errand for ReadKey {
    type Answer = Option<Arc<ApiKey>>;

    fn rows(&self) -> usize {
        1
    }

    async fn run(connection: &mut Pooled, errands: &[Self]) -> Result<Vec<Self::Answer>, Error> {
        let wanted =
            Vec::from_iter(errands.iter().map(|Self(tenant, id)| (*tenant, Load::Rows(vec![Key::ApiKey(*id)]))));
        let found = load::load(connection, &Vec::from_iter(wanted.iter().map(|(tenant, key)| (*tenant, key)))).await?;
        Ok(found.iter().map(|rows| rows.first().and_then(|(_, row)| ApiKey::from_row(row)).cloned()).collect())
    }
}

impl Ledger {
    /// The tenant and the key that a secret belongs to, unless it is revoked.
    pub async fn authenticate(&self, secret: &str) -> Result<Option<(TenantId, Arc<ApiKey>)>, Error> {
        let Some((tenant, id, hash)) = Secret::read_api_key(secret) else { return Ok(None) };
        let key = self.key_checks.0.send(ReadKey(tenant, id)).await?;
        Ok(key.filter(|key| key.secret_hash == hash && key.revoked_at.is_none()).map(|key| (tenant, key)))
    }
}

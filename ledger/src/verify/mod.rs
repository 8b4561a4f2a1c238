//! Proving a tenant's books from its journal, in one snapshot, while the service runs.

mod chain;
mod compare;
mod dates;
mod marketplace;
mod summaries;
mod sums;
mod terms;

use std::fmt;
use std::str::FromStr;

use earmark_rules::{Head, Id, Kind, TenantId, parse_sequence};

use crate::store::sql::{Params, select};
use crate::{Error, Ledger};

/// A tenant's running hash after one of its events. Kept elsewhere, it shows later that the journal was not rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KnownHead {
    pub tenant: TenantId,
    pub sequence: i64,
    hash: [u8; 32],
}

impl fmt::Display for KnownHead {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}:", self.tenant.text(self.tenant), self.sequence)?;
        self.hash.iter().try_for_each(|byte| write!(out, "{byte:02x}"))
    }
}

impl FromStr for KnownHead {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = || {
            let [tenant, sequence, hex] = Vec::from_iter(text.trim().split(':')).try_into().ok()?;
            let bytes = hex.as_bytes().chunks(2).map(|pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok());
            let hash = bytes.collect::<Option<Vec<u8>>>()?.try_into().ok()?;
            let (_, tenant, _) = Id::split(tenant).filter(|(kind, ..)| *kind == Kind::Tenant)?;
            Some(Self { tenant, sequence: parse_sequence(sequence)?, hash })
        };
        read().ok_or("expected a head as `earmark verify` prints it: TENANT:SEQUENCE:HASH")
    }
}

pub struct Report {
    pub head: KnownHead,
    pub transfers: u64,
    /// The first row that differs, for each check that failed.
    pub differences: Vec<String>,
}

impl Ledger {
    pub async fn tenant_ids(&self) -> Result<Vec<TenantId>, Error> {
        let text = "SELECT tenant_id FROM heads UNION SELECT tenant_id FROM tenants ORDER BY 1";
        Params::default().values(&self.reads, text).await
    }

    /// `progress` is given the events checked so far, and their total. Memory does not grow with the books.
    pub async fn verify(
        &self,
        tenant: TenantId,
        known_heads: &[KnownHead],
        progress: impl Fn(u64, u64),
    ) -> Result<Report, Error> {
        let mut connection = self.reads.acquire().await?;
        connection.begin_long_read().await?;
        let head: Option<Head> = Params::of(tenant).records(&mut connection, select::<Head>()).await?.pop();
        let mut differences = Vec::from_iter(head.is_none().then(|| "the tenant has no head".to_owned()));
        let head = head.unwrap_or(Head::EMPTY);
        let (transfers, broken) = chain::check(&mut connection, tenant, &head, known_heads, progress).await?;
        differences.extend(broken);
        differences.extend(compare::check(&mut connection, tenant).await?);
        Ok(Report { head: KnownHead { tenant, sequence: head.last_sequence, hash: head.hash }, transfers, differences })
    }
}

//! External ids. The tenant's own wallets are one space of them, and each partner's customers another.

use std::sync::Arc;

use crate::{Wallet, quoted};

impl Wallet {
    /// The wallet that an external id means when no partner is named: the tenant's own, or else the only customer's.
    /// The error says that it is ambiguous.
    ///
    /// `holders` are the wallets that have the id, or the first two of them, in the order of `WalletByExternalId`.
    pub fn meant_among(holders: &[Arc<Self>]) -> Result<Option<&Arc<Self>>, String> {
        match holders {
            [first, _, ..] if first.partner_id.is_some() => {
                let id = quoted(first.external_id.as_deref().unwrap_or_default());
                Err(format!("Customers of several partners have the external id {id}."))
            }
            _ => Ok(holders.first()),
        }
    }
}

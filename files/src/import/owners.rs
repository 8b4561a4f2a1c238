//! Whose wallet a file means by an external id: the tenant's own, or a partner's customer.

use earmark_rules::{Id, Kind, Wallet, WalletId, quoted};

use super::row::RowReader;
use crate::{Books, Fault};

/// The column of a file of wallets that has the id of each customer's partner.
pub const CUSTOMER_OF: &str = "customer_of";

/// An external id with its wallet, or with the reason why it could be several.
pub type Meaning = (Box<str>, Result<WalletId, String>);

/// Of those of a file's payers and payees that are external ids.
pub fn meanings(books: &Books, names: &[&str]) -> Result<Vec<Meaning>, Fault> {
    let found = books.wait(books.ledger.wallets_by_external_id(books.tenant, names))?;
    let meaning = |holders: &Vec<_>| {
        let meant = Wallet::meant_among(holders).map_err(|message| message + " Give the wallet's own id.");
        Some((holders.first()?.external_id.as_deref()?.into(), meant.transpose()?.map(|wallet| wallet.id)))
    };
    Ok(found.iter().filter_map(meaning).collect())
}

/// The partner whose customer a row's wallet is. The outer `None` is a fault.
pub fn partner_of(row: &mut RowReader, books: &Books) -> Option<Option<String>> {
    let named = match row.optional(CUSTOMER_OF, RowReader::text)?.map(|text| (Id::split(&text), text)) {
        None => None,
        // Another tenant's partner is unknown here, so a copy of its books gets those wallets as its own.
        Some((Some((Kind::Partner, tenant, id)), _)) => (tenant == books.tenant).then_some(id.into()),
        Some((_, text)) => return row.complain(CUSTOMER_OF, format!("{} is not a partner's id.", quoted(&text))),
    };
    match (books.key.partner_id, named) {
        (Some(own), Some(named)) if own != named => {
            row.complain(CUSTOMER_OF, "A PARTNER key can import only its own customers.")
        }
        (own, named) => Some(own.or(named).map(|partner| partner.text(books.tenant))),
    }
}

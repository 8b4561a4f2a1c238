//! Whose wallet a file means by an external id: the tenant's own, or a partner's customer.

use earmark_rules::{Id, Kind, Wallet, WalletId, quoted};
use foldhash::HashMap;

use super::row::{RowReader, Sheet};
use super::{Report, earlier};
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

/// Earlier releases took a customer for the wallet that a row meant, so a file without `customer_of` may be one of theirs.
/// Its opening balances must not be paid a second time. `rows` has each with the ledger of its opening balance, if any.
pub fn check_unnamed_owners(sheet: &Sheet, rows: &[(usize, Option<i32>)], report: &mut Report) -> Result<(), Fault> {
    const SHADOWING: &str = "as the id of a new wallet of your own, which a partner's customer has too";
    let (books, table) = (sheet.books, &sheet.table);
    if books.key.partner_id.is_some() || table.column(CUSTOMER_OF).is_some() {
        return Ok(());
    }
    let id_of = |row: usize| table.cell(row, table.column("external_id")).text;
    let ids = Vec::from_iter(rows.iter().map(|(row, _)| id_of(*row)));
    let found = books.wait(books.ledger.wallets_by_external_id(books.tenant, &ids))?;
    let of_customers = found.iter().filter(|holders| holders.iter().all(|wallet| wallet.partner_id.is_some()));
    let customers = HashMap::from_iter(of_customers.filter_map(|it| Some((it.first()?.external_id.as_deref()?, it))));
    let accounts = |(row, ledger): &(usize, Option<i32>)| {
        let holders = customers.get(id_of(*row)).into_iter().flat_map(|holders| holders.iter());
        Vec::from_iter(holders.filter_map(|wallet| Some((wallet.id, (*ledger)?))))
    };
    let funded = earlier::opening_dates(books, &Vec::from_iter(rows.iter().flat_map(accounts)))?;
    for row in rows.iter().filter(|(row, _)| customers.contains_key(id_of(*row))) {
        if accounts(row).iter().any(|account| funded.contains_key(account)) {
            let message = "A partner's customer has this id, and has had an opening balance. Add the column customer_of: \
                with that partner's id to mean the customer, or empty to mean a wallet of your own.";
            report.complain(Some(table.line(row.0)), Some("external_id"), message);
        } else if !report.read_as.iter().any(|said| said.contains(SHADOWING)) {
            let id = quoted(id_of(row.0));
            report.read_as.push(format!("{id} {SHADOWING}. To mean customers, add the column {CUSTOMER_OF}"));
        }
    }
    Ok(())
}

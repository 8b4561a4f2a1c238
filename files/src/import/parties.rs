//! The wallets and accounts that a file of history names.

use earmark_rules::{Account, Asset, Holder, Id, Key, Kind, Row, quoted};
use foldhash::HashMap;

use super::row::{RowReader, Sheet};
use super::{LOOKED_UP_AT_ONCE, Progress, earlier, owners};
use crate::Fault;
use crate::books::{SYSTEM_NAMES, system_accounts};

pub struct Parties<'a> {
    /// What each name in the file stands for, with the ledger of an account.
    found: HashMap<&'a str, (Holder, Option<i32>)>,
    /// The names that could be several wallets, each with its complaint.
    ambiguous: HashMap<&'a str, String>,
}

/// Of an account that a row names by its id.
pub fn holder_of(account: &Account) -> Holder {
    account.wallet_id.map_or(Holder::Account(account.id), |wallet| Holder::Wallet(wallet, Some(account.id)))
}

impl<'a> Parties<'a> {
    pub fn of(sheet: &'a Sheet, progress: &mut Progress) -> Result<Self, Fault> {
        let (books, mut found, mut ambiguous) = (sheet.books, HashMap::default(), HashMap::default());
        let mut cells = sheet.table.cells("from").chain(sheet.table.cells("to")).map(|(_, cell)| cell.text);
        let key = |name: &str| match Id::split(name).filter(|(_, tenant, _)| *tenant == books.tenant)? {
            (Kind::Wallet, _, id) => Some(Key::Wallet(id.into())),
            (Kind::Account, _, id) => Some(Key::Account(id.into())),
            _ => None,
        };
        loop {
            let is_new =
                |name: &&str| !found.contains_key(name) && !SYSTEM_NAMES.contains(name) && earlier::could_be_id(name);
            let mut names = Vec::from_iter(cells.by_ref().filter(is_new).take(LOOKED_UP_AT_ONCE));
            if names.is_empty() {
                return Ok(Self { found, ambiguous });
            }
            names.sort_unstable();
            names.dedup();
            for (name, meant) in owners::meanings(books, &names)? {
                let Ok(place) = names.binary_search(&&*name) else { continue };
                match meant {
                    Ok(wallet) => _ = found.insert(names[place], (Holder::Wallet(wallet, None), None)),
                    Err(message) => _ = ambiguous.insert(names[place], message),
                }
            }
            let rows = earlier::rows(books, names.iter().filter_map(|name| key(name)))?;
            let rows = HashMap::from_iter(rows.iter().map(|row| (row.key(), row)));
            for name in names {
                match key(name).and_then(|key| rows.get(&key)) {
                    Some(Row::Wallet(wallet)) => found.insert(name, (Holder::Wallet(wallet.id, None), None)),
                    Some(Row::Account(account)) => found.insert(name, (holder_of(account), Some(account.ledger))),
                    _ => None,
                };
            }
            progress.advance(0)?;
        }
    }

    /// The id of a wallet, or of an account that is in none.
    pub fn id_of(&self, name: &str) -> Option<Id> {
        self.found.get(name).map(|(holder, _)| holder.id())
    }

    pub fn read(&self, row: &mut RowReader, column: &str, asset: Option<&Asset>) -> Option<Holder> {
        let name = row.id(column)?;
        if let Some(index) = SYSTEM_NAMES.iter().position(|system| system.eq_ignore_ascii_case(name)) {
            return Some(Holder::Account(system_accounts(asset?)[index]));
        }
        match self.found.get(name) {
            Some((_, Some(ledger))) if *ledger != asset?.ledger() => {
                row.complain(column, format!("This account is not in {}.", asset?.code))
            }
            Some((holder, _)) => Some(*holder),
            None if let Some(message) = self.ambiguous.get(name) => {
                row.complain(column, format!("AMBIGUOUS_EXTERNAL_ID: {message}"))
            }
            None => {
                let is_number = name.bytes().all(|digit| digit.is_ascii_digit());
                let hint = if is_number { " A spreadsheet may have dropped its leading zeros." } else { "" };
                row.complain(column, format!("No wallet has the external id or the id {}.{hint}", quoted(name)))
            }
        }
    }
}

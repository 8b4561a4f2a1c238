//! What the books have already, as from earlier imports.

use earmark_rules::{
    Id, IdempotencyKey, ImportTransfer, Key, KeyDigest, Keyed, RecordId, ReversalTotals, Row, Time, Transfer,
    TransferId, WalletId,
};
use foldhash::{HashMap, HashSet};

use super::LOOKED_UP_AT_ONCE;
use super::table::Table;
use crate::{Books, Fault};

/// In bytes. An external id has 500 characters at most.
const LONGEST_ID: usize = 2000;

/// Whether the database can be asked for it.
pub fn could_be_id(text: &str) -> bool {
    text.len() <= LONGEST_ID && !text.contains('\0')
}

/// Those that exist.
pub fn rows(books: &Books, keys: impl Iterator<Item = Key>) -> Result<Vec<Row>, Fault> {
    let keys = Vec::from_iter(keys);
    Ok(if keys.is_empty() { Vec::new() } else { books.wait(books.ledger.rows(books.tenant, keys))? })
}

/// Those of the keys that are used, each with its transfer.
fn transfers_of(books: &Books, keys: impl Iterator<Item = KeyDigest>) -> Result<HashMap<KeyDigest, TransferId>, Fault> {
    let found = rows(books, keys.map(Key::IdempotencyKey))?;
    Ok(found
        .iter()
        .filter_map(IdempotencyKey::from_row)
        .filter_map(|key| Some((key.id, key.object_id?.into())))
        .collect())
}

/// The date of each wallet's opening balance in a ledger, if it has one that was not reversed in full.
pub fn opening_dates(books: &Books, accounts: &[(WalletId, i32)]) -> Result<HashMap<(WalletId, i32), Time>, Fault> {
    let keys = Vec::from_iter(accounts.iter().map(|it| (*it, ImportTransfer::key_of(&opening_id(it.0.0, it.1), true))));
    let used = transfers_of(books, keys.iter().map(|(_, key)| *key))?;
    let found = rows(books, used.values().flat_map(|id| [id.key(), id.totals().key()]))?;
    let reversed = HashMap::from_iter(found.iter().filter_map(ReversalTotals::from_row).map(|it| (it.id, it.reversed)));
    let standing =
        found.iter().filter_map(Transfer::from_row).filter(|it| reversed.get(&it.id.totals()) != Some(&it.amount));
    let dates = HashMap::from_iter(standing.map(|opening| (opening.id, opening.date())));
    Ok(keys.iter().filter_map(|(account, key)| Some((*account, *dates.get(used.get(key)?)?))).collect())
}

/// What an opening balance is known by. Stored keys depend on it.
pub fn opening_id(wallet: Id, ledger: i32) -> String {
    format!("{} {ledger}", wallet.0)
}

/// Those of the ids that a transfer was imported under.
pub fn imported<'a>(books: &Books, ids: impl Iterator<Item = &'a str>) -> Result<HashSet<&'a str>, Fault> {
    let keys = Vec::from_iter(ids.map(|id| (id, ImportTransfer::key_of(id, false))));
    let used = transfers_of(books, keys.iter().map(|(_, key)| *key))?;
    Ok(keys.iter().filter(|(_, key)| used.contains_key(key)).map(|(id, _)| *id).collect())
}

/// Those of the external ids that a wallet of the key's own owner has. Nobody else's id can change what a file means.
fn held<'a>(books: &Books, ids: impl Iterator<Item = &'a str>) -> Result<HashSet<&'a str>, Fault> {
    let ids = Vec::from_iter(ids.filter(|id| could_be_id(id)));
    let found = books.wait(books.ledger.wallets_by_external_id(books.tenant, &ids))?;
    let visible = found.iter().flatten().filter(|wallet| wallet.partner_id == books.key.partner_id);
    let held = HashSet::from_iter(visible.filter_map(|wallet| wallet.external_id.as_deref()));
    Ok(ids.into_iter().filter(|id| held.contains(id)).collect())
}

/// Earlier releases took `="0042"` for the id itself. Where the books have that id, it is still meant: as 0042 the same
/// row would be imported a second time.
pub fn keep_wrapped_ids(books: &Books, table: &mut Table) -> Result<(), Fault> {
    for name in ["id", "from", "to", "external_id"] {
        let Some(column) = table.column(name) else { continue };
        for start in (0..table.len()).step_by(LOOKED_UP_AT_ONCE) {
            let rows = start..table.len().min(start + LOOKED_UP_AT_ONCE);
            let wrapped = Vec::from_iter(rows.filter_map(|row| Some((row, table.wrapped(row, column)?))));
            let known = match wrapped.iter().map(|(_, id)| *id) {
                _ if wrapped.is_empty() => continue,
                ids if name == "id" => imported(books, ids)?,
                ids => held(books, ids)?,
            };
            let kept = Vec::from_iter(wrapped.iter().filter(|(_, id)| known.contains(id)).map(|(row, _)| *row));
            drop(known);
            kept.into_iter().for_each(|row| table.keep_wrapped(row, column));
        }
    }
    Ok(())
}

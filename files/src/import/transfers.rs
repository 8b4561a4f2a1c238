//! A file of history.

use earmark_rules::{
    Account, Amount, Asset, Holder, Id, ImportTransfer, Key, Keyed, Kind, Notes, Row, Time, Transfer, TransferId,
    WithKey, quoted,
};
use foldhash::{HashMap, HashSet};

use super::moves::{self, Move};
use super::row::{RowReader, Sheet};
use super::table::Layout;
use super::{Progress, Report, owners};
use crate::Fault;
use crate::books::{SYSTEM_NAMES, system_accounts};

pub const LAYOUT: Layout =
    Layout { required: &["id", "date", "from", "to", "amount", "asset"], optional: &["reference", "description"] };
const LOOKED_UP_AT_ONCE: usize = 2000;

/// What each name in the file stands for, with the ledger of an account; and the names that could be several wallets.
struct Parties(HashMap<Box<str>, (Holder, Option<i32>)>, HashMap<Box<str>, String>);

impl Parties {
    fn of(sheet: &Sheet, progress: &mut Progress) -> Result<Self, Fault> {
        let (books, mut found, mut ambiguous) = (sheet.books, HashMap::default(), HashMap::default());
        let cells = sheet.table.cells("from").chain(sheet.table.cells("to")).map(|(_, cell)| cell.text);
        let names = Vec::from_iter(HashSet::from_iter(cells.filter(|text| !text.contains('\0'))));
        let key = |name: &str| match Id::split(name).filter(|(_, tenant, _)| *tenant == books.tenant)? {
            (Kind::Wallet, _, id) => Some(Key::Wallet(id.into())),
            (Kind::Account, _, id) => Some(Key::Account(id.into())),
            _ => None,
        };
        let holder = |account: &Account| {
            account.wallet_id.map_or(Holder::Account(account.id), |wallet| Holder::Wallet(wallet, Some(account.id)))
        };
        for names in names.chunks(LOOKED_UP_AT_ONCE) {
            for (name, meant) in owners::meanings(books, names)? {
                match meant {
                    Ok(wallet) => _ = found.insert(name, (Holder::Wallet(wallet, None), None)),
                    Err(message) => _ = ambiguous.insert(name, message),
                }
            }
            let rows =
                books.wait(books.ledger.rows(books.tenant, names.iter().filter_map(|name| key(name)).collect()))?;
            let rows = HashMap::from_iter(rows.iter().map(|row| (row.key(), row)));
            for name in names {
                match key(name).and_then(|key| rows.get(&key)) {
                    Some(Row::Wallet(wallet)) => found.insert((*name).into(), (Holder::Wallet(wallet.id, None), None)),
                    Some(Row::Account(account)) => {
                        found.insert((*name).into(), (holder(account), Some(account.ledger)))
                    }
                    _ => None,
                };
            }
            progress.advance(0)?;
        }
        Ok(Self(found, ambiguous))
    }

    fn read(&self, row: &mut RowReader, column: &str, asset: Option<&Asset>) -> Option<Holder> {
        let name = row.id(column)?;
        if let Some(index) = SYSTEM_NAMES.iter().position(|system| system.eq_ignore_ascii_case(name)) {
            return Some(Holder::Account(system_accounts(asset?)[index]));
        }
        match self.0.get(name) {
            Some((_, Some(ledger))) if *ledger != asset?.ledger() => {
                row.complain(column, format!("This account is not in {}.", asset?.code))
            }
            Some((holder, _)) => Some(*holder),
            None if let Some(message) = self.1.get(name) => {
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

/// The transfers of these very books that the file names, as an export of them does.
fn already_recorded(sheet: &Sheet) -> Result<HashMap<TransferId, (Time, Amount)>, Fault> {
    let (books, mut found) = (sheet.books, HashMap::default());
    let keys =
        Vec::from_iter(sheet.table.cells("id").filter_map(|(_, cell)| TransferId::parse(cell.text, books.tenant)));
    for keys in keys.chunks(LOOKED_UP_AT_ONCE) {
        let rows = books.wait(books.ledger.rows(books.tenant, keys.iter().copied().map(Key::Transfer).collect()))?;
        found.extend(rows.iter().filter_map(Transfer::from_row).map(|it| (it.id, (it.date(), it.amount))));
    }
    Ok(found)
}

fn keyed(row: &mut RowReader, planned: Move) -> Option<WithKey<ImportTransfer>> {
    let (id, metadata) = (row.id("id")?, row.metadata());
    let [reference, description] = ["reference", "description"].map(|column| row.optional(column, RowReader::text));
    let notes = Notes { reference: reference?, description: description?, metadata: metadata? };
    row.accept(WithKey::new(id, planned.command(notes, false)))
}

pub fn import(sheet: &Sheet, is_dry: bool, report: &mut Report, progress: &mut Progress) -> Result<(), Fault> {
    let (parties, recorded, books) = (Parties::of(sheet, progress)?, already_recorded(sheet)?, sheet.books);
    let (mut moves, mut by_id) = (Vec::<(u32, Move)>::new(), HashMap::<&str, u32>::default());
    for index in 0..sheet.table.lines.len() {
        let row = &mut sheet.row(index, report);
        let (id, date, asset) = (row.id("id"), row.date("date"), row.asset("asset").map(|asset| &**asset));
        let [from, to] = ["from", "to"].map(|column| parties.read(row, column, asset));
        let amount = asset.and_then(|asset| row.amount("amount", asset));
        let (Some(id), Some(_), Some(asset), Some(from), Some(to), Some(amount)) = (id, date, asset, from, to, amount)
        else {
            continue;
        };
        let planned = Move { from, to, ledger: asset.ledger(), amount, date };
        if let Some((earlier, other)) = by_id.get(id).map(|place| moves[*place as usize]) {
            let notes =
                |row| ["reference", "description"].map(|name| sheet.table.cell(row, sheet.table.column(name)).text);
            match other == planned && notes(earlier as usize) == notes(index) {
                true => report.transfers.add(true),
                false => {
                    _ = row.complain::<()>(
                        "id",
                        format!("Line {} has the id {} too.", sheet.table.lines[earlier as usize], quoted(id)),
                    )
                }
            }
        } else if let Some(own) = TransferId::parse(id, books.tenant).and_then(|id| recorded.get(&id)) {
            match (Some(own.0), own.1) == (date, amount) {
                true => report.transfers.add(true),
                false => {
                    _ = row.complain::<()>(
                        "id",
                        format!("This transfer exists, with the date {} and the amount {}.", own.0, own.1),
                    )
                }
            }
        } else if keyed(row, planned).is_some() {
            by_id.insert(id, moves.len() as u32);
            moves.push((index as u32, planned));
        }
    }
    drop((parties, recorded, by_id));
    report.add_up(moves.iter().filter_map(|(_, planned)| Some((books.asset(planned.ledger).ok()?, planned.amount))));
    if progress.begin(report, is_dry, moves.len())? {
        moves::run(sheet, moves, keyed, report, progress)
    } else {
        Ok(())
    }
}

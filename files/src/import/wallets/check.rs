//! Checking a file of wallets, before any of it is sent.

use earmark_rules::quoted;

use super::{Opening, make_wallets, new_wallet, open_accounts};
use crate::Fault;
use crate::import::destination::Destination;
use crate::import::moves::batch_size;
use crate::import::owners::{self, CUSTOMER_OF};
use crate::import::row::{Doubts, RowReader, Sheet};
use crate::import::table::Table;
use crate::import::{Progress, Report, clutter, earlier};

/// A sound row that is a fault only if it is new.
struct Doubted<'a> {
    row: u32,
    doubts: Option<Doubts<'a>>,
    /// Whether it seems to be no wallet at all.
    is_label: bool,
    opening: Option<Opening<'a>>,
}

/// Where the sentences start that stand alone below a table whose own ids have no spaces.
fn start_of_footer(table: &Table) -> usize {
    let has_space = |row| table.cell(row, table.column("external_id")).text.contains(' ');
    let last_of_table = (0..table.len()).rfind(|row| !has_space(*row) || table.row(*row).count() > 1);
    let is_plain = |last: &usize| table.row(*last).count() > 1 && !(0..=*last).any(has_space);
    last_of_table.filter(|last| last + 1 < table.len() && is_plain(last)).map_or(table.len(), |last| last + 1)
}

/// The outer `None` is a fault.
fn read_opening<'a>(row: &mut RowReader<'a, '_>, index: u32, wallet: u32) -> Option<Option<Opening<'a>>> {
    if row.is_empty("asset") && row.is_empty("opening_balance") {
        return Some(None);
    }
    let (date, asset) = (row.optional("opening_date", RowReader::date), row.asset("asset")?);
    let amount = row.optional("opening_balance", |row, column| row.amount(column, asset))?;
    Some(Some(Opening { row: index, wallet, asset, amount: amount.unwrap_or(asset.zero()), date: date? }))
}

/// A wallet's later rows may repeat what its first says of it, or leave that out.
fn compare_with_first(table: &Table, row: &mut RowReader, index: usize, first: usize) {
    for (name, cell) in table.row(index).filter(|(name, _)| *name != "asset" && !name.starts_with("opening")) {
        let said = table.cell(first, table.column(name)).text;
        if !cell.text.is_empty() && cell.text != said {
            row.complain::<()>(name, format!("Line {} has this wallet too, with {}.", table.line(first), quoted(said)));
        }
    }
}

fn complain_of_label(table: &Table, row: usize, report: &mut Report) {
    let id = quoted(table.cell(row, table.column("external_id")).text);
    let message = format!(
        "{id} looks like a total or a remark. Remove the row or, if it is a wallet, make it first, with `createWallet`."
    );
    report.complain(Some(table.line(row)), Some("external_id"), message);
}

/// Complains of each doubted row that would make anything, which a rehearsal tells.
fn complain_if_new(sheet: &Sheet, doubted: Vec<Doubted>, report: &mut Report) -> Result<(), Fault> {
    let (books, mut trial) = (sheet.books, Destination::new(sheet.books, true)?);
    let wallets = make_wallets(sheet, &Vec::from_iter(doubted.iter().map(|it| it.row)), &mut trial)?;
    let existing =
        Vec::from_iter(wallets.into_iter().map(|made| made.ok().filter(|(_, was_there)| *was_there).map(|it| it.0)));
    let openings =
        Vec::from_iter(existing.iter().zip(&doubted).filter_map(|(wallet, it)| wallet.zip(it.opening.as_ref())));
    let accounts = Vec::from_iter(openings.iter().map(|(wallet, opening)| (*wallet, opening.asset.ledger())));
    let (funded, opened) = (earlier::opening_dates(books, &accounts)?, open_accounts(books, &openings, &mut trial)?);
    let mut known = foldhash::HashSet::default();
    for (((_, opening), account), was_open) in openings.iter().zip(&accounts).zip(opened) {
        let is_known =
            if opening.amount.is_zero() { matches!(was_open, Ok(true)) } else { funded.contains_key(account) };
        known.extend(is_known.then_some(opening.row));
    }
    for (it, wallet) in doubted.into_iter().zip(existing) {
        if it.is_label && wallet.is_none() {
            complain_of_label(&sheet.table, it.row as usize, report);
        }
        let is_new = wallet.is_none() || it.opening.is_some() && !known.contains(&it.row);
        it.doubts.filter(|_| is_new).into_iter().for_each(|doubts| doubts.complain(report));
    }
    Ok(())
}

/// Keeps one for each wallet and asset, in the order of the wallets.
fn without_repeats(table: &Table, openings: &mut Vec<Opening>, report: &mut Report) {
    openings.sort_unstable_by_key(|it| (it.wallet, it.asset.ledger(), it.row));
    openings.dedup_by(|later, first| {
        let is_repeat = (later.wallet, later.asset.ledger()) == (first.wallet, first.asset.ledger());
        if is_repeat && (later.amount, later.date) != (first.amount, first.date) {
            let [line, other] = [later.row, first.row].map(|row| table.line(row as usize));
            let message = format!("Line {other} gives this wallet another in {}.", first.asset.code);
            report.complain(Some(line), Some("opening_balance"), message);
        }
        is_repeat
    });
}

/// The first row of each wallet, and the openings, both in the order of the wallets.
pub fn rows<'a>(
    sheet: &'a Sheet,
    report: &mut Report,
    progress: &mut Progress,
) -> Result<(Vec<u32>, Vec<Opening<'a>>), Fault> {
    let (table, mut wallets, mut openings) = (&sheet.table, Vec::new(), Vec::new());
    if table.column("asset").is_some() != table.column("opening_balance").is_some() {
        report.complain(None, None, "The columns asset and opening_balance go together, and the header has only one.");
        return Ok((wallets, openings));
    }
    let (firsts, footer, mut start) = (table.first_alike(["external_id", CUSTOMER_OF]), start_of_footer(table), 0);
    let mut sums = clutter::Sums::default();
    while start < table.len() {
        let mut sound = Vec::new();
        let (end, mut doubted) = (start + batch_size(table, start..table.len()), Vec::new());
        for (index, first) in (start..end).zip(&firsts[start..end]) {
            let (id, mut row) = (table.cell(index, table.column("external_id")).text, sheet.row(index, report));
            if id.is_empty() && table.row(index).any(|(_, cell)| clutter::is_total(cell.text)) {
                row.complain::<()>("external_id", "It is empty, and the row looks like a total. Remove the row.");
                continue;
            }
            let is_label = index >= footer || clutter::is_total(id) || clutter::is_remark(id);
            let is_sound = new_wallet(&mut row, sheet.books).is_some();
            if *first as usize == index {
                wallets.push(*first);
            } else if is_sound {
                compare_with_first(table, &mut row, index, *first as usize);
            }
            let (opening, doubts) = (read_opening(&mut row, index as u32, *first), row.into_doubts());
            match opening.filter(|_| is_sound) {
                Some(opening) => {
                    let balance = opening.map(|it| (it.asset.ledger(), it.amount.units()));
                    let is_label = sums.is_total(id, balance) || is_label;
                    sound.push((index, opening.filter(|it| it.amount.is_positive()).map(|it| it.asset.ledger())));
                    openings.extend(opening);
                    doubted.extend((is_label || doubts.is_some()).then_some(Doubted {
                        row: index as u32,
                        doubts,
                        is_label,
                        opening,
                    }));
                }
                None if is_label && doubts.is_none() => complain_of_label(table, index, report),
                None => doubts.into_iter().for_each(|doubts| doubts.complain(report)),
            }
        }
        owners::check_unnamed_owners(sheet, &sound, report)?;
        if !doubted.is_empty() {
            complain_if_new(sheet, doubted, report)?;
        }
        start = end;
        progress.advance(0)?;
    }
    without_repeats(table, &mut openings, report);
    Ok((wallets, openings))
}

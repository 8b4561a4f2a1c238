//! A file of wallets, with their opening balances. A wallet that exists stays as it is.

use earmark_ledger::Error;
use earmark_rules::{
    Amount, Asset, Code, CreateAccount, CreateWallet, Holder, ImportTransfer, Key, Notes, Request, Row, Time, WalletId,
    WalletSettings, WithKey, quoted,
};
use foldhash::HashMap;
use futures_util::future::join_all;

use super::moves::{self, BATCH, Move};
use super::owners::{self, CUSTOMER_OF};
use super::row::{RowReader, Sheet};
use super::table::Layout;
use super::{Outcome, Progress, Report};
use crate::{Books, Fault};

pub const LAYOUT: Layout = Layout {
    required: &["external_id"],
    optional: &["name", "email", "asset", "opening_balance", "opening_date", CUSTOMER_OF],
};

struct Opening<'a> {
    row: usize,
    /// Its place among the file's wallets.
    wallet: usize,
    asset: &'a Asset,
    amount: Amount,
    date: Option<Time>,
}

fn new_wallet(row: &mut RowReader, books: &Books) -> Option<Request> {
    let (external_id, metadata) = (Some(row.id("external_id")?.into()), row.metadata());
    let [name, email] = ["name", "email"].map(|column| row.optional(column, RowReader::text));
    let settings = WalletSettings {
        name: Some(name?),
        notification_email: Some(email?),
        metadata: metadata?,
        ..WalletSettings::default()
    };
    let partner_id = owners::partner_of(row, books)?;
    row.accept(Request::new(CreateWallet { external_id, partner_id, settings }))
}

fn keyed(row: &mut RowReader, planned: Move) -> Option<WithKey<ImportTransfer>> {
    let notes = Notes { description: Some("Opening balance".into()), ..Notes::default() };
    row.accept(WithKey::new(&format!("{} {}", planned.to.id().0, planned.ledger), planned.command(notes, true)))
}

/// The first row of each wallet, and the opening balances.
fn check<'a>(sheet: &'a Sheet, report: &mut Report) -> (Vec<usize>, Vec<Opening<'a>>) {
    let (table, mut firsts, mut openings) = (&sheet.table, Vec::new(), Vec::<Opening>::new());
    let (mut places, mut opened) = (HashMap::<[&str; 2], usize>::default(), HashMap::<(usize, i32), usize>::default());
    let own_columns = Vec::from_iter(
        table.columns.iter().enumerate().filter(|(_, name)| *name != "asset" && !name.starts_with("opening")),
    );
    if table.column("asset").is_some() != table.column("opening_balance").is_some() {
        report.complain(None, None, "The columns asset and opening_balance go together, and the header has only one.");
        return (firsts, openings);
    }
    for index in 0..table.lines.len() {
        let row = &mut sheet.row(index, report);
        let Some(id) = row.id("external_id") else { continue };
        let wallet = *places.entry([id, table.cell(index, table.column(CUSTOMER_OF)).text]).or_insert(firsts.len());
        firsts.extend((wallet == firsts.len()).then_some(index));
        new_wallet(row, sheet.books);
        for (column, name) in &own_columns {
            let [own, first] = [index, firsts[wallet]].map(|row| table.cell(row, Some(*column)).text);
            if !own.is_empty() && own != first {
                row.complain::<()>(
                    name,
                    format!("Line {} has this wallet too, with {}.", table.lines[firsts[wallet]], quoted(first)),
                );
            }
        }
        if row.is_empty("asset") && row.is_empty("opening_balance") {
            continue;
        }
        let (date, Some(asset)) = (row.optional("opening_date", RowReader::date), row.asset("asset")) else { continue };
        let (Some(date), Some(amount)) =
            (date, row.optional("opening_balance", |row, column| row.amount(column, asset)))
        else {
            continue;
        };
        let opening = Opening { row: index, wallet, asset, amount: amount.unwrap_or(asset.zero()), date };
        match openings.get(*opened.entry((wallet, asset.ledger())).or_insert(openings.len())) {
            None => openings.push(opening),
            Some(other) if (other.amount, other.date) == (opening.amount, date) => {}
            Some(other) => {
                _ = row.complain::<()>(
                    "opening_balance",
                    format!("Line {} gives this wallet another in {}.", table.lines[other.row], asset.code),
                )
            }
        }
    }
    (firsts, openings)
}

/// Each row's object and whether it was there before. `None` if one was refused, which the report then names.
fn make_all(
    sheet: &Sheet,
    requests: Vec<(usize, Option<Request>)>,
    report: &mut Report,
) -> Result<Option<Vec<(Row, bool)>>, Fault> {
    let books = sheet.books;
    let send = async |(row, request): (usize, Option<Request>)| {
        let request = request.ok_or_else(|| Error::Internal("a checked row was refused".into()))?;
        books.ledger.execute(books.tenant, request.by(books.key.id)).await.map(|replies| (row, replies))
    };
    let mut made = Vec::new();
    for answer in books.wait(join_all(requests.into_iter().map(send))) {
        let (row, replies) = answer?;
        for reply in replies {
            let is_own = |existing: &Row| books.key.partner_id.is_none_or(|partner| existing.is_visible_to(partner));
            match reply.result {
                Ok(object) => made.push((object, false)),
                Err(refusal)
                    if refusal.code == Code::AlreadyExists && refusal.existing.as_ref().is_some_and(is_own) =>
                {
                    made.extend(refusal.existing.map(|object| (object, true)))
                }
                Err(refusal) => {
                    report.complain(Some(sheet.table.lines[row]), None, refusal.message);
                    report.outcome = Outcome::Stopped;
                    return Ok(None);
                }
            }
        }
    }
    Ok(Some(made))
}

/// An export names a wallet that has no external id by its own id.
fn named_by_id(sheet: &Sheet, rows: &[usize]) -> Result<HashMap<usize, Row>, Fault> {
    let (books, column) = (sheet.books, sheet.table.column("external_id"));
    let named =
        |row: &usize| Some((Key::Wallet(WalletId::parse(sheet.table.cell(*row, column).text, books.tenant)?), *row));
    let places = HashMap::from_iter(rows.iter().filter_map(named));
    let found = books.wait(books.ledger.rows(books.tenant, places.keys().copied().collect()))?.into_iter();
    let visible = found.filter(|wallet| books.key.partner_id.is_none_or(|partner| wallet.is_visible_to(partner)));
    Ok(visible.filter_map(|wallet| Some((*places.get(&wallet.key())?, wallet))).collect())
}

pub fn import(sheet: &Sheet, is_dry: bool, report: &mut Report, progress: &mut Progress) -> Result<(), Fault> {
    let (books, (firsts, openings)) = (sheet.books, check(sheet, report));
    if books.key.partner_id.is_some() && !openings.is_empty() {
        return Err(Fault::Forbidden("Opening balances need a key with the role ADMIN or OPERATOR."));
    }
    report.add_up(openings.iter().map(|opening| (opening.asset, opening.amount)));
    if !progress.begin(report, is_dry, firsts.len() + openings.len())? {
        return Ok(());
    }
    let mut wallets = Vec::<WalletId>::new();
    for rows in firsts.chunks(BATCH) {
        let own = named_by_id(sheet, rows)?;
        let requests = rows
            .iter()
            .filter(|row| !own.contains_key(row))
            .map(|row| (*row, new_wallet(&mut sheet.row(*row, report), books)));
        let Some(made) = make_all(sheet, requests.collect(), report)? else { return Ok(()) };
        let mut made = made.into_iter();
        for (wallet, was_there) in
            rows.iter().filter_map(|row| own.get(row).map(|own| (own.clone(), true)).or_else(|| made.next()))
        {
            wallets.push(wallet.key().id().unwrap_or_default().into());
            report.wallets.add(was_there);
        }
        progress.advance(rows.len())?;
    }
    let (empty, funded): (Vec<_>, Vec<_>) = openings.into_iter().partition(|opening| opening.amount.is_zero());
    for openings in empty.chunks(BATCH) {
        let account = |it: &Opening| CreateAccount {
            asset: it.asset.code.clone(),
            wallet_id: Some(wallets[it.wallet].text(books.tenant)),
            ..CreateAccount::default()
        };
        if make_all(sheet, openings.iter().map(|it| (it.row, Request::new(account(it)).ok())).collect(), report)?
            .is_none()
        {
            return Ok(());
        }
        progress.advance(openings.len())?;
    }
    let moves = funded.into_iter().map(|Opening { row, wallet, asset, amount, date }| {
        let (from, to) = (Holder::Account(asset.issuer_account_id), Holder::Wallet(wallets[wallet], None));
        (row as u32, Move { from, to, ledger: asset.ledger(), amount, date })
    });
    moves::run(sheet, moves.collect(), keyed, report, progress)
}

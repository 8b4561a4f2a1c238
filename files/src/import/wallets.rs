//! A file of wallets, with their opening balances. A wallet that exists stays as it is.

mod check;

use earmark_rules::{
    Amount, Asset, Code, CreateAccount, CreateWallet, Holder, ImportTransfer, Key, Notes, Refusal, Reply, Request,
    Time, WalletId, WalletSettings, WithKey,
};
use foldhash::HashMap;

use super::destination::{Destination, unread};
use super::layout::Layout;
use super::moves::{BATCH, Move, Sender, batch_size};
use super::owners::{self, CUSTOMER_OF};
use super::row::{RowReader, Sheet};
use super::{Progress, Report, earlier};
use crate::{Books, Fault};

pub const LAYOUT: Layout = Layout {
    required: &["external_id"],
    optional: &["name", "email", "asset", "opening_balance", "opening_date", CUSTOMER_OF],
};

/// A row that names an asset.
#[derive(Clone, Copy)]
struct Opening<'a> {
    row: u32,
    /// The first row of its wallet.
    wallet: u32,
    asset: &'a Asset,
    amount: Amount,
    date: Option<Time>,
}

/// An object's id and whether it was there before, or why it cannot be made.
type Made<I> = Result<(I, bool), Refusal>;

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

fn keyed(row: &mut RowReader, planned: Move, not_before: Option<Time>) -> Option<WithKey<ImportTransfer>> {
    let notes = Notes { description: Some("Opening balance".into()), ..Notes::default() };
    let id = earlier::opening_id(planned.to.id(), planned.ledger);
    row.accept(WithKey::new(&id, planned.command(notes, true, not_before)))
}

fn made(reply: Reply, books: &Books) -> Made<earmark_rules::Id> {
    let (object, was_there) = match reply.result {
        Ok(object) => (object, false),
        Err(Refusal { code: Code::AlreadyExists, existing: Some(existing), .. })
            if books.key.partner_id.is_none_or(|partner| existing.is_visible_to(partner)) =>
        {
            (existing, true)
        }
        Err(refusal) => return Err(refusal),
    };
    Ok((object.key().id().unwrap_or_default(), was_there))
}

/// For one batch of checked rows.
fn make_wallets(sheet: &Sheet, rows: &[u32], to: &mut Destination) -> Result<Vec<Made<WalletId>>, Fault> {
    // An export names a wallet that has no external id by its own id.
    let (books, column) = (sheet.books, sheet.table.column("external_id"));
    let own_id = |row: &u32| WalletId::parse(sheet.table.cell(*row as usize, column).text, books.tenant);
    let mut named = earlier::rows(books, rows.iter().filter_map(own_id).map(Key::Wallet))?;
    named.retain(|wallet| books.key.partner_id.is_none_or(|partner| wallet.is_visible_to(partner)));
    let named = foldhash::HashSet::from_iter(named.iter().map(|wallet| wallet.key()));
    let existing = |row: &u32| own_id(row).filter(|id| named.contains(&Key::Wallet(*id)));

    let others = rows.iter().filter(|row| existing(row).is_none());
    let requests = others.map(|row| new_wallet(&mut sheet.row(*row as usize, &mut Report::default()), books));
    let mut replies = to.send(requests.collect::<Option<_>>().ok_or_else(unread)?)?.into_iter();
    let mut next = || Some(made(replies.next()?, books).map(|(id, was_there)| (id.into(), was_there)));
    rows.iter().map(|row| existing(row).map(|id| Ok((id, true))).or_else(&mut next).ok_or_else(unread)).collect()
}

/// Whether each account was there before.
fn open_accounts(
    books: &Books,
    openings: &[(WalletId, &Opening)],
    to: &mut Destination,
) -> Result<Vec<Result<bool, Refusal>>, Fault> {
    let requests = openings.iter().map(|(wallet, opening)| {
        let (asset, wallet_id) = (opening.asset.code.clone(), Some(wallet.text(books.tenant)));
        Request::new(CreateAccount { asset, wallet_id, ..CreateAccount::default() }).map_err(|_| unread())
    });
    let replies = to.send(requests.collect::<Result<_, _>>()?)?;
    Ok(replies.into_iter().map(|reply| made(reply, books).map(|(_, was_there)| was_there)).collect())
}

/// Each method tells whether the import goes on.
struct Sending<'a, 'p> {
    sheet: &'a Sheet<'a>,
    to: Destination<'a>,
    report: &'a mut Report,
    progress: &'a mut Progress<'p>,
    /// By their first rows.
    wallets: HashMap<u32, WalletId>,
}

impl Sending<'_, '_> {
    fn refuse(&mut self, row: u32, refusal: &Refusal) -> bool {
        self.to.refuse(self.sheet.table.line(row as usize), refusal, self.report)
    }

    fn send_wallets(&mut self, mut rows: &[u32]) -> Result<bool, Fault> {
        while !rows.is_empty() {
            let batch;
            (batch, rows) = rows.split_at(batch_size(&self.sheet.table, rows.iter().map(|row| *row as usize)));
            for (row, made) in batch.iter().zip(make_wallets(self.sheet, batch, &mut self.to)?) {
                match made {
                    Ok((wallet, was_there)) => {
                        self.wallets.insert(*row, wallet);
                        self.report.wallets.add(was_there);
                    }
                    Err(refusal) if self.refuse(*row, &refusal) => {}
                    Err(_) => return Ok(false),
                }
            }
            self.progress.advance(batch.len())?;
        }
        Ok(true)
    }

    /// A balance of 0 moves nothing, so it has no key that would tell that it was once another.
    fn send_empty(&mut self, openings: &[(WalletId, &Opening)]) -> Result<bool, Fault> {
        let (table, books) = (&self.sheet.table, self.sheet.books);
        let account = |(wallet, opening): &(WalletId, &Opening)| (*wallet, opening.asset.ledger());
        let funded = earlier::opening_dates(books, &Vec::from_iter(openings.iter().map(account)))?;
        for (it, opened) in openings.iter().zip(open_accounts(books, openings, &mut self.to)?) {
            let is_stated = !table.cell(it.1.row as usize, table.column("opening_balance")).text.is_empty();
            let changed =
                (is_stated && funded.contains_key(&account(it))).then(|| Code::IdempotencyConflict.at("", ""));
            match changed.map_or(opened, Err) {
                Ok(true) => {}
                Ok(false) => self.report.sums.count_as_new(it.1.asset.ledger(), it.1.amount),
                Err(refusal) if self.refuse(it.1.row, &refusal) => {}
                Err(_) => return Ok(false),
            }
        }
        Ok(true)
    }

    fn send_funded(&mut self, openings: &[(WalletId, &Opening)]) -> Result<bool, Fault> {
        let moves = openings.iter().map(|(wallet, Opening { row, asset, amount, date, .. })| {
            let (from, to) = (Holder::Account(asset.issuer_account_id), Holder::Wallet(*wallet, None));
            (*row as usize, Move { from, to, ledger: asset.ledger(), amount: *amount, date: *date })
        });
        Sender::of_openings(self.sheet, keyed).send(&Vec::from_iter(moves), &mut self.to, self.report)
    }

    /// Some of the file's wallets, and then their openings.
    fn send(&mut self, wallets: &[u32], openings: &mut [Opening]) -> Result<bool, Fault> {
        self.wallets.clear();
        if !self.send_wallets(wallets)? {
            return Ok(false);
        }
        openings.sort_unstable_by_key(|it| (it.amount.is_positive(), it.date.unwrap_or(Time::NEVER), it.row));
        for batch in openings.chunks(BATCH) {
            let owned = batch.iter().filter_map(|opening| Some((*self.wallets.get(&opening.wallet)?, opening)));
            let (empty, funded): (Vec<_>, Vec<_>) = owned.partition(|(_, opening)| opening.amount.is_zero());
            if !(self.send_empty(&empty)? && self.send_funded(&funded)?) {
                return Ok(false);
            }
            self.progress.advance(batch.len())?;
        }
        Ok(true)
    }
}

pub fn import(sheet: &Sheet, is_dry: bool, report: &mut Report, progress: &mut Progress) -> Result<(), Fault> {
    let (wallets, mut openings) = check::rows(sheet, report, progress)?;
    if sheet.books.key.partner_id.is_some() && !openings.is_empty() {
        return Err(Fault::Forbidden("Opening balances need a key with the role ADMIN or OPERATOR."));
    }
    openings.iter().for_each(|opening| report.sums.add(opening.asset.ledger(), opening.amount));
    if openings.iter().any(|opening| opening.date.is_none() && opening.amount.is_positive()) {
        report.read_as.push("opening balances without a date as today's, so that no earlier history can follow".into());
    }
    if !progress.begin(report, is_dry, wallets.len() + openings.len())? {
        return Ok(());
    }
    let to = Destination::new(sheet.books, is_dry)?;
    let (mut sending, mut rest) =
        (Sending { sheet, to, report, progress, wallets: HashMap::default() }, &mut openings[..]);
    // No wallet depends on another, so a dry run takes a few at a time, and then forgets them.
    let mut wallets = &wallets[..];
    while !wallets.is_empty() {
        let count =
            if is_dry { batch_size(&sheet.table, wallets.iter().map(|row| *row as usize)) } else { wallets.len() };
        let (group, own);
        (group, wallets) = wallets.split_at(count);
        (own, rest) = rest.split_at_mut(rest.partition_point(|opening| opening.wallet <= group[count - 1]));
        if !sending.send(group, own)? {
            break;
        }
        sending.to.make_room(|_| false);
    }
    Ok(())
}

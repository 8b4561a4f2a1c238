//! Sending checked rows to the ledger, a batch at a time.

use earmark_rules::{AccountId, Amount, Holder, ImportTransfer, Keyed, Notes, Time, Transfer, WalletId, WithKey};
use foldhash::HashMap;

use super::destination::{Destination, unread};
use super::row::{RowReader, Sheet};
use super::table::Table;
use super::{Report, earlier};
use crate::{Fault, date};

/// In rows, and so in one commit, which the tenant's other writes wait for.
pub const BATCH: usize = 1000;
/// Of the rows' text, in bytes. A command takes several times as much on its way.
const BATCH_TEXT: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq)]
pub struct Move {
    pub from: Holder,
    pub to: Holder,
    pub ledger: i32,
    pub amount: Amount,
    pub date: Option<Time>,
}

impl Move {
    pub fn command(self, notes: Notes, is_opening: bool, not_before: Option<Time>) -> ImportTransfer {
        let Self { from, to, ledger, amount, date } = self;
        ImportTransfer { from, to, ledger, amount, effective_at: date, notes, is_opening, not_before }
    }

    fn wallets(self) -> impl Iterator<Item = (WalletId, i32)> {
        [self.from, self.to].into_iter().filter_map(move |holder| match holder {
            Holder::Wallet(wallet, _) => Some((wallet, self.ledger)),
            Holder::Account(_) => None,
        })
    }
}

/// How many of these rows make the next batch. It is at least one.
pub fn batch_size(table: &Table, rows: impl Iterator<Item = usize>) -> usize {
    let mut text = 0;
    let has_room = |row: &usize| {
        let before = text;
        text += table.size(*row);
        before < BATCH_TEXT
    };
    rows.take(BATCH).take_while(has_room).count()
}

/// What is known of a wallet's account from the batches so far.
#[derive(Clone, Copy, Default)]
struct Met {
    account: Option<AccountId>,
    /// The start of the day of its opening balance.
    opened: Option<Time>,
}

/// Gives a row's command, with the earliest date that its parties' opening balances allow.
pub type Keying = fn(&mut RowReader, Move, Option<Time>) -> Option<WithKey<ImportTransfer>>;

pub struct Sender<'a> {
    sheet: &'a Sheet<'a>,
    keyed: Keying,
    /// `None` for opening balances, since each account has one.
    met: Option<HashMap<(WalletId, i32), Met>>,
}

impl<'a> Sender<'a> {
    pub fn of_history(sheet: &'a Sheet<'a>, keyed: Keying) -> Self {
        Self { sheet, keyed, met: Some(HashMap::default()) }
    }

    pub fn of_openings(sheet: &'a Sheet<'a>, keyed: Keying) -> Self {
        Self { sheet, keyed, met: None }
    }

    fn meet(&mut self, moves: &[(usize, Move)]) -> Result<(), Fault> {
        let (books, Some(met)) = (self.sheet.books, &mut self.met) else { return Ok(()) };
        let mut new = Vec::from_iter(moves.iter().flat_map(|(_, planned)| planned.wallets()));
        new.retain(|account| !met.contains_key(account) && met.insert(*account, Met::default()).is_none());
        for (account, opened) in earlier::opening_dates(books, &new)? {
            met.entry(account).or_default().opened = Some(date::start_of_day(opened, &books.zone));
        }
        Ok(())
    }

    fn command(&self, row: usize, planned: Move, report: &mut Report) -> Option<WithKey<ImportTransfer>> {
        let met = |account| self.met.as_ref().and_then(|met| met.get(&account).copied()).unwrap_or_default();
        let [from, to] = [planned.from, planned.to].map(|holder| match holder {
            Holder::Wallet(wallet, None) => Holder::Wallet(wallet, met((wallet, planned.ledger)).account),
            known => known,
        });
        let not_before = planned.wallets().filter_map(|account| met(account).opened).max();
        (self.keyed)(&mut self.sheet.row(row, report), Move { from, to, ..planned }, not_before)
    }

    /// Sends one batch. Whether the import goes on.
    pub fn send(
        &mut self,
        mut moves: &[(usize, Move)],
        to: &mut Destination,
        report: &mut Report,
    ) -> Result<bool, Fault> {
        self.meet(moves)?;
        while !moves.is_empty() {
            let commands = moves.iter().map(|(row, planned)| self.command(*row, *planned, report));
            let replies = to.transfer(commands.collect::<Option<_>>().ok_or_else(unread)?)?;
            for (reply, (row, planned)) in replies.iter().zip(moves) {
                let made = match &reply.result {
                    Ok(made) => Transfer::from_row(made).ok_or_else(unread)?,
                    Err(refusal) if to.refuse(self.sheet.table.line(*row), refusal, report) => continue,
                    Err(_) => return Ok(false),
                };
                for (holder, account) in [(planned.from, made.debit_account_id), (planned.to, made.credit_account_id)] {
                    if let (Holder::Wallet(wallet, None), Some(met)) = (holder, &mut self.met) {
                        met.entry((wallet, planned.ledger)).or_default().account = Some(account);
                    }
                }
                report.transfers.add(reply.replayed);
                if !reply.replayed {
                    report.sums.count_as_new(planned.ledger, planned.amount);
                }
            }
            moves = &moves[replies.len()..];
        }
        Ok(true)
    }
}

//! Sending checked rows to the ledger in date order, until one is refused.

use earmark_ledger::Error;
use earmark_rules::{
    AccountId, Amount, Code, Holder, ImportTransfer, Keyed, Notes, Request, Time, Transfer, WalletId, WithKey,
};
use foldhash::HashMap;

use super::row::{RowReader, Sheet};
use super::{Outcome, Progress, Report};
use crate::Fault;

/// In rows, and so in one commit, which the tenant's other writes wait for.
pub const BATCH: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub struct Move {
    pub from: Holder,
    pub to: Holder,
    pub ledger: i32,
    pub amount: Amount,
    pub date: Option<Time>,
}

impl Move {
    pub fn command(self, notes: Notes, is_opening: bool) -> ImportTransfer {
        ImportTransfer {
            from: self.from,
            to: self.to,
            ledger: self.ledger,
            amount: self.amount,
            effective_at: self.date,
            notes,
            is_opening,
        }
    }
}

/// `keyed` reads the rest of a row again, so that only a batch of commands is in memory.
pub fn run<'a>(
    sheet: &'a Sheet,
    mut moves: Vec<(u32, Move)>,
    keyed: impl Fn(&mut RowReader<'a, '_>, Move) -> Option<WithKey<ImportTransfer>>,
    report: &mut Report,
    progress: &mut Progress,
) -> Result<(), Fault> {
    moves.sort_unstable_by_key(|(row, planned)| (planned.date.unwrap_or(Time::NEVER), *row));
    let (books, mut rest, mut accounts) = (sheet.books, &moves[..], HashMap::<(WalletId, i32), AccountId>::default());
    while !rest.is_empty() {
        let commands = rest.iter().take(BATCH).map(|(row, planned)| {
            let [from, to] = [planned.from, planned.to].map(|holder| match holder {
                Holder::Wallet(wallet, None) => {
                    Holder::Wallet(wallet, accounts.get(&(wallet, planned.ledger)).copied())
                }
                known => known,
            });
            keyed(&mut sheet.row(*row as usize, report), Move { from, to, ..*planned })
        });
        let commands =
            commands.collect::<Option<_>>().ok_or_else(|| Error::Internal("a checked row was refused".into()))?;
        let replies = books.wait(books.ledger.execute(books.tenant, Request::import(commands).by(books.key.id)))?;
        for (reply, (row, planned)) in replies.iter().zip(rest) {
            let made = match &reply.result {
                Ok(made) => Transfer::from_row(made),
                Err(refusal) => {
                    let message = match refusal.code {
                        Code::IdempotencyConflict => {
                            "This row was imported before, with another date, party, asset or amount.".into()
                        }
                        _ => refusal.message.clone(),
                    };
                    let code = serde_json::json!(refusal.code);
                    report.complain(
                        Some(sheet.table.lines[*row as usize]),
                        None,
                        format!("{}: {message}", code.as_str().unwrap_or_default()),
                    );
                    report.outcome = Outcome::Stopped;
                    return Ok(());
                }
            };
            for (holder, account) in made
                .into_iter()
                .flat_map(|made| [(planned.from, made.debit_account_id), (planned.to, made.credit_account_id)])
            {
                if let Holder::Wallet(wallet, None) = holder {
                    accounts.insert((wallet, planned.ledger), account);
                }
            }
            report.transfers.add(reply.replayed);
        }
        rest = &rest[replies.len()..];
        progress.advance(replies.len())?;
    }
    Ok(())
}

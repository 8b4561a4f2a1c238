//! Where checked rows go: into the books, or into a rehearsal, which runs the same rules and writes nothing.

use earmark_ledger::Error;
use earmark_rules::{Code, Id, ImportTransfer, Refusal, Reply, Request, WithKey};
use futures_util::future::try_join_all;

use super::rehearsal::Rehearsal;
use super::{Outcome, Report};
use crate::{Books, Fault};

pub struct Destination<'a> {
    books: &'a Books,
    rehearsal: Option<Rehearsal<'a>>,
}

impl<'a> Destination<'a> {
    pub fn new(books: &'a Books, is_dry: bool) -> Result<Self, Fault> {
        let rehearsal = is_dry.then(|| Rehearsal::new(books)).transpose()?;
        Ok(Self { books, rehearsal })
    }

    fn is_dry(&self) -> bool {
        self.rehearsal.is_some()
    }

    /// The replies to all of them, in order.
    pub fn send(&mut self, requests: Vec<Request>) -> Result<Vec<Reply>, Fault> {
        let books = self.books;
        let requests = requests.into_iter().map(|request| request.by(books.key.id));
        let replies = match &mut self.rehearsal {
            Some(rehearsal) => rehearsal.run(requests)?,
            None => books.wait(try_join_all(requests.map(|request| books.ledger.execute(books.tenant, request))))?,
        };
        Ok(replies.into_iter().flatten().collect())
    }

    /// A reply for each of the first rows. A real import goes no further than a refusal.
    pub fn transfer(&mut self, rows: Vec<WithKey<ImportTransfer>>) -> Result<Vec<Reply>, Fault> {
        match self.is_dry() {
            true => self.send(rows.into_iter().map(|row| Request::import(vec![row])).collect()),
            false => self.send(vec![Request::import(rows)]),
        }
    }

    /// Lets a rehearsal forget the wallets and accounts that no later row names. Whether there is room to go on.
    pub fn make_room(&mut self, is_named_later: impl Fn(Id) -> bool) -> bool {
        self.rehearsal.as_mut().is_none_or(|rehearsal| rehearsal.make_room(is_named_later))
    }

    /// Notes a refusal. Whether the import goes on, as a dry run does.
    pub fn refuse(&self, line: u32, refusal: &Refusal, report: &mut Report) -> bool {
        let message = match refusal.code {
            Code::IdempotencyConflict => "This row was imported before, with another date, party, asset or amount.",
            _ => &refusal.message,
        };
        let code = serde_json::json!(refusal.code);
        report.complain(Some(line), None, format!("{}: {message}", code.as_str().unwrap_or_default()));
        report.outcome = if self.is_dry() { Outcome::Invalid } else { Outcome::Stopped };
        self.is_dry()
    }
}

/// Rows are read again as they are sent, so that only one batch of commands is in memory. That cannot fail.
pub fn unread() -> Fault {
    Error::Internal("a checked row was refused".into()).into()
}

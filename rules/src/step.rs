//! Deciding a batch: books, requests and a time give changes, events and replies.

use crate::{Books, Context, Reply, Request, Result, Stop, Time};

/// How many deadlines and releases one batch may apply. The rest of a backlog goes into later ones.
pub const SETTLEMENT_STEP: usize = 2000;

#[derive(Debug)]
pub enum Outcome {
    Done(Vec<Reply>),
    /// A part of its backlog was settled. It must be run again once that is written.
    Again,
}

/// Runs a batch. It counts only if `books.need` is empty afterwards; an error names a contradiction in the books.
pub fn decide<'a>(
    books: &mut Books,
    requests: impl Iterator<Item = &'a Request>,
    now: Time,
) -> Result<Vec<Outcome>, String> {
    let floor = books.savepoint();
    let mut cx = Context { books, now, actor: None, allowance: SETTLEMENT_STEP, floor, newly_due: Vec::new() };
    let mut outcomes = Vec::new();
    for request in requests {
        cx.actor = request.actor;
        let start = cx.books.savepoint();
        outcomes.push(match request.action.perform(&mut cx) {
            Ok(replies) => Outcome::Done(replies),
            Err(Stop::Refused(refusal)) => Outcome::Done(vec![Reply::fresh(Err(refusal))]),
            Err(Stop::Backlog) => Outcome::Again,
            Err(Stop::Missing) => {
                // The others still run, to show what they need too.
                cx.books.roll_back(&start);
                cx.newly_due.clear();
                Outcome::Again
            }
            Err(Stop::Fault(fault)) => return Err(fault),
        });
    }
    Ok(outcomes)
}

//! A step: as much of a batch of requests as one write should hold.
//!
//! Work is counted in reads of rows, since every change and every walk along a list is made of them.

use std::sync::Arc;

use crate::{Amount, Books, Code, Context, Load, Reply, Request, Result, Source, Stop, Time};

pub(crate) const FEW_LOTS: usize = 32;

#[derive(Clone, Copy)]
pub struct Limits {
    /// For what is overdue, shared by the step's requests. A command that is done in parts gets as much for each.
    pub settling: usize,
    /// What each request may spend on that even when the shared amount is gone, so that no backlog holds up another.
    pub settling_each: usize,
    /// For what the members of one batch make overdue themselves, which cannot be left for a later step.
    pub settling_in_batch: usize,
    /// After this much, no further request is begun.
    pub whole_step: usize,
    /// The same, in the bytes that the step's changes and events take in memory.
    pub step_bytes: usize,
    /// How many lots and holdbacks one request may draw on. Ending a hold and settling are never refused, so they are
    /// not counted; a hold is bounded when it is made.
    pub draws: usize,
    /// Up to this many, a reservation's lots are written again with each of its changes. It is at least 1.
    pub few_lots: usize,
    /// The most that is done without a source, which is on a thread that others are waiting for.
    pub without_source: usize,
}

impl Default for Limits {
    /// About 500 deadlines, or 4,000 transfers.
    fn default() -> Self {
        Self {
            settling: 10_000,
            settling_each: 100,
            settling_in_batch: 100_000,
            whole_step: 50_000,
            step_bytes: 16 << 20,
            draws: 50_000,
            few_lots: FEW_LOTS,
            without_source: 1500,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Budget {
    pub reads: usize,
    /// What is left for settling.
    pub allowance: usize,
    /// For the request in hand.
    pub draws_left: usize,
    /// Whether it was refused a draw.
    pub is_too_large: bool,
    /// The step is interrupted at this many reads.
    most_reads: usize,
    pub limits: Limits,
}

impl Budget {
    pub fn count_read(&mut self) -> Result<()> {
        self.reads += 1;
        if self.reads > self.most_reads { Err(Stop::Interrupted(Interruption::TooLong)) } else { Ok(()) }
    }
}

impl Context<'_> {
    /// Before one more lot or holdback is drawn on, with `wanted` still to be found.
    pub(crate) fn count_draw(&mut self, wanted: Amount) -> Result<()> {
        if self.budget.draws_left > 0 {
            self.budget.draws_left -= 1;
            return Ok(());
        }
        self.budget.is_too_large = true;
        let message = format!(
            "One mutation may draw on {} lots or holdbacks, and one reservation may hold as many lots. \
            That many leave {wanted} of this amount uncovered, so move it in parts.",
            self.budget.limits.draws
        );
        Err(Code::InvalidInput.at("amount", message).into())
    }
}

#[derive(Debug)]
pub enum Outcome {
    Done(Vec<Reply>),
    /// A part of its backlog was settled. It must be run again once that is committed.
    Again,
    /// It ends the step. It must be run again once that is written, and before it is committed.
    Unfinished,
}

/// Why a step stopped in the middle. The request in hand has been taken back, and those before it stand.
#[derive(Debug)]
pub enum Interruption {
    /// It has no source. It can go on once this is loaded.
    Missing(Load),
    /// It has no source, and is not short. It can go on with one.
    TooLong,
    /// The books contradict themselves, or the source failed.
    Fault(String),
}

pub struct Step {
    now: Time,
    budget: Budget,
    /// What its requests have changed, and their events.
    bytes: usize,
    /// Of the first requests, in order. The others were not begun.
    pub outcomes: Vec<Outcome>,
}

impl Step {
    pub fn new(now: Time, limits: Limits) -> Self {
        let budget = Budget {
            reads: 0,
            allowance: limits.settling,
            draws_left: 0,
            is_too_large: false,
            most_reads: usize::MAX,
            limits,
        };
        Self { now, budget, bytes: 0, outcomes: Vec::new() }
    }

    pub fn reads(&self) -> usize {
        self.budget.reads
    }

    pub fn is_unfinished(&self) -> bool {
        matches!(self.outcomes.last(), Some(Outcome::Unfinished))
    }

    pub fn has_room(&self) -> bool {
        let limits = &self.budget.limits;
        self.reads() < limits.whole_step && self.bytes < limits.step_bytes && !self.is_unfinished()
    }

    /// For requests that arrived after the step began.
    pub fn advance_to(&mut self, now: Time) {
        self.now = self.now.max(now);
    }

    /// Runs the requests that have no outcome yet.
    pub fn run<'a>(
        &mut self,
        books: &'a mut Books,
        requests: &'a [Arc<Request>],
        source: Option<&'a mut dyn Source>,
    ) -> Result<(), Interruption> {
        let limits = self.budget.limits;
        let budget = Budget {
            most_reads: if source.is_some() { usize::MAX } else { self.reads() + limits.without_source },
            ..self.budget
        };
        let (read_ahead, parts) = Default::default();
        let mut cx = Context {
            books,
            now: self.now,
            actor: None,
            proof: None,
            is_within_batch: false,
            budget,
            read_ahead,
            parts,
            source,
            requests,
        };
        while let Some(request) = requests.get(self.outcomes.len())
            && self.has_room()
        {
            (cx.actor, cx.requests) = (request.actor, &requests[self.outcomes.len()..]);
            cx.budget.allowance = cx.budget.allowance.max(limits.settling_each);
            (cx.budget.draws_left, cx.budget.is_too_large) = (limits.draws, false);
            let (start, bytes_put) = (cx.books.savepoint(), cx.books.bytes_put);
            self.outcomes.push(match request.action.perform(&mut cx) {
                Ok(replies) => Outcome::Done(replies),
                Err(Stop::Backlog) => Outcome::Again,
                Err(Stop::Unfinished) => Outcome::Unfinished,
                Err(Stop::Interrupted(interruption)) => {
                    cx.books.roll_back(&start);
                    return Err(interruption);
                }
                Err(stop) => return Err(Interruption::Fault(format!("an action ended with {stop:?}"))),
            });
            self.bytes += cx.books.bytes_put - bytes_put + cx.books.event_bytes_since(&start);
            (self.now, self.budget) = (cx.now, cx.budget);
        }
        Ok(())
    }
}

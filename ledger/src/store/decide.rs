//! Running the rules for a step, with PostgreSQL as their source.
//!
//! A short step runs where it is, because that costs less than a change of thread, and pauses for each of a few loads.
//! Any other moves to a thread of its own, on which a rule waits for its rows. So no tenant's work holds up requests.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use earmark_rules::{Books, Interruption, KeyDigest, Limits, Load, Loaded, RecordId, Request, Source, Step, Time};
use tokio::runtime::Handle;

use super::link::Link;
use crate::Error;

const LOADS_IN_PLACE: usize = 8;
/// In commands. More at once are not tried in place.
const LARGEST_IN_PLACE: usize = 128;

/// A step that is being decided, and is not yet written.
pub(super) struct Draft {
    pub books: Books,
    pub step: Step,
    pub link: Link,
    /// What the rules found wrong with the books. Rows that were loaded without the lock can give a false one.
    pub fault: Option<String>,
    requests: Vec<Arc<Request>>,
}

struct Waiting<'a> {
    link: &'a mut Link,
    failure: Option<Error>,
}

impl Source for Waiting<'_> {
    fn load(&mut self, wanted: &Load) -> Result<Loaded, String> {
        Handle::current().block_on(self.link.load(wanted)).map_err(|error| self.failure.insert(error).to_string())
    }
}

impl Draft {
    pub fn new(books: Books, link: Link) -> Self {
        Self { books, step: Step::new(Time::default(), Limits::default()), link, fault: None, requests: Vec::new() }
    }

    /// Of the requests that have an outcome.
    pub fn keys(&self) -> Vec<KeyDigest> {
        self.requests[..self.step.outcomes.len()].iter().flat_map(|request| &request.keys).copied().collect()
    }

    /// Decides more requests, at this time of the database's clock. A key that is not cached is taken to be unused.
    pub async fn decide(mut self, more: Vec<Arc<Request>>, clock: Time) -> Result<Self, Error> {
        let is_short = more.iter().map(|request| request.size).sum::<usize>() <= LARGEST_IN_PLACE;
        more.iter().flat_map(|request| &request.keys).for_each(|key| self.books.learn_row(key.key(), None));
        self.requests.extend(more);
        self.step.advance_to(self.books.head.now(clock));
        for _ in 0..if is_short { LOADS_IN_PLACE } else { 0 } {
            let run = AssertUnwindSafe(|| self.step.run(&mut self.books, &self.requests, None));
            match catch_unwind(run).map_err(|_| panicked())? {
                Ok(()) => return Ok(self),
                Err(Interruption::Fault(fault)) => return Ok(Self { fault: Some(fault), ..self }),
                Err(Interruption::TooLong) => break,
                Err(Interruption::Missing(wanted)) => {
                    let loaded = self.link.load(&wanted).await?;
                    self.books.learn(&wanted, loaded);
                }
            }
        }
        let on_its_own = move || {
            let mut source = Waiting { link: &mut self.link, failure: None };
            let fault = self.step.run(&mut self.books, &self.requests, Some(&mut source)).err();
            source.failure.map_or(Ok(()), Err)?;
            Ok(Self { fault: fault.map(|fault| format!("{fault:?}")), ..self })
        };
        tokio::task::spawn_blocking(on_its_own).await.map_err(|_| panicked())?
    }
}

fn panicked() -> Error {
    Error::Internal("a rule panicked".into())
}

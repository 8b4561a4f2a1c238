//! Running the rules for a step, with PostgreSQL as their source.
//!
//! A short step runs where it is, because that costs less than a change of thread, and pauses for each of a few loads.
//! Any other moves to a thread of its own, on which a rule waits for its rows. So no tenant's work holds up requests.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use earmark_rules::{Books, Interruption, Load, Loaded, Request, Source, Step, TenantId};
use tokio::runtime::Handle;

use super::load;
use super::pool::Pooled;
use crate::Error;

const LOADS_IN_PLACE: usize = 6;
/// In commands. A batch of more is not tried in place.
const LARGEST_IN_PLACE: usize = 128;

pub(super) struct Deciding {
    pub books: Books,
    pub step: Step,
    pub requests: Arc<[Arc<Request>]>,
    pub source: Database,
}

pub(super) struct Database {
    pub connection: Pooled,
    tenant: TenantId,
    /// Whether any row was read, which may have been written after the head that the books have.
    pub has_loaded: bool,
    failure: Option<Error>,
}

impl Database {
    pub fn new(connection: Pooled, tenant: TenantId) -> Self {
        Self { connection, tenant, has_loaded: false, failure: None }
    }

    async fn fetch(&mut self, wanted: &Load) -> Result<Loaded, Error> {
        self.has_loaded = true;
        let loaded = load::load(&mut self.connection, &[(self.tenant, wanted)]).await?.pop().unwrap_or_default();
        metrics::counter!("earmark_rows_loaded_total").increment(loaded.len() as u64);
        Ok(loaded)
    }
}

impl Source for Database {
    fn load(&mut self, wanted: &Load) -> Result<Loaded, String> {
        Handle::current().block_on(self.fetch(wanted)).map_err(|error| self.failure.insert(error).to_string())
    }
}

impl Deciding {
    /// With the fault that the rules found, if any. Rows that were loaded without the lock can give a false one.
    pub async fn run(mut self) -> Result<(Self, Option<String>), Error> {
        let is_short = self.requests.iter().map(|request| request.size).sum::<usize>() <= LARGEST_IN_PLACE;
        for _ in 0..if is_short { LOADS_IN_PLACE } else { 0 } {
            let run = AssertUnwindSafe(|| self.step.run(&mut self.books, &self.requests, None));
            match catch_unwind(run).map_err(|_| panicked())? {
                Ok(()) => return Ok((self, None)),
                Err(Interruption::Fault(fault)) => return Ok((self, Some(fault))),
                Err(Interruption::TooLong) => break,
                Err(Interruption::Missing(wanted)) => {
                    let loaded = self.source.fetch(&wanted).await?;
                    self.books.learn(&wanted, loaded);
                }
            }
        }
        let on_its_own = move || {
            let fault = self.step.run(&mut self.books, &self.requests, Some(&mut self.source)).err();
            self.source.failure.take().map_or(Ok((self, fault.map(|fault| format!("{fault:?}")))), Err)
        };
        tokio::task::spawn_blocking(on_its_own).await.map_err(|_| panicked())?
    }
}

fn panicked() -> Error {
    Error::Internal("a rule panicked".into())
}

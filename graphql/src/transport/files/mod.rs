//! Imports and exports over HTTP. The work is done on a thread of its own, which hands its output over part by part.

mod download;
mod upload;

use std::sync::Arc;
use std::time::Duration;

use axum::http::header;
use axum::http::request::Parts;
use earmark_files::{Books, Fault};
use earmark_ledger::Reader;
use earmark_rules::quoted;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use tokio::runtime::Handle;
use tokio::sync::mpsc;

pub use self::download::export;
pub use self::upload::import;
use super::{Api, http};
use crate::auth::{Caller, Places};
use crate::failure::{Cause, Failure, Result};

/// How long a client may read or send nothing.
const PATIENCE: Duration = Duration::from_secs(300);

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Request(message) => Cause::BadRequest.because(message),
            Fault::Forbidden(message) => Cause::Forbidden.because(message),
            Fault::Ledger(error) => error.into(),
            Fault::Abandoned => Cause::Unavailable.because("The server is stopping, or the key no longer works."),
        }
    }
}

/// The caller with one of its places, the kind of file that the path names, and the options in the query.
async fn admit<K: Copy, O: DeserializeOwned>(
    api: &Api,
    request: &Parts,
    kinds: &[(&str, K)],
) -> Result<(Arc<Caller>, Places, K, O)> {
    let caller = api.keys.caller(http::text(&request.headers, header::AUTHORIZATION)).await?;
    caller.count_request()?;
    let named = request.uri.path().rsplit('/').next().unwrap_or_default();
    let Some((_, kind)) = kinds.iter().find(|(name, _)| name.eq_ignore_ascii_case(named)) else {
        let known = Vec::from_iter(kinds.iter().map(|(name, _)| *name)).join(", ");
        return Err(Cause::BadRequest.because(format!("There is no file {}. There are: {known}.", quoted(named))));
    };
    let pairs = form_urlencoded::parse(request.uri.query().unwrap_or_default().as_bytes());
    let options = Map::from_iter(pairs.map(|(name, value)| (name.replace('_', "-"), Value::from(value))));
    let options = serde_json::from_value(options.into())
        .map_err(|error| Cause::BadRequest.because(format!("In the query: {error}.")))?;
    caller.open_file().map(|place| (caller, place, *kind, options))
}

/// The working thread's end of an answer.
struct Outlet<T> {
    api: Arc<Api>,
    caller: Arc<Caller>,
    sender: mpsc::Sender<Result<T>>,
    _place: Places,
}

impl<T> Outlet<T> {
    fn new(api: Arc<Api>, caller: Arc<Caller>, place: Places) -> (Self, mpsc::Receiver<Result<T>>) {
        let (sender, receiver) = mpsc::channel(1);
        (Self { api, caller, sender, _place: place }, receiver)
    }

    /// Runs the work on a thread of its own, in its tenant's name, and hands over what it ends with.
    fn work(self, work: impl FnOnce(&Self) -> Result<T, Fault> + Send + 'static)
    where
        T: Send + 'static,
    {
        tokio::task::spawn_blocking(move || {
            let last = Reader::new(self.caller.tenant).run_blocking(|| work(&self));
            self.hand_over(last.map_err(Failure::from))
        });
    }

    /// Fails once the work should stop.
    fn check(&self) -> Result<(), Fault> {
        let is_wanted = !self.api.stopping.is_cancelled() && !self.sender.is_closed();
        if is_wanted && Handle::current().block_on(self.caller.check()).is_ok() {
            Ok(())
        } else {
            Err(Fault::Abandoned)
        }
    }

    fn send(&self, part: T) -> Result<(), Fault> {
        self.check()?;
        if self.hand_over(Ok(part)) { Ok(()) } else { Err(Fault::Abandoned) }
    }

    /// Drops the part if the client is behind, so that the work never waits for it.
    fn offer(&self, part: T) -> Result<(), Fault> {
        self.check().map(|()| drop(self.sender.try_send(Ok(part))))
    }

    fn hand_over(&self, part: Result<T>) -> bool {
        Handle::current().block_on(self.sender.send_timeout(part, PATIENCE)).is_ok()
    }
}

async fn open_books(caller: &Caller) -> Result<Books> {
    Ok(Reader::new(caller.tenant).run(Books::open(caller.ledger.clone(), caller.tenant, caller.key.clone())).await?)
}

fn cut_short() -> Failure {
    Cause::Internal.because("The work was cut short.")
}

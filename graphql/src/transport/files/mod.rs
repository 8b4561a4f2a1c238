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
use tokio::time::timeout;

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
    places: Places,
}

impl<T> Outlet<T> {
    fn new(api: Arc<Api>, caller: Arc<Caller>, places: Places) -> (Self, mpsc::Receiver<Result<T>>) {
        let (sender, receiver) = mpsc::channel(1);
        (Self { api, caller, sender, places }, receiver)
    }

    /// Runs the work on a thread of its own, in its tenant's name, and hands over what it ends with.
    fn work(self, work: impl FnOnce(&Self) -> Result<T, Fault> + Send + 'static)
    where
        T: Send + 'static,
    {
        tokio::task::spawn_blocking(move || {
            let last = Reader::new(self.caller.tenant).run_blocking(|| work(&self));
            let room = Handle::current().block_on(async { timeout(PATIENCE, self.sender.reserve()).await });
            // A client that has seen the end may begin its next file at once.
            drop(self.places);
            if let Ok(Ok(room)) = room {
                room.send(last.map_err(Failure::from));
            }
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
        Handle::current().block_on(self.sender.send_timeout(Ok(part), PATIENCE)).map_err(|_| Fault::Abandoned)
    }

    /// Drops the part if the client is behind, so that the work never waits for it.
    fn offer(&self, part: T) -> Result<(), Fault> {
        self.check().map(|()| drop(self.sender.try_send(Ok(part))))
    }
}

async fn open_books(caller: &Caller) -> Result<Books> {
    Ok(Reader::new(caller.tenant).run(Books::open(caller.ledger.clone(), caller.tenant, caller.key.clone())).await?)
}

fn cut_short() -> Failure {
    Cause::Internal.because("The work was cut short.")
}

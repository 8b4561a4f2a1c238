//! One socket's conversation, as graphql-ws's PROTOCOL.md has it. Each operation is a task.

use std::collections::HashMap;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use async_graphql::ServerError;
use axum::extract::ws::{Message, WebSocket, close_code};
use futures_util::StreamExt;
use futures_util::stream::SplitStream;
use serde_json::Value;
use tokio::task::{self, AbortHandle, JoinSet};
use tokio::time::sleep;

use super::buffers::Buffers;
use super::protocol::*;
use crate::answer::Outlet;
use crate::auth::{Caller, Places};
use crate::failure::{Cause, Failure};
use crate::request::scan::{LongNumber, MAX_JSON_TOKENS, scan};
use crate::request::{Rejection, Sent};
use crate::share::{Pace, Usage};
use crate::transport::{Api, MAX_BODY_BYTES};

const TIME_TO_AUTHENTICATE: Duration = Duration::from_secs(5);
/// A longer message is parsed on a thread of its own. Before its key, a socket may send none.
const SHORT_MESSAGE_BYTES: usize = 64 * 1024;

/// The code and the reason.
pub struct Closing(pub u16, pub String);

impl From<Failure> for Closing {
    fn from(failure: Failure) -> Self {
        let code = match failure.cause {
            Cause::Unauthenticated => FORBIDDEN,
            Cause::Unavailable => close_code::AGAIN,
            _ => BAD_REQUEST,
        };
        Self(code, format!("{}: {}", failure.cause.code(), failure.message))
    }
}

/// With the errors that ended it, if any did.
type Ended = (String, Result<(), Rejection>);

pub struct Session {
    api: Arc<Api>,
    protocol: Protocol,
    outlet: Outlet,
    buffers: Arc<Buffers>,
    header: Option<String>,
    caller: Option<Arc<Caller>>,
    tasks: JoinSet<Ended>,
    open: HashMap<String, AbortHandle>,
}

impl Session {
    pub fn new(
        api: Arc<Api>,
        protocol: Protocol,
        outlet: Outlet,
        buffers: Arc<Buffers>,
        header: Option<String>,
    ) -> Self {
        Self { api, protocol, outlet, buffers, header, caller: None, tasks: JoinSet::new(), open: HashMap::new() }
    }

    pub async fn run(mut self, mut reader: SplitStream<WebSocket>) -> Closing {
        let mut unauthenticated = pin!(sleep(TIME_TO_AUTHENTICATE));
        loop {
            let result = tokio::select! {
                message = reader.next() => self.receive(message).await,
                Some(ended) = self.tasks.join_next_with_id() => match ended {
                    Ok((task, ended)) => self.end(task, ended).await,
                    Err(error) if error.is_panic() => Err(Closing(close_code::ERROR, "INTERNAL: The server failed.".into())),
                    Err(_) => Ok(()),
                },
                () = &mut unauthenticated, if self.caller.is_none() => {
                    let reason = format!("LIMIT_EXCEEDED: Send `connection_init` within {} s.", TIME_TO_AUTHENTICATE.as_secs());
                    Err(Closing(INITIALISATION_TIMEOUT, reason))
                }
            };
            if let Err(closing) = result {
                return closing;
            }
        }
    }

    async fn send(&self, text: impl Into<String>) -> Result<(), Closing> {
        self.outlet.send(text.into(), None).await.map_err(|_| Closing(close_code::NORMAL, String::new()))
    }

    async fn parse(&self, text: &str) -> Result<(Received, Vec<LongNumber>), Failure> {
        let parse = || {
            let long_numbers = scan(text, MAX_JSON_TOKENS)?;
            let unknown = |error| Cause::BadRequest.because(format!("This is no message of the protocol: {error}"));
            Ok((serde_json::from_str(text).map_err(unknown)?, long_numbers))
        };
        self.buffers.note_read(text.len())?;
        let is_short = text.len() <= SHORT_MESSAGE_BYTES;
        match &self.caller {
            Some(caller) => {
                let pace = if is_short { Pace::InTurns } else { Pace::Aside };
                Usage::new(&caller.share).run(pace, pin!(async { parse() })).await
            }
            None if is_short => parse(),
            None => Err(Cause::LimitExceeded
                .because(format!("Before its key, a message may have {SHORT_MESSAGE_BYTES} bytes."))),
        }
    }

    async fn receive(&mut self, message: Option<Result<Message, axum::Error>>) -> Result<(), Closing> {
        let message = match message {
            None | Some(Ok(Message::Close(_))) => return Err(Closing(close_code::NORMAL, String::new())),
            Some(Ok(Message::Ping(_) | Message::Pong(_))) => return Ok(()),
            Some(Ok(message)) => message,
            Some(Err(_)) => {
                return Err(Cause::LimitExceeded
                    .because(format!("A message is whole, and of {MAX_BODY_BYTES} bytes at most."))
                    .into());
            }
        };
        let (received, long_numbers) = self.parse(message.to_text().unwrap_or_default()).await?;
        match received {
            Received::ConnectionInit { payload } => self.authenticate(&payload).await,
            Received::Subscribe { id, payload } => self.subscribe(id, payload.into_sent(long_numbers)).await,
            Received::Complete { id } => match self.open.remove(&id).map(|task| task.abort()) {
                Some(()) if self.protocol == Protocol::Legacy => self.send(complete(&id)).await,
                _ => Ok(()),
            },
            Received::ConnectionTerminate => Err(Closing(close_code::NORMAL, String::new())),
            Received::Ping => self.send(r#"{"type":"pong"}"#).await,
            Received::Pong => Ok(()),
        }
    }

    async fn authenticate(&mut self, payload: &Value) -> Result<(), Closing> {
        if self.caller.is_some() {
            return Err(Closing(INITIALISED_TWICE, "Too many initialisation requests".into()));
        }
        let mut fields = payload.as_object().into_iter().flatten();
        let sent =
            fields.find(|(name, _)| name.eq_ignore_ascii_case("authorization")).and_then(|(_, value)| value.as_str());
        let caller = self.caller.insert(self.api.keys.caller(sent.or(self.header.as_deref())).await?);
        self.buffers.count_against(&caller.share.memory);
        self.send(r#"{"type":"connection_ack"}"#).await
    }

    async fn subscribe(&mut self, id: String, sent: Sent) -> Result<(), Closing> {
        let caller = self
            .caller
            .clone()
            .ok_or_else(|| Closing(UNAUTHORIZED, "Unauthorized: send `connection_init` first.".into()))?;
        if let Some(earlier) = self.open.remove(&id) {
            if self.protocol == Protocol::Current {
                return Err(Closing(ID_IN_USE, format!("Subscriber for {id} already exists")));
            }
            earlier.abort();
        }
        let place = match caller.count_request().and_then(|()| caller.open_stream()) {
            Ok(place) => place,
            Err(failure) => return self.refuse(&id, failure.into()).await,
        };
        let operation =
            Operation { api: self.api.clone(), protocol: self.protocol, outlet: self.outlet.clone(), id: id.clone() };
        self.open.insert(
            id,
            self.tasks.spawn(async move { (operation.id.clone(), operation.run(caller, sent, place).await) }),
        );
        Ok(())
    }

    async fn end(&mut self, task: task::Id, (id, result): Ended) -> Result<(), Closing> {
        // The client may have completed it, and used its id again.
        if self.open.get(&id).is_none_or(|open| open.id() != task) {
            return Ok(());
        }
        self.open.remove(&id);
        match result {
            Ok(()) => self.send(complete(&id)).await,
            Err(rejection) => self.refuse(&id, rejection).await,
        }
    }

    async fn refuse(&self, id: &str, Rejection(errors): Rejection) -> Result<(), Closing> {
        // A client takes `error` as final. A closed socket makes it subscribe again.
        if errors.iter().any(is_unavailable) {
            return Err(Cause::Unavailable.because("The database is unavailable, or the server is busy.").into());
        }
        for message in self.protocol.refusal(id, &errors) {
            self.send(message).await?;
        }
        Ok(())
    }
}

struct Operation {
    api: Arc<Api>,
    protocol: Protocol,
    outlet: Outlet,
    id: String,
}

impl Operation {
    async fn run(self, caller: Arc<Caller>, sent: Sent, _places: Places) -> Result<(), Rejection> {
        let Self { api, protocol, outlet, id } = self;
        caller.check().await?;
        let ready = Box::pin(api.engine.prepare(caller.clone(), Usage::new(&caller.share), sent)).await?;
        api.engine.executor.stream(ready, &outlet, move |answer, _| protocol.next(&id, answer)).await
    }
}

fn is_unavailable(error: &ServerError) -> bool {
    error.extensions.as_ref().and_then(|extensions| extensions.get("code")) == Some(&Cause::Unavailable.code().into())
}

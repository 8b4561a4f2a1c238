//! One socket's conversation, as graphql-ws's PROTOCOL.md has it. Each operation is a task.

use std::collections::HashMap;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::ws::close_code;
use futures_util::StreamExt;
use futures_util::stream::SplitStream;
use serde_json::Value;
use tokio::task::{self, AbortHandle, JoinSet};
use tokio::time::sleep;
use tokio_tungstenite::tungstenite::{Error, Message};

use super::WebSocket;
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
/// A longer message is parsed on a thread of its own.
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

    async fn parse(text: &str, usage: Option<&Usage>) -> Result<(Received, Vec<LongNumber>), Failure> {
        let parse = || {
            let long_numbers = scan(text, MAX_JSON_TOKENS)?;
            let unknown = |error| Cause::BadRequest.because(format!("This is no message of the protocol: {error}"));
            Ok((serde_json::from_str(text).map_err(unknown)?, long_numbers))
        };
        let Some(usage) = usage else { return parse() };
        usage.reserve_for_body(text.len()).await?;
        let pace = if text.len() <= SHORT_MESSAGE_BYTES { Pace::InTurns } else { Pace::Aside };
        usage.run(pace, pin!(async { parse() })).await
    }

    async fn receive(&mut self, message: Option<Result<Message, Error>>) -> Result<(), Closing> {
        self.buffers.note_whole_message();
        let message = match message {
            None | Some(Ok(Message::Close(_))) => return Err(Closing(close_code::NORMAL, String::new())),
            Some(Ok(Message::Ping(_) | Message::Pong(_))) => return Ok(()),
            Some(Ok(message)) => message,
            Some(Err(_)) => {
                let malformed = || {
                    Cause::LimitExceeded.because(format!("A message is whole, and of {MAX_BODY_BYTES} bytes at most."))
                };
                return Err(self.buffers.refusal.get().cloned().unwrap_or_else(malformed).into());
            }
        };
        let usage = self.caller.as_ref().map(|caller| Usage::new(&caller.share));
        let (received, long_numbers) = Self::parse(message.to_text().unwrap_or_default(), usage.as_deref()).await?;
        match received {
            Received::ConnectionInit { payload } => self.authenticate(&payload).await,
            Received::Subscribe { id, payload } => self.subscribe(id, payload.into_sent(long_numbers), usage).await,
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

    async fn subscribe(&mut self, id: String, sent: Sent, usage: Option<Arc<Usage>>) -> Result<(), Closing> {
        let (caller, usage) = self
            .caller
            .clone()
            .zip(usage)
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
            self.tasks.spawn(async move { (operation.id.clone(), operation.run(caller, usage, sent, place).await) }),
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

    async fn refuse(&self, id: &str, rejection: Rejection) -> Result<(), Closing> {
        // A client takes `error` as final. A closed socket makes it subscribe again.
        if rejection.is_passing() {
            return Err(Cause::Unavailable.because("The database is unavailable, or the server is busy.").into());
        }
        for message in self.protocol.refusal(id, &rejection.0) {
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
    async fn run(self, caller: Arc<Caller>, usage: Arc<Usage>, sent: Sent, _places: Places) -> Result<(), Rejection> {
        let Self { api, protocol, outlet, id } = self;
        caller.check().await?;
        let ready = Box::pin(api.engine.prepare(caller, usage, sent)).await?;
        api.engine.executor.stream(ready, &outlet, move |answer, _| protocol.next(&id, answer)).await
    }
}

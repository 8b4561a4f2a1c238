//! One socket's conversation, as graphql-ws's PROTOCOL.md has it. Each operation is a task.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use async_graphql::ServerError;
use async_graphql::parser::types::OperationType;
use axum::extract::ws::{Message, WebSocket, close_code};
use futures_util::StreamExt;
use futures_util::stream::SplitStream;
use serde_json::Value;
use tokio::sync::{OwnedSemaphorePermit, mpsc};
use tokio::task::{self, AbortHandle, JoinSet};
use tokio::time::{Instant, interval_at};

use super::protocol::*;
use crate::auth::Caller;
use crate::failure::{Cause, Failure};
use crate::request::scan::{MAX_JSON_TOKENS, scan};
use crate::request::{Rejection, Sent};
use crate::transport::{Api, MAX_BODY_BYTES};

const TIME_TO_AUTHENTICATE: Duration = Duration::from_secs(5);
const BETWEEN_PINGS: Duration = Duration::from_secs(15);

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
    outgoing: mpsc::Sender<Message>,
    header: Option<String>,
    caller: Option<Arc<Caller>>,
    tasks: JoinSet<Ended>,
    open: HashMap<String, AbortHandle>,
}

impl Session {
    pub fn new(api: Arc<Api>, protocol: Protocol, outgoing: mpsc::Sender<Message>, header: Option<String>) -> Self {
        Self { api, protocol, outgoing, header, caller: None, tasks: JoinSet::new(), open: HashMap::new() }
    }

    pub async fn run(mut self, mut reader: SplitStream<WebSocket>) -> Closing {
        let mut ticks = interval_at(Instant::now() + TIME_TO_AUTHENTICATE, BETWEEN_PINGS);
        loop {
            let result = tokio::select! {
                message = reader.next() => self.receive(message).await,
                Some(ended) = self.tasks.join_next_with_id() => match ended {
                Ok((task, ended)) => self.end(task, ended).await,
                Err(error) if error.is_panic() => Err(Closing(close_code::ERROR, "INTERNAL: The server failed.".into())),
                Err(_) => Ok(()),
            },
            _ = ticks.tick() => self.tick(),
            };
            if let Err(closing) = result {
                return closing;
            }
        }
    }

    fn tick(&self) -> Result<(), Closing> {
        if self.caller.is_none() {
            let reason = format!("LIMIT_EXCEEDED: Send `connection_init` within {} s.", TIME_TO_AUTHENTICATE.as_secs());
            return Err(Closing(INITIALISATION_TIMEOUT, reason));
        }
        let _ = self.outgoing.try_send(Message::Ping(Default::default()));
        Ok(())
    }

    async fn send(&self, text: impl Into<String>) -> Result<(), Closing> {
        self.outgoing.send(Message::text(text.into())).await.map_err(|_| Closing(close_code::NORMAL, String::new()))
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
        let text = message.to_text().unwrap_or_default();
        let long_numbers = scan(text, MAX_JSON_TOKENS)?;
        let unknown = |error| Cause::BadRequest.because(format!("This is no message of the protocol: {error}"));
        match serde_json::from_str(text).map_err(unknown)? {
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
        self.caller = Some(self.api.keys.caller(sent.or(self.header.as_deref())).await?);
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
        let operation = Operation {
            api: self.api.clone(),
            protocol: self.protocol,
            outgoing: self.outgoing.clone(),
            id: id.clone(),
        };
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
            return Err(Cause::Unavailable.because("The database is unavailable.").into());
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
    outgoing: mpsc::Sender<Message>,
    id: String,
}

impl Operation {
    async fn run(self, caller: Arc<Caller>, sent: Sent, place: OwnedSemaphorePermit) -> Result<(), Rejection> {
        caller.check().await?;
        let ready = Box::pin(self.api.engine.prepare(caller, sent)).await?;
        let (scope, is_subscription) = (ready.scope.clone(), ready.kind == OperationType::Subscription);
        let mut answers = self.api.engine.stream(ready, place);
        while let Some(answer) = answers.next().await {
            // An error that is about no event is about the subscription itself.
            if is_subscription && scope.delivered.swap(0, Ordering::Relaxed) == 0 && answer.is_err() {
                return Err(Rejection(answer.errors));
            }
            if self.outgoing.send(Message::text(self.protocol.next(&self.id, &answer))).await.is_err() {
                break;
            }
        }
        Ok(())
    }
}

fn is_unavailable(error: &ServerError) -> bool {
    error.extensions.as_ref().and_then(|extensions| extensions.get("code")) == Some(&Cause::Unavailable.code().into())
}

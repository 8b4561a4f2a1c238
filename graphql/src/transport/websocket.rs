//! `graphql-transport-ws` through async-graphql-axum, with the authentication, limits and pings that it lacks.

use std::pin::pin;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use async_graphql::http::ALL_WEBSOCKET_PROTOCOLS;
use async_graphql::{Data, Executor, Request, Response};
use async_graphql_axum::{GraphQLProtocol, GraphQLWebSocket};
use axum::extract::ws::{CloseFrame, Message, WebSocket, close_code};
use axum::extract::{FromRequestParts, WebSocketUpgrade};
use axum::http::request::Parts;
use futures_util::stream::{self, BoxStream, SplitSink};
use futures_util::{SinkExt, StreamExt};
use parking_lot::Mutex;
use tokio::sync::mpsc;
use tokio::time::{sleep, timeout};
use tokio_util::sync::PollSender;

use super::{Api, MAX_BODY_BYTES};
use crate::auth::Caller;
use crate::failure::{Cause, Failure, Result};
use crate::request::scan::{MAX_JSON_TOKENS, scan};
use crate::request::{Rejection, Sent};

const TIME_TO_AUTHENTICATE: Duration = Duration::from_secs(5);
const BETWEEN_PINGS: Duration = Duration::from_secs(15);
const TIME_TO_CLOSE: Duration = Duration::from_secs(2);
/// With the two buffers, all that a slow reader costs.
const WAITING_MESSAGES: usize = 16;
const BUFFER_BYTES: usize = 4096;

const BAD_REQUEST: u16 = 4400;
const FORBIDDEN: u16 = 4403;
const INITIALISATION_TIMEOUT: u16 = 4408;

pub async fn upgrade(
    api: Arc<Api>,
    mut parts: Parts,
    authorization: Option<String>,
) -> Result<axum::response::Response> {
    let malformed = || Cause::BadRequest.because("Open the WebSocket with the protocol `graphql-transport-ws`.");
    let protocol = GraphQLProtocol::from_request_parts(&mut parts, &()).await.map_err(|_| malformed())?;
    let upgrade = WebSocketUpgrade::from_request_parts(&mut parts, &()).await.map_err(|_| malformed())?;
    Ok(upgrade
        .protocols(ALL_WEBSOCKET_PROTOCOLS)
        .read_buffer_size(BUFFER_BYTES)
        .write_buffer_size(BUFFER_BYTES)
        .max_message_size(MAX_BODY_BYTES)
        .max_frame_size(MAX_BODY_BYTES)
        .on_upgrade(move |socket| serve(api, socket, protocol, authorization)))
}

struct Connection {
    api: Arc<Api>,
    outgoing: mpsc::Sender<Message>,
    caller: OnceLock<Arc<Caller>>,
    /// Of the message that was read last.
    long_fractions: Mutex<Vec<f64>>,
}

async fn serve(api: Arc<Api>, socket: WebSocket, protocol: GraphQLProtocol, authorization: Option<String>) {
    let (writer, reader) = socket.split();
    let (outgoing, waiting) = mpsc::channel(WAITING_MESSAGES);
    let connection = Arc::new(Connection { api, outgoing, caller: OnceLock::new(), long_fractions: Mutex::default() });
    let sink = PollSender::new(connection.outgoing.clone());
    let screening = connection.clone();
    let reader = reader.then(move |message| screening.clone().screen(message));
    let initialised = connection.clone();
    let protocol = GraphQLWebSocket::new_with_pair(sink, reader, Operations(connection.clone()), protocol)
        .on_connection_init(move |payload| initialised.authenticate(payload, authorization))
        .serve();
    let ending = async {
        tokio::select! {
            () = protocol => connection.close(close_code::NORMAL, "").await,
            () = connection.watch() => {}
        }
    };
    let mut writing = pin!(write(writer, waiting));
    tokio::select! {
        () = &mut writing => {}
        () = ending => drop(timeout(TIME_TO_CLOSE, writing).await),
    }
}

/// Ends with the first close frame.
async fn write(mut writer: SplitSink<WebSocket, Message>, mut waiting: mpsc::Receiver<Message>) {
    while let Some(message) = waiting.recv().await {
        let last = matches!(message, Message::Close(_));
        let written = if last || waiting.is_empty() { writer.send(message).await } else { writer.feed(message).await };
        if last || written.is_err() {
            return;
        }
    }
}

impl Connection {
    async fn close(&self, code: u16, reason: &str) {
        let reason = reason[..reason.floor_char_boundary(120)].into();
        let _ = timeout(TIME_TO_CLOSE, self.outgoing.send(Message::Close(Some(CloseFrame { code, reason })))).await;
    }

    async fn fail(&self, failure: &Failure) {
        let code = match failure.cause {
            Cause::Unauthenticated => FORBIDDEN,
            Cause::Unavailable => close_code::AGAIN,
            _ => BAD_REQUEST,
        };
        self.close(code, &format!("{}: {}", failure.cause.code(), failure.message)).await;
    }

    async fn watch(&self) {
        let pinging = async {
            sleep(TIME_TO_AUTHENTICATE).await;
            while self.caller.get().is_some() {
                sleep(BETWEEN_PINGS).await;
                let _ = self.outgoing.try_send(Message::Ping(Default::default()));
            }
        };
        match self.api.stopping.run_until_cancelled(pinging).await {
            Some(()) => {
                let reason =
                    format!("LIMIT_EXCEEDED: Send `connection_init` within {} s.", TIME_TO_AUTHENTICATE.as_secs());
                self.close(INITIALISATION_TIMEOUT, &reason).await
            }
            None => self.close(close_code::RESTART, "The server is stopping.").await,
        }
    }

    async fn screen(self: Arc<Self>, message: Result<Message, axum::Error>) -> Result<Message, axum::Error> {
        let scanned = match &message {
            Ok(message) => scan(message.to_text().unwrap_or_default(), MAX_JSON_TOKENS),
            Err(_) => {
                Err(Cause::LimitExceeded.because(format!("A message is whole, and of {MAX_BODY_BYTES} bytes at most.")))
            }
        };
        match scanned {
            Ok(long_fractions) => *self.long_fractions.lock() = long_fractions,
            Err(failure) => {
                self.fail(&failure).await;
                return Err(axum::Error::new(failure.message));
            }
        }
        message
    }

    async fn authenticate(
        self: Arc<Self>,
        payload: serde_json::Value,
        header: Option<String>,
    ) -> async_graphql::Result<Data> {
        let mut fields = payload.as_object().into_iter().flatten();
        let sent =
            fields.find(|(name, _)| name.eq_ignore_ascii_case("authorization")).and_then(|(_, value)| value.as_str());
        match self.api.keys.caller(sent.or(header.as_deref())).await {
            Ok(caller) => drop(self.caller.set(caller)),
            Err(failure) => {
                self.fail(&failure).await;
                return Err(failure.into());
            }
        }
        Ok(Data::default())
    }

    async fn start(&self, sent: Sent) -> Result<BoxStream<'static, Response>, Rejection> {
        let caller =
            self.caller.get().ok_or_else(|| Cause::Unauthenticated.because("Send `connection_init` first."))?;
        caller.check().await?;
        caller.count_request()?;
        Ok(self.api.engine.stream(self.api.engine.prepare(caller.clone(), sent).await?)?)
    }
}

#[derive(Clone)]
struct Operations(Arc<Connection>);

impl Executor for Operations {
    async fn execute(&self, request: Request) -> Response {
        self.execute_stream(request, None).next().await.unwrap_or_default()
    }

    fn execute_stream(&self, request: Request, _: Option<Arc<Data>>) -> BoxStream<'static, Response> {
        let connection = self.0.clone();
        let long_fractions = std::mem::take(&mut *connection.long_fractions.lock());
        let Request { query, operation_name, variables, .. } = request;
        let sent = Sent { query, operation_name, variables, long_fractions, resume_after: None };
        let answers = async move {
            match connection.start(sent).await {
                Ok(answers) => answers,
                // A client takes `complete` as final. A closed socket makes it subscribe again.
                Err(Rejection(errors)) if errors.iter().any(is_unavailable) => {
                    connection.fail(&Cause::Unavailable.because("The database is unavailable.")).await;
                    stream::pending().boxed()
                }
                Err(Rejection(errors)) => stream::iter([Response::from_errors(errors)]).boxed(),
            }
        };
        stream::once(Box::pin(answers)).flatten().boxed()
    }
}

fn is_unavailable(error: &async_graphql::ServerError) -> bool {
    error.extensions.as_ref().and_then(|extensions| extensions.get("code")) == Some(&Cause::Unavailable.code().into())
}

//! GraphQL over a WebSocket: the socket, its limits and its end.

mod buffers;
mod protocol;
mod session;

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::ws::close_code;
use axum::http::header::SEC_WEBSOCKET_PROTOCOL;
use axum::http::request::Parts;
use axum::http::{HeaderValue, Request};
use futures_util::stream::SplitSink;
use futures_util::{SinkExt, StreamExt};
use hyper::upgrade::{OnUpgrade, Upgraded};
use hyper_util::rt::TokioIo;
use tokio::sync::{mpsc, oneshot};
use tokio::time::{Instant, interval_at, timeout};
use tokio_tungstenite::WebSocketStream;
use tokio_tungstenite::tungstenite::handshake::server::create_response;
use tokio_tungstenite::tungstenite::protocol::{CloseFrame, Role, WebSocketConfig};
use tokio_tungstenite::tungstenite::{Error, Message};

use self::buffers::{Buffers, CountedIo};
use self::protocol::Protocol;
use self::session::{Closing, Session};
use super::{Api, MAX_BODY_BYTES};
use crate::answer::{Outgoing, Outlet};
use crate::failure::{Cause, Result};

const TIME_TO_CLOSE: Duration = Duration::from_secs(2);
const BETWEEN_PINGS: Duration = Duration::from_secs(15);
const BUFFER_BYTES: usize = 4096;
/// A close frame has 125 bytes, with its code.
const LONGEST_REASON: usize = 120;

/// axum's own socket would hide the bytes of a message until it is whole.
type WebSocket = WebSocketStream<CountedIo<TokioIo<Upgraded>>>;

pub fn upgrade(api: Arc<Api>, mut parts: Parts, authorization: Option<String>) -> Result<axum::response::Response> {
    let malformed = || Cause::BadRequest.because("Open the WebSocket with the protocol `graphql-transport-ws`.");
    let offered = parts.headers.get_all(SEC_WEBSOCKET_PROTOCOL).iter().filter_map(|value| value.to_str().ok());
    let protocol = Protocol::choose(&Vec::from_iter(offered.flat_map(|list| list.split(',')).map(str::trim)))
        .ok_or_else(malformed)?;
    let upgrade = parts.extensions.remove::<OnUpgrade>().ok_or_else(malformed)?;
    let mut response = create_response(&Request::from_parts(parts, ())).map_err(|_| malformed())?;
    response.headers_mut().insert(SEC_WEBSOCKET_PROTOCOL, HeaderValue::from_static(protocol.name()));
    tokio::spawn(async move {
        if let Ok(connection) = upgrade.await {
            serve(api, connection, protocol, authorization).await;
        }
    });
    Ok(response.map(|()| Body::empty()))
}

async fn serve(api: Arc<Api>, connection: Upgraded, protocol: Protocol, authorization: Option<String>) {
    let config = WebSocketConfig::default()
        .read_buffer_size(BUFFER_BYTES)
        .write_buffer_size(BUFFER_BYTES)
        .max_message_size(Some(MAX_BODY_BYTES))
        .max_frame_size(Some(MAX_BODY_BYTES));
    let buffers = Arc::new(Buffers::default());
    let connection = CountedIo(TokioIo::new(connection), buffers.clone());
    let socket = WebSocket::from_raw_socket(connection, Role::Server, Some(config)).await;
    let ((writer, reader), (outlet, unsent), (close, closing)) = (socket.split(), Outlet::new(), oneshot::channel());
    let session = Session::new(api.clone(), protocol, outlet, buffers.clone(), authorization);
    let mut writing = pin!(write(writer, unsent, &buffers, closing));
    let ended = tokio::select! {
        _ = &mut writing => return,
        () = api.stopping.cancelled() => Closing(close_code::RESTART, "The server is stopping.".into()),
        ended = session.run(reader) => ended,
    };
    let _ = close.send(ended);
    let _ = timeout(TIME_TO_CLOSE, writing).await;
}

/// Sends what waits, and a ping now and then. It ends with the close frame.
async fn write(
    mut writer: SplitSink<WebSocket, Message>,
    mut unsent: mpsc::UnboundedReceiver<Outgoing>,
    buffers: &Buffers,
    mut closing: oneshot::Receiver<Closing>,
) -> Result<(), Error> {
    let mut pings = interval_at(Instant::now() + BETWEEN_PINGS, BETWEEN_PINGS);
    let Closing(code, reason) = loop {
        tokio::select! {
            biased;
            Some(Outgoing { text, unsent: _until_written }) = unsent.recv() => {
                if let Err(failure) = buffers.note_written(text.len()) {
                    break failure.into();
                }
                writer.feed(Message::text(text)).await?;
                if unsent.is_empty() {
                    writer.flush().await?;
                }
            }
            ended = &mut closing => break ended.map_err(|_| Error::ConnectionClosed)?,
            _ = pings.tick() => match buffers.check() {
                Ok(()) => writer.send(Message::Ping(Default::default())).await?,
                Err(failure) => break failure.into(),
            },
        }
    };
    let frame = CloseFrame { code: code.into(), reason: reason[..reason.floor_char_boundary(LONGEST_REASON)].into() };
    writer.send(Message::Close(Some(frame))).await
}

//! GraphQL over a WebSocket: the socket, its limits and its end.

mod protocol;
mod session;

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::ws::{CloseFrame, Message, WebSocket, close_code};
use axum::extract::{FromRequestParts, WebSocketUpgrade};
use axum::http::header::SEC_WEBSOCKET_PROTOCOL;
use axum::http::request::Parts;
use futures_util::stream::SplitSink;
use futures_util::{SinkExt, StreamExt};
use tokio::sync::mpsc;
use tokio::time::timeout;

use self::protocol::Protocol;
use self::session::{Closing, Session};
use super::{Api, MAX_BODY_BYTES};
use crate::failure::{Cause, Result};

const TIME_TO_CLOSE: Duration = Duration::from_secs(2);
/// With the two buffers, all that a slow reader costs.
const WAITING_MESSAGES: usize = 16;
const BUFFER_BYTES: usize = 4096;
/// A close frame has 125 bytes, with its code.
const LONGEST_REASON: usize = 120;

pub async fn upgrade(
    api: Arc<Api>,
    mut parts: Parts,
    authorization: Option<String>,
) -> Result<axum::response::Response> {
    let malformed = || Cause::BadRequest.because("Open the WebSocket with the protocol `graphql-transport-ws`.");
    let offered = parts.headers.get_all(SEC_WEBSOCKET_PROTOCOL).iter().filter_map(|value| value.to_str().ok());
    let protocol = Protocol::choose(&Vec::from_iter(offered.flat_map(|list| list.split(',')).map(str::trim)))
        .ok_or_else(malformed)?;
    let upgrade = WebSocketUpgrade::from_request_parts(&mut parts, &()).await.map_err(|_| malformed())?;
    Ok(upgrade
        .protocols([protocol.name()])
        .read_buffer_size(BUFFER_BYTES)
        .write_buffer_size(BUFFER_BYTES)
        .max_message_size(MAX_BODY_BYTES)
        .max_frame_size(MAX_BODY_BYTES)
        .on_upgrade(move |socket| serve(api, socket, protocol, authorization)))
}

async fn serve(api: Arc<Api>, socket: WebSocket, protocol: Protocol, authorization: Option<String>) {
    let ((writer, reader), (outgoing, waiting)) = (socket.split(), mpsc::channel(WAITING_MESSAGES));
    let session = Session::new(api.clone(), protocol, outgoing.clone(), authorization);
    let mut writing = pin!(write(writer, waiting));
    let Closing(code, reason) = tokio::select! {
        () = &mut writing => return,
        () = api.stopping.cancelled() => Closing(close_code::RESTART, "The server is stopping.".into()),
        closing = session.run(reader) => closing,
    };
    let frame = CloseFrame { code, reason: reason[..reason.floor_char_boundary(LONGEST_REASON)].into() };
    let _ = timeout(TIME_TO_CLOSE, async { tokio::join!(outgoing.send(Message::Close(Some(frame))), writing) }).await;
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

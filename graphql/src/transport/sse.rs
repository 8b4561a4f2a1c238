//! Server-sent events, in the distinct-connections mode of the `graphql-sse` protocol.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use async_graphql::parser::types::OperationType;
use axum::body::{Body, Bytes};
use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE, HeaderName};
use axum::response::{IntoResponse, Response};
use futures_util::{Stream, StreamExt, stream};
use serde::Serialize;
use tokio::sync::mpsc::UnboundedReceiver;
use tokio::time::timeout;
use tracing::Instrument;

use super::Api;
use super::response::kept_until_sent;
use crate::answer::{Outgoing, Outlet};
use crate::request::{Ready, Rejection};

const KEEP_ALIVE: Duration = Duration::from_secs(10);
const COMMENT: &str = ":\n\n";
/// A browser drops an event that has no data.
const COMPLETE: &str = "event: complete\ndata: null\n\n";

pub fn stream(api: Arc<Api>, ready: Ready) -> Response {
    let place = match ready.scope.caller.open_stream() {
        Ok(place) => place,
        Err(failure) => return rejected(failure.into()),
    };
    let ((outlet, unsent), stopping) = (Outlet::new(), api.stopping.clone());
    let is_subscription = ready.kind == OperationType::Subscription;
    let sending = async move {
        let ended = tokio::select! {
            ended = api.engine.executor.stream(ready, &outlet, next) => ended,
            () = outlet.closed() => return,
        };
        drop(place);
        let end = if is_subscription && ended.as_ref().is_err_and(Rejection::is_passing) { "" } else { COMPLETE };
        let error = ended.err().map(|Rejection(errors)| next(&async_graphql::Response::from_errors(errors), None));
        let _ = outlet.send(error.unwrap_or_default() + end, None).await;
    };
    tokio::spawn(sending.in_current_span());
    // A stream that ends without `complete` tells the client to reconnect.
    respond(stream::unfold(unsent, next_chunk).take_until(stopping.cancelled_owned()))
}

/// All the messages that wait, as one write.
async fn next_chunk(mut unsent: UnboundedReceiver<Outgoing>) -> Option<(Bytes, UnboundedReceiver<Outgoing>)> {
    let Ok(first) = timeout(KEEP_ALIVE, unsent.recv()).await else { return Some((COMMENT.into(), unsent)) };
    let Outgoing { mut text, unsent: first } = first?;
    let mut kept = vec![first];
    while let Ok(more) = unsent.try_recv() {
        text += &more.text;
        kept.push(more.unsent);
    }
    Some((kept_until_sent(text, kept), unsent))
}

pub fn rejected(rejection: Rejection) -> Response {
    respond(stream::iter([(next(&serde_json::json!({"errors": rejection.0}), None) + COMPLETE).into()]))
}

/// JSON has no line break, so it is one `data` line.
fn next(answer: &impl Serialize, sequence: Option<i64>) -> String {
    let mut text = serde_json::to_string(answer).unwrap_or_default();
    text.insert_str(0, "event: next\ndata: ");
    text + &sequence.map_or_else(|| "\n\n".into(), |sequence| format!("\nid: {sequence}\n\n"))
}

fn respond(chunks: impl Stream<Item = Bytes> + Send + 'static) -> Response {
    let body = Body::from_stream(stream::iter([COMMENT.into()]).chain(chunks).map(Ok::<_, Infallible>));
    // The last header keeps nginx from holding events back.
    let no_buffering = (HeaderName::from_static("x-accel-buffering"), "no");
    ([(CONTENT_TYPE, "text/event-stream"), (CACHE_CONTROL, "no-cache"), no_buffering], body).into_response()
}

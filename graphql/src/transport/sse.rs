//! Server-sent events, in the distinct-connections mode of the `graphql-sse` protocol.

use std::convert::Infallible;
use std::sync::atomic::Ordering;
use std::time::Duration;

use axum::response::sse::{Event, KeepAlive, Sse};
use axum::response::{IntoResponse, Response};
use futures_util::{Stream, StreamExt, stream};
use serde::Serialize;

use super::Api;
use crate::request::{Ready, Rejection};

const KEEP_ALIVE: Duration = Duration::from_secs(10);

pub fn stream(api: &Api, ready: Ready) -> Response {
    let scope = ready.scope.clone();
    let answers = match scope.caller.open_stream() {
        Ok(place) => api.engine.stream(ready, place),
        Err(failure) => return rejected(failure.into()),
    };
    let events = answers.map(move |answer| match scope.delivered.swap(0, Ordering::Relaxed) {
        0 => next(&answer),
        sequence => next(&answer).id(sequence.to_string()),
    });
    // A stream that ends without `complete` tells the client to reconnect.
    respond(events.chain(stream::iter([complete()])).take_until(api.stopping.clone().cancelled_owned()))
}

pub fn rejected(rejection: Rejection) -> Response {
    respond(stream::iter([next(&serde_json::json!({"errors": rejection.0})), complete()]))
}

fn next(answer: &impl Serialize) -> Event {
    Event::default().event("next").data(serde_json::to_string(answer).unwrap_or_default())
}

/// A browser drops an event that has no data.
fn complete() -> Event {
    Event::default().event("complete").data("null")
}

fn respond(events: impl Stream<Item = Event> + Send + 'static) -> Response {
    let events = stream::iter([Event::default().comment("")]).chain(events).map(Ok::<_, Infallible>);
    // The header keeps nginx from holding events back.
    ([("x-accel-buffering", "no")], Sse::new(events).keep_alive(KeepAlive::new().interval(KEEP_ALIVE))).into_response()
}

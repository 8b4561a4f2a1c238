//! GraphQL over HTTP, and the way in to the two streaming transports.

use std::sync::Arc;
use std::time::Instant;

use async_graphql::parser::types::OperationType;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, header};
use axum::response::Response;
use earmark_rules::parse_sequence;
use tracing::Instrument;

use super::response::{GRAPHQL_JSON, HttpRejection, JSON, kept_until_sent, printed_json};
use super::{Api, LAST_EVENT_ID, REQUEST_ID, body, sse, websocket};
use crate::answer::Printed;
use crate::failure::Cause;
use crate::share::Usage;

pub async fn handle(State(api): State<Arc<Api>>, request: Request) -> Response {
    let media = if accepts(request.headers(), "application/graphql-response+json") { GRAPHQL_JSON } else { JSON };
    observed(request, media, |request| answer(api, request, media)).await
}

/// Gives a request its id, its line in the log and its metrics.
pub async fn observed<F>(request: Request, media: &'static str, answer: impl FnOnce(Request) -> F) -> Response
where
    F: Future<Output = Result<Response, HttpRejection>>,
{
    let (started, id) = (Instant::now(), request_id(request.headers()));
    let span = tracing::error_span!("request", id = id.to_str().unwrap_or_default());
    let answered = answer(request).instrument(span.clone()).await;
    let mut response = answered.unwrap_or_else(|rejection| rejection.into_response(media));
    response.headers_mut().insert(REQUEST_ID, id);
    let (status, elapsed) = (response.status().as_u16(), started.elapsed());
    span.in_scope(|| tracing::debug!(status, ?elapsed, "answered"));
    metrics::counter!("earmark_requests_total", "status" => status.to_string()).increment(1);
    metrics::histogram!("earmark_request_seconds").record(elapsed);
    response
}

async fn answer(api: Arc<Api>, request: Request, media: &'static str) -> Result<Response, HttpRejection> {
    let (parts, body) = request.into_parts();
    if text(&parts.headers, header::UPGRADE).is_some_and(|protocol| protocol.eq_ignore_ascii_case("websocket")) {
        let authorization = text(&parts.headers, header::AUTHORIZATION).map(str::to_owned);
        return Ok(websocket::upgrade(api, parts, authorization)?);
    }
    let (headers, is_post) = (&parts.headers, parts.method == Method::POST);
    let caller = api.keys.caller(text(headers, header::AUTHORIZATION)).await?;
    caller.count_request()?;
    let usage = Usage::new(&caller.share);
    let mut sent = match is_post {
        true => body::from_body(&usage, headers, body).await?,
        false => body::from_url(parts.uri.query().unwrap_or_default())?,
    };
    if let Some(id) = text(headers, LAST_EVENT_ID).filter(|id| !id.is_empty()) {
        let malformed = || Cause::BadRequest.because("`Last-Event-ID` must be an event's sequence.");
        sent.resume_after = Some(parse_sequence(id).ok_or_else(malformed)?);
    }
    let wants_stream = accepts(headers, "text/event-stream");
    let ready = match api.engine.prepare(caller, usage, sent).await {
        Ok(ready) => ready,
        Err(rejection) if wants_stream && !accepts(headers, "json") => return Ok(sse::rejected(rejection)),
        // Clients that ask for plain JSON take any other status for a fault of the network.
        Err(rejection) => {
            let status = if media == JSON { StatusCode::OK } else { StatusCode::BAD_REQUEST };
            return Err(HttpRejection { status, errors: rejection.0 });
        }
    };
    match ready.kind {
        OperationType::Mutation if !is_post => Err(HttpRejection::new(
            StatusCode::METHOD_NOT_ALLOWED,
            Cause::BadRequest.because("Send a mutation by POST."),
        )),
        OperationType::Subscription if !wants_stream && accepts(headers, "json") => {
            let message = "A subscription needs `Accept: text/event-stream`, or a WebSocket.";
            Err(HttpRejection::new(StatusCode::NOT_ACCEPTABLE, Cause::BadRequest.because(message)))
        }
        kind if kind == OperationType::Subscription || wants_stream && !accepts(headers, "json") => {
            Ok(sse::stream(api, ready))
        }
        _ => {
            let print = |answer: &async_graphql::Response, _| serde_json::to_string(answer).unwrap_or_default();
            let Printed { text, memory } = api.engine.executor.answer(ready, print).await?;
            Ok(printed_json(StatusCode::OK, media, kept_until_sent(text, memory)))
        }
    }
}

pub fn text(headers: &HeaderMap, name: HeaderName) -> Option<&str> {
    headers.get(name)?.to_str().ok()
}

pub fn accepts(headers: &HeaderMap, media: &str) -> bool {
    let contains = |value: &HeaderValue| {
        value.as_bytes().windows(media.len()).any(|part| part.eq_ignore_ascii_case(media.as_bytes()))
    };
    headers.get_all(header::ACCEPT).iter().any(contains)
}

/// The caller's own, if it is fit for a log.
fn request_id(headers: &HeaderMap) -> HeaderValue {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_.:".contains(byte);
    let own = headers.get(REQUEST_ID).filter(|id| (1..=128).contains(&id.len()) && id.as_bytes().iter().all(is_plain));
    own.cloned().unwrap_or_else(|| HeaderValue::from(rand::random::<u64>() | 1 << 63))
}

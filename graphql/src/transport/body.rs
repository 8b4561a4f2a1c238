//! Reading a request's parameters from its body or its URL.

use std::borrow::Cow;
use std::collections::HashMap;
use std::pin::pin;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::http::{HeaderMap, StatusCode, header};
use futures_util::StreamExt;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::MAX_BODY_BYTES;
use super::response::HttpRejection;
use crate::failure::{Cause, Failure};
use crate::request::scan::{LongNumber, MAX_JSON_TOKENS, scan};
use crate::request::{Sent, SentVariables};
use crate::share::{Pace, Reservation, Usage};

const BODY_TIMEOUT: Duration = Duration::from_secs(30);
/// So much of a body that is too large is read and dropped, so that its sender gets the answer and not a reset.
const DRAINED_BYTES: usize = 16 * MAX_BODY_BYTES;
/// A body of unknown length that goes on past this may be of any length.
const SHORT_BODY_BYTES: usize = 64 * 1024;

type Extensions = Option<HashMap<String, IgnoredAny>>;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Parameters {
    query: String,
    operation_name: Option<String>,
    #[serde(default)]
    variables: SentVariables,
    #[serde(rename = "extensions")]
    _extensions: Extensions,
}

impl Parameters {
    pub fn into_sent(self, long_numbers: Vec<LongNumber>) -> Sent {
        let (operation_name, variables) = (self.operation_name.filter(|name| !name.is_empty()), self.variables.0);
        Sent { query: self.query, operation_name, variables, long_numbers, resume_after: None }
    }
}

pub async fn from_body(usage: &Usage, headers: &HeaderMap, body: Body) -> Result<Sent, HttpRejection> {
    let content_type = headers.get(header::CONTENT_TYPE).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let mut parts = content_type.split(';').map(str::trim);
    if !parts.next().is_some_and(|media| media.eq_ignore_ascii_case("application/json")) {
        return Err(unsupported("Send the request as JSON, with `Content-Type: application/json`."));
    }
    let charset = parts.filter_map(|part| part.split_once('=')).find(|(name, _)| name.eq_ignore_ascii_case("charset"));
    let (bytes, _room) = tokio::time::timeout(BODY_TIMEOUT, read(usage, body)).await.unwrap_or_else(|_| {
        let message = format!("A body must arrive within {} s.", BODY_TIMEOUT.as_secs());
        Err(HttpRejection::new(StatusCode::REQUEST_TIMEOUT, Cause::LimitExceeded.because(message)))
    })?;
    usage.reserve_for_body(bytes.len()).await?;
    usage.run(Pace::BySize, pin!(async { parse(&bytes, charset.map(|(_, name)| name.trim_matches('"'))) })).await
}

fn parse(bytes: &[u8], charset: Option<&str>) -> Result<Sent, HttpRejection> {
    let text = decode(bytes, charset)?;
    if !text.trim_start().starts_with('{') {
        return Err(Cause::BadRequest.because(r#"The body must be one JSON object, such as {"query": "…"}."#).into());
    }
    let mut long_numbers = Vec::new();
    Ok(json::<Parameters>("The body", &text, &mut long_numbers)?.into_sent(long_numbers))
}

pub fn from_url(parameters: &str) -> Result<Sent, Failure> {
    let (mut sent, mut given) = (Sent::default(), Vec::new());
    for (name, value) in form_urlencoded::parse(parameters.as_bytes()).filter(|(_, value)| !value.is_empty()) {
        match &*name {
            "query" => sent.query = value.into(),
            "operationName" => sent.operation_name = Some(value.into()),
            "variables" => sent.variables = json::<SentVariables>("`variables`", &value, &mut sent.long_numbers)?.0,
            "extensions" => drop(json::<Extensions>("`extensions`", &value, &mut Vec::new())?),
            _ => continue,
        }
        if given.contains(&name) {
            return Err(Cause::BadRequest.because(format!("The parameter `{name}` is given twice.")));
        }
        given.push(name);
    }
    if sent.query.is_empty() {
        return Err(Cause::BadRequest.because("Give the operation in the `query` parameter, or POST it as JSON."));
    }
    Ok(sent)
}

fn json<T: DeserializeOwned>(what: &str, text: &str, long_numbers: &mut Vec<LongNumber>) -> Result<T, Failure> {
    long_numbers.extend(scan(text, MAX_JSON_TOKENS)?);
    serde_json::from_str(text)
        .map_err(|error| Cause::BadRequest.because(format!("{what} cannot be read: {:.300}.", error.to_string())))
}

/// A long body is left in the network's buffers until its tenant has room for it.
async fn read(usage: &Usage, body: Body) -> Result<(Vec<u8>, Option<Reservation>), HttpRejection> {
    let stated = body.size_hint().exact().map(|length| length as usize);
    let mut room = usage.room_for_body(stated.filter(|length| *length <= MAX_BODY_BYTES).unwrap_or(0)).await?;
    let (mut chunks, mut bytes, mut length) = (body.into_data_stream(), Vec::new(), 0);
    while length <= DRAINED_BYTES
        && let Some(chunk) = chunks.next().await
    {
        let chunk = chunk.map_err(|_| Cause::BadRequest.because("The body was cut short."))?;
        length += chunk.len();
        if stated.is_none() && room.is_none() && length > SHORT_BODY_BYTES {
            room = usage.room_for_body(MAX_BODY_BYTES).await?;
        }
        if stated.unwrap_or(length) <= MAX_BODY_BYTES {
            bytes.extend_from_slice(&chunk);
        }
    }
    if length > MAX_BODY_BYTES {
        let failure = Cause::LimitExceeded.because(format!("A body may have {MAX_BODY_BYTES} bytes."));
        return Err(HttpRejection::new(StatusCode::PAYLOAD_TOO_LARGE, failure));
    }
    Ok((bytes, room))
}

/// A byte-order mark says more than a `charset`, which says more than the default of UTF-8.
fn decode<'a>(bytes: &'a [u8], charset: Option<&str>) -> Result<Cow<'a, str>, HttpRejection> {
    use encoding_rs::{Encoding, UTF_8};
    let declared = charset.map_or(Some(UTF_8), |label| Encoding::for_label(label.as_bytes()));
    let (encoding, mark) = (Encoding::for_bom(bytes).or(declared.map(|encoding| (encoding, 0))))
        .ok_or_else(|| unsupported("This charset is unknown. Send the body in UTF-8."))?;
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    Ok(text.ok_or_else(|| Cause::BadRequest.because(format!("The body is not valid {}.", encoding.name())))?)
}

fn unsupported(message: &str) -> HttpRejection {
    HttpRejection::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, Cause::BadRequest.because(message))
}

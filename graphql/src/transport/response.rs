//! Answers in JSON over HTTP.

use async_graphql::ServerError;
use axum::body::Bytes;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use crate::failure::{Cause, Failure};

pub const JSON: &str = "application/json; charset=utf-8";
pub const GRAPHQL_JSON: &str = "application/graphql-response+json; charset=utf-8";

/// The answer to a request that was not run. It has no `data`.
#[derive(Serialize)]
pub struct HttpRejection {
    #[serde(skip)]
    pub status: StatusCode,
    pub errors: Vec<ServerError>,
}

impl HttpRejection {
    pub fn new(status: StatusCode, failure: Failure) -> Self {
        Self { status, errors: vec![failure.into()] }
    }

    pub fn into_response(self, media: &'static str) -> Response {
        let mut response = json(self.status, media, &self);
        let (name, value) = match self.status {
            StatusCode::UNAUTHORIZED => (header::WWW_AUTHENTICATE, "Bearer"),
            StatusCode::METHOD_NOT_ALLOWED => (header::ALLOW, "POST"),
            StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE => (header::RETRY_AFTER, "1"),
            _ => return response,
        };
        response.headers_mut().insert(name, HeaderValue::from_static(value));
        response
    }
}

impl From<Failure> for HttpRejection {
    fn from(failure: Failure) -> Self {
        let status = match failure.cause {
            Cause::BadRequest | Cause::AmbiguousExternalId | Cause::LimitExceeded => StatusCode::BAD_REQUEST,
            Cause::Unauthenticated => StatusCode::UNAUTHORIZED,
            Cause::EventsLost => StatusCode::CONFLICT,
            Cause::Forbidden => StatusCode::FORBIDDEN,
            Cause::RateLimited => StatusCode::TOO_MANY_REQUESTS,
            Cause::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
            Cause::Internal => StatusCode::INTERNAL_SERVER_ERROR,
        };
        Self::new(status, failure)
    }
}

pub fn json(status: StatusCode, media: &'static str, body: &impl Serialize) -> Response {
    printed_json(status, media, serde_json::to_vec(body).unwrap_or_default().into())
}

pub fn printed_json(status: StatusCode, media: &'static str, body: Bytes) -> Response {
    let headers = [(header::CONTENT_TYPE, media), (header::CACHE_CONTROL, "no-store")];
    (status, headers.map(|(name, value)| (name, HeaderValue::from_static(value))), body).into_response()
}

/// The server drops a body's bytes once it has written them, and `kept` along with them.
pub fn kept_until_sent(text: String, kept: impl Send + 'static) -> Bytes {
    struct Owner<T>(String, T);
    impl<T> AsRef<[u8]> for Owner<T> {
        fn as_ref(&self) -> &[u8] {
            self.0.as_bytes()
        }
    }
    Bytes::from_owner(Owner(text, kept))
}

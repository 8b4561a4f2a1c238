//! Answers in JSON over HTTP.

use async_graphql::ServerError;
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
            Cause::BadRequest | Cause::LimitExceeded => StatusCode::BAD_REQUEST,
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
    let headers = [(header::CONTENT_TYPE, media), (header::CACHE_CONTROL, "no-store")];
    (
        status,
        headers.map(|(name, value)| (name, HeaderValue::from_static(value))),
        serde_json::to_vec(body).unwrap_or_default(),
    )
        .into_response()
}

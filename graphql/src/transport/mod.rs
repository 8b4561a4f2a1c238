//! `/graphql` over plain HTTP, server-sent events and WebSockets, and the files under `/import` and `/export`.

mod body;
mod files;
mod http;
mod response;
mod sse;
mod websocket;

use std::num::NonZeroU32;
use std::sync::Arc;

use axum::Router;
use axum::http::{HeaderName, HeaderValue, Method, header};
use axum::routing::{get, post};
use earmark_ledger::Ledger;
use tokio_util::sync::CancellationToken;
use tower_http::cors::{AllowOrigin, CorsLayer};

use crate::auth::Keys;
use crate::request::Engine;

const MAX_BODY_BYTES: usize = 4 << 20;
const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");
const LAST_EVENT_ID: HeaderName = HeaderName::from_static("last-event-id");

pub struct Settings {
    pub requests_per_second: NonZeroU32,
    /// Origins whose pages may call the API; `*` for any.
    pub cors_origins: Vec<HeaderValue>,
}

struct Api {
    keys: Keys,
    engine: Engine,
    /// Ends the streams, so that their clients resume on another server.
    stopping: CancellationToken,
}

pub fn router(ledger: Ledger, settings: Settings, stopping: CancellationToken) -> Router {
    let api = Arc::new(Api { keys: Keys::new(ledger, settings.requests_per_second), engine: Engine::new(), stopping });
    let router = Router::new()
        .route("/graphql", get(http::handle).post(http::handle))
        .route("/export/{kind}", get(files::export))
        .route("/import/{kind}", post(files::import))
        .with_state(api);
    let origins = match settings.cors_origins {
        none if none.is_empty() => return router,
        any if any.iter().any(|origin| origin == "*") => AllowOrigin::any(),
        listed => AllowOrigin::list(listed),
    };
    let cors = CorsLayer::new()
        .allow_origin(origins)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE, LAST_EVENT_ID, REQUEST_ID])
        .expose_headers([header::RETRY_AFTER, header::CONTENT_DISPOSITION, REQUEST_ID]);
    router.layer(cors)
}

//! The files of the console and of GraphiQL, from inside the binary.

use axum::Router;
use axum::extract::Path;
use axum::http::{StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use include_dir::{Dir, include_dir};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/console/public");
static GRAPHIQL: Dir = include_dir!("$CARGO_MANIFEST_DIR/console/graphiql");

const POLICY: &str =
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; object-src 'none'";

pub async fn file(uri: Uri) -> Response {
    let path = if uri.path() == "/" { "index.html" } else { uri.path().trim_start_matches('/') };
    let Some(file) = FILES.get_file(path) else {
        return (StatusCode::NOT_FOUND, "Not found. The API is at /graphql, and the console at /.\n").into_response();
    };
    let headers = [
        (header::CONTENT_TYPE, media(path)),
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::REFERRER_POLICY, "no-referrer"),
        (header::CACHE_CONTROL, "no-cache"),
    ];
    (headers, file.contents()).into_response()
}

/// Only `earmark dev` serves it.
pub fn graphiql() -> Router {
    let page = get(async || graphiql_file("index.html"));
    Router::new()
        .route("/graphiql", page)
        .route("/graphiql/{*path}", get(async |Path::<String>(path)| graphiql_file(&path)))
}

fn graphiql_file(path: &str) -> Response {
    let media = [(header::CONTENT_TYPE, media(path))];
    match (GRAPHIQL.get_file(path), GRAPHIQL.get_file(format!("{path}.gz"))) {
        (Some(file), _) => (media, file.contents()).into_response(),
        (None, Some(file)) => (media, [(header::CONTENT_ENCODING, "gzip")], file.contents()).into_response(),
        (None, None) => StatusCode::NOT_FOUND.into_response(),
    }
}

fn media(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    }
}

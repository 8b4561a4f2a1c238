//! Real parts for the tests: a database for each, processes of the binary, a proxy and a webhook receiver.

mod app;
mod database;
mod process;
mod proxy;
mod receiver;

use std::time::{Duration, Instant};

pub use app::{Api, App};
pub use database::Database;
pub use process::{Process, earmark};
pub use proxy::Proxy;
pub use receiver::Receiver;
use serde_json::Value;

pub const DAY: i64 = 86_400;

/// Waits for a condition, for as long as the slowest machine could need.
pub async fn eventually<T>(what: &str, mut attempt: impl AsyncFnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(found) = attempt().await {
            return found;
        }
        assert!(started.elapsed() < Duration::from_secs(90), "this never happened: {what}");
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
}

pub async fn until(what: &str, mut condition: impl AsyncFnMut() -> bool) {
    eventually(what, async || condition().await.then_some(())).await;
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value} is not a string"))
}

pub fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is not a list"))
}

/// The code of an answer's first top-level error.
pub fn error_code(answer: &Value) -> &str {
    answer["errors"][0]["extensions"]["code"]
        .as_str()
        .unwrap_or_else(|| panic!("{:.300} has no error", answer.to_string()))
}

pub fn error_codes() -> Vec<&'static str> {
    let (_, values) = include_str!("../../graphql/schema.graphql").split_once("enum ErrorCode {").unwrap();
    let lines = values.split_once("\n}").unwrap().0.lines().map(str::trim);
    lines
        .filter(|line| !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_'))
        .collect()
}

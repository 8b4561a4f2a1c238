//! What befalls a database that is really run: wrong clocks, restores, moves, limits and full disks.

mod clocks;
mod connecting;
mod event_ids;
mod limits;
mod mail;
mod restores;

use serde_json::Value;

use crate::support::{Api, error_code};

impl Api {
    /// The text of `/readyz`.
    async fn readiness(&self) -> String {
        self.0.http().get(self.0.url.replace("graphql", "readyz")).send().await.unwrap().text().await.unwrap()
    }

    async fn cannot_write(&self) -> bool {
        let answer = self.request("mutation { createWallet(input: {}) { wallet { id } } }", Value::Null).await;
        answer.get("errors").is_some() && error_code(&answer) == "UNAVAILABLE"
    }
}

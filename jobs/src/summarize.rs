//! Keeping the summaries of the journal close to its end. Nothing waits for them, so this needs no queue.

use std::time::Duration;

use tokio::time::sleep;

use crate::Context;

const PAUSE: Duration = Duration::from_secs(2);

pub async fn run(context: &Context) {
    let mut failing = false;
    loop {
        let outcome = context.ledger.summarize().await;
        if let Some(error) = outcome.as_ref().err().filter(|_| !failing) {
            tracing::warn!(%error, "the journal could not be summarized, and will be tried again");
        }
        failing = outcome.is_err();
        if !matches!(outcome, Ok(true)) {
            sleep(PAUSE).await;
        }
    }
}

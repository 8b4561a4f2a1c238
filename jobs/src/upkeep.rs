//! Watching the database's clock, and tidying up after a wrong one and after an upgrade. It does not go through a
//! queue, since a queue may be what it has to mend.

use std::time::Duration;

use earmark_ledger::{Error, Ledger};
use tokio::time::{Instant, sleep};

const BETWEEN_LOOKS: Duration = Duration::from_secs(1);
const BETWEEN_ROUNDS: Duration = Duration::from_secs(10);

pub async fn run(ledger: &Ledger) {
    let (mut next_round, mut has_told) = (Instant::now(), false);
    loop {
        if ledger.trusted_time().await.is_err() {
            next_round = Instant::now();
        } else if next_round <= Instant::now() {
            next_round = Instant::now() + BETWEEN_ROUNDS;
            if let Err(error) = round(ledger, &mut has_told).await {
                tracing::warn!(%error, "the upkeep failed, and will be tried again");
            }
        }
        sleep(BETWEEN_LOOKS).await;
    }
}

async fn round(ledger: &Ledger, has_told: &mut bool) -> Result<(), Error> {
    ledger.undo_future_times().await?;
    if !ledger.change_over_event_ids().await? && !std::mem::replace(has_told, true) {
        tracing::info!("events get ids that cannot come twice once no process of an earlier release is connected");
    }
    Ok(())
}

//! LISTEN, on a connection that is replaced when it fails or goes silent. Hints may be lost, so whoever listens polls too.

use std::time::Duration;

use sqlx::Executor;
use sqlx::postgres::{PgListener, PgPoolOptions};
use tokio::time::{sleep, timeout};

use crate::{Address, Use};

const BETWEEN_CHECKS: Duration = Duration::from_secs(5);
const BETWEEN_TRIES: Duration = Duration::from_millis(500);

/// It never ends.
pub async fn listen(address: Address, channel: &'static str, on_hint: impl Fn(&str)) {
    loop {
        if let Ok(Ok(mut listener)) = timeout(2 * BETWEEN_CHECKS, open(&address, channel)).await {
            loop {
                match timeout(BETWEEN_CHECKS, listener.try_recv()).await {
                    Ok(Ok(Some(hint))) => on_hint(hint.payload()),
                    Err(_) if matches!(timeout(BETWEEN_CHECKS, listener.execute("SELECT")).await, Ok(Ok(_))) => {}
                    _ => break,
                }
            }
        }
        sleep(BETWEEN_TRIES).await;
    }
}

async fn open(address: &Address, channel: &str) -> sqlx::Result<PgListener> {
    let pool = PgPoolOptions::new().max_connections(1);
    let pool = pool.after_connect(|connection, _| Box::pin(async { Use::Jobs.prepare(connection).await.map(drop) }));
    let mut listener = PgListener::connect_with(&pool.connect_lazy_with(address.chosen())).await?;
    listener.eager_reconnect(false);
    listener.listen(channel).await.map(|()| listener)
}

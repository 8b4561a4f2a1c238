//! Ids for new deliveries.
//!
//! They come from a sequence, which logical replication does not carry over and a restore sets back. So the sequence is
//! kept near the time in microseconds, which is above every id that it has ever given.

use earmark_rules::{DeliveryId, Time};

use crate::Error;
use crate::store::pool::Pooled;
use crate::store::sql::Params;

const LONGEST_LAG_MICROS: i64 = 1_000_000;

pub(super) async fn take(connection: &mut Pooled, count: usize, now: Time) -> Result<Vec<DeliveryId>, Error> {
    let ids = next(connection, count).await?;
    if ids.first().is_none_or(|first| first.0.0 >= now.micros() - LONGEST_LAG_MICROS) {
        return Ok(ids);
    }
    let mut params = Params::default();
    let text = format!(
        "SELECT setval('webhook_delivery_ids', {0}) FROM webhook_delivery_ids WHERE last_value < {0} - {LONGEST_LAG_MICROS}",
        params.bind(&now.micros())
    );
    params.rows(&mut *connection, text).await?;
    next(connection, count).await
}

async fn next(connection: &mut Pooled, count: usize) -> Result<Vec<DeliveryId>, Error> {
    let mut params = Params::default();
    let text =
        format!("SELECT nextval('webhook_delivery_ids') FROM generate_series(1, {})", params.bind(&(count as i64)));
    params.values(connection, text).await
}

//! What posted on each day, from the summaries and the transfers that came after them.

use earmark_rules::{ColumnReader, Id, TenantId, Time};
use foldhash::HashMap;

use crate::store::sql::{Cells, Params};
use crate::summaries::{moved, summarized};
use crate::{Error, Ledger};

pub struct Volume {
    pub count: i64,
    /// As text, because it may have more digits than any one amount.
    pub amount: String,
}

impl Ledger {
    /// By ledger and by the day's place in `starts`, which are in order. A day with nothing is left out.
    pub async fn volumes(&self, tenant: TenantId, starts: &[Time]) -> Result<HashMap<(i32, usize), Volume>, Error> {
        let (mut params, first) = (Params::of(tenant), starts.first().copied().unwrap_or_default());
        // No transfer is dated later than its record.
        let (from, from_id) = (params.bind(&first.micros()), params.bind(&Id::first_at(first)));
        let text = format!(
            "SELECT ledger, width_bucket(quarter_hour, {}), sum(count)::bigint, sum(amount)::text FROM (
                SELECT quarter_hour, ledger, count, amount FROM volumes WHERE tenant_id = $1
                UNION ALL {} AND id > greatest({}, {from_id} - 1)) moved WHERE quarter_hour >= {from} GROUP BY 1, 2",
            params.bind_all(starts.iter().map(|start| start.micros())),
            moved!(),
            summarized!("last_id"),
        );
        let read = |mut cells: Cells| {
            let place = (cells.next()?, cells.next::<i32>()? as usize - 1);
            Ok((place, Volume { count: cells.next()?, amount: cells.next()? }))
        };
        params.rows(&self.reads, text).await?.iter().map(Cells::of).map(read).collect()
    }
}

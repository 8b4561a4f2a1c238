//! Summaries of the journal: what posted in each quarter of an hour, and where each key's events are.
//!
//! Workers add to them, so that no write pays for them. A read takes what came after the cursor from the journal, and so
//! is exact whether or not a worker has been there. A step is one statement, and of two workers one does nothing.

use earmark_rules::{ColumnReader, Id, TenantId};

use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger};

/// In events. Fewer cost a read too little to be worth a write.
const SMALLEST_STEP: i64 = 1000;
const LARGEST_STEP: i64 = 20_000;
/// Sequences in a block of `actor_blocks`.
pub(crate) const BLOCK: i64 = 1024;

/// Each transfer of the tenant `$1` that moved something. A condition can follow.
macro_rules! moved {
    () => {
        "SELECT date_of(id, effective_at) - (date_of(id, effective_at) % 900000000 + 900000000) % 900000000 AS quarter_hour,
            ledger, 1::bigint AS count, amount FROM transfers WHERE tenant_id = $1 AND kind + 0 IN (1, 3) AND amount > 0"
    };
}
pub(crate) use moved;

/// A column of the cursor of the tenant `$1`.
macro_rules! summarized {
    ($column:literal) => {
        concat!("coalesce((SELECT ", $column, " FROM summary_cursors WHERE tenant_id = $1), 0)")
    };
}
pub(crate) use summarized;

impl Ledger {
    /// One step for each tenant that needs one. Returns whether any has a whole step left.
    pub async fn summarize(&self) -> Result<bool, Error> {
        self.trusted_time().await?;
        let text = format!(
            "SELECT h.tenant_id, coalesce(c.sequence, 0), coalesce(c.last_id, 0), h.last_sequence
            FROM heads h LEFT JOIN summary_cursors c ON c.tenant_id = h.tenant_id
            WHERE h.last_sequence >= coalesce(c.sequence, 0) + {SMALLEST_STEP}"
        );
        let (mut has_more, mut outcome) = (false, Ok(()));
        for row in Params::default().rows(&self.reads, text).await? {
            let mut cells = Cells::of(&row);
            let (tenant, after, after_id, last): (_, i64, _, i64) =
                (cells.next()?, cells.next()?, cells.next()?, cells.next()?);
            has_more |= last - after > 2 * LARGEST_STEP;
            // One tenant's fault must not stop the others.
            outcome = outcome.and(self.summarize_step(tenant, after, after_id, last.min(after + LARGEST_STEP)).await);
        }
        outcome.map(|()| has_more)
    }

    async fn summarize_step(&self, tenant: TenantId, after: i64, after_id: Id, through: i64) -> Result<(), Error> {
        let mut params = Params::of(tenant);
        let [after, after_id, through] = [after, after_id.0, through].map(|value| params.bind(&value));
        let text = format!(
            "WITH moved_on AS (
                INSERT INTO summary_cursors SELECT $1, sequence, id FROM events WHERE tenant_id = $1 AND sequence = {through}
                ON CONFLICT (tenant_id) DO UPDATE SET (sequence, last_id) = (excluded.sequence, excluded.last_id)
                    WHERE summary_cursors.sequence = {after} RETURNING sequence, last_id),
            added AS (
                INSERT INTO volumes SELECT $1, quarter_hour, ledger, count(*), sum(amount)
                FROM ({} AND id > {after_id} AND id <= (SELECT last_id FROM moved_on)) moved GROUP BY quarter_hour, ledger
                ON CONFLICT (tenant_id, quarter_hour, ledger)
                    DO UPDATE SET (count, amount) = (volumes.count + excluded.count, volumes.amount + excluded.amount))
            INSERT INTO actor_blocks SELECT DISTINCT $1, actor_id, sequence - sequence % {BLOCK} FROM events
            WHERE tenant_id = $1 AND sequence > {after} AND sequence <= (SELECT sequence FROM moved_on) AND actor_id IS NOT NULL
            ON CONFLICT DO NOTHING",
            moved!()
        );
        params.rows(&self.reads, text).await.map(drop)
    }
}

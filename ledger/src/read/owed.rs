//! What an account owes up to a place in its queue of pending reversals.

use std::collections::BTreeMap;

use earmark_rules::{AccountId, Amount, ColumnReader, ReversalId, TenantId};

use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger};

const QUEUE: &str =
    "FROM reversals r WHERE r.tenant_id = $1 AND resolved_at IS NULL AND connected_account_id = account";

impl Ledger {
    /// For each reversal that is pending: its amount with those of the older ones. A queue is read once, from whichever
    /// end is nearer in time.
    pub async fn owed_with_older(
        &self,
        tenant: TenantId,
        wanted: &[(AccountId, ReversalId)],
    ) -> Result<Vec<((AccountId, ReversalId), Amount)>, Error> {
        let mut ranges = BTreeMap::new();
        for (account, id) in wanted {
            let (low, high) = ranges.entry(*account).or_insert((*id, *id));
            (*low, *high) = (*id.min(low), *id.max(high));
        }
        let mut params = Params::of(tenant);
        let accounts = params.bind_all(ranges.keys().copied());
        let lows = params.bind_all(ranges.values().map(|(low, _)| *low));
        let highs = params.bind_all(ranges.values().map(|(_, high)| *high));
        let ids = params.bind_all(wanted.iter().map(|(_, id)| *id));
        let text = format!(
            "SELECT account, queue.id, before + running
            FROM unnest({accounts}, {lows}, {highs}) wanted (account, low, high),
            LATERAL (SELECT CASE WHEN low - (SELECT min(id) {QUEUE}) <= (SELECT max(id) {QUEUE}) - high
                THEN (SELECT coalesce(sum(amount), 0) {QUEUE} AND id < low)
                ELSE (SELECT held_for_reversals FROM accounts a WHERE a.tenant_id = $1 AND a.id = account)
                    - (SELECT sum(amount) {QUEUE} AND id >= low)
            END OFFSET 0) start (before),
            LATERAL (SELECT id, sum(amount) OVER (ORDER BY id) {QUEUE} AND id BETWEEN low AND high) queue (id, running)
            WHERE queue.id + 0 = ANY({ids})"
        );
        let read = |row| {
            let mut cells = Cells::of(row);
            Ok(((cells.next()?, cells.next()?), cells.next()?))
        };
        params.rows(&self.reads, text).await?.iter().map(read).collect()
    }
}

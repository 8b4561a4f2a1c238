//! Comparing what is stored with what the database derives from the journal.

use super::{dates, marketplace, summaries, sums, terms};
use earmark_rules::{ColumnReader, Id, Kind, TenantId};

use crate::Error;
use crate::store::pool::Pooled;
use crate::store::sql::{Cells, Params};

/// The journal's transfers, each with whether it posted, and whether it is a hold that is still open.
const JOURNAL: &str = "journal AS NOT MATERIALIZED (
    SELECT t.*, t.kind IN (1, 3) AS posted, t.kind = 2 AND r.id IS NULL AS open,
        r.id AS resolution_id, r.kind AS resolution_kind, r.amount AS resolution_amount
    FROM transfers t LEFT JOIN transfers r ON r.tenant_id = $1 AND r.pending_id = t.id WHERE t.tenant_id = $1)";

/// What each object's last event says of it. The two events of a reversal and its refund share an id.
const LATEST: &str = "latest AS NOT MATERIALIZED (
    SELECT object_id AS id, sequence, kind, wallet_id, partner_id, proof, data::jsonb FROM events e
    WHERE tenant_id = $1 AND kind > 2 AND data IS NOT NULL AND kind NOT BETWEEN 17 AND 19 AND NOT EXISTS (
        SELECT FROM events later WHERE tenant_id = $1 AND kind > 2 AND kind NOT BETWEEN 17 AND 19
            AND object_id = e.object_id AND sequence > e.sequence))";

/// Two queries of an id and a value each, which must agree for every id.
pub(super) struct Check {
    pub kind: Option<Kind>,
    pub what: &'static str,
    pub stored: &'static str,
    pub derived: &'static str,
}

/// The first row that differs in each check.
pub(super) async fn check(connection: &mut Pooled, tenant: TenantId) -> Result<Vec<String>, Error> {
    let mut differences = Vec::new();
    for Check { kind, what, stored, derived } in
        [sums::CHECKS, terms::CHECKS, marketplace::CHECKS, dates::CHECKS, summaries::CHECKS].into_iter().flatten()
    {
        let derived = with_ids_read(derived);
        let text = format!(
            "WITH {JOURNAL}, {LATEST} SELECT id, coalesce(stored::text, 'nothing'), coalesce(derived::text, 'nothing')
            FROM ({stored}) s (id, stored) FULL JOIN ({derived}) d (id, derived) USING (id)
            WHERE stored IS DISTINCT FROM derived ORDER BY id LIMIT 1"
        );
        let rows = match Params::of(tenant).rows(&mut *connection, text).await {
            // Altered text that is no longer JSON. The transaction is spoiled, and the hash chain has named the row.
            Err(Error::Internal(error)) => {
                return Ok([differences, vec![format!("{what} cannot be computed: {error}")]].concat());
            }
            rows => rows?,
        };
        for row in rows {
            let mut cells = Cells::of(&row);
            let (id, stored, derived): (Id, String, String) = (cells.next()?, cells.next()?, cells.next()?);
            let name = match *kind {
                None => format!("ledger {}", id.0),
                Some(Kind::Event) => format!("event {}", id.0),
                Some(kind) => format!("{} {}", kind.noun(), id.text(kind, tenant)),
            };
            differences.push(format!("{name}: {what} is stored as {stored}, and should be {derived}"));
        }
    }
    Ok(differences)
}

/// Replaces each `ID(path)` with the number in the public id at that path of `data`: the top 64 of its 128 bits.
fn with_ids_read(query: &str) -> String {
    let mut parts = query.split("ID(");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.filter_map(|part| part.split_once(')')).fold(start, |text, (path, rest)| {
        format!(
            "{text}(SELECT div(sum((strpos('0123456789abcdefghjkmnpqrstvwxyz', substr(digits, place, 1)) - 1)
                    * 32::numeric ^ (14 - place)), 16)::bigint
                FROM split_part(data #>> '{{{path}}}', '_', 2) digits, generate_series(1, 14) place){rest}"
        )
    })
}

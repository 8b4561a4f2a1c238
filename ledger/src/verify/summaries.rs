//! The summaries, compared with the part of the journal that they are of.

use earmark_rules::Kind;

use super::compare::Check;
use crate::summaries::{moved, summarized};

macro_rules! digest_of_volumes {
    ($($rows:expr),+) => {
        concat!(
            "SELECT ledger::bigint, md5(string_agg(concat_ws(' ', quarter_hour, count, trim_scale(amount)), ',' ORDER BY quarter_hour))
            FROM (", $($rows),+, ") volumes GROUP BY 1"
        )
    };
}

pub(super) const CHECKS: &[Check] = &[
    Check {
        kind: None,
        what: "a digest of its volume by quarter of an hour",
        stored: digest_of_volumes!("SELECT * FROM volumes WHERE tenant_id = $1"),
        derived: digest_of_volumes!(
            "SELECT ledger, quarter_hour, count(*), sum(amount) AS amount FROM (",
            moved!(),
            " AND id <= ",
            summarized!("last_id"),
            ") moved GROUP BY 1, 2"
        ),
    },
    Check {
        kind: Some(Kind::ApiKey),
        what: "(the number of blocks with its events, the sum of their starts)",
        stored: "SELECT actor_id, ROW(count(*), sum(first_sequence)) FROM actor_blocks WHERE tenant_id = $1 GROUP BY 1",
        derived: concat!(
            "SELECT actor_id, ROW(count(*), sum(start)) FROM (SELECT DISTINCT actor_id, sequence - sequence % 1024 AS start
                FROM events WHERE tenant_id = $1 AND actor_id IS NOT NULL AND sequence <= ",
            summarized!("sequence"),
            ") blocks GROUP BY 1"
        ),
    },
];

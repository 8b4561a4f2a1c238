//! The sums that statements rest on, compared with the back-dated transfers, and the zones of closed days.

use earmark_rules::Kind;

use super::compare::Check;

macro_rules! of_dated_lines {
    ($columns:literal, $rest:literal) => {
        concat!(
            "SELECT ", $columns, " FROM transfers, LATERAL (VALUES (debit_account_id, -amount), (credit_account_id, amount)) sides (account, change),
                date_of(id, effective_at) date
            WHERE tenant_id = $1 AND effective_at IS NOT NULL ", $rest
        )
    };
}

pub(super) const CHECKS: &[Check] = &[
    Check {
        kind: Some(Kind::Account),
        what: "(its first back-dated transfer, their sum)",
        stored: "SELECT id, ROW(dated_since, dated_sum) FROM accounts WHERE tenant_id = $1 AND num_nonnulls(dated_since, dated_sum) > 0",
        derived: of_dated_lines!("account, ROW(min(id), sum(change))", "GROUP BY 1"),
    },
    Check {
        kind: Some(Kind::Account),
        what: "a digest of its back-dated sums by day",
        stored: "SELECT account_id, md5(string_agg(day || ' ' || trim_scale(amount), ',' ORDER BY day)) FROM dated_sums
            WHERE tenant_id = $1 GROUP BY 1",
        derived: concat!(
            "SELECT account, md5(string_agg(day || ' ' || trim_scale(amount), ',' ORDER BY day)) FROM (",
            of_dated_lines!(
                "account, date - (date % 86400000000 + 86400000000) % 86400000000, sum(change)",
                "GROUP BY 1, 2"
            ),
            ") days (account, day, amount) GROUP BY 1"
        ),
    },
    // The event of an older binary leaves them out, as its write leaves them alone.
    Check {
        kind: Some(Kind::Tenant),
        what: "earlierTimeZones",
        stored: "SELECT id, earlier_time_zones::jsonb FROM tenants WHERE tenant_id = $1 AND earlier_time_zones IS NOT NULL",
        derived: "SELECT object_id, data::jsonb -> 'earlierTimeZones' FROM events
            WHERE tenant_id = $1 AND kind > 2 AND object_id = $1 AND data::jsonb ? 'earlierTimeZones'
            ORDER BY sequence DESC LIMIT 1",
    },
];

//! Payments, reservations in parts, holdbacks and the controls on accounts, compared with the journal.

use earmark_rules::Kind;

use super::compare::Check;

pub(super) const CHECKS: &[Check] = &[
    Check {
        kind: Some(Kind::Payment),
        what: "(status, amount, deadline, its legs' roles and amounts)",
        stored: "SELECT id, jsonb_build_array((ARRAY['PENDING', 'POSTED', 'VOIDED', 'EXPIRED'])[status], amount::text,
                expires_at, jsonb_path_query_array(legs::jsonb, '$[*].role'), jsonb_path_query_array(legs::jsonb, '$[*].amount'))
            FROM payments WHERE tenant_id = $1",
        derived: "SELECT id, jsonb_build_array(data -> 'status', data -> 'amount', (data ->> 'expiresAt')::timestamptz,
                jsonb_path_query_array(data, '$.legs[*].role'), jsonb_path_query_array(data, '$.legs[*].amount'))
            FROM latest WHERE kind BETWEEN 35 AND 39",
    },
    Check {
        kind: Some(Kind::Payment),
        what: "its legs' (transfers, posts)",
        stored: "SELECT id, jsonb_build_array(jsonb_path_query_array(legs::jsonb, '$[*].transfer ? (@ != null)'),
                jsonb_path_query_array(legs::jsonb, '$[*].post'))
            FROM payments WHERE tenant_id = $1",
        derived: "SELECT payment_id, jsonb_build_array(jsonb_agg(id ORDER BY id) FILTER (WHERE kind < 3),
                coalesce(jsonb_agg(id ORDER BY id) FILTER (WHERE kind = 3), '[]'))
            FROM transfers WHERE tenant_id = $1 AND payment_id IS NOT NULL GROUP BY payment_id",
    },
    Check {
        kind: Some(Kind::Reservation),
        what: "(status, amount, committed amount, last hold) after its first hold",
        stored: "SELECT id, jsonb_build_array((ARRAY['ACTIVE', 'COMMITTED', 'RELEASED', 'EXPIRED'])[later_status],
                later::jsonb -> 'amount', later::jsonb -> 'committed', later::jsonb -> 'hold')
            FROM holds WHERE tenant_id = $1 AND (later IS NOT NULL OR later_status IS NOT NULL)",
        derived: "SELECT id, jsonb_build_array(data -> 'status', data -> 'amount', data -> 'committedAmount', ID(hold,id))
            FROM latest WHERE kind IN (8, 9, 10, 11, 40, 41) AND data ? 'heldAmount'",
    },
    Check {
        kind: Some(Kind::Holdback),
        what: "(account, partner, ledger, date, amount, remaining amount, whether it is open)",
        stored: "SELECT id, jsonb_build_array(account_id, partner_id, ledger, releases_at, amount, remaining_amount, is_open)
            FROM holdbacks WHERE tenant_id = $1",
        derived: "SELECT e.id, jsonb_build_array(credit_account_id, credit_partner_id, ledger, (data ->> 'releasesAt')::timestamptz,
                (data ->> 'amount')::numeric, remaining, remaining > 0)
            FROM latest e JOIN transfers t ON t.tenant_id = $1 AND t.id = e.id LEFT JOIN (
                SELECT holdback, sum(part.amount) FROM transfers,
                    jsonb_to_recordset(holdbacks_taken::jsonb) part (holdback bigint, amount numeric)
                WHERE tenant_id = $1 AND holdbacks_taken IS NOT NULL GROUP BY holdback
            ) taken ON holdback = e.id,
                LATERAL (SELECT CASE e.kind WHEN 44 THEN 0 ELSE (data ->> 'amount')::numeric - coalesce(sum, 0) END) r (remaining)
            WHERE e.kind IN (43, 44)",
    },
    Check {
        kind: Some(Kind::Account),
        what: "heldBack",
        stored: "SELECT id, held_back FROM accounts WHERE tenant_id = $1 AND held_back IS NOT NULL",
        derived: "SELECT account_id, sum(remaining_amount) FROM holdbacks WHERE tenant_id = $1 AND is_open GROUP BY account_id",
    },
    Check {
        kind: Some(Kind::Account),
        what: "(holdbackPlan, lowBalance)",
        stored: "SELECT id, jsonb_build_array(holdback_plan::jsonb, low_balance::text) FROM accounts
            WHERE tenant_id = $1 AND (holdback_plan IS NOT NULL OR low_balance IS NOT NULL)",
        derived: "SELECT id, jsonb_build_array(data -> 'holdbackPlan', data -> 'lowBalance') FROM latest
            WHERE kind IN (45, 46) AND coalesce(data ->> 'holdbackPlan', data ->> 'lowBalance') IS NOT NULL",
    },
    Check {
        kind: Some(Kind::Account),
        what: "the proof of its spending limits and their counts",
        stored: "SELECT id, substring(sha256(convert_to(spending_limits, 'UTF8')) FOR 8) FROM accounts
            WHERE tenant_id = $1 AND spending_limits IS NOT NULL",
        derived: "SELECT * FROM (SELECT DISTINCT ON (account) account, int8send(proof) AS proof FROM (
                SELECT object_id, id, proof FROM events WHERE tenant_id = $1 AND kind = 45
                UNION ALL
                SELECT debit_account_id, id, limits_proof FROM transfers WHERE tenant_id = $1 AND limits_proof IS NOT NULL
            ) proofs (account, id, proof) ORDER BY account, id DESC) last WHERE proof IS NOT NULL",
    },
];

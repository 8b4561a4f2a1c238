//! Balances and totals, computed again from the journal.

use earmark_rules::Kind;

use super::compare::Check;

pub(super) const CHECKS: &[Check] = &[
    Check {
        kind: Some(Kind::Account),
        what: "(debitsPending, debitsPosted, creditsPending, creditsPosted, open holds, active reservations)",
        stored: "SELECT id, ROW(debits_pending, debits_posted, credits_pending, credits_posted, open_holds::bigint, active_reservations::bigint)
            FROM accounts WHERE tenant_id = $1
                AND (debits_pending, debits_posted, credits_pending, credits_posted, open_holds, active_reservations) <> (0, 0, 0, 0, 0, 0)",
        derived: "SELECT account, ROW(
                coalesce(sum(amount) FILTER (WHERE debit AND open), 0), coalesce(sum(amount) FILTER (WHERE debit AND posted), 0),
                coalesce(sum(amount) FILTER (WHERE NOT debit AND open), 0), coalesce(sum(amount) FILTER (WHERE NOT debit AND posted), 0),
                count(*) FILTER (WHERE open), count(*) FILTER (WHERE debit AND open AND purpose = 2))
            FROM journal, LATERAL (VALUES (debit_account_id, true), (credit_account_id, false)) sides (account, debit)
            WHERE open OR posted AND amount <> 0 GROUP BY account",
    },
    Check {
        kind: None,
        what: "(pending, posted) debits less credits",
        stored: "SELECT ledger::bigint, ROW(sum(debits_pending - credits_pending), sum(debits_posted - credits_posted))
            FROM accounts WHERE tenant_id = $1 GROUP BY ledger",
        derived: "SELECT id, ROW(0::numeric, 0::numeric) FROM assets WHERE tenant_id = $1",
    },
    Check {
        kind: Some(Kind::Transfer),
        what: "its hold's (debit account, credit account, amount, status, resolution, posted amount)",
        stored: "SELECT id, ROW(debit_account_id, credit_account_id, amount, status::integer, resolution_id, posted_amount)
            FROM holds WHERE tenant_id = $1",
        derived: "SELECT id, ROW(debit_account_id, credit_account_id, amount, coalesce(resolution_kind - 1, 1), resolution_id,
            CASE resolution_kind WHEN 3 THEN resolution_amount END) FROM journal WHERE kind = 2",
    },
    Check {
        kind: Some(Kind::Lot),
        what: "(account, consumed, held, expired)",
        stored: "SELECT id, ROW(account_id, initial_amount - remaining_amount, held_amount, expired_amount) FROM lots
            WHERE tenant_id = $1 AND (initial_amount - remaining_amount, held_amount, expired_amount) <> (0, 0, 0)",
        derived: "SELECT d.lot, ROW(min(debit_account_id), coalesce(sum(d.amount) FILTER (WHERE posted), 0),
                coalesce(sum(d.amount) FILTER (WHERE open), 0), coalesce(sum(d.amount) FILTER (WHERE purpose = 5), 0))
            FROM (
                SELECT lot, d.amount, debit_account_id, posted, open, purpose
                FROM journal, jsonb_to_recordset(CASE WHEN draws LIKE '[%' THEN draws::jsonb END) d (lot bigint, amount numeric)
                WHERE open OR posted
                UNION ALL
                SELECT lot, d.amount, debit_account_id, posted, open, purpose
                FROM journal j, jsonb_to_recordset(draws::jsonb -> 'runs') run (transfer bigint, start integer, count integer),
                    jsonb_to_recordset(jsonb_path_query_array(
                        (SELECT coalesce(s.draws::jsonb -> 'listed', s.draws::jsonb) FROM transfers s
                            WHERE s.tenant_id = $1 AND s.id = coalesce(run.transfer, j.id)),
                        '$[$start to $start + $count - 1]', jsonb_build_object('start', run.start, 'count', run.count)
                    )) d (lot bigint, amount numeric)
                WHERE open AND draws LIKE '{%'
            ) d GROUP BY d.lot",
    },
    Check {
        kind: Some(Kind::Transfer),
        what: "the (account, amount) of the lots that it made",
        stored: "SELECT source_id, ROW(account_id, sum(initial_amount)) FROM lots WHERE tenant_id = $1 GROUP BY source_id, account_id",
        derived: "SELECT j.id, ROW(a.id, amount) FROM journal j JOIN accounts a ON a.tenant_id = $1 AND a.id = credit_account_id
            WHERE posted AND amount > 0 AND tracks_lots",
    },
    Check {
        kind: Some(Kind::Account),
        what: "(balance, held) in its lots",
        stored: "SELECT account_id, ROW(sum(remaining_amount), sum(held_amount)) FROM lots
            WHERE tenant_id = $1 AND remaining_amount <> 0 GROUP BY account_id",
        derived: "SELECT id, ROW(credits_posted - debits_posted, debits_pending) FROM accounts
            WHERE tenant_id = $1 AND tracks_lots AND credits_posted <> debits_posted",
    },
    Check {
        kind: Some(Kind::Account),
        what: "(heldForReversals, oldest pending reversal)",
        stored: "SELECT id, ROW(held_for_reversals, oldest_reversal) FROM accounts
            WHERE tenant_id = $1 AND (held_for_reversals <> 0 OR oldest_reversal IS NOT NULL)",
        derived: "SELECT connected_account_id, ROW(sum(amount), (array_agg(amount ORDER BY id))[1]) FROM reversals
            WHERE tenant_id = $1 AND status = 1 GROUP BY connected_account_id",
    },
    Check {
        kind: Some(Kind::Transfer),
        what: "(reversed, pending, expired)",
        stored: "SELECT id, ROW(reversed, pending, expired) FROM reversal_totals
            WHERE tenant_id = $1 AND (reversed, pending, expired) <> (0, 0, 0)",
        derived: "SELECT id, ROW(sum(reversed), sum(pending), sum(expired)) FROM (
                SELECT transfer_id, amount * (status = 2)::integer, amount * (status = 1)::integer, 0 FROM reversals
                WHERE tenant_id = $1 AND status IN (1, 2)
                UNION ALL SELECT source_id, 0, 0, expired_amount FROM lots WHERE tenant_id = $1 AND expired_amount > 0
            ) parts (id, reversed, pending, expired) GROUP BY id",
    },
    Check {
        kind: Some(Kind::Account),
        what: "the subtotals of its pending reversals",
        stored: "SELECT id, array_agg(owed ORDER BY through)
            FROM accounts, jsonb_to_recordset(queue_subtotals::jsonb) s (through bigint, owed numeric) WHERE tenant_id = $1 GROUP BY id",
        derived: "SELECT a.id, array_agg((SELECT sum(amount) FROM reversals r
                WHERE r.tenant_id = $1 AND connected_account_id = a.id AND status = 1 AND r.id <= through) ORDER BY through)
            FROM accounts a, jsonb_to_recordset(queue_subtotals::jsonb) s (through bigint) WHERE tenant_id = $1 GROUP BY a.id",
    },
    Check {
        kind: Some(Kind::Reversal),
        what: "(status, amount)",
        stored: "SELECT id, ROW(status::integer, amount) FROM reversals WHERE tenant_id = $1",
        derived: "SELECT DISTINCT ON (object_id) object_id,
                ROW(CASE kind WHEN 12 THEN 2 WHEN 15 THEN 3 WHEN 16 THEN 4 ELSE 1 END, (data::json ->> 'amount')::numeric)
            FROM events WHERE tenant_id = $1 AND kind BETWEEN 12 AND 16 ORDER BY object_id, sequence DESC",
    },
    Check {
        kind: Some(Kind::Transfer),
        what: "its reversal's (connected account, platform account, amount)",
        stored: "SELECT coalesce(balance_transaction_id, id), ROW(connected_account_id, platform_account_id, amount)
            FROM reversals WHERE tenant_id = $1 AND status = 2",
        derived: "SELECT id, ROW(debit_account_id, credit_account_id, amount) FROM journal WHERE purpose = 4",
    },
];

//! What decides who may spend what, and when, compared with the events that set it.

use earmark_rules::Kind;

use super::compare::Check;

pub(super) const CHECKS: &[Check] = &[
    Check {
        kind: Some(Kind::Tenant),
        what: "(pendingReversalsEnabled, reversal window, reminder, default and longest reservation, address, \
            timeZone, closedBefore)",
        stored: "SELECT id, jsonb_build_array(pending_reversals_enabled, reversal_window_days, reversal_reminder_days,
                default_reservation_seconds, max_reservation_seconds, notification_email,
                coalesce(time_zone, 'UTC'), closed_before)
            FROM tenants WHERE tenant_id = $1",
        derived: "SELECT $1, coalesce((SELECT jsonb_build_array(data -> 'pendingReversalsEnabled',
                data -> 'reversalWindowDays', data -> 'reversalReminderDays', data -> 'defaultReservationSeconds',
                data -> 'maxReservationSeconds', data -> 'notificationEmail', coalesce(data ->> 'timeZone', 'UTC'),
                (data ->> 'closedBefore')::timestamptz)
            FROM latest WHERE id = $1 AND kind IN (27, 28)), '[true, 45, 10, 900, 2592000, null, \"UTC\", null]')",
    },
    Check {
        kind: Some(Kind::Tenant),
        what: "whether its clock is ahead",
        stored: "SELECT tenant_id, clock_offset <> 0 FROM heads WHERE tenant_id = $1",
        derived: "SELECT $1, EXISTS (SELECT FROM events WHERE tenant_id = $1 AND kind = 28)",
    },
    Check {
        kind: Some(Kind::ApiKey),
        what: "(role, partner, revoked, proof of its secret and of whether its tenant is a sandbox)",
        stored: "SELECT k.id, jsonb_build_array((ARRAY['ADMIN', 'OPERATOR', 'READ_ONLY', 'PARTNER'])[role], k.partner_id,
                revoked_at IS NOT NULL, CASE WHEN e.proof IS NOT NULL
                THEN ('x' || left(encode(sha256(secret_hash || boolsend(t.sandbox)), 'hex'), 16))::bit(64)::bigint END)
            FROM api_keys k JOIN tenants t ON t.tenant_id = $1 LEFT JOIN latest e ON e.id = k.id AND e.kind IN (29, 30)
            WHERE k.tenant_id = $1",
        derived: "SELECT id, jsonb_build_array(data -> 'role', ID(partner,id), kind = 30, proof)
            FROM latest WHERE kind IN (29, 30)",
    },
    Check {
        kind: None,
        what: "(code, scale, tracksLots, issuer, redeemed and expired account)",
        stored: "SELECT id, jsonb_build_array(code, scale, tracks_lots, issuer_account_id, redeemed_account_id,
                expired_account_id)
            FROM assets WHERE tenant_id = $1",
        derived: "SELECT id, jsonb_build_array(data -> 'code', data -> 'scale', data -> 'tracksLots',
                ID(issuerAccount,id), ID(redeemedAccount,id), ID(expiredAccount,id))
            FROM latest WHERE kind = 21",
    },
    Check {
        kind: Some(Kind::Partner),
        what: "(currency, canTransferBalance, wallet, account)",
        stored: "SELECT p.id, jsonb_build_array(code, can_transfer_balance, wallet_id, account_id)
            FROM partners p LEFT JOIN assets a ON a.tenant_id = $1 AND a.id = p.ledger WHERE p.tenant_id = $1",
        derived: "SELECT id, jsonb_build_array(data -> 'currency', data -> 'canTransferBalance', ID(wallet,id),
                ID(account,id))
            FROM latest WHERE kind IN (25, 26)",
    },
    Check {
        kind: Some(Kind::Wallet),
        what: "(externalId, status, partner, whether it is a customer, lossLiability, policy, address)",
        stored: "SELECT id, jsonb_build_array(external_id, (ARRAY['ACTIVE', 'SUSPENDED', 'CLOSED'])[status], partner_id,
                partner_id IS NOT NULL AND NOT is_master, (ARRAY['OPERATOR', 'PLATFORM'])[loss_liability],
                policy::jsonb, notification_email)
            FROM wallets WHERE tenant_id = $1",
        derived: "SELECT id, jsonb_build_array(data -> 'externalId', data -> 'status', partner_id,
                data -> 'partner' <> 'null', data -> 'lossLiability', data -> 'policy', data -> 'notificationEmail')
            FROM latest WHERE kind IN (22, 23)",
    },
    // An account is opened by `createAccount`, with an asset, with a partner, or by its first credit or a payment's hold.
    Check {
        kind: Some(Kind::Account),
        what: "(wallet, asset, limit, overdraft, whether it is the system's)",
        stored: "SELECT a.id, jsonb_build_array(wallet_id, code,
                (ARRAY['DEBITS_MUST_NOT_EXCEED_CREDITS', 'CREDITS_MUST_NOT_EXCEED_DEBITS', 'NONE'])[balance_limit],
                overdraft, is_system)
            FROM accounts a LEFT JOIN assets s ON s.tenant_id = $1 AND s.id = a.ledger WHERE a.tenant_id = $1",
        derived: "SELECT DISTINCT ON (id) id, jsonb_build_array(wallet, code, lim, overdraft,
                bool_or(origin = 2) OVER (PARTITION BY id))
            FROM (
                SELECT id, 1, wallet_id, data #>> '{asset,code}', data ->> 'limit', (data ->> 'overdraft')::numeric
                FROM latest WHERE kind IN (24, 45, 46)
                UNION ALL
                SELECT unnest(ARRAY[ID(issuerAccount,id), ID(redeemedAccount,id), ID(expiredAccount,id)]), 2, NULL,
                    data ->> 'code', 'NONE', 0
                FROM latest WHERE kind = 21
                UNION ALL
                SELECT ID(account,id), 3, wallet_id, data ->> 'currency', 'DEBITS_MUST_NOT_EXCEED_CREDITS', 0
                FROM latest WHERE kind IN (25, 26)
                UNION ALL
                SELECT a.id, 4, coalesce(e.other_wallet_id, e.wallet_id), s.code, 'DEBITS_MUST_NOT_EXCEED_CREDITS', 0
                FROM accounts a JOIN transfers t ON t.tenant_id = $1 AND t.id = a.id + 1 AND t.credit_account_id = a.id
                    JOIN assets s ON s.tenant_id = $1 AND s.id = t.ledger
                    JOIN events e ON e.tenant_id = $1 AND e.sequence = coalesce(t.sequence,
                        (SELECT sequence FROM events WHERE tenant_id = $1 AND object_id = t.id AND kind = 3))
                WHERE a.tenant_id = $1
            ) origins (id, origin, wallet, code, lim, overdraft) ORDER BY id, origin",
    },
    Check {
        kind: Some(Kind::Account),
        what: "its copies of (partner, wallet status, tracksLots), and whether a reversal is covered",
        stored: "SELECT id, ROW(partner_id, wallet_status::integer, tracks_lots, reversal_covered)
            FROM accounts WHERE tenant_id = $1",
        derived: "SELECT a.id, ROW(w.partner_id, coalesce(w.status, 1), s.tracks_lots AND NOT is_system,
                coalesce(oldest_reversal <= credits_posted - debits_posted - debits_pending + overdraft, false))
            FROM accounts a LEFT JOIN wallets w ON w.tenant_id = $1 AND w.id = a.wallet_id
                LEFT JOIN assets s ON s.tenant_id = $1 AND s.id = a.ledger
            WHERE a.tenant_id = $1",
    },
    Check {
        kind: Some(Kind::Transfer),
        what: "its hold's (deadline, wallet, ledger, partners, payment, reservation)",
        stored: "SELECT id, ROW(CASE WHEN reservation_id IS NULL OR status = 1 THEN expires_at END, wallet_id, ledger,
                partner_id, debit_partner_id, credit_partner_id, payment_id, reservation_id)
            FROM holds WHERE tenant_id = $1",
        derived: "SELECT t.id, ROW(
                CASE WHEN reservation_id IS NULL OR open THEN coalesce((data ->> 'expiresAt')::timestamptz,
                    timestamptz 'epoch' + (t.id >> 10) * interval '1 microsecond' + timeout * interval '1 second') END,
                CASE WHEN e.id = t.id THEN e.wallet_id END, ledger, CASE WHEN e.id = t.id THEN e.partner_id END,
                debit_partner_id, credit_partner_id, payment_id, reservation_id)
            FROM journal t LEFT JOIN latest e ON e.id = coalesce(reservation_id, t.id) AND e.kind IN (7, 8, 9, 10, 11, 40, 41)
            WHERE t.tenant_id = $1 AND t.kind = 2",
    },
    Check {
        kind: Some(Kind::Reversal),
        what: "(named transfer, posted transfer, accounts, partners, ledger, deadline, whether it has ended)",
        stored: "SELECT id, ROW(named_transfer_id, transfer_id, platform_account_id, connected_account_id,
                platform_partner_id, connected_partner_id, ledger, expires_at, resolved_at IS NOT NULL)
            FROM reversals WHERE tenant_id = $1",
        derived: "SELECT e.id, ROW(t.id, coalesce(t.resolution_id, t.id), debit_account_id, credit_account_id,
                debit_partner_id, credit_partner_id, ledger, (data ->> 'expiresAt')::timestamptz, e.kind NOT IN (13, 14))
            FROM (SELECT id, kind, data, ID(transfer,id) AS named FROM latest WHERE kind BETWEEN 12 AND 16 OFFSET 0) e
                JOIN journal t ON t.id = named",
    },
    Check {
        kind: Some(Kind::Reversal),
        what: "the time of its reminder",
        stored: "SELECT id, remind_at FROM reversals WHERE tenant_id = $1 AND status = 1 AND remind_at IS NOT NULL",
        derived: "SELECT id, greatest(timestamptz 'epoch' + (id >> 10) * interval '1 microsecond',
                (data ->> 'expiresAt')::timestamptz - interval '24 hours' * coalesce((
                    SELECT (s.data::json ->> 'reversalReminderDays')::integer FROM events s
                    WHERE s.tenant_id = $1 AND s.kind = 27 AND s.sequence < e.sequence ORDER BY s.sequence DESC LIMIT 1
                ), 10))
            FROM latest e WHERE kind = 13",
    },
    Check {
        kind: Some(Kind::Lot),
        what: "(spendable, all held, partner)",
        stored: "SELECT id, ROW(spendable, all_held, partner_id) FROM lots WHERE tenant_id = $1",
        derived: "SELECT l.id, ROW(remaining_amount > held_amount, remaining_amount = held_amount AND held_amount > 0,
                a.partner_id)
            FROM lots l LEFT JOIN accounts a ON a.tenant_id = $1 AND a.id = l.account_id WHERE l.tenant_id = $1",
    },
    // Only lots made since the journal has proofs. A lot loses its date if the expired account cannot take it.
    Check {
        kind: Some(Kind::Lot),
        what: "(source, first amount, date)",
        stored: "SELECT id, ROW(source_id, initial_amount, expires_at) FROM lots
            WHERE tenant_id = $1 AND expires_at IS NOT NULL
                AND source_id >= least(
                (SELECT min(id) FROM transfers WHERE tenant_id = $1 AND dated_lots IS NOT NULL),
                (SELECT min(id) FROM events WHERE tenant_id = $1 AND proof IS NOT NULL))",
        derived: "SELECT d.lot, ROW(t.id, d.amount, ltrim(CASE WHEN e.id IS NULL THEN d.expires_at
                ELSE data ->> 'expiresAt' END, '+')::timestamptz)
            FROM transfers t JOIN assets s ON s.tenant_id = $1 AND s.id = t.ledger
                JOIN accounts x ON x.tenant_id = $1 AND x.id = s.expired_account_id,
                jsonb_to_recordset(dated_lots::jsonb) d (lot bigint, amount numeric, expires_at text)
                LEFT JOIN latest e ON e.id = d.lot AND e.kind IN (20, 42)
            WHERE t.tenant_id = $1 AND d.expires_at IS NOT NULL AND (e.id IS NULL OR data ->> 'expiresAt' IS NOT NULL) AND NOT (
                x.credits_posted + x.credits_pending + d.amount >= 10::numeric ^ (28 - s.scale)
                AND EXISTS (SELECT FROM lots l WHERE l.tenant_id = $1 AND l.id = d.lot AND l.expires_at IS NULL))",
    },
    // It may be too early, which only makes a worker look.
    Check {
        kind: Some(Kind::Account),
        what: "a time no later than its next deadline",
        stored: "SELECT 0::bigint, now() WHERE false",
        derived: "SELECT a.id, min(deadline) FROM accounts a JOIN (
                SELECT debit_account_id, expires_at, false FROM holds WHERE tenant_id = $1 AND status = 1
                UNION ALL SELECT account_id, releases_at, false FROM holdbacks WHERE tenant_id = $1 AND is_open
                UNION ALL SELECT account_id, expires_at, true FROM lots WHERE tenant_id = $1 AND spendable
                UNION ALL SELECT connected_account_id, coalesce(remind_at, expires_at), false FROM reversals
                    WHERE tenant_id = $1 AND status = 1
            ) deadlines (account, deadline, of_lot) ON account = a.id
            WHERE a.tenant_id = $1 AND deadline < coalesce(due_at, 'infinity') AND NOT (of_lot AND oldest_reversal IS NOT NULL)
            GROUP BY a.id",
    },
    Check {
        kind: Some(Kind::Account),
        what: "the mark that it both owes and is owed",
        stored: "SELECT 0::bigint, true WHERE false",
        derived: "SELECT id, true FROM accounts a WHERE tenant_id = $1 AND oldest_reversal IS NOT NULL AND NOT is_chained
            AND EXISTS (SELECT FROM reversals r WHERE r.tenant_id = $1 AND platform_account_id = a.id AND status = 1)",
    },
    Check {
        kind: Some(Kind::Event),
        what: "the idempotency key of its command",
        stored: "SELECT 0::bigint, '' WHERE false",
        derived: "SELECT min(sequence), 'there' FROM events e LEFT JOIN idempotency_keys k ON k.tenant_id = $1
                AND substring(sha256(uuid_send(k.id) || int8send(fingerprint)) FOR 8) = int8send(e.proof)
            WHERE e.tenant_id = $1 AND kind NOT IN (29, 30, 45) AND proof IS NOT NULL
            GROUP BY proof HAVING bool_or(refusal IS NULL AND CASE WHEN kind IN (4, 5)
                    THEN EXISTS (SELECT FROM transfers WHERE tenant_id = $1 AND id = k.object_id AND pending_id = e.object_id)
                WHEN kind = 39
                    THEN EXISTS (SELECT FROM payment_reversals WHERE tenant_id = $1 AND id = k.object_id AND payment_id = e.object_id)
                ELSE k.object_id = e.object_id END) IS NOT TRUE
            UNION ALL
            SELECT sequence, 'there' FROM events e WHERE tenant_id = $1 AND proof IS NULL AND actor_id IS NOT NULL
                AND kind IN (1, 2, 3, 7, 17)
                AND NOT EXISTS (SELECT FROM idempotency_keys k WHERE k.tenant_id = $1 AND k.object_id = e.object_id)",
    },
];

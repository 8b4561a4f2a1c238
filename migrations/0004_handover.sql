-- Oldest binary: 4
-- From the first paragraph on, a process of the first release cannot write: it keeps none of what is derived here.

-- `changes` is the log of the latest writes (rules/src/books/log.rs), and starts with the head's version.
-- `writer` is the last migration that the writing binary has. A later one can shut older binaries out by a CHECK on it.
ALTER TABLE heads ADD COLUMN IF NOT EXISTS changes bytea, ADD COLUMN IF NOT EXISTS writer smallint NOT NULL DEFAULT 4;
UPDATE heads SET changes = int8send(version) WHERE changes IS NULL;
ALTER TABLE heads ALTER COLUMN changes SET NOT NULL;
ALTER TABLE heads DROP CONSTRAINT IF EXISTS written_by_a_current_earmark;
ALTER TABLE heads ADD CONSTRAINT written_by_a_current_earmark CHECK (substring(changes FOR 8) = int8send(version));

-- The log is rewritten with each commit, so it is not worth compressing. Citus cannot set this on a distributed table.
DO $$
BEGIN
    ALTER TABLE heads ALTER COLUMN changes SET STORAGE PLAIN;
EXCEPTION WHEN feature_not_supported THEN
    NULL;
END
$$;

-- An overdraft may be lowered below what is in use.
ALTER TABLE accounts DROP CONSTRAINT within_limit;
ALTER TABLE accounts ADD CONSTRAINT within_limit CHECK (
    least(debits_pending, credits_pending, held_for_reversals, held_back) >= 0::numeric AND CASE balance_limit
        WHEN 1::smallint THEN debits_pending + debits_posted <= credits_posted + coalesce(overdraft_in_use, overdraft)
        WHEN 2::smallint THEN credits_pending + credits_posted <= debits_posted
        ELSE true
    END
) NOT VALID;

ALTER TABLE accounts VALIDATE CONSTRAINT within_limit;

UPDATE accounts a SET is_chained = true
WHERE oldest_reversal IS NOT NULL AND EXISTS (
    SELECT FROM reversals r WHERE r.tenant_id = a.tenant_id AND r.platform_account_id = a.id AND r.status = 1
);

INSERT INTO reversal_totals
SELECT tenant_id, id, sum(reversed), sum(pending), sum(expired), 0
FROM (
    SELECT tenant_id, transfer_id, amount * (status = 2)::integer, amount * (status = 1)::integer, 0 FROM reversals
    UNION ALL
    SELECT tenant_id, source_id, 0, 0, expired_amount FROM lots WHERE expired_amount > 0
) parts (tenant_id, id, reversed, pending, expired)
GROUP BY tenant_id, id
ON CONFLICT DO NOTHING;

UPDATE holds h SET debit_partner_id = t.debit_partner_id, credit_partner_id = t.credit_partner_id
FROM transfers t
WHERE t.tenant_id = h.tenant_id AND t.id = h.id AND coalesce(t.debit_partner_id, t.credit_partner_id) IS NOT NULL
    AND coalesce(h.debit_partner_id, h.credit_partner_id) IS NULL;

UPDATE lots SET all_held = true WHERE NOT spendable AND remaining_amount > 0;

DROP INDEX IF EXISTS transfers_by_debit;

DROP INDEX IF EXISTS transfers_by_credit;

DROP INDEX IF EXISTS transfers_by_debit_partner;

DROP INDEX IF EXISTS transfers_by_credit_partner;

DROP INDEX IF EXISTS reservations;

DROP INDEX IF EXISTS reservations_by_wallet;

DROP INDEX IF EXISTS reservations_by_partner;

DROP INDEX IF EXISTS wallets_by_partner;

DROP INDEX IF EXISTS wallets_not_active;

DROP INDEX IF EXISTS webhook_deliveries_by_endpoint;

DROP INDEX IF EXISTS webhook_deliveries_unsuccessful;

DROP INDEX IF EXISTS reversals_by_status;

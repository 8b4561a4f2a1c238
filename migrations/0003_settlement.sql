-- Running totals and indexes that let the rules read a queue from its front. All of it follows from what is stored.

ALTER TABLE tenants ADD COLUMN ledgers_taken integer NOT NULL DEFAULT 0;
ALTER TABLE accounts ADD COLUMN is_chained boolean NOT NULL DEFAULT false, ADD COLUMN queue_subtotals text;

UPDATE accounts a SET is_chained = true
WHERE oldest_reversal IS NOT NULL AND EXISTS (
    SELECT FROM reversals r WHERE r.tenant_id = a.tenant_id AND r.platform_account_id = a.id AND r.status = 1
);
CREATE INDEX debtors_due ON accounts (tenant_id, due_at, id) WHERE oldest_reversal IS NOT NULL;
CREATE INDEX chained_debtors_due ON accounts (tenant_id, due_at, id) WHERE is_chained;

-- A reversal is pending until it has a resolved_at. No other index mentions that, so the planner cannot take another.
CREATE INDEX reversals_owed ON reversals (tenant_id, connected_account_id, id) WHERE resolved_at IS NULL;
CREATE INDEX reversals_awaited ON reversals (tenant_id, platform_account_id, id) WHERE resolved_at IS NULL;
CREATE INDEX reversals_by_deadline ON reversals (tenant_id, connected_account_id, coalesce(remind_at, expires_at), id)
    WHERE resolved_at IS NULL;

CREATE INDEX reminders_due ON reminders (tenant_id, retry_at) WHERE retry_at IS NOT NULL;
CREATE INDEX reminders_by_address ON reminders (tenant_id, address, retry_at) WHERE address IS NOT NULL;

-- The id is the transfer's.
CREATE TABLE reversal_totals (
    tenant_id   bigint  NOT NULL,
    id          bigint  NOT NULL,
    reversed    numeric NOT NULL,
    pending     numeric NOT NULL,
    expired     numeric NOT NULL,
    passed_over numeric NOT NULL,
    PRIMARY KEY (tenant_id, id)
) WITH (fillfactor = 70);

INSERT INTO reversal_totals
SELECT tenant_id, id, sum(reversed), sum(pending), sum(expired), 0
FROM (
    SELECT tenant_id, transfer_id, amount * (status = 2)::integer, amount * (status = 1)::integer, 0 FROM reversals
    UNION ALL
    SELECT tenant_id, source_id, 0, 0, expired_amount FROM lots WHERE expired_amount > 0
) parts (tenant_id, id, reversed, pending, expired)
GROUP BY tenant_id, id;

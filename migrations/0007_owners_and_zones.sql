-- Oldest binary: 4
-- External ids become unique for each owner, closed days keep their zone, and a reversal has a code and a reference.

-- A tenant sets this with its first use of a rule that older binaries would break. They go on serving all other tenants.
ALTER TABLE heads ADD COLUMN IF NOT EXISTS oldest_writer smallint;
ALTER TABLE heads DROP CONSTRAINT IF EXISTS writer_knows_the_tenants_rules;
ALTER TABLE heads ADD CONSTRAINT writer_knows_the_tenants_rules CHECK (writer >= oldest_writer);

ALTER TABLE tenants ADD COLUMN IF NOT EXISTS earlier_time_zones text, ADD COLUMN IF NOT EXISTS zone_changes text;

ALTER TABLE reversals ADD COLUMN IF NOT EXISTS code integer, ADD COLUMN IF NOT EXISTS reference text;

-- The owner is a partner, or 0 for the tenant. Older binaries find a wallet by this index too.
CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS wallets_by_external_id_and_owner
    ON wallets (tenant_id, external_id, coalesce(partner_id, 0)) WHERE external_id IS NOT NULL;

DROP INDEX IF EXISTS wallets_by_external_id;

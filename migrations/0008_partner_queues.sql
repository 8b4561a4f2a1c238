-- Oldest binary: 4
-- A partner's `reversalQueue` walks these two, one for each side that it may be on. Like `reversal_queue`, they have
-- only the pending reversals.

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversal_queue_by_platform_partner
    ON reversals (tenant_id, platform_partner_id, expires_at, id)
    WHERE status - 1 = 0 AND platform_partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversal_queue_by_connected_partner
    ON reversals (tenant_id, connected_partner_id, expires_at, id)
    WHERE status - 1 = 0 AND connected_partner_id IS NOT NULL;

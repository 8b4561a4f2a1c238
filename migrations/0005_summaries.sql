-- Oldest binary: 4
-- The workers fill these tables from the journal (ledger/src/summaries.rs), so they start empty.

-- The last event that the summaries include.
CREATE TABLE IF NOT EXISTS summary_cursors (
    tenant_id bigint PRIMARY KEY,
    sequence  bigint NOT NULL,
    last_id   bigint NOT NULL
) WITH (fillfactor = 50);

-- What posted in the quarter of an hour that starts at this microsecond. Every zone's days are made of those.
CREATE TABLE IF NOT EXISTS volumes (
    tenant_id    bigint  NOT NULL,
    quarter_hour bigint  NOT NULL,
    ledger       integer NOT NULL,
    count        bigint  NOT NULL,
    amount       numeric NOT NULL,
    PRIMARY KEY (tenant_id, quarter_hour, ledger)
) WITH (fillfactor = 80);

-- A key caused some of the 1,024 events from this sequence on.
CREATE TABLE IF NOT EXISTS actor_blocks (
    tenant_id      bigint NOT NULL,
    actor_id       bigint NOT NULL,
    first_sequence bigint NOT NULL,
    PRIMARY KEY (tenant_id, actor_id, first_sequence)
);

-- No other statement says `status - 1`, so none is drawn to this index.
CREATE INDEX CONCURRENTLY IF NOT EXISTS reversal_queue ON reversals (tenant_id, expires_at, id) WHERE status - 1 = 0;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_by_balance_transaction
    ON reversals (tenant_id, balance_transaction_id) WHERE balance_transaction_id IS NOT NULL;

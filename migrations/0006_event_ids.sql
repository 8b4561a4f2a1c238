-- Oldest binary: 4

-- The last event whose id is made from its sequence (ledger/src/event_ids.rs). While it is null, all are.
ALTER TABLE heads ADD COLUMN IF NOT EXISTS sequence_ids_through bigint;

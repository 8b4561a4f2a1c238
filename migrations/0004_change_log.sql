-- The log of a tenant's latest writes (rules/src/books/log.rs). It starts with the head's version, and the constraint
-- stops a process that does not keep it: the others would trust their caches too far.
ALTER TABLE heads ADD COLUMN changes bytea;
ALTER TABLE heads ALTER COLUMN changes SET STORAGE PLAIN;
UPDATE heads SET changes = int8send(version);
ALTER TABLE heads ALTER COLUMN changes SET NOT NULL,
    ADD CONSTRAINT written_by_a_current_earmark CHECK (substring(changes FOR 8) = int8send(version));

CREATE TABLE webhook_endpoints (
    tenant_id             bigint  NOT NULL,
    id                    bigint  NOT NULL,
    url                   text    NOT NULL,
    types                 text,
    wallet_id             bigint,
    start_after           bigint  NOT NULL,
    enabled               boolean NOT NULL,
    enabled_at            timestamptz NOT NULL,
    disabled_reason       text,
    deleted               boolean NOT NULL,
    secret                text    NOT NULL,
    previous_secret       text,
    previous_secret_until timestamptz,
    PRIMARY KEY (tenant_id, id)
);

-- The workers' side of an endpoint, which they write without the tenant's lock. The lease is in real time.
CREATE TABLE webhook_cursors (
    tenant_id       bigint NOT NULL,
    endpoint_id     bigint NOT NULL,
    sequence        bigint NOT NULL,
    enabled_at      timestamptz NOT NULL,
    last_success_at timestamptz,
    lease           bigint NOT NULL,
    leased_until    timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, endpoint_id)
);

CREATE SEQUENCE webhook_delivery_ids;
CREATE TABLE webhook_deliveries (
    tenant_id       bigint   NOT NULL,
    id              bigint   NOT NULL,
    endpoint_id     bigint   NOT NULL,
    sequence        bigint   NOT NULL,
    status          smallint NOT NULL,
    failures        smallint NOT NULL,
    failing_since   timestamptz,
    next_attempt_at timestamptz,
    finished_at     timestamptz,
    attempts        text     NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX webhook_deliveries_by_endpoint ON webhook_deliveries (tenant_id, endpoint_id, id)
    WHERE endpoint_id IS NOT NULL;
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (tenant_id, endpoint_id, next_attempt_at, id)
    WHERE status = 1;
CREATE INDEX webhook_deliveries_unsuccessful ON webhook_deliveries (tenant_id, status, id) WHERE status <> 2;
CREATE INDEX webhook_deliveries_finished ON webhook_deliveries (tenant_id, finished_at) WHERE finished_at IS NOT NULL;

-- Reminder mail that is yet to be sent. The id is the reversal's; queued_at and retry_at are in real time.
CREATE TABLE reminders (
    tenant_id bigint  NOT NULL,
    id        bigint  NOT NULL,
    address   text    NOT NULL,
    asset     text    NOT NULL,
    amount    numeric NOT NULL,
    shortfall numeric NOT NULL,
    deadline  timestamptz NOT NULL,
    queued_at timestamptz NOT NULL DEFAULT now(),
    retry_at  timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (tenant_id, id)
);

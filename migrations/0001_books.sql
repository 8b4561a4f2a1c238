-- Every table belongs to a tenant, and every key starts with the tenant's id.
-- An id is the tenant's clock in microseconds times 1024, plus a counter: it gives the order and the creation time.
-- The codes in smallint columns are those of the enums in ledger/src/record.
-- An index "WHERE x IS NOT NULL" on a column that is never null keeps the planner from choosing it for a lookup by id,
-- which it may otherwise do while the table is small, and keep doing in a prepared statement.

CREATE TABLE heads (
    tenant_id     bigint PRIMARY KEY,
    version       bigint NOT NULL,
    last_id       bigint NOT NULL,
    last_sequence bigint NOT NULL,
    clock_offset  bigint NOT NULL,
    hash          bytea  NOT NULL
) WITH (fillfactor = 20);

CREATE TABLE tenants (
    tenant_id                   bigint  NOT NULL,
    id                          bigint  NOT NULL,
    name                        text    NOT NULL,
    sandbox                     boolean NOT NULL,
    pending_reversals_enabled   boolean NOT NULL,
    reversal_window_days        integer NOT NULL,
    reversal_reminder_days      integer NOT NULL,
    default_reservation_seconds integer NOT NULL,
    max_reservation_seconds     integer NOT NULL,
    notification_email          text,
    PRIMARY KEY (tenant_id, id)
);

CREATE TABLE api_keys (
    tenant_id   bigint   NOT NULL,
    id          bigint   NOT NULL,
    name        text     NOT NULL,
    role        smallint NOT NULL,
    partner_id  bigint,
    secret_hash bytea    NOT NULL,
    revoked_at  timestamptz,
    PRIMARY KEY (tenant_id, id)
);

-- The id is the asset's ledger number.
CREATE TABLE assets (
    tenant_id           bigint   NOT NULL,
    id                  bigint   NOT NULL,
    code                text     NOT NULL,
    scale               smallint NOT NULL,
    tracks_lots         boolean  NOT NULL,
    issuer_account_id   bigint   NOT NULL,
    redeemed_account_id bigint   NOT NULL,
    expired_account_id  bigint   NOT NULL,
    PRIMARY KEY (tenant_id, id),
    UNIQUE (tenant_id, code)
);

CREATE TABLE partners (
    tenant_id            bigint  NOT NULL,
    id                   bigint  NOT NULL,
    name                 text    NOT NULL,
    ledger               integer NOT NULL,
    can_transfer_balance boolean NOT NULL,
    wallet_id            bigint  NOT NULL,
    account_id           bigint  NOT NULL,
    PRIMARY KEY (tenant_id, id)
);

-- Here and below, partner_id names the partner whose keys may see the row.
CREATE TABLE wallets (
    tenant_id          bigint   NOT NULL,
    id                 bigint   NOT NULL,
    partner_id         bigint,
    is_master          boolean  NOT NULL,
    status             smallint NOT NULL,
    loss_liability     smallint NOT NULL,
    external_id        text,
    name               text,
    notification_email text,
    policy             text,
    metadata           text,
    PRIMARY KEY (tenant_id, id)
);
CREATE UNIQUE INDEX wallets_by_external_id ON wallets (tenant_id, external_id) WHERE external_id IS NOT NULL;
CREATE INDEX wallets_by_partner ON wallets (tenant_id, partner_id, id) WHERE partner_id IS NOT NULL;
CREATE INDEX wallets_not_active ON wallets (tenant_id, status, id) WHERE status <> 1;

-- No index mentions a counter, and pages are left half empty, so that a change of balance is a HOT update.
CREATE TABLE accounts (
    tenant_id           bigint   NOT NULL,
    id                  bigint   NOT NULL,
    wallet_id           bigint,
    partner_id          bigint,
    due_at              timestamptz,
    ledger              integer  NOT NULL,
    open_holds          integer  NOT NULL,
    active_reservations integer  NOT NULL,
    balance_limit       smallint NOT NULL,
    wallet_status       smallint NOT NULL,
    is_system           boolean  NOT NULL,
    tracks_lots         boolean  NOT NULL,
    reversal_covered    boolean  NOT NULL,
    overdraft           numeric  NOT NULL,
    debits_pending      numeric  NOT NULL,
    debits_posted       numeric  NOT NULL,
    credits_pending     numeric  NOT NULL,
    credits_posted      numeric  NOT NULL,
    held_for_reversals  numeric  NOT NULL,
    oldest_reversal     numeric,
    PRIMARY KEY (tenant_id, id),
    CONSTRAINT within_limit CHECK (
        least(debits_pending, credits_pending, held_for_reversals) >= 0::numeric AND CASE balance_limit
            WHEN 1::smallint THEN debits_pending + debits_posted <= credits_posted + overdraft
            WHEN 2::smallint THEN credits_pending + credits_posted <= debits_posted
            ELSE true
        END
    )
) WITH (fillfactor = 50);
CREATE UNIQUE INDEX accounts_by_wallet ON accounts (tenant_id, wallet_id, ledger) WHERE wallet_id IS NOT NULL;
CREATE INDEX accounts_due ON accounts (tenant_id, due_at) WHERE due_at IS NOT NULL;
CREATE INDEX accounts_covered ON accounts (tenant_id, id) WHERE reversal_covered;

CREATE TABLE transfers (
    tenant_id             bigint   NOT NULL,
    id                    bigint   NOT NULL,
    debit_account_id      bigint   NOT NULL,
    credit_account_id     bigint   NOT NULL,
    sequence              bigint,
    pending_id            bigint,
    debit_partner_id      bigint,
    credit_partner_id     bigint,
    hash                  integer  NOT NULL,
    ledger                integer  NOT NULL,
    code                  integer,
    timeout               integer,
    kind                  smallint NOT NULL,
    purpose               smallint NOT NULL,
    amount                numeric  NOT NULL,
    debit_balance         numeric  NOT NULL,
    credit_balance        numeric  NOT NULL,
    draws                 text,
    partner_name          text,
    destination_charge_id text,
    application_fee_id    text,
    reference             text,
    description           text,
    metadata              text,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX transfers_by_debit ON transfers (tenant_id, debit_account_id, id) WHERE debit_account_id IS NOT NULL;
CREATE INDEX transfers_by_credit ON transfers (tenant_id, credit_account_id, id) WHERE credit_account_id IS NOT NULL;
CREATE UNIQUE INDEX one_resolution_for_each_hold ON transfers (tenant_id, pending_id) WHERE pending_id IS NOT NULL;
CREATE INDEX transfers_by_reference ON transfers (tenant_id, reference, id) WHERE reference IS NOT NULL;
CREATE INDEX transfers_by_debit_partner ON transfers (tenant_id, debit_partner_id, id)
    WHERE debit_partner_id IS NOT NULL;
CREATE INDEX transfers_by_credit_partner ON transfers (tenant_id, credit_partner_id, id)
    WHERE credit_partner_id IS NOT NULL AND purpose <> 3;
CREATE INDEX transfers_unposted ON transfers (tenant_id, kind, id) WHERE kind IN (4, 5);

-- What can change about a pending transfer, under the same id. With a wallet_id, it is a reservation.
CREATE TABLE holds (
    tenant_id           bigint   NOT NULL,
    id                  bigint   NOT NULL,
    debit_account_id    bigint   NOT NULL,
    credit_account_id   bigint   NOT NULL,
    resolution_id       bigint,
    wallet_id           bigint,
    partner_id          bigint,
    expires_at          timestamptz,
    previous_expires_at timestamptz,
    extended_at         timestamptz,
    ledger              integer  NOT NULL,
    status              smallint NOT NULL,
    amount              numeric  NOT NULL,
    posted_amount       numeric,
    reference           text,
    release_reason      text,
    metadata            text,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX holds_open_by_debit ON holds (tenant_id, debit_account_id, expires_at, id) WHERE status = 1;
CREATE INDEX holds_open_by_credit ON holds (tenant_id, credit_account_id, expires_at, id) WHERE status = 1;
CREATE INDEX holds_open_by_deadline ON holds (tenant_id, expires_at, id) WHERE status = 1;
CREATE INDEX holds_unposted ON holds (tenant_id, status, id) WHERE status <> 2;
CREATE INDEX reservations ON holds (tenant_id, id) WHERE wallet_id IS NOT NULL;
CREATE INDEX reservations_by_wallet ON holds (tenant_id, wallet_id, id) WHERE wallet_id IS NOT NULL;
CREATE INDEX reservations_by_partner ON holds (tenant_id, partner_id, id) WHERE partner_id IS NOT NULL;
CREATE INDEX reservations_by_reference ON holds (tenant_id, reference, id) WHERE reference IS NOT NULL;

CREATE TABLE lots (
    tenant_id        bigint  NOT NULL,
    id               bigint  NOT NULL,
    account_id       bigint  NOT NULL,
    source_id        bigint  NOT NULL,
    partner_id       bigint,
    expires_at       timestamptz,
    spendable        boolean NOT NULL,
    initial_amount   numeric NOT NULL,
    remaining_amount numeric NOT NULL,
    held_amount      numeric NOT NULL,
    expired_amount   numeric NOT NULL,
    PRIMARY KEY (tenant_id, id),
    CONSTRAINT within_lot CHECK (
        0::numeric <= held_amount AND held_amount <= remaining_amount
        AND remaining_amount + expired_amount <= initial_amount
    )
) WITH (fillfactor = 80);
CREATE INDEX lots_by_account ON lots (tenant_id, account_id, id) WHERE account_id IS NOT NULL;
CREATE INDEX lots_by_source ON lots (tenant_id, source_id, id) WHERE source_id IS NOT NULL;
CREATE INDEX lots_spendable ON lots (tenant_id, account_id, id) WHERE spendable;
CREATE INDEX lots_spendable_by_expiry ON lots (tenant_id, account_id, coalesce(expires_at, 'infinity'), id)
    WHERE spendable;

CREATE TABLE reversals (
    tenant_id              bigint   NOT NULL,
    id                     bigint   NOT NULL,
    transfer_id            bigint   NOT NULL,
    named_transfer_id      bigint   NOT NULL,
    platform_account_id    bigint   NOT NULL,
    connected_account_id   bigint   NOT NULL,
    platform_partner_id    bigint,
    connected_partner_id   bigint,
    balance_transaction_id bigint,
    expires_at             timestamptz,
    remind_at              timestamptz,
    resolved_at            timestamptz,
    ledger                 integer  NOT NULL,
    status                 smallint NOT NULL,
    failure_reason         smallint,
    amount                 numeric  NOT NULL,
    description            text,
    metadata               text,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX reversals_by_transfer ON reversals (tenant_id, transfer_id, id) WHERE transfer_id IS NOT NULL;
CREATE INDEX reversals_by_platform ON reversals (tenant_id, platform_account_id, status, id)
    WHERE platform_account_id IS NOT NULL;
CREATE INDEX reversals_by_connected ON reversals (tenant_id, connected_account_id, status, id)
    WHERE connected_account_id IS NOT NULL;
CREATE INDEX reversals_by_status ON reversals (tenant_id, status, id) WHERE status IS NOT NULL;

-- Types 1 and 2 (transfer.created, partner_transfer.completed) are the bulk. They are found by object or by wallet
-- through transfers.sequence, so that they pay for no index here.
CREATE TABLE events (
    tenant_id        bigint   NOT NULL,
    sequence         bigint   NOT NULL,
    id               bigint   NOT NULL,
    object_id        bigint   NOT NULL,
    actor_id         bigint,
    wallet_id        bigint,
    other_wallet_id  bigint,
    partner_id       bigint,
    other_partner_id bigint,
    hash             integer  NOT NULL,
    kind             smallint NOT NULL,
    data             text,
    PRIMARY KEY (tenant_id, sequence)
);
CREATE INDEX events_by_kind ON events (tenant_id, kind, sequence) WHERE kind > 2;
CREATE INDEX events_by_object ON events (tenant_id, object_id, sequence) WHERE kind > 2;
CREATE INDEX events_by_wallet ON events (tenant_id, wallet_id, sequence) WHERE kind > 2 AND wallet_id IS NOT NULL;
CREATE INDEX events_by_other_wallet ON events (tenant_id, other_wallet_id, sequence)
    WHERE kind > 2 AND other_wallet_id IS NOT NULL;
CREATE INDEX events_by_partner ON events (tenant_id, partner_id, sequence) WHERE partner_id IS NOT NULL;
CREATE INDEX events_by_other_partner ON events (tenant_id, other_partner_id, sequence)
    WHERE other_partner_id IS NOT NULL;

-- The id is a 128-bit digest of the key, and the fingerprint a 64-bit digest of the input.
CREATE TABLE idempotency_keys (
    tenant_id   bigint NOT NULL,
    id          uuid   NOT NULL,
    fingerprint bigint NOT NULL,
    object_id   bigint,
    refusal     text,
    PRIMARY KEY (tenant_id, id)
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'the journal is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON transfers
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Oldest binary: 2
-- Columns, tables and indexes are only added here, so the processes that are running go on writing.
-- Each paragraph commits by itself, and can be run again: see "Migrations" in docs/architecture.md.

ALTER TABLE tenants
    ADD COLUMN IF NOT EXISTS ledgers_taken integer NOT NULL DEFAULT 0,
    ADD COLUMN IF NOT EXISTS time_zone text,
    ADD COLUMN IF NOT EXISTS closed_before timestamptz;

ALTER TABLE accounts
    ADD COLUMN IF NOT EXISTS is_chained boolean NOT NULL DEFAULT false,
    ADD COLUMN IF NOT EXISTS queue_subtotals text,
    ADD COLUMN IF NOT EXISTS held_back numeric,
    ADD COLUMN IF NOT EXISTS holdback_plan text,
    ADD COLUMN IF NOT EXISTS spending_limits text,
    ADD COLUMN IF NOT EXISTS low_balance numeric,
    ADD COLUMN IF NOT EXISTS is_low boolean NOT NULL DEFAULT false,
    ADD COLUMN IF NOT EXISTS overdraft_in_use numeric,
    ADD COLUMN IF NOT EXISTS dated_since bigint,
    ADD COLUMN IF NOT EXISTS dated_sum numeric;

ALTER TABLE transfers
    ADD COLUMN IF NOT EXISTS dated_lots text,
    ADD COLUMN IF NOT EXISTS payment_id bigint,
    ADD COLUMN IF NOT EXISTS debit_payment_wallet_id bigint,
    ADD COLUMN IF NOT EXISTS credit_payment_wallet_id bigint,
    ADD COLUMN IF NOT EXISTS reservation_id bigint,
    ADD COLUMN IF NOT EXISTS holdbacks_taken text,
    ADD COLUMN IF NOT EXISTS limits_proof bigint,
    ADD COLUMN IF NOT EXISTS effective_at timestamptz,
    ADD COLUMN IF NOT EXISTS debit_dated numeric,
    ADD COLUMN IF NOT EXISTS credit_dated numeric;

ALTER TABLE events ADD COLUMN IF NOT EXISTS proof bigint;

ALTER TABLE holds
    ADD COLUMN IF NOT EXISTS debit_partner_id bigint,
    ADD COLUMN IF NOT EXISTS credit_partner_id bigint,
    ADD COLUMN IF NOT EXISTS payment_id bigint,
    ADD COLUMN IF NOT EXISTS reservation_id bigint,
    ADD COLUMN IF NOT EXISTS counted text,
    ADD COLUMN IF NOT EXISTS lot_strategy smallint,
    ADD COLUMN IF NOT EXISTS later text,
    ADD COLUMN IF NOT EXISTS later_status smallint;

ALTER TABLE lots ADD COLUMN IF NOT EXISTS all_held boolean NOT NULL DEFAULT false;

-- On the tenant's clock. It stays set until a delivery succeeds, and until then they go one at a time.
ALTER TABLE webhook_cursors ADD COLUMN IF NOT EXISTS paused_until timestamptz;

-- The id is the transfer's.
CREATE TABLE IF NOT EXISTS reversal_totals (
    tenant_id   bigint  NOT NULL,
    id          bigint  NOT NULL,
    reversed    numeric NOT NULL,
    pending     numeric NOT NULL,
    expired     numeric NOT NULL,
    passed_over numeric NOT NULL,
    PRIMARY KEY (tenant_id, id)
) WITH (fillfactor = 70);

CREATE TABLE IF NOT EXISTS payments (
    tenant_id      bigint   NOT NULL,
    id             bigint   NOT NULL,
    from_wallet_id bigint,
    to_wallet_id   bigint,
    expires_at     timestamptz,
    effective_at   timestamptz,
    ledger         integer  NOT NULL,
    status         smallint NOT NULL,
    amount         numeric  NOT NULL,
    legs           text     NOT NULL,
    reference      text,
    description    text,
    metadata       text,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX IF NOT EXISTS payments_by_status ON payments (tenant_id, (status + 0), id) WHERE status + 0 IS NOT NULL;
CREATE INDEX IF NOT EXISTS payments_by_reference ON payments (tenant_id, reference, id) WHERE reference IS NOT NULL;

CREATE TABLE IF NOT EXISTS payment_reversals (
    tenant_id  bigint NOT NULL,
    id         bigint NOT NULL,
    payment_id bigint NOT NULL,
    reversals  text   NOT NULL,
    PRIMARY KEY (tenant_id, id)
);

-- The id is that of the transfer that it holds a part of.
CREATE TABLE IF NOT EXISTS holdbacks (
    tenant_id        bigint  NOT NULL,
    id               bigint  NOT NULL,
    account_id       bigint  NOT NULL,
    partner_id       bigint,
    releases_at      timestamptz NOT NULL,
    ledger           integer NOT NULL,
    is_open          boolean NOT NULL,
    amount           numeric NOT NULL,
    remaining_amount numeric NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX IF NOT EXISTS holdbacks_open ON holdbacks (tenant_id, account_id, releases_at, id) WHERE is_open;
CREATE INDEX IF NOT EXISTS holdbacks_by_partner ON holdbacks (tenant_id, partner_id)
    WHERE is_open AND partner_id IS NOT NULL;

-- The id is the account's.
CREATE TABLE IF NOT EXISTS account_labels (
    tenant_id bigint NOT NULL,
    id        bigint NOT NULL,
    name      text,
    metadata  text,
    PRIMARY KEY (tenant_id, id)
);

-- An account's credits less its debits in the back-dated transfers of one day, which starts at this microsecond.
CREATE TABLE IF NOT EXISTS dated_sums (
    tenant_id  bigint  NOT NULL,
    account_id bigint  NOT NULL,
    day        bigint  NOT NULL,
    amount     numeric NOT NULL,
    PRIMARY KEY (tenant_id, account_id, day)
);

CREATE INDEX CONCURRENTLY IF NOT EXISTS debtors_due
    ON accounts (tenant_id, due_at, id) WHERE oldest_reversal IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS chained_debtors_due ON accounts (tenant_id, due_at, id) WHERE is_chained;

-- A reversal is pending until it has a resolved_at. No other index mentions that, so the planner cannot take another.
CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_owed
    ON reversals (tenant_id, connected_account_id, id) WHERE resolved_at IS NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_awaited
    ON reversals (tenant_id, platform_account_id, id) WHERE resolved_at IS NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_by_deadline
    ON reversals (tenant_id, connected_account_id, coalesce(remind_at, expires_at), id) WHERE resolved_at IS NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reminders_due ON reminders (tenant_id, retry_at) WHERE retry_at IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reminders_by_address
    ON reminders (tenant_id, address, retry_at) WHERE address IS NOT NULL;

-- The rest lead to each page of a list (ledger/src/read/page). A PENDING record is found through its hold.
CREATE INDEX CONCURRENTLY IF NOT EXISTS posted_by_debit
    ON transfers (tenant_id, debit_account_id, id) WHERE kind IN (1, 3) AND debit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS freed_by_debit
    ON transfers (tenant_id, debit_account_id, kind, id) WHERE kind IN (4, 5) AND debit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS transfers_by_debit_partner_and_kind
    ON transfers (tenant_id, debit_partner_id, (kind + 0), id)
    WHERE debit_partner_id IS NOT NULL AND kind <> 2 AND purpose <> 3;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_by_debit
    ON holds (tenant_id, debit_account_id, (status + 0), id) WHERE debit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_by_debit_partner
    ON holds (tenant_id, debit_partner_id, (status + 0), id) WHERE debit_partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS posted_by_credit
    ON transfers (tenant_id, credit_account_id, id) WHERE kind IN (1, 3) AND credit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS freed_by_credit
    ON transfers (tenant_id, credit_account_id, kind, id) WHERE kind IN (4, 5) AND credit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS transfers_by_credit_partner_and_kind
    ON transfers (tenant_id, credit_partner_id, (kind + 0), id)
    WHERE credit_partner_id IS NOT NULL AND kind <> 2 AND purpose <> 3;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_by_credit
    ON holds (tenant_id, credit_account_id, (status + 0), id) WHERE credit_account_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_by_credit_partner
    ON holds (tenant_id, credit_partner_id, (status + 0), id) WHERE credit_partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS partner_transfers_by_partner
    ON transfers (tenant_id, debit_partner_id, id) WHERE purpose = 3;

CREATE INDEX CONCURRENTLY IF NOT EXISTS partner_transfers_by_customer
    ON transfers (tenant_id, credit_account_id, id) WHERE purpose = 3;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reservations_by_asset
    ON holds (tenant_id, ledger, coalesce(later_status, status), id) WHERE wallet_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reservations_by_wallet_and_asset
    ON holds (tenant_id, wallet_id, (ledger + 0), coalesce(later_status, status), id) WHERE wallet_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reservations_by_partner_and_asset
    ON holds (tenant_id, partner_id, (ledger + 0), coalesce(later_status, status), id) WHERE partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_by_status ON wallets (tenant_id, status, id) WHERE status IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_by_partner_and_status
    ON wallets (tenant_id, partner_id, (status + 0), id) WHERE partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS lots_unspendable
    ON lots (tenant_id, account_id, (CASE WHEN expired_amount > 0 THEN 3 WHEN all_held THEN 1 ELSE 2 END), id)
    WHERE NOT spendable;

CREATE INDEX CONCURRENTLY IF NOT EXISTS lots_expired_and_freed
    ON lots (tenant_id, account_id, id) WHERE spendable AND expired_amount > 0;

CREATE INDEX CONCURRENTLY IF NOT EXISTS lots_by_date
    ON lots (tenant_id, account_id, expires_at) WHERE expires_at IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_with_status ON reversals (tenant_id, (status - 0), id)
    WHERE status - 0 IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_by_platform_partner
    ON reversals (tenant_id, platform_partner_id, (status + 0), id) WHERE platform_partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS reversals_by_connected_partner
    ON reversals (tenant_id, connected_partner_id, (status + 0), id) WHERE connected_partner_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS webhook_deliveries_by_status
    ON webhook_deliveries (tenant_id, endpoint_id, (status + 0), id) WHERE endpoint_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS payments_by_debit_wallet
    ON transfers (tenant_id, debit_payment_wallet_id, payment_id) WHERE debit_payment_wallet_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS payments_by_credit_wallet
    ON transfers (tenant_id, credit_payment_wallet_id, payment_id) WHERE credit_payment_wallet_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS later_debits
    ON transfers (tenant_id, reservation_id, id) WHERE reservation_id IS NOT NULL AND kind = 3;

CREATE INDEX CONCURRENTLY IF NOT EXISTS accounts_by_asset
    ON accounts (tenant_id, (ledger + 0), id) WHERE ledger + 0 IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS accounts_by_partner
    ON accounts (tenant_id, partner_id, (ledger - 0), id) WHERE partner_id IS NOT NULL;

-- A transfer's date in statements, in microseconds.
CREATE OR REPLACE FUNCTION date_of(id bigint, effective_at timestamptz) RETURNS bigint LANGUAGE sql IMMUTABLE
RETURN coalesce((extract(epoch FROM effective_at - timestamptz '1970-01-01 00:00+00') * 1000000)::bigint, id >> 10);

CREATE INDEX CONCURRENTLY IF NOT EXISTS dated_by_debit
    ON transfers (tenant_id, debit_account_id, date_of(id, effective_at), id) WHERE debit_dated IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS dated_by_credit
    ON transfers (tenant_id, credit_account_id, date_of(id, effective_at), id) WHERE credit_dated IS NOT NULL;

-- Text without case and accents. It has its own table, so that no locale, and no change of one, alters an index.
CREATE OR REPLACE FUNCTION folded(words text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
    IF octet_length(words) > length(words) THEN
        words := regexp_replace(normalize(words, NFKD), E'[\\u0300-\\u036f]', '', 'g');
    END IF;
    IF octet_length(words) > length(words) THEN
        words := translate(words,
            'ÆÐØÞĐĦŁŊŒŦƏΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩЂЄЅІЈЉЊЋЏАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪ'
            'ЫЬЭЮЯҐҒҚҢҮҰҺӘӨԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖøłđðħıŧς’',
            'ædoþdhlŋœtəαβγδεζηθικλμνξοπρστυφχψωђєѕіјљњћџабвгдежзиклмнопрстуфхцчшщъ'
            'ыьэюяґғқңүұһәөաբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆolddhitσ''');
        words := replace(replace(replace(words, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');
    END IF;
    RETURN lower(words COLLATE "C");
END
$$;

-- The three characters at each place of a text, and a word for each of its owners: the tenant, and any partner.
CREATE OR REPLACE FUNCTION grams(words text, owners bigint[]) RETURNS tsvector LANGUAGE plpgsql IMMUTABLE STRICT COST 2000 AS $$
DECLARE
    found text[] := string_to_array('O' || array_to_string(owners, ',O'), ',');
BEGIN
    words := earmark.folded(words);
    FOR place IN 1..length(words) LOOP
        found := found || substr(words, place, 3);
    END LOOP;
    RETURN array_to_tsvector(found);
END
$$;

-- Metadata under its tenant's id, so that an index has other keys for each tenant.
CREATE OR REPLACE FUNCTION tagged(tenant bigint, metadata text) RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN ('{"' || tenant::text || '":' || metadata || '}')::jsonb;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_name_start
    ON wallets (tenant_id, (left(folded(name), 200) COLLATE "C"), id) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_name_grams
    ON wallets USING gin (grams(name, ARRAY[tenant_id, partner_id]))
    WITH (gin_pending_list_limit = 512) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_external_id_start
    ON wallets (tenant_id, (left(folded(external_id), 200) COLLATE "C"), id) WHERE external_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_external_id_grams
    ON wallets USING gin (grams(external_id, ARRAY[tenant_id, partner_id]))
    WITH (gin_pending_list_limit = 512) WHERE external_id IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS partners_name_start
    ON partners (tenant_id, (left(folded(name), 200) COLLATE "C"), id) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS partners_name_grams
    ON partners USING gin (grams(name, ARRAY[tenant_id, id]))
    WITH (gin_pending_list_limit = 512) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS account_labels_name_start
    ON account_labels (tenant_id, (left(folded(name), 200) COLLATE "C"), id) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS account_labels_name_grams
    ON account_labels USING gin (grams(name, ARRAY[tenant_id]))
    WITH (gin_pending_list_limit = 512) WHERE name IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS payments_reference_start
    ON payments (tenant_id, (left(folded(reference), 200) COLLATE "C"), id) WHERE reference IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS payments_reference_grams
    ON payments USING gin (grams(reference, ARRAY[tenant_id]))
    WITH (gin_pending_list_limit = 512) WHERE reference IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_reference_start
    ON holds (tenant_id, (left(folded(reference), 200) COLLATE "C"), id) WHERE reference IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS holds_reference_grams
    ON holds USING gin (grams(reference, ARRAY[tenant_id, partner_id]))
    WITH (gin_pending_list_limit = 512) WHERE reference IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS transfers_reference_start
    ON transfers (tenant_id, (left(folded(reference), 200) COLLATE "C"), id) WHERE reference IS NOT NULL
        AND pending_id IS NULL AND purpose <> 2 AND (payment_id IS NULL OR coalesce(debit_partner_id, credit_partner_id) IS NOT NULL);

CREATE INDEX CONCURRENTLY IF NOT EXISTS transfers_reference_grams
    ON transfers USING gin (grams(reference, ARRAY[tenant_id, debit_partner_id, credit_partner_id]))
    WITH (gin_pending_list_limit = 512) WHERE reference IS NOT NULL
        AND pending_id IS NULL AND purpose <> 2 AND (payment_id IS NULL OR coalesce(debit_partner_id, credit_partner_id) IS NOT NULL);

CREATE INDEX CONCURRENTLY IF NOT EXISTS wallets_by_metadata
    ON wallets USING gin (tagged(tenant_id, metadata) jsonb_path_ops)
    WITH (gin_pending_list_limit = 512) WHERE metadata IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS payments_by_metadata
    ON payments USING gin (tagged(tenant_id, metadata) jsonb_path_ops)
    WITH (gin_pending_list_limit = 512) WHERE metadata IS NOT NULL;

CREATE INDEX CONCURRENTLY IF NOT EXISTS transfers_by_metadata
    ON transfers USING gin (tagged(tenant_id, metadata) jsonb_path_ops)
    WITH (gin_pending_list_limit = 512) WHERE metadata IS NOT NULL;

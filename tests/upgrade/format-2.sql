-- Migrations 1 to 4, dumped by `pg_dump --no-owner --no-privileges --no-comments --rows-per-insert=1000`. Never edit it.
-- It is the sandbox of `earmark dev --sample`, with payments, dates and imports made through the API.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA apalis;
CREATE SCHEMA earmark;
CREATE EXTENSION IF NOT EXISTS hstore WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS pgcrypto WITH SCHEMA public;
CREATE FUNCTION apalis.generate_ulid() RETURNS text
    LANGUAGE plpgsql
    AS $$
DECLARE
  -- Crockford's Base32
  encoding   BYTEA = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
  timestamp  BYTEA = E'\\000\\000\\000\\000\\000\\000';
  output     TEXT = '';
  unix_time  BIGINT;
  ulid       BYTEA;
  rand       BYTEA;
BEGIN
  -- 6 timestamp bytes
  unix_time = (EXTRACT(EPOCH FROM CLOCK_TIMESTAMP()) * 1000)::BIGINT;
  timestamp = SET_BYTE(timestamp, 0, (unix_time >> 40)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 1, (unix_time >> 32)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 2, (unix_time >> 24)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 3, (unix_time >> 16)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 4, (unix_time >> 8)::BIT(8)::INTEGER);
  timestamp = SET_BYTE(timestamp, 5, unix_time::BIT(8)::INTEGER);
  -- 10 entropy bytes, taken from a core gen_random_uuid(). Bytes 1-6 and 11-14
  -- of the UUID are fully random (we skip the version/variant bytes at offsets
  -- 7 and 9), preserving the full 80 bits of ULID entropy.
  rand = uuid_send(gen_random_uuid());
  ulid = timestamp || substr(rand, 1, 6) || substr(rand, 11, 4);
  -- Encode the timestamp
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 0) & 224) >> 5));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 0) & 31)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 1) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 1) & 7) << 2) | ((GET_BYTE(ulid, 2) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 2) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 2) & 1) << 4) | ((GET_BYTE(ulid, 3) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 3) & 15) << 1) | ((GET_BYTE(ulid, 4) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 4) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 4) & 3) << 3) | ((GET_BYTE(ulid, 5) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 5) & 31)));
  -- Encode the entropy
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 6) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 6) & 7) << 2) | ((GET_BYTE(ulid, 7) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 7) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 7) & 1) << 4) | ((GET_BYTE(ulid, 8) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 8) & 15) << 1) | ((GET_BYTE(ulid, 9) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 9) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 9) & 3) << 3) | ((GET_BYTE(ulid, 10) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 10) & 31)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 11) & 248) >> 3));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 11) & 7) << 2) | ((GET_BYTE(ulid, 12) & 192) >> 6)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 12) & 62) >> 1));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 12) & 1) << 4) | ((GET_BYTE(ulid, 13) & 240) >> 4)));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 13) & 15) << 1) | ((GET_BYTE(ulid, 14) & 128) >> 7)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 14) & 124) >> 2));
  output = output || CHR(GET_BYTE(encoding, ((GET_BYTE(ulid, 14) & 3) << 3) | ((GET_BYTE(ulid, 15) & 224) >> 5)));
  output = output || CHR(GET_BYTE(encoding, (GET_BYTE(ulid, 15) & 31)));
  RETURN output;
END
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE apalis.jobs (
    job bytea NOT NULL,
    id text NOT NULL,
    job_type text NOT NULL,
    status text DEFAULT 'Pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    max_attempts integer DEFAULT 25 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    last_result jsonb,
    lock_at timestamp with time zone,
    lock_by text,
    done_at timestamp with time zone,
    priority integer DEFAULT 0,
    idempotency_key text,
    metadata public.hstore
);
CREATE FUNCTION apalis.get_jobs(worker_id text, v_job_type text, v_job_count integer DEFAULT 5) RETURNS SETOF apalis.jobs
    LANGUAGE sql
    AS $$
    WITH jobs AS (
        SELECT id
        FROM apalis.jobs
        WHERE
            (
                status = 'Pending'
                OR (
                    status = 'Failed'
                    AND attempts < max_attempts
                )
            )
            AND run_at < now()
            AND job_type = v_job_type
        ORDER BY priority DESC, run_at ASC
        LIMIT v_job_count
        FOR UPDATE SKIP LOCKED
    )
    UPDATE apalis.jobs j
    SET
        status = 'Queued',
        lock_by = worker_id,
        lock_at = now()
    FROM jobs
    WHERE j.id = jobs.id
    RETURNING j.*;
$$;
CREATE FUNCTION apalis.notify_new_jobs() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF NEW.run_at <= now() THEN
        PERFORM pg_notify(
            'apalis::job::insert',
            json_build_object(
                'job_type', NEW.job_type,
                'id', NEW.id,
                'run_at', NEW.run_at
            )::text
        );
    END IF;
    RETURN NEW;
END;
$$;
CREATE FUNCTION apalis.push_job(job_type text, job json DEFAULT NULL::json, status text DEFAULT 'Pending'::text, run_at timestamp with time zone DEFAULT now(), max_attempts integer DEFAULT 25, priority integer DEFAULT 0) RETURNS apalis.jobs
    LANGUAGE plpgsql
    AS $$
        DECLARE
            v_job_row apalis.jobs;
            v_job_id text;
        BEGIN
        IF job_type is not NULL and length(job_type) > 512 THEN raise exception 'Job_type is too long (max length: 512).' USING errcode = 'APAJT';
        END IF;
        IF max_attempts < 1 THEN raise exception 'Job maximum attempts must be at least 1.' USING errcode = 'APAMA';
        end IF;
        SELECT
            apalis.generate_ulid() INTO v_job_id;
        INSERT INTO
            apalis.jobs
        VALUES
            (
                job,
                v_job_id,
                job_type,
                status,
                0,
                max_attempts,
                run_at,
                NULL,
                NULL,
                NULL,
                NULL,
                priority
            )
            returning * INTO v_job_row;
            RETURN v_job_row;
END;
$$;
CREATE FUNCTION earmark.date_of(id bigint, effective_at timestamp with time zone) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    RETURN COALESCE(((EXTRACT(epoch FROM (effective_at - '1970-01-01 00:00:00+00'::timestamp with time zone)) * (1000000)::numeric))::bigint, (id >> 10));
CREATE FUNCTION earmark.folded(words text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
    IF octet_length(words) > length(words) THEN
        words := translate(regexp_replace(normalize(words, NFKD), E'[\\u0300-\\u036f]', '', 'g'),
            'ÆÐØÞĐĦŁŊŒŦƏΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩЂЄЅІЈЉЊЋЏАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪ'
            'ЫЬЭЮЯҐҒҚҢҮҰҺӘӨԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖøłđðħıŧς’',
            'ædoþdhlŋœtəαβγδεζηθικλμνξοπρστυφχψωђєѕіјљњћџабвгдежзиклмнопрстуфхцчшщъ'
            'ыьэюяґғқңүұһәөաբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆolddhitσ''');
        words := replace(replace(replace(words, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe');
    END IF;
    RETURN lower(words COLLATE "C");
END
$$;
CREATE FUNCTION earmark.grams(words text, owners bigint[]) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT COST 2000
    AS $$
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
CREATE FUNCTION earmark.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'the journal is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;
CREATE FUNCTION earmark.tagged(tenant bigint, metadata text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN ((((('{"'::text || (tenant)::text) || '":'::text) || metadata) || '}'::text))::jsonb;
CREATE TABLE apalis._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE apalis.workers (
    id text NOT NULL,
    worker_type text NOT NULL,
    storage_name text NOT NULL,
    layers text DEFAULT ''::text NOT NULL,
    last_seen timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone
);
CREATE TABLE earmark._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL,
    oldest_binary bigint
);
CREATE TABLE earmark.account_labels (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    name text,
    metadata text
);
CREATE TABLE earmark.accounts (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    wallet_id bigint,
    partner_id bigint,
    due_at timestamp with time zone,
    ledger integer NOT NULL,
    open_holds integer NOT NULL,
    active_reservations integer NOT NULL,
    balance_limit smallint NOT NULL,
    wallet_status smallint NOT NULL,
    is_system boolean NOT NULL,
    tracks_lots boolean NOT NULL,
    reversal_covered boolean NOT NULL,
    overdraft numeric NOT NULL,
    debits_pending numeric NOT NULL,
    debits_posted numeric NOT NULL,
    credits_pending numeric NOT NULL,
    credits_posted numeric NOT NULL,
    held_for_reversals numeric NOT NULL,
    oldest_reversal numeric,
    is_chained boolean DEFAULT false NOT NULL,
    queue_subtotals text,
    held_back numeric,
    holdback_plan text,
    spending_limits text,
    low_balance numeric,
    is_low boolean DEFAULT false NOT NULL,
    overdraft_in_use numeric,
    dated_since bigint,
    dated_sum numeric,
    CONSTRAINT within_limit CHECK (((LEAST(debits_pending, credits_pending, held_for_reversals, held_back) >= (0)::numeric) AND
CASE balance_limit
    WHEN (1)::smallint THEN ((debits_pending + debits_posted) <= (credits_posted + COALESCE(overdraft_in_use, overdraft)))
    WHEN (2)::smallint THEN ((credits_pending + credits_posted) <= debits_posted)
    ELSE true
END))
)
WITH (fillfactor='50');
CREATE TABLE earmark.api_keys (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    name text NOT NULL,
    role smallint NOT NULL,
    partner_id bigint,
    secret_hash bytea NOT NULL,
    revoked_at timestamp with time zone
);
CREATE TABLE earmark.assets (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    code text NOT NULL,
    scale smallint NOT NULL,
    tracks_lots boolean NOT NULL,
    issuer_account_id bigint NOT NULL,
    redeemed_account_id bigint NOT NULL,
    expired_account_id bigint NOT NULL
);
CREATE TABLE earmark.dated_sums (
    tenant_id bigint NOT NULL,
    account_id bigint NOT NULL,
    day bigint NOT NULL,
    amount numeric NOT NULL
);
CREATE TABLE earmark.events (
    tenant_id bigint NOT NULL,
    sequence bigint NOT NULL,
    id bigint NOT NULL,
    object_id bigint NOT NULL,
    actor_id bigint,
    wallet_id bigint,
    other_wallet_id bigint,
    partner_id bigint,
    other_partner_id bigint,
    hash integer NOT NULL,
    kind smallint NOT NULL,
    data text,
    proof bigint
);
CREATE TABLE earmark.heads (
    tenant_id bigint NOT NULL,
    version bigint NOT NULL,
    last_id bigint NOT NULL,
    last_sequence bigint NOT NULL,
    clock_offset bigint NOT NULL,
    hash bytea NOT NULL,
    changes bytea NOT NULL,
    writer smallint DEFAULT 4 NOT NULL,
    CONSTRAINT written_by_a_current_earmark CHECK ((SUBSTRING(changes FROM 1 FOR 8) = int8send(version)))
)
WITH (fillfactor='20');
ALTER TABLE ONLY earmark.heads ALTER COLUMN changes SET STORAGE PLAIN;
CREATE TABLE earmark.holdbacks (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    partner_id bigint,
    releases_at timestamp with time zone NOT NULL,
    ledger integer NOT NULL,
    is_open boolean NOT NULL,
    amount numeric NOT NULL,
    remaining_amount numeric NOT NULL
);
CREATE TABLE earmark.holds (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    debit_account_id bigint NOT NULL,
    credit_account_id bigint NOT NULL,
    resolution_id bigint,
    wallet_id bigint,
    partner_id bigint,
    expires_at timestamp with time zone,
    previous_expires_at timestamp with time zone,
    extended_at timestamp with time zone,
    ledger integer NOT NULL,
    status smallint NOT NULL,
    amount numeric NOT NULL,
    posted_amount numeric,
    reference text,
    release_reason text,
    metadata text,
    debit_partner_id bigint,
    credit_partner_id bigint,
    payment_id bigint,
    reservation_id bigint,
    counted text,
    lot_strategy smallint,
    later text,
    later_status smallint
);
CREATE TABLE earmark.idempotency_keys (
    tenant_id bigint NOT NULL,
    id uuid NOT NULL,
    fingerprint bigint NOT NULL,
    object_id bigint,
    refusal text
);
CREATE TABLE earmark.lots (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    account_id bigint NOT NULL,
    source_id bigint NOT NULL,
    partner_id bigint,
    expires_at timestamp with time zone,
    spendable boolean NOT NULL,
    initial_amount numeric NOT NULL,
    remaining_amount numeric NOT NULL,
    held_amount numeric NOT NULL,
    expired_amount numeric NOT NULL,
    all_held boolean DEFAULT false NOT NULL,
    CONSTRAINT within_lot CHECK ((((0)::numeric <= held_amount) AND (held_amount <= remaining_amount) AND ((remaining_amount + expired_amount) <= initial_amount)))
)
WITH (fillfactor='80');
CREATE TABLE earmark.partners (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    name text NOT NULL,
    ledger integer NOT NULL,
    can_transfer_balance boolean NOT NULL,
    wallet_id bigint NOT NULL,
    account_id bigint NOT NULL
);
CREATE TABLE earmark.payment_reversals (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    payment_id bigint NOT NULL,
    reversals text NOT NULL
);
CREATE TABLE earmark.payments (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    from_wallet_id bigint,
    to_wallet_id bigint,
    expires_at timestamp with time zone,
    effective_at timestamp with time zone,
    ledger integer NOT NULL,
    status smallint NOT NULL,
    amount numeric NOT NULL,
    legs text NOT NULL,
    reference text,
    description text,
    metadata text
);
CREATE TABLE earmark.reminders (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    address text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    shortfall numeric NOT NULL,
    deadline timestamp with time zone NOT NULL,
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    retry_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE earmark.reversal_totals (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    reversed numeric NOT NULL,
    pending numeric NOT NULL,
    expired numeric NOT NULL,
    passed_over numeric NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE earmark.reversals (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    transfer_id bigint NOT NULL,
    named_transfer_id bigint NOT NULL,
    platform_account_id bigint NOT NULL,
    connected_account_id bigint NOT NULL,
    platform_partner_id bigint,
    connected_partner_id bigint,
    balance_transaction_id bigint,
    expires_at timestamp with time zone,
    remind_at timestamp with time zone,
    resolved_at timestamp with time zone,
    ledger integer NOT NULL,
    status smallint NOT NULL,
    failure_reason smallint,
    amount numeric NOT NULL,
    description text,
    metadata text
);
CREATE TABLE earmark.tenants (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    name text NOT NULL,
    sandbox boolean NOT NULL,
    pending_reversals_enabled boolean NOT NULL,
    reversal_window_days integer NOT NULL,
    reversal_reminder_days integer NOT NULL,
    default_reservation_seconds integer NOT NULL,
    max_reservation_seconds integer NOT NULL,
    notification_email text,
    ledgers_taken integer DEFAULT 0 NOT NULL,
    time_zone text,
    closed_before timestamp with time zone
);
CREATE TABLE earmark.transfers (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    debit_account_id bigint NOT NULL,
    credit_account_id bigint NOT NULL,
    sequence bigint,
    pending_id bigint,
    debit_partner_id bigint,
    credit_partner_id bigint,
    hash integer NOT NULL,
    ledger integer NOT NULL,
    code integer,
    timeout integer,
    kind smallint NOT NULL,
    purpose smallint NOT NULL,
    amount numeric NOT NULL,
    debit_balance numeric NOT NULL,
    credit_balance numeric NOT NULL,
    draws text,
    partner_name text,
    destination_charge_id text,
    application_fee_id text,
    reference text,
    description text,
    metadata text,
    dated_lots text,
    payment_id bigint,
    debit_payment_wallet_id bigint,
    credit_payment_wallet_id bigint,
    reservation_id bigint,
    holdbacks_taken text,
    limits_proof bigint,
    effective_at timestamp with time zone,
    debit_dated numeric,
    credit_dated numeric
);
CREATE TABLE earmark.wallets (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    partner_id bigint,
    is_master boolean NOT NULL,
    status smallint NOT NULL,
    loss_liability smallint NOT NULL,
    external_id text,
    name text,
    notification_email text,
    policy text,
    metadata text
);
CREATE TABLE earmark.webhook_cursors (
    tenant_id bigint NOT NULL,
    endpoint_id bigint NOT NULL,
    sequence bigint NOT NULL,
    enabled_at timestamp with time zone NOT NULL,
    last_success_at timestamp with time zone,
    lease bigint NOT NULL,
    leased_until timestamp with time zone NOT NULL,
    paused_until timestamp with time zone
);
CREATE TABLE earmark.webhook_deliveries (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    endpoint_id bigint NOT NULL,
    sequence bigint NOT NULL,
    status smallint NOT NULL,
    failures smallint NOT NULL,
    failing_since timestamp with time zone,
    next_attempt_at timestamp with time zone,
    finished_at timestamp with time zone,
    attempts text NOT NULL
);
CREATE SEQUENCE earmark.webhook_delivery_ids
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE earmark.webhook_endpoints (
    tenant_id bigint NOT NULL,
    id bigint NOT NULL,
    url text NOT NULL,
    types text,
    wallet_id bigint,
    start_after bigint NOT NULL,
    enabled boolean NOT NULL,
    enabled_at timestamp with time zone NOT NULL,
    disabled_reason text,
    deleted boolean NOT NULL,
    secret text NOT NULL,
    previous_secret text,
    previous_secret_until timestamp with time zone
);
INSERT INTO apalis._sqlx_migrations VALUES
	(20220530084123, 'jobs workers', '2026-12-23 18:26:36.76175+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 60751094),
	(20220709210445, 'add job fn', '2026-12-23 18:26:36.830887+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 7974470),
	(20230330210841, 'replace add job fn', '2026-12-23 18:26:36.842838+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 9298473),
	(20230408110421, 'drop old push job', '2026-12-23 18:26:36.853617+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 2363704),
	(20230408234928, 'add get jobs fn ', '2026-12-23 18:26:36.857656+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 9167808),
	(20240225141841, 'replace add job fn remove jid', '2026-12-23 18:26:36.870856+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 11755783),
	(20250210092135, 'include failed in get jobs', '2026-12-23 18:26:36.890793+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 2963349),
	(20250223193249, 'fix get jobs conditional', '2026-12-23 18:26:36.903344+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 2980952),
	(20250307001101, 'add job priority', '2026-12-23 18:26:36.910797+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 3928229),
	(20250404160441, 'cleanup old push jobs fn', '2026-12-23 18:26:36.916269+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 14376609),
	(20250722071207, 'improve notify', '2026-12-23 18:26:36.934809+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 7971965),
	(20251018164839, 'update result', '2026-12-23 18:26:36.946822+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 60112517),
	(20251018164912, 'add metadata', '2026-12-23 18:26:37.01084+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 2562467),
	(20251018165007, 'move to bytes', '2026-12-23 18:26:37.014699+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 60237471),
	(20251018165033, 'add started at', '2026-12-23 18:26:37.078843+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 2627188),
	(20251018165056, 'queue jobs', '2026-12-23 18:26:37.087634+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 9436753),
	(20251018165121, 'notify run at', '2026-12-23 18:26:37.103377+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 7583726),
	(20251225090252, 'include primary keys', '2026-12-23 18:26:37.113517+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 23919662),
	(20260508093314, 'idempotency key', '2026-12-23 18:26:37.142914+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 5865243),
	(20260605000000, 'confine generate ulid to apalis', '2026-12-23 18:26:37.154796+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 12139182),
	(20260824233636, 'streamline indices', '2026-12-23 18:26:37.170884+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 40051594),
	(20260826101335, 'metadata hstore', '2026-12-23 18:26:37.214831+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 16067301),
	(20260902075949, 'remove pl in get jobs', '2026-12-23 18:26:37.234911+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 3649476);
INSERT INTO apalis.jobs VALUES
	('\x7b2274656e616e74223a302c22656e64706f696e74223a307d', '01MAJ2FJ4AAPGR9NFGKPVJC5E7', 'prune', 'Done', 1, 3, '2026-12-23 17:26:40+00', '{"Ok": null}', '2026-12-23 18:26:41.071725+00', 'prune-0dff3341a5e8b999', '2026-12-23 18:26:41.092305+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FK8PRYVVB92EFY91FMAS', 'retry_reversals', 'Done', 1, 3, '2026-12-23 17:26:41+00', '{"Ok": null}', '2026-12-23 18:26:41.569872+00', 'retry_reversals-6e8fa5839c473764', '2026-12-23 18:26:41.636072+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FKKWBJTEE5W75V92C1FX', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 17:26:41+00', '{"Ok": null}', '2026-12-23 18:26:41.935727+00', 'settle_deadlines-0e303c898c30f279', '2026-12-23 18:26:41.955543+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FKW03BXYA26ZAPZEWSGN', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 17:26:42+00', '{"Ok": null}', '2026-12-23 18:26:42.200339+00', 'settle_deadlines-0e303c898c30f279', '2026-12-23 18:26:42.214669+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FM03PHVHA0SMXQBS3P2E', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 17:26:42+00', '{"Ok": null}', '2026-12-23 18:26:42.336928+00', 'settle_deadlines-0e303c898c30f279', '2026-12-23 18:26:42.416751+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FM47P1X4AY4ZJKW0WK0E', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 17:26:42+00', '{"Ok": null}', '2026-12-23 18:26:42.466735+00', 'settle_deadlines-0e303c898c30f279', '2026-12-23 18:26:42.489018+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a307d', '01MAJ2FMC6TB46576HHPE8WYZJ', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 17:26:42+00', '{"Ok": null}', '2026-12-23 18:26:42.709459+00', 'settle_deadlines-0e303c898c30f279', '2026-12-23 18:26:42.75354+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a313834353237333339383939393438333339327d', '01MAJ2FNDF21SRN11SVBY9G9BB', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 17:26:43+00', '{"Ok": null}', '2026-12-23 18:26:43.780157+00', 'deliver_webhooks-ab711cff2f76546b', '2026-12-23 18:26:43.939291+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a313834353237333339383939393438333339327d', '01MAJ2FNKQNFCNMZJPYKM9PPF2', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 17:26:43+00', '{"Ok": null}', '2026-12-23 18:26:43.981732+00', 'deliver_webhooks-ab711cff2f76546b', '2026-12-23 18:26:44.067187+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a313834353237333339383939393438333339327d', '01MAJ2FNQF8ZJ2WDKFP74R48GH', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 17:26:44+00', '{"Ok": null}', '2026-12-23 18:26:44.115502+00', 'deliver_webhooks-ab711cff2f76546b', '2026-12-23 18:26:44.248111+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a313834353237333339383939393438333339327d', '01MAJ2FNWZMB8QHED6MNTKHQGK', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 17:26:44+00', '{"Ok": null}', '2026-12-23 18:26:44.296492+00', 'deliver_webhooks-ab711cff2f76546b', '2026-12-23 18:26:44.335154+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230333630383635323839353439392c22656e64706f696e74223a313834353237333339383939393438333339327d', '01MAJ2FP1VP4QWWQRWJE0XTP09', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 17:26:44+00', '{"Ok": null}', '2026-12-23 18:26:44.422943+00', 'deliver_webhooks-ab711cff2f76546b', '2026-12-23 18:26:44.452543+00', 0, NULL, '');
INSERT INTO apalis.workers VALUES
	('prune-0dff3341a5e8b999', 'prune', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 18:26:46.062725+00', NULL),
	('settle_deadlines-0e303c898c30f279', 'settle_deadlines', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 18:26:46.17525+00', NULL),
	('retry_reversals-6e8fa5839c473764', 'retry_reversals', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 18:26:46.210688+00', NULL),
	('deliver_webhooks-ab711cff2f76546b', 'deliver_webhooks', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 18:26:46.228199+00', NULL);
INSERT INTO earmark._sqlx_migrations VALUES
	(1, 'books', '2026-12-23 18:26:37.271461+00', true, '\x27a695b4de622d2f8bfa55cc46b1b79bf7c3ea9b655f3e82722a7d9e9bbe656dfb0ea70f00fb972cd7d19df7de0ebd24', 303724305, NULL),
	(2, 'notifications', '2026-12-23 18:26:37.582919+00', true, '\x2220538dcb736006d1cc37e7ccefcf3092362e80393bb50362fbc0031b0284e917c25c4f12963df79b511078c9bb3360', 71921669, NULL),
	(3, 'additions', '2026-12-23 18:26:39.070845+00', true, '\x5f02b48f4277c8877b89e27e1f2d79d87147677592ddf6bc693b07429af97ffeda2795f4a36bd4b44d8f0cb8179ad05b', 0, 2),
	(4, 'handover', '2026-12-23 18:26:39.070845+00', true, '\xe2c08879410c5756726bae3e9e2bf418cd5e772e52c898b1ba8ff1cce382fff9c43ed24138a6fb3028c6eb851de05dca', 0, 4);
INSERT INTO earmark.account_labels VALUES
	(1841203608652895499, 1841203610785028096, 'Sales', NULL);
INSERT INTO earmark.accounts VALUES
	(1841203608652895499, 1841203610013190146, NULL, NULL, NULL, 1, 0, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1843238504820417536, 1843238504788057088, NULL, '2027-02-19 18:26:42.416403+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 320.00, 0.00, 320.00, 64.25, 64.25, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610088055809, NULL, NULL, NULL, 2, 2, 0, 3, 1, true, false, false, 0, 0, 0, 570, 350, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610234253312, 1841203610218873856, NULL, '2027-02-08 18:26:43.491961+00', 2, 2, 2, 1, 1, false, true, false, 0, 570, 800, 0, 2800, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398014280704, 1845273397972573184, NULL, '2027-03-14 18:26:42.793203+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 840.00, 0.00, 950.00, 212.40, 212.40, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610912317440, 1841203610898049024, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 900.00, 0.00, 900.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203611028975616, 1841203611011729408, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 155.00, 0.00, 400.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203611104224256, 1841203611089705984, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 770.00, 0.00, 900.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203611262383104, 1841203611211857920, NULL, NULL, 1, 0, 0, 1, 2, false, false, false, 0.00, 0.00, 250.00, 0.00, 260.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203611375931392, 1841203611362489344, NULL, NULL, 1, 0, 0, 1, 3, false, false, false, 0.00, 0.00, 180.00, 0.00, 180.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1842442242276896768, 1842442242256804864, NULL, '2027-02-10 18:26:42.269693+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 1180.00, 0.00, 1500.00, 480.00, 480.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610088055810, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 0, 0, 450, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1844211714539053056, 1844211714511646720, NULL, '2027-03-02 18:26:42.513877+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3900.00, 0.00, 5200.00, 1799.00, 1799.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203611483152384, 1841203611470859264, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 500.00, 0.00, 520.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841734453229239296, 1841734453213204480, NULL, '2027-02-12 18:26:42.045433+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 2150.00, 0.00, 2400.00, 1200.00, 1200.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841734453356869632, 1841734453339436032, NULL, '2027-02-12 18:26:42.150777+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 600.00, 0.00, 640.00, 89.90, 89.90, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610159150080, 1841203610117942272, NULL, NULL, 1, 3, 0, 1, 1, false, false, false, 0.00, 0.00, 15160.00, 300.50, 250198.50, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610013190145, NULL, NULL, NULL, 1, 2, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 93.60, 12683.40, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845273399247805440, 2.00),
	(1841203608652895499, 1844211714615469056, 1844211714601870336, NULL, '2027-03-02 18:26:42.595404+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 395.00, 0.00, 410.00, 35.00, 35.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610785028096, 1841203610765730816, NULL, '2027-03-09 18:26:42.978315+00', 1, 1, 0, 1, 1, false, false, false, 0.00, 0.00, 48.46, 116.22, 604.58, 0.00, NULL, false, NULL, 8.71, '{"percent":"10","days":30}', NULL, NULL, false, NULL, 1845273399289222145, 96.80),
	(1841203608652895499, 1845273398145728512, 1845273398130768896, 1845273398081683456, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 2500.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610088055808, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 2950, 0, 0, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398176424960, 1845273398166825984, 1845273398081683456, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 180.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398081683459, 1845273398081683457, 1845273398081683456, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3320.75, 0.00, 20000.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398200891392, 1845273398191062016, 1845273398081683456, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 640.75, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1841203610013190144, NULL, NULL, '2027-02-07 18:27:44.024861+00', 1, 2, 0, 3, 1, true, false, false, 0.00, 120.00, 276368.40, 0.00, 45.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845273399098656769, -5004.00),
	(1841203608652895499, 1841203610741338112, 1841203610706966528, NULL, NULL, 1, 1, 0, 1, 1, false, false, false, 0.00, 0.00, 1.54, 3.78, 20.42, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845273399270657024, 4.20),
	(1841203608652895499, 1841203610514496512, 1841203610501415936, NULL, '2027-02-07 19:26:43.599689+00', 1, 3, 0, 1, 1, false, false, false, 0.00, 300.50, 23.50, 0.00, 612.50, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845273399144747008, 12.50),
	(1841203608652895499, 1844211714695231488, 1844211714679917568, NULL, '2027-03-02 18:26:42.673253+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 700.00, 0.00, 780.00, 150.00, 150.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398687970304, 1845273398666959872, NULL, '2027-02-10 18:26:43.423634+00', 2, 0, 0, 1, 1, false, true, false, 0, 0, 0, 0, 150, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273399098656768, 1845273399070705664, NULL, '2027-02-07 18:27:44.024861+00', 1, 1, 1, 1, 1, false, false, false, 0.00, 46.00, 159.50, 0.00, 5009.40, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845273399098656769, 4888.50),
	(1841203608652895499, 1845273398229352451, 1845273398229352449, 1845273398229352448, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841203608652895499, 1845273398539929600, 1845273398523381760, NULL, '2027-02-12 18:26:43.314099+00', 1, 1, 1, 1, 1, false, false, false, 0.00, 47.60, 12.40, 0.00, 80.00, 0.00, NULL, false, NULL, NULL, NULL, '[{"period":"DAY","amount":"75.00","spent":"60.00","since":1845273398566838272,"until":"2027-02-08T00:00:00Z"},{"period":"MONTH","amount":"600.00","spent":"60.00","since":1845273398566838272,"until":"2027-03-01T00:00:00Z"}]', 25.00, true, NULL, NULL, NULL);
INSERT INTO earmark.api_keys VALUES
	(1841203608652895499, 1841203609420883968, 'First admin key', 1, NULL, '\x78395319358c84b4e9c1baad9b37bcac78ed1edaf7a80bb81a4369d68acc6c39', NULL),
	(1841203608652895499, 1845273398216792064, 'Reseller portal', 4, 1845273398081683456, '\xe34096ae60cb836a21bbb93c9f1dc3dbbecb61f31b4b080c1db769c295f1fb06', NULL),
	(1841203608652895499, 1845273398937293824, 'Old checkout service', 2, NULL, '\x6d95ca47f2de010184ba5feb0332cb7034b91b7fcfa03e53c72e096de79c080a', '2027-02-07 18:26:43.671108+00'),
	(1841203608652895499, 1845273398973350912, 'Finance dashboard', 3, NULL, '\x7326cad8ce4ccb9b7abf84f26cbc24c6d42fe3ce72411eb1dfdf1d44086cc24f', NULL);
INSERT INTO earmark.assets VALUES
	(1841203608652895499, 1, 'USD', 2, false, 1841203610013190144, 1841203610013190145, 1841203610013190146),
	(1841203608652895499, 2, 'POINTS', 0, true, 1841203610088055808, 1841203610088055809, 1841203610088055810);
INSERT INTO earmark.dated_sums VALUES
	(1841203608652895499, 1841203610013190144, 1735603200000000, -5000.00),
	(1841203608652895499, 1845273399098656768, 1735603200000000, 5000.00),
	(1841203608652895499, 1841203610514496512, 1738195200000000, 12.50),
	(1841203608652895499, 1845273399098656768, 1738195200000000, -12.50),
	(1841203608652895499, 1841203610013190145, 1739404800000000, 2.00),
	(1841203608652895499, 1841203610013190144, 1739404800000000, -4.00),
	(1841203608652895499, 1841203610741338112, 1739404800000000, 4.20),
	(1841203608652895499, 1841203610785028096, 1739404800000000, 96.80),
	(1841203608652895499, 1845273399098656768, 1739404800000000, -99.00);
INSERT INTO earmark.events VALUES
	(1841203608652895499, 1, 1841203609420883969, 1841203609420883968, NULL, NULL, NULL, NULL, NULL, -596489674, 29, '{"createdAt":"2026-12-23T18:26:39.825082Z","id":"key_0shn2etynjx001k3a4xn6ern8b","name":"First admin key","partner":null,"revokedAt":null,"role":"ADMIN"}', -7933983854982014690),
	(1841203608652895499, 2, 1841203610013190147, 1, 1841203609420883968, NULL, NULL, NULL, NULL, -2096891489, 21, '{"code":"USD","expiredAccount":{"id":"acc_0shn2ev7g0s011k3a4xn6ern8b"},"issuerAccount":{"id":"acc_0shn2ev7g0s001k3a4xn6ern8b"},"ledger":1,"redeemedAccount":{"id":"acc_0shn2ev7g0s00hk3a4xn6ern8b"},"scale":2,"tracksLots":false}', NULL),
	(1841203608652895499, 3, 1841203610088055811, 2, 1841203609420883968, NULL, NULL, NULL, NULL, 471302043, 21, '{"code":"POINTS","expiredAccount":{"id":"acc_0shn2ev8kq4g11k3a4xn6ern8b"},"issuerAccount":{"id":"acc_0shn2ev8kq4g01k3a4xn6ern8b"},"ledger":2,"redeemedAccount":{"id":"acc_0shn2ev8kq4g0hk3a4xn6ern8b"},"scale":0,"tracksLots":true}', NULL),
	(1841203608652895499, 4, 1841203610117942273, 1841203610117942272, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 894227039, 22, '{"createdAt":"2026-12-23T18:26:40.505803Z","externalId":"marketplace","id":"wal_0shn2ev91z5g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Marketplace","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 5, 1841203610159150081, 1841203610159150080, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -15518633, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:40.546045Z","id":"acc_0shn2ev9nkyg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 6, 1841203610178454529, 1841203610178454528, 1841203609420883968, NULL, 1841203610117942272, NULL, NULL, 2077203133, 1, NULL, -4632243713609751394),
	(1841203608652895499, 7, 1841203610218873857, 1841203610218873856, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 196147582, 22, '{"createdAt":"2026-12-23T18:26:40.604369Z","externalId":"loyalty-member-1042","id":"wal_0shn2evaj38g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Loyalty member 1042","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 8, 1841203610234253313, 1841203610234253312, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, -1571413100, 24, '{"asset":{"code":"POINTS"},"available":"0","balance":"0","createdAt":"2026-12-23T18:26:40.619388Z","id":"acc_0shn2evasdy001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 9, 1841203610284546050, 1841203610284546048, 1841203609420883968, NULL, 1841203610218873856, NULL, NULL, 1280125803, 1, NULL, -8396519686662083988),
	(1841203608652895499, 10, 1841203610333502466, 1841203610333502464, 1841203609420883968, NULL, 1841203610218873856, NULL, NULL, 196939604, 1, NULL, 4810451055897721922),
	(1841203608652895499, 11, 1841203610359124994, 1841203610359124992, 1841203609420883968, NULL, 1841203610218873856, NULL, NULL, -495971911, 1, NULL, -3453722407093674680),
	(1841203608652895499, 12, 1841203610371229697, 1841203610371229696, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 1167060533, 7, '{"id":"rsv_0shn2evctr1001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"400","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"300","lot":{"id":"lot_0shn2evbhdb00hk3a4xn6ern8b"}},{"amount":"100","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evctr1001k3a4xn6ern8b"},"debit":null,"expiresAt":"2026-12-23T18:41:40.753154Z","previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T18:26:40.753154Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -6326110489604254829),
	(1841203608652895499, 13, 1841203610414211073, 1841203610371229696, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 533918154, 9, '{"id":"rsv_0shn2evctr1001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"COMMITTED","amount":"400","committedAmount":"350","releasedAmount":"50","heldLots":[{"amount":"300","lot":{"id":"lot_0shn2evbhdb00hk3a4xn6ern8b"}},{"amount":"100","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evctr1001k3a4xn6ern8b"},"debit":{"id":"tr_0shn2evdf7w001k3a4xn6ern8b"},"expiresAt":"2026-12-23T18:41:40.753154Z","previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T18:26:40.753154Z","committedAt":"2026-12-23T18:26:40.795128Z","releasedAt":null,"extendedAt":null}', -5373789758885475421),
	(1841203608652895499, 14, 1841203610435380225, 1841203610435380224, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 1219114837, 7, '{"id":"rsv_0shn2evdsawg01k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"90","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"90","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evdsawg01k3a4xn6ern8b"},"debit":null,"expiresAt":"2026-12-23T18:41:40.815801Z","previousExpiresAt":null,"reference":"order-1822","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T18:26:40.815801Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -6256308862250108756),
	(1841203608652895499, 15, 1841203610466440193, 1841203610435380224, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 937427603, 10, '{"id":"rsv_0shn2evdsawg01k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"RELEASED","amount":"90","committedAmount":null,"releasedAmount":"90","heldLots":[{"amount":"90","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evdsawg01k3a4xn6ern8b"},"debit":null,"expiresAt":"2026-12-23T18:41:40.815801Z","previousExpiresAt":null,"reference":"order-1822","releaseReason":"Cart abandoned","metadata":{},"createdAt":"2026-12-23T18:26:40.815801Z","committedAt":null,"releasedAt":"2026-12-23T18:26:40.846133Z","extendedAt":null}', -7863117955032379069),
	(1841203608652895499, 16, 1841203610484589569, 1841203610484589568, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 1265914212, 7, '{"id":"rsv_0shn2evegsrg01k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"60","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"60","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evegsrg01k3a4xn6ern8b"},"debit":null,"expiresAt":"2026-12-23T18:41:40.863857Z","previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T18:26:40.863857Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 6437633644987574627),
	(1841203608652895499, 17, 1841203610501415937, 1841203610501415936, 1841203609420883968, 1841203610501415936, NULL, NULL, NULL, 1842729837, 22, '{"createdAt":"2026-12-23T18:26:40.880289Z","externalId":"rider-88","id":"wal_0shn2evertgg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Rider 88","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 18, 1841203610514496513, 1841203610514496512, 1841203609420883968, 1841203610501415936, NULL, NULL, NULL, 17415817, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:40.893063Z","id":"acc_0shn2evez23g01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evertgg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 19, 1841203610535121921, 1841203610535121920, 1841203609420883968, NULL, 1841203610501415936, NULL, NULL, 981778732, 1, NULL, -689976137885528748),
	(1841203608652895499, 20, 1841203610547838977, 1841203610547838976, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, 704141994, 3, NULL, 3731346796975549912),
	(1841203608652895499, 21, 1841203610577122305, 1841203610547838976, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, 1188295980, 4, NULL, -2711133439619733060),
	(1841203608652895499, 22, 1841203610612518913, 1841203610612518912, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, 1739502765, 3, NULL, 2911689404317185822),
	(1841203608652895499, 23, 1841203610647658497, 1841203610612518912, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, -1086890388, 5, NULL, -6940801633478425641),
	(1841203608652895499, 24, 1841203610676915201, 1841203610676915200, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, 124066436, 3, NULL, -6418463808981318335),
	(1841203608652895499, 25, 1841203610706966529, 1841203610706966528, 1841203609420883968, 1841203610706966528, NULL, NULL, NULL, 201460306, 22, '{"createdAt":"2026-12-23T18:26:41.081022Z","externalId":"fees","id":"wal_0shn2evhttz001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Fees","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 52, 1841203611147372545, 1841203611147372544, 1841203609420883968, 1841203611089705984, NULL, NULL, NULL, -326875055, 1, NULL, 8627751706525559552),
	(1841203608652895499, 26, 1841203610741338113, 1841203610741338112, 1841203609420883968, 1841203610706966528, NULL, NULL, NULL, 936244674, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.114588Z","id":"acc_0shn2evjb7e001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evhttz001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 27, 1841203610765730817, 1841203610765730816, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1412937900, 22, '{"createdAt":"2026-12-23T18:26:41.138409Z","externalId":"pottery-shop","id":"wal_0shn2evjpvmg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Pottery shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 28, 1841203610785028097, 1841203610785028096, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1700279771, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.157254Z","id":"acc_0shn2evk023001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 29, 1841203610800024576, 1841203610785028096, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -281895006, 45, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.157254Z","heldBack":"0.00","holdbackPlan":{"days":30,"percent":"10"},"id":"acc_0shn2evk023001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":null,"metadata":{},"name":"Sales","overdraft":"0.00","spendingLimits":[],"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 30, 1841203610828425218, 1841203610828425217, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -927036062, 1, NULL, -5179117314409651298),
	(1841203608652895499, 31, 1841203610828425219, 1841203610828425217, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, 1123461736, 43, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"23.27","asset":{"code":"USD"},"id":"hb_0shn2evkmr900hk3a4xn6ern8b","releasedAmount":null,"releasesAt":"2027-01-22T18:26:41.199634Z","remainingAmount":"23.27","source":{"id":"tr_0shn2evkmr900hk3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', -5179117314409651298),
	(1841203608652895499, 32, 1841203610828425221, 1841203610828425220, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, -1968690286, 1, NULL, -5179117314409651298),
	(1841203608652895499, 33, 1841203610828425222, 1841203610828425216, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 522206028, 35, '{"amount":"240.00","amountPosted":"240.00","asset":{"code":"USD"},"createdAt":"2026-12-23T18:26:41.199634Z","description":"Card payment","effectiveAt":"2026-12-23T18:26:41.199634Z","expiresAt":null,"id":"pay_0shn2evkmr9001k3a4xn6ern8b","legs":[{"amount":"232.74","role":"MAIN","transfer":{"id":"tr_0shn2evkmr900hk3a4xn6ern8b"}},{"amount":"7.26","role":"SPLIT","transfer":{"id":"tr_0shn2evkmr9021k3a4xn6ern8b"}}],"metadata":{},"reference":"order-7001","status":"POSTED"}', -5179117314409651298),
	(1841203608652895499, 34, 1841203610871212034, 1841203610871212033, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -1337369328, 3, NULL, 1035397313787398895),
	(1841203608652895499, 35, 1841203610871212036, 1841203610871212035, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 1254953898, 3, NULL, 1035397313787398895),
	(1841203608652895499, 36, 1841203610871212037, 1841203610871212032, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -692612934, 35, '{"amount":"55.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2026-12-23T18:26:41.241418Z","description":"Card payment","effectiveAt":"2026-12-23T18:26:41.241418Z","expiresAt":"2026-12-23T19:26:41.241418Z","id":"pay_0shn2evm955001k3a4xn6ern8b","legs":[{"amount":"53.11","role":"MAIN","transfer":{"id":"tr_0shn2evm95500hk3a4xn6ern8b"}},{"amount":"1.89","role":"SPLIT","transfer":{"id":"tr_0shn2evm95501hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7002","status":"PENDING"}', 1035397313787398895),
	(1841203608652895499, 37, 1841203610898049025, 1841203610898049024, 1841203609420883968, 1841203610898049024, NULL, NULL, NULL, 1546501446, 22, '{"createdAt":"2026-12-23T18:26:41.267626Z","externalId":"lamp-shop","id":"wal_0shn2evmnyn001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Lamp shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 38, 1841203610912317441, 1841203610912317440, 1841203609420883968, 1841203610898049024, NULL, NULL, NULL, -1341461012, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.281560Z","id":"acc_0shn2evmwrc001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 39, 1841203610926665729, 1841203610926665728, 1841203609420883968, 1841203610117942272, 1841203610898049024, NULL, NULL, -1716320517, 1, NULL, -3137775299355084786),
	(1841203608652895499, 40, 1841203610950068225, 1841203610950068224, 1841203609420883968, 1841203610898049024, NULL, NULL, NULL, -726271233, 1, NULL, 7513907868119298452),
	(1841203608652895499, 41, 1841203610968017921, 1841203610968017920, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -1547118727, 13, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.335955Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.335955Z","failureReason":null,"id":"trr_0shn2evnqa9g01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evnqa9g01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shn2evn3ka001k3a4xn6ern8b"}}', -7086468977002911300),
	(1841203608652895499, 42, 1841203610968017922, 1841203610968017920, 1841203609420883968, 1841203610898049024, NULL, NULL, NULL, 85083953, 17, '{"account":{"id":"acc_0shn2evmwrc001k3a4xn6ern8b"},"amount":"310.00","asset":{"code":"USD"},"id":"re_0shn2evnqa9g01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evnqa9g01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"}}', -7086468977002911300),
	(1841203608652895499, 43, 1841203611011729409, 1841203611011729408, 1841203609420883968, 1841203611011729408, NULL, NULL, NULL, -1830620362, 22, '{"createdAt":"2026-12-23T18:26:41.378642Z","externalId":"tea-shop","id":"wal_0shn2evpc59001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Tea shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 44, 1841203611028975617, 1841203611028975616, 1841203609420883968, 1841203611011729408, NULL, NULL, NULL, -1416808026, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.395484Z","id":"acc_0shn2evpmce001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evpc59001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 45, 1841203611038978049, 1841203611038978048, 1841203609420883968, 1841203610117942272, 1841203611011729408, NULL, NULL, 770429482, 1, NULL, -6026164484592121169),
	(1841203608652895499, 46, 1841203611052655617, 1841203611052655616, 1841203609420883968, 1841203611011729408, NULL, NULL, NULL, 827722405, 1, NULL, -4593433772356058491),
	(1841203608652895499, 47, 1841203611064433666, 1841203611064433664, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 1336498285, 12, '{"amount":"55.00","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0shn2evq59fg0hk3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evpc59001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.430111Z","description":"Buyer refunded","expiresAt":null,"failureReason":null,"id":"trr_0shn2evq59fg01k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evq59fg01k3a4xn6ern8b"},"resolvedAt":"2026-12-23T18:26:41.430111Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shn2evps52001k3a4xn6ern8b"}}', -8697582273257731483),
	(1841203608652895499, 48, 1841203611064433667, 1841203611064433664, 1841203609420883968, 1841203611011729408, NULL, NULL, NULL, -491703075, 17, '{"account":{"id":"acc_0shn2evpmce001k3a4xn6ern8b"},"amount":"55.00","asset":{"code":"USD"},"id":"re_0shn2evq59fg01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evq59fg01k3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evpc59001k3a4xn6ern8b"}}', -8697582273257731483),
	(1841203608652895499, 49, 1841203611089705985, 1841203611089705984, 1841203609420883968, 1841203611089705984, NULL, NULL, NULL, -2115497644, 22, '{"createdAt":"2026-12-23T18:26:41.454791Z","externalId":"map-shop","id":"wal_0shn2evqhb3g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Map shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 50, 1841203611104224257, 1841203611104224256, 1841203609420883968, 1841203611089705984, NULL, NULL, NULL, 1944335801, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.468969Z","id":"acc_0shn2evqr8mg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evqhb3g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 51, 1841203611126931457, 1841203611126931456, 1841203609420883968, 1841203610117942272, 1841203611089705984, NULL, NULL, -1500042204, 1, NULL, 4012362161252243757),
	(1841203608652895499, 53, 1841203611161624577, 1841203611161624576, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -853480855, 13, '{"amount":"120.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evqhb3g01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.525024Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.525024Z","failureReason":null,"id":"trr_0shn2evrkmg001k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evrkmg001k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0shn2evr334001k3a4xn6ern8b"}}', 6735235859015864944),
	(1841203608652895499, 54, 1841203611161624578, 1841203611161624576, 1841203609420883968, 1841203611089705984, NULL, NULL, NULL, -380385256, 17, '{"account":{"id":"acc_0shn2evqr8mg01k3a4xn6ern8b"},"amount":"120.00","asset":{"code":"USD"},"id":"re_0shn2evrkmg001k3a4xn6ern8b","reversal":{"id":"trr_0shn2evrkmg001k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shn2evqhb3g01k3a4xn6ern8b"}}', 6735235859015864944),
	(1841203608652895499, 55, 1841203611187824641, 1841203611187824640, 1841203609420883968, NULL, 1841203611089705984, NULL, NULL, 1242092749, 1, NULL, -176072866269656044),
	(1841203608652895499, 60, 1841203611279131649, 1841203611279131648, 1841203609420883968, 1841203610117942272, 1841203611211857920, NULL, NULL, -709297541, 1, NULL, 823728328885689601),
	(1841203608652895499, 61, 1841203611291913217, 1841203611291913216, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, -44029046, 1, NULL, 1425310169954191454),
	(1841203608652895499, 62, 1841203611306533889, 1841203611306533888, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 1782479809, 13, '{"amount":"75.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evsbk0001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.666537Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.666537Z","failureReason":null,"id":"trr_0shn2evtrqmg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evtrqmg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"65.00","status":"PENDING","transfer":{"id":"tr_0shn2evtbngg01k3a4xn6ern8b"}}', 47128716311051969),
	(1841203608652895499, 63, 1841203611306533890, 1841203611306533888, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, -984629046, 17, '{"account":{"id":"acc_0shn2evt3nyg01k3a4xn6ern8b"},"amount":"75.00","asset":{"code":"USD"},"id":"re_0shn2evtrqmg01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evtrqmg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shn2evsbk0001k3a4xn6ern8b"}}', 47128716311051969),
	(1841203608652895499, 64, 1841203611332688896, 1841203611211857920, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, -422680121, 23, '{"createdAt":"2026-12-23T18:26:41.574080Z","externalId":"kite-shop","id":"wal_0shn2evsbk0001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"SUSPENDED"}', NULL),
	(1841203608652895499, 65, 1841203611332688897, 1841203611306533888, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 1623443262, 15, '{"amount":"75.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evsbk0001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.666537Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.666537Z","failureReason":"ACCOUNT_FROZEN","id":"trr_0shn2evtrqmg01k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evtrqmg01k3a4xn6ern8b"},"resolvedAt":"2026-12-23T18:26:41.692079Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn2evtbngg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 66, 1841203611332688898, 1841203611306533888, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, 1645623636, 19, '{"account":{"id":"acc_0shn2evt3nyg01k3a4xn6ern8b"},"amount":"75.00","asset":{"code":"USD"},"id":"re_0shn2evtrqmg01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evtrqmg01k3a4xn6ern8b"},"status":"FAILED","wallet":{"id":"wal_0shn2evsbk0001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 67, 1841203611362489345, 1841203611362489344, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, 158919913, 22, '{"createdAt":"2026-12-23T18:26:41.721181Z","externalId":"hat-shop","id":"wal_0shn2evvkdeg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 68, 1841203611375931393, 1841203611375931392, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, 2090850619, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.734308Z","id":"acc_0shn2evvstj001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evvkdeg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 69, 1841203611393950721, 1841203611393950720, 1841203609420883968, 1841203610117942272, 1841203611362489344, NULL, NULL, -261615357, 1, NULL, -2014668359508572990),
	(1841203608652895499, 70, 1841203611410039809, 1841203611410039808, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, -382087047, 1, NULL, -2465038466583044495),
	(1841203608652895499, 71, 1841203611428492289, 1841203611428492288, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 291977913, 13, '{"amount":"40.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evvkdeg01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.785637Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.785637Z","failureReason":null,"id":"trr_0shn2evwjwjg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evwjwjg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"40.00","status":"PENDING","transfer":{"id":"tr_0shn2evw2dgg01k3a4xn6ern8b"}}', 4746008919200805319),
	(1841203608652895499, 72, 1841203611428492290, 1841203611428492288, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, 717071923, 17, '{"account":{"id":"acc_0shn2evvstj001k3a4xn6ern8b"},"amount":"40.00","asset":{"code":"USD"},"id":"re_0shn2evwjwjg01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evwjwjg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shn2evvkdeg01k3a4xn6ern8b"}}', 4746008919200805319),
	(1841203608652895499, 73, 1841203611447767040, 1841203611362489344, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, -1551438047, 23, '{"createdAt":"2026-12-23T18:26:41.721181Z","externalId":"hat-shop","id":"wal_0shn2evvkdeg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"CLOSED"}', NULL),
	(1841203608652895499, 74, 1841203611447767041, 1841203611428492288, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -1990864321, 15, '{"amount":"40.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evvkdeg01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.785637Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.785637Z","failureReason":"ACCOUNT_CLOSED","id":"trr_0shn2evwjwjg01k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evwjwjg01k3a4xn6ern8b"},"resolvedAt":"2026-12-23T18:26:41.804460Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn2evw2dgg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 75, 1841203611447767042, 1841203611428492288, 1841203609420883968, 1841203611362489344, NULL, NULL, NULL, -2090945375, 19, '{"account":{"id":"acc_0shn2evvstj001k3a4xn6ern8b"},"amount":"40.00","asset":{"code":"USD"},"id":"re_0shn2evwjwjg01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evwjwjg01k3a4xn6ern8b"},"status":"FAILED","wallet":{"id":"wal_0shn2evvkdeg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 76, 1841203611470859265, 1841203611470859264, 1841203609420883968, 1841203611470859264, NULL, NULL, NULL, -1625912535, 22, '{"createdAt":"2026-12-23T18:26:41.827011Z","externalId":"rug-shop","id":"wal_0shn2evx731g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Rug shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 77, 1841203611483152385, 1841203611483152384, 1841203609420883968, 1841203611470859264, NULL, NULL, NULL, 826111030, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.839016Z","id":"acc_0shn2evxcym001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evx731g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 78, 1841203611500175361, 1841203611500175360, 1841203609420883968, 1841203610117942272, 1841203611470859264, NULL, NULL, 1026005149, 1, NULL, 7694224370614901777),
	(1841203608652895499, 79, 1841203611507098625, 1841203611507098624, 1841203609420883968, 1841203611470859264, NULL, NULL, NULL, 68789576, 1, NULL, -2985298433557809216),
	(1841203608652895499, 122, 1844211714561341441, 1844211714561341440, 1841203609420883968, 1844211714511646720, NULL, NULL, NULL, 1676315769, 1, NULL, 7655271409766358113),
	(1841203608652895499, 56, 1841203611211857921, 1841203611211857920, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, -192690334, 22, '{"createdAt":"2026-12-23T18:26:41.574080Z","externalId":"kite-shop","id":"wal_0shn2evsbk0001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 57, 1841203611225488385, 1841203611161624576, NULL, 1841203610117942272, NULL, NULL, NULL, -2008302240, 12, '{"amount":"120.00","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0shn2evsj2zg01k3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evqhb3g01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.525024Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.525024Z","failureReason":null,"id":"trr_0shn2evrkmg001k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evrkmg001k3a4xn6ern8b"},"resolvedAt":"2026-12-23T18:26:41.587391Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shn2evr334001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 58, 1841203611225488386, 1841203611161624576, NULL, 1841203611089705984, NULL, NULL, NULL, -886597550, 18, '{"account":{"id":"acc_0shn2evqr8mg01k3a4xn6ern8b"},"amount":"120.00","asset":{"code":"USD"},"id":"re_0shn2evrkmg001k3a4xn6ern8b","reversal":{"id":"trr_0shn2evrkmg001k3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evqhb3g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 59, 1841203611262383105, 1841203611262383104, 1841203609420883968, 1841203611211857920, NULL, NULL, NULL, 156411493, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T18:26:41.623421Z","id":"acc_0shn2evt3nyg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn2evsbk0001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 94, 1841734453294523393, 1841734453294523392, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -684229680, 13, '{"amount":"1200.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwkvmbjz2001k3a4xn6ern8b"},"createdAt":"2026-12-29T18:26:42.045433Z","description":"Buyer refunded","expiresAt":"2027-02-12T18:26:42.045433Z","failureReason":null,"id":"trr_0shwkvmcsqwg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shwkvmcsqwg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shwkvmc674g01k3a4xn6ern8b"}}', 192188515550887782),
	(1841203608652895499, 95, 1841734453294523394, 1841734453294523392, 1841203609420883968, 1841734453213204480, NULL, NULL, NULL, -920063582, 17, '{"account":{"id":"acc_0shwkvmbtkqg01k3a4xn6ern8b"},"amount":"1200.00","asset":{"code":"USD"},"id":"re_0shwkvmcsqwg01k3a4xn6ern8b","reversal":{"id":"trr_0shwkvmcsqwg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shwkvmbjz2001k3a4xn6ern8b"}}', 192188515550887782),
	(1841203608652895499, 96, 1841734453339436033, 1841734453339436032, 1841203609420883968, 1841734453339436032, NULL, NULL, NULL, -708627999, 22, '{"createdAt":"2026-12-29T18:26:42.089293Z","externalId":"record-shop","id":"wal_0shwkvmdf56g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Record shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 97, 1841734453356869633, 1841734453356869632, 1841203609420883968, 1841734453339436032, NULL, NULL, NULL, -1488418268, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-29T18:26:42.106318Z","id":"acc_0shwkvmdqf7001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shwkvmdf56g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 98, 1841734453369504769, 1841734453369504768, 1841203609420883968, 1841203610117942272, 1841734453339436032, NULL, NULL, 1581632204, 1, NULL, 5568689789155607383),
	(1841203608652895499, 99, 1841734453390902273, 1841734453390902272, 1841203609420883968, 1841734453339436032, NULL, NULL, NULL, -832890038, 1, NULL, 8808657527147985161),
	(1841203608652895499, 100, 1841734453402395649, 1841734453402395648, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -1249330701, 13, '{"amount":"89.90","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwkvmdf56g01k3a4xn6ern8b"},"createdAt":"2026-12-29T18:26:42.150777Z","description":"Buyer refunded","expiresAt":"2027-02-12T18:26:42.150777Z","failureReason":null,"id":"trr_0shwkvmed5wg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shwkvmed5wg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shwkvmdxg0g01k3a4xn6ern8b"}}', -5038062284983203710),
	(1841203608652895499, 101, 1841734453402395650, 1841734453402395648, 1841203609420883968, 1841734453339436032, NULL, NULL, NULL, -1610299603, 17, '{"account":{"id":"acc_0shwkvmdqf7001k3a4xn6ern8b"},"amount":"89.90","asset":{"code":"USD"},"id":"re_0shwkvmed5wg01k3a4xn6ern8b","reversal":{"id":"trr_0shwkvmed5wg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shwkvmdf56g01k3a4xn6ern8b"}}', -5038062284983203710),
	(1841203608652895499, 102, 1842442242221242368, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, 967586057, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-06T18:26:42.169182Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841203608652895499, 109, 1843238504761364480, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, 304034418, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-15T18:26:42.306020Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841203608652895499, 110, 1843238504788057089, 1843238504788057088, 1841203609420883968, 1843238504788057088, NULL, NULL, NULL, 147417238, 22, '{"createdAt":"2027-01-15T18:26:42.332087Z","externalId":"book-shop","id":"wal_0sjhzteyhpvg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Book shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 111, 1843238504795411457, 1841203610333502465, NULL, 1841203610218873856, NULL, NULL, NULL, 597505684, 20, '{"account":{"id":"acc_0shn2evasdy001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:40.716311Z","expiredAmount":"450","expiresAt":"2027-01-12T18:26:40.697360Z","heldAmount":"0","id":"lot_0shn2evc8rbg0hk3a4xn6ern8b","initialAmount":"500","remainingAmount":"0","source":{"id":"tr_0shn2evc8rbg01k3a4xn6ern8b"},"status":"EXPIRED"}', NULL),
	(1841203608652895499, 112, 1843238504820417537, 1843238504820417536, 1841203609420883968, 1843238504788057088, NULL, NULL, NULL, -1606763596, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-15T18:26:42.363689Z","id":"acc_0sjhztez14mg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjhzteyhpvg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 117, 1844211714491060224, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, 1175222132, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-26T18:26:42.432676Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841203608652895499, 118, 1844211714511646721, 1844211714511646720, 1841203609420883968, 1844211714511646720, NULL, NULL, NULL, -1045336383, 22, '{"createdAt":"2027-01-26T18:26:42.452780Z","externalId":"camera-shop","id":"wal_0sjztch1gmp001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Camera shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 119, 1844211714523717632, 1841203610828425217, NULL, 1841203610765730816, NULL, NULL, NULL, 1320725180, 44, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"23.27","asset":{"code":"USD"},"id":"hb_0shn2evkmr900hk3a4xn6ern8b","releasedAmount":"23.27","releasesAt":"2027-01-22T18:26:41.199634Z","remainingAmount":"0.00","source":{"id":"tr_0shn2evkmr900hk3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 120, 1844211714539053057, 1844211714539053056, 1841203609420883968, 1844211714511646720, NULL, NULL, NULL, 212710785, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T18:26:42.479544Z","id":"acc_0sjztch1xpw001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjztch1gmp001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 121, 1844211714546256897, 1844211714546256896, 1841203609420883968, 1841203610117942272, 1844211714511646720, NULL, NULL, -658432232, 1, NULL, -5867531939218618376),
	(1841203608652895499, 80, 1841203611516717057, 1841203611516717056, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 406451813, 13, '{"amount":"99.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evx731g01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.871794Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.871794Z","failureReason":null,"id":"trr_0shn2evxwys001k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evxwys001k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"79.00","status":"PENDING","transfer":{"id":"tr_0shn2evxn2c001k3a4xn6ern8b"}}', 1664793953785143491),
	(1841203608652895499, 81, 1841203611516717058, 1841203611516717056, 1841203609420883968, 1841203611470859264, NULL, NULL, NULL, -699131343, 17, '{"account":{"id":"acc_0shn2evxcym001k3a4xn6ern8b"},"amount":"99.00","asset":{"code":"USD"},"id":"re_0shn2evxwys001k3a4xn6ern8b","reversal":{"id":"trr_0shn2evxwys001k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0shn2evx731g01k3a4xn6ern8b"}}', 1664793953785143491),
	(1841203608652895499, 82, 1841203611536565248, 1841203611516717056, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -2039003124, 16, '{"amount":"99.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evx731g01k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.871794Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.871794Z","failureReason":null,"id":"trr_0shn2evxwys001k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evxwys001k3a4xn6ern8b"},"resolvedAt":"2026-12-23T18:26:41.891177Z","shortfall":null,"status":"CANCELED","transfer":{"id":"tr_0shn2evxn2c001k3a4xn6ern8b"}}', 5640556660653345853),
	(1841203608652895499, 83, 1841203611536565249, 1841203611516717056, 1841203609420883968, 1841203611470859264, NULL, NULL, NULL, -367128627, 18, '{"account":{"id":"acc_0shn2evxcym001k3a4xn6ern8b"},"amount":"99.00","asset":{"code":"USD"},"id":"re_0shn2evxwys001k3a4xn6ern8b","reversal":{"id":"trr_0shn2evxwys001k3a4xn6ern8b"},"status":"CANCELED","wallet":{"id":"wal_0shn2evx731g01k3a4xn6ern8b"}}', 5640556660653345853),
	(1841203608652895499, 84, 1841734453157615616, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, -1305809816, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2026-12-29T18:26:41.911734Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841203608652895499, 85, 1841734453175815169, 1841203610484589568, NULL, 1841203610218873856, NULL, NULL, NULL, -1556958779, 11, '{"id":"rsv_0shn2evegsrg01k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"EXPIRED","amount":"60","committedAmount":null,"releasedAmount":"60","heldLots":[{"amount":"60","lot":{"id":"lot_0shn2evc8rbg0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0shn2evegsrg01k3a4xn6ern8b"},"debit":null,"expiresAt":"2026-12-23T18:41:40.863857Z","previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T18:26:40.863857Z","committedAt":null,"releasedAt":"2026-12-29T18:26:41.929507Z","extendedAt":null}', NULL),
	(1841203608652895499, 86, 1841734453175815171, 1841203610676915200, NULL, 1841203610501415936, 1841203610117942272, NULL, NULL, 1495719850, 6, NULL, NULL),
	(1841203608652895499, 87, 1841734453175815173, 1841203610871212033, NULL, NULL, 1841203610765730816, NULL, NULL, -573786143, 6, NULL, NULL),
	(1841203608652895499, 88, 1841734453175815175, 1841203610871212035, NULL, NULL, 1841203610706966528, NULL, NULL, 484172568, 6, NULL, NULL),
	(1841203608652895499, 89, 1841734453175815176, 1841203610871212032, NULL, NULL, 1841203610765730816, NULL, NULL, -1117018958, 38, '{"amount":"55.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2026-12-23T18:26:41.241418Z","description":"Card payment","effectiveAt":"2026-12-23T18:26:41.241418Z","expiresAt":"2026-12-23T19:26:41.241418Z","id":"pay_0shn2evm955001k3a4xn6ern8b","legs":[{"amount":"53.11","role":"MAIN","transfer":{"id":"tr_0shn2evm95500hk3a4xn6ern8b"}},{"amount":"1.89","role":"SPLIT","transfer":{"id":"tr_0shn2evm95501hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7002","status":"EXPIRED"}', NULL),
	(1841203608652895499, 90, 1841734453213204481, 1841734453213204480, 1841203609420883968, 1841734453213204480, NULL, NULL, NULL, 1046711217, 22, '{"createdAt":"2026-12-29T18:26:41.966020Z","externalId":"bike-shop","id":"wal_0shwkvmbjz2001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Bike shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 91, 1841734453229239297, 1841734453229239296, 1841203609420883968, 1841734453213204480, NULL, NULL, NULL, -1202502895, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-29T18:26:41.981679Z","id":"acc_0shwkvmbtkqg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shwkvmbjz2001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 92, 1841734453253579777, 1841734453253579776, 1841203609420883968, 1841203610117942272, 1841734453213204480, NULL, NULL, 846177098, 1, NULL, -880237014857723235),
	(1841203608652895499, 93, 1841734453270995969, 1841734453270995968, 1841203609420883968, 1841734453213204480, NULL, NULL, NULL, 519879908, 1, NULL, 6052164439004728156),
	(1841203608652895499, 103, 1842442242256804865, 1842442242256804864, 1841203609420883968, 1842442242256804864, NULL, NULL, NULL, 203089827, 22, '{"createdAt":"2027-01-06T18:26:42.203911Z","externalId":"plant-shop","id":"wal_0sj6nqaa743g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Plant shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 104, 1842442242276896769, 1842442242276896768, 1841203609420883968, 1842442242256804864, NULL, NULL, NULL, 101402012, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-06T18:26:42.223532Z","id":"acc_0sj6nqaagpp001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sj6nqaa743g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 105, 1842442242294947841, 1842442242294947840, 1841203609420883968, 1841203610117942272, 1842442242256804864, NULL, NULL, 2137407580, 1, NULL, -3219823530271081279),
	(1841203608652895499, 106, 1842442242309875713, 1842442242309875712, 1841203609420883968, 1842442242256804864, NULL, NULL, NULL, 1541154022, 1, NULL, 7334722430873480421),
	(1841203608652895499, 107, 1842442242324165633, 1842442242324165632, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 1342263023, 13, '{"amount":"480.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sj6nqaa743g01k3a4xn6ern8b"},"createdAt":"2027-01-06T18:26:42.269693Z","description":"Buyer refunded","expiresAt":"2027-02-20T18:26:42.269693Z","failureReason":null,"id":"trr_0sj6nqab77yg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0sj6nqab77yg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"160.00","status":"PENDING","transfer":{"id":"tr_0sj6nqaasa4001k3a4xn6ern8b"}}', 4578332487868802422),
	(1841203608652895499, 108, 1842442242324165634, 1842442242324165632, 1841203609420883968, 1842442242256804864, NULL, NULL, NULL, 1797660710, 17, '{"account":{"id":"acc_0sj6nqaagpp001k3a4xn6ern8b"},"amount":"480.00","asset":{"code":"USD"},"id":"re_0sj6nqab77yg01k3a4xn6ern8b","reversal":{"id":"trr_0sj6nqab77yg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0sj6nqaa743g01k3a4xn6ern8b"}}', 4578332487868802422),
	(1841203608652895499, 113, 1843238504842419201, 1843238504842419200, 1841203609420883968, 1841203610117942272, 1843238504788057088, NULL, NULL, 1411900699, 1, NULL, -3144119327116130005),
	(1841203608652895499, 114, 1843238504861821953, 1843238504861821952, 1841203609420883968, 1843238504788057088, NULL, NULL, NULL, -1641387754, 1, NULL, 2860736060621678752),
	(1841203608652895499, 115, 1843238504874396673, 1843238504874396672, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -676909814, 13, '{"amount":"64.25","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjhzteyhpvg01k3a4xn6ern8b"},"createdAt":"2027-01-15T18:26:42.416403Z","description":"Buyer refunded","expiresAt":"2027-03-01T18:26:42.416403Z","failureReason":null,"id":"trr_0sjhzteztw9g01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0sjhzteztw9g01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"64.25","status":"PENDING","transfer":{"id":"tr_0sjhztezbmbg01k3a4xn6ern8b"}}', -740815212657391231),
	(1841203608652895499, 116, 1843238504874396674, 1843238504874396672, 1841203609420883968, 1843238504788057088, NULL, NULL, NULL, 124859779, 17, '{"account":{"id":"acc_0sjhztez14mg01k3a4xn6ern8b"},"amount":"64.25","asset":{"code":"USD"},"id":"re_0sjhzteztw9g01k3a4xn6ern8b","reversal":{"id":"trr_0sjhzteztw9g01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0sjhzteyhpvg01k3a4xn6ern8b"}}', -740815212657391231),
	(1841203608652895499, 123, 1844211714574210049, 1844211714574210048, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 1392589848, 13, '{"amount":"1799.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjztch1gmp001k3a4xn6ern8b"},"createdAt":"2027-01-26T18:26:42.513877Z","description":"Buyer refunded","expiresAt":"2027-03-12T18:26:42.513877Z","failureReason":null,"id":"trr_0sjztch2efag01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0sjztch2efag01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"499.00","status":"PENDING","transfer":{"id":"tr_0sjztch214sg01k3a4xn6ern8b"}}', 4254919047417656679),
	(1841203608652895499, 124, 1844211714574210050, 1844211714574210048, 1841203609420883968, 1844211714511646720, NULL, NULL, NULL, -2116487621, 17, '{"account":{"id":"acc_0sjztch1xpw001k3a4xn6ern8b"},"amount":"1799.00","asset":{"code":"USD"},"id":"re_0sjztch2efag01k3a4xn6ern8b","reversal":{"id":"trr_0sjztch2efag01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0sjztch1gmp001k3a4xn6ern8b"}}', 4254919047417656679),
	(1841203608652895499, 125, 1844211714601870337, 1844211714601870336, 1841203609420883968, 1844211714601870336, NULL, NULL, NULL, 386395535, 22, '{"createdAt":"2027-01-26T18:26:42.540889Z","externalId":"toy-shop","id":"wal_0sjztch2vncg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Toy shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 144, 1845273398014280705, 1845273398014280704, 1841203609420883968, 1845273397972573184, NULL, NULL, NULL, 1355527334, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-07T18:26:42.748321Z","id":"acc_0skex61ygygg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skex61xx23g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 145, 1845273398033423361, 1845273398033423360, 1841203609420883968, 1841203610117942272, 1845273397972573184, NULL, NULL, -399383129, 1, NULL, -1459866702351964180),
	(1841203608652895499, 146, 1845273398043993089, 1845273398043993088, 1841203609420883968, 1845273397972573184, NULL, NULL, NULL, 2129929021, 1, NULL, -7452621241327073108),
	(1841203608652895499, 147, 1845273398060239873, 1845273398060239872, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 689361923, 13, '{"amount":"212.40","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0skex61xx23g01k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:42.793203Z","description":"Buyer refunded","expiresAt":"2027-03-24T18:26:42.793203Z","failureReason":null,"id":"trr_0skex61z6vsg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0skex61z6vsg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"102.40","status":"PENDING","transfer":{"id":"tr_0skex61yt2kg01k3a4xn6ern8b"}}', 4795002735394335199),
	(1841203608652895499, 148, 1845273398060239874, 1845273398060239872, 1841203609420883968, 1845273397972573184, NULL, NULL, NULL, 962884906, 17, '{"account":{"id":"acc_0skex61ygygg01k3a4xn6ern8b"},"amount":"212.40","asset":{"code":"USD"},"id":"re_0skex61z6vsg01k3a4xn6ern8b","reversal":{"id":"trr_0skex61z6vsg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0skex61xx23g01k3a4xn6ern8b"}}', 4795002735394335199),
	(1841203608652895499, 149, 1845273398081683458, 1845273398081683457, 1841203609420883968, 1845273398081683457, NULL, 1845273398081683456, NULL, -1782236188, 22, '{"createdAt":"2027-02-07T18:26:42.814144Z","externalId":null,"id":"wal_0skex61zh3000hk3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Telecom reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 150, 1845273398081683460, 1845273398081683456, 1841203609420883968, 1845273398081683457, NULL, 1845273398081683456, NULL, -932113426, 25, '{"account":{"id":"acc_0skex61zh3001hk3a4xn6ern8b"},"canTransferBalance":true,"createdAt":"2027-02-07T18:26:42.814144Z","currency":"USD","id":"par_0skex61zh30001k3a4xn6ern8b","name":"Telecom reseller","wallet":{"id":"wal_0skex61zh3000hk3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 151, 1845273398109157377, 1845273398109157376, 1841203609420883968, NULL, 1845273398081683457, NULL, 1845273398081683456, 1816044093, 1, NULL, -6999386599073934042),
	(1841203608652895499, 152, 1845273398130768897, 1845273398130768896, 1841203609420883968, 1845273398130768896, NULL, 1845273398081683456, NULL, -1712090738, 22, '{"createdAt":"2027-02-07T18:26:42.862079Z","externalId":null,"id":"wal_0skex6208fzg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Call centre","notificationEmail":null,"partner":{"id":"par_0skex61zh30001k3a4xn6ern8b"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 153, 1845273398145728514, 1845273398145728513, 1841203609420883968, 1845273398081683457, 1845273398130768896, 1845273398081683456, NULL, 707976802, 2, NULL, 4804204449695473263),
	(1841203608652895499, 154, 1845273398166825985, 1845273398166825984, 1841203609420883968, 1845273398166825984, NULL, 1845273398081683456, NULL, -1605666191, 22, '{"createdAt":"2027-02-07T18:26:42.897291Z","externalId":null,"id":"wal_0skex620sp5g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Dental clinic","notificationEmail":null,"partner":{"id":"par_0skex61zh30001k3a4xn6ern8b"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 155, 1845273398176424962, 1845273398176424961, 1841203609420883968, 1845273398081683457, 1845273398166825984, 1845273398081683456, NULL, -2004551459, 2, NULL, -5885317381357348196),
	(1841203608652895499, 156, 1845273398191062017, 1845273398191062016, 1841203609420883968, 1845273398191062016, NULL, 1845273398081683456, NULL, -1688813430, 22, '{"createdAt":"2027-02-07T18:26:42.920959Z","externalId":null,"id":"wal_0skex62157zg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Taxi office","notificationEmail":null,"partner":{"id":"par_0skex61zh30001k3a4xn6ern8b"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 157, 1845273398200891394, 1845273398200891393, 1841203609420883968, 1845273398081683457, 1845273398191062016, 1845273398081683456, NULL, -148009391, 2, NULL, 2635735106683320514),
	(1841203608652895499, 158, 1845273398216792065, 1845273398216792064, 1841203609420883968, NULL, NULL, NULL, NULL, -203989542, 29, '{"createdAt":"2027-02-07T18:26:42.946086Z","id":"key_0skex621hgk001k3a4xn6ern8b","name":"Reseller portal","partner":{"id":"par_0skex61zh30001k3a4xn6ern8b"},"revokedAt":null,"role":"PARTNER"}', -5288060162421183396),
	(1841203608652895499, 159, 1845273398229352450, 1845273398229352449, 1841203609420883968, 1845273398229352449, NULL, 1845273398229352448, NULL, -2138097083, 22, '{"createdAt":"2027-02-07T18:26:42.958352Z","externalId":null,"id":"wal_0skex621qg800hk3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Paused reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 160, 1845273398229352452, 1845273398229352448, 1841203609420883968, 1845273398229352449, NULL, 1845273398229352448, NULL, 1672594053, 25, '{"account":{"id":"acc_0skex621qg801hk3a4xn6ern8b"},"canTransferBalance":false,"createdAt":"2027-02-07T18:26:42.958352Z","currency":"USD","id":"par_0skex621qg8001k3a4xn6ern8b","name":"Paused reseller","wallet":{"id":"wal_0skex621qg800hk3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 183, 1845273398494836738, 1845273398494836737, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -491305614, 3, NULL, -5428750759321098258),
	(1841203608652895499, 184, 1845273398494836740, 1845273398494836739, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 939842441, 3, NULL, -5428750759321098258),
	(1841203608652895499, 185, 1845273398494836741, 1845273398494836736, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -1137486791, 35, '{"amount":"120.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.217614Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:43.217614Z","expiresAt":"2027-02-14T18:26:43.217614Z","id":"pay_0skex625p37001k3a4xn6ern8b","legs":[{"amount":"116.22","role":"MAIN","transfer":{"id":"tr_0skex625p3700hk3a4xn6ern8b"}},{"amount":"3.78","role":"SPLIT","transfer":{"id":"tr_0skex625p3701hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7313","status":"PENDING"}', -5428750759321098258),
	(1841203608652895499, 186, 1845273398523381761, 1845273398523381760, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, 2064532109, 22, '{"createdAt":"2027-02-07T18:26:43.245490Z","externalId":"charging-card-31","id":"wal_0skex6263ps001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Charging card 31","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 187, 1845273398539929601, 1845273398539929600, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, 943546820, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-07T18:26:43.261650Z","id":"acc_0skex626bk9001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 195, 1845273398687970305, 1845273398687970304, 1841203609420883968, 1845273398666959872, NULL, NULL, NULL, 504527673, 24, '{"asset":{"code":"POINTS"},"available":"0","balance":"0","createdAt":"2027-02-07T18:26:43.406221Z","id":"acc_0skex628j66g01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0","wallet":{"id":"wal_0skex62885kg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 126, 1844211714615469057, 1844211714615469056, 1841203609420883968, 1844211714601870336, NULL, NULL, NULL, 1912923892, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T18:26:42.554169Z","id":"acc_0sjztch324wg01k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjztch2vncg01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 127, 1844211714629160961, 1844211714629160960, 1841203609420883968, 1841203610117942272, 1844211714601870336, NULL, NULL, 1413378764, 1, NULL, 1058118449470538582),
	(1841203608652895499, 128, 1844211714646220801, 1844211714646220800, 1841203609420883968, 1844211714601870336, NULL, NULL, NULL, -659421679, 1, NULL, -4256064396252225474),
	(1841203608652895499, 129, 1844211714657693697, 1844211714657693696, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, 128294073, 13, '{"amount":"35.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjztch2vncg01k3a4xn6ern8b"},"createdAt":"2027-01-26T18:26:42.595404Z","description":"Buyer refunded","expiresAt":"2027-03-12T18:26:42.595404Z","failureReason":null,"id":"trr_0sjztch3p96001k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0sjztch3p96001k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"20.00","status":"PENDING","transfer":{"id":"tr_0sjztch38nt001k3a4xn6ern8b"}}', -5730794277896854723),
	(1841203608652895499, 130, 1844211714657693698, 1844211714657693696, 1841203609420883968, 1844211714601870336, NULL, NULL, NULL, 1846039989, 17, '{"account":{"id":"acc_0sjztch324wg01k3a4xn6ern8b"},"amount":"35.00","asset":{"code":"USD"},"id":"re_0sjztch3p96001k3a4xn6ern8b","reversal":{"id":"trr_0sjztch3p96001k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0sjztch2vncg01k3a4xn6ern8b"}}', -5730794277896854723),
	(1841203608652895499, 131, 1844211714679917569, 1844211714679917568, 1841203609420883968, 1844211714679917568, NULL, NULL, NULL, -165545630, 22, '{"createdAt":"2027-01-26T18:26:42.617107Z","externalId":"print-shop","id":"wal_0sjztch40w9g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Print shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 132, 1844211714695231489, 1844211714695231488, 1841203609420883968, 1844211714679917568, NULL, NULL, NULL, -1569712141, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T18:26:42.632062Z","id":"acc_0sjztch485z001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjztch40w9g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 133, 1844211714710760449, 1844211714710760448, 1841203609420883968, 1841203610117942272, 1844211714679917568, NULL, NULL, 2074816248, 1, NULL, 4764132723577500668),
	(1841203608652895499, 134, 1844211714721664001, 1844211714721664000, 1841203609420883968, 1844211714679917568, NULL, NULL, NULL, -788985795, 1, NULL, -4943326937463400025),
	(1841203608652895499, 135, 1844211714737411073, 1844211714737411072, 1841203609420883968, 1841203610117942272, NULL, NULL, NULL, -98646350, 13, '{"amount":"150.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjztch40w9g01k3a4xn6ern8b"},"createdAt":"2027-01-26T18:26:42.673253Z","description":"Buyer refunded","expiresAt":"2027-03-12T18:26:42.673253Z","failureReason":null,"id":"trr_0sjztch4w9jg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0sjztch4w9jg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0sjztch4fjxg01k3a4xn6ern8b"}}', -8252555134301529305),
	(1841203608652895499, 136, 1844211714737411074, 1844211714737411072, 1841203609420883968, 1844211714679917568, NULL, NULL, NULL, -1525558405, 17, '{"account":{"id":"acc_0sjztch485z001k3a4xn6ern8b"},"amount":"150.00","asset":{"code":"USD"},"id":"re_0sjztch4w9jg01k3a4xn6ern8b","reversal":{"id":"trr_0sjztch4w9jg01k3a4xn6ern8b"},"status":"PENDING","wallet":{"id":"wal_0sjztch40w9g01k3a4xn6ern8b"}}', -8252555134301529305),
	(1841203608652895499, 137, 1845273397957841920, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, 1067577064, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T18:26:42.693205Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841203608652895499, 138, 1845273397972573185, 1845273397972573184, 1841203609420883968, 1845273397972573184, NULL, NULL, NULL, -1725588306, 22, '{"createdAt":"2027-02-07T18:26:42.707591Z","externalId":"coffee-shop","id":"wal_0skex61xx23g01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Coffee shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 139, 1845273397980409856, 1841203610968017920, NULL, 1841203610117942272, NULL, NULL, NULL, -1665092533, 14, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.335955Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.335955Z","failureReason":null,"id":"trr_0shn2evnqa9g01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evnqa9g01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shn2evn3ka001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 140, 1845273397980409857, 1841203610968017920, NULL, 1841203610117942272, NULL, NULL, NULL, -1353397532, 15, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"},"createdAt":"2026-12-23T18:26:41.335955Z","description":"Buyer refunded","expiresAt":"2027-02-06T18:26:41.335955Z","failureReason":"INSUFFICIENT_BALANCE","id":"trr_0shn2evnqa9g01k3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shn2evnqa9g01k3a4xn6ern8b"},"resolvedAt":"2027-02-07T18:26:42.715244Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn2evn3ka001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 141, 1845273397980409858, 1841203610968017920, NULL, 1841203610898049024, NULL, NULL, NULL, 277355299, 19, '{"account":{"id":"acc_0shn2evmwrc001k3a4xn6ern8b"},"amount":"310.00","asset":{"code":"USD"},"id":"re_0shn2evnqa9g01k3a4xn6ern8b","reversal":{"id":"trr_0shn2evnqa9g01k3a4xn6ern8b"},"status":"FAILED","wallet":{"id":"wal_0shn2evmnyn001k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 142, 1845273397980409859, 1841734453294523392, NULL, 1841203610117942272, NULL, NULL, NULL, 1185730954, 14, '{"amount":"1200.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwkvmbjz2001k3a4xn6ern8b"},"createdAt":"2026-12-29T18:26:42.045433Z","description":"Buyer refunded","expiresAt":"2027-02-12T18:26:42.045433Z","failureReason":null,"id":"trr_0shwkvmcsqwg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shwkvmcsqwg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shwkvmc674g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 143, 1845273397980409860, 1841734453402395648, NULL, 1841203610117942272, NULL, NULL, NULL, -1104321441, 14, '{"amount":"89.90","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwkvmdf56g01k3a4xn6ern8b"},"createdAt":"2026-12-29T18:26:42.150777Z","description":"Buyer refunded","expiresAt":"2027-02-12T18:26:42.150777Z","failureReason":null,"id":"trr_0shwkvmed5wg01k3a4xn6ern8b","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn2ev91z5g01k3a4xn6ern8b"},"refund":{"id":"re_0shwkvmed5wg01k3a4xn6ern8b"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shwkvmdxg0g01k3a4xn6ern8b"}}', NULL),
	(1841203608652895499, 161, 1845273398249794562, 1845273398249794561, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 1917944288, 1, NULL, 5729620474938907193),
	(1841203608652895499, 162, 1845273398249794563, 1845273398249794561, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1448490060, 43, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"17.44","asset":{"code":"USD"},"id":"hb_0skex622185g0hk3a4xn6ern8b","releasedAmount":null,"releasesAt":"2027-03-09T18:26:42.978315Z","remainingAmount":"17.44","source":{"id":"tr_0skex622185g0hk3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', 5729620474938907193),
	(1841203608652895499, 163, 1845273398249794565, 1845273398249794564, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 1966359460, 1, NULL, 5729620474938907193),
	(1841203608652895499, 196, 1845273398709234690, 1845273398709234688, 1841203609420883968, NULL, 1845273398666959872, NULL, NULL, 2034391207, 1, NULL, 7469036641913771719),
	(1841203608652895499, 164, 1845273398249794566, 1845273398249794560, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 1399916441, 35, '{"amount":"180.00","amountPosted":"180.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:42.978315Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:42.978315Z","expiresAt":null,"id":"pay_0skex622185g01k3a4xn6ern8b","legs":[{"amount":"174.48","role":"MAIN","transfer":{"id":"tr_0skex622185g0hk3a4xn6ern8b"}},{"amount":"5.52","role":"SPLIT","transfer":{"id":"tr_0skex622185g21k3a4xn6ern8b"}}],"metadata":{},"reference":"order-7310","status":"POSTED"}', 5729620474938907193),
	(1841203608652895499, 165, 1845273398282347523, 1845273398282347521, 1841203609420883968, NULL, NULL, NULL, NULL, 1106892434, 12, '{"amount":"1.38","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skex622grwg11k3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evhttz001k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:43.010105Z","description":null,"expiresAt":null,"failureReason":null,"id":"trr_0skex622grwg0hk3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":null,"refund":{"id":"re_0skex622grwg0hk3a4xn6ern8b"},"resolvedAt":"2027-02-07T18:26:43.010105Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skex622185g21k3a4xn6ern8b"}}', -1028007828599955491),
	(1841203608652895499, 166, 1845273398282347524, 1845273398282347521, 1841203609420883968, 1841203610706966528, NULL, NULL, NULL, 2143831736, 17, '{"account":{"id":"acc_0shn2evjb7e001k3a4xn6ern8b"},"amount":"1.38","asset":{"code":"USD"},"id":"re_0skex622grwg0hk3a4xn6ern8b","reversal":{"id":"trr_0skex622grwg0hk3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evhttz001k3a4xn6ern8b"}}', -1028007828599955491),
	(1841203608652895499, 167, 1845273398282347527, 1845273398282347525, 1841203609420883968, NULL, NULL, NULL, NULL, -254014048, 12, '{"amount":"43.62","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skex622grwg31k3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:43.010105Z","description":null,"expiresAt":null,"failureReason":null,"id":"trr_0skex622grwg2hk3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":null,"refund":{"id":"re_0skex622grwg2hk3a4xn6ern8b"},"resolvedAt":"2027-02-07T18:26:43.010105Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skex622185g0hk3a4xn6ern8b"}}', -1028007828599955491),
	(1841203608652895499, 168, 1845273398282347528, 1845273398282347525, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -207140744, 17, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"43.62","asset":{"code":"USD"},"id":"re_0skex622grwg2hk3a4xn6ern8b","reversal":{"id":"trr_0skex622grwg2hk3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', -1028007828599955491),
	(1841203608652895499, 169, 1845273398282347529, 1845273398249794560, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 1794120347, 39, '{"amount":"180.00","amountPosted":"180.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:42.978315Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:42.978315Z","expiresAt":null,"id":"pay_0skex622185g01k3a4xn6ern8b","legs":[{"amount":"174.48","role":"MAIN","transfer":{"id":"tr_0skex622185g0hk3a4xn6ern8b"}},{"amount":"5.52","role":"SPLIT","transfer":{"id":"tr_0skex622185g21k3a4xn6ern8b"}}],"metadata":{},"reference":"order-7310","reversals":[{"id":"trr_0skex622grwg2hk3a4xn6ern8b"},{"id":"trr_0skex622grwg0hk3a4xn6ern8b"}],"status":"POSTED"}', -1028007828599955491),
	(1841203608652895499, 170, 1845273398388750338, 1845273398388750337, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -1377823865, 3, NULL, 8572978577499790310),
	(1841203608652895499, 171, 1845273398388750340, 1845273398388750339, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 249544994, 3, NULL, 8572978577499790310),
	(1841203608652895499, 172, 1845273398388750341, 1845273398388750336, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 568739996, 35, '{"amount":"64.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.114014Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:43.114014Z","expiresAt":"2027-02-07T19:26:43.114014Z","id":"pay_0skex6243gf001k3a4xn6ern8b","legs":[{"amount":"61.84","role":"MAIN","transfer":{"id":"tr_0skex6243gf00hk3a4xn6ern8b"}},{"amount":"2.16","role":"SPLIT","transfer":{"id":"tr_0skex6243gf01hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7311","status":"PENDING"}', 8572978577499790310),
	(1841203608652895499, 173, 1845273398416747521, 1845273398388750337, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 1373764733, 4, NULL, -8003245207083081380),
	(1841203608652895499, 174, 1845273398416747522, 1845273398416747520, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, 630118760, 43, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"6.18","asset":{"code":"USD"},"id":"hb_0skex624gvng01k3a4xn6ern8b","releasedAmount":null,"releasesAt":"2027-03-09T18:26:43.141355Z","remainingAmount":"6.18","source":{"id":"tr_0skex624gvng01k3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', -8003245207083081380),
	(1841203608652895499, 175, 1845273398416747524, 1845273398388750339, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 1906557594, 4, NULL, -8003245207083081380),
	(1841203608652895499, 176, 1845273398416747525, 1845273398388750336, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -844171062, 36, '{"amount":"64.00","amountPosted":"64.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.114014Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:43.114014Z","expiresAt":"2027-02-07T19:26:43.114014Z","id":"pay_0skex6243gf001k3a4xn6ern8b","legs":[{"amount":"61.84","role":"MAIN","transfer":{"id":"tr_0skex6243gf00hk3a4xn6ern8b"}},{"amount":"2.16","role":"SPLIT","transfer":{"id":"tr_0skex6243gf01hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7311","status":"POSTED"}', -8003245207083081380),
	(1841203608652895499, 177, 1845273398446578690, 1845273398446578689, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -996954186, 3, NULL, -5685460694411068921),
	(1841203608652895499, 178, 1845273398446578692, 1845273398446578691, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 2089150126, 3, NULL, -5685460694411068921),
	(1841203608652895499, 179, 1845273398446578693, 1845273398446578688, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 1154883447, 35, '{"amount":"19.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.170487Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:43.170487Z","expiresAt":"2027-02-07T19:26:43.170487Z","id":"pay_0skex624z2vg01k3a4xn6ern8b","legs":[{"amount":"18.15","role":"MAIN","transfer":{"id":"tr_0skex624z2vg0hk3a4xn6ern8b"}},{"amount":"0.85","role":"SPLIT","transfer":{"id":"tr_0skex624z2vg1hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7312","status":"PENDING"}', -5685460694411068921),
	(1841203608652895499, 180, 1845273398468875265, 1845273398446578689, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, 119120708, 5, NULL, -2829524430117005411),
	(1841203608652895499, 181, 1845273398468875267, 1845273398446578691, 1841203609420883968, NULL, 1841203610706966528, NULL, NULL, 596549377, 5, NULL, -2829524430117005411),
	(1841203608652895499, 182, 1845273398468875268, 1845273398446578688, 1841203609420883968, NULL, 1841203610765730816, NULL, NULL, -878949743, 37, '{"amount":"19.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.170487Z","description":"Card payment","effectiveAt":"2027-02-07T18:26:43.170487Z","expiresAt":"2027-02-07T19:26:43.170487Z","id":"pay_0skex624z2vg01k3a4xn6ern8b","legs":[{"amount":"18.15","role":"MAIN","transfer":{"id":"tr_0skex624z2vg0hk3a4xn6ern8b"}},{"amount":"0.85","role":"SPLIT","transfer":{"id":"tr_0skex624z2vg1hk3a4xn6ern8b"}}],"metadata":{},"reference":"order-7312","status":"VOIDED"}', -2829524430117005411),
	(1841203608652895499, 188, 1845273398554245121, 1845273398554245120, 1841203609420883968, NULL, 1845273398523381760, NULL, NULL, -563961212, 1, NULL, 1750753648187411289),
	(1841203608652895499, 189, 1845273398566838272, 1845273398539929600, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, -228338020, 45, '{"asset":{"code":"USD"},"available":"80.00","balance":"80.00","createdAt":"2027-02-07T18:26:43.261650Z","heldBack":"0.00","holdbackPlan":null,"id":"acc_0skex626bk9001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":"25.00","metadata":{},"name":null,"overdraft":"0.00","spendingLimits":[{"amount":"75.00","period":"DAY","spent":"0.00"},{"amount":"600.00","period":"MONTH","spent":"0.00"}],"wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"}}', -6663665556655072639),
	(1841203608652895499, 190, 1845273398597266433, 1845273398597266432, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, 1436683965, 7, '{"id":"rsv_0skex6276y5g01k3a4xn6ern8b","wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"40.00","committedAmount":null,"releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex6276y5g01k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-12T18:26:43.314099Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.317643Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -6035658710302738757),
	(1841203608652895499, 191, 1845273398615837698, 1845273398597266432, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, 1126840571, 40, '{"id":"rsv_0skex6276y5g01k3a4xn6ern8b","wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"40.00","committedAmount":"12.40","heldAmount":"27.60","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex627fshg0hk3a4xn6ern8b"},"debit":{"id":"tr_0skex627fshg01k3a4xn6ern8b"},"expiresAt":"2027-02-12T18:26:43.314099Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.317643Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 1258944851041926642),
	(1841203608652895499, 192, 1845273398647618562, 1845273398597266432, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, -1535790869, 41, '{"id":"rsv_0skex6276y5g01k3a4xn6ern8b","wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"60.00","committedAmount":"12.40","heldAmount":"47.60","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex627yyfg0hk3a4xn6ern8b"},"debit":{"id":"tr_0skex627fshg01k3a4xn6ern8b"},"expiresAt":"2027-02-12T18:26:43.314099Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.317643Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -2124436034021922045),
	(1841203608652895499, 193, 1845273398647618563, 1845273398539929600, 1841203609420883968, 1845273398523381760, NULL, NULL, NULL, 921376616, 46, '{"asset":{"code":"USD"},"available":"20.00","balance":"67.60","createdAt":"2027-02-07T18:26:43.261650Z","heldBack":"0.00","holdbackPlan":null,"id":"acc_0skex626bk9001k3a4xn6ern8b","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":"25.00","metadata":{},"name":null,"overdraft":"0.00","spendingLimits":[{"amount":"75.00","period":"DAY","spent":"60.00"},{"amount":"600.00","period":"MONTH","spent":"60.00"}],"wallet":{"id":"wal_0skex6263ps001k3a4xn6ern8b"}}', -2124436034021922045),
	(1841203608652895499, 194, 1845273398666959873, 1845273398666959872, 1841203609420883968, 1845273398666959872, NULL, NULL, NULL, -1781965497, 22, '{"createdAt":"2027-02-07T18:26:43.385703Z","externalId":"loyalty-member-2077","id":"wal_0skex62885kg01k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Loyalty member 2077","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 201, 1845273398870549504, 1845273398843607040, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 354814821, 8, '{"id":"rsv_0skex62awd1001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"120","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"120","lot":{"id":"lot_0shn2evcmzag0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0skex62awd1001k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-11T18:26:43.578881Z","previousExpiresAt":"2027-02-10T18:26:43.553754Z","reference":"order-2214","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.558210Z","committedAt":null,"releasedAt":null,"extendedAt":"2027-02-07T18:26:43.584521Z"}', 910150052723741102),
	(1841203608652895499, 202, 1845273398886081537, 1845273398886081536, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, -1508074958, 3, NULL, 8292590089179563352),
	(1841203608652895499, 203, 1845273398906408961, 1845273398906408960, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, -1796096012, 3, NULL, 2070515704862888715),
	(1841203608652895499, 208, 1845273398999483393, 1845273398999483392, 1841203609420883968, NULL, NULL, NULL, NULL, 39444946, 31, '{"createdAt":"2027-02-07T18:26:43.710433Z","disabledReason":null,"enabled":true,"id":"whe_0skex62d6qgg01k3a4xn6ern8b","types":["transfer.reversal.failed"],"walletId":null}', NULL),
	(1841203608652895499, 209, 1845273399034857472, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, -1105508237, 27, '{"closedBefore":null,"defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T18:26:43.744978Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true,"timeZone":"Europe/Zurich"}', NULL),
	(1841203608652895499, 212, 1845273399144747009, 1845273399144747008, 1841203609420883968, 1845273399070705664, 1841203610501415936, NULL, NULL, -335531219, 1, NULL, 9162808051373518836),
	(1841203608652895499, 213, 1845273399220040705, 1845273399220040704, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, 775971494, 1, NULL, 1504899913394987183),
	(1841203608652895499, 214, 1845273399247805441, 1845273399247805440, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, -103440996, 1, NULL, -1776404621291502028),
	(1841203608652895499, 244, 1845273399510654977, 1845273399510654976, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, -858340662, 7, '{"id":"rsv_0skex62mtfc001k3a4xn6ern8b","wallet":{"id":"wal_0skex62e8p9001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"30.00","committedAmount":null,"releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex62mtfc001k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-07T18:41:44.209624Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:44.209624Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -3853982555426928958),
	(1841203608652895499, 245, 1845273399541729282, 1845273399510654976, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, 1282713972, 40, '{"id":"rsv_0skex62mtfc001k3a4xn6ern8b","wallet":{"id":"wal_0skex62e8p9001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"30.00","committedAmount":"4.00","heldAmount":"26.00","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex62n99h00hk3a4xn6ern8b"},"debit":{"id":"tr_0skex62n99h001k3a4xn6ern8b"},"expiresAt":"2027-02-07T18:41:44.209624Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:44.209624Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 1811050217617520185),
	(1841203608652895499, 247, 1845273399646858240, 1845273398709234689, 1841203609420883968, 1845273398666959872, NULL, NULL, NULL, -701245825, 42, '{"account":{"id":"acc_0skex628j66g01k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:43.426987Z","expiredAmount":"0","expiresAt":"2099-01-01T00:00:00Z","heldAmount":"0","id":"lot_0skex628wang0hk3a4xn6ern8b","initialAmount":"150","remainingAmount":"150","source":{"id":"tr_0skex628wang01k3a4xn6ern8b"},"status":"ACTIVE"}', 483144952692843211),
	(1841203608652895499, 248, 1845273399669706752, 1841203608652895499, 1841203609420883968, NULL, NULL, NULL, NULL, 992490616, 27, '{"closedBefore":"2025-03-01T00:00:00Z","defaultReservationSeconds":900,"id":"ten_0shn2etk7cam5hk3a4xn6ern8b","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T18:26:44.364948Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true,"timeZone":"Europe/Zurich"}', NULL),
	(1841203608652895499, 197, 1845273398753628160, 1845273398709234689, 1841203609420883968, 1845273398666959872, NULL, NULL, NULL, -903726979, 42, '{"account":{"id":"acc_0skex628j66g01k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:43.426987Z","expiredAmount":"0","expiresAt":"2027-05-08T18:26:43.460222Z","heldAmount":"0","id":"lot_0skex628wang0hk3a4xn6ern8b","initialAmount":"150","remainingAmount":"150","source":{"id":"tr_0skex628wang01k3a4xn6ern8b"},"status":"ACTIVE"}', 359825806100610171),
	(1841203608652895499, 198, 1845273398780391425, 1845273398780391424, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, 1929962651, 7, '{"id":"rsv_0skex629y8e001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"450","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"450","lot":{"id":"lot_0shn2evcmzag0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0skex629y8e001k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-08T18:26:43.491961Z","previousExpiresAt":null,"reference":"order-2210","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.496476Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 7894998718574864375),
	(1841203608652895499, 199, 1845273398819638272, 1845273398780391424, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, -887222896, 8, '{"id":"rsv_0skex629y8e001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"450","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"450","lot":{"id":"lot_0shn2evcmzag0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0skex629y8e001k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-09T18:26:43.523746Z","previousExpiresAt":"2027-02-08T18:26:43.491961Z","reference":"order-2210","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.496476Z","committedAt":null,"releasedAt":null,"extendedAt":"2027-02-07T18:26:43.534803Z"}', 1569969351827117888),
	(1841203608652895499, 200, 1845273398843607041, 1845273398843607040, 1841203609420883968, 1841203610218873856, NULL, NULL, NULL, -445439080, 7, '{"id":"rsv_0skex62awd1001k3a4xn6ern8b","wallet":{"id":"wal_0shn2evaj38g01k3a4xn6ern8b"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"120","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"120","lot":{"id":"lot_0shn2evcmzag0hk3a4xn6ern8b"}}],"hold":{"id":"tr_0skex62awd1001k3a4xn6ern8b"},"debit":null,"expiresAt":"2027-02-10T18:26:43.553754Z","previousExpiresAt":null,"reference":"order-2214","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:43.558210Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -282884746869795792),
	(1841203608652895499, 204, 1845273398922075137, 1845273398922075136, 1841203609420883968, 1841203610501415936, 1841203610117942272, NULL, NULL, -1359798690, 3, NULL, 3429184330620991836),
	(1841203608652895499, 205, 1845273398937293825, 1845273398937293824, 1841203609420883968, NULL, NULL, NULL, NULL, 182060246, 29, '{"createdAt":"2027-02-07T18:26:43.649701Z","id":"key_0skex62c92jg01k3a4xn6ern8b","name":"Old checkout service","partner":null,"revokedAt":null,"role":"OPERATOR"}', 5302657006642490312),
	(1841203608652895499, 206, 1845273398959214592, 1845273398937293824, 1841203609420883968, NULL, NULL, NULL, NULL, 1505549759, 30, '{"createdAt":"2027-02-07T18:26:43.649701Z","id":"key_0skex62c92jg01k3a4xn6ern8b","name":"Old checkout service","partner":null,"revokedAt":"2027-02-07T18:26:43.671108Z","role":"OPERATOR"}', 5302657006642490312),
	(1841203608652895499, 207, 1845273398973350913, 1845273398973350912, 1841203609420883968, NULL, NULL, NULL, NULL, -262255727, 29, '{"createdAt":"2027-02-07T18:26:43.684913Z","id":"key_0skex62ct8rg01k3a4xn6ern8b","name":"Finance dashboard","partner":null,"revokedAt":null,"role":"READ_ONLY"}', 3265308678669978941),
	(1841203608652895499, 210, 1845273399070705665, 1845273399070705664, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, 433434425, 22, '{"createdAt":"2027-02-07T18:26:43.779986Z","externalId":"market","id":"wal_0skex62e8p9001k3a4xn6ern8b","lossLiability":"OPERATOR","metadata":{},"name":"Café Zürich","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841203608652895499, 211, 1845273399098656770, 1845273399098656769, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, 1413960981, 1, NULL, 8541620767088943759),
	(1841203608652895499, 215, 1845273399270657025, 1845273399270657024, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, 267043407, 1, NULL, -5481644729393807920),
	(1841203608652895499, 216, 1845273399289222146, 1845273399289222145, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -1099479941, 1, NULL, 968410529453155109),
	(1841203608652895499, 217, 1845273399289222147, 1845273399289222145, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1898941102, 43, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"9.68","asset":{"code":"USD"},"id":"hb_0skex62hgwjg0hk3a4xn6ern8b","releasedAmount":null,"releasesAt":"2027-03-09T18:26:43.993381Z","remainingAmount":"9.68","source":{"id":"tr_0skex62hgwjg0hk3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', 968410529453155109),
	(1841203608652895499, 218, 1845273399289222149, 1845273399289222148, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, -1168530657, 1, NULL, 968410529453155109),
	(1841203608652895499, 219, 1845273399289222151, 1845273399289222150, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, -1188229465, 1, NULL, 968410529453155109),
	(1841203608652895499, 220, 1845273399289222152, 1845273399289222144, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, 194129031, 35, '{"amount":"100.00","amountPosted":"100.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.993381Z","description":null,"effectiveAt":"2025-02-13T10:00:00Z","expiresAt":null,"id":"pay_0skex62hgwjg01k3a4xn6ern8b","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skex62hgwjg0hk3a4xn6ern8b"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skex62hgwjg21k3a4xn6ern8b"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skex62hgwjg31k3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"POSTED"}', 968410529453155109),
	(1841203608652895499, 221, 1845273399321457666, 1845273399321457665, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -880829428, 3, NULL, 4828444630664903943),
	(1841203608652895499, 222, 1845273399321457668, 1845273399321457667, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, 1946014259, 3, NULL, 4828444630664903943),
	(1841203608652895499, 223, 1845273399321457670, 1845273399321457669, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, 2073131096, 3, NULL, 4828444630664903943),
	(1841203608652895499, 224, 1845273399321457671, 1845273399321457664, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -1395295782, 35, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:44.024861Z","description":null,"effectiveAt":"2027-02-07T18:26:44.024861Z","expiresAt":"2027-02-07T18:27:44.024861Z","id":"pay_0skex62j08eg01k3a4xn6ern8b","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skex62j08eg0hk3a4xn6ern8b"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skex62j08eg1hk3a4xn6ern8b"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skex62j08eg2hk3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"PENDING"}', 4828444630664903943),
	(1841203608652895499, 225, 1845273399342831617, 1845273399321457665, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, 616703085, 4, NULL, 4257587692820140002),
	(1841203608652895499, 226, 1845273399342831618, 1845273399342831616, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1502896211, 43, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"3.87","asset":{"code":"USD"},"id":"hb_0skex62jaek001k3a4xn6ern8b","releasedAmount":null,"releasesAt":"2027-03-09T18:26:44.045734Z","remainingAmount":"3.87","source":{"id":"tr_0skex62jaek001k3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', 4257587692820140002),
	(1841203608652895499, 227, 1845273399342831620, 1845273399321457667, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, 2040870990, 4, NULL, 4257587692820140002),
	(1841203608652895499, 228, 1845273399342831622, 1845273399321457669, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, 1190051211, 4, NULL, 4257587692820140002),
	(1841203608652895499, 229, 1845273399342831623, 1845273399321457664, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, 1144623015, 36, '{"amount":"100.00","amountPosted":"40.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:44.024861Z","description":null,"effectiveAt":"2027-02-07T18:26:44.024861Z","expiresAt":"2027-02-07T18:27:44.024861Z","id":"pay_0skex62j08eg01k3a4xn6ern8b","legs":[{"amount":"38.72","role":"MAIN","transfer":{"id":"tr_0skex62j08eg0hk3a4xn6ern8b"}},{"amount":"1.28","role":"SPLIT","transfer":{"id":"tr_0skex62j08eg1hk3a4xn6ern8b"}},{"amount":"0.40","role":"ONWARD","transfer":{"id":"tr_0skex62j08eg2hk3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"POSTED"}', 4257587692820140002),
	(1841203608652895499, 230, 1845273399358748674, 1845273399358748673, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -372656426, 3, NULL, 5966780985272653277),
	(1841203608652895499, 231, 1845273399358748676, 1845273399358748675, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, 1673913414, 3, NULL, 5966780985272653277),
	(1841203608652895499, 232, 1845273399358748678, 1845273399358748677, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, 981993291, 3, NULL, 5966780985272653277),
	(1841203608652895499, 233, 1845273399358748679, 1845273399358748672, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, 813916181, 35, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:44.061278Z","description":null,"effectiveAt":"2027-02-07T18:26:44.061278Z","expiresAt":null,"id":"pay_0skex62jj1f001k3a4xn6ern8b","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skex62jj1f00hk3a4xn6ern8b"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skex62jj1f01hk3a4xn6ern8b"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skex62jj1f02hk3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"PENDING"}', 5966780985272653277),
	(1841203608652895499, 234, 1845273399384656897, 1845273399358748673, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -789439330, 5, NULL, 186348181661670331),
	(1841203608652895499, 235, 1845273399384656899, 1845273399358748675, 1841203609420883968, 1845273399070705664, 1841203610706966528, NULL, NULL, 836589872, 5, NULL, 186348181661670331),
	(1841203608652895499, 236, 1845273399384656901, 1845273399358748677, 1841203609420883968, NULL, 1845273399070705664, NULL, NULL, -1653080074, 5, NULL, 186348181661670331),
	(1841203608652895499, 237, 1845273399384656902, 1845273399358748672, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, -1457412778, 37, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:44.061278Z","description":null,"effectiveAt":"2027-02-07T18:26:44.061278Z","expiresAt":null,"id":"pay_0skex62jj1f001k3a4xn6ern8b","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skex62jj1f00hk3a4xn6ern8b"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skex62jj1f01hk3a4xn6ern8b"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skex62jj1f02hk3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"VOIDED"}', 186348181661670331),
	(1841203608652895499, 238, 1845273399408955395, 1845273399408955393, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, 1770686198, 12, '{"amount":"0.16","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skex62k9zj011k3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evhttz001k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:44.110308Z","description":"Refund","expiresAt":null,"failureReason":null,"id":"trr_0skex62k9zj00hk3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0skex62e8p9001k3a4xn6ern8b"},"refund":{"id":"re_0skex62k9zj00hk3a4xn6ern8b"},"resolvedAt":"2027-02-07T18:26:44.110308Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skex62hgwjg21k3a4xn6ern8b"}}', -8610953221687647597),
	(1841203608652895499, 239, 1845273399408955396, 1845273399408955393, 1841203609420883968, 1841203610706966528, NULL, NULL, NULL, 479903182, 17, '{"account":{"id":"acc_0shn2evjb7e001k3a4xn6ern8b"},"amount":"0.16","asset":{"code":"USD"},"id":"re_0skex62k9zj00hk3a4xn6ern8b","reversal":{"id":"trr_0skex62k9zj00hk3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evhttz001k3a4xn6ern8b"}}', -8610953221687647597),
	(1841203608652895499, 240, 1845273399408955399, 1845273399408955397, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, -659642984, 12, '{"amount":"4.84","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skex62k9zj031k3a4xn6ern8b"},"connectedWallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"},"createdAt":"2027-02-07T18:26:44.110308Z","description":"Refund","expiresAt":null,"failureReason":null,"id":"trr_0skex62k9zj02hk3a4xn6ern8b","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0skex62e8p9001k3a4xn6ern8b"},"refund":{"id":"re_0skex62k9zj02hk3a4xn6ern8b"},"resolvedAt":"2027-02-07T18:26:44.110308Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skex62hgwjg0hk3a4xn6ern8b"}}', -8610953221687647597),
	(1841203608652895499, 241, 1845273399408955400, 1845273399408955397, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, 1994946086, 17, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"4.84","asset":{"code":"USD"},"id":"re_0skex62k9zj02hk3a4xn6ern8b","reversal":{"id":"trr_0skex62k9zj02hk3a4xn6ern8b"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', -8610953221687647597),
	(1841203608652895499, 242, 1845273399408955401, 1845273399289222144, 1841203609420883968, 1845273399070705664, 1841203610765730816, NULL, NULL, 912763803, 39, '{"amount":"100.00","amountPosted":"100.00","asset":{"code":"USD"},"createdAt":"2027-02-07T18:26:43.993381Z","description":null,"effectiveAt":"2025-02-13T10:00:00Z","expiresAt":null,"id":"pay_0skex62hgwjg01k3a4xn6ern8b","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skex62hgwjg0hk3a4xn6ern8b"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skex62hgwjg21k3a4xn6ern8b"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skex62hgwjg31k3a4xn6ern8b"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","reversals":[{"id":"trr_0skex62k9zj02hk3a4xn6ern8b"},{"id":"trr_0skex62k9zj00hk3a4xn6ern8b"}],"status":"POSTED"}', -8610953221687647597),
	(1841203608652895499, 243, 1845273399481646080, 1845273398416747520, 1841203609420883968, 1841203610765730816, NULL, NULL, NULL, -1228099083, 44, '{"account":{"id":"acc_0shn2evk023001k3a4xn6ern8b"},"amount":"6.18","asset":{"code":"USD"},"id":"hb_0skex624gvng01k3a4xn6ern8b","releasedAmount":"6.18","releasesAt":"2027-03-09T18:26:43.141355Z","remainingAmount":"0.00","source":{"id":"tr_0skex624gvng01k3a4xn6ern8b"},"wallet":{"id":"wal_0shn2evjpvmg01k3a4xn6ern8b"}}', -4283208671161052810),
	(1841203608652895499, 246, 1845273399566597122, 1845273399510654976, 1841203609420883968, 1845273399070705664, NULL, NULL, NULL, -679075137, 41, '{"id":"rsv_0skex62mtfc001k3a4xn6ern8b","wallet":{"id":"wal_0skex62e8p9001k3a4xn6ern8b"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"50.00","committedAmount":"4.00","heldAmount":"46.00","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skex62nn4zg0hk3a4xn6ern8b"},"debit":{"id":"tr_0skex62n99h001k3a4xn6ern8b"},"expiresAt":"2027-02-07T18:41:44.209624Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T18:26:44.209624Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 1128538850456081949);
INSERT INTO earmark.heads VALUES
	(1841203608652895499, -8508002765619100507, 1845273399669706752, 248, 3974400000000, '\x3b2834786458c1ad1d33d0fce359e405511606816b84c81451da0b42e29d78ff', '\x89ed808fdf3b84a593520000c21c7002492c6cba9352000b00018baab1e7d49dd1c6192329c76bc18fdef993520016080181d8aa9c92cceecd198a0180e8989292cceecd19733942d73ce7ca64935200380502819083f0d99dd1c619ffffffe5b9ae9d07070280c0bd9a95cceecd1981d0e80e8601809083d693cceecd198701819083f0d99dd1c619bfdb0aa8fc8d03da935200340502819083f0d99dd1c619ffffffe5b9ae9d07070180c0bd9a95cceecd198601809083d693cceecd198701819083f0d99dd1c619d69471b9a7c33d43935200290502819083f0d99dd1c619ffffffe5b9ae9d078601809083d693cceecd198701819083f0d99dd1c619ca7dcfd4484d5b0f93520016050180b088e0dc9dd1c619110180d8ee9091cceecd19', 4);
INSERT INTO earmark.holdbacks VALUES
	(1841203608652895499, 1841203610828425217, 1841203610785028096, NULL, '2027-01-22 18:26:41.199634+00', 1, false, 23.27, 0.00),
	(1841203608652895499, 1845273398249794561, 1841203610785028096, NULL, '2027-03-09 18:26:42.978315+00', 1, false, 17.44, 0.00),
	(1841203608652895499, 1845273399342831616, 1841203610785028096, NULL, '2027-03-09 18:26:44.045734+00', 1, true, 3.87, 3.87),
	(1841203608652895499, 1845273399289222145, 1841203610785028096, NULL, '2027-03-09 18:26:43.993381+00', 1, true, 9.68, 4.84),
	(1841203608652895499, 1845273398416747520, 1841203610785028096, NULL, '2027-03-09 18:26:43.141355+00', 1, false, 6.18, 0.00);
INSERT INTO earmark.holds VALUES
	(1841203608652895499, 1841203610371229696, 1841203610234253312, 1841203610088055809, 1841203610414211072, 1841203610218873856, NULL, '2026-12-23 18:41:40.753154+00', NULL, NULL, 2, 2, 400, 350, 'order-1801', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610435380224, 1841203610234253312, 1841203610088055809, 1841203610466440192, 1841203610218873856, NULL, '2026-12-23 18:41:40.815801+00', NULL, NULL, 2, 3, 90, NULL, 'order-1822', 'Cart abandoned', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610547838976, 1841203610514496512, 1841203610159150080, 1841203610577122304, NULL, NULL, '2026-12-23 18:56:40.925624+00', NULL, NULL, 1, 2, 30.00, 23.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610612518912, 1841203610514496512, 1841203610159150080, 1841203610647658496, NULL, NULL, '2026-12-23 18:56:40.988788+00', NULL, NULL, 1, 3, 45.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610484589568, 1841203610234253312, 1841203610088055809, 1841734453175815168, 1841203610218873856, NULL, '2026-12-23 18:41:40.863857+00', NULL, NULL, 2, 4, 60, NULL, 'order-1840', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610676915200, 1841203610514496512, 1841203610159150080, 1841734453175815170, NULL, NULL, '2026-12-23 18:56:41.051675+00', NULL, NULL, 1, 4, 12.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610871212033, 1841203610013190144, 1841203610785028096, 1841734453175815172, NULL, NULL, '2026-12-23 19:26:41.241418+00', NULL, NULL, 1, 4, 53.11, NULL, NULL, NULL, NULL, NULL, NULL, 1841203610871212032, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610871212035, 1841203610013190144, 1841203610741338112, 1841734453175815174, NULL, NULL, '2026-12-23 19:26:41.241418+00', NULL, NULL, 1, 4, 1.89, NULL, NULL, NULL, NULL, NULL, NULL, 1841203610871212032, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398388750337, 1841203610013190144, 1841203610785028096, 1845273398416747520, NULL, NULL, '2027-02-07 19:26:43.114014+00', NULL, NULL, 1, 2, 61.84, 61.84, NULL, NULL, NULL, NULL, NULL, 1845273398388750336, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398388750339, 1841203610013190144, 1841203610741338112, 1845273398416747523, NULL, NULL, '2027-02-07 19:26:43.114014+00', NULL, NULL, 1, 2, 2.16, 2.16, NULL, NULL, NULL, NULL, NULL, 1845273398388750336, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398446578689, 1841203610013190144, 1841203610785028096, 1845273398468875264, NULL, NULL, '2027-02-07 19:26:43.170487+00', NULL, NULL, 1, 3, 18.15, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398446578688, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398446578691, 1841203610013190144, 1841203610741338112, 1845273398468875266, NULL, NULL, '2027-02-07 19:26:43.170487+00', NULL, NULL, 1, 3, 0.85, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398446578688, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398494836737, 1841203610013190144, 1841203610785028096, NULL, NULL, NULL, '2027-02-14 18:26:43.217614+00', NULL, NULL, 1, 1, 116.22, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398494836736, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398494836739, 1841203610013190144, 1841203610741338112, NULL, NULL, NULL, '2027-02-14 18:26:43.217614+00', NULL, NULL, 1, 1, 3.78, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398494836736, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398597266432, 1845273398539929600, 1841203610013190145, 1845273398615837696, 1845273398523381760, NULL, '2027-02-12 18:26:43.314099+00', NULL, NULL, 1, 2, 40.00, 12.40, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"hold":1845273398647618561,"amount":"60.00","committed":"12.40","debit":1845273398615837696,"end":null}', 1),
	(1841203608652895499, 1845273398615837697, 1845273398539929600, 1841203610013190145, 1845273398647618560, NULL, NULL, '2027-02-12 18:26:43.314099+00', NULL, NULL, 1, 3, 27.60, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398597266432, '[["DAY",1845273398566838272,"27.60"],["MONTH",1845273398566838272,"27.60"]]', NULL, NULL, NULL),
	(1841203608652895499, 1845273398647618561, 1845273398539929600, 1841203610013190145, NULL, NULL, NULL, '2027-02-12 18:26:43.314099+00', NULL, NULL, 1, 1, 47.60, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398597266432, '[["DAY",1845273398566838272,"47.60"],["MONTH",1845273398566838272,"47.60"]]', NULL, NULL, NULL),
	(1841203608652895499, 1845273398780391424, 1841203610234253312, 1841203610088055809, NULL, 1841203610218873856, NULL, '2027-02-09 18:26:43.523746+00', '2027-02-08 18:26:43.491961+00', '2027-02-07 18:26:43.534803+00', 2, 1, 450, NULL, 'order-2210', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL),
	(1841203608652895499, 1845273398843607040, 1841203610234253312, 1841203610088055809, NULL, 1841203610218873856, NULL, '2027-02-11 18:26:43.578881+00', '2027-02-10 18:26:43.553754+00', '2027-02-07 18:26:43.584521+00', 2, 1, 120, NULL, 'order-2214', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL),
	(1841203608652895499, 1845273398886081536, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, '2027-02-07 19:26:43.599689+00', NULL, NULL, 1, 1, 32.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398906408960, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, '2027-02-07 22:26:43.61954+00', NULL, NULL, 1, 1, 18.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398922075136, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1, 250.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399321457665, 1845273399098656768, 1841203610785028096, 1845273399342831616, NULL, NULL, '2027-02-07 18:27:44.024861+00', NULL, NULL, 1, 2, 96.80, 38.72, NULL, NULL, NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399321457667, 1845273399098656768, 1841203610741338112, 1845273399342831619, NULL, NULL, '2027-02-07 18:27:44.024861+00', NULL, NULL, 1, 2, 3.20, 1.28, NULL, NULL, NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399321457669, 1841203610013190144, 1845273399098656768, 1845273399342831621, NULL, NULL, '2027-02-07 18:27:44.024861+00', NULL, NULL, 1, 2, 1.00, 0.40, NULL, NULL, NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399358748673, 1845273399098656768, 1841203610785028096, 1845273399384656896, NULL, NULL, NULL, NULL, NULL, 1, 3, 96.80, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399358748675, 1845273399098656768, 1841203610741338112, 1845273399384656898, NULL, NULL, NULL, NULL, NULL, 1, 3, 3.20, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399358748677, 1841203610013190144, 1845273399098656768, 1845273399384656900, NULL, NULL, NULL, NULL, NULL, 1, 3, 1.00, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399510654976, 1845273399098656768, 1841203610013190145, 1845273399541729280, 1845273399070705664, NULL, '2027-02-07 18:41:44.209624+00', NULL, NULL, 1, 2, 30.00, 4.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"hold":1845273399566597121,"amount":"50.00","committed":"4.00","debit":1845273399541729280,"end":null}', 1),
	(1841203608652895499, 1845273399541729281, 1845273399098656768, 1841203610013190145, 1845273399566597120, NULL, NULL, '2027-02-07 18:41:44.209624+00', NULL, NULL, 1, 3, 26.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399510654976, '[]', NULL, NULL, NULL),
	(1841203608652895499, 1845273399566597121, 1845273399098656768, 1841203610013190145, NULL, NULL, NULL, '2027-02-07 18:41:44.209624+00', NULL, NULL, 1, 1, 46.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399510654976, '[]', NULL, NULL, NULL);
INSERT INTO earmark.idempotency_keys VALUES
	(1841203608652895499, '1ef06e0b-4195-e4a4-4146-20dd294df371', 8685541001027454706, 1841203610178454528, NULL),
	(1841203608652895499, 'd1303b9b-8e6f-7d1a-143c-9b2b6d6d4d23', 2212762022193448598, 1841203610284546048, NULL),
	(1841203608652895499, 'f49f3aba-e24a-c155-a525-5ee84be95969', -8491315547917343356, 1841203610333502464, NULL),
	(1841203608652895499, '66701571-940b-1c2f-84fe-c405f704c851', -7506571588081448850, 1841203610359124992, NULL),
	(1841203608652895499, 'f0597438-d19e-faca-f219-72a89eb2abfa', 1777113518398670196, 1841203610371229696, NULL),
	(1841203608652895499, '9077f332-70ec-602b-9713-ea5c463df98f', -3620474304188718924, 1841203610371229696, NULL),
	(1841203608652895499, 'bd3fdf70-eec1-4482-ebba-f6631b2b0861', -4321109476227132820, 1841203610435380224, NULL),
	(1841203608652895499, '934f1d5d-cbcc-8ced-719f-6868c50790ce', -7360181097388531968, 1841203610435380224, NULL),
	(1841203608652895499, '158c71bf-1d9e-3a0d-2d0f-d6471d25f069', -9005067625126772538, 1841203610484589568, NULL),
	(1841203608652895499, 'f60c11db-021a-d63f-10e8-8a608de4e7dd', 1294989151262905812, 1841203610535121920, NULL),
	(1841203608652895499, 'c4d46560-3c7e-1265-e6d6-ad4f83744d2a', 9024198011715474817, 1841203610547838976, NULL),
	(1841203608652895499, '9ced6d80-b6de-0736-f56a-7096dc28c9f1', 984408247027600138, 1841203610577122304, NULL),
	(1841203608652895499, 'e09e51f3-9b75-4c32-8c42-bf31320d17b3', 2169688016938991659, 1841203610612518912, NULL),
	(1841203608652895499, '5b2e1dd4-a308-4fe7-6de4-c179e1059978', -6185149434251487112, 1841203610647658496, NULL),
	(1841203608652895499, '1c3e361a-5b1e-46ac-5842-9444fb90f1dd', -1487816443387351472, 1841203610676915200, NULL),
	(1841203608652895499, '263d48d8-4dce-9f39-fb1d-e2555b9fa637', -4568495459240566263, 1841203610828425216, NULL),
	(1841203608652895499, 'e92ac3ec-0d67-f101-919d-f831c8d4f0a9', 3778223582287703155, 1841203610871212032, NULL),
	(1841203608652895499, 'c35629a0-7159-3324-649e-c808819d55a0', 5177279470992353169, 1841203610926665728, NULL),
	(1841203608652895499, 'bbedb661-5ef2-271e-bc23-956ea4870d11', -5248720200133211270, 1841203610950068224, NULL),
	(1841203608652895499, '76e95de0-2a45-1591-2215-f50150dca7ae', -2000827465874025268, 1841203610968017920, NULL),
	(1841203608652895499, '753e28a7-b2ea-1adf-d0ae-1ecd046eb589', -2941192350940020105, 1841203611038978048, NULL),
	(1841203608652895499, 'adb71aa5-4bb3-374b-f1a4-0e004fa88801', -997804434954180526, 1841203611052655616, NULL),
	(1841203608652895499, '1ee4e20b-6a50-4015-6331-980070dd30b2', -8800730062260551981, 1841203611064433664, NULL),
	(1841203608652895499, 'b60992a3-ace5-0f89-bbb2-f75fd3a73912', 4516922213488358522, 1841203611126931456, NULL),
	(1841203608652895499, '10991f58-c52e-52c2-9d61-5bab8f0a3545', 6471941232890531727, 1841203611147372544, NULL),
	(1841203608652895499, '27b0966d-a90f-3c5b-5154-66eb409c41cb', 1043449045651123084, 1841203611161624576, NULL),
	(1841203608652895499, '6478e967-c08e-cb88-98e4-d6498142e8b3', -1944203024096440539, 1841203611187824640, NULL),
	(1841203608652895499, '845b90b8-d1dc-c5fb-c99e-7e775dca4671', 220193580690940203, 1841203611279131648, NULL),
	(1841203608652895499, '4ac56d97-4d74-b247-865f-46018b264a06', 921956263603719473, 1841203611291913216, NULL),
	(1841203608652895499, '02d7b2b5-ef87-8456-0299-77b889785de5', 544034507309366154, 1841203611306533888, NULL),
	(1841203608652895499, 'f099da34-e912-881b-8d44-d1a1745c8d3d', -6368614873500059596, 1841203611393950720, NULL),
	(1841203608652895499, '924986a4-f421-a276-e614-b7214d41bf05', -8477623014850726437, 1841203611410039808, NULL),
	(1841203608652895499, 'd05194c4-6c58-d837-ee37-18b5b5a599a6', -8725978258503711322, 1841203611428492288, NULL),
	(1841203608652895499, '4a4f65e9-f4ac-d1df-394b-a4aa19ab4159', -6146142335005495382, 1841203611500175360, NULL),
	(1841203608652895499, '61c737e5-09d6-0b9c-8c29-de2288fcfc91', 1716138947638486099, 1841203611507098624, NULL),
	(1841203608652895499, 'b902f0cf-9e39-db8b-ce59-6b260b797fc3', 8274845661172841224, 1841203611516717056, NULL),
	(1841203608652895499, '31353d69-367c-6d52-9bc9-8a6c8666c68b', 8643535200620774310, 1841203611516717056, NULL),
	(1841203608652895499, 'a72a12ef-77b5-13b7-0af3-f0fe08d56976', -1629480337420671900, 1841734453253579776, NULL),
	(1841203608652895499, '733c6c1a-3b95-8a11-dfbf-c969746828b4', 8404325015231215488, 1841734453270995968, NULL),
	(1841203608652895499, '6ed3c40f-d659-5170-6213-4998e35303dc', -8703179311178709638, 1841734453294523392, NULL),
	(1841203608652895499, 'd5eeffbe-ad9d-3140-86f1-4a5700b5ad86', -3509929815716772671, 1841734453369504768, NULL),
	(1841203608652895499, '8bd7aa72-4e91-2938-50f1-2c57e51b6eb2', -6993769373276497106, 1841734453390902272, NULL),
	(1841203608652895499, 'c0990c52-a342-f115-06ce-e60f0dff76a0', 8881844796423428058, 1841734453402395648, NULL),
	(1841203608652895499, '77d23ef0-2d2d-9f80-496b-4c182aa80cb9', -322741894483522568, 1842442242294947840, NULL),
	(1841203608652895499, 'ee54e6b5-36df-a44b-b027-8a0228c70fe5', -7580250632289449347, 1842442242309875712, NULL),
	(1841203608652895499, '2e6bd6c3-eeec-b438-2e0c-82c6cd4948fb', -2480365493565828950, 1842442242324165632, NULL),
	(1841203608652895499, '04bf489f-3a10-e85a-23c3-338010b85e11', 549781653445436349, 1843238504842419200, NULL),
	(1841203608652895499, '31e41fee-159d-bfde-0e2a-48139fa5db38', 4859089385539137845, 1843238504861821952, NULL),
	(1841203608652895499, 'ac89008e-f0b8-d71d-807d-a005b0902c42', -638533947335661799, 1843238504874396672, NULL),
	(1841203608652895499, 'b4c5c9cc-a2b6-32c7-0d1b-403ee2046098', -5173804960111971000, 1844211714546256896, NULL),
	(1841203608652895499, '00ef2cfe-4e0d-1a82-66ae-bf44fb6bc0fc', -1775441877503592810, 1844211714561341440, NULL),
	(1841203608652895499, '38633a58-c2d3-e14f-e6a2-b1eedfd1f4a7', -1255207191164045958, 1844211714574210048, NULL),
	(1841203608652895499, '77a7d1de-6432-45e9-90b4-51d0bbdca4f1', -6641605323714876168, 1844211714629160960, NULL),
	(1841203608652895499, 'fa90035f-9cee-1a8f-f9a0-700de8a475c3', -1303599786535787520, 1844211714646220800, NULL),
	(1841203608652895499, 'fb89cd95-fce0-96d4-dcaf-47c6bdb43e2c', 8752510048759688709, 1844211714657693696, NULL),
	(1841203608652895499, 'd6974a70-54c1-4261-8145-cf5363ec9567', -6333740184807499176, 1844211714710760448, NULL),
	(1841203608652895499, '14e628b5-4594-4a68-a3d0-b7027b05c572', 3369511909233737799, 1844211714721664000, NULL),
	(1841203608652895499, '72333382-0885-8d2a-bd66-890c75c2bebd', -8549318674101741096, 1844211714737411072, NULL),
	(1841203608652895499, 'e13509a1-a308-adf5-4ed2-2b53f1bf824e', 2093976092296184064, 1845273398033423360, NULL),
	(1841203608652895499, 'a45f4457-a2e3-9e0c-f196-09e18d2f4902', 1036337155876018155, 1845273398043993088, NULL),
	(1841203608652895499, '325f9102-fe51-a365-8d6f-ed989ce66292', 5371510781436257879, 1845273398060239872, NULL),
	(1841203608652895499, '02e1878e-2280-f438-1e55-4afcfefbd036', -6593581945517701972, 1845273398109157376, NULL),
	(1841203608652895499, 'b1ba9b58-fb15-463d-bfbc-d9052ab871de', 2767382085732054817, 1845273398145728513, NULL),
	(1841203608652895499, '06ebd122-be90-589c-75bd-a05f913cf850', -156809314922623816, 1845273398176424961, NULL),
	(1841203608652895499, 'aeac5d3f-f103-743a-029d-fa53b94a5c7e', -4197193810377938100, 1845273398200891393, NULL),
	(1841203608652895499, 'aa5065bc-f957-69b6-0f02-eddbe9968acc', -2113321159210694877, 1845273398249794560, NULL),
	(1841203608652895499, 'eed0f017-e71e-06d7-827f-9bf2c0e8ffe0', 8132097842094837020, 1845273398282347520, NULL),
	(1841203608652895499, 'e140f7ec-47ac-43c3-f0c0-13174c7713fc', -2607678054495794892, 1845273398388750336, NULL),
	(1841203608652895499, 'f5aef7ed-4693-c22c-10f9-c5c2c2d0f544', 7585957736501041211, 1845273398388750336, NULL),
	(1841203608652895499, '321a170c-5be3-7bd9-84d4-796ba4e27d17', -4798185909181662771, 1845273398446578688, NULL),
	(1841203608652895499, '5400094a-2049-a6fe-2fb6-99128aa09b38', -1210417306982569188, 1845273398446578688, NULL),
	(1841203608652895499, '5601fe88-eaa5-aa27-0800-aac60983a85d', 4571229636418144609, 1845273398494836736, NULL),
	(1841203608652895499, '24d60374-a030-c3c5-cb54-78b21566da94', -6133538019801399617, 1845273398554245120, NULL),
	(1841203608652895499, '412a1f1d-a664-b84c-f391-688245694239', -7377103023675083540, 1845273398597266432, NULL),
	(1841203608652895499, 'be97e1b8-811e-4d4a-7980-63c2d202c40d', 3734876656645217994, 1845273398597266432, NULL),
	(1841203608652895499, '4efec088-45e1-f66e-012e-ec95c2fea217', 7277643258203802060, 1845273398597266432, NULL),
	(1841203608652895499, '22d5d017-991c-86aa-dfed-bb84aff36e45', -1994050936074478673, 1845273398709234688, NULL),
	(1841203608652895499, '468ddc88-2b53-cfe6-29e0-009d2efddfb2', -6326787783227080157, 1845273398709234689, NULL),
	(1841203608652895499, 'c3c6351e-f1d1-11dc-2db5-ba72250c2e48', -361822615367460358, 1845273398780391424, NULL),
	(1841203608652895499, '10afd63e-ae80-ef94-3fff-e8646cadecd5', -365327284670998050, 1845273398780391424, NULL),
	(1841203608652895499, '1195f671-1c18-d4f2-ec93-fa2263e623b2', 4297319455271142608, 1845273398843607040, NULL),
	(1841203608652895499, '29a443c0-392f-28b4-5172-c539d10e86f8', -3457767536605188648, 1845273398843607040, NULL),
	(1841203608652895499, '7e04b749-3f69-8c79-04dd-65f37441d284', -8711859427035189764, 1845273398886081536, NULL),
	(1841203608652895499, 'e0ac8ea5-27b4-c54e-dc3d-8988053597a9', 6201232853662600315, 1845273398906408960, NULL),
	(1841203608652895499, '5e086c37-7a86-043c-6e77-f32671270b08', -1710638026028733454, 1845273398922075136, NULL),
	(1841203608652895499, 'f9ca9716-7a49-d7ac-16c7-21f46459124b', -6309482946226675467, 1845273399098656769, NULL),
	(1841203608652895499, 'f89f79e2-6bff-71b7-0ed6-e172f3a86192', -912353012378245577, 1845273399144747008, NULL),
	(1841203608652895499, 'a16aca98-493c-1a79-e020-dbba6138b550', -4996849670587617406, 1845273399220040704, NULL),
	(1841203608652895499, 'd83082bb-5c06-560c-48c0-bd9aa77203e7', -3100647488485228679, 1845273399247805440, NULL),
	(1841203608652895499, '613be9e6-9fa6-0b9a-ff65-05c10ed7a116', -6383704928556098806, 1845273399270657024, NULL),
	(1841203608652895499, 'fd8d8082-3c64-e560-be74-946f7f0b5658', 5327218282480545303, 1845273399289222144, NULL),
	(1841203608652895499, 'e4993a8e-f897-f8d6-e573-959f6f671207', 6175007544314637670, 1845273399321457664, NULL),
	(1841203608652895499, '52438271-16fd-5024-8717-85b0ece4428d', 6608370902153999771, 1845273399321457664, NULL),
	(1841203608652895499, 'c34b27b2-cf67-1f96-afdc-2978e02302c0', -6448110513994768604, 1845273399358748672, NULL),
	(1841203608652895499, '45461a06-4382-b3d6-966d-945f09897624', 2046316158247640022, 1845273399358748672, NULL),
	(1841203608652895499, '9076b394-145d-ae0d-1f1b-e29b88e9422c', 6665996745768133359, 1845273399408955392, NULL),
	(1841203608652895499, '4e8d7b22-e818-d121-1f81-ae68186b4b58', 4378103961912799217, 1845273398416747520, NULL),
	(1841203608652895499, '02758235-e194-ad04-05bb-c96f9e4130e5', 686868261160865142, 1845273399510654976, NULL),
	(1841203608652895499, '2d239db5-e589-c650-1cf3-752855ac2c6e', 1662109138630044103, 1845273399510654976, NULL),
	(1841203608652895499, 'ceff61fc-fe88-e4f2-4640-d13ea9337d23', -4987421158039654874, 1845273399510654976, NULL),
	(1841203608652895499, '5bd2cebe-567a-86e3-6bab-a2f6c2506eb8', -8834941830392230087, 1845273398709234689, NULL),
	(1841203608652895499, '8dda365f-7e30-e2ea-e212-0805333d55c4', 5327218282480545303, NULL, '{"code":"PERIOD_CLOSED","message":"The books are closed before 2025-03-01T00:00:00Z.","field":"effectiveAt","shortage":null}');
INSERT INTO earmark.lots VALUES
	(1841203608652895499, 1841203610284546049, 1841203610234253312, 1841203610284546048, NULL, '2028-01-27 18:26:40.65266+00', false, 300, 0, 0, 0, false),
	(1841203608652895499, 1841203610333502465, 1841203610234253312, 1841203610333502464, NULL, '2027-01-12 18:26:40.69736+00', false, 500, 0, 0, 450, false),
	(1841203608652895499, 1841203610359124993, 1841203610234253312, 1841203610359124992, NULL, '2027-12-23 18:26:40.730181+00', true, 2000, 2000, 570, 0, false),
	(1841203608652895499, 1845273398709234689, 1845273398687970304, 1845273398709234688, NULL, '2099-01-01 00:00:00+00', true, 150, 150, 0, 0, false);
INSERT INTO earmark.partners VALUES
	(1841203608652895499, 1845273398081683456, 'Telecom reseller', 1, true, 1845273398081683457, 1845273398081683459),
	(1841203608652895499, 1845273398229352448, 'Paused reseller', 1, false, 1845273398229352449, 1845273398229352451);
INSERT INTO earmark.payment_reversals VALUES
	(1841203608652895499, 1845273398282347520, 1845273398249794560, '[1845273398282347525,1845273398282347521]'),
	(1841203608652895499, 1845273399408955392, 1845273399289222144, '[1845273399408955397,1845273399408955393]');
INSERT INTO earmark.payments VALUES
	(1841203608652895499, 1841203610828425216, NULL, 1841203610765730816, NULL, NULL, 1, 2, 240.00, '[{"role":"MAIN","amount":"232.74","transfer":1841203610828425217},{"role":"SPLIT","amount":"7.26","transfer":1841203610828425220}]', 'order-7001', 'Card payment', NULL),
	(1841203608652895499, 1841203610871212032, NULL, 1841203610765730816, '2026-12-23 19:26:41.241418+00', NULL, 1, 4, 55.00, '[{"role":"MAIN","amount":"53.11","transfer":1841203610871212033},{"role":"SPLIT","amount":"1.89","transfer":1841203610871212035}]', 'order-7002', 'Card payment', NULL),
	(1841203608652895499, 1845273398249794560, NULL, 1841203610765730816, NULL, NULL, 1, 2, 180.00, '[{"role":"MAIN","amount":"174.48","transfer":1845273398249794561},{"role":"SPLIT","amount":"5.52","transfer":1845273398249794564}]', 'order-7310', 'Card payment', NULL),
	(1841203608652895499, 1845273398388750336, NULL, 1841203610765730816, '2027-02-07 19:26:43.114014+00', NULL, 1, 2, 64.00, '[{"role":"MAIN","amount":"61.84","transfer":1845273398388750337,"post":1845273398416747520},{"role":"SPLIT","amount":"2.16","transfer":1845273398388750339,"post":1845273398416747523}]', 'order-7311', 'Card payment', NULL),
	(1841203608652895499, 1845273398446578688, NULL, 1841203610765730816, '2027-02-07 19:26:43.170487+00', NULL, 1, 3, 19.00, '[{"role":"MAIN","amount":"18.15","transfer":1845273398446578689},{"role":"SPLIT","amount":"0.85","transfer":1845273398446578691}]', 'order-7312', 'Card payment', NULL),
	(1841203608652895499, 1845273398494836736, NULL, 1841203610765730816, '2027-02-14 18:26:43.217614+00', NULL, 1, 1, 120.00, '[{"role":"MAIN","amount":"116.22","transfer":1845273398494836737},{"role":"SPLIT","amount":"3.78","transfer":1845273398494836739}]', 'order-7313', 'Card payment', NULL),
	(1841203608652895499, 1845273399289222144, 1845273399070705664, 1841203610765730816, NULL, '2025-02-13 10:00:00+00', 1, 2, 100.00, '[{"role":"MAIN","amount":"96.80","transfer":1845273399289222145},{"role":"SPLIT","amount":"3.20","transfer":1845273399289222148},{"role":"ONWARD","amount":"1.00","transfer":1845273399289222150}]', 'order-1', NULL, '{"b":[1,2.5]}'),
	(1841203608652895499, 1845273399321457664, 1845273399070705664, 1841203610765730816, '2027-02-07 18:27:44.024861+00', NULL, 1, 2, 100.00, '[{"role":"MAIN","amount":"38.72","transfer":1845273399321457665,"post":1845273399342831616},{"role":"SPLIT","amount":"1.28","transfer":1845273399321457667,"post":1845273399342831619},{"role":"ONWARD","amount":"0.40","transfer":1845273399321457669,"post":1845273399342831621}]', 'order-1', NULL, '{"b":[1,2.5]}'),
	(1841203608652895499, 1845273399358748672, 1845273399070705664, 1841203610765730816, NULL, NULL, 1, 3, 100.00, '[{"role":"MAIN","amount":"96.80","transfer":1845273399358748673},{"role":"SPLIT","amount":"3.20","transfer":1845273399358748675},{"role":"ONWARD","amount":"1.00","transfer":1845273399358748677}]', 'order-1', NULL, '{"b":[1,2.5]}');
INSERT INTO earmark.reversal_totals VALUES
	(1841203608652895499, 1841203611038978048, 55.00, 0, 0, 0),
	(1841203608652895499, 1841203611126931456, 120.00, 0.00, 0, 0),
	(1841203608652895499, 1841203611279131648, 0, 0.00, 0, 0),
	(1841203608652895499, 1841203611393950720, 0, 0.00, 0, 0),
	(1841203608652895499, 1841203611500175360, 0, 0.00, 0, 0),
	(1841203608652895499, 1841734453253579776, 0, 1200.00, 0, 0),
	(1841203608652895499, 1841734453369504768, 0, 89.90, 0, 0),
	(1841203608652895499, 1842442242294947840, 0, 480.00, 0, 0),
	(1841203608652895499, 1841203610333502464, 0, 0, 450, 0),
	(1841203608652895499, 1843238504842419200, 0, 64.25, 0, 0),
	(1841203608652895499, 1844211714546256896, 0, 1799.00, 0, 0),
	(1841203608652895499, 1844211714629160960, 0, 35.00, 0, 0),
	(1841203608652895499, 1844211714710760448, 0, 150.00, 0, 0),
	(1841203608652895499, 1841203610926665728, 0, 0.00, 0, 0),
	(1841203608652895499, 1845273398033423360, 0, 212.40, 0, 0),
	(1841203608652895499, 1845273398249794561, 43.62, 0, 0, 0),
	(1841203608652895499, 1845273398249794564, 1.38, 0, 0, 0),
	(1841203608652895499, 1845273399289222145, 4.84, 0, 0, 0),
	(1841203608652895499, 1845273399289222148, 0.16, 0, 0, 0);
INSERT INTO earmark.reversals VALUES
	(1841203608652895499, 1841203611064433664, 1841203611038978048, 1841203611038978048, 1841203610159150080, 1841203611028975616, NULL, NULL, 1841203611064433665, NULL, NULL, '2026-12-23 18:26:41.430111+00', 1, 2, NULL, 55.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841203611161624576, 1841203611126931456, 1841203611126931456, 1841203610159150080, 1841203611104224256, NULL, NULL, 1841203611225488384, '2027-02-06 18:26:41.525024+00', '2027-01-27 18:26:41.525024+00', '2026-12-23 18:26:41.587391+00', 1, 2, NULL, 120.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841203611306533888, 1841203611279131648, 1841203611279131648, 1841203610159150080, 1841203611262383104, NULL, NULL, NULL, '2027-02-06 18:26:41.666537+00', '2027-01-27 18:26:41.666537+00', '2026-12-23 18:26:41.692079+00', 1, 3, 2, 75.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841203611428492288, 1841203611393950720, 1841203611393950720, 1841203610159150080, 1841203611375931392, NULL, NULL, NULL, '2027-02-06 18:26:41.785637+00', '2027-01-27 18:26:41.785637+00', '2026-12-23 18:26:41.80446+00', 1, 3, 3, 40.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841203611516717056, 1841203611500175360, 1841203611500175360, 1841203610159150080, 1841203611483152384, NULL, NULL, NULL, '2027-02-06 18:26:41.871794+00', '2027-01-27 18:26:41.871794+00', '2026-12-23 18:26:41.891177+00', 1, 4, NULL, 99.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1842442242324165632, 1842442242294947840, 1842442242294947840, 1841203610159150080, 1842442242276896768, NULL, NULL, NULL, '2027-02-20 18:26:42.269693+00', '2027-02-10 18:26:42.269693+00', NULL, 1, 1, NULL, 480.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1843238504874396672, 1843238504842419200, 1843238504842419200, 1841203610159150080, 1843238504820417536, NULL, NULL, NULL, '2027-03-01 18:26:42.416403+00', '2027-02-19 18:26:42.416403+00', NULL, 1, 1, NULL, 64.25, 'Buyer refunded', NULL),
	(1841203608652895499, 1844211714574210048, 1844211714546256896, 1844211714546256896, 1841203610159150080, 1844211714539053056, NULL, NULL, NULL, '2027-03-12 18:26:42.513877+00', '2027-03-02 18:26:42.513877+00', NULL, 1, 1, NULL, 1799.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1844211714657693696, 1844211714629160960, 1844211714629160960, 1841203610159150080, 1844211714615469056, NULL, NULL, NULL, '2027-03-12 18:26:42.595404+00', '2027-03-02 18:26:42.595404+00', NULL, 1, 1, NULL, 35.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1844211714737411072, 1844211714710760448, 1844211714710760448, 1841203610159150080, 1844211714695231488, NULL, NULL, NULL, '2027-03-12 18:26:42.673253+00', '2027-03-02 18:26:42.673253+00', NULL, 1, 1, NULL, 150.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841203610968017920, 1841203610926665728, 1841203610926665728, 1841203610159150080, 1841203610912317440, NULL, NULL, NULL, '2027-02-06 18:26:41.335955+00', NULL, '2027-02-07 18:26:42.715244+00', 1, 3, 1, 310.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841734453294523392, 1841734453253579776, 1841734453253579776, 1841203610159150080, 1841734453229239296, NULL, NULL, NULL, '2027-02-12 18:26:42.045433+00', NULL, NULL, 1, 1, NULL, 1200.00, 'Buyer refunded', NULL),
	(1841203608652895499, 1841734453402395648, 1841734453369504768, 1841734453369504768, 1841203610159150080, 1841734453356869632, NULL, NULL, NULL, '2027-02-12 18:26:42.150777+00', NULL, NULL, 1, 1, NULL, 89.90, 'Buyer refunded', NULL),
	(1841203608652895499, 1845273398060239872, 1845273398033423360, 1845273398033423360, 1841203610159150080, 1845273398014280704, NULL, NULL, NULL, '2027-03-24 18:26:42.793203+00', '2027-03-14 18:26:42.793203+00', NULL, 1, 1, NULL, 212.40, 'Buyer refunded', NULL),
	(1841203608652895499, 1845273398282347521, 1845273398249794564, 1845273398249794564, 1841203610013190144, 1841203610741338112, NULL, NULL, 1845273398282347522, NULL, NULL, '2027-02-07 18:26:43.010105+00', 1, 2, NULL, 1.38, NULL, NULL),
	(1841203608652895499, 1845273398282347525, 1845273398249794561, 1845273398249794561, 1841203610013190144, 1841203610785028096, NULL, NULL, 1845273398282347526, NULL, NULL, '2027-02-07 18:26:43.010105+00', 1, 2, NULL, 43.62, NULL, NULL),
	(1841203608652895499, 1845273399408955393, 1845273399289222148, 1845273399289222148, 1845273399098656768, 1841203610741338112, NULL, NULL, 1845273399408955394, NULL, NULL, '2027-02-07 18:26:44.110308+00', 1, 2, NULL, 0.16, 'Refund', NULL),
	(1841203608652895499, 1845273399408955397, 1845273399289222145, 1845273399289222145, 1845273399098656768, 1841203610785028096, NULL, NULL, 1845273399408955398, NULL, NULL, '2027-02-07 18:26:44.110308+00', 1, 2, NULL, 4.84, 'Refund', NULL);
INSERT INTO earmark.tenants VALUES
	(1841203608652895499, 1841203608652895499, 'Sandbox', true, true, 45, 10, 900, 2592000, NULL, 1, 'Europe/Zurich', '2025-03-01 00:00:00+00');
INSERT INTO earmark.transfers VALUES
	(1841203608652895499, 1841203610178454528, 1841203610013190144, 1841203610159150080, 6, NULL, NULL, NULL, 65575781, 1, NULL, NULL, 1, 1, 250000.00, -250000.00, 250000.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610284546048, 1841203610088055808, 1841203610234253312, 9, NULL, NULL, NULL, 294902382, 2, NULL, NULL, 1, 1, 300, -300, 300, NULL, NULL, NULL, NULL, NULL, 'Welcome bonus', NULL, '[{"lot":1841203610284546049,"amount":"300","expires_at":"2028-01-27T18:26:40.652660Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610333502464, 1841203610088055808, 1841203610234253312, 10, NULL, NULL, NULL, -1696179104, 2, NULL, NULL, 1, 1, 500, -800, 800, NULL, NULL, NULL, NULL, NULL, 'Spring campaign', NULL, '[{"lot":1841203610333502465,"amount":"500","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610359124992, 1841203610088055808, 1841203610234253312, 11, NULL, NULL, NULL, -1791836599, 2, NULL, NULL, 1, 1, 2000, -2800, 2800, NULL, NULL, NULL, NULL, NULL, 'Purchases', NULL, '[{"lot":1841203610359124993,"amount":"2000","expires_at":"2027-12-23T18:26:40.730181Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610371229696, 1841203610234253312, 1841203610088055809, NULL, NULL, NULL, NULL, 409148683, 2, NULL, NULL, 2, 2, 400, 2800, 0, '[{"lot":1841203610284546049,"amount":"300","expires_at":"2028-01-27T18:26:40.652660Z"},{"lot":1841203610333502465,"amount":"100","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610414211072, 1841203610234253312, 1841203610088055809, NULL, 1841203610371229696, NULL, NULL, 946521680, 2, NULL, NULL, 3, 2, 350, 2450, 350, '[{"lot":1841203610284546049,"amount":"300","expires_at":"2028-01-27T18:26:40.652660Z"},{"lot":1841203610333502465,"amount":"50","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, 'order-1801', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610435380224, 1841203610234253312, 1841203610088055809, NULL, NULL, NULL, NULL, 737808550, 2, NULL, NULL, 2, 2, 90, 2450, 350, '[{"lot":1841203610333502465,"amount":"90","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610466440192, 1841203610234253312, 1841203610088055809, NULL, 1841203610435380224, NULL, NULL, -433554600, 2, NULL, NULL, 4, 2, 90, 2450, 350, NULL, NULL, NULL, NULL, 'order-1822', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610484589568, 1841203610234253312, 1841203610088055809, NULL, NULL, NULL, NULL, -535691898, 2, NULL, NULL, 2, 2, 60, 2450, 350, '[{"lot":1841203610333502465,"amount":"60","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610535121920, 1841203610013190144, 1841203610514496512, 19, NULL, NULL, NULL, -1052753491, 1, NULL, NULL, 1, 1, 600.00, -250600.00, 600.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610547838976, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, -1143002270, 1, NULL, 1800, 2, 1, 30.00, 600.00, 250000.00, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610577122304, 1841203610514496512, 1841203610159150080, NULL, 1841203610547838976, NULL, NULL, -1908955888, 1, NULL, NULL, 3, 1, 23.50, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610612518912, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, 2117206597, 1, NULL, 1800, 2, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610647658496, 1841203610514496512, 1841203610159150080, NULL, 1841203610612518912, NULL, NULL, -1386463973, 1, NULL, NULL, 4, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610676915200, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, -126835469, 1, NULL, 1800, 2, 1, 12.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610828425217, 1841203610013190144, 1841203610785028096, 30, NULL, NULL, NULL, -745436996, 1, NULL, NULL, 1, 1, 232.74, -250832.74, 232.74, NULL, NULL, NULL, NULL, 'order-7001', 'Card payment', NULL, NULL, 1841203610828425216, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610828425220, 1841203610013190144, 1841203610741338112, 32, NULL, NULL, NULL, 1782804643, 1, NULL, NULL, 1, 1, 7.26, -250840.00, 7.26, NULL, NULL, NULL, NULL, 'order-7001', 'Platform fee', NULL, NULL, 1841203610828425216, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610871212033, 1841203610013190144, 1841203610785028096, NULL, NULL, NULL, NULL, 1361580411, 1, NULL, 3600, 2, 1, 53.11, -250840.00, 232.74, NULL, NULL, NULL, NULL, 'order-7002', 'Card payment', NULL, NULL, 1841203610871212032, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610871212035, 1841203610013190144, 1841203610741338112, NULL, NULL, NULL, NULL, -344779579, 1, NULL, 3600, 2, 1, 1.89, -250840.00, 7.26, NULL, NULL, NULL, NULL, 'order-7002', 'Platform fee', NULL, NULL, 1841203610871212032, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610926665728, 1841203610159150080, 1841203610912317440, 39, NULL, NULL, NULL, 1411102494, 1, NULL, NULL, 1, 1, 900.00, 249123.50, 900.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203610950068224, 1841203610912317440, 1841203610013190145, 40, NULL, NULL, NULL, -1617454543, 1, NULL, NULL, 1, 1, 900.00, 0.00, 900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611038978048, 1841203610159150080, 1841203611028975616, 45, NULL, NULL, NULL, 611005822, 1, NULL, NULL, 1, 1, 400.00, 248723.50, 400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611052655616, 1841203611028975616, 1841203610013190145, 46, NULL, NULL, NULL, 702234068, 1, NULL, NULL, 1, 1, 100.00, 300.00, 1000.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611064433665, 1841203611028975616, 1841203610159150080, NULL, NULL, NULL, NULL, -833140545, 1, NULL, NULL, 1, 4, 55.00, 245.00, 248778.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611126931456, 1841203610159150080, 1841203611104224256, 51, NULL, NULL, NULL, -1362183258, 1, NULL, NULL, 1, 1, 700.00, 248078.50, 700.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611147372544, 1841203611104224256, 1841203610013190145, 52, NULL, NULL, NULL, -210558541, 1, NULL, NULL, 1, 1, 650.00, 50.00, 1650.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611187824640, 1841203610013190144, 1841203611104224256, 55, NULL, NULL, NULL, -1228874747, 1, NULL, NULL, 1, 1, 200.00, -251040.00, 250.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611225488384, 1841203611104224256, 1841203610159150080, NULL, NULL, NULL, NULL, 1096651953, 1, NULL, NULL, 1, 4, 120.00, 130.00, 248198.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611279131648, 1841203610159150080, 1841203611262383104, 60, NULL, NULL, NULL, -1159161199, 1, NULL, NULL, 1, 1, 260.00, 247938.50, 260.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611291913216, 1841203611262383104, 1841203610013190145, 61, NULL, NULL, NULL, -579549952, 1, NULL, NULL, 1, 1, 250.00, 10.00, 1900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611393950720, 1841203610159150080, 1841203611375931392, 69, NULL, NULL, NULL, -1806958226, 1, NULL, NULL, 1, 1, 180.00, 247758.50, 180.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611410039808, 1841203611375931392, 1841203610013190145, 70, NULL, NULL, NULL, 741218600, 1, NULL, NULL, 1, 1, 180.00, 0.00, 2080.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611500175360, 1841203610159150080, 1841203611483152384, 78, NULL, NULL, NULL, 1041514047, 1, NULL, NULL, 1, 1, 520.00, 247238.50, 520.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841203611507098624, 1841203611483152384, 1841203610013190145, 79, NULL, NULL, NULL, 1082926275, 1, NULL, NULL, 1, 1, 500.00, 20.00, 2580.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453175815168, 1841203610234253312, 1841203610088055809, NULL, 1841203610484589568, NULL, NULL, 42886054, 2, NULL, NULL, 5, 2, 60, 2450, 350, NULL, NULL, NULL, NULL, 'order-1840', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453175815170, 1841203610514496512, 1841203610159150080, NULL, 1841203610676915200, NULL, NULL, 1270156620, 1, NULL, NULL, 5, 1, 12.00, 576.50, 247238.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453175815172, 1841203610013190144, 1841203610785028096, NULL, 1841203610871212033, NULL, NULL, 2082068976, 1, NULL, NULL, 5, 1, 53.11, -251040.00, 232.74, NULL, NULL, NULL, NULL, 'order-7002', 'Card payment', NULL, NULL, 1841203610871212032, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453175815174, 1841203610013190144, 1841203610741338112, NULL, 1841203610871212035, NULL, NULL, 1133786448, 1, NULL, NULL, 5, 1, 1.89, -251040.00, 7.26, NULL, NULL, NULL, NULL, 'order-7002', 'Platform fee', NULL, NULL, 1841203610871212032, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453253579776, 1841203610159150080, 1841734453229239296, 92, NULL, NULL, NULL, 1435411215, 1, NULL, NULL, 1, 1, 2400.00, 244838.50, 2400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453270995968, 1841734453229239296, 1841203610013190145, 93, NULL, NULL, NULL, 481403308, 1, NULL, NULL, 1, 1, 2150.00, 250.00, 4730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453369504768, 1841203610159150080, 1841734453356869632, 98, NULL, NULL, NULL, -428739223, 1, NULL, NULL, 1, 1, 640.00, 244198.50, 640.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1841734453390902272, 1841734453356869632, 1841203610013190145, 99, NULL, NULL, NULL, -1549726528, 1, NULL, NULL, 1, 1, 600.00, 40.00, 5330.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1842442242294947840, 1841203610159150080, 1842442242276896768, 105, NULL, NULL, NULL, 840043405, 1, NULL, NULL, 1, 1, 1500.00, 242698.50, 1500.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1842442242309875712, 1842442242276896768, 1841203610013190145, 106, NULL, NULL, NULL, 475312070, 1, NULL, NULL, 1, 1, 1180.00, 320.00, 6510.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1843238504795411456, 1841203610234253312, 1841203610088055810, NULL, NULL, NULL, NULL, 1331827299, 2, NULL, NULL, 1, 5, 450, 2000, 450, '[{"lot":1841203610333502465,"amount":"450","expires_at":"2027-01-12T18:26:40.697360Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1843238504842419200, 1841203610159150080, 1843238504820417536, 113, NULL, NULL, NULL, 1132805283, 1, NULL, NULL, 1, 1, 320.00, 242378.50, 320.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1843238504861821952, 1843238504820417536, 1841203610013190145, 114, NULL, NULL, NULL, 1868903275, 1, NULL, NULL, 1, 1, 320.00, 0.00, 6830.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714546256896, 1841203610159150080, 1844211714539053056, 121, NULL, NULL, NULL, 504412112, 1, NULL, NULL, 1, 1, 5200.00, 237178.50, 5200.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714561341440, 1844211714539053056, 1841203610013190145, 122, NULL, NULL, NULL, 452817103, 1, NULL, NULL, 1, 1, 3900.00, 1300.00, 10730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714629160960, 1841203610159150080, 1844211714615469056, 127, NULL, NULL, NULL, -825450674, 1, NULL, NULL, 1, 1, 410.00, 236768.50, 410.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714646220800, 1844211714615469056, 1841203610013190145, 128, NULL, NULL, NULL, -1375603644, 1, NULL, NULL, 1, 1, 395.00, 15.00, 11125.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714710760448, 1841203610159150080, 1844211714695231488, 133, NULL, NULL, NULL, 1445697, 1, NULL, NULL, 1, 1, 780.00, 235988.50, 780.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1844211714721664000, 1844211714695231488, 1841203610013190145, 134, NULL, NULL, NULL, 779671121, 1, NULL, NULL, 1, 1, 700.00, 80.00, 11825.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398033423360, 1841203610159150080, 1845273398014280704, 145, NULL, NULL, NULL, -78236872, 1, NULL, NULL, 1, 1, 950.00, 235038.50, 950.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398043993088, 1845273398014280704, 1841203610013190145, 146, NULL, NULL, NULL, 1878331011, 1, NULL, NULL, 1, 1, 840.00, 110.00, 12665.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398109157376, 1841203610013190144, 1845273398081683459, 151, NULL, NULL, 1845273398081683456, 1474103327, 1, NULL, NULL, 1, 1, 20000.00, -271040.00, 20000.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398145728513, 1845273398081683459, 1845273398145728512, 153, NULL, 1845273398081683456, 1845273398081683456, -1730183897, 1, NULL, NULL, 1, 3, 2500.00, 17500.00, 2500.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398176424961, 1845273398081683459, 1845273398176424960, 155, NULL, 1845273398081683456, 1845273398081683456, 918986751, 1, NULL, NULL, 1, 3, 180.00, 17320.00, 180.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398200891393, 1845273398081683459, 1845273398200891392, 157, NULL, 1845273398081683456, 1845273398081683456, 110755896, 1, NULL, NULL, 1, 3, 640.75, 16679.25, 640.75, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398494836737, 1841203610013190144, 1841203610785028096, NULL, NULL, NULL, NULL, 1683594716, 1, NULL, 604800, 2, 1, 116.22, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7313', 'Card payment', NULL, NULL, 1845273398494836736, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398494836739, 1841203610013190144, 1841203610741338112, NULL, NULL, NULL, NULL, -461083305, 1, NULL, 604800, 2, 1, 3.78, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7313', 'Platform fee', NULL, NULL, 1845273398494836736, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398615837696, 1845273398539929600, 1841203610013190145, NULL, 1845273398597266432, NULL, NULL, 972646363, 1, NULL, NULL, 3, 2, 12.40, 67.60, 12677.40, NULL, NULL, NULL, NULL, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3100357271593822822, NULL, NULL, NULL),
	(1841203608652895499, 1845273398615837697, 1845273398539929600, 1841203610013190145, NULL, NULL, NULL, NULL, -1024336722, 1, NULL, NULL, 2, 2, 27.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398597266432, NULL, 3100357271593822822, NULL, NULL, NULL),
	(1841203608652895499, 1845273398647618560, 1845273398539929600, 1841203610013190145, NULL, 1845273398615837697, NULL, NULL, 2012688638, 1, NULL, NULL, 4, 2, 27.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, 1845273398597266432, NULL, -1475175987321879055, NULL, NULL, NULL),
	(1841203608652895499, 1845273398647618561, 1845273398539929600, 1841203610013190145, NULL, NULL, NULL, NULL, -1629163043, 1, NULL, NULL, 2, 2, 47.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273398597266432, NULL, -1475175987321879055, NULL, NULL, NULL),
	(1841203608652895499, 1845273398886081536, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, 317286898, 1, NULL, 3600, 2, 1, 32.50, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5120', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398906408960, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, 330907635, 1, NULL, 14400, 2, 1, 18.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5127', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399144747008, 1845273399098656768, 1841203610514496512, 212, NULL, NULL, NULL, -161326999, 1, NULL, NULL, 1, 1, 12.50, 4987.50, 589.00, NULL, NULL, NULL, NULL, 'Grüße', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-01-30 23:00:00+00', 4987.50, 12.50),
	(1841203608652895499, 1845273399220040704, 1841203610013190144, 1845273399098656768, 213, NULL, NULL, NULL, -1279596917, 1, NULL, NULL, 1, 1, 3.00, -276322.00, 4990.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', -5003.00, 4990.50),
	(1841203608652895499, 1845273399247805440, 1845273399098656768, 1841203610013190145, 214, NULL, NULL, NULL, 130087811, 1, NULL, NULL, 1, 1, 2.00, 4988.50, 12679.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4988.50, 2.00),
	(1841203608652895499, 1845273399510654976, 1845273399098656768, 1841203610013190145, NULL, NULL, NULL, NULL, -2089212583, 1, NULL, NULL, 2, 2, 30.00, 4853.90, 12679.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399541729280, 1845273399098656768, 1841203610013190145, NULL, 1845273399510654976, NULL, NULL, -1125176549, 1, NULL, NULL, 3, 2, 4.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 2.00),
	(1841203608652895499, 1845273399541729281, 1845273399098656768, 1841203610013190145, NULL, NULL, NULL, NULL, 1374915235, 1, NULL, NULL, 2, 2, 26.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399510654976, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398249794561, 1841203610013190144, 1841203610785028096, 161, NULL, NULL, NULL, -247955192, 1, NULL, NULL, 1, 1, 174.48, -271214.48, 407.22, NULL, NULL, NULL, NULL, 'order-7310', 'Card payment', NULL, NULL, 1845273398249794560, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398249794564, 1841203610013190144, 1841203610741338112, 163, NULL, NULL, NULL, -1148495371, 1, NULL, NULL, 1, 1, 5.52, -271220.00, 12.78, NULL, NULL, NULL, NULL, 'order-7310', 'Platform fee', NULL, NULL, 1845273398249794560, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398282347522, 1841203610741338112, 1841203610013190144, NULL, NULL, NULL, NULL, 937350094, 1, NULL, NULL, 1, 4, 1.38, 11.40, -271218.62, NULL, NULL, NULL, NULL, 'order-7310', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398282347526, 1841203610785028096, 1841203610013190144, NULL, NULL, NULL, NULL, 1255361796, 1, NULL, NULL, 1, 4, 43.62, 363.60, -271175.00, NULL, NULL, NULL, NULL, 'order-7310', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"holdback":1845273398249794561,"amount":"17.44"}]', NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398388750337, 1841203610013190144, 1841203610785028096, NULL, NULL, NULL, NULL, -1956685122, 1, NULL, 3600, 2, 1, 61.84, -271175.00, 363.60, NULL, NULL, NULL, NULL, 'order-7311', 'Card payment', NULL, NULL, 1845273398388750336, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398388750339, 1841203610013190144, 1841203610741338112, NULL, NULL, NULL, NULL, -2132115096, 1, NULL, 3600, 2, 1, 2.16, -271175.00, 11.40, NULL, NULL, NULL, NULL, 'order-7311', 'Platform fee', NULL, NULL, 1845273398388750336, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398416747520, 1841203610013190144, 1841203610785028096, NULL, 1845273398388750337, NULL, NULL, 1985645369, 1, NULL, NULL, 3, 1, 61.84, -271236.84, 425.44, NULL, NULL, NULL, NULL, 'order-7311', 'Card payment', NULL, NULL, 1845273398388750336, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398416747523, 1841203610013190144, 1841203610741338112, NULL, 1845273398388750339, NULL, NULL, 1860740244, 1, NULL, NULL, 3, 1, 2.16, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7311', 'Platform fee', NULL, NULL, 1845273398388750336, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398446578689, 1841203610013190144, 1841203610785028096, NULL, NULL, NULL, NULL, 1087693991, 1, NULL, 3600, 2, 1, 18.15, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7312', 'Card payment', NULL, NULL, 1845273398446578688, NULL, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398446578691, 1841203610013190144, 1841203610741338112, NULL, NULL, NULL, NULL, 1060846804, 1, NULL, 3600, 2, 1, 0.85, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7312', 'Platform fee', NULL, NULL, 1845273398446578688, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398468875264, 1841203610013190144, 1841203610785028096, NULL, 1845273398446578689, NULL, NULL, -1084564620, 1, NULL, NULL, 4, 1, 18.15, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7312', 'Card payment', NULL, NULL, 1845273398446578688, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398468875266, 1841203610013190144, 1841203610741338112, NULL, 1845273398446578691, NULL, NULL, 1393545040, 1, NULL, NULL, 4, 1, 0.85, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7312', 'Platform fee', NULL, NULL, 1845273398446578688, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398554245120, 1841203610013190144, 1845273398539929600, 188, NULL, NULL, NULL, -195345910, 1, NULL, NULL, 1, 1, 80.00, -271319.00, 80.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398597266432, 1845273398539929600, 1841203610013190145, NULL, NULL, NULL, NULL, 1653649839, 1, NULL, NULL, 2, 2, 40.00, 80.00, 12665.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3100357271593822822, NULL, NULL, NULL),
	(1841203608652895499, 1845273398709234688, 1841203610088055808, 1845273398687970304, 196, NULL, NULL, NULL, -598409789, 2, NULL, NULL, 1, 1, 150, -2950, 150, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"lot":1845273398709234689,"amount":"150","expires_at":"2027-02-10T18:26:43.423634Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398780391424, 1841203610234253312, 1841203610088055809, NULL, NULL, NULL, NULL, 324284511, 2, NULL, NULL, 2, 2, 450, 2000, 350, '[{"lot":1841203610359124993,"amount":"450","expires_at":"2027-12-23T18:26:40.730181Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398843607040, 1841203610234253312, 1841203610088055809, NULL, NULL, NULL, NULL, 1948038184, 2, NULL, NULL, 2, 2, 120, 2000, 350, '[{"lot":1841203610359124993,"amount":"120","expires_at":"2027-12-23T18:26:40.730181Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273398922075136, 1841203610514496512, 1841203610159150080, NULL, NULL, NULL, NULL, 1311921641, 1, NULL, NULL, 2, 1, 250.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'deposit-17', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399098656769, 1841203610013190144, 1845273399098656768, 211, NULL, NULL, NULL, -586663594, 1, NULL, NULL, 1, 1, 5000.00, -276319.00, 5000.00, NULL, NULL, NULL, NULL, NULL, 'Opening balance', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2024-12-31 23:00:00+00', -5000.00, 5000.00),
	(1841203608652895499, 1845273399270657024, 1845273399098656768, 1841203610741338112, 215, NULL, NULL, NULL, 1348491044, 1, NULL, NULL, 1, 1, 1.00, 4987.50, 14.56, NULL, NULL, NULL, NULL, NULL, NULL, '{"invoice":"A-7"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4987.50, 1.00),
	(1841203608652895499, 1845273399289222145, 1845273399098656768, 1841203610785028096, 216, NULL, NULL, NULL, 969670240, 1, NULL, NULL, 1, 1, 96.80, 4890.70, 522.24, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399289222144, 1845273399070705664, 1841203610765730816, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4890.70, 96.80),
	(1841203608652895499, 1845273399289222148, 1845273399098656768, 1841203610741338112, 218, NULL, NULL, NULL, -1669340425, 1, 7, NULL, 1, 1, 3.20, 4887.50, 17.76, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845273399289222144, NULL, 1841203610706966528, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4887.50, 4.20),
	(1841203608652895499, 1845273399289222150, 1841203610013190144, 1845273399098656768, 219, NULL, NULL, NULL, 2038767008, 1, NULL, NULL, 1, 1, 1.00, -276323.00, 4888.50, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399289222144, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', -5004.00, 4888.50),
	(1841203608652895499, 1845273399321457665, 1845273399098656768, 1841203610785028096, NULL, NULL, NULL, NULL, 1823479456, 1, NULL, 60, 2, 1, 96.80, 4888.50, 522.24, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399321457664, 1845273399070705664, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399321457667, 1845273399098656768, 1841203610741338112, NULL, NULL, NULL, NULL, 1492154163, 1, 7, 60, 2, 1, 3.20, 4888.50, 17.76, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845273399321457664, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399321457669, 1841203610013190144, 1845273399098656768, NULL, NULL, NULL, NULL, 1747745087, 1, NULL, 60, 2, 1, 1.00, -276323.00, 4888.50, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399342831616, 1845273399098656768, 1841203610785028096, NULL, 1845273399321457665, NULL, NULL, 948307504, 1, NULL, NULL, 3, 1, 38.72, 4849.78, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 96.80),
	(1841203608652895499, 1845273399342831619, 1845273399098656768, 1841203610741338112, NULL, 1845273399321457667, NULL, NULL, -45089634, 1, 7, NULL, 3, 1, 1.28, 4848.50, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 4.20),
	(1841203608652895499, 1845273399342831621, 1841203610013190144, 1845273399098656768, NULL, 1845273399321457669, NULL, NULL, -825556728, 1, NULL, NULL, 3, 1, 0.40, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399321457664, NULL, NULL, NULL, NULL, NULL, NULL, -5004.00, 4888.50),
	(1841203608652895499, 1845273399358748673, 1845273399098656768, 1841203610785028096, NULL, NULL, NULL, NULL, 1421055406, 1, NULL, NULL, 2, 1, 96.80, 4848.90, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399358748672, 1845273399070705664, 1841203610765730816, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399358748675, 1845273399098656768, 1841203610741338112, NULL, NULL, NULL, NULL, -767106207, 1, 7, NULL, 2, 1, 3.20, 4848.90, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845273399358748672, NULL, 1841203610706966528, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399358748677, 1841203610013190144, 1845273399098656768, NULL, NULL, NULL, NULL, 254579231, 1, NULL, NULL, 2, 1, 1.00, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399384656896, 1845273399098656768, 1841203610785028096, NULL, 1845273399358748673, NULL, NULL, 2019537743, 1, NULL, NULL, 4, 1, 96.80, 4848.90, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399384656898, 1845273399098656768, 1841203610741338112, NULL, 1845273399358748675, NULL, NULL, 2015322089, 1, 7, NULL, 4, 1, 3.20, 4848.90, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399384656900, 1841203610013190144, 1845273399098656768, NULL, 1845273399358748677, NULL, NULL, 1763655988, 1, NULL, NULL, 4, 1, 1.00, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845273399358748672, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399408955394, 1841203610741338112, 1845273399098656768, NULL, NULL, NULL, NULL, -831474159, 1, NULL, NULL, 1, 4, 0.16, 18.88, 4849.06, NULL, NULL, NULL, NULL, 'order-1', 'Refund', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4.20, 4888.50),
	(1841203608652895499, 1845273399408955398, 1841203610785028096, 1845273399098656768, NULL, NULL, NULL, NULL, 404846404, 1, NULL, NULL, 1, 4, 4.84, 556.12, 4853.90, NULL, NULL, NULL, NULL, 'order-1', 'Refund', NULL, NULL, NULL, NULL, NULL, NULL, '[{"holdback":1845273399289222145,"amount":"4.84"}]', NULL, NULL, 96.80, 4888.50),
	(1841203608652895499, 1845273399566597120, 1845273399098656768, 1841203610013190145, NULL, 1845273399541729281, NULL, NULL, -2078184962, 1, NULL, NULL, 4, 2, 26.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399510654976, NULL, NULL, NULL, NULL, NULL),
	(1841203608652895499, 1845273399566597121, 1845273399098656768, 1841203610013190145, NULL, NULL, NULL, NULL, -654607419, 1, NULL, NULL, 2, 2, 46.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845273399510654976, NULL, NULL, NULL, NULL, NULL);
INSERT INTO earmark.wallets VALUES
	(1841203608652895499, 1841203610117942272, NULL, false, 1, 1, 'marketplace', 'Marketplace', NULL, NULL, NULL),
	(1841203608652895499, 1841203610218873856, NULL, false, 1, 1, 'loyalty-member-1042', 'Loyalty member 1042', NULL, NULL, NULL),
	(1841203608652895499, 1841203610501415936, NULL, false, 1, 1, 'rider-88', 'Rider 88', NULL, NULL, NULL),
	(1841203608652895499, 1841203610706966528, NULL, false, 1, 1, 'fees', 'Fees', NULL, NULL, NULL),
	(1841203608652895499, 1841203610765730816, NULL, false, 1, 1, 'pottery-shop', 'Pottery shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203610898049024, NULL, false, 1, 1, 'lamp-shop', 'Lamp shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203611011729408, NULL, false, 1, 1, 'tea-shop', 'Tea shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203611089705984, NULL, false, 1, 1, 'map-shop', 'Map shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203611211857920, NULL, false, 2, 1, 'kite-shop', 'Kite shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203611362489344, NULL, false, 3, 1, 'hat-shop', 'Hat shop', NULL, NULL, NULL),
	(1841203608652895499, 1841203611470859264, NULL, false, 1, 1, 'rug-shop', 'Rug shop', NULL, NULL, NULL),
	(1841203608652895499, 1841734453213204480, NULL, false, 1, 1, 'bike-shop', 'Bike shop', NULL, NULL, NULL),
	(1841203608652895499, 1841734453339436032, NULL, false, 1, 1, 'record-shop', 'Record shop', NULL, NULL, NULL),
	(1841203608652895499, 1842442242256804864, NULL, false, 1, 1, 'plant-shop', 'Plant shop', NULL, NULL, NULL),
	(1841203608652895499, 1843238504788057088, NULL, false, 1, 1, 'book-shop', 'Book shop', NULL, NULL, NULL),
	(1841203608652895499, 1844211714511646720, NULL, false, 1, 1, 'camera-shop', 'Camera shop', NULL, NULL, NULL),
	(1841203608652895499, 1844211714601870336, NULL, false, 1, 1, 'toy-shop', 'Toy shop', NULL, NULL, NULL),
	(1841203608652895499, 1844211714679917568, NULL, false, 1, 1, 'print-shop', 'Print shop', NULL, NULL, NULL),
	(1841203608652895499, 1845273397972573184, NULL, false, 1, 1, 'coffee-shop', 'Coffee shop', NULL, NULL, NULL),
	(1841203608652895499, 1845273398081683457, 1845273398081683456, true, 1, 1, NULL, 'Telecom reseller', NULL, NULL, NULL),
	(1841203608652895499, 1845273398130768896, 1845273398081683456, false, 1, 1, NULL, 'Call centre', NULL, NULL, NULL),
	(1841203608652895499, 1845273398166825984, 1845273398081683456, false, 1, 1, NULL, 'Dental clinic', NULL, NULL, NULL),
	(1841203608652895499, 1845273398191062016, 1845273398081683456, false, 1, 1, NULL, 'Taxi office', NULL, NULL, NULL),
	(1841203608652895499, 1845273398229352449, 1845273398229352448, true, 1, 1, NULL, 'Paused reseller', NULL, NULL, NULL),
	(1841203608652895499, 1845273398523381760, NULL, false, 1, 1, 'charging-card-31', 'Charging card 31', NULL, NULL, NULL),
	(1841203608652895499, 1845273398666959872, NULL, false, 1, 1, 'loyalty-member-2077', 'Loyalty member 2077', NULL, NULL, NULL),
	(1841203608652895499, 1845273399070705664, NULL, false, 1, 1, 'market', 'Café Zürich', NULL, NULL, NULL);
INSERT INTO earmark.webhook_cursors VALUES
	(1841203608652895499, 1845273398999483392, 248, '2027-02-07 18:26:43.710433+00', NULL, 3799445198077734555, '1970-01-01 00:00:00+00', NULL);
INSERT INTO earmark.webhook_deliveries VALUES
	(1841203608652895499, 1, 1845273398999483392, 65, 1, 1, '2027-02-07 18:26:43.856808+00', '2027-02-07 18:26:49.050808+00', NULL, '[{"at":"2027-02-07T18:26:43.856808Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":9}]'),
	(1841203608652895499, 2, 1845273398999483392, 74, 1, 1, '2027-02-07 18:26:43.856808+00', '2027-02-07 18:26:49.080808+00', NULL, '[{"at":"2027-02-07T18:26:43.856808Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":9}]'),
	(1841203608652895499, 3, 1845273398999483392, 140, 1, 1, '2027-02-07 18:26:43.854808+00', '2027-02-07 18:26:48.875808+00', NULL, '[{"at":"2027-02-07T18:26:43.854808Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":11}]');
INSERT INTO earmark.webhook_endpoints VALUES
	(1841203608652895499, 1845273398999483392, 'http://127.0.0.1:18777/sample-receiver', '["transfer.reversal.failed"]', NULL, 0, true, '2027-02-07 18:26:43.710433+00', NULL, false, 'whsec_nVt3KI2cotkXkii1B4TOvrn7KXsOA++v', NULL, NULL);
SELECT pg_catalog.setval('earmark.webhook_delivery_ids', 3, true);
ALTER TABLE ONLY apalis._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY apalis.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY earmark._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY earmark.account_labels
    ADD CONSTRAINT account_labels_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.assets
    ADD CONSTRAINT assets_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.assets
    ADD CONSTRAINT assets_tenant_id_code_key UNIQUE (tenant_id, code);
ALTER TABLE ONLY earmark.dated_sums
    ADD CONSTRAINT dated_sums_pkey PRIMARY KEY (tenant_id, account_id, day);
ALTER TABLE ONLY earmark.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (tenant_id, sequence);
ALTER TABLE ONLY earmark.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (tenant_id);
ALTER TABLE ONLY earmark.holdbacks
    ADD CONSTRAINT holdbacks_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.lots
    ADD CONSTRAINT lots_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.partners
    ADD CONSTRAINT partners_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.payment_reversals
    ADD CONSTRAINT payment_reversals_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.reminders
    ADD CONSTRAINT reminders_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.reversal_totals
    ADD CONSTRAINT reversal_totals_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.reversals
    ADD CONSTRAINT reversals_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.transfers
    ADD CONSTRAINT transfers_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.wallets
    ADD CONSTRAINT wallets_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.webhook_cursors
    ADD CONSTRAINT webhook_cursors_pkey PRIMARY KEY (tenant_id, endpoint_id);
ALTER TABLE ONLY earmark.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (tenant_id, id);
CREATE INDEX idx_apalis_jobs_fetch_partial ON apalis.jobs USING btree (job_type, priority DESC, run_at) WHERE ((status = 'Pending'::text) OR ((status = 'Failed'::text) AND (attempts < max_attempts)));
CREATE INDEX idx_apalis_jobs_lock_by ON apalis.jobs USING btree (lock_by);
CREATE INDEX idx_apalis_workers_last_seen ON apalis.workers USING btree (last_seen);
CREATE INDEX idx_apalis_workers_worker_type ON apalis.workers USING btree (worker_type);
CREATE UNIQUE INDEX idx_jobs_idempotency_key ON apalis.jobs USING btree (job_type, idempotency_key);
CREATE INDEX lidx ON apalis.jobs USING btree (lock_by);
CREATE INDEX lsidx ON apalis.workers USING btree (last_seen);
CREATE UNIQUE INDEX unique_job_id ON apalis.jobs USING btree (id);
CREATE UNIQUE INDEX unique_worker_id ON apalis.workers USING btree (id);
CREATE INDEX wtidx ON apalis.workers USING btree (worker_type);
CREATE INDEX account_labels_name_grams ON earmark.account_labels USING gin (earmark.grams(name, ARRAY[tenant_id])) WITH (gin_pending_list_limit='512') WHERE (name IS NOT NULL);
CREATE INDEX account_labels_name_start ON earmark.account_labels USING btree (tenant_id, "left"(earmark.folded(name), 200) COLLATE "C", id) WHERE (name IS NOT NULL);
CREATE INDEX accounts_by_asset ON earmark.accounts USING btree (tenant_id, ((ledger + 0)), id) WHERE ((ledger + 0) IS NOT NULL);
CREATE INDEX accounts_by_partner ON earmark.accounts USING btree (tenant_id, partner_id, ((ledger - 0)), id) WHERE (partner_id IS NOT NULL);
CREATE UNIQUE INDEX accounts_by_wallet ON earmark.accounts USING btree (tenant_id, wallet_id, ledger) WHERE (wallet_id IS NOT NULL);
CREATE INDEX accounts_covered ON earmark.accounts USING btree (tenant_id, id) WHERE reversal_covered;
CREATE INDEX accounts_due ON earmark.accounts USING btree (tenant_id, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX chained_debtors_due ON earmark.accounts USING btree (tenant_id, due_at, id) WHERE is_chained;
CREATE INDEX dated_by_credit ON earmark.transfers USING btree (tenant_id, credit_account_id, earmark.date_of(id, effective_at), id) WHERE (credit_dated IS NOT NULL);
CREATE INDEX dated_by_debit ON earmark.transfers USING btree (tenant_id, debit_account_id, earmark.date_of(id, effective_at), id) WHERE (debit_dated IS NOT NULL);
CREATE INDEX debtors_due ON earmark.accounts USING btree (tenant_id, due_at, id) WHERE (oldest_reversal IS NOT NULL);
CREATE INDEX events_by_kind ON earmark.events USING btree (tenant_id, kind, sequence) WHERE (kind > 2);
CREATE INDEX events_by_object ON earmark.events USING btree (tenant_id, object_id, sequence) WHERE (kind > 2);
CREATE INDEX events_by_other_partner ON earmark.events USING btree (tenant_id, other_partner_id, sequence) WHERE (other_partner_id IS NOT NULL);
CREATE INDEX events_by_other_wallet ON earmark.events USING btree (tenant_id, other_wallet_id, sequence) WHERE ((kind > 2) AND (other_wallet_id IS NOT NULL));
CREATE INDEX events_by_partner ON earmark.events USING btree (tenant_id, partner_id, sequence) WHERE (partner_id IS NOT NULL);
CREATE INDEX events_by_wallet ON earmark.events USING btree (tenant_id, wallet_id, sequence) WHERE ((kind > 2) AND (wallet_id IS NOT NULL));
CREATE INDEX freed_by_credit ON earmark.transfers USING btree (tenant_id, credit_account_id, kind, id) WHERE ((kind = ANY (ARRAY[4, 5])) AND (credit_account_id IS NOT NULL));
CREATE INDEX freed_by_debit ON earmark.transfers USING btree (tenant_id, debit_account_id, kind, id) WHERE ((kind = ANY (ARRAY[4, 5])) AND (debit_account_id IS NOT NULL));
CREATE INDEX holdbacks_by_partner ON earmark.holdbacks USING btree (tenant_id, partner_id) WHERE (is_open AND (partner_id IS NOT NULL));
CREATE INDEX holdbacks_open ON earmark.holdbacks USING btree (tenant_id, account_id, releases_at, id) WHERE is_open;
CREATE INDEX holds_by_credit ON earmark.holds USING btree (tenant_id, credit_account_id, ((status + 0)), id) WHERE (credit_account_id IS NOT NULL);
CREATE INDEX holds_by_credit_partner ON earmark.holds USING btree (tenant_id, credit_partner_id, ((status + 0)), id) WHERE (credit_partner_id IS NOT NULL);
CREATE INDEX holds_by_debit ON earmark.holds USING btree (tenant_id, debit_account_id, ((status + 0)), id) WHERE (debit_account_id IS NOT NULL);
CREATE INDEX holds_by_debit_partner ON earmark.holds USING btree (tenant_id, debit_partner_id, ((status + 0)), id) WHERE (debit_partner_id IS NOT NULL);
CREATE INDEX holds_open_by_credit ON earmark.holds USING btree (tenant_id, credit_account_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_open_by_deadline ON earmark.holds USING btree (tenant_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_open_by_debit ON earmark.holds USING btree (tenant_id, debit_account_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_reference_grams ON earmark.holds USING gin (earmark.grams(reference, ARRAY[tenant_id, partner_id])) WITH (gin_pending_list_limit='512') WHERE (reference IS NOT NULL);
CREATE INDEX holds_reference_start ON earmark.holds USING btree (tenant_id, "left"(earmark.folded(reference), 200) COLLATE "C", id) WHERE (reference IS NOT NULL);
CREATE INDEX holds_unposted ON earmark.holds USING btree (tenant_id, status, id) WHERE (status <> 2);
CREATE INDEX later_debits ON earmark.transfers USING btree (tenant_id, reservation_id, id) WHERE ((reservation_id IS NOT NULL) AND (kind = 3));
CREATE INDEX lots_by_account ON earmark.lots USING btree (tenant_id, account_id, id) WHERE (account_id IS NOT NULL);
CREATE INDEX lots_by_date ON earmark.lots USING btree (tenant_id, account_id, expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX lots_by_source ON earmark.lots USING btree (tenant_id, source_id, id) WHERE (source_id IS NOT NULL);
CREATE INDEX lots_expired_and_freed ON earmark.lots USING btree (tenant_id, account_id, id) WHERE (spendable AND (expired_amount > (0)::numeric));
CREATE INDEX lots_spendable ON earmark.lots USING btree (tenant_id, account_id, id) WHERE spendable;
CREATE INDEX lots_spendable_by_expiry ON earmark.lots USING btree (tenant_id, account_id, COALESCE(expires_at, 'infinity'::timestamp with time zone), id) WHERE spendable;
CREATE INDEX lots_unspendable ON earmark.lots USING btree (tenant_id, account_id, (
CASE
    WHEN (expired_amount > (0)::numeric) THEN 3
    WHEN all_held THEN 1
    ELSE 2
END), id) WHERE (NOT spendable);
CREATE UNIQUE INDEX one_resolution_for_each_hold ON earmark.transfers USING btree (tenant_id, pending_id) WHERE (pending_id IS NOT NULL);
CREATE INDEX partner_transfers_by_customer ON earmark.transfers USING btree (tenant_id, credit_account_id, id) WHERE (purpose = 3);
CREATE INDEX partner_transfers_by_partner ON earmark.transfers USING btree (tenant_id, debit_partner_id, id) WHERE (purpose = 3);
CREATE INDEX partners_name_grams ON earmark.partners USING gin (earmark.grams(name, ARRAY[tenant_id, id])) WITH (gin_pending_list_limit='512') WHERE (name IS NOT NULL);
CREATE INDEX partners_name_start ON earmark.partners USING btree (tenant_id, "left"(earmark.folded(name), 200) COLLATE "C", id) WHERE (name IS NOT NULL);
CREATE INDEX payments_by_credit_wallet ON earmark.transfers USING btree (tenant_id, credit_payment_wallet_id, payment_id) WHERE (credit_payment_wallet_id IS NOT NULL);
CREATE INDEX payments_by_debit_wallet ON earmark.transfers USING btree (tenant_id, debit_payment_wallet_id, payment_id) WHERE (debit_payment_wallet_id IS NOT NULL);
CREATE INDEX payments_by_metadata ON earmark.payments USING gin (earmark.tagged(tenant_id, metadata) jsonb_path_ops) WITH (gin_pending_list_limit='512') WHERE (metadata IS NOT NULL);
CREATE INDEX payments_by_reference ON earmark.payments USING btree (tenant_id, reference, id) WHERE (reference IS NOT NULL);
CREATE INDEX payments_by_status ON earmark.payments USING btree (tenant_id, ((status + 0)), id) WHERE ((status + 0) IS NOT NULL);
CREATE INDEX payments_reference_grams ON earmark.payments USING gin (earmark.grams(reference, ARRAY[tenant_id])) WITH (gin_pending_list_limit='512') WHERE (reference IS NOT NULL);
CREATE INDEX payments_reference_start ON earmark.payments USING btree (tenant_id, "left"(earmark.folded(reference), 200) COLLATE "C", id) WHERE (reference IS NOT NULL);
CREATE INDEX posted_by_credit ON earmark.transfers USING btree (tenant_id, credit_account_id, id) WHERE ((kind = ANY (ARRAY[1, 3])) AND (credit_account_id IS NOT NULL));
CREATE INDEX posted_by_debit ON earmark.transfers USING btree (tenant_id, debit_account_id, id) WHERE ((kind = ANY (ARRAY[1, 3])) AND (debit_account_id IS NOT NULL));
CREATE INDEX reminders_by_address ON earmark.reminders USING btree (tenant_id, address, retry_at) WHERE (address IS NOT NULL);
CREATE INDEX reminders_due ON earmark.reminders USING btree (tenant_id, retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX reservations_by_asset ON earmark.holds USING btree (tenant_id, ledger, COALESCE(later_status, status), id) WHERE (wallet_id IS NOT NULL);
CREATE INDEX reservations_by_partner_and_asset ON earmark.holds USING btree (tenant_id, partner_id, ((ledger + 0)), COALESCE(later_status, status), id) WHERE (partner_id IS NOT NULL);
CREATE INDEX reservations_by_reference ON earmark.holds USING btree (tenant_id, reference, id) WHERE (reference IS NOT NULL);
CREATE INDEX reservations_by_wallet_and_asset ON earmark.holds USING btree (tenant_id, wallet_id, ((ledger + 0)), COALESCE(later_status, status), id) WHERE (wallet_id IS NOT NULL);
CREATE INDEX reversals_awaited ON earmark.reversals USING btree (tenant_id, platform_account_id, id) WHERE (resolved_at IS NULL);
CREATE INDEX reversals_by_connected ON earmark.reversals USING btree (tenant_id, connected_account_id, status, id) WHERE (connected_account_id IS NOT NULL);
CREATE INDEX reversals_by_connected_partner ON earmark.reversals USING btree (tenant_id, connected_partner_id, ((status + 0)), id) WHERE (connected_partner_id IS NOT NULL);
CREATE INDEX reversals_by_deadline ON earmark.reversals USING btree (tenant_id, connected_account_id, COALESCE(remind_at, expires_at), id) WHERE (resolved_at IS NULL);
CREATE INDEX reversals_by_platform ON earmark.reversals USING btree (tenant_id, platform_account_id, status, id) WHERE (platform_account_id IS NOT NULL);
CREATE INDEX reversals_by_platform_partner ON earmark.reversals USING btree (tenant_id, platform_partner_id, ((status + 0)), id) WHERE (platform_partner_id IS NOT NULL);
CREATE INDEX reversals_by_transfer ON earmark.reversals USING btree (tenant_id, transfer_id, id) WHERE (transfer_id IS NOT NULL);
CREATE INDEX reversals_owed ON earmark.reversals USING btree (tenant_id, connected_account_id, id) WHERE (resolved_at IS NULL);
CREATE INDEX reversals_with_status ON earmark.reversals USING btree (tenant_id, ((status - 0)), id) WHERE ((status - 0) IS NOT NULL);
CREATE INDEX transfers_by_credit_partner_and_kind ON earmark.transfers USING btree (tenant_id, credit_partner_id, ((kind + 0)), id) WHERE ((credit_partner_id IS NOT NULL) AND (kind <> 2) AND (purpose <> 3));
CREATE INDEX transfers_by_debit_partner_and_kind ON earmark.transfers USING btree (tenant_id, debit_partner_id, ((kind + 0)), id) WHERE ((debit_partner_id IS NOT NULL) AND (kind <> 2) AND (purpose <> 3));
CREATE INDEX transfers_by_metadata ON earmark.transfers USING gin (earmark.tagged(tenant_id, metadata) jsonb_path_ops) WITH (gin_pending_list_limit='512') WHERE (metadata IS NOT NULL);
CREATE INDEX transfers_by_reference ON earmark.transfers USING btree (tenant_id, reference, id) WHERE (reference IS NOT NULL);
CREATE INDEX transfers_reference_grams ON earmark.transfers USING gin (earmark.grams(reference, ARRAY[tenant_id, debit_partner_id, credit_partner_id])) WITH (gin_pending_list_limit='512') WHERE ((reference IS NOT NULL) AND (pending_id IS NULL) AND (purpose <> 2) AND ((payment_id IS NULL) OR (COALESCE(debit_partner_id, credit_partner_id) IS NOT NULL)));
CREATE INDEX transfers_reference_start ON earmark.transfers USING btree (tenant_id, "left"(earmark.folded(reference), 200) COLLATE "C", id) WHERE ((reference IS NOT NULL) AND (pending_id IS NULL) AND (purpose <> 2) AND ((payment_id IS NULL) OR (COALESCE(debit_partner_id, credit_partner_id) IS NOT NULL)));
CREATE INDEX transfers_unposted ON earmark.transfers USING btree (tenant_id, kind, id) WHERE (kind = ANY (ARRAY[4, 5]));
CREATE UNIQUE INDEX wallets_by_external_id ON earmark.wallets USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);
CREATE INDEX wallets_by_metadata ON earmark.wallets USING gin (earmark.tagged(tenant_id, metadata) jsonb_path_ops) WITH (gin_pending_list_limit='512') WHERE (metadata IS NOT NULL);
CREATE INDEX wallets_by_partner_and_status ON earmark.wallets USING btree (tenant_id, partner_id, ((status + 0)), id) WHERE (partner_id IS NOT NULL);
CREATE INDEX wallets_by_status ON earmark.wallets USING btree (tenant_id, status, id) WHERE (status IS NOT NULL);
CREATE INDEX wallets_external_id_grams ON earmark.wallets USING gin (earmark.grams(external_id, ARRAY[tenant_id, partner_id])) WITH (gin_pending_list_limit='512') WHERE (external_id IS NOT NULL);
CREATE INDEX wallets_external_id_start ON earmark.wallets USING btree (tenant_id, "left"(earmark.folded(external_id), 200) COLLATE "C", id) WHERE (external_id IS NOT NULL);
CREATE INDEX wallets_name_grams ON earmark.wallets USING gin (earmark.grams(name, ARRAY[tenant_id, partner_id])) WITH (gin_pending_list_limit='512') WHERE (name IS NOT NULL);
CREATE INDEX wallets_name_start ON earmark.wallets USING btree (tenant_id, "left"(earmark.folded(name), 200) COLLATE "C", id) WHERE (name IS NOT NULL);
CREATE INDEX webhook_deliveries_by_status ON earmark.webhook_deliveries USING btree (tenant_id, endpoint_id, ((status + 0)), id) WHERE (endpoint_id IS NOT NULL);
CREATE INDEX webhook_deliveries_due ON earmark.webhook_deliveries USING btree (tenant_id, endpoint_id, next_attempt_at, id) WHERE (status = 1);
CREATE INDEX webhook_deliveries_finished ON earmark.webhook_deliveries USING btree (tenant_id, finished_at) WHERE (finished_at IS NOT NULL);
CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs FOR EACH ROW EXECUTE FUNCTION apalis.notify_new_jobs();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON earmark.events FOR EACH STATEMENT EXECUTE FUNCTION earmark.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON earmark.transfers FOR EACH STATEMENT EXECUTE FUNCTION earmark.refuse_change();
ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT fk_worker_lock_by FOREIGN KEY (lock_by) REFERENCES apalis.workers(id);

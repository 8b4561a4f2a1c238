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
	(20220530084123, 'jobs workers', '2026-12-23 19:45:55.60215+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 21262898),
	(20220709210445, 'add job fn', '2026-12-23 19:45:55.624662+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 1778827),
	(20230330210841, 'replace add job fn', '2026-12-23 19:45:55.627079+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 2356821),
	(20230408110421, 'drop old push job', '2026-12-23 19:45:55.629996+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 1124339),
	(20230408234928, 'add get jobs fn ', '2026-12-23 19:45:55.631642+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 1223415),
	(20240225141841, 'replace add job fn remove jid', '2026-12-23 19:45:55.633343+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 2758224),
	(20250210092135, 'include failed in get jobs', '2026-12-23 19:45:55.636651+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 1321639),
	(20250223193249, 'fix get jobs conditional', '2026-12-23 19:45:55.638409+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 1432487),
	(20250307001101, 'add job priority', '2026-12-23 19:45:55.640633+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 2697250),
	(20250404160441, 'cleanup old push jobs fn', '2026-12-23 19:45:55.643805+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 1050671),
	(20250722071207, 'improve notify', '2026-12-23 19:45:55.645284+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 2145464),
	(20251018164839, 'update result', '2026-12-23 19:45:55.647882+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 13165547),
	(20251018164912, 'add metadata', '2026-12-23 19:45:55.662088+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1470198),
	(20251018165007, 'move to bytes', '2026-12-23 19:45:55.664229+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 13185394),
	(20251018165033, 'add started at', '2026-12-23 19:45:55.678189+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 1329865),
	(20251018165056, 'queue jobs', '2026-12-23 19:45:55.680035+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 1503210),
	(20251018165121, 'notify run at', '2026-12-23 19:45:55.682058+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 1942594),
	(20251225090252, 'include primary keys', '2026-12-23 19:45:55.684589+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 4515040),
	(20260508093314, 'idempotency key', '2026-12-23 19:45:55.689549+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 2597443),
	(20260605000000, 'confine generate ulid to apalis', '2026-12-23 19:45:55.692597+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 2351973),
	(20260824233636, 'streamline indices', '2026-12-23 19:45:55.695419+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 7492315),
	(20260826101335, 'metadata hstore', '2026-12-23 19:45:55.703614+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 2791918),
	(20260902075949, 'remove pl in get jobs', '2026-12-23 19:45:55.706962+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 1687025);
INSERT INTO apalis.jobs VALUES
	('\x7b2274656e616e74223a302c22656e64706f696e74223a307d', '01MAJ70PD9F82DDS4K9M5G50TD', 'prune', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.17522+00', 'prune-617be1b71dda89e7', '2026-12-23 19:45:56.176426+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PKRWGF8SEBZN1S0JBSX', 'retry_reversals', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.353177+00', 'retry_reversals-cffdb19dbe97430a', '2026-12-23 19:45:56.370503+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PP99P1WN7NSNGNT5K2G', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.430177+00', 'settle_deadlines-faea54c5d0c3a018', '2026-12-23 19:45:56.453645+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PRJRNS67Z7NWGGZ1124', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.509302+00', 'settle_deadlines-faea54c5d0c3a018', '2026-12-23 19:45:56.510834+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PSGYZJPJWP9W3Z5B8Z8', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.535108+00', 'settle_deadlines-faea54c5d0c3a018', '2026-12-23 19:45:56.548081+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PTA3X38JDRZD4Q2JC8A', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.560046+00', 'settle_deadlines-faea54c5d0c3a018', '2026-12-23 19:45:56.571596+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a307d', '01MAJ70PW83RQ7078CK54TZFSA', 'settle_deadlines', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.62133+00', 'settle_deadlines-faea54c5d0c3a018', '2026-12-23 19:45:56.635466+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a313834353237383236363139393737313133367d', '01MAJ70Q4MHEWBAMZ8B9D3HERN', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.88833+00', 'deliver_webhooks-77e0a5010924d527', '2026-12-23 19:45:56.940554+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834313230383437393739373237373334312c22656e64706f696e74223a313834353237383236363139393737313133367d', '01MAJ70Q821TJV58Y6F34CWWCA', 'deliver_webhooks', 'Done', 1, 3, '2026-12-23 18:45:56+00', '{"Ok": null}', '2026-12-23 19:45:56.997895+00', 'deliver_webhooks-77e0a5010924d527', '2026-12-23 19:45:57.003545+00', 0, NULL, '');
INSERT INTO apalis.workers VALUES
	('prune-617be1b71dda89e7', 'prune', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 19:45:58.152222+00', NULL),
	('settle_deadlines-faea54c5d0c3a018', 'settle_deadlines', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 19:45:58.155658+00', NULL),
	('retry_reversals-cffdb19dbe97430a', 'retry_reversals', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 19:45:58.157773+00', NULL),
	('deliver_webhooks-77e0a5010924d527', 'deliver_webhooks', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::serve_queues::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-23 19:45:58.159672+00', NULL);
INSERT INTO earmark._sqlx_migrations VALUES
	(1, 'books', '2026-12-23 19:45:55.715815+00', true, '\x27a695b4de622d2f8bfa55cc46b1b79bf7c3ea9b655f3e82722a7d9e9bbe656dfb0ea70f00fb972cd7d19df7de0ebd24', 77913239, NULL),
	(2, 'notifications', '2026-12-23 19:45:55.795003+00', true, '\x2220538dcb736006d1cc37e7ccefcf3092362e80393bb50362fbc0031b0284e917c25c4f12963df79b511078c9bb3360', 15270205, NULL),
	(3, 'additions', '2026-12-23 19:45:56.050734+00', true, '\x4c3b625792fb8a83444d9d17dc80ee49fc562da742af947be8ff1d90d36ed8e16aee01977f7ed8f68372ad171f0533a5', 0, 2),
	(4, 'handover', '2026-12-23 19:45:56.050734+00', true, '\xe2c08879410c5756726bae3e9e2bf418cd5e772e52c898b1ba8ff1cce382fff9c43ed24138a6fb3028c6eb851de05dca', 0, 4);
INSERT INTO earmark.account_labels VALUES
	(1841208479797277341, 1841208480025319424, 'Sales', NULL);
INSERT INTO earmark.accounts VALUES
	(1841208479797277341, 1841208479870605314, NULL, NULL, NULL, 1, 0, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208479941047296, 1841208479931571200, NULL, NULL, 1, 3, 0, 1, 1, false, false, false, 0.00, 0.00, 15160.00, 300.50, 250198.50, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208479997277184, 1841208479995685888, NULL, '2027-02-07 20:45:56.819768+00', 1, 3, 0, 1, 1, false, false, false, 0.00, 300.50, 23.50, 0.00, 612.50, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845278266235877376, 12.50),
	(1841208479797277341, 1841208479870605312, NULL, NULL, '2027-02-07 19:46:56.913942+00', 1, 2, 0, 3, 1, true, false, false, 0.00, 120.00, 276368.40, 0.00, 45.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845278266225566721, -5004.00),
	(1841208479797277341, 1841208479870605313, NULL, NULL, NULL, 1, 2, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 93.60, 12683.40, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845278266259414016, 2.00),
	(1841208479797277341, 1841208479918418944, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 2950, 0, 0, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208479918418945, NULL, NULL, NULL, 2, 2, 0, 3, 1, true, false, false, 0, 0, 0, 570, 350, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208479918418946, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 0, 0, 450, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208479952475136, 1841208479950455808, NULL, '2027-02-08 19:45:56.797984+00', 2, 2, 2, 1, 1, false, true, false, 0, 570, 800, 0, 2800, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1842447110670160896, 1842447110667098112, NULL, '2027-02-10 19:45:56.523717+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 1180.00, 0.00, 1500.00, 480.00, 480.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480074020864, 1841208480072071168, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 155.00, 0.00, 400.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1843243373092047872, 1843243373088265216, NULL, '2027-02-19 19:45:56.550205+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 320.00, 0.00, 320.00, 64.25, 64.25, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480055374848, 1841208480052398080, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 900.00, 0.00, 900.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480086643712, 1841208480084789248, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 770.00, 0.00, 900.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480105700352, 1841208480103422976, NULL, NULL, 1, 0, 0, 1, 2, false, false, false, 0.00, 0.00, 250.00, 0.00, 260.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480145196032, 1841208480141759488, NULL, NULL, 1, 0, 0, 1, 3, false, false, false, 0.00, 0.00, 180.00, 0.00, 180.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480162929664, 1841208480160966656, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 500.00, 0.00, 520.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841208480021037056, 1841208480018470912, NULL, NULL, 1, 1, 0, 1, 1, false, false, false, 0.00, 0.00, 1.54, 3.78, 20.42, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845278266263030784, 4.20),
	(1841208479797277341, 1841208480025319424, 1841208480023220224, NULL, '2027-03-09 19:45:56.676304+00', 1, 1, 0, 1, 1, false, false, false, 0.00, 0.00, 48.46, 116.22, 604.58, 0.00, NULL, false, NULL, 8.71, '{"percent":"10","days":30}', NULL, NULL, false, NULL, 1845278266269027329, 96.80),
	(1841208479797277341, 1845278266106489856, 1845278266103292928, NULL, '2027-02-12 19:45:56.755533+00', 1, 1, 1, 1, 1, false, false, false, 0.00, 47.60, 12.40, 0.00, 80.00, 0.00, NULL, false, NULL, NULL, NULL, '[{"period":"DAY","amount":"75.00","spent":"60.00","since":1845278266111741952,"until":"2027-02-08T00:00:00Z"},{"period":"MONTH","amount":"600.00","spent":"60.00","since":1845278266111741952,"until":"2027-03-01T00:00:00Z"}]', 25.00, true, NULL, NULL, NULL),
	(1841208479797277341, 1845278266140695552, 1845278266137901056, NULL, '2027-02-10 19:45:56.780557+00', 2, 0, 0, 1, 1, false, true, false, 0, 0, 0, 0, 150, 0, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1844216582717833216, 1844216582714893312, NULL, '2027-03-02 19:45:56.575718+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3900.00, 0.00, 5200.00, 1799.00, 1799.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1844216582738916352, 1844216582736558080, NULL, '2027-03-02 19:45:56.588275+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 395.00, 0.00, 410.00, 35.00, 35.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1844216582753947648, 1844216582750999552, NULL, '2027-03-02 19:45:56.60856+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 700.00, 0.00, 780.00, 150.00, 150.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841739321784253440, 1841739321782139904, NULL, '2027-02-12 19:45:56.454926+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 2150.00, 0.00, 2400.00, 1200.00, 1200.00, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1841739321836575744, 1841739321826497536, NULL, '2027-02-12 19:45:56.494343+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 600.00, 0.00, 640.00, 89.90, 89.90, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266225566720, 1845278266222623744, NULL, '2027-02-07 19:46:56.913942+00', 1, 1, 1, 1, 1, false, false, false, 0.00, 46.00, 159.50, 0.00, 5009.40, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, 1845278266225566721, 4888.50),
	(1841208479797277341, 1845278265991401472, 1845278265980210176, NULL, '2027-03-14 19:45:56.63937+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 840.00, 0.00, 950.00, 212.40, 212.40, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266013338624, 1845278266011324416, 1845278266002846720, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 2500.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266022818816, 1845278266020477952, 1845278266002846720, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 180.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266002846723, 1845278266002846721, 1845278266002846720, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3320.75, 0.00, 20000.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266028019712, 1845278266025899008, 1845278266002846720, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 640.75, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL),
	(1841208479797277341, 1845278266033350659, 1845278266033350657, 1845278266033350656, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL, false, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL);
INSERT INTO earmark.api_keys VALUES
	(1841208479797277341, 1841208479821730816, 'First admin key', 1, NULL, '\x314ed4ce1c1c70b8dd6ab391d57f76cbd9a39010811ffbe88eb83c7ae6cbf2a3', NULL),
	(1841208479797277341, 1845278266030482432, 'Reseller portal', 4, 1845278266002846720, '\xb098ec7f105ec0cef8c5a8ac2cb9b75fc74235c95449d0795b0bf8fe5a10c349', NULL),
	(1841208479797277341, 1845278266191726592, 'Old checkout service', 2, NULL, '\x78aa44ad5c701f11f5aa374afea11b1af9e189f23e80bf4652963f843d376c43', '2027-02-07 19:45:56.829756+00'),
	(1841208479797277341, 1845278266197367808, 'Finance dashboard', 3, NULL, '\x79ccad870790ce5948db1020943089a1570758cd649c236133008bf37a255860', NULL);
INSERT INTO earmark.assets VALUES
	(1841208479797277341, 1, 'USD', 2, false, 1841208479870605312, 1841208479870605313, 1841208479870605314),
	(1841208479797277341, 2, 'POINTS', 0, true, 1841208479918418944, 1841208479918418945, 1841208479918418946);
INSERT INTO earmark.dated_sums VALUES
	(1841208479797277341, 1841208479870605312, 1735603200000000, -5000.00),
	(1841208479797277341, 1845278266225566720, 1735603200000000, 5000.00),
	(1841208479797277341, 1841208479997277184, 1738195200000000, 12.50),
	(1841208479797277341, 1845278266225566720, 1738195200000000, -12.50),
	(1841208479797277341, 1841208479870605313, 1739404800000000, 2.00),
	(1841208479797277341, 1841208479870605312, 1739404800000000, -4.00),
	(1841208479797277341, 1841208480021037056, 1739404800000000, 4.20),
	(1841208479797277341, 1841208480025319424, 1739404800000000, 96.80),
	(1841208479797277341, 1845278266225566720, 1739404800000000, -99.00);
INSERT INTO earmark.events VALUES
	(1841208479797277341, 1, 1841208479821730817, 1841208479821730816, NULL, NULL, NULL, NULL, NULL, 1200669574, 29, '{"createdAt":"2026-12-23T19:45:56.075909Z","id":"key_0shn4npx9p2g01k3a9bdsw1wmx","name":"First admin key","partner":null,"revokedAt":null,"role":"ADMIN"}', -8600382343719358486),
	(1841208479797277341, 2, 1841208479870605315, 1, 1841208479821730816, NULL, NULL, NULL, NULL, -1076180405, 21, '{"code":"USD","expiredAccount":{"id":"acc_0shn4npy0zv011k3a9bdsw1wmx"},"issuerAccount":{"id":"acc_0shn4npy0zv001k3a9bdsw1wmx"},"ledger":1,"redeemedAccount":{"id":"acc_0shn4npy0zv00hk3a9bdsw1wmx"},"scale":2,"tracksLots":false}', NULL),
	(1841208479797277341, 3, 1841208479918418947, 2, 1841208479821730816, NULL, NULL, NULL, NULL, 80353623, 21, '{"code":"POINTS","expiredAccount":{"id":"acc_0shn4npyqsdg11k3a9bdsw1wmx"},"issuerAccount":{"id":"acc_0shn4npyqsdg01k3a9bdsw1wmx"},"ledger":2,"redeemedAccount":{"id":"acc_0shn4npyqsdg0hk3a9bdsw1wmx"},"scale":0,"tracksLots":true}', NULL),
	(1841208479797277341, 4, 1841208479931571201, 1841208479931571200, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1639220097, 22, '{"createdAt":"2026-12-23T19:45:56.183175Z","externalId":"marketplace","id":"wal_0shn4npyy23g01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Marketplace","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 5, 1841208479941047297, 1841208479941047296, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 206454540, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.192429Z","id":"acc_0shn4npz2jpg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 6, 1841208479944542209, 1841208479944542208, 1841208479821730816, NULL, 1841208479931571200, NULL, NULL, -605371293, 1, NULL, 1862084330586966874),
	(1841208479797277341, 7, 1841208479950455809, 1841208479950455808, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 1814619280, 22, '{"createdAt":"2026-12-23T19:45:56.201617Z","externalId":"loyalty-member-1042","id":"wal_0shn4npz728g01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Loyalty member 1042","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 8, 1841208479952475137, 1841208479952475136, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 1224694377, 24, '{"asset":{"code":"POINTS"},"available":"0","balance":"0","createdAt":"2026-12-23T19:45:56.203589Z","id":"acc_0shn4npz812g01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 9, 1841208479957792770, 1841208479957792768, 1841208479821730816, NULL, 1841208479950455808, NULL, NULL, -1904350200, 1, NULL, -3016555302059754619),
	(1841208479797277341, 10, 1841208479966941186, 1841208479966941184, 1841208479821730816, NULL, 1841208479950455808, NULL, NULL, 401779915, 1, NULL, -6906953576817093335),
	(1841208479797277341, 11, 1841208479970796546, 1841208479970796544, 1841208479821730816, NULL, 1841208479950455808, NULL, NULL, 1773653293, 1, NULL, -6759943423036087786),
	(1841208479797277341, 12, 1841208479973587969, 1841208479973587968, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, -1059982399, 7, '{"id":"rsv_0shn4npzj37g01k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"400","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"300","lot":{"id":"lot_0shn4npzaj700hk3a9bdsw1wmx"}},{"amount":"100","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzj37g01k3a9bdsw1wmx"},"debit":null,"expiresAt":"2026-12-23T20:00:56.224207Z","previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T19:45:56.224207Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 2031700201006166072),
	(1841208479797277341, 13, 1841208479981356033, 1841208479973587968, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, -207817998, 9, '{"id":"rsv_0shn4npzj37g01k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"COMMITTED","amount":"400","committedAmount":"350","releasedAmount":"50","heldLots":[{"amount":"300","lot":{"id":"lot_0shn4npzaj700hk3a9bdsw1wmx"}},{"amount":"100","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzj37g01k3a9bdsw1wmx"},"debit":{"id":"tr_0shn4npznsrg01k3a9bdsw1wmx"},"expiresAt":"2026-12-23T20:00:56.224207Z","previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T19:45:56.224207Z","committedAt":"2026-12-23T19:45:56.231793Z","releasedAt":null,"extendedAt":null}', -6400755784775235000),
	(1841208479797277341, 14, 1841208479987439617, 1841208479987439616, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 1904221493, 7, '{"id":"rsv_0shn4npzrpk001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"90","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"90","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzrpk001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2026-12-23T20:00:56.237734Z","previousExpiresAt":null,"reference":"order-1822","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T19:45:56.237734Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 5549685299259679859),
	(1841208479797277341, 15, 1841208479990480897, 1841208479987439616, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, -1260989216, 10, '{"id":"rsv_0shn4npzrpk001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"RELEASED","amount":"90","committedAmount":null,"releasedAmount":"90","heldLots":[{"amount":"90","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzrpk001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2026-12-23T20:00:56.237734Z","previousExpiresAt":null,"reference":"order-1822","releaseReason":"Cart abandoned","metadata":{},"createdAt":"2026-12-23T19:45:56.237734Z","committedAt":null,"releasedAt":"2026-12-23T19:45:56.240704Z","extendedAt":null}', -4278455899979094910),
	(1841208479797277341, 16, 1841208479993245697, 1841208479993245696, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, -749676924, 7, '{"id":"rsv_0shn4npzvf6001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"60","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"60","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzvf6001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2026-12-23T20:00:56.243404Z","previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T19:45:56.243404Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -1920957628039410749),
	(1841208479797277341, 17, 1841208479995685889, 1841208479995685888, 1841208479821730816, 1841208479995685888, NULL, NULL, NULL, -549323423, 22, '{"createdAt":"2026-12-23T19:45:56.245787Z","externalId":"rider-88","id":"wal_0shn4npzwmdg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Rider 88","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 18, 1841208479997277185, 1841208479997277184, 1841208479821730816, 1841208479995685888, NULL, NULL, NULL, 32029387, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.247341Z","id":"acc_0shn4npzxcpg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4npzwmdg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 19, 1841208479999241217, 1841208479999241216, 1841208479821730816, NULL, 1841208479995685888, NULL, NULL, 1254245637, 1, NULL, -3235543005213144563),
	(1841208479797277341, 20, 1841208480001693697, 1841208480001693696, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, 98177669, 3, NULL, 4301478495261154798),
	(1841208479797277341, 21, 1841208480006722561, 1841208480001693696, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, -984542323, 4, NULL, -3392558871097710847),
	(1841208479797277341, 22, 1841208480011604993, 1841208480011604992, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, 1575665013, 3, NULL, 3188794551154612833),
	(1841208479797277341, 23, 1841208480013830145, 1841208480011604992, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, -478257551, 5, NULL, 6010143305978638819),
	(1841208479797277341, 24, 1841208480016184321, 1841208480016184320, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, -689153100, 3, NULL, 7094378368811610510),
	(1841208479797277341, 25, 1841208480018470913, 1841208480018470912, 1841208479821730816, 1841208480018470912, NULL, NULL, NULL, 4940546, 22, '{"createdAt":"2026-12-23T19:45:56.268038Z","externalId":"fees","id":"wal_0shn4nq07g3001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Fees","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 52, 1841208480090212353, 1841208480090212352, 1841208479821730816, 1841208480084789248, NULL, NULL, NULL, 2126001492, 1, NULL, -3599622682947661051),
	(1841208479797277341, 26, 1841208480021037057, 1841208480021037056, 1841208479821730816, 1841208480018470912, NULL, NULL, NULL, 171841576, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.270544Z","id":"acc_0shn4nq08q8001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq07g3001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 27, 1841208480023220225, 1841208480023220224, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, -1376283384, 22, '{"createdAt":"2026-12-23T19:45:56.272676Z","externalId":"pottery-shop","id":"wal_0shn4nq09rj001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Pottery shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 28, 1841208480025319425, 1841208480025319424, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, -562144280, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.274726Z","id":"acc_0shn4nq0ark001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 29, 1841208480027388928, 1841208480025319424, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, -1624824264, 45, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.274726Z","heldBack":"0.00","holdbackPlan":{"days":30,"percent":"10"},"id":"acc_0shn4nq0ark001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":null,"metadata":{},"name":"Sales","overdraft":"0.00","spendingLimits":[],"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 30, 1841208480033198082, 1841208480033198081, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 1475664912, 1, NULL, 5644332045140527322),
	(1841208479797277341, 31, 1841208480033198083, 1841208480033198081, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 1024675724, 43, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"23.27","asset":{"code":"USD"},"id":"hb_0shn4nq0egt00hk3a9bdsw1wmx","releasedAmount":null,"releasesAt":"2027-01-22T19:45:56.282420Z","remainingAmount":"23.27","source":{"id":"tr_0shn4nq0egt00hk3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', 5644332045140527322),
	(1841208479797277341, 32, 1841208480033198085, 1841208480033198084, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, -1242098328, 1, NULL, 5644332045140527322),
	(1841208479797277341, 33, 1841208480033198086, 1841208480033198080, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 1494504193, 35, '{"amount":"240.00","amountPosted":"240.00","asset":{"code":"USD"},"createdAt":"2026-12-23T19:45:56.282420Z","description":"Card payment","effectiveAt":"2026-12-23T19:45:56.282420Z","expiresAt":null,"id":"pay_0shn4nq0egt001k3a9bdsw1wmx","legs":[{"amount":"232.74","role":"MAIN","transfer":{"id":"tr_0shn4nq0egt00hk3a9bdsw1wmx"}},{"amount":"7.26","role":"SPLIT","transfer":{"id":"tr_0shn4nq0egt021k3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7001","status":"POSTED"}', 5644332045140527322),
	(1841208479797277341, 34, 1841208480044577794, 1841208480044577793, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 11894597, 3, NULL, -801158285198478786),
	(1841208479797277341, 35, 1841208480044577796, 1841208480044577795, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, -1081145686, 3, NULL, -801158285198478786),
	(1841208479797277341, 36, 1841208480044577797, 1841208480044577792, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 774603104, 35, '{"amount":"55.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2026-12-23T19:45:56.293533Z","description":"Card payment","effectiveAt":"2026-12-23T19:45:56.293533Z","expiresAt":"2026-12-23T20:45:56.293533Z","id":"pay_0shn4nq0kyeg01k3a9bdsw1wmx","legs":[{"amount":"53.11","role":"MAIN","transfer":{"id":"tr_0shn4nq0kyeg0hk3a9bdsw1wmx"}},{"amount":"1.89","role":"SPLIT","transfer":{"id":"tr_0shn4nq0kyeg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7002","status":"PENDING"}', -801158285198478786),
	(1841208479797277341, 37, 1841208480052398081, 1841208480052398080, 1841208479821730816, 1841208480052398080, NULL, NULL, NULL, 692729897, 22, '{"createdAt":"2026-12-23T19:45:56.301170Z","externalId":"lamp-shop","id":"wal_0shn4nq0qns001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Lamp shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 38, 1841208480055374849, 1841208480055374848, 1841208479821730816, 1841208480052398080, NULL, NULL, NULL, 510371625, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.304077Z","id":"acc_0shn4nq0s36g01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 39, 1841208480057967617, 1841208480057967616, 1841208479821730816, 1841208479931571200, 1841208480052398080, NULL, NULL, -701714526, 1, NULL, 7349728815891406581),
	(1841208479797277341, 40, 1841208480061256705, 1841208480061256704, 1841208479821730816, 1841208480052398080, NULL, NULL, NULL, -1387917826, 1, NULL, -6129843315230670252),
	(1841208479797277341, 41, 1841208480063560705, 1841208480063560704, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -370781727, 13, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.312071Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.312071Z","failureReason":null,"id":"trr_0shn4nq0x03g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq0x03g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shn4nq0targ01k3a9bdsw1wmx"}}', -3002553602724236096),
	(1841208479797277341, 42, 1841208480063560706, 1841208480063560704, 1841208479821730816, 1841208480052398080, NULL, NULL, NULL, 1333705735, 17, '{"account":{"id":"acc_0shn4nq0s36g01k3a9bdsw1wmx"},"amount":"310.00","asset":{"code":"USD"},"id":"re_0shn4nq0x03g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq0x03g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"}}', -3002553602724236096),
	(1841208479797277341, 43, 1841208480072071169, 1841208480072071168, 1841208479821730816, 1841208480072071168, NULL, NULL, NULL, 646360194, 22, '{"createdAt":"2026-12-23T19:45:56.320382Z","externalId":"tea-shop","id":"wal_0shn4nq111z001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Tea shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 44, 1841208480074020865, 1841208480074020864, 1841208479821730816, 1841208480072071168, NULL, NULL, NULL, 1370488944, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.322286Z","id":"acc_0shn4nq11zq001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq111z001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 45, 1841208480075738113, 1841208480075738112, 1841208479821730816, 1841208479931571200, 1841208480072071168, NULL, NULL, -1911796337, 1, NULL, 6941900088170962510),
	(1841208479797277341, 46, 1841208480077740033, 1841208480077740032, 1841208479821730816, 1841208480072071168, NULL, NULL, NULL, -1872707509, 1, NULL, 8483878675518373244),
	(1841208479797277341, 47, 1841208480079631362, 1841208480079631360, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 371037207, 12, '{"amount":"55.00","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0shn4nq14nag0hk3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq111z001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.327765Z","description":"Buyer refunded","expiresAt":null,"failureReason":null,"id":"trr_0shn4nq14nag01k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq14nag01k3a9bdsw1wmx"},"resolvedAt":"2026-12-23T19:45:56.327765Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shn4nq12sxg01k3a9bdsw1wmx"}}', -5486681620768179193),
	(1841208479797277341, 48, 1841208480079631363, 1841208480079631360, 1841208479821730816, 1841208480072071168, NULL, NULL, NULL, -399040821, 17, '{"account":{"id":"acc_0shn4nq11zq001k3a9bdsw1wmx"},"amount":"55.00","asset":{"code":"USD"},"id":"re_0shn4nq14nag01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq14nag01k3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq111z001k3a9bdsw1wmx"}}', -5486681620768179193),
	(1841208479797277341, 49, 1841208480084789249, 1841208480084789248, 1841208479821730816, 1841208480084789248, NULL, NULL, NULL, -14721255, 22, '{"createdAt":"2026-12-23T19:45:56.332802Z","externalId":"map-shop","id":"wal_0shn4nq1741001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Map shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 50, 1841208480086643713, 1841208480086643712, 1841208479821730816, 1841208480084789248, NULL, NULL, NULL, -161434308, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.334613Z","id":"acc_0shn4nq180ag01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq1741001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 51, 1841208480088358913, 1841208480088358912, 1841208479821730816, 1841208479931571200, 1841208480084789248, NULL, NULL, 263924381, 1, NULL, 8047777688394938722),
	(1841208479797277341, 53, 1841208480092012545, 1841208480092012544, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1396171366, 13, '{"amount":"120.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq1741001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.339856Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.339856Z","failureReason":null,"id":"trr_0shn4nq1aj8001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq1aj8001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0shn4nq18tg001k3a9bdsw1wmx"}}', 8436903228594301569),
	(1841208479797277341, 54, 1841208480092012546, 1841208480092012544, 1841208479821730816, 1841208480084789248, NULL, NULL, NULL, -595423178, 17, '{"account":{"id":"acc_0shn4nq180ag01k3a9bdsw1wmx"},"amount":"120.00","asset":{"code":"USD"},"id":"re_0shn4nq1aj8001k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq1aj8001k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shn4nq1741001k3a9bdsw1wmx"}}', 8436903228594301569),
	(1841208479797277341, 55, 1841208480094848001, 1841208480094848000, 1841208479821730816, NULL, 1841208480084789248, NULL, NULL, -1890196029, 1, NULL, -1420115180659720452),
	(1841208479797277341, 56, 1841208480103422977, 1841208480103422976, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, 1896737371, 22, '{"createdAt":"2026-12-23T19:45:56.350999Z","externalId":"kite-shop","id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 70, 1841208480148921345, 1841208480148921344, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, -1048584823, 1, NULL, 7129466568311827065),
	(1841208479797277341, 71, 1841208480150985729, 1841208480150985728, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -746438496, 13, '{"amount":"40.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq229ag01k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.397447Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.397447Z","failureReason":null,"id":"trr_0shn4nq26p3g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq26p3g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"40.00","status":"PENDING","transfer":{"id":"tr_0shn4nq24qr001k3a9bdsw1wmx"}}', 2624669455827793524),
	(1841208479797277341, 72, 1841208480150985730, 1841208480150985728, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, 1648209514, 17, '{"account":{"id":"acc_0shn4nq23xrg01k3a9bdsw1wmx"},"amount":"40.00","asset":{"code":"USD"},"id":"re_0shn4nq26p3g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq26p3g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shn4nq229ag01k3a9bdsw1wmx"}}', 2624669455827793524),
	(1841208479797277341, 73, 1841208480153820160, 1841208480141759488, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, -870083857, 23, '{"createdAt":"2026-12-23T19:45:56.388437Z","externalId":"hat-shop","id":"wal_0shn4nq229ag01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"CLOSED"}', NULL),
	(1841208479797277341, 74, 1841208480153820161, 1841208480150985728, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -1128657044, 15, '{"amount":"40.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq229ag01k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.397447Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.397447Z","failureReason":"ACCOUNT_CLOSED","id":"trr_0shn4nq26p3g01k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq26p3g01k3a9bdsw1wmx"},"resolvedAt":"2026-12-23T19:45:56.400215Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn4nq24qr001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 75, 1841208480153820162, 1841208480150985728, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, 205937253, 19, '{"account":{"id":"acc_0shn4nq23xrg01k3a9bdsw1wmx"},"amount":"40.00","asset":{"code":"USD"},"id":"re_0shn4nq26p3g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq26p3g01k3a9bdsw1wmx"},"status":"FAILED","wallet":{"id":"wal_0shn4nq229ag01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 76, 1841208480160966657, 1841208480160966656, 1841208479821730816, 1841208480160966656, NULL, NULL, NULL, 443865694, 22, '{"createdAt":"2026-12-23T19:45:56.407194Z","externalId":"rug-shop","id":"wal_0shn4nq2bed001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Rug shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 77, 1841208480162929665, 1841208480162929664, 1841208479821730816, 1841208480160966656, NULL, NULL, NULL, -644405296, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.409111Z","id":"acc_0shn4nq2ccbg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq2bed001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 78, 1841208480164463617, 1841208480164463616, 1841208479821730816, 1841208479931571200, 1841208480160966656, NULL, NULL, -1954394294, 1, NULL, 3235314472604696891),
	(1841208479797277341, 79, 1841208480167200769, 1841208480167200768, 1841208479821730816, 1841208480160966656, NULL, NULL, NULL, -2012704644, 1, NULL, -4748300367985411001),
	(1841208479797277341, 80, 1841208480169665537, 1841208480169665536, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 323660295, 13, '{"amount":"99.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq2bed001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.415689Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.415689Z","failureReason":null,"id":"trr_0shn4nq2fk4g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq2fk4g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"79.00","status":"PENDING","transfer":{"id":"tr_0shn4nq2d3rg01k3a9bdsw1wmx"}}', -2820474911093539571),
	(1841208479797277341, 81, 1841208480169665538, 1841208480169665536, 1841208479821730816, 1841208480160966656, NULL, NULL, NULL, 493997427, 17, '{"account":{"id":"acc_0shn4nq2ccbg01k3a9bdsw1wmx"},"amount":"99.00","asset":{"code":"USD"},"id":"re_0shn4nq2fk4g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq2fk4g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shn4nq2bed001k3a9bdsw1wmx"}}', -2820474911093539571),
	(1841208479797277341, 82, 1841208480173375488, 1841208480169665536, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1882724716, 16, '{"amount":"99.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq2bed001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.415689Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.415689Z","failureReason":null,"id":"trr_0shn4nq2fk4g01k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq2fk4g01k3a9bdsw1wmx"},"resolvedAt":"2026-12-23T19:45:56.419312Z","shortfall":null,"status":"CANCELED","transfer":{"id":"tr_0shn4nq2d3rg01k3a9bdsw1wmx"}}', -7859907880214279817),
	(1841208479797277341, 83, 1841208480173375489, 1841208480169665536, 1841208479821730816, 1841208480160966656, NULL, NULL, NULL, -1279969150, 18, '{"account":{"id":"acc_0shn4nq2ccbg01k3a9bdsw1wmx"},"amount":"99.00","asset":{"code":"USD"},"id":"re_0shn4nq2fk4g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq2fk4g01k3a9bdsw1wmx"},"status":"CANCELED","wallet":{"id":"wal_0shn4nq2bed001k3a9bdsw1wmx"}}', -7859907880214279817),
	(1841208479797277341, 84, 1841739321778921472, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, 1795753636, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2026-12-29T19:45:56.424728Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841208479797277341, 85, 1841739321782139905, 1841739321782139904, 1841208479821730816, 1841739321782139904, NULL, NULL, NULL, 577029758, 22, '{"createdAt":"2026-12-29T19:45:56.427871Z","externalId":"bike-shop","id":"wal_0shwp2fexhfg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Bike shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 103, 1842447110667098113, 1842447110667098112, 1841208479821730816, 1842447110667098112, NULL, NULL, NULL, 507658772, 22, '{"createdAt":"2027-01-06T19:45:56.510838Z","externalId":"plant-shop","id":"wal_0sj6qy5b61v001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Plant shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 221, 1845278266279876610, 1845278266279876609, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, 1660292860, 3, NULL, 3692765294235916996),
	(1841208479797277341, 222, 1845278266279876612, 1845278266279876611, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, -1350481564, 3, NULL, 3692765294235916996),
	(1841208479797277341, 57, 1841208480105700353, 1841208480105700352, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, -1518599747, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.353223Z","id":"acc_0shn4nq1h33g01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 58, 1841208480109362177, 1841208480092012544, NULL, 1841208479931571200, NULL, NULL, NULL, -636832948, 12, '{"amount":"120.00","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0shn4nq1jtzg01k3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq1741001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.339856Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.339856Z","failureReason":null,"id":"trr_0shn4nq1aj8001k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq1aj8001k3a9bdsw1wmx"},"resolvedAt":"2026-12-23T19:45:56.356799Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shn4nq18tg001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 59, 1841208480109362178, 1841208480092012544, NULL, 1841208480084789248, NULL, NULL, NULL, -1260233043, 18, '{"account":{"id":"acc_0shn4nq180ag01k3a9bdsw1wmx"},"amount":"120.00","asset":{"code":"USD"},"id":"re_0shn4nq1aj8001k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq1aj8001k3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq1741001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 60, 1841208480120153089, 1841208480120153088, 1841208479821730816, 1841208479931571200, 1841208480103422976, NULL, NULL, 1918636520, 1, NULL, 5997287223365479820),
	(1841208479797277341, 61, 1841208480124414977, 1841208480124414976, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, 1271480295, 1, NULL, -5780135691138242321),
	(1841208479797277341, 62, 1841208480126477313, 1841208480126477312, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 840379251, 13, '{"amount":"75.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.373513Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.373513Z","failureReason":null,"id":"trr_0shn4nq1v04g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq1v04g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"65.00","status":"PENDING","transfer":{"id":"tr_0shn4nq1qzmg01k3a9bdsw1wmx"}}', -8581476100030747519),
	(1841208479797277341, 63, 1841208480126477314, 1841208480126477312, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, 185916081, 17, '{"account":{"id":"acc_0shn4nq1h33g01k3a9bdsw1wmx"},"amount":"75.00","asset":{"code":"USD"},"id":"re_0shn4nq1v04g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq1v04g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx"}}', -8581476100030747519),
	(1841208479797277341, 64, 1841208480134815744, 1841208480103422976, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, -712378376, 23, '{"createdAt":"2026-12-23T19:45:56.350999Z","externalId":"kite-shop","id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"SUSPENDED"}', NULL),
	(1841208479797277341, 65, 1841208480134815745, 1841208480126477312, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 302467136, 15, '{"amount":"75.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.373513Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.373513Z","failureReason":"ACCOUNT_FROZEN","id":"trr_0shn4nq1v04g01k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq1v04g01k3a9bdsw1wmx"},"resolvedAt":"2026-12-23T19:45:56.381656Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn4nq1qzmg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 66, 1841208480134815746, 1841208480126477312, 1841208479821730816, 1841208480103422976, NULL, NULL, NULL, -1601256828, 19, '{"account":{"id":"acc_0shn4nq1h33g01k3a9bdsw1wmx"},"amount":"75.00","asset":{"code":"USD"},"id":"re_0shn4nq1v04g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq1v04g01k3a9bdsw1wmx"},"status":"FAILED","wallet":{"id":"wal_0shn4nq1g0bg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 67, 1841208480141759489, 1841208480141759488, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, 1495786060, 22, '{"createdAt":"2026-12-23T19:45:56.388437Z","externalId":"hat-shop","id":"wal_0shn4nq229ag01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 68, 1841208480145196033, 1841208480145196032, 1841208479821730816, 1841208480141759488, NULL, NULL, NULL, 1007604724, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-23T19:45:56.391793Z","id":"acc_0shn4nq23xrg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shn4nq229ag01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 69, 1841208480146898945, 1841208480146898944, 1841208479821730816, 1841208479931571200, 1841208480141759488, NULL, NULL, -858245126, 1, NULL, 8558238820877304691),
	(1841208479797277341, 86, 1841739321784253441, 1841739321784253440, 1841208479821730816, 1841739321782139904, NULL, NULL, NULL, 2050160042, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-29T19:45:56.429935Z","id":"acc_0shwp2feyhqg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shwp2fexhfg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 87, 1841739321787886593, 1841739321787886592, 1841208479821730816, 1841208479931571200, 1841739321782139904, NULL, NULL, 1529848666, 1, NULL, -9089471818267288165),
	(1841208479797277341, 88, 1841739321789966337, 1841208479993245696, NULL, 1841208479950455808, NULL, NULL, NULL, -1370620954, 11, '{"id":"rsv_0shn4npzvf6001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"EXPIRED","amount":"60","committedAmount":null,"releasedAmount":"60","heldLots":[{"amount":"60","lot":{"id":"lot_0shn4npzext00hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0shn4npzvf6001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2026-12-23T20:00:56.243404Z","previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"metadata":{},"createdAt":"2026-12-23T19:45:56.243404Z","committedAt":null,"releasedAt":"2026-12-29T19:45:56.435514Z","extendedAt":null}', NULL),
	(1841208479797277341, 89, 1841739321789966339, 1841208480016184320, NULL, 1841208479995685888, 1841208479931571200, NULL, NULL, -822222881, 6, NULL, NULL),
	(1841208479797277341, 90, 1841739321789966341, 1841208480044577793, NULL, NULL, 1841208480023220224, NULL, NULL, -1481114978, 6, NULL, NULL),
	(1841208479797277341, 91, 1841739321789966343, 1841208480044577795, NULL, NULL, 1841208480018470912, NULL, NULL, -504547472, 6, NULL, NULL),
	(1841208479797277341, 92, 1841739321789966344, 1841208480044577792, NULL, NULL, 1841208480023220224, NULL, NULL, -1797462422, 38, '{"amount":"55.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2026-12-23T19:45:56.293533Z","description":"Card payment","effectiveAt":"2026-12-23T19:45:56.293533Z","expiresAt":"2026-12-23T20:45:56.293533Z","id":"pay_0shn4nq0kyeg01k3a9bdsw1wmx","legs":[{"amount":"53.11","role":"MAIN","transfer":{"id":"tr_0shn4nq0kyeg0hk3a9bdsw1wmx"}},{"amount":"1.89","role":"SPLIT","transfer":{"id":"tr_0shn4nq0kyeg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7002","status":"EXPIRED"}', NULL),
	(1841208479797277341, 93, 1841739321804783617, 1841739321804783616, 1841208479821730816, 1841739321782139904, NULL, NULL, NULL, -205888245, 1, NULL, -2779072351780048402),
	(1841208479797277341, 94, 1841739321809844225, 1841739321809844224, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -1652355608, 13, '{"amount":"1200.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwp2fexhfg01k3a9bdsw1wmx"},"createdAt":"2026-12-29T19:45:56.454926Z","description":"Buyer refunded","expiresAt":"2027-02-12T19:45:56.454926Z","failureReason":null,"id":"trr_0shwp2ffar7001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shwp2ffar7001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shwp2ff095g01k3a9bdsw1wmx"}}', -4655775268319884920),
	(1841208479797277341, 95, 1841739321809844226, 1841739321809844224, 1841208479821730816, 1841739321782139904, NULL, NULL, NULL, 1100742790, 17, '{"account":{"id":"acc_0shwp2feyhqg01k3a9bdsw1wmx"},"amount":"1200.00","asset":{"code":"USD"},"id":"re_0shwp2ffar7001k3a9bdsw1wmx","reversal":{"id":"trr_0shwp2ffar7001k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shwp2fexhfg01k3a9bdsw1wmx"}}', -4655775268319884920),
	(1841208479797277341, 223, 1845278266279876614, 1845278266279876613, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, -1846699779, 3, NULL, 3692765294235916996),
	(1841208479797277341, 96, 1841739321826497537, 1841739321826497536, 1841208479821730816, 1841739321826497536, NULL, NULL, NULL, -936958038, 22, '{"createdAt":"2026-12-29T19:45:56.471189Z","externalId":"record-shop","id":"wal_0shwp2ffjpag01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Record shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 97, 1841739321836575745, 1841739321836575744, 1841208479821730816, 1841739321826497536, NULL, NULL, NULL, 1859426454, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-29T19:45:56.481031Z","id":"acc_0shwp2ffqg3g01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shwp2ffjpag01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 98, 1841739321840812033, 1841739321840812032, 1841208479821730816, 1841208479931571200, 1841739321826497536, NULL, NULL, -2047138930, 1, NULL, 7764941052485250555),
	(1841208479797277341, 99, 1841739321847031809, 1841739321847031808, 1841208479821730816, 1841739321826497536, NULL, NULL, NULL, -416072574, 1, NULL, -2216135063113582280),
	(1841208479797277341, 100, 1841739321850207233, 1841739321850207232, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1297115081, 13, '{"amount":"89.90","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwp2ffjpag01k3a9bdsw1wmx"},"createdAt":"2026-12-29T19:45:56.494343Z","description":"Buyer refunded","expiresAt":"2027-02-12T19:45:56.494343Z","failureReason":null,"id":"trr_0shwp2ffy03g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shwp2ffy03g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shwp2ffsgr001k3a9bdsw1wmx"}}', 6263014563020265270),
	(1841208479797277341, 101, 1841739321850207234, 1841739321850207232, 1841208479821730816, 1841739321826497536, NULL, NULL, NULL, 922296371, 17, '{"account":{"id":"acc_0shwp2ffqg3g01k3a9bdsw1wmx"},"amount":"89.90","asset":{"code":"USD"},"id":"re_0shwp2ffy03g01k3a9bdsw1wmx","reversal":{"id":"trr_0shwp2ffy03g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0shwp2ffjpag01k3a9bdsw1wmx"}}', 6263014563020265270),
	(1841208479797277341, 102, 1842447110653885440, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, 1374603394, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-06T19:45:56.497935Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841208479797277341, 119, 1844216582717833217, 1844216582717833216, 1841208479821730816, 1844216582714893312, NULL, NULL, NULL, 832641397, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T19:45:56.560384Z","id":"acc_0sjzwkbze80001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjzwkbzcv4g01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 120, 1844216582720157696, 1841208480033198081, NULL, 1841208480023220224, NULL, NULL, NULL, -1860649890, 44, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"23.27","asset":{"code":"USD"},"id":"hb_0shn4nq0egt00hk3a9bdsw1wmx","releasedAmount":"23.27","releasesAt":"2027-01-22T19:45:56.282420Z","remainingAmount":"0.00","source":{"id":"tr_0shn4nq0egt00hk3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 121, 1844216582727344129, 1844216582727344128, 1841208479821730816, 1841208479931571200, 1844216582714893312, NULL, NULL, 1002673564, 1, NULL, -6471935116519643259),
	(1841208479797277341, 122, 1844216582731398145, 1844216582731398144, 1841208479821730816, 1844216582714893312, NULL, NULL, NULL, -950976135, 1, NULL, -1047822729014534652),
	(1841208479797277341, 123, 1844216582733535233, 1844216582733535232, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1734452016, 13, '{"amount":"1799.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjzwkbzcv4g01k3a9bdsw1wmx"},"createdAt":"2027-01-26T19:45:56.575718Z","description":"Buyer refunded","expiresAt":"2027-03-12T19:45:56.575718Z","failureReason":null,"id":"trr_0sjzwkbznqk001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0sjzwkbznqk001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"499.00","status":"PENDING","transfer":{"id":"tr_0sjzwkbzjs4001k3a9bdsw1wmx"}}', -5463986537043149946),
	(1841208479797277341, 124, 1844216582733535234, 1844216582733535232, 1841208479821730816, 1844216582714893312, NULL, NULL, NULL, -1720983590, 17, '{"account":{"id":"acc_0sjzwkbze80001k3a9bdsw1wmx"},"amount":"1799.00","asset":{"code":"USD"},"id":"re_0sjzwkbznqk001k3a9bdsw1wmx","reversal":{"id":"trr_0sjzwkbznqk001k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0sjzwkbzcv4g01k3a9bdsw1wmx"}}', -5463986537043149946),
	(1841208479797277341, 125, 1844216582736558081, 1844216582736558080, 1841208479821730816, 1844216582736558080, NULL, NULL, NULL, 171814901, 22, '{"createdAt":"2027-01-26T19:45:56.578670Z","externalId":"toy-shop","id":"wal_0sjzwkbzq5q001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Toy shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 126, 1844216582738916353, 1844216582738916352, 1841208479821730816, 1844216582736558080, NULL, NULL, NULL, 1413437346, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T19:45:56.580973Z","id":"acc_0sjzwkbzr9pg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjzwkbzq5q001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 127, 1844216582740622337, 1844216582740622336, 1841208479821730816, 1841208479931571200, 1844216582736558080, NULL, NULL, 578141055, 1, NULL, -4069018004750763589),
	(1841208479797277341, 128, 1844216582742862849, 1844216582742862848, 1841208479821730816, 1844216582736558080, NULL, NULL, NULL, 919078141, 1, NULL, -6117677693113194098),
	(1841208479797277341, 129, 1844216582746393601, 1844216582746393600, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 586319494, 13, '{"amount":"35.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjzwkbzq5q001k3a9bdsw1wmx"},"createdAt":"2027-01-26T19:45:56.588275Z","description":"Buyer refunded","expiresAt":"2027-03-12T19:45:56.588275Z","failureReason":null,"id":"trr_0sjzwkbzvvsg01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0sjzwkbzvvsg01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"20.00","status":"PENDING","transfer":{"id":"tr_0sjzwkbzs3qg01k3a9bdsw1wmx"}}', -32545264425191052),
	(1841208479797277341, 130, 1844216582746393602, 1844216582746393600, 1841208479821730816, 1844216582736558080, NULL, NULL, NULL, -2089956781, 17, '{"account":{"id":"acc_0sjzwkbzr9pg01k3a9bdsw1wmx"},"amount":"35.00","asset":{"code":"USD"},"id":"re_0sjzwkbzvvsg01k3a9bdsw1wmx","reversal":{"id":"trr_0sjzwkbzvvsg01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0sjzwkbzq5q001k3a9bdsw1wmx"}}', -32545264425191052),
	(1841208479797277341, 131, 1844216582750999553, 1844216582750999552, 1841208479821730816, 1844216582750999552, NULL, NULL, NULL, 1571442882, 22, '{"createdAt":"2027-01-26T19:45:56.592773Z","externalId":"print-shop","id":"wal_0sjzwkbzy22g01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Print shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 132, 1844216582753947649, 1844216582753947648, 1841208479821730816, 1844216582750999552, NULL, NULL, NULL, 1458728492, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-26T19:45:56.595652Z","id":"acc_0sjzwkbzzf2001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjzwkbzy22g01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 133, 1844216582756403201, 1844216582756403200, 1841208479821730816, 1841208479931571200, 1844216582750999552, NULL, NULL, -1964990610, 1, NULL, -4784489490617608240),
	(1841208479797277341, 134, 1844216582760532993, 1844216582760532992, 1841208479821730816, 1844216582750999552, NULL, NULL, NULL, 1407135800, 1, NULL, -8934979753475423697),
	(1841208479797277341, 135, 1844216582767165441, 1844216582767165440, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -923909074, 13, '{"amount":"150.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjzwkbzy22g01k3a9bdsw1wmx"},"createdAt":"2027-01-26T19:45:56.608560Z","description":"Buyer refunded","expiresAt":"2027-03-12T19:45:56.608560Z","failureReason":null,"id":"trr_0sjzwkc05rr001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0sjzwkc05rr001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0sjzwkc00mh001k3a9bdsw1wmx"}}', -8971455569263311471),
	(1841208479797277341, 136, 1844216582767165442, 1844216582767165440, 1841208479821730816, 1844216582750999552, NULL, NULL, NULL, -1329003099, 17, '{"account":{"id":"acc_0sjzwkbzzf2001k3a9bdsw1wmx"},"amount":"150.00","asset":{"code":"USD"},"id":"re_0sjzwkc05rr001k3a9bdsw1wmx","reversal":{"id":"trr_0sjzwkc05rr001k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0sjzwkbzy22g01k3a9bdsw1wmx"}}', -8971455569263311471),
	(1841208479797277341, 104, 1842447110670160897, 1842447110670160896, 1841208479821730816, 1842447110667098112, NULL, NULL, NULL, 1150000198, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-06T19:45:56.513829Z","id":"acc_0sj6qy5b7gjg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sj6qy5b61v001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 105, 1842447110672979969, 1842447110672979968, 1841208479821730816, 1841208479931571200, 1842447110667098112, NULL, NULL, 1131818953, 1, NULL, -6259095837934835513),
	(1841208479797277341, 106, 1842447110676935681, 1842447110676935680, 1841208479821730816, 1842447110667098112, NULL, NULL, NULL, -901931475, 1, NULL, -4060490569819436483),
	(1841208479797277341, 107, 1842447110680286209, 1842447110680286208, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -329237645, 13, '{"amount":"480.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sj6qy5b61v001k3a9bdsw1wmx"},"createdAt":"2027-01-06T19:45:56.523717Z","description":"Buyer refunded","expiresAt":"2027-02-20T19:45:56.523717Z","failureReason":null,"id":"trr_0sj6qy5bcb2g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0sj6qy5bcb2g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"160.00","status":"PENDING","transfer":{"id":"tr_0sj6qy5b8vk001k3a9bdsw1wmx"}}', 5997109459902820211),
	(1841208479797277341, 108, 1842447110680286210, 1842447110680286208, 1841208479821730816, 1842447110667098112, NULL, NULL, NULL, -174728817, 17, '{"account":{"id":"acc_0sj6qy5b7gjg01k3a9bdsw1wmx"},"amount":"480.00","asset":{"code":"USD"},"id":"re_0sj6qy5bcb2g01k3a9bdsw1wmx","reversal":{"id":"trr_0sj6qy5bcb2g01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0sj6qy5b61v001k3a9bdsw1wmx"}}', 5997109459902820211),
	(1841208479797277341, 109, 1843243373084335104, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, -329009465, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-15T19:45:56.527671Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841208479797277341, 110, 1843243373088265217, 1843243373088265216, 1841208479821730816, 1843243373088265216, NULL, NULL, NULL, 1099296690, 22, '{"createdAt":"2027-01-15T19:45:56.531509Z","externalId":"book-shop","id":"wal_0sjj219xw4tg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Book shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 111, 1843243373092047873, 1843243373092047872, 1841208479821730816, 1843243373088265216, NULL, NULL, NULL, 1131445448, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-15T19:45:56.535203Z","id":"acc_0sjj219xxyhg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjj219xw4tg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 112, 1843243373093952513, 1841208479966941185, NULL, 1841208479950455808, NULL, NULL, NULL, -1781131094, 20, '{"account":{"id":"acc_0shn4npz812g01k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.217716Z","expiredAmount":"450","expiresAt":"2027-01-12T19:45:56.216423Z","heldAmount":"0","id":"lot_0shn4npzext00hk3a9bdsw1wmx","initialAmount":"500","remainingAmount":"0","source":{"id":"tr_0shn4npzext001k3a9bdsw1wmx"},"status":"EXPIRED"}', NULL),
	(1841208479797277341, 113, 1843243373101450241, 1843243373101450240, 1841208479821730816, 1841208479931571200, 1843243373088265216, NULL, NULL, -1303931337, 1, NULL, -8015406084061314161),
	(1841208479797277341, 114, 1843243373104108545, 1843243373104108544, 1841208479821730816, 1843243373088265216, NULL, NULL, NULL, -661325342, 1, NULL, 7377804251796609302),
	(1841208479797277341, 115, 1843243373107409921, 1843243373107409920, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, 1895168073, 13, '{"amount":"64.25","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0sjj219xw4tg01k3a9bdsw1wmx"},"createdAt":"2027-01-15T19:45:56.550205Z","description":"Buyer refunded","expiresAt":"2027-03-01T19:45:56.550205Z","failureReason":null,"id":"trr_0sjj219y58yg01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0sjj219y58yg01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"64.25","status":"PENDING","transfer":{"id":"tr_0sjj219y2e0g01k3a9bdsw1wmx"}}', -2802585916562294410),
	(1841208479797277341, 116, 1843243373107409922, 1843243373107409920, 1841208479821730816, 1843243373088265216, NULL, NULL, NULL, 1030760299, 17, '{"account":{"id":"acc_0sjj219xxyhg01k3a9bdsw1wmx"},"amount":"64.25","asset":{"code":"USD"},"id":"re_0sjj219y58yg01k3a9bdsw1wmx","reversal":{"id":"trr_0sjj219y58yg01k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0sjj219xw4tg01k3a9bdsw1wmx"}}', -2802585916562294410),
	(1841208479797277341, 117, 1844216582711393280, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, -1162606699, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-26T19:45:56.554095Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841208479797277341, 118, 1844216582714893313, 1844216582714893312, 1841208479821730816, 1844216582714893312, NULL, NULL, NULL, -1716434645, 22, '{"createdAt":"2027-01-26T19:45:56.557513Z","externalId":"camera-shop","id":"wal_0sjzwkbzcv4g01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Camera shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 137, 1845278265974297600, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, 58930838, 28, '{"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T19:45:56.615525Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}', NULL),
	(1841208479797277341, 138, 1845278265980210177, 1845278265980210176, 1841208479821730816, 1845278265980210176, NULL, NULL, NULL, 1353994861, 22, '{"createdAt":"2027-02-07T19:45:56.621299Z","externalId":"coffee-shop","id":"wal_0skezcwrvzsg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Coffee shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 139, 1845278265983080448, 1841208480063560704, NULL, 1841208479931571200, NULL, NULL, NULL, -659459697, 14, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.312071Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.312071Z","failureReason":null,"id":"trr_0shn4nq0x03g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq0x03g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shn4nq0targ01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 140, 1845278265983080449, 1841208480063560704, NULL, 1841208479931571200, NULL, NULL, NULL, 556701841, 15, '{"amount":"310.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"},"createdAt":"2026-12-23T19:45:56.312071Z","description":"Buyer refunded","expiresAt":"2027-02-06T19:45:56.312071Z","failureReason":"INSUFFICIENT_BALANCE","id":"trr_0shn4nq0x03g01k3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shn4nq0x03g01k3a9bdsw1wmx"},"resolvedAt":"2027-02-07T19:45:56.624102Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shn4nq0targ01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 141, 1845278265983080450, 1841208480063560704, NULL, 1841208480052398080, NULL, NULL, NULL, 1567760556, 19, '{"account":{"id":"acc_0shn4nq0s36g01k3a9bdsw1wmx"},"amount":"310.00","asset":{"code":"USD"},"id":"re_0shn4nq0x03g01k3a9bdsw1wmx","reversal":{"id":"trr_0shn4nq0x03g01k3a9bdsw1wmx"},"status":"FAILED","wallet":{"id":"wal_0shn4nq0qns001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 142, 1845278265983080451, 1841739321809844224, NULL, 1841208479931571200, NULL, NULL, NULL, 1081879316, 14, '{"amount":"1200.00","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwp2fexhfg01k3a9bdsw1wmx"},"createdAt":"2026-12-29T19:45:56.454926Z","description":"Buyer refunded","expiresAt":"2027-02-12T19:45:56.454926Z","failureReason":null,"id":"trr_0shwp2ffar7001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shwp2ffar7001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shwp2ff095g01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 143, 1845278265983080452, 1841739321850207232, NULL, 1841208479931571200, NULL, NULL, NULL, -851331707, 14, '{"amount":"89.90","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0shwp2ffjpag01k3a9bdsw1wmx"},"createdAt":"2026-12-29T19:45:56.494343Z","description":"Buyer refunded","expiresAt":"2027-02-12T19:45:56.494343Z","failureReason":null,"id":"trr_0shwp2ffy03g01k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0shwp2ffy03g01k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shwp2ffsgr001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 177, 1845278266080062466, 1845278266080062465, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -1777972588, 3, NULL, -2748245300145267680),
	(1841208479797277341, 178, 1845278266080062468, 1845278266080062467, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, 1191257454, 3, NULL, -2748245300145267680),
	(1841208479797277341, 179, 1845278266080062469, 1845278266080062464, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 957229342, 35, '{"amount":"19.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.718811Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.718811Z","expiresAt":"2027-02-07T20:45:56.718811Z","id":"pay_0skezcwtbkdg01k3a9bdsw1wmx","legs":[{"amount":"18.15","role":"MAIN","transfer":{"id":"tr_0skezcwtbkdg0hk3a9bdsw1wmx"}},{"amount":"0.85","role":"SPLIT","transfer":{"id":"tr_0skezcwtbkdg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7312","status":"PENDING"}', -2748245300145267680),
	(1841208479797277341, 180, 1845278266088291329, 1845278266080062465, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 122796270, 5, NULL, 1805961968660832363),
	(1841208479797277341, 181, 1845278266088291331, 1845278266080062467, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, -857306637, 5, NULL, 1805961968660832363),
	(1841208479797277341, 182, 1845278266088291332, 1845278266080062464, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 806531241, 37, '{"amount":"19.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.718811Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.718811Z","expiresAt":"2027-02-07T20:45:56.718811Z","id":"pay_0skezcwtbkdg01k3a9bdsw1wmx","legs":[{"amount":"18.15","role":"MAIN","transfer":{"id":"tr_0skezcwtbkdg0hk3a9bdsw1wmx"}},{"amount":"0.85","role":"SPLIT","transfer":{"id":"tr_0skezcwtbkdg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7312","status":"VOIDED"}', 1805961968660832363),
	(1841208479797277341, 183, 1845278266097781762, 1845278266097781761, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -1246833277, 3, NULL, -4118628403286015611),
	(1841208479797277341, 184, 1845278266097781764, 1845278266097781763, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, 885022683, 3, NULL, -4118628403286015611),
	(1841208479797277341, 185, 1845278266097781765, 1845278266097781760, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 587161241, 35, '{"amount":"120.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.736115Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.736115Z","expiresAt":"2027-02-14T19:45:56.736115Z","id":"pay_0skezcwtm1sg01k3a9bdsw1wmx","legs":[{"amount":"116.22","role":"MAIN","transfer":{"id":"tr_0skezcwtm1sg0hk3a9bdsw1wmx"}},{"amount":"3.78","role":"SPLIT","transfer":{"id":"tr_0skezcwtm1sg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7313","status":"PENDING"}', -4118628403286015611),
	(1841208479797277341, 186, 1845278266103292929, 1845278266103292928, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, 363066423, 22, '{"createdAt":"2027-02-07T19:45:56.741497Z","externalId":"charging-card-31","id":"wal_0skezcwtpnwg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Charging card 31","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 187, 1845278266106489857, 1845278266106489856, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, 1169309204, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-07T19:45:56.744619Z","id":"acc_0skezcwtr6ng01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 188, 1845278266109164545, 1845278266109164544, 1841208479821730816, NULL, 1845278266103292928, NULL, NULL, 1279986194, 1, NULL, -6048943686896796465),
	(1841208479797277341, 189, 1845278266111741952, 1845278266106489856, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, -1888594428, 45, '{"asset":{"code":"USD"},"available":"80.00","balance":"80.00","createdAt":"2027-02-07T19:45:56.744619Z","heldBack":"0.00","holdbackPlan":null,"id":"acc_0skezcwtr6ng01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":"25.00","metadata":{},"name":null,"overdraft":"0.00","spendingLimits":[{"amount":"75.00","period":"DAY","spent":"0.00"},{"amount":"600.00","period":"MONTH","spent":"0.00"}],"wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"}}', -768377307762263781),
	(1841208479797277341, 190, 1845278266119069697, 1845278266119069696, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, -921672432, 7, '{"id":"rsv_0skezcwty6m001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"40.00","committedAmount":null,"releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwty6m001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-12T19:45:56.755533Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.756904Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -4563695836841134222),
	(1841208479797277341, 144, 1845278265991401473, 1845278265991401472, 1841208479821730816, 1845278265980210176, NULL, NULL, NULL, 1638000523, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-07T19:45:56.632228Z","id":"acc_0skezcws1aj001k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skezcwrvzsg01k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 145, 1845278265993743361, 1845278265993743360, 1841208479821730816, 1841208479931571200, 1845278265980210176, NULL, NULL, -1856290065, 1, NULL, 5361883576983885446),
	(1841208479797277341, 146, 1845278265996234753, 1845278265996234752, 1841208479821730816, 1845278265980210176, NULL, NULL, NULL, -549800614, 1, NULL, 6466438225064550814),
	(1841208479797277341, 147, 1845278265998714881, 1845278265998714880, 1841208479821730816, 1841208479931571200, NULL, NULL, NULL, -1979120044, 13, '{"amount":"212.40","asset":{"code":"USD"},"balanceTransaction":null,"connectedWallet":{"id":"wal_0skezcwrvzsg01k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.639370Z","description":"Buyer refunded","expiresAt":"2027-03-24T19:45:56.639370Z","failureReason":null,"id":"trr_0skezcws4t5001k3a9bdsw1wmx","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","platformWallet":{"id":"wal_0shn4npyy23g01k3a9bdsw1wmx"},"refund":{"id":"re_0skezcws4t5001k3a9bdsw1wmx"},"resolvedAt":null,"shortfall":"102.40","status":"PENDING","transfer":{"id":"tr_0skezcws2e9g01k3a9bdsw1wmx"}}', -5632991279546167350),
	(1841208479797277341, 148, 1845278265998714882, 1845278265998714880, 1841208479821730816, 1845278265980210176, NULL, NULL, NULL, -187829929, 17, '{"account":{"id":"acc_0skezcws1aj001k3a9bdsw1wmx"},"amount":"212.40","asset":{"code":"USD"},"id":"re_0skezcws4t5001k3a9bdsw1wmx","reversal":{"id":"trr_0skezcws4t5001k3a9bdsw1wmx"},"status":"PENDING","wallet":{"id":"wal_0skezcwrvzsg01k3a9bdsw1wmx"}}', -5632991279546167350),
	(1841208479797277341, 149, 1845278266002846722, 1845278266002846721, 1841208479821730816, 1845278266002846721, NULL, 1845278266002846720, NULL, 2019271571, 22, '{"createdAt":"2027-02-07T19:45:56.643405Z","externalId":null,"id":"wal_0skezcws6s6g0hk3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Telecom reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 150, 1845278266002846724, 1845278266002846720, 1841208479821730816, 1845278266002846721, NULL, 1845278266002846720, NULL, 2106150857, 25, '{"account":{"id":"acc_0skezcws6s6g1hk3a9bdsw1wmx"},"canTransferBalance":true,"createdAt":"2027-02-07T19:45:56.643405Z","currency":"USD","id":"par_0skezcws6s6g01k3a9bdsw1wmx","name":"Telecom reseller","wallet":{"id":"wal_0skezcws6s6g0hk3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 151, 1845278266008800257, 1845278266008800256, 1841208479821730816, NULL, 1845278266002846721, NULL, 1845278266002846720, 1205740791, 1, NULL, -2636413435224482749),
	(1841208479797277341, 152, 1845278266011324417, 1845278266011324416, 1841208479821730816, 1845278266011324416, NULL, 1845278266002846720, NULL, -319111952, 22, '{"createdAt":"2027-02-07T19:45:56.651684Z","externalId":null,"id":"wal_0skezcwsatj001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Call centre","notificationEmail":null,"partner":{"id":"par_0skezcws6s6g01k3a9bdsw1wmx"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 153, 1845278266013338626, 1845278266013338625, 1841208479821730816, 1845278266002846721, 1845278266011324416, 1845278266002846720, NULL, 1208464117, 2, NULL, -7437196237010451208),
	(1841208479797277341, 154, 1845278266020477953, 1845278266020477952, 1841208479821730816, 1845278266020477952, NULL, 1845278266002846720, NULL, 155006020, 22, '{"createdAt":"2027-02-07T19:45:56.660623Z","externalId":null,"id":"wal_0skezcwsf67g01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Dental clinic","notificationEmail":null,"partner":{"id":"par_0skezcws6s6g01k3a9bdsw1wmx"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 155, 1845278266022818818, 1845278266022818817, 1841208479821730816, 1845278266002846721, 1845278266020477952, 1845278266002846720, NULL, 581337643, 2, NULL, -2141325146073776838),
	(1841208479797277341, 156, 1845278266025899009, 1845278266025899008, 1841208479821730816, 1845278266025899008, NULL, 1845278266002846720, NULL, -864247650, 22, '{"createdAt":"2027-02-07T19:45:56.665917Z","externalId":null,"id":"wal_0skezcwshryg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Taxi office","notificationEmail":null,"partner":{"id":"par_0skezcws6s6g01k3a9bdsw1wmx"},"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 157, 1845278266028019714, 1845278266028019713, 1841208479821730816, 1845278266002846721, 1845278266025899008, 1845278266002846720, NULL, 394767809, 2, NULL, -7526205757033683663),
	(1841208479797277341, 158, 1845278266030482433, 1845278266030482432, 1841208479821730816, NULL, NULL, NULL, NULL, 1835726896, 29, '{"createdAt":"2027-02-07T19:45:56.670393Z","id":"key_0skezcwskywg01k3a9bdsw1wmx","name":"Reseller portal","partner":{"id":"par_0skezcws6s6g01k3a9bdsw1wmx"},"revokedAt":null,"role":"PARTNER"}', 2253548389234184750),
	(1841208479797277341, 159, 1845278266033350658, 1845278266033350657, 1841208479821730816, 1845278266033350657, NULL, 1845278266033350656, NULL, 165211827, 22, '{"createdAt":"2027-02-07T19:45:56.673194Z","externalId":null,"id":"wal_0skezcwsnan00hk3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Paused reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 160, 1845278266033350660, 1845278266033350656, 1841208479821730816, 1845278266033350657, NULL, 1845278266033350656, NULL, -1251699349, 25, '{"account":{"id":"acc_0skezcwsnan01hk3a9bdsw1wmx"},"canTransferBalance":false,"createdAt":"2027-02-07T19:45:56.673194Z","currency":"USD","id":"par_0skezcwsnan001k3a9bdsw1wmx","name":"Paused reseller","wallet":{"id":"wal_0skezcwsnan00hk3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 161, 1845278266036535298, 1845278266036535297, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -1666417772, 1, NULL, -4120361556210167223),
	(1841208479797277341, 162, 1845278266036535299, 1845278266036535297, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 1971814290, 43, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"17.44","asset":{"code":"USD"},"id":"hb_0skezcwspv800hk3a9bdsw1wmx","releasedAmount":null,"releasesAt":"2027-03-09T19:45:56.676304Z","remainingAmount":"17.44","source":{"id":"tr_0skezcwspv800hk3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -4120361556210167223),
	(1841208479797277341, 163, 1845278266036535301, 1845278266036535300, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, -349953355, 1, NULL, -4120361556210167223),
	(1841208479797277341, 164, 1845278266036535302, 1845278266036535296, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 1840349542, 35, '{"amount":"180.00","amountPosted":"180.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.676304Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.676304Z","expiresAt":null,"id":"pay_0skezcwspv8001k3a9bdsw1wmx","legs":[{"amount":"174.48","role":"MAIN","transfer":{"id":"tr_0skezcwspv800hk3a9bdsw1wmx"}},{"amount":"5.52","role":"SPLIT","transfer":{"id":"tr_0skezcwspv8021k3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7310","status":"POSTED"}', -4120361556210167223),
	(1841208479797277341, 165, 1845278266046610435, 1845278266046610433, 1841208479821730816, NULL, NULL, NULL, NULL, -20283977, 12, '{"amount":"1.38","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skezcwsvmzg11k3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq07g3001k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.686143Z","description":null,"expiresAt":null,"failureReason":null,"id":"trr_0skezcwsvmzg0hk3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":null,"refund":{"id":"re_0skezcwsvmzg0hk3a9bdsw1wmx"},"resolvedAt":"2027-02-07T19:45:56.686143Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skezcwspv8021k3a9bdsw1wmx"}}', -3280647689249309769),
	(1841208479797277341, 166, 1845278266046610436, 1845278266046610433, 1841208479821730816, 1841208480018470912, NULL, NULL, NULL, 1907353912, 17, '{"account":{"id":"acc_0shn4nq08q8001k3a9bdsw1wmx"},"amount":"1.38","asset":{"code":"USD"},"id":"re_0skezcwsvmzg0hk3a9bdsw1wmx","reversal":{"id":"trr_0skezcwsvmzg0hk3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq07g3001k3a9bdsw1wmx"}}', -3280647689249309769),
	(1841208479797277341, 167, 1845278266046610439, 1845278266046610437, 1841208479821730816, NULL, NULL, NULL, NULL, -1391201330, 12, '{"amount":"43.62","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skezcwsvmzg31k3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.686143Z","description":null,"expiresAt":null,"failureReason":null,"id":"trr_0skezcwsvmzg2hk3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":null,"refund":{"id":"re_0skezcwsvmzg2hk3a9bdsw1wmx"},"resolvedAt":"2027-02-07T19:45:56.686143Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skezcwspv800hk3a9bdsw1wmx"}}', -3280647689249309769),
	(1841208479797277341, 168, 1845278266046610440, 1845278266046610437, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 551826204, 17, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"43.62","asset":{"code":"USD"},"id":"re_0skezcwsvmzg2hk3a9bdsw1wmx","reversal":{"id":"trr_0skezcwsvmzg2hk3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -3280647689249309769),
	(1841208479797277341, 169, 1845278266046610441, 1845278266036535296, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -838260821, 39, '{"amount":"180.00","amountPosted":"180.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.676304Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.676304Z","expiresAt":null,"id":"pay_0skezcwspv8001k3a9bdsw1wmx","legs":[{"amount":"174.48","role":"MAIN","transfer":{"id":"tr_0skezcwspv800hk3a9bdsw1wmx"}},{"amount":"5.52","role":"SPLIT","transfer":{"id":"tr_0skezcwspv8021k3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7310","reversals":[{"id":"trr_0skezcwsvmzg2hk3a9bdsw1wmx"},{"id":"trr_0skezcwsvmzg0hk3a9bdsw1wmx"}],"status":"POSTED"}', -3280647689249309769),
	(1841208479797277341, 170, 1845278266061863938, 1845278266061863937, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 1320820085, 3, NULL, -83556671565652654),
	(1841208479797277341, 171, 1845278266061863940, 1845278266061863939, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, -570496555, 3, NULL, -83556671565652654),
	(1841208479797277341, 172, 1845278266061863941, 1845278266061863936, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -892908098, 35, '{"amount":"64.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.701039Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.701039Z","expiresAt":"2027-02-07T20:45:56.701039Z","id":"pay_0skezcwt2xqg01k3a9bdsw1wmx","legs":[{"amount":"61.84","role":"MAIN","transfer":{"id":"tr_0skezcwt2xqg0hk3a9bdsw1wmx"}},{"amount":"2.16","role":"SPLIT","transfer":{"id":"tr_0skezcwt2xqg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7311","status":"PENDING"}', -83556671565652654),
	(1841208479797277341, 173, 1845278266070801409, 1845278266061863937, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, 1493639794, 4, NULL, -5990745739741020554),
	(1841208479797277341, 174, 1845278266070801410, 1845278266070801408, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 85547162, 43, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"6.18","asset":{"code":"USD"},"id":"hb_0skezcwt763g01k3a9bdsw1wmx","releasedAmount":null,"releasesAt":"2027-03-09T19:45:56.709767Z","remainingAmount":"6.18","source":{"id":"tr_0skezcwt763g01k3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -5990745739741020554),
	(1841208479797277341, 175, 1845278266070801412, 1845278266061863939, 1841208479821730816, NULL, 1841208480018470912, NULL, NULL, 1314814263, 4, NULL, -5990745739741020554),
	(1841208479797277341, 176, 1845278266070801413, 1845278266061863936, 1841208479821730816, NULL, 1841208480023220224, NULL, NULL, -593283303, 36, '{"amount":"64.00","amountPosted":"64.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.701039Z","description":"Card payment","effectiveAt":"2027-02-07T19:45:56.701039Z","expiresAt":"2027-02-07T20:45:56.701039Z","id":"pay_0skezcwt2xqg01k3a9bdsw1wmx","legs":[{"amount":"61.84","role":"MAIN","transfer":{"id":"tr_0skezcwt2xqg0hk3a9bdsw1wmx"}},{"amount":"2.16","role":"SPLIT","transfer":{"id":"tr_0skezcwt2xqg1hk3a9bdsw1wmx"}}],"metadata":{},"reference":"order-7311","status":"POSTED"}', -5990745739741020554),
	(1841208479797277341, 206, 1845278266193670144, 1845278266191726592, 1841208479821730816, NULL, NULL, NULL, NULL, -764290342, 30, '{"createdAt":"2027-02-07T19:45:56.827858Z","id":"key_0skezcww0v9001k3a9bdsw1wmx","name":"Old checkout service","partner":null,"revokedAt":"2027-02-07T19:45:56.829756Z","role":"OPERATOR"}', 534968853238261682),
	(1841208479797277341, 207, 1845278266197367809, 1845278266197367808, 1841208479821730816, NULL, NULL, NULL, NULL, 2068836836, 29, '{"createdAt":"2027-02-07T19:45:56.833367Z","id":"key_0skezcww3hbg01k3a9bdsw1wmx","name":"Finance dashboard","partner":null,"revokedAt":null,"role":"READ_ONLY"}', -8952519540881879594),
	(1841208479797277341, 208, 1845278266199771137, 1845278266199771136, 1841208479821730816, NULL, NULL, NULL, NULL, -1497785385, 31, '{"createdAt":"2027-02-07T19:45:56.835714Z","disabledReason":null,"enabled":true,"id":"whe_0skezcww4p1001k3a9bdsw1wmx","types":["transfer.reversal.failed"],"walletId":null}', NULL),
	(1841208479797277341, 209, 1845278266210761728, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, 2100452484, 27, '{"closedBefore":null,"defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T19:45:56.846447Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true,"timeZone":"Europe/Zurich"}', NULL),
	(1841208479797277341, 210, 1845278266222623745, 1845278266222623744, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, 792866554, 22, '{"createdAt":"2027-02-07T19:45:56.858031Z","externalId":"market","id":"wal_0skezcwwfjqg01k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Café Zürich","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 211, 1845278266225566722, 1845278266225566721, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, -316239744, 1, NULL, -6789264088292544005),
	(1841208479797277341, 212, 1845278266235877377, 1845278266235877376, 1841208479821730816, 1845278266222623744, 1841208479995685888, NULL, NULL, -1406142775, 1, NULL, 8136016315888951978),
	(1841208479797277341, 238, 1845278266307241987, 1845278266307241985, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, 720741134, 12, '{"amount":"0.16","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skezcwxqxx011k3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq07g3001k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.940666Z","description":"Refund","expiresAt":null,"failureReason":null,"id":"trr_0skezcwxqxx00hk3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0skezcwwfjqg01k3a9bdsw1wmx"},"refund":{"id":"re_0skezcwxqxx00hk3a9bdsw1wmx"},"resolvedAt":"2027-02-07T19:45:56.940666Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skezcwx5psg21k3a9bdsw1wmx"}}', -186844827807826678),
	(1841208479797277341, 239, 1845278266307241988, 1845278266307241985, 1841208479821730816, 1841208480018470912, NULL, NULL, NULL, 798862016, 17, '{"account":{"id":"acc_0shn4nq08q8001k3a9bdsw1wmx"},"amount":"0.16","asset":{"code":"USD"},"id":"re_0skezcwxqxx00hk3a9bdsw1wmx","reversal":{"id":"trr_0skezcwxqxx00hk3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq07g3001k3a9bdsw1wmx"}}', -186844827807826678),
	(1841208479797277341, 240, 1845278266307241991, 1845278266307241989, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, -1554030468, 12, '{"amount":"4.84","asset":{"code":"USD"},"balanceTransaction":{"id":"tr_0skezcwxqxx031k3a9bdsw1wmx"},"connectedWallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.940666Z","description":"Refund","expiresAt":null,"failureReason":null,"id":"trr_0skezcwxqxx02hk3a9bdsw1wmx","metadata":{},"pendingReason":null,"platformWallet":{"id":"wal_0skezcwwfjqg01k3a9bdsw1wmx"},"refund":{"id":"re_0skezcwxqxx02hk3a9bdsw1wmx"},"resolvedAt":"2027-02-07T19:45:56.940666Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0skezcwx5psg0hk3a9bdsw1wmx"}}', -186844827807826678),
	(1841208479797277341, 241, 1845278266307241992, 1845278266307241989, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 1757960274, 17, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"4.84","asset":{"code":"USD"},"id":"re_0skezcwxqxx02hk3a9bdsw1wmx","reversal":{"id":"trr_0skezcwxqxx02hk3a9bdsw1wmx"},"status":"SUCCEEDED","wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -186844827807826678),
	(1841208479797277341, 242, 1845278266307241993, 1845278266269027328, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, 441697611, 39, '{"amount":"100.00","amountPosted":"100.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.903347Z","description":null,"effectiveAt":"2025-02-13T10:00:00Z","expiresAt":null,"id":"pay_0skezcwx5psg01k3a9bdsw1wmx","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skezcwx5psg0hk3a9bdsw1wmx"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skezcwx5psg21k3a9bdsw1wmx"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skezcwx5psg31k3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","reversals":[{"id":"trr_0skezcwxqxx02hk3a9bdsw1wmx"},{"id":"trr_0skezcwxqxx00hk3a9bdsw1wmx"}],"status":"POSTED"}', -186844827807826678),
	(1841208479797277341, 243, 1845278266321438720, 1845278266070801408, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 450221396, 44, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"6.18","asset":{"code":"USD"},"id":"hb_0skezcwt763g01k3a9bdsw1wmx","releasedAmount":"6.18","releasesAt":"2027-03-09T19:45:56.709767Z","remainingAmount":"0.00","source":{"id":"tr_0skezcwt763g01k3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -7517093210148150065),
	(1841208479797277341, 191, 1845278266125298690, 1845278266119069696, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, -1557893222, 40, '{"id":"rsv_0skezcwty6m001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"40.00","committedAmount":"12.40","heldAmount":"27.60","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwv15ng0hk3a9bdsw1wmx"},"debit":{"id":"tr_0skezcwv15ng01k3a9bdsw1wmx"},"expiresAt":"2027-02-12T19:45:56.755533Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.756904Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 3061934239197923729),
	(1841208479797277341, 192, 1845278266133242882, 1845278266119069696, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, -733980358, 41, '{"id":"rsv_0skezcwty6m001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"60.00","committedAmount":"12.40","heldAmount":"47.60","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwv4ywg0hk3a9bdsw1wmx"},"debit":{"id":"tr_0skezcwv15ng01k3a9bdsw1wmx"},"expiresAt":"2027-02-12T19:45:56.755533Z","previousExpiresAt":null,"reference":"charge-88","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.756904Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 359870512450759411),
	(1841208479797277341, 193, 1845278266133242883, 1845278266106489856, 1841208479821730816, 1845278266103292928, NULL, NULL, NULL, -228768464, 46, '{"asset":{"code":"USD"},"available":"20.00","balance":"67.60","createdAt":"2027-02-07T19:45:56.744619Z","heldBack":"0.00","holdbackPlan":null,"id":"acc_0skezcwtr6ng01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","lowBalance":"25.00","metadata":{},"name":null,"overdraft":"0.00","spendingLimits":[{"amount":"75.00","period":"DAY","spent":"60.00"},{"amount":"600.00","period":"MONTH","spent":"60.00"}],"wallet":{"id":"wal_0skezcwtpnwg01k3a9bdsw1wmx"}}', 359870512450759411),
	(1841208479797277341, 194, 1845278266137901057, 1845278266137901056, 1841208479821730816, 1845278266137901056, NULL, NULL, NULL, 956107182, 22, '{"createdAt":"2027-02-07T19:45:56.775294Z","externalId":"loyalty-member-2077","id":"wal_0skezcwv75z001k3a9bdsw1wmx","lossLiability":"OPERATOR","metadata":{},"name":"Loyalty member 2077","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}', NULL),
	(1841208479797277341, 195, 1845278266140695553, 1845278266140695552, 1841208479821730816, 1845278266137901056, NULL, NULL, NULL, 1119634032, 24, '{"asset":{"code":"POINTS"},"available":"0","balance":"0","createdAt":"2027-02-07T19:45:56.778023Z","id":"acc_0skezcwv8gkg01k3a9bdsw1wmx","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0","wallet":{"id":"wal_0skezcwv75z001k3a9bdsw1wmx"}}', NULL),
	(1841208479797277341, 196, 1845278266144670722, 1845278266144670720, 1841208479821730816, NULL, 1845278266137901056, NULL, NULL, -964703688, 1, NULL, -5704684777015725333),
	(1841208479797277341, 197, 1845278266157590528, 1845278266144670721, 1841208479821730816, 1845278266137901056, NULL, NULL, NULL, 1698058221, 42, '{"account":{"id":"acc_0skezcwv8gkg01k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.781905Z","expiredAmount":"0","expiresAt":"2027-05-08T19:45:56.792965Z","heldAmount":"0","id":"lot_0skezcwvad8g0hk3a9bdsw1wmx","initialAmount":"150","remainingAmount":"150","source":{"id":"tr_0skezcwvad8g01k3a9bdsw1wmx"},"status":"ACTIVE"}', 4425815787039596497),
	(1841208479797277341, 198, 1845278266162556929, 1845278266162556928, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, -606079362, 7, '{"id":"rsv_0skezcwvjy6001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"450","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"450","lot":{"id":"lot_0shn4npzgrmg0hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0skezcwvjy6001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-08T19:45:56.797984Z","previousExpiresAt":null,"reference":"order-2210","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.799372Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -6556443439788039271),
	(1841208479797277341, 199, 1845278266171076608, 1845278266162556928, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 71827271, 8, '{"id":"rsv_0skezcwvjy6001k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"450","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"450","lot":{"id":"lot_0shn4npzgrmg0hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0skezcwvjy6001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-09T19:45:56.806108Z","previousExpiresAt":"2027-02-08T19:45:56.797984Z","reference":"order-2210","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.799372Z","committedAt":null,"releasedAt":null,"extendedAt":"2027-02-07T19:45:56.807692Z"}', -3988065787023750850),
	(1841208479797277341, 200, 1845278266176572417, 1845278266176572416, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 1037177476, 7, '{"id":"rsv_0skezcwvsm1g01k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"120","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"120","lot":{"id":"lot_0shn4npzgrmg0hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0skezcwvsm1g01k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-10T19:45:56.811658Z","previousExpiresAt":null,"reference":"order-2214","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.813059Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 9147285826527966535),
	(1841208479797277341, 201, 1845278266181026816, 1845278266176572416, 1841208479821730816, 1841208479950455808, NULL, NULL, NULL, 1805041273, 8, '{"id":"rsv_0skezcwvsm1g01k3a9bdsw1wmx","wallet":{"id":"wal_0shn4npz728g01k3a9bdsw1wmx"},"asset":{"code":"POINTS"},"status":"ACTIVE","amount":"120","committedAmount":null,"releasedAmount":null,"heldLots":[{"amount":"120","lot":{"id":"lot_0shn4npzgrmg0hk3a9bdsw1wmx"}}],"hold":{"id":"tr_0skezcwvsm1g01k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-11T19:45:56.816090Z","previousExpiresAt":"2027-02-10T19:45:56.811658Z","reference":"order-2214","releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.813059Z","committedAt":null,"releasedAt":null,"extendedAt":"2027-02-07T19:45:56.817409Z"}', 3000908667785757054),
	(1841208479797277341, 202, 1845278266183442433, 1845278266183442432, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, 318266678, 3, NULL, -4820764222757400580),
	(1841208479797277341, 203, 1845278266186331137, 1845278266186331136, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, 1481282019, 3, NULL, 2469970518046903359),
	(1841208479797277341, 204, 1845278266189085697, 1845278266189085696, 1841208479821730816, 1841208479995685888, 1841208479931571200, NULL, NULL, -829519603, 3, NULL, 8406707987777836794),
	(1841208479797277341, 205, 1845278266191726593, 1845278266191726592, 1841208479821730816, NULL, NULL, NULL, NULL, 828438262, 29, '{"createdAt":"2027-02-07T19:45:56.827858Z","id":"key_0skezcww0v9001k3a9bdsw1wmx","name":"Old checkout service","partner":null,"revokedAt":null,"role":"OPERATOR"}', 534968853238261682),
	(1841208479797277341, 213, 1845278266251968513, 1845278266251968512, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, 1934938482, 1, NULL, -3499030594935377843),
	(1841208479797277341, 214, 1845278266259414017, 1845278266259414016, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, -355961921, 1, NULL, 9166526516590904745),
	(1841208479797277341, 215, 1845278266263030785, 1845278266263030784, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, -1529349435, 1, NULL, 576251221607267167),
	(1841208479797277341, 216, 1845278266269027330, 1845278266269027329, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -779503919, 1, NULL, -7228845085572307387),
	(1841208479797277341, 217, 1845278266269027331, 1845278266269027329, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, -1126413861, 43, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"9.68","asset":{"code":"USD"},"id":"hb_0skezcwx5psg0hk3a9bdsw1wmx","releasedAmount":null,"releasesAt":"2027-03-09T19:45:56.903347Z","remainingAmount":"9.68","source":{"id":"tr_0skezcwx5psg0hk3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -7228845085572307387),
	(1841208479797277341, 218, 1845278266269027333, 1845278266269027332, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, 447465969, 1, NULL, -7228845085572307387),
	(1841208479797277341, 219, 1845278266269027335, 1845278266269027334, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, -264222522, 1, NULL, -7228845085572307387),
	(1841208479797277341, 220, 1845278266269027336, 1845278266269027328, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -717991943, 35, '{"amount":"100.00","amountPosted":"100.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.903347Z","description":null,"effectiveAt":"2025-02-13T10:00:00Z","expiresAt":null,"id":"pay_0skezcwx5psg01k3a9bdsw1wmx","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skezcwx5psg0hk3a9bdsw1wmx"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skezcwx5psg21k3a9bdsw1wmx"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skezcwx5psg31k3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"POSTED"}', -7228845085572307387),
	(1841208479797277341, 224, 1845278266279876615, 1845278266279876608, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -2128680503, 35, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.913942Z","description":null,"effectiveAt":"2027-02-07T19:45:56.913942Z","expiresAt":"2027-02-07T19:46:56.913942Z","id":"pay_0skezcwxawb001k3a9bdsw1wmx","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skezcwxawb00hk3a9bdsw1wmx"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skezcwxawb01hk3a9bdsw1wmx"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skezcwxawb02hk3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"PENDING"}', 3692765294235916996),
	(1841208479797277341, 225, 1845278266286886913, 1845278266279876609, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -639708421, 4, NULL, -4863892017525744931),
	(1841208479797277341, 226, 1845278266286886914, 1845278266286886912, 1841208479821730816, 1841208480023220224, NULL, NULL, NULL, 1353216426, 43, '{"account":{"id":"acc_0shn4nq0ark001k3a9bdsw1wmx"},"amount":"3.87","asset":{"code":"USD"},"id":"hb_0skezcwxe7a001k3a9bdsw1wmx","releasedAmount":null,"releasesAt":"2027-03-09T19:45:56.920788Z","remainingAmount":"3.87","source":{"id":"tr_0skezcwxe7a001k3a9bdsw1wmx"},"wallet":{"id":"wal_0shn4nq09rj001k3a9bdsw1wmx"}}', -4863892017525744931),
	(1841208479797277341, 227, 1845278266286886916, 1845278266279876611, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, -2057828477, 4, NULL, -4863892017525744931),
	(1841208479797277341, 228, 1845278266286886918, 1845278266279876613, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, -901687599, 4, NULL, -4863892017525744931),
	(1841208479797277341, 229, 1845278266286886919, 1845278266279876608, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -746019696, 36, '{"amount":"100.00","amountPosted":"40.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.913942Z","description":null,"effectiveAt":"2027-02-07T19:45:56.913942Z","expiresAt":"2027-02-07T19:46:56.913942Z","id":"pay_0skezcwxawb001k3a9bdsw1wmx","legs":[{"amount":"38.72","role":"MAIN","transfer":{"id":"tr_0skezcwxawb00hk3a9bdsw1wmx"}},{"amount":"1.28","role":"SPLIT","transfer":{"id":"tr_0skezcwxawb01hk3a9bdsw1wmx"}},{"amount":"0.40","role":"ONWARD","transfer":{"id":"tr_0skezcwxawb02hk3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"POSTED"}', -4863892017525744931),
	(1841208479797277341, 230, 1845278266296012802, 1845278266296012801, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, 1617058197, 3, NULL, -3341027085327345781),
	(1841208479797277341, 231, 1845278266296012804, 1845278266296012803, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, -958510976, 3, NULL, -3341027085327345781),
	(1841208479797277341, 232, 1845278266296012806, 1845278266296012805, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, 549458844, 3, NULL, -3341027085327345781),
	(1841208479797277341, 233, 1845278266296012807, 1845278266296012800, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, -1426099113, 35, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.929700Z","description":null,"effectiveAt":"2027-02-07T19:45:56.929700Z","expiresAt":null,"id":"pay_0skezcwxjjj001k3a9bdsw1wmx","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skezcwxjjj00hk3a9bdsw1wmx"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skezcwxjjj01hk3a9bdsw1wmx"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skezcwxjjj02hk3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"PENDING"}', -3341027085327345781),
	(1841208479797277341, 234, 1845278266301916161, 1845278266296012801, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, 837837692, 5, NULL, 6473296297470492051),
	(1841208479797277341, 235, 1845278266301916163, 1845278266296012803, 1841208479821730816, 1845278266222623744, 1841208480018470912, NULL, NULL, -1832187240, 5, NULL, 6473296297470492051),
	(1841208479797277341, 236, 1845278266301916165, 1845278266296012805, 1841208479821730816, NULL, 1845278266222623744, NULL, NULL, -291517564, 5, NULL, 6473296297470492051),
	(1841208479797277341, 237, 1845278266301916166, 1845278266296012800, 1841208479821730816, 1845278266222623744, 1841208480023220224, NULL, NULL, 849492111, 37, '{"amount":"100.00","amountPosted":"0.00","asset":{"code":"USD"},"createdAt":"2027-02-07T19:45:56.929700Z","description":null,"effectiveAt":"2027-02-07T19:45:56.929700Z","expiresAt":null,"id":"pay_0skezcwxjjj001k3a9bdsw1wmx","legs":[{"amount":"96.80","role":"MAIN","transfer":{"id":"tr_0skezcwxjjj00hk3a9bdsw1wmx"}},{"amount":"3.20","role":"SPLIT","transfer":{"id":"tr_0skezcwxjjj01hk3a9bdsw1wmx"}},{"amount":"1.00","role":"ONWARD","transfer":{"id":"tr_0skezcwxjjj02hk3a9bdsw1wmx"}}],"metadata":{"b":[1,2.5]},"reference":"order-1","status":"VOIDED"}', 6473296297470492051),
	(1841208479797277341, 244, 1845278266327810049, 1845278266327810048, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, 1939208547, 7, '{"id":"rsv_0skezcwy1qr001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwwfjqg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"30.00","committedAmount":null,"releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwy1qr001k3a9bdsw1wmx"},"debit":null,"expiresAt":"2027-02-07T20:00:56.960752Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.960752Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -7625289050179865073),
	(1841208479797277341, 245, 1845278266334784514, 1845278266327810048, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, 2050653295, 40, '{"id":"rsv_0skezcwy1qr001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwwfjqg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"30.00","committedAmount":"4.00","heldAmount":"26.00","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwy525g0hk3a9bdsw1wmx"},"debit":{"id":"tr_0skezcwy525g01k3a9bdsw1wmx"},"expiresAt":"2027-02-07T20:00:56.960752Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.960752Z","committedAt":null,"releasedAt":null,"extendedAt":null}', -6683331740473540779),
	(1841208479797277341, 246, 1845278266342608898, 1845278266327810048, 1841208479821730816, 1845278266222623744, NULL, NULL, NULL, 1200355791, 41, '{"id":"rsv_0skezcwy1qr001k3a9bdsw1wmx","wallet":{"id":"wal_0skezcwwfjqg01k3a9bdsw1wmx"},"asset":{"code":"USD"},"status":"ACTIVE","amount":"50.00","committedAmount":"4.00","heldAmount":"46.00","releasedAmount":null,"heldLots":[],"hold":{"id":"tr_0skezcwy8sj00hk3a9bdsw1wmx"},"debit":{"id":"tr_0skezcwy525g01k3a9bdsw1wmx"},"expiresAt":"2027-02-07T20:00:56.960752Z","previousExpiresAt":null,"reference":null,"releaseReason":null,"metadata":{},"createdAt":"2027-02-07T19:45:56.960752Z","committedAt":null,"releasedAt":null,"extendedAt":null}', 5982115364546890033),
	(1841208479797277341, 247, 1845278266352032768, 1845278266144670721, 1841208479821730816, 1845278266137901056, NULL, NULL, NULL, 1016033155, 42, '{"account":{"id":"acc_0skezcwv8gkg01k3a9bdsw1wmx"},"createdAt":"2027-02-07T19:45:56.781905Z","expiredAmount":"0","expiresAt":"2099-01-01T00:00:00Z","heldAmount":"0","id":"lot_0skezcwvad8g0hk3a9bdsw1wmx","initialAmount":"150","remainingAmount":"150","source":{"id":"tr_0skezcwvad8g01k3a9bdsw1wmx"},"status":"ACTIVE"}', 733663083073033664),
	(1841208479797277341, 248, 1845278266357078016, 1841208479797277341, 1841208479821730816, NULL, NULL, NULL, NULL, 740192160, 27, '{"closedBefore":"2025-03-01T00:00:00Z","defaultReservationSeconds":900,"id":"ten_0shn4npwy0yaehk3a9bdsw1wmx","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-07T19:45:56.989334Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true,"timeZone":"Europe/Zurich"}', NULL);
INSERT INTO earmark.heads VALUES
	(1841208479797277341, -4708034116923667542, 1845278266357078016, 248, 3974400000000, '\x2c1e6fa0ee86a603a5246dc92c726f308e0a2782907b12d73f70dbc67efb0e10', '\xbea9b3ea36584baa93520000eb0f0c2a1d168c779352000b00019de5839eb7abd2c619c883f91facd5a9759352001608018188b5eae6d9efcd198a0180b8c2e8e6d9efcd19a2fcc709e213066293520038050281b0ffc0b7abd2c619ff97ffcfafae9d0707028080dfc1e7d9efcd1981d8a903860180c8fe90e7d9efcd19870181b0ffc0b7abd2c619413857674827911393520034050281b0ffc0b7abd2c619ff97ffcfafae9d0707018080dfc1e7d9efcd19860180c8fe90e7d9efcd19870181b0ffc0b7abd2c6192825ed577cf73c1c93520029050281b0ffc0b7abd2c619ff97ffcfafae9d07860180c8fe90e7d9efcd19870181b0ffc0b7abd2c6196b5602eb8c57abf193520016050180b0e28ab8abd2c619110180b898c7e6d9efcd19', 4);
INSERT INTO earmark.holdbacks VALUES
	(1841208479797277341, 1841208480033198081, 1841208480025319424, NULL, '2027-01-22 19:45:56.28242+00', 1, false, 23.27, 0.00),
	(1841208479797277341, 1845278266036535297, 1841208480025319424, NULL, '2027-03-09 19:45:56.676304+00', 1, false, 17.44, 0.00),
	(1841208479797277341, 1845278266286886912, 1841208480025319424, NULL, '2027-03-09 19:45:56.920788+00', 1, true, 3.87, 3.87),
	(1841208479797277341, 1845278266269027329, 1841208480025319424, NULL, '2027-03-09 19:45:56.903347+00', 1, true, 9.68, 4.84),
	(1841208479797277341, 1845278266070801408, 1841208480025319424, NULL, '2027-03-09 19:45:56.709767+00', 1, false, 6.18, 0.00);
INSERT INTO earmark.holds VALUES
	(1841208479797277341, 1841208479973587968, 1841208479952475136, 1841208479918418945, 1841208479981356032, 1841208479950455808, NULL, '2026-12-23 20:00:56.224207+00', NULL, NULL, 2, 2, 400, 350, 'order-1801', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479987439616, 1841208479952475136, 1841208479918418945, 1841208479990480896, 1841208479950455808, NULL, '2026-12-23 20:00:56.237734+00', NULL, NULL, 2, 3, 90, NULL, 'order-1822', 'Cart abandoned', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480001693696, 1841208479997277184, 1841208479941047296, 1841208480006722560, NULL, NULL, '2026-12-23 20:15:56.251654+00', NULL, NULL, 1, 2, 30.00, 23.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480011604992, 1841208479997277184, 1841208479941047296, 1841208480013830144, NULL, NULL, '2026-12-23 20:15:56.261333+00', NULL, NULL, 1, 3, 45.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479993245696, 1841208479952475136, 1841208479918418945, 1841739321789966336, 1841208479950455808, NULL, '2026-12-23 20:00:56.243404+00', NULL, NULL, 2, 4, 60, NULL, 'order-1840', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480016184320, 1841208479997277184, 1841208479941047296, 1841739321789966338, NULL, NULL, '2026-12-23 20:15:56.265805+00', NULL, NULL, 1, 4, 12.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480044577793, 1841208479870605312, 1841208480025319424, 1841739321789966340, NULL, NULL, '2026-12-23 20:45:56.293533+00', NULL, NULL, 1, 4, 53.11, NULL, NULL, NULL, NULL, NULL, NULL, 1841208480044577792, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480044577795, 1841208479870605312, 1841208480021037056, 1841739321789966342, NULL, NULL, '2026-12-23 20:45:56.293533+00', NULL, NULL, 1, 4, 1.89, NULL, NULL, NULL, NULL, NULL, NULL, 1841208480044577792, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266061863937, 1841208479870605312, 1841208480025319424, 1845278266070801408, NULL, NULL, '2027-02-07 20:45:56.701039+00', NULL, NULL, 1, 2, 61.84, 61.84, NULL, NULL, NULL, NULL, NULL, 1845278266061863936, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266061863939, 1841208479870605312, 1841208480021037056, 1845278266070801411, NULL, NULL, '2027-02-07 20:45:56.701039+00', NULL, NULL, 1, 2, 2.16, 2.16, NULL, NULL, NULL, NULL, NULL, 1845278266061863936, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266080062465, 1841208479870605312, 1841208480025319424, 1845278266088291328, NULL, NULL, '2027-02-07 20:45:56.718811+00', NULL, NULL, 1, 3, 18.15, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266080062464, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266080062467, 1841208479870605312, 1841208480021037056, 1845278266088291330, NULL, NULL, '2027-02-07 20:45:56.718811+00', NULL, NULL, 1, 3, 0.85, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266080062464, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266097781761, 1841208479870605312, 1841208480025319424, NULL, NULL, NULL, '2027-02-14 19:45:56.736115+00', NULL, NULL, 1, 1, 116.22, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266097781760, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266097781763, 1841208479870605312, 1841208480021037056, NULL, NULL, NULL, '2027-02-14 19:45:56.736115+00', NULL, NULL, 1, 1, 3.78, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266097781760, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266119069696, 1845278266106489856, 1841208479870605313, 1845278266125298688, 1845278266103292928, NULL, '2027-02-12 19:45:56.755533+00', NULL, NULL, 1, 2, 40.00, 12.40, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"hold":1845278266133242881,"amount":"60.00","committed":"12.40","debit":1845278266125298688,"end":null}', 1),
	(1841208479797277341, 1845278266125298689, 1845278266106489856, 1841208479870605313, 1845278266133242880, NULL, NULL, '2027-02-12 19:45:56.755533+00', NULL, NULL, 1, 3, 27.60, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266119069696, '[["DAY",1845278266111741952,"27.60"],["MONTH",1845278266111741952,"27.60"]]', NULL, NULL, NULL),
	(1841208479797277341, 1845278266133242881, 1845278266106489856, 1841208479870605313, NULL, NULL, NULL, '2027-02-12 19:45:56.755533+00', NULL, NULL, 1, 1, 47.60, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266119069696, '[["DAY",1845278266111741952,"47.60"],["MONTH",1845278266111741952,"47.60"]]', NULL, NULL, NULL),
	(1841208479797277341, 1845278266162556928, 1841208479952475136, 1841208479918418945, NULL, 1841208479950455808, NULL, '2027-02-09 19:45:56.806108+00', '2027-02-08 19:45:56.797984+00', '2027-02-07 19:45:56.807692+00', 2, 1, 450, NULL, 'order-2210', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL),
	(1841208479797277341, 1845278266176572416, 1841208479952475136, 1841208479918418945, NULL, 1841208479950455808, NULL, '2027-02-11 19:45:56.81609+00', '2027-02-10 19:45:56.811658+00', '2027-02-07 19:45:56.817409+00', 2, 1, 120, NULL, 'order-2214', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3, NULL, NULL),
	(1841208479797277341, 1845278266183442432, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, '2027-02-07 20:45:56.819768+00', NULL, NULL, 1, 1, 32.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266186331136, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, '2027-02-07 23:45:56.822589+00', NULL, NULL, 1, 1, 18.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266189085696, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1, 250.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266279876609, 1845278266225566720, 1841208480025319424, 1845278266286886912, NULL, NULL, '2027-02-07 19:46:56.913942+00', NULL, NULL, 1, 2, 96.80, 38.72, NULL, NULL, NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266279876611, 1845278266225566720, 1841208480021037056, 1845278266286886915, NULL, NULL, '2027-02-07 19:46:56.913942+00', NULL, NULL, 1, 2, 3.20, 1.28, NULL, NULL, NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266279876613, 1841208479870605312, 1845278266225566720, 1845278266286886917, NULL, NULL, '2027-02-07 19:46:56.913942+00', NULL, NULL, 1, 2, 1.00, 0.40, NULL, NULL, NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266296012801, 1845278266225566720, 1841208480025319424, 1845278266301916160, NULL, NULL, NULL, NULL, NULL, 1, 3, 96.80, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266296012803, 1845278266225566720, 1841208480021037056, 1845278266301916162, NULL, NULL, NULL, NULL, NULL, 1, 3, 3.20, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266296012805, 1841208479870605312, 1845278266225566720, 1845278266301916164, NULL, NULL, NULL, NULL, NULL, 1, 3, 1.00, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266327810048, 1845278266225566720, 1841208479870605313, 1845278266334784512, 1845278266222623744, NULL, '2027-02-07 20:00:56.960752+00', NULL, NULL, 1, 2, 30.00, 4.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"hold":1845278266342608897,"amount":"50.00","committed":"4.00","debit":1845278266334784512,"end":null}', 1),
	(1841208479797277341, 1845278266334784513, 1845278266225566720, 1841208479870605313, 1845278266342608896, NULL, NULL, '2027-02-07 20:00:56.960752+00', NULL, NULL, 1, 3, 26.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266327810048, '[]', NULL, NULL, NULL),
	(1841208479797277341, 1845278266342608897, 1845278266225566720, 1841208479870605313, NULL, NULL, NULL, '2027-02-07 20:00:56.960752+00', NULL, NULL, 1, 1, 46.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266327810048, '[]', NULL, NULL, NULL);
INSERT INTO earmark.idempotency_keys VALUES
	(1841208479797277341, '17887e46-2480-b836-853e-8fe1a4dc1a39', 7957380392091290791, 1841208479944542208, NULL),
	(1841208479797277341, 'bfa87e3f-7190-d3a9-984e-deff01e6750b', -5771881284488378630, 1841208479957792768, NULL),
	(1841208479797277341, 'c0b88c3a-6b66-c722-bc80-b7f0bcf55eac', -1105471468772726014, 1841208479966941184, NULL),
	(1841208479797277341, 'd7b8984a-d43c-1d45-77a0-cd0be7da11f5', -183630304568999293, 1841208479970796544, NULL),
	(1841208479797277341, '524c7456-6ae3-88e6-cf47-ac1df08a0700', -6068598519841109291, 1841208479973587968, NULL),
	(1841208479797277341, '2f8ff498-eaac-400e-85e2-0c6a15f643bc', 3242273263771769183, 1841208479973587968, NULL),
	(1841208479797277341, 'f6c1f5a7-162c-896c-cddc-da246c44502e', 4679330307024253300, 1841208479987439616, NULL),
	(1841208479797277341, 'd7a1f5a5-f396-12a0-82f5-221558135e0d', -6930377810879516550, 1841208479987439616, NULL),
	(1841208479797277341, '19ae184f-c2c9-2bc7-45be-ee0fd4bfee2d', -531302088321740529, 1841208479993245696, NULL),
	(1841208479797277341, '10a95f42-686b-6929-f3da-0fb9200d158c', 4820933551042806846, 1841208479999241216, NULL),
	(1841208479797277341, '254c9797-db5a-376a-07a8-437998c93d91', -3293591920447097641, 1841208480001693696, NULL),
	(1841208479797277341, 'f61bd7ae-796c-e230-e554-8d0db838edc8', -7338057430622225659, 1841208480006722560, NULL),
	(1841208479797277341, 'ce9a2e5d-5282-5d58-ba3d-e91e0f78d98d', -3692212139717824085, 1841208480011604992, NULL),
	(1841208479797277341, '3f6bd49a-f0df-7778-cb41-edf9fa2c1e26', 4921978547170774872, 1841208480013830144, NULL),
	(1841208479797277341, '3bbc66ae-fce0-e4cc-917a-4bf8360ed07f', -4323591028809204065, 1841208480016184320, NULL),
	(1841208479797277341, '4bed6ce9-9307-5334-35d3-f2f4e451ba04', -2904840506892110803, 1841208480033198080, NULL),
	(1841208479797277341, '8dbc9b9a-dbbb-056c-28e0-833f8952ad8a', -5834965148370515104, 1841208480044577792, NULL),
	(1841208479797277341, '4eee4322-8c14-829d-c0fe-e6e3ab4e3b4f', -592370597066184153, 1841208480057967616, NULL),
	(1841208479797277341, '9d40ea8d-dad9-25e1-747b-ca1acf774140', 267069249878169079, 1841208480061256704, NULL),
	(1841208479797277341, 'c65af709-6b02-3b73-34cf-19053919f593', 6077439349087465386, 1841208480063560704, NULL),
	(1841208479797277341, 'f4b41dcb-6148-0f43-1d21-4cb03bb0656e', -7305791524601877017, 1841208480075738112, NULL),
	(1841208479797277341, '288853dd-f825-8885-ea9d-f5dbdbc52ae2', 3025334888109239176, 1841208480077740032, NULL),
	(1841208479797277341, 'a2b8d51f-eff1-7b2d-2170-c65796003fb6', -2539819649228846611, 1841208480079631360, NULL),
	(1841208479797277341, '7e91d975-3f6c-9070-219d-809a8b1aba94', 8683712172976371244, 1841208480088358912, NULL),
	(1841208479797277341, '396ca990-dc55-c857-4947-6d330b653e48', 7508600163381420011, 1841208480090212352, NULL),
	(1841208479797277341, 'f26b581e-276a-6249-f84c-fef1734f269f', -3830246060336199756, 1841208480092012544, NULL),
	(1841208479797277341, 'f3854990-a3f5-dfe1-3f36-5b45a2263818', -8474043994688923858, 1841208480094848000, NULL),
	(1841208479797277341, '2d4a1282-cc74-8540-1d52-4bae2e052443', 2873931648961085012, 1841208480120153088, NULL),
	(1841208479797277341, '4dd440a7-5da0-03c8-dbcf-0d8907de3596', 8134619235982375521, 1841208480124414976, NULL),
	(1841208479797277341, '4dab0c8f-a8f6-c0a3-8c90-5012dee0f35a', 2976658704820169906, 1841208480126477312, NULL),
	(1841208479797277341, '8d8a23f7-a9d1-e89f-8cd0-59494520aadc', -3385758044024814031, 1841208480146898944, NULL),
	(1841208479797277341, '6f58e17c-4495-9670-ab0b-1a3ee488870c', -8089527232213014922, 1841208480148921344, NULL),
	(1841208479797277341, 'e9e6909d-8f00-16e6-4e8c-bf20b8a014dc', -3097622020632596537, 1841208480150985728, NULL),
	(1841208479797277341, '6ff5da40-af8c-fb44-cfd9-0d238841ff5e', -5658029556066145167, 1841208480164463616, NULL),
	(1841208479797277341, 'd01576ac-febe-ce11-a04e-b16d39f1c172', -3641757137311519241, 1841208480167200768, NULL),
	(1841208479797277341, 'e5a0876b-b49d-bed0-43dc-64d2f01a7e8e', -6250188227948654033, 1841208480169665536, NULL),
	(1841208479797277341, '91b0e041-cde3-f29d-edb2-7032b02b2c2e', 852765203546024733, 1841208480169665536, NULL),
	(1841208479797277341, '202a0be9-2fcf-3362-0f55-f9bc30d74f75', -2852130868855427775, 1841739321787886592, NULL),
	(1841208479797277341, '763f0e4d-601e-30ee-a4f0-2ff3fb4b6893', -1568280426869880978, 1841739321804783616, NULL),
	(1841208479797277341, '1264ade2-5e7f-4fd5-459a-3660ae7ce8f4', -5040425013899385563, 1841739321809844224, NULL),
	(1841208479797277341, '57ffc924-bc21-43ec-4e71-651da633bd4d', -5171895757970218900, 1841739321840812032, NULL),
	(1841208479797277341, 'ad5875bf-194d-4e2d-f339-1394eba9d202', -3253139414158905751, 1841739321847031808, NULL),
	(1841208479797277341, 'ae63a583-eae5-4ff0-cfb2-9ede9642282f', 2616333328111217584, 1841739321850207232, NULL),
	(1841208479797277341, '65b21068-c600-7594-3435-29fd49202990', 4728100437404563085, 1842447110672979968, NULL),
	(1841208479797277341, '17f03c8c-857a-2cd1-1ef4-139709d5a536', 8924972752502360526, 1842447110676935680, NULL),
	(1841208479797277341, '790bd371-1aec-d957-09d2-9909e04fc562', -3549982723376390553, 1842447110680286208, NULL),
	(1841208479797277341, 'f9b8a75e-3558-88cd-d07e-6277fb52ac22', -4802713723793994866, 1843243373101450240, NULL),
	(1841208479797277341, 'b635b1db-5a9d-724b-67c2-2dd34da30ff8', 6226247973974667010, 1843243373104108544, NULL),
	(1841208479797277341, '616a436e-9b72-3ef1-3e17-8c6bf5abb4ef', 4167467914535345490, 1843243373107409920, NULL),
	(1841208479797277341, 'd4c63964-7fb5-cf8a-6244-693273f25203', 5010841356593462073, 1844216582727344128, NULL),
	(1841208479797277341, '4f469fe2-2a5b-85ba-35c7-25e8dfbd51a4', -4924995977068342815, 1844216582731398144, NULL),
	(1841208479797277341, 'feca2382-ad81-6c6f-5fcb-867b770282f6', 3275816480606185792, 1844216582733535232, NULL),
	(1841208479797277341, 'b5dc846f-38c8-5be2-113f-5705f150d916', 6654635643899906303, 1844216582740622336, NULL),
	(1841208479797277341, '5d1d7a1a-9ddd-3056-616f-64a8cb8ea63c', -7509390340905853614, 1844216582742862848, NULL),
	(1841208479797277341, 'cc1272a4-37bd-d841-dde9-7bab415067d8', -5154103869720130684, 1844216582746393600, NULL),
	(1841208479797277341, '44946465-6df5-5517-8ef8-9819a10e8aed', 8488433242534149626, 1844216582756403200, NULL),
	(1841208479797277341, 'be0c6faa-dab8-f876-9773-76dd181f741e', 1969591798223070296, 1844216582760532992, NULL),
	(1841208479797277341, '22e91993-566f-6f65-d18a-f0d2562889af', 2614914208480673544, 1844216582767165440, NULL),
	(1841208479797277341, 'b17a8a73-5ed3-c1ea-416b-e342d62e7059', -8714277868047287363, 1845278265993743360, NULL),
	(1841208479797277341, '83534a1a-742c-e548-80fb-6c064cd848de', 2357211699637173081, 1845278265996234752, NULL),
	(1841208479797277341, 'c93016e0-0f6f-605e-36cd-4bf6af920702', 5991218891166447641, 1845278265998714880, NULL),
	(1841208479797277341, '316fb365-7a4c-5a09-0530-d5c5bc852606', 8554544265822713830, 1845278266008800256, NULL),
	(1841208479797277341, '5782b888-936f-9fb5-9cad-64ed9684988d', 7763727413625288116, 1845278266013338625, NULL),
	(1841208479797277341, '9e5133eb-bf1e-26bf-5078-c37df03e5516', -3060809797329349104, 1845278266022818817, NULL),
	(1841208479797277341, '64909df8-7ed1-e566-6c36-3843a9d6a9d5', -1069069365526315801, 1845278266028019713, NULL),
	(1841208479797277341, '309e41b6-8507-c498-e5ee-945eb17be34d', 1329223839441272980, 1845278266036535296, NULL),
	(1841208479797277341, '475fb6b8-0687-613c-9dd0-8fdd7700d008', -178028966009278270, 1845278266046610432, NULL),
	(1841208479797277341, '4050a212-2ca6-c16e-0ce1-f80dc6e10012', 780306665681602426, 1845278266061863936, NULL),
	(1841208479797277341, 'd067d135-9bda-a29c-d2a8-0a7615bbe7b1', 7039704242222281341, 1845278266061863936, NULL),
	(1841208479797277341, '79f1ac87-85c4-653a-7cca-baecb7a6c261', -1745830271147881154, 1845278266080062464, NULL),
	(1841208479797277341, '12fa1bc6-c840-3879-6408-e789eb7b250c', 34556502672686334, 1845278266080062464, NULL),
	(1841208479797277341, '819b7b74-0d4d-9d26-1c61-08c573cebdd6', 9155440115216771963, 1845278266097781760, NULL),
	(1841208479797277341, '9f841bad-56f3-67a8-5e2e-1a1946bfe99a', 6652469269276182245, 1845278266109164544, NULL),
	(1841208479797277341, 'a0de86e3-0d25-9db5-eee5-47220c759fe7', 1286507926469611877, 1845278266119069696, NULL),
	(1841208479797277341, '8da6affd-b769-9a7d-2a9b-485222dd9329', -8128894506059297096, 1845278266119069696, NULL),
	(1841208479797277341, '6f2f7a35-0526-6b39-488e-37d0e6ca03c3', 8140559882546632839, 1845278266119069696, NULL),
	(1841208479797277341, '59d542db-a17a-ac59-66cc-93f87f551b19', 4570818822930017463, 1845278266144670720, NULL),
	(1841208479797277341, 'd2150f91-8522-37a3-70f3-d2d4ac89a975', -4963802481095780870, 1845278266144670721, NULL),
	(1841208479797277341, '585ff6f4-adac-8eaa-17a3-39973428cdb3', -1243617640235120449, 1845278266162556928, NULL),
	(1841208479797277341, '96c30163-706f-a953-0657-9ee73dd6308b', -8265695389127122630, 1845278266162556928, NULL),
	(1841208479797277341, '2f9a1aca-09f9-054d-b35c-ea5731ee5fb1', -4925369476980744121, 1845278266176572416, NULL),
	(1841208479797277341, '8e607428-00e4-d4df-277a-81c5d71f3369', -1943115729433370166, 1845278266176572416, NULL),
	(1841208479797277341, '02dd0bb3-7fce-af1a-3d6d-d7f9fea4fb98', 2323808439618945519, 1845278266183442432, NULL),
	(1841208479797277341, '82873c14-1d02-2ec0-2e6d-078c64dd886e', -5438452080821456999, 1845278266186331136, NULL),
	(1841208479797277341, '8fd0f771-04c4-a9f9-5480-3ce426829319', 5058940438644259576, 1845278266189085696, NULL),
	(1841208479797277341, '27953dfd-3328-829c-38fc-12fe546d9f10', -8333233353566616364, 1845278266225566721, NULL),
	(1841208479797277341, 'f89f79e2-6bff-71b7-0ed6-e172f3a86192', -798608457759925156, 1845278266235877376, NULL),
	(1841208479797277341, 'a16aca98-493c-1a79-e020-dbba6138b550', 6126376208359648202, 1845278266251968512, NULL),
	(1841208479797277341, 'd83082bb-5c06-560c-48c0-bd9aa77203e7', -8800346818749237691, 1845278266259414016, NULL),
	(1841208479797277341, '613be9e6-9fa6-0b9a-ff65-05c10ed7a116', -7715748696973049260, 1845278266263030784, NULL),
	(1841208479797277341, 'fd8d8082-3c64-e560-be74-946f7f0b5658', 269526367520600932, 1845278266269027328, NULL),
	(1841208479797277341, 'e4993a8e-f897-f8d6-e573-959f6f671207', -815393813903536211, 1845278266279876608, NULL),
	(1841208479797277341, '52438271-16fd-5024-8717-85b0ece4428d', 4327806299481879201, 1845278266279876608, NULL),
	(1841208479797277341, 'c34b27b2-cf67-1f96-afdc-2978e02302c0', 460577642997436056, 1845278266296012800, NULL),
	(1841208479797277341, '45461a06-4382-b3d6-966d-945f09897624', 4594165406095629171, 1845278266296012800, NULL),
	(1841208479797277341, '9076b394-145d-ae0d-1f1b-e29b88e9422c', -3413130855480279371, 1845278266307241984, NULL),
	(1841208479797277341, '4e8d7b22-e818-d121-1f81-ae68186b4b58', -702047105744609548, 1845278266070801408, NULL),
	(1841208479797277341, '02758235-e194-ad04-05bb-c96f9e4130e5', -8970687560760804762, 1845278266327810048, NULL),
	(1841208479797277341, '2d239db5-e589-c650-1cf3-752855ac2c6e', -1220287640994708430, 1845278266327810048, NULL),
	(1841208479797277341, 'ceff61fc-fe88-e4f2-4640-d13ea9337d23', 2724571482129885956, 1845278266327810048, NULL),
	(1841208479797277341, '5bd2cebe-567a-86e3-6bab-a2f6c2506eb8', 7385626271435162680, 1845278266144670721, NULL),
	(1841208479797277341, '8dda365f-7e30-e2ea-e212-0805333d55c4', 269526367520600932, NULL, '{"code":"PERIOD_CLOSED","message":"The books are closed before 2025-03-01T00:00:00Z.","field":"effectiveAt","shortage":null}');
INSERT INTO earmark.lots VALUES
	(1841208479797277341, 1841208479957792769, 1841208479952475136, 1841208479957792768, NULL, '2028-01-27 19:45:56.207331+00', false, 300, 0, 0, 0, false),
	(1841208479797277341, 1841208479966941185, 1841208479952475136, 1841208479966941184, NULL, '2027-01-12 19:45:56.216423+00', false, 500, 0, 0, 450, false),
	(1841208479797277341, 1841208479970796545, 1841208479952475136, 1841208479970796544, NULL, '2027-12-23 19:45:56.220127+00', true, 2000, 2000, 570, 0, false),
	(1841208479797277341, 1845278266144670721, 1845278266140695552, 1845278266144670720, NULL, '2099-01-01 00:00:00+00', true, 150, 150, 0, 0, false);
INSERT INTO earmark.partners VALUES
	(1841208479797277341, 1845278266002846720, 'Telecom reseller', 1, true, 1845278266002846721, 1845278266002846723),
	(1841208479797277341, 1845278266033350656, 'Paused reseller', 1, false, 1845278266033350657, 1845278266033350659);
INSERT INTO earmark.payment_reversals VALUES
	(1841208479797277341, 1845278266046610432, 1845278266036535296, '[1845278266046610437,1845278266046610433]'),
	(1841208479797277341, 1845278266307241984, 1845278266269027328, '[1845278266307241989,1845278266307241985]');
INSERT INTO earmark.payments VALUES
	(1841208479797277341, 1841208480033198080, NULL, 1841208480023220224, NULL, NULL, 1, 2, 240.00, '[{"role":"MAIN","amount":"232.74","transfer":1841208480033198081},{"role":"SPLIT","amount":"7.26","transfer":1841208480033198084}]', 'order-7001', 'Card payment', NULL),
	(1841208479797277341, 1841208480044577792, NULL, 1841208480023220224, '2026-12-23 20:45:56.293533+00', NULL, 1, 4, 55.00, '[{"role":"MAIN","amount":"53.11","transfer":1841208480044577793},{"role":"SPLIT","amount":"1.89","transfer":1841208480044577795}]', 'order-7002', 'Card payment', NULL),
	(1841208479797277341, 1845278266036535296, NULL, 1841208480023220224, NULL, NULL, 1, 2, 180.00, '[{"role":"MAIN","amount":"174.48","transfer":1845278266036535297},{"role":"SPLIT","amount":"5.52","transfer":1845278266036535300}]', 'order-7310', 'Card payment', NULL),
	(1841208479797277341, 1845278266061863936, NULL, 1841208480023220224, '2027-02-07 20:45:56.701039+00', NULL, 1, 2, 64.00, '[{"role":"MAIN","amount":"61.84","transfer":1845278266061863937,"post":1845278266070801408},{"role":"SPLIT","amount":"2.16","transfer":1845278266061863939,"post":1845278266070801411}]', 'order-7311', 'Card payment', NULL),
	(1841208479797277341, 1845278266080062464, NULL, 1841208480023220224, '2027-02-07 20:45:56.718811+00', NULL, 1, 3, 19.00, '[{"role":"MAIN","amount":"18.15","transfer":1845278266080062465},{"role":"SPLIT","amount":"0.85","transfer":1845278266080062467}]', 'order-7312', 'Card payment', NULL),
	(1841208479797277341, 1845278266097781760, NULL, 1841208480023220224, '2027-02-14 19:45:56.736115+00', NULL, 1, 1, 120.00, '[{"role":"MAIN","amount":"116.22","transfer":1845278266097781761},{"role":"SPLIT","amount":"3.78","transfer":1845278266097781763}]', 'order-7313', 'Card payment', NULL),
	(1841208479797277341, 1845278266269027328, 1845278266222623744, 1841208480023220224, NULL, '2025-02-13 10:00:00+00', 1, 2, 100.00, '[{"role":"MAIN","amount":"96.80","transfer":1845278266269027329},{"role":"SPLIT","amount":"3.20","transfer":1845278266269027332},{"role":"ONWARD","amount":"1.00","transfer":1845278266269027334}]', 'order-1', NULL, '{"b":[1,2.5]}'),
	(1841208479797277341, 1845278266279876608, 1845278266222623744, 1841208480023220224, '2027-02-07 19:46:56.913942+00', NULL, 1, 2, 100.00, '[{"role":"MAIN","amount":"38.72","transfer":1845278266279876609,"post":1845278266286886912},{"role":"SPLIT","amount":"1.28","transfer":1845278266279876611,"post":1845278266286886915},{"role":"ONWARD","amount":"0.40","transfer":1845278266279876613,"post":1845278266286886917}]', 'order-1', NULL, '{"b":[1,2.5]}'),
	(1841208479797277341, 1845278266296012800, 1845278266222623744, 1841208480023220224, NULL, NULL, 1, 3, 100.00, '[{"role":"MAIN","amount":"96.80","transfer":1845278266296012801},{"role":"SPLIT","amount":"3.20","transfer":1845278266296012803},{"role":"ONWARD","amount":"1.00","transfer":1845278266296012805}]', 'order-1', NULL, '{"b":[1,2.5]}');
INSERT INTO earmark.reversal_totals VALUES
	(1841208479797277341, 1841208480075738112, 55.00, 0, 0, 0),
	(1841208479797277341, 1841208480088358912, 120.00, 0.00, 0, 0),
	(1841208479797277341, 1841208480120153088, 0, 0.00, 0, 0),
	(1841208479797277341, 1841208480146898944, 0, 0.00, 0, 0),
	(1841208479797277341, 1841208480164463616, 0, 0.00, 0, 0),
	(1841208479797277341, 1841739321787886592, 0, 1200.00, 0, 0),
	(1841208479797277341, 1841739321840812032, 0, 89.90, 0, 0),
	(1841208479797277341, 1842447110672979968, 0, 480.00, 0, 0),
	(1841208479797277341, 1841208479966941184, 0, 0, 450, 0),
	(1841208479797277341, 1843243373101450240, 0, 64.25, 0, 0),
	(1841208479797277341, 1844216582727344128, 0, 1799.00, 0, 0),
	(1841208479797277341, 1844216582740622336, 0, 35.00, 0, 0),
	(1841208479797277341, 1844216582756403200, 0, 150.00, 0, 0),
	(1841208479797277341, 1841208480057967616, 0, 0.00, 0, 0),
	(1841208479797277341, 1845278265993743360, 0, 212.40, 0, 0),
	(1841208479797277341, 1845278266036535297, 43.62, 0, 0, 0),
	(1841208479797277341, 1845278266036535300, 1.38, 0, 0, 0),
	(1841208479797277341, 1845278266269027329, 4.84, 0, 0, 0),
	(1841208479797277341, 1845278266269027332, 0.16, 0, 0, 0);
INSERT INTO earmark.reversals VALUES
	(1841208479797277341, 1841208480079631360, 1841208480075738112, 1841208480075738112, 1841208479941047296, 1841208480074020864, NULL, NULL, 1841208480079631361, NULL, NULL, '2026-12-23 19:45:56.327765+00', 1, 2, NULL, 55.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841208480092012544, 1841208480088358912, 1841208480088358912, 1841208479941047296, 1841208480086643712, NULL, NULL, 1841208480109362176, '2027-02-06 19:45:56.339856+00', '2027-01-27 19:45:56.339856+00', '2026-12-23 19:45:56.356799+00', 1, 2, NULL, 120.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841208480126477312, 1841208480120153088, 1841208480120153088, 1841208479941047296, 1841208480105700352, NULL, NULL, NULL, '2027-02-06 19:45:56.373513+00', '2027-01-27 19:45:56.373513+00', '2026-12-23 19:45:56.381656+00', 1, 3, 2, 75.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841208480150985728, 1841208480146898944, 1841208480146898944, 1841208479941047296, 1841208480145196032, NULL, NULL, NULL, '2027-02-06 19:45:56.397447+00', '2027-01-27 19:45:56.397447+00', '2026-12-23 19:45:56.400215+00', 1, 3, 3, 40.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841208480169665536, 1841208480164463616, 1841208480164463616, 1841208479941047296, 1841208480162929664, NULL, NULL, NULL, '2027-02-06 19:45:56.415689+00', '2027-01-27 19:45:56.415689+00', '2026-12-23 19:45:56.419312+00', 1, 4, NULL, 99.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1842447110680286208, 1842447110672979968, 1842447110672979968, 1841208479941047296, 1842447110670160896, NULL, NULL, NULL, '2027-02-20 19:45:56.523717+00', '2027-02-10 19:45:56.523717+00', NULL, 1, 1, NULL, 480.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1843243373107409920, 1843243373101450240, 1843243373101450240, 1841208479941047296, 1843243373092047872, NULL, NULL, NULL, '2027-03-01 19:45:56.550205+00', '2027-02-19 19:45:56.550205+00', NULL, 1, 1, NULL, 64.25, 'Buyer refunded', NULL),
	(1841208479797277341, 1844216582733535232, 1844216582727344128, 1844216582727344128, 1841208479941047296, 1844216582717833216, NULL, NULL, NULL, '2027-03-12 19:45:56.575718+00', '2027-03-02 19:45:56.575718+00', NULL, 1, 1, NULL, 1799.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1844216582746393600, 1844216582740622336, 1844216582740622336, 1841208479941047296, 1844216582738916352, NULL, NULL, NULL, '2027-03-12 19:45:56.588275+00', '2027-03-02 19:45:56.588275+00', NULL, 1, 1, NULL, 35.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1844216582767165440, 1844216582756403200, 1844216582756403200, 1841208479941047296, 1844216582753947648, NULL, NULL, NULL, '2027-03-12 19:45:56.60856+00', '2027-03-02 19:45:56.60856+00', NULL, 1, 1, NULL, 150.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841208480063560704, 1841208480057967616, 1841208480057967616, 1841208479941047296, 1841208480055374848, NULL, NULL, NULL, '2027-02-06 19:45:56.312071+00', NULL, '2027-02-07 19:45:56.624102+00', 1, 3, 1, 310.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841739321809844224, 1841739321787886592, 1841739321787886592, 1841208479941047296, 1841739321784253440, NULL, NULL, NULL, '2027-02-12 19:45:56.454926+00', NULL, NULL, 1, 1, NULL, 1200.00, 'Buyer refunded', NULL),
	(1841208479797277341, 1841739321850207232, 1841739321840812032, 1841739321840812032, 1841208479941047296, 1841739321836575744, NULL, NULL, NULL, '2027-02-12 19:45:56.494343+00', NULL, NULL, 1, 1, NULL, 89.90, 'Buyer refunded', NULL),
	(1841208479797277341, 1845278265998714880, 1845278265993743360, 1845278265993743360, 1841208479941047296, 1845278265991401472, NULL, NULL, NULL, '2027-03-24 19:45:56.63937+00', '2027-03-14 19:45:56.63937+00', NULL, 1, 1, NULL, 212.40, 'Buyer refunded', NULL),
	(1841208479797277341, 1845278266046610433, 1845278266036535300, 1845278266036535300, 1841208479870605312, 1841208480021037056, NULL, NULL, 1845278266046610434, NULL, NULL, '2027-02-07 19:45:56.686143+00', 1, 2, NULL, 1.38, NULL, NULL),
	(1841208479797277341, 1845278266046610437, 1845278266036535297, 1845278266036535297, 1841208479870605312, 1841208480025319424, NULL, NULL, 1845278266046610438, NULL, NULL, '2027-02-07 19:45:56.686143+00', 1, 2, NULL, 43.62, NULL, NULL),
	(1841208479797277341, 1845278266307241985, 1845278266269027332, 1845278266269027332, 1845278266225566720, 1841208480021037056, NULL, NULL, 1845278266307241986, NULL, NULL, '2027-02-07 19:45:56.940666+00', 1, 2, NULL, 0.16, 'Refund', NULL),
	(1841208479797277341, 1845278266307241989, 1845278266269027329, 1845278266269027329, 1845278266225566720, 1841208480025319424, NULL, NULL, 1845278266307241990, NULL, NULL, '2027-02-07 19:45:56.940666+00', 1, 2, NULL, 4.84, 'Refund', NULL);
INSERT INTO earmark.tenants VALUES
	(1841208479797277341, 1841208479797277341, 'Sandbox', true, true, 45, 10, 900, 2592000, NULL, 1, 'Europe/Zurich', '2025-03-01 00:00:00+00');
INSERT INTO earmark.transfers VALUES
	(1841208479797277341, 1841208479944542208, 1841208479870605312, 1841208479941047296, 6, NULL, NULL, NULL, -1421002991, 1, NULL, NULL, 1, 1, 250000.00, -250000.00, 250000.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479957792768, 1841208479918418944, 1841208479952475136, 9, NULL, NULL, NULL, -1731821277, 2, NULL, NULL, 1, 1, 300, -300, 300, NULL, NULL, NULL, NULL, NULL, 'Welcome bonus', NULL, '[{"lot":1841208479957792769,"amount":"300","expires_at":"2028-01-27T19:45:56.207331Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479966941184, 1841208479918418944, 1841208479952475136, 10, NULL, NULL, NULL, 1093112807, 2, NULL, NULL, 1, 1, 500, -800, 800, NULL, NULL, NULL, NULL, NULL, 'Spring campaign', NULL, '[{"lot":1841208479966941185,"amount":"500","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479970796544, 1841208479918418944, 1841208479952475136, 11, NULL, NULL, NULL, -2000780456, 2, NULL, NULL, 1, 1, 2000, -2800, 2800, NULL, NULL, NULL, NULL, NULL, 'Purchases', NULL, '[{"lot":1841208479970796545,"amount":"2000","expires_at":"2027-12-23T19:45:56.220127Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479973587968, 1841208479952475136, 1841208479918418945, NULL, NULL, NULL, NULL, 1732488729, 2, NULL, NULL, 2, 2, 400, 2800, 0, '[{"lot":1841208479957792769,"amount":"300","expires_at":"2028-01-27T19:45:56.207331Z"},{"lot":1841208479966941185,"amount":"100","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479981356032, 1841208479952475136, 1841208479918418945, NULL, 1841208479973587968, NULL, NULL, -1076659158, 2, NULL, NULL, 3, 2, 350, 2450, 350, '[{"lot":1841208479957792769,"amount":"300","expires_at":"2028-01-27T19:45:56.207331Z"},{"lot":1841208479966941185,"amount":"50","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, 'order-1801', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479987439616, 1841208479952475136, 1841208479918418945, NULL, NULL, NULL, NULL, -487203231, 2, NULL, NULL, 2, 2, 90, 2450, 350, '[{"lot":1841208479966941185,"amount":"90","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479990480896, 1841208479952475136, 1841208479918418945, NULL, 1841208479987439616, NULL, NULL, -1878487118, 2, NULL, NULL, 4, 2, 90, 2450, 350, NULL, NULL, NULL, NULL, 'order-1822', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479993245696, 1841208479952475136, 1841208479918418945, NULL, NULL, NULL, NULL, -1200956674, 2, NULL, NULL, 2, 2, 60, 2450, 350, '[{"lot":1841208479966941185,"amount":"60","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208479999241216, 1841208479870605312, 1841208479997277184, 19, NULL, NULL, NULL, 1124463110, 1, NULL, NULL, 1, 1, 600.00, -250600.00, 600.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480001693696, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -594545005, 1, NULL, 1800, 2, 1, 30.00, 600.00, 250000.00, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480006722560, 1841208479997277184, 1841208479941047296, NULL, 1841208480001693696, NULL, NULL, 327828482, 1, NULL, NULL, 3, 1, 23.50, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480011604992, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -929343397, 1, NULL, 1800, 2, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480013830144, 1841208479997277184, 1841208479941047296, NULL, 1841208480011604992, NULL, NULL, 1837733309, 1, NULL, NULL, 4, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480016184320, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -120713721, 1, NULL, 1800, 2, 1, 12.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480033198081, 1841208479870605312, 1841208480025319424, 30, NULL, NULL, NULL, -344826513, 1, NULL, NULL, 1, 1, 232.74, -250832.74, 232.74, NULL, NULL, NULL, NULL, 'order-7001', 'Card payment', NULL, NULL, 1841208480033198080, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480033198084, 1841208479870605312, 1841208480021037056, 32, NULL, NULL, NULL, 1512747798, 1, NULL, NULL, 1, 1, 7.26, -250840.00, 7.26, NULL, NULL, NULL, NULL, 'order-7001', 'Platform fee', NULL, NULL, 1841208480033198080, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480044577793, 1841208479870605312, 1841208480025319424, NULL, NULL, NULL, NULL, -822812208, 1, NULL, 3600, 2, 1, 53.11, -250840.00, 232.74, NULL, NULL, NULL, NULL, 'order-7002', 'Card payment', NULL, NULL, 1841208480044577792, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480044577795, 1841208479870605312, 1841208480021037056, NULL, NULL, NULL, NULL, -460234631, 1, NULL, 3600, 2, 1, 1.89, -250840.00, 7.26, NULL, NULL, NULL, NULL, 'order-7002', 'Platform fee', NULL, NULL, 1841208480044577792, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480057967616, 1841208479941047296, 1841208480055374848, 39, NULL, NULL, NULL, 39226195, 1, NULL, NULL, 1, 1, 900.00, 249123.50, 900.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480061256704, 1841208480055374848, 1841208479870605313, 40, NULL, NULL, NULL, -1518092734, 1, NULL, NULL, 1, 1, 900.00, 0.00, 900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480075738112, 1841208479941047296, 1841208480074020864, 45, NULL, NULL, NULL, 754204396, 1, NULL, NULL, 1, 1, 400.00, 248723.50, 400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480077740032, 1841208480074020864, 1841208479870605313, 46, NULL, NULL, NULL, 758418627, 1, NULL, NULL, 1, 1, 100.00, 300.00, 1000.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480079631361, 1841208480074020864, 1841208479941047296, NULL, NULL, NULL, NULL, 1518536420, 1, NULL, NULL, 1, 4, 55.00, 245.00, 248778.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480088358912, 1841208479941047296, 1841208480086643712, 51, NULL, NULL, NULL, -837362974, 1, NULL, NULL, 1, 1, 700.00, 248078.50, 700.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480090212352, 1841208480086643712, 1841208479870605313, 52, NULL, NULL, NULL, -1111903570, 1, NULL, NULL, 1, 1, 650.00, 50.00, 1650.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480094848000, 1841208479870605312, 1841208480086643712, 55, NULL, NULL, NULL, -592504047, 1, NULL, NULL, 1, 1, 200.00, -251040.00, 250.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480109362176, 1841208480086643712, 1841208479941047296, NULL, NULL, NULL, NULL, 864226561, 1, NULL, NULL, 1, 4, 120.00, 130.00, 248198.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480120153088, 1841208479941047296, 1841208480105700352, 60, NULL, NULL, NULL, -399879532, 1, NULL, NULL, 1, 1, 260.00, 247938.50, 260.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480124414976, 1841208480105700352, 1841208479870605313, 61, NULL, NULL, NULL, 732022839, 1, NULL, NULL, 1, 1, 250.00, 10.00, 1900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480146898944, 1841208479941047296, 1841208480145196032, 69, NULL, NULL, NULL, -172635134, 1, NULL, NULL, 1, 1, 180.00, 247758.50, 180.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480148921344, 1841208480145196032, 1841208479870605313, 70, NULL, NULL, NULL, -183115908, 1, NULL, NULL, 1, 1, 180.00, 0.00, 2080.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480164463616, 1841208479941047296, 1841208480162929664, 78, NULL, NULL, NULL, -2108594085, 1, NULL, NULL, 1, 1, 520.00, 247238.50, 520.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841208480167200768, 1841208480162929664, 1841208479870605313, 79, NULL, NULL, NULL, -1738979611, 1, NULL, NULL, 1, 1, 500.00, 20.00, 2580.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321787886592, 1841208479941047296, 1841739321784253440, 87, NULL, NULL, NULL, 412326337, 1, NULL, NULL, 1, 1, 2400.00, 244838.50, 2400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321789966336, 1841208479952475136, 1841208479918418945, NULL, 1841208479993245696, NULL, NULL, 146032729, 2, NULL, NULL, 5, 2, 60, 2450, 350, NULL, NULL, NULL, NULL, 'order-1840', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321789966338, 1841208479997277184, 1841208479941047296, NULL, 1841208480016184320, NULL, NULL, 1337575909, 1, NULL, NULL, 5, 1, 12.00, 576.50, 244838.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321789966340, 1841208479870605312, 1841208480025319424, NULL, 1841208480044577793, NULL, NULL, -84511229, 1, NULL, NULL, 5, 1, 53.11, -251040.00, 232.74, NULL, NULL, NULL, NULL, 'order-7002', 'Card payment', NULL, NULL, 1841208480044577792, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321789966342, 1841208479870605312, 1841208480021037056, NULL, 1841208480044577795, NULL, NULL, -606906727, 1, NULL, NULL, 5, 1, 1.89, -251040.00, 7.26, NULL, NULL, NULL, NULL, 'order-7002', 'Platform fee', NULL, NULL, 1841208480044577792, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321804783616, 1841739321784253440, 1841208479870605313, 93, NULL, NULL, NULL, 462329194, 1, NULL, NULL, 1, 1, 2150.00, 250.00, 4730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321840812032, 1841208479941047296, 1841739321836575744, 98, NULL, NULL, NULL, 1419149656, 1, NULL, NULL, 1, 1, 640.00, 244198.50, 640.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1841739321847031808, 1841739321836575744, 1841208479870605313, 99, NULL, NULL, NULL, 1265009818, 1, NULL, NULL, 1, 1, 600.00, 40.00, 5330.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1842447110672979968, 1841208479941047296, 1842447110670160896, 105, NULL, NULL, NULL, 274075358, 1, NULL, NULL, 1, 1, 1500.00, 242698.50, 1500.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1842447110676935680, 1842447110670160896, 1841208479870605313, 106, NULL, NULL, NULL, 1058263112, 1, NULL, NULL, 1, 1, 1180.00, 320.00, 6510.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1843243373093952512, 1841208479952475136, 1841208479918418946, NULL, NULL, NULL, NULL, -692800734, 2, NULL, NULL, 1, 5, 450, 2000, 450, '[{"lot":1841208479966941185,"amount":"450","expires_at":"2027-01-12T19:45:56.216423Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1843243373101450240, 1841208479941047296, 1843243373092047872, 113, NULL, NULL, NULL, 1652987489, 1, NULL, NULL, 1, 1, 320.00, 242378.50, 320.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1843243373104108544, 1843243373092047872, 1841208479870605313, 114, NULL, NULL, NULL, 115934931, 1, NULL, NULL, 1, 1, 320.00, 0.00, 6830.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582727344128, 1841208479941047296, 1844216582717833216, 121, NULL, NULL, NULL, 1942103870, 1, NULL, NULL, 1, 1, 5200.00, 237178.50, 5200.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582731398144, 1844216582717833216, 1841208479870605313, 122, NULL, NULL, NULL, 1530526721, 1, NULL, NULL, 1, 1, 3900.00, 1300.00, 10730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582740622336, 1841208479941047296, 1844216582738916352, 127, NULL, NULL, NULL, -707594757, 1, NULL, NULL, 1, 1, 410.00, 236768.50, 410.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582742862848, 1844216582738916352, 1841208479870605313, 128, NULL, NULL, NULL, 491081765, 1, NULL, NULL, 1, 1, 395.00, 15.00, 11125.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582756403200, 1841208479941047296, 1844216582753947648, 133, NULL, NULL, NULL, 1923835461, 1, NULL, NULL, 1, 1, 780.00, 235988.50, 780.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1844216582760532992, 1844216582753947648, 1841208479870605313, 134, NULL, NULL, NULL, 1816963658, 1, NULL, NULL, 1, 1, 700.00, 80.00, 11825.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278265993743360, 1841208479941047296, 1845278265991401472, 145, NULL, NULL, NULL, 571602177, 1, NULL, NULL, 1, 1, 950.00, 235038.50, 950.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278265996234752, 1845278265991401472, 1841208479870605313, 146, NULL, NULL, NULL, 154890784, 1, NULL, NULL, 1, 1, 840.00, 110.00, 12665.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266008800256, 1841208479870605312, 1845278266002846723, 151, NULL, NULL, 1845278266002846720, -1581796705, 1, NULL, NULL, 1, 1, 20000.00, -271040.00, 20000.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266013338625, 1845278266002846723, 1845278266013338624, 153, NULL, 1845278266002846720, 1845278266002846720, 427913600, 1, NULL, NULL, 1, 3, 2500.00, 17500.00, 2500.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266022818817, 1845278266002846723, 1845278266022818816, 155, NULL, 1845278266002846720, 1845278266002846720, -1414755630, 1, NULL, NULL, 1, 3, 180.00, 17320.00, 180.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266028019713, 1845278266002846723, 1845278266028019712, 157, NULL, 1845278266002846720, 1845278266002846720, -999006552, 1, NULL, NULL, 1, 3, 640.75, 16679.25, 640.75, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266036535297, 1841208479870605312, 1841208480025319424, 161, NULL, NULL, NULL, 1950248130, 1, NULL, NULL, 1, 1, 174.48, -271214.48, 407.22, NULL, NULL, NULL, NULL, 'order-7310', 'Card payment', NULL, NULL, 1845278266036535296, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266036535300, 1841208479870605312, 1841208480021037056, 163, NULL, NULL, NULL, 1699847732, 1, NULL, NULL, 1, 1, 5.52, -271220.00, 12.78, NULL, NULL, NULL, NULL, 'order-7310', 'Platform fee', NULL, NULL, 1845278266036535296, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266046610434, 1841208480021037056, 1841208479870605312, NULL, NULL, NULL, NULL, -797744503, 1, NULL, NULL, 1, 4, 1.38, 11.40, -271218.62, NULL, NULL, NULL, NULL, 'order-7310', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266046610438, 1841208480025319424, 1841208479870605312, NULL, NULL, NULL, NULL, -341383430, 1, NULL, NULL, 1, 4, 43.62, 363.60, -271175.00, NULL, NULL, NULL, NULL, 'order-7310', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"holdback":1845278266036535297,"amount":"17.44"}]', NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266061863937, 1841208479870605312, 1841208480025319424, NULL, NULL, NULL, NULL, 1307076416, 1, NULL, 3600, 2, 1, 61.84, -271175.00, 363.60, NULL, NULL, NULL, NULL, 'order-7311', 'Card payment', NULL, NULL, 1845278266061863936, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266061863939, 1841208479870605312, 1841208480021037056, NULL, NULL, NULL, NULL, -1113308561, 1, NULL, 3600, 2, 1, 2.16, -271175.00, 11.40, NULL, NULL, NULL, NULL, 'order-7311', 'Platform fee', NULL, NULL, 1845278266061863936, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266070801408, 1841208479870605312, 1841208480025319424, NULL, 1845278266061863937, NULL, NULL, 208923108, 1, NULL, NULL, 3, 1, 61.84, -271236.84, 425.44, NULL, NULL, NULL, NULL, 'order-7311', 'Card payment', NULL, NULL, 1845278266061863936, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266070801411, 1841208479870605312, 1841208480021037056, NULL, 1845278266061863939, NULL, NULL, 337303974, 1, NULL, NULL, 3, 1, 2.16, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7311', 'Platform fee', NULL, NULL, 1845278266061863936, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266225566721, 1841208479870605312, 1845278266225566720, 211, NULL, NULL, NULL, -1968023674, 1, NULL, NULL, 1, 1, 5000.00, -276319.00, 5000.00, NULL, NULL, NULL, NULL, NULL, 'Opening balance', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2024-12-31 23:00:00+00', -5000.00, 5000.00),
	(1841208479797277341, 1845278266235877376, 1845278266225566720, 1841208479997277184, 212, NULL, NULL, NULL, -1357033814, 1, NULL, NULL, 1, 1, 12.50, 4987.50, 589.00, NULL, NULL, NULL, NULL, 'Grüße', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-01-30 23:00:00+00', 4987.50, 12.50),
	(1841208479797277341, 1845278266307241986, 1841208480021037056, 1845278266225566720, NULL, NULL, NULL, NULL, 2111977486, 1, NULL, NULL, 1, 4, 0.16, 18.88, 4849.06, NULL, NULL, NULL, NULL, 'order-1', 'Refund', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4.20, 4888.50),
	(1841208479797277341, 1845278266307241990, 1841208480025319424, 1845278266225566720, NULL, NULL, NULL, NULL, 1950803343, 1, NULL, NULL, 1, 4, 4.84, 556.12, 4853.90, NULL, NULL, NULL, NULL, 'order-1', 'Refund', NULL, NULL, NULL, NULL, NULL, NULL, '[{"holdback":1845278266269027329,"amount":"4.84"}]', NULL, NULL, 96.80, 4888.50),
	(1841208479797277341, 1845278266327810048, 1845278266225566720, 1841208479870605313, NULL, NULL, NULL, NULL, 1745247383, 1, NULL, NULL, 2, 2, 30.00, 4853.90, 12679.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266334784512, 1845278266225566720, 1841208479870605313, NULL, 1845278266327810048, NULL, NULL, 859636509, 1, NULL, NULL, 3, 2, 4.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 2.00),
	(1841208479797277341, 1845278266334784513, 1845278266225566720, 1841208479870605313, NULL, NULL, NULL, NULL, 1468682939, 1, NULL, NULL, 2, 2, 26.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266327810048, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266342608896, 1845278266225566720, 1841208479870605313, NULL, 1845278266334784513, NULL, NULL, 1498786454, 1, NULL, NULL, 4, 2, 26.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266327810048, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266342608897, 1845278266225566720, 1841208479870605313, NULL, NULL, NULL, NULL, -93577212, 1, NULL, NULL, 2, 2, 46.00, 4849.90, 12683.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266327810048, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266080062465, 1841208479870605312, 1841208480025319424, NULL, NULL, NULL, NULL, -1113016961, 1, NULL, 3600, 2, 1, 18.15, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7312', 'Card payment', NULL, NULL, 1845278266080062464, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266080062467, 1841208479870605312, 1841208480021037056, NULL, NULL, NULL, NULL, -1006732253, 1, NULL, 3600, 2, 1, 0.85, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7312', 'Platform fee', NULL, NULL, 1845278266080062464, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266088291328, 1841208479870605312, 1841208480025319424, NULL, 1845278266080062465, NULL, NULL, -1319909653, 1, NULL, NULL, 4, 1, 18.15, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7312', 'Card payment', NULL, NULL, 1845278266080062464, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266088291330, 1841208479870605312, 1841208480021037056, NULL, 1845278266080062467, NULL, NULL, -1333233193, 1, NULL, NULL, 4, 1, 0.85, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7312', 'Platform fee', NULL, NULL, 1845278266080062464, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266097781761, 1841208479870605312, 1841208480025319424, NULL, NULL, NULL, NULL, 854447656, 1, NULL, 604800, 2, 1, 116.22, -271239.00, 425.44, NULL, NULL, NULL, NULL, 'order-7313', 'Card payment', NULL, NULL, 1845278266097781760, NULL, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266097781763, 1841208479870605312, 1841208480021037056, NULL, NULL, NULL, NULL, 881039405, 1, NULL, 604800, 2, 1, 3.78, -271239.00, 13.56, NULL, NULL, NULL, NULL, 'order-7313', 'Platform fee', NULL, NULL, 1845278266097781760, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266109164544, 1841208479870605312, 1845278266106489856, 188, NULL, NULL, NULL, -650191919, 1, NULL, NULL, 1, 1, 80.00, -271319.00, 80.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266119069696, 1845278266106489856, 1841208479870605313, NULL, NULL, NULL, NULL, 1423294402, 1, NULL, NULL, 2, 2, 40.00, 80.00, 12665.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3568821835015110850, NULL, NULL, NULL),
	(1841208479797277341, 1845278266125298688, 1845278266106489856, 1841208479870605313, NULL, 1845278266119069696, NULL, NULL, 1929931701, 1, NULL, NULL, 3, 2, 12.40, 67.60, 12677.40, NULL, NULL, NULL, NULL, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 3568821835015110850, NULL, NULL, NULL),
	(1841208479797277341, 1845278266125298689, 1845278266106489856, 1841208479870605313, NULL, NULL, NULL, NULL, 1727471537, 1, NULL, NULL, 2, 2, 27.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266119069696, NULL, 3568821835015110850, NULL, NULL, NULL),
	(1841208479797277341, 1845278266133242880, 1845278266106489856, 1841208479870605313, NULL, 1845278266125298689, NULL, NULL, -1236146552, 1, NULL, NULL, 4, 2, 27.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, 'charge-88', NULL, NULL, NULL, NULL, NULL, NULL, 1845278266119069696, NULL, 4269219612734214320, NULL, NULL, NULL),
	(1841208479797277341, 1845278266133242881, 1845278266106489856, 1841208479870605313, NULL, NULL, NULL, NULL, 1368483354, 1, NULL, NULL, 2, 2, 47.60, 67.60, 12677.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1845278266119069696, NULL, 4269219612734214320, NULL, NULL, NULL),
	(1841208479797277341, 1845278266144670720, 1841208479918418944, 1845278266140695552, 196, NULL, NULL, NULL, -2083532135, 2, NULL, NULL, 1, 1, 150, -2950, 150, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[{"lot":1845278266144670721,"amount":"150","expires_at":"2027-02-10T19:45:56.780557Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266162556928, 1841208479952475136, 1841208479918418945, NULL, NULL, NULL, NULL, -1323717284, 2, NULL, NULL, 2, 2, 450, 2000, 350, '[{"lot":1841208479970796545,"amount":"450","expires_at":"2027-12-23T19:45:56.220127Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266176572416, 1841208479952475136, 1841208479918418945, NULL, NULL, NULL, NULL, 1347897657, 2, NULL, NULL, 2, 2, 120, 2000, 350, '[{"lot":1841208479970796545,"amount":"120","expires_at":"2027-12-23T19:45:56.220127Z"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266183442432, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -836471835, 1, NULL, 3600, 2, 1, 32.50, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5120', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266186331136, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -280701941, 1, NULL, 14400, 2, 1, 18.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5127', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266189085696, 1841208479997277184, 1841208479941047296, NULL, NULL, NULL, NULL, -852028542, 1, NULL, NULL, 2, 1, 250.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'deposit-17', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266251968512, 1841208479870605312, 1845278266225566720, 213, NULL, NULL, NULL, 1185313924, 1, NULL, NULL, 1, 1, 3.00, -276322.00, 4990.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', -5003.00, 4990.50),
	(1841208479797277341, 1845278266259414016, 1845278266225566720, 1841208479870605313, 214, NULL, NULL, NULL, 1578384774, 1, NULL, NULL, 1, 1, 2.00, 4988.50, 12679.40, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4988.50, 2.00),
	(1841208479797277341, 1845278266263030784, 1845278266225566720, 1841208480021037056, 215, NULL, NULL, NULL, 602205968, 1, NULL, NULL, 1, 1, 1.00, 4987.50, 14.56, NULL, NULL, NULL, NULL, NULL, NULL, '{"invoice":"A-7"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4987.50, 1.00),
	(1841208479797277341, 1845278266269027329, 1845278266225566720, 1841208480025319424, 216, NULL, NULL, NULL, -1051143698, 1, NULL, NULL, 1, 1, 96.80, 4890.70, 522.24, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266269027328, 1845278266222623744, 1841208480023220224, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4890.70, 96.80),
	(1841208479797277341, 1845278266269027332, 1845278266225566720, 1841208480021037056, 218, NULL, NULL, NULL, -1175643385, 1, 7, NULL, 1, 1, 3.20, 4887.50, 17.76, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845278266269027328, NULL, 1841208480018470912, NULL, NULL, NULL, '2025-02-13 10:00:00+00', 4887.50, 4.20),
	(1841208479797277341, 1845278266269027334, 1841208479870605312, 1845278266225566720, 219, NULL, NULL, NULL, -893885750, 1, NULL, NULL, 1, 1, 1.00, -276323.00, 4888.50, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266269027328, NULL, NULL, NULL, NULL, NULL, '2025-02-13 10:00:00+00', -5004.00, 4888.50),
	(1841208479797277341, 1845278266279876609, 1845278266225566720, 1841208480025319424, NULL, NULL, NULL, NULL, -487953732, 1, NULL, 60, 2, 1, 96.80, 4888.50, 522.24, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266279876608, 1845278266222623744, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266279876611, 1845278266225566720, 1841208480021037056, NULL, NULL, NULL, NULL, -674762964, 1, 7, 60, 2, 1, 3.20, 4888.50, 17.76, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845278266279876608, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266279876613, 1841208479870605312, 1845278266225566720, NULL, NULL, NULL, NULL, -1155848491, 1, NULL, 60, 2, 1, 1.00, -276323.00, 4888.50, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266286886912, 1845278266225566720, 1841208480025319424, NULL, 1845278266279876609, NULL, NULL, -465257092, 1, NULL, NULL, 3, 1, 38.72, 4849.78, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 96.80),
	(1841208479797277341, 1845278266286886915, 1845278266225566720, 1841208480021037056, NULL, 1845278266279876611, NULL, NULL, -1394663473, 1, 7, NULL, 3, 1, 1.28, 4848.50, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL, NULL, 4888.50, 4.20),
	(1841208479797277341, 1845278266286886917, 1841208479870605312, 1845278266225566720, NULL, 1845278266279876613, NULL, NULL, -1987316089, 1, NULL, NULL, 3, 1, 0.40, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266279876608, NULL, NULL, NULL, NULL, NULL, NULL, -5004.00, 4888.50),
	(1841208479797277341, 1845278266296012801, 1845278266225566720, 1841208480025319424, NULL, NULL, NULL, NULL, -1039239305, 1, NULL, NULL, 2, 1, 96.80, 4848.90, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266296012800, 1845278266222623744, 1841208480023220224, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266296012803, 1845278266225566720, 1841208480021037056, NULL, NULL, NULL, NULL, -1968930721, 1, 7, NULL, 2, 1, 3.20, 4848.90, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845278266296012800, NULL, 1841208480018470912, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266296012805, 1841208479870605312, 1845278266225566720, NULL, NULL, NULL, NULL, -271685324, 1, NULL, NULL, 2, 1, 1.00, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266301916160, 1845278266225566720, 1841208480025319424, NULL, 1845278266296012801, NULL, NULL, 1403367879, 1, NULL, NULL, 4, 1, 96.80, 4848.90, 560.96, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266301916162, 1845278266225566720, 1841208480021037056, NULL, 1845278266296012803, NULL, NULL, 947067792, 1, 7, NULL, 4, 1, 3.20, 4848.90, 19.04, NULL, NULL, NULL, NULL, 'order-1', 'Fee', NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1841208479797277341, 1845278266301916164, 1841208479870605312, 1845278266225566720, NULL, 1845278266296012805, NULL, NULL, 2026687566, 1, NULL, NULL, 4, 1, 1.00, -276323.40, 4848.90, NULL, NULL, NULL, NULL, 'order-1', NULL, NULL, NULL, 1845278266296012800, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO earmark.wallets VALUES
	(1841208479797277341, 1841208479931571200, NULL, false, 1, 1, 'marketplace', 'Marketplace', NULL, NULL, NULL),
	(1841208479797277341, 1841208479950455808, NULL, false, 1, 1, 'loyalty-member-1042', 'Loyalty member 1042', NULL, NULL, NULL),
	(1841208479797277341, 1841208479995685888, NULL, false, 1, 1, 'rider-88', 'Rider 88', NULL, NULL, NULL),
	(1841208479797277341, 1841208480018470912, NULL, false, 1, 1, 'fees', 'Fees', NULL, NULL, NULL),
	(1841208479797277341, 1841208480023220224, NULL, false, 1, 1, 'pottery-shop', 'Pottery shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480052398080, NULL, false, 1, 1, 'lamp-shop', 'Lamp shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480072071168, NULL, false, 1, 1, 'tea-shop', 'Tea shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480084789248, NULL, false, 1, 1, 'map-shop', 'Map shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480103422976, NULL, false, 2, 1, 'kite-shop', 'Kite shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480141759488, NULL, false, 3, 1, 'hat-shop', 'Hat shop', NULL, NULL, NULL),
	(1841208479797277341, 1841208480160966656, NULL, false, 1, 1, 'rug-shop', 'Rug shop', NULL, NULL, NULL),
	(1841208479797277341, 1841739321782139904, NULL, false, 1, 1, 'bike-shop', 'Bike shop', NULL, NULL, NULL),
	(1841208479797277341, 1841739321826497536, NULL, false, 1, 1, 'record-shop', 'Record shop', NULL, NULL, NULL),
	(1841208479797277341, 1842447110667098112, NULL, false, 1, 1, 'plant-shop', 'Plant shop', NULL, NULL, NULL),
	(1841208479797277341, 1843243373088265216, NULL, false, 1, 1, 'book-shop', 'Book shop', NULL, NULL, NULL),
	(1841208479797277341, 1844216582714893312, NULL, false, 1, 1, 'camera-shop', 'Camera shop', NULL, NULL, NULL),
	(1841208479797277341, 1844216582736558080, NULL, false, 1, 1, 'toy-shop', 'Toy shop', NULL, NULL, NULL),
	(1841208479797277341, 1844216582750999552, NULL, false, 1, 1, 'print-shop', 'Print shop', NULL, NULL, NULL),
	(1841208479797277341, 1845278265980210176, NULL, false, 1, 1, 'coffee-shop', 'Coffee shop', NULL, NULL, NULL),
	(1841208479797277341, 1845278266002846721, 1845278266002846720, true, 1, 1, NULL, 'Telecom reseller', NULL, NULL, NULL),
	(1841208479797277341, 1845278266011324416, 1845278266002846720, false, 1, 1, NULL, 'Call centre', NULL, NULL, NULL),
	(1841208479797277341, 1845278266020477952, 1845278266002846720, false, 1, 1, NULL, 'Dental clinic', NULL, NULL, NULL),
	(1841208479797277341, 1845278266025899008, 1845278266002846720, false, 1, 1, NULL, 'Taxi office', NULL, NULL, NULL),
	(1841208479797277341, 1845278266033350657, 1845278266033350656, true, 1, 1, NULL, 'Paused reseller', NULL, NULL, NULL),
	(1841208479797277341, 1845278266103292928, NULL, false, 1, 1, 'charging-card-31', 'Charging card 31', NULL, NULL, NULL),
	(1841208479797277341, 1845278266137901056, NULL, false, 1, 1, 'loyalty-member-2077', 'Loyalty member 2077', NULL, NULL, NULL),
	(1841208479797277341, 1845278266222623744, NULL, false, 1, 1, 'market', 'Café Zürich', NULL, NULL, NULL);
INSERT INTO earmark.webhook_cursors VALUES
	(1841208479797277341, 1845278266199771136, 248, '2027-02-07 19:45:56.835714+00', NULL, 6610635605613907719, '1970-01-01 00:00:00+00', NULL);
INSERT INTO earmark.webhook_deliveries VALUES
	(1841208479797277341, 1, 1845278266199771136, 65, 1, 1, '2027-02-07 19:45:56.918411+00', '2027-02-07 19:46:02.184411+00', NULL, '[{"at":"2027-02-07T19:45:56.918411Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":1}]'),
	(1841208479797277341, 2, 1845278266199771136, 74, 1, 1, '2027-02-07 19:45:56.918411+00', '2027-02-07 19:46:02.194411+00', NULL, '[{"at":"2027-02-07T19:45:56.918411Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":1}]'),
	(1841208479797277341, 3, 1845278266199771136, 140, 1, 1, '2027-02-07 19:45:56.918411+00', '2027-02-07 19:46:01.919411+00', NULL, '[{"at":"2027-02-07T19:45:56.918411Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":1}]');
INSERT INTO earmark.webhook_endpoints VALUES
	(1841208479797277341, 1845278266199771136, 'http://127.0.0.1:18777/sample-receiver', '["transfer.reversal.failed"]', NULL, 0, true, '2027-02-07 19:45:56.835714+00', NULL, false, 'whsec_Nx1kBQ2zVy9VgVqDXim3HBnsQaw79M+F', NULL, NULL);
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

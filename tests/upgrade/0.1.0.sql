-- Earmark 0.1.0, dumped by `pg_dump --no-owner --no-privileges --no-comments --rows-per-insert=1000`. Never edit it.
-- It is the sandbox of `earmark dev --sample`, with more made through the API, the last of it while no worker ran.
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
CREATE FUNCTION earmark.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION 'the journal is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;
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
    execution_time bigint NOT NULL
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
    CONSTRAINT within_limit CHECK (((LEAST(debits_pending, credits_pending, held_for_reversals) >= (0)::numeric) AND
CASE balance_limit
    WHEN (1)::smallint THEN ((debits_pending + debits_posted) <= (credits_posted + overdraft))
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
    data text
);
CREATE TABLE earmark.heads (
    tenant_id bigint NOT NULL,
    version bigint NOT NULL,
    last_id bigint NOT NULL,
    last_sequence bigint NOT NULL,
    clock_offset bigint NOT NULL,
    hash bytea NOT NULL
)
WITH (fillfactor='20');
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
    metadata text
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
    notification_email text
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
    metadata text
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
    leased_until timestamp with time zone NOT NULL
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
	(20220530084123, 'jobs workers', '2026-12-21 09:41:38.529951+00', true, '\xd0839c6f57a379769dc27ccd581feb3d2709239c8f138e05271c9e3c760c4517a78a4d8912ab3d63b074b28d15ec74e9', 38630124),
	(20220709210445, 'add job fn', '2026-12-21 09:41:38.571939+00', true, '\x14f906e53a627f1b27996e74e8e69dbc29ee70519e7af4f0032a27c75ed706a34af8bafecc8f8572855f314cbc5a7ba9', 8929257),
	(20230330210841, 'replace add job fn', '2026-12-21 09:41:38.585346+00', true, '\xd9b6e57e6de60db1647e2447cf36bf0eafbec266f1d482bd196affc97617efbc4c07bad826706c7b3a0b3960cf9f727b', 15675928),
	(20230408110421, 'drop old push job', '2026-12-21 09:41:38.604651+00', true, '\x3656a91fe9c652ca23df775a601409a9252357f47088d6bcf2025fda2dd67e50c99ad94d1d2ca569c91c343189c58e33', 4092156),
	(20230408234928, 'add get jobs fn ', '2026-12-21 09:41:38.608625+00', true, '\x176c3acaf1097ff45da76d4c746af766640027b6721a056b3fc3fcc4ab8192344920b4415e8dae46f5136ee223ed5f6b', 2540346),
	(20240225141841, 'replace add job fn remove jid', '2026-12-21 09:41:38.612149+00', true, '\xc53560b7a312915d696ed6c7e18bda478d9bf1278c4d59e3c53b47c45d8a903f089c728a5ff2e131cd5b629cdfe7d4cb', 3505036),
	(20250210092135, 'include failed in get jobs', '2026-12-21 09:41:38.617018+00', true, '\x810786bd8f1007bf523bec8ed9de0a9ae789e634e5434a1a5cc9c1b766bd758b4d37912ef390dcf95e8de23910eeef55', 6084930),
	(20250223193249, 'fix get jobs conditional', '2026-12-21 09:41:38.623958+00', true, '\xcfda3f3d62b4122b6321af0e45ba162fd3ad5d07f95e4eefe858600551167e31454ebd57d45b62e880336fcfef3ef2a7', 2214283),
	(20250307001101, 'add job priority', '2026-12-21 09:41:38.626896+00', true, '\xb5d318f2da5e909d66db190f58b76ae52f6808733d2a88d180555430d28518fee783fb0ff1e1c37ed1dc79627abd9694', 2766792),
	(20250404160441, 'cleanup old push jobs fn', '2026-12-21 09:41:38.630315+00', true, '\x962242ef0971de54905cafbdefe26a3c1f32c1c52ef13b6937c2920445b1ce97cd2dcf7db9c293becc95dc55412e7a15', 1491581),
	(20250722071207, 'improve notify', '2026-12-21 09:41:38.632393+00', true, '\xb3a1f712f8fbdfe38004134d8f55e49857b764f3277f38dd9d13299d5e0afbc895005b62fa0355b8a0d8595a38be6db7', 2373919),
	(20251018164839, 'update result', '2026-12-21 09:41:38.635388+00', true, '\xe4e3d1efc77746e4db164b49017c90785613b35520da84f9a5a3f8981d60420d9dec3c94af9e8632ab711ffac7c1e199', 14678499),
	(20251018164912, 'add metadata', '2026-12-21 09:41:38.650944+00', true, '\x803a4510201392a36e20ef81c9b05230ffa734a292c875f87ea65bc73944642b1d260a38741c4bdb88c0096338c152c0', 1756293),
	(20251018165007, 'move to bytes', '2026-12-21 09:41:38.653256+00', true, '\xdcbb8181c56cc4b9511ddc940f81f5bb9420436d0f4edf1bc9978011324e6b8d5437c50830b8651e2168608d04977272', 10188133),
	(20251018165033, 'add started at', '2026-12-21 09:41:38.664272+00', true, '\x21b1264f3881a4cf4fb209ff2cc75c21946441691745d7cbc9ab1dd812a1e1c08648e47ea8b4de060784da581dab2246', 2933048),
	(20251018165056, 'queue jobs', '2026-12-21 09:41:38.667806+00', true, '\xdd02b7e9c23a7da0f71bff73b469c51b7305d1830e7f4bd6de083c11315e8492801e242755d9981381760a5ace6d8fe7', 1764566),
	(20251018165121, 'notify run at', '2026-12-21 09:41:38.670214+00', true, '\xa99e6c60687ec15c1bf8132763db63a0d9d18e1ee814527254fc95ee733e65bdf2f0ae64ca86cae0d1f232654d189fda', 2192510),
	(20251225090252, 'include primary keys', '2026-12-21 09:41:38.673092+00', true, '\xfd9f16bd772c5682ecb3f6b0a21efed5581a85316770ab8d620b38346e9319ae239ef784e8eb46735d6be735e7b3b5be', 4363578),
	(20260508093314, 'idempotency key', '2026-12-21 09:41:38.678458+00', true, '\xf2686534e1abbba2fcde715c1ca724e7937a4e1f49d6a9a462ed4f1c2e8b83518f4f78868a111d6451afba770207c2d0', 3266102),
	(20260605000000, 'confine generate ulid to apalis', '2026-12-21 09:41:38.682337+00', true, '\xc56dbd61156387934579af19b51ba95bd0cbe203f9528f0cd619c191730788858eca89044a7aa0622d308b9a3028e2c5', 2986177),
	(20260824233636, 'streamline indices', '2026-12-21 09:41:38.686046+00', true, '\x09c57f5bd9cce210564e8b12da0520289290ad729ef4205cdd55bd2a60ac85f889df8c23b20a4a01d959f0c8b5775a6d', 8274666),
	(20260826101335, 'metadata hstore', '2026-12-21 09:41:38.695218+00', true, '\xcc38c9e6fd38157b443f6dd584e322405d49dedfd3a60867604102078a99320f97279e6c244cb87f84152ab9be7d41be', 21658947),
	(20260902075949, 'remove pl in get jobs', '2026-12-21 09:41:38.718236+00', true, '\x0dc0483d69bf530508d451bec9346f7d14be68c37308b130910462d130cab0827eb2825d20072105c83ae3a66ed82c6b', 3300643);
INSERT INTO apalis.jobs VALUES
	('\x7b2274656e616e74223a302c22656e64706f696e74223a307d', '01MABZMSC9P5BRGTHXF1D6KYFS', 'prune', 'Done', 1, 3, '2026-12-21 08:41:39+00', '{"Ok": null}', '2026-12-21 09:41:40.222208+00', 'prune-18b76cd01c06f337', '2026-12-21 09:41:40.533716+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMTNVAEMR4TKJT2XTF3T2', 'retry_reversals', 'Done', 1, 3, '2026-12-21 08:41:40+00', '{"Ok": null}', '2026-12-21 09:41:40.688199+00', 'retry_reversals-de614f35ebd83028', '2026-12-21 09:41:40.752128+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMTW68E8844TX8VBD9YVS', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:40+00', '{"Ok": null}', '2026-12-21 09:41:40.88981+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:40.91417+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMV0SA1VHYPW3K6ZTJ3GH', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.0252+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:41.044132+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMV2WPC7AC25ZTSM84HDW', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.090429+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:41.092723+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMV6YB6VAEGS927DZX0BB', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.231342+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:41.258171+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMTZ97RR07DGZTBP0MQNN', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:40+00', '{"Ok": null}', '2026-12-21 09:41:40.978323+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:41.29251+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333536333538363536307d', '01MABZMVGYQP6N4GZ2NAKTDPC6', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.549435+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:41.63949+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333536333538363536307d', '01MABZMVN0KN9Q4A18NX9M9CQS', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.684145+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:41.733126+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333734383036333233327d', '01MABZMVQ9AZTGCE9EPQ7GMF9C', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.783436+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:41.802452+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMVRJWW5E39A24ANB9QBD', 'settle_deadlines', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.837957+00', 'settle_deadlines-0de4d9888c724845', '2026-12-21 09:41:41.864771+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333733343038323536307d', '01MABZMVQ87HHZ2FHVYYP1BM18', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.783436+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:41.878686+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333637373830363539327d', '01MABZMVN09GTSWEKMEYZGBJ5F', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.684145+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:42.238281+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a313834353036343139333536333538363536307d', '01MABZMVTHMP2K9T95MWFXA357', 'deliver_webhooks', 'Done', 1, 3, '2026-12-21 08:41:41+00', '{"Ok": null}', '2026-12-21 09:41:41.871389+00', 'deliver_webhooks-92b745b26d9a798f', '2026-12-21 09:41:42.282017+00', 0, NULL, ''),
	('\x7b2274656e616e74223a313834303939343430353332323234353534352c22656e64706f696e74223a307d', '01MABZMYNKWYM9BYZX3VDWS6TC', 'retry_reversals', 'Pending', 0, 3, '2026-12-21 08:41:44+00', NULL, NULL, NULL, NULL, 0, NULL, '');
INSERT INTO apalis.workers VALUES
	('deliver_webhooks-92b745b26d9a798f', 'deliver_webhooks', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::run::{{closure}}::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-21 09:41:43.741016+00', NULL),
	('prune-18b76cd01c06f337', 'prune', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::run::{{closure}}::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-21 09:41:43.778224+00', NULL),
	('settle_deadlines-0de4d9888c724845', 'settle_deadlines', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::run::{{closure}}::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-21 09:41:43.78206+00', NULL),
	('retry_reversals-de614f35ebd83028', 'retry_reversals', 'PgStorage', 'tower::limit::concurrency::service::ConcurrencyLimit<apalis_core::worker::lifecycle::LifecycleService<apalis_core::task::task_fn::TaskFn<earmark_jobs::worker::serve_queue<earmark_jobs::run::{{closure}}::{{closure}}::{{closure}}, earmark_jobs::perform::{{closure}}>::{{closure}}::{{closure}}, core::option::Option<earmark_ledger::store::jobs::Job>, ()>>>', '2026-12-21 09:41:43.783368+00', NULL);
INSERT INTO earmark._sqlx_migrations VALUES
	(1, 'books', '2026-12-21 09:41:38.73292+00', true, '\x27a695b4de622d2f8bfa55cc46b1b79bf7c3ea9b655f3e82722a7d9e9bbe656dfb0ea70f00fb972cd7d19df7de0ebd24', 192397415),
	(2, 'notifications', '2026-12-21 09:41:38.928112+00', true, '\x2220538dcb736006d1cc37e7ccefcf3092362e80393bb50362fbc0031b0284e917c25c4f12963df79b511078c9bb3360', 17457158);
INSERT INTO earmark.accounts VALUES
	(1840994405322245545, 1840994406089110530, NULL, NULL, NULL, 1, 0, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL),
	(1840994405322245545, 1840994406179874816, 1840994406158420992, NULL, NULL, 1, 1, 0, 1, 1, false, false, false, 0.00, 0.00, 15160.00, 250.00, 250198.50, 0.00, NULL),
	(1840994405322245545, 1840994406215529472, 1840994406201822208, NULL, '2027-02-09 09:41:41.471472+00', 2, 1, 1, 1, 1, false, true, false, 0, 120, 800, 0, 2800, 0, NULL),
	(1840994405322245545, 1840994406813754368, 1840994406805504000, NULL, NULL, 1, 1, 0, 1, 1, false, false, false, 0.00, 250.00, 23.50, 0.00, 600.00, 0.00, NULL),
	(1840994405322245545, 1842233037807614976, 1842233037799895040, NULL, '2027-02-18 09:41:41.005736+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 1180.00, 0.00, 1500.00, 480.00, 480.00),
	(1840994405322245545, 1840994407126944768, 1840994407101579264, NULL, NULL, 1, 0, 0, 1, 2, false, false, false, 0.00, 0.00, 250.00, 0.00, 260.00, 0.00, NULL),
	(1840994405322245545, 1840994407208966144, 1840994407203850240, NULL, NULL, 1, 0, 0, 1, 3, false, false, false, 0.00, 0.00, 180.00, 0.00, 180.00, 0.00, NULL),
	(1840994405322245545, 1840994407249230848, 1840994407243470848, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 500.00, 0.00, 520.00, 0.00, NULL),
	(1840994405322245545, 1841525248965259264, 1841525248959034368, NULL, '2027-02-10 09:41:40.961236+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 600.00, 0.00, 640.00, 89.90, 89.90),
	(1840994405322245545, 1840994406141050882, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 0, 0, 450, 0, NULL),
	(1840994405322245545, 1843029300272921600, 1843029300263983104, NULL, '2027-02-17 09:41:41.072701+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 320.00, 0.00, 320.00, 64.25, 64.25),
	(1840994405322245545, 1840994407004423168, 1840994406999826432, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 155.00, 0.00, 400.00, 0.00, NULL),
	(1840994405322245545, 1840994406954341376, 1840994406945647616, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 900.00, 0.00, 900.00, 0.00, NULL),
	(1840994405322245545, 1840994407052298240, 1840994407044861952, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 770.00, 0.00, 900.00, 0.00, NULL),
	(1840994405322245545, 1841525248928179200, 1841525248909010944, NULL, '2027-02-10 09:41:40.928973+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 2150.00, 0.00, 2400.00, 1200.00, 1200.00),
	(1840994405322245545, 1844002509930396672, 1844002509923744768, NULL, '2027-02-28 09:41:41.127587+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3900.00, 0.00, 5200.00, 1799.00, 1799.00),
	(1840994405322245545, 1844002509978170368, 1844002509966934016, NULL, '2027-02-28 09:41:41.169445+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 395.00, 0.00, 410.00, 35.00, 35.00),
	(1840994405322245545, 1844002510010291200, 1844002510004155392, NULL, '2027-02-28 09:41:41.202442+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 700.00, 0.00, 780.00, 150.00, 150.00),
	(1840994405322245545, 1845064193276164096, 1845064193257160704, NULL, '2027-03-12 09:41:41.279982+00', 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 840.00, 0.00, 950.00, 212.40, 212.40),
	(1840994405322245545, 1845064193381138432, 1845064193373773824, 1845064193337421824, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 2500.00, 0.00, NULL),
	(1840994405322245545, 1845064193396958208, 1845064193390409728, 1845064193337421824, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 180.00, 0.00, NULL),
	(1840994405322245545, 1845064193440573443, 1845064193440573441, 1845064193440573440, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL),
	(1840994405322245545, 1845329617342843904, NULL, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 50.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL),
	(1840994405322245545, 1845329617599800320, 1845329617594263552, NULL, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 100.00, 0.00, 100.00, 0.00, NULL),
	(1840994405322245545, 1845329617324845056, NULL, NULL, NULL, 1, 1, 0, 3, 1, false, false, false, 0.00, 0.00, 0.00, 7.50, 12.50, 0.00, NULL),
	(1840994405322245545, 1840994406141050880, NULL, NULL, NULL, 2, 0, 0, 3, 1, true, false, false, 0, 0, 2890, 0, 0, 0, NULL),
	(1840994405322245545, 1845064193416100864, 1845064193407214592, 1845064193337421824, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 641.75, 0.00, NULL),
	(1840994405322245545, 1840994406141050881, NULL, NULL, NULL, 2, 2, 0, 3, 1, true, false, false, 0, 0, 0, 130, 359, 0, NULL),
	(1840994405322245545, 1845329617336128512, NULL, NULL, NULL, 1, 0, 0, 2, 1, false, false, false, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, NULL),
	(1840994405322245545, 1845329617374748672, 1845329617291809792, NULL, '2027-02-09 09:41:44.567+00', 2, 1, 1, 1, 1, false, true, false, 0, 10, 9, 0, 90, 0, NULL),
	(1840994405322245545, 1845329617309762560, 1845329617291809792, NULL, '2027-02-08 09:42:44.511388+00', 1, 1, 0, 1, 1, false, false, false, 0.00, 7.50, 12.50, 0.00, 300.00, 0.00, NULL),
	(1840994405322245545, 1845064193337421827, 1845064193337421825, 1845064193337421824, NULL, 1, 0, 0, 1, 1, false, false, false, 0.00, 0.00, 3321.75, 0.00, 20000.00, 0.00, NULL),
	(1840994405322245545, 1840994406089110529, NULL, NULL, NULL, 1, 0, 0, 3, 1, true, false, false, 0.00, 0.00, 0.00, 0.00, 12725.00, 0.00, NULL),
	(1840994405322245545, 1840994406089110528, NULL, NULL, NULL, 1, 0, 0, 3, 1, true, false, false, 0.00, 0.00, 271260.00, 0.00, 0.00, 0.00, NULL),
	(1840994405322245545, 1845329617618650112, 1845329617612798976, NULL, '2027-03-15 09:41:44.729551+00', 1, 0, 0, 1, 1, false, false, true, 0.00, 0.00, 60.00, 0.00, 160.00, 100.00, 100.00);
INSERT INTO earmark.api_keys VALUES
	(1840994405322245545, 1840994405495563264, 'First admin key', 1, NULL, '\x857798c4be10b4ae11c4e8541623535e14e47ea135aec40e72d4ef482596b341', NULL),
	(1840994405322245545, 1845064193427718144, 'Reseller portal', 4, 1845064193337421824, '\xdf48df23ddb8d34bb9bbf42cb9dc36e61c7a57f45e025b771b1ebd4145e7a7bd', NULL),
	(1840994405322245545, 1845064193542687744, 'Old checkout service', 2, NULL, '\x30b84463cbcc851ed644711a5c3d1851738b785ae2da427708975d121c37a005', '2027-02-05 09:41:41.514807+00'),
	(1840994405322245545, 1845064193557054464, 'Finance dashboard', 3, NULL, '\x23f2a839cbe7ee0fb1090833b9f506783e55c28c34b8327c4fa751bfd870ec9c', NULL);
INSERT INTO earmark.assets VALUES
	(1840994405322245545, 1, 'USD', 2, false, 1840994406089110528, 1840994406089110529, 1840994406089110530),
	(1840994405322245545, 2, 'POINTS', 0, true, 1840994406141050880, 1840994406141050881, 1840994406141050882);
INSERT INTO earmark.events VALUES
	(1840994405322245545, 1, 1840994405495563265, 1840994405495563264, NULL, NULL, NULL, NULL, NULL, 116261740, 29, '{"createdAt":"2026-12-21T09:41:39.116761Z","id":"key_0shj3ags8bcg01k346n1dbdhd9","name":"First admin key","partner":null,"revokedAt":null,"role":"ADMIN"}'),
	(1840994405322245545, 2, 1840994406089110531, 1, 1840994405495563264, NULL, NULL, NULL, NULL, -949431857, 21, '{"code":"USD","expiredAccount":{"id":"acc_0shj3ah23c6g11k346n1dbdhd9"},"issuerAccount":{"id":"acc_0shj3ah23c6g01k346n1dbdhd9"},"ledger":1,"redeemedAccount":{"id":"acc_0shj3ah23c6g0hk346n1dbdhd9"},"scale":2,"tracksLots":false}'),
	(1840994405322245545, 3, 1840994406141050883, 2, 1840994405495563264, NULL, NULL, NULL, NULL, 1147601853, 21, '{"code":"POINTS","expiredAccount":{"id":"acc_0shj3ah2w4r011k346n1dbdhd9"},"issuerAccount":{"id":"acc_0shj3ah2w4r001k346n1dbdhd9"},"ledger":2,"redeemedAccount":{"id":"acc_0shj3ah2w4r00hk346n1dbdhd9"},"scale":0,"tracksLots":true}'),
	(1840994405322245545, 4, 1840994406158420993, 1840994406158420992, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 1478346863, 22, '{"createdAt":"2026-12-21T09:41:39.764083Z","externalId":"marketplace","id":"wal_0shj3ah34dsg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Marketplace","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 5, 1840994406179874817, 1840994406179874816, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 1205722174, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:39.785034Z","id":"acc_0shj3ah3en5001k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ah34dsg01k346n1dbdhd9"}}'),
	(1840994405322245545, 6, 1840994406190760961, 1840994406190760960, 1840994405495563264, NULL, 1840994406158420992, NULL, NULL, 541170644, 1, NULL),
	(1840994405322245545, 7, 1840994406201822209, 1840994406201822208, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, -1551366401, 22, '{"createdAt":"2026-12-21T09:41:39.806467Z","externalId":"loyalty-member-1042","id":"wal_0shj3ah3s41g01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Loyalty member 1042","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 8, 1840994406215529473, 1840994406215529472, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 53969919, 24, '{"asset":{"code":"POINTS"},"available":"0","balance":"0","createdAt":"2026-12-21T09:41:39.819853Z","id":"acc_0shj3ah3zn6g01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 9, 1840994406653590530, 1840994406653590528, 1840994405495563264, NULL, 1840994406201822208, NULL, NULL, -1158736620, 1, NULL),
	(1840994405322245545, 10, 1840994406689856514, 1840994406689856512, 1840994405495563264, NULL, 1840994406201822208, NULL, NULL, 898534531, 1, NULL),
	(1840994405322245545, 11, 1840994406706322434, 1840994406706322432, 1840994405495563264, NULL, 1840994406201822208, NULL, NULL, -1741477338, 1, NULL),
	(1840994405322245545, 12, 1840994406718639105, 1840994406718639104, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 670604616, 7, '{"amount":"400","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2026-12-21T09:41:40.311171Z","debit":null,"expiresAt":"2026-12-21T09:56:40.311171Z","extendedAt":null,"heldLots":[{"amount":"300","lot":{"id":"lot_0shj3ahaghfg0hk346n1dbdhd9"}},{"amount":"100","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahbfj1g01k346n1dbdhd9"},"id":"rsv_0shj3ahbfj1g01k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 13, 1840994406740302849, 1840994406718639104, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 81640029, 9, '{"amount":"400","asset":{"code":"POINTS"},"committedAmount":"350","committedAt":"2026-12-21T09:41:40.332327Z","createdAt":"2026-12-21T09:41:40.311171Z","debit":{"id":"tr_0shj3ahbswkg01k346n1dbdhd9"},"expiresAt":"2026-12-21T09:56:40.311171Z","extendedAt":null,"heldLots":[{"amount":"300","lot":{"id":"lot_0shj3ahaghfg0hk346n1dbdhd9"}},{"amount":"100","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahbfj1g01k346n1dbdhd9"},"id":"rsv_0shj3ahbfj1g01k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1801","releaseReason":null,"releasedAmount":"50","releasedAt":null,"status":"COMMITTED","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 14, 1840994406755987457, 1840994406755987456, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 1361983019, 7, '{"amount":"90","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2026-12-21T09:41:40.347644Z","debit":null,"expiresAt":"2026-12-21T09:56:40.347644Z","extendedAt":null,"heldLots":[{"amount":"90","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahc1by001k346n1dbdhd9"},"id":"rsv_0shj3ahc1by001k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1822","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 15, 1840994406779273217, 1840994406755987456, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 701259737, 10, '{"amount":"90","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2026-12-21T09:41:40.347644Z","debit":null,"expiresAt":"2026-12-21T09:56:40.347644Z","extendedAt":null,"heldLots":[{"amount":"90","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahc1by001k346n1dbdhd9"},"id":"rsv_0shj3ahc1by001k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1822","releaseReason":"Cart abandoned","releasedAmount":"90","releasedAt":"2026-12-21T09:41:40.370384Z","status":"RELEASED","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 16, 1840994406793411585, 1840994406793411584, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, -877958670, 7, '{"amount":"60","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2026-12-21T09:41:40.384191Z","debit":null,"expiresAt":"2026-12-21T09:56:40.384191Z","extendedAt":null,"heldLots":[{"amount":"60","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahck6zg01k346n1dbdhd9"},"id":"rsv_0shj3ahck6zg01k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 17, 1840994406805504001, 1840994406805504000, 1840994405495563264, 1840994406805504000, NULL, NULL, NULL, -1502749255, 22, '{"createdAt":"2026-12-21T09:41:40.396Z","externalId":"rider-88","id":"wal_0shj3ahcrzg001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Rider 88","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 18, 1840994406813754369, 1840994406813754368, 1840994405495563264, 1840994406805504000, NULL, NULL, NULL, 1492452272, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.404057Z","id":"acc_0shj3ahcwxcg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahcrzg001k346n1dbdhd9"}}'),
	(1840994405322245545, 19, 1840994406821543937, 1840994406821543936, 1840994405495563264, NULL, 1840994406805504000, NULL, NULL, 248903248, 1, NULL),
	(1840994405322245545, 20, 1840994406829900801, 1840994406829900800, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, -727275841, 3, NULL),
	(1840994405322245545, 21, 1840994406864280577, 1840994406829900800, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, -788069557, 4, NULL),
	(1840994405322245545, 22, 1840994406881817601, 1840994406881817600, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, 2050083541, 3, NULL),
	(1840994405322245545, 23, 1840994406897177601, 1840994406881817600, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, 800504767, 5, NULL),
	(1840994405322245545, 24, 1840994406917296129, 1840994406917296128, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, 353416387, 3, NULL),
	(1840994405322245545, 25, 1840994406945647617, 1840994406945647616, 1840994405495563264, 1840994406945647616, NULL, NULL, NULL, 1603742504, 22, '{"createdAt":"2026-12-21T09:41:40.532859Z","externalId":"lamp-shop","id":"wal_0shj3ahevsxg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Lamp shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 26, 1840994406954341377, 1840994406954341376, 1840994405495563264, 1840994406945647616, NULL, NULL, NULL, -1976103604, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.541349Z","id":"acc_0shj3ahezyjg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahevsxg01k346n1dbdhd9"}}'),
	(1840994405322245545, 27, 1840994406963717121, 1840994406963717120, 1840994405495563264, 1840994406158420992, 1840994406945647616, NULL, NULL, 116976310, 1, NULL),
	(1840994405322245545, 28, 1840994406973664257, 1840994406973664256, 1840994405495563264, 1840994406945647616, NULL, NULL, NULL, -2084713131, 1, NULL),
	(1840994405322245545, 29, 1840994406982818817, 1840994406982818816, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, -537106685, 13, '{"amount":"310.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.569159Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.569159Z","failureReason":null,"id":"trr_0shj3ahfdh3g01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahfdh3g01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shj3ahf4dmg01k346n1dbdhd9"}}'),
	(1840994405322245545, 30, 1840994406982818818, 1840994406982818816, 1840994405495563264, 1840994406945647616, NULL, NULL, NULL, -616015337, 17, '{"account":{"id":"acc_0shj3ahezyjg01k346n1dbdhd9"},"amount":"310.00","id":"re_0shj3ahfdh3g01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahfdh3g01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 31, 1840994406999826433, 1840994406999826432, 1840994405495563264, 1840994406999826432, NULL, NULL, NULL, 638744407, 22, '{"createdAt":"2026-12-21T09:41:40.585768Z","externalId":"tea-shop","id":"wal_0shj3ahfnmm001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Tea shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 32, 1840994407004423169, 1840994407004423168, 1840994405495563264, 1840994406999826432, NULL, NULL, NULL, -960977372, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.590257Z","id":"acc_0shj3ahfqtrg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahfnmm001k346n1dbdhd9"}}'),
	(1840994405322245545, 33, 1840994407008828417, 1840994407008828416, 1840994405495563264, 1840994406158420992, 1840994406999826432, NULL, NULL, 1055907501, 1, NULL),
	(1840994405322245545, 34, 1840994407018360833, 1840994407018360832, 1840994405495563264, 1840994406999826432, NULL, NULL, NULL, -567808068, 1, NULL),
	(1840994405322245545, 35, 1840994407024074754, 1840994407024074752, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 275232183, 12, '{"amount":"55.00","balanceTransaction":{"id":"tr_0shj3ahg16m00hk346n1dbdhd9"},"createdAt":"2026-12-21T09:41:40.609448Z","description":"Buyer refunded","expiresAt":null,"failureReason":null,"id":"trr_0shj3ahg16m001k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahg16m001k346n1dbdhd9"},"resolvedAt":"2026-12-21T09:41:40.609448Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shj3ahfsxzg01k346n1dbdhd9"}}'),
	(1840994405322245545, 36, 1840994407024074755, 1840994407024074752, 1840994405495563264, 1840994406999826432, NULL, NULL, NULL, -1013268773, 17, '{"account":{"id":"acc_0shj3ahfqtrg01k346n1dbdhd9"},"amount":"55.00","id":"re_0shj3ahg16m001k346n1dbdhd9","reversal":{"id":"trr_0shj3ahg16m001k346n1dbdhd9"},"status":"SUCCEEDED"}'),
	(1840994405322245545, 37, 1840994407044861953, 1840994407044861952, 1840994405495563264, 1840994407044861952, NULL, NULL, NULL, 630694211, 22, '{"createdAt":"2026-12-21T09:41:40.629748Z","externalId":"map-shop","id":"wal_0shj3ahgb3t001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Map shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 38, 1840994407052298241, 1840994407052298240, 1840994405495563264, 1840994407044861952, NULL, NULL, NULL, -1289403727, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.637010Z","id":"acc_0shj3ahgen9001k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahgb3t001k346n1dbdhd9"}}'),
	(1840994405322245545, 39, 1840994407056358401, 1840994407056358400, 1840994405495563264, 1840994406158420992, 1840994407044861952, NULL, NULL, 1330156760, 1, NULL),
	(1840994405322245545, 40, 1840994407061150721, 1840994407061150720, 1840994405495563264, 1840994407044861952, NULL, NULL, NULL, 520945029, 1, NULL),
	(1840994405322245545, 41, 1840994407070458881, 1840994407070458880, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, -1011548298, 13, '{"amount":"120.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.654745Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.654745Z","failureReason":null,"id":"trr_0shj3ahgqacg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahgqacg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0shj3ahggk7g01k346n1dbdhd9"}}'),
	(1840994405322245545, 42, 1840994407070458882, 1840994407070458880, 1840994405495563264, 1840994407044861952, NULL, NULL, NULL, -691320151, 17, '{"account":{"id":"acc_0shj3ahgen9001k346n1dbdhd9"},"amount":"120.00","id":"re_0shj3ahgqacg01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahgqacg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 43, 1840994407077778433, 1840994407077778432, 1840994405495563264, NULL, 1840994407044861952, NULL, NULL, 516595801, 1, NULL),
	(1840994405322245545, 44, 1840994407101579265, 1840994407101579264, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, -188591317, 22, '{"createdAt":"2026-12-21T09:41:40.685136Z","externalId":"kite-shop","id":"wal_0shj3ahh658001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 74, 1841525248913197057, 1840994406793411584, NULL, 1840994406201822208, NULL, NULL, NULL, 629293277, 11, '{"amount":"60","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2026-12-21T09:41:40.384191Z","debit":null,"expiresAt":"2026-12-21T09:56:40.384191Z","extendedAt":null,"heldLots":[{"amount":"60","lot":{"id":"lot_0shj3ahb1tvg0hk346n1dbdhd9"}}],"hold":{"id":"tr_0shj3ahck6zg01k346n1dbdhd9"},"id":"rsv_0shj3ahck6zg01k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-1840","releaseReason":null,"releasedAmount":"60","releasedAt":"2026-12-27T09:41:40.891794Z","status":"EXPIRED","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 75, 1841525248913197059, 1840994406917296128, NULL, 1840994406805504000, 1840994406158420992, NULL, NULL, 1630219010, 6, NULL),
	(1840994405322245545, 76, 1841525248928179201, 1841525248928179200, 1840994405495563264, 1841525248909010944, NULL, NULL, NULL, 542635581, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-27T09:41:40.906425Z","id":"acc_0shsmqa0t6wg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shsmqa0h2d001k346n1dbdhd9"}}'),
	(1840994405322245545, 77, 1841525248934896641, 1841525248934896640, 1840994405495563264, 1840994406158420992, 1841525248909010944, NULL, NULL, 527025844, 1, NULL),
	(1840994405322245545, 78, 1841525248943052801, 1841525248943052800, 1840994405495563264, 1841525248909010944, NULL, NULL, NULL, -855164619, 1, NULL),
	(1840994405322245545, 45, 1840994407110386689, 1840994407070458880, NULL, 1840994406158420992, NULL, NULL, NULL, 294564558, 12, '{"amount":"120.00","balanceTransaction":{"id":"tr_0shj3ahhabmg01k346n1dbdhd9"},"createdAt":"2026-12-21T09:41:40.654745Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.654745Z","failureReason":null,"id":"trr_0shj3ahgqacg01k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahgqacg01k346n1dbdhd9"},"resolvedAt":"2026-12-21T09:41:40.693737Z","shortfall":null,"status":"SUCCEEDED","transfer":{"id":"tr_0shj3ahggk7g01k346n1dbdhd9"}}'),
	(1840994405322245545, 46, 1840994407110386690, 1840994407070458880, NULL, 1840994407044861952, NULL, NULL, NULL, -1795833896, 18, '{"account":{"id":"acc_0shj3ahgen9001k346n1dbdhd9"},"amount":"120.00","id":"re_0shj3ahgqacg01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahgqacg01k346n1dbdhd9"},"status":"SUCCEEDED"}'),
	(1840994405322245545, 47, 1840994407126944769, 1840994407126944768, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, 2075218451, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.709907Z","id":"acc_0shj3ahhj89g01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahh658001k346n1dbdhd9"}}'),
	(1840994405322245545, 48, 1840994407138291713, 1840994407138291712, 1840994405495563264, 1840994406158420992, 1840994407101579264, NULL, NULL, -747025140, 1, NULL),
	(1840994405322245545, 49, 1840994407148486657, 1840994407148486656, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, 1175794344, 1, NULL),
	(1840994405322245545, 50, 1840994407159220225, 1840994407159220224, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 182368152, 13, '{"amount":"75.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.741426Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.741426Z","failureReason":null,"id":"trr_0shj3ahj1ms001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahj1ms001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"65.00","status":"PENDING","transfer":{"id":"tr_0shj3ahhqne001k346n1dbdhd9"}}'),
	(1840994405322245545, 51, 1840994407159220226, 1840994407159220224, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, 2076800523, 17, '{"account":{"id":"acc_0shj3ahhj89g01k346n1dbdhd9"},"amount":"75.00","id":"re_0shj3ahj1ms001k346n1dbdhd9","reversal":{"id":"trr_0shj3ahj1ms001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 52, 1840994407187875840, 1840994407101579264, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, -418414694, 23, '{"createdAt":"2026-12-21T09:41:40.685136Z","externalId":"kite-shop","id":"wal_0shj3ahh658001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Kite shop","notificationEmail":null,"partner":null,"policy":null,"status":"SUSPENDED"}'),
	(1840994405322245545, 53, 1840994407187875841, 1840994407159220224, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 33910768, 15, '{"amount":"75.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.741426Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.741426Z","failureReason":"ACCOUNT_FROZEN","id":"trr_0shj3ahj1ms001k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahj1ms001k346n1dbdhd9"},"resolvedAt":"2026-12-21T09:41:40.769410Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shj3ahhqne001k346n1dbdhd9"}}'),
	(1840994405322245545, 54, 1840994407187875842, 1840994407159220224, 1840994405495563264, 1840994407101579264, NULL, NULL, NULL, -794638305, 19, '{"account":{"id":"acc_0shj3ahhj89g01k346n1dbdhd9"},"amount":"75.00","id":"re_0shj3ahj1ms001k346n1dbdhd9","reversal":{"id":"trr_0shj3ahj1ms001k346n1dbdhd9"},"status":"FAILED"}'),
	(1840994405322245545, 55, 1840994407203850241, 1840994407203850240, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, 416433817, 22, '{"createdAt":"2026-12-21T09:41:40.785010Z","externalId":"hat-shop","id":"wal_0shj3ahjpxs001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 56, 1840994407208966145, 1840994407208966144, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, -2094868239, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.790006Z","id":"acc_0shj3ahjsbv001k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahjpxs001k346n1dbdhd9"}}'),
	(1840994405322245545, 57, 1840994407214276609, 1840994407214276608, 1840994405495563264, 1840994406158420992, 1840994407203850240, NULL, NULL, -1319470712, 1, NULL),
	(1840994405322245545, 58, 1840994407220094977, 1840994407220094976, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, 803094187, 1, NULL),
	(1840994405322245545, 59, 1840994407225916417, 1840994407225916416, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 489920996, 13, '{"amount":"40.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.806559Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.806559Z","failureReason":null,"id":"trr_0shj3ahk1efg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahk1efg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"40.00","status":"PENDING","transfer":{"id":"tr_0shj3ahjvww001k346n1dbdhd9"}}'),
	(1840994405322245545, 60, 1840994407225916418, 1840994407225916416, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, 559417163, 17, '{"account":{"id":"acc_0shj3ahjsbv001k346n1dbdhd9"},"amount":"40.00","id":"re_0shj3ahk1efg01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahk1efg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 61, 1840994407234757632, 1840994407203850240, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, -1135221458, 23, '{"createdAt":"2026-12-21T09:41:40.785010Z","externalId":"hat-shop","id":"wal_0shj3ahjpxs001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Hat shop","notificationEmail":null,"partner":null,"policy":null,"status":"CLOSED"}'),
	(1840994405322245545, 62, 1840994407234757633, 1840994407225916416, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 129408913, 15, '{"amount":"40.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.806559Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.806559Z","failureReason":"ACCOUNT_CLOSED","id":"trr_0shj3ahk1efg01k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahk1efg01k346n1dbdhd9"},"resolvedAt":"2026-12-21T09:41:40.815193Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shj3ahjvww001k346n1dbdhd9"}}'),
	(1840994405322245545, 63, 1840994407234757634, 1840994407225916416, 1840994405495563264, 1840994407203850240, NULL, NULL, NULL, -689747861, 19, '{"account":{"id":"acc_0shj3ahjsbv001k346n1dbdhd9"},"amount":"40.00","id":"re_0shj3ahk1efg01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahk1efg01k346n1dbdhd9"},"status":"FAILED"}'),
	(1840994405322245545, 64, 1840994407243470849, 1840994407243470848, 1840994405495563264, 1840994407243470848, NULL, NULL, NULL, 140119882, 22, '{"createdAt":"2026-12-21T09:41:40.823702Z","externalId":"rug-shop","id":"wal_0shj3ahk9tb001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Rug shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 65, 1840994407249230849, 1840994407249230848, 1840994405495563264, 1840994407243470848, NULL, NULL, NULL, -484630205, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-21T09:41:40.829327Z","id":"acc_0shj3ahkcj7g01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shj3ahk9tb001k346n1dbdhd9"}}'),
	(1840994405322245545, 66, 1840994407255970817, 1840994407255970816, 1840994405495563264, 1840994406158420992, 1840994407243470848, NULL, NULL, 253940522, 1, NULL),
	(1840994405322245545, 67, 1840994407262518273, 1840994407262518272, 1840994405495563264, 1840994407243470848, NULL, NULL, NULL, -444038366, 1, NULL),
	(1840994405322245545, 68, 1840994407269556225, 1840994407269556224, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 1507121816, 13, '{"amount":"99.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.849176Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.849176Z","failureReason":null,"id":"trr_0shj3ahkp8c001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahkp8c001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"79.00","status":"PENDING","transfer":{"id":"tr_0shj3ahkfs2g01k346n1dbdhd9"}}'),
	(1840994405322245545, 69, 1840994407269556226, 1840994407269556224, 1840994405495563264, 1840994407243470848, NULL, NULL, NULL, -645295303, 17, '{"account":{"id":"acc_0shj3ahkcj7g01k346n1dbdhd9"},"amount":"99.00","id":"re_0shj3ahkp8c001k346n1dbdhd9","reversal":{"id":"trr_0shj3ahkp8c001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 125, 1845064193260144642, 1840994406982818816, NULL, 1840994406945647616, NULL, NULL, NULL, -1257342270, 19, '{"account":{"id":"acc_0shj3ahezyjg01k346n1dbdhd9"},"amount":"310.00","id":"re_0shj3ahfdh3g01k346n1dbdhd9","reversal":{"id":"trr_0shj3ahfdh3g01k346n1dbdhd9"},"status":"FAILED"}'),
	(1840994405322245545, 70, 1840994407278305280, 1840994407269556224, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 529144457, 16, '{"amount":"99.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.849176Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.849176Z","failureReason":null,"id":"trr_0shj3ahkp8c001k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahkp8c001k346n1dbdhd9"},"resolvedAt":"2026-12-21T09:41:40.857720Z","shortfall":null,"status":"CANCELED","transfer":{"id":"tr_0shj3ahkfs2g01k346n1dbdhd9"}}'),
	(1840994405322245545, 71, 1840994407278305281, 1840994407269556224, 1840994405495563264, 1840994407243470848, NULL, NULL, NULL, -418238670, 18, '{"account":{"id":"acc_0shj3ahkcj7g01k346n1dbdhd9"},"amount":"99.00","id":"re_0shj3ahkp8c001k346n1dbdhd9","reversal":{"id":"trr_0shj3ahkp8c001k346n1dbdhd9"},"status":"CANCELED"}'),
	(1840994405322245545, 72, 1841525248889376768, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, 484234105, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2026-12-27T09:41:40.868532Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 73, 1841525248909010945, 1841525248909010944, 1840994405495563264, 1841525248909010944, NULL, NULL, NULL, -1492009221, 22, '{"createdAt":"2026-12-27T09:41:40.887706Z","externalId":"bike-shop","id":"wal_0shsmqa0h2d001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Bike shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 79, 1841525248951268353, 1841525248951268352, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, -213168542, 13, '{"amount":"1200.00","balanceTransaction":null,"createdAt":"2026-12-27T09:41:40.928973Z","description":"Buyer refunded","expiresAt":"2027-02-10T09:41:40.928973Z","failureReason":null,"id":"trr_0shsmqa1576g01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shsmqa1576g01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shsmqa0xdcg01k346n1dbdhd9"}}'),
	(1840994405322245545, 80, 1841525248951268354, 1841525248951268352, 1840994405495563264, 1841525248909010944, NULL, NULL, NULL, -111991578, 17, '{"account":{"id":"acc_0shsmqa0t6wg01k346n1dbdhd9"},"amount":"1200.00","id":"re_0shsmqa1576g01k346n1dbdhd9","reversal":{"id":"trr_0shsmqa1576g01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 81, 1841525248959034369, 1841525248959034368, 1840994405495563264, 1841525248959034368, NULL, NULL, NULL, -1238708952, 22, '{"createdAt":"2026-12-27T09:41:40.936557Z","externalId":"record-shop","id":"wal_0shsmqa18xpg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Record shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 82, 1841525248965259265, 1841525248965259264, 1840994405495563264, 1841525248959034368, NULL, NULL, NULL, 312597652, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2026-12-27T09:41:40.942636Z","id":"acc_0shsmqa1bwp001k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0shsmqa18xpg01k346n1dbdhd9"}}'),
	(1840994405322245545, 83, 1841525248970824705, 1841525248970824704, 1840994405495563264, 1840994406158420992, 1841525248959034368, NULL, NULL, -1024698467, 1, NULL),
	(1840994405322245545, 84, 1841525248978230273, 1841525248978230272, 1840994405495563264, 1841525248959034368, NULL, NULL, NULL, 707793761, 1, NULL),
	(1840994405322245545, 85, 1841525248984305665, 1841525248984305664, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 1760116866, 13, '{"amount":"89.90","balanceTransaction":null,"createdAt":"2026-12-27T09:41:40.961236Z","description":"Buyer refunded","expiresAt":"2027-02-10T09:41:40.961236Z","failureReason":null,"id":"trr_0shsmqa1mza001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shsmqa1mza001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shsmqa1ehkg01k346n1dbdhd9"}}'),
	(1840994405322245545, 86, 1841525248984305666, 1841525248984305664, 1840994405495563264, 1841525248959034368, NULL, NULL, NULL, -1060897672, 17, '{"account":{"id":"acc_0shsmqa1bwp001k346n1dbdhd9"},"amount":"89.90","id":"re_0shsmqa1mza001k346n1dbdhd9","reversal":{"id":"trr_0shsmqa1mza001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 87, 1842233037791341568, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, -341537737, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-04T09:41:40.968107Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 88, 1842233037799895041, 1842233037799895040, 1840994405495563264, 1842233037799895040, NULL, NULL, NULL, -216077982, 22, '{"createdAt":"2027-01-04T09:41:40.976460Z","externalId":"plant-shop","id":"wal_0sj3pjzwwd6001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Plant shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 89, 1842233037807614977, 1842233037807614976, 1840994405495563264, 1842233037799895040, NULL, NULL, NULL, -918388083, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-04T09:41:40.983999Z","id":"acc_0sj3pjzx02zg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sj3pjzwwd6001k346n1dbdhd9"}}'),
	(1840994405322245545, 90, 1842233037816905729, 1842233037816905728, 1840994405495563264, 1840994406158420992, 1842233037799895040, NULL, NULL, 1922306257, 1, NULL),
	(1840994405322245545, 91, 1842233037823007745, 1842233037823007744, 1840994405495563264, 1842233037799895040, NULL, NULL, NULL, -474131867, 1, NULL),
	(1840994405322245545, 92, 1842233037829873665, 1842233037829873664, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, -316417526, 13, '{"amount":"480.00","balanceTransaction":null,"createdAt":"2027-01-04T09:41:41.005736Z","description":"Buyer refunded","expiresAt":"2027-02-18T09:41:41.005736Z","failureReason":null,"id":"trr_0sj3pjzxapm001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sj3pjzxapm001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"160.00","status":"PENDING","transfer":{"id":"tr_0sj3pjzx4gr001k346n1dbdhd9"}}'),
	(1840994405322245545, 93, 1842233037829873666, 1842233037829873664, 1840994405495563264, 1842233037799895040, NULL, NULL, NULL, -600410661, 17, '{"account":{"id":"acc_0sj3pjzx02zg01k346n1dbdhd9"},"amount":"480.00","id":"re_0sj3pjzxapm001k346n1dbdhd9","reversal":{"id":"trr_0sj3pjzxapm001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 94, 1843029300240872448, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, 1569933602, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-13T09:41:41.016477Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 95, 1843029300251793409, 1840994406689856513, NULL, 1840994406201822208, NULL, NULL, NULL, 1760877142, 20, '{"account":{"id":"acc_0shj3ah3zn6g01k346n1dbdhd9"},"createdAt":"2026-12-21T09:41:40.283063Z","expiredAmount":"450","expiresAt":"2027-01-10T09:41:40.277311Z","heldAmount":"0","id":"lot_0shj3ahb1tvg0hk346n1dbdhd9","initialAmount":"500","remainingAmount":"0","source":{"id":"tr_0shj3ahb1tvg01k346n1dbdhd9"},"status":"EXPIRED"}'),
	(1840994405322245545, 96, 1843029300263983105, 1843029300263983104, 1840994405495563264, 1843029300263983104, NULL, NULL, NULL, -1975272378, 22, '{"createdAt":"2027-01-13T09:41:41.039046Z","externalId":"book-shop","id":"wal_0sjf0p4g6z3001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Book shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 97, 1843029300272921601, 1843029300272921600, 1840994405495563264, 1843029300263983104, NULL, NULL, NULL, -1670063567, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-13T09:41:41.047775Z","id":"acc_0sjf0p4gb7fg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjf0p4g6z3001k346n1dbdhd9"}}'),
	(1840994405322245545, 98, 1843029300279976961, 1843029300279976960, 1840994405495563264, 1840994406158420992, 1843029300263983104, NULL, NULL, -861948484, 1, NULL),
	(1840994405322245545, 99, 1843029300290082817, 1843029300290082816, 1840994405495563264, 1843029300263983104, NULL, NULL, NULL, -946580253, 1, NULL),
	(1840994405322245545, 158, 1845064193734082561, 1845064193734082560, 1840994405495563264, NULL, NULL, NULL, NULL, -867813617, 31, '{"createdAt":"2027-02-05T09:41:41.693440Z","disabledReason":null,"enabled":true,"id":"whe_0skby1qktg0001k346n1dbdhd9","types":["lot.expired"],"walletId":null}'),
	(1840994405322245545, 100, 1843029300298445825, 1843029300298445824, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 834165345, 13, '{"amount":"64.25","balanceTransaction":null,"createdAt":"2027-01-13T09:41:41.072701Z","description":"Buyer refunded","expiresAt":"2027-02-27T09:41:41.072701Z","failureReason":null,"id":"trr_0sjf0p4gqcyg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sjf0p4gqcyg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"64.25","status":"PENDING","transfer":{"id":"tr_0sjf0p4gek4g01k346n1dbdhd9"}}'),
	(1840994405322245545, 101, 1843029300298445826, 1843029300298445824, 1840994405495563264, 1843029300263983104, NULL, NULL, NULL, -1235964393, 17, '{"account":{"id":"acc_0sjf0p4gb7fg01k346n1dbdhd9"},"amount":"64.25","id":"re_0sjf0p4gqcyg01k346n1dbdhd9","reversal":{"id":"trr_0sjf0p4gqcyg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 102, 1844002509908827136, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, -1271428834, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-01-24T09:41:41.082839Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 103, 1844002509923744769, 1844002509923744768, 1840994405495563264, 1844002509923744768, NULL, NULL, NULL, 1119198806, 22, '{"createdAt":"2027-01-24T09:41:41.097407Z","externalId":"camera-shop","id":"wal_0sjwv86j7ezg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Camera shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 104, 1844002509930396673, 1844002509930396672, 1840994405495563264, 1844002509923744768, NULL, NULL, NULL, -496370964, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-24T09:41:41.103903Z","id":"acc_0sjwv86jamfg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjwv86j7ezg01k346n1dbdhd9"}}'),
	(1840994405322245545, 105, 1844002509938777089, 1844002509938777088, 1840994405495563264, 1840994406158420992, 1844002509923744768, NULL, NULL, 779128860, 1, NULL),
	(1840994405322245545, 106, 1844002509947287553, 1844002509947287552, 1840994405495563264, 1844002509923744768, NULL, NULL, NULL, 2143723266, 1, NULL),
	(1840994405322245545, 107, 1844002509954649089, 1844002509954649088, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, -77523568, 13, '{"amount":"1799.00","balanceTransaction":null,"createdAt":"2027-01-24T09:41:41.127587Z","description":"Buyer refunded","expiresAt":"2027-03-10T09:41:41.127587Z","failureReason":null,"id":"trr_0sjwv86jp6hg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sjwv86jp6hg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"499.00","status":"PENDING","transfer":{"id":"tr_0sjwv86jembg01k346n1dbdhd9"}}'),
	(1840994405322245545, 108, 1844002509954649090, 1844002509954649088, 1840994405495563264, 1844002509923744768, NULL, NULL, NULL, 1244351857, 17, '{"account":{"id":"acc_0sjwv86jamfg01k346n1dbdhd9"},"amount":"1799.00","id":"re_0sjwv86jp6hg01k346n1dbdhd9","reversal":{"id":"trr_0sjwv86jp6hg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 109, 1844002509966934017, 1844002509966934016, 1840994405495563264, 1844002509966934016, NULL, NULL, NULL, 1600201546, 22, '{"createdAt":"2027-01-24T09:41:41.139584Z","externalId":"toy-shop","id":"wal_0sjwv86jw20001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Toy shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 110, 1844002509978170369, 1844002509978170368, 1840994405495563264, 1844002509966934016, NULL, NULL, NULL, 580240594, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-24T09:41:41.150557Z","id":"acc_0sjwv86k1deg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjwv86jw20001k346n1dbdhd9"}}'),
	(1840994405322245545, 111, 1844002509984189441, 1844002509984189440, 1840994405495563264, 1840994406158420992, 1844002509966934016, NULL, NULL, 153110272, 1, NULL),
	(1840994405322245545, 112, 1844002509990384641, 1844002509990384640, 1840994405495563264, 1844002509966934016, NULL, NULL, NULL, 1571309039, 1, NULL),
	(1840994405322245545, 113, 1844002509997511681, 1844002509997511680, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 2104006346, 13, '{"amount":"35.00","balanceTransaction":null,"createdAt":"2027-01-24T09:41:41.169445Z","description":"Buyer refunded","expiresAt":"2027-03-10T09:41:41.169445Z","failureReason":null,"id":"trr_0sjwv86kamjg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sjwv86kamjg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"20.00","status":"PENDING","transfer":{"id":"tr_0sjwv86k499g01k346n1dbdhd9"}}'),
	(1840994405322245545, 114, 1844002509997511682, 1844002509997511680, 1840994405495563264, 1844002509966934016, NULL, NULL, NULL, -1950117578, 17, '{"account":{"id":"acc_0sjwv86k1deg01k346n1dbdhd9"},"amount":"35.00","id":"re_0sjwv86kamjg01k346n1dbdhd9","reversal":{"id":"trr_0sjwv86kamjg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 115, 1844002510004155393, 1844002510004155392, 1840994405495563264, 1844002510004155392, NULL, NULL, NULL, 1189780261, 22, '{"createdAt":"2027-01-24T09:41:41.175933Z","externalId":"print-shop","id":"wal_0sjwv86kdsyg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Print shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 116, 1844002510010291201, 1844002510010291200, 1840994405495563264, 1844002510004155392, NULL, NULL, NULL, 1273798926, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-01-24T09:41:41.181925Z","id":"acc_0sjwv86kgqjg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0sjwv86kdsyg01k346n1dbdhd9"}}'),
	(1840994405322245545, 117, 1844002510018332673, 1844002510018332672, 1840994405495563264, 1840994406158420992, 1844002510004155392, NULL, NULL, 1783388348, 1, NULL),
	(1840994405322245545, 118, 1844002510023500801, 1844002510023500800, 1840994405495563264, 1844002510004155392, NULL, NULL, NULL, 1271998323, 1, NULL),
	(1840994405322245545, 119, 1844002510031300609, 1844002510031300608, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 89661846, 13, '{"amount":"150.00","balanceTransaction":null,"createdAt":"2027-01-24T09:41:41.202442Z","description":"Buyer refunded","expiresAt":"2027-03-10T09:41:41.202442Z","failureReason":null,"id":"trr_0sjwv86ktr5001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sjwv86ktr5001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"70.00","status":"PENDING","transfer":{"id":"tr_0sjwv86kmj9001k346n1dbdhd9"}}'),
	(1840994405322245545, 120, 1844002510031300610, 1844002510031300608, 1840994405495563264, 1844002510004155392, NULL, NULL, NULL, 752076837, 17, '{"account":{"id":"acc_0sjwv86kgqjg01k346n1dbdhd9"},"amount":"150.00","id":"re_0sjwv86ktr5001k346n1dbdhd9","reversal":{"id":"trr_0sjwv86ktr5001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 121, 1845064193241412608, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, -432819046, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":null,"now":"2027-02-05T09:41:41.212317Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 122, 1845064193257160705, 1845064193257160704, 1840994405495563264, 1845064193257160704, NULL, NULL, NULL, 1265747823, 22, '{"createdAt":"2027-02-05T09:41:41.227696Z","externalId":"coffee-shop","id":"wal_0skby1qcq2r001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Coffee shop","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 123, 1845064193260144640, 1840994406982818816, NULL, 1840994406158420992, NULL, NULL, NULL, 684407241, 14, '{"amount":"310.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.569159Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.569159Z","failureReason":null,"id":"trr_0shj3ahfdh3g01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shj3ahfdh3g01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"310.00","status":"PENDING","transfer":{"id":"tr_0shj3ahf4dmg01k346n1dbdhd9"}}'),
	(1840994405322245545, 124, 1845064193260144641, 1840994406982818816, NULL, 1840994406158420992, NULL, NULL, NULL, -1038784907, 15, '{"amount":"310.00","balanceTransaction":null,"createdAt":"2026-12-21T09:41:40.569159Z","description":"Buyer refunded","expiresAt":"2027-02-04T09:41:40.569159Z","failureReason":"INSUFFICIENT_BALANCE","id":"trr_0shj3ahfdh3g01k346n1dbdhd9","metadata":{},"pendingReason":null,"refund":{"id":"re_0shj3ahfdh3g01k346n1dbdhd9"},"resolvedAt":"2027-02-05T09:41:41.230610Z","shortfall":null,"status":"FAILED","transfer":{"id":"tr_0shj3ahf4dmg01k346n1dbdhd9"}}'),
	(1840994405322245545, 126, 1845064193260144643, 1841525248951268352, NULL, 1840994406158420992, NULL, NULL, NULL, -2114172735, 14, '{"amount":"1200.00","balanceTransaction":null,"createdAt":"2026-12-27T09:41:40.928973Z","description":"Buyer refunded","expiresAt":"2027-02-10T09:41:40.928973Z","failureReason":null,"id":"trr_0shsmqa1576g01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shsmqa1576g01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"950.00","status":"PENDING","transfer":{"id":"tr_0shsmqa0xdcg01k346n1dbdhd9"}}'),
	(1840994405322245545, 127, 1845064193260144644, 1841525248984305664, NULL, 1840994406158420992, NULL, NULL, NULL, 1680629430, 14, '{"amount":"89.90","balanceTransaction":null,"createdAt":"2026-12-27T09:41:40.961236Z","description":"Buyer refunded","expiresAt":"2027-02-10T09:41:40.961236Z","failureReason":null,"id":"trr_0shsmqa1mza001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0shsmqa1mza001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"49.90","status":"PENDING","transfer":{"id":"tr_0shsmqa1ehkg01k346n1dbdhd9"}}'),
	(1840994405322245545, 128, 1845064193276164097, 1845064193276164096, 1840994405495563264, 1845064193257160704, NULL, NULL, NULL, 31934606, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-05T09:41:41.246254Z","id":"acc_0skby1qd04q001k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skby1qcq2r001k346n1dbdhd9"}}'),
	(1840994405322245545, 129, 1845064193283653633, 1845064193283653632, 1840994405495563264, 1840994406158420992, 1845064193257160704, NULL, NULL, -1882354160, 1, NULL),
	(1840994405322245545, 130, 1845064193301793793, 1845064193301793792, 1840994405495563264, 1845064193257160704, NULL, NULL, NULL, -280587333, 1, NULL),
	(1840994405322245545, 131, 1845064193310701569, 1845064193310701568, 1840994405495563264, 1840994406158420992, NULL, NULL, NULL, 260969171, 13, '{"amount":"212.40","balanceTransaction":null,"createdAt":"2027-02-05T09:41:41.279982Z","description":"Buyer refunded","expiresAt":"2027-03-22T09:41:41.279982Z","failureReason":null,"id":"trr_0skby1qdgkq001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0skby1qdgkq001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"102.40","status":"PENDING","transfer":{"id":"tr_0skby1qd3q0001k346n1dbdhd9"}}'),
	(1840994405322245545, 132, 1845064193310701570, 1845064193310701568, 1840994405495563264, 1845064193257160704, NULL, NULL, NULL, -1875507175, 17, '{"account":{"id":"acc_0skby1qd04q001k346n1dbdhd9"},"amount":"212.40","id":"re_0skby1qdgkq001k346n1dbdhd9","reversal":{"id":"trr_0skby1qdgkq001k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 133, 1845064193337421826, 1845064193337421825, 1840994405495563264, 1845064193337421825, NULL, 1845064193337421824, NULL, -1217291541, 22, '{"createdAt":"2027-02-05T09:41:41.306076Z","externalId":null,"id":"wal_0skby1qdxbe00hk346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Telecom reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 134, 1845064193337421828, 1845064193337421824, 1840994405495563264, 1845064193337421825, NULL, 1845064193337421824, NULL, -469913475, 25, '{"account":{"id":"acc_0skby1qdxbe01hk346n1dbdhd9"},"canTransferBalance":true,"createdAt":"2027-02-05T09:41:41.306076Z","currency":"USD","id":"par_0skby1qdxbe001k346n1dbdhd9","name":"Telecom reseller","wallet":{"id":"wal_0skby1qdxbe00hk346n1dbdhd9"}}'),
	(1840994405322245545, 135, 1845064193367178241, 1845064193367178240, 1840994405495563264, NULL, 1845064193337421825, NULL, 1845064193337421824, 1279524596, 1, NULL),
	(1840994405322245545, 136, 1845064193373773825, 1845064193373773824, 1840994405495563264, 1845064193373773824, NULL, 1845064193337421824, NULL, -1626278221, 22, '{"createdAt":"2027-02-05T09:41:41.341576Z","externalId":null,"id":"wal_0skby1qeep4001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Call centre","notificationEmail":null,"partner":{"id":"par_0skby1qdxbe001k346n1dbdhd9"},"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 137, 1845064193381138434, 1845064193381138433, 1840994405495563264, 1845064193337421825, 1845064193373773824, 1845064193337421824, NULL, 581331887, 2, NULL),
	(1840994405322245545, 138, 1845064193390409729, 1845064193390409728, 1840994405495563264, 1845064193390409728, NULL, 1845064193337421824, NULL, -689048945, 22, '{"createdAt":"2027-02-05T09:41:41.357822Z","externalId":null,"id":"wal_0skby1qepkz001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Dental clinic","notificationEmail":null,"partner":{"id":"par_0skby1qdxbe001k346n1dbdhd9"},"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 139, 1845064193396958210, 1845064193396958209, 1840994405495563264, 1845064193337421825, 1845064193390409728, 1845064193337421824, NULL, -1951951693, 2, NULL),
	(1840994405322245545, 140, 1845064193407214593, 1845064193407214592, 1840994405495563264, 1845064193407214592, NULL, 1845064193337421824, NULL, -888748027, 22, '{"createdAt":"2027-02-05T09:41:41.374233Z","externalId":null,"id":"wal_0skby1qeymcg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Taxi office","notificationEmail":null,"partner":{"id":"par_0skby1qdxbe001k346n1dbdhd9"},"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 141, 1845064193416100866, 1845064193416100865, 1840994405495563264, 1845064193337421825, 1845064193407214592, 1845064193337421824, NULL, -358028191, 2, NULL),
	(1840994405322245545, 142, 1845064193427718145, 1845064193427718144, 1840994405495563264, NULL, NULL, NULL, NULL, -996103555, 29, '{"createdAt":"2027-02-05T09:41:41.394256Z","id":"key_0skby1qf8d8001k346n1dbdhd9","name":"Reseller portal","partner":{"id":"par_0skby1qdxbe001k346n1dbdhd9"},"revokedAt":null,"role":"PARTNER"}'),
	(1840994405322245545, 143, 1845064193440573442, 1845064193440573441, 1840994405495563264, 1845064193440573441, NULL, 1845064193440573440, NULL, -478094546, 22, '{"createdAt":"2027-02-05T09:41:41.406810Z","externalId":null,"id":"wal_0skby1qfehd00hk346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":"Paused reseller","notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 144, 1845064193440573444, 1845064193440573440, 1840994405495563264, 1845064193440573441, NULL, 1845064193440573440, NULL, 1353399960, 25, '{"account":{"id":"acc_0skby1qfehd01hk346n1dbdhd9"},"canTransferBalance":false,"createdAt":"2027-02-05T09:41:41.406810Z","currency":"USD","id":"par_0skby1qfehd001k346n1dbdhd9","name":"Paused reseller","wallet":{"id":"wal_0skby1qfehd00hk346n1dbdhd9"}}'),
	(1840994405322245545, 145, 1845064193463730177, 1845064193463730176, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, -2127336297, 7, '{"amount":"450","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-05T09:41:41.429424Z","debit":null,"expiresAt":"2027-02-06T09:41:41.421906Z","extendedAt":null,"heldLots":[{"amount":"450","lot":{"id":"lot_0shj3ahb9p3g0hk346n1dbdhd9"}}],"hold":{"id":"tr_0skby1qfsjr001k346n1dbdhd9"},"id":"rsv_0skby1qfsjr001k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-2210","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 146, 1845064193485081600, 1845064193463730176, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 628793469, 8, '{"amount":"450","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-05T09:41:41.429424Z","debit":null,"expiresAt":"2027-02-07T09:41:41.442586Z","extendedAt":"2027-02-05T09:41:41.450275Z","heldLots":[{"amount":"450","lot":{"id":"lot_0shj3ahb9p3g0hk346n1dbdhd9"}}],"hold":{"id":"tr_0skby1qfsjr001k346n1dbdhd9"},"id":"rsv_0skby1qfsjr001k346n1dbdhd9","metadata":{},"previousExpiresAt":"2027-02-06T09:41:41.421906Z","reference":"order-2210","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 147, 1845064193500170241, 1845064193500170240, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, -1342974402, 7, '{"amount":"120","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-05T09:41:41.465010Z","debit":null,"expiresAt":"2027-02-08T09:41:41.459307Z","extendedAt":null,"heldLots":[{"amount":"120","lot":{"id":"lot_0shj3ahb9p3g0hk346n1dbdhd9"}}],"hold":{"id":"tr_0skby1qgays001k346n1dbdhd9"},"id":"rsv_0skby1qgays001k346n1dbdhd9","metadata":{},"previousExpiresAt":null,"reference":"order-2214","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 156, 1845064193677806593, 1845064193677806592, 1840994405495563264, NULL, NULL, NULL, NULL, -1385544553, 31, '{"createdAt":"2027-02-05T09:41:41.638483Z","disabledReason":null,"enabled":true,"id":"whe_0skby1qjzn9g01k346n1dbdhd9","types":["partner.*"],"walletId":null}'),
	(1840994405322245545, 157, 1845064193711064064, 1845064193677806592, 1840994405495563264, NULL, NULL, NULL, NULL, -1760197799, 34, '{"createdAt":"2027-02-05T09:41:41.638483Z","disabledReason":null,"enabled":true,"id":"whe_0skby1qjzn9g01k346n1dbdhd9","types":["partner.*"],"walletId":null}'),
	(1840994405322245545, 148, 1845064193514092544, 1845064193500170240, 1840994405495563264, 1840994406201822208, NULL, NULL, NULL, 1458801676, 8, '{"amount":"120","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-05T09:41:41.465010Z","debit":null,"expiresAt":"2027-02-09T09:41:41.471472Z","extendedAt":"2027-02-05T09:41:41.478606Z","heldLots":[{"amount":"120","lot":{"id":"lot_0shj3ahb9p3g0hk346n1dbdhd9"}}],"hold":{"id":"tr_0skby1qgays001k346n1dbdhd9"},"id":"rsv_0skby1qgays001k346n1dbdhd9","metadata":{},"previousExpiresAt":"2027-02-08T09:41:41.459307Z","reference":"order-2214","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 149, 1845064193522469889, 1845064193522469888, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, 1471636433, 3, NULL),
	(1840994405322245545, 150, 1845064193529760769, 1845064193529760768, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, 429861866, 3, NULL),
	(1840994405322245545, 151, 1845064193536885761, 1845064193536885760, 1840994405495563264, 1840994406805504000, 1840994406158420992, NULL, NULL, -736405976, 3, NULL),
	(1840994405322245545, 152, 1845064193542687745, 1845064193542687744, 1840994405495563264, NULL, NULL, NULL, NULL, 25917738, 29, '{"createdAt":"2027-02-05T09:41:41.506531Z","id":"key_0skby1qgz7hg01k346n1dbdhd9","name":"Old checkout service","partner":null,"revokedAt":null,"role":"OPERATOR"}'),
	(1840994405322245545, 153, 1845064193551162368, 1845064193542687744, 1840994405495563264, NULL, NULL, NULL, NULL, 1898091059, 30, '{"createdAt":"2027-02-05T09:41:41.506531Z","id":"key_0skby1qgz7hg01k346n1dbdhd9","name":"Old checkout service","partner":null,"revokedAt":"2027-02-05T09:41:41.514807Z","role":"OPERATOR"}'),
	(1840994405322245545, 154, 1845064193557054465, 1845064193557054464, 1840994405495563264, NULL, NULL, NULL, NULL, -1047414816, 29, '{"createdAt":"2027-02-05T09:41:41.520561Z","id":"key_0skby1qh62rg01k346n1dbdhd9","name":"Finance dashboard","partner":null,"revokedAt":null,"role":"READ_ONLY"}'),
	(1840994405322245545, 155, 1845064193563586561, 1845064193563586560, 1840994405495563264, NULL, NULL, NULL, NULL, 1457589473, 31, '{"createdAt":"2027-02-05T09:41:41.526940Z","disabledReason":null,"enabled":true,"id":"whe_0skby1qh96e001k346n1dbdhd9","types":["transfer.reversal.failed"],"walletId":null}'),
	(1840994405322245545, 160, 1845064193774446592, 1845064193748063232, 1840994405495563264, NULL, NULL, NULL, NULL, 1154092204, 33, '{"createdAt":"2027-02-05T09:41:41.707093Z","disabledReason":null,"enabled":false,"id":"whe_0skby1qm15ag01k346n1dbdhd9","types":null,"walletId":null}'),
	(1840994405322245545, 161, 1845064193802258432, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, -592468976, 27, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":"finance@example.com","now":"2027-02-05T09:41:41.760018Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 162, 1845329614621782016, 1840994405322245545, 1840994405495563264, NULL, NULL, NULL, NULL, 137570419, 28, '{"defaultReservationSeconds":900,"id":"ten_0shj3agpnprpmhk346n1dbdhd9","maxReservationSeconds":2592000,"name":"Sandbox","notificationEmail":"finance@example.com","now":"2027-02-08T09:41:41.779084Z","pendingReversalsEnabled":true,"reversalReminderDays":10,"reversalWindowDays":45,"sandbox":true}'),
	(1840994405322245545, 163, 1845329614671759361, 1845064193522469888, NULL, 1840994406805504000, 1840994406158420992, NULL, NULL, 1410901972, 6, NULL),
	(1840994405322245545, 164, 1845329614671759363, 1845064193529760768, NULL, 1840994406805504000, 1840994406158420992, NULL, NULL, -286186266, 6, NULL),
	(1840994405322245545, 165, 1845329614671759365, 1845064193463730176, NULL, 1840994406201822208, NULL, NULL, NULL, 2032402269, 11, '{"amount":"450","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-05T09:41:41.429424Z","debit":null,"expiresAt":"2027-02-07T09:41:41.442586Z","extendedAt":"2027-02-05T09:41:41.450275Z","heldLots":[{"amount":"450","lot":{"id":"lot_0shj3ahb9p3g0hk346n1dbdhd9"}}],"hold":{"id":"tr_0skby1qfsjr001k346n1dbdhd9"},"id":"rsv_0skby1qfsjr001k346n1dbdhd9","metadata":{},"previousExpiresAt":"2027-02-06T09:41:41.421906Z","reference":"order-2210","releaseReason":null,"releasedAmount":"450","releasedAt":"2027-02-08T09:41:41.827890Z","status":"EXPIRED","wallet":{"id":"wal_0shj3ah3s41g01k346n1dbdhd9"}}'),
	(1840994405322245545, 166, 1845329614671759366, 1842233037829873664, NULL, 1840994406158420992, NULL, NULL, NULL, 1797675208, 14, '{"amount":"480.00","balanceTransaction":null,"createdAt":"2027-01-04T09:41:41.005736Z","description":"Buyer refunded","expiresAt":"2027-02-18T09:41:41.005736Z","failureReason":null,"id":"trr_0sj3pjzxapm001k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0sj3pjzxapm001k346n1dbdhd9"},"resolvedAt":null,"shortfall":"160.00","status":"PENDING","transfer":{"id":"tr_0sj3pjzx4gr001k346n1dbdhd9"}}'),
	(1840994405322245545, 167, 1845329614708923392, 1845064193734082560, NULL, NULL, NULL, NULL, NULL, 1858825902, 32, '{"createdAt":"2027-02-05T09:41:41.693440Z","disabledReason":"It answered 410 Gone.","enabled":false,"id":"whe_0skby1qktg0001k346n1dbdhd9","types":["lot.expired"],"walletId":null}'),
	(1840994405322245545, 159, 1845064193748063233, 1845064193748063232, 1840994405495563264, NULL, NULL, NULL, NULL, -1158161264, 31, '{"createdAt":"2027-02-05T09:41:41.707093Z","disabledReason":null,"enabled":true,"id":"whe_0skby1qm15ag01k346n1dbdhd9","types":null,"walletId":null}'),
	(1840994405322245545, 168, 1845329617291809793, 1845329617291809792, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -998843444, 22, '{"createdAt":"2027-02-08T09:41:44.386533Z","externalId":null,"id":"wal_0skfpr531fjg01k346n1dbdhd9","lossLiability":"PLATFORM","metadata":{"tier":1},"name":"Policy","notificationEmail":"shop@example.com","partner":null,"policy":{"allowedAssets":["USD","POINTS"],"maxActiveReservations":9,"maxReservationAmounts":[{"amount":"500.00","asset":"USD"}],"maxReservationSeconds":1728000},"status":"ACTIVE"}'),
	(1840994405322245545, 169, 1845329617309762561, 1845329617309762560, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 456750170, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.404065Z","id":"acc_0skfpr53a1gg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 170, 1845329617317702656, 1845329617291809792, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -100938368, 23, '{"createdAt":"2027-02-08T09:41:44.386533Z","externalId":null,"id":"wal_0skfpr531fjg01k346n1dbdhd9","lossLiability":"PLATFORM","metadata":{"tier":1},"name":"With a policy","notificationEmail":"shop@example.com","partner":null,"policy":{"allowedAssets":["USD","POINTS"],"maxActiveReservations":9,"maxReservationAmounts":[{"amount":"500.00","asset":"USD"}],"maxReservationSeconds":1728000},"status":"ACTIVE"}'),
	(1840994405322245545, 171, 1845329617324845057, 1845329617324845056, 1840994405495563264, NULL, NULL, NULL, NULL, -621124741, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.418794Z","id":"acc_0skfpr53h7n001k346n1dbdhd9","limit":"NONE","overdraft":"0.00","wallet":null}'),
	(1840994405322245545, 172, 1845329617336128513, 1845329617336128512, 1840994405495563264, NULL, NULL, NULL, NULL, 1503447853, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.429813Z","id":"acc_0skfpr53pktg01k346n1dbdhd9","limit":"CREDITS_MUST_NOT_EXCEED_DEBITS","overdraft":"0.00","wallet":null}'),
	(1840994405322245545, 173, 1845329617342843905, 1845329617342843904, 1840994405495563264, NULL, NULL, NULL, NULL, 435034027, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.436371Z","id":"acc_0skfpr53st9g01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"50.00","wallet":null}'),
	(1840994405322245545, 174, 1845329617349822465, 1845329617349822464, 1840994405495563264, NULL, 1845329617291809792, NULL, NULL, -1083714225, 1, NULL),
	(1840994405322245545, 175, 1845329617374748675, 1845329617374748673, 1840994405495563264, NULL, 1845329617291809792, NULL, NULL, -29329687, 1, NULL),
	(1840994405322245545, 176, 1845329617385766913, 1845329617385766912, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -380690469, 1, NULL),
	(1840994405322245545, 177, 1845329617403243521, 1845329617403243520, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1391557717, 1, NULL),
	(1840994405322245545, 178, 1845329617412913153, 1845329617412913152, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 509740876, 1, NULL),
	(1840994405322245545, 179, 1845329617419661313, 1845329617419661312, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1828958661, 3, NULL),
	(1840994405322245545, 180, 1845329617430023169, 1845329617419661312, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1707896567, 4, NULL),
	(1840994405322245545, 181, 1845329617441590273, 1845329617441590272, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -1151092421, 3, NULL),
	(1840994405322245545, 182, 1845329617449870337, 1845329617441590272, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -962135866, 5, NULL),
	(1840994405322245545, 183, 1845329617456445441, 1845329617456445440, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1636384932, 3, NULL),
	(1840994405322245545, 184, 1845329617484913665, 1845329617484913664, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1760538263, 7, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-08T09:41:44.575111Z","debit":null,"expiresAt":"2027-02-09T09:41:44.567Z","extendedAt":null,"heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr55xj3g01k346n1dbdhd9"},"id":"rsv_0skfpr55xj3g01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":null,"reference":"r","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 185, 1845329617499542529, 1845329617484913664, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -1607217681, 9, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":"4","committedAt":"2027-02-08T09:41:44.589397Z","createdAt":"2027-02-08T09:41:44.575111Z","debit":{"id":"tr_0skfpr564hag01k346n1dbdhd9"},"expiresAt":"2027-02-09T09:41:44.567Z","extendedAt":null,"heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr55xj3g01k346n1dbdhd9"},"id":"rsv_0skfpr55xj3g01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":null,"reference":"paid","releaseReason":null,"releasedAmount":"6","releasedAt":null,"status":"COMMITTED","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 186, 1845329617515029505, 1845329617515029504, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 746670593, 7, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-08T09:41:44.604521Z","debit":null,"expiresAt":"2027-02-09T09:41:44.598Z","extendedAt":null,"heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr56bxmg01k346n1dbdhd9"},"id":"rsv_0skfpr56bxmg01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":null,"reference":"r","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 187, 1845329617523733505, 1845329617515029504, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, -1285848091, 10, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-08T09:41:44.604521Z","debit":null,"expiresAt":"2027-02-09T09:41:44.598Z","extendedAt":null,"heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr56bxmg01k346n1dbdhd9"},"id":"rsv_0skfpr56bxmg01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":null,"reference":"r","releaseReason":"no","releasedAmount":"10","releasedAt":"2027-02-08T09:41:44.613021Z","status":"RELEASED","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 188, 1845329617537084417, 1845329617537084416, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 1277983754, 7, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-08T09:41:44.626059Z","debit":null,"expiresAt":"2027-02-09T09:41:44.619Z","extendedAt":null,"heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr56pe5g01k346n1dbdhd9"},"id":"rsv_0skfpr56pe5g01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":null,"reference":"r","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 189, 1845329617550487552, 1845329617537084416, 1840994405495563264, 1845329617291809792, NULL, NULL, NULL, 278814270, 8, '{"amount":"10","asset":{"code":"POINTS"},"committedAmount":null,"committedAt":null,"createdAt":"2027-02-08T09:41:44.626059Z","debit":null,"expiresAt":"2027-02-10T09:41:44.632Z","extendedAt":"2027-02-08T09:41:44.639148Z","heldLots":[{"amount":"10","lot":{"id":"lot_0skfpr54914011k346n1dbdhd9"}}],"hold":{"id":"tr_0skfpr56pe5g01k346n1dbdhd9"},"id":"rsv_0skfpr56pe5g01k346n1dbdhd9","metadata":{"k":"v"},"previousExpiresAt":"2027-02-09T09:41:44.619Z","reference":"r","releaseReason":null,"releasedAmount":null,"releasedAt":null,"status":"ACTIVE","wallet":{"id":"wal_0skfpr531fjg01k346n1dbdhd9"}}'),
	(1840994405322245545, 190, 1845329617572878336, 1845064193337421824, 1840994405495563264, 1845064193337421825, NULL, 1845064193337421824, NULL, 420953377, 26, '{"account":{"id":"acc_0skby1qdxbe01hk346n1dbdhd9"},"canTransferBalance":true,"createdAt":"2027-02-05T09:41:41.306076Z","currency":"USD","id":"par_0skby1qdxbe001k346n1dbdhd9","name":"Reseller","wallet":{"id":"wal_0skby1qdxbe00hk346n1dbdhd9"}}'),
	(1840994405322245545, 191, 1845329617583647745, 1845329617583647744, 1840994405495563264, 1845064193337421825, 1845064193407214592, 1845064193337421824, NULL, 1252654819, 2, NULL),
	(1840994405322245545, 192, 1845329617594263553, 1845329617594263552, 1840994405495563264, 1845329617594263552, NULL, NULL, NULL, 2079199199, 22, '{"createdAt":"2027-02-08T09:41:44.681898Z","externalId":null,"id":"wal_0skfpr57hpn001k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":null,"notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 193, 1845329617599800321, 1845329617599800320, 1840994405495563264, 1845329617594263552, NULL, NULL, NULL, -1158128401, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.687305Z","id":"acc_0skfpr57mb4g01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skfpr57hpn001k346n1dbdhd9"}}'),
	(1840994405322245545, 194, 1845329617607289857, 1845329617607289856, 1840994405495563264, NULL, 1845329617594263552, NULL, NULL, -2031648430, 1, NULL),
	(1840994405322245545, 195, 1845329617612798977, 1845329617612798976, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, -1121527161, 22, '{"createdAt":"2027-02-08T09:41:44.699999Z","externalId":null,"id":"wal_0skfpr57thfg01k346n1dbdhd9","lossLiability":"OPERATOR","metadata":{},"name":null,"notificationEmail":null,"partner":null,"policy":null,"status":"ACTIVE"}'),
	(1840994405322245545, 196, 1845329617618650113, 1845329617618650112, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, -2062200589, 24, '{"asset":{"code":"USD"},"available":"0.00","balance":"0.00","createdAt":"2027-02-08T09:41:44.705713Z","id":"acc_0skfpr57xarg01k346n1dbdhd9","limit":"DEBITS_MUST_NOT_EXCEED_CREDITS","overdraft":"0.00","wallet":{"id":"wal_0skfpr57thfg01k346n1dbdhd9"}}'),
	(1840994405322245545, 197, 1845329617626289153, 1845329617626289152, 1840994405495563264, 1845329617594263552, 1845329617612798976, NULL, NULL, 2057583277, 1, NULL),
	(1840994405322245545, 198, 1845329617635085313, 1845329617635085312, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, -97756946, 1, NULL),
	(1840994405322245545, 199, 1845329617643060225, 1845329617643060224, 1840994405495563264, 1845329617594263552, NULL, NULL, NULL, 313039554, 13, '{"amount":"70.00","balanceTransaction":null,"createdAt":"2027-02-08T09:41:44.729551Z","description":"d","expiresAt":"2027-03-25T09:41:44.729551Z","failureReason":null,"id":"trr_0skfpr588z7g01k346n1dbdhd9","metadata":{"z":true},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0skfpr588z7g01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"30.00","status":"PENDING","transfer":{"id":"tr_0skfpr580zag01k346n1dbdhd9"}}'),
	(1840994405322245545, 200, 1845329617643060226, 1845329617643060224, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, -996312725, 17, '{"account":{"id":"acc_0skfpr57xarg01k346n1dbdhd9"},"amount":"70.00","id":"re_0skfpr588z7g01k346n1dbdhd9","reversal":{"id":"trr_0skfpr588z7g01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 201, 1845329617655312384, 1845329617643060224, 1840994405495563264, 1845329617594263552, NULL, NULL, NULL, -1119462143, 16, '{"amount":"70.00","balanceTransaction":null,"createdAt":"2027-02-08T09:41:44.729551Z","description":"d","expiresAt":"2027-03-25T09:41:44.729551Z","failureReason":null,"id":"trr_0skfpr588z7g01k346n1dbdhd9","metadata":{"z":true},"pendingReason":null,"refund":{"id":"re_0skfpr588z7g01k346n1dbdhd9"},"resolvedAt":"2027-02-08T09:41:44.741516Z","shortfall":null,"status":"CANCELED","transfer":{"id":"tr_0skfpr580zag01k346n1dbdhd9"}}'),
	(1840994405322245545, 202, 1845329617655312385, 1845329617643060224, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, 1523688302, 18, '{"account":{"id":"acc_0skfpr57xarg01k346n1dbdhd9"},"amount":"70.00","id":"re_0skfpr588z7g01k346n1dbdhd9","reversal":{"id":"trr_0skfpr588z7g01k346n1dbdhd9"},"status":"CANCELED"}'),
	(1840994405322245545, 203, 1845329617664369665, 1845329617664369664, 1840994405495563264, 1845329617594263552, NULL, NULL, NULL, 1999464244, 13, '{"amount":"100.00","balanceTransaction":null,"createdAt":"2027-02-08T09:41:44.750361Z","description":null,"expiresAt":"2027-03-25T09:41:44.750361Z","failureReason":null,"id":"trr_0skfpr58k4cg01k346n1dbdhd9","metadata":{},"pendingReason":"INSUFFICIENT_BALANCE","refund":{"id":"re_0skfpr58k4cg01k346n1dbdhd9"},"resolvedAt":null,"shortfall":"60.00","status":"PENDING","transfer":{"id":"tr_0skfpr580zag01k346n1dbdhd9"}}'),
	(1840994405322245545, 204, 1845329617664369666, 1845329617664369664, 1840994405495563264, 1845329617612798976, NULL, NULL, NULL, 491874956, 17, '{"account":{"id":"acc_0skfpr57xarg01k346n1dbdhd9"},"amount":"100.00","id":"re_0skfpr58k4cg01k346n1dbdhd9","reversal":{"id":"trr_0skfpr58k4cg01k346n1dbdhd9"},"status":"PENDING"}'),
	(1840994405322245545, 205, 1845329617670079489, 1845329617670079488, 1840994405495563264, NULL, 1845329617612798976, NULL, NULL, 400745923, 1, NULL);
INSERT INTO earmark.heads VALUES
	(1840994405322245545, 2493539720271920728, 1845329617670079489, 205, 4233600000000, '\x17e2e5c35846ab66177ca053d1dabb76dfc8ac62e18a6d8022edf6852a45579d');
INSERT INTO earmark.holds VALUES
	(1840994405322245545, 1840994406718639104, 1840994406215529472, 1840994406141050881, 1840994406740302848, 1840994406201822208, NULL, '2026-12-21 09:56:40.311171+00', NULL, NULL, 2, 2, 400, 350, 'order-1801', NULL, NULL),
	(1840994405322245545, 1840994406755987456, 1840994406215529472, 1840994406141050881, 1840994406779273216, 1840994406201822208, NULL, '2026-12-21 09:56:40.347644+00', NULL, NULL, 2, 3, 90, NULL, 'order-1822', 'Cart abandoned', NULL),
	(1840994405322245545, 1840994406829900800, 1840994406813754368, 1840994406179874816, 1840994406864280576, NULL, NULL, '2026-12-21 10:11:40.419825+00', NULL, NULL, 1, 2, 30.00, 23.50, NULL, NULL, NULL),
	(1840994405322245545, 1840994406881817600, 1840994406813754368, 1840994406179874816, 1840994406897177600, NULL, NULL, '2026-12-21 10:11:40.470525+00', NULL, NULL, 1, 3, 45.00, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1840994406793411584, 1840994406215529472, 1840994406141050881, 1841525248913197056, 1840994406201822208, NULL, '2026-12-21 09:56:40.384191+00', NULL, NULL, 2, 4, 60, NULL, 'order-1840', NULL, NULL),
	(1840994405322245545, 1840994406917296128, 1840994406813754368, 1840994406179874816, 1841525248913197058, NULL, NULL, '2026-12-21 10:11:40.505172+00', NULL, NULL, 1, 4, 12.00, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193500170240, 1840994406215529472, 1840994406141050881, NULL, 1840994406201822208, NULL, '2027-02-09 09:41:41.471472+00', '2027-02-08 09:41:41.459307+00', '2027-02-05 09:41:41.478606+00', 2, 1, 120, NULL, 'order-2214', NULL, NULL),
	(1840994405322245545, 1845064193536885760, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, NULL, NULL, 1, 1, 250.00, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193463730176, 1840994406215529472, 1840994406141050881, 1845329614671759364, 1840994406201822208, NULL, '2027-02-07 09:41:41.442586+00', '2027-02-06 09:41:41.421906+00', '2027-02-05 09:41:41.450275+00', 2, 4, 450, NULL, 'order-2210', NULL, NULL),
	(1840994405322245545, 1845064193522469888, 1840994406813754368, 1840994406179874816, 1845329614671759360, NULL, NULL, '2027-02-05 10:41:41.486787+00', NULL, NULL, 1, 4, 32.50, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193529760768, 1840994406813754368, 1840994406179874816, 1845329614671759362, NULL, NULL, '2027-02-05 13:41:41.493907+00', NULL, NULL, 1, 4, 18.00, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617419661312, 1845329617309762560, 1845329617324845056, 1845329617430023168, NULL, NULL, '2027-02-08 09:42:44.511388+00', NULL, NULL, 1, 2, 7.50, 5.00, NULL, NULL, NULL),
	(1840994405322245545, 1845329617441590272, 1845329617309762560, 1845329617324845056, 1845329617449870336, NULL, NULL, '2027-02-08 09:42:44.532803+00', NULL, NULL, 1, 3, 7.50, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617456445440, 1845329617309762560, 1845329617324845056, NULL, NULL, NULL, '2027-02-09 09:41:44.54731+00', NULL, NULL, 1, 1, 7.50, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617484913664, 1845329617374748672, 1840994406141050881, 1845329617499542528, 1845329617291809792, NULL, '2027-02-09 09:41:44.567+00', NULL, NULL, 2, 2, 10, 4, 'paid', NULL, '{"k":"v"}'),
	(1840994405322245545, 1845329617515029504, 1845329617374748672, 1840994406141050881, 1845329617523733504, 1845329617291809792, NULL, '2027-02-09 09:41:44.598+00', NULL, NULL, 2, 3, 10, NULL, 'r', 'no', '{"k":"v"}'),
	(1840994405322245545, 1845329617537084416, 1845329617374748672, 1840994406141050881, NULL, 1845329617291809792, NULL, '2027-02-10 09:41:44.632+00', '2027-02-09 09:41:44.619+00', '2027-02-08 09:41:44.639148+00', 2, 1, 10, NULL, 'r', NULL, '{"k":"v"}');
INSERT INTO earmark.idempotency_keys VALUES
	(1840994405322245545, '78fbec6a-89bc-077e-eef4-0f98bc210a98', 6025907265697212117, 1840994406190760960, NULL),
	(1840994405322245545, 'e6ba5052-5c13-ae75-e2f6-99edccf9a3d6', 4575609150845278955, 1840994406653590528, NULL),
	(1840994405322245545, 'cbdeb006-6c38-dfcc-7fbc-97214cf866c2', -4345229473015094752, 1840994406689856512, NULL),
	(1840994405322245545, 'f0f76fa1-88a4-adf2-c9ec-7787027735fb', -216076871557182615, 1840994406706322432, NULL),
	(1840994405322245545, 'f852bd67-4e51-301a-5451-7ef4620f4874', 3730918235631813135, 1840994406718639104, NULL),
	(1840994405322245545, 'ae6cc1e2-e20a-b1e4-021c-2529bebc358a', 9125163519084349494, 1840994406718639104, NULL),
	(1840994405322245545, '9a02cea6-b2d6-6be8-1db7-bb622a8a06d4', -1276873271948498069, 1840994406755987456, NULL),
	(1840994405322245545, '723cf191-9f08-1898-099f-5693068598d1', -4541899143608431646, 1840994406755987456, NULL),
	(1840994405322245545, '11f12a0d-e690-f52a-9e14-2b096c8b2a1b', 5290028506380373935, 1840994406793411584, NULL),
	(1840994405322245545, '7afd289c-6ce6-346e-8304-f0ba6711d2a3', 7019442341099628392, 1840994406821543936, NULL),
	(1840994405322245545, '47a513a0-c36e-5cbb-9c75-5742a61e967a', -5117902571980781782, 1840994406829900800, NULL),
	(1840994405322245545, '69d4f9bf-7ee5-1182-a8c1-676904606a09', -8697774430604305993, 1840994406864280576, NULL),
	(1840994405322245545, '0a7541db-7b71-e4b2-f2b9-a168dcacd111', -1277192896791776458, 1840994406881817600, NULL),
	(1840994405322245545, '9ad819cc-abe8-d24c-0124-4a4590051601', -1868960677634146925, 1840994406897177600, NULL),
	(1840994405322245545, 'befd8905-5183-4bad-2a81-b65aa1ef7d25', -3754773881974058708, 1840994406917296128, NULL),
	(1840994405322245545, 'cf9bf4e0-05fe-2d4f-ce27-d9823d0f9968', -6606107752526067077, 1840994406963717120, NULL),
	(1840994405322245545, 'c9a21316-f7e7-f25b-3a3c-e2287dfc7ec8', -5298445629989176804, 1840994406973664256, NULL),
	(1840994405322245545, '4233b252-ff56-a6ec-f932-2ba16be980f6', -8315603384348441045, 1840994406982818816, NULL),
	(1840994405322245545, '83404da1-9a8c-6668-ae29-4af57ee2aa9e', 5208572716219072992, 1840994407008828416, NULL),
	(1840994405322245545, '2ad463c6-fc37-53e9-dc09-4b048f54affc', 3267028180350910065, 1840994407018360832, NULL),
	(1840994405322245545, '0ca80666-8bf0-91cc-58eb-c11081bd6819', 7043947776050519457, 1840994407024074752, NULL),
	(1840994405322245545, '2a3bcb70-acd1-b7b6-dd56-75ff74217d4a', 261914624095856281, 1840994407056358400, NULL),
	(1840994405322245545, 'f82bd950-a30c-8fa5-b1f1-f1c9776cd050', 2218347765598647709, 1840994407061150720, NULL),
	(1840994405322245545, '9542e13e-64de-4628-4b95-7ba5d352940b', -7408002017161383822, 1840994407070458880, NULL),
	(1840994405322245545, '2cb83bd8-07c6-6702-51b7-f0461cf50f0e', -3895065779618255829, 1840994407077778432, NULL),
	(1840994405322245545, '7a7f8f40-36b6-852f-2953-fcc97faddb1e', 4233905620173353637, 1840994407138291712, NULL),
	(1840994405322245545, 'e32c6871-bb9b-b14b-e5a4-a12afca9eaee', 4616993635428168009, 1840994407148486656, NULL),
	(1840994405322245545, 'bacea80f-2f0c-9156-ad69-d981af78e73a', 7833012248454812896, 1840994407159220224, NULL),
	(1840994405322245545, 'fcefa83a-d37e-44c6-15ae-1dc998a1aff2', 2583266634279402027, 1840994407214276608, NULL),
	(1840994405322245545, 'e312ffcf-b618-300b-ea1f-f1393f0a8f10', -269731737676589834, 1840994407220094976, NULL),
	(1840994405322245545, 'acb9de53-7977-549d-9653-dc4e9ab243c6', -5091019869554847439, 1840994407225916416, NULL),
	(1840994405322245545, '7eab12a2-1741-1ef2-fb09-c74c02811734', -1524624557242997199, 1840994407255970816, NULL),
	(1840994405322245545, '875ef5b2-4271-8110-2a9e-befc5f3a648a', -6921068496030425237, 1840994407262518272, NULL),
	(1840994405322245545, '3770258b-4644-1118-e43e-07c2618e6679', -8278228010028688328, 1840994407269556224, NULL),
	(1840994405322245545, '0c505166-0656-7110-cfed-707dbfdac08e', 8024697904527502486, 1840994407269556224, NULL),
	(1840994405322245545, '536b966b-69ac-4997-2705-5caaa3d5f8df', -3842998141970369897, 1841525248934896640, NULL),
	(1840994405322245545, '9a3a8892-aea7-80e4-581f-ab755e37207f', 6006050253126795788, 1841525248943052800, NULL),
	(1840994405322245545, 'd2c12ce6-8360-3cfa-7a49-b6bdf917e5d1', 2111126948718439686, 1841525248951268352, NULL),
	(1840994405322245545, '8ad360f9-2972-9cd6-8301-87b729b1fdf0', 8458087433750985381, 1841525248970824704, NULL),
	(1840994405322245545, '89c6d1db-7031-91d7-84b5-1bf26d1e7f74', 5661593861598028635, 1841525248978230272, NULL),
	(1840994405322245545, 'c79d4f3f-f1c2-25ee-ffe3-7917e4fdc22b', -7629602020651493793, 1841525248984305664, NULL),
	(1840994405322245545, '70554395-2771-02fc-7281-ce23f50139db', -2799554271700101252, 1842233037816905728, NULL),
	(1840994405322245545, 'cb4e2b17-58ab-be05-a161-58c99560a462', 9135029594564667280, 1842233037823007744, NULL),
	(1840994405322245545, 'df47f0fe-7231-fda2-7456-a2af54e54795', -6045250495315865794, 1842233037829873664, NULL),
	(1840994405322245545, '86618504-a76c-e829-5450-60a730ac2b48', -7138459094820580654, 1843029300279976960, NULL),
	(1840994405322245545, 'fe5c64ba-f926-9d52-7057-3a88057269b9', 212306240398201864, 1843029300290082816, NULL),
	(1840994405322245545, '4a7eb323-ad01-c947-e02c-74081276b502', 1953215109558801216, 1843029300298445824, NULL),
	(1840994405322245545, 'fefed926-c959-5c79-4654-0ccca7591ed4', 4392629038637448597, 1844002509938777088, NULL),
	(1840994405322245545, 'ab5789d3-908c-0e90-71c2-210f08ea519c', 6905797857748416278, 1844002509947287552, NULL),
	(1840994405322245545, '37dea1aa-abc3-2ad9-b2c7-3cd51a8ba7e5', 1535849216287327956, 1844002509954649088, NULL),
	(1840994405322245545, '1eefcfb2-0a3e-3a51-e38e-62751dca4eb3', 8903776471196531785, 1844002509984189440, NULL),
	(1840994405322245545, 'c9dc9337-5a0d-83ee-f1ea-cc0dce4d4ab9', 4893272930994158891, 1844002509990384640, NULL),
	(1840994405322245545, 'a48de3e5-950a-269e-a6d1-c53e3f9bbd53', 5138690466677145527, 1844002509997511680, NULL),
	(1840994405322245545, 'c59c9bea-3c38-dfc9-f749-f2c9673f8d28', -707467542798522008, 1844002510018332672, NULL),
	(1840994405322245545, '1695221a-ec92-df5e-145a-24c899f90d92', 7005319662145085960, 1844002510023500800, NULL),
	(1840994405322245545, 'ded7f394-a777-44f2-0182-40a36666d563', 7824680303272552785, 1844002510031300608, NULL),
	(1840994405322245545, '3a5d3852-9d52-4dfe-59d8-1ac434e183c7', 1102161478470703121, 1845064193283653632, NULL),
	(1840994405322245545, 'fafd902e-6df1-ce83-95d6-ddca75340b82', -4065341360958884583, 1845064193301793792, NULL),
	(1840994405322245545, 'c25d1d48-d42d-8c21-ddce-474f5c03ba72', -1885764805203554330, 1845064193310701568, NULL),
	(1840994405322245545, '56b9e023-9c90-e9ae-0b27-266062eab903', -73847209632243519, 1845064193367178240, NULL),
	(1840994405322245545, 'eef6962c-477d-81bb-03c5-ab5298ee77aa', 8612729247106562077, 1845064193381138433, NULL),
	(1840994405322245545, '2eab9d04-afd0-a1aa-839d-f3b738faa61a', -8315971426366575659, 1845064193396958209, NULL),
	(1840994405322245545, 'cea7732b-a4fd-f643-0e95-b336f5f9bde2', -1750308527044747083, 1845064193416100865, NULL),
	(1840994405322245545, 'eba9c63e-b7ff-b56f-d39e-08b77e8e68d8', -368901943355043812, 1845064193463730176, NULL),
	(1840994405322245545, 'bc6ecf1a-ab21-fd58-eb7f-13e7aef130b7', -886216876253980114, 1845064193463730176, NULL),
	(1840994405322245545, '65ea3868-a73d-374f-d21f-d1d3c2c69036', -4196177275351814847, 1845064193500170240, NULL),
	(1840994405322245545, '4732f04c-ba92-bd9b-2341-31204562f414', 7942199225724187337, 1845064193500170240, NULL),
	(1840994405322245545, 'e1fd9694-96ca-2884-f7bb-d107f611df66', -7592547229591337422, 1845064193522469888, NULL),
	(1840994405322245545, '9fda806a-4f6e-d041-7216-9c79276768b8', 6903741522007399082, 1845064193529760768, NULL),
	(1840994405322245545, 'b3582aa1-88c0-85b0-90ff-3d35a0f38a9e', -7143372270120942407, 1845064193536885760, NULL),
	(1840994405322245545, 'd83082bb-5c06-560c-48c0-bd9aa77203e7', -1287744285615388964, 1845329617349822464, NULL),
	(1840994405322245545, '613be9e6-9fa6-0b9a-ff65-05c10ed7a116', -2492988686503244319, 1845329617374748673, NULL),
	(1840994405322245545, 'fd8d8082-3c64-e560-be74-946f7f0b5658', 6732492131294771974, 1845329617385766912, NULL),
	(1840994405322245545, 'e4993a8e-f897-f8d6-e573-959f6f671207', 2253601667042546975, NULL, '{"code":"INSUFFICIENT_BALANCE","message":"300.00 USD is available, and 9999.00 USD is needed.","field":"amount","shortage":{"available":"300.00","requested":"9999.00","asset":"USD"}}'),
	(1840994405322245545, '52438271-16fd-5024-8717-85b0ece4428d', -1086902241711105829, 1845329617403243520, NULL),
	(1840994405322245545, 'c34b27b2-cf67-1f96-afdc-2978e02302c0', -76248253663898449, 1845329617412913152, NULL),
	(1840994405322245545, '45461a06-4382-b3d6-966d-945f09897624', 5710023662990031572, 1845329617419661312, NULL),
	(1840994405322245545, '9076b394-145d-ae0d-1f1b-e29b88e9422c', -4279336610590254197, 1845329617430023168, NULL),
	(1840994405322245545, '4e8d7b22-e818-d121-1f81-ae68186b4b58', 5710023662990031572, 1845329617441590272, NULL),
	(1840994405322245545, '02758235-e194-ad04-05bb-c96f9e4130e5', -3286310211491192442, 1845329617449870336, NULL),
	(1840994405322245545, '2d239db5-e589-c650-1cf3-752855ac2c6e', -7535933476969803772, 1845329617456445440, NULL),
	(1840994405322245545, 'ceff61fc-fe88-e4f2-4640-d13ea9337d23', 7752541315193232506, 1845329617484913664, NULL),
	(1840994405322245545, '5bd2cebe-567a-86e3-6bab-a2f6c2506eb8', -6453123881582506207, 1845329617484913664, NULL),
	(1840994405322245545, '8dda365f-7e30-e2ea-e212-0805333d55c4', -5357244423665571819, 1845329617515029504, NULL),
	(1840994405322245545, '13a9958b-c32e-7659-0f67-09e4165316f1', -8213605363545774493, 1845329617515029504, NULL),
	(1840994405322245545, '593dab2c-d03a-6bc9-3f88-56e1a48651b0', -2351925045033178746, 1845329617537084416, NULL),
	(1840994405322245545, '890486e8-b817-a8df-7eac-92f129f04798', -689930818304336927, 1845329617537084416, NULL),
	(1840994405322245545, '2af407d8-9e21-fcbd-06d7-bbc1b10520ce', 3022932776761026906, 1845329617583647744, NULL),
	(1840994405322245545, '804da8e8-9596-06d9-7d3c-39dccfb3b3c1', -7097619895674812776, 1845329617607289856, NULL),
	(1840994405322245545, 'bc02d676-fd46-d4fc-d450-7c276dbba988', -3673777296323439724, 1845329617626289152, NULL),
	(1840994405322245545, 'b1e9df36-93f5-20c1-0307-637d73ab94b0', 4060991478100280076, 1845329617635085312, NULL),
	(1840994405322245545, 'bff5e32a-c178-dc2e-4cae-e8de7b1787b3', -5302111782129310410, 1845329617643060224, NULL),
	(1840994405322245545, 'b05ac5fd-e020-166a-9916-74831d1faa2a', -8028866533533386087, 1845329617643060224, NULL),
	(1840994405322245545, '82577c1b-fe1e-b70a-4552-4ef1b43e338c', 419992177279188737, 1845329617664369664, NULL),
	(1840994405322245545, 'ddd3de2a-5538-0da2-3bba-72ea430de617', -9219166492216571781, 1845329617670079488, NULL);
INSERT INTO earmark.lots VALUES
	(1840994405322245545, 1840994406653590529, 1840994406215529472, 1840994406653590528, NULL, '2028-01-25 09:41:40.227493+00', false, 300, 0, 0, 0),
	(1840994405322245545, 1840994406689856513, 1840994406215529472, 1840994406689856512, NULL, '2027-01-10 09:41:40.277311+00', false, 500, 0, 0, 450),
	(1840994405322245545, 1840994406706322433, 1840994406215529472, 1840994406706322432, NULL, '2027-12-21 09:41:40.295041+00', true, 2000, 2000, 120, 0),
	(1840994405322245545, 1845329617374748674, 1845329617374748672, 1845329617374748673, NULL, '2027-02-17 09:41:44.46+00', true, 90, 81, 10, 0);
INSERT INTO earmark.partners VALUES
	(1840994405322245545, 1845064193440573440, 'Paused reseller', 1, false, 1845064193440573441, 1845064193440573443),
	(1840994405322245545, 1845064193337421824, 'Reseller', 1, true, 1845064193337421825, 1845064193337421827);
INSERT INTO earmark.reminders VALUES
	(1840994405322245545, 1842233037829873664, 'finance@example.com', 'USD', 480.00, 160.00, '2027-02-18 09:41:41.005736+00', '2026-12-21 09:41:41.831194+00', '2026-12-21 09:41:41.831194+00');
INSERT INTO earmark.reversals VALUES
	(1840994405322245545, 1840994407024074752, 1840994407008828416, 1840994407008828416, 1840994406179874816, 1840994407004423168, NULL, NULL, 1840994407024074753, NULL, NULL, '2026-12-21 09:41:40.609448+00', 1, 2, NULL, 55.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407070458880, 1840994407056358400, 1840994407056358400, 1840994406179874816, 1840994407052298240, NULL, NULL, 1840994407110386688, '2027-02-04 09:41:40.654745+00', '2027-01-25 09:41:40.654745+00', '2026-12-21 09:41:40.693737+00', 1, 2, NULL, 120.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407159220224, 1840994407138291712, 1840994407138291712, 1840994406179874816, 1840994407126944768, NULL, NULL, NULL, '2027-02-04 09:41:40.741426+00', '2027-01-25 09:41:40.741426+00', '2026-12-21 09:41:40.76941+00', 1, 3, 2, 75.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407225916416, 1840994407214276608, 1840994407214276608, 1840994406179874816, 1840994407208966144, NULL, NULL, NULL, '2027-02-04 09:41:40.806559+00', '2027-01-25 09:41:40.806559+00', '2026-12-21 09:41:40.815193+00', 1, 3, 3, 40.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407269556224, 1840994407255970816, 1840994407255970816, 1840994406179874816, 1840994407249230848, NULL, NULL, NULL, '2027-02-04 09:41:40.849176+00', '2027-01-25 09:41:40.849176+00', '2026-12-21 09:41:40.85772+00', 1, 4, NULL, 99.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1843029300298445824, 1843029300279976960, 1843029300279976960, 1840994406179874816, 1843029300272921600, NULL, NULL, NULL, '2027-02-27 09:41:41.072701+00', '2027-02-17 09:41:41.072701+00', NULL, 1, 1, NULL, 64.25, 'Buyer refunded', NULL),
	(1840994405322245545, 1844002509954649088, 1844002509938777088, 1844002509938777088, 1840994406179874816, 1844002509930396672, NULL, NULL, NULL, '2027-03-10 09:41:41.127587+00', '2027-02-28 09:41:41.127587+00', NULL, 1, 1, NULL, 1799.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1844002509997511680, 1844002509984189440, 1844002509984189440, 1840994406179874816, 1844002509978170368, NULL, NULL, NULL, '2027-03-10 09:41:41.169445+00', '2027-02-28 09:41:41.169445+00', NULL, 1, 1, NULL, 35.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1844002510031300608, 1844002510018332672, 1844002510018332672, 1840994406179874816, 1844002510010291200, NULL, NULL, NULL, '2027-03-10 09:41:41.202442+00', '2027-02-28 09:41:41.202442+00', NULL, 1, 1, NULL, 150.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994406982818816, 1840994406963717120, 1840994406963717120, 1840994406179874816, 1840994406954341376, NULL, NULL, NULL, '2027-02-04 09:41:40.569159+00', NULL, '2027-02-05 09:41:41.23061+00', 1, 3, 1, 310.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1841525248951268352, 1841525248934896640, 1841525248934896640, 1840994406179874816, 1841525248928179200, NULL, NULL, NULL, '2027-02-10 09:41:40.928973+00', NULL, NULL, 1, 1, NULL, 1200.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1841525248984305664, 1841525248970824704, 1841525248970824704, 1840994406179874816, 1841525248965259264, NULL, NULL, NULL, '2027-02-10 09:41:40.961236+00', NULL, NULL, 1, 1, NULL, 89.90, 'Buyer refunded', NULL),
	(1840994405322245545, 1845064193310701568, 1845064193283653632, 1845064193283653632, 1840994406179874816, 1845064193276164096, NULL, NULL, NULL, '2027-03-22 09:41:41.279982+00', '2027-03-12 09:41:41.279982+00', NULL, 1, 1, NULL, 212.40, 'Buyer refunded', NULL),
	(1840994405322245545, 1842233037829873664, 1842233037816905728, 1842233037816905728, 1840994406179874816, 1842233037807614976, NULL, NULL, NULL, '2027-02-18 09:41:41.005736+00', NULL, NULL, 1, 1, NULL, 480.00, 'Buyer refunded', NULL),
	(1840994405322245545, 1845329617643060224, 1845329617626289152, 1845329617626289152, 1845329617599800320, 1845329617618650112, NULL, NULL, NULL, '2027-03-25 09:41:44.729551+00', '2027-03-15 09:41:44.729551+00', '2027-02-08 09:41:44.741516+00', 1, 4, NULL, 70.00, 'd', '{"z":true}'),
	(1840994405322245545, 1845329617664369664, 1845329617626289152, 1845329617626289152, 1845329617599800320, 1845329617618650112, NULL, NULL, NULL, '2027-03-25 09:41:44.750361+00', '2027-03-15 09:41:44.750361+00', NULL, 1, 1, NULL, 100.00, NULL, NULL);
INSERT INTO earmark.tenants VALUES
	(1840994405322245545, 1840994405322245545, 'Sandbox', true, true, 45, 10, 900, 2592000, 'finance@example.com');
INSERT INTO earmark.transfers VALUES
	(1840994405322245545, 1840994406190760960, 1840994406089110528, 1840994406179874816, 6, NULL, NULL, NULL, 1028173772, 1, NULL, NULL, 1, 1, 250000.00, -250000.00, 250000.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL),
	(1840994405322245545, 1840994406653590528, 1840994406141050880, 1840994406215529472, 9, NULL, NULL, NULL, 1333272633, 2, NULL, NULL, 1, 1, 300, -300, 300, NULL, NULL, NULL, NULL, NULL, 'Welcome bonus', NULL),
	(1840994405322245545, 1840994406689856512, 1840994406141050880, 1840994406215529472, 10, NULL, NULL, NULL, -399912731, 2, NULL, NULL, 1, 1, 500, -800, 800, NULL, NULL, NULL, NULL, NULL, 'Spring campaign', NULL),
	(1840994405322245545, 1840994406706322432, 1840994406141050880, 1840994406215529472, 11, NULL, NULL, NULL, -1161516444, 2, NULL, NULL, 1, 1, 2000, -2800, 2800, NULL, NULL, NULL, NULL, NULL, 'Purchases', NULL),
	(1840994405322245545, 1840994406718639104, 1840994406215529472, 1840994406141050881, NULL, NULL, NULL, NULL, 1106848478, 2, NULL, NULL, 2, 2, 400, 2800, 0, '[{"lot":1840994406653590529,"amount":"300","expires_at":"2028-01-25T09:41:40.227493Z"},{"lot":1840994406689856513,"amount":"100","expires_at":"2027-01-10T09:41:40.277311Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1840994406740302848, 1840994406215529472, 1840994406141050881, NULL, 1840994406718639104, NULL, NULL, 1000637630, 2, NULL, NULL, 3, 2, 350, 2450, 350, '[{"lot":1840994406653590529,"amount":"300","expires_at":"2028-01-25T09:41:40.227493Z"},{"lot":1840994406689856513,"amount":"50","expires_at":"2027-01-10T09:41:40.277311Z"}]', NULL, NULL, NULL, 'order-1801', NULL, NULL),
	(1840994405322245545, 1840994406755987456, 1840994406215529472, 1840994406141050881, NULL, NULL, NULL, NULL, 1651565503, 2, NULL, NULL, 2, 2, 90, 2450, 350, '[{"lot":1840994406689856513,"amount":"90","expires_at":"2027-01-10T09:41:40.277311Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1840994406779273216, 1840994406215529472, 1840994406141050881, NULL, 1840994406755987456, NULL, NULL, 1683544699, 2, NULL, NULL, 4, 2, 90, 2450, 350, NULL, NULL, NULL, NULL, 'order-1822', NULL, NULL),
	(1840994405322245545, 1840994406793411584, 1840994406215529472, 1840994406141050881, NULL, NULL, NULL, NULL, 300124551, 2, NULL, NULL, 2, 2, 60, 2450, 350, '[{"lot":1840994406689856513,"amount":"60","expires_at":"2027-01-10T09:41:40.277311Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1840994406821543936, 1840994406089110528, 1840994406813754368, 19, NULL, NULL, NULL, 389009127, 1, NULL, NULL, 1, 1, 600.00, -250600.00, 600.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL),
	(1840994405322245545, 1840994406829900800, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, -2086130930, 1, NULL, 1800, 2, 1, 30.00, 600.00, 250000.00, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL),
	(1840994405322245545, 1840994406864280576, 1840994406813754368, 1840994406179874816, NULL, 1840994406829900800, NULL, NULL, 120367043, 1, NULL, NULL, 3, 1, 23.50, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4410', 'Ride', NULL),
	(1840994405322245545, 1840994406881817600, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, -458529807, 1, NULL, 1800, 2, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL),
	(1840994405322245545, 1840994406897177600, 1840994406813754368, 1840994406179874816, NULL, 1840994406881817600, NULL, NULL, 686683136, 1, NULL, NULL, 4, 1, 45.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4431', 'Ride', NULL),
	(1840994405322245545, 1840994406917296128, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, -508953945, 1, NULL, 1800, 2, 1, 12.00, 576.50, 250023.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL),
	(1840994405322245545, 1840994406963717120, 1840994406179874816, 1840994406954341376, 27, NULL, NULL, NULL, 222266486, 1, NULL, NULL, 1, 1, 900.00, 249123.50, 900.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994406973664256, 1840994406954341376, 1840994406089110529, 28, NULL, NULL, NULL, 821793311, 1, NULL, NULL, 1, 1, 900.00, 0.00, 900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1840994407008828416, 1840994406179874816, 1840994407004423168, 33, NULL, NULL, NULL, 1921053734, 1, NULL, NULL, 1, 1, 400.00, 248723.50, 400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994407018360832, 1840994407004423168, 1840994406089110529, 34, NULL, NULL, NULL, -1399242645, 1, NULL, NULL, 1, 1, 100.00, 300.00, 1000.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1840994407024074753, 1840994407004423168, 1840994406179874816, NULL, NULL, NULL, NULL, 281084540, 1, NULL, NULL, 1, 4, 55.00, 245.00, 248778.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407056358400, 1840994406179874816, 1840994407052298240, 39, NULL, NULL, NULL, 183285478, 1, NULL, NULL, 1, 1, 700.00, 248078.50, 700.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994407061150720, 1840994407052298240, 1840994406089110529, 40, NULL, NULL, NULL, 1260049841, 1, NULL, NULL, 1, 1, 650.00, 50.00, 1650.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1840994407077778432, 1840994406089110528, 1840994407052298240, 43, NULL, NULL, NULL, 1849738400, 1, NULL, NULL, 1, 1, 200.00, -250800.00, 250.00, NULL, NULL, NULL, NULL, NULL, 'Top-up', NULL),
	(1840994405322245545, 1840994407110386688, 1840994407052298240, 1840994406179874816, NULL, NULL, NULL, NULL, 1579770080, 1, NULL, NULL, 1, 4, 120.00, 130.00, 248198.50, NULL, NULL, NULL, NULL, NULL, 'Buyer refunded', NULL),
	(1840994405322245545, 1840994407138291712, 1840994406179874816, 1840994407126944768, 48, NULL, NULL, NULL, 1342384811, 1, NULL, NULL, 1, 1, 260.00, 247938.50, 260.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994407148486656, 1840994407126944768, 1840994406089110529, 49, NULL, NULL, NULL, 962396231, 1, NULL, NULL, 1, 1, 250.00, 10.00, 1900.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1840994407214276608, 1840994406179874816, 1840994407208966144, 57, NULL, NULL, NULL, 386678241, 1, NULL, NULL, 1, 1, 180.00, 247758.50, 180.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994407220094976, 1840994407208966144, 1840994406089110529, 58, NULL, NULL, NULL, 1952515069, 1, NULL, NULL, 1, 1, 180.00, 0.00, 2080.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1840994407255970816, 1840994406179874816, 1840994407249230848, 66, NULL, NULL, NULL, -338222863, 1, NULL, NULL, 1, 1, 520.00, 247238.50, 520.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1840994407262518272, 1840994407249230848, 1840994406089110529, 67, NULL, NULL, NULL, -1058806512, 1, NULL, NULL, 1, 1, 500.00, 20.00, 2580.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1841525248913197056, 1840994406215529472, 1840994406141050881, NULL, 1840994406793411584, NULL, NULL, -1481332796, 2, NULL, NULL, 5, 2, 60, 2450, 350, NULL, NULL, NULL, NULL, 'order-1840', NULL, NULL),
	(1840994405322245545, 1841525248913197058, 1840994406813754368, 1840994406179874816, NULL, 1840994406917296128, NULL, NULL, 761958198, 1, NULL, NULL, 5, 1, 12.00, 576.50, 247238.50, NULL, NULL, NULL, NULL, 'ride-4460', 'Ride', NULL),
	(1840994405322245545, 1841525248934896640, 1840994406179874816, 1841525248928179200, 77, NULL, NULL, NULL, -1404808318, 1, NULL, NULL, 1, 1, 2400.00, 244838.50, 2400.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1841525248943052800, 1841525248928179200, 1840994406089110529, 78, NULL, NULL, NULL, -1651285824, 1, NULL, NULL, 1, 1, 2150.00, 250.00, 4730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1841525248970824704, 1840994406179874816, 1841525248965259264, 83, NULL, NULL, NULL, -1983289655, 1, NULL, NULL, 1, 1, 640.00, 244198.50, 640.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1841525248978230272, 1841525248965259264, 1840994406089110529, 84, NULL, NULL, NULL, 317508190, 1, NULL, NULL, 1, 1, 600.00, 40.00, 5330.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1842233037816905728, 1840994406179874816, 1842233037807614976, 90, NULL, NULL, NULL, -924469742, 1, NULL, NULL, 1, 1, 1500.00, 242698.50, 1500.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1842233037823007744, 1842233037807614976, 1840994406089110529, 91, NULL, NULL, NULL, 1903399882, 1, NULL, NULL, 1, 1, 1180.00, 320.00, 6510.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1843029300251793408, 1840994406215529472, 1840994406141050882, NULL, NULL, NULL, NULL, -1548555031, 2, NULL, NULL, 1, 5, 450, 2000, 450, '[{"lot":1840994406689856513,"amount":"450","expires_at":"2027-01-10T09:41:40.277311Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1843029300279976960, 1840994406179874816, 1843029300272921600, 98, NULL, NULL, NULL, -1062729156, 1, NULL, NULL, 1, 1, 320.00, 242378.50, 320.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1843029300290082816, 1843029300272921600, 1840994406089110529, 99, NULL, NULL, NULL, 807857146, 1, NULL, NULL, 1, 1, 320.00, 0.00, 6830.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1844002509938777088, 1840994406179874816, 1844002509930396672, 105, NULL, NULL, NULL, -526272499, 1, NULL, NULL, 1, 1, 5200.00, 237178.50, 5200.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1844002509947287552, 1844002509930396672, 1840994406089110529, 106, NULL, NULL, NULL, 1980802561, 1, NULL, NULL, 1, 1, 3900.00, 1300.00, 10730.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1844002509984189440, 1840994406179874816, 1844002509978170368, 111, NULL, NULL, NULL, 406898162, 1, NULL, NULL, 1, 1, 410.00, 236768.50, 410.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1844002509990384640, 1844002509978170368, 1840994406089110529, 112, NULL, NULL, NULL, 448813496, 1, NULL, NULL, 1, 1, 395.00, 15.00, 11125.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1844002510018332672, 1840994406179874816, 1844002510010291200, 117, NULL, NULL, NULL, -1411912047, 1, NULL, NULL, 1, 1, 780.00, 235988.50, 780.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1844002510023500800, 1844002510010291200, 1840994406089110529, 118, NULL, NULL, NULL, -794652582, 1, NULL, NULL, 1, 1, 700.00, 80.00, 11825.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1845064193283653632, 1840994406179874816, 1845064193276164096, 129, NULL, NULL, NULL, -1422766217, 1, NULL, NULL, 1, 1, 950.00, 235038.50, 950.00, NULL, NULL, NULL, NULL, NULL, 'Weekly payout', '{"week":12}'),
	(1840994405322245545, 1845064193301793792, 1845064193276164096, 1840994406089110529, 130, NULL, NULL, NULL, 1613486120, 1, NULL, NULL, 1, 1, 840.00, 110.00, 12665.00, NULL, NULL, NULL, NULL, NULL, 'Withdrawal', NULL),
	(1840994405322245545, 1845064193367178240, 1840994406089110528, 1845064193337421827, 135, NULL, NULL, 1845064193337421824, -1634851677, 1, NULL, NULL, 1, 1, 20000.00, -270800.00, 20000.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193381138433, 1845064193337421827, 1845064193381138432, 137, NULL, 1845064193337421824, 1845064193337421824, 797387105, 1, NULL, NULL, 1, 3, 2500.00, 17500.00, 2500.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL),
	(1840994405322245545, 1845064193396958209, 1845064193337421827, 1845064193396958208, 139, NULL, 1845064193337421824, 1845064193337421824, 1221107691, 1, NULL, NULL, 1, 3, 180.00, 17320.00, 180.00, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL),
	(1840994405322245545, 1845064193416100865, 1845064193337421827, 1845064193416100864, 141, NULL, 1845064193337421824, 1845064193337421824, 1132227998, 1, NULL, NULL, 1, 3, 640.75, 16679.25, 640.75, NULL, 'Telecom reseller', NULL, NULL, NULL, 'Monthly credit', NULL),
	(1840994405322245545, 1845064193463730176, 1840994406215529472, 1840994406141050881, NULL, NULL, NULL, NULL, 818163379, 2, NULL, NULL, 2, 2, 450, 2000, 350, '[{"lot":1840994406706322433,"amount":"450","expires_at":"2027-12-21T09:41:40.295041Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193500170240, 1840994406215529472, 1840994406141050881, NULL, NULL, NULL, NULL, 915601255, 2, NULL, NULL, 2, 2, 120, 2000, 350, '[{"lot":1840994406706322433,"amount":"120","expires_at":"2027-12-21T09:41:40.295041Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845064193522469888, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, 1031347486, 1, NULL, 3600, 2, 1, 32.50, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5120', NULL, NULL),
	(1840994405322245545, 1845064193529760768, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, 1819669537, 1, NULL, 14400, 2, 1, 18.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5127', NULL, NULL),
	(1840994405322245545, 1845064193536885760, 1840994406813754368, 1840994406179874816, NULL, NULL, NULL, NULL, -951044939, 1, NULL, NULL, 2, 1, 250.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'deposit-17', NULL, NULL),
	(1840994405322245545, 1845329614671759360, 1840994406813754368, 1840994406179874816, NULL, 1845064193522469888, NULL, NULL, 371310813, 1, NULL, NULL, 5, 1, 32.50, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5120', NULL, NULL),
	(1840994405322245545, 1845329614671759362, 1840994406813754368, 1840994406179874816, NULL, 1845064193529760768, NULL, NULL, -58081902, 1, NULL, NULL, 5, 1, 18.00, 576.50, 235038.50, NULL, NULL, NULL, NULL, 'ride-5127', NULL, NULL),
	(1840994405322245545, 1845329614671759364, 1840994406215529472, 1840994406141050881, NULL, 1845064193463730176, NULL, NULL, -191043137, 2, NULL, NULL, 5, 2, 450, 2000, 350, NULL, NULL, NULL, NULL, 'order-2210', NULL, NULL),
	(1840994405322245545, 1845329617349822464, 1840994406089110528, 1845329617309762560, 174, NULL, NULL, NULL, 895894036, 1, NULL, NULL, 1, 1, 300.00, -271100.00, 300.00, NULL, NULL, NULL, NULL, 'Grüße', '🙂', '{"a":null,"b":[1,2.5]}'),
	(1840994405322245545, 1845329617374748673, 1840994406141050880, 1845329617374748672, 175, NULL, NULL, NULL, 732613280, 2, NULL, NULL, 1, 1, 90, -2890, 90, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617385766912, 1845329617374748672, 1840994406141050881, 176, NULL, NULL, NULL, -836717768, 2, NULL, NULL, 1, 1, 5, 85, 355, '[{"lot":1845329617374748674,"amount":"5","expires_at":"2027-02-17T09:41:44.460Z"}]', NULL, NULL, NULL, 'Grüße', '🙂', '{"a":null,"b":[1,2.5]}'),
	(1840994405322245545, 1845329617403243520, 1845329617309762560, 1845329617324845056, 177, NULL, NULL, NULL, 1289840541, 1, 7, NULL, 1, 1, 7.50, 292.50, 7.50, NULL, NULL, 'ch_1', 'fee_1', 'Grüße', '🙂', '{"a":null,"b":[1,2.5]}'),
	(1840994405322245545, 1845329617412913152, 1845329617309762560, 1845329617336128512, 178, NULL, NULL, NULL, 1586529780, 1, NULL, NULL, 1, 1, 0.00, 292.50, 0.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617419661312, 1845329617309762560, 1845329617324845056, NULL, NULL, NULL, NULL, 2075714811, 1, NULL, 60, 2, 1, 7.50, 292.50, 7.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617430023168, 1845329617309762560, 1845329617324845056, NULL, 1845329617419661312, NULL, NULL, 1466274641, 1, NULL, NULL, 3, 1, 5.00, 287.50, 12.50, NULL, NULL, NULL, NULL, NULL, NULL, '{"x":1}'),
	(1840994405322245545, 1845329617441590272, 1845329617309762560, 1845329617324845056, NULL, NULL, NULL, NULL, -196894942, 1, NULL, 60, 2, 1, 7.50, 287.50, 12.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617449870336, 1845329617309762560, 1845329617324845056, NULL, 1845329617441590272, NULL, NULL, -71763379, 1, NULL, NULL, 4, 1, 7.50, 287.50, 12.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617456445440, 1845329617309762560, 1845329617324845056, NULL, NULL, NULL, NULL, -776538360, 1, NULL, 86400, 2, 1, 7.50, 287.50, 12.50, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617484913664, 1845329617374748672, 1840994406141050881, NULL, NULL, NULL, NULL, -895224478, 2, NULL, NULL, 2, 2, 10, 85, 355, '[{"lot":1845329617374748674,"amount":"10","expires_at":"2027-02-17T09:41:44.460Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617499542528, 1845329617374748672, 1840994406141050881, NULL, 1845329617484913664, NULL, NULL, -1420815509, 2, NULL, NULL, 3, 2, 4, 81, 359, '[{"lot":1845329617374748674,"amount":"4","expires_at":"2027-02-17T09:41:44.460Z"}]', NULL, NULL, NULL, 'paid', NULL, NULL),
	(1840994405322245545, 1845329617515029504, 1845329617374748672, 1840994406141050881, NULL, NULL, NULL, NULL, 1533772775, 2, NULL, NULL, 2, 2, 10, 81, 359, '[{"lot":1845329617374748674,"amount":"10","expires_at":"2027-02-17T09:41:44.460Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617523733504, 1845329617374748672, 1840994406141050881, NULL, 1845329617515029504, NULL, NULL, -862096971, 2, NULL, NULL, 4, 2, 10, 81, 359, NULL, NULL, NULL, NULL, 'r', NULL, NULL),
	(1840994405322245545, 1845329617537084416, 1845329617374748672, 1840994406141050881, NULL, NULL, NULL, NULL, 952963737, 2, NULL, NULL, 2, 2, 10, 81, 359, '[{"lot":1845329617374748674,"amount":"10","expires_at":"2027-02-17T09:41:44.460Z"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617583647744, 1845064193337421827, 1845064193416100864, 191, NULL, 1845064193337421824, 1845064193337421824, 772263778, 1, NULL, NULL, 1, 3, 1.00, 16678.25, 641.75, NULL, 'Reseller', NULL, NULL, NULL, 'd', NULL),
	(1840994405322245545, 1845329617607289856, 1840994406089110528, 1845329617599800320, 194, NULL, NULL, NULL, 475389418, 1, NULL, NULL, 1, 1, 100.00, -271200.00, 100.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617626289152, 1845329617599800320, 1845329617618650112, 197, NULL, NULL, NULL, 288580410, 1, NULL, NULL, 1, 1, 100.00, 0.00, 100.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617635085312, 1845329617618650112, 1840994406089110529, 198, NULL, NULL, NULL, 703074095, 1, NULL, NULL, 1, 1, 60.00, 40.00, 12725.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617670079488, 1840994406089110528, 1845329617618650112, 205, NULL, NULL, NULL, -1628248559, 1, NULL, NULL, 1, 1, 60.00, -271260.00, 100.00, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO earmark.wallets VALUES
	(1840994405322245545, 1840994406158420992, NULL, false, 1, 1, 'marketplace', 'Marketplace', NULL, NULL, NULL),
	(1840994405322245545, 1840994406201822208, NULL, false, 1, 1, 'loyalty-member-1042', 'Loyalty member 1042', NULL, NULL, NULL),
	(1840994405322245545, 1840994406805504000, NULL, false, 1, 1, 'rider-88', 'Rider 88', NULL, NULL, NULL),
	(1840994405322245545, 1840994406945647616, NULL, false, 1, 1, 'lamp-shop', 'Lamp shop', NULL, NULL, NULL),
	(1840994405322245545, 1840994406999826432, NULL, false, 1, 1, 'tea-shop', 'Tea shop', NULL, NULL, NULL),
	(1840994405322245545, 1840994407044861952, NULL, false, 1, 1, 'map-shop', 'Map shop', NULL, NULL, NULL),
	(1840994405322245545, 1840994407101579264, NULL, false, 2, 1, 'kite-shop', 'Kite shop', NULL, NULL, NULL),
	(1840994405322245545, 1840994407203850240, NULL, false, 3, 1, 'hat-shop', 'Hat shop', NULL, NULL, NULL),
	(1840994405322245545, 1840994407243470848, NULL, false, 1, 1, 'rug-shop', 'Rug shop', NULL, NULL, NULL),
	(1840994405322245545, 1841525248909010944, NULL, false, 1, 1, 'bike-shop', 'Bike shop', NULL, NULL, NULL),
	(1840994405322245545, 1841525248959034368, NULL, false, 1, 1, 'record-shop', 'Record shop', NULL, NULL, NULL),
	(1840994405322245545, 1842233037799895040, NULL, false, 1, 1, 'plant-shop', 'Plant shop', NULL, NULL, NULL),
	(1840994405322245545, 1843029300263983104, NULL, false, 1, 1, 'book-shop', 'Book shop', NULL, NULL, NULL),
	(1840994405322245545, 1844002509923744768, NULL, false, 1, 1, 'camera-shop', 'Camera shop', NULL, NULL, NULL),
	(1840994405322245545, 1844002509966934016, NULL, false, 1, 1, 'toy-shop', 'Toy shop', NULL, NULL, NULL),
	(1840994405322245545, 1844002510004155392, NULL, false, 1, 1, 'print-shop', 'Print shop', NULL, NULL, NULL),
	(1840994405322245545, 1845064193257160704, NULL, false, 1, 1, 'coffee-shop', 'Coffee shop', NULL, NULL, NULL),
	(1840994405322245545, 1845064193337421825, 1845064193337421824, true, 1, 1, NULL, 'Telecom reseller', NULL, NULL, NULL),
	(1840994405322245545, 1845064193373773824, 1845064193337421824, false, 1, 1, NULL, 'Call centre', NULL, NULL, NULL),
	(1840994405322245545, 1845064193390409728, 1845064193337421824, false, 1, 1, NULL, 'Dental clinic', NULL, NULL, NULL),
	(1840994405322245545, 1845064193407214592, 1845064193337421824, false, 1, 1, NULL, 'Taxi office', NULL, NULL, NULL),
	(1840994405322245545, 1845064193440573441, 1845064193440573440, true, 1, 1, NULL, 'Paused reseller', NULL, NULL, NULL),
	(1840994405322245545, 1845329617291809792, NULL, false, 1, 2, NULL, 'With a policy', 'shop@example.com', '{"allowedAssets":["USD","POINTS"],"maxActiveReservations":9,"maxReservationSeconds":1728000,"maxReservationAmounts":[{"asset":"USD","amount":"500.00"}]}', '{"tier":1}'),
	(1840994405322245545, 1845329617594263552, NULL, false, 1, 1, NULL, NULL, NULL, NULL, NULL),
	(1840994405322245545, 1845329617612798976, NULL, false, 1, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO earmark.webhook_cursors VALUES
	(1840994405322245545, 1845064193734082560, 162, '2027-02-05 09:41:41.69344+00', NULL, 3030857596287174016, '1970-01-01 00:00:00+00'),
	(1840994405322245545, 1845064193677806592, 167, '2027-02-05 09:41:41.638483+00', '2027-02-08 09:41:42.216562+00', 7063907245116619973, '1970-01-01 00:00:00+00'),
	(1840994405322245545, 1845064193563586560, 167, '2027-02-05 09:41:41.52694+00', NULL, 400369340765754961, '1970-01-01 00:00:00+00');
INSERT INTO earmark.webhook_deliveries VALUES
	(1840994405322245545, 4, 1845064193734082560, 95, 3, 1, '2027-02-08 09:41:41.821632+00', NULL, '2027-02-08 09:41:41.858632+00', '[{"at":"2027-02-08T09:41:41.821632Z","response_status":410,"error":"It answered 410 Gone.","duration_ms":37}]'),
	(1840994405322245545, 6, 1845064193677806592, 144, 2, 0, NULL, NULL, '2027-02-08 09:41:42.216562+00', '[{"at":"2027-02-08T09:41:42.214562Z","response_status":204,"error":null,"duration_ms":2}]'),
	(1840994405322245545, 5, 1845064193677806592, 134, 2, 0, NULL, NULL, '2027-02-08 09:41:42.216562+00', '[{"at":"2027-02-08T09:41:42.214562Z","response_status":204,"error":null,"duration_ms":2}]'),
	(1840994405322245545, 3, 1845064193563586560, 124, 1, 2, '2027-02-05 09:41:41.608911+00', '2027-02-08 09:46:58.171334+00', NULL, '[{"at":"2027-02-05T09:41:41.608911Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":2},{"at":"2027-02-08T09:41:42.270334Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":1}]'),
	(1840994405322245545, 1, 1845064193563586560, 53, 1, 2, '2027-02-05 09:41:41.607911+00', '2027-02-08 09:46:54.271334+00', NULL, '[{"at":"2027-02-05T09:41:41.607911Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":3},{"at":"2027-02-08T09:41:42.270334Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":1}]'),
	(1840994405322245545, 2, 1845064193563586560, 62, 1, 2, '2027-02-05 09:41:41.608911+00', '2027-02-08 09:47:03.571334+00', NULL, '[{"at":"2027-02-05T09:41:41.608911Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":2},{"at":"2027-02-08T09:41:42.269334Z","response_status":405,"error":"It answered 405 Method Not Allowed.","duration_ms":2}]');
INSERT INTO earmark.webhook_endpoints VALUES
	(1840994405322245545, 1845064193563586560, 'http://127.0.0.1:33629/sample-receiver', '["transfer.reversal.failed"]', NULL, 0, true, '2027-02-05 09:41:41.52694+00', NULL, false, 'whsec_ycuBdeIf5IiENiYKVOha+O/vq5LAmIY7', NULL, NULL),
	(1840994405322245545, 1845064193677806592, 'http://127.0.0.1:41225/ok', '["partner.*"]', NULL, 0, true, '2027-02-05 09:41:41.638483+00', NULL, false, 'whsec_3UqzE1Ba9wMczhUkv0sedkzU0dokJC+0', 'whsec_IZcpb/kMgseijewdgJT8AqlEE0wD6fY/', '2027-02-06 09:41:41.670961+00'),
	(1840994405322245545, 1845064193748063232, 'http://127.0.0.1:41225/old', NULL, NULL, 159, false, '2027-02-05 09:41:41.707093+00', NULL, true, '', NULL, NULL),
	(1840994405322245545, 1845064193734082560, 'http://127.0.0.1:41225/gone', '["lot.expired"]', NULL, 0, false, '2027-02-05 09:41:41.69344+00', 'It answered 410 Gone.', false, 'whsec_10gbKFbxxTpG0mZD5cn7LOi1USCXc8f1', NULL, NULL);
SELECT pg_catalog.setval('earmark.webhook_delivery_ids', 6, true);
ALTER TABLE ONLY apalis._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY apalis.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY earmark._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY earmark.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.assets
    ADD CONSTRAINT assets_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.assets
    ADD CONSTRAINT assets_tenant_id_code_key UNIQUE (tenant_id, code);
ALTER TABLE ONLY earmark.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (tenant_id, sequence);
ALTER TABLE ONLY earmark.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (tenant_id);
ALTER TABLE ONLY earmark.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.lots
    ADD CONSTRAINT lots_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.partners
    ADD CONSTRAINT partners_pkey PRIMARY KEY (tenant_id, id);
ALTER TABLE ONLY earmark.reminders
    ADD CONSTRAINT reminders_pkey PRIMARY KEY (tenant_id, id);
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
CREATE UNIQUE INDEX accounts_by_wallet ON earmark.accounts USING btree (tenant_id, wallet_id, ledger) WHERE (wallet_id IS NOT NULL);
CREATE INDEX accounts_covered ON earmark.accounts USING btree (tenant_id, id) WHERE reversal_covered;
CREATE INDEX accounts_due ON earmark.accounts USING btree (tenant_id, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX events_by_kind ON earmark.events USING btree (tenant_id, kind, sequence) WHERE (kind > 2);
CREATE INDEX events_by_object ON earmark.events USING btree (tenant_id, object_id, sequence) WHERE (kind > 2);
CREATE INDEX events_by_other_partner ON earmark.events USING btree (tenant_id, other_partner_id, sequence) WHERE (other_partner_id IS NOT NULL);
CREATE INDEX events_by_other_wallet ON earmark.events USING btree (tenant_id, other_wallet_id, sequence) WHERE ((kind > 2) AND (other_wallet_id IS NOT NULL));
CREATE INDEX events_by_partner ON earmark.events USING btree (tenant_id, partner_id, sequence) WHERE (partner_id IS NOT NULL);
CREATE INDEX events_by_wallet ON earmark.events USING btree (tenant_id, wallet_id, sequence) WHERE ((kind > 2) AND (wallet_id IS NOT NULL));
CREATE INDEX holds_open_by_credit ON earmark.holds USING btree (tenant_id, credit_account_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_open_by_deadline ON earmark.holds USING btree (tenant_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_open_by_debit ON earmark.holds USING btree (tenant_id, debit_account_id, expires_at, id) WHERE (status = 1);
CREATE INDEX holds_unposted ON earmark.holds USING btree (tenant_id, status, id) WHERE (status <> 2);
CREATE INDEX lots_by_account ON earmark.lots USING btree (tenant_id, account_id, id) WHERE (account_id IS NOT NULL);
CREATE INDEX lots_by_source ON earmark.lots USING btree (tenant_id, source_id, id) WHERE (source_id IS NOT NULL);
CREATE INDEX lots_spendable ON earmark.lots USING btree (tenant_id, account_id, id) WHERE spendable;
CREATE INDEX lots_spendable_by_expiry ON earmark.lots USING btree (tenant_id, account_id, COALESCE(expires_at, 'infinity'::timestamp with time zone), id) WHERE spendable;
CREATE UNIQUE INDEX one_resolution_for_each_hold ON earmark.transfers USING btree (tenant_id, pending_id) WHERE (pending_id IS NOT NULL);
CREATE INDEX reservations ON earmark.holds USING btree (tenant_id, id) WHERE (wallet_id IS NOT NULL);
CREATE INDEX reservations_by_partner ON earmark.holds USING btree (tenant_id, partner_id, id) WHERE (partner_id IS NOT NULL);
CREATE INDEX reservations_by_reference ON earmark.holds USING btree (tenant_id, reference, id) WHERE (reference IS NOT NULL);
CREATE INDEX reservations_by_wallet ON earmark.holds USING btree (tenant_id, wallet_id, id) WHERE (wallet_id IS NOT NULL);
CREATE INDEX reversals_by_connected ON earmark.reversals USING btree (tenant_id, connected_account_id, status, id) WHERE (connected_account_id IS NOT NULL);
CREATE INDEX reversals_by_platform ON earmark.reversals USING btree (tenant_id, platform_account_id, status, id) WHERE (platform_account_id IS NOT NULL);
CREATE INDEX reversals_by_status ON earmark.reversals USING btree (tenant_id, status, id) WHERE (status IS NOT NULL);
CREATE INDEX reversals_by_transfer ON earmark.reversals USING btree (tenant_id, transfer_id, id) WHERE (transfer_id IS NOT NULL);
CREATE INDEX transfers_by_credit ON earmark.transfers USING btree (tenant_id, credit_account_id, id) WHERE (credit_account_id IS NOT NULL);
CREATE INDEX transfers_by_credit_partner ON earmark.transfers USING btree (tenant_id, credit_partner_id, id) WHERE ((credit_partner_id IS NOT NULL) AND (purpose <> 3));
CREATE INDEX transfers_by_debit ON earmark.transfers USING btree (tenant_id, debit_account_id, id) WHERE (debit_account_id IS NOT NULL);
CREATE INDEX transfers_by_debit_partner ON earmark.transfers USING btree (tenant_id, debit_partner_id, id) WHERE (debit_partner_id IS NOT NULL);
CREATE INDEX transfers_by_reference ON earmark.transfers USING btree (tenant_id, reference, id) WHERE (reference IS NOT NULL);
CREATE INDEX transfers_unposted ON earmark.transfers USING btree (tenant_id, kind, id) WHERE (kind = ANY (ARRAY[4, 5]));
CREATE UNIQUE INDEX wallets_by_external_id ON earmark.wallets USING btree (tenant_id, external_id) WHERE (external_id IS NOT NULL);
CREATE INDEX wallets_by_partner ON earmark.wallets USING btree (tenant_id, partner_id, id) WHERE (partner_id IS NOT NULL);
CREATE INDEX wallets_not_active ON earmark.wallets USING btree (tenant_id, status, id) WHERE (status <> 1);
CREATE INDEX webhook_deliveries_by_endpoint ON earmark.webhook_deliveries USING btree (tenant_id, endpoint_id, id) WHERE (endpoint_id IS NOT NULL);
CREATE INDEX webhook_deliveries_due ON earmark.webhook_deliveries USING btree (tenant_id, endpoint_id, next_attempt_at, id) WHERE (status = 1);
CREATE INDEX webhook_deliveries_finished ON earmark.webhook_deliveries USING btree (tenant_id, finished_at) WHERE (finished_at IS NOT NULL);
CREATE INDEX webhook_deliveries_unsuccessful ON earmark.webhook_deliveries USING btree (tenant_id, status, id) WHERE (status <> 2);
CREATE TRIGGER notify_workers AFTER INSERT ON apalis.jobs FOR EACH ROW EXECUTE FUNCTION apalis.notify_new_jobs();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON earmark.events FOR EACH STATEMENT EXECUTE FUNCTION earmark.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON earmark.transfers FOR EACH STATEMENT EXECUTE FUNCTION earmark.refuse_change();
ALTER TABLE ONLY apalis.jobs
    ADD CONSTRAINT fk_worker_lock_by FOREIGN KEY (lock_by) REFERENCES apalis.workers(id);

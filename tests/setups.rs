//! PostgreSQL as it is really run.

use std::process::Command;
use std::sync::atomic::Ordering::SeqCst;

use earmark_local::{Postgres, free_port};
use futures_util::future::join_all;
use nix::sys::signal::{SIGCONT, SIGSTOP};
use serde_json::{Value, json};

use crate::support::{Api, App, Database, Process, Proxy, Receiver, earmark, until};

impl Api {
    /// It takes a worker: a sweep, a job and a write.
    pub async fn sees_a_hold_expire(&self) {
        let ((_, payer), (_, payee)) = (self.wallet(1).await, self.wallet(0).await);
        let input =
            json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "pending": true, "timeout": 1});
        self.becomes(&self.make("createTransfer", input).await, "Transfer", "EXPIRED").await;
    }

    pub async fn is_ready(&self) -> bool {
        self.0.http().get(self.0.url.replace("graphql", "readyz")).send().await.unwrap().status() == 200
    }
}

#[tokio::test]
async fn a_reload_cannot_make_commits_asynchronous() {
    let postgres = Postgres::temporary(&["wal_writer_delay=10s"]).await.unwrap();
    let app = App::on(Database { url: postgres.url("postgres") }.migrated(), &[]).await;
    let (wallet, _) = app.wallet(1).await;
    app.database.execute("ALTER SYSTEM SET synchronous_commit = off").await;
    postgres.control(&["reload"]).unwrap();
    until("it is off", async || {
        app.database.count("pg_settings WHERE name = 'synchronous_commit' AND setting = 'off'").await == 1
    })
    .await;
    for _ in 0..50 {
        app.credit(&wallet, 1).await;
    }
    postgres.control(&["stop", "--mode=immediate"]).and_then(|()| postgres.start()).unwrap();
    assert_eq!(app.database.count("transfers").await, 51);
}

#[tokio::test]
async fn extensions_may_be_in_another_schema_and_the_default_isolation_serializable() {
    let database = Database::empty().await;
    let name = database.url.rsplit('/').next().unwrap().split('?').next().unwrap();
    database.execute(&format!("CREATE SCHEMA \"Extras\"; CREATE EXTENSION hstore SCHEMA \"Extras\"; CREATE EXTENSION pgcrypto SCHEMA \"Extras\";
        ALTER DATABASE {name} SET default_transaction_isolation = serializable")).await;
    let app = App::on(database.migrated(), &[]).await;
    let (workers, (reversal, wallet)) = ([app.database.worker(), app.database.worker()], app.waiting_reversal().await);
    app.credit(&wallet, 100).await;
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    join_all([(); 10].map(|()| app.sees_a_hold_expire())).await;
    assert!(workers.iter().all(|worker| !worker.output().contains("serialize")));
}

#[tokio::test]
async fn a_worker_that_freezes_in_a_transaction_stops_no_other() {
    let app = App::on(Database::private().await, &[]).await;
    let frozen = app.database.for_application("frozen").worker();
    let fetching = "pg_stat_activity WHERE datname = current_database() AND application_name = 'frozen'
        AND state = 'idle in transaction' AND query LIKE '%get_jobs%' AND backend_xid IS NOT NULL";
    // Its fetch waits for this lock, so that it can be frozen with a job in hand.
    let mut blocker = app.database.connect().await;
    let stall = "CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_advisory_xact_lock_shared(7); RETURN new; END $$;
        CREATE TRIGGER stall BEFORE UPDATE ON apalis.jobs FOR EACH ROW WHEN (new.job_type = 'settle_deadlines') EXECUTE FUNCTION stall();
        SELECT pg_advisory_lock(7)";
    sqlx::raw_sql(stall).execute(&mut blocker).await.unwrap();
    app.advance(1).await;
    until("it fetches", async || {
        app.database.count("pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'").await > 0
    })
    .await;
    frozen.signal(SIGSTOP);
    drop(blocker);
    until("it has the job", async || app.database.count(fetching).await > 0).await;
    let _other = app.database.worker();
    app.sees_a_hold_expire().await;
    frozen.signal(SIGCONT);
}

#[tokio::test(flavor = "multi_thread")]
async fn every_process_recovers_when_its_connections_go_silent() {
    let (proxy, database) = Proxy::before(&Database::private().await).await;
    let (app, receiver) = (App::on(database, &[]).await, Receiver::answering(200).await);
    let _worker = app.database.worker();
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "types": "partner.created"})).await;
    let mut events =
        app.0.subscribe(r#"subscription { events(after: "0", types: "partner.created") { type } }"#).await.unwrap();
    app.sees_a_hold_expire().await;

    proxy.generation.fetch_add(1, SeqCst);
    until("a write is answered", async || {
        app.0.mutate("createPartner", json!({"name": "A", "currency": "USD"})).await.is_ok()
    })
    .await;
    assert_eq!(events.next().await.unwrap()["type"], "partner.created");
    until("the webhook is sent", async || !receiver.requests().is_empty()).await;
    app.sees_a_hold_expire().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_standby_is_not_ready_and_is_left_for_the_primary() {
    let primary = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let direct = App::on(Database { url: primary.url("postgres") }.migrated(), &[]).await;
    let standby = primary.standby(&["fsync=off"]).unwrap();

    let both = primary
        .url("postgres")
        .replace('@', &format!("@127.0.0.1:{},127.0.0.1:{},", free_port().unwrap(), standby.port));
    let (listed, url) = Database { url: both.clone() }.serve(&[]).await;
    let worker = Database { url: both }.worker();
    Api(direct.0.at(&url)).sees_a_hold_expire().await;
    drop((listed, worker));

    let (proxy, database) = Proxy::before(&Database { url: standby.url("postgres") }).await;
    let ((_server, url), mut worker) = (database.serve(&[]).await, database.worker());
    let api = Api(direct.0.at(&url));
    assert!(!api.is_ready().await);
    worker.says("read-only").await;
    proxy.port.store(primary.port, SeqCst);
    until("it is ready", async || api.is_ready().await).await;
    direct.sees_a_hold_expire().await;
}

#[tokio::test]
async fn without_ca_certificates_a_worker_still_works() {
    let app = App::new().await;
    let mut command = earmark();
    command.arg("worker").env("EARMARK_DATABASE_URL", &app.database.url);
    let mut worker = Process::start(command.envs([("SSL_CERT_FILE", "/dev/null"), ("SSL_CERT_DIR", "/nonexistent")]));
    app.sees_a_hold_expire().await;
    if cfg!(target_os = "linux") {
        worker.says("no CA certificates").await;
    }
}

/// PgBouncer with its own defaults, before a database.
async fn pgbouncer(database: &Database, mode: &str) -> (Process, Database, tempfile::TempDir) {
    let (server, folder, port) = (Database::server().await, tempfile::tempdir().unwrap(), free_port().unwrap());
    let (mut url, settings): (reqwest::Url, _) = (database.url.parse().unwrap(), folder.path().join("pgbouncer.ini"));
    let target = format!("host=127.0.0.1 port={} user=postgres password={}", server.port, url.password().unwrap());
    let own = format!(
        "listen_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\npool_mode = {mode}"
    );
    std::fs::write(&settings, format!("[databases]\n* = {target}\n[pgbouncer]\n{own}\n")).unwrap();
    let mut command = Command::new("pgbouncer");
    command.env("PATH", format!("{}:/usr/sbin", std::env::var("PATH").unwrap())).arg(&settings);
    let mut process =
        Process::start(command.args(if nix::unistd::geteuid().is_root() { &["--user", "nobody"][..] } else { &[] }));
    process.says("process up").await;
    url.set_port(Some(port)).unwrap();
    (process, Database { url: url.into() }, folder)
}

#[tokio::test]
#[ignore = "it needs PgBouncer, which .ci/run installs"]
async fn pgbouncer_works_in_session_mode_and_is_named_in_transaction_mode() {
    let (_pooler, database, _folder) = pgbouncer(&Database::empty().await, "session").await;
    let (app, receiver) = (App::on(database.migrated(), &[]).await, Receiver::answering(200).await);
    let workers = [app.database.worker(), app.database.worker()];
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url})).await;
    let mut events = app.0.subscribe(r#"subscription { events(after: "0") { id } }"#).await.unwrap();
    join_all([(); 60].map(|()| app.sees_a_hold_expire())).await;
    assert_ne!(events.next().await.unwrap(), Value::Null);
    assert!(workers.iter().chain([&app.server]).all(|process| !process.output().contains("WARN")));

    let (_pooler, database, _folder) = pgbouncer(&Database::private().await, "transaction").await;
    for command in ["migrate", "worker"] {
        assert!(database.run(&[command]).unwrap_err().contains("transaction mode"));
    }
}

#[tokio::test]
async fn nothing_that_a_restore_has_lost_is_remembered() {
    let app = App::on(Database::private().await, &[]).await;
    let for_each = |statements: &str| {
        ["heads", "tenants", "assets", "accounts", "events"].map(|table| statements.replace('@', table)).concat()
    };
    let (subscription, last) =
        (r#"subscription { events(after: "0", types: "asset.*") { objectId } }"#, app.sequence().await);
    app.database.execute(&for_each("CREATE TABLE public.kept_@ AS SELECT * FROM @;")).await;
    let mut earlier = app.0.subscribe(&subscription.replace('0', &last.to_string())).await.unwrap();
    app.mutate("createAsset", json!({"code": "LOST", "scale": 0})).await;
    assert_eq!(earlier.next().await.unwrap()["objectId"], "LOST");

    let restore = for_each("DELETE FROM @; INSERT INTO @ SELECT * FROM kept_@;");
    app.database.execute(&format!("SET session_replication_role = replica; {restore}")).await;
    assert_eq!(app.attempt("createAccount", json!({"asset": "LOST"})).await["userErrors"][0]["code"], "INVALID_ASSET");
    app.mutate("createAsset", json!({"code": "KEPT", "scale": 0})).await;
    let mut later = app.0.subscribe(subscription).await.unwrap();
    for code in ["USD", "POINTS", "KEPT"] {
        assert_eq!(later.next().await.unwrap()["objectId"], code);
    }
    app.verify().await;
}

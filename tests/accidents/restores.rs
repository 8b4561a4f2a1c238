//! Databases that are being filled, or have lost a part of their schema.

use std::process::Command;

use earmark_ledger::schema::PRESENT;
use earmark_local::Postgres;
use serde_json::json;

use crate::support::{Api, App, Database, Receiver, until};

/// Runs one of the server's own programs to its end, which must be without a complaint.
fn run(server: &Postgres, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(server.programs.path(program)).args(arguments).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

impl Database {
    fn name(&self) -> &str {
        self.url.rsplit('/').next().unwrap().split('?').next().unwrap()
    }
}

/// Restores a dump under a running API and worker, and stops before each of the steps that `pauses` name.
async fn restore_under_processes(keeps_connections: bool, pauses: &[&str]) {
    let (server, app) = (Database::server().await, App::on(Database::private().await, &[]).await);
    let ((wallet, account), (reversal, debtor)) = (app.wallet(0).await, app.waiting_reversal().await);
    let order = json!({"idempotencyKey": "once", "walletId": wallet, "asset": "USD", "amount": 10});
    let paid = app.make("creditWallet", order.clone()).await;
    app.credit(&debtor, 100).await;
    let (folder, url, last) = (tempfile::tempdir().unwrap(), &*app.database.url, app.sequence().await);
    let [dump, list] = ["dump", "list"].map(|name| folder.path().join(name).display().to_string());
    let scope = if keeps_connections { "--schema=earmark" } else { "--no-comments" };
    run(server, "pg_dump", &["--format=custom", scope, "--file", &dump, url]);
    let _earlier_worker = app.database.worker();
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;

    if keeps_connections {
        until("the schema is dropped", async || {
            let drop = sqlx::raw_sql("DROP SCHEMA earmark CASCADE");
            drop.execute(&mut app.database.connect().await).await.is_ok()
        })
        .await;
    } else {
        let (root, name) = (Database { url: server.url("postgres") }, app.database.name());
        root.execute(&format!("DROP DATABASE {name} WITH (FORCE)")).await;
        root.execute(&format!("CREATE DATABASE {name}")).await;
    }
    let contents = run(server, "pg_restore", &["--list", &dump]);
    let mut steps = &Vec::from_iter(contents.lines())[..];
    let restore = |steps: &[&str]| {
        std::fs::write(&list, steps.join("\n")).unwrap();
        run(server, "pg_restore", &["--no-owner", "--use-list", &list, "--dbname", url, &dump]);
    };
    let mut workers = Vec::new();
    for pause in pauses {
        let (done, left) = steps.split_at(steps.iter().position(|step| step.contains(pause)).expect(pause));
        restore(done);
        steps = left;
        workers.push(app.database.worker());
        // The write comes first, so that it cannot profit from what `/readyz` finds.
        for _ in 0..2 {
            assert!(app.0.attempt("creditWallet", order.clone()).await.is_err(), "{pause}");
        }
        assert!(app.readiness().await.contains("the schema is not whole"), "{pause}");
        assert!(app.database.run(&["verify"]).unwrap_err().contains("not whole"), "{pause}");
        assert!(app.database.run(&["migrate"]).unwrap_err().contains("not whole"), "{pause}");
        workers.last_mut().unwrap().says("the schema is not whole").await;
        assert_eq!(app.database.count("events").await, last, "{pause}");
    }
    restore(steps);
    until("it is ready", async || app.is_ready().await).await;
    assert_eq!(app.make("creditWallet", order).await, paid);
    assert_eq!(app.read(&account, "Account", "balance").await["balance"], "10.00");
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    app.verify().await;
}

#[tokio::test]
async fn nothing_is_written_until_a_restore_has_ended() {
    restore_under_processes(false, &["TABLE DATA earmark idempotency_keys ", "TRIGGER earmark transfers "]).await;
}

#[tokio::test]
async fn tables_that_are_replaced_under_open_connections_take_no_write() {
    restore_under_processes(true, &["TABLE DATA earmark idempotency_keys "]).await;
}

#[tokio::test]
async fn the_parts_that_migrate_lists_are_all_that_the_migrations_make() {
    let database = Database::private().await;
    let unlisted = format!(
        "SELECT part FROM ({PRESENT}) present WHERE part NOT LIKE '% on _sqlx_migrations'
        EXCEPT SELECT unnest(parts) FROM _sqlx_migrations"
    );
    let mut connection = database.connect().await;
    let unlisted: Vec<String> =
        sqlx::query_scalar(sqlx::AssertSqlSafe(unlisted)).fetch_all(&mut connection).await.unwrap();
    let absent = earmark_ledger::schema::not_in_force(&mut connection).await.unwrap();
    assert!(
        unlisted.is_empty() && absent.is_empty(),
        "{unlisted:?} are not listed, and {absent:?} are listed and not made. Give each constraint a name, \
        or teach `follow` in src/migrate/parts.rs the statement that makes or removes it."
    );
    let sequences = database.count("pg_sequences WHERE schemaname = 'earmark'").await;
    assert_eq!(sequences, 1, "A new sequence must outlast a move, as in ledger/src/outbox/delivery_ids.rs.");
}

#[tokio::test]
async fn verify_names_each_lost_part_and_migrate_builds_an_index_again() {
    let app = App::on(Database::private().await, &[]).await;
    let invalidate = "UPDATE pg_index SET indisvalid = false WHERE indexrelid = 'wallets_name_grams'::regclass";
    app.database.execute(&format!("DROP INDEX one_resolution_for_each_hold; {invalidate}")).await;
    let report = app.database.run(&["verify"]).unwrap_err();
    assert!(report.contains("unique index one_resolution_for_each_hold") && report.contains("wallets_name_grams"));
    assert!(!app.is_ready().await && app.cannot_write().await);
    app.database.run(&["migrate"]).unwrap();
    app.wallet(1).await;
    app.verify().await;

    for (damage, named) in [
        ("ALTER TABLE accounts DROP CONSTRAINT within_limit", "constraint within_limit on accounts"),
        ("DROP TRIGGER append_only ON events", "trigger append_only on events"),
        ("ALTER TABLE idempotency_keys DROP CONSTRAINT idempotency_keys_pkey", "primary key on idempotency_keys"),
    ] {
        app.database.execute(damage).await;
        assert!(app.database.run(&["verify"]).unwrap_err().contains(named), "{damage}");
    }
}

#[tokio::test]
async fn a_later_release_may_add_parts_and_remove_those_that_it_has_struck_out() {
    let app = App::on(Database::private().await, &[]).await;
    let own = earmark_ledger::migrations::LATEST;
    for step in [
        "UPDATE _sqlx_migrations SET parts = array_remove(parts, 'index lots_by_source on lots')",
        "CREATE TABLE later (tenant_id bigint); CREATE INDEX later_by_tenant ON later (tenant_id);
        UPDATE pg_index SET indisvalid = false WHERE indexrelid = 'later_by_tenant'::regclass",
        "DROP INDEX lots_by_source",
        &format!("INSERT INTO _sqlx_migrations VALUES ({own} + 1, 'later', now(), true, '', 0, {own}, '{{}}')"),
    ] {
        app.database.execute(step).await;
        assert!(app.is_ready().await && !app.cannot_write().await, "{step}");
    }
    app.database.run(&["migrate"]).unwrap();
    app.verify().await;
    assert_eq!(app.database.count("pg_class WHERE relname = 'lots_by_source'").await, 0);
}

#[tokio::test]
async fn after_a_move_by_logical_replication_webhooks_go_on() {
    let server =
        Postgres::temporary(&["fsync=off", "wal_level=logical", "wal_retrieve_retry_interval=50ms"]).await.unwrap();
    let (old, new) = (Database { url: server.url("postgres") }.migrated(), Database { url: server.url("moved") });
    let (app, receiver) = (App::on(old.clone(), &[]).await, Receiver::answering(200).await);
    let (worker, (_, account)) = (old.worker(), app.wallet(0).await);
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "types": "transfer.created"})).await;
    app.fill(&account, 300).await;
    until("all are delivered", async || old.count("webhook_deliveries WHERE status = 2").await == 300).await;
    drop(worker);

    old.execute("CREATE DATABASE moved").await;
    let schema = server.folder.join("schema").display().to_string();
    run(&server, "pg_dump", &["--schema-only", "--format=custom", "--file", &schema, &old.url]);
    run(&server, "pg_restore", &["--dbname", &new.url, &schema]);
    old.execute("CREATE PUBLICATION books FOR ALL TABLES").await;
    old.execute("SELECT FROM pg_create_logical_replication_slot('books', 'pgoutput')").await;
    // While it is held, the keys cannot be copied.
    let mut blocker = new.connect().await;
    sqlx::raw_sql("BEGIN; LOCK idempotency_keys IN SHARE MODE").execute(&mut blocker).await.unwrap();
    let source = format!("CONNECTION '{}' PUBLICATION books", old.url);
    new.execute(&format!("CREATE SUBSCRIPTION books {source} WITH (create_slot = false)")).await;
    let copying = "pg_subscription_rel WHERE srsubstate NOT IN ('r', 's')";
    until("the rest is copied", async || new.count(copying).await == 1).await;
    let (_server, url) = new.serve(&[]).await;
    let api = Api(app.0.at(&url));
    assert!(api.readiness().await.contains("still copying idempotency_keys"));
    drop(blocker);
    until("all is copied", async || new.count(copying).await == 0).await;
    new.execute("ALTER SUBSCRIPTION books DISABLE").await;

    let worker = new.worker();
    until("it is ready", async || api.is_ready().await).await;
    api.fill(&account, 1).await;
    until("the next is delivered", async || receiver.sequences().len() == 301).await;
    let newest = "(SELECT sequence FROM webhook_deliveries ORDER BY id DESC LIMIT 1)";
    assert_eq!(new.count(&format!("heads WHERE last_sequence = {newest}")).await, 1);
    assert!(!worker.output().contains("a job failed"));
}

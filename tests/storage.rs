//! What the database itself must be like, and where Earmark must run.

use std::os::unix::fs::PermissionsExt;

use earmark_local::Postgres;
use serde_json::json;
use sqlx::AssertSqlSafe;

use crate::support::{App, DAY, Database, until};

#[tokio::test]
async fn every_table_and_every_key_starts_with_the_tenants_id() {
    let database = Database::private().await;
    let tables = "SELECT oid FROM pg_class WHERE relnamespace = 'earmark'::regnamespace AND relkind = 'r' AND relname <> '_sqlx_migrations'";
    let offenders = format!(
        "({tables}) t LEFT JOIN pg_attribute a ON a.attrelid = t.oid AND a.attname = 'tenant_id' WHERE a.attnum IS NULL
            OR NOT EXISTS (SELECT FROM pg_index WHERE indrelid = t.oid AND indisprimary)
            OR EXISTS (SELECT FROM pg_index WHERE indrelid = t.oid AND indisunique AND indkey[0] <> a.attnum)
            OR EXISTS (SELECT FROM pg_constraint WHERE conrelid = t.oid AND contype = 'f' AND conkey[1] <> a.attnum)"
    );
    assert_eq!(database.count(&offenders).await, 0);
    let faults = "CREATE UNIQUE INDEX ON wallets (id); ALTER TABLE accounts ADD FOREIGN KEY (wallet_id) REFERENCES wallets (id); CREATE TABLE loose (id bigint PRIMARY KEY)";
    database.execute(faults).await;
    assert_eq!(database.count(&offenders).await, 3);
}

#[tokio::test]
async fn the_database_defends_the_books() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(5).await;
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 1})).await;
    app.mutate("commitReservation", json!({"reservationId": reservation})).await;
    let attacks = [
        ("UPDATE transfers SET amount = 1", "append-only"),
        ("DELETE FROM events", "append-only"),
        ("TRUNCATE transfers", "append-only"),
        ("UPDATE accounts SET debits_pending = 1e20 WHERE wallet_id IS NOT NULL", "within_limit"),
        (
            "CREATE TEMP TABLE t AS SELECT * FROM transfers WHERE kind = 3; UPDATE t SET id = -id; INSERT INTO transfers SELECT * FROM t",
            "one_resolution",
        ),
    ];
    for (statement, named) in attacks {
        let refusal =
            sqlx::raw_sql(AssertSqlSafe(statement)).execute(&mut app.database.connect().await).await.unwrap_err();
        assert!(refusal.to_string().contains(named), "{statement}: {refusal}");
    }
}

#[tokio::test]
async fn it_works_over_tls_for_an_owner_who_is_no_superuser() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let certified = rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap();
    let files = [
        ("server.crt", certified.cert.pem()),
        ("server.key", certified.signing_key.serialize_pem()),
        ("pg_hba.conf", "hostssl books owner 127.0.0.1/32 scram-sha-256".into()),
    ];
    let superuser = Database { url: postgres.url("postgres") };
    for statement in [
        "CREATE ROLE owner LOGIN PASSWORD 'p@ss/word'",
        "CREATE DATABASE books OWNER owner",
        "ALTER SYSTEM SET ssl = on",
    ] {
        superuser.execute(statement).await;
    }
    for (name, text) in files {
        let path = postgres.data().join(name);
        std::fs::write(&path, text).unwrap();
        std::fs::set_permissions(&path, PermissionsExt::from_mode(0o600)).unwrap();
        postgres.programs.hand_over(&path).unwrap();
    }
    postgres.control(&["stop"]).and_then(|()| postgres.start()).unwrap();

    let with = |options: &str| Database {
        url: format!("postgres://owner:p%40ss%2Fword@localhost:{}/books?{options}", postgres.port),
    };
    assert!(
        with("sslmode=disable").run(&["migrate"]).is_err() && with("sslmode=verify-full").run(&["migrate"]).is_err()
    );
    let stranger = postgres.folder.join("stranger.crt");
    std::fs::write(&stranger, rcgen::generate_simple_self_signed(["localhost".to_owned()]).unwrap().cert.pem())
        .unwrap();
    let wrong_root = with(&format!("sslmode=require&sslrootcert={}", stranger.display())).run(&["migrate"]);
    assert!(wrong_root.unwrap_err().contains("not trusted"));
    let without_tls = Database { url: Database::empty().await.url.replace("sslmode=disable", "ssl=true") };
    assert!(without_tls.run(&["migrate"]).unwrap_err().contains("does not support TLS"));
    let app = App::on(
        with(&format!("sslmode=verify-full&sslrootcert={}", postgres.data().join("server.crt").display())).migrated(),
        &[],
    )
    .await;
    let (_worker, (reversal, wallet)) = (app.database.worker(), app.waiting_reversal().await);
    app.credit(&wallet, 100).await;
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    app.verify().await;
}

#[tokio::test]
async fn what_is_planned_on_empty_tables_still_loads_an_accounts_rows_by_its_own_index() {
    let app = App::on(Database::private().await, &[]).await;
    let (wallet, _) = app.wallet(5).await;
    app.mutate("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 1})).await;
    let (_, debtor) = app.waiting_reversal().await;
    app.advance(36 * DAY).await;
    for wallet in [wallet, debtor] {
        app.mutate("setWalletStatus", json!({"walletId": wallet, "status": "SUSPENDED"})).await;
    }
    // A connection reports its counts when it ends, at the latest.
    let App { database, server, .. } = app;
    drop(server);
    let used = async |names| {
        database.count(&format!("pg_stat_user_indexes WHERE idx_scan > 0 AND indexrelname IN ({names})")).await
    };
    let meant = "'holds_open_by_debit', 'reversals_by_deadline', 'reversals_awaited'";
    until("the scans are reported", async || used(meant).await == 3).await;
    assert_eq!(used("'holds_open_by_deadline', 'reversals_with_status'").await, 0);
}

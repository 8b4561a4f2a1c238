//! `earmark migrate` among neighbours, under load, and from one release to the next.

use nix::sys::signal::SIGKILL;
use serde_json::json;

use crate::support::{App, Database, until};
use crate::upgrade::first_release;

#[tokio::test]
async fn a_neighbours_function_and_jobs_are_left_alone() {
    let database = Database::empty().await;
    database.execute("CREATE FUNCTION public.generate_ulid() RETURNS text RETURN 'theirs'").await;
    let database = database.migrated();
    assert_eq!(database.count("public.generate_ulid() ulid WHERE ulid = 'theirs'").await, 1);

    database
        .execute(
            "INSERT INTO apalis.jobs (job, id, job_type, status, done_at)
        VALUES ('', 'a', 'theirs', 'Done', '2001-01-01'), ('', 'b', 'prune', 'Done', '2001-01-01')",
        )
        .await;
    let _worker = database.worker();
    until("ours is pruned", async || database.count("apalis.jobs WHERE id = 'b'").await == 0).await;
    assert_eq!(database.count("apalis.jobs WHERE id = 'a'").await, 1);
}

#[tokio::test]
async fn what_would_touch_a_neighbour_is_refused_first() {
    let older_apalis = "DELETE FROM apalis._sqlx_migrations WHERE version > 20260900000000;
        INSERT INTO apalis.jobs (job, id, job_type) VALUES ('', 'a', 'theirs')";
    for (setup, cause) in [
        (older_apalis, "older version"),
        ("INSERT INTO apalis.jobs (job, id, job_type) VALUES ('', 'a', 'send_email')", "send_email"),
        ("CREATE SCHEMA earmark; CREATE TABLE earmark.theirs ()", "not Earmark's"),
    ] {
        let database = Database::private().await;
        database.execute(&format!("DROP SCHEMA earmark CASCADE; {setup}")).await;
        assert!(database.run(&["migrate"]).unwrap_err().contains(cause), "{setup}");
        assert_eq!(database.count("pg_tables WHERE tablename = 'heads'").await, 0);
    }
}

#[tokio::test]
async fn it_gives_way_to_writers_and_goes_on_after_an_interruption() {
    let database = first_release().await;
    let waiting = "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE";
    // First a reader blocks a change of a table, and then a snapshot keeps an index from being finished.
    for (blocking, blocked) in [
        ("BEGIN; SELECT FROM accounts", "'%ALTER TABLE accounts%'"),
        ("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1", "'%CREATE INDEX%' AND wait_event = 'virtualxid'"),
    ] {
        let mut blocker = database.connect().await;
        sqlx::raw_sql(blocking).execute(&mut blocker).await.unwrap();
        let mut migrate = database.start(&["migrate"]);
        until("it waits", async || database.count(&format!("{waiting} {blocked}")).await > 0).await;
        database.execute("UPDATE heads SET version = version + 1; UPDATE accounts SET open_holds = open_holds").await;
        migrate.says("step 2 of").await;
        migrate.signal(SIGKILL);
        until("the server has given up", async || database.count("pg_locks WHERE locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())").await == 0).await;
    }
    assert_eq!(database.count("pg_index WHERE NOT indisvalid").await, 1);
    let database = database.migrated();
    assert_eq!(database.count("pg_index WHERE NOT indisvalid").await, 0);
    database.run(&["verify"]).unwrap();

    let as_the_first_release_writes = sqlx::raw_sql("UPDATE heads SET version = version + 1");
    let refusal = as_the_first_release_writes.execute(&mut database.connect().await).await.unwrap_err();
    assert!(refusal.to_string().contains("written_by_a_current_earmark"));
}

#[tokio::test]
async fn a_process_serves_through_the_next_releases_migration_unless_that_shuts_it_out() {
    let app = App::on(Database::private().await, &[]).await;
    let (wallet, account) = app.wallet(1).await;
    let record = |version: i64, oldest: i64| {
        format!("INSERT INTO _sqlx_migrations VALUES ({version}, 'later', now(), true, '', 0, {oldest})")
    };
    let (own, tables) = (earmark_ledger::migrations::LATEST, ["heads", "accounts", "transfers", "events", "wallets"]);
    app.database
        .execute(&(tables.map(|table| format!("ALTER TABLE {table} ADD later text;")).concat() + &record(own + 1, own)))
        .await;
    app.credit(&wallet, 1).await;
    assert_eq!(
        (app.is_ready().await, app.all("transfers", &format!("accountId: {account}"), "id").await.len()),
        (true, 2)
    );
    app.database.serve(&[]).await;
    app.verify().await;

    app.database
        .execute(&format!("ALTER TABLE heads ADD CHECK (writer > {own}) NOT VALID; {}", record(own + 2, own + 1)))
        .await;
    assert!(app.0.attempt("createWallet", json!({})).await.is_err());
    assert!(!app.is_ready().await);
    assert!(app.database.run(&["worker"]).unwrap_err().contains("newer than Earmark"));
}

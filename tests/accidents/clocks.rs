//! Clocks are moved with libfaketime, for the test's own processes alone.

use std::path::PathBuf;
use std::process::Command;

use earmark_local::{Postgres, free_port};
use serde_json::json;

use crate::operations::metric;
use crate::support::{Api, App, DAY, Database, Process, Receiver, earmark, until};

struct FakeClock(PathBuf);

impl FakeClock {
    /// Restarts the server on a clock that is right for now.
    fn under(postgres: &Postgres) -> Self {
        let clock = Self(postgres.folder.join("clock"));
        clock.set(0);
        let restarted = postgres.programs.run("pg_ctl", |command| {
            clock.drive(command).args(["restart", "--wait", "--log"]).arg(postgres.data().join("server.log"));
            command.arg("--pgdata").arg(postgres.data())
        });
        restarted.unwrap();
        clock
    }

    fn drive<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("LD_PRELOAD", "/usr/$LIB/faketime/libfaketimeMT.so.1").env("FAKETIME_TIMESTAMP_FILE", &self.0);
        command.envs([("FAKETIME_NO_CACHE", "1"), ("FAKETIME_DONT_FAKE_MONOTONIC", "1")])
    }

    fn set(&self, seconds_ahead: i64) {
        let next = self.0.with_extension("next");
        std::fs::write(&next, format!("{seconds_ahead:+}")).and_then(|()| std::fs::rename(&next, &self.0)).unwrap();
    }
}

async fn assert_no_time_is_off(database: &Database) {
    let off = "NOT BETWEEN now() - interval '1 hour' AND now() + interval '1 hour'";
    assert_eq!(database.count(&format!("events WHERE to_timestamp((id >> 10) / 1e6) {off}")).await, 0);
    assert_eq!(database.count(&format!("webhook_deliveries WHERE finished_at {off}")).await, 0);
}

#[tokio::test]
#[ignore = "it needs faketime, which .ci/run installs"]
async fn a_jump_of_the_databases_clock_is_reported_and_does_no_harm() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let (clock, metrics) = (FakeClock::under(&postgres), format!("127.0.0.1:{}", free_port().unwrap()));
    let app = App::on(Database { url: postgres.url("postgres") }.migrated(), &["--metrics-listen", &metrics]).await;
    let (receiver, mut worker) = (Receiver::answering(200).await, app.database.worker());
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "after": "0"})).await;
    let ((reversal, debtor), (wallet, _)) = (app.waiting_reversal().await, app.wallet(5).await);
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 5})).await;

    for (jump, side) in [(60 * DAY, "ahead of"), (-60 * DAY, "behind"), (180, "ahead of")] {
        let told = worker.output().matches(side).count();
        clock.set(jump);
        until("writes are refused", async || app.cannot_write().await).await;
        assert!(app.readiness().await.contains(side) && app.server.output().contains(side));
        assert_eq!(metric(&app, &metrics, "earmark_ready").await, 0.0);
        assert!((metric(&app, &metrics, "earmark_clock_skew_seconds").await - jump as f64).abs() < 30.0);
        until("the worker says so", async || worker.output().matches(side).count() > told).await;
        // One that starts meanwhile prunes at once, if it may.
        app.database.worker().says(side).await;
        assert!(app.database.run(&["tenant", "create", "--name", "Late"]).unwrap_err().contains(side));
        assert_eq!(app.read(&reversal, "Reversal", "status").await["status"], "PENDING");
        let recoveries = worker.output().matches("agree again").count();
        clock.set(0);
        assert!(app.is_ready().await && !app.cannot_write().await);
        until("the worker goes on", async || worker.output().matches("agree again").count() > recoveries).await;
    }
    worker.says("agree again").await;
    app.mutate("commitReservation", json!({"reservationId": reservation})).await;
    app.credit(&debtor, 100).await;
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    app.sees_a_hold_expire().await;
    let all = Vec::from_iter(1..=app.sequence().await);
    until("every event is delivered", async || receiver.sequences() == all).await;
    assert_eq!(app.database.count("webhook_deliveries").await, all.len() as i64);
    assert_no_time_is_off(&app.database).await;
    app.verify().await;
}

#[tokio::test]
#[ignore = "it needs faketime, which .ci/run installs"]
async fn a_jump_of_the_one_clock_that_both_share_does_no_harm() {
    let postgres = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let (clock, database) = (FakeClock::under(&postgres), Database { url: postgres.url("postgres") }.migrated());
    let mut serve = earmark();
    serve.args(["serve", "--listen", "127.0.0.1:0", "--database-url", &database.url]);
    let mut server = Process::start(clock.drive(&mut serve));
    let api: Api = database.tenant(&format!("{}/graphql", server.says("serving on ").await)).await;
    clock.set(60 * DAY);
    assert!(api.cannot_write().await && api.readiness().await.contains("leapt forward"));
    clock.set(0);
    api.wallet(1).await;
    assert_no_time_is_off(&database).await;
}

#[tokio::test]
async fn a_lease_or_a_job_that_a_wrong_clock_stamped_holds_nothing_up() {
    let (app, receiver) = (App::on(Database::private().await, &[]).await, Receiver::answering(200).await);
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "after": "0"})).await;
    let stamps = r#"
        INSERT INTO webhook_cursors SELECT tenant_id, id, 0, enabled_at, NULL, 1, @ FROM webhook_endpoints;
        INSERT INTO reminders SELECT tenant_id, 1, 'a@example.com', 'USD', 1, 1, now(), @, @ FROM heads;
        INSERT INTO apalis.workers (id, worker_type, storage_name, last_seen) VALUES ('gone', 'settle_deadlines', '', @);
        INSERT INTO apalis.jobs (job, id, job_type, status, lock_by, run_at)
            SELECT convert_to('{"tenant":' || tenant_id || ',"endpoint":0}', 'UTF8'), '01ARZ3NDEKTSV4RRFFQ69G5FAV',
                'settle_deadlines', 'Running', 'gone', @ FROM heads"#;
    app.database.execute(&stamps.replace(", @", ", now() + interval '60 days'")).await;
    let _worker = app.database.worker();
    app.sees_a_hold_expire().await;
    until("a webhook is sent", async || !receiver.requests().is_empty()).await;
    assert_eq!(app.database.count("reminders WHERE retry_at <= now()").await, 1);
}

#[tokio::test]
async fn a_tenant_whose_time_is_ahead_already_is_named_in_the_log() {
    let mut app = App::on(Database::private().await, &[]).await;
    app.advance(DAY).await;
    assert!(!app.server.output().contains("stands still"));
    let set_back = "UPDATE heads SET clock_offset = 0, version = version + 1, changes = int8send(version + 1)";
    app.database.execute(set_back).await;
    app.wallet(0).await;
    app.server.says("its time stands still").await;
}

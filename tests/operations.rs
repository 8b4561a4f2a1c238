//! What an operator sees.

use nix::sys::signal::SIGTERM;
use serde_json::{Value, json};

use crate::support::{App, Database, Receiver, until};

pub async fn metric(app: &App, address: &str, name: &str) -> f64 {
    let page = app.0.http().get(format!("http://{address}/metrics")).send().await.unwrap().text().await.unwrap();
    page.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse().ok()).unwrap_or(-1.0)
}

#[tokio::test]
pub async fn metrics_show_requests_refusals_batches_and_what_waits() {
    let [api, worker] = [(); 2].map(|()| format!("127.0.0.1:{}", earmark_local::free_port().unwrap()));
    let (app, receiver) =
        (App::on(Database::private().await, &["--metrics-listen", &api]).await, Receiver::answering(200).await);
    let ((wallet, _), _) = (app.wallet(5).await, app.waiting_reversal().await);
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url})).await;
    for _ in 0..2 {
        app.attempt("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 5})).await;
    }
    app.advance(1000).await;
    let expected = [
        (r#"earmark_requests_total{status="200"}"#, 14.0),
        (r#"earmark_refusals_total{code="INSUFFICIENT_BALANCE"}"#, 1.0),
        (r#"earmark_errors_total{code="INTERNAL"}"#, 0.0),
        (r#"earmark_refusals_total{code="IDEMPOTENCY_CONFLICT"}"#, 0.0),
        ("earmark_batch_size_sum", 14.0),
        ("earmark_commit_seconds_count", 14.0),
        ("earmark_pending_reversals", 1.0),
        ("earmark_webhook_backlog", 2.0),
    ];
    for (name, value) in expected {
        assert_eq!(metric(&app, &api, name).await, value, "{name}");
    }
    assert!(metric(&app, &api, "earmark_oldest_overdue_hold_seconds").await >= 100.0);
    assert_eq!(app.0.http().get(app.0.url.replace("graphql", "metrics")).send().await.unwrap().status(), 404);

    let mut process = app.database.start(&["worker", "--webhook-allow-private", "--metrics-listen", &worker]);
    process.says("working").await;
    for name in ["earmark_oldest_overdue_hold_seconds", "earmark_webhook_backlog"] {
        until(name, async || metric(&app, &worker, name).await == 0.0).await;
    }
    until("a job is counted", async || {
        metric(&app, &worker, r#"earmark_jobs_total{queue="settle_deadlines",outcome="done"}"#).await >= 1.0
    })
    .await;
}

#[tokio::test]
async fn the_log_is_json_by_a_setting_and_has_request_ids() {
    let app = App::on(Database::new().await, &["--log-format", "JSON", "--log-level", "debug"]).await;
    for (sent, kept) in [("order-77", true), ("a \"quoted\" id", false)] {
        let response =
            app.post().header("x-request-id", sent).json(&json!({"query": "{ __typename }"})).send().await.unwrap();
        let id = response.headers()["x-request-id"].to_str().unwrap();
        let last: Value = app.server.output().lines().last().unwrap().parse().unwrap();
        assert_eq!((id == sent, &last["span"]["id"], &last["status"]), (kept, &json!(id), &json!(200)));
    }
}

#[tokio::test]
async fn readiness_follows_the_migrations() {
    let app = App::on(Database::private().await, &[]).await;
    let status = async || app.0.http().get(app.0.url.replace("graphql", "readyz")).send().await.unwrap().status();
    assert_eq!(status().await, 200);
    app.database.execute("DELETE FROM earmark._sqlx_migrations WHERE version = 2").await;
    assert_eq!(status().await, 503);
}

#[tokio::test]
async fn a_shutdown_has_a_deadline() {
    let (app, silent) = (App::new().await, Receiver::answering(0).await);
    app.mutate("createWebhookEndpoint", json!({"url": silent.url, "after": "0"})).await;
    let mut worker = app.database.start(&["worker", "--webhook-allow-private", "--shutdown-seconds", "1"]);
    until("a request is open", async || !silent.requests().is_empty()).await;
    worker.signal(SIGTERM);
    assert!(worker.ended().await.success() && worker.output().contains("stopped at the deadline"));
}

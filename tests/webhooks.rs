use std::sync::atomic::Ordering::SeqCst;

use serde_json::{Value, json};

use crate::support::{App, DAY, Receiver, eventually, items, text, until};

/// The newest delivery, once it has had this many attempts.
async fn after_attempts(app: &App, count: usize) -> Value {
    eventually(&format!("attempt {count}"), async || {
        let deliveries = app
            .all("webhookDeliveries", "", "id status nextAttemptAt event { id } attempts { responseStatus error }")
            .await;
        deliveries.into_iter().next().filter(|delivery| items(&delivery["attempts"]).len() == count)
    })
    .await
}

#[tokio::test]
async fn an_endpoint_gets_its_matching_events_from_a_past_sequence_on() {
    let (app, receiver) = (App::new().await, Receiver::answering(204).await);
    let ((wallet, account), (other, _)) = (app.wallet(5).await, app.wallet(5).await);
    app.mutate(
        "createWebhookEndpoint",
        json!({"url": receiver.url, "types": ["transfer.*"], "walletId": wallet, "after": "0"}),
    )
    .await;
    let _workers = [app.database.worker(), app.database.worker()];
    app.credit(&other, 1).await;
    app.fill(&account, 700).await;
    until("all have succeeded", async || app.all("webhookDeliveries", "status: SUCCEEDED", "id").await.len() == 701)
        .await;

    let events = app
        .all(
            "events",
            &format!(r#"types: "transfer.*", walletId: {wallet}"#),
            "id sequence type objectId data timestamp: createdAt",
        )
        .await;
    assert_eq!(
        receiver.sequences(),
        Vec::from_iter(events.iter().map(|event| text(&event["sequence"]).parse::<i64>().unwrap()))
    );
    let (headers, mut body) =
        receiver.requests().into_iter().find(|(_, body)| body["sequence"] == events[0]["sequence"]).unwrap();
    body["id"] = headers["webhook-id"].to_str().unwrap().into();
    assert_eq!(body, events[0]);
}

#[tokio::test]
async fn retries_follow_the_tenants_clock_until_the_endpoint_is_disabled_and_it_catches_up_when_enabled() {
    let (app, receiver) = (App::new().await, Receiver::answering(302).await);
    let endpoint = app.make("createWebhookEndpoint", json!({"url": receiver.url, "types": "wallet.created"})).await;
    let _worker = app.database.worker();
    app.wallet(0).await;
    for attempts in 1..10 {
        eventually("the next attempt", async || {
            app.all("webhookDeliveries", "", "attempts { at }")
                .await
                .pop()
                .filter(|it| items(&it["attempts"]).len() >= attempts)
        })
        .await;
        app.advance(2 * DAY).await;
    }
    let failed = after_attempts(&app, 10).await;
    assert_eq!((&failed["status"], &failed["attempts"][9]["responseStatus"]), (&json!("FAILED"), &json!(302)));
    let requests = receiver.requests();
    assert!(
        requests.len() == 10
            && requests.iter().all(|(headers, _)| headers["webhook-id"] == text(&failed["event"]["id"]))
    );
    let signed_at = |index: usize| requests[index].0["webhook-timestamp"].to_str().unwrap().parse::<i64>().unwrap();
    assert!(signed_at(9) - signed_at(0) < DAY, "the signature's timestamp is real time");
    let disabled = app.read(&endpoint, "WebhookEndpoint", "enabled disabledReason").await;
    assert!(disabled["enabled"] == false && text(&disabled["disabledReason"]).starts_with("No delivery has succeeded"));

    app.wallet(0).await;
    receiver.status.store(200, SeqCst);
    app.mutate("updateWebhookEndpoint", json!({"endpointId": endpoint, "enabled": true})).await;
    until("both have succeeded", async || app.all("webhookDeliveries", "status: SUCCEEDED", "id").await.len() == 2)
        .await;
}

#[tokio::test]
async fn retry_after_is_respected_a_delivery_can_be_sent_again_and_a_410_disables() {
    let (app, receiver) = (App::new().await, Receiver::answering(429).await);
    let endpoint = app.make("createWebhookEndpoint", json!({"url": receiver.url, "types": "wallet.created"})).await;
    let _worker = app.database.worker();
    let created = app.read(&app.wallet(0).await.0, "Wallet", "createdAt").await;
    let delivery = after_attempts(&app, 1).await;
    let [created, next] =
        [&created["createdAt"], &delivery["nextAttemptAt"]].map(|time| earmark_rules::Time::parse(text(time)).unwrap());
    assert!(next >= created.plus_seconds(7200));

    receiver.status.store(410, SeqCst);
    app.mutate("redeliverWebhook", json!({"deliveryId": delivery["id"]})).await;
    assert_eq!(after_attempts(&app, 2).await["status"], "FAILED");
    assert_eq!(
        app.read(&endpoint, "WebhookEndpoint", "disabledReason").await["disabledReason"],
        "It answered 410 Gone."
    );
    app.mutate("deleteWebhookEndpoint", json!({"endpointId": endpoint})).await;
    assert_eq!(app.read(&delivery["id"], "WebhookDelivery", "id").await, Value::Null);
}

#[tokio::test]
async fn an_endpoint_that_never_answers_gets_16_requests_at_once_and_delays_nothing_else() {
    let (app, silent, healthy) = (App::new().await, Receiver::answering(0).await, Receiver::answering(200).await);
    let ((_, account), (reversal, debtor)) = (app.wallet(0).await, app.waiting_reversal().await);
    let stuck = app.make("createWebhookEndpoint", json!({"url": silent.url, "types": "transfer.created"})).await;
    app.mutate("createWebhookEndpoint", json!({"url": healthy.url, "types": "transfer.created"})).await;
    let _workers = [app.database.worker(), app.database.worker()];
    app.fill(&account, 40).await;
    until("it is stuck", async || silent.requests().len() >= 16).await;
    app.credit(&debtor, 100).await;
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    until("the other has all", async || healthy.sequences().len() == 41).await;
    assert_eq!(silent.requests().len(), 16);
    let error = eventually("an attempt times out", async || {
        app.all("webhookDeliveries", &format!("endpointId: {stuck}"), "attempts { error }")
            .await
            .iter()
            .find_map(|it| it["attempts"].get(0).cloned())
    });
    assert_eq!(error.await["error"], "No answer came within 15 s.");
}

#[tokio::test]
async fn by_default_nothing_is_sent_to_loopback_by_address_or_by_name() {
    let (app, receiver) = (App::new().await, Receiver::answering(200).await);
    for url in ["ftp://127.0.0.1/", "file:///etc/hosts", "127.0.0.1/hook", ""] {
        assert_eq!(app.outcome("createWebhookEndpoint", json!({"url": url})).await, "INVALID_INPUT");
    }
    let _worker = app.database.start(&["worker"]);
    for url in [receiver.url.clone(), receiver.url.replace("127.0.0.1", "localhost")] {
        let endpoint =
            app.make("createWebhookEndpoint", json!({"url": url, "after": "0", "types": "asset.created"})).await;
        let attempt = eventually("an attempt", async || {
            app.all("webhookDeliveries", &format!("endpointId: {endpoint}"), "attempts { error }").await.first()?["attempts"].get(0).cloned()
        });
        assert!(text(&attempt.await["error"]).contains("is not a public address"));
    }
    assert!(receiver.requests().is_empty());
}

#[tokio::test]
async fn old_deliveries_and_finished_jobs_are_pruned() {
    let (app, receiver) =
        (App::on(crate::support::Database::private().await, &[]).await, Receiver::answering(200).await);
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "types": "wallet.created"})).await;
    let mut worker = app.database.worker();
    for (count, days) in [(1, 31), (2, 29)] {
        app.wallet(0).await;
        until("it is delivered", async || app.all("webhookDeliveries", "status: SUCCEEDED", "id").await.len() == count)
            .await;
        app.advance(days * DAY).await;
    }
    worker.signal(nix::sys::signal::SIGTERM);
    assert!(worker.ended().await.success());
    assert_eq!(worker.output().matches("reminders are not mailed").count(), 1);
    app.database.execute("UPDATE apalis.jobs SET done_at = done_at - interval '1 day'; UPDATE apalis.workers SET last_seen = '2001-01-01'").await;
    let old_jobs = "apalis.jobs WHERE done_at < now() - interval '1 hour'";
    assert!(app.database.count(old_jobs).await > 0);

    let _worker = app.database.worker();
    until("one delivery is left", async || app.all("webhookDeliveries", "", "id").await.len() == 1).await;
    assert_eq!(app.database.count(old_jobs).await, 0);
    assert_eq!(app.database.count("apalis.workers WHERE last_seen < '2002-01-01' AND worker_type = 'prune'").await, 0);
}

#[tokio::test]
async fn an_overloaded_endpoint_is_paused_and_then_tried_with_one_request() {
    let (app, receiver, witness) = (App::new().await, Receiver::answering(429).await, Receiver::answering(200).await);
    let (_, account) = app.wallet(0).await;
    for url in [&receiver.url, &witness.url] {
        app.mutate("createWebhookEndpoint", json!({"url": url, "types": "transfer.created"})).await;
    }
    app.fill(&account, 200).await;
    let _worker = app.database.worker();
    let attempts = async || {
        app.all("webhookDeliveries", "status: PENDING", "attempts { at }")
            .await
            .iter()
            .map(|it| items(&it["attempts"]).len())
            .sum::<usize>()
    };
    for (expected, witnessed) in [(16, 201), (17, 202)] {
        until("its requests are answered", async || attempts().await >= expected).await;
        app.fill(&account, 1).await;
        until("the other endpoint has more", async || witness.sequences().len() == witnessed).await;
        assert_eq!(receiver.requests().len(), expected);
        receiver.status.store(if expected == 16 { 429 } else { 200 }, SeqCst);
        app.advance(8000).await;
    }
    until("it has caught up", async || receiver.sequences().len() == 202).await;
}

#[tokio::test]
async fn a_new_url_ends_the_pause() {
    let (app, busy, other) = (App::new().await, Receiver::answering(429).await, Receiver::answering(200).await);
    let endpoint = app.make("createWebhookEndpoint", json!({"url": busy.url, "types": "wallet.created"})).await;
    let paused = format!(
        "webhook_cursors WHERE endpoint_id = {} AND paused_until IS NOT NULL",
        earmark_rules::Id::split(text(&endpoint)).unwrap().2.0
    );
    let worker = app.database.worker();
    app.wallet(0).await;
    until("it is paused", async || app.database.count(&paused).await == 1).await;
    drop(worker);
    app.mutate("updateWebhookEndpoint", json!({"endpointId": endpoint, "url": other.url})).await;
    assert_eq!(app.database.count(&paused).await, 0);
}

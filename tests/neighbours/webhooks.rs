use serde_json::json;

use crate::support::{App, Receiver, until};

#[tokio::test]
async fn silent_endpoints_leave_places_for_another_tenants() {
    let (app, silent, prompt) = (App::new().await, Receiver::answering(0).await, Receiver::answering(200).await);
    let endpoint = |url: &str| json!({"url": url, "types": "wallet.created"});
    let _worker = app.database.worker();
    for _ in 0..3 {
        let tenant = app.neighbour().await;
        for _ in 0..90 {
            tenant.mutate("createWebhookEndpoint", endpoint(&silent.url)).await;
        }
        tenant.mutate("createWallet", json!({})).await;
    }
    until("each has a request open", async || silent.requests().len() >= 270).await;
    app.mutate("createWebhookEndpoint", endpoint(&prompt.url)).await;
    app.mutate("createWallet", json!({})).await;
    until("the other tenant's is delivered", async || prompt.requests().len() == 1).await;
    // No place came free for it: every request to the silent ones is still open.
    assert_eq!(app.database.count("webhook_deliveries WHERE failures > 0").await, 0);
}

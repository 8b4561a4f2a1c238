//! Queues that take several steps, on PostgreSQL.

use futures_util::future::join_all;
use serde_json::{Value, json};

use crate::support::{App, DAY, until};

const WAITING: usize = 1500;

/// A wallet that owes many reversals of 1.00.
async fn debtor(app: &App) -> Value {
    let (wallet, account) = app.wallet(0).await;
    app.fill(&account, WAITING).await;
    let paid = app.all("transfers", &format!("accountId: {account}"), "id").await;
    app.mutate("debitWallet", json!({"walletId": wallet, "asset": "USD", "amount": WAITING})).await;
    for some in paid.chunks(100) {
        join_all(some.iter().map(|transfer| app.make("createReversal", json!({"transferId": transfer["id"]})))).await;
    }
    wallet
}

#[tokio::test]
async fn a_suspension_fails_a_long_queue_in_one_commit() {
    let app = App::new().await;
    let wallet = debtor(&app).await;
    let before = app.sequence().await;
    app.mutate("setWalletStatus", json!({"walletId": wallet, "status": "SUSPENDED"})).await;
    assert_eq!(app.sequence().await, before + 1 + 2 * WAITING as i64);
    assert_eq!(app.transactions_after(before).await, 1);
    app.verify().await;
}

#[tokio::test]
async fn a_long_queue_drains_in_committed_steps() {
    let app = App::new().await;
    let wallet = debtor(&app).await;
    app.credit(&wallet, 700).await;
    app.advance(46 * DAY).await;
    let (before, _worker) = (app.sequence().await, app.database.worker());
    until("none waits", async || app.all("reversals", "status: PENDING", "id").await.is_empty()).await;
    assert_eq!(app.all("reversals", "status: SUCCEEDED", "id").await.len(), 700);
    assert!(app.transactions_after(before).await > 2);
    app.verify().await;
}

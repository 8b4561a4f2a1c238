use futures_util::future::join_all;
use serde_json::json;

use crate::support::{App, Database, until};

#[tokio::test]
async fn slow_reads_leave_a_connection_for_others_and_hold_up_no_key_check() {
    let app = App::on(Database::private().await, &[]).await;
    let (neighbour, (wallet, _)) = (app.neighbour().await, app.wallet(0).await);
    let unchecked = app.with_role("OPERATOR", &json!(null)).await;
    let mut blocker = app.database.connect().await;
    sqlx::raw_sql("BEGIN; LOCK webhook_deliveries").execute(&mut blocker).await.unwrap();
    let blocked = async || {
        app.database.count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'").await
    };
    let slow = join_all((0..100).map(|_| app.request("{ webhookDeliveries { nodes { id } } }", json!({}))));
    let others = async {
        until("the reads have their share", async || blocked().await == 3).await;
        neighbour.works().await;
        let credit = format!(r#"{{idempotencyKey: "k", walletId: {wallet}, asset: "USD", amount: 1}}"#);
        unchecked.query(&format!("mutation {{ creditWallet(input: {credit}) {{ replayed }} }}")).await;
        assert!(blocked().await <= 3);
        drop(blocker);
    };
    tokio::join!(slow, others);
    app.works().await;
}

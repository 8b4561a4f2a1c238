use futures_util::future::join_all;
use serde_json::json;

use crate::support::{App, Database, error_code};

#[tokio::test]
async fn hundreds_replay_at_once_and_each_gets_every_event() {
    let app = App::new().await;
    let (neighbour, (_, account)) = (app.neighbour().await, app.wallet(0).await);
    app.fill(&account, 600).await;
    let subscriber = async |after: usize| {
        let query = format!(r#"subscription {{ events(after: "{after}") {{ sequence }} }}"#);
        let mut events = app.0.subscribe(&query).await.unwrap();
        for expected in after + 1..=610 {
            assert_eq!(events.next().await.unwrap()["sequence"], expected.to_string());
        }
    };
    let others = async {
        neighbour.works().await;
        app.fill(&account, 10).await;
    };
    tokio::join!(join_all((0..600).step_by(3).map(subscriber)), others);
}

#[tokio::test]
async fn wide_events_and_a_filter_are_replayed_whole() {
    let app = App::new().await;
    app.fill_wide(400).await;
    let (wallet, _) = app.wallet(7).await;
    let subscribe = async |filter: &str| {
        let query =
            format!(r#"subscription {{ events(after: "0", types: "transfer.*", {filter}) {{ sequence data }} }}"#);
        app.0.subscribe(&query).await.unwrap()
    };
    let mut all = subscribe("").await;
    for expected in 6..406 {
        assert_eq!(all.next().await.unwrap()["sequence"], expected.to_string());
    }
    assert_eq!(all.next().await.unwrap()["data"]["amount"], "7.00");
    assert_eq!(subscribe(&format!("walletId: {wallet}")).await.next().await.unwrap()["data"]["amount"], "7.00");
}

#[tokio::test]
async fn those_that_read_nothing_keep_no_connection() {
    let app = App::on(Database::new().await, &["--database-connections", "1"]).await;
    let (neighbour, (_, account)) = (app.neighbour().await, app.wallet(0).await);
    app.fill(&account, 1000).await;
    let fields = format!("{}: id object {{ ... on Transfer {{ creditAccount {{ balance }} }} }}", "a".repeat(100_000));
    let body = json!({"query": format!(r#"subscription {{ events(after: "0") {{ {fields} }} }}"#)}).to_string();
    let _stalled =
        join_all([(); 8].map(|()| app.never_read("POST /graphql", "content-type: application/json\r\n", &body))).await;
    let mut prompt =
        app.0.subscribe(r#"subscription { events(after: "0") { sequence object { id } } }"#).await.unwrap();
    for expected in 1..=1000 {
        assert_eq!(prompt.next().await.unwrap()["sequence"], expected.to_string());
    }
    neighbour.works().await;
}

#[tokio::test]
async fn a_stream_ends_when_the_database_has_lost_what_it_sent() {
    let app = App::on(Database::private().await, &[]).await;
    let for_each = |statements: &str| {
        ["heads", "tenants", "assets", "accounts", "events"].map(|table| statements.replace('@', table)).concat()
    };
    app.database.execute(&for_each("CREATE TABLE public.kept_@ AS SELECT * FROM @;")).await;
    let after = |sequence: i64| format!(r#"subscription {{ events(after: "{sequence}") {{ objectId }} }}"#);
    let (last, restore) = (app.sequence().await, for_each("DELETE FROM @; INSERT INTO @ SELECT * FROM kept_@;"));
    let mut open = app.0.subscribe(&after(last)).await.unwrap();
    app.mutate("createAsset", json!({"code": "LOST", "scale": 0})).await;
    assert_eq!(open.next().await.unwrap()["objectId"], "LOST");
    let lost = app.sequence().await;
    app.database.execute(&format!("SET session_replication_role = replica; {restore}")).await;

    let resumed = app.0.subscribe(&after(lost)).await.unwrap();
    for mut events in [open, resumed] {
        let ended = events.receive().await.unwrap();
        assert_eq!(ended["type"], "error");
        assert_eq!(error_code(&json!({"errors": ended["payload"]})), "EVENTS_LOST");
    }
    let mut anew = app.0.subscribe(&after(last)).await.unwrap();
    app.mutate("createAsset", json!({"code": "KEPT", "scale": 0})).await;
    assert_eq!(anew.next().await.unwrap()["objectId"], "KEPT");
}

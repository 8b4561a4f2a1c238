//! An event keeps its id, and no other ever has it.

use earmark_local::{Client, Postgres};
use earmark_rules::Id;
use serde_json::{Value, json};

use crate::support::{Api, App, Database, Receiver, text, until};
use crate::upgrade::first_release;

impl Api {
    async fn last_event_id(&self) -> Value {
        self.query("{ events(first: 1, newestFirst: true) { nodes { id } } }").await["events"]["nodes"][0]["id"].take()
    }

    /// The sequence of the event that `node` and `search` both find.
    async fn sequence_of(&self, id: &Value) -> Value {
        let event = "{ ... on Event { sequence } }";
        let mut found = self.query(&format!("{{ node(id: {id}) {event} search(text: {id}) {event} }}")).await;
        assert_eq!(found["node"], found["search"][0]);
        found["node"]["sequence"].take()
    }
}

#[tokio::test]
async fn after_a_failover_to_a_lagging_standby_no_id_names_a_second_event() {
    let primary = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let app = App::on(Database { url: primary.url("postgres") }.migrated(), &[]).await;
    let receiver = Receiver::answering(200).await;
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "types": "wallet.created"})).await;
    let standby = primary.standby(&["fsync=off"]).unwrap();
    standby.control(&["promote", "--wait"]).unwrap();
    let promoted = Database { url: standby.url("postgres") };
    let (_server, url) = promoted.serve(&[]).await;
    let after = Api(app.0.at(&url));

    let mut ids = Vec::new();
    for (api, database) in [(&app.api, &app.database), (&after, &promoted)] {
        let _worker = database.worker();
        api.make("createWallet", json!({})).await;
        until("it is delivered", async || receiver.requests().len() > ids.len()).await;
        ids.push(api.last_event_id().await);
        assert_eq!(receiver.requests().pop().unwrap().0["webhook-id"], text(ids.last().unwrap()));
    }
    assert!(ids[0] != ids[1] && receiver.sequences().len() == 1);
    assert_eq!(after.sequence_of(&ids[0]).await, Value::Null);
    assert_eq!(after.sequence_of(&ids[1]).await, after.sequence().await.to_string());
}

#[tokio::test]
async fn events_keep_the_older_ids_until_the_release_before_has_left() {
    let (database, known): (_, Value) = (first_release().await, include_str!("../upgrade/0.1.0.json").parse().unwrap());
    let earlier_release = database.for_application("earmark").connect().await;
    let database = database.migrated();
    let (_server, url) = database.serve(&[]).await;
    let api = Api(Client::new(&url, text(&known["apiKey"])).unwrap());
    let mut worker = database.worker();
    worker.says("no process of an earlier release").await;
    api.wallet(1).await;
    drop((worker, earlier_release));
    let before = api.all("events", "", "id sequence").await;
    for event in &before {
        assert_eq!(Id::split(text(&event["id"])).unwrap().2.0, text(&event["sequence"]).parse::<i64>().unwrap());
    }

    let _worker = database.worker();
    until("the ids change over", async || database.count("heads WHERE sequence_ids_through IS NULL").await == 0).await;
    let (_, account) = api.wallet(0).await;
    api.fill(&account, 9).await;
    let after = api.all("events", "", "id sequence").await;
    assert!(after.starts_with(&before) && after.is_sorted_by_key(|event| text(&event["id"])));
    for event in after.iter().rev().take(16).chain(&after[..1]) {
        assert_eq!(api.sequence_of(&event["id"]).await, event["sequence"]);
    }
    let (kind, tenant, newest) = Id::split(text(&after.last().unwrap()["id"])).unwrap();
    for unused in [Id(after.len() as i64), Id(newest.0 + 1), Id(i64::MAX)] {
        assert_eq!(api.sequence_of(&json!(unused.text(kind, tenant))).await, Value::Null);
    }
}

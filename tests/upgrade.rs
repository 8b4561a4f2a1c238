//! A database that the first release wrote. Every later one must pass this, with the files in `upgrade/` unchanged.

use earmark_local::Client;
use serde_json::{Value, json};

use crate::support::{Api, DAY, Database, Receiver, items, text, until};

const DUMP: &str = include_str!("upgrade/0.1.0.sql");
/// The sandbox's key, its head, requests that were sent to it with their answers, and queries with theirs.
const KNOWN: &str = include_str!("upgrade/0.1.0.json");

/// Not yet migrated.
pub async fn first_release() -> Database {
    let database = Database::empty().await;
    database.execute(DUMP).await;
    // The sandbox's clock goes on from its last change, however long ago the dump was made.
    database
        .execute("UPDATE heads SET clock_offset = (last_id >> 10) - (extract(epoch FROM now()) * 1e6)::bigint")
        .await;
    database
}

#[tokio::test]
async fn a_database_of_the_first_release_opens_whole_and_finishes_its_work() {
    let (database, known) = (first_release().await.migrated(), KNOWN.parse::<Value>().unwrap());
    let verify = || database.run(&["verify", "--head", text(&known["head"])]).unwrap();
    verify();

    let (_server, url) = database.serve(&[]).await;
    let api = Api(Client::new(&url, text(&known["apiKey"])).unwrap());
    api.has_every_state().await;
    let last = api.sequence().await;
    for exchange in items(&known["exchanges"]) {
        let answer = api.request(text(&exchange["query"]), exchange["variables"].clone()).await;
        assert_eq!(answer["data"], exchange["data"], "{}", exchange["query"]);
    }
    assert_eq!(api.sequence().await, last, "a replay makes no event");

    let receiver = Receiver::answering(204).await;
    for endpoint in items(&api.query("{ webhookEndpoints { id } }").await["webhookEndpoints"]) {
        api.mutate("updateWebhookEndpoint", json!({"endpointId": endpoint["id"], "url": receiver.url})).await;
    }
    let queued = "apalis.jobs WHERE status = 'Pending' AND job_type = 'retry_reversals'";
    assert_eq!(database.count(queued).await, 1);
    let _worker = database.worker();
    api.becomes(&known["coveredReversal"], "Reversal", "SUCCEEDED").await;
    api.mutate("postTransfer", json!({"transferId": known["endlessHold"]})).await;
    api.advance(46 * DAY).await;
    for field in ["transfers", "reversals", "webhookDeliveries"] {
        until(field, async || api.all(field, "status: PENDING", "id").await.is_empty()).await;
    }
    assert!(!receiver.sequences().is_empty() && database.count(queued).await == 0);
    verify();
}

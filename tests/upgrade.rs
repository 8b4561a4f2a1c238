//! Databases that releases wrote. Every later one must pass this, with the files in `upgrade/` unchanged.

use earmark_local::Client;
use serde_json::{Value, json};

use crate::support::{Api, DAY, Database, Process, Receiver, items, text, until};

/// Not yet migrated.
pub async fn first_release() -> Database {
    restored(include_str!("upgrade/0.1.0.sql")).await
}

async fn restored(dump: &str) -> Database {
    let database = Database::empty().await;
    database.execute(dump).await;
    // The sandbox's clock goes on from its last change, however long ago the dump was made.
    database
        .execute("UPDATE heads SET clock_offset = (last_id >> 10) - (extract(epoch FROM now()) * 1e6)::bigint")
        .await;
    database
}

/// `known` has the sandbox's key, its head, and requests that were sent to it with their answers.
async fn opens_whole(database: &Database, known: &Value) -> (Process, Api) {
    database.run(&["verify", "--head", text(&known["head"])]).unwrap();
    let (server, url) = database.serve(&[]).await;
    let api = Api(Client::new(&url, text(&known["apiKey"])).unwrap());
    api.has_every_state().await;
    let last = api.sequence().await;
    for exchange in items(&known["exchanges"]) {
        let answer = api.request(text(&exchange["query"]), exchange["variables"].clone()).await;
        assert_eq!(answer["data"], exchange["data"], "{}", exchange["query"]);
    }
    for (kind, file) in known["files"].as_object().into_iter().flatten() {
        api.import(kind, text(file), &[]).unwrap();
    }
    assert_eq!(api.sequence().await, last, "a replay makes no event");
    (server, api)
}

#[tokio::test]
async fn a_database_with_payments_and_dates_opens_whole_and_finishes_its_work() {
    let database = restored(include_str!("upgrade/format-2.sql")).await.migrated();
    let known: Value = include_str!("upgrade/format-2.json").parse().unwrap();
    let ((_server, api), _worker) = (opens_whole(&database, &known).await, database.worker());
    api.advance(46 * DAY).await;
    for open in ["payments WHERE status = 1", "holdbacks WHERE is_open", "holds WHERE later_status = 1"] {
        until(open, async || database.count(open).await == 0).await;
    }
    database.run(&["verify", "--head", text(&known["head"])]).unwrap();
}

#[tokio::test]
async fn a_database_of_the_second_release_opens_whole_and_finishes_its_work() {
    let database = restored(include_str!("upgrade/format-2-whole.sql")).await.migrated();
    let known: Value = include_str!("upgrade/format-2-whole.json").parse().unwrap();
    let ((_server, api), _worker) = (opens_whole(&database, &known).await, database.worker());
    let commit = json!({"reservationId": known["reservation"], "amount": 5, "final": false});
    assert_eq!(api.mutate("commitReservation", commit).await["committedAmount"], "8");
    api.credit(&known["debtor"], 20).await;
    api.becomes(&known["waitingReversal"], "Reversal", "SUCCEEDED").await;
    api.advance(46 * DAY).await;
    api.becomes(&known["reservation"], "Reservation", "EXPIRED").await;
    database.run(&["verify", "--head", text(&known["head"])]).unwrap();
}

#[tokio::test]
async fn a_database_of_the_first_release_opens_whole_and_finishes_its_work() {
    let (database, known): (_, Value) =
        (first_release().await.migrated(), include_str!("upgrade/0.1.0.json").parse().unwrap());
    let (_server, api) = opens_whole(&database, &known).await;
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
    database.run(&["verify", "--head", text(&known["head"])]).unwrap();
}

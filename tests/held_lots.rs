//! A reservation on more lots than are listed again with each change, through the API.

use serde_json::{Value, json};

use crate::support::{App, Database, items};

/// A wallet, and its account with so many lots of 1 point.
async fn with_lots(app: &App, count: usize) -> (Value, Value) {
    let wallet = app.make("createWallet", json!({})).await;
    let account = app.make("createAccount", json!({"walletId": wallet, "asset": "POINTS"})).await;
    app.fill(&account, count).await;
    (wallet, account)
}

#[tokio::test]
async fn a_reservation_and_each_of_its_events_show_all_of_its_lots_though_few_are_stored_again() {
    let app = App::on(Database::private().await, &[]).await;
    let (wallet, account) = with_lots(&app, 100).await;
    let lots = app.read(&account, "Account", "lots(first: 100) { nodes { id } }").await["lots"]["nodes"].take();
    let held = |range: std::ops::Range<usize>| {
        Value::from_iter(items(&lots)[range].iter().map(|lot| json!({"lot": lot, "amount": "1"})))
    };
    let id = app.make("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 50})).await;
    let later = app.read(&id, "Reservation", "expiresAt").await["expiresAt"]
        .as_str()
        .map(|time| earmark_rules::Time::parse(time).unwrap().plus_seconds(60));
    let mut expected = vec![held(0..50)];
    for (mutation, mut input, range) in [
        ("extendReservation", json!({"expiresAt": later}), 0..50),
        ("commitReservation", json!({"amount": 2, "final": false}), 2..50),
        ("resizeReservation", json!({"amount": 90}), 2..90),
        ("commitReservation", json!({"amount": 1, "final": false}), 3..90),
        ("resizeReservation", json!({"amount": 85}), 3..85),
        ("releaseReservation", json!({}), 3..85),
    ] {
        input["reservationId"] = id.clone();
        app.mutate(mutation, input).await;
        expected.push(held(range));
        let shown = app.read(&id, "Reservation", "heldLots { lot { id } amount }").await;
        assert_eq!(Some(&shown["heldLots"]), expected.last(), "{mutation}");
        app.verify().await;
    }
    let events = app.all("events", &format!("objectId: {id}"), "data").await;
    assert_eq!(Vec::from_iter(events.iter().map(|event| event["data"]["heldLots"].clone())), expected);
    // Only its creation and its end, which change all of its lots.
    assert_eq!(app.database.count("events WHERE length(data) > 1500").await, 2);

    let id = app.make("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 50})).await;
    app.mutate("commitReservation", json!({"reservationId": id, "amount": 1, "final": false})).await;
    app.database.execute("UPDATE lots SET held_amount = 0 WHERE id = (SELECT max(id) FROM lots WHERE all_held)").await;
    assert!(app.database.run(&["verify"]).unwrap_err().contains("(account, consumed, held, expired)"));
}

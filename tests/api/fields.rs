//! What the API shows of each flow, with a real worker.

use serde_json::json;

use crate::support::{App, DAY, items, text};

#[tokio::test]
async fn a_hold_is_posted_in_part_and_shows_on_both_statements() {
    let app = App::new().await;
    let ((_, payer), (_, payee)) = (app.wallet(100).await, app.wallet(0).await);
    let input = json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 30, "pending": true, "timeout": 600, "code": 7, "description": "Ride"});
    let hold = app.mutate("createTransfer", input).await;
    assert_eq!((text(&hold["status"]), text(&hold["amount"])), ("PENDING", "30.00"));
    let post = app.make("postTransfer", json!({"transferId": hold["id"], "amount": 23.5})).await;
    app.mutate("createReversal", json!({"transferId": hold["id"], "amount": "3.5"})).await;

    let fields = "kind status code timeout amountReversed amountReversible reversed resolution { id kind amount pendingTransfer { id } } reversals { nodes { amount } }";
    let expected = json!({
        "kind": "PENDING", "status": "POSTED", "code": 7, "timeout": 600, "amountReversed": "3.50", "amountReversible": "20.00", "reversed": false,
        "resolution": {"id": post, "kind": "POST", "amount": "23.50", "pendingTransfer": {"id": hold["id"]}},
        "reversals": {"nodes": [{"amount": "3.50"}]},
    });
    assert_eq!(app.read(&hold["id"], "Transfer", fields).await, expected);

    let times = app.read(&post, "Transfer", "createdAt pendingTransfer { createdAt }").await;
    let fields = format!(
        r#"balance long_ago: balanceAt(time: "1999-01-01 00:00:00+01:00") held: balanceAt(time: {}) posted: balanceAt(time: {})
        entries {{ nodes {{ direction amount balanceAfter description }} }}"#,
        times["pendingTransfer"]["createdAt"], times["createdAt"]
    );
    let expected = json!({"balance": "80.00", "long_ago": "0.00", "held": "100.00", "posted": "76.50", "entries": {"nodes": [
        {"direction": "CREDIT", "amount": "3.50", "balanceAfter": "80.00", "description": null},
        {"direction": "DEBIT", "amount": "23.50", "balanceAfter": "76.50", "description": "Ride"},
        {"direction": "CREDIT", "amount": "100.00", "balanceAfter": "100.00", "description": null},
    ]}});
    assert_eq!(app.read(&payer, "Account", &fields).await, expected);
}

#[tokio::test]
async fn only_a_worker_settles_what_no_command_touches() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(10).await;
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "usd", "amount": 4})).await;
    let (reversal, debtor) = app.waiting_reversal().await;
    app.credit(&debtor, 100).await;
    app.advance(900).await;
    assert_eq!(app.read(&reservation, "Reservation", "status").await["status"], "ACTIVE");
    assert_eq!(
        app.read(&reversal, "Reversal", "status shortfall").await,
        json!({"status": "PENDING", "shortfall": "0.00"})
    );
    for queue in ["retry_reversals", "settle_deadlines"] {
        assert!(
            app.database.count(&format!("apalis.jobs WHERE job_type = '{queue}' AND status = 'Pending'")).await > 0,
            "{queue}"
        );
    }

    let _worker = app.database.worker();
    app.becomes(&reservation, "Reservation", "EXPIRED").await;
    app.becomes(&reversal, "Reversal", "SUCCEEDED").await;
    let events = app.all("events", &format!("objectId: {reversal}"), "type actorId data object { id }").await;
    let told = Vec::from_iter(
        events.iter().map(|it| (text(&it["type"]), it["actorId"].is_null(), text(&it["data"]["status"]))),
    );
    assert_eq!(told, [("transfer.reversal.pending", false, "PENDING"), ("transfer.reversed", true, "SUCCEEDED")]);
    assert_eq!(events[0]["object"]["id"], reversal);
}

#[tokio::test]
async fn the_overview_sums_what_waits() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(50).await;
    app.waiting_reversal().await;
    app.advance(3 * DAY).await;
    app.waiting_reversal().await;
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": "7.5"})).await;
    let query = "{ overview { assets { asset { code } outstanding held openHolds owed pendingReversals } reversalsDue { daysLeft count } expiringHolds { reservation { id } } } }";
    let overview = app.query(query).await["overview"].take();
    let dollars = json!({"asset": {"code": "USD"}, "outstanding": "50.00", "held": "7.50", "openHolds": 1, "owed": "200.00", "pendingReversals": 2});
    assert_eq!((items(&overview["assets"]).len(), &overview["assets"][1]), (2, &dollars));
    assert_eq!(overview["reversalsDue"], json!([{"daysLeft": 41, "count": 1}, {"daysLeft": 44, "count": 1}]));
    let latest = app.query("{ overview { latestEvents { type } } }").await["overview"]["latestEvents"].take();
    assert_eq!(
        (items(&latest).len(), text(&latest[0]["type"]), text(&latest[1]["type"])),
        (20, "reservation.created", "refund.created")
    );
    assert_eq!(overview["expiringHolds"], json!([{"reservation": {"id": reservation}}]));
}

#[tokio::test]
async fn the_reversal_queue_has_the_nearest_deadline_first() {
    let (app, mut made) = (App::new().await, Vec::new());
    for days in [30, 10, 20, 5] {
        app.mutate("updateTenant", json!({"reversalWindowDays": days, "reversalReminderDays": 1})).await;
        made.push(json!({"id": app.waiting_reversal().await.0}));
    }
    app.mutate("cancelReversal", json!({"reversalId": made[3]["id"]})).await;
    let page = async |after: &serde_json::Value| {
        let query =
            format!("{{ reversalQueue(first: 2, after: {after}) {{ nodes {{ id }} pageInfo {{ endCursor }} }} }}");
        app.query(&query).await["reversalQueue"].take()
    };
    let first = page(&json!(null)).await;
    assert_eq!(first["nodes"], json!([made[1], made[2]]));
    assert_eq!(page(&first["pageInfo"]["endCursor"]).await["nodes"], json!([made[0]]));
}

#[tokio::test]
async fn an_update_tells_null_from_left_out() {
    let app = App::new().await;
    let wallet = app
        .make(
            "createWallet",
            json!({"name": "Ann", "notificationEmail": " ann@example.com ", "policy": {"allowedAssets": "usd"}}),
        )
        .await;
    app.mutate("updateWallet", json!({"walletId": wallet, "name": null})).await;
    let expected = json!({"name": null, "notificationEmail": "ann@example.com", "policy": {"allowedAssets": ["USD"]}});
    assert_eq!(app.read(&wallet, "Wallet", "name notificationEmail policy { allowedAssets }").await, expected);
}

#[tokio::test]
async fn payments_and_holdbacks_are_listed_and_summed() {
    let app = App::new().await;
    let ((shop, account), (fees, _), (stranger, _)) = (app.wallet(0).await, app.wallet(0).await, app.wallet(0).await);
    let mut made = Vec::new();
    for (days, pending) in [(9, false), (3, false), (6, false), (1, true)] {
        app.mutate("updateAccount", json!({"accountId": account, "holdbackPlan": {"percent": days, "days": days}}))
            .await;
        let input = json!({"from": {"system": "ISSUER"}, "to": {"walletId": shop}, "asset": "usd", "amount": 101, "pending": pending,
            "splits": {"to": {"walletId": fees}, "amount": 1}, "reference": format!("order-{days}")});
        made.push(json!({"id": app.make("createPayment", input).await}));
    }
    made.reverse();
    for (filter, expected) in [
        (format!("walletId: {fees}"), &made[..]),
        (format!("walletId: {stranger}"), &[]),
        (format!("walletId: {shop}, status: POSTED"), &made[1..]),
        (r#"reference: "order-3""#.into(), &made[2..3]),
    ] {
        assert_eq!(app.all("payments", &filter, "id").await, expected, "{filter}");
    }
    let page = async |after: &serde_json::Value| {
        let fields = format!("holdbacks(first: 2, after: {after}) {{ nodes {{ amount }} pageInfo {{ endCursor }} }}");
        app.read(&account, "Account", &fields).await["holdbacks"].take()
    };
    let first = page(&json!(null)).await;
    assert_eq!(first["nodes"], json!([{"amount": "3.00"}, {"amount": "6.00"}]));
    assert_eq!(page(&first["pageInfo"]["endCursor"]).await["nodes"], json!([{"amount": "9.00"}]));
    let totals = app.query("{ overview { assets { heldBack openHoldbacks pendingPayments } } }").await;
    assert_eq!(totals["overview"]["assets"][1], json!({"heldBack": "18.00", "openHoldbacks": 3, "pendingPayments": 1}));
    assert_eq!(app.all("accounts", r#"asset: " usd""#, "id").await.len(), 6);
}

#[tokio::test]
async fn an_id_of_another_kind_is_named_as_such() {
    let app = App::new().await;
    let (wallet, account) = app.wallet(0).await;
    let refused =
        app.attempt("createTransfer", json!({"debitAccountId": wallet, "creditAccountId": account, "amount": 1})).await;
    let listed = app.request(&format!("{{ transfers(accountId: {wallet}) {{ nodes {{ id }} }} }}"), json!({})).await;
    for message in [&refused["userErrors"][0]["message"], &listed["errors"][0]["message"]] {
        assert!(
            text(message).contains("is the wallet's id") && text(message).contains("`account(asset:)`"),
            "{message}"
        );
    }
}

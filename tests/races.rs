//! Commands that meet, through two API processes, while two workers run.

use std::collections::BTreeSet;

use futures_util::future::join_all;
use serde_json::{Value, json};

use crate::support::{Api, App, Process, text, until};

struct Cluster {
    app: App,
    second: Api,
    _processes: [Process; 3],
}

impl Cluster {
    async fn new() -> Self {
        let app = App::new().await;
        let (server, url) = app.database.serve(&[]).await;
        Self { second: Api(app.0.at(&url)), _processes: [server, app.database.worker(), app.database.worker()], app }
    }

    /// Sends them all at once, to the two processes in turn.
    async fn race(&self, commands: impl IntoIterator<Item = (&'static str, Value)>) -> Vec<Value> {
        let apis = [&self.app.api, &self.second].into_iter().cycle();
        join_all(commands.into_iter().zip(apis).map(|((mutation, input), api)| api.attempt(mutation, input))).await
    }
}

fn successes(payloads: &[Value]) -> usize {
    payloads.iter().filter(|payload| payload["object"].is_object()).count()
}

#[tokio::test]
async fn many_holds_never_take_more_than_one_balance() {
    let cluster = Cluster::new().await;
    let ((wallet, payer), (_, payee)) = (cluster.app.wallet(100).await, cluster.app.wallet(0).await);
    let hold =
        ("createTransfer", json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 3, "pending": true}));
    let reservation = ("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 3}));
    let payloads = cluster.race([hold.clone(), reservation, hold].into_iter().cycle().take(120)).await;
    assert_eq!(successes(&payloads), 33);
    assert_eq!(cluster.app.read(&payer, "Account", "available").await["available"], "1.00");
    cluster.app.verify().await;
}

#[tokio::test]
async fn of_post_void_and_expiry_exactly_one_wins() {
    let cluster = Cluster::new().await;
    let (app, mut posted) = (&cluster.app, 0);
    let ((_, payer), (_, payee)) = (app.wallet(100).await, app.wallet(0).await);
    for round in 0..30 {
        let hold = app.make("createTransfer", json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "pending": true, "timeout": 3600})).await;
        let mut commands = [
            ("postTransfer", json!({"transferId": hold})),
            ("voidTransfer", json!({"transferId": hold})),
            ("advanceClock", json!({"seconds": 3600})),
        ];
        commands.rotate_left(round % 3);
        let payloads = cluster.race(commands).await;
        let winners = Vec::from_iter(payloads.iter().filter_map(|payload| payload["object"]["status"].as_str()));
        assert!(winners.len() <= 1, "{payloads:?}");
        assert_eq!(app.read(&hold, "Transfer", "status").await["status"], *winners.first().unwrap_or(&"EXPIRED"));
        assert_eq!(app.all("events", &format!("objectId: {hold}"), "id").await.len(), 2);
        posted += usize::from(winners == ["POSTED"]);
    }
    assert_eq!(
        app.read(&payee, "Account", "balance creditsPending").await,
        json!({"balance": format!("{posted}.00"), "creditsPending": "0.00"})
    );
    app.verify().await;
}

#[tokio::test]
async fn one_key_sent_many_times_executes_once() {
    let cluster = Cluster::new().await;
    let (wallet, account) = cluster.app.wallet(0).await;
    for key in 0..10 {
        let payloads = cluster
            .race(vec![
                (
                    "creditWallet",
                    json!({"idempotencyKey": key.to_string(), "walletId": wallet, "asset": "USD", "amount": 1})
                );
                20
            ])
            .await;
        assert_eq!(BTreeSet::from_iter(payloads.iter().map(|payload| text(&payload["object"]["id"]))).len(), 1);
        assert_eq!(payloads.iter().filter(|payload| payload["replayed"] == false).count(), 1);
    }
    assert_eq!(cluster.app.read(&account, "Account", "balance").await["balance"], "10.00");
}

#[tokio::test]
async fn partial_reversals_never_add_up_to_more_than_the_transfer() {
    let cluster = Cluster::new().await;
    let (wallet, account) = cluster.app.wallet(0).await;
    let transfer = cluster.app.credit(&wallet, 100).await;
    cluster.app.mutate("debitWallet", json!({"walletId": wallet, "asset": "USD", "amount": 50})).await;
    assert_eq!(
        successes(&cluster.race(vec![("createReversal", json!({"transferId": transfer, "amount": 7})); 40]).await),
        14
    );
    assert_eq!(
        cluster.app.read(&account, "Account", "balance heldForReversals").await,
        json!({"balance": "1.00", "heldForReversals": "49.00"})
    );
    cluster.app.verify().await;
}

#[tokio::test]
async fn a_reversal_is_canceled_or_released_and_never_both() {
    let cluster = Cluster::new().await;
    let app = &cluster.app;
    for round in 0..20 {
        let (reversal, wallet) = app.waiting_reversal().await;
        app.credit(&wallet, 100).await;
        // Each round gives the workers a longer start.
        for _ in 0..round % 10 {
            app.sequence().await;
        }
        let canceled = successes(&cluster.race(vec![("cancelReversal", json!({"reversalId": reversal})); 2]).await);
        until("it has ended", async || app.read(&reversal, "Reversal", "status").await["status"] != "PENDING").await;
        let (status, balance) = [("SUCCEEDED", "0.00"), ("CANCELED", "100.00")][canceled];
        let found = app.read(&reversal, "Reversal", "status refund { account { available } }").await;
        assert_eq!(found, json!({"status": status, "refund": {"account": {"available": balance}}}));
    }
    app.verify().await;
}

#[tokio::test]
async fn tenants_that_share_commits_each_keep_to_their_own_balance() {
    let cluster = Cluster::new().await;
    let race = async |balance: u32| {
        let api = cluster.app.database.tenant(&cluster.app.0.url).await;
        let ((_, payer), (_, payee), second) =
            (api.wallet(balance).await, api.wallet(0).await, Api(api.0.at(&cluster.second.0.url)));
        let input = |key: u32| json!({"idempotencyKey": (key / 2).to_string(), "debitAccountId": payer, "creditAccountId": payee, "amount": 1});
        let payloads =
            join_all((0..120).map(|key| [&api, &second][key as usize % 2].attempt("createTransfer", input(key)))).await;
        assert_eq!(successes(&payloads), 2 * balance as usize);
        assert_eq!(api.read(&payee, "Account", "balance").await["balance"], format!("{balance}.00"));
    };
    join_all([10, 20, 30, 40, 50].map(race)).await;
}

fn payment(from: Value, to: &Value, fees: &Value, amount: u32) -> Value {
    json!({"from": from, "to": {"walletId": to}, "asset": "USD", "amount": amount, "splits": {"to": {"walletId": fees}, "percent": 10}})
}

#[tokio::test]
async fn a_payments_legs_end_together_whichever_of_post_void_and_expiry_wins() {
    let cluster = Cluster::new().await;
    let app = &cluster.app;
    let ((buyer, _), (seller, _), (fees, _)) = (app.wallet(1000).await, app.wallet(0).await, app.wallet(0).await);
    for round in 0..15 {
        let mut input = payment(json!({"walletId": buyer}), &seller, &fees, 10);
        (input["pending"], input["timeout"]) = (true.into(), 3600.into());
        let held = json!({"paymentId": app.make("createPayment", input).await});
        let mut commands =
            [("postPayment", held.clone()), ("voidPayment", held.clone()), ("advanceClock", json!({"seconds": 3600}))];
        commands.rotate_left(round % 3);
        let payloads = cluster.race(commands).await;
        let winners = Vec::from_iter(payloads.iter().filter_map(|payload| payload["object"]["status"].as_str()));
        assert!(winners.len() <= 1, "{payloads:?}");
        let leg = json!({"transfer": {"status": winners.first().unwrap_or(&"EXPIRED")}});
        let found = app.read(&held["paymentId"], "Payment", "status legs { transfer { status } }").await;
        assert_eq!(found, json!({"status": leg["transfer"]["status"], "legs": [leg, leg]}));
    }
    app.verify().await;
}

#[tokio::test]
async fn refunds_and_releases_use_each_unit_of_a_payment_and_its_holdback_once() {
    let cluster = Cluster::new().await;
    let app = &cluster.app;
    let ((seller, account), (fees, _)) = (app.wallet(0).await, app.wallet(0).await);
    app.mutate("updateAccount", json!({"accountId": account, "holdbackPlan": {"percent": 50, "days": 7}})).await;
    let paid = app.make("createPayment", payment(json!({"system": "ISSUER"}), &seller, &fees, 100)).await;
    let holdback =
        app.read(&account, "Account", "holdbacks { nodes { id } }").await["holdbacks"]["nodes"][0]["id"].take();
    let refund = ("reversePayment", json!({"paymentId": paid, "amount": 7}));
    let commands = [refund.clone(), refund, ("releaseHoldback", json!({"holdbackId": holdback}))];
    assert_eq!(successes(&cluster.race(commands.into_iter().cycle().take(60)).await), 14 + 20);
    assert_eq!(
        app.read(&account, "Account", "available heldBack").await,
        json!({"available": "1.80", "heldBack": "0.00"})
    );
    app.verify().await;
}

#[tokio::test]
async fn a_spending_limit_and_a_reservation_are_never_passed_by_many_at_once() {
    let cluster = Cluster::new().await;
    let (app, (wallet, account)) = (&cluster.app, cluster.app.wallet(1000).await);
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 100})).await;
    let part = ("commitReservation", json!({"reservationId": reservation, "amount": 3, "final": false}));
    assert_eq!(successes(&cluster.race(vec![part; 60]).await), 33);
    let found = app.read(&reservation, "Reservation", "heldAmount debits { amount }").await;
    assert_eq!(found, json!({"heldAmount": "1.00", "debits": vec![json!({"amount": "3.00"}); 33]}));

    // The month must not end during the race.
    let now = app.query("{ viewer { tenant { now } } }").await;
    if text(&now["viewer"]["tenant"]["now"]).contains("T23:5") {
        app.advance(3600).await;
    }
    app.mutate("updateAccount", json!({"accountId": account, "spendingLimits": {"period": "MONTH", "amount": 50}}))
        .await;
    let debit = ("debitWallet", json!({"walletId": wallet, "asset": "USD", "amount": 3}));
    assert_eq!(successes(&cluster.race(vec![debit; 60]).await), 16);
    app.verify().await;
}

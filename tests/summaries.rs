//! Volumes and a key's events read the same before a worker has summarized them, afterwards, and in between.

use earmark_ledger::Ledger;
use earmark_rules::Time;
use serde_json::{Value, json};

use crate::support::{Api, App, DAY, Database, error_code, items, text, until};

impl Api {
    /// Of yesterday and today.
    async fn volume(&self) -> Value {
        self.query("{ volume(days: 2) { days { count amount } } }").await["volume"][0]["days"].take()
    }

    async fn sequences(&self, arguments: &str) -> Vec<i64> {
        let events = self.all("events", arguments, "sequence").await;
        events.iter().map(|event| text(&event["sequence"]).parse().unwrap()).collect()
    }

    /// Moves the clock to the next noon in Kathmandu, which is 5 h 45 min ahead of UTC. Gives that day's first instant.
    async fn go_to_noon_in_kathmandu(&self) -> Time {
        let now = Time::parse(text(&self.mutate("updateTenant", json!({"timeZone": "Asia/Kathmandu"})).await["now"]))
            .unwrap();
        let seconds = now.micros() / 1_000_000;
        let to_midnight = DAY - (seconds + 345 * 60) % DAY;
        self.advance(to_midnight + DAY / 2).await;
        Time::from_micros((seconds + to_midnight) * 1_000_000)
    }
}

#[tokio::test]
async fn a_day_has_what_posted_with_its_date_in_the_tenants_zone() {
    let app = App::new().await;
    let midnight = app.go_to_noon_in_kathmandu().await;
    let ((wallet, account), (_, other)) = (app.wallet(0).await, app.wallet(0).await);
    let write = async || {
        for (micros, amount) in [(-DAY * 1_000_000 - 1, 500), (-1, 20), (0, 3)] {
            let date = Time::from_micros(midnight.micros() + micros);
            app.mutate(
                "creditWallet",
                json!({"walletId": wallet, "asset": "USD", "amount": amount, "effectiveAt": date}),
            )
            .await;
        }
        let held = json!({"debitAccountId": account, "creditAccountId": other, "amount": 9, "pending": true});
        let hold = app.make("createTransfer", held).await;
        app.mutate("postTransfer", json!({"transferId": hold, "amount": "0.50"})).await;
        app.fill(&account, 1000).await;
    };
    let after = |rounds: i64| {
        json!([{"count": rounds, "amount": format!("{}.00", 20 * rounds)},
            {"count": 1002 * rounds, "amount": format!("{}.{}0", 10035 * rounds / 10, 5 * rounds % 10)}])
    };
    let ledger = Ledger::new(&app.database.url.parse().unwrap(), 4);
    for rounds in 1..=2 {
        write().await;
        assert_eq!(app.volume().await, after(rounds));
        let (one, other) = tokio::join!(ledger.summarize(), ledger.summarize());
        assert!(one.is_ok() && other.is_ok() && app.database.count("volumes").await > 0);
        assert_eq!(app.volume().await, after(rounds));
    }
    let balances = app.read(&account, "Account", "dailyBalances(days: 4) { balance }").await["dailyBalances"].take();
    assert_eq!(
        Vec::from_iter(items(&balances).iter().map(|day| text(&day["balance"]))),
        ["0.00", "1000.00", "1040.00", "3045.00"]
    );
    assert_eq!(error_code(&app.request("{ volume(days: 367) { days { date } } }", Value::Null).await), "BAD_REQUEST");
    app.verify().await;
}

#[tokio::test]
async fn a_keys_events_are_found_in_either_order() {
    let app = App::new().await;
    let ((wallet, account), clerk) = (app.wallet(0).await, app.with_role("OPERATOR", &Value::Null).await);
    let actors = app.query("{ actors { id name } }").await["actors"].take();
    assert_eq!(actors[1]["name"], "OPERATOR");
    let (ledger, mut theirs) = (Ledger::new(&app.database.url.parse().unwrap(), 1), Vec::new());
    for others in [1100, 0, 1100, 0] {
        clerk.credit(&wallet, 1).await;
        theirs.push(app.sequence().await);
        app.fill(&account, others).await;
        for _ in 0..2 {
            let by_clerk = format!("actorId: {}", actors[1]["id"]);
            assert_eq!(app.sequences(&by_clerk).await, theirs);
            assert!(app.sequences(&format!("{by_clerk}, newestFirst: true")).await.iter().eq(theirs.iter().rev()));
            ledger.summarize().await.unwrap();
        }
    }
    for filter in [String::new(), format!("walletId: {wallet}"), format!("actorId: {}", actors[0]["id"])] {
        let (forward, back) =
            (app.sequences(&filter).await, app.sequences(&format!("{filter} newestFirst: true")).await);
        assert!(forward.len() > 2200 && forward.is_sorted() && back.iter().eq(forward.iter().rev()), "{filter}");
    }
    app.verify().await;
}

#[tokio::test]
async fn a_worker_keeps_them_and_verify_checks_them() {
    let app = App::on(Database::private().await, &[]).await;
    let _worker = app.database.worker();
    app.fill(&app.wallet(0).await.1, 1000).await;
    until("they are summarized", async || app.database.count("volumes").await > 0).await;
    for (change, complaint) in
        [("volumes SET amount = amount", "its volume"), ("actor_blocks SET first_sequence = first_sequence", "blocks")]
    {
        app.database.execute(&format!("UPDATE {change} + 1")).await;
        assert!(app.database.run(&["verify"]).unwrap_err().contains(complaint));
        app.database.execute(&format!("UPDATE {change} - 1")).await;
        app.verify().await;
    }
}

//! A dry run says what the import will do, and writes nothing.

use serde_json::{Value, json};

use super::{HEADER, WALLETS};
use crate::support::{Api, App, items, text};

async fn report(api: &Api, path: &str, file: &str) -> Value {
    let request = api.0.http().post(api.0.url.replace("graphql", path)).bearer_auth(&api.0.key).body(file.to_owned());
    request.send().await.unwrap().json().await.unwrap()
}

/// Each refused line with its code.
fn refusals(report: &Value) -> Vec<String> {
    let refusal =
        |problem: &Value| format!("{} {}", problem["line"], text(&problem["message"]).split(':').next().unwrap());
    items(&report["problems"]).iter().map(refusal).collect()
}

#[tokio::test]
async fn it_lists_every_row_that_the_ledger_would_refuse() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    app.import("transfers", format!("{HEADER}old,2025-03-01,market,007,9,USD,\n"), &[]).unwrap();
    for (id, status) in [("gone", "CLOSED"), ("paused", "SUSPENDED")] {
        let wallet = app.make("createWallet", json!({"externalId": id})).await;
        app.mutate("setWalletStatus", json!({"walletId": wallet, "status": status})).await;
    }
    let limits = json!([{"period": "DAY", "amount": "100"}]);
    app.mutate("updateAccount", json!({"accountId": app.account_of("market").await["id"], "spendingLimits": limits}))
        .await;
    app.mutate("updateTenant", json!({"closedBefore": "2025-02-01T00:00:00Z"})).await;
    let rows = [
        ("a,2025-01-31,market,007,1", "PERIOD_CLOSED"),
        ("b,2025-03-02,market,007,60", ""),
        ("c,2025-03-03,007,(redeemed),69", ""),
        ("d,2025-03-04,007,(redeemed),0.01", "INSUFFICIENT_BALANCE"),
        ("e,2025-03-05,market,gone,1", "WALLET_CLOSED"),
        ("f,2025-03-06,paused,007,1", "WALLET_SUSPENDED"),
        ("g,2025-03-07,market,007,60", "SPENDING_LIMIT_EXCEEDED"),
        ("old,2025-03-08,market,007,9", "IDEMPOTENCY_CONFLICT"),
    ];
    let lines = rows.map(|(row, _)| format!("{row},USD,\n"));
    let start = app.sequence().await;
    let foreseen = report(&app, "import/transfers?dry-run", &(HEADER.to_owned() + &lines.concat())).await;
    let expected =
        (2..).zip(rows).filter(|(_, (_, code))| !code.is_empty()).map(|(line, (_, code))| format!("{line} {code}"));
    assert_eq!((text(&foreseen["outcome"]), refusals(&foreseen)), ("INVALID", expected.collect()));
    assert_eq!(app.sequence().await, start);

    // The import itself says the same of each row.
    let mut foreseen = items(&foreseen["problems"]).iter();
    for (line, (_, code)) in lines.iter().zip(rows) {
        let real = report(&app, "import/transfers", &format!("{HEADER}{line}")).await;
        let message = if code.is_empty() { &Value::Null } else { &foreseen.next().unwrap()["message"] };
        assert_eq!(&real["problems"][0]["message"], message);
    }
    let wallets =
        "external_id,asset,opening_balance,opening_date\nnew,USD,1,2025-01-01\ngone,USD,0,\nmarket,USD,1,2025-01-01\n";
    let foreseen = report(&app, "import/wallets?dry-run", wallets).await;
    assert_eq!(refusals(&foreseen), ["2 PERIOD_CLOSED", "3 WALLET_CLOSED", "4 IDEMPOTENCY_CONFLICT"]);
}

#[tokio::test]
async fn both_summaries_say_what_is_new() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    let wallets = format!("{WALLETS}mill,,USD,20,2025-01-01,\n");
    let history = format!("{HEADER}a,2025-02-01,market,007,5,USD,\n");
    app.import("transfers", &history, &[]).unwrap();
    let history = history + "b,2025-02-02,007,mill,1.50,USD,\n";
    for (kind, file, total, counts) in [
        (
            "wallets",
            &wallets,
            "5020.00 USD in 2 rows, of which 20.00 in 1 rows is new",
            "Wallets: 1 #, 2 already there",
        ),
        (
            "transfers",
            &history,
            "6.50 USD in 2 rows, of which 1.50 in 1 rows is new",
            "Transfers: 1 #, 1 already there",
        ),
    ] {
        let said = app.import(kind, file, &["--dry-run"]).unwrap();
        assert!(said.contains(total) && said.contains(&counts.replace('#', "to make")), "{said}");
        let mut foreseen = report(&app, &format!("import/{kind}?dry-run"), file).await;
        assert_eq!(std::mem::replace(&mut foreseen["outcome"], "IMPORTED".into()), "CHECKED");
        assert_eq!(report(&app, &format!("import/{kind}"), file).await, foreseen);
    }
}

#[tokio::test]
async fn it_remembers_balances_and_lots_through_a_long_file_while_the_tenant_is_locked() {
    let app = App::new().await;
    app.mutate("createAsset", json!({"code": "PTS", "scale": 0, "tracksLots": true})).await;
    app.import("wallets", "external_id,asset,opening_balance,opening_date\nsaver,PTS,3,2025-01-01\nbusy,,,\n", &[])
        .unwrap();
    let mut file =
        format!("{HEADER}spent,2025-02-01,saver,(redeemed),3,PTS,\nearned,2025-02-01,(issuer),saver,2,PTS,\n");
    // Their text fills the memory in which a dry run gathers rows, so it forgets what it can.
    file.extend((0..3000).map(|row| format!("{row},2025-02-02,(issuer),busy,1,USD,{}\n", "x".repeat(4900))));
    file += "last,2025-02-03,saver,(redeemed),2,PTS,\nover,2025-02-04,saver,(redeemed),1,PTS,\n";
    file += "all,2025-02-05,busy,(redeemed),3000,USD,\n";

    let mut holder = app.database.connect().await;
    let lock = "SELECT 1 FROM heads WHERE tenant_id = (SELECT tenant_id FROM wallets WHERE external_id = 'saver' LIMIT 1) FOR UPDATE";
    for statement in ["BEGIN", lock] {
        sqlx::query(statement).execute(&mut holder).await.unwrap();
    }
    let foreseen = report(&app, "import/transfers?dry-run", &file).await;
    assert_eq!(refusals(&foreseen), ["3005 INSUFFICIENT_BALANCE"]);
    assert_eq!((&foreseen["transfers"]["made"], &foreseen["untried"]), (&json!(3004), &json!(0)));
}

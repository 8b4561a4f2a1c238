//! An opening balance comes first, and stays what it was.

use serde_json::json;

use super::{HEADER, WALLETS};
use crate::support::App;

const OPENINGS: &str = "external_id,asset,opening_balance,opening_date\n";

#[tokio::test]
async fn no_history_is_dated_before_an_opening_balance() {
    let app = App::new().await;
    let said =
        app.import("wallets", format!("{OPENINGS}kiosk,USD,100,\nlate,USD,100,2025-03-04 12:00\n"), &[]).unwrap();
    assert!(said.contains("no earlier history can follow"), "{said}");
    let spending = |wallet: &str, date: &str| format!("{HEADER}{wallet},{date},{wallet},(redeemed),60,USD,\n");
    for (wallet, flags) in [("kiosk", &[][..]), ("kiosk", &["--dry-run"]), ("late", &[])] {
        let said = app.import("transfers", spending(wallet, "2025-03-03"), flags).unwrap_err();
        assert!(said.contains("line 2: INVALID_INPUT: The row is dated before a party's opening balance"), "{said}");
    }
    app.import("transfers", spending("late", "2025-03-04"), &[]).unwrap();

    // The way out that the refusal names.
    let undated = app
        .all("transfers", "", "id effectiveAt")
        .await
        .into_iter()
        .find(|it| !it["effectiveAt"].as_str().is_some_and(|date| date.starts_with("2025")));
    app.mutate("createReversal", json!({"transferId": undated.unwrap()["id"]})).await;
    app.import("transfers", spending("kiosk", "2025-03-03") + "opening,2025-01-01,(issuer),kiosk,100,USD,\n", &[])
        .unwrap();
    assert!(app.export(&["trial-balance", "--before", "2025-04-01"]).contains("kiosk,USD,0.00,60.00,100.00,40.00"));
}

#[tokio::test]
async fn an_opening_balance_does_not_follow_history() {
    let app = App::new().await;
    app.import("wallets", "external_id\nkiosk\n", &[]).unwrap();
    app.import("transfers", format!("{HEADER}a,2025-03-03 09:00,(issuer),kiosk,5,USD,\n"), &[]).unwrap();
    for date in ["", "2025-04-01", "2025-03-04"] {
        let said = app.import("wallets", format!("{OPENINGS}kiosk,USD,100,{date}\n"), &[]).unwrap_err();
        assert!(said.contains("would follow this wallet's transfer of 2025-03-03"), "{said}");
    }
    app.import("wallets", format!("{OPENINGS}kiosk,USD,100,2025-01-01\n"), &[]).unwrap();
}

#[tokio::test]
async fn one_that_was_changed_to_zero_is_refused_like_any_other_change() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    for (amount, flags) in [("0", &[][..]), ("-", &["--dry-run"]), ("4000", &[])] {
        let said = app.import("wallets", WALLETS.replace("5000.00", amount), flags).unwrap_err();
        assert!(said.contains("line 2: IDEMPOTENCY_CONFLICT"), "{said}");
    }
    // An empty cell states no balance.
    app.import("wallets", WALLETS.replace("5000.00", ""), &[]).unwrap();
    assert_eq!(app.account_of("market").await["balance"], "5000.00");
}

#[tokio::test]
async fn a_file_that_names_no_owner_does_not_pay_a_customers_opening_again() {
    let app = App::new().await;
    let partner = app.make("createPartner", json!({"name": "Reseller", "currency": "USD"})).await;
    let owned = |owner: &str| format!("external_id,asset,opening_balance,customer_of\nc1,USD,500,{owner}\n");
    app.import("wallets", owned(partner.as_str().unwrap()), &[]).unwrap();
    let said = app.import("wallets", format!("{OPENINGS}c1,USD,500,\n"), &[]).unwrap_err();
    assert!(said.contains("has this id, and has had an opening balance"), "{said}");
    let said = app.import("wallets", "external_id\nc1\n", &["--dry-run"]).unwrap();
    assert!(said.contains("which a partner's customer has too"), "{said}");
    assert!(app.import("wallets", owned(""), &[]).unwrap().contains("1 made"));
}

#[tokio::test]
async fn a_customers_id_does_not_catch_the_platforms_wrapped_one() {
    let app = App::new().await;
    let partner = app.make("createPartner", json!({"name": "Reseller", "currency": "USD"})).await;
    app.mutate("createWallet", json!({"partnerId": partner, "externalId": "=\"1001\""})).await;
    app.import("wallets", "external_id\n1001\n", &[]).unwrap();
    app.import("transfers", format!("{HEADER}a,2025-03-03,(issuer),=\"1001\",5000,USD,\n"), &[]).unwrap();
    assert_eq!(app.account_of("1001").await["balance"], "5000.00");
}

#[tokio::test]
async fn a_row_that_sums_those_above_it_is_no_wallet() {
    let app = App::new().await;
    let file = |last: &str| format!("{OPENINGS}kiosk,USD,100,\nmill,USD,200,\n{last},USD,300,\n");
    for label in ["Total opening balance", "net total", "Gesamtbetrag", "I alt", "Yhteensä"] {
        let said = app.import("wallets", file(label), &[]).unwrap_err();
        assert!(said.contains("line 4") && said.contains("looks like a total"), "{said}");
    }
    assert!(app.import("wallets", file("bakery"), &[]).unwrap().contains("3 made"));
}

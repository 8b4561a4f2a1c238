//! One external id in the hands of several owners: the tenant and its partners.

use serde_json::{Value, json};

use super::HEADER;
use crate::support::{Api, App, Database, error_code, text};

impl Api {
    async fn known_as(&self, external_id: &str, partner: &Value) -> Value {
        let query = "query($id: String, $partner: ID) { wallet(externalId: $id, partnerId: $partner) { id } }";
        let mut answer = self.request(query, json!({"id": external_id, "partner": partner})).await;
        if answer["errors"].is_null() { answer["data"]["wallet"]["id"].take() } else { error_code(&answer).into() }
    }

    async fn dollars_of(&self, wallet: &Value) -> Value {
        self.read(wallet, "Wallet", r#"account(asset: "USD") { balance }"#).await["account"]["balance"].take()
    }
}

fn sale(to: Value, amount: u32) -> Value {
    json!({"from": {"system": "ISSUER"}, "to": to, "asset": "USD", "amount": amount})
}

#[tokio::test]
async fn each_key_means_its_own_wallet() {
    let (app, none) = (App::new().await, &Value::Null);
    // A second process, whose cache must not outlive what the first one changes.
    let (_server, url) = app.database.serve(&[]).await;
    let other = Api(earmark_local::Client::new(&url, &app.0.key).unwrap());
    let by_id_alone = |amount| sale(json!({"externalId": "own"}), amount);

    let (first_key, first, first_customer) = app.partner().await;
    assert_eq!(app.known_as("own", none).await, first_customer);
    other.mutate("createPayment", by_id_alone(1)).await;

    let (second_key, second, second_customer) = app.partner().await;
    assert_eq!(app.known_as("own", none).await, "AMBIGUOUS_EXTERNAL_ID");
    assert_eq!(other.outcome("createPayment", by_id_alone(2)).await, "AMBIGUOUS_EXTERNAL_ID");
    other.mutate("createPayment", sale(json!({"externalId": "own", "partnerId": second["id"]}), 4)).await;

    let own = app.make("createWallet", json!({"externalId": "own"})).await;
    other.mutate("createPayment", by_id_alone(8)).await;
    for (key, partner, expected) in [
        (&app.api, none, &own),
        (&app.api, &first["id"], &first_customer),
        (&app.api, &second["id"], &second_customer),
        (&app.api, &json!("nobody"), none),
        (&app.api, &own, &json!("BAD_REQUEST")),
        (&first_key, none, &first_customer),
        (&second_key, none, &second_customer),
        (&second_key, &first["id"], none),
    ] {
        assert_eq!(&key.known_as("own", partner).await, expected, "{partner}");
    }
    for (wallet, balance) in [(&first_customer, "1.00"), (&second_customer, "4.00"), (&own, "8.00")] {
        assert_eq!(app.dollars_of(wallet).await, balance);
    }
    app.verify().await;
}

#[tokio::test]
async fn no_file_takes_one_owners_wallet_for_anothers() {
    let app = App::new().await;
    let ((first_key, first, first_customer), (_, second, second_customer)) = (app.partner().await, app.partner().await);
    let only = first_key.make("createWallet", json!({"externalId": "only"})).await;
    let row = |id: &str, to: &str| format!("{id},2025-01-31,(issuer),{to},1,USD,\n");
    let complaint = app.import("transfers", HEADER.to_owned() + &row("t1", "own"), &[]).unwrap_err();
    assert!(complaint.contains("column to: AMBIGUOUS_EXTERNAL_ID"), "{complaint}");

    let wallets = format!(
        "external_id,customer_of,asset,opening_balance,opening_date\nown,{},USD,20,2025-01-01\nown,,USD,5000,2025-01-01\n",
        text(&second["id"])
    );
    app.import("wallets", &wallets, &[]).unwrap();
    let rows = [HEADER.into(), row("t1", "own"), row("t2", "only"), row("t3", text(&first_customer))];
    app.import("transfers", rows.concat(), &[]).unwrap();
    let own = app.known_as("own", &Value::Null).await;
    for (wallet, balance) in
        [(&own, "5001.00"), (&first_customer, "1.00"), (&second_customer, "20.00"), (&only, "1.00")]
    {
        assert_eq!(app.dollars_of(wallet).await, balance);
    }
    let for_partner = |partner: &str| format!("external_id,customer_of\nnew,{partner}\n");
    assert!(app.import("wallets", for_partner("Reseller"), &[]).unwrap_err().contains("not a partner's id"));
    assert!(first_key.import("wallets", for_partner(text(&second["id"])), &[]).unwrap_err().contains("only its own"));

    for kind in ["wallets", "transfers", "journal"] {
        let file = app.run(&["export", kind]).unwrap();
        assert!([&own, &first_customer, &second_customer].iter().all(|wallet| file.contains(text(wallet))), "{file}");
        assert!(file.contains("only") && !file.contains("own"), "{file}");
    }
    assert!(app.export(&["trial-balance"]).contains(&format!(",{},USD,", text(&own))));
    assert!(app.export(&["wallets"]).contains(&format!("\nonly,,,{}\n", text(&first["id"]))));
    // A partner's files do not show that anyone else has its ids.
    assert!(first_key.export(&["wallets"]).contains("\nown,Own shop,\n"));
    assert!(first_key.export(&["transfers"]).contains(",own,1.00,"));

    let (copy, last) = (app.database.tenant(&app.0.url).await, app.sequence().await);
    for kind in ["wallets", "transfers"] {
        let file = app.run(&["export", kind]).unwrap();
        app.import(kind, &file, &[]).unwrap();
        copy.import(kind, &file, &[]).unwrap();
    }
    assert_eq!(app.sequence().await, last, "its own export adds nothing to the books");
    assert_eq!(copy.account_of(text(&second_customer)).await["balance"], "20.00");
    app.verify().await;
}

#[tokio::test]
async fn an_older_binary_is_shut_out_of_a_tenant_that_it_would_misread() {
    let app = App::on(Database::private().await, &[]).await;
    let shut_out = async || app.database.count("heads WHERE oldest_writer IS NOT NULL").await;
    app.partner().await;
    app.waiting_reversal().await;
    app.mutate("updateTenant", json!({"timeZone": "Asia/Tokyo"})).await;
    app.database.execute("UPDATE heads SET writer = 5").await;
    app.make("createWallet", json!({"externalId": "own"})).await;
    assert_eq!(shut_out().await, 1);

    let other = app.database.tenant(&app.0.url).await;
    let (wallet, _) = other.wallet(0).await;
    let credit = other.credit(&wallet, 10).await;
    let terms =
        json!({"transferId": credit, "amount": 5, "code": 7, "reference": "note-1", "metadata": {"why": "late"}});
    let at_once = other.make("createReversal", terms.clone()).await;
    assert_eq!(shut_out().await, 1);
    other.mutate("debitWallet", json!({"walletId": wallet, "asset": "USD", "amount": 5})).await;
    let waiting = other.make("createReversal", terms).await;
    assert_eq!(shut_out().await, 2);
    let refusal =
        sqlx::raw_sql("UPDATE heads SET writer = 5").execute(&mut app.database.connect().await).await.unwrap_err();
    assert!(refusal.to_string().contains("writer_knows_the_tenants_rules"));

    let _worker = app.database.worker();
    other.credit(&wallet, 5).await;
    other.becomes(&waiting, "Reversal", "SUCCEEDED").await;
    for reversal in [at_once, waiting] {
        let own = other.read(&reversal, "Reversal", "balanceTransaction { code reference metadata }").await;
        assert_eq!(own["balanceTransaction"], json!({"code": 7, "reference": "note-1", "metadata": {"why": "late"}}));
    }
    assert_eq!(shut_out().await, 2);
    app.database.run(&["verify"]).unwrap();
}

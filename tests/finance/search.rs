use serde_json::{Value, json};

use crate::support::{Api, App, items};

impl Api {
    async fn search(&self, text: &str) -> Vec<Value> {
        let found =
            self.0.query("query($text: String!) { search(text: $text) { id } }", json!({"text": text})).await.unwrap();
        items(&found["search"]).iter().map(|node| node["id"].clone()).collect()
    }

    async fn ids(&self, field: &str, arguments: &str) -> Vec<Value> {
        self.all(field, arguments, "id").await.into_iter().map(|mut node| node["id"].take()).collect()
    }
}

#[tokio::test]
async fn any_part_is_found_among_new_rows_and_old() {
    let app = App::new().await;
    let mut wallets = Vec::new();
    for name in ["Zurich", "Café Zürich", "Straße ŁÓDŹ", "МОСКВА", "東京商店", r"100% 'a_b' \ &"] {
        wallets.push(
            app.make("createWallet", json!({"name": name, "metadata": {"name": name, "tags": ["a", "b"]}})).await,
        );
    }
    let seller = app.make("createWallet", json!({"externalId": "Seller-42"})).await;
    let account = app.make("createAccount", json!({"asset": "USD", "name": "Fees in Zürich"})).await;
    let (partner_api, partner, customer) = app.partner().await;
    let own = |reference: &str, wallet: &Value| json!({"walletId": wallet, "asset": "USD", "amount": 5, "reference": reference, "metadata": {"invoice": reference}});
    let (credit, seen) = (
        app.make("creditWallet", own("Order-2210", &seller)).await,
        app.make("creditWallet", own("Order-2213", &customer)).await,
    );
    let reservation = app.make("createReservation", own("order-2211", &seller)).await;
    let sale = json!({"from": {"system": "ISSUER"}, "to": {"walletId": seller}, "asset": "USD", "amount": 1, "reference": "order-2212", "metadata": {"cart": 7}});
    let payment = app.make("createPayment", sale).await;
    let stranger = app.database.tenant(&app.0.url).await;

    for is_old in [false, true] {
        if is_old {
            app.fill(&account, 3100).await;
            let filler = String::from_iter(
                (0..3100).map(|number| format!("w{}\n", "x".repeat(number % 60 + 1) + &"y".repeat(number / 60))),
            );
            app.import("wallets", format!("external_id\n{filler}"), &[]).unwrap();
        }
        for (text, expected) in [
            (" ZURICH ", vec![&wallets[0], &wallets[1], &account]),
            ("fé zu\u{308}r", vec![&wallets[1]]),
            ("sse lodz", vec![&wallets[2]]),
            ("осквА", vec![&wallets[3]]),
            ("京", vec![&wallets[4]]),
            ("商店", vec![&wallets[4]]),
            ("%", vec![&wallets[5]]),
            (r"'a_b' \", vec![&wallets[5]]),
            ("z_rich", vec![]),
            ("ller-4", vec![&seller]),
            ("der-221", vec![&payment, &reservation, &seen, &credit]),
            (seller.as_str().unwrap(), vec![&seller]),
            ("", vec![]),
        ] {
            assert_eq!(Vec::from_iter(&app.search(text).await), expected, "{text}, old: {is_old}");
            assert_eq!(stranger.search(text).await, [Value::Null; 0]);
        }
        assert!(app.search("resell").await.contains(&partner["id"]));
        assert_eq!(partner_api.search("der-221").await, std::slice::from_ref(&seen));
        assert_eq!(partner_api.search("zurich").await, [Value::Null; 0]);
        for (field, arguments, expected) in [
            ("wallets", r#"search: "URIC""#.into(), vec![&wallets[1], &wallets[0]]),
            ("wallets", r#"search: "uric", status: SUSPENDED"#.into(), vec![]),
            ("wallets", r#"search: "r-42""#.into(), vec![&seller]),
            ("wallets", r#"search: "uric", metadata: {name: "Zurich", tags: ["b"]}"#.into(), vec![&wallets[0]]),
            ("transfers", r#"metadata: {invoice: "Order-2210"}"#.into(), vec![&credit]),
            ("transfers", format!(r#"metadata: {{invoice: "Order-2210"}}, walletId: {customer}"#), vec![]),
            ("transfers", format!("walletId: {customer}"), vec![&seen]),
            ("transfers", "kinds: [VOID, POST]".into(), vec![]),
            ("payments", "metadata: {cart: 7.0}".into(), vec![&payment]),
            ("payments", r#"metadata: {cart: "7"}"#.into(), vec![]),
        ] {
            assert_eq!(
                Vec::from_iter(&app.ids(field, &arguments).await),
                expected,
                "{field}({arguments}), old: {is_old}"
            );
        }
        assert_eq!(partner_api.ids("transfers", r#"metadata: {invoice: "Order-2210"}"#).await, [Value::Null; 0]);
    }
    assert_eq!(app.ids("wallets", r#"search: "xyy""#).await.len(), 3100 - 120);
}

#[tokio::test]
async fn spaces_and_punctuation_do_not_matter_and_what_was_typed_comes_first() {
    let app = App::new().await;
    let (mut wallets, longest) = (Vec::new(), "ab-c ".repeat(100));
    for name in [
        "Zoë’s Café & Lamps",
        "O'Brien\u{a0}Co-op  S.A.",
        "INV-2210",
        "inv 2210 b",
        "100% wool",
        "1000 wools",
        &longest,
    ] {
        wallets.push(app.make("createWallet", json!({"name": name})).await);
    }
    for is_old in [false, true] {
        if is_old {
            let filler = String::from_iter(
                (0..3100).map(|number| format!("w{}\n", "x".repeat(number % 60 + 1) + &"y".repeat(number / 60))),
            );
            app.import("wallets", format!("external_id\n{filler}"), &[]).unwrap();
        }
        for (text, expected) in [
            ("cafe lamps", &[0][..]),
            ("Café  &\tLamps", &[0]),
            ("\u{200b}zoes cafe,\u{2009}lamps.", &[0]),
            ("“zoe‘s café”", &[0]),
            ("lamps cafe", &[]),
            ("obrien coop sa", &[1]),
            ("brien co op", &[1]),
            ("op  s", &[1]),
            ("inv-2210", &[2, 3]),
            ("inv  2210", &[3, 2]),
            ("inv2210", &[2]),
            ("100%", &[4]),
            ("100 wool", &[4]),
            ("&", &[0]),
            (".*", &[]),
            (&longest, &[6]),
            (&"abc ".repeat(30), &[6]),
            (&"a".repeat(120), &[]),
            (&"a ".repeat(60), &[]),
            (&"\u{fdfa}".repeat(500), &[]),
        ] {
            let mut expected = expected.to_vec();
            let ids = |places: &[usize]| Vec::from_iter(places.iter().map(|place| wallets[*place].clone()));
            assert_eq!(app.search(text).await, ids(&expected), "{text}, old: {is_old}");
            expected.sort_by_key(|place| std::cmp::Reverse(*place));
            let listed = app.ids("wallets", &format!("search: {}", json!(text))).await;
            assert_eq!(listed, ids(&expected), "wallets(search: {text}), old: {is_old}");
        }
    }
}

#[tokio::test]
async fn events_say_who_did_it_to_all_but_a_partner() {
    let app = App::new().await;
    let (partner, ..) = app.partner().await;
    partner.make("createWallet", json!({})).await;
    let own = partner.all("events", r#"types: "wallet.created""#, "actorId actorName").await;
    assert!(own.iter().all(|event| event["actorName"].is_null()));
    let by_portal = app.all("events", &format!("actorId: {}", own.last().unwrap()["actorId"]), "type actorName").await;
    assert_eq!(by_portal, [json!({"type": "wallet.created", "actorName": "Portal"})]);
}

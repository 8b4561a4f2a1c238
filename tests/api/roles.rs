//! What each key may do, and that no path through the graph leads to another's objects.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::support::{Api, App, Receiver, error_code, items, text, until};

/// An input for each mutation that is well formed, with ids from `id`, which is given their prefix.
fn mutations(id: impl Fn(&str) -> Value) -> Vec<(&'static str, Value)> {
    let transfer =
        json!({"idempotencyKey": "member", "debitAccountId": id("acc"), "creditAccountId": "acc_other", "amount": 1});
    let of_wallet = json!({"walletId": id("wal"), "asset": "USD", "amount": 1});
    vec![
        ("createWallet", json!({"partnerId": id("par")})),
        (
            "createPartnerTransfer",
            json!({"partnerId": id("par"), "customerWalletId": id("wal"), "amount": 1, "currency": "USD"}),
        ),
        ("updateWallet", json!({"walletId": id("wal")})),
        ("setWalletStatus", json!({"walletId": id("wal"), "status": "SUSPENDED"})),
        ("createAccount", json!({"walletId": id("wal"), "asset": "POINTS"})),
        ("creditWallet", of_wallet.clone()),
        ("debitWallet", of_wallet.clone()),
        ("createReservation", of_wallet),
        ("createTransfer", transfer.clone()),
        ("createTransfers", json!({"transfers": [transfer]})),
        ("postTransfer", json!({"transferId": id("tr")})),
        ("voidTransfer", json!({"transferId": id("tr")})),
        ("commitReservation", json!({"reservationId": id("rsv")})),
        ("releaseReservation", json!({"reservationId": id("rsv")})),
        ("extendReservation", json!({"reservationId": id("rsv"), "expiresAt": "2100-01-01T00:00:00Z"})),
        ("updatePartner", json!({"partnerId": id("par")})),
        ("createReversal", json!({"transferId": id("tr")})),
        ("cancelReversal", json!({"reversalId": id("trr")})),
        (
            "createPayment",
            json!({"from": {"system": "ISSUER"}, "to": {"walletId": id("wal")}, "asset": "USD", "amount": 1}),
        ),
        ("postPayment", json!({"paymentId": id("pay")})),
        ("voidPayment", json!({"paymentId": id("pay")})),
        ("reversePayment", json!({"paymentId": id("pay")})),
        ("resizeReservation", json!({"reservationId": id("rsv"), "amount": 1})),
        ("extendLot", json!({"lotId": id("lot")})),
        ("updateAccount", json!({"accountId": id("acc")})),
        ("releaseHoldback", json!({"holdbackId": id("hb")})),
        ("createPartner", json!({"name": "New", "currency": "USD"})),
        ("createAsset", json!({"code": "NEW", "scale": 0})),
        ("updateTenant", json!({})),
        ("advanceClock", json!({"seconds": 1})),
        ("createApiKey", json!({"name": "New", "role": "PARTNER", "partnerId": id("par")})),
        ("revokeApiKey", json!({"apiKeyId": id("key")})),
        ("createWebhookEndpoint", json!({"url": "http://127.0.0.1:1/", "walletId": id("wal")})),
        ("updateWebhookEndpoint", json!({"endpointId": id("whe")})),
        ("rotateWebhookSecret", json!({"endpointId": id("whe")})),
        ("deleteWebhookEndpoint", json!({"endpointId": id("whe")})),
        ("redeliverWebhook", json!({"deliveryId": id("whd")})),
    ]
}

#[tokio::test]
async fn each_role_has_exactly_its_mutations_and_queries() {
    let app = App::new().await;
    let partner = app.make("createPartner", json!({"name": "Acme", "currency": "USD"})).await;
    let all = mutations(|prefix| json!(prefix));
    assert_eq!(
        all.len(),
        items(&app.query(r#"{ __type(name: "Mutation") { fields { name } } }"#).await["__type"]["fields"]).len()
    );
    for (role, allowed) in [("READ_ONLY", 0), ("PARTNER", 2), ("OPERATOR", 27), ("ADMIN", all.len())] {
        let api = app.with_role(role, if role == "PARTNER" { &partner } else { &Value::Null }).await;
        for (index, (mutation, input)) in all.iter().enumerate() {
            let failure =
                api.0.attempt(mutation, input.clone()).await.err().map(|error| error.to_string().contains("FORBIDDEN"));
            assert_eq!(failure, (index >= allowed).then_some(true), "{role} {mutation}");
        }
        for query in ["{ apiKeys { id } }", "{ webhookEndpoints { id } }", "{ webhookDeliveries { nodes { id } } }"] {
            assert_eq!(
                api.request(query, Value::Null).await["errors"][0]["extensions"]["code"] == "FORBIDDEN",
                role != "ADMIN",
                "{role} {query}"
            );
        }
        assert_eq!(api.all("events", r#"types: "api_key.*""#, "id").await.is_empty(), role != "ADMIN");
    }
    let as_partner = app.with_role("PARTNER", &partner).await;
    for input in [json!({"policy": {}}), json!({"lossLiability": "PLATFORM"})] {
        assert!(as_partner.0.attempt("createWallet", input).await.unwrap_err().to_string().contains("FORBIDDEN"));
    }
    let customer = as_partner.make("createWallet", json!({})).await;
    assert_eq!(app.read(&customer, "Wallet", "partner { id }").await["partner"]["id"], partner);
}

/// Every id in a value.
fn ids(value: &Value) -> BTreeSet<String> {
    value.to_string().split('"').filter(|word| earmark_rules::Id::split(word).is_some()).map(Into::into).collect()
}

/// For `Query` and each type of `Node`: all its fields, two objects deep, as the served schema lists them.
async fn selections(api: &Api) -> Vec<(String, String)> {
    let reference = "name ofType { name ofType { name ofType { name } } }";
    let query = format!(
        "{{ __schema {{ types {{ name kind interfaces {{ name }} fields {{ name args {{ type {{ kind }} }} type {{ {reference} }} }} }} }} }}"
    );
    let schema = api.query(&query).await;
    let types = items(&schema["__schema"]["types"]);
    fn select(types: &[Value], of: &Value, depth: usize) -> String {
        let usable = items(&of["fields"])
            .iter()
            .filter(|field| items(&field["args"]).iter().all(|it| it["type"]["kind"] != "NON_NULL"));
        let usable = usable.filter(|field| {
            field["name"] != "edges"
                && !(of["name"] == "Query" && ["wallet", "apiKeys"].contains(&text(&field["name"])))
        });
        let fields = usable.filter(|field| !text(&field["name"]).starts_with("webhook")).filter_map(|field| {
            let named = std::iter::successors(Some(&field["type"]), |it| Some(&it["ofType"]))
                .find_map(|it| it["name"].as_str())
                .unwrap();
            let (inner, name) = (types.iter().find(|it| it["name"] == named).unwrap(), text(&field["name"]));
            match (inner["fields"].is_null(), named.ends_with("Connection"), depth) {
                (true, ..) => Some(name.to_owned()),
                (_, true, 1..) => Some(format!(
                    "{name}(first: {}) {{ {} }}",
                    if of["name"] == "Query" { 100 } else { 5 },
                    select(types, inner, depth)
                )),
                (_, false, 1..) => Some(format!("{name} {{ {} }}", select(types, inner, depth - 1))),
                _ => None,
            }
        });
        Vec::from_iter(fields).join(" ")
    }
    let roots = types.iter().filter(|it| it["name"] == "Query" || it["interfaces"][0]["name"] == "Node");
    roots.map(|it| (text(&it["name"]).into(), select(types, it, 2))).collect()
}

/// Every id that a key reaches from `Query`, and from these ids through `node`.
async fn reach(api: &Api, selections: &[(String, String)], starts: &BTreeSet<String>) -> BTreeSet<String> {
    let fields = |type_name: &str| &selections.iter().find(|(name, _)| name == type_name).unwrap().1;
    let mut found = ids(&api.query(&format!("{{ {} }}", fields("Query"))).await);
    for id in starts {
        if let Some(type_name) =
            api.query(&format!(r#"{{ node(id: "{id}") {{ __typename }} }}"#)).await["node"]["__typename"].as_str()
        {
            found.extend(ids(&api.read(&json!(id), type_name, fields(type_name)).await));
        }
    }
    found
}

/// A partner whose customer pays, is paid by and reverses with a rival's customer. Gives both partners and customers.
async fn entangle(app: &App) -> [(Value, Value); 2] {
    let mut sides = Vec::new();
    for name in ["Own", "Rival"] {
        let partner = app.mutate("createPartner", json!({"name": name, "currency": "POINTS"})).await;
        let customer = app.make("createWallet", json!({"partnerId": partner["id"], "externalId": name})).await;
        app.mutate("creditWallet", json!({"walletId": partner["wallet"]["id"], "asset": "POINTS", "amount": 100}))
            .await;
        app.mutate(
            "createPartnerTransfer",
            json!({"partnerId": partner["id"], "customerWalletId": customer, "amount": 10, "currency": "POINTS"}),
        )
        .await;
        let account = app.read(&customer, "Wallet", "accounts { id }").await["accounts"][0]["id"].take();
        sides.push((partner["id"].clone(), customer, account));
    }
    let mut paid = Vec::new();
    for ((_, wallet, payer), (.., payee)) in [(&sides[0], &sides[1]), (&sides[1], &sides[0])] {
        app.mutate(
            "createReservation",
            json!({"walletId": wallet, "asset": "POINTS", "amount": 1, "creditAccountId": payee}),
        )
        .await;
        paid.push(
            app.make("createTransfer", json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 9})).await,
        );
    }
    for (_, wallet, _) in &sides {
        app.mutate("debitWallet", json!({"walletId": wallet, "asset": "POINTS", "amount": 9})).await;
    }
    for transfer in paid {
        app.mutate("createReversal", json!({"transferId": transfer})).await;
    }
    for (_, wallet, _) in &sides {
        let account = app.make("createAccount", json!({"walletId": wallet, "asset": "USD"})).await;
        app.mutate("updateAccount", json!({"accountId": account, "holdbackPlan": {"percent": 10, "days": 9}})).await;
    }
    let [own, rival] = [0, 1].map(|side| json!({"walletId": sides[side].1}));
    app.mutate("createPayment", json!({"from": {"system": "ISSUER"}, "to": own, "asset": "USD", "amount": 20, "splits": {"to": rival, "percent": 50}})).await;
    [0, 1].map(|side| (sides[side].0.clone(), sides[side].1.clone()))
}

#[tokio::test]
async fn a_partner_reaches_no_strangers_wallet_account_lot_or_reservation() {
    let app = App::new().await;
    let [(own, customer), (rival, stranger)] = entangle(&app).await;
    let selections = selections(&app).await;
    let everything = reach(&app, &selections, &BTreeSet::new()).await;
    let seen = reach(&app.with_role("PARTNER", &own).await, &selections, &everything).await;

    let wallet = "id accounts { id lots { nodes { id } } holdbacks { nodes { id } } } reservations { nodes { id } }";
    let owned = ids(&app
        .read(&own, "Partner", &format!("id wallet {{ {wallet} }} customers(first: 5) {{ nodes {{ {wallet} }} }}"))
        .await);
    let private = |id: &String| {
        ["wal_", "acc_", "lot_", "rsv_", "par_", "hb_", "pay_"].iter().any(|prefix| id.starts_with(prefix))
    };
    assert!(everything.contains(text(&stranger)) && everything.contains(text(&rival)));
    assert_eq!(BTreeSet::from_iter(seen.into_iter().filter(private)), owned);

    let api = app.with_role("PARTNER", &own).await;
    let shortfalls =
        Vec::from_iter(api.all("reversals", "", "shortfall").await.iter().map(|it| it["shortfall"].is_null()));
    assert_eq!(shortfalls, [false, true]);
    assert_eq!(api.all("events", r#"types: "transfer.reversal.*""#, "data").await[0]["data"]["shortfall"], Value::Null);
    assert_eq!(api.query(r#"{ wallet(externalId: "Rival") { id } }"#).await["wallet"], Value::Null);
    for field in ["events", "reversals", "reservations"] {
        assert!(
            api.all(field, &format!("walletId: {stranger}"), "id").await.is_empty()
                && !api.all(field, &format!("walletId: {customer}"), "id").await.is_empty()
        );
    }
    assert_eq!(
        api.query("{ overview { assets { outstanding held } } }").await["overview"]["assets"][0],
        json!({"outstanding": "91", "held": "1"})
    );
    let listed = Vec::from_iter(api.all("events", "", "id").await.into_iter().rev().take(20));
    assert_eq!(api.query("{ overview { latestEvents { id } } }").await["overview"]["latestEvents"], json!(listed));
    for (taken, existing) in [("Own", Some(&customer)), ("Rival", None)] {
        let query = format!(
            r#"mutation {{ createWallet(input: {{externalId: "{taken}"}}) {{ userErrors {{ code existingId }} }} }}"#
        );
        assert_eq!(
            api.query(&query).await["createWallet"]["userErrors"][0],
            json!(existing.map(|id| json!({"code": "ALREADY_EXISTS", "existingId": id})))
        );
    }
    let funding = |partner: &Value| json!({"partnerId": partner, "customerWalletId": stranger, "amount": 1, "currency": "POINTS"});
    assert_eq!(api.outcome("createPartnerTransfer", funding(&rival)).await, "PARTNER_NOT_FOUND");
    assert_eq!(api.outcome("createPartnerTransfer", funding(&Value::Null)).await, "CUSTOMER_NOT_FOUND");

    let mut events = api.0.subscribe(r#"subscription { events(after: "0") { id } }"#).await.unwrap();
    for listed in api.all("events", "", "id").await {
        assert_eq!(events.next().await.unwrap(), listed);
    }
}

#[tokio::test]
async fn another_tenant_reads_and_changes_nothing() {
    let (app, receiver) = (App::new().await, Receiver::answering(200).await);
    let _worker = app.database.worker();
    app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "types": "partner.created"})).await;
    entangle(&app).await;
    until("there is a delivery", async || !app.all("webhookDeliveries", "", "id").await.is_empty()).await;
    let selections = selections(&app).await;
    let mut theirs = reach(&app, &selections, &BTreeSet::new()).await;
    theirs.extend(ids(&json!(app.all("webhookDeliveries", "", "id endpoint { id }").await)));
    assert_eq!(BTreeSet::from_iter(theirs.iter().map(|id| id.split('_').next())).len(), 17, "an id of every kind");

    let (other, before) = (app.database.tenant(&app.0.url).await, app.sequence().await);
    assert!(reach(&other, &selections, &theirs).await.is_disjoint(&theirs));
    for (mutation, input) in
        mutations(|prefix| json!(theirs.iter().find(|id| id.starts_with(&format!("{prefix}_"))).unwrap()))
    {
        let names_theirs = !ids(&input).is_empty();
        assert_eq!(other.attempt(mutation, input).await.to_string().contains("NOT_FOUND"), names_theirs, "{mutation}");
    }
    assert_eq!(app.sequence().await, before);
}

#[tokio::test]
async fn a_key_is_stored_as_a_hash_and_stops_in_every_process_once_revoked() {
    let app = App::new().await;
    let (_second, url) = app.database.serve(&[]).await;
    let made = app.attempt("createApiKey", json!({"name": "Short-lived", "role": "READ_ONLY"})).await;
    let (api, secret) =
        (Api(app.0.with_key(text(&made["secret"])).at(&url)), text(&made["secret"]).rsplit('.').next().unwrap());
    for table in ["api_keys", "events"] {
        assert_eq!(app.database.count(&format!("{table} r WHERE strpos(r::text, '{secret}') > 0")).await, 0);
    }
    let mut events = api.0.subscribe(r#"subscription { events(after: "2") { id } }"#).await.unwrap();
    events.next().await.unwrap();
    app.mutate("revokeApiKey", json!({"apiKeyId": made["object"]["id"]})).await;
    assert_eq!(events.receive().await.unwrap()["payload"][0]["extensions"]["code"], "UNAUTHENTICATED");
    for key in [&api.0.key, "", "nonsense", &format!("{}x", app.0.key)] {
        assert_eq!(
            error_code(&api.0.with_key(key).request("{ __typename }", Value::Null).await.unwrap()),
            "UNAUTHENTICATED"
        );
    }
}

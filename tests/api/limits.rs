use earmark_rules::{AdvanceClock, Code, Request};
use serde_json::{Value, json};

use crate::support::{App, Database, error_code, eventually, items, text};

#[tokio::test]
async fn a_request_past_any_limit_is_told_which() {
    let app = App::new().await;
    let nested = |open: &str, close: &str, times| format!("{}1{}", open.repeat(times), close.repeat(times));
    let doubling = String::from_iter((0..40).map(|n| format!("fragment F{n} on Query {{ ...F{0} ...F{0} }} ", n + 1)))
        + "fragment F40 on Query { __typename }";
    let chain = String::from_iter((0..5000).map(|n| format!("fragment F{n} on Query {{ ...F{} }} ", n + 1)));
    let page = |inner: &str| format!("entries(first: $n) {{ nodes {{ transfer {{ debitAccount {{ {inner} }} }} }} }}");
    let batch = "mutation($t: [CreateTransferInput!]!) { createTransfers(input: {transfers: $t}) { replayed } }";
    let member = json!({"idempotencyKey": "k", "debitAccountId": "a", "creditAccountId": "b", "amount": 1});
    let deep_variable: Value = nested("[", "]", 100).parse().unwrap();
    let cases = [
        (
            format!(
                "mutation {{ createWallet(input: {{metadata: {}}}) {{ wallet {{ id }} }} }}",
                nested("{a:", "}", 100_000)
            ),
            json!({}),
            "nested",
        ),
        ("query($a: JSON) { __typename }".into(), json!({"a": deep_variable}), "nested"),
        (
            format!("{{ wallet(id: 1) {{ {} }} }}", nested("partner { wallet {", "} }", 10).replace('1', "id")),
            json!({}),
            "depth",
        ),
        (format!("query($n: Int) {{ account(id: 1) {{ {} }} }}", page(&page(&page("id")))), json!({"n": 100}), "cost"),
        (
            format!("{{ __schema {{ types {{ {} }} }} }}", nested("fields { type {", "} }", 4).replace('1', "name")),
            json!({}),
            "cost",
        ),
        ("{ wallets(first: 101) { nodes { id } } }".into(), json!({}), "`first`"),
        (format!("{{ {} }}", String::from_iter((0..1001).map(|n| format!("a{n}: __typename ")))), json!({}), "aliases"),
        (format!("{{ ...F0 }} {doubling}"), json!({}), "fragments expanded"),
        (format!("{{ __typename }} {doubling}"), json!({}), "fragments expanded"),
        (format!("{{ ...F0 }} {chain}"), json!({}), "within each other"),
        (format!("{{ {} }}", "a ".repeat(60_000)), json!({}), "names and values"),
        ("{ __typename }".into(), json!({"a": vec![0; 200_000]}), "names and values"),
        (batch.into(), json!({"t": vec![member; 1001]}), "transfers in one batch"),
        ("{ __typename }".into(), json!({"a": "x".repeat(5 << 20)}), "bytes"),
    ];
    for (query, variables, named) in cases {
        let answer = app.request(&query, variables).await;
        assert!(
            error_code(&answer) == "LIMIT_EXCEEDED" && text(&answer["errors"][0]["message"]).contains(named),
            "{query:.80}: {answer}"
        );
    }
    assert_eq!(error_code(&app.request("{ ...A } fragment A on Query { ...A }", json!({})).await), "BAD_REQUEST");
}

#[tokio::test]
async fn the_largest_batch_and_the_deepest_query_pass() {
    let app = App::new().await;
    let (_, account) = app.wallet(0).await;
    app.fill(&account, 1000).await;
    let fields = format!("{} balance {}", r#"wallet { account(asset: "USD") {"#.repeat(9), "} }".repeat(9));
    assert!(app.read(&account, "Account", &fields).await.to_string().contains(r#""balance":"1000.00""#));
}

#[tokio::test]
async fn each_key_has_its_own_rate() {
    let app = App::on(Database::new().await, &["--rate-limit", "5"]).await;
    let greedy = app.with_role("READ_ONLY", &Value::Null).await;
    let refused = eventually("a request is refused", async || {
        let burst = (0..20).map(|_| greedy.post().json(&json!({"query": "{ __typename }"})).send());
        futures_util::future::join_all(burst).await.into_iter().flatten().find(|response| response.status() == 429)
    })
    .await;
    assert_eq!(refused.headers()["retry-after"], "1");
    assert_eq!(error_code(&refused.json().await.unwrap()), "RATE_LIMITED");
    assert_eq!(app.query("{ __typename }").await["__typename"], "Query");
}

#[tokio::test]
async fn a_full_queue_sheds_load_and_another_tenant_is_still_served() {
    use earmark_ledger::{Error, Ledger};
    use futures_util::FutureExt;

    let ledger = Ledger::new(&Database::new().await.url.parse().unwrap(), 2);
    let [busy, other] = [ledger.create_tenant("Busy", true).await, ledger.create_tenant("Other", true).await]
        .map(|made| made.unwrap().unwrap().0);
    // This runtime has one thread, so nothing leaves the queue while it is filled.
    let batch = || Request::transfers(vec![Err(Code::InvalidInput.at("", "")); 1000], false);
    let shed = Vec::from_iter(
        (0..20).map(|_| matches!(ledger.execute(busy, batch()).now_or_never(), Some(Err(Error::Overloaded)))),
    );
    assert_eq!(shed, [vec![false; 16], vec![true; 4]].concat());
    let served = ledger.execute(other, Request::new(AdvanceClock { seconds: 1 }).unwrap()).await;
    assert!(served.unwrap()[0].result.is_ok());
    ledger.drained().await;
    assert!(ledger.execute(busy, batch()).await.is_ok());
}

#[tokio::test]
async fn a_key_has_a_limited_number_of_subscriptions() {
    let app = App::new().await;
    let query = r#"subscription { events(types: "lot.*") { id } }"#;
    let mut socket = app.0.subscribe(query).await.unwrap();
    for id in 2..=2001 {
        socket.send(json!({"type": "subscribe", "id": id.to_string(), "payload": {"query": query}})).await.unwrap();
    }
    assert_eq!(socket.receive().await.unwrap()["payload"][0]["extensions"]["code"], "LIMIT_EXCEEDED");
    drop(socket);
    eventually("its places are free again", async || {
        app.0.subscribe(r#"subscription { events(after: "0") { id } }"#).await.unwrap().next().await.ok()
    })
    .await;
}

#[tokio::test]
async fn cors_is_off_unless_origins_are_listed() {
    let app = App::new().await;
    let (_server, open) = app.database.serve(&["--cors-origins", "https://a.example, HTTPS://B.example/"]).await;
    for (url, origin, allowed) in [
        (&app.0.url, "https://b.example", false),
        (&open, "https://b.example", true),
        (&open, "https://c.example", false),
    ] {
        let preflight = app
            .0
            .http()
            .request(reqwest::Method::OPTIONS, url)
            .header("origin", origin)
            .header("access-control-request-method", "POST");
        assert_eq!(
            preflight.send().await.unwrap().headers().contains_key("access-control-allow-origin"),
            allowed,
            "{url} {origin}"
        );
    }
}

#[tokio::test]
async fn a_mutation_that_committed_is_never_answered_as_if_it_had_not() {
    let app = App::new().await;
    let wallet = app.make("createWallet", json!({})).await;
    let account = app.make("createAccount", json!({"walletId": wallet, "asset": "POINTS"})).await;
    app.fill(&account, 2000).await;
    let reserve = async |key: &str, lists: usize| {
        let lists = String::from_iter((0..lists).map(|n| format!("a{n}: heldLots {{ amount }} ")));
        let input = format!(r#"{{idempotencyKey: "{key}", walletId: {wallet}, asset: "POINTS", amount: 1000}}"#);
        app.request(
            &format!("mutation {{ made: createReservation(input: {input}) {{ reservation {{ {lists} }} }} }}"),
            json!({}),
        )
        .await
    };
    assert_eq!(items(&reserve("whole", 51).await["data"]["made"]["reservation"]["a50"]).len(), 1000);
    let cut = reserve("cut", 52).await;
    assert_eq!(cut["errors"][0]["extensions"], json!({"code": "LIMIT_EXCEEDED", "committed": true}));
    assert!(text(&cut["errors"][0]["message"]).starts_with("The mutation succeeded"));
    assert_eq!(app.read(&account, "Account", "debitsPending").await["debitsPending"], "2000");
}

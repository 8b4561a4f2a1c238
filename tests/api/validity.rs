//! Invalid requests do not run, and valid ones do. tests/clients/validity.test.js generates many more of each.

use serde_json::{Value, json};

use crate::support::{App, error_code, text};

async fn post(app: &App, body: String) -> Value {
    app.post().header("content-type", "application/json").body(body).send().await.unwrap().json().await.unwrap()
}

#[track_caller]
fn assert_refused(answer: &Value, code: &str, named: &str) {
    let message = text(&answer["errors"][0]["message"]);
    assert!(answer["data"].is_null() && error_code(answer) == code && message.contains(named), "{message:.300}");
}

#[tokio::test]
async fn two_calls_are_never_merged_under_one_name() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(5).await;
    let (dollars, points) = (r#"account(asset: "USD") { asset { code } }"#, r#"account(asset: "POINTS") { balance }"#);
    for query in [
        format!("{{ wallet(id: {wallet}) {{ {dollars} ...P }} }} fragment P on Wallet {{ {points} }}"),
        format!("{{ wallet(id: {wallet}) {{ {dollars} }} wallet(id: {wallet}) {{ {points} }} }}"),
        format!("{{ node(id: {wallet}) {{ account: id ... on Wallet {{ {points} }} }} }}"),
    ] {
        assert_refused(&app.request(&query, Value::Null).await, "BAD_REQUEST", "`account` names");
    }
    let same = format!(
        r#"{{ wallet(id: {wallet}) {{ {dollars} ... on Wallet {{ account(asset: "USD") {{ balance }} }} }} }}"#
    );
    assert_eq!(app.query(&same).await["wallet"]["account"], json!({"asset": {"code": "USD"}, "balance": "5.00"}));
}

#[tokio::test]
async fn an_amount_that_is_given_twice_moves_nothing() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(0).await;
    let before = app.sequence().await;
    let input = format!(r#"idempotencyKey: "k", walletId: {wallet}, asset: "USD", amount: 1,"#);
    let literal = format!("mutation {{ creditWallet(input: {{{input}\n amount: 900}}) {{ replayed }} }}");
    let answer = app.request(&literal, Value::Null).await;
    assert_refused(&answer, "BAD_REQUEST", "`amount` is given twice");
    assert_eq!(answer["errors"][0]["locations"], json!([{"line": 2, "column": 2}]));

    let whole = json!("mutation($i: CreditWalletInput!) { creditWallet(input: $i) { replayed } }");
    let fields = format!(r#""idempotencyKey": "k", "walletId": {wallet}, "asset": "USD", "amount": 1"#);
    for variables in [
        format!(r#"{{"i": {{{fields}, "amount": 900}}}}"#),
        format!(r#"{{"i": {{{fields}, "\u0061mount": 900}}}}"#),
        format!(r#"{{"i": {{{fields}, "metadata": {{"a": [{{"b": 1, "b": 2}}]}}}}}}"#),
        format!(r#"{{"i": {{{fields}}}, "i": {{{fields}}}}}"#),
    ] {
        let answer = post(&app, format!(r#"{{"query": {whole}, "variables": {variables}}}"#)).await;
        assert_refused(&answer, "BAD_REQUEST", "is given twice");
    }
    for variables in [&[r#"{"a": 1, "a": 2}"#][..], &["{}", "{}"]] {
        let parameters = variables.iter().map(|it| ("variables", *it)).chain([("query", "{ __typename }")]);
        let url = reqwest::Url::parse_with_params(&app.0.url, parameters).unwrap();
        let answer = app.0.http().get(url).bearer_auth(&app.0.key).send().await.unwrap().json().await.unwrap();
        assert_refused(&answer, "BAD_REQUEST", "is given twice");
    }
    assert_eq!(app.sequence().await, before);
}

#[tokio::test]
async fn a_null_that_a_later_mutation_cannot_take_stops_the_earlier_one_too() {
    let app = App::new().await;
    let before = app.sequence().await;
    let query = "mutation($s: Int = 1) { createWallet(input: {}) { wallet { id } } advanceClock(input: {seconds: $s}) { tenant { id } } }";
    assert_refused(&app.request(query, json!({"s": null})).await, "BAD_REQUEST", "`$s` may be left out");
    assert_eq!(app.sequence().await, before);
}

#[tokio::test]
async fn a_whole_number_in_json_may_have_a_fraction_of_zero() {
    let app = App::new().await;
    let query = "query($n: Int) { events(first: $n) { nodes { sequence } } }";
    assert_eq!(app.request(query, json!({"n": 1.0})).await["data"]["events"]["nodes"], json!([{"sequence": "1"}]));
    assert_refused(&app.request(query, json!({"n": 1.5})).await, "BAD_REQUEST", "`$n` must be of type Int");
}

#[tokio::test]
async fn the_spellings_beyond_the_specification_that_releases_took_still_work() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(5).await;
    let query = format!(
        r#"query() {{ transfers(status: "POSTED") {{ nodes {{ status }} }}
            node(id: {wallet}) {{ ... on Wallet {{ status }} ... on Transfer {{ status }} }} }}"#
    );
    let expected = json!({"transfers": {"nodes": [{"status": "POSTED"}]}, "node": {"status": "ACTIVE"}});
    assert_eq!(app.query(&query).await, expected);
}

#[tokio::test]
async fn a_short_request_cannot_have_a_long_value_copied_without_end() {
    let app = App::new().await;
    let (long, spreads) = ("x".repeat(100_000), "...F ".repeat(1000));
    let fragment =
        |value: &str| format!("{{ {spreads} }} fragment F on Query {{ wallet(externalId: {value}) {{ id }} }}");
    for (query, variables, named) in [
        (fragment(&format!(r#""{long}""#)), Value::Null, "query's size"),
        (format!("query($x: String) {}", fragment("$x")), json!({"x": long}), "query's size"),
        (format!("{{ {spreads} }} fragment F on Query {{ {long}: __typename }}"), Value::Null, "query's size"),
        (
            format!("{{ wallets(metadata: [{}]) {{ __typename }} }}", "-1".repeat(60_000)),
            Value::Null,
            "names and values",
        ),
        (format!("{{ {} }}", "__typename ".repeat(20_001)), Value::Null, "selections"),
    ] {
        assert_refused(&app.request(&query, variables).await, "LIMIT_EXCEEDED", named);
    }
    let short = app.request(&format!("query($x: String) {}", fragment("$x")), json!({"x": "x"})).await;
    assert_eq!(short, json!({"data": {"wallet": null}}));
    let unknown = app.request(&format!("{{ ...{long} }}"), Value::Null).await;
    assert_refused(&unknown, "BAD_REQUEST", "No fragment is named");
    assert!(unknown.to_string().len() < 3000);
}

#[tokio::test]
async fn hundreds_of_variables_are_given_left_out_or_defaulted_as_a_few_are() {
    let app = App::new().await;
    let declared = String::from_iter((0..300).map(|n| format!("$v{n}: Int ")));
    let list = String::from_iter((2..300).map(|n| format!("$v{n} ")));
    let query = format!(
        r#"mutation({declared} $name: String = "Ada", $shown: Boolean!) {{ ...Make }} fragment Make on Mutation {{
            createWallet(input: {{name: $name, metadata: {{a: $v0, b: $v1, list: [{list}]}}}}) {{
                wallet {{ name metadata @include(if: $shown) }} }} }}"#
    );
    let mut variables = Value::from_iter((2..300).map(|n| (format!("v{n}"), n)));
    variables["shown"] = json!(true);
    let wallet = json!({"name": "Ada", "metadata": {"list": Vec::from_iter(2..300)}});
    assert_eq!(app.request(&query, variables).await, json!({"data": {"createWallet": {"wallet": wallet}}}));
}

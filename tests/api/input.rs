//! Input as people really send it.

use serde_json::{Value, json};

use crate::support::{App, error_code, items, text};

const CREDIT: &str = "mutation($wallet: ID!, $amount: Amount!, $key: String!) {
    creditWallet(input: {idempotencyKey: $key, walletId: $wallet, asset: \" usd \", amount: $amount}) { transfer { amount } userErrors { code message field } } }";

#[tokio::test]
async fn amounts_are_exact_or_refused_with_the_form_that_is_expected() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(0).await;
    let cases = [
        (r#"" 75.500 ""#, "75.50"),
        ("19.99", "19.99"),
        ("500.00", "500.00"),
        ("18446744073709551615", "18446744073709551615.00"),
        ("18446744073709551616", "as a string"),
        ("19.990000000000000001", "as a string"),
        ("12345678901234.56", "as a string"),
        (r#""1,000""#, "75.50\": digits"),
        (r#""1e""#, "75.50\": digits"),
        (r#""1E-3""#, "3 decimals"),
        ("true", "75.50\": digits"),
        ("-5", "negative"),
        ("0.001", "3 decimals"),
    ];
    for (index, (written, expected)) in cases.into_iter().enumerate() {
        let as_variable = format!(
            r#"{{"query": {}, "variables": {{"wallet": {wallet}, "key": "v{index}", "amount": {written}}}}}"#,
            json!(CREDIT)
        );
        let literal = CREDIT.replace(", $amount: Amount!", "").replace("$amount", written);
        for body in [
            as_variable,
            json!({"query": literal, "variables": {"wallet": wallet, "key": format!("l{index}")}}).to_string(),
        ] {
            let answer: Value = app
                .post()
                .header("content-type", "application/json")
                .body(body)
                .send()
                .await
                .unwrap()
                .json()
                .await
                .unwrap();
            match &answer["data"]["creditWallet"]["userErrors"][0] {
                Value::Null => assert_eq!(answer["data"]["creditWallet"]["transfer"]["amount"], expected, "{answer}"),
                refusal => {
                    assert_eq!(
                        (&refusal["code"], &refusal["field"]),
                        (&json!("INVALID_AMOUNT"), &json!(["input", "amount"]))
                    );
                    assert!(
                        expected.contains(char::is_alphabetic) && text(&refusal["message"]).contains(expected),
                        "{answer}"
                    );
                }
            }
        }
    }
}

#[tokio::test]
async fn text_comes_back_as_it_was_sent_and_a_bad_member_spoils_no_other() {
    let app = App::new().await;
    let ((_, payer), (_, payee)) = (app.wallet(10).await, app.wallet(0).await);
    let odd = "'); DROP TABLE transfers; -- <b>é🙂\r\n\u{feff}\\";
    let transfer = |key: &str, field: &str, value: Value| {
        let mut input = json!({"idempotencyKey": key, "debitAccountId": payer, "creditAccountId": payee, "amount": 1});
        input[field] = value;
        input
    };
    let transfers = [
        transfer("a", "description", json!("a\0b")),
        transfer(odd, "reference", json!(odd)),
        transfer("c", "metadata", json!({"a": "\0"})),
        transfer("d", "metadata", json!([1])),
        transfer("e", "amount", json!(20)),
        transfer(&"k".repeat(256), "code", json!(1)),
    ];
    let payloads = app.attempt("createTransfers", json!({"transfers": transfers})).await;
    let fields = Vec::from_iter(items(&payloads).iter().map(|payload| payload["userErrors"][0]["field"][3].as_str()));
    assert_eq!(
        fields,
        [Some("description"), None, Some("metadata"), Some("metadata"), Some("amount"), Some("idempotencyKey")]
    );
    let shortage = json!({
        "code": "INSUFFICIENT_BALANCE", "message": "9.00 USD is available, and 20.00 USD is needed.",
        "field": ["input", "transfers", "4", "amount"], "availableBalance": "9.00", "requestedAmount": "20.00", "asset": "USD",
    });
    assert_eq!(payloads[4]["userErrors"], json!([shortage]));
    assert_eq!(
        app.all("transfers", &format!("reference: {}", json!(odd)), "reference").await,
        [json!({"reference": odd})]
    );
    assert_eq!(
        error_code(&app.request(r#"{ transfers(reference: "\u0000") { nodes { id } } }"#, Value::Null).await),
        "BAD_REQUEST"
    );
    assert_eq!(app.query(r#"{ wallet(externalId: "\u0000") { id } }"#).await["wallet"], Value::Null);
    app.verify().await;
}

#[tokio::test]
async fn a_field_selected_twice_runs_once() {
    let app = App::new().await;
    let query = "mutation($skip: Boolean = true) {
        createWallet(input: {}) { wallet { id } } ...Again ... { createWallet(input: {}) { userErrors { code } } }
        other: createWallet(input: {}) @skip(if: $skip) { wallet { id } } }
        fragment Again on Mutation { createWallet(input: {}) { wallet { status } } }";
    let made = app.query(query).await;
    let wallets = app.all("wallets", "", "id status").await;
    assert_eq!((wallets.len(), made), (1, json!({"createWallet": {"wallet": wallets[0], "userErrors": []}})));
}

#[tokio::test]
async fn a_malformed_request_runs_none_of_its_mutations() {
    let app = App::new().await;
    let before = app.sequence().await;
    let first = "first: createWallet(input: {}) { wallet { id } }";
    let cases = [
        (
            "$k: String!",
            r#"postTransfer(input: {idempotencyKey: $k, transferId: "x", amonut: 1})"#,
            json!({"k": "k"}),
            "amonut",
        ),
        (
            "$i: PostTransferInput!",
            "postTransfer(input: $i)",
            json!({"i": {"idempotencyKey": "k", "transferId": "x", "amonut": 1}}),
            "amonut",
        ),
        ("$i: PostTransferInput!", "postTransfer(input: $i)", json!({"i": {"transferId": "x"}}), "$i.idempotencyKey"),
        ("$s: Int!", "advanceClock(input: {seconds: $s})", json!({"s": 1_i64 << 40}), "$s"),
        ("$s: String!", "advanceClock(input: {seconds: $s})", json!({"s": "1"}), "declared as String!"),
        (
            "$s: WalletStatus!",
            r#"setWalletStatus(input: {walletId: "x", status: $s})"#,
            json!({"s": "FROZEN"}),
            "ACTIVE, SUSPENDED",
        ),
    ];
    for (declared, call, variables, named) in cases {
        let answer = app
            .request(&format!("mutation({declared}) {{ {first} {call} {{ userErrors {{ code }} }} }}"), variables)
            .await;
        assert!(
            error_code(&answer) == "BAD_REQUEST" && text(&answer["errors"][0]["message"]).contains(named),
            "{answer}"
        );
    }
    let url = reqwest::Url::parse_with_params(&app.0.url, [("query", format!("mutation {{ {first} }}"))]).unwrap();
    assert_eq!(app.0.http().get(url).bearer_auth(&app.0.key).send().await.unwrap().status(), 405);
    assert_eq!(app.sequence().await, before);
}

#[tokio::test]
async fn a_fault_in_one_mutation_keeps_the_answers_of_the_others() {
    let app = App::new().await;
    let query = r#"mutation { a: createWallet(input: {}) { wallet { status } } b: advanceClock(input: {seconds: 1}) { tenant { id } }
        c: extendReservation(input: {idempotencyKey: "k", reservationId: "x", expiresAt: "2030-01-01T00:00:00"}) { userErrors { code field } } }"#;
    let answer = app.with_role("OPERATOR", &Value::Null).await.request(query, Value::Null).await;
    let refusal = json!({"userErrors": [{"code": "INVALID_INPUT", "field": ["input", "expiresAt"]}]});
    assert_eq!(
        (error_code(&answer), &answer["data"]),
        ("FORBIDDEN", &json!({"a": {"wallet": {"status": "ACTIVE"}}, "b": null, "c": refusal}))
    );
}

#[tokio::test]
async fn a_body_may_have_a_byte_order_mark_or_a_charset() {
    let app = App::new().await;
    let body = "{\r\n\"query\": \"mutation { createWallet(input: {name: \\\"Zoë\\\"}) { wallet { name } } }\"}\r\n";
    let marked = format!("\u{feff}{body}");
    let bodies = [
        ("application/json", marked.clone().into_bytes()),
        ("Application/JSON; Charset=\"UTF-8\"", body.into()),
        ("application/json", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("application/json;charset=ISO-8859-1", body.chars().map(|c| c as u8).collect()),
    ];
    for (content_type, bytes) in bodies {
        let answer: Value =
            app.post().header("content-type", content_type).body(bytes).send().await.unwrap().json().await.unwrap();
        assert_eq!(answer["data"]["createWallet"]["wallet"]["name"], "Zoë", "{content_type}: {answer}");
    }
    assert_eq!(app.post().header("content-type", "text/plain").body(body).send().await.unwrap().status(), 415);
}

#[tokio::test]
async fn a_number_in_metadata_is_kept_exactly_or_refused_and_an_old_key_still_replays() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(0).await;
    let credit = async |key: &str, number: &str| {
        let input = format!(
            r#"{{idempotencyKey: "{key}", walletId: {wallet}, asset: "USD", amount: 1, metadata: {{n: [{number}]}}}}"#
        );
        let query = format!(
            "mutation {{ creditWallet(input: {input}) {{ transfer {{ metadata }} replayed userErrors {{ code }} }} }}"
        );
        app.query(&query).await["creditWallet"].take()
    };
    for number in ["25000000000000000001", "-9223372036854775809", "0.1000000000000000001", "1e-400"] {
        assert_eq!(credit("refused", number).await["userErrors"][0]["code"], "INVALID_INPUT", "{number}");
    }
    for number in ["18446744073709551615", "0.30000000000000004", "2.5e19"] {
        assert_eq!(credit(number, number).await["transfer"]["metadata"]["n"][0], number.parse::<Value>().unwrap());
    }
    // The first release stored this number as that one, under the same fingerprint.
    assert_eq!(credit("2.5e19", "25000000000000000001").await["replayed"], true);
}

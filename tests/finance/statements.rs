mod zones;

use earmark_rules::{Amount, Time};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};

use crate::support::{Api, App, DAY, error_code, items, text};

fn amount(value: &Value) -> Amount {
    serde_json::from_value(value.clone()).unwrap()
}

impl Api {
    /// With the lines of all its pages.
    async fn statement(&self, account: &Value, [from, before]: [Option<Time>; 2]) -> (Value, Vec<Value>) {
        let (mut lines, mut after) = (Vec::new(), Value::Null);
        loop {
            let fields = format!(
                "statement(from: {}, before: {}) {{ opening debits credits closing lines(first: 7, after: {after}) {{
                    nodes {{ transfer {{ id }} balance }} pageInfo {{ hasNextPage endCursor }} }} }}",
                json!(from),
                json!(before)
            );
            let mut statement = self.read(account, "Account", &fields).await["statement"].take();
            let page = statement.as_object_mut().unwrap().remove("lines").unwrap();
            lines.extend_from_slice(items(&page["nodes"]));
            if page["pageInfo"]["hasNextPage"] == false {
                return (statement, lines);
            }
            after = page["pageInfo"]["endCursor"].clone();
        }
    }
}

#[tokio::test]
async fn any_period_agrees_with_sorting_and_adding_up_the_transfers() {
    let (app, mut dice) = (App::new().await, SmallRng::seed_from_u64(1));
    let ((_, account), (_, other)) = (app.wallet(9000).await, app.wallet(9000).await);
    let start = Time::on_this_machine();
    for index in 0..80 {
        let [debit, credit] = if dice.random() { [&account, &other] } else { [&other, &account] };
        let mut input = json!({"debitAccountId": debit, "creditAccountId": credit, "amount": dice.random_range(1..99)});
        match dice.random_range(0..6) {
            0 => app.advance(DAY / 3).await,
            1 => input["pending"] = true.into(),
            2..5 if index > 10 => input["effectiveAt"] = json!(start.plus_seconds(dice.random_range(-9..1) * DAY / 2)),
            _ => {}
        }
        let made = app.mutate("createTransfer", input).await;
        if made["status"] == "PENDING" && dice.random() {
            app.mutate("postTransfer", json!({"transferId": made["id"], "amount": 1})).await;
        }
    }
    let mut posted = app
        .all(
            "transfers",
            &format!("accountId: {account}, kinds: [IMMEDIATE, POST]"),
            "id effectiveAt amount debitAccount { id }",
        )
        .await;
    let date = |transfer: &Value| Time::parse(text(&transfer["effectiveAt"])).unwrap();
    posted.sort_by_key(|transfer| (date(transfer), text(&transfer["id"]).to_owned()));
    for _ in 0..40 {
        let mut period = [(); 2].map(|()| {
            Time::from_micros(date(&posted[dice.random_range(0..posted.len())]).micros() + dice.random_range(0..2))
        });
        period.sort();
        let [from, before] = period.map(|time| dice.random_ratio(4, 5).then_some(time));
        let ([mut opening, mut debits, mut credits, mut balance], mut lines) = ([Amount::zero(2); 4], Vec::new());
        for transfer in posted.iter().filter(|transfer| before.is_none_or(|before| date(transfer) < before)) {
            let (is_debit, amount) = (transfer["debitAccount"]["id"] == account, amount(&transfer["amount"]));
            balance = if is_debit { balance - amount } else { balance + amount };
            if from.is_some_and(|from| date(transfer) < from) {
                opening = balance;
            } else {
                *if is_debit { &mut debits } else { &mut credits } += amount;
                lines.push(json!({"transfer": {"id": transfer["id"]}, "balance": balance}));
            }
        }
        let totals = json!({"opening": opening, "debits": debits, "credits": credits, "closing": balance});
        assert_eq!(app.statement(&account, [from, before]).await, (totals, lines), "{from:?} {before:?}");
    }
    app.verify().await;
}

#[tokio::test]
async fn a_closed_period_takes_nothing_more_and_no_date_is_in_the_future() {
    let app = App::new().await;
    let ((wallet, account), (_, other)) = (app.wallet(10).await, app.wallet(0).await);
    app.mutate("updateTenant", json!({"closedBefore": "2025-02-01T00:00:00Z"})).await;
    let (own, between) = (json!({"walletId": wallet}), json!({"debitAccountId": account, "creditAccountId": other}));
    for (mutation, mut input) in
        [("creditWallet", own.clone()), ("debitWallet", own), ("createTransfer", between.clone())]
    {
        (input["asset"], input["amount"]) = ("USD".into(), 1.into());
        for (date, code) in [
            ("2025-01-31T23:59:59Z", json!("PERIOD_CLOSED")),
            ("2199-01-01T00:00:00Z", json!("INVALID_INPUT")),
            ("2025-02-01T00:00:00Z", Value::Null),
        ] {
            input["effectiveAt"] = date.into();
            assert_eq!(app.attempt(mutation, input.clone()).await["userErrors"][0]["code"], code, "{mutation} {date}");
        }
    }
    let held = json!({"debitAccountId": account, "creditAccountId": other, "amount": 1, "pending": true, "effectiveAt": "2025-03-01T00:00:00Z"});
    assert_eq!(app.attempt("createTransfer", held).await["userErrors"][0]["field"], json!(["input", "effectiveAt"]));
    assert_eq!(app.read(&account, "Account", r#"balanceAt(time: "2025-06-01T00:00:00Z")"#).await["balanceAt"], "0.00");
    let backwards = format!(
        r#"{{ account(id: {account}) {{ statement(from: "2025-02-01T00:00:00Z", before: "2025-01-01T00:00:00Z") {{ opening }} }} }}"#
    );
    assert_eq!(error_code(&app.request(&backwards, Value::Null).await), "BAD_REQUEST");
}

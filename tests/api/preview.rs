//! A preview says what its mutation then does, and does nothing itself.

use serde_json::{Value, json};

use crate::support::{Api, App, error_code, items, text};

const PREVIEW: &str = "query($input: PreviewInput!) { preview(input: $input) {
    transfers { kind amount from { wallet { id } } to { wallet { id } } } pendingReversals { amount from { wallet { id } } }
    accounts { wallet { id } account { id } asset { code } balanceAfter availableAfter } replayed userErrors { code } } }";

impl Api {
    async fn preview(&self, mutation: &str, input: &Value) -> Value {
        self.0.query(PREVIEW, json!({"input": {mutation: input}})).await.unwrap()["preview"].take()
    }

    /// Previews it, sends it, and compares. Gives the preview, and the id of the mutation's object.
    async fn foretell(&self, mutation: &str, mut input: Value) -> (Value, Value) {
        input["idempotencyKey"] = mutation.into();
        let before = self.sequence().await;
        let preview = self.preview(mutation, &input).await;
        assert_eq!((self.sequence().await, &preview["replayed"]), (before, &json!(false)), "{mutation}");
        let sent = self.attempt(mutation, input.clone()).await;
        assert_eq!((&sent["replayed"], &sent["userErrors"]), (&json!(false), &json!([])), "{mutation}");
        let in_wallets = Vec::from_iter(items(&preview["accounts"]).iter().filter(|it| it["wallet"].is_object()));
        assert!(!in_wallets.is_empty(), "{mutation}");
        for change in in_wallets {
            let fields = format!("account(asset: {}) {{ balance available }}", change["asset"]["code"]);
            let foretold = json!({"balance": change["balanceAfter"], "available": change["availableAfter"]});
            assert_eq!(self.read(&change["wallet"]["id"], "Wallet", &fields).await["account"], foretold, "{mutation}");
        }
        let again = self.preview(mutation, &input).await;
        assert_eq!((&again["replayed"], &again["transfers"]), (&json!(true), &json!([])), "{mutation}");
        (preview, sent["object"]["id"].clone())
    }
}

#[tokio::test]
async fn it_foretells_the_balances_and_writes_nothing() {
    let app = App::new().await;
    let ((buyer, account), (fees, fee_account)) = (app.wallet(100).await, app.wallet(0).await);
    let shop = app.make("createWallet", json!({})).await;
    let sale = json!({"from": {"walletId": buyer}, "to": {"walletId": shop}, "asset": "USD", "amount": 50,
        "splits": {"to": {"walletId": fees}, "percent": 10}});
    let (preview, payment) = app.foretell("createPayment", sale).await;
    let party = |wallet: &Value| json!({"wallet": {"id": wallet}});
    let leg = |to, amount| json!({"kind": "IMMEDIATE", "amount": amount, "from": party(&buyer), "to": party(to)});
    assert_eq!(preview["transfers"], json!([leg(&shop, "45.00"), leg(&fees, "5.00")]));
    assert!(items(&preview["accounts"]).iter().any(|it| it["wallet"]["id"] == shop && it["account"].is_null()));

    app.foretell("debitWallet", json!({"walletId": shop, "asset": "USD", "amount": 40})).await;
    let (preview, _) = app.foretell("reversePayment", json!({"paymentId": payment})).await;
    assert_eq!(preview["pendingReversals"], json!([{"amount": "45.00", "from": party(&shop)}]));

    let held = json!({"debitAccountId": account, "creditAccountId": fee_account, "amount": 30, "pending": true});
    let (_, hold) = app.foretell("createTransfer", held).await;
    app.foretell("postTransfer", json!({"transferId": hold, "amount": "23.50"})).await;
    let (_, reservation) =
        app.foretell("createReservation", json!({"walletId": buyer, "asset": "USD", "amount": 9})).await;
    app.foretell("commitReservation", json!({"reservationId": reservation, "amount": 4})).await;
    app.verify().await;
}

#[tokio::test]
async fn a_refusal_is_foretold_and_not_remembered() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(1).await;
    let input = json!({"idempotencyKey": "once", "walletId": wallet, "asset": "USD", "amount": 5});
    let preview = app.preview("debitWallet", &input).await;
    assert_eq!(
        (&preview["userErrors"], &preview["accounts"]),
        (&json!([{"code": "INSUFFICIENT_BALANCE"}]), &json!([]))
    );
    app.credit(&wallet, 4).await;
    assert_eq!(app.outcome("debitWallet", input).await, "ok");
}

#[tokio::test]
async fn it_needs_one_mutation_and_that_mutations_role() {
    let app = App::new().await;
    let partner = app.mutate("createPartner", json!({"name": "Acme", "currency": "USD"})).await;
    let (stranger, _) = app.wallet(5).await;
    app.credit(&partner["wallet"]["id"], 9).await;
    let input = json!({"idempotencyKey": "k", "walletId": stranger, "asset": "USD", "amount": 1});
    for given in [json!({}), json!({"creditWallet": input, "debitWallet": input})] {
        assert_eq!(error_code(&app.request(PREVIEW, json!({"input": given})).await), "BAD_REQUEST");
    }
    let portal = app.with_role("PARTNER", &partner["id"]).await;
    for api in [&portal, &app.with_role("READ_ONLY", &Value::Null).await] {
        assert_eq!(error_code(&api.request(PREVIEW, json!({"input": {"debitWallet": input}})).await), "FORBIDDEN");
    }
    let funding =
        |customer| json!({"idempotencyKey": "k", "customerWalletId": customer, "amount": 1, "currency": "USD"});
    let refused = portal.preview("createPartnerTransfer", &funding(stranger)).await;
    assert_eq!(refused["userErrors"], json!([{"code": "CUSTOMER_NOT_FOUND"}]));
    portal.foretell("createPartnerTransfer", funding(portal.make("createWallet", json!({})).await)).await;
}

#[tokio::test]
async fn it_includes_the_reversals_that_a_worker_would_then_release() {
    let app = App::new().await;
    let (_, debtor) = app.waiting_reversal().await;
    let account = app.read(&debtor, "Wallet", "accounts { id }").await["accounts"][0]["id"].take();
    let credit = |amount| json!({"idempotencyKey": "k", "walletId": debtor, "asset": "USD", "amount": amount});
    for (mutation, input, amounts, balance) in [
        ("creditWallet", credit(99), &["99.00"][..], "99.00"),
        ("creditWallet", credit(110), &["110.00", "100.00"], "10.00"),
        ("updateAccount", json!({"accountId": account, "overdraft": 100}), &["100.00"], "-100.00"),
    ] {
        let preview = app.preview(mutation, &input).await;
        assert_eq!(Vec::from_iter(items(&preview["transfers"]).iter().map(|it| text(&it["amount"]))), amounts);
        let change = items(&preview["accounts"]).iter().find(|it| it["wallet"]["id"] == debtor).unwrap();
        assert_eq!(change["balanceAfter"], balance);
    }
}

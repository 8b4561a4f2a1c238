use std::sync::atomic::Ordering::SeqCst;

use serde_json::{Value, json};

use crate::support::{App, Database, Proxy, error_code, items, text};

#[tokio::test]
async fn pages_neither_skip_nor_repeat() {
    let app = App::new().await;
    let (wallet, account) = app.wallet(0).await;
    app.fill(&account, 230).await;
    for arguments in [String::new(), format!("accountId: {account}"), "status: POSTED".into()] {
        let transfers = app.all("transfers", &arguments, "id").await;
        assert!(
            transfers.len() == 230 && transfers.is_sorted_by(|newer, older| text(&newer["id"]) > text(&older["id"])),
            "{arguments}"
        );
    }
    let sequences = async |arguments: &str| {
        Vec::from_iter(
            app.all("events", arguments, "sequence")
                .await
                .iter()
                .map(|it| text(&it["sequence"]).parse::<i64>().unwrap()),
        )
    };
    assert_eq!(sequences("").await, Vec::from_iter(1..=235));
    assert_eq!(sequences(&format!("walletId: {wallet}")).await, Vec::from_iter(4..=235));
    assert_eq!(sequences(r#"types: ["Asset.*", " wallet.created"]"#).await, [2, 3, 4]);
    assert_eq!(sequences(r#"objectId: "points""#).await, [3]);

    let page = app.query(r#"{ events(first: 2, after: "233") { edges { cursor } pageInfo { hasNextPage hasPreviousPage startCursor } } }"#).await;
    let info = json!({"hasNextPage": false, "hasPreviousPage": true, "startCursor": "234"});
    assert_eq!(page["events"], json!({"edges": [{"cursor": "234"}, {"cursor": "235"}], "pageInfo": info}));
    for arguments in ["first: -1", r#"after: "x""#, r#"types: "transfer.craeted""#, "types: []"] {
        assert_eq!(
            error_code(&app.request(&format!("{{ events({arguments}) {{ nodes {{ id }} }} }}"), Value::Null).await),
            "BAD_REQUEST"
        );
    }
}

#[tokio::test]
async fn a_page_of_none_says_whether_there_are_any() {
    let app = App::new().await;
    let ((_, funded), (_, empty)) = (app.wallet(5).await, app.wallet(0).await);
    let last = app.sequence().await;
    let fields = "{ nodes { __typename } pageInfo { hasNextPage endCursor } }";
    let page = |has_next: bool| json!({"nodes": [], "pageInfo": {"hasNextPage": has_next, "endCursor": null}});
    for (account, has_any) in [(funded, true), (empty, false)] {
        let query = format!(
            "{{ transfers(first: 0, accountId: {account}) {fields}
                account(id: {account}) {{ entries(first: 0) {fields} statement {{ lines(first: 0) {fields} }} }} }}"
        );
        let account = json!({"entries": page(has_any), "statement": {"lines": page(has_any)}});
        assert_eq!(app.query(&query).await, json!({"transfers": page(has_any), "account": account}));
    }
    let query = format!(
        r#"{{ events(first: 0) {fields} end: events(first: 0, after: "{last}") {fields} search(text: "a", first: 0) {{ id }} }}"#
    );
    assert_eq!(app.query(&query).await, json!({"events": page(true), "end": page(false), "search": []}));
}

#[tokio::test]
async fn each_filter_selects_what_it_says() {
    let app = App::new().await;
    let ((wallet, payer), (other, payee)) = (app.wallet(100).await, app.wallet(5).await);
    let hold = async |reference: &str| {
        app.make("createTransfer", json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "pending": true, "reference": reference})).await
    };
    let (open, voided, posted) = (hold("a").await, hold("b").await, hold("b").await);
    let void = app.make("voidTransfer", json!({"transferId": voided})).await;
    let post = app.make("postTransfer", json!({"transferId": posted})).await;
    let made = async |id| app.read(id, "Transfer", "createdAt").await["createdAt"].take();
    let between = format!("createdFrom: {}, createdBefore: {}", made(&voided).await, made(&void).await);
    let reserve = async |wallet| {
        app.make("createReservation", json!({"walletId": wallet, "asset": "USD", "amount": 1, "reference": "cart"}))
            .await
    };
    let (committed, released) = (reserve(&wallet).await, reserve(&other).await);
    app.mutate("commitReservation", json!({"reservationId": committed, "reference": "order"})).await;
    app.mutate("releaseReservation", json!({"reservationId": released})).await;
    let succeeded = app.make("createReversal", json!({"transferId": post})).await;
    let taken_back =
        app.read(&succeeded, "Reversal", "balanceTransaction { id }").await["balanceTransaction"]["id"].take();
    let (waiting, debtor) = app.waiting_reversal().await;
    let partner = app.mutate("createPartner", json!({"name": "Acme", "currency": "USD"})).await;
    let customer = app.make("createWallet", json!({"partnerId": partner["id"]})).await;
    app.credit(&partner["wallet"]["id"], 5).await;
    let funded = app
        .make(
            "createPartnerTransfer",
            json!({"partnerId": partner["id"], "customerWalletId": customer, "amount": 1, "currency": "USD"}),
        )
        .await;
    app.mutate("setWalletStatus", json!({"walletId": customer, "status": "SUSPENDED"})).await;

    let cases = [
        ("transfers", "status: PENDING".into(), vec![&open]),
        ("transfers", format!("status: PENDING, accountId: {payee}"), vec![&open]),
        ("transfers", format!("status: VOIDED, accountId: {payer}"), vec![&void, &voided]),
        ("transfers", r#"status: POSTED, reference: "b""#.into(), vec![&taken_back, &post, &posted]),
        ("transfers", "status: EXPIRED".into(), vec![]),
        ("transfers", between, vec![&posted, &voided]),
        ("transfers", r#"accountId: "nonsense""#.into(), vec![]),
        ("reservations", r#"asset: " usd""#.into(), vec![&released, &committed]),
        ("reservations", r#"asset: "POINTS""#.into(), vec![]),
        ("reservations", "status: COMMITTED".into(), vec![&committed]),
        ("reservations", r#"reference: "cart""#.into(), vec![&released]),
        ("reservations", format!("walletId: {other}"), vec![&released]),
        ("reversals", "status: PENDING".into(), vec![&waiting]),
        ("reversals", format!("transferId: {posted}"), vec![&succeeded]),
        ("reversals", format!("walletId: {wallet}"), vec![&succeeded]),
        ("reversals", format!("walletId: {debtor}"), vec![&waiting]),
        ("reversals", format!("walletId: {debtor}, status: SUCCEEDED"), vec![]),
        ("reversals", format!("walletId: {debtor}, transferId: {posted}"), vec![]),
        ("reversals", format!("walletId: {wallet}, transferId: {posted}"), vec![&succeeded]),
        ("partnerTransfers", String::new(), vec![&funded]),
        ("partnerTransfers", format!("partnerId: {}, customerWalletId: {customer}", partner["id"]), vec![&funded]),
        ("partnerTransfers", format!("customerWalletId: {wallet}"), vec![]),
        ("partners", String::new(), vec![&partner["id"]]),
        ("wallets", "status: SUSPENDED".into(), vec![&customer]),
    ];
    for (field, arguments, expected) in cases {
        assert_eq!(
            Vec::from_iter(app.all(field, &arguments, "id").await.iter().map(|node| &node["id"])),
            expected,
            "{field}({arguments})"
        );
    }
    assert_eq!(app.all("transfers", "status: VOIDED", "id").await.len(), 4);
    assert_eq!(
        app.read(&partner["id"], "Partner", "customers { nodes { id } }").await["customers"]["nodes"],
        json!([{"id": customer}])
    );
}

#[tokio::test]
async fn lots_are_listed_oldest_first_by_status_and_expiry() {
    let app = App::new().await;
    let (wallet, _) = app.wallet(0).await;
    for (amount, expiry) in
        [(1, json!(null)), (2, json!("2090-01-01T00:00:00Z")), (3, json!("2080-01-01T02:00:00+02:00"))]
    {
        app.mutate(
            "creditWallet",
            json!({"walletId": wallet, "asset": "POINTS", "amount": amount, "lotExpiresAt": expiry}),
        )
        .await;
    }
    app.mutate("debitWallet", json!({"walletId": wallet, "asset": "POINTS", "amount": 1})).await;
    let fields = r#"account(asset: "points") { active: lots(status: ACTIVE) { nodes { initialAmount } } spent: lots(status: DEPLETED) { nodes { initialAmount } }
        soon: lots(expiringBefore: "2090-01-01T00:00:00Z") { nodes { expiresAt source { createdLots { remainingAmount } } } } }"#;
    let expected = json!({
        "active": {"nodes": [{"initialAmount": "2"}, {"initialAmount": "3"}]},
        "spent": {"nodes": [{"initialAmount": "1"}]},
        "soon": {"nodes": [{"expiresAt": "2080-01-01T00:00:00Z", "source": {"createdLots": [{"remainingAmount": "3"}]}}]},
    });
    assert_eq!(app.read(&wallet, "Wallet", fields).await["account"], expected);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_page_of_100_with_its_related_objects_takes_as_many_statements_as_a_page_of_2() {
    let (proxy, database) = Proxy::before(&Database::private().await).await;
    let app = App::on(database, &[]).await;
    for _ in 0..100 {
        let wallet = app.make("createWallet", json!({})).await;
        app.mutate("creditWallet", json!({"walletId": wallet, "asset": "POINTS", "amount": 5})).await;
        app.mutate("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 1})).await;
    }
    let mut counts = Vec::new();
    for size in [2, 100] {
        let before = proxy.statements.load(SeqCst);
        let page = app
            .query(&format!(
                r#"{{ reservations(first: {size}) {{ nodes {{ asset {{ code }} hold {{ status }} heldLots {{ lot {{ source {{ amountReversible }} }} }}
                    wallet {{ accounts {{ balanceAt(time: "2100-01-01T00:00:00Z") entries(first: 3) {{ nodes {{ transfer {{ debitAccount {{ id }} }} }} }} }} }} }} }} }}"#
            ))
            .await;
        assert_eq!(items(&page["reservations"]["nodes"]).len(), size);
        counts.push(proxy.statements.load(SeqCst) - before);
    }
    assert!(counts[0] == counts[1] && (5..20).contains(&counts[0]), "{counts:?}");
}

//! Rows are altered, removed and inserted behind the ledger's back.

use earmark_rules::Id;
use serde_json::{Value, json};

use crate::support::{App, Database, text};

fn number(id: &Value) -> i64 {
    Id::split(text(id)).unwrap().2.0
}

#[tokio::test]
async fn the_first_row_that_differs_is_named() {
    let app = App::on(Database::private().await, &[]).await;
    let (wallet, account) = app.wallet(0).await;
    let transfers = [app.credit(&wallet, 1).await, app.credit(&wallet, 2).await, app.credit(&wallet, 3).await];
    let points = app
        .make(
            "creditWallet",
            json!({"walletId": wallet, "asset": "POINTS", "amount": 9, "lotExpiresAt": "9999-12-31T23:00:00-05:00"}),
        )
        .await;
    let lot = app.read(&points, "Transfer", "createdLots { id }").await["createdLots"][0]["id"].take();
    let reservation = app.make("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 4})).await;
    let hold = app.read(&reservation, "Reservation", "hold { id }").await["hold"]["id"].take();
    let (reversal, _) = app.waiting_reversal().await;
    let (shop, takings) = app.wallet(50).await;
    let controls = json!({"accountId": takings, "holdbackPlan": {"percent": 10, "days": 7}, "spendingLimits": {"period": "DAY", "amount": 40}});
    app.mutate("updateAccount", controls).await;
    let payment = app
        .make(
            "createPayment",
            json!({"from": {"system": "ISSUER"}, "to": {"walletId": shop}, "asset": "USD", "amount": 30}),
        )
        .await;
    app.mutate("reversePayment", json!({"paymentId": payment, "amount": 1})).await;
    let metered = app.make("createReservation", json!({"walletId": shop, "asset": "USD", "amount": 9})).await;
    app.mutate("commitReservation", json!({"reservationId": metered, "amount": 2, "final": false})).await;
    app.mutate(
        "creditWallet",
        json!({"walletId": shop, "asset": "USD", "amount": 1, "effectiveAt": "1969-07-20T20:17:00Z"}),
    )
    .await;
    let (second, last) = (number(&transfers[1]), app.sequence().await);
    let forged = text(&transfers[1]);
    let copy = |changes: &str| {
        format!(
            "CREATE TEMP TABLE t AS SELECT * FROM transfers WHERE id = {second}; UPDATE t SET {changes}; INSERT INTO transfers SELECT * FROM t"
        )
    };
    let (_, tenant, _) = Id::split(forged).unwrap();
    let inserted = Id(second - 1).text(earmark_rules::Kind::Transfer, tenant);
    let cases = [
        (
            "transfers",
            format!("UPDATE transfers SET amount = 20.00 WHERE id = {second}"),
            format!("transfer {forged} breaks"),
        ),
        (
            "transfers",
            format!("UPDATE transfers SET description = 'x' WHERE id >= {second}"),
            format!("transfer {forged} breaks"),
        ),
        (
            "transfers",
            format!("UPDATE transfers SET kind = 9 WHERE id = {second}"),
            format!("transfer {forged} has a value"),
        ),
        ("transfers", format!("DELETE FROM transfers WHERE id = {second}"), format!("event 7, about {forged}")),
        ("transfers", copy("id = id - 1"), format!("transfer {inserted} breaks")),
        ("events", "UPDATE events SET actor_id = NULL WHERE sequence = 4".into(), "event 4, about wal_".into()),
        ("events", "DELETE FROM events WHERE sequence = 3".into(), "event 3 is missing".into()),
        ("events", format!("DELETE FROM events WHERE sequence = {last}"), format!("event {last} is missing")),
        (
            "accounts",
            format!("UPDATE accounts SET credits_posted = 7.00 WHERE id = {}", number(&account)),
            format!("account {}", text(&account)),
        ),
        (
            "accounts",
            format!("DELETE FROM accounts WHERE id = {}", number(&account)),
            format!("account {}", text(&account)),
        ),
        ("accounts", "UPDATE accounts SET held_for_reversals = 0".into(), "heldForReversals".into()),
        ("lots", "UPDATE lots SET held_amount = 1".into(), format!("lot {}", text(&lot))),
        ("lots", "DELETE FROM lots".into(), format!("lot {}", text(&lot))),
        (
            "holds",
            format!("UPDATE holds SET status = 3 WHERE id = {}", number(&hold)),
            format!("transfer {}", text(&hold)),
        ),
        (
            "accounts",
            format!("UPDATE accounts SET overdraft = 5.00 WHERE id = {}", number(&account)),
            "overdraft".into(),
        ),
        ("accounts", "UPDATE accounts SET balance_limit = 3 WHERE tracks_lots".into(), "limit".into()),
        (
            "accounts",
            "UPDATE accounts SET wallet_id = (SELECT max(id) FROM wallets) WHERE tracks_lots".into(),
            "(wallet,".into(),
        ),
        ("accounts", "UPDATE accounts SET wallet_status = 2".into(), "wallet status".into()),
        ("accounts", "UPDATE accounts SET due_at = due_at + interval '1 second'".into(), "next deadline".into()),
        ("accounts", "UPDATE accounts SET reversal_covered = true".into(), "covered".into()),
        ("holds", "UPDATE holds SET expires_at = expires_at + interval '1 day'".into(), "(deadline,".into()),
        ("lots", "UPDATE lots SET spendable = false".into(), "spendable".into()),
        ("lots", "UPDATE lots SET expires_at = NULL".into(), "date)".into()),
        ("reversals", format!("UPDATE reversals SET named_transfer_id = {second}"), "named transfer".into()),
        ("reversals", "UPDATE reversals SET expires_at = expires_at + interval '1 day'".into(), "deadline".into()),
        ("reversals", "UPDATE reversals SET remind_at = NULL".into(), "reminder".into()),
        ("payments", "UPDATE payments SET amount = 31.00".into(), format!("payment {}", text(&payment))),
        ("payments", "DELETE FROM payments".into(), format!("payment {}", text(&payment))),
        (
            "holdbacks",
            "UPDATE holdbacks SET releases_at = releases_at + interval '1 day'".into(),
            "holdback hb_".into(),
        ),
        ("accounts", "UPDATE accounts SET held_back = NULL".into(), "heldBack".into()),
        ("accounts", "UPDATE accounts SET holdback_plan = NULL".into(), "holdbackPlan".into()),
        (
            "accounts",
            "UPDATE accounts SET spending_limits = replace(spending_limits, '9.00', '1.00')".into(),
            "spending limits".into(),
        ),
        (
            "holds",
            "UPDATE holds SET later = replace(later, '2.00', '1.00')".into(),
            format!("reservation {}", text(&metered)),
        ),
        ("dated_sums", "UPDATE dated_sums SET day = 0".into(), "sums by day".into()),
        ("accounts", "UPDATE accounts SET dated_since = NULL".into(), "back-dated".into()),
        ("wallets", "UPDATE wallets SET loss_liability = 2".into(), "lossLiability".into()),
        ("tenants", "UPDATE tenants SET reversal_window_days = 1".into(), "reversal window".into()),
        ("tenants", "UPDATE tenants SET sandbox = false".into(), "sandbox".into()),
        ("heads", "UPDATE heads SET clock_offset = 1".into(), "clock".into()),
        ("assets", "UPDATE assets SET issuer_account_id = expired_account_id".into(), "issuer".into()),
        ("api_keys", "UPDATE api_keys SET secret_hash = sha256('mine')".into(), "API key".into()),
        ("api_keys", "DELETE FROM api_keys".into(), "API key".into()),
        ("reversals", "UPDATE reversals SET ledger = ledger + 1".into(), "ledger".into()),
        ("idempotency_keys", format!("UPDATE idempotency_keys SET object_id = {second}"), "idempotency key".into()),
        ("idempotency_keys", "UPDATE idempotency_keys SET refusal = '{}'".into(), "idempotency key".into()),
        ("idempotency_keys", "DELETE FROM idempotency_keys".into(), "idempotency key".into()),
        ("idempotency_keys", "UPDATE idempotency_keys SET id = gen_random_uuid()".into(), "idempotency key".into()),
        (
            "reversals accounts",
            "UPDATE reversals SET status = 4; UPDATE accounts SET held_for_reversals = 0, oldest_reversal = NULL"
                .into(),
            format!("reversal {}", text(&reversal)),
        ),
    ];
    app.database
        .execute("ALTER TABLE transfers DISABLE TRIGGER append_only; ALTER TABLE events DISABLE TRIGGER append_only")
        .await;
    for (tables, damage, named) in cases {
        let for_each =
            |statements: &str| String::from_iter(tables.split(' ').map(|table| statements.replace('@', table)));
        app.database.execute(&(for_each("CREATE TABLE public.kept_@ AS SELECT * FROM @;") + &damage)).await;
        let report = app.database.run(&["verify"]).expect_err(&damage);
        assert!(report.lines().take(tables.split(' ').count()).any(|line| line.contains(&named)), "{damage}\n{report}");
        app.database.execute(&for_each("DELETE FROM @; INSERT INTO @ SELECT * FROM kept_@; DROP TABLE kept_@;")).await;
    }
    let report = app.database.run(&["verify"]).unwrap_err();
    assert!(report.starts_with("ok") && report.contains("trigger append_only on transfers"), "{report}");
    app.database
        .execute("ALTER TABLE transfers ENABLE TRIGGER append_only; ALTER TABLE events ENABLE TRIGGER append_only")
        .await;
    app.verify().await;
}

#[tokio::test]
async fn a_head_that_was_kept_shows_a_journal_that_was_rewritten_whole() {
    let app = App::on(Database::private().await, &[]).await;
    let (wallet, _) = app.wallet(0).await;
    let tables = ["heads", "accounts", "transfers", "events", "idempotency_keys"];
    app.database
        .execute(&tables.map(|table| format!("CREATE TABLE public.kept_{table} AS SELECT * FROM {table};")).concat())
        .await;
    app.credit(&wallet, 5).await;
    let report = app.database.run(&["verify"]).unwrap();
    let head = report.split_whitespace().last().unwrap();
    app.credit(&wallet, 1).await;
    app.database.run(&["verify", "--head", head]).unwrap();

    let restore =
        tables.map(|table| format!("DELETE FROM {table}; INSERT INTO {table} SELECT * FROM kept_{table};")).concat();
    app.database.execute(&format!("SET session_replication_role = replica; {restore}")).await;
    assert!(app.database.run(&["verify", "--head", head]).unwrap_err().contains("event 6 is missing"));
    app.credit(&wallet, 500).await;
    app.database.run(&["verify"]).unwrap();
    assert!(
        app.database
            .run(&["verify", "--head", head])
            .unwrap_err()
            .contains("is not the one that the given head was taken from")
    );
}

#[tokio::test]
async fn it_passes_while_clients_write() {
    let app = App::new().await;
    let ((_, account), api) = (app.wallet(0).await, app.api.clone());
    let writer = tokio::spawn(async move {
        for _ in 0..100 {
            api.fill(&account, 50).await;
        }
    });
    while !writer.is_finished() {
        let (database, tenant) = (app.database.clone(), app.query("{ viewer { tenant { id } } }").await);
        tokio::task::spawn_blocking(move || {
            database.run(&["verify", "--tenant", text(&tenant["viewer"]["tenant"]["id"])])
        })
        .await
        .unwrap()
        .unwrap();
    }
    writer.await.unwrap();
}

use earmark_files::Books;
use earmark_files::export::{Export, Kind, Options};
use earmark_ledger::Ledger;
use nix::sys::signal::SIGKILL;
use serde_json::json;
use tokio::runtime::Handle;

use super::{HEADER, WALLETS};
use crate::support::{App, Database, Process, text, until};

async fn with_history(app: App) -> App {
    app.import("wallets", WALLETS, &[]).unwrap();
    let rows = "a,2025-01-31,market,007,1250.50,USD,Sales\nb,2025-02-13 14:30,007,(redeemed),1000,USD,=1+1\nc,2025-03-01,market,007,1,USD,\n";
    app.import("transfers", format!("{HEADER}{rows}"), &[]).unwrap();
    app
}

fn without_ids(file: &str) -> Vec<String> {
    let is_id = |cell: &&str| earmark_rules::Id::split(cell).is_some();
    file.lines().map(|line| Vec::from_iter(line.split(',').filter(|cell| !is_id(cell))).join(",")).collect()
}

#[tokio::test]
async fn a_months_files_have_its_lines_and_totals() {
    let app = with_history(App::new().await).await;
    let (account, february) = (app.account_of("007").await, ["--from", "2025-02-01", "--before", "2025-03-01"]);
    let statement = app.export(&[&["statement", "--account", text(&account["id"])], &february[..]].concat());
    assert_eq!(without_ids(&statement)[1..], ["2025-02-13 14:30:00,'=1+1,,(redeemed),1000.00,,250.50"]);
    let totals = without_ids(&app.export(&[&["trial-balance"], &february[..]].concat()));
    assert_eq!(
        Vec::from_iter(totals.iter().filter(|line| line.contains("USD"))),
        [
            "(issuer),USD,-5000.00,0.00,0.00,-5000.00",
            "(redeemed),USD,0.00,0.00,1000.00,1000.00",
            "(expired),USD,0.00,0.00,0.00,0.00",
            "Marketplace,USD,3749.50,0.00,0.00,3749.50",
            "Café Zürich,USD,1250.50,1000.00,0.00,250.50"
        ]
    );
    for wrong in [&["statement"][..], &["statement", "--account", "x"], &["journal", "--from", "03/04/2025"]] {
        assert!(app.run(&[&["export"], wrong].concat()).unwrap_err().starts_with("error: BAD_REQUEST"), "{wrong:?}");
    }
}

#[tokio::test]
async fn text_comes_back_unchanged_by_import() {
    let app = App::new().await;
    for words in
        ["=cmd|' /C calc'!A0", " padded ", "'+1", "two\nlines, \"quoted\"", "(issuer)x", "Lamps;=1+1;\t@a", "שלום"]
    {
        let wallet =
            app.make("createWallet", json!({"externalId": words, "name": words, "metadata": {words: words}})).await;
        let notes = json!({"walletId": wallet, "asset": "USD", "amount": 1, "reference": words, "description": words, "metadata": {"note": words}});
        app.mutate("creditWallet", notes).await;
    }
    let copy = app.database.tenant(&app.0.url).await;
    for (kind, fields) in
        [("wallets", "externalId name metadata"), ("transfers", "reference description metadata effectiveAt")]
    {
        let file = app.run(&["export", kind]).unwrap();
        assert!(![",=", "\n=", ";=", "\t@"].iter().any(|formula| file.contains(formula)));
        copy.import(kind, &file, &[]).unwrap();
        assert_eq!(copy.all(kind, "", fields).await, app.all(kind, "", fields).await);
        assert!(app.import(kind, &file, &[]).unwrap().contains("0 made, 7 already there"));
    }
}

#[tokio::test]
async fn a_partner_gets_only_its_own() {
    let app = with_history(App::new().await).await;
    let (partner, _, customer) = app.partner().await;
    app.mutate(
        "createPayment",
        json!({"from": {"externalId": "market"}, "to": {"walletId": customer}, "asset": "USD", "amount": 3}),
    )
    .await;
    let (own, strangers) = (app.account_of("own").await, app.account_of("007").await);
    for arguments in
        [&["wallets"][..], &["transfers"], &["trial-balance"], &["statement", "--account", text(&own["id"])]]
    {
        let file = partner.export(arguments).to_lowercase();
        assert!(
            (file.contains("own") || file.contains("3.00")) && !file.contains("market") && !file.contains("1250.50"),
            "{file}"
        );
    }
    assert!(partner.run(&["export", "journal"]).unwrap_err().contains("FORBIDDEN"));
    assert!(
        partner.run(&["export", "statement", "--account", text(&strangers["id"])]).unwrap_err().contains("No account")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn it_is_of_one_moment_and_holds_no_transaction_meanwhile() {
    let app = with_history(App::on(Database::private().await, &[]).await).await;
    let (ledger, account) = (Ledger::new(&app.database.url.parse().unwrap(), 1), app.account_of("007").await);
    let (tenant, key) = ledger.authenticate(&app.0.key).await.unwrap().unwrap();
    for (name, kind) in Kind::NAMED {
        let options = Options {
            from: Some("2025-02-01".into()),
            account: (kind == Kind::Statement).then(|| text(&account["id"]).into()),
            ..Options::default()
        };
        let mut books = Vec::new();
        for _ in ["before the changes", "after them"] {
            books.push(Books::open(ledger.clone(), tenant, key.clone()).await.unwrap());
        }
        let mut written = || {
            tokio::task::block_in_place(|| {
                let mut file = Vec::new();
                let mut sink = |bytes: Vec<u8>| {
                    let open = "pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'";
                    assert_eq!(Handle::current().block_on(app.database.count(open)), 0);
                    file.extend(bytes);
                    Ok(())
                };
                Export::new(books.remove(0), kind, &options).unwrap().write(&mut sink).unwrap();
                String::from_utf8(file).unwrap()
            })
        };
        let earlier = written();
        let wallet = app.read(&account["id"], "Account", "wallet { id }").await["wallet"]["id"].take();
        app.mutate("updateWallet", json!({"walletId": wallet, "name": name})).await;
        for date in [json!("2025-01-10T00:00:00Z"), json!("2025-02-10T00:00:00Z"), json!(null)] {
            app.mutate("creditWallet", json!({"walletId": wallet, "asset": "USD", "amount": 1, "effectiveAt": date}))
                .await;
        }
        app.wallet(1).await;
        assert_eq!(written(), earlier, "{name}");
    }
}

#[tokio::test]
async fn one_that_is_cut_off_cannot_pass_for_whole() {
    let app = with_history(App::on(Database::private().await, &[]).await).await;
    let mut blocker = app.database.connect().await;
    sqlx::raw_sql("BEGIN; LOCK wallets").execute(&mut blocker).await.unwrap();
    let mut answer =
        app.0.http().get(app.0.url.replace("graphql", "export/journal")).bearer_auth(&app.0.key).send().await.unwrap();
    let mut body = Vec::new();
    while let Ok(chunk) = answer.chunk().await {
        body.extend(chunk.expect("it ended as a whole one does"));
    }
    assert!(String::from_utf8(body).unwrap().lines().last().unwrap().starts_with("\"INCOMPLETE"));

    let mut client = Process::start(&mut app.command(&["export", "journal"]));
    until("it waits", async || {
        app.database.count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'").await > 0
    })
    .await;
    app.server.signal(SIGKILL);
    assert!(!client.ended().await.success());
    assert!(client.output().starts_with("error: The export was cut off"));
}

#[tokio::test]
async fn a_key_has_a_limited_number_under_way() {
    let app = App::on(Database::private().await, &["--database-connections", "8"]).await;
    let mut blocker = app.database.connect().await;
    sqlx::raw_sql("BEGIN; LOCK wallets").execute(&mut blocker).await.unwrap();
    let export = || app.0.http().get(app.0.url.replace("graphql", "export/wallets")).bearer_auth(&app.0.key).send();
    let answers = futures_util::future::try_join_all([(); 5].map(|()| export())).await.unwrap();
    assert_eq!(answers.iter().filter(|answer| answer.status() == 429).count(), 1);
}

#[tokio::test]
async fn its_own_export_is_compared_with_the_books() {
    let app = App::new().await;
    app.wallet(42).await;
    assert!(app.import("wallets", app.export(&["wallets"]), &[]).unwrap().contains("0 made, 1 already there"));
    let (file, id) = (app.export(&["transfers"]), app.all("transfers", "", "id").await[0]["id"].clone());
    assert!(
        app.import("transfers", file.replace(",42.00,", ",43.00,"), &[]).unwrap_err().contains("This transfer exists")
    );
    let (kind, tenant, _) = earmark_rules::Id::split(text(&id)).unwrap();
    let lost = file.replace(text(&id), &earmark_rules::Id(5).text(kind, tenant));
    assert!(app.import("transfers", lost, &[]).unwrap().contains("1 made"));
}

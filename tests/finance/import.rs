use nix::sys::signal::SIGKILL;
use serde_json::{Value, json};

use super::{HEADER, WALLETS};
use crate::support::{Api, App, Process, until};

#[tokio::test]
async fn every_fault_is_listed_and_nothing_is_imported() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    let (start, sound) = (app.sequence().await, "t0,2025-01-31,market,007,1.50,USD,\"two\nlines\"\n");
    let faults = [
        ("t1,2025-01-31,market,7,1,USD,", "column to: No wallet has the external id or the id \"7\". A spreadsheet"),
        ("t2,2025-02-30,market,007,1,USD,", "column date:"),
        ("tc,45747,market,007,1,USD,", "column date: \"45747\" may be a spreadsheet's count of days"),
        ("t3,2199-01-01,market,007,1,USD,", "column date: \"2199-01-01\" is in the future"),
        ("t4,2025-01-31,market,007,-1,USD,", "column amount: \"-1\" is negative"),
        ("t5,2025-01-31,market,007,0.005,USD,", "column amount: 0.005 has 3 decimals"),
        ("t6,2025-01-31,market,007,0,USD,", "column amount:"),
        ("t7,2025-01-31,market,007,1,GOLD,", "column asset:"),
        ("t8,2025-01-31,market,market,1,USD,", "column to: The payer and the payee"),
        ("t0,2025-01-31,market,007,2,USD,", "column id: Line 2"),
        (",2025-01-31,market,007,2,USD,", "column id: It is empty"),
        ("4.11111E+15,2025-01-31,market,007,2,USD,", "column id:"),
        ("t9,2025-01-31,market,007,1,250.00,USD,x", "The row has more cells"),
        (
            "ta,2025-01-31,market,007,1,USD,\"never closed\ntb,2025-01-31,market,007,1,USD,",
            "A cell starts with a quote",
        ),
    ];
    let said = app
        .import("transfers", format!("{HEADER}{sound}{}", faults.map(|(row, _)| row).join("\r\n")), &[])
        .unwrap_err();
    for (index, (_, words)) in faults.iter().enumerate() {
        assert!(
            said.lines().any(|line| line.starts_with(&format!("line {}", index + 4)) && line.contains(words)),
            "{words}\n{said}"
        );
    }
    assert!(
        app.import("transfers", format!("{HEADER}{sound}"), &["--dry-run"]).unwrap().contains("1.50 USD in 1 rows")
    );
    for (kind, file, words) in [
        ("transfers", &b"id,date,from,to,amount\n"[..], "lacks asset"),
        ("transfers", b"", "empty"),
        ("wallets", b"external_id,asset,opening balanse\na,USD,5\n", "go together"),
        ("wallets", b"external_id,email\na,nobody\n", "line 2, column email"),
        ("wallets", b"external_id\n\xc3\xa9\xc3\xa9\n\xe9\n", "line 3 is not"),
        ("wallets", b"external_id,asset,opening_balance,name\nx,USD,5,000.00,\n", "more cells"),
        ("wallets", b"external_id,asset,opening_balance,opening_date\nx,USD,70", "cut off"),
        ("wallets", b"external_id,asset,opening_balance,opening_date\nx,USD,70,25-03-14\n", "year could come first"),
        ("wallets", b"external_id,name\nx,Caf\x82 Z\x81rich\n", "`--encoding`"),
        ("transfers", include_bytes!("spoiled.xlsx"), "swapped their day and month"),
        ("transfers", include_bytes!("spoiled.xlsx"), "line 2, column amount: The formula"),
        ("transfers", include_bytes!("spoiled.xlsx"), "line 3, column id: \"000042\" is a number"),
        ("wallets", b"PK\x03\x04 and nothing", "xlsx"),
        ("wallets", include_bytes!("unpacks-to-30-mb.xlsx"), "unpacks to more than"),
    ] {
        let said = app.import(kind, file, &[]).unwrap_err();
        assert!(said.contains(words), "{said}");
    }
    let huge = tempfile::NamedTempFile::new().unwrap();
    huge.as_file().set_len(200_000_001).unwrap();
    assert!(app.run(&["import", "wallets", huge.path().to_str().unwrap()]).unwrap_err().contains("200 MB"));
    assert_eq!(app.sequence().await, start);
}

#[tokio::test]
async fn it_stops_at_a_refused_row_and_goes_on_from_there() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    let file = format!(
        "{HEADER}c,2025-03-01,market,007,1,USD,\nb,2025-02-01,007,(redeemed),20,USD,\na,2025-01-05,market,007,15,USD,\n"
    );
    assert!(app.import("transfers", &file, &[]).unwrap_err().contains("line 3: INSUFFICIENT_BALANCE"));
    assert_eq!(app.account_of("007").await["balance"], "15.00");
    app.import("transfers", format!("{HEADER}d,2025-01-06,(Issuer),007,5,usd,"), &[]).unwrap();
    let by_id = file.replace("007", app.account_of("007").await["id"].as_str().unwrap());
    assert!(app.import("transfers", by_id, &[]).unwrap().contains("2 made, 1 already there"));
    assert!(
        app.import("transfers", file.replace(",15,", ",16,"), &[])
            .unwrap_err()
            .contains("line 4: IDEMPOTENCY_CONFLICT")
    );

    app.mutate("updateTenant", json!({"closedBefore": "2025-06-01T00:00:00Z"})).await;
    assert!(app.import("wallets", WALLETS, &[]).unwrap().contains("Wallets: 0 made, 2 already there"));
    assert!(
        app.import("transfers", file + "e,2025-05-01,market,007,1,USD,", &[])
            .unwrap_err()
            .contains("line 5: PERIOD_CLOSED")
    );
    assert_eq!(app.account_of("007").await["balance"], "1.00");
    app.verify().await;
}

#[tokio::test]
async fn each_row_moves_once_after_a_kill_and_from_two_servers_at_once() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    let (file, rows) = (
        tempfile::NamedTempFile::new().unwrap(),
        (0..8000).map(|row| format!("{row},2025-01-05,market,007,0.01,USD,\n")),
    );
    std::fs::write(&file, HEADER.to_owned() + &String::from_iter(rows)).unwrap();
    let import = |url: &str| {
        Process::start(&mut Api(app.0.at(url)).command(&["import", "transfers", file.path().to_str().unwrap()]))
    };
    let (doomed, url) = app.database.serve(&[]).await;
    let mut first = import(&url);
    until("it has begun", async || !app.account_of("007").await.is_null()).await;
    doomed.signal(SIGKILL);
    assert!(!first.ended().await.success() && first.output().contains("Run the same command again"));

    let (_second, url) = app.database.serve(&[]).await;
    for mut process in [import(&url), import(&app.0.url)] {
        assert!(process.ended().await.success());
    }
    assert_eq!(app.account_of("007").await["balance"], "80.00");
    app.verify().await;
}

#[tokio::test]
async fn over_http_it_has_the_roles_of_the_api() {
    let app = App::new().await;
    let (partner, ..) = app.partner().await;
    let reader = app.attempt("createApiKey", json!({"name": "Reader", "role": "READ_ONLY"})).await;
    let post = async |key: &str, path: &str, file: &str| {
        let answer = app
            .0
            .http()
            .post(app.0.url.replace("graphql", path))
            .bearer_auth(key)
            .body(file.to_owned())
            .send()
            .await
            .unwrap();
        (
            answer.status().as_u16(),
            answer.json::<Value>().await.unwrap()["outcome"].as_str().unwrap_or_default().to_owned(),
        )
    };
    for (key, path, file, status, outcome) in [
        ("wrong", "import/wallets", WALLETS, 401, ""),
        (reader["secret"].as_str().unwrap(), "import/wallets", WALLETS, 403, ""),
        (&partner.0.key, "import/wallets", WALLETS, 403, ""),
        (&partner.0.key, "import/transfers", HEADER, 403, ""),
        (&app.0.key, "import/wallets?dryrun", WALLETS, 400, ""),
        (&app.0.key, "import/wallets?dry-run", WALLETS, 200, "CHECKED"),
        (&app.0.key, "import/transfers", WALLETS, 422, "INVALID"),
        (&app.0.key, "import/wallets", WALLETS, 200, "IMPORTED"),
        (&partner.0.key, "import/wallets", "external_id\nmarket\nclinic", 200, "IMPORTED"),
    ] {
        assert_eq!(post(key, path, file).await, (status, outcome.into()), "{path}");
    }
    assert_eq!(partner.export(&["wallets"]).lines().last(), Some("clinic,,"));
}

//! The same history, saved in the ways that people save it.

use serde_json::json;

use super::{HEADER, WALLETS};
use crate::support::App;

const READ: [&str; 2] = [
    "2025-01-31T00:00:00+01:00,market,007,1250.50,USD,,Grüße",
    "2025-04-03T00:00:00+02:00,007,(redeemed),0.30,USD,,\"Tips, in cash\"",
];

fn saved(separator: &str, line_end: &str, [first, second]: [&str; 2], [large, small]: [&str; 2]) -> String {
    let rows = [
        vec!["Sales 2025"],
        vec![],
        vec!["ID", " Date", "From ", "TO", "Amount", "Asset", "Notes", "Description"],
        vec!["2", second, " 007 ", "(Redeemed)", small, "usd", "", "\"Tips, in cash\""],
        vec![""; 8],
        vec!["1", first, "market", "007", large, "USD", "seen", "Grüße"],
    ];
    rows.map(|row| row.join(separator)).join(line_end)
}

#[tokio::test]
async fn each_ordinary_file_gives_the_same() {
    let app = App::new().await;
    let (iso, plain) = (["2025-01-31", "2025-04-03"], ["1250.5", "0.3"]);
    let tabs = saved("\t", "\r\n", iso, plain);
    let files: [Vec<u8>; _] = [
        format!("\u{feff}{}", saved(",", "\r\n", ["1/31/2025", "4/3/2025"], ["\"1,250.50\"", "$0.30"])).into(),
        saved(";", "\r", ["31.01.2025", "03.04.2025"], ["1.250,50", "0,30"]).chars().map(|sign| sign as u8).collect(),
        format!("sep=;\n{}", saved(";", "\n", ["31/01/25", "03/04/25"], ["1\u{202f}250,50", "0,3"])).into(),
        saved("|", "\n", ["Jan 31, 2025", "2025-04-02T22:00:00Z"], ["1'250.50 USD", "0.300"]).into(),
        saved(";", "\n", ["Freitag, 31. Januar 2025", "jeu. 3 avr. 2025"], ["US$ 1.250,50", "3,0E-01"]).into(),
        saved(",", "\n", ["25/01/31", "25/04/03"], ["1250.4999999999998", "=\"0.30\""])
            .replace(" 007 ", "=\"007\"")
            .into(),
        format!("Here it is:\n```csv\n{}\nTotal,,,,1250.80\n```", saved(",", "\n", iso, plain)).into(),
        format!("\u{feff}{tabs}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        tabs.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        // It has a second sheet, dates as serial numbers, 0.1 + 0.2, and the number 7 in the format 000.
        include_bytes!("history.xlsx").into(),
    ];
    for (index, file) in files.iter().enumerate() {
        let api = app.database.tenant(&app.0.url).await;
        api.mutate("updateTenant", json!({"timeZone": "Europe/Zurich"})).await;
        api.import("wallets", WALLETS, &[]).unwrap();
        api.import("transfers", file, &[]).unwrap();
        let again = api.import("transfers", &files[(index + 1) % files.len()], &[]).unwrap();
        assert!(again.contains("0 made, 2 already there"), "{index}: {again}");
        let exported = api.export(&["transfers", "--from", "2025-01-02"]);
        assert_eq!(
            Vec::from_iter(exported.lines().skip(1).map(|line| line.split_once(',').unwrap().1)),
            READ,
            "{index}"
        );
    }
}

#[tokio::test]
async fn what_a_column_leaves_open_is_not_guessed() {
    let app = App::new().await;
    app.import("wallets", WALLETS, &[]).unwrap();
    let open = format!("{HEADER}1,03/04/2025,market,007,\"1,250\",USD,\n");
    let said = app.import("transfers", &open, &[]).unwrap_err();
    assert!(said.contains("`--decimal point`") && said.contains("`--date-order dmy`"), "{said}");
    let mixed = format!("{HEADER}1,13/04/2025,market,007,1.5,USD,\n2,04/13/2025,market,007,\"1,5\",USD,\n");
    assert_eq!(app.import("transfers", mixed, &[]).unwrap_err().matches("line 3, column").count(), 2);
    app.import("transfers", &open, &["--decimal", "Comma", "--date-order", "mdy"]).unwrap();
    assert!(app.export(&["transfers"]).contains("2025-03-04T00:00:00+00:00,market,007,1.25,USD"));
}

#[tokio::test]
async fn a_short_year_that_could_come_first_is_asked_about_unless_its_rows_are_in() {
    let app = App::new().await;
    app.import("wallets", "external_id\nshop\n", &[]).unwrap();
    let file = |id: &str| format!("{HEADER}{id}1,25/03/14,(issuer),shop,1,USD,\n{id}2,25/03/17,(issuer),shop,1,USD,\n");
    assert!(
        app.import("transfers", file("a"), &[]).unwrap_err().contains("line 2, column date: The year could come first")
    );
    app.import("transfers", file("a"), &["--date-order", "ymd"]).unwrap();
    app.import("transfers", file("b"), &["--date-order", "dmy"]).unwrap();
    let exported = app.export(&["transfers"]);
    let days = Vec::from_iter(exported.lines().skip(1).map(|line| &line.split_once(',').unwrap().1[..10]));
    assert_eq!(days, ["2025-03-14", "2025-03-17", "2014-03-25", "2017-03-25"]);
    assert!(app.import("transfers", file("b"), &[]).unwrap().contains("0 made, 2 already there"));
}

#[tokio::test]
async fn an_exponent_is_read_only_if_its_digits_reach_the_smallest_unit() {
    let app = App::new().await;
    let file = |amount: &str| format!("external_id,asset,opening_balance\nshop,USD,{amount}\nidle,USD, $ -   \n");
    for amount in ["1.23457E+11", "5.0003E+03", "1e3"] {
        assert!(app.import("wallets", file(amount), &[]).unwrap_err().contains("rounded by a spreadsheet"), "{amount}");
    }
    app.import("wallets", file("5.00025E+03"), &[]).unwrap();
    assert_eq!(app.account_of("shop").await["balance"], "5000.25");
    assert_eq!(app.account_of("idle").await["balance"], "0.00");
}

#[tokio::test]
async fn what_stands_around_a_table_is_no_wallet() {
    let app = App::new().await;
    let table = "external_id,asset,opening_balance\ncafe,USD,10\nmill,USD,5\n";
    for (below, words) in [
        ("Total,USD,15\n", "line 4, column external_id: \"Total\" looks like a total"),
        ("Summe:,,15\n", "looks like a total"),
        (",Total,15\n", "the row looks like a total"),
        ("(2 rows)\n", "looks like a total or a remark"),
        ("\nPrinted on Monday,,\n", "line 5, column external_id"),
        ("```\nAnything else?\n", "line 5: This line is after the end of the Markdown block"),
    ] {
        let said = app.import("wallets", format!("{table}{below}"), &[]).unwrap_err();
        assert!(said.contains(words), "{said}");
    }
    app.import("wallets", "```\n| external_id | name |\n| :--- | --- |\n| cafe | Café |\n```", &[]).unwrap();
    app.mutate("createWallet", json!({"externalId": "Total"})).await;
    app.import("wallets", format!("{table}Total,USD,7\n"), &[]).unwrap();
    assert_eq!(app.export(&["wallets"]), "external_id,name,email\ncafe,Café,\nTotal,,\nmill,,\n");
}

#[tokio::test]
async fn an_id_in_a_formula_is_its_text_unless_it_was_imported_as_written() {
    let app = App::new().await;
    let wallets =
        |guard: &str| format!("external_id,asset,opening_balance,opening_date\n{guard}=\"0042\",USD,9,2025-01-01\n");
    let history = |guard: &str| format!("{HEADER}{guard}=\"01\",2025-02-01,{guard}=\"0042\",(redeemed),2,USD,\n");
    app.import("wallets", wallets(""), &[]).unwrap();
    app.import("transfers", history(""), &[]).unwrap();
    assert_eq!(app.account_of("0042").await["balance"], "7.00");

    // With an apostrophe the formula is text, which is how earlier releases took it without one.
    let earlier = app.database.tenant(&app.0.url).await;
    earlier.import("wallets", wallets("'"), &[]).unwrap();
    earlier.import("transfers", history("'"), &[]).unwrap();
    assert!(earlier.import("wallets", wallets(""), &[]).unwrap().contains("Transfers: 0 made, 1 already there"));
    assert!(earlier.import("transfers", history(""), &[]).unwrap().contains("0 made, 1 already there"));
    assert_eq!(earlier.account_of("=\"0042\"").await["balance"], "7.00");
}

#[tokio::test]
async fn a_file_with_the_newest_row_first_runs_in_the_order_of_events() {
    let app = App::new().await;
    let rows = [
        "a,2025-03-01,(issuer),shop,10,USD,a",
        "b,2025-03-03,(issuer),shop,70,USD,b",
        "c,2025-03-03,shop,(redeemed),60,USD,c",
        "d,2025-03-04,shop,(redeemed),5,USD,d",
    ];
    // From the bottom up, sorted by date alone, and of one day.
    for (order, expected) in [(&[3, 2, 1, 0][..], "abcd"), (&[3, 1, 2, 0], "abcd"), (&[2, 1], "bc")] {
        let api = app.database.tenant(&app.0.url).await;
        api.import("wallets", "external_id\nshop\n", &[]).unwrap();
        let file =
            String::from_iter([HEADER.into()].into_iter().chain(order.iter().map(|row| format!("{}\n", rows[*row]))));
        api.import("transfers", &file, &["--dry-run"]).unwrap();
        api.import("transfers", &file, &[]).unwrap();
        assert_eq!(
            String::from_iter(api.export(&["transfers"]).lines().skip(1).filter_map(|line| line.chars().last())),
            expected
        );
    }
}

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

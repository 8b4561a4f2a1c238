//! A workbook is imported as its sheet shows it, or not at all. Their XML is written here, so that each case can be read.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use crate::support::App;

const HEADER: &str = "external_id|asset|opening_balance|opening_date";

#[derive(Default)]
struct Workbook {
    rows: String,
    after_rows: &'static str,
    settings: &'static str,
    shared: String,
}

/// A cell is text, a number, or its own XML. Style 1 shows euros, 2 dollars and 3 a percentage.
fn row(attributes: &str, cells: &str) -> String {
    let cell = |text: &str| match text.parse::<f64>() {
        _ if text.starts_with('<') => text.into(),
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    format!("<row {attributes}>{}</row>", String::from_iter(cells.split('|').map(cell)))
}

impl Workbook {
    fn of(rows: &[&str]) -> Self {
        Self { rows: [HEADER].iter().chain(rows).map(|cells| row("", cells)).collect(), ..Self::default() }
    }

    fn saved(&self) -> Vec<u8> {
        let Self { rows, after_rows, settings, shared } = self;
        let link = |kind, target| {
            format!(r#"<Relationships><Relationship Id="r" Type="x/{kind}" Target="{target}"/></Relationships>"#)
        };
        let formats = r#"<numFmt numFmtId="164" formatCode="0.00\ [$€-407]"/><numFmt numFmtId="165" formatCode="&quot;$&quot;0.00"/>"#;
        let styles = r#"<xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="10"/>"#;
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, xml) in [
            ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
            ("xl/_rels/workbook.xml.rels", link("worksheet", "sheet.xml")),
            (
                "xl/workbook.xml",
                format!(r#"<workbook><sheets><sheet name="A" r:id="r"/></sheets>{settings}</workbook>"#),
            ),
            (
                "xl/styles.xml",
                format!("<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>"),
            ),
            ("xl/sharedStrings.xml", format!("<sst>{shared}</sst>")),
            (
                "xl/sheet.xml",
                format!(
                    r#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>{rows}</sheetData>{after_rows}</worksheet>"#
                ),
            ),
        ] {
            zip.start_file(name, SimpleFileOptions::default()).unwrap();
            zip.write_all(xml.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }
}

#[tokio::test]
async fn what_the_sheet_shows_otherwise_is_refused_with_its_cause() {
    let app = App::new().await;
    let (start, two) = (app.sequence().await, || Workbook::of(&["a|USD|5|2025-01-01", "b|USD|7|"]));
    for (workbook, words) in [
        (
            Workbook {
                settings: r#"<calcPr fullCalcOnLoad="1"/>"#,
                ..Workbook::of(&["a|USD|<c><f>1200+50</f><v>0</v></c>"])
            },
            "line 2, column opening_balance: The formula's result is not in the file",
        ),
        (Workbook { rows: row("", HEADER) + &row(r#"hidden="1""#, "a|USD|5"), ..two() }, "line 2: The row is hidden"),
        (
            Workbook { after_rows: r#"<mergeCell ref="D2:D3"/>"#, ..two() },
            "line 3, column opening_date: The cell is merged",
        ),
        (
            Workbook { after_rows: r#"<mergeCell ref="A2:D2"/>"#, ..Workbook::of(&["Europe"]) },
            "line 2, column asset: The cell is merged",
        ),
        (Workbook::of(&[r#"a|USD|<c s="1"><v>5</v></c>"#]), "shows it in \"€\", and the asset is USD"),
        (Workbook::of(&[r#"a|USD|<c s="3"><v>0.05</v></c>"#]), "shows it in \"%\""),
        (Workbook::of(&["a|USD|0.3333333333333333"]), "more digits than a spreadsheet keeps"),
        (Workbook::of(&["a|USD|5", "Total|USD|<c><f>SUM(C2)</f><v>5</v></c>"]), "looks like a total"),
    ] {
        let said = app.import("wallets", workbook.saved(), &[]).unwrap_err();
        assert!(said.contains(words), "{words}\n{said}");
    }
    assert_eq!(app.sequence().await, start);
}

#[tokio::test]
async fn what_the_sheet_shows_is_imported() {
    let app = App::new().await;
    let cases = [
        ("<c><f>1250.1-1200</f><v>50.099999999999909</v></c>", "50.10"),
        ("9.9999999999994316E-2", "0.10"),
        ("-2.8421709430404007E-14", "0.00"),
        ("<c><f>5-5</f><v>0</v></c>", "0.00"),
        (r#"<c s="2"><v>19.99</v></c>"#, "19.99"),
    ];
    let rows = Vec::from_iter(cases.iter().enumerate().map(|(index, (cell, _))| format!("w{index}|USD|{cell}")));
    let workbook = Workbook {
        after_rows: r#"<mergeCell ref="E2:E5"/>"#,
        ..Workbook::of(&Vec::from_iter(rows.iter().map(|row| &**row)))
    };
    let mut file = workbook.saved();
    // The time in the first part's own header now differs from that in the zip's directory.
    file[10] ^= 1;
    app.import("wallets", file, &[]).unwrap();
    for (index, (cell, balance)) in cases.iter().enumerate() {
        assert_eq!(app.account_of(&format!("w{index}")).await["balance"], *balance, "{cell}");
    }
}

#[tokio::test]
async fn hidden_rows_are_left_out_or_imported_as_told_and_then_replay() {
    let app = App::new().await;
    let mut workbook = Workbook::of(&["shown|USD|5"]);
    workbook.rows += &row(r#"hidden="1""#, "unseen|USD|7");
    let import = |flags: &[&str]| app.import("wallets", workbook.saved(), flags);
    assert!(import(&["--hidden-rows", "skip"]).unwrap().contains("without its 1 hidden rows"));
    assert!(app.account_of("unseen").await.is_null() && import(&[]).is_err());
    import(&["--hidden-rows", "import"]).unwrap();
    assert_eq!(app.account_of("unseen").await["balance"], "7.00");
    assert!(import(&[]).unwrap().contains("Transfers: 0 made, 2 already there"));
}

#[tokio::test]
async fn a_small_file_is_refused_before_it_takes_much_memory() {
    let app = App::new().await;
    let (shared, named) = (format!("<si><t>{}</t></si>", "x".repeat(900_000)), r#"<c t="s"><v>0</v></c>"#);
    let sheet = |header: &str, rows: String| {
        Workbook { rows: row("", header) + &rows, shared: shared.clone(), ..Workbook::default() }.saved()
    };
    for (file, words) in [
        (sheet("external_id|name", row("", &format!("a|{named}")).repeat(1000)), "cells come to more than 30 MB"),
        (sheet("external_id|name|email", row("", &[named; 999].join("|"))), "Line 2 has more than 1 MB"),
        (sheet(&format!("external_id|{}", [named; 999].join("|")), String::new()), "a row 1 MB"),
        (sheet("external_id", row("", &"x".repeat(2_100_000))), "has more than 1 MB"),
        (sheet("external_id", "<a>".repeat(1000)), "nested too deeply"),
        (format!("external_id\na{}", ",".repeat(1_100_000)).into(), "Line 2 has more than 1 MB"),
    ] {
        let said = app.import("wallets", file, &[]).unwrap_err();
        assert!(said.contains(words), "{words}\n{said}");
    }
    let long_key = format!("external_id,metadata.{}\n{}", "k".repeat(100_000), "a,1\na,2\n".repeat(100));
    assert!(app.import("wallets", long_key, &[]).unwrap_err().len() < 100_000);
}

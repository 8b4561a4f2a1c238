//! Made and damaged files, from a seed. No reader may panic, and what was written must be read back.
//!
//! `EARMARK_FUZZ_RUNS` sets how many seeds each test takes, and `EARMARK_FUZZ_SEED` the first.

use std::io::{Cursor, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use earmark_rules::{Amount, Time, Zone};
use rand::prelude::*;
use zip::write::SimpleFileOptions;

use super::amount::{self, Mark};
use super::spelling::Spelling;
use super::table::Table;
use super::{Options, Report, read_table, transfers};
use crate::date::{self, Order};
use crate::guard::guarded;

const HEADER: [&str; 7] = ["id", "date", "from", "to", "amount", "asset", "description"];
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "12", "31", "250", "2025", "99999999999999999999", ".", ",", ";", ":", "-", "+", "/", " ", "\t", "\n", "\r\n", "|",
    "\"", "'", "=", "(", ")", "e", "E+", "T", "Z", "PM", "GMT", "$", "€", "kr", "zł", "é", "年", "😀", "\u{a0}", "\u{feff}", "–",
    "Mar", "mar.", "Tue", "USD", "```", "_x000D_", "_x", "<", ">", "&", "&#0;", "[", "]", "\\", "#", "%", "\0",
];

fn each_seed(usual_runs: u64, test: impl Fn(&mut SmallRng)) {
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let first = setting("EARMARK_FUZZ_SEED").unwrap_or(0);
    for seed in first..first + setting("EARMARK_FUZZ_RUNS").unwrap_or(usual_runs) {
        let outcome = catch_unwind(AssertUnwindSafe(|| test(&mut SmallRng::seed_from_u64(seed))));
        assert!(outcome.is_ok(), "EARMARK_FUZZ_SEED={seed}");
    }
}

fn text(random: &mut SmallRng) -> String {
    (0..random.random_range(0..9)).map(|_| *PIECES.choose(random).unwrap()).collect()
}

/// The first cell of each tells it from a row that is passed over.
fn rows(random: &mut SmallRng) -> Vec<Vec<String>> {
    let is_plain = |cell: &String| !cell.contains(['\0', '\u{feff}']) && !cell.starts_with("=\"");
    let mut row = |index| {
        let cells = std::iter::repeat_with(|| text(random)).filter(is_plain).take(HEADER.len() - 1);
        std::iter::once(format!("t{index}")).chain(cells).collect()
    };
    (0..5).map(&mut row).collect()
}

fn damaged(mut bytes: Vec<u8>, random: &mut SmallRng) -> Vec<u8> {
    for _ in 0..random.random_range(1..4) {
        let start = random.random_range(0..=bytes.len());
        let end = bytes.len().min(start + random.random_range(0..12));
        let other = match random.random_range(0..4) {
            0 => vec![random.random(); end - start],
            1 => bytes[start..end].repeat(2),
            2 => Vec::new(),
            _ => text(random).into_bytes(),
        };
        bytes.splice(start..end, other);
    }
    bytes
}

fn read(file: &[u8]) -> Result<Vec<Vec<String>>, String> {
    let (options, mut report) = (Options::default(), Report::default());
    let table: Table = read_table(Cursor::new(file), &transfers::LAYOUT, &options, &mut report)?;
    if let Some(problem) = report.problems.pop() {
        return Err(problem.message);
    }
    Spelling::of(&table, ["amount", "date"], &options, Time::from_micros(1 << 51), &mut report)?;
    let row = |row| Vec::from_iter(HEADER.map(|name| table.cell(row, table.column(name)).text.to_owned()));
    Ok((0..table.len()).map(row).collect())
}

#[test]
fn a_csv_is_read_as_it_was_written_and_damage_is_survived() {
    each_seed(300, |random| {
        let mut rows = rows(random);
        // A long cell puts the later rows across the parts in which the file is decoded.
        rows[0][6] = "é".repeat(if random.random_ratio(1, 20) { random.random_range(32_600..32_800) } else { 1 });
        let terminator =
            *[csv::Terminator::CRLF, csv::Terminator::Any(b'\n'), csv::Terminator::Any(b'\r')].choose(random).unwrap();
        let mut writer = csv::WriterBuilder::new();
        writer.delimiter(*b",;\t|".choose(random).unwrap()).terminator(terminator);
        let mut writer = writer
            .quote_style(*[csv::QuoteStyle::Always, csv::QuoteStyle::Necessary].choose(random).unwrap())
            .from_writer(Vec::new());
        writer.write_record(HEADER).unwrap();
        rows.iter().for_each(|row| writer.write_record(row.iter().map(|cell| guarded(cell).into_owned())).unwrap());
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let file = match random.random_range(0..3) {
            0 => text.into_bytes(),
            1 => format!("\u{feff}{text}").into_bytes(),
            _ => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        };
        assert_eq!(read(&file), Ok(rows));
        _ = read(&damaged(file, random));
    });
}

fn parts_of_workbook(rows: &[Vec<String>], random: &mut SmallRng) -> Vec<(&'static str, Vec<u8>)> {
    let escaped =
        |text: &str| quick_xml::escape::escape(text.replace("_x", "_x005F_x").replace('\r', "_x000D_")).into_owned();
    let (mut sheet, mut shared, mut count) = (String::new(), String::new(), 0);
    for (line, row) in (1..).zip([&HEADER.map(String::from).to_vec()].into_iter().chain(rows)) {
        sheet += &format!(r#"<row r="{line}">"#);
        for (column, cell) in ('A'..).zip(row) {
            let text = format!(r#"<t xml:space="preserve">{}</t>"#, escaped(&guarded(cell)));
            if random.random() {
                sheet += &format!(r#"<c t="inlineStr"><is><r>{text}</r><rPh><t>ア</t></rPh></is></c>"#);
            } else {
                sheet += &format!(r#"<c r="{column}{line}" t="s"><v>{count}</v></c>"#);
                (shared, count) = (format!("{shared}<si>{text}</si>"), count + 1);
            }
        }
        sheet += &format!(r#"<c r="J{line}" s="1"><f>A1</f><v>{:e}</v></c></row>"#, f64::from_bits(random.random()));
        sheet += &format!(r#"<row><c r="K{line}" s="1"><v>{}</v></c></row>"#, random.random_range(0.0..3e6));
    }
    let link = |kind, target| {
        format!(r#"<Relationships><Relationship Id="r" Type="x/{kind}" Target="{target}"/></Relationships>"#)
    };
    let format = escaped(&text(random));
    let parts = [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "/xl/../xl/sheet.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="A" r:id="r"/></sheets></workbook>"#.into()),
        (
            "xl/styles.xml",
            format!(
                r#"<s><numFmts><numFmt numFmtId="200" formatCode="{format}"/></numFmts><cellXfs><xf/><xf numFmtId="200"/></cellXfs></s>"#
            ),
        ),
        ("xl/sharedStrings.xml", format!("<sst>{shared}</sst>")),
        (
            "xl/sheet.xml",
            format!(
                r#"<w><col min="9" max="9" hidden="1"/><sheetData>{sheet}</sheetData><mergeCell ref="H2:I3"/></w>"#
            ),
        ),
    ];
    parts.map(|(name, xml)| (name, xml.into_bytes())).into()
}

fn zipped(parts: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored)).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_is_read_as_it_was_written_and_damage_is_survived() {
    each_seed(150, |random| {
        let rows = rows(random);
        let mut parts = parts_of_workbook(&rows, random);
        assert_eq!(read(&zipped(&parts)), Ok(rows.clone()));
        // Each part has a checksum, so damage to the zip may not change a cell.
        let file = damaged(zipped(&parts), random);
        assert!(!file.starts_with(b"PK\x03\x04") || read(&file).ok().is_none_or(|read| read == rows));
        for _ in 0..4 {
            let (_, part) = parts[3..].choose_mut(random).unwrap();
            *part = damaged(std::mem::take(part), random);
            _ = read(&zipped(&parts));
        }
    });
}

#[test]
fn an_amount_or_a_date_is_read_as_it_was_written_and_any_text_is_survived() {
    each_seed(3000, |random| {
        let (cents, mark) =
            (random.random_range(0..10_i128.pow(12)), *[Mark::Point, Mark::Comma].choose(random).unwrap());
        let (decimal, grouping) = if mark == Mark::Point { (".", ",") } else { (",", ".") };
        let whole = (cents / 100).to_string();
        let groups = Vec::from_iter(whole.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap()));
        let digits =
            format!("{}{decimal}{:02}", groups.join([grouping, "", " ", "'"].choose(random).unwrap()), cents % 100);
        let written = ["#", "R$ #", "+R$#", "# BRL", "#\u{a0}R$"].choose(random).unwrap().replace('#', &digits);
        let read = amount::read(amount::bare(&written, "BRL"), mark).map(|read| read.exactly(2));
        assert_eq!(read, Amount::from_units(cents, 2).map(Ok), "{written}");

        let (time, utc) = (Time::from_micros(random.random_range(11_000..36_000) * 86_400_000_000), Zone::utc());
        let spellings = [
            ("%A, %B %-d, %Y", None),
            ("%d/%m/%y", Some(Order::DayMonthYear)),
            ("%a %-m-%-d-%Y", Some(Order::MonthDayYear)),
            ("%y.%m.%d", Some(Order::YearMonthDay)),
        ];
        let (pattern, order) = *spellings.choose(random).unwrap();
        assert_eq!(date::read(&utc.local(time).0.strftime(pattern).to_string(), order, &utc), Some(time));

        let junk = text(random);
        let digits = amount::bare(&junk, "SEK");
        let amounts =
            [amount::read(digits, mark).and_then(|read| read.exactly(2).ok()), amount::without_noise(digits, mark, 2)];
        assert!(amounts.into_iter().flatten().all(|amount| amount.fits() && amount.units() >= 0), "{junk}");
        _ = (date::read(&junk, order, &utc), date::short_years(&junk));
    });
}

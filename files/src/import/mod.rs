//! Bringing wallets and history in. The whole file is checked first, and each row then happens once.

mod amount;
mod delimited;
mod moves;
pub(crate) mod owners;
mod report;
mod row;
mod spelling;
mod table;
mod transfers;
mod wallets;
mod workbook;

pub use report::*;

use self::row::Sheet;
use self::spelling::Spelling;
use crate::{Books, Fault};

pub const LARGEST_FILE: u64 = 200_000_000;
pub const TOO_LARGE: &str = "A file may have 200 MB. Split it, and import each part.";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Wallets,
    Transfers,
}

#[derive(Default, serde::Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Options {
    pub dry_run: Option<String>,
    pub decimal: Option<String>,
    pub date_order: Option<String>,
    pub encoding: Option<String>,
    pub sheet: Option<String>,
}

pub struct Progress<'a> {
    done: usize,
    total: usize,
    /// It is given what is done and the total. An error ends the import.
    tell: &'a mut dyn FnMut(usize, usize) -> Result<(), Fault>,
}

impl Progress<'_> {
    /// After the check. Whether the rows are to be imported.
    fn begin(&mut self, report: &mut Report, is_dry: bool, total: usize) -> Result<bool, Fault> {
        report.problems.sort_by_key(|problem| problem.line);
        if !report.problems.is_empty() {
            (report.totals, report.transfers) = Default::default();
            return Ok(false);
        }
        (report.outcome, self.total) = (if is_dry { Outcome::Checked } else { Outcome::Imported }, total);
        self.advance(0).map(|()| !is_dry)
    }

    fn advance(&mut self, rows: usize) -> Result<(), Fault> {
        self.done += rows;
        (self.tell)(self.done, self.total)
    }
}

fn read<'a>(
    books: &'a Books,
    kind: Kind,
    bytes: Vec<u8>,
    options: &Options,
    report: &mut Report,
) -> Result<Sheet<'a>, String> {
    let (layout, spelled) = match kind {
        Kind::Wallets => (&wallets::LAYOUT, ["opening_balance", "opening_date"]),
        Kind::Transfers => (&transfers::LAYOUT, ["amount", "date"]),
    };
    let table = match &bytes[..] {
        [b'P', b'K', 3, 4, ..] => workbook::read(&bytes, options.sheet.as_deref(), layout, report)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(
                "This is an xls workbook, or one with a password. Save it as xlsx or CSV, without a password.".into()
            );
        }
        [0x1f, 0x8b, ..] => return Err("The file is compressed with gzip. Unpack it first.".into()),
        _ => delimited::read(&bytes, options.encoding.as_deref(), layout, report)?,
    };
    drop(bytes);
    report.rows = table.lines.len();
    Ok(Sheet { books, spelling: Spelling::of(&table, spelled, options, report)?, table })
}

pub fn run(
    books: &Books,
    kind: Kind,
    bytes: Vec<u8>,
    options: &Options,
    tell: &mut dyn FnMut(usize, usize) -> Result<(), Fault>,
) -> Result<Report, Fault> {
    let is_dry = match options.dry_run.as_deref().map(str::to_lowercase).as_deref() {
        None | Some("false" | "0") => false,
        Some("" | "true" | "1") => true,
        Some(_) => return Err(Fault::Request("`dry-run` takes true or false.".into())),
    };
    let (mut report, mut progress) = (Report::default(), Progress { done: 0, total: 0, tell });
    match (read(books, kind, bytes, options, &mut report), kind) {
        (Err(message), _) => report.complain(None, None, message),
        (Ok(sheet), Kind::Wallets) => wallets::import(&sheet, is_dry, &mut report, &mut progress)?,
        (Ok(sheet), Kind::Transfers) => transfers::import(&sheet, is_dry, &mut report, &mut progress)?,
    }
    Ok(report)
}

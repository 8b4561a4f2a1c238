//! Bringing wallets and history in. The whole file is checked first, and each row then happens once.

mod amount;
mod clutter;
mod currency;
mod delimited;
mod destination;
mod earlier;
mod encoding;
#[cfg(test)]
mod fuzz;
mod layout;
mod moves;
pub(crate) mod owners;
mod parties;
mod rehearsal;
mod report;
mod row;
mod spelling;
mod table;
mod transfers;
mod wallets;
mod workbook;

use std::io::{self, BufReader, Read, Seek, SeekFrom};

pub use report::*;

use self::layout::Layout;
use self::row::Sheet;
use self::spelling::Spelling;
use self::table::{Room, Table};
use crate::{Books, Fault};

pub const LARGEST_FILE: u64 = 200_000_000;
pub const TOO_LARGE: &str = "A file may have 200 MB. Split it, and import each part.";
const LOOKED_UP_AT_ONCE: usize = 2000;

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
    pub hidden_rows: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum HiddenRows {
    Skip,
    Import,
}

pub struct Progress<'a> {
    done: usize,
    total: usize,
    /// It is given what is done and the total. An error ends the import.
    tell: &'a mut dyn FnMut(usize, usize) -> Result<(), Fault>,
}

impl Progress<'_> {
    /// After the check. Whether the rows are sound, and so are to be sent.
    fn begin(&mut self, report: &mut Report, is_dry: bool, total: usize) -> Result<bool, Fault> {
        if !report.problems.is_empty() {
            (report.sums, report.transfers) = Default::default();
            return Ok(false);
        }
        (report.outcome, self.total) = (if is_dry { Outcome::Checked } else { Outcome::Imported }, total);
        self.advance(0).map(|()| true)
    }

    fn advance(&mut self, rows: usize) -> Result<(), Fault> {
        self.done += rows;
        (self.tell)(self.done, self.total)
    }
}

fn read_table(
    mut file: impl Read + Seek,
    layout: &'static Layout,
    options: &Options,
    report: &mut Report,
) -> Result<Table, String> {
    let hidden_rows = match options.hidden_rows.as_deref().map(|choice| choice.trim().to_lowercase()).as_deref() {
        None => None,
        Some("skip") => Some(HiddenRows::Skip),
        Some("import") => Some(HiddenRows::Import),
        Some(_) => return Err("`--hidden-rows` takes skip or import.".into()),
    };
    let mut start = Vec::new();
    let mut measure = || {
        file.rewind()?;
        file.by_ref().take(4).read_to_end(&mut start)?;
        file.seek(SeekFrom::End(0))
    };
    let size = measure().map_err(|error: io::Error| error.to_string())?;
    match start[..] {
        [b'P', b'K', 3, 4] => {
            workbook::read(BufReader::new(file), size, options.sheet.as_deref(), hidden_rows, layout, report)
        }
        [0xd0, 0xcf, 0x11, 0xe0] => {
            Err("This is an xls workbook, or one with a password. Save it as xlsx or CSV, without a password.".into())
        }
        [0x1f, 0x8b, ..] => Err("The file is compressed with gzip. Unpack it first.".into()),
        _ => delimited::read(file, Room::for_file(size), options.encoding.as_deref(), layout, report),
    }
}

/// The file is read a part at a time, and only the cells that are needed are kept.
pub fn run(
    books: &Books,
    kind: Kind,
    file: impl Read + Seek,
    options: &Options,
    tell: &mut dyn FnMut(usize, usize) -> Result<(), Fault>,
) -> Result<Report, Fault> {
    let is_dry = match options.dry_run.as_deref().map(str::to_lowercase).as_deref() {
        None | Some("false" | "0") => false,
        Some("" | "true" | "1") => true,
        Some(_) => return Err(Fault::Request("`dry-run` takes true or false.".into())),
    };
    let (layout, spelled) = match kind {
        Kind::Wallets => (&wallets::LAYOUT, ["opening_balance", "opening_date"]),
        Kind::Transfers => (&transfers::LAYOUT, ["amount", "date"]),
    };
    let (mut report, mut progress) = (Report::default(), Progress { done: 0, total: 0, tell });
    let read = read_table(file, layout, options, &mut report).and_then(|table| {
        report.rows = table.len();
        Ok((Spelling::of(&table, spelled, options, books.clock.now, &mut report)?, table))
    });
    match read {
        Err(message) => report.complain(None, None, message),
        Ok((spelling, mut table)) => {
            earlier::keep_wrapped_ids(books, &mut table)?;
            let import = if kind == Kind::Wallets { wallets::import } else { transfers::import };
            import(&Sheet { books, table, spelling }, is_dry, &mut report, &mut progress)?;
        }
    }
    report.finish(&books.assets);
    Ok(report)
}

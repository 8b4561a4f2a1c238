//! Reading one row's values. Each fault is noted with its line and column, and gives `None`.
//!
//! A doubt is a value that can be read, but perhaps not as its writer meant it. It is a fault only if the row is new, so
//! that a file which was imported once can always be run again.

use std::sync::Arc;

use earmark_rules::{Amount, Asset, Metadata, Refusal, Time, quoted};
use serde_json::{Map, Value};

use super::amount::{self, Mark};
use super::spelling::{DOUBTFUL_YEAR, Spelling};
use super::table::{Cell, Kind, Table};
use super::{Report, currency};
use crate::{Books, date};

/// A file whose columns and spellings are known.
pub struct Sheet<'a> {
    pub books: &'a Books,
    pub table: Table,
    pub spelling: Spelling,
}

pub struct RowReader<'a, 'r> {
    sheet: &'a Sheet<'a>,
    row: usize,
    report: &'r mut Report,
    doubts: Vec<(Option<&'a str>, String)>,
}

/// A row's doubts, each with its column.
pub struct Doubts<'a> {
    line: u32,
    doubts: Vec<(Option<&'a str>, String)>,
}

impl Doubts<'_> {
    pub fn complain(self, report: &mut Report) {
        for (column, message) in self.doubts {
            report.complain(Some(self.line), column, message);
        }
    }
}

const MERGED: &str = "The cell is merged with another. Unmerge them, and give each its own value.";
const HIDDEN: &str = "The row is hidden, as by a filter. Give `--hidden-rows skip` or `--hidden-rows import`.";

impl<'a> Sheet<'a> {
    pub fn row<'r>(&'a self, row: usize, report: &'r mut Report) -> RowReader<'a, 'r> {
        RowReader { sheet: self, row, report, doubts: Vec::new() }
    }
}

/// What is left of a long number, such as 4.11111E+15, once a spreadsheet has saved it as text.
fn is_shortened(text: &str) -> bool {
    let is_digits =
        |text: &str| !text.is_empty() && text.bytes().all(|sign| sign.is_ascii_digit() || b".,".contains(&sign));
    text.split_once("E+")
        .is_some_and(|(digits, power)| is_digits(digits) && digits.len() > 2 && power.len() == 2 && is_digits(power))
}

impl<'a> RowReader<'a, '_> {
    pub fn complain<T>(&mut self, column: &str, message: impl Into<String>) -> Option<T> {
        self.report.complain(Some(self.sheet.table.line(self.row)), Some(column), message);
        None
    }

    fn doubt(&mut self, column: &str, message: impl Into<String>) {
        let table = &self.sheet.table;
        self.doubts.push((table.column(column).map(|column| &*table.columns[column]), message.into()));
    }

    /// `None` if it has none.
    pub fn into_doubts(mut self) -> Option<Doubts<'a>> {
        let table = &self.sheet.table;
        if let Some((column, _)) = table.row(self.row).find(|(_, cell)| cell.kind == Kind::Merged) {
            self.doubt(column, MERGED);
        }
        self.doubts.extend(table.is_hidden(self.row).then(|| (None, HIDDEN.into())));
        (!self.doubts.is_empty()).then(|| Doubts { line: table.line(self.row), doubts: self.doubts })
    }

    /// For a refusal whose field has the API's name.
    pub fn accept<T>(&mut self, result: Result<T, Refusal>) -> Option<T> {
        result.map(Some).unwrap_or_else(|refusal| {
            let column = match &*refusal.field {
                "idempotencyKey" => "id",
                "externalId" => "external_id",
                "notificationEmail" => "email",
                field => field,
            };
            self.complain(column, refusal.message.replace(&format!("`{}`", refusal.field), "It"))
        })
    }

    /// Whatever is wrong with it.
    fn unchecked(&self, column: &str) -> Cell<'a> {
        self.sheet.table.cell(self.row, self.sheet.table.column(column))
    }

    pub fn is_empty(&self, column: &str) -> bool {
        self.unchecked(column).text.is_empty()
    }

    fn cell(&mut self, column: &str) -> Option<Cell<'a>> {
        self.checked(column, self.unchecked(column))
    }

    fn checked(&mut self, column: &str, cell: Cell<'a>) -> Option<Cell<'a>> {
        let fault = match cell.kind {
            // That is among the row's doubts, which are all told once it has a fault.
            Kind::Merged if cell.text.is_empty() => return None,
            _ if cell.text.is_empty() => "It is empty.".into(),
            Kind::Error => format!("The cell has the error {}.", cell.text.escape_debug()),
            Kind::Uncomputed => {
                "The formula's result is not in the file. Open it in a spreadsheet, and save it.".into()
            }
            Kind::Rounded => format!(
                "{} has more digits than a spreadsheet keeps. Round it, or type it again in a cell that is formatted as text.",
                quoted(cell.text)
            ),
            _ => return Some(cell),
        };
        self.complain(column, fault)
    }

    /// The outer `None` is a fault, and the inner one an empty cell.
    pub fn optional<T>(&mut self, column: &str, read: impl FnOnce(&mut Self, &str) -> Option<T>) -> Option<Option<T>> {
        if self.is_empty(column) { Some(None) } else { read(self, column).map(Some) }
    }

    pub fn text(&mut self, column: &str) -> Option<String> {
        self.cell(column).map(|cell| cell.text.into())
    }

    pub fn id(&mut self, column: &str) -> Option<&'a str> {
        let Cell { text, kind, .. } = self.cell(column)?;
        let fault = match kind {
            Kind::Decorated => "is a number that its cell's format shows otherwise",
            Kind::Date => "is a date, which a spreadsheet may have made of the id",
            _ if is_shortened(text) => "is a long number that a spreadsheet has cut short",
            _ => return Some(text),
        };
        self.complain(column, format!("{} {fault}. Format the column as text, and fill it again.", quoted(text)))
    }

    pub fn asset(&mut self, column: &str) -> Option<&'a Arc<Asset>> {
        let code = Asset::normal_code(self.cell(column)?.text);
        let found = self.sheet.books.assets.iter().find(|asset| asset.code == code);
        found.or_else(|| {
            self.complain(
                column,
                format!("No asset has the code {}. Make it first, with `createAsset`.", quoted(&code)),
            )
        })
    }

    pub fn amount(&mut self, column: &str, asset: &Asset) -> Option<Amount> {
        let cell = self.unchecked(column);
        let mark = if cell.kind.is_number() { Some(Mark::Point) } else { self.sheet.spelling.mark };
        let digits = amount::bare(cell.text, &asset.code);
        let meant = mark.and_then(|mark| amount::without_noise(digits, mark, asset.scale as u32));
        let amount = match meant {
            Some(meant) if cell.kind == Kind::Rounded => meant,
            _ => match (exact_amount(self.checked(column, cell)?.text, digits, mark?, asset), meant) {
                // An asset with many decimals can hold the noise too.
                (Ok(exact), Some(meant)) if cell.kind.is_number() => {
                    let message = format!(
                        "{} looks like {meant} with the noise of a calculation. Round it, or type it as text.",
                        quoted(cell.text)
                    );
                    self.doubt(column, message);
                    exact
                }
                (Ok(amount), _) | (Err(_), Some(amount)) => amount,
                (Err(message), None) => return self.complain(column, message),
            },
        };
        if cell.unit.contains('%') || currency::names_another(cell.unit, &asset.code) {
            let (unit, code) = (quoted(cell.unit), &asset.code);
            self.doubt(
                column,
                format!("The cell's format shows it in {unit}, and the asset is {code}. Change one of them."),
            );
        }
        Some(amount)
    }

    pub fn date(&mut self, column: &str) -> Option<Time> {
        let (text, books) = (self.cell(column)?.text, self.sheet.books);
        if self.sheet.spelling.is_year_in_doubt && date::short_years(text).is_some() {
            self.doubt(column, DOUBTFUL_YEAR);
        }
        match date::read(text, Some(self.sheet.spelling.order?), &books.zone) {
            None if text.len() == 5 && text.bytes().all(|digit| digit.is_ascii_digit()) => self.complain(
                column,
                format!(
                    "{} may be a spreadsheet's count of days. Format the column as dates, and save it again.",
                    quoted(text)
                ),
            ),
            None => self
                .complain(column, format!("{} is not a date such as 2026-03-31, or 2026-03-31 14:30.", quoted(text))),
            Some(time) if time > books.clock.now => self.complain(
                column,
                format!("{} is in the future, in the tenant's time zone {}.", quoted(text), books.zone.name()),
            ),
            time => time,
        }
    }

    pub fn metadata(&mut self) -> Option<Metadata> {
        let (mut object, cells) = (Map::new(), self.sheet.table.row(self.row));
        for (column, cell) in cells.filter(|(column, cell)| column.starts_with("metadata") && !cell.text.is_empty()) {
            let text = self.checked(column, cell)?.text;
            match column.strip_prefix("metadata.") {
                Some(key) => drop(object.insert(key.into(), text.into())),
                None => object.extend(
                    serde_json::from_str::<Map<_, _>>(text)
                        .ok()
                        .or_else(|| self.complain(column, "It is not a JSON object."))?,
                ),
            }
        }
        Metadata::parse(Value::Object(object)).map(Some).unwrap_or_else(|message| self.complain("metadata", message))
    }
}

/// `digits` is the cell's text without the asset's sign.
fn exact_amount(text: &str, digits: &str, mark: Mark, asset: &Asset) -> Result<Amount, String> {
    let (shown, example) = (|| quoted(text), if mark == Mark::Point { "1,250.00" } else { "1.250,00" });
    match amount::read(digits, mark) {
        None if text.contains(['-', '−', '(']) => {
            Err(format!("{} is negative. An amount has no sign: the money goes from one side to the other.", shown()))
        }
        None => Err(format!("{} is not an amount of {}, such as {example}.", shown(), asset.code)),
        Some(written) if written.reach.is_some_and(|reach| reach < asset.scale.into()) => Err(format!(
            "{} may have been rounded by a spreadsheet: its digits end before the asset's smallest unit. Write it in full.",
            shown()
        )),
        Some(written) => written.exactly(asset.scale as u32),
    }
}

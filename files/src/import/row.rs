//! Reading one row's values. Each fault is noted with its line and column, and gives `None`.

use std::sync::Arc;

use earmark_rules::{Amount, Asset, Metadata, Refusal, Time, quoted};
use serde_json::{Map, Value};

use super::Report;
use super::amount::{self, Mark};
use super::spelling::Spelling;
use super::table::{Cell, Kind, Table};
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
}

impl<'a> Sheet<'a> {
    pub fn row<'r>(&'a self, row: usize, report: &'r mut Report) -> RowReader<'a, 'r> {
        RowReader { sheet: self, row, report }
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
        self.report.complain(Some(self.sheet.table.lines[self.row]), Some(column), message);
        None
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

    pub fn is_empty(&self, column: &str) -> bool {
        self.sheet.table.cell(self.row, self.sheet.table.column(column)).text.is_empty()
    }

    fn cell(&mut self, column: &str) -> Option<Cell<'a>> {
        let cell = self.sheet.table.cell(self.row, self.sheet.table.column(column));
        match cell.kind {
            _ if cell.text.is_empty() => self.complain(column, "It is empty."),
            Kind::Error => self.complain(column, format!("The cell has the error {}.", cell.text)),
            Kind::Uncomputed => self.complain(column, "The formula's result is not in the file. Open it in a spreadsheet, and save it."),
Kind::Rounded => self.complain(column, format!("{} has more digits than a spreadsheet keeps. Round it, or type it again in a cell that is formatted as text.", quoted(cell.text))),
            _ => Some(cell),
        }
    }

    /// The outer `None` is a fault, and the inner one an empty cell.
    pub fn optional<T>(&mut self, column: &str, read: impl FnOnce(&mut Self, &str) -> Option<T>) -> Option<Option<T>> {
        if self.is_empty(column) { Some(None) } else { read(self, column).map(Some) }
    }

    pub fn text(&mut self, column: &str) -> Option<String> {
        self.cell(column).map(|cell| cell.text.into())
    }

    pub fn id(&mut self, column: &str) -> Option<&'a str> {
        let Cell { text, kind } = self.cell(column)?;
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
        let cell = self.cell(column)?;
        let mark = if cell.kind.is_number() { Mark::Point } else { self.sheet.spelling.mark? };
        let example = if mark == Mark::Point { "1,250.00" } else { "1.250,00" };
        let amount = match amount::read(amount::bare(cell.text, &asset.code), mark) {
            None if cell.text.contains(['-', '−', '(']) => Err(format!(
                "{} is negative. An amount has no sign: the money goes from one side to the other.",
                quoted(cell.text)
            )),
            None => Err(format!("{} is not an amount of {}, such as {example}.", quoted(cell.text), asset.code)),
            Some(amount) => amount.at_scale(asset.scale as u32),
        };
        amount.map(Some).unwrap_or_else(|message| self.complain(column, message))
    }

    pub fn date(&mut self, column: &str) -> Option<Time> {
        let (text, books) = (self.cell(column)?.text, self.sheet.books);
        match date::read(text, Some(self.sheet.spelling.order?), &books.zone) {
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
        let mut object = Map::new();
        for column in self.sheet.table.columns.iter().filter(|column| column.starts_with("metadata")) {
            match (column.strip_prefix("metadata."), self.optional(column, Self::text)?) {
                (_, None) => {}
                (Some(key), Some(text)) => drop(object.insert(key.into(), text.into())),
                (None, Some(json)) => object.extend(
                    serde_json::from_str::<Map<_, _>>(&json)
                        .ok()
                        .or_else(|| self.complain(column, "It is not a JSON object."))?,
                ),
            }
        }
        Metadata::parse(Value::Object(object)).map(Some).unwrap_or_else(|message| self.complain("metadata", message))
    }
}

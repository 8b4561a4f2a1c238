//! A file's rows below its header, kept in little memory.

use earmark_rules::quoted;

use super::Report;
use crate::guard::unguarded;

/// So far down may the header be.
pub const TITLE_ROWS: usize = 100;
pub const MOST_COLUMNS: usize = 1000;
const MOST_ROWS: usize = 3_000_000;
const MOST_CELLS: usize = 30_000_000;
const MOST_TEXT: usize = 250_000_000;

pub struct Layout {
    pub required: &'static [&'static str],
    pub optional: &'static [&'static str],
}

/// What a workbook knows of a cell. In a CSV all are text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Text,
    /// Digits, with a point for the decimals.
    Number,
    /// The same, in a format that adds signs of its own, such as `000-000`.
    Decorated,
    /// As 2026-03-31, perhaps with a time.
    Date,
    /// A formula whose result was not saved.
    Uncomputed,
    /// A number with more digits than a spreadsheet keeps.
    Rounded,
    /// Such as `#REF!`.
    Error,
}

impl Kind {
    pub fn is_number(self) -> bool {
        matches!(self, Self::Number | Self::Decorated)
    }
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub kind: Kind,
}

pub struct Table {
    /// The name of each column that is read.
    pub columns: Vec<String>,
    /// For each column of the header, whether it is read.
    is_read: Vec<bool>,
    pub lines: Vec<u32>,
    text: String,
    ends: Vec<u32>,
    kinds: Vec<Kind>,
}

impl Layout {
    fn name_of(&self, heading: &str) -> Option<String> {
        let heading = unguarded(heading);
        if let Some((start, rest)) = heading.split_at_checked("metadata".len())
            && start.eq_ignore_ascii_case("metadata")
        {
            return rest
                .strip_prefix(['.', ' ', '_', ':'])
                .map(|key| format!("metadata.{key}"))
                .or(rest.is_empty().then(|| "metadata".into()));
        }
        let letters = |text: &str| String::from_iter(text.chars().filter(|sign| sign.is_alphanumeric())).to_lowercase();
        self.required
            .iter()
            .chain(self.optional)
            .find(|name| letters(name) == letters(&heading))
            .map(|name| name.to_string())
    }

    /// The required columns that a row lacks, were it the header.
    pub fn missing<'a>(&self, row: impl Iterator<Item = &'a str>) -> Vec<&'static str> {
        let names = Vec::from_iter(row.take(MOST_COLUMNS).filter_map(|heading| self.name_of(heading)));
        self.required.iter().copied().filter(|required| !names.iter().any(|name| name == required)).collect()
    }

    /// `missing` is that of the row which came closest.
    pub fn no_header(&self, missing: &[&str]) -> String {
        let lack = if missing.len() < self.required.len() {
            format!(" The closest lacks {}.", missing.join(", "))
        } else {
            String::new()
        };
        format!("No row among the first {TITLE_ROWS} is a header with the columns {}.{lack}", self.required.join(", "))
    }
}

impl Table {
    pub fn new<'a>(
        layout: &Layout,
        header: impl Iterator<Item = &'a str>,
        report: &mut Report,
    ) -> Result<Self, String> {
        let (mut columns, mut is_read, mut ignored) = (Vec::new(), Vec::new(), Vec::new());
        for heading in header {
            let name = layout.name_of(heading);
            if name.as_ref().is_some_and(|name| columns.contains(name)) {
                return Err(format!("The header has the column {} twice.", quoted(heading)));
            }
            if is_read.len() == MOST_COLUMNS {
                return Err(format!("A file may have {MOST_COLUMNS} columns."));
            }
            ignored.extend((name.is_none() && !heading.trim().is_empty()).then(|| quoted(heading.trim())));
            is_read.push(name.is_some());
            columns.extend(name);
        }
        report.read_as.extend((!ignored.is_empty()).then(|| format!("without the columns {}", ignored.join(", "))));
        Ok(Self { columns, is_read, lines: Vec::new(), text: String::new(), ends: Vec::new(), kinds: Vec::new() })
    }

    pub fn width(&self) -> usize {
        self.is_read.len()
    }

    /// An empty row, and the header again, are passed over.
    pub fn push<'a>(
        &mut self,
        layout: &Layout,
        line: u32,
        cells: impl Iterator<Item = Cell<'a>>,
    ) -> Result<(), String> {
        let (row, text_before, cells_before) = (self.lines.len(), self.text.len(), self.ends.len());
        let cells = cells.chain(std::iter::repeat(Cell { text: "", kind: Kind::Text }));
        for (cell, _) in cells.zip(&self.is_read).filter(|(_, is_read)| **is_read) {
            self.text.push_str(&unguarded(cell.text));
            self.ends.push(self.text.len() as u32);
            self.kinds.push(cell.kind);
            if self.text.len() > MOST_TEXT || self.ends.len() > MOST_CELLS || row >= MOST_ROWS {
                return Err(format!(
                    "A file may have {MOST_ROWS} rows, {MOST_CELLS} cells and {MOST_TEXT} bytes of text. Split it."
                ));
            }
        }
        let is_heading = |(column, name): (usize, &String)| {
            let text = self.cell(row, Some(column)).text;
            text.get(..1).zip(name.get(..1)).is_some_and(|(own, other)| own.eq_ignore_ascii_case(other))
                && layout.name_of(text).as_ref() == Some(name)
        };
        if self.text.len() == text_before || self.columns.iter().enumerate().all(is_heading) {
            self.text.truncate(text_before);
            self.ends.truncate(cells_before);
            self.kinds.truncate(cells_before);
        } else {
            self.lines.push(line);
        }
        Ok(())
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }

    /// Empty if there is no such column.
    pub fn cell(&self, row: usize, column: Option<usize>) -> Cell<'_> {
        let Some(index) = column.map(|column| row * self.columns.len() + column) else {
            return Cell { text: "", kind: Kind::Text };
        };
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Cell { text: &self.text[start as usize..self.ends[index] as usize], kind: self.kinds[index] }
    }

    /// With their lines.
    pub fn cells(&self, name: &str) -> impl Iterator<Item = (u32, Cell<'_>)> + Clone {
        let column = self.column(name);
        self.lines.iter().enumerate().map(move |(row, line)| (*line, self.cell(row, column)))
    }
}

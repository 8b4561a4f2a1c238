//! A file's rows below its header, in about as much memory as their text takes.

use earmark_rules::quoted;

use super::layout::{Layout, MOST_COLUMNS};
use super::{Report, clutter};
use crate::guard::unguarded;

/// In bytes.
pub const LONGEST_ROW: usize = 1_000_000;
const MOST_ROWS: usize = 3_000_000;
const MOST_TEXT: usize = 250_000_000;
/// A workbook can name one long text in any number of cells, so its text is bounded by a multiple of its size.
const MOST_GROWTH: usize = 20;
const ALWAYS_KEPT: usize = 30_000_000;
const PAGE: usize = 1 << 18;

/// How much more text a file may make us keep.
pub struct Room {
    left: usize,
    whole: usize,
}

impl Room {
    pub fn for_file(size: u64) -> Self {
        let whole = (size as usize).saturating_mul(MOST_GROWTH).saturating_add(ALWAYS_KEPT).min(MOST_TEXT);
        Self { left: whole, whole }
    }

    pub fn take(&mut self, bytes: usize) -> Result<(), String> {
        let megabytes = self.whole / 1_000_000;
        let is_full = || format!("The file's cells come to more than {megabytes} MB. Split it, or save it as CSV.");
        self.left.checked_sub(bytes).map(|left| self.left = left).ok_or_else(is_full)
    }
}

/// What is known of a cell beside its text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Text,
    /// Written as `="0042"`, which makes a spreadsheet show 0042.
    Wrapped,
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
    /// Covered by another cell that is merged with it.
    Merged,
}

impl Kind {
    const ALL: [Self; 9] = {
        use Kind::*;
        [Text, Wrapped, Number, Decorated, Date, Uncomputed, Rounded, Error, Merged]
    };

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number | Self::Decorated | Self::Rounded)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub kind: Kind,
    /// The words or signs that a number's format shows with it, such as `€` or `%`.
    pub unit: &'a str,
}

impl<'a> Cell<'a> {
    pub fn text(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }
}

fn unwrapped(text: &str) -> Option<&str> {
    text.strip_prefix("=\"")?.strip_suffix('"').filter(|inner| !inner.contains('"')).map(str::trim)
}

/// Where a row is kept, and where it was in the file.
struct Place {
    line: u32,
    page: u16,
    is_hidden: bool,
    start: u32,
}

/// A page holds whole rows, and of each only the cells that are not empty. A cell is its column counted from 1, its
/// kind, the lengths of its unit and its text, and those two. A 0 ends the row.
pub struct Table {
    layout: &'static Layout,
    /// The name of each column that is read.
    pub columns: Vec<String>,
    /// For each column of the header, its place among those.
    read_as: Vec<Option<usize>>,
    places: Vec<Place>,
    pages: Vec<Vec<u8>>,
    room: Room,
    is_past_fence: bool,
}

/// Seven bits to a byte, so that a small number takes one.
fn put_number(bytes: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn take_number(bytes: &mut &[u8]) -> usize {
    let (mut number, mut shift) = (0, 0);
    while let [byte, rest @ ..] = *bytes {
        (*bytes, number, shift) = (rest, number | usize::from(byte & 0x7f) << shift, shift + 7);
        if *byte < 0x80 {
            break;
        }
    }
    number
}

/// A cell as a page has it.
struct Packed<'a> {
    column: usize,
    /// Its kind is the first byte.
    from_kind: &'a [u8],
    unit: &'a [u8],
    text: &'a [u8],
}

impl<'a> Packed<'a> {
    fn each(mut row: &'a [u8]) -> impl Iterator<Item = Self> + Clone {
        std::iter::from_fn(move || {
            let column = take_number(&mut row).checked_sub(1)?;
            let (from_kind, [_, unit, text]) = (row, [(); 3].map(|()| take_number(&mut row)));
            Some(Self { column, from_kind, unit: row.split_off(..unit)?, text: row.split_off(..text)? })
        })
    }

    fn cell(&self) -> Cell<'a> {
        let [text, unit] = [self.text, self.unit].map(|bytes| str::from_utf8(bytes).unwrap_or_default());
        let kind = Kind::ALL[usize::from(self.from_kind[0])];
        Cell { text: if kind == Kind::Wrapped { unwrapped(text).unwrap_or(text) } else { text }, kind, unit }
    }
}

impl Table {
    pub fn new<'a>(
        layout: &'static Layout,
        header: impl Iterator<Item = &'a str>,
        room: Room,
        report: &mut Report,
    ) -> Result<Self, String> {
        let (mut columns, mut read_as, mut ignored, mut length) = (Vec::new(), Vec::new(), Vec::new(), 0);
        for heading in header {
            length += heading.len();
            if read_as.len() == MOST_COLUMNS || length > LONGEST_ROW {
                return Err(format!("A file may have {MOST_COLUMNS} columns, and a row 1 MB."));
            }
            let name = layout.name_of(heading);
            if name.as_ref().is_some_and(|name| columns.contains(name)) {
                return Err(format!("The header has the column {} twice.", quoted(heading)));
            }
            ignored.extend((name.is_none() && !heading.trim().is_empty()).then(|| quoted(heading.trim())));
            read_as.push(name.is_some().then_some(columns.len()));
            columns.extend(name);
        }
        report.read_as.extend((!ignored.is_empty()).then(|| format!("without the columns {}", ignored.join(", "))));
        Ok(Self { layout, columns, read_as, places: Vec::new(), pages: Vec::new(), room, is_past_fence: false })
    }

    /// Of the header.
    pub fn width(&self) -> usize {
        self.read_as.len()
    }

    /// The name of the file's column with this index, if it is read.
    pub fn name_at(&self, index: usize) -> Option<&str> {
        Some(&self.columns[(*self.read_as.get(index)?)?])
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    /// Takes a row's cells, each with its index in the file. A row that is no data is passed over.
    pub fn push<'a>(
        &mut self,
        line: u32,
        is_hidden: bool,
        cells: impl Iterator<Item = (usize, Cell<'a>)>,
        report: &mut Report,
    ) -> Result<(), String> {
        let (mut row, mut length) = (Vec::with_capacity(128), 0);
        for (index, cell) in cells {
            let Some(Some(column)) = self.read_as.get(index) else { continue };
            length += cell.text.len();
            if length > LONGEST_ROW {
                return Err(format!("Line {line} has more than 1 MB."));
            }
            let is_wrapped = cell.kind == Kind::Text && unwrapped(cell.text.trim()).is_some();
            let (text, kind) = (unguarded(cell.text), if is_wrapped { Kind::Wrapped } else { cell.kind });
            if !text.is_empty() || kind == Kind::Merged {
                for number in [column + 1, kind as usize, cell.unit.len(), text.len()] {
                    put_number(&mut row, number);
                }
                row.extend_from_slice(cell.unit.as_bytes());
                row.extend_from_slice(text.as_bytes());
            }
        }
        row.push(0);
        self.room.take(length.max(row.len()))?;
        if !self.is_data(&row) {
            return Ok(());
        }
        if self.is_past_fence {
            report.complain(Some(line), None, "This line is after the end of the Markdown block. Remove it.");
            return Ok(());
        }
        if self.len() == MOST_ROWS {
            return Err(format!("A file may have {MOST_ROWS} rows. Split it."));
        }
        if self.pages.last().is_none_or(|page| page.capacity() - page.len() < row.len()) {
            self.pages.last_mut().into_iter().for_each(Vec::shrink_to_fit);
            self.pages.push(Vec::with_capacity(PAGE.max(row.len())));
        }
        let page = self.pages.len() - 1;
        self.places.push(Place { line, page: page as u16, is_hidden, start: self.pages[page].len() as u32 });
        self.pages[page].extend(row);
        Ok(())
    }

    /// It is not if it is empty, the header again, a drawn line, or a fence of Markdown, which is noted.
    fn is_data(&mut self, row: &[u8]) -> bool {
        let filled = Packed::each(row).map(|packed| (packed.column, packed.cell().text));
        let filled = filled.filter(|(_, text)| !text.is_empty());
        let (count, is_fence) = (filled.clone().count(), filled.clone().all(|(_, text)| clutter::is_fence(text)));
        self.is_past_fence ^= count == 1 && is_fence;
        let is_heading = |(column, text): (usize, &str)| self.layout.name_of(text).as_ref() == self.columns.get(column);
        let is_header = count == self.columns.len() && filled.clone().all(is_heading);
        !(is_fence || is_header || filled.clone().all(|(_, text)| clutter::is_rule(text)))
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }

    pub fn line(&self, row: usize) -> u32 {
        self.places[row].line
    }

    pub fn is_hidden(&self, row: usize) -> bool {
        self.places[row].is_hidden
    }

    fn packed(&self, row: usize) -> impl Iterator<Item = Packed<'_>> {
        let place = &self.places[row];
        Packed::each(&self.pages[usize::from(place.page)][place.start as usize..])
    }

    /// Of the row's text, in bytes.
    pub fn size(&self, row: usize) -> usize {
        self.packed(row).map(|packed| packed.text.len()).sum()
    }

    /// The cells that are kept of a row, each with the name of its column.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (&str, Cell<'_>)> {
        self.packed(row).map(|packed| (&*self.columns[packed.column], packed.cell()))
    }

    /// Empty if there is no such column.
    pub fn cell(&self, row: usize, column: Option<usize>) -> Cell<'_> {
        let packed = column.and_then(|column| self.packed(row).find(|packed| packed.column == column));
        packed.map(|packed| packed.cell()).unwrap_or_default()
    }

    /// With their lines.
    pub fn cells(&self, name: &str) -> impl Iterator<Item = (u32, Cell<'_>)> + Clone {
        let column = self.column(name);
        self.places.iter().enumerate().map(move |(row, place)| (place.line, self.cell(row, column)))
    }

    /// For each row, the first that has the same text in these columns.
    pub fn first_alike<const N: usize>(&self, names: [&str; N]) -> Vec<u32> {
        let columns = names.map(|name| self.column(name));
        let text = |row: &u32| columns.map(|column| self.cell(*row as usize, column).text);
        let hash = |row: &u32| std::hash::BuildHasher::hash_one(&foldhash::fast::FixedState::default(), text(row));
        // Sorting takes a third of the memory of a map. The hash saves most comparisons of text.
        let mut rows = Vec::from_iter((0..self.len() as u32).map(|row| (hash(&row) as u32, row)));
        rows.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| (text(&a.1), a.1).cmp(&(text(&b.1), b.1))));
        let mut firsts = vec![0; rows.len()];
        for alike in rows.chunk_by(|a, b| a.0 == b.0 && text(&a.1) == text(&b.1)) {
            alike.iter().for_each(|(_, row)| firsts[*row as usize] = alike[0].1);
        }
        firsts
    }

    /// A wrapped cell as it is written, with its `="` and `"`.
    pub fn wrapped(&self, row: usize, column: usize) -> Option<&str> {
        let packed = self.packed(row).find(|packed| packed.column == column)?;
        str::from_utf8(packed.text).ok().filter(|_| packed.cell().kind == Kind::Wrapped)
    }

    /// From now on, such a cell is read as it is written.
    pub fn keep_wrapped(&mut self, row: usize, column: usize) {
        let from_end = self.packed(row).find(|packed| packed.column == column).map(|packed| packed.from_kind.len());
        let page = &mut self.pages[usize::from(self.places[row].page)];
        if let Some(at) = from_end.map(|from_end| page.len() - from_end) {
            page[at] = Kind::Text as u8;
        }
    }
}

//! One sheet's rows, and what its layout hides or merges.

use std::borrow::Cow;
use std::io::Read;

use super::contents::Contents;
use super::format::Format;
use super::package::{Element, Node, Xml, unescaped, unreadable};
use crate::import::layout::MOST_COLUMNS;
use crate::import::table::{Cell, Kind, LONGEST_ROW, Room};

/// A cell's index from the left, and its line.
type Address = (usize, u32);

/// Such as `B7`.
fn address(text: &str) -> Option<Address> {
    let (letters, digits) = text.split_at(text.find(|sign: char| !sign.is_ascii_alphabetic())?);
    let letters = (1..=3).contains(&letters.len()).then_some(letters)?.bytes();
    let column = letters.fold(0, |column, letter| column * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((column - 1, digits.parse().ok()?))
}

/// What a sheet says of its cells outside its rows. Most of it comes after them, so it takes a pass of its own.
#[derive(Default)]
pub struct Appearance {
    /// The first and the last cell of each, the lowest first.
    merges: Vec<[Address; 2]>,
    /// For each column, the last line that the merges passed so far cover, and the line of that merge's own cell, if
    /// that is in this column.
    covered: Vec<(u32, Option<u32>)>,
    pub is_column_hidden: Vec<bool>,
    pub awaits_calculation: bool,
}

impl Appearance {
    pub fn read(xml: Xml<impl Read>, room: &mut Room) -> Result<Self, String> {
        let mut found = Self { is_column_hidden: vec![false; MOST_COLUMNS], ..Self::default() };
        xml.each_element(|element, _| {
            match element.name() {
                "col" if element.is_set("hidden") => {
                    let [first, last] = ["min", "max"].map(|end| element.number(end).unwrap_or(0).min(MOST_COLUMNS));
                    found.is_column_hidden.get_mut(first.saturating_sub(1)..last).unwrap_or_default().fill(true);
                }
                "mergeCell" => {
                    room.take(2 * size_of::<[Address; 2]>())?;
                    let range = element.get("ref").unwrap_or_default();
                    let corners =
                        range.split_once(':').and_then(|(first, last)| Some([address(first)?, address(last)?]));
                    found.merges.extend(corners);
                }
                "sheetCalcPr" => found.awaits_calculation = element.is_set("fullCalcOnLoad"),
                _ => {}
            }
            Ok(())
        })?;
        found.merges.sort_unstable_by_key(|[(_, line), _]| std::cmp::Reverse(*line));
        Ok(found)
    }

    /// The columns in which a merge covers this line's cell. Lines must be asked for in order.
    pub fn covered_in(&mut self, line: u32, width: usize) -> impl Iterator<Item = usize> {
        while let Some([(left, top), (right, bottom)]) = self.merges.pop_if(|[(_, top), _]| *top <= line) {
            self.covered.resize(width, (0, None));
            for (column, covered) in self.covered.iter_mut().enumerate().take(right + 1).skip(left) {
                *covered = (bottom, (column == left).then_some(top));
            }
        }
        let columns = self.covered.iter().enumerate();
        columns.filter(move |(_, (bottom, own))| line <= *bottom && *own != Some(line)).map(|(column, _)| column)
    }
}

/// A shared text is borrowed, so that naming it in many cells costs nothing.
struct Value<'a> {
    column: usize,
    text: Cow<'a, str>,
    kind: Kind,
    unit: &'a str,
}

#[derive(Default)]
pub struct Row<'a> {
    pub line: u32,
    pub is_hidden: bool,
    /// Those that are not empty, from left to right.
    values: Vec<Value<'a>>,
}

impl Row<'_> {
    pub fn cells(&self) -> impl Iterator<Item = (usize, Cell<'_>)> {
        self.values.iter().map(|value| (value.column, Cell { text: &value.text, kind: value.kind, unit: value.unit }))
    }

    /// With the empty ones among them.
    pub fn texts(&self) -> Vec<&str> {
        let mut texts = vec![""; self.values.last().map_or(0, |last| last.column + 1)];
        self.cells().for_each(|(column, cell)| texts[column] = cell.text);
        texts
    }
}

pub struct Rows<'a, R> {
    xml: Xml<R>,
    contents: &'a Contents,
    awaits_calculation: bool,
    line: u32,
}

/// The attributes of a cell.
struct Tag {
    address: Option<Address>,
    kind: String,
    style: usize,
}

impl Tag {
    fn of(element: &Element) -> Self {
        let (address, kind) = (element.get("r").and_then(|text| address(&text)), element.get("t").unwrap_or_default());
        Self { address, kind: kind.into(), style: element.number("s").unwrap_or(0) }
    }
}

impl<'a, R: Read> Rows<'a, R> {
    pub fn new(xml: Xml<R>, contents: &'a Contents, awaits_calculation: bool) -> Self {
        Self { xml, contents, awaits_calculation: awaits_calculation || contents.awaits_calculation, line: 0 }
    }

    /// The next that is not empty.
    pub fn next_row(&mut self) -> Result<Option<Row<'a>>, String> {
        loop {
            let Some(node) = self.xml.next_node()? else { return Ok(None) };
            let Node::Start(element) = node else { continue };
            if element.name() == "row" {
                self.line = element.number("r").unwrap_or(self.line.saturating_add(1));
                let is_hidden = element.is_set("hidden") || element.number::<f32>("ht") == Some(0.0);
                let values = self.read_cells()?;
                if !values.is_empty() {
                    return Ok(Some(Row { line: self.line, is_hidden, values }));
                }
            }
        }
    }

    fn read_cells(&mut self) -> Result<Vec<Value<'a>>, String> {
        let (depth, mut values, mut next_column, mut length) = (self.xml.depth, Vec::<Value>::new(), 0, 0);
        while self.xml.depth >= depth {
            let tag = match self.xml.next_node()? {
                Some(Node::Start(element)) if element.name() == "c" => Tag::of(&element),
                _ => continue,
            };
            let (column, line) = tag.address.unwrap_or((next_column, self.line));
            (next_column, self.line) = (column + 1, line);
            let value = self.read_value(column, &tag)?;
            if column >= MOST_COLUMNS || value.text.is_empty() {
                continue;
            }
            length += if let Cow::Owned(text) = &value.text { text.len() } else { 0 };
            if length > LONGEST_ROW {
                return Err(format!("Line {line} has more than 1 MB."));
            }
            match values.binary_search_by_key(&column, |value| value.column) {
                Ok(_) => return Err(unreadable(format!("line {line} has a cell twice"))),
                Err(place) => values.insert(place, value),
            }
        }
        Ok(values)
    }

    fn read_value(&mut self, column: usize, tag: &Tag) -> Result<Value<'a>, String> {
        let (depth, mut text, mut has_formula, mut has_result) = (self.xml.depth, String::new(), false, false);
        let is_inline = matches!(&*tag.kind, "inlineStr" | "is");
        while self.xml.depth >= depth {
            let Some(Node::Start(element)) = self.xml.next_node()? else { continue };
            has_result |= matches!(element.name(), "v" | "is");
            match element.name() {
                "f" => has_formula = true,
                "v" if !is_inline => self.xml.read_text(&mut text)?,
                "is" => self.xml.read_runs(&mut text)?,
                _ => {}
            }
        }
        // Only a formula that gives text can have an empty result. One that was never computed has none, or a 0.
        let is_missing = !has_result || text.is_empty() && tag.kind != "str" && !is_inline;
        let is_placeholder = self.awaits_calculation && matches!(text.trim(), "" | "0" | "0.0") && tag.kind != "s";
        let (general, format) = (Format::default(), self.contents.format(tag.style));
        let (text, kind) = match &*tag.kind {
            _ if has_formula && (is_missing || is_placeholder) => ("=".into(), Kind::Uncomputed),
            _ if text.is_empty() || is_inline => (text.into(), Kind::Text),
            "s" => {
                let shared = text.trim().parse().ok().and_then(|index| self.contents.text(index));
                (shared.ok_or_else(|| unreadable(format!("line {} has lost a text", self.line)))?.into(), Kind::Text)
            }
            "b" => (if matches!(text.trim(), "1" | "true") { "TRUE" } else { "FALSE" }.into(), Kind::Text),
            "e" => (text.into(), Kind::Error),
            "str" | "d" => (unescaped(&text).into_owned().into(), Kind::Text),
            _ => match text.trim().parse::<f64>().ok().filter(|number| number.is_finite()) {
                Some(number) => {
                    let (shown, kind) = format.unwrap_or(&general).show(number, self.contents.counts_from_1904);
                    (shown.into(), kind)
                }
                None => (text.into(), Kind::Text),
            },
        };
        let unit = format.filter(|_| kind.is_number()).map_or("", |format| &format.unit);
        Ok(Value { column, text, kind, unit })
    }
}

//! Reading a CSV a row at a time, with any usual separator and line end.

use std::io::{self, Read, Seek};

use csv::StringRecord;
use encoding_rs::Encoding;

use super::encoding::{self, Decoded, LineEnds};
use super::layout::{Layout, TITLE_ROWS};
use super::table::{Cell, LONGEST_ROW, Room, Table};
use super::{Report, clutter};

const SEPARATORS: [(u8, &str); 4] = [(b',', "commas"), (b';', "semicolons"), (b'\t', "tabs"), (b'|', "bars")];
/// DOS ends a file with it.
const CTRL_Z: char = '\u{1a}';

/// Gives the parser its text, and keeps the row in hand as it is written.
struct Window<R> {
    source: Decoded<R>,
    text: Vec<u8>,
    /// How much was dropped before `text`.
    dropped: usize,
    /// In `text`: the start of the row in hand, and how far the parser has been given it.
    row: usize,
    given: usize,
    line_ends: LineEnds,
}

impl<R: Read + Seek> Window<R> {
    /// Whether there was more.
    fn extend(&mut self) -> io::Result<bool> {
        let Some(part) = self.source.next_part()? else { return Ok(false) };
        self.dropped += self.text.drain(..self.row).len();
        (self.given, self.row) = (self.given - self.row, 0);
        let part = if self.text.len() + self.dropped == 0 { part.trim_start_matches('\u{feff}') } else { &part };
        self.text.extend_from_slice(part.trim_end_matches(CTRL_Z).as_bytes());
        Ok(true)
    }

    /// The line of the row that ends at this position of the parser's, and its text.
    fn take_row(&mut self, position: u64) -> (u32, &[u8]) {
        let end = (position as usize).saturating_sub(self.dropped).clamp(self.row, self.text.len());
        let text = &self.text[std::mem::replace(&mut self.row, end)..end];
        let (empty_lines, row) = text.split_at(text.iter().take_while(|byte| b"\r\n".contains(byte)).count());
        self.line_ends.add(empty_lines);
        let line = self.line_ends.count + 1;
        self.line_ends.add(row);
        (line, row)
    }
}

impl<R: Read + Seek> Read for Window<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.given - self.row > LONGEST_ROW {
            let line = self.take_row((self.dropped + self.given) as u64).0;
            let message = format!("Line {line} has more than 1 MB. A quote in it may never be closed.");
            return Err(io::Error::other(message));
        }
        while self.given == self.text.len() && self.extend()? {}
        let count = (&self.text[self.given..]).read(buffer)?;
        self.given += count;
        Ok(count)
    }
}

fn reader<R: Read>(text: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text)
}

/// A quoted cell after a separator and a space, which is no quoting to the parser.
fn without_late_quotes(cell: &str) -> &str {
    let inner = cell.strip_prefix(' ').and_then(|cell| cell.trim().strip_prefix('"')?.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

/// Whether a quote that opens a cell is closed anywhere but at that cell's end. The parser lets that pass, and the cell
/// then swallows the rows after it.
fn has_stray_quote(mut raw: &[u8], separator: u8) -> bool {
    loop {
        if let Some(mut inner) = raw.strip_prefix(b"\"") {
            raw = loop {
                let Some(quote) = inner.iter().position(|byte| *byte == b'"') else { return true };
                match inner[quote + 1..].strip_prefix(b"\"") {
                    Some(rest) => inner = rest,
                    None => break &inner[quote + 1..],
                }
            };
            if raw.iter().find(|byte| **byte != b' ').is_some_and(|next| ![separator, b'\r', b'\n'].contains(next)) {
                return true;
            }
        }
        let Some(end) = raw.iter().position(|byte| *byte == separator) else { return false };
        raw = &raw[end + 1..];
    }
}

/// Empty cells beyond the header do no harm, unless a number's own comma may have pushed them there.
fn is_too_wide(record: &StringRecord, width: usize, separator: u8) -> bool {
    let is_split = |(left, right): (&str, &str)| {
        left.ends_with(|sign: char| sign.is_ascii_digit())
            && !right.is_empty()
            && right.bytes().all(|sign| sign.is_ascii_digit() || sign == b'.')
            && !left.contains(char::is_alphabetic)
    };
    record.len() > width
        && (record.iter().skip(width).any(|cell| !cell.trim().is_empty())
            || separator == b',' && record.iter().zip(record.iter().skip(1)).any(is_split))
}

/// The number of rows above the header, and the separator that makes it one, with its name.
fn find_header(start: &[u8], layout: &Layout) -> Result<(usize, u8, &'static str), String> {
    let candidates = SEPARATORS.iter().flat_map(|separator| {
        let rows = reader(start, separator.0).into_records().map_while(Result::ok).take(TITLE_ROWS).enumerate();
        rows.map(move |(index, row)| (layout.missing(row.iter()), index, std::cmp::Reverse(row.len()), separator))
    });
    let best = candidates.min_by_key(|(missing, index, width, _)| (missing.len(), *index, *width));
    let (missing, titles, _, (separator, name)) = best.ok_or("The file is empty.")?;
    if missing.is_empty() { Ok((titles, *separator, name)) } else { Err(layout.no_header(&missing)) }
}

pub fn read(
    mut file: impl Read + Seek,
    room: Room,
    label: Option<&str>,
    layout: &'static Layout,
    report: &mut Report,
) -> Result<Table, String> {
    let unknown = "`--encoding` takes a name such as utf-8, windows-1252 or shift_jis.";
    let given = label.map(|label| Encoding::for_label_no_replacement(label.as_bytes()).ok_or(unknown)).transpose()?;
    let encoding = encoding::of(&mut file, given).map_err(|error| error.to_string())?;
    let source = Decoded::new(file, encoding).map_err(|error| error.to_string())?;
    let mut window = Window { source, text: Vec::new(), dropped: 0, row: 0, given: 0, line_ends: LineEnds::default() };
    while window.text.len() < LONGEST_ROW && window.extend().map_err(|error| error.to_string())? {}
    let first_note = report.read_as.len();
    report.read_as.push(format!("CSV in {}", encoding.name()));
    let (titles, separator, name) = find_header(&window.text, layout)?;
    report.read_as.push(format!("separated by {name}"));

    let (mut reader, mut record) = (reader(window, separator), StringRecord::new());
    for _ in 0..=titles {
        reader.read_record(&mut record).map_err(|error| error.to_string())?;
        let position = reader.position().byte();
        reader.get_mut().take_row(position);
    }
    let mut table = Table::new(layout, record.iter().map(without_late_quotes), room, report)?;
    let mut last_width = record.len();
    while reader.read_record(&mut record).map_err(|error| error.to_string())? {
        let position = reader.position().byte();
        let (line, written) = reader.get_mut().take_row(position);
        let is_open_ended = !written.ends_with(b"\r") && !written.ends_with(b"\n");
        let fault = if has_stray_quote(written, separator) {
            Some(
                "A cell starts with a quote, and does not end with one. Inside a quoted cell, a quote is written twice.",
            )
        } else if record.len() < table.width().min(last_width) && is_open_ended && !record.iter().any(clutter::is_fence)
        {
            Some("The last row is short, and has no line end: the file may have been cut off.")
        } else if is_too_wide(&record, table.width(), separator) {
            Some("The row has more cells than the header. Put a cell that contains the separator in quotes.")
        } else {
            None
        };
        match fault {
            Some(message) => report.complain(Some(line), None, message),
            None => {
                table.push(line, false, record.iter().map(without_late_quotes).map(Cell::text).enumerate(), report)?
            }
        }
        last_width = record.len();
    }
    if let Some(sample) = &reader.get_ref().source.sample {
        report.read_as[first_note] += &format!(", which gives {sample}");
    }
    Ok(table)
}

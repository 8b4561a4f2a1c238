//! Reading a CSV in any usual encoding, with any usual separator and line end.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use csv::StringRecord;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::Report;
use super::table::{Cell, Kind, Layout, TITLE_ROWS, Table};

const SEPARATORS: [(u8, &str); 4] = [(b',', "commas"), (b';', "semicolons"), (b'\t', "tabs"), (b'|', "bars")];
const GUESSED_FROM: usize = 1 << 20;

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(1000)];
    let zeros = |offset| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    if zeros(0).max(zeros(1)) > start.len() / 4 {
        return if zeros(1) > zeros(0) { UTF_16LE } else { UTF_16BE };
    }
    let (wide, broken) = bytes.utf8_chunks().fold((0, 0), |(wide, broken), chunk| {
        let more = chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        (wide + more, broken + usize::from(!chunk.invalid().is_empty()))
    });
    // A few broken letters among sound ones are damage, and no other encoding.
    if wide >= broken {
        return UTF_8;
    }
    let (mut detector, first) =
        (EncodingDetector::new(Iso2022JpDetection::Deny), Encoding::ascii_valid_up_to(bytes).saturating_sub(100));
    let sample = &bytes[first..bytes.len().min(first + GUESSED_FROM)];
    detector.feed(sample, first + sample.len() == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}

fn decode<'a>(bytes: &'a [u8], label: Option<&str>, report: &mut Report) -> Result<Cow<'a, str>, String> {
    let encoding = match label {
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or("`--encoding` takes a name such as utf-8, windows-1252 or shift_jis.")?,
        None => guess_encoding(bytes),
    };
    let (text, encoding, is_damaged) = encoding.decode(bytes);
    // An encoding of one byte takes anything, and gives a control character for a byte that it has no letter for.
    let is_sign_of_damage =
        |sign: char| sign == '\u{fffd}' || encoding.is_single_byte() && ('\u{80}'..'\u{a0}').contains(&sign);
    if is_damaged || encoding.is_single_byte() && text.contains(is_sign_of_damage) {
        let line = 1 + line_ends(text.split(is_sign_of_damage).next().unwrap_or_default().as_bytes());
        return Err(format!(
            "The file seems to be in {}, but line {line} is not. Fix that line, or give `--encoding`.",
            encoding.name()
        ));
    }
    let is_unicode = encoding.output_encoding() == UTF_8;
    let sample =
        (!is_unicode).then(|| text.split([',', ';', '\t', '|', '\r', '\n']).find(|cell| !cell.is_ascii())).flatten();
    let sample = sample.map(|cell| format!(", which gives {}", earmark_rules::quoted(cell)));
    report.read_as.push(format!("CSV in {}{}", encoding.name(), sample.unwrap_or_default()));
    Ok(text)
}

/// LF, CRLF or CR.
fn line_ends(text: &[u8]) -> u32 {
    let ends_line =
        |(index, byte): &(usize, &u8)| **byte == b'\n' || **byte == b'\r' && text.get(index + 1) != Some(&b'\n');
    text.iter().enumerate().filter(ends_line).count() as u32
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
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

pub fn read(bytes: &[u8], encoding: Option<&str>, layout: &Layout, report: &mut Report) -> Result<Table, String> {
    let text = decode(bytes, encoding, report)?;
    // DOS ends a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let start = &text[..text.floor_char_boundary(GUESSED_FROM)];
    let candidates = SEPARATORS.iter().flat_map(|separator| {
        let rows = reader(start, separator.0).into_records().map_while(Result::ok).take(TITLE_ROWS).enumerate();
        rows.map(move |(index, row)| (layout.missing(row.iter()), index, std::cmp::Reverse(row.len()), separator))
    });
    let best = candidates.min_by_key(|(missing, index, width, _)| (missing.len(), *index, *width));
    let (missing, titles, _, (separator, name)) = best.ok_or("The file is empty.")?;
    if !missing.is_empty() {
        return Err(layout.no_header(&missing));
    }
    report.read_as.push(format!("separated by {name}"));

    let (mut reader, mut record, mut table) = (reader(text, *separator), StringRecord::new(), None::<Table>);
    let (mut line, mut counted, mut end, mut last_width) = (1, 0, 0, usize::MAX);
    for index in 0.. {
        if !reader.read_record(&mut record).map_err(|error| error.to_string())? {
            break;
        }
        let start = end + text.as_bytes()[end..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        line += line_ends(&text.as_bytes()[counted..start]);
        (counted, end) = (start, (reader.position().byte() as usize).max(start));
        let Some(table) = &mut table else {
            table = (index == titles)
                .then(|| Table::new(layout, record.iter().map(without_late_quotes), report))
                .transpose()?;
            continue;
        };
        if has_stray_quote(&text.as_bytes()[start..end], *separator) {
            report.complain(Some(line), None, "A cell starts with a quote, and does not end with one. Inside a quoted cell, a quote is written twice.");
        } else if record.len() < table.width().min(last_width) && end == text.len() && !text.ends_with(['\r', '\n']) {
            report.complain(
                Some(line),
                None,
                "The last row is short, and has no line end: the file may have been cut off.",
            );
        } else if is_too_wide(&record, table.width(), *separator) {
            report.complain(
                Some(line),
                None,
                "The row has more cells than the header. Put a cell that contains the separator in quotes.",
            );
        } else {
            table.push(
                layout,
                line,
                record.iter().map(|cell| Cell { text: without_late_quotes(cell), kind: Kind::Text }),
            )?;
        }
        last_width = record.len();
    }
    table.ok_or_else(|| layout.no_header(layout.required))
}

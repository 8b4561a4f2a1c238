//! Reading an xlsx, a row at a time.

use std::io::{Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use earmark_rules::quoted;

use super::Report;
use super::table::{Cell, Kind, Layout, MOST_COLUMNS, TITLE_ROWS, Table};

const LARGEST_SHEET: u64 = 1_000_000_000;
/// Any other part is held in memory.
const LARGEST_PART: u64 = 100_000_000;
/// Real workbooks unpack to about ten times their size.
const MOST_GROWTH: u64 = 100;
const ALWAYS_UNPACKED: u64 = 20_000_000;
/// What a spreadsheet shows of a number.
const SHOWN_DIGITS: usize = 15;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
type Row = Vec<(String, Kind)>;

fn unreadable(error: impl std::fmt::Display) -> String {
    format!("The file cannot be read as an xlsx workbook ({error}). Save it as xlsx or CSV.")
}

fn check_size(bytes: &[u8]) -> Result<(), String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let most = (bytes.len() as u64 * MOST_GROWTH).clamp(ALWAYS_UNPACKED, LARGEST_SHEET);
    let too_large =
        |most: u64| format!("The workbook unpacks to more than {} MB. Split it, or save it as CSV.", most / 1_000_000);
    let mut total = 0_u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let (size, is_sheet) = (part.size(), part.name_raw().starts_with(b"xl/worksheets/sheet"));
        total = total.saturating_add(size);
        if total > most || !is_sheet && size > LARGEST_PART {
            return Err(too_large(if total > most { most } else { LARGEST_PART }));
        }
        // The size that it states may be false.
        if std::io::copy(&mut part.take(size + 1), &mut std::io::sink()).map_err(unreadable)? > size {
            return Err(too_large(size));
        }
    }
    Ok(())
}

/// As the spreadsheet shows it: without the noise of a binary fraction, and with the zeros that its format puts first.
fn shown(number: f64, format: &str) -> (String, Kind) {
    let digits = |text: &str| text.replace(['-', '.'], "").trim_matches('0').len();
    let mut text = number.to_string();
    let rounded = format!("{number:.*e}", SHOWN_DIGITS - 1).parse().unwrap_or(number).to_string();
    if digits(&text) > SHOWN_DIGITS && digits(&rounded) <= SHOWN_DIGITS - 2 && number.abs() < 1e12 {
        text = rounded;
    }
    let kind = if digits(&text) > SHOWN_DIGITS || number.abs() >= 1e15 { Kind::Rounded } else { Kind::Number };
    let (width, is_decorated) = read_format(format);
    let is_whole = text.bytes().all(|sign| sign.is_ascii_digit());
    (
        if is_whole { format!("{text:0>width$}") } else { text },
        if is_decorated && kind == Kind::Number { Kind::Decorated } else { kind },
    )
}

/// The least number of digits that a format gives a whole number, and whether it writes letters or dashes among them.
fn read_format(format: &str) -> (usize, bool) {
    let (mut signs, mut width, mut is_decorated) = (format.chars(), 0, false);
    while let Some(sign) = signs.next() {
        match sign {
            ';' | '.' => break,
            '[' => _ = signs.find(|sign| *sign == ']'),
            '_' | '*' => _ = signs.next(),
            '0' => width += 1,
            '#' if width > 0 => width += 1,
            '"' | '\\' | '-' | '/' => is_decorated = true,
            _ => {}
        }
    }
    (if format.contains(',') { 0 } else { width.min(50) }, is_decorated)
}

/// Where the formulas are whose results were not saved, as by a program that only writes workbooks.
fn uncomputed(workbook: &mut Workbook, sheet: &str) -> Result<Vec<(u32, u32)>, String> {
    let (mut cells, mut found) = (workbook.worksheet_cells_reader(sheet).map_err(unreadable)?, Vec::new());
    while let Some(cell) = cells.next_cell_with_formula().map_err(unreadable)? {
        found.extend((cell.formula.is_some() && cell.value == DataRef::Empty).then_some(cell.pos));
    }
    found.sort_unstable();
    Ok(found)
}

fn written(time: &ExcelDateTime) -> String {
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, 0) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, 0) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        (year, month, day, hour, minute, second, milli) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{milli:03}")
        }
    }
}

fn read_cell(value: &DataRef, format: &str) -> (String, Kind) {
    let text = match value {
        DataRef::Int(number) => return (number.to_string(), Kind::Number),
        DataRef::Float(number) => return shown(*number, format),
        DataRef::Error(error) => return (error.to_string(), Kind::Error),
        DataRef::DateTime(time) if time.is_duration() || !(1.0..2e6).contains(&time.as_f64()) => {
            return ("#TIME".into(), Kind::Error);
        }
        DataRef::DateTime(time) => return (written(time), Kind::Date),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => text.to_string(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::Empty => String::new(),
    };
    (text, Kind::Text)
}

/// Gives each row that has a cell, with its number, for as long as `take` wants more.
fn each_row(
    workbook: &mut Workbook,
    sheet: &str,
    uncomputed: &[(u32, u32)],
    mut take: impl FnMut(u32, &Row) -> Result<bool, String>,
) -> Result<(), String> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let (mut row, mut number) = (Row::new(), 0_u32);
    loop {
        let next = cells.next_cell_with_style_id().map_err(unreadable)?;
        if next.as_ref().is_none_or(|(cell, _)| cell.get_position().0 != number) && !row.is_empty() {
            if !take(number.saturating_add(1), &row)? {
                return Ok(());
            }
            row.clear();
        }
        let Some((cell, style)) = next else { return Ok(()) };
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        let (column, value) = (
            cell.get_position().1 as usize,
            read_cell(cell.get_value(), format.map_or("", |format| &format.format_code)),
        );
        let value =
            if uncomputed.binary_search(&cell.get_position()).is_ok() { ("=".into(), Kind::Uncomputed) } else { value };
        number = cell.get_position().0;
        if column < MOST_COLUMNS && !value.0.is_empty() {
            row.resize(row.len().max(column + 1), (String::new(), Kind::Text));
            row[column] = value;
        }
    }
}

fn headings(row: &Row) -> impl Iterator<Item = &str> {
    row.iter().map(|(text, _)| text.as_str())
}

pub fn read(bytes: &[u8], wanted: Option<&str>, layout: &Layout, report: &mut Report) -> Result<Table, String> {
    check_size(bytes)?;
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(unreadable)?;
    let sheets =
        Vec::from_iter(workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned());
    let listed = |names: &[&String]| Vec::from_iter(names.iter().map(|name| quoted(name))).join(", ");
    let (mut fitting, mut closest) = (Vec::new(), None::<Vec<&str>>);
    for sheet in &sheets {
        if wanted.map_or(sheet.visible != SheetVisible::Visible, |name| {
            name.trim().to_lowercase() != sheet.name.trim().to_lowercase()
        }) {
            continue;
        }
        let (mut rows, mut missing) = (0, layout.required.to_vec());
        each_row(&mut workbook, &sheet.name, &[], |_, row| {
            missing = std::cmp::min_by_key(std::mem::take(&mut missing), layout.missing(headings(row)), Vec::len);
            rows += 1;
            Ok(!missing.is_empty() && rows < TITLE_ROWS)
        })?;
        fitting.extend(missing.is_empty().then_some(&sheet.name));
        closest = closest.into_iter().chain([missing]).min_by_key(Vec::len);
    }
    let sheet = match (&fitting[..], closest) {
        ([only], _) => only,
        ([], Some(missing)) => return Err(layout.no_header(&missing)),
        ([], None) => {
            return Err(format!(
                "Choose one of the sheets {} with `--sheet`.",
                listed(&Vec::from_iter(sheets.iter().map(|sheet| &sheet.name)))
            ));
        }
        _ => return Err(format!("The sheets {} all have these columns. Choose one with `--sheet`.", listed(&fitting))),
    };
    report.read_as.push(format!("the sheet {} of an xlsx workbook", quoted(sheet)));
    let (mut table, uncomputed) = (None::<Table>, uncomputed(&mut workbook, sheet)?);
    each_row(&mut workbook, sheet, &uncomputed, |line, row| {
        match &mut table {
            Some(table) => table.push(layout, line, row.iter().map(|(text, kind)| Cell { text, kind: *kind }))?,
            None if layout.missing(headings(row)).is_empty() => {
                table = Some(Table::new(layout, headings(row), report)?)
            }
            None => {}
        }
        Ok(true)
    })?;
    table.ok_or_else(|| layout.no_header(layout.required))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_what_the_spreadsheet_shows_or_is_known_to_be_rounded() {
        for (number, format, text) in [
            (0.1 + 0.2, "General", "0.3"),
            (1.1 * 1.1, "0.00", "1.21"),
            (42.0, "00000", "00042"),
            (42.0, "[$-409]0####_);@", "00042"),
            (42.0, "#,##0.00", "42"),
            (1e-7, "", "0.0000001"),
        ] {
            assert_eq!(shown(number, format), (text.into(), Kind::Number));
        }
        assert_eq!(shown(42.0, r"000\-000").1, Kind::Decorated);
        for number in [12345678901234.56, 1.0 / 3.0, 4111111111111110.0, 1e300] {
            assert_eq!(shown(number, "").1, Kind::Rounded, "{number}");
        }
    }
}

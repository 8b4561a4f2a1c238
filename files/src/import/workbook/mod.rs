//! Reading an xlsx, a row at a time.
//!
//! The reader is our own, because an import must know which rows are hidden and whether formulas were computed, and must
//! bound the memory that each part takes. The libraries that read cells give neither.

mod contents;
mod format;
mod package;
mod sheet;

use std::io::{Read, Seek};

use earmark_rules::quoted;

use self::contents::{Contents, SheetName};
use self::package::Package;
use self::sheet::{Appearance, Row, Rows};
use super::layout::{Layout, TITLE_ROWS};
use super::table::{Cell, Kind, Room, Table};
use super::{HiddenRows, Report};

const SHEETS_LISTED: usize = 20;

/// The header, or else what the closest row lacks.
fn find_header<'a>(
    rows: &mut Rows<'a, impl Read>,
    layout: &Layout,
) -> Result<Result<Row<'a>, Vec<&'static str>>, String> {
    let mut closest = layout.required.to_vec();
    for _ in 0..TITLE_ROWS {
        let Some(row) = rows.next_row()? else { break };
        let missing = layout.missing(row.cells().map(|(_, cell)| cell.text));
        if missing.is_empty() {
            return Ok(Ok(row));
        }
        closest = std::cmp::min_by_key(closest, missing, Vec::len);
    }
    Ok(Err(closest))
}

fn choose_sheet<'a>(
    package: &mut Package<impl Read + Seek>,
    contents: &'a Contents,
    wanted: Option<&str>,
    layout: &Layout,
) -> Result<&'a SheetName, String> {
    let is_wanted = |sheet: &&SheetName| {
        wanted.map_or(sheet.is_visible, |name| name.trim().to_lowercase() == sheet.name.trim().to_lowercase())
    };
    let (mut fitting, mut closest) = (Vec::new(), None::<Vec<&str>>);
    for sheet in contents.sheets.iter().filter(is_wanted) {
        match find_header(&mut Rows::new(package.part(sheet.part)?, contents, false), layout)? {
            Ok(_) => fitting.push(sheet),
            Err(missing) => closest = closest.into_iter().chain([missing]).min_by_key(Vec::len),
        }
    }
    let listed = |sheets: &[&SheetName]| {
        Vec::from_iter(sheets.iter().take(SHEETS_LISTED).map(|sheet| quoted(&sheet.name))).join(", ")
    };
    match (&fitting[..], closest) {
        ([only], _) => Ok(only),
        ([], Some(missing)) => Err(layout.no_header(&missing)),
        ([], None) => {
            Err(format!("Choose one of the sheets {} with `--sheet`.", listed(&Vec::from_iter(&contents.sheets))))
        }
        _ => Err(format!("The sheets {} all have these columns. Choose one with `--sheet`.", listed(&fitting))),
    }
}

pub fn read(
    file: impl Read + Seek,
    size: u64,
    wanted: Option<&str>,
    hidden_rows: Option<HiddenRows>,
    layout: &'static Layout,
    report: &mut Report,
) -> Result<Table, String> {
    let (mut package, mut room) = (Package::open(file, size)?, Room::for_file(size));
    let contents = Contents::read(&mut package, &mut room)?;
    let sheet = choose_sheet(&mut package, &contents, wanted, layout)?;
    report.read_as.push(format!("the sheet {} of an xlsx workbook", quoted(&sheet.name)));
    let mut appearance = Appearance::read(package.part(sheet.part)?, &mut room)?;
    let mut rows = Rows::new(package.part(sheet.part)?, &contents, appearance.awaits_calculation);
    let header = find_header(&mut rows, layout)?.map_err(|missing| layout.no_header(&missing))?;
    let mut table = Table::new(layout, header.texts().into_iter(), room, report)?;
    let hidden_columns = (0..table.width()).filter(|index| appearance.is_column_hidden[*index]);
    let hidden_columns = Vec::from_iter(hidden_columns.filter_map(|index| table.name_at(index)).map(quoted)).join(", ");
    report.read_as.extend((!hidden_columns.is_empty()).then(|| format!("with the hidden columns {hidden_columns}")));

    let mut hidden_count = 0;
    while let Some(row) = rows.next_row()? {
        hidden_count += usize::from(row.is_hidden);
        if row.is_hidden && hidden_rows == Some(HiddenRows::Skip) {
            continue;
        }
        let mut cells = Vec::from_iter(row.cells());
        for column in appearance.covered_in(row.line, table.width()) {
            match cells.binary_search_by_key(&column, |(column, _)| *column) {
                Ok(place) => cells[place].1.kind = Kind::Merged,
                Err(place) => cells.insert(place, (column, Cell { kind: Kind::Merged, ..Cell::default() })),
            }
        }
        table.push(row.line, row.is_hidden && hidden_rows.is_none(), cells.into_iter(), report)?;
    }
    if let Some(choice) = hidden_rows.filter(|_| hidden_count > 0) {
        let with = if choice == HiddenRows::Skip { "without" } else { "with" };
        report.read_as.push(format!("{with} its {hidden_count} hidden rows"));
    }
    Ok(table)
}

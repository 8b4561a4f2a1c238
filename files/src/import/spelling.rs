//! Settling from a whole column how its amounts or dates are written. Where it leaves that open, nothing is guessed.

use earmark_rules::{Asset, Time, Zone, quoted};

use super::amount::{self, Mark};
use super::table::{Kind, Table};
use super::{Options, Report};
use crate::date::{self, Order};

pub const DOUBTFUL_YEAR: &str =
    "The year could come first or last. Write it in full, or give `--date-order ymd|dmy|mdy`.";
/// History that ends longer ago is seldom brought in.
const RECENT_YEARS: i16 = 10;

/// The first line with each kind of cell.
struct Evidence<'a> {
    /// Those that only one of the two ways can read.
    only: [Option<(u32, &'a str)>; 2],
    /// One that both read, differently.
    open: Option<(u32, &'a str)>,
}

/// The two ways to read a column, each with its name for the flag and in words.
struct Choice<W> {
    flag: &'static str,
    ways: [(W, &'static str, &'static str); 2],
}

const MARKS: Choice<Mark> = Choice {
    flag: "--decimal",
    ways: [
        (Mark::Point, "point", "amounts with a decimal point"),
        (Mark::Comma, "comma", "amounts with a decimal comma"),
    ],
};
const ORDERS: Choice<Order> = Choice {
    flag: "--date-order",
    ways: [
        (Order::DayMonthYear, "dmy", "dates with the day before the month"),
        (Order::MonthDayYear, "mdy", "dates with the month before the day"),
    ],
};

impl<W: Copy> Choice<W> {
    fn given(&self, text: &Option<String>) -> Result<Option<usize>, String> {
        let [(_, first, _), (_, second, _)] = self.ways;
        let index = |text: &String| [first, second].iter().position(|name| name.eq_ignore_ascii_case(text.trim()));
        text.as_ref().map(|text| index(text).ok_or(format!("`{}` takes {first} or {second}.", self.flag))).transpose()
    }

    fn weigh<'a, T: PartialEq>(
        &self,
        cells: impl Iterator<Item = (u32, &'a str)>,
        read: impl Fn(&str, W) -> Option<T>,
    ) -> Evidence<'a> {
        let mut evidence = Evidence { only: [None; 2], open: None };
        for (line, text) in cells {
            let kind = match self.ways.map(|(way, ..)| read(text, way)) {
                [first, second] if first == second => continue,
                [Some(_), None] => &mut evidence.only[0],
                [None, _] => &mut evidence.only[1],
                _ => &mut evidence.open,
            };
            kind.get_or_insert((line, text));
        }
        evidence
    }

    /// `None` once it has complained.
    fn settle(&self, given: Option<usize>, evidence: Evidence, column: &str, report: &mut Report) -> Option<W> {
        let ([(_, first, _), (_, second, _)], flag) = (self.ways, self.flag);
        let index = match (given, evidence.only, evidence.open) {
            (Some(index), ..) => index,
            (_, [Some(_), None], _) => 0,
            (_, [None, Some(_)], _) => 1,
            (_, [None, None], None) => return Some(self.ways[0].0),
            (_, [None, None], Some((line, text))) => {
                let message = format!(
                    "{} can be read in two ways, and no other row decides. Give `{flag} {first}` or `{flag} {second}`.",
                    quoted(text)
                );
                report.complain(Some(line), Some(column), message);
                return None;
            }
            (_, [Some(one), Some(other)], _) => {
                let ((earlier, model), (line, text)) = (one.min(other), one.max(other));
                let message = format!(
                    "{} is written in another way than {} in line {earlier}. Write the column in one way; `{flag}` lists the rows that differ.",
                    quoted(text),
                    quoted(model)
                );
                report.complain(Some(line), Some(column), message);
                return None;
            }
        };
        report.read_as.push(self.ways[index].2.into());
        Some(self.ways[index].0)
    }
}

/// A spreadsheet that expects the other order makes dates of what it can, with day and month swapped, and leaves the rest as text.
fn half_converted(table: &Table, column: &str, text_dates: &Evidence) -> Option<(u32, &'static str)> {
    let (line, _) = text_dates.only.into_iter().flatten().next().filter(|_| text_dates.open.is_none())?;
    let mut days = table
        .cells(column)
        .filter(|(_, cell)| cell.kind == Kind::Date)
        .map(|(_, cell)| cell.text.get(8..10))
        .peekable();
    let message = "This date is text, and the column's real dates all have a day up to 12: the spreadsheet has probably swapped their \
        day and month. Import the file that it was made from, or make all of them real dates.";
    (days.peek().is_some() && days.all(|day| day <= Some("12"))).then_some((line, message))
}

/// What a column of dates such as 25/03/14 says of where their year is.
#[derive(PartialEq)]
enum YearPlace {
    Last,
    First,
    Doubtful,
}

/// `written` are the dates that need an order. Nearly any, such as 14/03/25, can have its year first. So the year is
/// taken to be last unless it is as likely first, because that makes the dates more recent or puts them closer together.
fn place_of_year<'a>(written: impl Iterator<Item = &'a str> + Clone, now: Time) -> YearPlace {
    let (utc, tomorrow) = (Zone::utc(), now.plus_seconds(Time::DAY_SECONDS));
    let fits = |order| written.clone().all(|text| date::read(text, Some(order), &utc).is_some_and(|it| it <= tomorrow));
    let years = written.clone().filter_map(date::short_years);
    if !fits(Order::YearMonthDay) || years.clone().all(|[first, last]| first == last) {
        return YearPlace::Last;
    }
    let [(first_earliest, first_spread), (last_earliest, last_spread)] = [0, 1].map(|end| {
        let earliest = years.clone().map(|years| years[end]).min().unwrap_or_default();
        (earliest, years.clone().map(|years| years[end] - earliest).max().unwrap_or_default())
    });
    let is_recent = first_earliest + first_spread + RECENT_YEARS >= utc.local(now).0.year();
    let is_likely = first_earliest > last_earliest || is_recent && first_spread < last_spread;
    if is_recent
        && first_spread <= last_spread.min(RECENT_YEARS)
        && !fits(Order::DayMonthYear)
        && !fits(Order::MonthDayYear)
    {
        YearPlace::First
    } else if is_likely || written.clone().any(|text| text.get(2..3) == Some("-")) {
        // Dashes are how the year is usually written first.
        YearPlace::Doubtful
    } else {
        YearPlace::Last
    }
}

#[derive(Clone, Copy)]
pub struct Spelling {
    pub mark: Option<Mark>,
    pub order: Option<Order>,
    /// The order is one with the year last, and a short year could as well be first.
    pub is_year_in_doubt: bool,
}

fn settle_mark(table: &Table, column: &str, options: &Options, report: &mut Report) -> Result<Option<Mark>, String> {
    let cells = table.cells(column).zip(table.cells("asset")).filter(|((_, cell), _)| !cell.kind.is_number());
    let written =
        cells.map(|((line, cell), (_, asset))| (line, amount::bare(cell.text, &Asset::normal_code(asset.text))));
    Ok(MARKS.settle(MARKS.given(&options.decimal)?, MARKS.weigh(written, amount::read), column, report))
}

/// With whether the place of the year is in doubt.
fn settle_order(
    table: &Table,
    column: &str,
    options: &Options,
    now: Time,
    report: &mut Report,
) -> Result<(Option<Order>, bool), String> {
    let utc = Zone::utc();
    let needs_order = Vec::from_iter(
        table.cells(column).map(|(_, cell)| !cell.text.is_empty() && date::read(cell.text, None, &utc).is_none()),
    );
    let written =
        table.cells(column).zip(&needs_order).filter(|(_, needs)| **needs).map(|((line, cell), _)| (line, cell.text));
    let year = match &options.date_order {
        Some(given) if given.trim().eq_ignore_ascii_case("ymd") => YearPlace::First,
        Some(_) => YearPlace::Last,
        // A cell that is no date at all is a fault of its own row.
        None => {
            place_of_year(written.clone().map(|(_, text)| text).filter(|text| text.contains(char::is_numeric)), now)
        }
    };
    if year == YearPlace::First {
        report.read_as.push("dates with the year first".into());
        return Ok((Some(Order::YearMonthDay), false));
    }
    let given = ORDERS.given(&options.date_order).map_err(|_| "`--date-order` takes dmy, mdy or ymd.")?;
    let mut evidence = ORDERS.weigh(written.clone(), |text, order| date::read(text, Some(order), &utc));
    if let Some((line, message)) = half_converted(table, column, &evidence) {
        report.complain(Some(line), Some(column), message);
        return Ok((None, false));
    }
    // Where dates have points, the day comes first.
    if evidence.only[1].is_none() && written.clone().all(|(_, text)| text.bytes().take(3).any(|sign| sign == b'.')) {
        evidence.only[0] = evidence.only[0].or(evidence.open);
    }
    if let (YearPlace::Doubtful, [None, None], Some((line, _))) = (&year, evidence.only, evidence.open) {
        report.complain(Some(line), Some(column), DOUBTFUL_YEAR);
        return Ok((None, false));
    }
    Ok((ORDERS.settle(given, evidence, column, report), year == YearPlace::Doubtful))
}

impl Spelling {
    pub fn of(
        table: &Table,
        [amounts, dates]: [&str; 2],
        options: &Options,
        now: Time,
        report: &mut Report,
    ) -> Result<Self, String> {
        let mark = settle_mark(table, amounts, options, report)?;
        let (order, is_year_in_doubt) = settle_order(table, dates, options, now, report)?;
        Ok(Self { mark, order, is_year_in_doubt })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_year_is_placed_only_where_the_column_makes_that_plain() {
        let now = Time::parse("2026-06-01T00:00:00Z").unwrap();
        for (column, place) in [
            ("31/01/25 03/04/25", YearPlace::Last),
            ("13/01/25 20/01/25", YearPlace::Last),
            ("1/2/25 3/4/2025", YearPlace::Last),
            ("01/11/24 01/01/25", YearPlace::Last),
            ("31-03-25", YearPlace::Last),
            ("25/03/14 25/03/15 25/03/17", YearPlace::Doubtful),
            ("19/03/21 19/03/25", YearPlace::Doubtful),
            ("25.03.14", YearPlace::Doubtful),
            ("14-03-25", YearPlace::Doubtful),
            ("25/03/14 25/03/31", YearPlace::First),
            ("24-12-30 25-01-02", YearPlace::First),
            // One slip of the finger does not turn the others round.
            ("03/01/25 20/01/27", YearPlace::Last),
        ] {
            assert!(place_of_year(column.split(' '), now) == place, "{column}");
        }
    }
}

//! Settling from a whole column how its amounts or dates are written. Where it leaves that open, nothing is guessed.

use earmark_rules::{Asset, Zone, quoted};

use super::amount::{self, Mark};
use super::table::{Kind, Table};
use super::{Options, Report};
use crate::date::{self, Order};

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
        (Order::DayFirst, "dmy", "dates with the day before the month"),
        (Order::MonthFirst, "mdy", "dates with the month before the day"),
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

#[derive(Clone, Copy)]
pub struct Spelling {
    pub mark: Option<Mark>,
    pub order: Option<Order>,
}

impl Spelling {
    pub fn of(
        table: &Table,
        [amounts, dates]: [&str; 2],
        options: &Options,
        report: &mut Report,
    ) -> Result<Self, String> {
        let (given_mark, given_order, utc) =
            (MARKS.given(&options.decimal)?, ORDERS.given(&options.date_order)?, Zone::utc());
        let written = table.cells(amounts).zip(table.cells("asset")).filter(|((_, cell), _)| cell.kind == Kind::Text);
        let written =
            written.map(|((line, cell), (_, asset))| (line, amount::bare(cell.text, &Asset::normal_code(asset.text))));
        let mark = MARKS.settle(given_mark, MARKS.weigh(written, amount::read), amounts, report);

        let written = table
            .cells(dates)
            .map(|(line, cell)| (line, cell.text))
            .filter(|(_, text)| date::read(text, None, &utc).is_none());
        let mut evidence = ORDERS.weigh(written.clone(), |text, order| date::read(text, Some(order), &utc));
        let doubt = half_converted(table, dates, &evidence).or_else(|| {
            let is_short = |text: &str| text.split([' ', 'T']).next().is_some_and(|day| day.split('-').map(str::len).eq([2, 2, 2]));
            let (line, _) = written.clone().find(|(_, text)| given_order.is_none() && is_short(text))?;
            Some((line, "The year could come first or last. Write it in full, or give `--date-order dmy` or `--date-order mdy`."))
        });
        if let Some((line, message)) = doubt {
            report.complain(Some(line), Some(dates), message);
            return Ok(Self { mark, order: None });
        }
        // Where dates have points, the day comes first.
        if evidence.only[1].is_none()
            && written.clone().all(|(_, text)| text.is_empty() || text.bytes().take(3).any(|sign| sign == b'.'))
        {
            evidence.only[0] = evidence.only[0].or(evidence.open);
        }
        Ok(Self { mark, order: ORDERS.settle(given_order, evidence, dates, report) })
    }
}

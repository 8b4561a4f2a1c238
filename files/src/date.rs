//! Dates as people write them.

mod words;

use earmark_rules::{Time, Zone};
use jiff::civil;
use jiff::tz::Offset;

/// In bytes. It is room for any date with its weekday, time and zone.
const LONGEST: usize = 120;

/// How to read a date that has no month's name, and does not start with a year of four digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

/// Without an offset it is in the zone, and without a time of day it is that day's start.
pub fn read(text: &str, order: Option<Order>, zone: &Zone) -> Option<Time> {
    let (day, clock) = split_at_clock(text)?;
    let (day, (clock, offset)) = (read_day(day, order)?, read_clock(clock)?);
    let Some(offset) = offset else { return zone.instant(day.to_datetime(clock)) };
    Some(Time::from_micros(offset.to_timestamp(day.to_datetime(clock)).ok()?.as_microsecond()))
}

pub fn start_of_day(time: Time, zone: &Zone) -> Time {
    zone.instant(zone.local(time).0.start_of_day()).map_or(time, |start| start.min(time))
}

fn number<T: std::str::FromStr>(text: &str, lengths: &[usize]) -> Option<T> {
    (lengths.contains(&text.len()) && text.bytes().all(|digit| digit.is_ascii_digit())).then(|| text.parse().ok())?
}

fn split_at_clock(text: &str) -> Option<(&str, &str)> {
    let clock_at = text
        .find(':')
        .map_or(text.len(), |colon| text[..colon].trim_end_matches(|sign: char| sign.is_ascii_digit()).len());
    let (day, clock) = text.split_at(clock_at);
    let day = if clock.is_empty() { day } else { day.strip_suffix(['T', 't']).unwrap_or(day) };
    (text.len() <= LONGEST).then_some((day, clock))
}

enum Part<'a> {
    Digits(&'a str),
    Word(String),
}

/// The numbers and the words that matter. `None` if it has a sign that no date has.
fn parts(mut text: &str) -> Option<Vec<Part<'_>>> {
    let mut parts = Vec::with_capacity(4);
    loop {
        text = text.trim_start_matches(|sign: char| sign.is_whitespace() || "-/.,()\u{200e}\u{200f}".contains(sign));
        let Some(first) = text.chars().next() else { return Some(parts) };
        let goes_on = |sign: char| if first.is_ascii_digit() { sign.is_ascii_digit() } else { sign.is_alphabetic() };
        let part;
        (part, text) = text.split_at(text.find(|sign| !goes_on(sign)).unwrap_or(text.len()));
        match part {
            "" => return None,
            _ if first.is_ascii_digit() => parts.push(Part::Digits(part)),
            _ => parts.extend(Some(words::plain(part)).filter(|word| !words::is_filler(word)).map(Part::Word)),
        }
    }
}

/// As in 25年3月26日, where the first number is the year whatever the column's order.
fn marks_its_year(text: &str) -> bool {
    text.contains(['年', '년'])
}

/// Of a date such as 25/03/14: the year if it comes first, and the year if it comes last.
pub fn short_years(text: &str) -> Option<[i16; 2]> {
    let parts = parts(split_at_clock(text).filter(|_| !marks_its_year(text))?.0)?;
    match Vec::from_iter(parts.iter().filter(|part| matches!(part, Part::Digits(_))))[..] {
        [Part::Digits(first), _, Part::Digits(last)] => Some([short_year(first)?, short_year(last)?]),
        _ => None,
    }
}

fn short_year(text: &str) -> Option<i16> {
    number::<i16>(text, &[2]).map(|year| 2000 + year)
}

fn day_of(parts: &[Part], order: Option<Order>) -> Option<civil::Date> {
    use Part::{Digits, Word};
    let (numbered, is_year_first) = (|text: &str| number::<i8>(text, &[1, 2]), order == Some(Order::YearMonthDay));
    let (year, month, day) = match parts {
        [Digits(all)] if all.len() == 8 => (&all[..4], numbered(&all[4..6]), &all[6..]),
        [Digits(year), Digits(month), Digits(day)] if year.len() == 4 || is_year_first => {
            (*year, numbered(month), *day)
        }
        [Digits(year), Word(month), Digits(day)] if year.len() == 4 || is_year_first && day.len() < 4 => {
            (*year, words::month(month), *day)
        }
        [Digits(day), Word(month), Digits(year)] | [Word(month), Digits(day), Digits(year)] => {
            (*year, words::month(month), *day)
        }
        [Digits(month), Digits(day), Digits(year)] if order? == Order::MonthDayYear => (*year, numbered(month), *day),
        [Digits(day), Digits(month), Digits(year)] => (*year, numbered(month), *day),
        _ => return None,
    };
    let year = number(year, &[4]).or(short_year(year)).filter(|year| *year >= 1900)?;
    civil::Date::new(year, month?, numbered(day)?).ok()
}

/// A weekday may come first or last, and must be that day's.
fn read_day(text: &str, order: Option<Order>) -> Option<civil::Date> {
    let (parts, order) = (parts(text)?, marks_its_year(text).then_some(Order::YearMonthDay).or(order));
    let with_weekday = |(weekday, rest): (&Part, &[Part])| {
        let Part::Word(name) = weekday else { return None };
        day_of(rest, order).filter(|day| words::names_weekday(name, day.weekday().to_monday_zero_offset() as usize))
    };
    day_of(&parts, order).or_else(|| with_weekday(parts.split_first()?)).or_else(|| with_weekday(parts.split_last()?))
}

fn read_clock(text: &str) -> Option<(civil::Time, Option<Offset>)> {
    if text.is_empty() {
        return Some((civil::Time::MIN, None));
    }
    let (digits, rest) =
        text.split_at(text.find(|sign: char| !sign.is_ascii_digit() && !":.,".contains(sign)).unwrap_or(text.len()));
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, "0"));
    let mut parts = whole.split(':');
    let (mut hour, minute) = (number::<i8>(parts.next()?, &[1, 2])?, number(parts.next()?, &[2])?);
    let (second, nanos) = (number(parts.next().unwrap_or("00"), &[2])?, number(&format!("{fraction:0<9.9}"), &[9])?);
    // JavaScript names the zone in brackets after its offset.
    let rest = rest.split_once(" (").filter(|(offset, _)| offset.contains("GMT")).map_or(rest, |(offset, _)| offset);
    let rest = rest.replace(|sign: char| sign == '.' || sign.is_whitespace(), "").to_uppercase();
    let mut rest = rest.trim_end_matches("UHR");
    for (mark, added) in [("AM", 0), ("PM", 12)] {
        if let Some(after) = rest.strip_prefix(mark).filter(|_| (1..=12).contains(&hour)) {
            (hour, rest) = (hour % 12 + added, after);
        }
    }
    let offset = match rest.trim_start_matches("UTC").trim_start_matches("GMT") {
        _ if rest.is_empty() => None,
        "" | "Z" => Some(Offset::UTC),
        signed => {
            let digits = signed.strip_prefix(['+', '-'])?.replace(':', "");
            let both = number::<i32>(&digits, &[4]).or(number::<i32>(&digits, &[1, 2]).map(|hours| 100 * hours))?;
            let seconds = (both / 100 * 60 + both % 100) * if signed.starts_with('-') { -60 } else { 60 };
            Some(Offset::from_seconds(seconds).ok()?)
        }
    };
    parts.next().is_none().then_some((civil::Time::new(hour, minute, second, nanos).ok()?, offset))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_year_that_is_marked_comes_first_in_any_order() {
        for (text, order) in [("25年3月26日", None), ("25년 3월 26일", Some(Order::DayMonthYear))] {
            assert_eq!(read_day(text, order), Some(civil::date(2025, 3, 26)));
        }
    }

    #[test]
    fn each_usual_spelling_is_read_and_nothing_else() {
        let zone = Zone::named("Europe/Berlin").unwrap();
        let in_utc = |text: &str, order| read(text, order, &zone).map(|time| time.to_string());
        for text in [
            "2026-03-31",
            "2026/3/31",
            "20260331",
            "31 Mar 2026",
            "March 31, 2026",
            "31-mar-26",
            "2026-03-31 12:00 am",
            "2026-03-30T22:00:00Z",
            "2026-03-31 03:30:00.000+0530",
            "2026-03-30 22:00 UTC",
            "Tuesday, March 31st, 2026 at 12:00 a.m.",
            "Tue Mar 31 2026 00:00:00 GMT+0200 (Central European Summer Time)",
            "2026-03-31 (Tue)",
            "31MAR2026",
            "Di., 31. März 2026 0:00 Uhr",
            "31. Mrz 26",
            "mar. 31 mars 2026",
            "martes, 31 de marzo de 2026",
            "terça-feira, 31 de março de 2026",
            "31 marca 2026 r.",
            "31 марта 2026 г.",
            "2026年3月31日",
        ] {
            assert_eq!(in_utc(text, None).as_deref(), Some("2026-03-30T22:00:00Z"), "{text}");
        }
        assert_eq!(in_utc("03/04/2026 1:05 PM", Some(Order::DayMonthYear)).unwrap(), "2026-04-03T11:05:00Z");
        assert_eq!(in_utc("3/4/26", Some(Order::MonthDayYear)).unwrap(), "2026-03-03T23:00:00Z");
        assert_eq!(in_utc("26/03/04", Some(Order::YearMonthDay)).unwrap(), "2026-03-03T23:00:00Z");
        assert_eq!(in_utc("1er août 2026", None).unwrap(), "2026-07-31T22:00:00Z");
        for text in [
            "Friday, March 31, 2026",
            "31 jui 2026",
            "2026-03-31 10:00 (EST)",
            "03/04/2026",
            "2026-02-30",
            "46112",
            "2026-03",
            "2026-03-31-1",
            "2026-03-31 25:00",
            "2026-03-31 10:00 EST",
            "",
            "é:é",
            "ééééé:1",
        ] {
            assert_eq!(in_utc(text, None), None, "{text}");
        }
    }
}

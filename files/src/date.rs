//! Dates as people write them.

use earmark_rules::{Time, Zone};
use jiff::civil;
use jiff::tz::Offset;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// How to read a date that has the year last and no month's name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    DayFirst,
    MonthFirst,
}

/// Without an offset it is in the zone, and without a time of day it is that day's start.
pub fn read(text: &str, order: Option<Order>, zone: &Zone) -> Option<Time> {
    let clock_at = text
        .find(':')
        .map_or(text.len(), |colon| text[..colon].trim_end_matches(|sign: char| sign.is_ascii_digit()).len());
    let (day, clock) = text.split_at(clock_at);
    let day = if clock.is_empty() { day } else { day.strip_suffix(['T', 't']).unwrap_or(day) };
    let (day, (clock, offset)) = (read_day(day, order)?, read_clock(clock)?);
    let Some(offset) = offset else { return zone.instant(day.to_datetime(clock)) };
    Some(Time::from_micros(offset.to_timestamp(day.to_datetime(clock)).ok()?.as_microsecond()))
}

fn number<T: std::str::FromStr>(text: &str, lengths: &[usize]) -> Option<T> {
    (lengths.contains(&text.len()) && text.bytes().all(|digit| digit.is_ascii_digit())).then(|| text.parse().ok())?
}

fn month_named(text: &str) -> Option<i8> {
    let is_meant =
        |name: &&str| text.len() >= 3 && name.get(..text.len()).is_some_and(|start| start.eq_ignore_ascii_case(text));
    MONTHS.iter().position(is_meant).map(|index| index as i8 + 1)
}

fn read_day(text: &str, order: Option<Order>) -> Option<civil::Date> {
    let mut parts =
        text.split(|sign: char| sign.is_whitespace() || "-/.,".contains(sign)).filter(|part| !part.is_empty());
    let [year, month, day] = match [parts.next()?, parts.next().unwrap_or(""), parts.next().unwrap_or("")] {
        [all, "", _] if all.len() == 8 => [all.get(..4)?, all.get(4..6)?, all.get(6..)?],
        [year, month, day] if year.len() == 4 && month_named(year).is_none() => [year, month, day],
        [day, month, year] if month_named(month).is_some() => [year, month, day],
        [month, day, year] if month_named(month).is_some() || order? == Order::MonthFirst => [year, month, day],
        [day, month, year] => [year, month, day],
    };
    let year = number(year, &[4]).or(number::<i16>(year, &[2]).map(|year| 2000 + year)).filter(|year| *year >= 1900)?;
    let day = civil::Date::new(year, month_named(month).or(number(month, &[1, 2]))?, number(day, &[1, 2])?).ok();
    day.filter(|_| parts.next().is_none())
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
    let rest = rest.trim().to_uppercase();
    let mut rest = rest.as_str();
    for (mark, added) in [("AM", 0), ("PM", 12)] {
        if let Some(after) = rest.strip_prefix(mark).filter(|_| (1..=12).contains(&hour)) {
            (hour, rest) = (hour % 12 + added, after.trim());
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
        ] {
            assert_eq!(in_utc(text, None).as_deref(), Some("2026-03-30T22:00:00Z"), "{text}");
        }
        assert_eq!(in_utc("03/04/2026 1:05 PM", Some(Order::DayFirst)).unwrap(), "2026-04-03T11:05:00Z");
        assert_eq!(in_utc("3/4/26", Some(Order::MonthFirst)).unwrap(), "2026-03-03T23:00:00Z");
        for text in [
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

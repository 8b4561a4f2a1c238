//! A tenant's time zone. Its rules are built in, so that every process of a release agrees on when a day ends.

use jiff::civil::{Date, DateTime};
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ToSpan};
use serde::{Deserialize, Serialize};

use super::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum LimitPeriod {
    Transfer,
    Day,
    Week,
    Month,
}

/// A zone that a tenant has left, and that the days which were closed by then still go by.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct EarlierZone {
    pub time_zone: String,
    pub until: Time,
}

/// Turns dates into instants and back. From one zone to the next the clock jumps, as it does for summer time.
#[derive(Clone, Debug)]
pub struct Zone {
    /// Each with the instant at which it ends, oldest first.
    earlier: Vec<(TimeZone, Time)>,
    present: TimeZone,
}

fn name_of(zone: &TimeZone) -> &str {
    zone.iana_name().unwrap_or("UTC")
}

fn instant_in(zone: &TimeZone, local: DateTime) -> Option<Time> {
    zone.to_timestamp(local).ok().map(|time| Time::from_micros(time.as_microsecond()))
}

impl Zone {
    /// By its IANA name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        let present = TimeZone::get(name.trim()).ok().filter(|zone| zone.iana_name().is_some())?;
        Some(Self { earlier: Vec::new(), present })
    }

    pub fn utc() -> Self {
        Self { earlier: Vec::new(), present: TimeZone::UTC }
    }

    pub(crate) fn after(self, earlier: &[EarlierZone]) -> Self {
        let read = |it: &EarlierZone| (Self::named(&it.time_zone).unwrap_or_else(Self::utc).present, it.until);
        Self { earlier: earlier.iter().map(read).collect(), ..self }
    }

    pub fn name(&self) -> &str {
        name_of(&self.present)
    }

    /// The zones of `from <= time < before`, in words.
    pub fn names_between(&self, from: Option<Time>, before: Option<Time>) -> String {
        let last = before.map_or(Time::NEVER, |before| Time::from_micros(before.micros() - 1));
        let ended = self.earlier.iter().filter(|(_, until)| from < Some(*until) && *until <= last);
        let ended = ended.map(|(zone, until)| format!("{} until {until}, then in ", name_of(zone)));
        String::from_iter(ended) + name_of(self.at(last))
    }

    fn at(&self, time: Time) -> &TimeZone {
        self.earlier.iter().find(|(_, until)| time < *until).map_or(&self.present, |(zone, _)| zone)
    }

    /// What the tenant's clock read at an instant.
    pub fn local(&self, time: Time) -> (DateTime, Offset) {
        let nearest = if time.micros() < 0 { Timestamp::MIN } else { Timestamp::MAX };
        let timestamp = Timestamp::from_microsecond(time.micros()).unwrap_or(nearest);
        let offset = self.at(time).to_offset(timestamp);
        (offset.to_datetime(timestamp), offset)
    }

    /// When its clock read this. Of a reading that a change of zone repeats, the first; of one that it skips, the change.
    pub fn instant(&self, local: DateTime) -> Option<Time> {
        let mut start = Time::from_micros(i64::MIN);
        for (zone, until) in &self.earlier {
            match instant_in(zone, local)? {
                time if time < *until => return Some(time.max(start)),
                _ => start = *until,
            }
        }
        Some(instant_in(&self.present, local)?.max(start))
    }

    /// The earlier zones that `next` needs for each day that is closed, wholly or in part, to keep its start and its end.
    pub(crate) fn kept_for(&self, next: &Self, closed_before: Time) -> Option<Vec<EarlierZone>> {
        let just_before = |time: Time| Time::from_micros(time.micros() - 1);
        // Across the date line the clock goes back by more than a day, so the day after the last closed hour may have begun.
        let later_days = self.local(just_before(closed_before)).0.date().series(1.day()).skip(1).take(3);
        let first_open_day = later_days.map(DateTime::from).find(|day| self.instant(*day) >= Some(closed_before))?;
        let end = self.instant(first_open_day)?;
        // Going west, the old zone stays until that day begins in the new one too. Else those hours would get a closed date.
        let last = (self.at(just_before(end)), end.max(instant_in(&next.present, first_open_day)?));
        let ended = self.earlier.iter().filter(|(_, until)| *until < end).map(|(zone, until)| (zone, *until));
        let kept = ended.chain((name_of(last.0) != next.name()).then_some(last));
        Some(kept.map(|(zone, until)| EarlierZone { time_zone: name_of(zone).into(), until }).collect())
    }

    /// The last `count` days, oldest first, each with its first instant and that of the next.
    pub fn last_days(&self, count: i32, now: Time) -> Vec<(Date, [Time; 2])> {
        let day = |back: i32| {
            let date = self.local(now).0.date().checked_sub(back.days()).ok()?;
            Some((date, [self.instant(date.into())?, self.instant(date.tomorrow().ok()?.into())?]))
        };
        (0..count).rev().filter_map(day).collect()
    }

    /// The start of the day after this one, of the next week from Monday, or of the next month.
    pub(crate) fn end_of(&self, period: LimitPeriod, day: Date) -> Time {
        let first = match period {
            LimitPeriod::Transfer | LimitPeriod::Day => day.tomorrow(),
            LimitPeriod::Week => day.checked_add((7 - day.weekday().to_monday_zero_offset()).days()),
            LimitPeriod::Month => day.last_of_month().tomorrow(),
        };
        first.ok().and_then(|first| self.instant(first.into())).unwrap_or(Time::NEVER)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn periods_end_at_local_midnight() {
        for (zone, period, time, end) in [
            ("europe/berlin", LimitPeriod::Day, "2026-03-28T23:30:00Z", "2026-03-29T22:00:00Z"),
            ("Asia/Kolkata", LimitPeriod::Week, "2026-03-29T18:30:00Z", "2026-04-05T18:30:00Z"),
            ("UTC", LimitPeriod::Month, "2028-02-29T23:59:59Z", "2028-03-01T00:00:00Z"),
            // That day has no midnight.
            ("America/Santiago", LimitPeriod::Day, "2026-09-05T12:00:00Z", "2026-09-06T04:00:00Z"),
        ] {
            let zone = Zone::named(zone).unwrap();
            assert_eq!(zone.end_of(period, zone.local(Time::parse(time).unwrap()).0.date()).to_string(), end);
        }
    }

    const NAMES: &[&str] = &[
        "UTC",
        "America/New_York",
        "Asia/Kolkata",
        "Asia/Tokyo",
        "America/Santiago",
        "Pacific/Kiritimati",
        "Etc/GMT+12",
    ];

    /// Each change has its zone, and the hours by which the closed period grows before it.
    fn check_changes(changes: &[(&str, i64)]) {
        let (mut zone, mut closed) = (Zone::utc(), Time::parse("2026-09-04T00:00:00Z").unwrap());
        let days = |zone: &Zone| zone.last_days(45, Time::parse("2026-10-05T00:00:00Z").unwrap());
        for (name, hours) in changes {
            closed = closed.plus_seconds(hours * 3600);
            let next = Zone::named(name).unwrap();
            let next = next.clone().after(&zone.kept_for(&next, closed).unwrap());
            for (date, [start, end]) in days(&zone).into_iter().filter(|(_, [start, _])| *start < closed) {
                let kept = [date, date.tomorrow().unwrap()].map(|day| next.instant(day.into()).unwrap());
                assert_eq!(kept, [start, end], "{}", date);
            }
            for time in (1..100).map(|hours| closed.plus_seconds(-3600 * hours)) {
                assert_eq!(next.local(time), zone.local(time));
            }
            assert!(days(&next).iter().all(|(_, [start, end])| start <= end));
            zone = next;
        }
    }

    #[test]
    fn a_day_that_began_before_the_clock_went_back_across_the_date_line_is_kept() {
        check_changes(&[("Pacific/Kiritimati", -3), ("Etc/GMT+12", 62), ("UTC", 50)]);
    }

    proptest! {
        #[test]
        fn no_change_moves_a_closed_day_or_puts_the_days_out_of_order(
            changes in prop::collection::vec((prop::sample::select(NAMES), -30..80_i64), 1..6),
        ) {
            check_changes(&changes);
        }
    }
}

//! A tenant's time zone. Its rules are built in, so that every process of a release agrees on when a day ends.

use jiff::civil::Date;
use jiff::tz::TimeZone;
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

#[derive(Clone, Debug)]
pub struct Zone(pub TimeZone);

impl Zone {
    /// By its IANA name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        TimeZone::get(name.trim()).ok().filter(|zone| zone.iana_name().is_some()).map(Self)
    }

    pub fn utc() -> Self {
        Self(TimeZone::UTC)
    }

    pub fn name(&self) -> &str {
        self.0.iana_name().unwrap_or("UTC")
    }

    /// The last `count` days, oldest first, each with its first instant and that of the next.
    pub fn last_days(&self, count: i32, now: Time) -> Vec<(Date, [Time; 2])> {
        let day = |back: i32| {
            let date =
                self.0.to_datetime(Timestamp::from_microsecond(now.micros())?).date().checked_sub(back.days())?;
            let start = Time::from_micros(self.0.to_timestamp(date.into())?.as_microsecond());
            Ok::<_, jiff::Error>((date, [start, self.end_of(LimitPeriod::Day, start)]))
        };
        (0..count).rev().filter_map(|back| day(back).ok()).collect()
    }

    /// The start of the next day, of the next week from Monday, or of the next month.
    pub(crate) fn end_of(&self, period: LimitPeriod, time: Time) -> Time {
        let end = || {
            let today: Date = self.0.to_datetime(Timestamp::from_microsecond(time.micros())?).date();
            let first = match period {
                LimitPeriod::Transfer | LimitPeriod::Day => today.tomorrow()?,
                LimitPeriod::Week => today.checked_add((7 - today.weekday().to_monday_zero_offset()).days())?,
                LimitPeriod::Month => today.last_of_month().tomorrow()?,
            };
            self.0.to_timestamp(first.into())
        };
        end().map_or(Time::NEVER, |end| Time::from_micros(end.as_microsecond()))
    }
}

#[cfg(test)]
mod tests {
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
            assert_eq!(Zone::named(zone).unwrap().end_of(period, Time::parse(time).unwrap()).to_string(), end);
        }
    }
}

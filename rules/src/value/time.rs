use std::fmt;

use chrono::{DateTime, SecondsFormat, Utc};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const MICROS_PER_SECOND: i64 = 1_000_000;

/// An instant, in microseconds since 1970 began in UTC.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Time(i64);

impl Time {
    pub const DAY_SECONDS: i64 = 86_400;
    /// The start of the year 2200. No clock is advanced past it, because ids run out in 2255.
    pub const LAST_CLOCK: Self = Self(7_258_118_400 * MICROS_PER_SECOND);
    /// Later than any other; PostgreSQL's `infinity`.
    pub const NEVER: Self = Self(i64::MAX);

    pub const fn from_micros(micros: i64) -> Self {
        Self(micros)
    }

    pub const fn micros(self) -> i64 {
        self.0
    }

    pub fn plus_seconds(self, seconds: impl Into<i64>) -> Self {
        Self(self.0.saturating_add(seconds.into().saturating_mul(MICROS_PER_SECOND)))
    }

    /// Reads RFC 3339, with a `T` or a space. Digits beyond the microsecond are dropped.
    pub fn parse(text: &str) -> Result<Self, String> {
        DateTime::parse_from_rfc3339(text.trim()).map(|time| Self(time.timestamp_micros())).map_err(|_| {
            let text = crate::refusal::quoted(text);
            format!(
                r#"{text} is not a time with an offset, such as "2030-01-15T12:00:00Z" or "2030-01-15 17:30:00+05:30"."#
            )
        })
    }

    /// Reads the date of an HTTP header.
    pub fn parse_http_date(text: &str) -> Option<Self> {
        DateTime::parse_from_rfc2822(text.trim()).ok().map(|time| Self(time.timestamp_micros()))
    }

    /// This machine's clock. The ledger never goes by it: a tenant's time comes from the database.
    pub fn on_this_machine() -> Self {
        Self(Utc::now().timestamp_micros())
    }
}

impl fmt::Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = DateTime::from_timestamp_micros(self.0).unwrap_or(DateTime::<Utc>::MAX_UTC);
        out.write_str(&time.to_rfc3339_opts(SecondsFormat::AutoSi, true))
    }
}

impl Serialize for Time {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Time {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        // Unlike `parse`, this takes the five-digit year that 9999-12-31 with a negative offset is printed with.
        text.parse::<DateTime<Utc>>().map(|time| Self(time.timestamp_micros())).map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_time_needs_an_offset_and_is_printed_in_utc() {
        for text in ["2030-01-15T12:00:00Z", "2030-01-15 17:30:00+05:30", " 2030-01-15t12:00:00.000000000z "] {
            assert_eq!(Time::parse(text).unwrap().to_string(), "2030-01-15T12:00:00Z");
        }
        for text in ["2030-01-15T12:00:00", "2030-01-15", "1894708800", "", "2030-02-30T12:00:00Z"] {
            assert!(Time::parse(text).unwrap_err().contains("with an offset"), "{text}");
        }
    }

    #[test]
    fn the_latest_time_that_can_be_sent_can_be_stored() {
        let time = Time::parse("9999-12-31T23:59:59-23:59").unwrap();
        assert_eq!(serde_json::from_value::<Time>(serde_json::json!(time)).unwrap(), time);
    }

    proptest! {
        #[test]
        fn what_is_printed_is_read_back(micros in 0..Time::LAST_CLOCK.0) {
            prop_assert_eq!(Time::parse(&Time(micros).to_string()), Ok(Time(micros)));
        }

        #[test]
        fn an_offset_shifts_the_instant(hours in 0..24_i64, minutes in 0..60_i64) {
            let shifted = Time::parse(&format!("2030-01-15 12:00:00-{hours:02}:{minutes:02}")).unwrap();
            prop_assert_eq!(shifted, Time::parse("2030-01-15T12:00:00Z").unwrap().plus_seconds(hours * 3600 + minutes * 60));
        }

        #[test]
        fn text_without_an_offset_is_refused(text in "[0-9T :.]{0,30}|[^Zz+\\-−]*") {
            prop_assert!(Time::parse(&text).is_err());
        }
    }
}

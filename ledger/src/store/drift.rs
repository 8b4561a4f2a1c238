//! Noticing that the database's clock is wrong.
//!
//! A tenant's time never goes back, so one write by a clock that is 60 days ahead would fail its reversals and stop its
//! holds from expiring for 60 days. Each reading is therefore compared with this machine's clock. Where both run on one
//! machine they are wrong together, so it is also compared with the time that has passed since an earlier reading.

use std::fmt;
use std::time::{Duration, Instant};

use earmark_rules::Time;

use super::clock::Moment;

pub(super) const TOLERANCE_MICROS: i64 = 60_000_000;
/// A leap of both clocks that lasts so long was a correction, or the machine has slept.
const BELIEVED_AFTER: Duration = Duration::from_secs(30);
/// A reading that took longer says too little about when it was made.
const PROMPT: Duration = Duration::from_secs(1);

#[derive(Debug, PartialEq)]
pub(super) enum Drift {
    /// The database's clock is so many microseconds ahead of this machine's.
    Apart(i64),
    /// Both have leapt forward by so many.
    Leap(i64),
}

impl fmt::Display for Drift {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Apart(micros) | Self::Leap(micros)) = self;
        let (seconds, is_ahead) = (micros.unsigned_abs() / 1_000_000, *micros > 0);
        match self {
            Self::Apart(_) => {
                let side = if is_ahead { "ahead of" } else { "behind" };
                write!(out, "the database's clock is {seconds} s {side} this machine's")
            }
            Self::Leap(_) => {
                let way = if is_ahead { "forward" } else { "back" };
                write!(out, "the database's clock and this machine's have just leapt {way} by {seconds} s")
            }
        }
    }
}

/// A time of the database's, and when it was read.
#[derive(Clone, Copy)]
struct Mark(Time, Instant);

impl Mark {
    /// How far a later reading is from where this one leads.
    fn leap_to(self, clock: Time, asked: Moment, answered: Moment) -> i64 {
        let expected = |at: Moment| self.0.micros() + at.steady.duration_since(self.1).as_micros() as i64;
        beyond(clock, expected(asked), expected(answered))
    }
}

/// The clock was read at some moment of a span, so only what lies beyond that span counts.
fn beyond(clock: Time, one_end: i64, other_end: i64) -> i64 {
    clock.micros().saturating_sub(clock.micros().clamp(one_end.min(other_end), one_end.max(other_end)))
}

/// In microseconds. It is positive if the database is ahead.
pub(super) fn skew(clock: Time, asked: Moment, answered: Moment) -> i64 {
    beyond(clock, asked.wall.micros(), answered.wall.micros())
}

#[derive(Default)]
pub(super) struct Drifts {
    trusted: Option<Mark>,
    /// The first reading after a leap.
    doubted: Option<Mark>,
}

impl Drifts {
    pub fn judge(&mut self, clock: Time, asked: Moment, answered: Moment) -> Result<(), Drift> {
        let is_far = |micros: i64| micros.saturating_abs() > TOLERANCE_MICROS;
        let (skew, mark) = (skew(clock, asked, answered), Mark(clock, answered.steady));
        if is_far(skew) {
            return Err(Drift::Apart(skew));
        }
        let leap = self.trusted.map_or(0, |trusted| trusted.leap_to(clock, asked, answered));
        if is_far(leap) {
            let same_leap = self.doubted.filter(|doubted| !is_far(doubted.leap_to(clock, asked, answered)));
            let Mark(_, since) = *self.doubted.insert(same_leap.unwrap_or(mark));
            if answered.steady.duration_since(since) < BELIEVED_AFTER {
                return Err(Drift::Leap(leap));
            }
        }
        if is_far(leap) || answered.steady.duration_since(asked.steady) <= PROMPT {
            *self = Self { trusted: Some(mark), doubted: None };
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DAYS_60: i64 = 60 * 86_400;

    /// Each reading is the seconds that have passed, and how far off the database's clock and this machine's are.
    fn verdicts<const N: usize>(readings: [(u64, i64, i64); N]) -> [Result<(), Drift>; N] {
        let (start, mut drifts) = (Moment::now(), Drifts::default());
        readings.map(|(passed, database, machine)| {
            let wall = start.wall.plus_seconds(passed as i64);
            let at = Moment { steady: start.steady + Duration::from_secs(passed), wall: wall.plus_seconds(machine) };
            drifts.judge(wall.plus_seconds(database), at, at)
        })
    }

    #[test]
    fn clocks_that_are_apart_are_never_believed_and_agree_again_at_once() {
        let apart = |seconds: i64| Err(Drift::Apart(seconds * 1_000_000));
        assert_eq!(
            verdicts([(0, 59, 0), (1, 61, 0), (900, 61, 0), (901, 0, 0), (902, 0, DAYS_60), (903, 0, 0)]),
            [Ok(()), apart(61), apart(61), Ok(()), apart(-DAYS_60), Ok(())]
        );
    }

    #[test]
    fn a_leap_of_both_is_believed_only_once_it_has_lasted() {
        let (leap, both) = (|| Err(Drift::Leap(DAYS_60 * 1_000_000)), |passed, off| (passed, off, off));
        let there = |passed| both(passed, DAYS_60);
        assert_eq!(
            verdicts([both(0, 0), there(1), both(3, 0), there(40), there(69), there(70), there(71)]),
            [Ok(()), leap(), Ok(()), leap(), leap(), Ok(()), Ok(())]
        );
    }

    #[test]
    fn an_answer_that_took_minutes_is_no_drift() {
        let (asked, mut drifts) = (Moment::now(), Drifts::default());
        let late = Moment { steady: asked.steady + Duration::from_secs(300), wall: asked.wall.plus_seconds(300) };
        assert_eq!([drifts.judge(asked.wall, asked, late), drifts.judge(late.wall, late, late)], [Ok(()), Ok(())]);
    }
}

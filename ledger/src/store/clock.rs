//! The database's clock, without asking it for every batch.

use std::time::{Duration, Instant};

use earmark_rules::Time;

/// How far ahead an estimate may be, which is the round trip of its reading.
const LONGEST_ROUND_TRIP: Duration = Duration::from_millis(5);
/// So short that the two machines' clocks cannot drift apart meanwhile.
const GOOD_FOR: Duration = Duration::from_secs(1);

/// A moment by both of this machine's clocks: one stops while it sleeps, and the other may be set back.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub steady: Instant,
    pub wall: Time,
}

impl Moment {
    pub fn now() -> Self {
        Self { steady: Instant::now(), wall: Time::on_this_machine() }
    }

    fn since(self, earlier: Self) -> Duration {
        let by_the_wall = u64::try_from(self.wall.micros() - earlier.wall.micros()).unwrap_or(0);
        self.steady.duration_since(earlier.steady).max(Duration::from_micros(by_the_wall))
    }
}

pub(super) struct Reading {
    clock: Time,
    asked: Moment,
}

impl Reading {
    pub fn of(clock: Time, asked: Moment, answered: Moment) -> Option<Self> {
        (answered.since(asked) <= LONGEST_ROUND_TRIP).then_some(Self { clock, asked })
    }

    /// Counted from the asking, it is never behind the database: a deadline that has passed there has passed here.
    pub fn at(&self, moment: Moment) -> Option<Time> {
        let age = moment.since(self.asked);
        (age <= GOOD_FOR).then(|| Time::from_micros(self.clock.micros() + age.as_micros() as i64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_estimate_comes_only_from_a_quick_and_recent_reading() {
        let (asked, clock) = (Moment::now(), Time::from_micros(7_000_000));
        let later = |steady_ms, wall_ms: i64| Moment {
            steady: asked.steady + Duration::from_millis(steady_ms),
            wall: Time::from_micros(asked.wall.micros() + wall_ms * 1000),
        };
        assert!(Reading::of(clock, asked, later(6, 6)).is_none());
        let reading = Reading::of(clock, asked, later(1, 1)).unwrap();
        let estimates = [later(300, 300), later(300, -5000), later(1001, 1001), later(300, 60_000)];
        assert_eq!(
            estimates.map(|at| reading.at(at).map(Time::micros)),
            [Some(7_300_000), Some(7_300_000), None, None]
        );
    }
}

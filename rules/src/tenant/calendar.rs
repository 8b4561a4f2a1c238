//! A change of time zone, and all that must mean the same after it: closed days, spending limits and imported rows.

use serde::{Deserialize, Serialize};

use crate::value::column::Json;
use crate::{Code, EarlierZone, Id, LimitPeriod, Refusal, Tenant, Time, Zone};

/// Both lists are in the tenant's row, which many commands read.
const MOST_KEPT: usize = 100;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ZoneChange {
    /// The records before this id were made under the old zone.
    at: Id,
    old: String,
}

fn zone_named(name: Option<&str>) -> Zone {
    name.and_then(Zone::named).unwrap_or_else(Zone::utc)
}

impl Tenant {
    /// The one that its dates go by, with the earlier zones of its closed days.
    pub fn zone(&self) -> Zone {
        zone_named(self.time_zone.as_deref()).after(self.earlier_zones())
    }

    pub fn earlier_zones(&self) -> &[EarlierZone] {
        self.earlier_time_zones.as_deref().map_or(&[], Vec::as_slice)
    }

    fn changes(&self) -> &[ZoneChange] {
        self.zone_changes.as_deref().map_or(&[], Vec::as_slice)
    }

    /// Its `timeZone` when this record was made, if it has changed since.
    fn zone_left_since(&self, record: Id) -> Option<Zone> {
        self.changes().iter().find(|change| record < change.at).map(|change| zone_named(Some(&change.old)))
    }

    /// `at` is the next id. The days before `closed_before` keep the zones that they have.
    pub(super) fn change_zone(&mut self, next: &Zone, closed_before: Option<Time>, at: Id) -> Result<(), Refusal> {
        let old = self.zone();
        self.time_zone = Some(next.name().into());
        if old.name() == next.name() {
            return Ok(());
        }
        let kept = closed_before.and_then(|closed| old.kept_for(next, closed)).unwrap_or_default();
        if kept.len() > MOST_KEPT {
            return Err(Code::InvalidInput.at("timeZone", format!("Closed days may go by {MOST_KEPT} earlier zones.")));
        }
        if !kept.is_empty() || self.earlier_time_zones.is_some() {
            self.earlier_time_zones = Some(Json(kept));
        }
        let latest = &self.changes()[self.changes().len().saturating_sub(MOST_KEPT - 1)..];
        self.zone_changes = Some(Json([latest, &[ZoneChange { at, old: old.name().into() }]].concat()));
        Ok(())
    }

    /// When a spending limit's count ends that begins now. `last` has the first id and the end of the count before it.
    ///
    /// Going west, the date steps back for some hours. Those belong to the period that had begun in the old zone, so that
    /// no day, week or month gets its limit twice.
    pub(crate) fn end_of_count(&self, period: LimitPeriod, now: Time, last: Option<(Id, Time)>) -> Time {
        let (zone, day_in) = (zone_named(self.time_zone.as_deref()), |zone: &Zone, time| zone.local(time).0.date());
        let after_last = last.and_then(|(since, until)| Some(day_in(&self.zone_left_since(since)?, until)));
        let recent = self.changes().iter().filter(|change| change.at.time().plus_seconds(2 * Time::DAY_SECONDS) > now);
        let reached = recent.map(|change| day_in(&zone_named(Some(&change.old)), change.at.time()));
        zone.end_of(period, reached.chain(after_last).fold(day_in(&zone, now), Ord::max))
    }

    /// Whether a date without an offset, which was read as `then` when this record was made, is read as `today` now.
    pub(crate) fn is_same_written_date(&self, record: Id, then: Time, today: Time) -> bool {
        let (Some(old), new) = (self.zone_left_since(record), self.zone()) else { return false };
        // Each way, since either zone may have skipped that time of day.
        new.instant(old.local(then).0) == Some(today) || old.instant(new.local(today).0) == Some(then)
    }
}

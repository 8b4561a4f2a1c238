//! Changing a tenant's settings, and a sandbox's clock.

use std::sync::Arc;

use crate::{Audience, Code, Command, Context, EventKind, Form, Result, Tenant, Time, Zone};

const TEN_YEARS_IN_DAYS: i32 = 3650;

#[derive(Debug, Default)]
pub struct UpdateTenant {
    pub pending_reversals_enabled: Option<bool>,
    pub reversal_window_days: Option<i32>,
    pub reversal_reminder_days: Option<i32>,
    pub default_reservation_seconds: Option<i32>,
    pub max_reservation_seconds: Option<i32>,
    pub notification_email: Option<Option<String>>,
    pub time_zone: Option<String>,
    pub closed_before: Option<Option<Time>>,
}

impl Command for UpdateTenant {
    type Output = Tenant;

    fn form(&self, form: &mut Form) {
        form.within("reversalWindowDays", self.reversal_window_days, 1, TEN_YEARS_IN_DAYS)
            .within("reversalReminderDays", self.reversal_reminder_days, 0, TEN_YEARS_IN_DAYS)
            .within("defaultReservationSeconds", self.default_reservation_seconds, 1, i32::MAX)
            .within("maxReservationSeconds", self.max_reservation_seconds, 1, i32::MAX)
            .email(&self.notification_email)
            .require(
                self.time_zone.as_deref().is_none_or(|name| Zone::named(name).is_some()),
                "timeZone",
                "A time zone goes by its IANA name, such as Europe/Berlin.",
            );
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Tenant>> {
        let old = cx.tenant()?;
        let address = self.notification_email.as_ref().unwrap_or(&old.notification_email);
        if let Some(time) = self.closed_before.flatten().filter(|time| *time > cx.now) {
            return Err(Code::InvalidInput
                .at("closedBefore", format!("{time} is in the future: it is {} now.", cx.now))
                .into());
        }
        let mut tenant = Tenant {
            closed_before: self.closed_before.unwrap_or(old.closed_before),
            pending_reversals_enabled: self.pending_reversals_enabled.unwrap_or(old.pending_reversals_enabled),
            reversal_window_days: self.reversal_window_days.unwrap_or(old.reversal_window_days),
            reversal_reminder_days: self.reversal_reminder_days.unwrap_or(old.reversal_reminder_days),
            default_reservation_seconds: self.default_reservation_seconds.unwrap_or(old.default_reservation_seconds),
            max_reservation_seconds: self.max_reservation_seconds.unwrap_or(old.max_reservation_seconds),
            notification_email: address.as_ref().map(|address| address.trim().into()),
            ..Tenant::clone(&old)
        };
        if let Some(zone) = self.time_zone.as_deref().and_then(Zone::named) {
            // What this very change closes or opens goes by the new zone.
            tenant.change_zone(&zone, old.closed_before.min(tenant.closed_before), cx.books.upcoming_id(cx.now))?;
        }
        cx.emit(EventKind::TenantUpdated, tenant.id, Audience::default(), cx.snapshot().tenant(&tenant, cx.now));
        Ok(cx.put(tenant))
    }
}

impl Context<'_> {
    /// The date that a caller gives a movement.
    pub(crate) fn check_effective(&mut self, effective_at: Option<Time>) -> Result<()> {
        let Some(time) = effective_at else { return Ok(()) };
        if time > self.now {
            return Err(Code::InvalidInput
                .at("effectiveAt", format!("{time} is in the future: it is {} now.", self.now))
                .into());
        }
        match self.tenant()?.closed_before.filter(|closed| time < *closed) {
            Some(closed) => {
                Err(Code::PeriodClosed.at("effectiveAt", format!("The books are closed before {closed}.")).into())
            }
            None => Ok(()),
        }
    }
}

#[derive(Debug)]
pub struct AdvanceClock {
    pub seconds: i32,
}

impl Command for AdvanceClock {
    type Output = Tenant;

    fn form(&self, form: &mut Form) {
        form.within("seconds", Some(self.seconds), 1, i32::MAX);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Tenant>> {
        let tenant = cx.tenant()?;
        if !tenant.sandbox {
            return Err(Code::SandboxOnly.at("seconds", "Only a sandbox tenant's clock can be advanced.").into());
        }
        let later = cx.now.plus_seconds(self.seconds);
        if later > Time::LAST_CLOCK {
            return Err(Code::InvalidInput
                .at("seconds", format!("The clock cannot pass {}.", Time::LAST_CLOCK))
                .into());
        }
        cx.books.head.clock_offset += later.micros() - cx.now.micros();
        cx.now = later;
        cx.emit(EventKind::ClockAdvanced, tenant.id, Audience::default(), cx.snapshot().tenant(&tenant, later));
        Ok(tenant)
    }
}

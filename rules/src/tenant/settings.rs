//! Changing a tenant's settings, and a sandbox's clock.

use std::sync::Arc;

use crate::{Audience, Code, Command, Context, EventKind, Form, Result, Tenant, Time};

const TEN_YEARS_IN_DAYS: i32 = 3650;

#[derive(Debug, Default)]
pub struct UpdateTenant {
    pub pending_reversals_enabled: Option<bool>,
    pub reversal_window_days: Option<i32>,
    pub reversal_reminder_days: Option<i32>,
    pub default_reservation_seconds: Option<i32>,
    pub max_reservation_seconds: Option<i32>,
    pub notification_email: Option<Option<String>>,
}

impl Command for UpdateTenant {
    type Output = Tenant;

    fn form(&self, form: &mut Form) {
        form.within("reversalWindowDays", self.reversal_window_days, 1, TEN_YEARS_IN_DAYS)
            .within("reversalReminderDays", self.reversal_reminder_days, 0, TEN_YEARS_IN_DAYS)
            .within("defaultReservationSeconds", self.default_reservation_seconds, 1, i32::MAX)
            .within("maxReservationSeconds", self.max_reservation_seconds, 1, i32::MAX)
            .email(&self.notification_email);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Tenant>> {
        let old = cx.tenant()?;
        let address = self.notification_email.as_ref().unwrap_or(&old.notification_email);
        let tenant = Tenant {
            pending_reversals_enabled: self.pending_reversals_enabled.unwrap_or(old.pending_reversals_enabled),
            reversal_window_days: self.reversal_window_days.unwrap_or(old.reversal_window_days),
            reversal_reminder_days: self.reversal_reminder_days.unwrap_or(old.reversal_reminder_days),
            default_reservation_seconds: self.default_reservation_seconds.unwrap_or(old.default_reservation_seconds),
            max_reservation_seconds: self.max_reservation_seconds.unwrap_or(old.max_reservation_seconds),
            notification_email: address.as_ref().map(|address| address.trim().into()),
            ..Tenant::clone(&old)
        };
        cx.emit(EventKind::TenantUpdated, tenant.id, Audience::default(), cx.snapshot().tenant(&tenant, cx.now));
        Ok(cx.put(tenant))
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

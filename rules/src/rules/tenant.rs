//! A tenant's settings, clock and API keys.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use crate::Code;
use crate::books::Ruling;
use crate::command::{Secret, TenantChange};
use crate::record::{ApiKey, EventKind, Partner, Role, Tenant};
use crate::value::digest::sha256;
use crate::value::{Id, Kind, Time};

impl Tenant {
    pub fn with_defaults(id: Id, name: &str, sandbox: bool) -> Self {
        Self {
            id,
            name: name.into(),
            sandbox,
            pending_reversals_enabled: true,
            reversal_window_days: 45,
            reversal_reminder_days: 10,
            default_reservation_seconds: 15 * 60,
            max_reservation_seconds: 30 * Time::DAY_SECONDS as i32,
            notification_email: None,
        }
    }
}

impl Decision<'_> {
    pub(super) fn update_tenant(&mut self, change: &TenantChange) -> Ruling<Arc<Tenant>> {
        let old = self.tenant()?;
        let address = change.notification_email.as_ref().unwrap_or(&old.notification_email);
        let tenant = Tenant {
            pending_reversals_enabled: change.pending_reversals_enabled.unwrap_or(old.pending_reversals_enabled),
            reversal_window_days: change.reversal_window_days.unwrap_or(old.reversal_window_days),
            reversal_reminder_days: change.reversal_reminder_days.unwrap_or(old.reversal_reminder_days),
            default_reservation_seconds: change.default_reservation_seconds.unwrap_or(old.default_reservation_seconds),
            max_reservation_seconds: change.max_reservation_seconds.unwrap_or(old.max_reservation_seconds),
            notification_email: address.as_ref().map(|address| address.trim().into()),
            ..Tenant::clone(&old)
        };
        self.emit(EventKind::TenantUpdated, tenant.id, Audience::default(), self.snapshot().tenant(&tenant, self.now));
        Ok(self.books.put(tenant))
    }

    pub(super) fn advance_clock(&mut self, seconds: i32) -> Ruling<Arc<Tenant>> {
        let tenant = self.tenant()?;
        if !tenant.sandbox {
            return Err(Code::SandboxOnly.at("seconds", "Only a sandbox tenant's clock can be advanced.").into());
        }
        let later = self.now.plus_seconds(seconds);
        if later > Time::LAST_CLOCK {
            return Err(Code::InvalidInput
                .at("seconds", format!("The clock cannot pass {}.", Time::LAST_CLOCK))
                .into());
        }
        self.books.head.clock_offset += later.micros() - self.now.micros();
        self.now = later;
        self.emit(EventKind::ClockAdvanced, tenant.id, Audience::default(), self.snapshot().tenant(&tenant, later));
        Ok(tenant)
    }

    pub(super) fn create_api_key(
        &mut self,
        name: &str,
        role: Role,
        partner_id: Option<&str>,
        secret: &Secret,
    ) -> Ruling<Arc<ApiKey>> {
        let partner = partner_id.map(|id| self.named::<Partner>(Kind::Partner, "partnerId", id)).transpose()?;
        let id = self.next_id();
        let secret_hash = sha256(secret.for_api_key(self.books.tenant, id).as_bytes());
        let key = ApiKey {
            id,
            name: name.into(),
            role,
            partner_id: partner.map(|partner| partner.id),
            secret_hash,
            revoked_at: None,
        };
        Ok(self.put_api_key(EventKind::ApiKeyCreated, key))
    }

    pub(super) fn revoke_api_key(&mut self, id: &str) -> Ruling<Arc<ApiKey>> {
        let key = self.named::<ApiKey>(Kind::ApiKey, "apiKeyId", id)?;
        if key.revoked_at.is_some() {
            return Ok(key);
        }
        Ok(self.put_api_key(EventKind::ApiKeyRevoked, ApiKey { revoked_at: Some(self.now), ..ApiKey::clone(&key) }))
    }

    fn put_api_key(&mut self, kind: EventKind, key: ApiKey) -> Arc<ApiKey> {
        self.emit(kind, key.id, Audience::default(), self.snapshot().api_key(&key));
        self.books.put(key)
    }
}

use async_graphql::{Context, ID, InputObject, MaybeUndefined, Object, SimpleObject};
use earmark_rules as rules;
use earmark_rules::{AdvanceClock, UpdateTenant};

use super::api_key::ApiKey;
use super::partner::Partner;
use super::payload::{Answer, payload};
use super::scalar::{DateTime, change};
use crate::auth::Access;
use crate::failure::Result;
use crate::scope::{Scoped, shown};

pub struct Viewer;

/// Who is calling.
#[Object]
impl Viewer {
    /// The tenant that the key belongs to.
    async fn tenant(&self, ctx: &Context<'_>) -> Result<Tenant> {
        ctx.scope().get(ctx.scope().caller.tenant).await
    }

    /// The key that this request was sent with.
    async fn api_key(&self, ctx: &Context<'_>) -> ApiKey {
        ApiKey(ctx.scope().caller.key.clone())
    }

    /// For a PARTNER key: the partner that it acts for.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Option<Partner>> {
        ctx.scope().find(ctx.scope().partner()).await
    }
}

/// A zone that the tenant has left, and that its closed days have kept.
#[derive(SimpleObject)]
struct EarlierTimeZone {
    /// Its IANA name.
    time_zone: String,
    /// From this instant on, dates are in the next zone.
    until: DateTime,
}

shown!(Tenant(rules::Tenant));

/// One set of books, with its own clock, keys and events. Nothing is shared between tenants.
#[Object]
impl Tenant {
    /// Starts with `ten_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// As given to `earmark tenant create`.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether its clock can be advanced.
    async fn sandbox(&self) -> bool {
        self.0.sandbox
    }

    /// The time that its deadlines go by: the database's, plus what a sandbox has skipped.
    async fn now(&self, ctx: &Context<'_>) -> Result<DateTime> {
        Ok(ctx.scope().clock().await?.now.into())
    }

    /// "0" before the first event. Subscribe with it as `after` to miss nothing from this moment on.
    async fn last_event_sequence(&self, ctx: &Context<'_>) -> Result<String> {
        Ok(ctx.scope().clock().await?.last_sequence.to_string())
    }

    /// The IANA name of the zone that its days, weeks and months go by.
    async fn time_zone(&self) -> String {
        self.0.zone().name().into()
    }

    /// The zones that days go by which were closed when `timeZone` changed, oldest first.
    async fn earlier_time_zones(&self) -> Vec<EarlierTimeZone> {
        let show =
            |it: &rules::EarlierZone| EarlierTimeZone { time_zone: it.time_zone.clone(), until: it.until.into() };
        self.0.earlier_zones().iter().map(show).collect()
    }

    /// No `effectiveAt` may be earlier. Null: no period is closed.
    async fn closed_before(&self) -> Option<DateTime> {
        self.0.closed_before.map(Into::into)
    }

    /// Whether a reversal may wait for funds. If not, it is refused with INSUFFICIENT_BALANCE.
    async fn pending_reversals_enabled(&self) -> bool {
        self.0.pending_reversals_enabled
    }

    /// How long a reversal waits before it fails.
    async fn reversal_window_days(&self) -> i32 {
        self.0.reversal_window_days
    }

    /// How long before its deadline a waiting reversal gets its reminder.
    async fn reversal_reminder_days(&self) -> i32 {
        self.0.reversal_reminder_days
    }

    /// How long a reservation lasts if it is given no `expiresAt`.
    async fn default_reservation_seconds(&self) -> i32 {
        self.0.default_reservation_seconds
    }

    /// The longest that a reservation may last from its creation, extensions included.
    async fn max_reservation_seconds(&self) -> i32 {
        self.0.max_reservation_seconds
    }

    /// Who is reminded of a reversal whose platform wallet has no address. Null for a PARTNER key.
    async fn notification_email(&self, ctx: &Context<'_>) -> Option<&str> {
        self.0.notification_email.as_deref().filter(|_| ctx.scope().partner().is_none())
    }
}

/// A setting that is left out stays as it is. Open reservations and reversals keep their deadlines.
#[derive(InputObject)]
struct UpdateTenantInput {
    /// Whether a reversal may wait for funds.
    pending_reversals_enabled: Option<bool>,
    /// How long a reversal waits: 1 to 3650.
    reversal_window_days: Option<i32>,
    /// How long before its deadline the reminder comes: 0 to 3650.
    reversal_reminder_days: Option<i32>,
    /// How long a reservation lasts if it is given no `expiresAt`.
    default_reservation_seconds: Option<i32>,
    /// The longest that a reservation may last.
    max_reservation_seconds: Option<i32>,
    /// The address for reminders. Null removes it.
    notification_email: MaybeUndefined<String>,
    /// An IANA name, such as "Europe/Berlin". Closed days keep their zone, and a spending limit's present period its end.
    time_zone: Option<String>,
    /// Refuses any earlier `effectiveAt`. It cannot be in the future, and null opens all periods again.
    closed_before: MaybeUndefined<DateTime>,
}

/// A step of a sandbox's clock, which cannot be taken back.
#[derive(InputObject)]
struct AdvanceClockInput {
    /// At least 1. A day has 86400.
    seconds: i32,
}

payload! {
    /// The answer to a change of the tenant.
    TenantPayload { tenant: Tenant }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "TenantQueries")]
impl Queries {
    /// The key that is calling, and its tenant.
    async fn viewer(&self) -> Viewer {
        Viewer
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "TenantMutations")]
impl Mutations {
    /// Changes the tenant's settings. ADMIN only.
    async fn update_tenant(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The settings to change.")] input: UpdateTenantInput,
    ) -> Answer<TenantPayload> {
        let read = || {
            Ok(UpdateTenant {
                pending_reversals_enabled: input.pending_reversals_enabled,
                reversal_window_days: input.reversal_window_days,
                reversal_reminder_days: input.reversal_reminder_days,
                default_reservation_seconds: input.default_reservation_seconds,
                max_reservation_seconds: input.max_reservation_seconds,
                notification_email: change(input.notification_email),
                time_zone: input.time_zone,
                closed_before: change(input.closed_before)
                    .map(|time| DateTime::read_optional(time, "closedBefore"))
                    .transpose()?,
            })
        };
        ctx.scope().mutate(Access::Administer, read).await
    }

    /// Moves a sandbox tenant's clock forward, and wakes the workers for what falls due. ADMIN only.
    async fn advance_clock(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "How far.")] input: AdvanceClockInput,
    ) -> Answer<TenantPayload> {
        ctx.scope().mutate(Access::Administer, || Ok(AdvanceClock { seconds: input.seconds })).await
    }
}

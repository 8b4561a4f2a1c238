use async_graphql::{ComplexObject, Context, Object, SimpleObject};
use earmark_ledger::read;

use super::asset::Asset;
use super::event::{self, Event};
use super::reservation::Reservation;
use super::scalar::{Amount, DateTime};
use super::transfer::Transfer;
use crate::failure::Result;
use crate::scope::{Scoped, shown};

/// The money that is waiting: the whole tenant's or, for a PARTNER key, that of the partner and its customers.
#[derive(SimpleObject)]
#[graphql(complex)]
pub struct Overview {
    /// One item for each asset, by code.
    assets: Vec<AssetTotals>,
    /// How many reversals are pending for each number of days left, soonest first. Days with none are left out.
    reversals_due: Vec<ReversalsDue>,
    /// The 20 open holds and reservations whose deadlines are nearest.
    expiring_holds: Vec<ExpiringHold>,
}

#[ComplexObject]
impl Overview {
    /// The 20 latest events, newest first.
    async fn latest_events(&self, ctx: &Context<'_>) -> Result<Vec<Event>> {
        event::latest(ctx.scope(), 20).await
    }
}

/// The sums of one asset.
#[derive(SimpleObject)]
struct AssetTotals {
    /// What is summed.
    asset: Asset,
    /// The sum of the balances of all accounts but the system's: issued, less redeemed and expired.
    outstanding: Amount,
    /// What open holds and reservations hold.
    held: Amount,
    /// How many holds and reservations are open.
    open_holds: i64,
    /// What pending reversals wait for.
    owed: Amount,
    /// How many reversals are pending.
    pending_reversals: i64,
    /// What open holdbacks hold back.
    held_back: Amount,
    /// How many holdbacks are open.
    open_holdbacks: i64,
    /// How many payments are held. Their legs count among the open holds. Zero for a PARTNER key.
    pending_payments: i64,
}

/// The pending reversals whose deadlines are equally far away.
#[derive(SimpleObject)]
struct ReversalsDue {
    /// In whole days: 0 is less than a day.
    days_left: i32,
    /// In all assets together.
    count: i64,
}

shown!(ExpiringHold(earmark_rules::Hold));

/// An open hold that has a deadline.
#[Object]
impl ExpiringHold {
    /// The pending transfer.
    async fn transfer(&self, ctx: &Context<'_>) -> Result<Transfer> {
        ctx.scope().get(self.0.id.transfer()).await
    }

    /// Null if it is a plain two-phase transfer.
    async fn reservation(&self, ctx: &Context<'_>) -> Result<Option<Reservation>> {
        ctx.scope().find(self.0.reservation_id.or(self.0.is_reservation().then_some(self.0.id))).await
    }

    /// The deadline of the transfer, or of its reservation.
    async fn expires_at(&self) -> DateTime {
        self.0.expires_at.unwrap_or_default().into()
    }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "OverviewQueries")]
impl Queries {
    /// Sums of what is outstanding, held and owed. Its cost follows what is open, not the history.
    async fn overview(&self, ctx: &Context<'_>) -> Result<Overview> {
        let caller = &ctx.scope().caller;
        let overview = caller.ledger.overview(caller.tenant, ctx.scope().partner()).await?;
        let totals = |totals: read::AssetTotals| AssetTotals {
            asset: Asset(totals.asset),
            outstanding: Amount::written(totals.outstanding),
            held: Amount::written(totals.held),
            open_holds: totals.open_holds,
            owed: Amount::written(totals.owed),
            pending_reversals: totals.pending_reversals,
            held_back: Amount::written(totals.held_back),
            open_holdbacks: totals.open_holdbacks,
            pending_payments: totals.pending_payments,
        };
        let due = |read::ReversalsDue { days_left, count }| ReversalsDue { days_left, count };
        Ok(Overview {
            assets: overview.assets.into_iter().map(totals).collect(),
            reversals_due: overview.reversals_due.into_iter().map(due).collect(),
            expiring_holds: overview.expiring_holds.into_iter().map(ExpiringHold).collect(),
        })
    }
}

//! Figures for each of the last days, in the tenant's time zone.

use async_graphql::{Context, Object, SimpleObject};
use earmark_rules::{AccountId, Assets, Time};

use super::asset::Asset;
use super::scalar::Amount;
use crate::failure::{Cause, Result};
use crate::scope::{Scope, Scoped};

const USUAL_DAYS: i32 = 30;
const MOST_DAYS: i32 = 366;

/// An account's balance at the end of a day.
#[derive(SimpleObject)]
pub struct DailyBalance {
    /// Such as "2030-01-15", in the tenant's `timeZone`.
    date: String,
    /// The `closing` of a statement that ends with this day.
    balance: Amount,
}

/// What posted in one asset.
#[derive(SimpleObject)]
struct AssetVolume {
    /// What is summed.
    asset: Asset,
    /// One item for each day. Today comes last.
    days: Vec<DailyVolume>,
}

/// The transfers that posted with one day as their `effectiveAt`. Each leg of a payment counts, and each reversal.
#[derive(SimpleObject)]
struct DailyVolume {
    /// Such as "2030-01-15", in the tenant's `timeZone`.
    date: String,
    /// Their sum.
    amount: Amount,
    /// How many they are.
    count: i64,
}

/// Each with its first instant and that of the next.
async fn last_days(scope: &Scope, days: Option<i32>) -> Result<Vec<(String, [Time; 2])>> {
    let days = days.unwrap_or(USUAL_DAYS);
    if !(1..=MOST_DAYS).contains(&days) {
        return Err(Cause::BadRequest.because(format!("`days` must be from 1 to {MOST_DAYS}, not {days}.")));
    }
    let (zone, now) = (scope.record(scope.caller.tenant).await?.zone(), scope.clock().await?.now);
    Ok(zone.last_days(days, now).into_iter().map(|(date, bounds)| (date.to_string(), bounds)).collect())
}

pub async fn balances(scope: &Scope, account: AccountId, days: Option<i32>) -> Result<Vec<DailyBalance>> {
    let (caller, days, through) = (&scope.caller, last_days(scope, days).await?, scope.clock().await?.last_id);
    scope.count_listed(days.len())?;
    let ends = Vec::from_iter(days.iter().map(|(_, [_, end])| *end));
    let balances = caller.ledger.balances_before(caller.tenant, account, &ends, through).await?;
    Ok(days
        .into_iter()
        .zip(balances)
        .map(|((date, _), balance)| DailyBalance { date, balance: balance.into() })
        .collect())
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "DailyQueries")]
impl Queries {
    /// What posted on each of the last days, for each asset. Empty for a PARTNER key.
    async fn volume(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 30, desc = "How many days, from 1 to 366.")] days: Option<i32>,
    ) -> Result<Vec<AssetVolume>> {
        let (scope, days) = (ctx.scope(), last_days(ctx.scope(), days).await?);
        if scope.partner().is_some() {
            return Ok(Vec::new());
        }
        let starts = Vec::from_iter(days.iter().map(|(_, [start, _])| *start));
        let volumes = scope.caller.ledger.volumes(scope.caller.tenant, &starts).await?;
        let of_asset = |asset: Asset| {
            scope.count_listed(days.len())?;
            let of_day = |(place, (date, _)): (usize, &(String, _))| {
                let volume = volumes.get(&(asset.0.ledger(), place));
                let amount = volume.map_or(asset.0.zero().into(), |volume| Amount::written(volume.amount.clone()));
                DailyVolume { date: date.clone(), amount, count: volume.map_or(0, |volume| volume.count) }
            };
            Ok(AssetVolume { days: days.iter().enumerate().map(of_day).collect(), asset })
        };
        scope.list(Assets(scope.caller.tenant)).await?.into_iter().map(of_asset).collect()
    }
}

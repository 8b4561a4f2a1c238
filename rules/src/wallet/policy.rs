//! The limits that a wallet sets on its reservations.

use serde::Deserialize;
use serde::Serialize;

use crate::{Amount, Asset, Code, Context, Form, MAX_LIST, Refusal, Result, Time, scaled};

/// The limits on a wallet's reservations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Policy {
    pub allowed_assets: Option<Vec<String>>,
    pub max_active_reservations: Option<i32>,
    pub max_reservation_seconds: Option<i32>,
    pub max_reservation_amounts: Option<Vec<AssetAmount>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AssetAmount {
    pub asset: String,
    pub amount: Amount,
}

impl Policy {
    pub(super) fn form(&self, form: &mut Form) {
        let allowed = self.allowed_assets.as_deref().unwrap_or_default();
        let amounts = self.max_reservation_amounts.as_deref().unwrap_or_default();
        for code in allowed.iter().chain(amounts.iter().map(|limit| &limit.asset)) {
            form.asset("policy", code);
        }
        form.listed("policy.allowedAssets", allowed.len(), MAX_LIST)
            .listed("policy.maxReservationAmounts", amounts.len(), MAX_LIST)
            .within("policy.maxActiveReservations", self.max_active_reservations, 0, i32::MAX)
            .within("policy.maxReservationSeconds", self.max_reservation_seconds, 1, i32::MAX);
    }

    /// With its codes and amounts written as their assets write them.
    pub(super) fn in_known_assets(mut self, cx: &mut Context) -> Result<Self> {
        for code in self.allowed_assets.iter_mut().flatten() {
            *code = cx.asset_coded("policy.allowedAssets", code)?.code.clone();
        }
        for limit in self.max_reservation_amounts.iter_mut().flatten() {
            let asset = cx.asset_coded("policy.maxReservationAmounts", &limit.asset)?;
            limit.amount = scaled("policy.maxReservationAmounts", limit.amount, asset.zero())?;
            limit.asset.clone_from(&asset.code);
        }
        Ok(self)
    }

    pub(crate) fn check(&self, asset: &Asset, amount: Amount, start: Time, expires_at: Time) -> Result<(), Refusal> {
        if self.allowed_assets.as_ref().is_some_and(|allowed| !allowed.contains(&asset.code)) {
            return Err(violation("allowedAssets", "asset", &format!("it does not list {}", asset.code)));
        }
        let mut limits = self.max_reservation_amounts.iter().flatten();
        if let Some(limit) = limits.find(|limit| limit.asset == asset.code && amount > limit.amount) {
            let figures = format!("it allows {} {}, not {amount}", limit.amount, asset.code);
            return Err(violation("maxReservationAmounts", "amount", &figures));
        }
        if let Some(longest) = self.max_reservation_seconds.filter(|longest| expires_at > start.plus_seconds(*longest))
        {
            let figures =
                format!("it allows {longest}, which is until {}, not {expires_at}", start.plus_seconds(longest));
            return Err(violation("maxReservationSeconds", "expiresAt", &figures));
        }
        Ok(())
    }

    pub(crate) fn check_active_reservations(&self, active: i32) -> Result<(), Refusal> {
        let Some(most) = self.max_active_reservations.filter(|most| active >= *most) else { return Ok(()) };
        Err(violation("maxActiveReservations", "walletId", &format!("it allows {most}, and the wallet has {active}")))
    }
}

fn violation(rule: &str, field: &str, figures: &str) -> Refusal {
    Code::PolicyViolation.at(field, format!("This breaks `{rule}` of the wallet's policy: {figures}."))
}

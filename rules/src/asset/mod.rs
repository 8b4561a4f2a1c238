//! Assets: the units of value. One never changes.

mod create;

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::{AccountId, Amount, AssetByCode, AssetId, Code, Context, Refusal, Result, Snapshot, quoted};

pub use create::*;

record! {
    pub Asset in "assets" {
        /// The ledger number.
        id: AssetId,
        code: String,
        scale: i16,
        tracks_lots: bool,
        issuer_account_id: AccountId,
        redeemed_account_id: AccountId,
        expired_account_id: AccountId,
    }
}

impl Asset {
    pub fn ledger(&self) -> i32 {
        self.id.0.0 as i32
    }

    /// A code as it is stored and matched.
    pub fn normal_code(text: &str) -> String {
        text.trim().to_uppercase()
    }

    pub fn zero(&self) -> Amount {
        Amount::zero(self.scale as u32)
    }
}

impl Snapshot {
    pub fn asset(self, asset: &Asset) -> Value {
        json!({
            "code": asset.code,
            "scale": asset.scale,
            "ledger": asset.ledger(),
            "tracksLots": asset.tracks_lots,
            "issuerAccount": self.link(asset.issuer_account_id),
            "redeemedAccount": self.link(asset.redeemed_account_id),
            "expiredAccount": self.link(asset.expired_account_id),
        })
    }
}

impl Context<'_> {
    pub(crate) fn asset(&mut self, ledger: i32) -> Result<Arc<Asset>> {
        self.get(AssetId::of_ledger(ledger))
    }

    pub(crate) fn asset_coded(&mut self, field: &str, code: &str) -> Result<Arc<Asset>> {
        let unknown = || Code::InvalidAsset.at(field, format!("No asset has the code {}.", quoted(code)));
        Ok(self.first(AssetByCode(Asset::normal_code(code).into()))?.ok_or_else(unknown)?)
    }
}

/// A caller's amount with the decimals of `like`, which is any amount of the asset.
pub(crate) fn scaled(field: &str, amount: Amount, like: Amount) -> Result<Amount, Refusal> {
    amount.at_scale(like.scale()).map_err(|message| Code::InvalidAmount.at(field, message))
}

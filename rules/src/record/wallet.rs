use serde::{Deserialize, Serialize};

use super::record;
use crate::value::column::{Json, coded_enum};
use crate::value::{Amount, Id, Metadata};

coded_enum!(WalletStatus { Active = 1, Suspended = 2, Closed = 3 });
coded_enum!(LossLiability { Operator = 1, Platform = 2 });

record! {
    pub Wallet in "wallets" {
        id: Id,
        /// The partner whose customer or master wallet this is.
        partner_id: Option<Id>,
        is_master: bool,
        status: WalletStatus,
        loss_liability: LossLiability,
        external_id: Option<String>,
        name: Option<String>,
        notification_email: Option<String>,
        policy: Option<Json<Policy>>,
        metadata: Metadata,
    }
}

impl Wallet {
    pub fn customer_of(&self) -> Option<Id> {
        self.partner_id.filter(|_| !self.is_master)
    }
}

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

record! {
    pub Partner in "partners" {
        id: Id,
        name: String,
        ledger: i32,
        can_transfer_balance: bool,
        wallet_id: Id,
        account_id: Id,
    }
}

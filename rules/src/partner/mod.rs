//! Partners, and the funding of their customers.

mod fund;
mod settings;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::{AccountId, Asset, Kind, PartnerId, Snapshot, Transfer, WalletId};

pub use fund::*;
pub use settings::*;

record! {
    pub Partner in "partners" {
        id: PartnerId,
        name: String,
        ledger: i32,
        can_transfer_balance: bool,
        wallet_id: WalletId,
        account_id: AccountId,
    }
}

impl Snapshot {
    pub fn partner(self, partner: &Partner, asset: &Asset) -> Value {
        json!({
            "id": self.id(partner.id),
            "name": partner.name,
            "currency": asset.code,
            "canTransferBalance": partner.can_transfer_balance,
            "wallet": self.link(partner.wallet_id),
            "account": self.link(partner.account_id),
            "createdAt": partner.id.time(),
        })
    }

    pub fn partner_transfer(self, transfer: &Transfer, asset: &Asset, customer: Option<WalletId>) -> Value {
        json!({
            "id": transfer.id.0.text(Kind::PartnerTransfer, self.0),
            "partner": self.link_if(transfer.debit_partner_id),
            "customer": self.link_if(customer),
            "transfer": self.link(transfer.id),
            "amount": transfer.amount,
            "currency": asset.code,
            "description": transfer.description,
            "status": "COMPLETED",
            "partnerBalanceAfter": transfer.debit_balance,
            "customerBalanceAfter": transfer.credit_balance,
            "createdAt": transfer.id.time(),
        })
    }
}

//! Wallets: one owner's accounts, with its settings and its status.

mod credit;
mod debit;
mod external_id;
mod policy;
mod set_status;
mod settings;

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::value::column::coded_enum;
use crate::{
    Amount, Asset, Audience, Code, Context, EventKind, Metadata, PartnerId, Refusal, Result, Snapshot, WalletAccounts,
    WalletId, scaled,
};

pub use credit::*;
pub use debit::*;
pub use policy::*;
pub use set_status::*;
pub use settings::*;

coded_enum!(WalletStatus { Active = 1, Suspended = 2, Closed = 3 });
coded_enum!(LossLiability { Operator = 1, Platform = 2 });

record! {
    pub Wallet in "wallets" {
        id: WalletId,
        /// The partner whose customer or master wallet this is.
        partner_id: Option<PartnerId>,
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
    /// A wallet with the default settings, which has no id until it is added.
    pub(crate) fn unopened() -> Self {
        Self {
            id: WalletId::default(),
            partner_id: None,
            is_master: false,
            status: WalletStatus::Active,
            loss_liability: LossLiability::Operator,
            external_id: None,
            name: None,
            notification_email: None,
            policy: None,
            metadata: Metadata::default(),
        }
    }

    pub fn customer_of(&self) -> Option<PartnerId> {
        self.partner_id.filter(|_| !self.is_master)
    }
}

pub(crate) fn check_active(status: WalletStatus, field: &str) -> Result<(), Refusal> {
    match status {
        WalletStatus::Suspended => Err(Code::WalletSuspended.at(field, "The wallet is suspended.")),
        _ => check_not_closed(status, field),
    }
}

pub(crate) fn check_not_closed(status: WalletStatus, field: &str) -> Result<(), Refusal> {
    match status {
        WalletStatus::Closed => Err(Code::WalletClosed.at(field, "The wallet is closed.")),
        _ => Ok(()),
    }
}

impl Snapshot {
    pub fn wallet(self, wallet: &Wallet) -> Value {
        json!({
            "id": self.id(wallet.id),
            "externalId": wallet.external_id,
            "name": wallet.name,
            "status": wallet.status,
            "partner": self.link_if(wallet.customer_of()),
            "lossLiability": wallet.loss_liability,
            "notificationEmail": wallet.notification_email,
            "policy": wallet.policy.as_deref(),
            "metadata": wallet.metadata,
            "createdAt": wallet.id.time(),
        })
    }
}

impl Context<'_> {
    pub(crate) fn add_wallet(&mut self, wallet: Wallet) -> Arc<Wallet> {
        let id = self.next_id();
        self.books.start_empty(WalletAccounts(id));
        self.put_wallet(EventKind::WalletCreated, Wallet { id, ..wallet })
    }

    fn put_wallet(&mut self, kind: EventKind, wallet: Wallet) -> Arc<Wallet> {
        self.emit(kind, wallet.id, Audience::wallet(&wallet), self.snapshot().wallet(&wallet));
        self.put(wallet)
    }

    pub(crate) fn wallet_and_asset(
        &mut self,
        wallet_id: &str,
        asset: &str,
        amount: Amount,
    ) -> Result<(Arc<Wallet>, Arc<Asset>, Amount)> {
        let (wallet, asset) = (self.named::<WalletId>("walletId", wallet_id)?, self.asset_coded("asset", asset)?);
        let amount = scaled("amount", amount, asset.zero())?;
        Ok((wallet, asset, amount))
    }
}

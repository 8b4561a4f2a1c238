//! Making a wallet, and changing its settings.

use std::sync::Arc;

use crate::value::column::Json;
use crate::{
    Command, Context, EventKind, Form, LossLiability, Metadata, PartnerId, Policy, Result, SHORT_TEXT, Wallet,
    WalletId, check_not_closed,
};

#[derive(Debug, Default)]
pub struct WalletSettings {
    pub name: Option<Option<String>>,
    pub loss_liability: Option<LossLiability>,
    pub notification_email: Option<Option<String>>,
    pub policy: Option<Option<Policy>>,
    pub metadata: Metadata,
}

impl WalletSettings {
    fn form(&self, form: &mut Form) {
        form.text("name", self.name.as_ref().and_then(Option::as_ref), SHORT_TEXT)
            .email(&self.notification_email)
            .metadata(&self.metadata);
        self.policy.iter().flatten().for_each(|policy| policy.form(form));
    }

    fn apply(&self, wallet: &mut Wallet, cx: &mut Context) -> Result<()> {
        wallet.loss_liability = self.loss_liability.unwrap_or(wallet.loss_liability);
        if let Some(name) = &self.name {
            wallet.name.clone_from(name);
        }
        if let Some(address) = &self.notification_email {
            wallet.notification_email = address.as_ref().map(|address| address.trim().into());
        }
        if let Some(policy) = &self.policy {
            wallet.policy = policy.clone().map(|policy| policy.in_known_assets(cx).map(Json)).transpose()?;
        }
        Ok(())
    }
}

#[derive(Debug, Default)]
pub struct CreateWallet {
    pub external_id: Option<String>,
    pub partner_id: Option<String>,
    pub settings: WalletSettings,
}

impl Command for CreateWallet {
    type Output = Wallet;

    fn form(&self, form: &mut Form) {
        self.settings.form(form.external_id("externalId", self.external_id.as_ref()).id("partnerId", &self.partner_id));
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Wallet>> {
        let partner = self.partner_id.as_ref().map(|id| cx.named::<PartnerId>("partnerId", id)).transpose()?;
        let partner_id = partner.map(|partner| partner.id);
        if let Some(external_id) = &self.external_id {
            cx.make_way_for_external_id(partner_id, external_id)?;
        }
        let mut wallet = Wallet {
            partner_id,
            external_id: self.external_id.clone(),
            metadata: self.settings.metadata.clone(),
            ..Wallet::unopened()
        };
        self.settings.apply(&mut wallet, cx)?;
        Ok(cx.add_wallet(wallet))
    }
}

#[derive(Debug)]
pub struct UpdateWallet {
    pub wallet_id: String,
    pub settings: WalletSettings,
}

impl Command for UpdateWallet {
    type Output = Wallet;

    fn form(&self, form: &mut Form) {
        self.settings.form(form.id("walletId", &self.wallet_id));
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Wallet>> {
        let mut wallet = Wallet::clone(&*cx.named::<WalletId>("walletId", &self.wallet_id)?);
        self.settings.apply(&mut wallet, cx)?;
        check_not_closed(wallet.status, "walletId")?;
        wallet.metadata = wallet.metadata.merged(&self.settings.metadata)?;
        Ok(cx.put_wallet(EventKind::WalletUpdated, wallet))
    }
}

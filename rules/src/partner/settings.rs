//! Making a partner, and changing it.

use std::sync::Arc;

use crate::{Audience, Command, Context, EventKind, Form, Partner, PartnerId, Result, Wallet};

#[derive(Debug)]
pub struct CreatePartner {
    pub name: String,
    pub currency: String,
    pub can_transfer_balance: bool,
}

impl Command for CreatePartner {
    type Output = Partner;

    fn form(&self, form: &mut Form) {
        form.name("name", Some(&self.name)).asset("currency", &self.currency);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Partner>> {
        let asset = cx.asset_coded("currency", &self.currency)?;
        let id = cx.next_id();
        let wallet = cx.add_wallet(Wallet {
            partner_id: Some(id),
            is_master: true,
            name: Some(self.name.clone()),
            ..Wallet::unopened()
        });
        let account = cx.account_or_unopened(&wallet, &asset)?;
        let account_id = cx.opened(account).id;
        let partner = Partner {
            id,
            name: self.name.clone(),
            ledger: asset.ledger(),
            can_transfer_balance: self.can_transfer_balance,
            wallet_id: wallet.id,
            account_id,
        };
        cx.put_partner(EventKind::PartnerCreated, partner)
    }
}

#[derive(Debug)]
pub struct UpdatePartner {
    pub partner_id: String,
    pub name: Option<String>,
    pub can_transfer_balance: Option<bool>,
}

impl Command for UpdatePartner {
    type Output = Partner;

    fn form(&self, form: &mut Form) {
        form.id("partnerId", &self.partner_id).name("name", self.name.as_ref());
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Partner>> {
        let mut partner = Partner::clone(&*cx.named::<PartnerId>("partnerId", &self.partner_id)?);
        partner.name = self.name.clone().unwrap_or(partner.name);
        partner.can_transfer_balance = self.can_transfer_balance.unwrap_or(partner.can_transfer_balance);
        cx.put_partner(EventKind::PartnerUpdated, partner)
    }
}

impl Context<'_> {
    fn put_partner(&mut self, kind: EventKind, partner: Partner) -> Result<Arc<Partner>> {
        let data = self.snapshot().partner(&partner, &*self.asset(partner.ledger)?);
        self.emit(
            kind,
            partner.id,
            Audience { wallets: [Some(partner.wallet_id), None], partners: [Some(partner.id), None] },
            data,
        );
        Ok(self.put(partner))
    }
}

use std::sync::Arc;

use crate::{
    Amount, Asset, Balancing, Code, Command, Context, EventKind, Form, Id, Idempotent, LONG_TEXT, LotSelection,
    PartnerId, Purpose, Result, Transfer, WalletId, check_active, check_not_closed, portions_of, quoted, scaled,
};

#[derive(Debug)]
pub struct CreatePartnerTransfer {
    pub partner_id: String,
    pub customer_id: String,
    pub amount: Amount,
    pub currency: String,
    pub description: Option<String>,
}

impl Idempotent for CreatePartnerTransfer {
    const MUTATION: &str = "createPartnerTransfer";

    fn key_space(&self) -> Option<String> {
        Some(Id::normal_text(&self.partner_id))
    }
}

impl Command for CreatePartnerTransfer {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.id("partnerId", &self.partner_id)
            .id("customerWalletId", &self.customer_id)
            .positive(self.amount)
            .asset("currency", &self.currency)
            .text("description", &self.description, LONG_TEXT);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        const CUSTOMER: &str = "customerWalletId";
        let partner = cx.named::<PartnerId>("partnerId", &self.partner_id)?;
        let customer =
            cx.lookup::<WalletId>(&self.customer_id)?.filter(|wallet| wallet.customer_of() == Some(partner.id));
        let Some(customer) = customer else {
            let message = format!("No customer of this partner has the id {}.", quoted(&self.customer_id));
            return Err(Code::CustomerNotFound.at(CUSTOMER, message).into());
        };
        let asset = cx.asset(partner.ledger)?;
        if Asset::normal_code(&self.currency) != asset.code {
            let message = format!("This partner's currency is {}, not {}.", asset.code, quoted(&self.currency));
            return Err(Code::CurrencyMismatch.at("currency", message).into());
        }
        let amount = scaled("amount", self.amount, asset.zero())?;
        let (master, account) = (cx.get(partner.account_id)?, cx.account_or_unopened(&customer, &asset)?);
        cx.require_settled_for_move(&master, &account, amount, Balancing::NEITHER)?;
        if !partner.can_transfer_balance {
            return Err(Code::PartnerTransfersDisabled
                .at("partnerId", "This partner's `canTransferBalance` is off.")
                .into());
        }
        check_active(master.wallet_status, "partnerId")?;
        check_not_closed(customer.status, CUSTOMER)?;
        cx.check_funds(&master, &account, amount)?;

        let account = cx.opened(account);
        let draft = Transfer {
            purpose: Purpose::Partner,
            partner_name: Some(partner.name.clone()),
            description: self.description.clone(),
            draws: cx.draw(&master, amount, &LotSelection::default())?,
            ..Transfer::draft(&master, &account, amount)
        };
        let arriving = portions_of(&draft);
        cx.book_announced(draft, &arriving, EventKind::PartnerTransferCompleted)
    }
}

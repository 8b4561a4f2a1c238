//! Partners, and the funding of their customers.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lookup::scaled;
use super::lot::portions_of;
use super::movement::{check_active, check_not_closed};
use super::settle::Balancing;
use crate::Code;
use crate::books::{Halt, Ruling};
use crate::command::LotSelection;
use crate::record::{Asset, EventKind, Partner, Purpose, Transfer, Wallet};
use crate::refusal::quoted;
use crate::value::{Amount, Kind};

impl Decision<'_> {
    pub(super) fn create_partner(
        &mut self,
        name: &str,
        currency: &str,
        can_transfer_balance: bool,
    ) -> Ruling<Arc<Partner>> {
        let asset = self.asset_coded("currency", currency)?;
        let id = self.next_id();
        let wallet = self.add_wallet(Wallet {
            partner_id: Some(id),
            is_master: true,
            name: Some(name.into()),
            ..Wallet::unopened()
        });
        let account = self.account_or_unopened(&wallet, &asset)?;
        let account_id = self.opened(account).id;
        let partner = Partner {
            id,
            name: name.into(),
            ledger: asset.ledger(),
            can_transfer_balance,
            wallet_id: wallet.id,
            account_id,
        };
        self.put_partner(EventKind::PartnerCreated, partner)
    }

    pub(super) fn update_partner(
        &mut self,
        id: &str,
        name: &Option<String>,
        can_transfer: Option<bool>,
    ) -> Ruling<Arc<Partner>> {
        let mut partner = Partner::clone(&*self.named(Kind::Partner, "partnerId", id)?);
        partner.name = name.clone().unwrap_or(partner.name);
        partner.can_transfer_balance = can_transfer.unwrap_or(partner.can_transfer_balance);
        self.put_partner(EventKind::PartnerUpdated, partner)
    }

    fn put_partner(&mut self, kind: EventKind, partner: Partner) -> Ruling<Arc<Partner>> {
        let data = self.snapshot().partner(&partner, &*self.asset(partner.ledger)?);
        self.emit(
            kind,
            partner.id,
            Audience { wallets: [Some(partner.wallet_id), None], partners: [Some(partner.id), None] },
            data,
        );
        Ok(self.books.put(partner))
    }

    pub(super) fn fund_customer(
        &mut self,
        partner_id: &str,
        customer_id: &str,
        amount: Amount,
        currency: &str,
        description: &Option<String>,
    ) -> Ruling<Arc<Transfer>> {
        const CUSTOMER: &str = "customerWalletId";
        let customer = self.wallet_with_accounts(CUSTOMER, customer_id);
        let partner = self.named::<Partner>(Kind::Partner, "partnerId", partner_id)?;
        let customer = match customer {
            Ok(wallet) if wallet.customer_of() == Some(partner.id) => wallet,
            Ok(_) | Err(Halt::Refused(_)) => {
                let message = format!("No customer of this partner has the id {}.", quoted(customer_id));
                return Err(Code::CustomerNotFound.at(CUSTOMER, message).into());
            }
            Err(halt) => return Err(halt),
        };
        let asset = self.asset(partner.ledger)?;
        if Asset::normal_code(currency) != asset.code {
            let message = format!("This partner's currency is {}, not {}.", asset.code, quoted(currency));
            return Err(Code::CurrencyMismatch.at("currency", message).into());
        }
        let amount = scaled("amount", amount, asset.zero())?;
        let (master, account) = (self.books.get(partner.account_id)?, self.account_or_unopened(&customer, &asset)?);
        let (master, account) = self.settle_for_move(master, account, amount, Balancing::NEITHER)?;
        if !partner.can_transfer_balance {
            return Err(Code::PartnerTransfersDisabled
                .at("partnerId", "This partner's `canTransferBalance` is off.")
                .into());
        }
        check_active(master.wallet_status, "partnerId")?;
        check_not_closed(customer.status, CUSTOMER)?;
        self.check_funds(&master, &account, amount)?;

        let account = self.opened(account);
        let draft = Transfer {
            purpose: Purpose::Partner,
            partner_name: Some(partner.name.clone()),
            description: description.clone(),
            draws: self.draw(&master, amount, &LotSelection::default())?,
            ..Transfer::draft(&master, &account, amount)
        };
        let arriving = portions_of(&draft);
        self.book_announced(draft, &arriving, EventKind::PartnerTransferCompleted)
    }
}

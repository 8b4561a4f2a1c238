//! Wallets, their settings and their status.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lookup::{merged, scaled};
use super::movement::check_not_closed;
use crate::Code;
use crate::books::{List, Ruling, Shelf};
use crate::command::{NewWallet, WalletChange};
use crate::record::{
    Account, EventKind, FailureReason, LossLiability, Partner, Policy, Reversal, Wallet, WalletStatus,
};
use crate::refusal::quoted;
use crate::value::column::Json;
use crate::value::{Id, Kind, Metadata};

impl Wallet {
    /// A wallet with the default settings, which has no id until it is added.
    pub(super) fn unopened() -> Self {
        Self {
            id: Id(0),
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
}

impl Decision<'_> {
    /// Asks for the wallet's accounts in the same round of loading.
    pub(super) fn wallet_with_accounts(&mut self, field: &str, text: &str) -> Ruling<Arc<Wallet>> {
        if let Some(id) = self.parse_id(text, Kind::Wallet) {
            self.books.want_shelf(List::Accounts.of(id));
        }
        self.named(Kind::Wallet, field, text)
    }

    pub(super) fn create_wallet(&mut self, new: &NewWallet) -> Ruling<Arc<Wallet>> {
        let partner =
            new.partner_id.as_ref().map(|id| self.named::<Partner>(Kind::Partner, "partnerId", id)).transpose()?;
        if let Some(external_id) = &new.external_id
            && self.books.first::<Wallet>(Shelf::WalletKnownAs(external_id.as_str().into()))?.is_some()
        {
            let message = format!("There is a wallet with the external id {} already.", quoted(external_id));
            return Err(Code::AlreadyExists.at("externalId", message).into());
        }
        let mut wallet = Wallet {
            partner_id: partner.map(|partner| partner.id),
            external_id: new.external_id.clone(),
            metadata: new.settings.metadata.clone(),
            ..Wallet::unopened()
        };
        self.apply_settings(&mut wallet, &new.settings)?;
        Ok(self.add_wallet(wallet))
    }

    pub(super) fn add_wallet(&mut self, wallet: Wallet) -> Arc<Wallet> {
        let id = self.next_id();
        self.books.open_shelf(List::Accounts.of(id));
        self.put_wallet(EventKind::WalletCreated, Wallet { id, ..wallet })
    }

    pub(super) fn update_wallet(&mut self, id: &str, change: &WalletChange) -> Ruling<Arc<Wallet>> {
        let mut wallet = Wallet::clone(&*self.named(Kind::Wallet, "walletId", id)?);
        self.apply_settings(&mut wallet, change)?;
        check_not_closed(wallet.status, "walletId")?;
        wallet.metadata = merged(&wallet.metadata, &change.metadata)?;
        Ok(self.put_wallet(EventKind::WalletUpdated, wallet))
    }

    fn apply_settings(&mut self, wallet: &mut Wallet, change: &WalletChange) -> Ruling<()> {
        wallet.loss_liability = change.loss_liability.unwrap_or(wallet.loss_liability);
        if let Some(name) = &change.name {
            wallet.name.clone_from(name);
        }
        if let Some(address) = &change.notification_email {
            wallet.notification_email = address.as_ref().map(|address| address.trim().into());
        }
        if let Some(policy) = &change.policy {
            wallet.policy = policy.clone().map(|policy| self.in_known_assets(policy).map(Json)).transpose()?;
        }
        Ok(())
    }

    /// The policy with its codes and amounts written as their assets write them.
    fn in_known_assets(&mut self, mut policy: Policy) -> Ruling<Policy> {
        for code in policy.allowed_assets.iter_mut().flatten() {
            *code = self.asset_coded("policy.allowedAssets", code)?.code.clone();
        }
        for limit in policy.max_reservation_amounts.iter_mut().flatten() {
            let asset = self.asset_coded("policy.maxReservationAmounts", &limit.asset)?;
            limit.amount = scaled("policy.maxReservationAmounts", limit.amount, asset.zero())?;
            limit.asset.clone_from(&asset.code);
        }
        Ok(policy)
    }

    fn put_wallet(&mut self, kind: EventKind, wallet: Wallet) -> Arc<Wallet> {
        self.emit(kind, wallet.id, Audience::wallet(&wallet), self.snapshot().wallet(&wallet));
        self.books.put(wallet)
    }

    pub(super) fn set_wallet_status(&mut self, id: &str, status: WalletStatus) -> Ruling<Arc<Wallet>> {
        let wallet = self.wallet_with_accounts("walletId", id)?;
        if wallet.status == status {
            return Ok(wallet);
        }
        check_not_closed(wallet.status, "walletId")?;
        let failure = match status {
            WalletStatus::Active => None,
            WalletStatus::Suspended => Some(FailureReason::AccountFrozen),
            WalletStatus::Closed => Some(FailureReason::AccountClosed),
        };
        if failure.is_some() {
            self.settle_wallet(wallet.id, status == WalletStatus::Closed)?;
        }
        for account in self.accounts_in(wallet.id)? {
            if status == WalletStatus::Closed {
                self.check_empty(&account)?;
            }
            self.put_account(Account { wallet_status: status, ..Account::clone(&account) });
        }
        let wallet = self.put_wallet(EventKind::WalletUpdated, Wallet { status, ..Wallet::clone(&wallet) });
        if let Some(reason) = failure {
            for reversal in self.pending_reversals_of(wallet.id)? {
                self.fail_reversal(&reversal, reason)?;
            }
        }
        Ok(wallet)
    }

    /// Settles the wallet's accounts, those that owe it a reversal and, if asked, the holds that it is due to receive.
    fn settle_wallet(&mut self, wallet: Id, with_incoming: bool) -> Ruling<()> {
        let mut affected = Vec::new();
        for account in self.accounts_in(wallet)? {
            affected.push(account.id);
            if with_incoming {
                let payers = self.overdue_payers(&account)?;
                self.settle(&payers)?;
            }
        }
        affected.extend(self.pending_reversals_of(wallet)?.iter().map(|reversal| reversal.connected_account_id));
        self.want_deadlines(&affected, true)?;
        self.settle_and_release(&affected)
    }

    /// On either side, oldest first.
    fn pending_reversals_of(&mut self, wallet: Id) -> Ruling<Vec<Arc<Reversal>>> {
        let accounts = self.accounts_in(wallet)?;
        let shelves = || {
            accounts
                .iter()
                .flat_map(|account| [List::ReversalsOwed, List::ReversalsAwaited].map(|list| list.of(account.id)))
        };
        self.loaded(|books| shelves().for_each(|shelf| books.want_shelf(shelf)))?;
        let mut reversals: Vec<Arc<Reversal>> = Vec::new();
        for shelf in shelves() {
            reversals.extend(self.books.all(shelf)?);
        }
        reversals.sort_by_key(|reversal| reversal.id);
        Ok(reversals)
    }

    fn check_empty(&mut self, account: &Account) -> Ruling<()> {
        if account.balance().is_zero() && account.open_holds == 0 {
            return Ok(());
        }
        let (balance, asset, holds) = (account.balance(), self.asset(account.ledger)?, account.open_holds);
        let message =
            format!("The wallet has a balance of {balance} {}, and {holds} open pending transfers in it.", asset.code);
        Err(Code::WalletNotEmpty.at("walletId", message).into())
    }
}

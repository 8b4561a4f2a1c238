//! Assets and accounts.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lookup::scaled;
use super::movement::check_not_closed;
use crate::Code;
use crate::books::{List, Ruling};
use crate::record::{Account, Asset, BalanceLimit, EventKind, Wallet, WalletStatus};
use crate::value::{Amount, Id};

impl Account {
    /// An empty account with the default limit, which has no id until it is opened.
    fn unopened(asset: &Asset, wallet: Option<&Wallet>) -> Self {
        let zero = asset.zero();
        Self {
            id: Id(0),
            wallet_id: wallet.map(|wallet| wallet.id),
            partner_id: wallet.and_then(|wallet| wallet.partner_id),
            due_at: None,
            ledger: asset.ledger(),
            open_holds: 0,
            active_reservations: 0,
            balance_limit: BalanceLimit::DebitsMustNotExceedCredits,
            wallet_status: wallet.map_or(WalletStatus::Active, |wallet| wallet.status),
            is_system: false,
            tracks_lots: asset.tracks_lots,
            reversal_covered: false,
            overdraft: zero,
            debits_pending: zero,
            debits_posted: zero,
            credits_pending: zero,
            credits_posted: zero,
            held_for_reversals: zero,
            oldest_reversal: None,
        }
    }

    pub(super) fn is_opened(&self) -> bool {
        self.id != Id(0)
    }
}

impl Decision<'_> {
    pub(super) fn create_asset(
        &mut self,
        code: &str,
        scale: i32,
        ledger: Option<i32>,
        tracks_lots: bool,
    ) -> Ruling<Arc<Asset>> {
        let assets = self.books.all::<Asset>(List::Assets.of(self.books.tenant))?;
        let code = Asset::normal_code(code);
        if assets.iter().any(|asset| asset.code == code) {
            return Err(Code::AlreadyExists.at("code", format!("There is an asset {code} already.")).into());
        }
        if let Some(asset) = assets.iter().find(|asset| Some(asset.ledger()) == ledger) {
            return Err(Code::AlreadyExists
                .at("ledger", format!("{} has ledger {}.", asset.code, asset.ledger()))
                .into());
        }
        let lowest_free = assets.iter().zip(1..).take_while(|(asset, number)| asset.ledger() == *number).count() + 1;
        let asset = Asset {
            id: Id(ledger.map_or(lowest_free as i64, i64::from)),
            code,
            scale: scale as i16,
            tracks_lots,
            issuer_account_id: self.next_id(),
            redeemed_account_id: self.next_id(),
            expired_account_id: self.next_id(),
        };
        for id in [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id] {
            let unlimited = Account { balance_limit: BalanceLimit::None, ..Account::unopened(&asset, None) };
            self.put_account(Account { id, is_system: true, tracks_lots: false, ..unlimited });
        }
        self.emit(EventKind::AssetCreated, asset.id, Audience::default(), self.snapshot().asset(&asset));
        Ok(self.books.put(asset))
    }

    pub(super) fn create_account(
        &mut self,
        asset: &str,
        wallet_id: Option<&str>,
        limit: BalanceLimit,
        overdraft: Amount,
    ) -> Ruling<Arc<Account>> {
        let wallet = wallet_id.map(|id| self.wallet_with_accounts("walletId", id)).transpose()?;
        let asset = self.asset_coded("asset", asset)?;
        let overdraft = scaled("overdraft", overdraft, asset.zero())?;
        if asset.tracks_lots && (limit != BalanceLimit::DebitsMustNotExceedCredits || overdraft.is_positive()) {
            let message =
                format!("{} tracks lots, so its accounts have the default limit and no overdraft.", asset.code);
            return Err(Code::InvalidInput
                .at(if overdraft.is_positive() { "overdraft" } else { "limit" }, message)
                .into());
        }
        if let Some(wallet) = &wallet {
            if self.account_in(wallet.id, asset.ledger())?.is_some() {
                return Err(Code::AlreadyExists
                    .at("asset", format!("This wallet has an account in {} already.", asset.code))
                    .into());
            }
            check_not_closed(wallet.status, "walletId")?;
        }
        let account = self.opened(Arc::new(Account {
            balance_limit: limit,
            overdraft,
            ..Account::unopened(&asset, wallet.as_deref())
        }));
        self.emit(
            EventKind::AccountCreated,
            account.id,
            Audience::account(&account),
            self.snapshot().account(&account, &asset),
        );
        Ok(account)
    }

    pub(super) fn accounts_in(&mut self, wallet: Id) -> Ruling<Vec<Arc<Account>>> {
        self.books.all(List::Accounts.of(wallet))
    }

    fn account_in(&mut self, wallet: Id, ledger: i32) -> Ruling<Option<Arc<Account>>> {
        Ok(self.accounts_in(wallet)?.into_iter().find(|account| account.ledger == ledger))
    }

    /// A wallet's account, or the empty one that its first credit would open. That lets both be checked alike.
    pub(super) fn account_or_unopened(&mut self, wallet: &Wallet, asset: &Asset) -> Ruling<Arc<Account>> {
        Ok(self
            .account_in(wallet.id, asset.ledger())?
            .unwrap_or_else(|| Arc::new(Account::unopened(asset, Some(wallet)))))
    }

    pub(super) fn opened(&mut self, account: Arc<Account>) -> Arc<Account> {
        if account.is_opened() {
            return account;
        }
        let id = self.next_id();
        if account.tracks_lots {
            for list in [List::LotsOldestFirst, List::LotsNewestFirst, List::LotsExpiringFirst] {
                self.books.open_shelf(list.of(id));
            }
        }
        self.put_account(Account { id, ..Account::clone(&account) })
    }
}

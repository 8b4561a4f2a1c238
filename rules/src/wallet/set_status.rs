use std::sync::Arc;

use crate::{
    Account, Code, Command, Context, EventKind, FailureReason, Form, Result, Reversal, ReversalsAwaited, ReversalsOwed,
    Wallet, WalletAccounts, WalletId, WalletStatus, check_not_closed,
};

#[derive(Debug)]
pub struct SetWalletStatus {
    pub wallet_id: String,
    pub status: WalletStatus,
}

impl Command for SetWalletStatus {
    type Output = Wallet;

    fn form(&self, form: &mut Form) {
        form.id("walletId", &self.wallet_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Wallet>> {
        let (wallet, status) = (cx.wallet_with_accounts("walletId", &self.wallet_id)?, self.status);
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
            cx.settle_wallet(wallet.id, status == WalletStatus::Closed)?;
        }
        for account in cx.all(WalletAccounts(wallet.id))? {
            if status == WalletStatus::Closed {
                cx.check_empty(&account)?;
            }
            cx.put_account(Account { wallet_status: status, ..Account::clone(&account) });
        }
        let wallet = cx.put_wallet(EventKind::WalletUpdated, Wallet { status, ..Wallet::clone(&wallet) });
        if let Some(reason) = failure {
            for reversal in cx.pending_reversals_of(wallet.id)? {
                cx.fail_reversal(&reversal, reason)?;
            }
        }
        Ok(wallet)
    }
}

impl Context<'_> {
    /// Settles the wallet's accounts, those that owe it a reversal and, if asked, the holds that it is due to receive.
    fn settle_wallet(&mut self, wallet: WalletId, with_incoming: bool) -> Result<()> {
        let mut affected = Vec::new();
        for account in self.all(WalletAccounts(wallet))? {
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
    fn pending_reversals_of(&mut self, wallet: WalletId) -> Result<Vec<Arc<Reversal>>> {
        let mut reversals = Vec::new();
        for account in self.all(WalletAccounts(wallet))? {
            reversals.extend(self.all(ReversalsOwed(account.id))?);
            reversals.extend(self.all(ReversalsAwaited(account.id))?);
        }
        reversals.sort_by_key(|reversal| reversal.id);
        Ok(reversals)
    }

    fn check_empty(&mut self, account: &Account) -> Result<()> {
        if account.balance().is_zero() && account.open_holds == 0 {
            return Ok(());
        }
        let (balance, asset, holds) = (account.balance(), self.asset(account.ledger)?, account.open_holds);
        let message =
            format!("The wallet has a balance of {balance} {}, and {holds} open pending transfers in it.", asset.code);
        Err(Code::WalletNotEmpty.at("walletId", message).into())
    }
}

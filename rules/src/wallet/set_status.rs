//! Suspending, resuming and closing a wallet.

use std::sync::Arc;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::{
    Account, AccountId, Code, Command, Context, EventKind, FailureReason, Form, List, Need, Result, ReversalId,
    ReversalsAwaited, ReversalsOwed, Stop, Target, Wallet, WalletAccounts, WalletId, WalletStatus, check_not_closed,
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

    /// A long queue of reversals takes several steps of one commit. The later ones find the status set.
    fn run(&self, cx: &mut Context) -> Result<Arc<Wallet>> {
        let mut wallet = cx.named::<WalletId>("walletId", &self.wallet_id)?;
        let accounts = cx.take(WalletAccounts(wallet.id), usize::MAX)?;
        let needs = |account: &Arc<Account>| Need::List(ReversalsAwaited(account.id).id());
        cx.read_ahead.upcoming = accounts.iter().map(needs).collect();
        if wallet.status != self.status {
            wallet = self.change_status(cx, &wallet, &accounts)?;
        }
        match self.status {
            WalletStatus::Active => {}
            WalletStatus::Suspended => cx.fail_all_reversals(&accounts, FailureReason::AccountFrozen)?,
            WalletStatus::Closed => cx.fail_all_reversals(&accounts, FailureReason::AccountClosed)?,
        }
        Ok(wallet)
    }
}

impl SetWalletStatus {
    fn change_status(&self, cx: &mut Context, wallet: &Wallet, accounts: &[Arc<Account>]) -> Result<Arc<Wallet>> {
        let (status, ids) = (self.status, accounts.iter().map(|account| account.id));
        check_not_closed(wallet.status, "walletId")?;
        if status == WalletStatus::Closed {
            cx.require_settled(
                accounts.iter().filter(|account| account.open_holds > 0).map(|account| Target::PayersOf(account.id)),
            )?;
        }
        if status != WalletStatus::Active {
            cx.require_settled(ids.flat_map(|id| [Target::DeadlinesAndCovered(id), Target::DebtorsOf(id)]))?;
        }
        for account in accounts {
            if status == WalletStatus::Closed {
                cx.check_empty(account)?;
            }
            cx.put_account(Account { wallet_status: status, ..Account::clone(account) });
        }
        Ok(cx.put_wallet(EventKind::WalletUpdated, Wallet { status, ..wallet.clone() }))
    }
}

impl Context<'_> {
    /// Those that the accounts owe and those that they are owed, oldest first.
    fn fail_all_reversals(&mut self, accounts: &[Arc<Account>], reason: FailureReason) -> Result<()> {
        let mut fronts = BinaryHeap::new();
        for account in accounts {
            fronts.extend(self.oldest_reversal_of(account.id)?.map(|oldest| Reverse((oldest, account.id))));
        }
        let most_reads = self.budget.reads + self.budget.limits.settling;
        while let Some(Reverse((oldest, account))) = fronts.pop() {
            if self.budget.reads > most_reads {
                return Err(Stop::Unfinished);
            }
            let reversal = self.get(oldest)?;
            self.fail_reversal(&reversal, reason)?;
            fronts.extend(self.oldest_reversal_of(account)?.map(|oldest| Reverse((oldest, account))));
        }
        Ok(())
    }

    fn oldest_reversal_of(&mut self, account: AccountId) -> Result<Option<ReversalId>> {
        let owed = if self.get(account)?.has_pending_reversals() { self.first(ReversalsOwed(account))? } else { None };
        Ok(owed.into_iter().chain(self.first(ReversalsAwaited(account))?).map(|reversal| reversal.id).min())
    }

    fn check_empty(&mut self, account: &Account) -> Result<()> {
        if account.balance().is_zero() && account.open_holds == 0 && !account.has_holdbacks() {
            return Ok(());
        }
        let (balance, asset, holds) = (account.balance(), self.asset(account.ledger)?, account.open_holds);
        let message = match balance.is_zero() && holds == 0 {
            true => format!("The wallet has {} {} in open holdbacks.", account.held_back(), asset.code),
            false => format!(
                "The wallet has a balance of {balance} {}, and {holds} open pending transfers in it.",
                asset.code
            ),
        };
        Err(Code::WalletNotEmpty.at("walletId", message).into())
    }
}

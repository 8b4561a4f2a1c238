//! Accounts: a balance in one asset, and its limits.

mod create;
mod review;
mod spending;
mod update;

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::value::column::coded_enum;
use crate::{
    AccountId, Amount, Asset, AssetId, Context, HoldbackPlan, LabelId, LotsExpiringFirst, LotsNewestFirst,
    LotsOldestFirst, Metadata, PartnerId, Position, Result, Snapshot, Subtotal, Time, TransferId, Wallet,
    WalletAccounts, WalletId, WalletStatus,
};

pub use create::*;
pub use spending::*;
pub use update::*;

coded_enum! {
    #[derive(Default)]
    BalanceLimit { #[default] DebitsMustNotExceedCredits = 1, CreditsMustNotExceedDebits = 2, None = 3 }
}

record! {
    pub Account in "accounts" {
        id: AccountId,
        wallet_id: Option<WalletId>,
        partner_id: Option<PartnerId>,
        /// No deadline of this account is earlier. It may be too early, and is corrected when it is reached.
        due_at: Option<Time>,
        ledger: i32,
        /// Pending transfers, on either side.
        open_holds: i32,
        active_reservations: i32,
        balance_limit: BalanceLimit,
        /// A copy of the wallet's status, so that a transfer need not load the wallet.
        wallet_status: WalletStatus,
        is_system: bool,
        tracks_lots: bool,
        /// Whether a pending reversal waits only for the worker.
        reversal_covered: bool,
        overdraft: Amount,
        debits_pending: Amount,
        debits_posted: Amount,
        credits_pending: Amount,
        credits_posted: Amount,
        held_for_reversals: Amount,
        /// The amount of the oldest pending reversal.
        oldest_reversal: Option<Amount>,
        /// Whether it both owes a pending reversal and is owed one. It may stay set until `due_at` is next corrected.
        is_chained: bool,
        /// Places in its queue of pending reversals, with the sums up to them.
        queue_subtotals: Option<Json<Vec<Subtotal>>>,
        /// The sum of its open holdbacks. Null if it has none.
        held_back: Option<Amount>,
        holdback_plan: Option<Json<HoldbackPlan>>,
        spending_limits: Option<Json<Vec<SpendingLimit>>>,
        low_balance: Option<Amount>,
        /// Whether `available` was below `low_balance` after the last change.
        is_low: bool,
        /// What was in use when the overdraft was lowered below that. The database allows so much until it is paid off.
        overdraft_in_use: Option<Amount>,
        /// Its first back-dated transfer, and its credits less its debits in all such.
        dated_since: Option<TransferId>,
        dated_sum: Option<Amount>,
    }
}

record! {
    /// What people know an account by. It is kept apart, so that a change of balance does not write it again.
    pub AccountLabel in "account_labels" {
        id: LabelId,
        name: Option<String>,
        metadata: Metadata,
    }
}

impl Account {
    pub fn balance(&self) -> Amount {
        self.credits_posted - self.debits_posted
    }

    pub fn available(&self) -> Amount {
        self.balance() - self.debits_pending - self.held_for_reversals - self.held_back()
    }

    pub fn held_back(&self) -> Amount {
        self.held_back.unwrap_or(self.overdraft.zeroed())
    }

    pub(crate) fn has_holdbacks(&self) -> bool {
        self.held_back.is_some()
    }

    /// The most that can be debited or held.
    pub fn debit_room(&self) -> Amount {
        self.available() + self.overdraft
    }

    /// The most that can be credited before the credits pass the posted debits.
    pub fn credit_room(&self) -> Amount {
        self.debits_posted - self.credits_posted - self.credits_pending
    }

    pub fn can_bear(&self, debit: Amount) -> bool {
        self.balance_limit != BalanceLimit::DebitsMustNotExceedCredits || debit <= self.debit_room()
    }

    /// A reversal may use what is held back.
    pub(crate) fn can_give_back(&self, amount: Amount) -> bool {
        self.can_bear(amount - self.held_back())
    }

    /// What the account lacks to pay `owed` in reversals.
    pub fn shortfall(&self, owed: Amount) -> Amount {
        (owed - (self.balance() - self.debits_pending + self.overdraft)).or_zero_if_negative()
    }

    pub fn has_pending_reversals(&self) -> bool {
        self.oldest_reversal.is_some()
    }

    pub fn is_due(&self, now: Time) -> bool {
        self.due_at.is_some_and(|due| due <= now)
    }

    /// One that owes can depend on the deadlines of those whom it owes.
    pub(crate) fn may_be_overdue(&self, now: Time) -> bool {
        self.is_due(now) || self.has_pending_reversals()
    }

    pub(crate) fn schedule(&mut self, deadline: Time) {
        self.due_at = Some(self.due_at.map_or(deadline, |due| due.min(deadline)));
    }

    pub(crate) fn add_dated(&mut self, transfer: TransferId, change: Amount) {
        self.dated_since.get_or_insert(transfer);
        self.dated_sum = Some(self.dated_sum.map_or(change, |sum| sum + change));
    }

    pub fn debits_fit(&self, more: Amount) -> bool {
        (self.debits_posted + self.debits_pending + more).fits()
    }

    pub fn credits_fit(&self, more: Amount) -> bool {
        (self.credits_posted + self.credits_pending + more).fits()
    }

    /// An empty account with the default limit, which has no id until it is opened.
    pub(crate) fn unopened(asset: &Asset, wallet: Option<&Wallet>) -> Self {
        let zero = asset.zero();
        Self {
            id: AccountId::default(),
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
            is_chained: false,
            queue_subtotals: None,
            held_back: None,
            holdback_plan: None,
            spending_limits: None,
            low_balance: None,
            is_low: false,
            overdraft_in_use: None,
            dated_since: None,
            dated_sum: None,
        }
    }

    pub(crate) fn is_opened(&self) -> bool {
        self.id != AccountId::default()
    }
}

impl Snapshot {
    pub fn account(self, account: &Account, asset: &Asset) -> Value {
        json!({
            "id": self.id(account.id),
            "wallet": self.link_if(account.wallet_id),
            "asset": {"code": asset.code},
            "limit": account.balance_limit,
            "overdraft": account.overdraft,
            "balance": account.balance(),
            "available": account.available(),
            "createdAt": account.id.time(),
        })
    }
}

impl Context<'_> {
    pub(crate) fn put_account(&mut self, mut account: Account) -> Arc<Account> {
        account.reversal_covered = account.oldest_reversal.is_some_and(|oldest| account.shortfall(oldest).is_zero());
        self.put(account)
    }

    pub(crate) fn account_in(&mut self, wallet: WalletId, ledger: i32) -> Result<Option<Arc<Account>>> {
        // The list's front is loaded along with other wallets', and nearly always has them all.
        self.first(WalletAccounts(wallet))?;
        let found = self.next(WalletAccounts(wallet), Position::just_before(AssetId::of_ledger(ledger)))?;
        Ok(found.map(|(_, account)| account).filter(|account| account.ledger == ledger))
    }

    /// A wallet's account, or the empty one that its first credit would open. That lets both be checked alike.
    pub(crate) fn account_or_unopened(&mut self, wallet: &Wallet, asset: &Asset) -> Result<Arc<Account>> {
        Ok(self
            .account_in(wallet.id, asset.ledger())?
            .unwrap_or_else(|| Arc::new(Account::unopened(asset, Some(wallet)))))
    }

    pub(crate) fn opened(&mut self, account: Arc<Account>) -> Arc<Account> {
        if account.is_opened() {
            return account;
        }
        let id = self.next_id();
        if account.tracks_lots {
            self.books.start_empty(LotsOldestFirst(id));
            self.books.start_empty(LotsNewestFirst(id));
            self.books.start_empty(LotsExpiringFirst(id));
        }
        self.put_account(Account { id, ..Account::clone(&account) })
    }
}

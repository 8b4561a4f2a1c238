use super::{WalletStatus, record};
use crate::value::column::coded_enum;
use crate::value::{Amount, Id, Time};

record! {
    pub Asset in "assets" {
        /// The ledger number.
        id: Id,
        code: String,
        scale: i16,
        tracks_lots: bool,
        issuer_account_id: Id,
        redeemed_account_id: Id,
        expired_account_id: Id,
    }
}

impl Asset {
    pub fn ledger(&self) -> i32 {
        self.id.0 as i32
    }

    /// A code as it is stored and matched.
    pub fn normal_code(text: &str) -> String {
        text.trim().to_uppercase()
    }

    pub fn zero(&self) -> Amount {
        Amount::zero(self.scale as u32)
    }
}

coded_enum!(BalanceLimit { DebitsMustNotExceedCredits = 1, CreditsMustNotExceedDebits = 2, None = 3 });

record! {
    pub Account in "accounts" {
        id: Id,
        wallet_id: Option<Id>,
        partner_id: Option<Id>,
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
    }
}

impl Account {
    pub fn balance(&self) -> Amount {
        self.credits_posted - self.debits_posted
    }

    pub fn available(&self) -> Amount {
        self.balance() - self.debits_pending - self.held_for_reversals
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

    pub fn debits_fit(&self, more: Amount) -> bool {
        (self.debits_posted + self.debits_pending + more).fits()
    }

    pub fn credits_fit(&self, more: Amount) -> bool {
        (self.credits_posted + self.credits_pending + more).fits()
    }
}

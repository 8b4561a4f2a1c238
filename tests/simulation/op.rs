//! The commands that a simulation draws.

use earmark_rules::{LotStrategy, WalletStatus};

#[derive(Clone, Debug, PartialEq)]
pub struct Move {
    pub from: usize,
    pub to: usize,
    pub amount: i64,
    /// With its timeout in hours, or 0.
    pub pending: Option<i64>,
    pub balancing: (bool, bool),
    pub charged: bool,
}

/// Accounts, holds, payments, reversals and lots go by their places in the model's lists, and times are in hours.
#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Credit {
        to: usize,
        amount: i64,
        until: Option<i64>,
    },
    Debit {
        from: usize,
        amount: i64,
        strategy: LotStrategy,
        named: Vec<usize>,
    },
    Transfer(Move),
    Reserve {
        from: usize,
        to: Option<usize>,
        amount: i64,
        until: Option<i64>,
        strategy: LotStrategy,
        named: Vec<usize>,
    },
    /// Posts or commits.
    Pay {
        hold: usize,
        amount: Option<i64>,
    },
    /// Voids or releases.
    Free {
        hold: usize,
    },
    Extend {
        hold: usize,
        until: i64,
    },
    Fund {
        to: usize,
        amount: i64,
    },
    Reverse {
        payment: usize,
        amount: Option<i64>,
    },
    Cancel {
        reversal: usize,
    },
    SetStatus {
        wallet: usize,
        status: WalletStatus,
    },
    /// Commits a part of a reservation, and keeps the rest.
    PayPart {
        hold: usize,
        amount: i64,
    },
    Resize {
        hold: usize,
        total: i64,
    },
    ExtendLot {
        lot: usize,
        until: Option<i64>,
    },
    ReleaseHoldback {
        holdback: usize,
    },
    /// A payment with a fee of `percent` for `other`, and perhaps half of it passed on to `other` too.
    Sell {
        terms: Move,
        other: usize,
        percent: i64,
        onward: bool,
    },
    /// Posts a held sale or, with no amount, voids it.
    Settle {
        sale: usize,
        amount: Option<i64>,
    },
    Refund {
        sale: usize,
        amount: Option<i64>,
    },
}

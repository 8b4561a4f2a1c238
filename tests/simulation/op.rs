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
}

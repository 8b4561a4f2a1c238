//! Sums of back-dated transfers by day, from which a statement's opening balance follows without reading them all.

use std::collections::BTreeMap;

use crate::record::record;
use crate::{AccountId, Amount, Changes, Keyed, Time, Transfer};

record! {
    /// What one write adds to an account's credits less its debits.
    pub DatedSum in "dated_sums" {
        account_id: AccountId,
        /// Its first microsecond, in UTC.
        day: i64,
        amount: Amount,
    }
}

impl DatedSum {
    pub const DAY: i64 = Time::DAY_SECONDS * 1_000_000;

    pub fn of(changes: &Changes) -> Vec<Self> {
        let mut sums = BTreeMap::<_, Amount>::new();
        for transfer in changes.rows.iter().filter_map(|(_, row)| Transfer::from_row(row)) {
            let Some(day) = transfer.effective_at.map(|time| time.micros().div_euclid(Self::DAY) * Self::DAY) else {
                continue;
            };
            *sums.entry((transfer.debit_account_id, day)).or_default() -= transfer.amount;
            *sums.entry((transfer.credit_account_id, day)).or_default() += transfer.amount;
        }
        sums.into_iter().map(|((account_id, day), amount)| Self { account_id, day, amount }).collect()
    }
}

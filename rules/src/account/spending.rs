//! Limits on what an account may be debited in one transfer, a day, a week or a month.

use serde::{Deserialize, Serialize};

use crate::value::column::{Column, Json};
use crate::{Account, Amount, Code, Context, Hold, Id, LimitPeriod, Result, Time, proof_of};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SpendingLimit {
    pub period: LimitPeriod,
    pub amount: Amount,
    spent: Amount,
    /// It counts the records from this id on, and until that time.
    since: Id,
    until: Time,
}

/// How much of a hold each count has. Only a hold that goes on from another needs it said.
pub type Counted = Vec<(LimitPeriod, Id, Amount)>;

impl SpendingLimit {
    pub fn spent_at(&self, now: Time) -> Amount {
        if now < self.until { self.spent } else { self.spent.zeroed() }
    }

    fn part_of(&self, hold: &Hold) -> Amount {
        let part = match hold.counted.as_deref() {
            None => Some(hold.amount).filter(|_| hold.id.0 >= self.since),
            Some(counted) => counted.iter().find(|it| (it.0, it.1) == (self.period, self.since)).map(|it| it.2),
        };
        part.unwrap_or(hold.amount.zeroed())
    }
}

impl Account {
    pub fn limits(&self) -> &[SpendingLimit] {
        self.spending_limits.as_deref().map_or(&[], Vec::as_slice)
    }

    fn counts(&mut self) -> impl Iterator<Item = &mut SpendingLimit> {
        self.spending_limits
            .iter_mut()
            .flat_map(|limits| &mut limits.0)
            .filter(|limit| limit.period != LimitPeriod::Transfer)
    }

    /// What the journal keeps of its limits and their counts.
    pub(crate) fn limits_proof(&self) -> Option<i64> {
        let mut bytes = Vec::new();
        self.spending_limits.as_ref()?.encode(&mut bytes);
        Some(proof_of(&[&bytes]))
    }

    /// Takes off what a hold frees, which is the last of what it held.
    pub(crate) fn uncount(&mut self, hold: &Hold, freed: Amount) {
        self.counts().for_each(|limit| limit.spent -= freed.min(limit.part_of(hold)));
    }

    /// For a hold that takes over from another, once `paid` of that is paid and `amount` is to be held.
    pub(crate) fn counted_after(&self, hold: &Hold, paid: Amount, amount: Amount) -> Counted {
        let kept = hold.amount - paid;
        let part = |limit: &SpendingLimit| (limit.part_of(hold).min(kept) + amount - kept).or_zero_if_negative();
        self.limits().iter().map(|limit| (limit.period, limit.since, part(limit))).collect()
    }
}

impl Context<'_> {
    fn new_count(&mut self, period: LimitPeriod, amount: Amount, last: Option<(Id, Time)>) -> Result<SpendingLimit> {
        let (since, until) = (self.books.upcoming_id(self.now), self.tenant()?.end_of_count(period, self.now, last));
        Ok(SpendingLimit { period, amount, spent: amount.zeroed(), since, until })
    }

    /// A period that had a limit keeps its count.
    pub(super) fn set_limits(&mut self, account: &mut Account, wanted: &[(LimitPeriod, Amount)]) -> Result<()> {
        let mut limits = Vec::new();
        for (period, amount) in wanted.iter().copied() {
            let kept = account.limits().iter().find(|limit| limit.period == period);
            limits.push(
                kept.map_or_else(
                    || self.new_count(period, amount, None),
                    |kept| Ok(SpendingLimit { amount, ..*kept }),
                )?,
            );
        }
        limits.sort_by_key(|limit| limit.period);
        account.spending_limits = Some(Json(limits)).filter(|limits| !limits.is_empty());
        Ok(())
    }

    /// `whole` is the size of the transfer, the reservation or the payment, of which `more` is new.
    pub(crate) fn check_spending(&mut self, account: &Account, more: Amount, whole: Amount) -> Result<()> {
        for limit in account.limits() {
            let left = (limit.amount - limit.spent_at(self.now)).or_zero_if_negative();
            let needed = if limit.period == LimitPeriod::Transfer { whole } else { more };
            if needed > left {
                let (period, asset) =
                    (format!("{:?}", limit.period).to_uppercase(), self.asset(account.ledger)?.code.clone());
                let message =
                    format!("The {period} limit of {} {asset} has {left} left, and {needed} is needed.", limit.amount);
                return Err(Code::SpendingLimitExceeded.at("amount", message).into());
            }
        }
        Ok(())
    }

    pub(crate) fn count_spending(&mut self, account: &mut Account, amount: Amount) -> Result<()> {
        for limit in account.counts() {
            if limit.until <= self.now {
                *limit = self.new_count(limit.period, limit.amount, Some((limit.since, limit.until)))?;
            }
            limit.spent += amount;
        }
        Ok(())
    }
}

//! The model of holdbacks, which last a day, and of spending limits for a day and for one transfer.

use earmark_rules::Code;

use super::model::{Answer, HOUR, Model, Object, require};
use super::op::Move;

const DAY: i64 = 24 * HOUR;

#[derive(Clone, Debug)]
pub struct Holdback {
    pub account: usize,
    pub payment: usize,
    pub left: i64,
    pub until: i64,
}

#[derive(Clone, Debug)]
pub struct Spend {
    account: usize,
    day: i64,
    amount: i64,
    hold: Option<usize>,
}

impl Model {
    pub fn held_back(&self, account: usize) -> i64 {
        self.holdbacks.iter().filter(|it| it.account == account).map(|it| it.left).sum()
    }

    pub fn hold_back(&mut self, payment: usize) -> Object {
        let Move { to: account, amount, .. } = self.payments[payment].terms;
        let left = amount * self.accounts[account].holdback_percent / 100;
        if left > 0 {
            self.events.push(("holdback.created", Object::Holdback(self.holdbacks.len())));
            self.holdbacks.push(Holdback { account, payment, left, until: self.now + DAY });
        }
        Object::Payment(payment)
    }

    pub fn use_holdbacks(&mut self, payment: usize, mut wanted: i64, spendable: i64) {
        let account = self.payments[payment].terms.to;
        let free = (spendable - self.accounts[account].overdraft).max(0);
        for (is_own, then_free) in [(true, free), (false, 0)] {
            for holdback in
                self.holdbacks.iter_mut().filter(|it| it.account == account && (it.payment == payment) == is_own)
            {
                let taken = wanted.clamp(0, holdback.left);
                (holdback.left, wanted) = (holdback.left - taken, wanted - taken);
            }
            wanted -= then_free;
        }
    }

    pub fn release_holdback(&mut self, index: usize) -> Answer {
        self.touched.push(self.holdbacks[index].account);
        let was_open = std::mem::take(&mut self.holdbacks[index].left) > 0;
        self.emit(if was_open { &["holdback.released"] } else { &[] }, Object::Holdback(index))
    }

    pub fn holdback_fell_due(&mut self, index: usize) {
        self.assert_in_turn(self.holdbacks[index].account, Some(self.holdbacks[index].until));
        assert!(std::mem::take(&mut self.holdbacks[index].left) > 0);
    }

    pub fn check_size(&self, account: usize, size: i64) -> Result<(), Code> {
        require(self.accounts[account].transfer_limit.is_none_or(|limit| size <= limit), Code::SpendingLimitExceeded)
    }

    pub fn check_limit(&self, terms: &Move) -> Result<(), Code> {
        self.check_size(terms.from, terms.amount)?;
        let today = self.spends.iter().filter(|it| it.account == terms.from && it.day == self.now / DAY);
        let total = terms.amount + today.map(|it| it.amount).sum::<i64>();
        require(self.accounts[terms.from].daily_limit.is_none_or(|limit| total <= limit), Code::SpendingLimitExceeded)
    }

    pub fn spend(&mut self, terms: &Move) {
        self.spends.push(Spend { account: terms.from, day: self.now / DAY, amount: terms.amount, hold: None });
    }

    pub fn spend_is_for(&mut self, hold: usize) {
        self.spends.last_mut().unwrap().hold = Some(hold);
    }

    /// A hold frees what it took last, on whichever day that was.
    pub fn unspend(&mut self, hold: usize, mut freed: i64) {
        for spend in self.spends.iter_mut().rev().filter(|it| it.hold == Some(hold)) {
            (spend.amount, freed) = ((spend.amount - freed).max(0), (freed - spend.amount).max(0));
        }
    }
}

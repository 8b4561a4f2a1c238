//! The model of a reversal, which is paid unit by unit, and the check that it conserves the value of each date.

use std::collections::BTreeMap;

use earmark_rules::Code::*;

use super::model::{Answer, Model, Object, Payment, Reversal, plain, require};

impl Model {
    pub fn reverse(&mut self, payment: usize, amount: Option<i64>) -> Answer {
        let Payment { terms, reversible, .. } = self.payments[payment].clone();
        let (platform, connected) = (terms.from, terms.to);
        self.touch(&plain(connected, platform, 0));
        require(reversible, TransferNotReversible)?;
        self.usable(connected, true)?;
        self.usable(platform, true)?;
        let left = self.reversible(payment);
        let amount = amount.unwrap_or(left);
        require(left > 0 && amount <= left, AmountExceedsTransfer)?;
        let at_once = self.bears(connected, amount - self.held_back(connected));
        let bears_no_loss = self.accounts[connected].wallet.is_some_and(|wallet| self.wallets[wallet].bears_no_loss);
        require(at_once || !(terms.charged || bears_no_loss || self.has_credit_limit(platform)), InsufficientBalance)?;
        require(!self.has_credit_limit(platform) || amount <= self.creditable(platform), ExceedsDebits)?;
        self.reversals.push(Reversal { payment, amount, made: self.now, waiting: true, reminded: false });
        let reversal = self.reversals.len() - 1;
        if at_once {
            self.pay_back(reversal, self.spendable(connected) + amount);
        }
        self.emit(
            &[if at_once { "transfer.reversed" } else { "transfer.reversal.pending" }, "refund.created"],
            Object::Reversal(reversal),
        )
    }

    pub fn reversible(&self, payment: usize) -> i64 {
        let waiting: i64 =
            self.reversals.iter().filter(|it| it.payment == payment && it.waiting).map(|it| it.amount).sum();
        let expired: i64 = self.lots.iter().filter(|lot| lot.payment == payment).map(|lot| lot.expired).sum();
        self.payments[payment].terms.amount - self.payments[payment].reversed - waiting - expired
    }

    /// It takes up to `spendable`, less the overdraft, before the holdbacks of other transfers.
    pub fn pay_back(&mut self, reversal: usize, spendable: i64) {
        let (payment, amount) = (self.reversals[reversal].payment, self.reversals[reversal].amount);
        self.use_holdbacks(payment, amount, spendable);
        let (before, must_conserve) = (self.value_by_date(), self.is_untouched(payment));
        let (terms, units) = (self.payments[payment].terms.clone(), &mut self.payments[payment].units);
        let undone = Vec::from_iter((0..amount).map(|_| units.pop().unwrap()));
        let mut taken = BTreeMap::<usize, i64>::new();
        let oldest_first = Vec::from_iter((0..self.lots.len()).filter(|lot| self.lots[*lot].account == terms.to));
        for own in undone.iter().filter_map(|(_, lot)| *lot) {
            let has_more = |lot: &usize| self.free(*lot) > taken.get(lot).copied().unwrap_or(0);
            *taken.entry([own].into_iter().chain(oldest_first.clone()).find(has_more).unwrap()).or_default() += 1;
        }
        let regained = |_: &[Option<i64>]| undone.iter().map(|(date, _)| *date).collect();
        self.pay(plain(terms.to, terms.from, amount), &Vec::from_iter(taken), false, regained);
        self.payments[payment].reversed += amount;
        self.reversals[reversal].waiting = false;
        if must_conserve {
            self.conserving_reversals += 1;
            assert_eq!(self.value_by_date(), before, "a reversal changed how much value has which date");
        }
    }

    fn value_by_date(&self) -> BTreeMap<Option<i64>, i64> {
        let mut sums = BTreeMap::new();
        self.lots.iter().for_each(|lot| *sums.entry(lot.until).or_default() += lot.left);
        sums
    }

    /// Whether it went between accounts with lots, and what is left of it is all there, free, with the dates that it had.
    fn is_untouched(&self, payment: usize) -> bool {
        let (terms, units) = (&self.payments[payment].terms, &self.payments[payment].units);
        let is_whole = |lot: usize| self.free(lot) == units.iter().filter(|(_, own)| *own == Some(lot)).count() as i64;
        self.accounts[terms.from].has_lots
            && units.iter().all(|(date, lot)| lot.is_some_and(|lot| self.lots[lot].until == *date && is_whole(lot)))
    }
}

//! The model of a reversal that is paid, unit by unit, and the check that it conserves the value of each date.

use std::collections::BTreeMap;

use super::model::{Model, plain};

impl Model {
    pub fn pay_back(&mut self, reversal: usize) {
        let (payment, amount) = (self.reversals[reversal].payment, self.reversals[reversal].amount);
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

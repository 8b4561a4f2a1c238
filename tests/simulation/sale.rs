//! The model of a payment with legs. Here it is a *sale*, since the model calls any posted transfer a payment.

use earmark_rules::Code::*;
use earmark_rules::{LotStrategy, TransferStatus};

use super::model::{Answer, HOUR, Model, Object, plain, require};
use super::op::{Move, Op};

#[derive(Clone, Debug)]
pub struct Sale {
    pub amount: i64,
    /// The main leg, the fee, and perhaps an onward leg.
    pub legs: Vec<Leg>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Leg {
    amount: i64,
    pub hold: Option<usize>,
    payment: Option<usize>,
}

fn half_up(amount: i64, part: i64, whole: i64) -> i64 {
    (2 * amount * part + whole) / (2 * whole)
}

/// Between two legs, the larger remainder wins, and the first on a tie: that is the first rounded half up.
fn shares(amount: i64, weights: &[i64]) -> [i64; 3] {
    let total = weights[0] + weights[1];
    let first = half_up(amount, weights[0], total);
    [first, amount - first, half_up(weights.get(2).copied().unwrap_or(0), amount, total)]
}

impl Model {
    /// All of its legs, or none.
    pub fn decide_on_sale(&mut self, op: &Op) -> Answer {
        let before = self.clone();
        let answer = match *op {
            Op::Sell { ref terms, other, percent, onward } => self.sell(terms, other, percent, onward),
            Op::Settle { sale, amount } => self.settle(sale, amount),
            Op::Refund { sale, amount } => self.refund(sale, amount),
            _ => unreachable!(),
        };
        answer.inspect_err(|_| *self = before)
    }

    fn sell(&mut self, terms: &Move, other: usize, percent: i64, onward: bool) -> Answer {
        let [main, fee, _] = shares(terms.amount, &[100 - percent, percent]);
        let mut moves = vec![plain(terms.from, terms.to, main), plain(terms.from, other, fee)];
        moves.extend(onward.then(|| plain(terms.to, other, half_up(terms.amount, 1, 2))));
        let issuer = self.accounts[terms.from].issuer;
        require([terms.to, other].iter().all(|account| self.accounts[*account].issuer == issuer), AssetMismatch)?;
        let (sale, mut legs) = (self.sales.len(), Vec::new());
        for leg in moves.clone() {
            let mut made = Leg { amount: leg.amount, ..Leg::default() };
            if leg.amount > 0 {
                require(leg.from != leg.to, AccountsMustBeDifferent)?;
                self.touch(&leg);
                self.usable(leg.from, true)?;
                self.usable(leg.to, false)?;
                self.check_size(leg.from, moves.iter().filter(|it| it.from == leg.from).map(|it| it.amount).sum())?;
                let admitted = self.admit(leg, LotStrategy::Fifo, &[])?;
                if let Some(hours) = terms.pending {
                    made.hold = Some(self.holds.len());
                    self.hold(admitted, (hours > 0).then_some(self.now + hours * HOUR), false)?;
                    self.holds.last_mut().unwrap().sale = Some(sale);
                } else {
                    let payment = self.pay(admitted.0, &admitted.1, true, <[_]>::to_vec);
                    self.emit(&["transfer.created"], Object::Payment(payment))?;
                    self.hold_back(payment);
                    made.payment = Some(payment);
                }
            }
            legs.push(made);
        }
        self.sales.push(Sale { amount: terms.amount, legs });
        self.emit(&["payment.created"], Object::Sale(sale))
    }

    fn settle(&mut self, sale: usize, amount: Option<i64>) -> Answer {
        let legs = self.sales[sale].legs.clone();
        self.open(legs.iter().find_map(|leg| leg.hold).ok_or(TransferNotPending)?)?;
        require(amount.unwrap_or(0) <= self.sales[sale].amount, ExceedsPendingTransferAmount)?;
        let parts = shares(amount.unwrap_or(0), &Vec::from_iter(legs.iter().map(|leg| leg.amount)));
        for (position, hold) in legs.iter().enumerate().filter_map(|(position, leg)| Some((position, leg.hold?))) {
            match amount {
                Some(_) => {
                    self.sales[sale].legs[position].payment = Some(self.payments.len());
                    self.post(hold, Some(parts[position]))?
                }
                None => self.void(hold)?,
            };
        }
        self.emit(&[if amount.is_some() { "payment.posted" } else { "payment.voided" }], Object::Sale(sale))
    }

    fn refund(&mut self, sale: usize, amount: Option<i64>) -> Answer {
        let legs = self.sales[sale].legs.clone();
        require(legs.iter().any(|leg| leg.payment.is_some()), TransferNotReversible)?;
        let mut parts =
            Vec::from_iter(legs.iter().map(|leg| leg.payment.map_or(0, |payment| self.reversible(payment))));
        if let Some(amount) = amount {
            require(amount <= parts[0] + parts[1], AmountExceedsTransfer)?;
            parts = shares(amount, &parts).into();
        }
        require(parts.iter().any(|part| *part > 0), AmountExceedsTransfer)?;
        for (leg, part) in legs.iter().zip(parts).rev().filter(|(_, part)| *part > 0) {
            self.reverse(leg.payment.unwrap(), Some(part))?;
        }
        self.emit(&["payment.reversed"], Object::Sale(sale))
    }

    pub fn sale_expired(&self, sale: usize) {
        let mut holds = self.sales[sale].legs.iter().filter_map(|leg| leg.hold);
        assert!(holds.all(|hold| self.holds[hold].status == TransferStatus::Expired), "a leg outlived its payment");
    }
}

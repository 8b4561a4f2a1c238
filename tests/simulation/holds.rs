//! The model of how a hold is paid, freed or resized, and of a lot that gets more time.

use earmark_rules::Code::*;
use earmark_rules::{LotStrategy, TransferStatus, WalletStatus};

use super::model::{Answer, HOUR, Model, Object, require};
use super::op::Move;

impl Model {
    /// Pays from the first of its lots, which it then no longer holds.
    fn pay_from(&mut self, index: usize, amount: i64, event: &'static str) -> Answer {
        let (hold, now) = (self.holds[index].clone(), self.now);
        let unexpired = |dates: &[Option<i64>]| dates.iter().map(|date| date.filter(|date| *date > now)).collect();
        let payment = self.pay(Move { amount, ..hold.terms }, &hold.lots, true, unexpired);
        let (hold, mut paid) = (&mut self.holds[index], amount);
        (hold.terms.amount, hold.committed) = (hold.terms.amount - amount, hold.committed + amount);
        for (_, held) in &mut hold.lots {
            (*held, paid) = ((*held - paid).max(0), (paid - *held).max(0));
        }
        hold.lots.retain(|(_, held)| *held > 0);
        self.emit(&[event], Object::Hold(index))?;
        Ok(self.hold_back(payment))
    }

    pub fn post(&mut self, index: usize, amount: Option<i64>) -> Answer {
        let hold = self.open(index)?;
        let amount = amount.unwrap_or(hold.terms.amount);
        require(
            amount <= hold.terms.amount,
            if hold.is_reservation { AmountExceedsReservation } else { ExceedsPendingTransferAmount },
        )?;
        self.holds[index].status = TransferStatus::Posted;
        self.unspend(index, hold.terms.amount - amount);
        self.pay_from(index, amount, if hold.is_reservation { "reservation.committed" } else { "transfer.posted" })
    }

    pub fn void(&mut self, index: usize) -> Answer {
        let hold = self.open(index)?;
        self.holds[index].status = TransferStatus::Voided;
        self.unspend(index, hold.terms.amount);
        self.emit(&[if hold.is_reservation { "reservation.released" } else { "transfer.voided" }], Object::Hold(index))
    }

    pub fn commit_part(&mut self, index: usize, amount: i64) -> Answer {
        require(self.holds[index].is_reservation, ReservationNotFound)?;
        match amount < self.open(index)?.terms.amount {
            true => self.pay_from(index, amount, "reservation.partly_committed"),
            false => self.post(index, Some(amount)),
        }
    }

    pub fn resize(&mut self, index: usize, total: i64) -> Answer {
        require(self.holds[index].is_reservation, ReservationNotFound)?;
        let hold = self.open(index).map_err(|_| ReservationNotActive)?;
        require(total > hold.committed, InvalidAmount)?;
        let (amount, mut lots) = (total - hold.committed, hold.lots);
        let rise = amount - hold.terms.amount;
        if rise > 0 {
            self.touch(&hold.terms);
            self.usable(hold.terms.from, true)?;
            self.usable(hold.terms.to, false)?;
            self.check_size(hold.terms.from, total)?;
            let strategy = if hold.strategy == LotStrategy::Specific { LotStrategy::Fifo } else { hold.strategy };
            for (lot, more) in self.admit(Move { amount: rise, ..hold.terms }, strategy, &[])?.1 {
                match lots.iter_mut().find(|(held, _)| *held == lot) {
                    Some((_, held)) => *held += more,
                    None => lots.push((lot, more)),
                }
            }
            self.spend_is_for(index);
        }
        self.unspend(index, (-rise).max(0));
        let mut room = amount;
        for (_, held) in &mut lots {
            (*held, room) = ((*held).min(room), (room - *held).max(0));
        }
        lots.retain(|(_, held)| *held > 0);
        (self.holds[index].terms.amount, self.holds[index].lots) = (amount, lots);
        self.emit(if rise == 0 { &[] } else { &["reservation.resized"] }, Object::Hold(index))
    }

    pub fn extend_lot(&mut self, index: usize, until: Option<i64>) -> Answer {
        let (lot, until) = (self.lots[index].clone(), until.map(|hour| hour * HOUR));
        let [present, new] = [lot.until, until].map(|date| date.unwrap_or(i64::MAX));
        self.touched.push(lot.account);
        require(present > self.now && new >= present, InvalidExpiry)?;
        require(
            self.accounts[lot.account].wallet.is_none_or(|wallet| self.wallets[wallet].status != WalletStatus::Closed),
            WalletClosed,
        )?;
        self.lots[index].until = until;
        self.emit(if new == present { &[] } else { &["lot.extended"] }, Object::Lot(index))
    }
}

//! What the commands should do, written apart from the product, with whole numbers and linear searches.
//!
//! The model does not say when what time causes is settled. It is told what the product did, and `time.rs` judges that.

use std::collections::HashMap;

use earmark_rules::Code::*;
use earmark_rules::{BalanceLimit, Code, LotStrategy, TransferStatus, WalletStatus};

use super::controls::{Holdback, Spend};
use super::op::{Move, Op};
use super::sale::Sale;

/// Time is hours times this, plus the number of the step.
pub const HOUR: i64 = 1_000_000;
pub const DEFAULT_RESERVATION: i64 = 2;
pub const LONGEST_RESERVATION: i64 = 24;
pub const REMINDER: i64 = 24;
pub const WINDOW: i64 = 48;

#[derive(Clone, Debug)]
pub struct Account {
    pub wallet: Option<usize>,
    /// Its asset's issuer; the redeemed and the expired account follow it.
    pub issuer: usize,
    pub limit: BalanceLimit,
    pub overdraft: i64,
    pub has_lots: bool,
    pub debits: i64,
    pub credits: i64,
    pub holdback_percent: i64,
    pub daily_limit: Option<i64>,
    pub transfer_limit: Option<i64>,
}

#[derive(Clone, Debug)]
pub struct Wallet {
    pub status: WalletStatus,
    pub is_customer: bool,
    pub bears_no_loss: bool,
}

#[derive(Clone, Debug)]
pub struct Lot {
    pub account: usize,
    pub payment: usize,
    pub left: i64,
    pub expired: i64,
    pub until: Option<i64>,
}

#[derive(Clone, Debug)]
pub struct Hold {
    pub terms: Move,
    pub lots: Vec<(usize, i64)>,
    pub made: i64,
    pub until: Option<i64>,
    pub status: TransferStatus,
    pub is_reservation: bool,
    pub committed: i64,
    pub strategy: LotStrategy,
    pub sale: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Payment {
    pub terms: Move,
    /// Each unit that has not gone back, in order: the date that it had at the payer, and the lot that it went into.
    pub units: Vec<(Option<i64>, Option<usize>)>,
    pub reversible: bool,
    pub reversed: i64,
}

#[derive(Clone, Debug)]
pub struct Reversal {
    pub payment: usize,
    pub amount: i64,
    pub made: i64,
    pub waiting: bool,
    pub reminded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Object {
    Payment(usize),
    Hold(usize),
    Reversal(usize),
    Wallet(usize),
    Lot(usize),
    Holdback(usize),
    Sale(usize),
}

pub type Answer = Result<Object, Code>;

#[derive(Clone, Default)]
pub struct Model {
    pub now: i64,
    pub master: usize,
    pub accounts: Vec<Account>,
    pub wallets: Vec<Wallet>,
    pub lots: Vec<Lot>,
    pub holds: Vec<Hold>,
    pub payments: Vec<Payment>,
    pub reversals: Vec<Reversal>,
    pub holdbacks: Vec<Holdback>,
    pub spends: Vec<Spend>,
    pub sales: Vec<Sale>,
    pub keys: HashMap<usize, (Op, Answer)>,
    /// What the last command should have emitted, and the accounts that it should have settled.
    pub events: Vec<(&'static str, Object)>,
    pub touched: Vec<usize>,
    pub conserving_reversals: usize,
}

pub fn require(holds: bool, code: Code) -> Result<(), Code> {
    if holds { Ok(()) } else { Err(code) }
}

pub fn plain(from: usize, to: usize, amount: i64) -> Move {
    Move { from, to, amount, pending: None, balancing: (false, false), charged: false }
}

impl Model {
    pub fn open_holds(&self) -> impl Iterator<Item = &Hold> {
        self.holds.iter().filter(|hold| hold.status == TransferStatus::Pending)
    }

    pub fn held(&self, side: impl Fn(&Move) -> bool) -> i64 {
        self.open_holds().filter(|hold| side(&hold.terms)).map(|hold| hold.terms.amount).sum()
    }

    pub fn waiting_on(&self, account: usize) -> Vec<usize> {
        let waits = |reversal: &Reversal| reversal.waiting && self.payments[reversal.payment].terms.to == account;
        (0..self.reversals.len()).filter(|index| waits(&self.reversals[*index])).collect()
    }

    pub fn owed(&self, account: usize) -> i64 {
        self.waiting_on(account).into_iter().map(|index| self.reversals[index].amount).sum()
    }

    pub fn spendable(&self, index: usize) -> i64 {
        let account = &self.accounts[index];
        account.credits
            - account.debits
            - self.held(|terms| terms.from == index)
            - self.owed(index)
            - self.held_back(index)
            + account.overdraft
    }

    pub fn creditable(&self, index: usize) -> i64 {
        self.accounts[index].debits - self.accounts[index].credits - self.held(|terms| terms.to == index)
    }

    pub fn free(&self, lot: usize) -> i64 {
        let held = self.open_holds().flat_map(|hold| &hold.lots).filter(|(held, _)| *held == lot);
        self.lots[lot].left - held.map(|(_, amount)| amount).sum::<i64>()
    }

    pub fn usable(&self, account: usize, debited: bool) -> Result<(), Code> {
        let status = self.accounts[account].wallet.map(|wallet| self.wallets[wallet].status);
        require(status != Some(WalletStatus::Closed), WalletClosed)?;
        require(!debited || status != Some(WalletStatus::Suspended), WalletSuspended)
    }

    pub fn bears(&self, account: usize, amount: i64) -> bool {
        self.accounts[account].limit != BalanceLimit::DebitsMustNotExceedCredits || amount <= self.spendable(account)
    }

    pub fn has_credit_limit(&self, account: usize) -> bool {
        self.accounts[account].limit == BalanceLimit::CreditsMustNotExceedDebits
    }

    pub fn choose_lots(
        &self,
        account: usize,
        mut amount: i64,
        strategy: LotStrategy,
        first: &[usize],
    ) -> Result<Vec<(usize, i64)>, Code> {
        require(first.iter().all(|lot| self.lots[*lot].account == account), LotNotFound)?;
        let mut rest = Vec::from_iter(
            (0..self.lots.len()).filter(|lot| self.lots[*lot].account == account && !first.contains(lot)),
        );
        match strategy {
            LotStrategy::Fifo => {}
            LotStrategy::Lifo => rest.reverse(),
            LotStrategy::ExpiringFirst => rest.sort_by_key(|lot| self.lots[*lot].until.unwrap_or(i64::MAX)),
            LotStrategy::Specific => rest.clear(),
        }
        let mut chosen = Vec::new();
        for lot in first.iter().copied().chain(rest) {
            let taken = amount.min(self.free(lot));
            amount -= taken;
            chosen.push((lot, taken));
        }
        require(amount == 0 || !self.accounts[account].has_lots, LotInsufficientBalance).map(|()| chosen)
    }

    /// Checks a new movement or hold, and returns it as it is cut, with its lots.
    pub fn admit(
        &mut self,
        mut terms: Move,
        strategy: LotStrategy,
        named: &[usize],
    ) -> Result<(Move, Vec<(usize, i64)>), Code> {
        self.touch(&terms);
        self.usable(terms.from, true)?;
        self.usable(terms.to, false)?;
        for (applies, room) in
            [(terms.balancing.0, self.spendable(terms.from)), (terms.balancing.1, self.creditable(terms.to))]
        {
            terms.amount = if applies { terms.amount.min(room).max(0) } else { terms.amount };
        }
        self.check_limit(&terms)?;
        require(terms.amount == 0 || self.bears(terms.from, terms.amount), InsufficientBalance)?;
        require(
            terms.amount == 0 || !self.has_credit_limit(terms.to) || terms.amount <= self.creditable(terms.to),
            ExceedsDebits,
        )?;
        let lots = self.choose_lots(terms.from, terms.amount, strategy, named)?;
        self.spend(&terms);
        Ok((terms, Vec::from_iter(lots.into_iter().filter(|(_, amount)| *amount > 0))))
    }

    pub fn touch(&mut self, terms: &Move) {
        self.touched.extend([terms.from, terms.to]);
        if terms.balancing.1 || self.has_credit_limit(terms.to) {
            self.assert_nothing_overdue_reaches(terms.to);
        }
    }

    /// `arriving` gives the date that each unit has at the payee, from the dates that were consumed.
    pub(super) fn pay(
        &mut self,
        terms: Move,
        lots: &[(usize, i64)],
        reversible: bool,
        arriving: impl Fn(&[Option<i64>]) -> Vec<Option<i64>>,
    ) -> usize {
        let mut dates = Vec::new();
        for (lot, amount) in lots {
            let taken = (*amount).min(terms.amount - dates.len() as i64);
            self.lots[*lot].left -= taken;
            dates.extend((0..taken).map(|_| self.lots[*lot].until));
        }
        dates.resize(terms.amount as usize, None);
        self.accounts[terms.from].debits += terms.amount;
        self.accounts[terms.to].credits += terms.amount;
        let payment = self.payments.len();
        let mut units = Vec::new();
        for (date, until) in dates.iter().zip(arriving(&dates)) {
            let made = |lot: &Lot| lot.payment == payment && lot.until == until;
            if self.accounts[terms.to].has_lots && !self.lots.iter().any(made) {
                self.lots.push(Lot { account: terms.to, payment, left: 0, expired: 0, until });
            }
            let lot = self.lots.iter().position(made);
            lot.into_iter().for_each(|lot| self.lots[lot].left += 1);
            units.push((*date, lot));
        }
        self.payments.push(Payment { terms, units, reversible, reversed: 0 });
        payment
    }

    pub fn emit(&mut self, kinds: &[&'static str], object: Object) -> Answer {
        self.events.extend(kinds.iter().map(|kind| (*kind, object)));
        Ok(object)
    }

    pub fn hold(
        &mut self,
        (terms, lots): (Move, Vec<(usize, i64)>),
        until: Option<i64>,
        is_reservation: bool,
    ) -> Answer {
        self.holds.push(Hold {
            terms,
            lots,
            made: self.now,
            until,
            status: TransferStatus::Pending,
            is_reservation,
            committed: 0,
            strategy: LotStrategy::Fifo,
            sale: None,
        });
        self.spend_is_for(self.holds.len() - 1);
        self.emit(
            &[if is_reservation { "reservation.created" } else { "transfer.pending" }],
            Object::Hold(self.holds.len() - 1),
        )
    }

    pub fn open(&mut self, hold: usize) -> Result<Hold, Code> {
        let hold = self.holds[hold].clone();
        self.touched.extend([hold.terms.from, hold.terms.to]);
        let codes = match hold.status {
            TransferStatus::Pending => {
                assert!(hold.until.is_none_or(|until| until > self.now), "an overdue hold was left open");
                return Ok(hold);
            }
            TransferStatus::Posted => [PendingTransferAlreadyPosted, ReservationAlreadyCommitted],
            TransferStatus::Voided => [PendingTransferAlreadyVoided, ReservationAlreadyReleased],
            TransferStatus::Expired => [PendingTransferExpired, ReservationExpired],
        };
        Err(codes[usize::from(hold.is_reservation)])
    }

    /// The answer, and whether it is a replay.
    pub fn run(&mut self, key: usize, op: &Op) -> (Answer, bool) {
        match self.keys.get(&key) {
            Some((earlier, answer)) if earlier == op => return (*answer, true),
            Some(_) => return (Err(IdempotencyConflict), false),
            None => {}
        }
        let answer = self.decide(op);
        if answer != Err(InvalidAmount) {
            self.keys.insert(key, (op.clone(), answer));
        }
        (answer, false)
    }

    pub fn run_batch(&mut self, members: &[(usize, Op)], atomic: bool) -> Vec<(Answer, bool)> {
        let before = self.clone();
        let answers = Vec::from_iter(members.iter().map(|(key, op)| self.run(*key, op)));
        let Some(failed) = answers.iter().position(|(answer, _)| answer.is_err()).filter(|_| atomic) else {
            return answers;
        };
        *self = before;
        self.keys.entry(members[failed].0).or_insert((members[failed].1.clone(), answers[failed].0));
        let kept = |(index, answer): (usize, (Answer, bool))| match index == failed || answer.0.is_ok() && answer.1 {
            true => answer,
            false => (Err(LinkedTransferFailed), false),
        };
        answers.into_iter().enumerate().map(kept).collect()
    }

    pub fn decide(&mut self, op: &Op) -> Answer {
        let (now, fifo) = (self.now, LotStrategy::Fifo);
        let (admitted, until, kind) = match op.clone() {
            Op::Credit { to, amount, until } => {
                require(until.is_none_or(|until| until * HOUR > now), InvalidExpiry)?;
                (
                    self.admit(plain(self.accounts[to].issuer, to, amount), fifo, &[])?,
                    until.map(|hour| hour * HOUR),
                    "transfer.created",
                )
            }
            Op::Debit { from, amount, strategy, named } => (
                self.admit(plain(from, self.accounts[from].issuer + 1, amount), strategy, &named)?,
                None,
                "transfer.created",
            ),
            Op::Transfer(terms) => {
                require(self.accounts[terms.from].issuer == self.accounts[terms.to].issuer, AssetMismatch)?;
                let admitted = self.admit(terms.clone(), fifo, &[])?;
                if let Some(hours) = terms.pending {
                    return self.hold(admitted, (hours > 0).then_some(now + hours * HOUR), false);
                }
                (admitted, None, "transfer.created")
            }
            Op::Fund { to, amount } => {
                require(
                    self.accounts[to].wallet.is_some_and(|wallet| self.wallets[wallet].is_customer),
                    CustomerNotFound,
                )?;
                require(self.accounts[to].issuer == self.accounts[self.master].issuer, CurrencyMismatch)?;
                (self.admit(plain(self.master, to, amount), fifo, &[])?, None, "partner_transfer.completed")
            }
            Op::Reserve { from, to, amount, until, strategy, named } => {
                let to = to.unwrap_or(self.accounts[from].issuer + 1);
                require(to != from, AccountsMustBeDifferent)?;
                require(self.accounts[from].issuer == self.accounts[to].issuer, AssetMismatch)?;
                let until = until.map_or(now + DEFAULT_RESERVATION * HOUR, |hour| hour * HOUR);
                require(until > now && until <= now + LONGEST_RESERVATION * HOUR, InvalidExpiry)?;
                let admitted = self.admit(plain(from, to, amount), strategy, &named)?;
                let made = self.hold(admitted, Some(until), true);
                self.holds.last_mut().unwrap().strategy = strategy;
                return made;
            }
            _ => return self.decide_on_what_exists(op),
        };
        let arriving = |dates: &[Option<i64>]| dates.iter().map(|date| date.or(until)).collect();
        let payment = self.pay(admitted.0, &admitted.1, kind == "transfer.created", arriving);
        self.emit(&[kind], Object::Payment(payment))?;
        Ok(self.hold_back(payment))
    }

    fn decide_on_what_exists(&mut self, op: &Op) -> Answer {
        match *op {
            Op::Pay { hold, .. } | Op::Free { hold } if self.holds[hold].sale.is_some() => {
                Err(TransferBelongsToPayment)
            }
            Op::Pay { hold, amount } => self.post(hold, amount),
            Op::Free { hold } => self.void(hold),
            Op::Extend { hold: index, until } => {
                require(self.holds[index].is_reservation, ReservationNotFound)?;
                let hold = self.open(index).map_err(|_| ReservationNotActive)?;
                require(Some(until * HOUR) > hold.until, InvalidExpiry)?;
                require(until * HOUR <= hold.made + LONGEST_RESERVATION * HOUR, MaxExtensionExceeded)?;
                self.holds[index].until = Some(until * HOUR);
                self.emit(&["reservation.extended"], Object::Hold(index))
            }
            Op::Reverse { payment, amount } => self.reverse(payment, amount),
            Op::Cancel { reversal } => {
                let terms = &self.payments[self.reversals[reversal].payment].terms;
                self.touched.extend([terms.from, terms.to]);
                require(std::mem::take(&mut self.reversals[reversal].waiting), ReversalNotPending)?;
                self.emit(&["transfer.reversal.canceled", "refund.updated"], Object::Reversal(reversal))
            }
            Op::SetStatus { wallet, status } => self.set_status(wallet, status),
            Op::PayPart { hold, amount } => self.commit_part(hold, amount),
            Op::Resize { hold, total } => self.resize(hold, total),
            Op::ExtendLot { lot, until } => self.extend_lot(lot, until),
            Op::ReleaseHoldback { holdback } => self.release_holdback(holdback),
            _ => self.decide_on_sale(op),
        }
    }

    fn set_status(&mut self, wallet: usize, status: WalletStatus) -> Answer {
        if self.wallets[wallet].status == status {
            return Ok(Object::Wallet(wallet));
        }
        require(self.wallets[wallet].status != WalletStatus::Closed, WalletClosed)?;
        let own = Vec::from_iter((0..self.accounts.len()).filter(|index| self.accounts[*index].wallet == Some(wallet)));
        let involved = |terms: &Move| own.contains(&terms.from) || own.contains(&terms.to);
        if status == WalletStatus::Closed {
            own.iter().for_each(|account| self.assert_nothing_overdue_reaches(*account));
            let empty = own.iter().all(|account| self.accounts[*account].debits == self.accounts[*account].credits);
            require(own.iter().all(|account| self.held_back(*account) == 0), WalletNotEmpty)?;
            require(empty && !self.open_holds().any(|hold| involved(&hold.terms)), WalletNotEmpty)?;
        }
        self.wallets[wallet].status = status;
        self.emit(&["wallet.updated"], Object::Wallet(wallet))?;
        let fails =
            |it: &Reversal| status != WalletStatus::Active && it.waiting && involved(&self.payments[it.payment].terms);
        let failing = Vec::from_iter((0..self.reversals.len()).filter(|index| fails(&self.reversals[*index])));
        for reversal in &failing {
            assert_ne!(
                self.covered(self.payments[self.reversals[*reversal].payment].terms.to),
                Some(*reversal),
                "a covered reversal failed"
            );
        }
        for reversal in failing {
            self.reversals[reversal].waiting = false;
            self.emit(&["transfer.reversal.failed", "refund.failed"], Object::Reversal(reversal))?;
        }
        Ok(Object::Wallet(wallet))
    }
}

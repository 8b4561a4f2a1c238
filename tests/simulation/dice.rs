//! Draws commands, mostly such as can succeed.

use std::collections::BTreeSet;

use earmark_rules::{LotStrategy, TransferStatus, WalletStatus};
use rand::prelude::*;

use super::model::{HOUR, Object, plain};
use super::op::{Move, Op};
use super::world::World;

pub struct Dice(pub SmallRng);

impl Dice {
    pub fn chance(&mut self, percent: u32) -> bool {
        self.0.random_ratio(percent, 100)
    }

    pub fn up_to(&mut self, most: i64) -> i64 {
        self.0.random_range(1..=most)
    }

    /// Mostly one that passes the test, and sometimes any.
    pub fn pick(&mut self, count: usize, preferred: impl Fn(usize) -> bool) -> Option<usize> {
        let any = self.chance(10);
        (0..count).filter(|index| any || preferred(*index)).choose(&mut self.0)
    }

    pub fn transfer(&mut self, world: &World, without_lots: bool) -> Option<Op> {
        let accounts = &world.model.accounts;
        let allowed = |index: &usize| !without_lots || accounts[*index].issuer == 0;
        let from = self.pick(accounts.len(), |index| !world.model.is_system(index)).filter(allowed)?;
        let to = self
            .pick(accounts.len(), |index| accounts[index].issuer == accounts[from].issuer)
            .filter(|to| *to != from)?;
        let (pending, balancing) = (self.chance(35).then(|| self.up_to(40) - 1), (self.chance(15), self.chance(7)));
        Some(Op::Transfer(Move { from, to, amount: self.up_to(40), pending, balancing, charged: self.chance(8) }))
    }

    fn marketplace_op(&mut self, world: &World, own: usize, until: i64) -> Option<Op> {
        let model = &world.model;
        let is_open = |hold: usize| model.holds[hold].status == TransferStatus::Pending;
        let reservation = self.pick(model.holds.len(), |hold| is_open(hold) && model.holds[hold].is_reservation);
        let held =
            self.pick(model.sales.len(), |sale| model.sales[sale].legs.iter().filter_map(|leg| leg.hold).any(is_open));
        let part = self.chance(70).then(|| self.up_to(15));
        Some(match self.up_to(100) {
            ..=12 => Op::PayPart { hold: reservation?, amount: self.up_to(6) },
            13..=27 => Op::Resize { hold: reservation?, total: self.up_to(25) },
            28..=35 => Op::ExtendLot {
                lot: self.pick(world.lots.len(), |lot| model.lots[lot].until > Some(model.now))?,
                until: part.map(|more| until + more),
            },
            36..=39 => Op::ReleaseHoldback {
                holdback: self.pick(model.holdbacks.len(), |index| model.holdbacks[index].left > 0)?,
            },
            40..=69 => {
                let issuer = model.accounts[own].issuer;
                let [to, other] = [(); 2].map(|()| {
                    self.pick(model.accounts.len(), |index| model.accounts[index].issuer == issuer && index != own)
                });
                let (from, pending) =
                    (if self.chance(40) { issuer } else { own }, self.chance(40).then(|| self.up_to(30) - 1));
                Op::Sell {
                    terms: Move { pending, ..plain(from, to?, self.up_to(30)) },
                    other: other?,
                    percent: self.up_to(40),
                    onward: self.chance(35),
                }
            }
            70..=81 => Op::Settle { sale: held?, amount: part },
            _ => Op::Refund { sale: self.pick(model.sales.len(), |sale| sale + 6 >= model.sales.len())?, amount: part },
        })
    }

    pub fn op(&mut self, world: &World) -> Option<Op> {
        let model = &world.model;
        let own =
            (0..model.accounts.len()).filter(|index| model.accounts[*index].wallet.is_some()).choose(&mut self.0)?;
        let (amount, has_lots) = (self.up_to(40), model.accounts[own].has_lots);
        let (until, part) = (model.now / HOUR + self.up_to(30) - 1, self.chance(60).then(|| self.up_to(20)));
        let named = BTreeSet::from_iter(
            [(); 2].into_iter().filter_map(|()| self.pick(world.lots.len(), |lot| model.lots[lot].account == own)),
        );
        let (strategy, named) = match self.up_to(4) {
            1 if !named.is_empty() => (LotStrategy::Specific, named.into_iter().rev().collect()),
            2 => (LotStrategy::Lifo, Vec::new()),
            3 => (LotStrategy::ExpiringFirst, Vec::new()),
            _ => (LotStrategy::Fifo, Vec::new()),
        };
        let hold = self.pick(model.holds.len(), |hold| model.holds[hold].status == TransferStatus::Pending);
        if self.chance(30) {
            return self.marketplace_op(world, own, until);
        }
        Some(match self.up_to(100) {
            ..=17 => Op::Credit { to: own, amount, until: (has_lots && self.chance(60)).then_some(until) },
            18..=27 => Op::Debit { from: own, amount, strategy, named },
            28..=47 => self.transfer(world, false)?,
            48..=57 => {
                let to = self
                    .pick(model.accounts.len(), |to| model.accounts[to].issuer == model.accounts[own].issuer)
                    .filter(|_| self.chance(50));
                Op::Reserve {
                    from: own,
                    to,
                    amount: self.up_to(20),
                    until: self.chance(70).then_some(until),
                    strategy,
                    named,
                }
            }
            58..=65 => Op::Pay { hold: hold?, amount: part.map(|amount| amount - 1) },
            66..=69 => Op::Free { hold: hold? },
            70..=73 => Op::Extend { hold: hold?, until },
            74..=77 => Op::Fund { to: own, amount: self.up_to(10) },
            78..=93 => {
                let known =
                    (0..model.payments.len()).filter(|payment| world.ids.contains_key(&Object::Payment(*payment)));
                Op::Reverse { payment: known.rev().take(15).choose(&mut self.0)?, amount: part }
            }
            94..=95 => {
                Op::Cancel { reversal: self.pick(model.reversals.len(), |reversal| model.reversals[reversal].waiting)? }
            }
            _ => {
                let wallet =
                    self.pick(model.wallets.len(), |wallet| model.wallets[wallet].status == WalletStatus::Suspended);
                let status = if wallet.is_some() {
                    WalletStatus::Active
                } else {
                    *[WalletStatus::Suspended, WalletStatus::Closed].choose(&mut self.0)?
                };
                Op::SetStatus { wallet: wallet.or(model.accounts[own].wallet)?, status }
            }
        })
    }
}

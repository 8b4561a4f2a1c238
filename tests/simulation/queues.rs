//! Makes queues that are longer than a page, a step or a search.

use earmark_rules::LotStrategy;

use super::Dice;
use super::model::{Object, plain};
use super::op::{Move, Op};
use super::world::World;

/// Many small payments to one account, which loses the use of them and then owes them all back. Its keys start at `key`.
pub async fn grow(world: &mut World, dice: &mut Dice, mut key: usize) {
    let accounts = world.model.accounts.clone();
    let Some(seller) = dice.pick(accounts.len(), |index| accounts[index].wallet.is_some()) else { return };
    let mut send = async |world: &mut World, op: Op| {
        key += 1;
        world.model.now += 1;
        world.send(&[(key, op)], None).await;
    };
    let (first, count) = (world.model.payments.len(), 15 + dice.up_to(30));
    for _ in 0..count {
        let payer = dice.pick(accounts.len(), |index| accounts[index].issuer == accounts[seller].issuer);
        let from = payer.filter(|payer| *payer != seller && dice.chance(50)).unwrap_or(accounts[seller].issuer);
        if from != seller {
            send(world, Op::Transfer(plain(from, seller, dice.up_to(3)))).await;
        }
    }
    let (paid, all) = (first..world.model.payments.len(), world.model.spendable(seller).max(1));
    if accounts[seller].wallet.is_some() {
        let hold = Move { pending: Some(dice.up_to(60)), ..plain(seller, accounts[seller].issuer + 1, all) };
        let debit = Op::Debit { from: seller, amount: all, strategy: LotStrategy::Fifo, named: Vec::new() };
        send(world, if dice.chance(50) { Op::Transfer(hold) } else { debit }).await;
    }
    for payment in paid {
        if world.ids.contains_key(&Object::Payment(payment)) {
            send(world, Op::Reverse { payment, amount: None }).await;
        }
    }
}

//! What a payment as a whole asks of one of its payers.

use std::sync::Arc;

use crate::{Account, Amount, Code, Context, Refusal, Result, Stop};

/// A leg's payer and payee.
pub(super) type Sides = (Arc<Account>, Arc<Account>);

/// A payment's legs, with their accounts as they were before the first leg ran.
pub(super) struct Burden<'a> {
    pub sides: &'a [Sides],
    pub amounts: &'a [Amount],
    pub is_pending: bool,
}

/// Accounts that are yet to be opened have no id, and differ only by their wallet and asset.
fn is_same(left: &Account, right: &Account) -> bool {
    (left.id, left.wallet_id, left.ledger) == (right.id, right.wallet_id, right.ledger)
}

impl Burden<'_> {
    /// All that the payment takes from the payer of the leg at this position.
    pub fn total(&self, position: usize) -> Amount {
        let payer = &self.sides[position].0;
        let own = self.sides.iter().zip(self.amounts).filter(|((from, _), _)| is_same(from, payer));
        payer.overdraft.with_units_capped(own.map(|(_, amount)| amount.units()).sum())
    }

    /// What that payer must have beforehand. A leg may spend what an earlier one has brought, unless they are holds.
    fn own_funds_needed(&self, position: usize) -> Amount {
        let (payer, mut spent, mut most) = (&self.sides[position].0, 0, 0);
        for ((from, to), amount) in self.sides.iter().zip(self.amounts) {
            if is_same(from, payer) {
                spent += amount.units();
                most = most.max(spent);
            }
            if is_same(to, payer) && !self.is_pending {
                spent -= (*amount - payer.holdback_of(*amount)).units();
            }
        }
        payer.overdraft.with_units_capped(most)
    }

    /// Gives a leg's refusal the figures of the whole payment, since those are what the payer has to meet.
    pub fn restate(&self, cx: &mut Context, position: usize, refusal: Refusal) -> Result<Refusal> {
        let (payer, total) = (&self.sides[position].0, self.total(position));
        match refusal.code {
            Code::InsufficientBalance => {
                let needed = self.own_funds_needed(position);
                let remark = match needed < total {
                    true => format!(" The payment takes {total} from this payer, and brings it the rest."),
                    false => String::new(),
                };
                cx.shortage(payer, needed, &remark)
            }
            Code::SpendingLimitExceeded => match cx.check_spending(payer, total, total) {
                Ok(()) => Ok(refusal),
                Err(Stop::Refused(of_the_whole)) => Ok(of_the_whole),
                Err(stop) => Err(stop),
            },
            _ => Ok(refusal),
        }
    }
}

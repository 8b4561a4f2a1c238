//! A reversal's reminder, which says what the account lacks to pay it and all older ones.
//!
//! Reminders come in the order of the queue, so the account keeps the sum up to the last one, and goes on from there.
//! After a change of the tenant's window, two parts of the queue can take turns, and each has its own subtotal.

use serde::Deserialize;
use serde::Serialize;

use crate::record::record;
use crate::value::column::Json;
use crate::{
    Account, Amount, Context, EventKind, Position, ReminderId, Result, Reversal, ReversalId, ReversalsOwed, Stop, Time,
};

/// A sum from the queue's front that takes no more than this is not worth keeping.
const SHORT_WALK: usize = 4;
/// In one task. A longer walk leaves its subtotal, and the next task goes on from it.
const LONGEST_WALK: usize = 256;
const MOST_SUBTOTALS: usize = 32;

record! {
    /// A reminder that waits to be mailed, under its reversal's id.
    pub Reminder in "reminders" {
        id: ReminderId,
        address: String,
        asset: String,
        amount: Amount,
        shortfall: Amount,
        deadline: Time,
    }
}

/// The sum of an account's pending reversals up to and with one of them, which may have ended since.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Subtotal {
    through: ReversalId,
    owed: Amount,
    /// Whether it was left on the way to a reminder, and not at one.
    interim: bool,
}

impl Account {
    fn subtotals(&self) -> Vec<Subtotal> {
        self.queue_subtotals.as_deref().cloned().unwrap_or_default()
    }

    fn set_subtotals(&mut self, subtotals: Vec<Subtotal>) {
        self.queue_subtotals = Some(Json(subtotals)).filter(|subtotals| !subtotals.is_empty());
    }

    pub(super) fn take_from_subtotals(&mut self, ended: &Reversal) {
        let mut subtotals = self.subtotals();
        for subtotal in subtotals.iter_mut().filter(|subtotal| subtotal.through >= ended.id) {
            subtotal.owed -= ended.amount;
        }
        subtotals.retain(|subtotal| subtotal.owed.is_positive());
        self.set_subtotals(subtotals);
    }
}

impl Context<'_> {
    /// It may only come nearer to doing so, and is then due again.
    pub(crate) fn remind(&mut self, reversal: &Reversal) -> Result<()> {
        let Subtotal { owed, interim: false, .. } = self.sum_towards(reversal)? else { return Ok(()) };
        let shortfall = self.get(reversal.connected_account_id)?.shortfall(owed);
        let platform = self.get(reversal.platform_account_id)?;
        let own_address = self.wallet_of(&platform)?.and_then(|wallet| wallet.notification_email.clone());
        let address = own_address.or(self.tenant()?.notification_email.clone());
        if let Some((address, deadline)) = address.zip(reversal.expires_at) {
            let (id, asset) = (ReminderId(reversal.id.0), self.asset(reversal.ledger)?.code.clone());
            self.put(Reminder { id, address, asset, amount: reversal.amount, shortfall, deadline });
        }
        let reversal = self.put(Reversal { remind_at: None, ..reversal.clone() });
        self.announce_reversal(&reversal, Some(shortfall), EventKind::ReversalExpiring, None)
    }

    /// Goes on from the nearest subtotal before the reversal.
    fn sum_towards(&mut self, reversal: &Reversal) -> Result<Subtotal> {
        let mut account = Account::clone(&*self.get(reversal.connected_account_id)?);
        let mut subtotals = account.subtotals();
        let mut place = subtotals.partition_point(|subtotal| subtotal.through <= reversal.id);
        let start = subtotals[..place].last().copied();
        let (mut sum, mut walked, mut start_is_needed) = (start.unwrap_or_default(), 0, false);
        while sum.through < reversal.id && walked < LONGEST_WALK {
            let after = if sum.owed.is_zero() { Position::FRONT } else { Position::by_id(sum.through) };
            let Some((_, next)) = self.next(ReversalsOwed(account.id), after)? else {
                return Err(Stop::fault(format!("{:?} is not in its account's queue", reversal.id)));
            };
            start_is_needed |= walked == 0 && next.id != reversal.id && next.remind_at.is_some();
            (sum.through, sum.owed, walked) = (next.id, sum.owed + next.amount, walked + 1);
        }
        sum.interim = sum.through < reversal.id;
        if start.is_none() && walked <= SHORT_WALK {
            return Ok(sum);
        }
        if start.is_some_and(|start| start.interim || !start_is_needed || subtotals.len() >= MOST_SUBTOTALS) {
            place -= 1;
            subtotals.remove(place);
        }
        subtotals.insert(place, sum);
        subtotals.truncate(MOST_SUBTOTALS);
        account.set_subtotals(subtotals);
        self.put_account(account);
        Ok(sum)
    }
}

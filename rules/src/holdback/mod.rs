//! Holdbacks: a part of each credit that stays unavailable for some days, and is there for a reversal.

mod release;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::{
    Account, AccountId, Amount, Audience, Context, EventKind, HoldbackId, Holdbacks, PartnerId, Result, Time, Transfer,
    TransferId, WHOLE,
};
pub use release::*;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct HoldbackPlan {
    pub percent: Amount,
    pub days: i32,
}

record! {
    pub Holdback in "holdbacks" {
        id: HoldbackId,
        account_id: AccountId,
        partner_id: Option<PartnerId>,
        releases_at: Time,
        ledger: i32,
        is_open: bool,
        amount: Amount,
        remaining_amount: Amount,
    }
}

/// A part of a holdback that a reversal took. Its JSON is covered by the journal's hash.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Taken {
    holdback: HoldbackId,
    amount: Amount,
}

impl Holdback {
    pub fn source_id(&self) -> TransferId {
        TransferId(self.id.0)
    }
}

impl Account {
    /// The part of a credit that its plan holds back.
    pub(crate) fn holdback_of(&self, credit: Amount) -> Amount {
        let percent = self.holdback_plan.as_deref().and_then(|plan| plan.percent.percent_units());
        credit.fraction_down(percent.unwrap_or(0), WHOLE)
    }
}

impl Context<'_> {
    /// For a credit that has just posted, and is no reversal's.
    pub(crate) fn hold_back(&mut self, credit: &Transfer) -> Result<()> {
        let account = self.get(credit.credit_account_id)?;
        let Some(plan) = account.holdback_plan.as_deref() else { return Ok(()) };
        let amount = account.holdback_of(credit.amount);
        if amount.is_zero() {
            return Ok(());
        }
        let holdback = self.put(Holdback {
            id: credit.id.holdback(),
            account_id: account.id,
            partner_id: account.partner_id,
            releases_at: credit.id.time().plus_seconds(i64::from(plan.days) * Time::DAY_SECONDS),
            ledger: account.ledger,
            is_open: true,
            amount,
            remaining_amount: amount,
        });
        let mut account = Account { held_back: Some(account.held_back() + amount), ..Account::clone(&account) };
        account.schedule(holdback.releases_at);
        self.put_account(account);
        self.announce_holdback(EventKind::HoldbackCreated, &holdback, None)
    }

    /// A reversal takes from the holdback of its own transfer, then from what is `free`, then from the other holdbacks.
    pub(crate) fn take_from_holdbacks(
        &mut self,
        reversed: &Transfer,
        mut wanted: Amount,
        free: Amount,
    ) -> Result<Option<Json<Vec<Taken>>>> {
        let (account, mut taken) = (reversed.credit_account_id, Vec::new());
        let mut take = |cx: &mut Self, holdback: Arc<Holdback>, wanted: Amount| {
            let amount = wanted.min(holdback.remaining_amount);
            taken.push(Taken { holdback: holdback.id, amount });
            cx.reduce_holdback(&holdback, amount).map(|_| wanted - amount)
        };
        if let Some(own) = self.find(reversed.id.holdback())?.filter(|own| own.is_open) {
            wanted = take(self, own, wanted)?;
        }
        wanted -= free.or_zero_if_negative();
        while wanted.is_positive()
            && let Some(next) = self.first(Holdbacks(account))?
        {
            self.count_draw(wanted)?;
            wanted = take(self, next, wanted)?;
        }
        Ok(Some(Json(taken)).filter(|taken| !taken.is_empty()))
    }

    fn reduce_holdback(&mut self, holdback: &Holdback, amount: Amount) -> Result<Arc<Holdback>> {
        let account = self.get(holdback.account_id)?;
        self.put_account(Account {
            held_back: Some(account.held_back() - amount).filter(|sum| sum.is_positive()),
            ..Account::clone(&account)
        });
        let remaining_amount = holdback.remaining_amount - amount;
        Ok(self.put(Holdback { remaining_amount, is_open: remaining_amount.is_positive(), ..holdback.clone() }))
    }

    fn announce_holdback(&mut self, kind: EventKind, holdback: &Holdback, released: Option<Amount>) -> Result<()> {
        let (account, snapshot) = (self.get(holdback.account_id)?, self.snapshot());
        let data = json!({
            "id": snapshot.id(holdback.id),
            "account": snapshot.link(account.id),
            "wallet": snapshot.link_if(account.wallet_id),
            "asset": {"code": self.asset(account.ledger)?.code},
            "source": snapshot.link(holdback.source_id()),
            "amount": holdback.amount,
            "remainingAmount": holdback.remaining_amount,
            "releasedAmount": released,
            "releasesAt": holdback.releases_at,
        });
        self.emit(kind, holdback.id, Audience::account(&account), data);
        Ok(())
    }
}

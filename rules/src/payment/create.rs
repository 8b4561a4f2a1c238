use std::sync::Arc;

use super::burden::{Burden, Sides};
use super::{Leg, LegRole, Party};
use crate::value::column::Json;
use crate::{
    Account, Amount, Asset, Balancing, Code, Command, Context, EventKind, Form, Idempotent, LONG_TEXT, LotSelection,
    Notes, Payment, Refusal, Result, Stop, Time, Transfer, TransferStatus, WHOLE, check_active, check_not_closed,
    scaled,
};

const MOST_LEGS: usize = 100;

#[derive(Debug, Default)]
pub struct CreatePayment {
    pub from: Party,
    pub to: Party,
    pub asset: String,
    pub amount: Amount,
    pub splits: Vec<LegTerms>,
    pub onward: Vec<LegTerms>,
    pub pending: bool,
    /// Seconds, or 0 for none.
    pub timeout: i32,
    pub effective_at: Option<Time>,
    pub notes: Notes,
}

#[derive(Debug, Default)]
pub struct LegTerms {
    pub from: Option<Party>,
    pub to: Option<Party>,
    pub amount: Option<Amount>,
    pub percent: Option<Amount>,
    pub asset: Option<String>,
    pub code: Option<i32>,
    pub description: Option<String>,
}

const MAIN: &LegTerms =
    &LegTerms { from: None, to: None, amount: None, percent: None, asset: None, code: None, description: None };

/// A leg, and its place in its list of the input.
#[derive(Clone, Copy)]
struct Asked<'a>(LegRole, usize, &'a LegTerms);

impl Asked<'_> {
    /// Makes a refusal's field lead to the leg.
    fn locate(self, refusal: Refusal) -> Refusal {
        let list = match self.0 {
            LegRole::Main => return refusal,
            LegRole::Split => "splits",
            LegRole::Onward => "onward",
        };
        Refusal { field: format!("{list}.{}.{}", self.1, refusal.field), ..refusal }
    }

    fn within<T>(self, result: Result<T>) -> Result<T> {
        result.map_err(|stop| if let Stop::Refused(refusal) = stop { self.locate(refusal).into() } else { stop })
    }

    fn form(self, form: &mut Form, asset: &str) {
        let Self(role, _, terms) = self;
        let is_own_asset = terms.asset.as_ref().is_none_or(|own| Asset::normal_code(own) == Asset::normal_code(asset));
        form.party("from", terms.from.as_ref())
            .party("to", terms.to.as_ref())
            .value(&terms.amount)
            .percent("percent", terms.percent)
            .asset("asset", &terms.asset)
            .within("code", terms.code, 1, 65535)
            .value(&terms.code)
            .text("description", &terms.description, LONG_TEXT)
            .require(
                terms.to.is_some() || role == LegRole::Split && terms.from.is_some(),
                "to",
                "A split names another payer or payee, and an onward leg its payee.",
            )
            .require(terms.amount.or(terms.percent).is_some(), "amount", "A leg has an `amount`, a `percent`, or both.")
            .require(is_own_asset || role == LegRole::Onward, "asset", "Only an onward leg may be in another asset.")
            .require(is_own_asset || terms.percent.is_none(), "percent", "A leg in another asset has no `percent`.");
    }
}

impl Idempotent for CreatePayment {
    const MUTATION: &str = "createPayment";
}

impl Command for CreatePayment {
    type Output = Payment;

    fn form(&self, form: &mut Form) {
        form.party("from", Some(&self.from))
            .party("to", Some(&self.to))
            .asset("asset", &self.asset)
            .positive(self.amount)
            .hold_terms(self.pending, self.timeout)
            .effective(self.effective_at, self.pending)
            .notes(&self.notes)
            .require(
                self.splits.len() + self.onward.len() < MOST_LEGS,
                "splits",
                "A payment may have 100 legs, with its main one.",
            )
            .value(&(self.splits.len() as i64))
            .value(&(self.onward.len() as i64));
        for leg in self.legs().skip(1).take(MOST_LEGS) {
            form.part(|form| leg.form(form, &self.asset), |refusal| leg.locate(refusal));
        }
        form.partner_of(Some(&self.from)).partner_of(Some(&self.to));
        for Asked(.., terms) in self.legs().skip(1).take(MOST_LEGS) {
            form.partner_of(terms.from.as_ref()).partner_of(terms.to.as_ref());
        }
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Payment>> {
        let asset = cx.asset_coded("asset", &self.asset)?;
        let amount = scaled("amount", self.amount, asset.zero())?;
        let mut sides = Vec::new();
        for leg in self.legs() {
            sides.push(leg.within(self.sides(cx, leg))?);
        }
        let amounts = self.amounts(amount, &sides)?;
        // All first, since a leg may pass on a lot whose date has passed.
        for ((from, to), amount) in sides.iter().zip(&amounts) {
            cx.require_settled_for_move(from, to, *amount, Balancing::NEITHER)?;
        }
        cx.check_effective(self.effective_at)?;

        let Notes { reference, description, metadata } = self.notes.clone();
        let (id, mut legs, mut listed, mut expires_at) = (cx.next_id(), Vec::new(), Vec::new(), None);
        let burden = Burden { sides: &sides, amounts: &amounts, is_pending: self.pending };
        for (position, (leg, &amount)) in self.legs().zip(&amounts).enumerate() {
            let mut transfer = None;
            if amount.is_positive() {
                let (from, to) = match self.admit(cx, leg, &burden, position) {
                    Err(Stop::Refused(refusal)) => Err(leg.locate(burden.restate(cx, position, refusal)?).into()),
                    admitted => admitted,
                }?;
                let mut unlisted = |account: &Account| {
                    account.wallet_id.filter(|wallet| !listed.contains(wallet)).inspect(|wallet| listed.push(*wallet))
                };
                let draft = Transfer {
                    payment_id: Some(id),
                    debit_payment_wallet_id: unlisted(&from),
                    credit_payment_wallet_id: unlisted(&to),
                    code: leg.2.code,
                    reference: reference.clone(),
                    description: leg.2.description.clone().or(description.clone()),
                    effective_at: self.effective_at,
                    draws: cx.draw(&from, amount, &LotSelection::default())?,
                    ..Transfer::draft(&from, &to, amount)
                };
                let made = cx.make_transfer(draft.held_if(self.pending, self.timeout))?;
                (transfer, expires_at) = (Some(made.id), expires_at.or(made.expires_at()));
            }
            legs.push(Leg { role: leg.0, amount, transfer, post: None });
        }
        let payment = cx.put(Payment {
            id,
            from_wallet_id: sides[0].0.wallet_id,
            to_wallet_id: sides[0].1.wallet_id,
            expires_at,
            effective_at: self.effective_at,
            ledger: asset.ledger(),
            status: if self.pending { TransferStatus::Pending } else { TransferStatus::Posted },
            amount,
            legs: Json(legs),
            reference,
            description,
            metadata,
        });
        cx.announce_payment(EventKind::PaymentCreated, &payment, &[]).map(|()| payment)
    }
}

impl CreatePayment {
    fn legs(&self) -> impl Iterator<Item = Asked<'_>> {
        let lists = [
            (LegRole::Main, std::slice::from_ref(MAIN)),
            (LegRole::Split, &self.splits),
            (LegRole::Onward, &self.onward),
        ];
        lists
            .into_iter()
            .flat_map(|(role, list)| list.iter().enumerate().map(move |(index, terms)| Asked(role, index, terms)))
    }

    /// As they are now, after the legs before it.
    fn sides(&self, cx: &mut Context, Asked(role, _, terms): Asked) -> Result<Sides> {
        let asset = cx.asset_coded("asset", terms.asset.as_ref().unwrap_or(&self.asset))?;
        let usual_payer = if role == LegRole::Onward { &self.to } else { &self.from };
        let from = cx.account_of("from", terms.from.as_ref().unwrap_or(usual_payer), &asset)?;
        Ok((from, cx.account_of("to", terms.to.as_ref().unwrap_or(&self.to), &asset)?))
    }

    /// Checks a leg that moves something, and opens its payee's account.
    fn admit(&self, cx: &mut Context, leg: Asked, burden: &Burden, position: usize) -> Result<Sides> {
        let ((from, to), amount) = (self.sides(cx, leg)?, burden.amounts[position]);
        if (from.id, from.wallet_id) == (to.id, to.wallet_id) {
            return Err(Code::AccountsMustBeDifferent.at("to", "The payer and the payee are the same.").into());
        }
        if !from.limits().is_empty() {
            // A wallet's status is refused before a limit.
            check_active(from.wallet_status, "from")?;
            check_not_closed(to.wallet_status, "to")?;
            cx.check_spending(&from, amount, burden.total(position))?;
        }
        cx.admit(&from, to, amount).map(|to| (from, to))
    }

    /// Of each leg. The main one has what the splits leave, and an onward one is rounded by itself.
    fn amounts(&self, amount: Amount, sides: &[Sides]) -> Result<Vec<Amount>> {
        let (mut exact, mut onward) = (vec![amount.weight() * WHOLE], Vec::new());
        for (leg, (from, _)) in self.legs().zip(sides).skip(1) {
            let own = scaled("amount", leg.2.amount.unwrap_or_default(), from.overdraft)
                .map_err(|refusal| leg.locate(refusal))?;
            let percent = leg.2.percent.and_then(Amount::percent_units);
            if leg.0 == LegRole::Onward {
                onward.push(percent.map_or(own, |percent| own + amount.fraction_half_up(percent, WHOLE)));
                continue;
            }
            let share = amount.weight() * percent.unwrap_or(0) + own.weight() * WHOLE;
            let too_much = || {
                leg.locate(
                    Code::InvalidAmount.at("amount", format!("The splits come to more than the payment's {amount}.")),
                )
            };
            exact[0] = exact[0].checked_sub(share).ok_or_else(too_much)?;
            exact.push(share);
        }
        Ok([amount.share_out(&exact), onward].concat())
    }
}

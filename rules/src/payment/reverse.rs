use std::sync::Arc;

use crate::record::record;
use crate::value::column::Json;
use crate::{
    Amount, Balancing, Code, Command, Context, EventKind, Form, Idempotent, Payment, PaymentId, PaymentReversalId,
    Refusal, Result, ReversalId, ReversalTerms, Stop, Transfer, TransferStatus, scaled,
};

record! {
    /// What one `reversePayment` made, for its key to replay.
    pub PaymentReversal in "payment_reversals" {
        id: PaymentReversalId,
        payment_id: PaymentId,
        /// In the order of the legs.
        reversals: Json<Vec<ReversalId>>,
    }
}

#[derive(Debug, Default)]
pub struct ReversePayment {
    pub payment_id: String,
    pub amount: Option<Amount>,
    /// Their positions. `None` for all.
    pub legs: Option<Vec<i32>>,
    pub terms: ReversalTerms,
}

/// A leg that was chosen, with what it can still give back.
struct Chosen {
    position: usize,
    is_share: bool,
    transfer: Arc<Transfer>,
    posted: Amount,
    amount: Amount,
}

impl Idempotent for ReversePayment {
    const MUTATION: &str = "reversePayment";
}

impl Command for ReversePayment {
    type Output = PaymentReversal;

    fn form(&self, form: &mut Form) {
        let positions =
            self.legs.as_ref().map(|legs| Json(std::collections::BTreeSet::from_iter(legs.iter().copied())));
        form.id("paymentId", &self.payment_id)
            .positive(self.amount)
            .require(
                self.legs.as_ref().is_none_or(|legs| !legs.is_empty()),
                "legs",
                "Name at least one leg, or leave `legs` out for all.",
            )
            .value(&positions)
            .reversal_terms(&self.terms);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<PaymentReversal>> {
        let payment = cx.named::<PaymentId>("paymentId", &self.payment_id)?;
        let is_onward_alone = self.names_only_onward_legs(&payment);
        let of_shares = self.amount.filter(|_| !is_onward_alone);
        let of_shares = of_shares.map(|amount| scaled("amount", amount, payment.amount)).transpose()?;
        let mut chosen = self.choose(cx, &payment)?;
        match (of_shares, self.amount) {
            (Some(amount), _) => cut_to(amount, &mut chosen)?,
            (None, Some(amount)) => cut_onward_legs_to(amount, &mut chosen)?,
            (None, None) => {}
        }
        chosen.retain(|leg| leg.amount.is_positive());
        if chosen.is_empty() {
            return Err(Code::AmountExceedsTransfer
                .at("amount", "Nothing of these legs can still be reversed.")
                .into());
        }
        // Otherwise one party to an exchange would have its money back, and keep what it got for it.
        let urgency = has_several_assets(&chosen).then_some("the refund is in more than one asset");
        let (id, mut reversals) = (cx.next_id(), Vec::new());
        for leg in chosen.iter().rev() {
            let made = cx.reverse(&leg.transfer, Some(leg.amount), &self.terms, urgency);
            reversals.insert(0, made.map_err(|stop| leg.named_in(stop))?.id);
        }
        cx.announce_payment(EventKind::PaymentReversed, &payment, &reversals)?;
        Ok(cx.put(PaymentReversal { id, payment_id: payment.id, reversals: Json(reversals) }))
    }
}

impl Chosen {
    fn named_in(&self, stop: Stop) -> Stop {
        let Stop::Refused(refusal) = stop else { return stop };
        let (field, message) =
            (refusal.field.replace("transferId", "paymentId"), format!("Leg {}: {}", self.position, refusal.message));
        Refusal { field, message, ..refusal }.into()
    }
}

impl ReversePayment {
    fn names_only_onward_legs(&self, payment: &Payment) -> bool {
        let is_onward = |position: &i32| payment.legs.get(*position as usize).is_some_and(|leg| !leg.is_share());
        self.legs.as_ref().is_some_and(|legs| legs.iter().all(is_onward))
    }

    fn choose(&self, cx: &mut Context, payment: &Payment) -> Result<Vec<Chosen>> {
        let count = payment.legs.len() as i32;
        if let Some(position) = self.legs.iter().flatten().find(|position| !(0..count).contains(position)) {
            return Err(Code::InvalidInput
                .at("legs", format!("This payment's legs are 0 to {}, not {position}.", count - 1))
                .into());
        }
        if payment.status != TransferStatus::Posted {
            return Err(Code::TransferNotReversible
                .at("paymentId", "Only what was posted can be reversed, and this payment was not.")
                .into());
        }
        let mut chosen = Vec::new();
        for (position, leg) in payment.legs.iter().enumerate() {
            let is_chosen = self.legs.as_ref().is_none_or(|legs| legs.contains(&(position as i32)));
            let Some((named, posted)) = leg.transfer.zip(payment.posted(leg)).filter(|_| is_chosen) else { continue };
            let (transfer, posted) = (cx.get(named)?, cx.get(posted)?);
            let (platform, connected) = cx.accounts_of(&posted)?;
            cx.require_settled_for_move(&connected, &platform, posted.amount, Balancing::NEITHER)?;
            chosen.push(Chosen {
                position,
                is_share: leg.is_share(),
                transfer,
                posted: posted.amount,
                amount: cx.totals(posted.id)?.reversible_of(&posted),
            });
        }
        Ok(chosen)
    }
}

/// Shares the amount out among the main leg and the splits. Onward legs give back the same fraction.
fn cut_to(amount: Amount, chosen: &mut [Chosen]) -> Result<(), Refusal> {
    let left = Vec::from_iter(chosen.iter().filter(|leg| leg.is_share).map(|leg| leg.amount));
    let total = left.iter().fold(amount.zeroed(), |sum, left| sum + *left);
    if amount > total {
        return Err(Code::AmountExceedsTransfer
            .at("amount", format!("{total} of the chosen main leg and splits can still be reversed.")));
    }
    let shares = amount.share_out(&Vec::from_iter(left.into_iter().map(Amount::weight)));
    let posted = chosen.iter().filter(|leg| leg.is_share).map(|leg| leg.posted.weight()).sum();
    let ledger = chosen.first().map(|leg| leg.transfer.ledger);
    for (index, leg) in chosen.iter_mut().enumerate() {
        let part = shares.get(index).copied().unwrap_or(leg.amount.fraction_half_up(amount.weight(), total.weight()));
        // Many small refunds would each round an exchange's other side to nothing, so it is judged by their sum.
        let is_behind = Some(leg.transfer.ledger) != ledger
            && leg.amount > leg.posted.fraction_half_up((total - amount).weight(), posted);
        leg.amount = if part.is_zero() && is_behind { part.with_units_capped(1) } else { part };
    }
    Ok(())
}

fn has_several_assets(chosen: &[Chosen]) -> bool {
    chosen.windows(2).any(|pair| pair[0].transfer.ledger != pair[1].transfer.ledger)
}

/// Shares the amount out among onward legs. It is in their asset, which need not be the payment's.
fn cut_onward_legs_to(amount: Amount, chosen: &mut [Chosen]) -> Result<(), Refusal> {
    let Some(first) = chosen.first() else { return Ok(()) };
    let exceeds = |message: String| Err(Code::AmountExceedsTransfer.at("amount", message));
    if has_several_assets(chosen) {
        return exceeds(
            "These legs are in several assets, so they cannot share an amount. Refund each asset's by itself.".into(),
        );
    }
    let amount = scaled("amount", amount, first.transfer.amount)?;
    let total = amount.with_units_capped(chosen.iter().map(|leg| leg.amount.units()).sum());
    if amount > total {
        return exceeds(format!("{total} of the chosen onward legs can still be reversed."));
    }
    let shares = amount.share_out(&Vec::from_iter(chosen.iter().map(|leg| leg.amount.weight())));
    chosen.iter_mut().zip(shares).for_each(|(leg, share)| leg.amount = share);
    Ok(())
}

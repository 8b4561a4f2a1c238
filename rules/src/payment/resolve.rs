//! The second phase of a payment that was held.

use std::sync::Arc;

use crate::value::column::Json;
use crate::{
    Amount, Code, Command, Context, EventKind, Form, Hold, Idempotent, Metadata, Payment, PaymentId, Result,
    TransferKind, TransferStatus, scaled,
};

const FIELD: &str = "paymentId";

#[derive(Debug)]
pub struct PostPayment {
    pub payment_id: String,
    pub amount: Option<Amount>,
}

impl Idempotent for PostPayment {
    const MUTATION: &str = "postPayment";
}

impl Command for PostPayment {
    type Output = Payment;

    fn form(&self, form: &mut Form) {
        form.id(FIELD, &self.payment_id).value(&self.amount);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Payment>> {
        let payment = cx.named::<PaymentId>(FIELD, &self.payment_id)?;
        let amount = scaled("amount", self.amount.unwrap_or(payment.amount), payment.amount)?;
        cx.check_still_held(&payment)?;
        if amount > payment.amount {
            let message = format!("{amount} is more than the {} that is pending.", payment.amount);
            return Err(Code::ExceedsPendingTransferAmount.at("amount", message).into());
        }
        cx.resolve_payment(payment.id, TransferKind::Post, Some(amount))
    }
}

#[derive(Debug)]
pub struct VoidPayment {
    pub payment_id: String,
}

impl Idempotent for VoidPayment {
    const MUTATION: &str = "voidPayment";
}

impl Command for VoidPayment {
    type Output = Payment;

    fn form(&self, form: &mut Form) {
        form.id(FIELD, &self.payment_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Payment>> {
        let payment = cx.named::<PaymentId>(FIELD, &self.payment_id)?;
        cx.check_still_held(&payment)?;
        cx.resolve_payment(payment.id, TransferKind::Void, None)
    }
}

impl Context<'_> {
    fn check_still_held(&mut self, payment: &Payment) -> Result<()> {
        if payment.status == TransferStatus::Posted && payment.legs.iter().all(|leg| leg.post.is_none()) {
            return Err(Code::TransferNotPending.at(FIELD, "This payment was not made with `pending: true`.").into());
        }
        self.holds_of(payment.id)?.iter().try_for_each(|hold| self.still_open(hold.id, FIELD, "payment").map(drop))
    }

    /// With a post, `amount` is shared out by what the main leg and the splits hold. Onward legs post the same fraction.
    pub(crate) fn resolve_payment(
        &mut self,
        id: PaymentId,
        kind: TransferKind,
        amount: Option<Amount>,
    ) -> Result<Arc<Payment>> {
        let payment = self.get(id)?;
        let (amount, mut legs) = (amount.unwrap_or(payment.amount), payment.legs.0.clone());
        let shares =
            amount.share_out(&Vec::from_iter(legs.iter().filter(|leg| leg.is_share()).map(|leg| leg.amount.weight())));
        for (index, leg) in legs.iter_mut().enumerate() {
            let Some(pending) = leg.transfer else { continue };
            let as_onward = leg.amount.fraction_half_up(amount.weight(), payment.amount.weight());
            leg.amount = shares.get(index).copied().unwrap_or(as_onward);
            let hold = Hold::clone(&*self.get(pending.hold())?);
            let (_, resolution) = self.resolve_hold(hold, kind, leg.amount, Metadata::default())?;
            leg.post = kind.posts().then_some(resolution.id);
        }
        let payment = self.put(Payment { status: kind.status(), legs: Json(legs), ..Payment::clone(&payment) });
        let event = match kind {
            TransferKind::Post => EventKind::PaymentPosted,
            TransferKind::Void => EventKind::PaymentVoided,
            _ => EventKind::PaymentExpired,
        };
        self.announce_payment(event, &payment, &[]).map(|()| payment)
    }
}

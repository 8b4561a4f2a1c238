use std::sync::Arc;

use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_rules as rules;
use earmark_rules::{
    CreatePayment, Keyed, LegTerms, Notes, Party, PaymentReversal, PostPayment, Refusal, Reply, Request, ReversalTerms,
    ReversePayment, VoidPayment,
};
use futures_util::future::try_join_all;

use super::payload::{Answer, KeyedInput, Payload, payload};
use super::payment::Payment;
use super::refusal::UserError;
use super::reversal::Reversal;
use super::scalar::{Amount, DateTime, Json, metadata};
use crate::failure::Result;
use crate::scope::{Scope, Scoped};

/// Where money enters and leaves the books.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::SystemAccount")]
enum SystemAccount {
    /// The asset's issuer account: the payer of money from outside, such as a card charge.
    Issuer,
    /// The asset's redeemed account: the payee of money that leaves, such as a withdrawal.
    Redeemed,
}

/// Who pays or is paid. Exactly one field is given, but `externalId` may have a `partnerId` beside it.
#[derive(InputObject)]
struct PartyInput {
    /// A wallet. Its account opens when it is first paid.
    wallet_id: Option<ID>,
    /// A wallet, by your own id for it: the tenant's own, or else the one partner's customer who has that id.
    external_id: Option<String>,
    /// With `externalId`: it means this partner's customer.
    partner_id: Option<ID>,
    /// An account in the leg's asset.
    account_id: Option<ID>,
    /// A system account of the leg's asset.
    system: Option<SystemAccount>,
}

impl From<PartyInput> for Party {
    fn from(PartyInput { wallet_id, external_id, partner_id, account_id, system }: PartyInput) -> Self {
        Self {
            wallet_id: wallet_id.map(|id| id.0),
            external_id,
            partner_id: partner_id.map(|id| id.0),
            account_id: account_id.map(|id| id.0),
            system: system.map(Into::into),
        }
    }
}

/// A split or an onward leg. It moves its `percent` of the payment's amount, plus its own `amount`.
#[derive(InputObject)]
struct LegInput {
    /// Left out: the payment's `from` for a split, and the payment's `to` for an onward leg.
    from: Option<PartyInput>,
    /// Left out: the payment's `to`. An onward leg must name one.
    to: Option<PartyInput>,
    /// A fixed part.
    amount: Option<Amount>,
    /// From 0 to 100, with up to 6 decimals.
    percent: Option<Amount>,
    /// Another asset than the payment's, for an onward leg that has no `percent`.
    asset: Option<String>,
    /// A reason code of your own, 1 to 65535.
    code: Option<i32>,
    /// What the statements say. Left out: the payment's.
    description: Option<String>,
}

fn read_legs(list: &str, legs: Option<Vec<LegInput>>, scope: &Scope) -> Result<Vec<LegTerms>, Refusal> {
    let read = |(index, leg): (usize, LegInput)| {
        let figure = |figure: Option<Amount>, field: &str| {
            figure.map(|figure| figure.read(scope, &format!("{list}.{index}.{field}"))).transpose()
        };
        Ok(LegTerms {
            from: leg.from.map(Into::into),
            to: leg.to.map(Into::into),
            amount: figure(leg.amount, "amount")?,
            percent: figure(leg.percent, "percent")?,
            asset: leg.asset,
            code: leg.code,
            description: leg.description,
        })
    };
    legs.into_iter().flatten().enumerate().map(read).collect()
}

/// A main leg, and up to 99 others. They run in order, and commit together or not at all.
#[derive(InputObject)]
pub struct CreatePaymentInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// Who pays.
    from: PartyInput,
    /// Who gets what the splits leave.
    to: PartyInput,
    /// The asset's code.
    asset: String,
    /// More than zero: the main leg and the splits together.
    amount: Amount,
    /// Parts of `amount` with another payee, such as a fee, or another payer, such as a gift card.
    splits: Option<Vec<LegInput>>,
    /// Further transfers, from the payment's payee unless they say otherwise.
    onward: Option<Vec<LegInput>>,
    /// Holds every leg until the payment is posted, voided or timed out. Each payer must have the funds now.
    #[graphql(default)]
    pending: bool,
    /// Seconds until a pending payment expires. Left out or 0: never.
    timeout: Option<i32>,
    /// A past date that it counts for. Not with `pending`. Left out: now.
    effective_at: Option<DateTime>,
    /// Your own text to find it and its legs by. It need not be unique.
    reference: Option<String>,
    /// What the statements say.
    description: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

impl KeyedInput for CreatePaymentInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = CreatePayment {
            from: self.from.into(),
            to: self.to.into(),
            asset: self.asset,
            amount: self.amount.read(scope, "amount")?,
            splits: read_legs("splits", self.splits, scope)?,
            onward: read_legs("onward", self.onward, scope)?,
            pending: self.pending,
            timeout: self.timeout.unwrap_or(0),
            effective_at: DateTime::read_optional(self.effective_at, "effectiveAt")?,
            notes: Notes {
                reference: self.reference,
                description: self.description,
                metadata: metadata(self.metadata, scope)?,
            },
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// The capture of a payment that was held.
#[derive(InputObject)]
pub struct PostPaymentInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A pending payment.
    payment_id: ID,
    /// From zero up to what is pending, shared among the legs in proportion; the rest is freed. Left out: all of it.
    amount: Option<Amount>,
}

impl KeyedInput for PostPaymentInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let payment_id = self.payment_id.0;
        let command = PostPayment { payment_id, amount: Amount::read_optional(self.amount, scope)? };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// A held payment that is called off.
#[derive(InputObject)]
pub struct VoidPaymentInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A pending payment.
    payment_id: ID,
}

impl KeyedInput for VoidPaymentInput {
    fn request(self, _: &Scope) -> Result<Request, Refusal> {
        let command = VoidPayment { payment_id: self.payment_id.0 };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// A refund.
#[derive(InputObject)]
pub struct ReversePaymentInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A posted payment.
    payment_id: ID,
    /// Shared among the chosen legs in proportion to what each can still give back. Left out: all of that.
    /// If only onward legs are chosen, it is in their asset.
    amount: Option<Amount>,
    /// Positions in `Payment.legs`, from 0. Left out: all.
    legs: Option<Vec<i32>>,
    /// Takes from a suspended wallet too. No reversal then waits: if funds lack, the refund is refused.
    #[graphql(default)]
    even_if_suspended: bool,
    /// What the statements say.
    description: Option<String>,
    /// Your own data, kept on each reversal and on its own transfer.
    metadata: Option<Json>,
    /// A reason code of your own, 1 to 65535, for the reversals' transfers. Left out: that of each leg.
    code: Option<i32>,
    /// Your own text to find the reversals' transfers by. Left out: that of the payment.
    reference: Option<String>,
}

impl KeyedInput for ReversePaymentInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = ReversePayment {
            payment_id: self.payment_id.0,
            amount: Amount::read_optional(self.amount, scope)?,
            legs: self.legs,
            terms: ReversalTerms {
                description: self.description,
                metadata: metadata(self.metadata, scope)?,
                even_if_suspended: self.even_if_suspended,
                code: self.code,
                reference: self.reference,
            },
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to making, posting or voiding a payment.
    PaymentPayload { payment: Payment, replayed: bool }
}

pub struct ReversePaymentPayload {
    made: Option<Arc<PaymentReversal>>,
    replayed: bool,
    user_errors: Vec<UserError>,
}

impl Payload for ReversePaymentPayload {
    fn of(reply: Reply, member: Option<usize>) -> Self {
        Self {
            made: reply.result.as_ref().ok().and_then(Keyed::from_row).cloned(),
            replayed: reply.replayed,
            user_errors: Vec::from_iter(reply.result.err().map(|refusal| UserError::new(refusal, member))),
        }
    }
}

/// The answer to a refund.
#[Object]
impl ReversePaymentPayload {
    /// The payment as it is now. Null if the mutation was refused.
    async fn payment(&self, ctx: &Context<'_>) -> Result<Option<Payment>> {
        ctx.scope().find(self.made.as_ref().map(|made| made.payment_id)).await
    }

    /// One for each leg that gives something back, in the order of the legs. Each succeeds or waits by itself,
    /// but none waits in a refund with more than one asset.
    async fn reversals(&self, ctx: &Context<'_>) -> Result<Vec<Reversal>> {
        let ids = self.made.as_ref().map_or(&[][..], |made| &made.reversals);
        try_join_all(ids.iter().map(|id| ctx.scope().get(*id))).await
    }

    /// True if the idempotency key had been used with this input, so that nothing was done this time.
    async fn replayed(&self) -> bool {
        self.replayed
    }

    /// Empty, or the one reason why the mutation was refused.
    async fn user_errors(&self) -> &[UserError] {
        &self.user_errors
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "PaymentMutations")]
impl Mutations {
    /// Pays with fees, several payers or onward legs or, with `pending`, holds all of that.
    async fn create_payment(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Who pays whom how much.")] input: CreatePaymentInput,
    ) -> Answer<PaymentPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Posts all or a part of a pending payment, on every leg. It never fails for balance.
    async fn post_payment(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which payment, and how much of it.")] input: PostPaymentInput,
    ) -> Answer<PaymentPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Frees all that a pending payment holds.
    async fn void_payment(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which payment.")] input: VoidPaymentInput,
    ) -> Answer<PaymentPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Refunds all or a part of a payment: one reversal for each leg, last leg first, all or none.
    async fn reverse_payment(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which payment, which legs, and how much.")] input: ReversePaymentInput,
    ) -> Answer<ReversePaymentPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

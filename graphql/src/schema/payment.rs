use std::sync::Arc;

use async_graphql::{Context, Enum, ID, Object};
use earmark_ledger::read::{Listing, Sieve};
use earmark_rules as rules;
use earmark_rules::{Id, Kind, ReversalTotals};
use futures_util::future::try_join_all;

use super::asset::Asset;
use super::page::{Window, connection, filter_text};
use super::scalar::{self, Amount, DateTime, Json};
use super::transfer::{Transfer, TransferStatus, totals_of};
use super::wallet::Wallet;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

shown!(Payment(rules::Payment));

type Figure = fn(&ReversalTotals, &rules::Transfer) -> rules::Amount;

impl Payment {
    /// For each of these legs that posted.
    async fn figures(
        &self,
        scope: &Scope,
        counts: fn(&rules::Leg) -> bool,
        figure: Figure,
    ) -> Result<Vec<rules::Amount>> {
        let posted = self.0.legs.iter().filter(|leg| counts(leg)).filter_map(|leg| self.0.posted(leg));
        try_join_all(posted.map(|id| async move {
            let posted: Arc<rules::Transfer> = scope.record(id).await?;
            totals_of(scope, &posted).await.map(|totals| figure(&totals, &posted))
        }))
        .await
    }

    /// Over the main leg and the splits.
    async fn sum(&self, scope: &Scope, figure: Figure) -> Result<Amount> {
        let figures = self.figures(scope, |leg| leg.is_share(), figure).await?;
        Ok(figures.into_iter().fold(self.0.amount.zeroed(), |sum, figure| sum + figure).into())
    }
}

/// Up to 100 transfers that are made, held, posted and refunded as one.
#[Object]
impl Payment {
    /// Starts with `pay_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// That of all its legs. A refund leaves it POSTED.
    async fn status(&self) -> TransferStatus {
        self.0.status.into()
    }

    /// The asset of the main leg and the splits.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// As it was asked for: the main leg and the splits together.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// What the main leg and the splits have moved.
    async fn amount_posted(&self) -> Amount {
        self.0.amount_posted().into()
    }

    /// The sum of the succeeded reversals of the main leg and the splits.
    async fn amount_reversed(&self, ctx: &Context<'_>) -> Result<Amount> {
        self.sum(ctx.scope(), ReversalTotals::reversed_of).await
    }

    /// What the main leg and the splits can still give back.
    async fn amount_reversible(&self, ctx: &Context<'_>) -> Result<Amount> {
        self.sum(ctx.scope(), ReversalTotals::reversible_of).await
    }

    /// Whether a reversal of any leg waits for funds.
    async fn has_pending_reversal(&self, ctx: &Context<'_>) -> Result<bool> {
        let pending = self.figures(ctx.scope(), |_| true, |totals, _| totals.pending).await?;
        Ok(pending.iter().any(|amount| !amount.is_zero()))
    }

    /// The main leg, then the splits, then the onward legs.
    async fn legs(&self, ctx: &Context<'_>) -> Result<Vec<Leg>> {
        ctx.scope().count_listed(self.0.legs.len())?;
        Ok(self.0.legs.iter().copied().map(Leg).collect())
    }

    /// The first of `legs` that has a transfer: the main one, unless the splits left it nothing.
    async fn first_leg(&self) -> Option<Leg> {
        self.0.legs.iter().copied().find(|leg| leg.transfer.is_some()).map(Leg)
    }

    /// From this instant it can no longer be posted or voided. Null if it was given no `timeout`.
    async fn expires_at(&self) -> Option<DateTime> {
        self.0.expires_at.map(Into::into)
    }

    /// The caller's text to find it by. Each leg has it too.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// What the statements say of a leg that has no description of its own.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// The caller's own data.
    async fn metadata(&self) -> Json {
        (&self.0.metadata).into()
    }

    /// The date that it counts for: as given, or else `createdAt`.
    async fn effective_at(&self) -> DateTime {
        self.0.date().into()
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of payments.
    PaymentConnection, PaymentEdge, Payment
}

/// How a leg's amount relates to the payment's.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::LegRole")]
enum LegRole {
    /// From the payment's payer to its payee: what the splits leave.
    Main,
    /// Carved out of the payment's amount, such as a fee.
    Split,
    /// Beyond the payment's amount, such as what a platform passes on.
    Onward,
}

struct Leg(rules::Leg);

/// One transfer of a payment.
#[Object]
impl Leg {
    /// How its amount relates to the payment's.
    async fn role(&self) -> LegRole {
        self.0.role.into()
    }

    /// What it posted, or else what it holds or held.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// Its IMMEDIATE or PENDING record. Null if its share came to zero.
    async fn transfer(&self, ctx: &Context<'_>) -> Result<Option<Transfer>> {
        ctx.scope().find(self.0.transfer).await
    }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "PaymentQueries")]
impl Queries {
    /// One payment, with its legs. A PARTNER key sees none.
    async fn payment(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `pay_`.")] id: ID,
    ) -> Option<Result<Payment>> {
        ctx.scope().named(Kind::Payment, &id).await
    }

    /// Payments, newest first. A PARTNER key sees none.
    #[expect(clippy::too_many_arguments, reason = "they are the field's arguments")]
    async fn payments(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those with a leg from or to this wallet.")] wallet_id: Option<ID>,
        #[graphql(desc = "Only those with this status.")] status: Option<TransferStatus>,
        #[graphql(desc = "Only those with exactly this reference.")] reference: Option<String>,
        #[graphql(desc = "Only those whose metadata contains this object.")] metadata: Option<Json>,
        #[graphql(desc = "Only those made at this time or later.")] created_from: Option<DateTime>,
        #[graphql(desc = "Only those made earlier than this.")] created_before: Option<DateTime>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<PaymentConnection> {
        let listing = Listing::Payments {
            status: status.map(Into::into),
            reference: filter_text("reference", reference)?,
            from: DateTime::read_optional(created_from, "createdFrom")?,
            before: DateTime::read_optional(created_before, "createdBefore")?,
        };
        let sieve = Sieve { search: None, metadata: scalar::metadata(metadata, ctx.scope())? };
        let wallet = ctx.scope().filter::<Wallet>(Kind::Wallet, wallet_id).await?;
        ctx.scope()
            .sieved_page(listing, sieve, wallet.map(Id::from), Window::new(first, after)?)
            .await
            .map(PaymentConnection)
    }
}

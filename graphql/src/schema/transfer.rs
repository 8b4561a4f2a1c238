use std::sync::Arc;

use async_graphql::{Context, Enum, ID, Object};
use earmark_ledger::read::{Listing, Page, Sieve};
use earmark_rules as rules;
use earmark_rules::{Hold, Id, Key, Kind, Purpose, ReversalTotals, Row};

use super::account::Account;
use super::asset::Asset;
use super::lot::Lot;
use super::page::{Window, connection, filter_text};
use super::payment::Payment;
use super::reservation::Reservation;
use super::reversal::{Reversal, ReversalConnection};
use super::scalar::{self, Amount, DateTime, Json};
use super::wallet::Wallet;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, Shown, shown};

/// What a record of the journal does.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::TransferKind")]
pub enum TransferKind {
    /// Moves value at once.
    Immediate,
    /// Holds value until a later record resolves it.
    Pending,
    /// Moves all or a part of what a pending transfer held, and frees the rest.
    Post,
    /// Frees what a pending transfer held, because it was asked to.
    Void,
    /// Frees what a pending transfer held, because its deadline passed.
    Expiry,
}

/// The flow that a record belongs to.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::Purpose")]
pub enum TransferPurpose {
    /// A transfer, a leg of a payment, a credit or a debit.
    Plain,
    /// A reservation's hold, or its end.
    Reservation,
    /// A partner's funds for a customer.
    Partner,
    /// What a reversal paid back.
    Reversal,
    /// What expired of a lot.
    LotExpiry,
}

/// What has become of a transfer's value. Only that of a PENDING record changes, and only once.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::TransferStatus")]
pub enum TransferStatus {
    /// It is held.
    Pending,
    /// It has moved.
    Posted,
    /// It was freed on request.
    Voided,
    /// It was freed by its deadline.
    Expired,
}

shown!(Transfer(rules::Transfer));

impl Transfer {
    /// What became of a PENDING record. `None` for any other, and for one that this mutation has just made.
    async fn hold(&self, scope: &Scope) -> Result<Option<Arc<Hold>>> {
        if self.0.kind != rules::TransferKind::Pending || scope.new_holds.lock().contains(&self.0.id) {
            return Ok(None);
        }
        scope.record(self.0.id.hold()).await.map(Some)
    }

    /// With the record that posted the money: this one, or its resolution.
    async fn totals(&self, scope: &Scope) -> Result<(ReversalTotals, Arc<rules::Transfer>)> {
        let posted = match self.hold(scope).await?.and_then(|hold| hold.post_id()) {
            Some(id) => scope.record(id).await?,
            None => self.0.clone(),
        };
        Ok((totals_of(scope, &posted).await?, posted))
    }
}

pub async fn totals_of(scope: &Scope, posted: &rules::Transfer) -> Result<ReversalTotals> {
    Ok(match scope.loader().load_one(Key::ReversalTotals(posted.id.totals())).await? {
        Some(Row::ReversalTotals(totals)) => Arc::unwrap_or_clone(totals),
        _ => ReversalTotals::empty(posted.id),
    })
}

/// An immutable record of the journal. Its status, resolution and reversal totals follow from later records.
#[Object]
impl Transfer {
    /// Starts with `tr_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// What this record does.
    async fn kind(&self) -> TransferKind {
        self.0.kind.into()
    }

    /// The flow that it belongs to.
    async fn purpose(&self) -> TransferPurpose {
        self.0.purpose.into()
    }

    /// What has become of its value.
    async fn status(&self, ctx: &Context<'_>) -> Result<TransferStatus> {
        Ok(self.hold(ctx.scope()).await?.map_or(self.0.kind.status(), |hold| hold.status).into())
    }

    /// The account that pays. Null for a key that may not see it.
    async fn debit_account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.debit_account_id).await
    }

    /// The account that is paid. Null for a key that may not see it.
    async fn credit_account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.credit_account_id).await
    }

    /// What it moved, held or freed. For a balancing transfer this may be less than was asked.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// The asset of both accounts.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// The caller's reason code.
    async fn code(&self) -> Option<i32> {
        self.0.code
    }

    /// The seconds that a PENDING record was given. Null if it never expires, or is a reservation's hold.
    async fn timeout(&self) -> Option<i32> {
        self.0.timeout
    }

    /// `createdAt + timeout`. From that instant it can no longer be posted or voided.
    async fn expires_at(&self) -> Option<DateTime> {
        self.0.expires_at().map(Into::into)
    }

    /// On a POST, VOID or EXPIRY record: the transfer that it resolves.
    async fn pending_transfer(&self, ctx: &Context<'_>) -> Result<Option<Transfer>> {
        ctx.scope().find(self.0.pending_id).await
    }

    /// On a PENDING record: the transfer that resolved it.
    async fn resolution(&self, ctx: &Context<'_>) -> Result<Option<Transfer>> {
        ctx.scope().find(self.hold(ctx.scope()).await?.and_then(|hold| hold.resolution_id)).await
    }

    /// The reservation whose hold this record is, or resolves.
    async fn reservation(&self, ctx: &Context<'_>) -> Result<Option<Reservation>> {
        let id = self.0.reservation_id.unwrap_or(self.0.pending_id.unwrap_or(self.0.id).hold());
        ctx.scope().find((self.0.purpose == Purpose::Reservation).then_some(id)).await
    }

    /// The payment whose leg this record is, or resolves. Null for a PARTNER key.
    async fn payment(&self, ctx: &Context<'_>) -> Result<Option<Payment>> {
        ctx.scope().find(self.0.payment_id).await
    }

    /// The reversal whose `balanceTransaction` this record is.
    async fn reversal(&self, ctx: &Context<'_>) -> Result<Option<Reversal>> {
        if self.0.purpose != Purpose::Reversal {
            return Ok(None);
        }
        let row = ctx.scope().loader().load_one(self.0.id).await?;
        Ok(row.filter(|row| ctx.scope().may_see(row)).as_ref().and_then(Reversal::of_row))
    }

    /// The lots that crediting made: one for each expiry date.
    async fn created_lots(&self, ctx: &Context<'_>) -> Result<Vec<Lot>> {
        let all = Page {
            listing: Listing::LotsMade,
            sieve: Sieve::default(),
            after: None,
            size: i64::MAX,
            partner: ctx.scope().partner(),
        };
        let lots = ctx.scope().loader().load_one((all, self.0.id.0)).await?.unwrap_or_default();
        ctx.scope().count_listed(lots.len())?;
        Ok(lots.iter().filter_map(Lot::of_row).collect())
    }

    /// The charge that it pays out. With one, a reversal cannot wait.
    async fn destination_charge_id(&self) -> Option<&str> {
        self.0.destination_charge_id.as_deref()
    }

    /// The fee that was taken with it. With one, a reversal cannot wait.
    async fn application_fee_id(&self) -> Option<&str> {
        self.0.application_fee_id.as_deref()
    }

    /// The sum of its reversals that succeeded.
    async fn amount_reversed(&self, ctx: &Context<'_>) -> Result<Amount> {
        self.totals(ctx.scope()).await.map(|(totals, posted)| totals.reversed_of(&posted).into())
    }

    /// The sum of its reversals that wait for funds.
    async fn amount_pending_reversal(&self, ctx: &Context<'_>) -> Result<Amount> {
        self.totals(ctx.scope()).await.map(|(totals, posted)| (posted.amount.zeroed() + totals.pending).into())
    }

    /// What was posted, less its succeeded and pending reversals and what expired from its lots.
    async fn amount_reversible(&self, ctx: &Context<'_>) -> Result<Amount> {
        self.totals(ctx.scope()).await.map(|(totals, posted)| totals.reversible_of(&posted).into())
    }

    /// Whether all that was posted has gone back.
    async fn reversed(&self, ctx: &Context<'_>) -> Result<bool> {
        let (totals, posted) = self.totals(ctx.scope()).await?;
        Ok(totals.reversed == posted.amount && !posted.amount.is_zero())
    }

    /// Its reversals of any status, newest first.
    async fn reversals(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<ReversalConnection> {
        let listing = Listing::Reversals { status: None, wallet: None };
        ctx.scope().page(listing, Some(self.0.id.0), Window::new(first, after)?).await.map(ReversalConnection)
    }

    /// The caller's text to find it by.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// What the statements say.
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

    /// When it was written, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of transfers.
    TransferConnection, TransferEdge, Transfer
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "TransferQueries")]
impl Queries {
    /// One record of the journal.
    async fn transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `tr_`.")] id: ID,
    ) -> Option<Result<Transfer>> {
        ctx.scope().named(Kind::Transfer, &id).await
    }

    /// Records of every kind, newest first. A resolved hold appears twice: as itself, and as its resolution.
    #[expect(clippy::too_many_arguments, reason = "they are the field's arguments")]
    async fn transfers(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those that debit or credit this account.")] account_id: Option<ID>,
        #[graphql(desc = "Only those with this status.")] status: Option<TransferStatus>,
        #[graphql(desc = "Only those with exactly this reference.")] reference: Option<String>,
        #[graphql(desc = "Only those that debit or credit an account of this wallet.")] wallet_id: Option<ID>,
        #[graphql(desc = "Only records of these kinds.")] kinds: Option<Vec<TransferKind>>,
        #[graphql(desc = "Only those whose metadata contains this object.")] metadata: Option<Json>,
        #[graphql(desc = "Only those written at this time or later.")] created_from: Option<DateTime>,
        #[graphql(desc = "Only those written earlier than this.")] created_before: Option<DateTime>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<TransferConnection> {
        let listing = Listing::Transfers {
            wallet: ctx.scope().filter::<Wallet>(Kind::Wallet, wallet_id).await?,
            kinds: kinds.map(|kinds| kinds.into_iter().map(Into::into).collect()),
            status: status.map(Into::into),
            reference: filter_text("reference", reference)?,
            from: DateTime::read_optional(created_from, "createdFrom")?,
            before: DateTime::read_optional(created_before, "createdBefore")?,
        };
        let sieve = Sieve { search: None, metadata: scalar::metadata(metadata, ctx.scope())? };
        let account = ctx.scope().filter::<Account>(Kind::Account, account_id).await?;
        ctx.scope()
            .sieved_page(listing, sieve, account.map(Id::from), Window::new(first, after)?)
            .await
            .map(TransferConnection)
    }
}

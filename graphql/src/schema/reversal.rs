use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_ledger::read::Listing;
use earmark_rules as rules;
use earmark_rules::{CancelReversal, CreateReversal, Id, Kind, Refusal, Request, ReversalTerms};

use super::account::Account;
use super::asset::Asset;
use super::page::{Window, connection};
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime, Json, metadata};
use super::transfer::Transfer;
use super::wallet::Wallet;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

/// What has become of a reversal. It leaves PENDING once.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::ReversalStatus")]
enum ReversalStatus {
    /// It waits for funds, and its whole amount is in the connected account's `heldForReversals`.
    Pending,
    /// The money is back with the platform.
    Succeeded,
    /// It stopped waiting, for its `failureReason`. Its amount can be reversed again.
    Failed,
    /// It was called off while it waited. Its amount can be reversed again.
    Canceled,
}

/// Why a reversal waits.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
enum PendingReason {
    /// The connected account could not bear it.
    InsufficientBalance,
}

/// Why a reversal stopped waiting.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::FailureReason")]
enum FailureReason {
    /// It was not covered by its deadline.
    InsufficientBalance,
    /// One of the two wallets was suspended.
    AccountFrozen,
    /// One of the two wallets was closed.
    AccountClosed,
}

async fn wallet_of(ctx: &Context<'_>, account: rules::AccountId) -> Result<Option<Wallet>> {
    ctx.scope().find(ctx.scope().record(account).await?.wallet_id).await
}

shown!(Reversal(rules::Reversal));

/// A claw-back: from the connected account, which received a transfer, to the platform, which paid it.
#[Object]
impl Reversal {
    /// Starts with `trr_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// The transfer that it takes back, under the id that it was named by.
    async fn transfer(&self, ctx: &Context<'_>) -> Result<Transfer> {
        ctx.scope().get(self.0.named_transfer_id).await
    }

    /// What it is counted in.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// The wallet that gets the money back. Null if the account stands alone, or the key may not see it.
    async fn platform_wallet(&self, ctx: &Context<'_>) -> Result<Option<Wallet>> {
        wallet_of(ctx, self.0.platform_account_id).await
    }

    /// The wallet that gives the money back. Null if the account stands alone, or the key may not see it.
    async fn connected_wallet(&self, ctx: &Context<'_>) -> Result<Option<Wallet>> {
        wallet_of(ctx, self.0.connected_account_id).await
    }

    /// It goes back whole or not at all.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// What has become of it.
    async fn status(&self) -> ReversalStatus {
        self.0.status.into()
    }

    /// Set while it is pending.
    async fn pending_reason(&self) -> Option<PendingReason> {
        self.0.is_pending().then_some(PendingReason::InsufficientBalance)
    }

    /// Set if it failed.
    async fn failure_reason(&self) -> Option<FailureReason> {
        self.0.failure_reason.map(Into::into)
    }

    /// The transfer that moved the money back. Null unless it succeeded.
    async fn balance_transaction(&self, ctx: &Context<'_>) -> Result<Option<Transfer>> {
        ctx.scope().find(self.0.balance_transaction_id).await
    }

    /// The same reversal as the connected account sees it.
    async fn refund(&self) -> Refund {
        Refund(self.0.clone())
    }

    /// While it is pending: how much more the account needs to cover it and the older ones. Null for a key that may
    /// not see that account.
    async fn shortfall(&self, ctx: &Context<'_>) -> Result<Option<Amount>> {
        let connected = self.0.is_pending().then_some(self.0.connected_account_id);
        let Some(Account(account)) = ctx.scope().find(connected).await? else { return Ok(None) };
        let owed = ctx.scope().loader().load_one((account.id, self.0.id)).await?;
        Ok(owed.map(|owed| account.shortfall(owed).into()))
    }

    /// When it fails unless it is covered. Null if it never waited.
    async fn expires_at(&self) -> Option<DateTime> {
        self.0.expires_at.map(Into::into)
    }

    /// What the statements say once the money moves.
    async fn description(&self) -> Option<&str> {
        self.0.description.as_deref()
    }

    /// The caller's own data.
    async fn metadata(&self) -> Json {
        (&self.0.metadata).into()
    }

    /// When it was asked for, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }

    /// When it succeeded, failed or was canceled.
    async fn resolved_at(&self) -> Option<DateTime> {
        self.0.resolved_at.map(Into::into)
    }
}

connection! {
    /// A page of reversals.
    ReversalConnection, ReversalEdge, Reversal
}

shown!(Refund(rules::Reversal));

/// A reversal as the connected account sees it.
#[Object]
impl Refund {
    /// Starts with `re_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ID(self.0.id.0.text(Kind::Refund, ctx.scope().caller.tenant))
    }

    /// The connected account, which pays it. Null for a key that may not see it.
    async fn account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.connected_account_id).await
    }

    /// Always its reversal's.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// Always its reversal's.
    async fn status(&self) -> ReversalStatus {
        self.0.status.into()
    }

    /// Always its reversal's.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// The wallet of its `account`.
    async fn wallet(&self, ctx: &Context<'_>) -> Result<Option<Wallet>> {
        wallet_of(ctx, self.0.connected_account_id).await
    }

    /// The reversal that it mirrors.
    async fn reversal(&self) -> Reversal {
        Reversal(self.0.clone())
    }
}

/// Money to take back.
#[derive(InputObject)]
pub struct CreateReversalInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A transfer that posted money. A posted hold may be named by either of its two ids.
    transfer_id: ID,
    /// At most the transfer's `amountReversible`. Left out: all of that.
    amount: Option<Amount>,
    /// Takes from a suspended wallet too. It then never waits: if funds lack, it is refused.
    #[graphql(default)]
    even_if_suspended: bool,
    /// What the statements say.
    description: Option<String>,
    /// Your own data, kept on the reversal and on its own transfer.
    metadata: Option<Json>,
    /// A reason code of your own, 1 to 65535, for its own transfer. Left out: that of the reversed one.
    code: Option<i32>,
    /// Your own text to find its own transfer by. Left out: that of the reversed one.
    reference: Option<String>,
}

impl KeyedInput for CreateReversalInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = CreateReversal {
            transfer_id: self.transfer_id.0,
            amount: Amount::read_optional(self.amount, scope)?,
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

/// A reversal to call off.
#[derive(InputObject)]
pub struct CancelReversalInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A pending reversal.
    reversal_id: ID,
}

impl KeyedInput for CancelReversalInput {
    fn request(self, _: &Scope) -> Result<Request, Refusal> {
        let command = CancelReversal { reversal_id: self.reversal_id.0 };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to making or canceling a reversal.
    ReversalPayload { reversal: Reversal, replayed: bool }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "ReversalQueries")]
impl Queries {
    /// One reversal, of any status.
    async fn reversal(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `trr_`.")] id: ID,
    ) -> Option<Result<Reversal>> {
        ctx.scope().named(Kind::Reversal, &id).await
    }

    /// Reversals, newest first.
    async fn reversals(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those with this status.")] status: Option<ReversalStatus>,
        #[graphql(desc = "Only those of this transfer.")] transfer_id: Option<ID>,
        #[graphql(desc = "Only those that this wallet pays or is paid by.")] wallet_id: Option<ID>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<ReversalConnection> {
        let wallet = ctx.scope().filter::<Wallet>(Kind::Wallet, wallet_id).await?;
        let transfer = ctx.scope().filter::<Transfer>(Kind::Transfer, transfer_id).await?;
        let listing = Listing::Reversals { status: status.map(Into::into), wallet };
        ctx.scope().page(listing, transfer.map(Id::from), Window::new(first, after)?).await.map(ReversalConnection)
    }

    /// The pending reversals, nearest deadline first.
    async fn reversal_queue(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<ReversalConnection> {
        ctx.scope().page(Listing::ReversalQueue, None, Window::new(first, after)?).await.map(ReversalConnection)
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "ReversalMutations")]
impl Mutations {
    /// Takes all or a part of a transfer back: at once if the connected account can bear it, or else once it can.
    async fn create_reversal(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which transfer, and how much of it.")] input: CreateReversalInput,
    ) -> Answer<ReversalPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Calls a pending reversal off, and frees what it held.
    async fn cancel_reversal(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which reversal.")] input: CancelReversalInput,
    ) -> Answer<ReversalPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

use std::sync::Arc;

use async_graphql::{Context, Enum, ID, Object, SimpleObject};
use earmark_ledger::read::Listing;
use earmark_rules as rules;
use earmark_rules::{AccountLabel, Keyed, Kind, Metadata, RecordId};

use super::asset::Asset;
use super::daily::{self, DailyBalance};
use super::holdback::HoldbackConnection;
use super::lot::{LotConnection, LotStatus};
use super::page::{Window, connection, filter_text};
use super::scalar::{Amount, DateTime, Json};
use super::statement::Statement;
use super::transfer::Transfer;
use super::wallet::Wallet;

use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

/// Which way an account may not be overdrawn.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::BalanceLimit")]
pub enum BalanceLimit {
    /// A debit or a hold needs `available + overdraft`. This suits a customer's money.
    DebitsMustNotExceedCredits,
    /// Credits, pending ones too, cannot pass the posted debits. This suits a debt that is paid off.
    CreditsMustNotExceedDebits,
    /// The balance may be anything.
    None,
}

/// What a spending limit is counted over. Days, weeks and months are those of the tenant's `timeZone`.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::LimitPeriod")]
pub enum LimitPeriod {
    /// Each transfer or reservation by itself.
    Transfer,
    /// From midnight.
    Day,
    /// From Monday.
    Week,
    /// From the first.
    Month,
}

/// A cap on what an account is debited. Reversals and expiries do not count.
#[derive(SimpleObject)]
struct SpendingLimit {
    /// What it is counted over.
    period: LimitPeriod,
    /// The most that may be debited or held in that period.
    amount: Amount,
    /// What counts in the present period. Always zero for TRANSFER.
    spent: Amount,
}

/// How much of each credit an account holds back, and for how long.
#[derive(SimpleObject)]
struct HoldbackPlan {
    /// Of each credit, rounded down.
    percent: Amount,
    /// From the credit to the release.
    days: i32,
}

shown!(Account(rules::Account));

impl Account {
    async fn label(&self, scope: &Scope) -> Result<Option<Arc<AccountLabel>>> {
        Ok(scope.loader().load_one(self.0.id.label().key()).await?.as_ref().and_then(Keyed::from_row).cloned())
    }
}

/// A balance in one asset, in a wallet or standing alone.
#[Object]
impl Account {
    /// Starts with `acc_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Null for an account that stands alone, such as a system account.
    async fn wallet(&self, ctx: &Context<'_>) -> Result<Option<Wallet>> {
        ctx.scope().find(self.0.wallet_id).await
    }

    /// What people call it.
    async fn name(&self, ctx: &Context<'_>) -> Result<Option<String>> {
        Ok(self.label(ctx.scope()).await?.and_then(|label| label.name.clone()))
    }

    /// Your own data, which the ledger does not read.
    async fn metadata(&self, ctx: &Context<'_>) -> Result<Json> {
        Ok(self.label(ctx.scope()).await?.as_ref().map_or(&Metadata::default(), |label| &label.metadata).into())
    }

    /// What it counts.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// Which way it may not be overdrawn.
    async fn limit(&self) -> BalanceLimit {
        self.0.balance_limit.into()
    }

    /// How far below zero `available` may be taken.
    async fn overdraft(&self) -> Amount {
        self.0.overdraft.into()
    }

    /// At most one for each period, shortest first.
    async fn spending_limits(&self, ctx: &Context<'_>) -> Result<Vec<SpendingLimit>> {
        if self.0.limits().is_empty() {
            return Ok(Vec::new());
        }
        let now = ctx.scope().clock().await?.now;
        let show = |limit: &rules::SpendingLimit| SpendingLimit {
            period: limit.period.into(),
            amount: limit.amount.into(),
            spent: limit.spent_at(now).into(),
        };
        Ok(self.0.limits().iter().map(show).collect())
    }

    /// `account.low_balance` happens when `available` falls below this.
    async fn low_balance(&self) -> Option<Amount> {
        self.0.low_balance.map(Into::into)
    }

    /// The terms for new holdbacks. Null: none are made.
    async fn holdback_plan(&self) -> Option<HoldbackPlan> {
        self.0.holdback_plan.as_deref().map(|plan| HoldbackPlan { percent: plan.percent.into(), days: plan.days })
    }

    /// The sum of its open holdbacks.
    async fn held_back(&self) -> Amount {
        self.0.held_back().into()
    }

    /// The open ones, soonest release first.
    async fn holdbacks(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<HoldbackConnection> {
        ctx.scope()
            .page(Listing::Holdbacks, Some(self.0.id.0), Window::new(first, after)?)
            .await
            .map(HoldbackConnection)
    }

    /// What open holds and reservations may take from it.
    async fn debits_pending(&self) -> Amount {
        self.0.debits_pending.into()
    }

    /// All that has ever left it.
    async fn debits_posted(&self) -> Amount {
        self.0.debits_posted.into()
    }

    /// What open holds may bring it. This cannot be spent.
    async fn credits_pending(&self) -> Amount {
        self.0.credits_pending.into()
    }

    /// All that has ever reached it.
    async fn credits_posted(&self) -> Amount {
        self.0.credits_posted.into()
    }

    /// The sum of the pending reversals that wait on this account.
    async fn held_for_reversals(&self) -> Amount {
        self.0.held_for_reversals.into()
    }

    /// `creditsPosted - debitsPosted`
    async fn balance(&self) -> Amount {
        self.0.balance().into()
    }

    /// `balance - debitsPending - heldForReversals - heldBack`. It is negative while a reversal lacks funds.
    async fn available(&self) -> Amount {
        self.0.available().into()
    }

    /// The balance at a past time: zero before its first transfer.
    async fn balance_at(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "A transfer at this very instant counts.")] time: DateTime,
    ) -> Result<Amount> {
        let balance = ctx.scope().loader().load_one((self.0.id, time.read("time")?)).await?;
        Ok(balance.unwrap_or(self.0.overdraft.zeroed()).into())
    }

    /// Its balance at the end of each of the last days, by `effectiveAt`. Today comes last, with the present balance.
    async fn daily_balances(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 30, desc = "How many days, from 1 to 366.")] days: Option<i32>,
    ) -> Result<Vec<DailyBalance>> {
        daily::balances(ctx.scope(), self.0.id, days).await
    }

    /// What posted in a period, by `effectiveAt`.
    async fn statement(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The period's first instant. Left out: the beginning.")] from: Option<DateTime>,
        #[graphql(desc = "The first instant after it. Left out: until now.")] before: Option<DateTime>,
    ) -> Result<Statement> {
        Statement::of(
            ctx.scope(),
            self.0.id,
            DateTime::read_optional(from, "from")?,
            DateTime::read_optional(before, "before")?,
        )
        .await
    }

    /// What posted, newest first, by the time of the record.
    async fn entries(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<EntryConnection> {
        let page =
            ctx.scope().page::<Transfer>(Listing::Entries, Some(self.0.id.0), Window::new(first, after)?).await?;
        Ok(EntryConnection(
            page.map(|Transfer(transfer)| Entry { is_debit: transfer.debit_account_id == self.0.id, transfer }),
        ))
    }

    /// Its lots, oldest first. Empty unless its asset tracks lots.
    async fn lots(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only lots with this status.")] status: Option<LotStatus>,
        #[graphql(desc = "Only lots whose expiry is earlier than this.")] expiring_before: Option<DateTime>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<LotConnection> {
        let expiring_before = DateTime::read_optional(expiring_before, "expiringBefore")?;
        let listing = Listing::Lots { status: status.map(Into::into), expiring_before };
        ctx.scope().page(listing, Some(self.0.id.0), Window::new(first, after)?).await.map(LotConnection)
    }

    /// When it was opened, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of accounts.
    AccountConnection, AccountEdge, Account
}

/// The side of a transfer that an account was on.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Value left the account.
    Debit,
    /// Value reached the account.
    Credit,
}

pub struct Entry {
    transfer: Arc<rules::Transfer>,
    is_debit: bool,
}

/// One line of an account's statement: a posted movement.
#[Object]
impl Entry {
    /// The IMMEDIATE or POST record that moved the value.
    async fn transfer(&self) -> Transfer {
        Transfer(self.transfer.clone())
    }

    /// Whether value left this account or reached it.
    async fn direction(&self) -> Direction {
        if self.is_debit { Direction::Debit } else { Direction::Credit }
    }

    /// Never negative: `direction` gives the sign.
    async fn amount(&self) -> Amount {
        self.transfer.amount.into()
    }

    /// This account's balance once the line was posted.
    async fn balance_after(&self) -> Amount {
        if self.is_debit { self.transfer.debit_balance } else { self.transfer.credit_balance }.into()
    }

    /// The transfer's. A funded customer's line also names the partner.
    async fn description(&self) -> Option<String> {
        self.transfer.description_for(self.is_debit)
    }

    /// When it was posted, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.transfer.id.time().into()
    }
}

connection! {
    /// A page of a statement.
    EntryConnection, EntryEdge, Entry
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "AccountQueries")]
impl Queries {
    /// One account, with its balances.
    async fn account(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `acc_`.")] id: ID,
    ) -> Option<Result<Account>> {
        ctx.scope().named(Kind::Account, &id).await
    }

    /// Accounts, newest first: those of wallets, those that stand alone, and the system's.
    async fn accounts(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those in the asset with this code.")] asset: Option<String>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<AccountConnection> {
        let listing = Listing::Accounts { asset: filter_text("asset", asset)? };
        ctx.scope().page(listing, None, Window::new(first, after)?).await.map(AccountConnection)
    }
}

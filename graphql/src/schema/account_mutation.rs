use async_graphql::{Context, ID, InputObject, MaybeUndefined, Object};
use earmark_rules::{CreateAccount, HoldbackPlan, Refusal, UpdateAccount};

use super::account::{Account, BalanceLimit, LimitPeriod};
use super::payload::{Answer, payload};
use super::scalar::{Amount, Json, change, metadata};
use crate::auth::Access;
use crate::scope::{Scope, Scoped};

/// A new account. A wallet's first credit opens one with the defaults, so most need not be made.
#[derive(InputObject)]
struct CreateAccountInput {
    /// The code of its asset.
    asset: String,
    /// The wallet that it belongs to. Left out: it stands alone.
    wallet_id: Option<ID>,
    /// Which way it may not be overdrawn. An asset that tracks lots takes only the default.
    #[graphql(default_with = "BalanceLimit::DebitsMustNotExceedCredits")]
    limit: BalanceLimit,
    /// How far below zero it may go. Left out: not at all.
    overdraft: Option<Amount>,
    /// What people call it.
    name: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

payload! {
    /// The answer to opening or changing an account.
    AccountPayload { account: Account }
}

/// A cap on what an account is debited.
#[derive(InputObject)]
struct SpendingLimitInput {
    /// What it is counted over.
    period: LimitPeriod,
    /// The most that may be debited or held in that period.
    amount: Amount,
}

/// The terms of an account's holdbacks from now on.
#[derive(InputObject)]
struct HoldbackPlanInput {
    /// Of each credit: from 0 to 100, with up to 6 decimals.
    percent: Amount,
    /// For how long: 1 to 3650.
    days: i32,
}

/// A field that is left out stays as it is, and null removes it.
#[derive(InputObject)]
pub struct UpdateAccountInput {
    /// The account to change. Its wallet must not be closed.
    account_id: ID,
    /// What people call it.
    name: MaybeUndefined<String>,
    /// Its top-level keys are merged in, and one that is null is removed.
    metadata: MaybeUndefined<Json>,
    /// If it is lowered below what is in use, the account takes no new debit until it is within the limit.
    overdraft: MaybeUndefined<Amount>,
    /// Replaces them all: at most one for each period. A period that had a limit keeps its count.
    spending_limits: MaybeUndefined<Vec<SpendingLimitInput>>,
    /// `account.low_balance` happens when `available` falls below this.
    low_balance: MaybeUndefined<Amount>,
    /// Not for a system account, or an asset that tracks lots. Open holdbacks keep their terms.
    holdback_plan: MaybeUndefined<HoldbackPlanInput>,
}

fn read_change<T, U>(
    field: MaybeUndefined<T>,
    read: impl FnOnce(T) -> Result<U, Refusal>,
) -> Result<Option<Option<U>>, Refusal> {
    change(field).map(|value| value.map(read).transpose()).transpose()
}

impl UpdateAccountInput {
    pub fn read(self, scope: &Scope) -> Result<UpdateAccount, Refusal> {
        let limit = |limit: SpendingLimitInput| Ok((limit.period.into(), limit.amount.read(scope, "spendingLimits")?));
        let plan = |plan: HoldbackPlanInput| {
            Ok(HoldbackPlan { percent: plan.percent.read(scope, "holdbackPlan.percent")?, days: plan.days })
        };
        Ok(UpdateAccount {
            account_id: self.account_id.0,
            name: change(self.name),
            metadata: read_change(self.metadata, |sent| metadata(Some(sent), scope))?,
            overdraft: read_change(self.overdraft, |amount| amount.read(scope, "overdraft"))?
                .map(Option::unwrap_or_default),
            spending_limits: read_change(self.spending_limits, |limits| limits.into_iter().map(limit).collect())?
                .map(Option::unwrap_or_default),
            low_balance: read_change(self.low_balance, |amount| amount.read(scope, "lowBalance"))?,
            holdback_plan: read_change(self.holdback_plan, plan)?,
        })
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "AccountMutations")]
impl Mutations {
    /// Opens an account with a limit or an overdraft of its own, or one outside any wallet.
    async fn create_account(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its asset and limits.")] input: CreateAccountInput,
    ) -> Answer<AccountPayload> {
        let read = || {
            let overdraft =
                input.overdraft.map(|amount| amount.read(ctx.scope(), "overdraft")).transpose()?.unwrap_or_default();
            let wallet_id = input.wallet_id.map(|id| id.0);
            Ok(CreateAccount {
                asset: input.asset,
                wallet_id,
                limit: input.limit.into(),
                overdraft,
                name: input.name,
                metadata: metadata(input.metadata, ctx.scope())?,
            })
        };
        ctx.scope().mutate(Access::Operate, read).await
    }

    /// Changes an account's name, overdraft, spending limits, low-balance mark or holdback plan.
    async fn update_account(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The account, and what changes.")] input: UpdateAccountInput,
    ) -> Answer<AccountPayload> {
        ctx.scope().mutate(Access::Operate, || input.read(ctx.scope())).await
    }
}

use async_graphql::{Context, ID, InputObject, Object};
use earmark_rules as rules;
use earmark_rules::{Refusal, ReleaseHoldback, Request};

use super::account::Account;
use super::page::connection;
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime};
use super::transfer::Transfer;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

shown!(Holdback(rules::Holdback));

/// A part of a credit that stays unavailable for some days, and is there for a reversal.
#[Object]
impl Holdback {
    /// Starts with `hb_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// The account that was credited.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.scope().get(self.0.account_id).await
    }

    /// The record that posted the credit.
    async fn source(&self, ctx: &Context<'_>) -> Result<Transfer> {
        ctx.scope().get(self.0.source_id()).await
    }

    /// What was held back at first.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }

    /// What it still holds back: zero once it is released, or reversals have used it up.
    async fn remaining_amount(&self) -> Amount {
        self.0.remaining_amount.into()
    }

    /// When what is left of it becomes available.
    async fn releases_at(&self) -> DateTime {
        self.0.releases_at.into()
    }
}

connection! {
    /// A page of holdbacks.
    HoldbackConnection, HoldbackEdge, Holdback
}

/// The early end of a holdback.
#[derive(InputObject)]
pub struct ReleaseHoldbackInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The holdback. One that has ended stays as it is.
    holdback_id: ID,
}

impl KeyedInput for ReleaseHoldbackInput {
    fn request(self, _: &Scope) -> Result<Request, Refusal> {
        let command = ReleaseHoldback { holdback_id: self.holdback_id.0 };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to releasing a holdback.
    HoldbackPayload { holdback: Holdback, replayed: bool }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "HoldbackMutations")]
impl Mutations {
    /// Makes what is left of a holdback available now.
    async fn release_holdback(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which holdback.")] input: ReleaseHoldbackInput,
    ) -> Answer<HoldbackPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

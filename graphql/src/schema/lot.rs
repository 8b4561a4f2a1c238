use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_rules as rules;
use earmark_rules::{ExtendLot, LotSelection, Refusal, Request};

use super::account::Account;
use super::page::connection;
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime};
use super::transfer::Transfer;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

/// What has become of a lot.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::LotStatus")]
pub enum LotStatus {
    /// Some of it is left, held or not.
    Active,
    /// All of it was spent.
    Depleted,
    /// Its date passed with some of it unspent. A part that is held can still be committed.
    Expired,
}

shown!(Lot(rules::Lot));

/// The value that one credit brought, with its own expiry. An account's balance is the sum of its lots.
#[Object]
impl Lot {
    /// Starts with `lot_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// The account whose balance it is a part of.
    async fn account(&self, ctx: &Context<'_>) -> Result<Account> {
        ctx.scope().get(self.0.account_id).await
    }

    /// What has become of it.
    async fn status(&self) -> LotStatus {
        self.0.status().into()
    }

    /// What it was made with.
    async fn initial_amount(&self) -> Amount {
        self.0.initial_amount.into()
    }

    /// What is left, held or not.
    async fn remaining_amount(&self) -> Amount {
        self.0.remaining_amount.into()
    }

    /// The part of what is left that open holds and reservations have.
    async fn held_amount(&self) -> Amount {
        self.0.held_amount.into()
    }

    /// What has moved to the asset's expired account.
    async fn expired_amount(&self) -> Amount {
        self.0.expired_amount.into()
    }

    /// When what is not held of it expires. Null: never.
    async fn expires_at(&self) -> Option<DateTime> {
        self.0.expires_at.map(Into::into)
    }

    /// The transfer that made it.
    async fn source(&self, ctx: &Context<'_>) -> Result<Transfer> {
        ctx.scope().get(self.0.source_id).await
    }

    /// When it was made, which is its place in FIFO order.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of lots.
    LotConnection, LotEdge, Lot
}

pub struct LotAmount(pub rules::Draw);

/// A part of a lot.
#[Object]
impl LotAmount {
    /// The whole lot, as it is now.
    async fn lot(&self, ctx: &Context<'_>) -> Result<Lot> {
        ctx.scope().get(self.0.lot).await
    }

    /// How much of the lot was taken.
    async fn amount(&self) -> Amount {
        self.0.amount.into()
    }
}

/// The order in which lots are drawn on.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::LotStrategy")]
enum LotStrategy {
    /// Oldest first.
    Fifo,
    /// Newest first.
    Lifo,
    /// Soonest expiry first, then oldest first. Lots without an expiry come last.
    ExpiringFirst,
    /// Only the lots in `lotIds`, in that order.
    Specific,
}

/// Which lots a debit or a reservation takes.
#[derive(InputObject)]
pub struct LotSelectionInput {
    /// The order of drawing.
    #[graphql(default_with = "LotStrategy::Fifo")]
    strategy: LotStrategy,
    /// With SPECIFIC: 1 to 1000 different lots of the account.
    lot_ids: Option<Vec<ID>>,
}

impl From<LotSelectionInput> for LotSelection {
    fn from(input: LotSelectionInput) -> Self {
        Self { strategy: input.strategy.into(), lot_ids: input.lot_ids.into_iter().flatten().map(|id| id.0).collect() }
    }
}

/// More time for a lot.
#[derive(InputObject)]
pub struct ExtendLotInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// A lot whose date has not passed.
    lot_id: ID,
    /// No earlier than its present date. Null or left out: never.
    expires_at: Option<DateTime>,
}

impl KeyedInput for ExtendLotInput {
    fn request(self, _: &Scope) -> Result<Request, Refusal> {
        let lot_id = self.lot_id.0;
        let command = ExtendLot { lot_id, expires_at: DateTime::read_optional(self.expires_at, "expiresAt")? };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to extending a lot.
    LotPayload { lot: Lot, replayed: bool }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "LotMutations")]
impl Mutations {
    /// Moves a lot's expiry to a later time, or removes it.
    async fn extend_lot(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which lot, and until when.")] input: ExtendLotInput,
    ) -> Answer<LotPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_ledger::Error;
use earmark_ledger::read::{Listing, Page};
use earmark_rules as rules;
use earmark_rules::{
    CommitReservation, CreateReservation, ExtendReservation, HeldLots, Id, Kind, Refusal, ReleaseReservation, Request,
    ResizeReservation,
};
use futures_util::future::try_join_all;

use super::asset::Asset;
use super::lot::{LotAmount, LotSelectionInput};
use super::page::{Window, connection, filter_text};
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime, Json, metadata};
use super::transfer::Transfer;
use super::wallet::Wallet;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, Shown, shown};

/// What has become of a reservation. It leaves ACTIVE once.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::ReservationStatus")]
pub enum ReservationStatus {
    /// It holds the funds.
    Active,
    /// All or a part was paid, and the rest freed.
    Committed,
    /// It was freed on request.
    Released,
    /// It was freed by its deadline.
    Expired,
}

impl ReservationStatus {
    pub fn of_hold(self) -> rules::TransferStatus {
        rules::ReservationStatus::from(self).into()
    }
}

shown!(Reservation(rules::Hold) if rules::Hold::is_reservation);

/// A hold on a wallet, with the lots that it holds and a deadline that can be extended.
#[Object]
impl Reservation {
    /// Starts with `rsv_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// The wallet whose funds it holds.
    async fn wallet(&self, ctx: &Context<'_>) -> Result<Wallet> {
        ctx.scope().get(self.0.wallet_id).await
    }

    /// What is reserved.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.0.ledger).await
    }

    /// What has become of it.
    async fn status(&self) -> ReservationStatus {
        self.0.reservation_status().into()
    }

    /// As reserved or last resized, with what is committed.
    async fn amount(&self) -> Amount {
        self.0.standing().amount.into()
    }

    /// What it still holds. Zero once it has ended.
    async fn held_amount(&self) -> Amount {
        self.0.standing().held().into()
    }

    /// What was paid so far. Null before the first commit.
    async fn committed_amount(&self) -> Option<Amount> {
        self.0.standing().committed.map(Into::into)
    }

    /// What went back to the wallet. Null while it is active.
    async fn released_amount(&self) -> Option<Amount> {
        self.0.standing().released().map(Into::into)
    }

    /// The lots of its `hold`, in the order in which a commit consumes them. Empty unless its asset tracks lots.
    async fn held_lots(&self, ctx: &Context<'_>) -> Result<Vec<LotAmount>> {
        let hold = ctx.scope().record(self.0.standing().hold.transfer()).await?;
        ctx.scope().count_listed(hold.held_count())?;
        let earlier = try_join_all(hold.earlier_holds().map(|id| ctx.scope().record(id))).await?;
        let held = HeldLots::of(&hold, |id| earlier.iter().find(|earlier| earlier.id == id).cloned())
            .ok_or_else(|| Error::Internal(format!("{:?} names draws that no hold lists", hold.id)))?;
        Ok(held.iter().copied().map(LotAmount).collect())
    }

    /// The pending transfer that holds the funds, or held them last. A partial commit or a resize makes a new one.
    async fn hold(&self, ctx: &Context<'_>) -> Result<Transfer> {
        ctx.scope().get(self.0.standing().hold.transfer()).await
    }

    /// The transfer that the last commit posted.
    async fn debit(&self, ctx: &Context<'_>) -> Result<Option<Transfer>> {
        ctx.scope().find(self.0.standing().debit).await
    }

    /// The transfer of each commit, oldest first. Each can be reversed.
    async fn debits(&self, ctx: &Context<'_>) -> Result<Vec<Transfer>> {
        let mut debits = Vec::from_iter(ctx.scope().find(self.0.post_id()).await?);
        if self.0.standing().hold != self.0.id {
            let all = Page {
                listing: Listing::LaterDebits,
                sieve: Default::default(),
                after: None,
                size: i64::MAX,
                partner: None,
            };
            let later = ctx.scope().loader().load_one((all, self.0.id.0)).await?.unwrap_or_default();
            ctx.scope().count_listed(later.len())?;
            debits.extend(later.iter().filter_map(Transfer::of_row));
        }
        Ok(debits)
    }

    /// From this instant it can no longer be committed, released or extended.
    async fn expires_at(&self) -> DateTime {
        self.0.expires_at.unwrap_or_default().into()
    }

    /// Its deadline before the last extension.
    async fn previous_expires_at(&self) -> Option<DateTime> {
        self.0.previous_expires_at.map(Into::into)
    }

    /// The caller's text to find it by. A commit may replace it.
    async fn reference(&self) -> Option<&str> {
        self.0.reference.as_deref()
    }

    /// The reason that its release was given.
    async fn release_reason(&self) -> Option<&str> {
        self.0.release_reason.as_deref()
    }

    /// The caller's own data, with that of its commit or release merged in.
    async fn metadata(&self) -> Json {
        (&self.0.metadata).into()
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }

    /// Null unless it was committed.
    async fn committed_at(&self) -> Option<DateTime> {
        self.0.committed_at().map(Into::into)
    }

    /// When its release or its expiry was written.
    async fn released_at(&self) -> Option<DateTime> {
        self.0.released_at().map(Into::into)
    }

    /// When it was last extended.
    async fn extended_at(&self) -> Option<DateTime> {
        self.0.extended_at.map(Into::into)
    }
}

connection! {
    /// A page of reservations.
    ReservationConnection, ReservationEdge, Reservation
}

/// Funds to set aside.
#[derive(InputObject)]
pub struct CreateReservationInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The wallet whose funds are held.
    wallet_id: ID,
    /// More than zero, and at most what is available.
    amount: Amount,
    /// The asset's code.
    asset: String,
    /// Its deadline. Left out: the tenant's `defaultReservationSeconds` from now.
    expires_at: Option<DateTime>,
    /// Which lots to hold. Left out: oldest first.
    lot_selection: Option<LotSelectionInput>,
    /// Who is paid on commit. Left out: the asset's redeemed account.
    credit_account_id: Option<ID>,
    /// Your own text to find it by. It need not be unique.
    reference: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

impl KeyedInput for CreateReservationInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = CreateReservation {
            wallet_id: self.wallet_id.0,
            asset: self.asset,
            amount: self.amount.read(scope, "amount")?,
            expires_at: DateTime::read_optional(self.expires_at, "expiresAt")?,
            lots: self.lot_selection.map(Into::into).unwrap_or_default(),
            credit_account_id: self.credit_account_id.map(|id| id.0),
            reference: self.reference,
            metadata: metadata(self.metadata, scope)?,
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// The payment of what was reserved.
#[derive(InputObject)]
pub struct CommitReservationInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// An active reservation.
    reservation_id: ID,
    /// From zero up to what is still held. Left out: all of that.
    amount: Option<Amount>,
    /// Whether the rest is freed. If not, it stays held under the same deadline, for further commits.
    #[graphql(name = "final", default = true)]
    is_final: bool,
    /// Replaces the reservation's reference.
    reference: Option<String>,
    /// Merged into the reservation's.
    metadata: Option<Json>,
}

impl KeyedInput for CommitReservationInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = CommitReservation {
            keeps_rest: !self.is_final,
            reservation_id: self.reservation_id.0,
            amount: Amount::read_optional(self.amount, scope)?,
            reference: self.reference,
            metadata: metadata(self.metadata, scope)?,
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// The end of a reservation that is not paid.
#[derive(InputObject)]
pub struct ReleaseReservationInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// An active reservation.
    reservation_id: ID,
    /// Kept as its `releaseReason`.
    reason: Option<String>,
    /// Merged into the reservation's.
    metadata: Option<Json>,
}

impl KeyedInput for ReleaseReservationInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let (reservation_id, reason) = (self.reservation_id.0, self.reason);
        let command = ReleaseReservation { reservation_id, reason, metadata: metadata(self.metadata, scope)? };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// More or less for a reservation.
#[derive(InputObject)]
pub struct ResizeReservationInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// An active reservation.
    reservation_id: ID,
    /// The new total, above what is committed.
    amount: Amount,
}

impl KeyedInput for ResizeReservationInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let reservation_id = self.reservation_id.0;
        let command = ResizeReservation { reservation_id, amount: self.amount.read(scope, "amount")? };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// More time for a reservation.
#[derive(InputObject)]
pub struct ExtendReservationInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// An active reservation.
    reservation_id: ID,
    /// Later than its present deadline, and within `maxReservationSeconds` of its creation.
    expires_at: DateTime,
}

impl KeyedInput for ExtendReservationInput {
    fn request(self, _: &Scope) -> Result<Request, Refusal> {
        let reservation_id = self.reservation_id.0;
        let command = ExtendReservation { reservation_id, expires_at: self.expires_at.read("expiresAt")? };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to making or changing a reservation.
    ReservationPayload { reservation: Reservation, replayed: bool }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "ReservationQueries")]
impl Queries {
    /// One reservation, of any status.
    async fn reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `rsv_`.")] id: ID,
    ) -> Option<Result<Reservation>> {
        ctx.scope().named(Kind::Reservation, &id).await
    }

    /// Reservations, newest first.
    #[expect(clippy::too_many_arguments, reason = "they are the field's arguments")]
    async fn reservations(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only this wallet's.")] wallet_id: Option<ID>,
        #[graphql(desc = "Only those with this status.")] status: Option<ReservationStatus>,
        #[graphql(desc = "Only those in the asset with this code.")] asset: Option<String>,
        #[graphql(desc = "Only those with exactly this reference.")] reference: Option<String>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<ReservationConnection> {
        let (asset, reference) = (filter_text("asset", asset)?, filter_text("reference", reference)?);
        let listing = Listing::Reservations { status: status.map(ReservationStatus::of_hold), asset, reference };
        let wallet = ctx.scope().filter::<Wallet>(Kind::Wallet, wallet_id).await?;
        ctx.scope().page(listing, wallet.map(Id::from), Window::new(first, after)?).await.map(ReservationConnection)
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "ReservationMutations")]
impl Mutations {
    /// Sets a wallet's funds aside until they are committed or released, or the deadline passes.
    async fn create_reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Whose funds, how much, until when.")] input: CreateReservationInput,
    ) -> Answer<ReservationPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Pays all or a part of a reservation, and frees or keeps the rest. It never fails for balance.
    async fn commit_reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which reservation, and how much of it.")] input: CommitReservationInput,
    ) -> Answer<ReservationPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Frees all of a reservation. A lot whose date passed while it was held expires at once.
    async fn release_reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which reservation, and why.")] input: ReleaseReservationInput,
    ) -> Answer<ReservationPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Raises or lowers an active reservation. A rise is checked like a new one; a refusal leaves it as it was.
    async fn resize_reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which reservation, and its new total.")] input: ResizeReservationInput,
    ) -> Answer<ReservationPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Moves an active reservation's deadline to a later time.
    async fn extend_reservation(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which reservation, and until when.")] input: ExtendReservationInput,
    ) -> Answer<ReservationPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

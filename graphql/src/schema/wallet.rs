use async_graphql::{Context, Enum, ID, Object, SimpleObject};
use earmark_ledger::read::{Listing, Sieve};
use earmark_rules as rules;
use earmark_rules::{AssetByCode, Kind, WalletAccounts, WalletByExternalId};

use super::account::Account;
use super::asset::Asset;
use super::page::{Window, connection, filter_text, search_text};
use super::partner::Partner;
use super::reservation::{ReservationConnection, ReservationStatus};
use super::scalar::{self, Amount, DateTime, Json};
use crate::failure::{Cause, Result};
use crate::scope::{Scope, Scoped, shown};

/// What a wallet's accounts may do.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::WalletStatus")]
pub enum WalletStatus {
    /// It can be debited and credited.
    Active,
    /// It can be credited and its open holds resolved, but it cannot be newly debited or held.
    Suspended,
    /// It can be neither debited nor credited. This is final.
    Closed,
}

/// Who bears a wallet's negative balance.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::LossLiability")]
pub enum LossLiability {
    /// The operator of the service. A reversal that the wallet cannot bear waits for funds.
    Operator,
    /// The platform that paid it. A reversal that the wallet cannot bear is refused.
    Platform,
}

shown!(Wallet(rules::Wallet));

/// One owner's accounts, at most one for each asset.
#[Object]
impl Wallet {
    /// Starts with `wal_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Your own id for it, unique among the tenant's own wallets, or among its partner's customers.
    async fn external_id(&self) -> Option<&str> {
        self.0.external_id.as_deref()
    }

    /// What people call it. It need not be unique.
    async fn name(&self) -> Option<&str> {
        self.0.name.as_deref()
    }

    /// What its accounts may do.
    async fn status(&self) -> WalletStatus {
        self.0.status.into()
    }

    /// The partner whose customer this wallet is.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Option<Partner>> {
        ctx.scope().find(self.0.customer_of()).await
    }

    /// Decides whether a reversal may wait on it.
    async fn loss_liability(&self) -> LossLiability {
        self.0.loss_liability.into()
    }

    /// Who is reminded of the reversals that this wallet waits for. Null: the tenant's address.
    async fn notification_email(&self) -> Option<&str> {
        self.0.notification_email.as_deref()
    }

    /// The limits on its reservations. Null: none but the tenant's.
    async fn policy(&self) -> Option<WalletPolicy> {
        let policy = self.0.policy.as_deref()?.clone();
        let limit = |limit: rules::AssetAmount| AssetAmount { asset: limit.asset, amount: limit.amount.into() };
        Some(WalletPolicy {
            allowed_assets: policy.allowed_assets,
            max_active_reservations: policy.max_active_reservations,
            max_reservation_seconds: policy.max_reservation_seconds,
            max_reservation_amounts: policy
                .max_reservation_amounts
                .map(|limits| limits.into_iter().map(limit).collect()),
        })
    }

    /// Your own data, which the ledger does not read.
    async fn metadata(&self) -> Json {
        (&self.0.metadata).into()
    }

    /// One for each asset that it has held, oldest first.
    async fn accounts(&self, ctx: &Context<'_>) -> Result<Vec<Account>> {
        let mut accounts: Vec<Account> = ctx.scope().list(WalletAccounts(self.0.id)).await?;
        accounts.sort_by_key(|account| account.0.id);
        Ok(accounts)
    }

    /// Its account in one asset. Null before the first credit.
    async fn account(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The asset's code.")] asset: String,
    ) -> Result<Option<Account>> {
        let coded = AssetByCode(rules::Asset::normal_code(&asset).into());
        let Some(Asset(asset)) = ctx.scope().list(coded).await?.pop() else { return Ok(None) };
        let accounts = ctx.scope().list::<Account>(WalletAccounts(self.0.id)).await?;
        Ok(accounts.into_iter().find(|account| account.0.ledger == asset.ledger()))
    }

    /// Its reservations, newest first.
    async fn reservations(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those with this status.")] status: Option<ReservationStatus>,
        #[graphql(desc = "Only those in the asset with this code.")] asset: Option<String>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<ReservationConnection> {
        let (status, asset) = (status.map(ReservationStatus::of_hold), filter_text("asset", asset)?);
        let listing = Listing::Reservations { status, asset, reference: None };
        ctx.scope().page(listing, Some(self.0.id.0), Window::new(first, after)?).await.map(ReservationConnection)
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

connection! {
    /// A page of wallets.
    WalletConnection, WalletEdge, Wallet
}

/// The limits on a wallet's reservations and their extensions. A rule that is null does not apply.
#[derive(SimpleObject)]
struct WalletPolicy {
    /// The codes of the only assets that may be reserved.
    allowed_assets: Option<Vec<String>>,
    /// How many may be active at once, in all assets together.
    max_active_reservations: Option<i32>,
    /// How long one may last from its creation.
    max_reservation_seconds: Option<i32>,
    /// The most that one may reserve, for each asset listed.
    max_reservation_amounts: Option<Vec<AssetAmount>>,
}

/// An amount of a named asset.
#[derive(SimpleObject)]
struct AssetAmount {
    /// The asset's code.
    asset: String,
    /// With that asset's decimals.
    amount: Amount,
}

/// A PARTNER key sees only its own customers, so others' ids make no difference to its answer.
async fn known_as(scope: &Scope, external_id: String, partner_id: Option<ID>) -> Result<Option<Wallet>> {
    let partner = scope.filter_id::<rules::PartnerId>(Kind::Partner, partner_id)?;
    let visible =
        scope.list::<Wallet>(WalletByExternalId(external_id.into())).await?.into_iter().map(|wallet| wallet.0);
    let holders = Vec::from_iter(visible.filter(|wallet| partner.is_none() || wallet.partner_id == partner));
    let advised = |message: String| Cause::AmbiguousExternalId.because(message + " Add the `partnerId`.");
    Ok(rules::Wallet::meant_among(&holders).map_err(advised)?.cloned().map(Wallet))
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "WalletQueries")]
impl Queries {
    /// One wallet. Give exactly one of `id` and `externalId`. An external id alone means the tenant's own wallet, or else
    /// the one customer who has it; with several, the error is AMBIGUOUS_EXTERNAL_ID. A PARTNER key means its own customer.
    async fn wallet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Starts with `wal_`.")] id: Option<ID>,
        #[graphql(desc = "Your own id, exactly as it was given.")] external_id: Option<String>,
        #[graphql(desc = "With `externalId`: it means this partner's customer.")] partner_id: Option<ID>,
    ) -> Option<Result<Wallet>> {
        match (id, external_id, partner_id) {
            (Some(id), None, None) => ctx.scope().named(Kind::Wallet, &id).await,
            (None, Some(id), partner_id) => known_as(ctx.scope(), id, partner_id).await.transpose(),
            (Some(_), None, Some(_)) => {
                Some(Err(Cause::BadRequest.because("`partnerId` goes only with `externalId`.")))
            }
            _ => Some(Err(Cause::BadRequest.because("Give exactly one of `id` and `externalId`."))),
        }
    }

    /// Wallets, newest first.
    async fn wallets(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only those with this status.")] status: Option<WalletStatus>,
        #[graphql(desc = "Only those with this in their name or external id, as `search` matches it.")] search: Option<
            String,
        >,
        #[graphql(desc = "Only those whose metadata contains this object.")] metadata: Option<Json>,

        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<WalletConnection> {
        let listing = Listing::Wallets { status: status.map(Into::into) };
        let sieve =
            Sieve { search: search_text("search", search)?, metadata: scalar::metadata(metadata, ctx.scope())? };
        ctx.scope().sieved_page(listing, sieve, None, Window::new(first, after)?).await.map(WalletConnection)
    }
}

use async_graphql::{Context, ID, InputObject, MaybeUndefined, Object};
use earmark_rules::{
    AssetAmount, CreateWallet, CreditWallet, DebitWallet, Notes, Policy, Refusal, Request, SetWalletStatus,
    UpdateWallet, WalletSettings,
};

use super::lot::LotSelectionInput;
use super::payload::{Answer, KeyedInput, payload};
use super::scalar::{Amount, DateTime, Json, change, metadata};
use super::transfer_mutation::TransferPayload;
use super::wallet::{LossLiability, Wallet, WalletStatus};
use crate::auth::Access;
use crate::failure::Cause;
use crate::scope::{Scope, Scoped};

/// The limits on a wallet's reservations. A rule that is left out does not apply.
#[derive(InputObject)]
struct WalletPolicyInput {
    /// The codes of the only assets that may be reserved.
    allowed_assets: Option<Vec<String>>,
    /// How many may be active at once, in all assets together.
    max_active_reservations: Option<i32>,
    /// How long one may last from its creation.
    max_reservation_seconds: Option<i32>,
    /// The most that one may reserve, for each asset listed.
    max_reservation_amounts: Option<Vec<AssetAmountInput>>,
}

/// An amount of a named asset.
#[derive(InputObject)]
struct AssetAmountInput {
    /// The asset's code.
    asset: String,
    /// With no more decimals than that asset has.
    amount: Amount,
}

impl WalletPolicyInput {
    fn read(self, scope: &Scope) -> Result<Policy, Refusal> {
        let limit = |limit: AssetAmountInput| {
            Ok(AssetAmount { asset: limit.asset, amount: limit.amount.read(scope, "policy.maxReservationAmounts")? })
        };
        let limits =
            self.max_reservation_amounts.map(|limits| limits.into_iter().map(limit).collect::<Result<_, Refusal>>());
        Ok(Policy {
            allowed_assets: self.allowed_assets,
            max_active_reservations: self.max_active_reservations,
            max_reservation_seconds: self.max_reservation_seconds,
            max_reservation_amounts: limits.transpose()?,
        })
    }
}

/// A new wallet. Give it an `externalId`, so that a retry cannot make a second one.
#[derive(InputObject)]
struct CreateWalletInput {
    /// Your own id for it, unique among the tenant's own wallets, or among its partner's customers.
    external_id: Option<String>,
    /// What people call it.
    name: Option<String>,
    /// Makes it this partner's customer, for good. A PARTNER key may leave it out.
    partner_id: Option<ID>,
    /// Decides whether a reversal may wait on it.
    #[graphql(default_with = "LossLiability::Operator")]
    loss_liability: LossLiability,
    /// Who is reminded of the reversals that it waits for.
    notification_email: Option<String>,
    /// The limits on its reservations.
    policy: Option<WalletPolicyInput>,
    /// Your own data.
    metadata: Option<Json>,
}

/// A field that is left out stays as it is.
#[derive(InputObject)]
struct UpdateWalletInput {
    /// The wallet to change. It must not be closed.
    wallet_id: ID,
    /// Its new name. Null removes it.
    name: MaybeUndefined<String>,
    /// It applies to the reversals made from now on.
    loss_liability: Option<LossLiability>,
    /// The address for reminders. Null removes it.
    notification_email: MaybeUndefined<String>,
    /// Replaces the whole policy. Null removes it.
    policy: MaybeUndefined<WalletPolicyInput>,
    /// Its top-level keys are merged in, and one that is null is removed.
    metadata: Option<Json>,
}

/// A wallet's new status.
#[derive(InputObject)]
struct SetWalletStatusInput {
    /// The wallet to suspend, resume or close.
    wallet_id: ID,
    /// CLOSED needs zero balances and no open pending transfer, and is final.
    status: WalletStatus,
}

/// Value that enters the books.
#[derive(InputObject)]
pub struct CreditWalletInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The wallet that receives it.
    wallet_id: ID,
    /// The asset's code.
    asset: String,
    /// More than zero.
    amount: Amount,
    /// When what is left of this credit expires. Only for an asset that tracks lots.
    lot_expires_at: Option<DateTime>,
    /// Your own text to find the transfer by. It need not be unique.
    reference: Option<String>,
    /// The date that it has in statements: now or earlier. Left out: now.
    effective_at: Option<DateTime>,
    /// What the statement says.
    description: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

impl KeyedInput for CreditWalletInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = CreditWallet {
            effective_at: DateTime::read_optional(self.effective_at, "effectiveAt")?,
            wallet_id: self.wallet_id.0,
            asset: self.asset,
            amount: self.amount.read(scope, "amount")?,
            lot_expires_at: DateTime::read_optional(self.lot_expires_at, "lotExpiresAt")?,
            notes: Notes {
                reference: self.reference,
                description: self.description,
                metadata: metadata(self.metadata, scope)?,
            },
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// Value that leaves the books.
#[derive(InputObject)]
pub struct DebitWalletInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The wallet that pays.
    wallet_id: ID,
    /// The asset's code.
    asset: String,
    /// More than zero.
    amount: Amount,
    /// Which lots to take. Left out: oldest first.
    lot_selection: Option<LotSelectionInput>,
    /// Your own text to find the transfer by. It need not be unique.
    reference: Option<String>,
    /// The date that it has in statements: now or earlier. Left out: now.
    effective_at: Option<DateTime>,
    /// What the statement says.
    description: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

impl KeyedInput for DebitWalletInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = DebitWallet {
            effective_at: DateTime::read_optional(self.effective_at, "effectiveAt")?,
            wallet_id: self.wallet_id.0,
            asset: self.asset,
            amount: self.amount.read(scope, "amount")?,
            lots: self.lot_selection.map(Into::into).unwrap_or_default(),
            notes: Notes {
                reference: self.reference,
                description: self.description,
                metadata: metadata(self.metadata, scope)?,
            },
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to making or changing a wallet.
    WalletPayload { wallet: Wallet }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "WalletMutations")]
impl Mutations {
    /// Makes a wallet. One that a PARTNER key makes is always that partner's customer.
    async fn create_wallet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its names and settings.")] input: CreateWalletInput,
    ) -> Answer<WalletPayload> {
        let scope = ctx.scope();
        if scope.partner().is_some() && (input.policy.is_some() || input.loss_liability != LossLiability::Operator) {
            return Some(Err(Cause::Forbidden.because("A PARTNER key cannot set `policy` or `lossLiability`.")));
        }
        let read = || {
            let settings = WalletSettings {
                name: Some(input.name),
                loss_liability: Some(input.loss_liability.into()),
                notification_email: Some(input.notification_email),
                policy: Some(input.policy.map(|policy| policy.read(scope)).transpose()?),
                metadata: metadata(input.metadata, ctx.scope())?,
            };
            let partner_id = scope.acting_partner(input.partner_id)?;
            Ok(CreateWallet { external_id: input.external_id, partner_id, settings })
        };
        scope.mutate(Access::ServeCustomers, read).await
    }

    /// Changes a wallet's name, settings or metadata.
    async fn update_wallet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The wallet, and what changes.")] input: UpdateWalletInput,
    ) -> Answer<WalletPayload> {
        let read = || {
            let policy = change(input.policy).map(|policy| policy.map(|policy| policy.read(ctx.scope())).transpose());
            let settings = WalletSettings {
                name: change(input.name),
                loss_liability: input.loss_liability.map(Into::into),
                notification_email: change(input.notification_email),
                policy: policy.transpose()?,
                metadata: metadata(input.metadata, ctx.scope())?,
            };
            Ok(UpdateWallet { wallet_id: input.wallet_id.0, settings })
        };
        ctx.scope().mutate(Access::Operate, read).await
    }

    /// Suspends, resumes or closes a wallet. Suspending or closing fails its pending reversals, on either side.
    async fn set_wallet_status(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The wallet, and its new status.")] input: SetWalletStatusInput,
    ) -> Answer<WalletPayload> {
        let command = SetWalletStatus { wallet_id: input.wallet_id.0, status: input.status.into() };
        ctx.scope().mutate(Access::Operate, || Ok(command)).await
    }

    /// Moves value from the asset's issuer account to a wallet, and opens the wallet's account if need be.
    async fn credit_wallet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Who gets how much.")] input: CreditWalletInput,
    ) -> Answer<TransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Moves value from a wallet to the asset's redeemed account.
    async fn debit_wallet(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Who pays how much.")] input: DebitWalletInput,
    ) -> Answer<TransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

use async_graphql::{Context, ID, InputObject, Object};
use earmark_rules as rules;
use earmark_rules::{AssetId, Assets, CreateAsset};

use super::account::Account;
use super::payload::{Answer, payload};
use crate::auth::Access;
use crate::failure::Result;
use crate::scope::{Scoped, shown};

shown!(Asset(rules::Asset));

impl Asset {
    pub async fn of_ledger(ctx: &Context<'_>, ledger: i32) -> Result<Self> {
        ctx.scope().get(AssetId::of_ledger(ledger)).await
    }
}

/// A currency, or any other unit of value. It never changes, and value never moves between two assets.
#[Object]
impl Asset {
    /// Starts with `ast_`. Inputs name an asset by its `code`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// In upper case. It is matched without regard to case or surrounding spaces.
    async fn code(&self) -> &str {
        &self.0.code
    }

    /// Its number of decimals, 0 to 18.
    async fn scale(&self) -> i32 {
        self.0.scale.into()
    }

    /// Its ledger number: chosen on creation, or else the lowest that was free.
    async fn ledger(&self) -> i32 {
        self.0.ledger()
    }

    /// Whether each credit makes a lot, which can expire and be drawn on by itself.
    async fn tracks_lots(&self) -> bool {
        self.0.tracks_lots
    }

    /// Where `creditWallet` draws from. Null for a PARTNER key.
    async fn issuer_account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.issuer_account_id).await
    }

    /// Where `debitWallet` and committed reservations pay to. Null for a PARTNER key.
    async fn redeemed_account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.redeemed_account_id).await
    }

    /// Where expired lots go. Null for a PARTNER key.
    async fn expired_account(&self, ctx: &Context<'_>) -> Result<Option<Account>> {
        ctx.scope().find(self.0.expired_account_id).await
    }
}

/// A new asset. None of this can be changed later.
#[derive(InputObject)]
struct CreateAssetInput {
    /// 1 to 32 letters, digits or signs of `_ - . : /`, such as "USD".
    code: String,
    /// Its number of decimals, 0 to 18.
    scale: i32,
    /// A ledger number of your own, from 1. Left out: the lowest that is free.
    ledger: Option<i32>,
    /// Whether each credit makes a lot.
    #[graphql(default)]
    tracks_lots: bool,
}

payload! {
    /// The answer to making an asset.
    AssetPayload { asset: Asset }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "AssetQueries")]
impl Queries {
    /// All of the tenant's assets, by ledger number.
    async fn assets(&self, ctx: &Context<'_>) -> Result<Vec<Asset>> {
        ctx.scope().list(Assets(ctx.scope().caller.tenant)).await
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "AssetMutations")]
impl Mutations {
    /// Makes an asset and its three system accounts. ADMIN only.
    async fn create_asset(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its code and decimals.")] input: CreateAssetInput,
    ) -> Answer<AssetPayload> {
        let CreateAssetInput { code, scale, ledger, tracks_lots } = input;
        ctx.scope().mutate(Access::Administer, || Ok(CreateAsset { code, scale, ledger, tracks_lots })).await
    }
}

use async_graphql::{Context, Enum, ID, InputObject, Object};
use earmark_rules as rules;
use earmark_rules::{CreateApiKey, RevokeApiKey, Secret};

use super::partner::Partner;
use super::payload::{Answer, payload};
use super::scalar::DateTime;
use crate::auth::Access;
use crate::failure::Result;
use crate::scope::{Scoped, shown};

/// What a key may do.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::Role")]
enum Role {
    /// Everything in its tenant.
    Admin,
    /// All but keys, webhook endpoints, assets, tenant settings and the clock.
    Operator,
    /// Query and subscribe, but not to keys or webhook endpoints.
    ReadOnly,
    /// Make and fund one partner's customers, and read that partner and its customers.
    Partner,
}

shown!(ApiKey(rules::ApiKey));

/// A credential. Only a hash of its secret is stored.
#[Object]
impl ApiKey {
    /// Starts with `key_`. Events name it as their `actorId`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Who or what uses it.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// What it may do. This never changes.
    async fn role(&self) -> Role {
        self.0.role.into()
    }

    /// For a PARTNER key: the partner that it acts for.
    async fn partner(&self, ctx: &Context<'_>) -> Result<Option<Partner>> {
        ctx.scope().find(self.0.partner_id).await
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }

    /// Null while it works.
    async fn revoked_at(&self) -> Option<DateTime> {
        self.0.revoked_at.map(Into::into)
    }
}

/// A new key for this tenant.
#[derive(InputObject)]
struct CreateApiKeyInput {
    /// Who or what will use it.
    name: String,
    /// What it may do.
    role: Role,
    /// Required with the role PARTNER, and only then.
    partner_id: Option<ID>,
}

/// A key to end for good.
#[derive(InputObject)]
struct RevokeApiKeyInput {
    /// The key's id, not its secret.
    api_key_id: ID,
}

payload! {
    /// The answer to making or revoking a key.
    ApiKeyPayload { api_key: ApiKey, secret: Option<String> }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "ApiKeyQueries")]
impl Queries {
    /// All keys, revoked ones too, oldest first. ADMIN only.
    async fn api_keys(&self, ctx: &Context<'_>) -> Result<Vec<ApiKey>> {
        let caller = &ctx.scope().caller;
        caller.require(Access::Administer)?;
        let keys = caller.ledger.api_keys(caller.tenant).await?;
        ctx.scope().count_listed(keys.len())?;
        Ok(keys.into_iter().map(|key| ApiKey(key.into())).collect())
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "ApiKeyMutations")]
impl Mutations {
    /// Makes a key, and shows its secret this once. ADMIN only.
    async fn create_api_key(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its name and role.")] input: CreateApiKeyInput,
    ) -> Answer<ApiKeyPayload> {
        let (scope, secret) = (ctx.scope(), Secret(rand::random()));
        let partner_id = input.partner_id.map(|id| id.0);
        let command = CreateApiKey { name: input.name, role: input.role.into(), partner_id, secret };
        let payload: Result<ApiKeyPayload> = scope.mutate(Access::Administer, || Ok(command)).await?;
        let shown = |key: &ApiKey| secret.for_api_key(scope.caller.tenant, key.0.id);
        Some(payload.map(|payload| ApiKeyPayload { secret: payload.api_key.as_ref().map(shown), ..payload }))
    }

    /// Stops a key within 2 seconds on every server, its open subscriptions included. ADMIN only.
    async fn revoke_api_key(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which key.")] input: RevokeApiKeyInput,
    ) -> Answer<ApiKeyPayload> {
        ctx.scope().mutate(Access::Administer, || Ok(RevokeApiKey { api_key_id: input.api_key_id.0 })).await
    }
}

use async_graphql::{Context, Enum, ID, InputObject, MaybeUndefined, Object, SimpleObject};
use earmark_ledger::Error;
use earmark_ledger::read::Listing;
use earmark_rules as rules;
use earmark_rules::{
    Code, CreateEndpoint, DeleteEndpoint, DeliveryId, Endpoints, Id, Kind, Refusal, Reply, RotateEndpointSecret, Row,
    Secret, UpdateEndpoint, parse_sequence,
};

use super::event::Event;
use super::page::{Window, connection};
use super::payload::{Answer, Payload, payload};
use super::scalar::{DateTime, change};
use crate::auth::Access;
use crate::failure::Result;
use crate::scope::{Scope, Scoped, shown};

shown!(WebhookEndpoint(rules::Endpoint) if |endpoint| !endpoint.deleted);

/// A URL that gets every matching event at least once, signed as Standard Webhooks says.
#[Object]
impl WebhookEndpoint {
    /// Starts with `whe_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Where events are posted.
    async fn url(&self) -> &str {
        &self.0.url
    }

    /// The names and prefixes of the events that it gets. Null: all.
    async fn types(&self) -> Option<&Vec<String>> {
        self.0.types.as_deref()
    }

    /// If set, it gets only the events that concern this wallet.
    async fn wallet_id(&self, ctx: &Context<'_>) -> Option<ID> {
        self.0.wallet_id.map(|id| ctx.id(id))
    }

    /// While it is off, its events wait for it.
    async fn enabled(&self) -> bool {
        self.0.enabled
    }

    /// Why it is off.
    async fn disabled_reason(&self) -> Option<&str> {
        self.0.disabled_reason.as_deref()
    }

    /// When it was made, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.id.time().into()
    }
}

/// How far a delivery has come.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "rules::DeliveryStatus")]
enum DeliveryStatus {
    /// It has an attempt ahead of it.
    Pending,
    /// The endpoint answered with a 2xx.
    Succeeded,
    /// It ran out of retries, or the endpoint answered 410.
    Failed,
}

shown!(WebhookDelivery(rules::Delivery));

impl WebhookDelivery {
    /// Those of a deleted endpoint are gone, whether or not they have been pruned.
    pub async fn find(scope: &Scope, id: DeliveryId) -> Result<Option<Self>> {
        let Some(delivery) = scope.find::<Self>(id).await? else { return Ok(None) };
        Ok(scope.find::<WebhookEndpoint>(delivery.0.endpoint_id).await?.map(|_| delivery))
    }
}

/// One event on its way to one endpoint. It is kept for 30 days after it ends.
#[Object]
impl WebhookDelivery {
    /// Starts with `whd_`.
    pub async fn id(&self, ctx: &Context<'_>) -> ID {
        ctx.id(self.0.id)
    }

    /// Where it goes.
    async fn endpoint(&self, ctx: &Context<'_>) -> Result<WebhookEndpoint> {
        ctx.scope().record(self.0.endpoint_id).await.map(WebhookEndpoint)
    }

    /// What it carries.
    async fn event(&self, ctx: &Context<'_>) -> Result<Event> {
        let missing = || Error::Internal(format!("event {} of a delivery was not found", self.0.sequence));
        Ok(Event::find(ctx.scope(), self.0.sequence).await?.ok_or_else(missing)?)
    }

    /// How far it has come.
    async fn status(&self) -> DeliveryStatus {
        self.0.status.into()
    }

    /// Its last 100 requests, oldest first.
    async fn attempts(&self) -> Vec<WebhookAttempt> {
        let shown = |attempt: &rules::Attempt| WebhookAttempt {
            at: attempt.at.into(),
            response_status: attempt.response_status.map(Into::into),
            error: attempt.error.clone(),
            duration_ms: attempt.duration_ms,
        };
        self.0.attempts.iter().map(shown).collect()
    }

    /// On the tenant's clock. Null unless it is pending.
    async fn next_attempt_at(&self) -> Option<DateTime> {
        self.0.next_attempt_at.map(Into::into)
    }
}

connection! {
    /// A page of deliveries.
    WebhookDeliveryConnection, WebhookDeliveryEdge, WebhookDelivery
}

/// One request to an endpoint.
#[derive(SimpleObject)]
struct WebhookAttempt {
    /// When it began, on the tenant's clock.
    at: DateTime,
    /// The HTTP status. Null if no answer came.
    response_status: Option<i32>,
    /// Why it failed. Null if it succeeded.
    error: Option<String>,
    /// How long it took, in milliseconds.
    duration_ms: i32,
}

/// A new endpoint.
#[derive(InputObject)]
struct CreateWebhookEndpointInput {
    /// An http or https URL at a public address.
    url: String,
    /// Names of events, or prefixes such as `transfer.reversal.*`. Left out: all.
    types: Option<Vec<String>>,
    /// Only the events that concern this wallet.
    wallet_id: Option<ID>,
    /// Starts after this sequence: "0" for the whole history. Left out: from now on.
    after: Option<String>,
}

/// A field that is left out stays as it is.
#[derive(InputObject)]
struct UpdateWebhookEndpointInput {
    /// The endpoint to change.
    endpoint_id: ID,
    /// Its new URL, for waiting deliveries too.
    url: Option<String>,
    /// The types for the events that it has yet to get. Null: all.
    types: MaybeUndefined<Vec<String>>,
    /// Turned on again, it catches up with all that it missed.
    enabled: Option<bool>,
}

/// An endpoint to end for good.
#[derive(InputObject)]
struct DeleteWebhookEndpointInput {
    /// Its deliveries go with it.
    endpoint_id: ID,
}

/// An endpoint that needs a new secret.
#[derive(InputObject)]
struct RotateWebhookSecretInput {
    /// Its old secret keeps signing, beside the new one, for 24 hours.
    endpoint_id: ID,
}

/// A delivery to send again.
#[derive(InputObject)]
struct RedeliverWebhookInput {
    /// Of any status. It keeps its `webhook-id`.
    delivery_id: ID,
}

payload! {
    /// The answer to making or changing an endpoint.
    WebhookEndpointPayload { endpoint: WebhookEndpoint, secret: Option<String> }
}

payload! {
    /// The answer to sending a delivery again.
    WebhookDeliveryPayload { delivery: WebhookDelivery }
}

fn with_secret(answer: Answer<WebhookEndpointPayload>) -> Answer<WebhookEndpointPayload> {
    let secret = |endpoint: &WebhookEndpoint| endpoint.0.secret.clone();
    Some(answer?.map(|payload| WebhookEndpointPayload { secret: payload.endpoint.as_ref().map(secret), ..payload }))
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "WebhookQueries")]
impl Queries {
    /// All endpoints, oldest first. ADMIN only.
    async fn webhook_endpoints(&self, ctx: &Context<'_>) -> Result<Vec<WebhookEndpoint>> {
        ctx.scope().caller.require(Access::Administer)?;
        ctx.scope().list(Endpoints(ctx.scope().caller.tenant)).await
    }

    /// Deliveries with their attempts, newest first. ADMIN only.
    async fn webhook_deliveries(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only this endpoint's.")] endpoint_id: Option<ID>,
        #[graphql(desc = "Only those with this status.")] status: Option<DeliveryStatus>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<WebhookDeliveryConnection> {
        ctx.scope().caller.require(Access::Administer)?;
        let endpoint = ctx.scope().filter::<WebhookEndpoint>(Kind::WebhookEndpoint, endpoint_id).await?;
        let listing = Listing::Deliveries { status: status.map(Into::into) };
        ctx.scope()
            .page(listing, endpoint.map(Id::from), Window::new(first, after)?)
            .await
            .map(WebhookDeliveryConnection)
    }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "WebhookMutations")]
impl Mutations {
    /// Makes an endpoint, and shows its secret this once. ADMIN only.
    async fn create_webhook_endpoint(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Its URL and filters.")] input: CreateWebhookEndpointInput,
    ) -> Answer<WebhookEndpointPayload> {
        let malformed = || Code::InvalidInput.at("after", "`after` must be an event's sequence: a whole number.");
        let read = || {
            Ok(CreateEndpoint {
                url: input.url,
                types: input.types,
                wallet_id: input.wallet_id.map(|id| id.0),
                after: input.after.map(|text| parse_sequence(&text).ok_or_else(malformed)).transpose()?,
                secret: Secret(rand::random()),
            })
        };
        with_secret(ctx.scope().mutate(Access::Administer, read).await)
    }

    /// Changes an endpoint's URL or types, or turns it on or off. ADMIN only.
    async fn update_webhook_endpoint(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The endpoint, and what changes.")] input: UpdateWebhookEndpointInput,
    ) -> Answer<WebhookEndpointPayload> {
        let UpdateWebhookEndpointInput { endpoint_id: ID(endpoint_id), url, types, enabled } = input;
        let (caller, has_new_url) = (&ctx.scope().caller, url.is_some());
        let command = UpdateEndpoint { endpoint_id, url, types: change(types), enabled };
        let answer: Answer<WebhookEndpointPayload> = ctx.scope().mutate(Access::Administer, || Ok(command)).await;
        if has_new_url && let Some(Ok(WebhookEndpointPayload { endpoint: Some(endpoint), .. })) = &answer {
            // The change is committed. If this fails, the pause only runs its course.
            let _ = caller.ledger.end_pause(caller.tenant, endpoint.0.id).await;
        }
        answer
    }

    /// Deletes an endpoint and its deliveries. ADMIN only.
    async fn delete_webhook_endpoint(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which endpoint.")] input: DeleteWebhookEndpointInput,
    ) -> Answer<WebhookEndpointPayload> {
        ctx.scope().mutate(Access::Administer, || Ok(DeleteEndpoint { endpoint_id: input.endpoint_id.0 })).await
    }

    /// Gives an endpoint a new secret, and shows it this once. ADMIN only.
    async fn rotate_webhook_secret(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which endpoint.")] input: RotateWebhookSecretInput,
    ) -> Answer<WebhookEndpointPayload> {
        let command = RotateEndpointSecret { endpoint_id: input.endpoint_id.0, secret: Secret(rand::random()) };
        with_secret(ctx.scope().mutate(Access::Administer, || Ok(command)).await)
    }

    /// Queues a delivery again, with all its retries. It is sent once its endpoint is enabled. ADMIN only.
    async fn redeliver_webhook(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which delivery.")] input: RedeliverWebhookInput,
    ) -> Answer<WebhookDeliveryPayload> {
        let (caller, text) = (&ctx.scope().caller, &input.delivery_id);
        let answer = async {
            caller.require(Access::Administer)?;
            let id = ctx.scope().parse_id(Kind::WebhookDelivery, text).unwrap_or_default();
            let delivery =
                caller.ledger.redeliver(caller.tenant, id).await?.map(|delivery| Row::Delivery(delivery.into()));
            let result = delivery.ok_or_else(|| Refusal::not_found(Kind::WebhookDelivery, "deliveryId", text));
            Ok(Payload::of(Reply::fresh(result), None))
        };
        Some(answer.await)
    }
}

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use async_graphql::{Context, ID, Object, SimpleObject, Subscription};
use earmark_ledger::LastSequence;
use earmark_ledger::read::{EventFilter, FullEvent};
use earmark_rules as rules;
use earmark_rules::{AssetByCode, EventKinds, Id, Kind};
use futures_util::{Stream, stream};
use tokio::time::{Instant, sleep, timeout};

use super::asset::Asset;
use super::node::Node;
use super::page::{Window, connection, cursor};
use super::scalar::{DateTime, Json};
use super::wallet::Wallet;
use crate::auth::Caller;
use crate::failure::{Cause, Result};
use crate::scope::{Scope, Scoped};

/// With the time for which a key is trusted, this ends a revoked key's subscriptions within 2 s.
const BETWEEN_KEY_CHECKS: Duration = Duration::from_millis(500);
const BETWEEN_HEARTBEATS: Duration = Duration::from_secs(4);

pub struct Event(Arc<FullEvent>);

impl Event {
    pub async fn find(scope: &Scope, sequence: i64) -> Result<Option<Self>> {
        Self::if_visible(scope, scope.loader().load_one(sequence).await?).await
    }

    pub async fn with_id(scope: &Scope, number: Id) -> Result<Option<Self>> {
        Self::if_visible(scope, scope.loader().load_one(number).await?).await
    }

    async fn if_visible(scope: &Scope, found: Option<Arc<FullEvent>>) -> Result<Option<Self>> {
        let visible = filter(scope, None, None, None).await?;
        Ok(found.filter(|full| visible.matches(&full.event)).map(Self))
    }
}

/// Something that happened. It commits with its change, and is never altered or deleted.
#[Object]
impl Event {
    /// Starts with `evt_`. Webhooks send it as `webhook-id`.
    pub async fn id(&self) -> ID {
        ID(self.0.id())
    }

    /// A whole number that counts the tenant's events from 1, in commit order, with no gaps.
    async fn sequence(&self) -> String {
        self.0.event.sequence.to_string()
    }

    /// Such as `transfer.posted`. Later releases may add types.
    #[graphql(name = "type")]
    async fn kind(&self) -> &'static str {
        self.0.event.kind.name()
    }

    /// The id of what it is about. For an asset, its code.
    async fn object_id(&self) -> ID {
        ID(self.0.object_id())
    }

    /// The object as it is now. Null for an asset, and for what has been deleted.
    async fn object(&self, ctx: &Context<'_>) -> Result<Option<Node>> {
        let Some(kind) = self.0.event.kind.object() else { return Ok(None) };
        Node::find(ctx.scope(), kind, self.0.event.object_id).await
    }

    /// The object as it was at this event, with this schema's field names and enum values.
    async fn data(&self, ctx: &Context<'_>) -> Json {
        self.0.data(ctx.scope().partner()).into()
    }

    /// The id of the API key that caused it. Null for what time or the command line caused.
    async fn actor_id(&self, ctx: &Context<'_>) -> Option<ID> {
        self.0.event.actor_id.map(|id| ctx.id(id))
    }

    /// The name of that key. Null for a PARTNER key.
    async fn actor_name(&self, ctx: &Context<'_>) -> Result<Option<String>> {
        let Some(actor) = self.0.event.actor_id.filter(|_| ctx.scope().partner().is_none()) else { return Ok(None) };
        Ok(Some(ctx.scope().record(actor).await?.name.clone()))
    }

    /// When it was written, on the tenant's clock.
    async fn created_at(&self) -> DateTime {
        self.0.event.id.time().into()
    }
}

connection! {
    /// A page of events. A cursor is an event's sequence.
    EventConnection, EventEdge, Event
}

/// An API key, as far as events tell of it.
#[derive(SimpleObject)]
struct Actor {
    /// The events' `actorId`.
    id: ID,
    /// Their `actorName`.
    name: String,
}

/// What was asked for, of what this key may see.
async fn filter(
    scope: &Scope,
    types: Option<Vec<String>>,
    wallet: Option<ID>,
    object: Option<ID>,
) -> Result<EventFilter> {
    let asked = EventKinds::parse(types.as_deref()).map_err(|message| Cause::BadRequest.because(message))?;
    let object = match object {
        None => None,
        Some(text) => Some(match Id::split(&text) {
            Some((kind, tenant, id)) if tenant == scope.caller.tenant => {
                (Some(kind).filter(|kind| *kind != Kind::Asset), id)
            }
            _ => {
                let assets = scope.list::<Asset>(AssetByCode(rules::Asset::normal_code(&text).into())).await?;
                (None, assets.first().map(|asset| asset.0.id.0).unwrap_or_default())
            }
        }),
    };
    let kinds = EventKinds::such_that(|kind| {
        asked.contains(kind)
            && object.is_none_or(|(about, _)| kind.object() == about)
            && (scope.caller.is_admin() || !matches!(kind.object(), Some(Kind::ApiKey | Kind::WebhookEndpoint)))
    });
    let wallet = scope.filter::<Wallet>(Kind::Wallet, wallet).await?;
    Ok(EventFilter { kinds, wallet, actor: None, object: object.map(|(_, id)| id), partner: scope.partner() })
}

/// The latest of all that this key may see, newest first.
pub async fn latest(scope: &Scope, size: i32) -> Result<Vec<Event>> {
    let (caller, filter) = (&scope.caller, filter(scope, None, None, None).await?);
    let events = caller.ledger.latest_events(caller.tenant, &filter, i64::MAX, size.into()).await?;
    scope.count_listed(events.len())?;
    Ok(events.into_iter().map(Event).collect())
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "EventQueries")]
impl Queries {
    /// Events, oldest first unless `newestFirst`.
    #[expect(clippy::too_many_arguments, reason = "they are the field's arguments")]
    async fn events(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Only these types: names, or prefixes such as `transfer.reversal.*`.")] types: Option<
            Vec<String>,
        >,
        #[graphql(desc = "Only those that concern this wallet.")] wallet_id: Option<ID>,
        #[graphql(desc = "Only those with this `objectId`.")] object_id: Option<ID>,
        #[graphql(desc = "Only those that this API key caused.")] actor_id: Option<ID>,
        #[graphql(default_with = "Some(false)", desc = "Goes back from the latest.")] newest_first: Option<bool>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<EventConnection> {
        let (caller, window) = (&ctx.scope().caller, Window::new(first, after)?);
        let actor = ctx.scope().filter_id(Kind::ApiKey, actor_id)?;
        let filter = EventFilter { actor, ..filter(ctx.scope(), types, wallet_id, object_id).await? };
        let events = match newest_first {
            Some(true) => {
                let through = window.after.map_or(i64::MAX, |after| after - 1);
                caller.ledger.latest_events(caller.tenant, &filter, through, window.fetched()).await?
            }
            _ => caller.ledger.events(caller.tenant, &filter, window.after.unwrap_or(0), window.fetched()).await?,
        };
        Ok(EventConnection(window.slice(events.into_iter().map(|full| (full.event.sequence, Event(full))))))
    }

    /// The keys that an event's `actorId` can name, revoked ones too, oldest first. Empty for a PARTNER key.
    async fn actors(&self, ctx: &Context<'_>) -> Result<Vec<Actor>> {
        let caller = &ctx.scope().caller;
        let keys =
            if ctx.scope().partner().is_none() { caller.ledger.api_keys(caller.tenant).await? } else { Vec::new() };
        ctx.scope().count_listed(keys.len())?;
        Ok(keys.into_iter().map(|key| Actor { id: ctx.id(key.id), name: key.name }).collect())
    }
}

pub struct Subscription;

/// Served over WebSocket (`graphql-transport-ws`) and as server-sent events.
#[Subscription]
impl Subscription {
    /// Every event with a sequence above `after`, then live ones: in order, with no gap and no repeat.
    async fn events(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The last sequence that you have handled. Left out: from now on.")] after: Option<String>,
        #[graphql(desc = "Only these types: names, or prefixes such as `transfer.reversal.*`.")] types: Option<
            Vec<String>,
        >,
        #[graphql(desc = "Only those that concern this wallet.")] wallet_id: Option<ID>,
        #[graphql(desc = "Only those with this `objectId`.")] object_id: Option<ID>,
    ) -> Result<impl Stream<Item = Result<Event>> + use<>> {
        let scope = ctx.scope().clone();
        let (after, filter) =
            (scope.resume_after.or(cursor(after)?), filter(&scope, types, wallet_id, object_id).await?);
        let subscriber = scope.caller.ledger.follow(scope.caller.tenant, filter, after).await??;
        Ok(stream::unfold(Some((scope, subscriber)), |state| async {
            let (scope, mut subscriber) = state?;
            Some(match while_key_works(&scope, subscriber.next()).await.and_then(|next| Ok(next?)) {
                Ok(full) => {
                    scope.deliver(full.event.sequence);
                    (Ok(Event(full)), Some((scope, subscriber)))
                }
                Err(ended) => (Err(ended), None),
            })
        }))
    }

    /// The tenant's `lastEventSequence`, for a screen that only needs to know when to read again: at once, at most twice a
    /// second while it changes, and otherwise every 4 seconds. Silence means that the link or the database is down.
    async fn last_event_sequence(&self, ctx: &Context<'_>) -> impl Stream<Item = Result<String>> + use<> {
        stream::unfold(Some((ctx.scope().clone(), None)), |state| async {
            let (scope, told) = state?;
            Some(match while_key_works(&scope, next_sequence_to_tell(&scope.caller, told)).await {
                Ok((sequence, readings)) => (Ok(sequence.to_string()), Some((scope, Some((sequence, readings))))),
                Err(revoked) => (Err(revoked), None),
            })
        })
    }
}

async fn next_sequence_to_tell(caller: &Caller, told: Option<(i64, LastSequence)>) -> (i64, LastSequence) {
    let since = Instant::now();
    let Some((told, mut readings)) = told else {
        loop {
            match caller.ledger.watch_last_sequence(caller.tenant).await {
                Ok(first) => return first,
                Err(_) => sleep(BETWEEN_KEY_CHECKS).await,
            }
        }
    };
    loop {
        let sequence = readings.next().await;
        if sequence != told || since.elapsed() >= BETWEEN_HEARTBEATS {
            return (sequence, readings);
        }
    }
}

/// Waits for `next`, and gives it only to a key that still works.
async fn while_key_works<T>(scope: &Scope, next: impl Future<Output = T>) -> Result<T> {
    let mut next = pin!(next);
    loop {
        // A check of the key uses no connection of the reads, so it cannot wait for one that `next` holds.
        let waited = timeout(BETWEEN_KEY_CHECKS, &mut next).await;
        check_key(scope).await?;
        if let Ok(value) = waited {
            return Ok(value);
        }
    }
}

/// Waits until the key can be checked, so that a subscription outlasts an outage and a revoked key gets nothing.
async fn check_key(scope: &Scope) -> Result<()> {
    loop {
        match scope.caller.check().await {
            Err(failure) if failure.cause == Cause::Unavailable => sleep(BETWEEN_KEY_CHECKS).await,
            verdict => return verdict,
        }
    }
}

use async_graphql::{Context, ID, Interface, Object};
use earmark_rules::{Id, Kind};
use futures_util::future::try_join_all;

use super::account::Account;
use super::api_key::ApiKey;
use super::asset::Asset;
use super::event::Event;
use super::holdback::Holdback;
use super::lot::Lot;
use super::page::{Window, search_text};
use super::partner::{Partner, PartnerTransfer};
use super::payment::Payment;
use super::reservation::Reservation;
use super::reversal::{Refund, Reversal};
use super::tenant::Tenant;
use super::transfer::Transfer;
use super::wallet::Wallet;
use super::webhook::{WebhookDelivery, WebhookEndpoint};
use crate::failure::Result;
use crate::scope::{Scope, Scoped};

/// An object that `node` finds by its id.
#[derive(Interface)]
#[graphql(field(name = "id", ty = "ID", desc = "Opaque. Its prefix shows its kind, and ids of one kind sort by age."))]
pub enum Node {
    Tenant(Tenant),
    ApiKey(ApiKey),
    Wallet(Wallet),
    Account(Account),
    Lot(Lot),
    Transfer(Transfer),
    Reservation(Reservation),
    Partner(Partner),
    PartnerTransfer(PartnerTransfer),
    Reversal(Reversal),
    Refund(Refund),
    Event(Event),
    WebhookEndpoint(WebhookEndpoint),
    WebhookDelivery(WebhookDelivery),
    Asset(Asset),
    Payment(Payment),
    Holdback(Holdback),
}

impl Node {
    pub async fn find(scope: &Scope, kind: Kind, id: Id) -> Result<Option<Self>> {
        Ok(match kind {
            Kind::Tenant => scope.find(Some(id.into())).await?.map(Self::Tenant),
            Kind::ApiKey => scope.find(Some(id.into())).await?.map(Self::ApiKey),
            Kind::Wallet => scope.find(Some(id.into())).await?.map(Self::Wallet),
            Kind::Account => scope.find(Some(id.into())).await?.map(Self::Account),
            Kind::Lot => scope.find(Some(id.into())).await?.map(Self::Lot),
            Kind::Transfer => scope.find(Some(id.into())).await?.map(Self::Transfer),
            Kind::Reservation => scope.find(Some(id.into())).await?.map(Self::Reservation),
            Kind::Partner => scope.find(Some(id.into())).await?.map(Self::Partner),
            Kind::PartnerTransfer => scope.find(Some(id.into())).await?.map(Self::PartnerTransfer),
            Kind::Reversal => scope.find(Some(id.into())).await?.map(Self::Reversal),
            Kind::Refund => scope.find(Some(id.into())).await?.map(Self::Refund),
            Kind::Asset => scope.find(Some(id.into())).await?.map(Self::Asset),
            Kind::Payment => scope.find(Some(id.into())).await?.map(Self::Payment),
            Kind::Holdback => scope.find(Some(id.into())).await?.map(Self::Holdback),
            Kind::Event => Event::with_id(scope, id).await?.map(Self::Event),
            Kind::WebhookEndpoint => scope.find(Some(id.into())).await?.map(Self::WebhookEndpoint),
            Kind::WebhookDelivery => WebhookDelivery::find(scope, id.into()).await?.map(Self::WebhookDelivery),
        })
    }
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "NodeQueries")]
impl Queries {
    /// Any object by its id.
    async fn node(&self, ctx: &Context<'_>, #[graphql(desc = "An id of any kind.")] id: ID) -> Option<Result<Node>> {
        let (kind, _, id) = Id::split(&id).filter(|(_, tenant, _)| *tenant == ctx.scope().caller.tenant)?;
        Node::find(ctx.scope(), kind, id).await.transpose()
    }

    /// Finds any id; wallets, accounts and partners by a part of a name or an external id; and payments, transfers and
    /// reservations by a part of a reference. Exact matches come first.
    async fn search(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Plain text. Case, accents, spacing and punctuation are ignored.")] text: String,
        #[graphql(default = 20, desc = "How many at most, from 0 to 100.")] first: Option<i32>,
    ) -> Result<Vec<Node>> {
        let (scope, size) = (ctx.scope(), Window::new(first, None)?.size);
        let Some(text) = search_text("text", Some(text))? else { return Ok(Vec::new()) };
        let by_id =
            Id::split(&text).filter(|(_, tenant, _)| *tenant == scope.caller.tenant).map(|(kind, _, id)| (kind, id));
        let by_text = scope.caller.ledger.search(scope.caller.tenant, scope.partner(), &text, size).await?;
        let found = by_id.into_iter().chain(by_text.into_iter().filter(|found| Some(*found) != by_id));
        Ok(try_join_all(found.map(|(kind, id)| Node::find(scope, kind, id)))
            .await?
            .into_iter()
            .flatten()
            .take(size)
            .collect())
    }
}

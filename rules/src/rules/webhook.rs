//! Webhook endpoints.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use crate::books::{List, Ruling};
use crate::command::{EndpointChange, NewEndpoint, Secret};
use crate::record::{Endpoint, EventKind, Wallet};
use crate::value::column::Json;
use crate::value::{Id, Kind, Time};
use crate::{Code, Refusal};

const MAX_ENDPOINTS: usize = 100;

impl Decision<'_> {
    pub(super) fn create_endpoint(&mut self, new: &NewEndpoint) -> Ruling<Arc<Endpoint>> {
        let wallet = new.wallet_id.as_ref().map(|id| self.named::<Wallet>(Kind::Wallet, "walletId", id)).transpose()?;
        if self.books.all::<Endpoint>(List::Endpoints.of(self.books.tenant))?.len() >= MAX_ENDPOINTS {
            return Err(Code::InvalidInput
                .at("url", format!("A tenant may have {MAX_ENDPOINTS} webhook endpoints."))
                .into());
        }
        let last = self.books.head.last_sequence;
        if let Some(after) = new.after.filter(|after| *after > last) {
            return Err(Code::InvalidInput
                .at("after", format!("The last event's sequence is {last}, not yet {after}."))
                .into());
        }
        let endpoint = Endpoint {
            id: self.next_id(),
            url: new.url.trim().into(),
            types: new.types.clone().map(Json),
            wallet_id: wallet.map(|wallet| wallet.id),
            // "From now on" starts behind the event of its own creation.
            start_after: new.after.unwrap_or(last + 1),
            enabled: true,
            enabled_at: self.now,
            disabled_reason: None,
            deleted: false,
            secret: new.secret.for_endpoint(),
            previous_secret: None,
            previous_secret_until: None,
        };
        Ok(self.put_endpoint(EventKind::EndpointCreated, endpoint))
    }

    pub(super) fn update_endpoint(&mut self, id: &str, change: &EndpointChange) -> Ruling<Arc<Endpoint>> {
        let mut endpoint = self.endpoint(id)?;
        endpoint.url = change.url.as_ref().map_or(endpoint.url, |url| url.trim().into());
        endpoint.types = change.types.clone().map_or(endpoint.types, |types| types.map(Json));
        if let Some(enabled) = change.enabled.filter(|enabled| *enabled != endpoint.enabled) {
            endpoint.enabled = enabled;
            endpoint.enabled_at = if enabled { self.now } else { endpoint.enabled_at };
            endpoint.disabled_reason = (!enabled).then(|| "It was disabled through the API.".into());
        }
        Ok(self.put_endpoint(EventKind::EndpointUpdated, endpoint))
    }

    pub(super) fn delete_endpoint(&mut self, id: &str) -> Ruling<Arc<Endpoint>> {
        let endpoint = Endpoint {
            enabled: false,
            deleted: true,
            secret: String::new(),
            previous_secret: None,
            ..self.endpoint(id)?
        };
        Ok(self.put_endpoint(EventKind::EndpointDeleted, endpoint))
    }

    pub(super) fn rotate_endpoint_secret(&mut self, id: &str, secret: &Secret) -> Ruling<Arc<Endpoint>> {
        let mut endpoint = self.endpoint(id)?;
        endpoint.previous_secret = Some(std::mem::replace(&mut endpoint.secret, secret.for_endpoint()));
        endpoint.previous_secret_until = Some(self.now.plus_seconds(Time::DAY_SECONDS));
        Ok(self.put_endpoint(EventKind::EndpointSecretRotated, endpoint))
    }

    pub(super) fn disable_endpoint(&mut self, id: Id, reason: &str) -> Ruling<Arc<Endpoint>> {
        let endpoint: Arc<Endpoint> = self.books.get(id)?;
        if !endpoint.enabled {
            return Ok(endpoint);
        }
        let disabled = Endpoint { enabled: false, disabled_reason: Some(reason.into()), ..Endpoint::clone(&endpoint) };
        Ok(self.put_endpoint(EventKind::EndpointUpdated, disabled))
    }

    fn endpoint(&mut self, id: &str) -> Ruling<Endpoint> {
        let endpoint = self.lookup::<Endpoint>(Kind::WebhookEndpoint, id)?.filter(|endpoint| !endpoint.deleted);
        Ok(Endpoint::clone(&*endpoint.ok_or_else(|| Refusal::not_found(Kind::WebhookEndpoint, "endpointId", id))?))
    }

    fn put_endpoint(&mut self, kind: EventKind, endpoint: Endpoint) -> Arc<Endpoint> {
        self.emit(kind, endpoint.id, Audience::default(), self.snapshot().endpoint(&endpoint));
        self.books.put(endpoint)
    }
}

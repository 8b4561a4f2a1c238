//! The commands on endpoints.

use std::sync::Arc;

use crate::value::column::Json;
use crate::{
    Audience, Code, Command, Context, Endpoint, EndpointId, Endpoints, EventKind, EventKinds, Form, Kind, LONG_TEXT,
    MAX_LIST, Refusal, Result, Secret, Time, WalletId,
};

const MAX_ENDPOINTS: usize = 100;
const MAX_URL: usize = 2000;

#[derive(Debug)]
pub struct CreateEndpoint {
    pub url: String,
    pub types: Option<Vec<String>>,
    pub wallet_id: Option<String>,
    pub after: Option<i64>,
    pub secret: Secret,
}

impl Command for CreateEndpoint {
    type Output = Endpoint;

    fn form(&self, form: &mut Form) {
        form.url(Some(&self.url)).types(self.types.as_deref()).id("walletId", &self.wallet_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Endpoint>> {
        let wallet = self.wallet_id.as_ref().map(|id| cx.named::<WalletId>("walletId", id)).transpose()?;
        if cx.take(Endpoints(cx.tenant_id()), MAX_ENDPOINTS)?.len() >= MAX_ENDPOINTS {
            return Err(Code::InvalidInput
                .at("url", format!("A tenant may have {MAX_ENDPOINTS} webhook endpoints."))
                .into());
        }
        let last = cx.books.head.last_sequence;
        if let Some(after) = self.after.filter(|after| *after > last) {
            return Err(Code::InvalidInput
                .at("after", format!("The last event's sequence is {last}, not yet {after}."))
                .into());
        }
        let endpoint = Endpoint {
            id: cx.next_id(),
            url: self.url.trim().into(),
            types: self.types.clone().map(Json),
            wallet_id: wallet.map(|wallet| wallet.id),
            // "From now on" starts after the event of its own creation.
            start_after: self.after.unwrap_or(last + 1),
            enabled: true,
            enabled_at: cx.now,
            disabled_reason: None,
            deleted: false,
            secret: self.secret.for_endpoint(),
            previous_secret: None,
            previous_secret_until: None,
        };
        Ok(cx.put_endpoint(EventKind::EndpointCreated, endpoint))
    }
}

#[derive(Debug)]
pub struct UpdateEndpoint {
    pub endpoint_id: String,
    pub url: Option<String>,
    pub types: Option<Option<Vec<String>>>,
    pub enabled: Option<bool>,
}

impl Command for UpdateEndpoint {
    type Output = Endpoint;

    fn form(&self, form: &mut Form) {
        form.id("endpointId", &self.endpoint_id)
            .url(self.url.as_ref())
            .types(self.types.as_ref().and_then(Option::as_deref));
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Endpoint>> {
        let mut endpoint = cx.endpoint(&self.endpoint_id)?;
        endpoint.url = self.url.as_ref().map_or(endpoint.url, |url| url.trim().into());
        endpoint.types = self.types.clone().map_or(endpoint.types, |types| types.map(Json));
        if let Some(enabled) = self.enabled.filter(|enabled| *enabled != endpoint.enabled) {
            endpoint.enabled = enabled;
            endpoint.enabled_at = if enabled { cx.now } else { endpoint.enabled_at };
            endpoint.disabled_reason = (!enabled).then(|| "It was disabled through the API.".into());
        }
        Ok(cx.put_endpoint(EventKind::EndpointUpdated, endpoint))
    }
}

#[derive(Debug)]
pub struct DeleteEndpoint {
    pub endpoint_id: String,
}

impl Command for DeleteEndpoint {
    type Output = Endpoint;

    fn form(&self, form: &mut Form) {
        form.id("endpointId", &self.endpoint_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Endpoint>> {
        let endpoint = Endpoint {
            enabled: false,
            deleted: true,
            secret: String::new(),
            previous_secret: None,
            ..cx.endpoint(&self.endpoint_id)?
        };
        Ok(cx.put_endpoint(EventKind::EndpointDeleted, endpoint))
    }
}

#[derive(Debug)]
pub struct RotateEndpointSecret {
    pub endpoint_id: String,
    pub secret: Secret,
}

impl Command for RotateEndpointSecret {
    type Output = Endpoint;

    fn form(&self, form: &mut Form) {
        form.id("endpointId", &self.endpoint_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Endpoint>> {
        let mut endpoint = cx.endpoint(&self.endpoint_id)?;
        endpoint.previous_secret = Some(std::mem::replace(&mut endpoint.secret, self.secret.for_endpoint()));
        endpoint.previous_secret_until = Some(cx.now.plus_seconds(Time::DAY_SECONDS));
        Ok(cx.put_endpoint(EventKind::EndpointSecretRotated, endpoint))
    }
}

/// The worker's, for an endpoint that keeps failing.
#[derive(Debug)]
pub struct DisableEndpoint {
    pub endpoint_id: EndpointId,
    pub reason: String,
}

impl Command for DisableEndpoint {
    type Output = Endpoint;

    fn form(&self, form: &mut Form) {
        form.text("reason", &self.reason, LONG_TEXT);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Endpoint>> {
        let endpoint = cx.get(self.endpoint_id)?;
        if !endpoint.enabled {
            return Ok(endpoint);
        }
        let disabled =
            Endpoint { enabled: false, disabled_reason: Some(self.reason.clone()), ..Endpoint::clone(&endpoint) };
        Ok(cx.put_endpoint(EventKind::EndpointUpdated, disabled))
    }
}

impl Form {
    fn url(&mut self, text: Option<&String>) -> &mut Self {
        let is_http = |text: &String| url::Url::parse(text).is_ok_and(|url| matches!(url.scheme(), "http" | "https"));
        self.text("url", text, MAX_URL).require(
            text.is_none_or(is_http),
            "url",
            "The URL must be a whole http or https one.",
        )
    }

    fn types(&mut self, types: Option<&[String]>) -> &mut Self {
        self.listed("types", types.unwrap_or_default().len(), MAX_LIST)
            .check(EventKinds::parse(types).map(drop).map_err(|message| Code::InvalidInput.at("types", message)))
    }
}

impl Context<'_> {
    fn endpoint(&mut self, id: &str) -> Result<Endpoint> {
        let endpoint = self.lookup::<EndpointId>(id)?.filter(|endpoint| !endpoint.deleted);
        Ok(Endpoint::clone(&*endpoint.ok_or_else(|| Refusal::not_found(Kind::WebhookEndpoint, "endpointId", id))?))
    }

    fn put_endpoint(&mut self, kind: EventKind, endpoint: Endpoint) -> Arc<Endpoint> {
        self.emit(kind, endpoint.id, Audience::default(), self.snapshot().endpoint(&endpoint));
        self.put(endpoint)
    }
}

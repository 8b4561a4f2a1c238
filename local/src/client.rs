//! A small client that uses the API as any other program would.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use futures_util::{SinkExt, StreamExt};
use serde_json::{Value, json};
use tokio::net::TcpStream;
use tokio_tungstenite::tungstenite::client::IntoClientRequest;
use tokio_tungstenite::tungstenite::protocol::WebSocketConfig;
use tokio_tungstenite::{MaybeTlsStream, WebSocketStream, connect_async_with_config};

const TIMEOUT: Duration = Duration::from_secs(60);
const REFUSAL: &str = "userErrors { code message field availableBalance requestedAmount asset }";

#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    /// Such as `http://127.0.0.1:8080/graphql`.
    pub url: String,
    pub key: String,
}

/// A mutation's object, what is read of it and beside it, and whether the mutation takes an idempotency key.
fn shape(mutation: &str) -> (&'static str, &'static str, &'static str, bool) {
    let about = |word: &str| mutation.contains(word);
    match mutation {
        "createPartnerTransfer" => {
            ("partnerTransfer", "id amount partnerBalanceAfter customerBalanceAfter transfer { id }", "replayed", true)
        }
        "reversePayment" => {
            ("payment", "id status amountReversed amountReversible", "replayed reversals { id status amount }", true)
        }
        _ if about("Payment") => {
            ("payment", "id status amount amountPosted legs { role amount transfer { id } }", "replayed", true)
        }
        "releaseHoldback" => ("holdback", "id remainingAmount", "replayed", true),
        "extendLot" => ("lot", "id expiresAt", "replayed", true),
        _ if about("Transfer") || about("itWallet") => ("transfer", "id kind status amount", "replayed", true),
        _ if about("Reservation") => {
            ("reservation", "id status amount committedAmount releasedAmount expiresAt", "replayed", true)
        }
        _ if about("Reversal") => ("reversal", "id status amount expiresAt", "replayed", true),
        _ if about("Wallet") => ("wallet", "id status", "", false),
        _ if about("Partner") => ("partner", "id wallet { id } account { id }", "", false),
        _ if about("ApiKey") => ("apiKey", "id", "secret", false),
        "createAccount" | "updateAccount" => ("account", "id", "", false),
        "createAsset" => ("asset", "code issuerAccount { id } redeemedAccount { id } expiredAccount { id }", "", false),
        "redeliverWebhook" => ("delivery", "id status", "", false),
        _ if about("Webhook") => ("endpoint", "id enabled", "secret", false),
        _ => ("tenant", "id now", "", false),
    }
}

impl Client {
    pub fn new(url: &str, key: &str) -> Result<Self> {
        crate::install_tls();
        // It only ever speaks plain HTTP, on loopback.
        let http = reqwest::Client::builder().no_proxy().tls_certs_only([]).timeout(TIMEOUT).build()?;
        Ok(Self { http, url: url.into(), key: key.into() })
    }

    pub fn with_key(&self, key: &str) -> Self {
        Self { key: key.into(), ..self.clone() }
    }

    pub fn at(&self, url: &str) -> Self {
        Self { url: url.into(), ..self.clone() }
    }

    pub fn http(&self) -> &reqwest::Client {
        &self.http
    }

    /// The whole answer, with its errors.
    pub async fn request(&self, query: &str, variables: Value) -> Result<Value> {
        let request =
            self.http.post(&self.url).bearer_auth(&self.key).json(&json!({"query": query, "variables": variables}));
        Ok(request.send().await?.json().await?)
    }

    /// The answer's `data`.
    pub async fn query(&self, query: &str, variables: Value) -> Result<Value> {
        let mut answer = self.request(query, variables).await?;
        ensure!(answer["errors"].is_null(), "{}", answer["errors"]);
        Ok(answer["data"].take())
    }

    /// Some fields of any object, by its id.
    pub async fn read(&self, id: &Value, type_name: &str, fields: &str) -> Result<Value> {
        let query = format!("query($id: ID!) {{ node(id: $id) {{ ... on {type_name} {{ {fields} }} }} }}");
        Ok(self.query(&query, json!({"id": id})).await?["node"].take())
    }

    /// A mutation's payload, with its object under `object`. An input without an idempotency key gets a new one.
    pub async fn attempt(&self, mutation: &str, mut input: Value) -> Result<Value> {
        let (object, fields, beside, keyed) = shape(mutation);
        if keyed && mutation != "createTransfers" && input["idempotencyKey"].is_null() {
            input["idempotencyKey"] = format!("{:032x}", rand::random::<u128>()).into();
        }
        let input_type = format!("{}{}Input", mutation[..1].to_uppercase(), &mutation[1..]);
        let query = format!(
            "mutation($input: {input_type}!) {{ payload: {mutation}(input: $input) {{ object: {object} {{ {fields} }} {beside} {REFUSAL} }} }}"
        );
        Ok(self.query(&query, json!({"input": input})).await?["payload"].take())
    }

    /// A mutation's object. A refusal is an error.
    pub async fn mutate(&self, mutation: &str, input: Value) -> Result<Value> {
        let mut payload = self.attempt(mutation, input).await?;
        ensure!(!payload["object"].is_null(), "{mutation} was refused: {}", payload["userErrors"]);
        Ok(payload["object"].take())
    }

    /// The id of a mutation's object.
    pub async fn make(&self, mutation: &str, input: Value) -> Result<Value> {
        Ok(self.mutate(mutation, input).await?["id"].take())
    }

    /// Subscribes over a WebSocket.
    pub async fn subscribe(&self, query: &str) -> Result<Events> {
        let mut request = self.url.replacen("http", "ws", 1).into_client_request()?;
        request.headers_mut().insert("sec-websocket-protocol", "graphql-transport-ws".parse()?);
        let config = WebSocketConfig::default().read_buffer_size(4096);
        let mut events = Events(connect_async_with_config(request, Some(config), true).await?.0);
        events
            .send(json!({"type": "connection_init", "payload": {"Authorization": format!("Bearer {}", self.key)}}))
            .await?;
        events.receive().await?;
        events.send(json!({"type": "subscribe", "id": "1", "payload": {"query": query}})).await?;
        Ok(events)
    }
}

pub struct Events(WebSocketStream<MaybeTlsStream<TcpStream>>);

impl Events {
    pub async fn send(&mut self, message: Value) -> Result<()> {
        Ok(self.0.send(message.to_string().into()).await?)
    }

    /// The next message of the protocol.
    pub async fn receive(&mut self) -> Result<Value> {
        loop {
            let message = tokio::time::timeout(TIMEOUT, self.0.next()).await?.context("the socket was closed")??;
            if message.is_close() {
                bail!("the socket was closed: {message:?} {message}");
            }
            if message.is_text() {
                return Ok(serde_json::from_slice(&message.into_data())?);
            }
        }
    }

    pub async fn next(&mut self) -> Result<Value> {
        let mut message = self.receive().await?;
        ensure!(
            message["type"] == "next" && message["payload"]["errors"].is_null(),
            "the subscription ended: {message}"
        );
        Ok(message["payload"]["data"]["events"].take())
    }
}

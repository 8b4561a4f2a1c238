//! One signed request, as the Standard Webhooks specification has it.

mod guard;

use std::time::{Duration, Instant};

use earmark_ledger::Error;
use earmark_ledger::read::FullEvent;
use earmark_rules::{AttemptResult, Endpoint, Time};
use reqwest::header::{CONTENT_TYPE, RETRY_AFTER};
use reqwest::{Client, RequestBuilder, Url, redirect};
use serde_json::json;
use standardwebhooks::Webhook;

const TIMEOUT: Duration = Duration::from_secs(15);
/// An answer is read only so that its connection can be used again.
const READ_BYTES: usize = 16 * 1024;
const READ_TIMEOUT: Duration = Duration::from_secs(1);

pub struct Sender {
    client: Client,
    allow_private: bool,
}

impl Sender {
    pub fn new(allow_private: bool) -> Result<Self, Error> {
        let builder = || {
            // Through a proxy, the guard could not know which address is connected to.
            let client = Client::builder().no_proxy().redirect(redirect::Policy::none()).timeout(TIMEOUT);
            let client = client.user_agent(concat!("Earmark/", env!("CARGO_PKG_VERSION")));
            if allow_private { client } else { client.dns_resolver(guard::PublicOnly) }
        };
        let client = builder().build().or_else(|_| {
            tracing::warn!("this machine has no CA certificates, so webhooks to https fail: install ca-certificates, or set SSL_CERT_FILE");
            builder().tls_certs_only([]).build()
        });
        let unbuilt = |error| Error::Internal(format!("the webhook client cannot be set up: {}", root_cause(&error)));
        Ok(Self { client: client.map_err(unbuilt)?, allow_private })
    }

    /// `now` is on the tenant's clock, which decides the secrets. The signed timestamp is real time.
    pub fn send(
        &self,
        endpoint: &Endpoint,
        now: Time,
        event: &FullEvent,
    ) -> impl Future<Output = AttemptResult> + use<> {
        let request = self.request(endpoint, now, event);
        async move {
            let started = Instant::now();
            let outcome = match request {
                Ok(request) => attempt(request).await,
                Err(error) => AttemptResult { error: Some(error), ..AttemptResult::default() },
            };
            let label = if outcome.succeeded() { "succeeded" } else { "failed" };
            metrics::counter!("earmark_webhook_attempts_total", "outcome" => label).increment(1);
            AttemptResult { duration_ms: started.elapsed().as_millis() as i32, ..outcome }
        }
    }

    fn request(&self, endpoint: &Endpoint, now: Time, full: &FullEvent) -> Result<RequestBuilder, String> {
        let url = Url::parse(&endpoint.url).map_err(|error| error.to_string())?;
        if !self.allow_private {
            guard::check_literal(&url)?;
        }
        let (event, id, timestamp) = (&full.event, full.id(), seconds(Time::on_this_machine()));
        let body = json!({
            "type": event.kind.name(),
            "timestamp": event.id.time(),
            "sequence": event.sequence.to_string(),
            "objectId": full.object_id(),
            "data": full.data(None),
        });
        let body = serde_json::to_vec(&body).map_err(|error| error.to_string())?;
        let signatures = endpoint.secrets(now).map(|secret| Webhook::new(secret)?.sign(&id, timestamp, &body));
        let signatures = signatures.collect::<Result<Vec<_>, _>>().map_err(|error| error.to_string())?;
        let request = self.client.post(url).header(CONTENT_TYPE, "application/json").header("webhook-id", id);
        Ok(request.header("webhook-timestamp", timestamp).header("webhook-signature", signatures.join(" ")).body(body))
    }
}

async fn attempt(request: RequestBuilder) -> AttemptResult {
    let mut response = match request.send().await {
        Ok(response) => response,
        Err(error) => {
            let error = if error.is_timeout() {
                format!("No answer came within {} s.", TIMEOUT.as_secs())
            } else {
                root_cause(&error.without_url())
            };
            return AttemptResult { error: Some(error), ..AttemptResult::default() };
        }
    };
    let status = response.status();
    let retry_after = response.headers().get(RETRY_AFTER).and_then(|value| value.to_str().ok());
    let retry_after_seconds = retry_after.and_then(|text| {
        text.trim()
            .parse()
            .ok()
            .or_else(|| Some(seconds(Time::parse_http_date(text)?) - seconds(Time::on_this_machine())))
    });
    let _ = tokio::time::timeout(READ_TIMEOUT, async {
        let mut read = 0;
        while read < READ_BYTES
            && let Ok(Some(chunk)) = response.chunk().await
        {
            read += chunk.len();
        }
    })
    .await;
    let remark = if status.is_redirection() { ", and redirects are not followed" } else { "" };
    let error = (!status.is_success()).then(|| format!("It answered {status}{remark}."));
    AttemptResult { response_status: Some(status.as_u16()), error, retry_after_seconds, duration_ms: 0 }
}

fn seconds(time: Time) -> i64 {
    time.micros() / 1_000_000
}

fn root_cause(error: &(dyn std::error::Error + 'static)) -> String {
    let cause = std::iter::successors(Some(error), |error| error.source()).last().unwrap_or(error);
    format!("{:.300}", cause.to_string())
}

//! `earmark import` and `earmark export`, which are clients of a running server.

mod export;
mod import;

use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use reqwest::{Client, Method, RequestBuilder, Response, Url};
use serde_json::Value;

pub use self::export::{Export, export};
pub use self::import::{Import, import};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
/// Longer than the server lets an import wait for its turn.
const SILENCE: Duration = Duration::from_secs(900);

#[derive(Args)]
struct Server {
    /// The server's address
    #[arg(long, env = "EARMARK_URL", default_value = "http://127.0.0.1:8080")]
    url: String,
    /// An API key
    #[arg(long, env = "EARMARK_KEY", hide_env_values = true)]
    key: String,
}

impl Server {
    fn request(
        &self,
        method: Method,
        folder: &str,
        kind: impl ValueEnum,
        options: &[(&str, &Option<String>)],
    ) -> Result<RequestBuilder> {
        let base = self.url.trim().trim_end_matches('/').trim_end_matches("/graphql");
        let scheme = if base.contains("://") { "" } else { "http://" };
        let kind = kind.to_possible_value().unwrap_or_default();
        let mut url = Url::parse(&format!("{scheme}{base}/{folder}/{}", kind.get_name()))
            .context("`--url` must be like http://127.0.0.1:8080.")?;
        url.query_pairs_mut().extend_pairs(options.iter().filter_map(|(name, value)| Some((name, value.as_ref()?))));
        let mut client = Client::builder()
            .connect_timeout(CONNECT_TIMEOUT)
            .read_timeout(SILENCE)
            .redirect(reqwest::redirect::Policy::none());
        // A proxy would see the key, and a machine may have no certificates.
        if url.scheme() == "http" {
            client = client.no_proxy().tls_certs_only([]);
        }
        Ok(client.build()?.request(method, url).bearer_auth(self.key.trim()))
    }
}

/// The answer, if it is one of Earmark's and no error.
async fn send(request: RequestBuilder) -> Result<Response> {
    let response =
        request.send().await.context("The server does not answer. Start it, or give its address with `--url`.")?;
    let status = response.status();
    let is_page =
        response.headers().get("content-type").is_some_and(|media| media.as_bytes().starts_with(b"text/html"));
    if status.is_success() && !is_page {
        return Ok(response);
    }
    check(&response.json().await.unwrap_or_default())?;
    bail!("The server answered {status}, and not as Earmark does. Check `--url`.")
}

fn check(answer: &Value) -> Result<()> {
    match (answer["errors"][0]["extensions"]["code"].as_str(), answer["errors"][0]["message"].as_str()) {
        (Some(code), Some(message)) => bail!("{code}: {message}"),
        _ => Ok(()),
    }
}

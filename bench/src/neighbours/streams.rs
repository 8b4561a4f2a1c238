//! Subscribers, and webhook endpoints.

use std::fmt::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use earmark_local::Client;
use futures_util::future::try_join_all;
use serde_json::json;
use tokio::net::TcpListener;
use tokio::sync::mpsc;
use tokio::time::{sleep, timeout};

use super::Neighbourhood;
use super::files::import;
use crate::rig::Tenant;

const LONGEST_STREAM: Duration = Duration::from_secs(3600);

pub async fn measure(place: &mut Neighbourhood<'_>) -> Result<()> {
    const ROWS: usize = 20_000;
    let tenant = place.rig.tenant(0).await?;
    let live = async |api: Client| {
        let after = last_sequence(&api).await?;
        let subscribers = try_join_all((0..300).map(|_| subscribe(&api, events_after(after)))).await?;
        let file = (0..ROWS).fold("external_id\n".to_owned(), |mut file, row| {
            let _ = writeln!(file, "w{row}");
            file
        });
        let importing = async { Ok(import(&api, "wallets", file.into()).await?.error_for_status()?) };
        let reading = try_join_all(subscribers.into_iter().map(|events| read_each(events, after, ROWS)));
        tokio::try_join!(importing, reading).map(|_| "each got every event".into())
    };
    place.row("300 subscribers follow an import of 20,000 rows", &tenant.api, live).await?;
    replay(place, &tenant, 300, 5000).await?;
    let length = place.run_length;
    let watching = async |api: Client| {
        let watchers = (0..2000).map(|_| subscribe(&api, "subscription { lastEventSequence }".into()));
        let _watchers = try_join_all(watchers).await?;
        sleep(length).await;
        Ok(String::new())
    };
    place.row("2,000 subscribers watch `lastEventSequence`", &tenant.api, watching).await?;
    silent_endpoints(place).await
}

pub async fn replay(place: &mut Neighbourhood<'_>, tenant: &Tenant, subscribers: usize, events: usize) -> Result<()> {
    let load = async |api: Client| {
        let started = Instant::now();
        let subscriber = async |_| read_each(subscribe(&api, events_after(0)).await?, 0, events).await;
        try_join_all((0..subscribers).map(subscriber)).await?;
        Ok(format!("each got every event, in {:.0} s", started.elapsed().as_secs_f64()))
    };
    place.row(&format!("{subscribers} subscribers replay {events} events"), &tenant.api, load).await
}

fn events_after(sequence: usize) -> String {
    format!(r#"subscription {{ events(after: "{sequence}") {{ sequence type }} }}"#)
}

async fn last_sequence(api: &Client) -> Result<usize> {
    let viewer = api.query("{ viewer { tenant { lastEventSequence } } }", json!({})).await?;
    Ok(viewer["viewer"]["tenant"]["lastEventSequence"].as_str().unwrap_or_default().parse()?)
}

async fn subscribe(api: &Client, query: String) -> Result<reqwest::Response> {
    let request = api.http().post(&api.url).bearer_auth(&api.key).header("accept", "text/event-stream");
    Ok(request.timeout(LONGEST_STREAM).json(&json!({"query": query})).send().await?.error_for_status()?)
}

/// Fails unless the next `count` events come in order, with no gap and no repeat.
async fn read_each(mut events: reqwest::Response, after: usize, count: usize) -> Result<()> {
    let (mut seen, mut text) = (after, String::new());
    while seen < after + count {
        text += str::from_utf8(&events.chunk().await?.with_context(|| format!("the stream ended: {text}"))?)?;
        let whole = text.rfind('\n').map_or(0, |end| end + 1);
        for id in text[..whole].lines().filter_map(|line| line.strip_prefix("id: ")) {
            seen += 1;
            ensure!(id.parse() == Ok(seen), "event {id} came in the place of {seen}");
        }
        text.drain(..whole);
    }
    Ok(())
}

async fn silent_endpoints(place: &mut Neighbourhood<'_>) -> Result<()> {
    let (listener, (sender, mut received)) = (TcpListener::bind("127.0.0.1:0").await?, mpsc::unbounded_channel());
    let address = listener.local_addr()?;
    let receiver = axum::Router::new()
        .route("/prompt", axum::routing::post(async move || sender.send(Instant::now()).unwrap_or_default()))
        .fallback(std::future::pending::<()>);
    let serving = tokio::spawn(axum::serve(listener, receiver).into_future());
    let endpoint = |path| json!({"url": format!("http://{address}/{path}"), "types": "wallet.created"});
    let (mut hostile, prompt) = (Vec::new(), place.rig.tenant(0).await?);
    prompt.api.mutate("createWebhookEndpoint", endpoint("prompt")).await?;
    for _ in 0..3 {
        let (tenant, mut endpoints) = (place.rig.tenant(0).await?, Vec::new());
        for _ in 0..90 {
            endpoints.push(tenant.api.make("createWebhookEndpoint", endpoint("silent")).await?);
        }
        hostile.push((tenant, endpoints));
    }
    let length = place.run_length;
    let load = async |api: Client| {
        for (tenant, _) in &mut hostile {
            tenant.api = tenant.api.at(&api.url);
            tenant.wallets(40, json!({})).await?;
        }
        let (started, mut longest) = (Instant::now(), Duration::ZERO);
        while started.elapsed() < length {
            let sent = Instant::now();
            api.mutate("createWallet", json!({})).await?;
            longest = longest.max(timeout(LONGEST_STREAM, received.recv()).await?.context("nothing came")? - sent);
        }
        Ok(format!("another tenant's slowest delivery: {} ms", longest.as_millis()))
    };
    place.row("270 webhook endpoints never answer", &prompt.api, load).await?;
    for (tenant, endpoints) in hostile {
        for endpoint in endpoints {
            tenant.api.mutate("updateWebhookEndpoint", json!({"endpointId": endpoint, "enabled": false})).await?;
        }
    }
    serving.abort();
    Ok(())
}

//! How long events take to arrive. The database, the processes and the listeners share one machine's clock.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use earmark_local::Events;
use earmark_rules::Time;
use futures_util::stream::{FuturesUnordered, TryStreamExt};
use serde_json::{Value, json};
use tokio::sync::mpsc;
use tokio::time::{sleep, timeout};

use crate::report::{Latencies, Report, Run};
use crate::rig::{Server, Tenant};

const SAMPLES: usize = 200;
/// No multiple of the sweep's pause, so that the samples meet it at every phase.
const BETWEEN_SAMPLES: Duration = Duration::from_millis(37);

fn since(time: &Value) -> Result<Duration> {
    let time = Time::parse(time.as_str().unwrap_or_default()).map_err(|message| anyhow!(message))?;
    Ok(Duration::from_micros((Time::on_this_machine().micros() - time.micros()).max(0) as u64))
}

async fn subscribe(tenant: &Tenant, kind: &str, fields: &str) -> Result<Events> {
    let standing = tenant.api.query("{ viewer { tenant { lastEventSequence } } }", Value::Null).await?;
    let after = &standing["viewer"]["tenant"]["lastEventSequence"];
    tenant.api.subscribe(&format!(r#"subscription {{ events(after: {after}, types: "{kind}") {{ {fields} }} }}"#)).await
}

async fn trickle(tenant: &Tenant, count: usize, pause: Duration, timeout: u32) -> Result<()> {
    for _ in 0..count {
        sleep(pause).await;
        let [from, to] = tenant.any_two();
        let input = json!({"debitAccountId": from, "creditAccountId": to, "amount": 1, "pending": timeout > 0, "timeout": timeout});
        tenant.api.mutate("createTransfer", input).await?;
    }
    Ok(())
}

pub async fn of_events(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    let (tenant, latencies) = (rig.tenant(100).await?, RefCell::new(Latencies::default()));
    let run = || Run { latencies: latencies.take(), megabytes: rig.megabytes(), ..Run::default() };
    let listen = async |mut events: Events, count: usize, time: &str| {
        for _ in 0..count {
            let event = events.next().await?;
            latencies.borrow_mut().add(since(event.pointer(time).context("the event has no such time")?)?);
        }
        anyhow::Ok(())
    };

    let events = subscribe(&tenant, "transfer.expired", "data").await?;
    tokio::try_join!(trickle(&tenant, SAMPLES, BETWEEN_SAMPLES, 1), listen(events, SAMPLES, "/data/expiresAt"))?;
    report.add("from a hold's deadline to its event", run());

    let (wallets, mut events) =
        (tenant.waiting_reversals(SAMPLES).await?, subscribe(&tenant, "transfer.reversed", "id").await?);
    for wallet in wallets {
        sleep(BETWEEN_SAMPLES).await;
        let sent = Instant::now();
        tenant.api.mutate("creditWallet", json!({"walletId": wallet, "asset": "USD", "amount": 10})).await?;
        events.next().await?;
        latencies.borrow_mut().add(sent.elapsed());
    }
    report.add("from sending the covering credit to `transfer.reversed`", run());

    let listeners = FuturesUnordered::new();
    for _ in 0..1000 {
        listeners.push(listen(
            subscribe(&tenant, "transfer.created", "sequence type objectId createdAt").await?,
            100,
            "/createdAt",
        ));
    }
    tokio::try_join!(trickle(&tenant, 100, Duration::from_millis(100), 0), listeners.try_collect::<()>())?;
    report.add("from commit to event, 1,000 subscribers", Run { remark: "ten events a second".into(), ..run() });
    rig.finish().await
}

pub async fn of_webhooks(server: &Server, report: &mut Report) -> Result<()> {
    const BACKLOG: usize = 30_000;
    let rig = server.rig(1, 1).await?;
    let tenant = rig.tenant(100).await?;
    tenant.fill(BACKLOG - 100, 0).await?;
    let (listener, (sender, mut received)) =
        (tokio::net::TcpListener::bind("127.0.0.1:0").await?, mpsc::unbounded_channel());
    let url = format!("http://{}/", listener.local_addr()?);
    let receiver = axum::Router::new().fallback(async move |body: String| drop(sender.send(body)));
    let serving = tokio::spawn(axum::serve(listener, receiver).into_future());
    let mut receive =
        async || timeout(Duration::from_secs(30), received.recv()).await?.context("the receiver has stopped");

    let started = Instant::now();
    tenant.api.mutate("createWebhookEndpoint", json!({"url": url, "types": "transfer.created", "after": "0"})).await?;
    for _ in 0..BACKLOG {
        receive().await?;
    }
    let per_second = Some(BACKLOG as f64 / started.elapsed().as_secs_f64());
    report.add("webhook deliveries to one receiver", Run { per_second, megabytes: rig.megabytes(), ..Run::default() });

    let mut latencies = Latencies::default();
    let receiving = async {
        for _ in 0..SAMPLES / 2 {
            latencies.add(since(&receive().await?.parse::<Value>()?["timestamp"])?);
        }
        Ok(())
    };
    tokio::try_join!(trickle(&tenant, SAMPLES / 2, 3 * BETWEEN_SAMPLES, 0), receiving)?;
    report.add("from commit to webhook, when idle", Run { latencies, ..Run::default() });
    serving.abort();
    rig.finish().await
}

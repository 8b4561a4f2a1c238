//! What one tenant's worst clients cost another tenant. Each row has a new API process, so its memory is the row's own.

mod files;
mod queries;
mod streams;
mod writes;

use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use earmark_local::Client;
use futures_util::future::try_join_all;
use serde_json::{Value, json};
use tokio::sync::oneshot;
use tokio::time::sleep;

use crate::load::{Connection, mutation};
use crate::report::{Latencies, Report, Run};
use crate::rig::{Rig, Server, Tenant};
use crate::throughput::transfer;

const BETWEEN_WRITES: Duration = Duration::from_millis(5);

/// A rig with a quiet tenant, whose writes are timed.
struct Neighbourhood<'a> {
    rig: Rig,
    quiet: Tenant,
    run_length: Duration,
    report: &'a mut Report,
}

pub async fn measure(server: &Server, report: &mut Report) -> Result<()> {
    let mut place = Neighbourhood::new(server, report).await?;
    let (long, wide) = (place.long_account().await?, place.wide_rows().await?);
    streams::measure(&mut place).await?;
    queries::measure(&mut place, &long, &wide).await?;
    files::measure(&mut place, &wide).await?;
    writes::measure(&mut place).await?;
    place.rig.finish().await
}

/// It is a part of its own, because a hundred million messages take minutes.
pub async fn replay(server: &Server, report: &mut Report) -> Result<()> {
    let mut place = Neighbourhood::new(server, report).await?;
    let long = place.long_account().await?;
    streams::replay(&mut place, &long, 1000, 100_000).await?;
    place.rig.finish().await
}

impl<'a> Neighbourhood<'a> {
    async fn new(server: &Server, report: &'a mut Report) -> Result<Self> {
        let rig = server.rig(1, 1).await?;
        Ok(Self { quiet: rig.tenant(10).await?, rig, run_length: server.run_length, report })
    }

    /// A tenant with 100,000 back-dated transfers between its two accounts.
    async fn long_account(&self) -> Result<Tenant> {
        let dated = |index| json!({"effectiveAt": "2025-01-31T00:00:00Z", "reference": format!("order-{index}")});
        self.filled(100_000, dated).await
    }

    async fn wide_rows(&self) -> Result<Tenant> {
        self.filled(4000, |_| json!({"metadata": {"receipt": "x".repeat(16_000)}})).await
    }

    async fn filled(&self, count: usize, fields: impl Fn(usize) -> Value) -> Result<Tenant> {
        let tenant = self.rig.tenant(2).await?;
        let transfer = |index| {
            let mut transfer = fields(index);
            transfer["debitAccountId"] = tenant.accounts[0].as_str().into();
            transfer["creditAccountId"] = tenant.accounts[1].as_str().into();
            transfer["amount"] = 1.into();
            transfer
        };
        tenant.make_transfers((0..count).map(transfer)).await?;
        Ok(tenant)
    }

    /// A client of the present API process.
    fn client(&self, api: &Client) -> Client {
        api.at(&self.rig.urls[0])
    }

    /// Adds a row for the quiet tenant's writes during the `load`, which gives the row's remark. Any error ends the run.
    async fn row(&mut self, name: &str, api: &Client, load: impl AsyncFnOnce(Client) -> Result<String>) -> Result<()> {
        self.rig.restart_api()?;
        let quiet = Tenant { api: self.client(&self.quiet.api), accounts: self.quiet.accounts.clone() };
        let (stop, stopped) = oneshot::channel();
        // On a thread of its own, so that the load's clients do not delay it.
        let writing = std::thread::spawn(move || write_until(quiet, stopped));
        sleep(20 * BETWEEN_WRITES).await;
        let remark = load(self.client(api)).await?;
        drop(stop);
        let latencies = writing.join().map_err(|_| anyhow!("the quiet tenant's client panicked"))??;
        self.report.add(name, Run { latencies, megabytes: self.rig.megabytes(), remark, ..Run::default() });
        Ok(())
    }
}

#[tokio::main(flavor = "current_thread")]
async fn write_until(tenant: Tenant, mut stopped: oneshot::Receiver<()>) -> Result<Latencies> {
    let (mut connection, query) = (Connection::open(&tenant.api.url).await?, mutation("createTransfer", "transfer"));
    let mut latencies = Latencies::default();
    while stopped.try_recv() == Err(oneshot::error::TryRecvError::Empty) {
        let sent = Instant::now();
        connection.make(&tenant.api.key, &query, &transfer(tenant.any_two())).await?;
        latencies.add(sent.elapsed());
        sleep(BETWEEN_WRITES).await;
    }
    Ok(latencies)
}

/// Each client sends its request again and again. `request` says whether it was served. Gives the counts as a remark.
async fn keep_sending(clients: usize, length: Duration, request: impl AsyncFn() -> Result<bool>) -> Result<String> {
    let started = Instant::now();
    let client = async |_| {
        let mut outcomes = Vec::new();
        while started.elapsed() < length {
            outcomes.push(request().await?);
        }
        anyhow::Ok(outcomes)
    };
    let outcomes = try_join_all((0..clients).map(client)).await?.concat();
    let served = outcomes.iter().filter(|is_served| **is_served).count();
    Ok(format!("{served} served, {} refused", outcomes.len() - served))
}

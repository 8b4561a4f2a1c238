//! The benchmark: release builds of `earmark serve` and `earmark worker`, over HTTP, with everything on and durable.

mod baseline;
mod growth;
mod lag;
mod load;
mod report;
mod rig;
mod slices;
mod strain;
mod throughput;

use std::time::Duration;

use anyhow::{Result, ensure};
use clap::{Parser, ValueEnum};
use earmark_local::Postgres;

use crate::baseline::Peer;
use crate::report::Report;
use crate::rig::Server;
use crate::throughput::Work;

#[derive(Parser)]
#[command(about = "Measures Earmark, and prints a table. With the defaults it takes about 20 minutes.")]
struct Options {
    /// A database into which pgledger was loaded. Earmark then makes and drops its own databases on the same server
    #[arg(long, value_name = "URL")]
    pgledger_url: Option<String>,
    /// The length of one run
    #[arg(long, default_value_t = 5)]
    seconds: u64,
    /// How often each throughput and each lag is measured. The table has the median run
    #[arg(long, default_value_t = 3)]
    rounds: usize,
    /// Only these parts, separated by commas
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Baseline,
    Spread,
    Hot,
    Partner,
    Batch,
    Single,
    Tenants,
    Reserve,
    Drain,
    Lag,
    Webhooks,
    Idle,
    History,
    Lots,
    Processes,
    Strain,
}

const WORK: [(Part, Work); 7] = [
    (Part::Spread, Work::Spread),
    (Part::Hot, Work::Hot),
    (Part::Partner, Work::Partner),
    (Part::Batch, Work::Batch),
    (Part::Single, Work::Single),
    (Part::Tenants, Work::Tenants),
    (Part::Reserve, Work::Reserve),
];

/// One thread, so that the clients take as little of the machine as they can.
#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let options = Options::parse();
    ensure!(!cfg!(debug_assertions), "Run the benchmark with --release.");
    let private = match options.pgledger_url {
        Some(_) => None,
        None => Some(Postgres::temporary(&["shared_buffers=1GB", "max_wal_size=8GB"]).await?),
    };
    let url =
        options.pgledger_url.clone().or(private.as_ref().map(|postgres| postgres.url("postgres"))).unwrap_or_default();
    let server = Server::new(url, Duration::from_secs(options.seconds)).await?;
    let wants = |part| options.only.is_empty() || options.only.contains(&part);
    let peer = match &options.pgledger_url {
        Some(url) if wants(Part::Baseline) => Some(Peer::new(url).await?),
        _ => None,
    };

    let mut report = Report::new();
    for round in 1..=options.rounds {
        eprintln!("round {round} of {}", options.rounds);
        if wants(Part::Baseline) {
            baseline::bare_inserts(&server, &mut report).await?;
        }
        if let Some(peer) = &peer {
            peer.measure(&server, &mut report).await?;
        }
        for (_, work) in WORK.into_iter().filter(|(part, _)| wants(*part)) {
            throughput::measure(&server, work, &mut report).await?;
        }
        if wants(Part::Drain) {
            throughput::drain(&server, &mut report).await?;
        }
        if wants(Part::Lag) {
            lag::of_events(&server, &mut report).await?;
        }
        if wants(Part::Webhooks) {
            lag::of_webhooks(&server, &mut report).await?;
        }
    }
    for part in Part::value_variants().iter().filter(|part| wants(**part)) {
        match part {
            Part::Idle => growth::idle_reversals(&server, &mut report).await?,
            Part::History => growth::history(&server, &mut report).await?,
            Part::Lots => growth::lots(&server, &mut report).await?,
            Part::Processes => growth::processes(&server, &mut report).await?,
            Part::Strain => strain::measure(&server, &mut report).await?,
            _ => {}
        }
    }
    report.print();
    Ok(())
}

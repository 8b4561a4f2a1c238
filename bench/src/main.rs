//! The benchmark: release builds of `earmark serve` and `earmark worker`, over HTTP, with everything on and durable.

mod backlog;
mod baseline;
mod finance;
mod growth;
mod lag;
mod load;
mod marketplace;
mod neighbours;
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
use crate::throughput::{Shape, deployed};

#[derive(Parser)]
#[command(about = "Measures Earmark, and prints a table. With the defaults it takes half an hour or more.")]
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
    /// One round of the throughputs, in about three minutes
    #[arg(long, conflicts_with_all = ["only", "rounds"])]
    quick: bool,
}

// From `Idle` on, a part is measured once and not in each round.
#[derive(Clone, Copy, PartialEq, PartialOrd, ValueEnum)]
enum Part {
    Baseline,
    Spread,
    Expiring,
    TwoApis,
    Tenants,
    Deployed,
    Batch,
    Reserve,
    Hot,
    Payments,
    Single,
    Noted,
    Partner,
    Drain,
    Holdbacks,
    Lag,
    Webhooks,
    Idle,
    History,
    Lots,
    Processes,
    Backlog,
    Strain,
    Neighbours,
    Replay,
    Import,
    Search,
    Statements,
}

/// One thread, so that the clients take as little of the machine as they can.
#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let mut options = Options::parse();
    if options.quick {
        options.rounds = 1;
        options.only = Part::value_variants().iter().copied().filter(|part| *part <= Part::Single).collect();
    }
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

    let (mut report, parts) = (Report::new(), Part::value_variants().iter().copied().filter(|part| wants(*part)));
    let (in_rounds, once): (Vec<_>, Vec<_>) = parts.partition(|part| *part < Part::Idle);
    for round in (1..=options.rounds).filter(|_| !in_rounds.is_empty()) {
        eprintln!("round {round} of {}", options.rounds);
        for part in &in_rounds {
            part.measure(&server, peer.as_ref(), &mut report).await?;
        }
    }
    for part in once {
        part.measure(&server, None, &mut report).await?;
    }
    report.print();
    Ok(())
}

impl Part {
    async fn measure(self, server: &Server, peer: Option<&Peer>, report: &mut Report) -> Result<()> {
        match self {
            Self::Baseline => baseline::measure(server, peer, report).await,
            Self::Spread => deployed(server, report, Shape { apis: 1, tenants: 1, expiring: false }).await,
            Self::Expiring => deployed(server, report, Shape { apis: 1, tenants: 1, expiring: true }).await,
            Self::TwoApis => deployed(server, report, Shape { apis: 2, tenants: 1, expiring: true }).await,
            Self::Hot => throughput::hot_account(server, report).await,
            Self::Partner => throughput::partner(server, report).await,
            Self::Batch => throughput::in_batches(server, report).await,
            Self::Single => throughput::one_client(server, report).await,
            Self::Tenants => deployed(server, report, Shape { apis: 1, tenants: 50, expiring: false }).await,
            Self::Deployed => deployed(server, report, Shape { apis: 2, tenants: 50, expiring: true }).await,
            Self::Reserve => throughput::reservations(server, report).await,
            Self::Drain => throughput::drain(server, report).await,
            Self::Payments => marketplace::payments(server, report).await,
            Self::Holdbacks => marketplace::holdbacks(server, report).await,
            Self::Lag => lag::of_events(server, report).await,
            Self::Webhooks => lag::of_webhooks(server, report).await,
            Self::Idle => growth::idle_reversals(server, report).await,
            Self::History => growth::history(server, report).await,
            Self::Lots => growth::lots(server, report).await,
            Self::Processes => growth::processes(server, report).await,
            Self::Backlog => backlog::measure(server, report).await,
            Self::Noted => finance::noted_transfers(server, report).await,
            Self::Import => finance::import(server, report).await,
            Self::Search => finance::search_and_export(server, report).await,
            Self::Statements => finance::statements(server, report).await,
            Self::Neighbours => neighbours::measure(server, report).await,
            Self::Replay => neighbours::replay(server, report).await,
            Self::Strain => strain::measure(server, report).await,
        }
    }
}

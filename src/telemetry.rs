//! The log, and the metrics.

use std::io::IsTerminal;
use std::time::Duration;

use anyhow::Result;
use axum::Router;
use axum::routing::get;
use earmark_ledger::Ledger;
use metrics_exporter_prometheus::{Matcher, PrometheusBuilder};
use tokio::net::TcpListener;
use tokio::time::timeout;
use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::cli::{Cli, Command, LogFormat};

const SECONDS: [f64; 12] = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1.0, 2.5, 10.0];
const COMMANDS: [f64; 9] = [1.0, 2.0, 5.0, 10.0, 25.0, 100.0, 250.0, 1000.0, 3000.0];
const BETWEEN_UPKEEPS: Duration = Duration::from_secs(2);
const READY_TIMEOUT: Duration = Duration::from_secs(3);

pub fn start_logging(cli: &Cli) {
    let level = if matches!(cli.command, Command::Demo) { cli.log_level.min(LevelFilter::WARN) } else { cli.log_level };
    // Only Earmark's own lines: a library's may quote a parameter of the database URL.
    let log = tracing_subscriber::registry().with(Targets::new().with_target("earmark", level));
    let lines = tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_target(false);
    match cli.log_format {
        LogFormat::Text => log.with(lines.with_ansi(has_colour(std::io::stderr()))).init(),
        LogFormat::Json => log.with(lines.json().flatten_event(true).with_span_list(false)).init(),
    }
}

pub fn has_colour(output: impl IsTerminal) -> bool {
    output.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

pub fn serve_metrics(listener: TcpListener, ledger: Ledger) -> Result<()> {
    let recorder = PrometheusBuilder::new()
        .set_buckets(&SECONDS)?
        .set_buckets_for_metric(Matcher::Full("earmark_batch_size".into()), &COMMANDS)?
        .install_recorder()?;
    let kept = recorder.clone();
    earmark_graphql::zero_counters();
    earmark_jobs::zero_counters();
    tokio::spawn(async move {
        loop {
            tokio::time::sleep(BETWEEN_UPKEEPS).await;
            kept.run_upkeep();
        }
    });
    let scrape = async move || {
        let (backlog, obstacle) = tokio::join!(ledger.backlog(), timeout(READY_TIMEOUT, ledger.obstacle()));
        metrics::gauge!("earmark_ready").set(u8::from(matches!(obstacle, Ok(None))));
        metrics::gauge!("earmark_database_up").set(u8::from(backlog.is_ok()));
        if let Ok(backlog) = backlog {
            metrics::gauge!("earmark_oldest_overdue_hold_seconds").set(backlog.oldest_overdue_hold_micros as f64 / 1e6);
            metrics::gauge!("earmark_pending_reversals").set(backlog.pending_reversals as f64);
            metrics::gauge!("earmark_webhook_backlog").set(backlog.webhook_deliveries as f64);
        }
        recorder.render()
    };
    tokio::spawn(axum::serve(listener, Router::new().route("/metrics", get(scrape))).into_future());
    Ok(())
}

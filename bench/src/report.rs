//! The table.

use std::time::Duration;

use hdrhistogram::Histogram;

use crate::slices::{TOLERATED_PERCENT, Ticks};

pub const PEER_SPREAD: &str = "pgledger, 10,000 accounts";
pub const PEER_HOT: &str = "pgledger, from one account";
pub const PEER_SINGLE: &str = "pgledger, one client";

/// In microseconds.
#[derive(Clone)]
pub struct Latencies(Histogram<u64>);

impl Default for Latencies {
    fn default() -> Self {
        Self(Histogram::new(3).expect("three digits are within the range"))
    }
}

impl Latencies {
    pub fn add(&mut self, latency: Duration) {
        let _ = self.0.record(latency.as_micros() as u64);
    }

    pub fn millis(&self, quantile: f64) -> f64 {
        self.0.value_at_quantile(quantile) as f64 / 1000.0
    }
}

#[derive(Clone, Default)]
pub struct Run {
    pub per_second: Option<f64>,
    pub latencies: Latencies,
    /// The peak of the API's process, and of the worker's.
    pub megabytes: Option<[u64; 2]>,
    pub bytes_each: Option<i64>,
    pub compared_with: Option<&'static str>,
    /// Of the cores' time, by the machine's host. If it is not given, it is that since the row before.
    pub stolen_percent: Option<u64>,
    pub remark: String,
}

pub struct Report {
    rows: Vec<(String, Vec<Run>)>,
    last_added: Ticks,
}

impl Report {
    pub fn new() -> Self {
        Self { rows: Vec::new(), last_added: Ticks::now() }
    }

    pub fn add(&mut self, name: impl Into<String>, mut run: Run) {
        let name = name.into();
        run.stolen_percent.get_or_insert(std::mem::replace(&mut self.last_added, Ticks::now()).stolen_percent_since());
        eprintln!("  {}", self.line(&name, &run));
        match self.rows.iter_mut().find(|(known, _)| *known == name) {
            Some((_, runs)) => runs.push(run),
            None => self.rows.push((name, vec![run])),
        }
    }

    /// Of the runs that the host left alone or, failing those, disturbed least.
    fn median(&self, name: &str) -> Option<&Run> {
        let mut runs = Vec::from_iter(&self.rows.iter().find(|(known, _)| known == name)?.1);
        let tolerated = runs.iter().map(|run| run.stolen_percent).min()?.max(Some(TOLERATED_PERCENT));
        runs.retain(|run| run.stolen_percent <= tolerated);
        runs.sort_by_key(|run| (run.per_second.map(|rate| rate as u64), run.latencies.0.value_at_quantile(0.99)));
        runs.get(runs.len() / 2).copied()
    }

    fn line(&self, name: &str, run: &Run) -> String {
        let peer = run.compared_with.and_then(|name| self.median(name));
        let ratio = peer.and_then(|peer| match run.compared_with {
            Some(PEER_SINGLE) => {
                Some(format!("{:.2}× its p50", run.latencies.millis(0.5) / peer.latencies.millis(0.5)))
            }
            _ => Some(format!("{:.1}×", run.per_second? / peer.per_second?)),
        });
        let [p50, p99] = [0.5, 0.99]
            .map(|quantile| (!run.latencies.0.is_empty()).then(|| format!("{:.2}", run.latencies.millis(quantile))));
        let cells = [
            run.per_second.map(|rate| format!("{rate:.0}")),
            ratio,
            p50,
            p99,
            run.megabytes.map(|[api, worker]| format!("{api} / {worker}")),
            run.bytes_each.map(|bytes| bytes.to_string()),
            run.stolen_percent.map(|percent| percent.to_string()),
            Some(run.remark.clone()),
        ];
        format!("| {name} | {} |", cells.map(Option::unwrap_or_default).join(" | "))
    }

    pub fn print(&self) {
        println!(
            "| Work | A second | To pgledger | p50 ms | p99 ms | Peak MB, API / worker | Bytes each | Stolen % | Remark |"
        );
        println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
        for (name, _) in &self.rows {
            self.median(name).into_iter().for_each(|run| println!("{}", self.line(name, run)));
        }
    }
}

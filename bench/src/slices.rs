//! Measuring on a virtual machine, whose host may give the cores to others at any moment.
//!
//! A run is cut into slices. It goes on until it has enough from which the host took little, whatever their speed.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use tokio::time::sleep;

use crate::report::{Latencies, Run};

const WARM_UP: Duration = Duration::from_secs(1);
const SLICE: Duration = Duration::from_millis(500);
pub const TOLERATED_PERCENT: u64 = 3;
/// At this many times its length a run ends, with the least disturbed slices that it has.
const PATIENCE: usize = 4;

#[derive(Default)]
pub struct Slice {
    done: usize,
    latencies: Vec<Duration>,
}

impl Slice {
    pub fn add(&mut self, done: usize, latency: Duration) {
        self.done += done;
        self.latencies.push(latency);
    }
}

/// The time that the host has taken, and all time, as Linux counts them. Elsewhere both are 0.
#[derive(Clone, Copy)]
pub struct Ticks(u64, u64);

impl Ticks {
    pub fn now() -> Self {
        let text = std::fs::read_to_string("/proc/stat").unwrap_or_default();
        let ticks = Vec::from_iter(text.split_whitespace().skip(1).take(8).filter_map(|word| word.parse::<u64>().ok()));
        Self(ticks.get(7).copied().unwrap_or(0), ticks.iter().sum())
    }

    pub fn stolen_percent_since(self) -> u64 {
        let now = Self::now();
        (100 * now.0.saturating_sub(self.0)).checked_div(now.1.saturating_sub(self.1)).unwrap_or(0)
    }
}

pub async fn watch(filling: &RefCell<Slice>, length: Duration) -> Run {
    sleep(WARM_UP).await;
    filling.take();
    let wanted = length.div_duration_f32(SLICE).ceil().max(1.0) as usize;
    let mut slices: Vec<(u64, Duration, Slice)> = Vec::new();
    while slices.iter().filter(|(stolen, ..)| *stolen <= TOLERATED_PERCENT).count() < wanted
        && slices.len() < PATIENCE * wanted
    {
        let (ticks, started) = (Ticks::now(), Instant::now());
        sleep(SLICE).await;
        slices.push((ticks.stolen_percent_since(), started.elapsed(), filling.take()));
    }
    slices.sort_by_key(|(stolen, ..)| *stolen);
    let (mut done, mut took, mut stolen, mut latencies) = (0, Duration::ZERO, 0, Latencies::default());
    for (percent, elapsed, slice) in slices.into_iter().take(wanted) {
        (done, took, stolen) = (done + slice.done, took + elapsed, stolen + percent);
        slice.latencies.into_iter().for_each(|latency| latencies.add(latency));
    }
    let (per_second, stolen_percent) = (Some(done as f64 / took.as_secs_f64()), Some(stolen / wanted as u64));
    Run { per_second, latencies, stolen_percent, ..Run::default() }
}

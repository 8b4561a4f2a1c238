//! The times and the memory behind the guarantees: overload, requests past a limit, an outage and a shutdown.

use std::process::Stdio;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use earmark_local::Postgres;
use nix::sys::signal::{SIGTERM, kill};
use nix::unistd::Pid;
use serde_json::{Value, json};
use tokio::time::sleep;

use crate::load::{connections, mutation, repeat};
use crate::report::{Latencies, Report, Run};
use crate::rig::{Process, Rig, Server};
use crate::throughput::{CLIENTS, batches, spread, tenants, transfer};

const PAUSE: Duration = Duration::from_millis(20);

pub async fn measure(server: &Server, report: &mut Report) -> Result<()> {
    overload(server, report).await?;
    past_the_limits(server, report).await?;
    // On a server of its own, because it is stopped.
    let postgres = Postgres::temporary(&[]).await?;
    outage(&server.at(postgres.url("postgres")), &postgres, report).await
}

async fn overload(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    let (busy, other, query) = (tenants(&rig, 1).await?, rig.tenant(10).await?, mutation("updateTenant", "tenant"));
    for in_batches in [false, true] {
        let flood = async {
            if in_batches {
                batches(server, &rig, &busy[0], 80).await
            } else {
                spread(server, &rig, &busy, 10 * CLIENTS).await
            }
        };
        let neighbour = repeat(connections(&rig.urls, 1).await?, server.run_length, async |connection| {
            Ok(connection.make(&other.api.key, &query, "{}").await?.len())
        });
        let (run, (neighbour, _)) = tokio::try_join!(flood, neighbour)?;
        let remark = format!("another tenant's p99: {:.0} ms", neighbour.latencies.millis(0.99));
        report.add(
            if in_batches { "`createTransfers` of 100, 80 clients" } else { "one transfer a request, 640 clients" },
            Run { remark, ..run },
        );
    }
    rig.finish().await
}

async fn past_the_limits(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    let (api, mut latencies) = (rig.tenant(0).await?.api, Latencies::default());
    let doubling = String::from_iter((0..60).map(|n| format!("fragment F{n} on Query {{ ...F{0} ...F{0} }} ", n + 1)));
    let requests = [
        (format!("{{ node(id: {}) }}", "[".repeat(1_000_000)), Value::Null),
        (format!("{{ ...F0 }} {doubling}"), Value::Null),
        (format!("{{ {} }}", String::from_iter((0..20_000).map(|n| format!("a{n}: __typename ")))), Value::Null),
        (format!("{{ {} }}", "a ".repeat(49_000)), Value::Null),
        ("{ __typename }".into(), json!({"a": vec![0; 1_000_000]})),
        ("{ __typename }".into(), json!({"a": "x".repeat(20 << 20)})),
    ];
    for (query, variables) in requests {
        let sent = Instant::now();
        ensure!(
            api.request(&query, variables).await?["errors"][0]["extensions"]["code"] == "LIMIT_EXCEEDED",
            "{query:.100} passed"
        );
        latencies.add(sent.elapsed());
    }
    report.add("six requests past the limits", Run { latencies, megabytes: rig.megabytes(), ..Run::default() });
    rig.finish().await
}

async fn outage(server: &Server, postgres: &Postgres, report: &mut Report) -> Result<()> {
    let mut rig = server.rig(1, 1).await?;
    let (tenants, query) = (tenants(&rig, 1).await?, mutation("createTransfer", "transfer"));
    let (tenant, mut connection) = (&tenants[0], connections(&rig.urls, 1).await?.remove(0));
    tenant.fill(1, 2).await?;
    postgres.control(&["stop", "--mode=immediate"])?;
    let (stopped, mut latencies) = (Instant::now(), Latencies::default());
    while stopped.elapsed() < Duration::from_secs(10) {
        let sent = Instant::now();
        ensure!(connection.send(&tenant.api.key, &query, &transfer(tenant.any_two())).await?.contains("UNAVAILABLE"));
        latencies.add(sent.elapsed());
        sleep(10 * PAUSE).await;
    }
    postgres.start()?;
    let started = Instant::now();
    while connection.make(&tenant.api.key, &query, &transfer(tenant.any_two())).await.is_err() {
        sleep(PAUSE).await;
    }
    let api = started.elapsed().as_secs_f64();
    while rig.number("SELECT count(*) FROM earmark.holds WHERE status = 1").await? > 0 {
        sleep(PAUSE).await;
    }
    let remark = format!("once it is back: API {api:.1} s, worker {:.1} s", started.elapsed().as_secs_f64());
    report.add("`UNAVAILABLE`, while PostgreSQL is down", Run { latencies, remark, ..Run::default() });

    tenant.fill(50_000, 3600).await?;
    tenant.api.mutate("advanceClock", json!({"seconds": 3600})).await?;
    let terminate = async {
        sleep(10 * PAUSE).await;
        let signalled = Instant::now();
        for Process(child) in rig.apis.iter().chain(&rig.workers) {
            kill(Pid::from_raw(child.id() as i32), SIGTERM)?;
        }
        let mut ended = Vec::new();
        for Process(child) in rig.apis.iter_mut().chain(&mut rig.workers) {
            while child.try_wait()?.is_none() {
                sleep(PAUSE).await;
            }
            ended.push(signalled.elapsed().as_secs_f64());
        }
        anyhow::Ok(format!("the API ended in {:.1} s, both in {:.1} s", ended[0], ended[1]))
    };
    // The load ends with an error, when the API has gone.
    let (_, took) = tokio::join!(tenant.fill(10_000_000, 0), terminate);
    report.add("SIGTERM under load", Run { remark: took?, ..Run::default() });
    rig.finish().await
}

pub async fn verify(rig: &Rig) -> Result<Run> {
    let (transfers, started, mut peak) = (rig.transfers().await?, Instant::now(), None);
    let mut process = Process(rig.command(&["verify"]).stdout(Stdio::null()).spawn()?);
    while process.0.try_wait()?.is_none() {
        peak = process.peak_megabytes().or(peak);
        sleep(PAUSE).await;
    }
    let remark = format!("{} MB", peak.unwrap_or_default());
    Ok(Run { per_second: Some(transfers as f64 / started.elapsed().as_secs_f64()), remark, ..Run::default() })
}

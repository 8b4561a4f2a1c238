//! How many transfers a second, and how quickly a backlog of holds is drained.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use rand::seq::IndexedRandom;
use serde_json::json;

use crate::load::{Connection, connections, mutation, new_key, repeat};
use crate::report::{Latencies, PEER_HOT, PEER_SINGLE, PEER_SPREAD, Report, Run};
use crate::rig::{Rig, Server, Tenant};
use crate::slices::Ticks;

pub const ACCOUNTS: usize = 10_000;
pub const CLIENTS: usize = 64;

pub fn transfer([from, to]: [&String; 2]) -> String {
    format!(
        r#"{{"idempotencyKey":"{}","debitAccountId":"{from}","creditAccountId":"{to}","amount":"1.25"}}"#,
        new_key()
    )
}

fn any<T>(items: &[T]) -> Result<&T> {
    items.choose(&mut rand::rng()).context("there is nothing to choose from")
}

pub async fn tenants(rig: &Rig, count: usize) -> Result<Vec<Tenant>> {
    let mut tenants = Vec::new();
    for _ in 0..count {
        tenants.push(rig.tenant(ACCOUNTS / count).await?);
    }
    Ok(tenants)
}

/// Runs a load, and checks that the journal grew by exactly what was acknowledged, and the expiries.
pub async fn drive(
    server: &Server,
    rig: &Rig,
    clients: usize,
    step: impl AsyncFn(&mut Connection) -> Result<usize>,
) -> Result<Run> {
    let made = async || rig.number("SELECT count(*) FROM earmark.transfers WHERE kind <> 5").await;
    let (stored, bytes) = (made().await?, rig.bytes().await?);
    let (run, acknowledged) = repeat(connections(&rig.urls, clients).await?, server.run_length, step).await?;
    ensure!(made().await? == stored + acknowledged as i64, "the journal does not hold what was acknowledged");
    Ok(Run { megabytes: rig.megabytes(), bytes_each: Some((rig.bytes().await? - bytes) / acknowledged as i64), ..run })
}

/// One transfer a request, between random accounts of a random tenant.
pub async fn spread(server: &Server, rig: &Rig, tenants: &[Tenant], clients: usize) -> Result<Run> {
    let query = mutation("createTransfer", "transfer");
    drive(server, rig, clients, async |connection| {
        let tenant = any(tenants)?;
        Ok(connection.make(&tenant.api.key, &query, &transfer(tenant.any_two())).await?.len())
    })
    .await
}

/// The same, but a tenth are holds of one second, which the worker expires meanwhile.
async fn expiring(server: &Server, rig: &Rig, tenants: &[Tenant]) -> Result<Run> {
    let query = mutation("createTransfer", "transfer");
    let run = drive(server, rig, CLIENTS, async |connection| {
        let tenant = any(tenants)?;
        let mut input = transfer(tenant.any_two());
        if rand::random_ratio(1, 10) {
            input.insert_str(1, r#""pending":true,"timeout":1,"#);
        }
        Ok(connection.make(&tenant.api.key, &query, &input).await?.len())
    })
    .await?;
    let lag = "SELECT percentile_disc(0.99) WITHIN GROUP (ORDER BY (coalesce(resolution_id >> 10, extract(epoch FROM now()) * 1e6)
        - extract(epoch FROM expires_at) * 1e6) / 1000) FROM earmark.holds WHERE expires_at < now()";
    Ok(Run { remark: format!("expiries' p99 lag: {} ms", rig.number(lag).await?), ..run })
}

/// A deployment with one worker.
#[derive(Clone, Copy)]
pub struct Shape {
    pub apis: usize,
    pub tenants: usize,
    pub expiring: bool,
}

pub async fn deployed(server: &Server, report: &mut Report, shape: Shape) -> Result<()> {
    let rig = server.rig(shape.apis, 1).await?;
    let tenants = tenants(&rig, shape.tenants).await?;
    let run = match shape.expiring {
        true => expiring(server, &rig, &tenants).await?,
        false => spread(server, &rig, &tenants, CLIENTS).await?,
    };
    let apis = if shape.apis == 1 { "one API process".into() } else { format!("{} API processes", shape.apis) };
    let tenants = if shape.tenants == 1 { "one tenant".into() } else { format!("{} tenants", shape.tenants) };
    let name = format!("{apis}, {tenants}{}", if shape.expiring { ", expiring" } else { "" });
    report.add(name, Run { compared_with: Some(PEER_SPREAD), ..run });
    rig.finish().await
}

pub async fn batches(server: &Server, rig: &Rig, tenant: &Tenant, clients: usize) -> Result<Run> {
    let query = mutation("createTransfers", "transfer");
    drive(server, rig, clients, async |connection| {
        let transfers = Vec::from_iter((0..100).map(|_| transfer(tenant.any_two()))).join(",");
        Ok(connection.make(&tenant.api.key, &query, &format!(r#"{{"transfers":[{transfers}]}}"#)).await?.len())
    })
    .await
}

pub async fn reserve_and_commit(server: &Server, rig: &Rig, tenant: &Tenant, wallets: &[String]) -> Result<Run> {
    let [reserve, commit] = ["createReservation", "commitReservation"].map(|name| mutation(name, "reservation"));
    drive(server, rig, CLIENTS, async |connection| {
        let input = format!(
            r#"{{"idempotencyKey":"{}","walletId":"{}","asset":"POINTS","amount":"1.25"}}"#,
            new_key(),
            any(wallets)?
        );
        let id = connection.make(&tenant.api.key, &reserve, &input).await?.remove(0);
        let input = format!(r#"{{"idempotencyKey":"{}","reservationId":"{id}"}}"#, new_key());
        Ok(1 + connection.make(&tenant.api.key, &commit, &input).await?.len())
    })
    .await
}

/// Adds a row for a load on a new database, compared with one of the peer's.
pub async fn row(
    server: &Server,
    report: &mut Report,
    (name, peer): (&str, &'static str),
    load: impl AsyncFnOnce(&Rig) -> Result<Run>,
) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    report.add(name, Run { compared_with: Some(peer), ..load(&rig).await? });
    rig.finish().await
}

pub async fn one_client(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| spread(server, rig, &tenants(rig, 1).await?, 1).await;
    row(server, report, ("one client", PEER_SINGLE), load).await
}

pub async fn in_batches(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| batches(server, rig, &rig.tenant(ACCOUNTS).await?, 8).await;
    row(server, report, ("`createTransfers` of 100, 8 clients", PEER_SPREAD), load).await
}

pub async fn hot_account(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let (Tenant { api, accounts }, query) = (rig.tenant(ACCOUNTS).await?, mutation("createTransfer", "transfer"));
        drive(server, rig, CLIENTS, async |connection| {
            Ok(connection.make(&api.key, &query, &transfer([&accounts[0], any(&accounts[1..])?])).await?.len())
        })
        .await
    };
    row(server, report, ("all from one account", PEER_HOT), load).await
}

pub async fn partner(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let tenant = rig.tenant(0).await?;
        let partner = tenant.api.mutate("createPartner", json!({"name": "Reseller", "currency": "USD"})).await?;
        let funds = json!({"walletId": partner["wallet"]["id"], "asset": "USD", "amount": 1_000_000_000});
        tenant.api.mutate("creditWallet", funds).await?;
        let customers = tenant.wallets(ACCOUNTS, json!({"partnerId": partner["id"]})).await?;
        tenant.move_each("creditWallet", &customers, "USD", 1).await?;
        let (query, id) = (mutation("createPartnerTransfer", "partnerTransfer"), &partner["id"]);
        drive(server, rig, CLIENTS, async |connection| {
            let (key, customer) = (new_key(), any(&customers)?);
            let input = format!(
                r#"{{"idempotencyKey":"{key}","partnerId":{id},"customerWalletId":"{customer}","amount":"1.25","currency":"USD"}}"#
            );
            Ok(connection.make(&tenant.api.key, &query, &input).await?.len())
        })
        .await
    };
    row(server, report, ("partner transfers from one master wallet", PEER_HOT), load).await
}

pub async fn reservations(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let tenant = rig.tenant(0).await?;
        let wallets = tenant.wallets(ACCOUNTS, json!({})).await?;
        tenant.move_each("creditWallet", &wallets, "POINTS", 1_000_000).await?;
        reserve_and_commit(server, rig, &tenant, &wallets).await
    };
    row(server, report, ("reserve then commit, with lots, counted as two", PEER_SPREAD), load).await
}

pub async fn drain(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let run = expire_at_once(rig, &tenants(rig, 1).await?, 100_000).await?;
        Ok(Run { remark: "the latency is of transfers sent meanwhile".into(), ..run })
    };
    row(server, report, ("100,000 holds fall due at once", PEER_SPREAD), load).await
}

pub async fn expire_at_once(rig: &Rig, tenants: &[Tenant], holds: usize) -> Result<Run> {
    for tenant in tenants {
        tenant.fill(holds / tenants.len(), 3600).await?;
    }
    let run = fall_due(rig, tenants, holds, "open_holds > 0").await?;
    ensure!(
        rig.number("SELECT count(*) FROM earmark.transfers WHERE kind = 5").await? == holds as i64,
        "each hold must expire once"
    );
    Ok(run)
}

/// Skips a day, and waits until no account is `waiting`. Meanwhile one client sends ten transfers a second.
pub async fn fall_due(rig: &Rig, tenants: &[Tenant], count: usize, waiting: &str) -> Result<Run> {
    let (mut database, mut latencies, started) = (rig.connect().await?, Latencies::default(), Instant::now());
    let left = format!("SELECT EXISTS (SELECT FROM earmark.accounts WHERE {waiting})");
    let ticks = Ticks::now();
    let (mut connection, query) = (Connection::open(&rig.urls[0]).await?, mutation("createTransfer", "transfer"));
    for tenant in tenants {
        tenant.api.mutate("advanceClock", json!({"seconds": 86_400})).await?;
    }
    while sqlx::query_scalar(sqlx::AssertSqlSafe(left.as_str())).fetch_one(&mut database).await? {
        let sent = Instant::now();
        connection.make(&tenants[0].api.key, &query, &transfer(tenants[0].any_two())).await?;
        latencies.add(sent.elapsed());
        tokio::time::sleep(Duration::from_millis(100).saturating_sub(sent.elapsed())).await;
    }
    let stolen_percent = Some(ticks.stolen_percent_since());
    let per_second = Some(count as f64 / started.elapsed().as_secs_f64());
    Ok(Run { per_second, latencies, stolen_percent, megabytes: rig.megabytes(), ..Run::default() })
}

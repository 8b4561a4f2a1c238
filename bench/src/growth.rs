//! What more history, more lots, more waiting and more processes cost.

use std::time::Duration;

use anyhow::Result;
use earmark_rules::Time;
use rand::seq::IndexedRandom;
use serde_json::json;

use crate::load::{connections, repeat};
use crate::report::{Report, Run};
use crate::rig::{Rig, Server, Tenant};
use crate::throughput::{CLIENTS, expire_at_once, reserve_and_commit, spread, tenants};

/// The median of each query for one client, given an id that is drawn anew for each request.
pub async fn reads(
    rig: &Rig,
    tenant: &Tenant,
    input_type: &str,
    queries: &[(&str, &str, &[String])],
) -> Result<String> {
    let mut medians = Vec::new();
    for (name, query, ids) in queries {
        let query = format!("query($input: {input_type}) {{ {} }}", query.replace('"', "\\\""));
        let (run, _) = repeat(connections(&rig.urls, 1).await?, Duration::from_secs(1), async |connection| {
            let answer =
                connection.send(&tenant.api.key, &query, &json!(ids.choose(&mut rand::rng())).to_string()).await?;
            anyhow::ensure!(!answer.contains("errors") && !answer.contains("null"), "{answer:.500}");
            Ok(1)
        })
        .await?;
        medians.push(format!("{name} {:.2}", run.latencies.millis(0.5)));
    }
    Ok(format!("p50 ms: {}", medians.join(", ")))
}

pub async fn history(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    let tenants = tenants(&rig, 1).await?;
    let tenant = &tenants[0];
    for (name, size) in [("200,000", 200_000_usize), ("2 million", 2_000_000)] {
        eprintln!("  storing {name} transfers");
        tenant.fill(size.saturating_sub(rig.transfers().await?) / 2, 0).await?;
        let halfway = Time::on_this_machine();
        let page = tenant.api.query("{ transfers(first: 100) { nodes { id } } }", json!({})).await?;
        let transfers = Vec::from_iter(
            page["transfers"]["nodes"]
                .as_array()
                .into_iter()
                .flatten()
                .filter_map(|node| node["id"].as_str().map(Into::into)),
        );
        tenant.fill(size.saturating_sub(rig.transfers().await?), 0).await?;
        let balance_at = format!(r#"account(id: $input) {{ balanceAt(time: "{halfway}") }}"#);
        let idle_key = tenant.api.mutate("createApiKey", json!({"name": "Idle", "role": "OPERATOR"})).await?;
        let idle_key = [idle_key["id"].as_str().unwrap_or_default().to_owned()];
        let queries = [
            ("page", "transfers(accountId: $input) { nodes { id amount createdAt } }", &tenant.accounts[..]),
            ("lookup", "transfer(id: $input) { amount status }", &transfers),
            ("`balanceAt`", &balance_at, &tenant.accounts),
            ("overview", "account(id: $input) { id } overview { assets { outstanding held owed } }", &tenant.accounts),
            ("volume by day", "account(id: $input) { id } volume { days { amount } }", &tenant.accounts),
            ("daily balances", "account(id: $input) { dailyBalances { balance } }", &tenant.accounts),
            ("an idle key's events", "events(actorId: $input, newestFirst: true) { nodes { id } }", &idle_key),
        ];
        let remark = reads(&rig, tenant, "ID!", &queries).await?;
        report.add(
            format!("64 clients, with {name} transfers stored"),
            Run { remark, ..spread(server, &rig, &tenants, CLIENTS).await? },
        );
    }
    report.add("`earmark verify` of those books", crate::strain::verify(&rig).await?);
    rig.finish().await
}

pub async fn lots(server: &Server, report: &mut Report) -> Result<()> {
    for (name, count) in [("10", 10), ("10,000", 10_000)] {
        let rig = server.rig(1, 1).await?;
        let tenant = rig.tenant(0).await?;
        let wallet = tenant.wallets(1, json!({})).await?;
        tenant.move_each("creditWallet", &vec![wallet[0].clone(); count], "POINTS", 1_000_000 / count as u64).await?;
        let page = "wallet(id: $input) { accounts { lots(first: 10, status: ACTIVE) { nodes { remainingAmount } } } }";
        let remark = reads(
            &rig,
            &tenant,
            "ID!",
            &[("page", page, &wallet), ("lookup", "wallet(id: $input) { accounts { available } }", &wallet)],
        )
        .await?;
        let run = reserve_and_commit(server, &rig, &tenant, &wallet).await?;
        report.add(format!("reserve then commit, on one account with {name} lots"), Run { remark, ..run });
        rig.finish().await?;
    }
    Ok(())
}

pub async fn idle_reversals(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(1, 1).await?;
    rig.tenant(0).await?.waiting_reversals(10_000).await?;
    let before = rig.number("SELECT txid_current() % 4294967296").await?;
    tokio::time::sleep(2 * server.run_length).await;
    let mut written = 0;
    for table in [
        "earmark.heads",
        "earmark.accounts",
        "earmark.reversals",
        "earmark.events",
        "(SELECT xmin FROM apalis.jobs WHERE job_type <> 'prune') jobs",
    ] {
        written += rig.number(&format!("SELECT count(*) FROM {table} WHERE xmin::text::bigint > {before}")).await?;
    }
    let remark = format!("{written} rows written in {} s", 2 * server.run_length.as_secs());
    report.add("10,000 reversals waiting", Run { megabytes: rig.megabytes(), remark, ..Run::default() });
    rig.finish().await
}

pub async fn processes(server: &Server, report: &mut Report) -> Result<()> {
    for (name, count) in [("one tenant", 1), ("20 tenants", 20)] {
        for workers in 1..=3 {
            let rig = server.rig(1, workers).await?;
            let tenants = tenants(&rig, count).await?;
            let run = expire_at_once(&rig, &tenants, 40_000).await?;
            let busy = rig
                .number("SELECT count(DISTINCT lock_by) FROM apalis.jobs WHERE job_type = 'settle_deadlines'")
                .await?;
            report.add(
                format!("40,000 holds fall due, {name}, workers: {workers}"),
                Run { remark: format!("each settled once; {busy} took part"), ..run },
            );
            rig.finish().await?;
        }
    }
    Ok(())
}

//! Imports and exports, search, and statements.

use std::io::{BufWriter, Write};
use std::process::Stdio;
use std::time::Instant;

use anyhow::{Result, ensure};
use earmark_rules::Time;
use serde_json::json;

use crate::growth::reads;
use crate::load::mutation;
use crate::report::{PEER_SPREAD, Report, Run};
use crate::rig::{Rig, Server, Tenant};
use crate::throughput::{ACCOUNTS, CLIENTS, batches, drive, row, transfer};

const TRANSFERS: &str = "id,date,from,to,amount,asset,reference,metadata.invoice,metadata.channel";
const YEAR: i64 = 365 * Time::DAY_SECONDS;
const TRADES: [&str; 5] = ["Café", "Bakery", "Bicycles", "Books", "Lamps"];

/// The rows a second of one of the binary's commands.
fn timed(rig: &Rig, tenant: &Tenant, arguments: &[&str], rows: usize) -> Result<Run> {
    let (mut command, started) = (rig.command(arguments), Instant::now());
    ensure!(
        command.args(["--url", &tenant.api.url, "--key", &tenant.api.key]).stdout(Stdio::null()).status()?.success(),
        "{arguments:?} failed"
    );
    Ok(Run {
        per_second: Some(rows as f64 / started.elapsed().as_secs_f64()),
        megabytes: rig.megabytes(),
        ..Run::default()
    })
}

fn bring(rig: &Rig, tenant: &Tenant, header: &str, count: usize, line: impl Fn(usize) -> String) -> Result<Run> {
    let mut file = BufWriter::new(tempfile::NamedTempFile::new()?);
    std::iter::once(header.into()).chain((0..count).map(line)).try_for_each(|line| writeln!(file, "{line}"))?;
    let (file, kind) = (file.into_inner()?, if header == TRANSFERS { "transfers" } else { "wallets" });
    timed(rig, tenant, &["import", kind, &file.path().to_string_lossy()], count)
}

/// Spread over the year that ended two months ago.
fn date(index: usize, count: usize, now: Time) -> Time {
    now.plus_seconds(-YEAR * 7 / 6 + index as i64 * YEAR / count as i64)
}

pub async fn noted_transfers(server: &Server, report: &mut Report) -> Result<()> {
    let load = async |rig: &Rig| {
        let (tenant, query) = (rig.tenant(ACCOUNTS).await?, mutation("createTransfer", "transfer"));
        drive(server, rig, CLIENTS, async |connection| {
            let (mut input, number) = (transfer(tenant.any_two()), rand::random_range(1_000_000..9_999_999));
            input.insert_str(
                1,
                &format!(r#""reference":"order-{number}","metadata":{{"invoice":"A-{number}","channel":"web"}},"#),
            );
            Ok(connection.make(&tenant.api.key, &query, &input).await?.len())
        })
        .await
    };
    row(server, report, ("transfers with a reference and metadata", PEER_SPREAD), load).await
}

pub async fn import(server: &Server, report: &mut Report) -> Result<()> {
    const WALLETS: usize = 100_000;
    let (rig, now, count) = (server.rig(1, 1).await?, Time::on_this_machine(), 1_000_000);
    let mut tenant = rig.tenant(0).await?;
    let wallet = |index| format!("w{index},USD,100000.00,{}", date(0, 1, now));
    report.add(
        "import of 100,000 wallets with opening balances",
        bring(&rig, &tenant, "external_id,asset,opening_balance,opening_date", WALLETS, wallet)?,
    );
    let line = |index| {
        let from = rand::random_range(0..WALLETS);
        format!(
            "t{index},{},w{from},w{},1.25,USD,,,",
            date(index, count, now),
            (from + rand::random_range(1..WALLETS)) % WALLETS
        )
    };
    report.add("import of 1 million transfers over them", bring(&rig, &tenant, TRANSFERS, count, line)?);
    let balances =
        rig.command(&["export", "trial-balance", "--url", &tenant.api.url, "--key", &tenant.api.key]).output()?;
    let funded = String::from_utf8(balances.stdout)?;
    tenant.accounts = funded.lines().filter_map(|line| Some(line.split_once(",w")?.0.to_owned())).collect();
    ensure!(
        tenant.accounts.len() == WALLETS,
        "the trial balance failed: {}",
        String::from_utf8_lossy(&balances.stderr)
    );
    report.add("`createTransfers` of 100 over them, 8 clients", batches(server, &rig, &tenant, 8).await?);
    rig.finish().await
}

pub async fn search_and_export(server: &Server, report: &mut Report) -> Result<()> {
    let (mut rig, now, count) = (server.rig(1, 1).await?, Time::on_this_machine(), 2_000_000);
    let mut tenant = rig.tenant(0).await?;
    eprintln!("  storing 1 million wallets and 2 million transfers");
    bring(&rig, &tenant, "external_id,name", count / 2, |index| {
        format!("seller-{index},{} {:x}", TRADES[index % 5], rand::random::<u32>())
    })?;
    for start in [0, count / 2] {
        let line = |index: usize| {
            let index = start + index;
            format!(
                "t{index},{},(issuer),seller-{},1.25,USD,order-{},A-{index},{}",
                date(index, count, now),
                index % ACCOUNTS,
                1_000_000 + index,
                ["web", "shop"][index % 2]
            )
        };
        bring(&rig, &tenant, TRANSFERS, count / 2, line)?;
    }
    let some = |term: fn(usize) -> String| Vec::from_iter((0..1000).map(|_| term(rand::random_range(0..count / 2))));
    let terms = [
        some(|index| format!("der-{}", 1_000_000 + index)),
        some(|index| format!("ller-{index}")),
        some(|index| ["order", "der-", "cafe", "ycle", "e"][index % 5].into()),
        some(|index| format!("A-{index}")),
        some(|_| "web".into()),
    ];
    let search = "search(text: $input) { id }";
    let queries: [(&str, &str, &[String]); _] = [
        ("rare reference", search, &terms[0]),
        ("rare external id", search, &terms[1]),
        ("common text", search, &terms[2]),
        ("rare metadata", "transfers(metadata: {invoice: $input}) { nodes { id } }", &terms[3]),
        ("common metadata", "transfers(metadata: {channel: $input}) { nodes { id } }", &terms[4]),
    ];
    report.add(
        "search in 1 million wallets and 2 million transfers",
        Run { remark: reads(&rig, &tenant, "String!", &queries).await?, ..Run::default() },
    );
    rig.restart_api()?;
    tenant.api = tenant.api.at(&rig.urls[0]);
    report.add("export of those transfers", timed(&rig, &tenant, &["export", "transfers"], count)?);
    rig.discard().await
}

pub async fn statements(server: &Server, report: &mut Report) -> Result<()> {
    const IN_THE_MONTH: usize = 100;
    for (name, count) in [("1,000", 1000), ("100,000", 100_000)] {
        let (rig, now) = (server.rig(1, 1).await?, Time::on_this_machine());
        let (plain, dated) = (rig.tenant(2).await?, rig.tenant(2).await?);
        let mut remarks = Vec::new();
        for (tenant, is_dated) in [(&plain, false), (&dated, true)] {
            let (from, to) = (&tenant.accounts[0], &tenant.accounts[1]);
            let line = |time: Time| json!({"debitAccountId": from, "creditAccountId": to, "amount": 1, "effectiveAt": is_dated.then_some(time)});
            tenant.make_transfers((0..count).map(|index| line(date(index, count, now)))).await?;
            let start = if is_dated { now.plus_seconds(-YEAR / 12) } else { Time::on_this_machine() };
            tenant.make_transfers((0..IN_THE_MONTH).map(|index| line(start.plus_seconds(3600 * index as i64)))).await?;
            let query = format!(
                r#"account(id: $input) {{ statement(from: "{start}") {{ opening debits credits closing lines(first: 100) {{ nodes {{ amount balance }} }} }} }}"#
            );
            remarks.push(
                reads(
                    &rig,
                    tenant,
                    "ID!",
                    &[(if is_dated { "back-dated" } else { "plain" }, &query, &tenant.accounts)],
                )
                .await?,
            );
        }
        report.add(
            format!("a month's statement after {name} lines"),
            Run { remark: remarks.join("; "), ..Run::default() },
        );
        rig.finish().await?;
    }
    Ok(())
}

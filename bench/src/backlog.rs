//! Long queues of pending reversals: how quickly they drain, and what others feel of it.

use std::cell::Cell;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use serde_json::{Value, json};
use tokio::time::sleep;

use crate::load::{Connection, make_all, mutation, new_key};
use crate::report::{Latencies, Report, Run};
use crate::rig::{Rig, Server, Tenant};
use crate::throughput::transfer;

const REVERSALS: usize = 100_000;
const DAY: i64 = 86_400;
const BETWEEN_WRITES: Duration = Duration::from_millis(20);

/// A platform's wallet, and the accounts that it pays: one for each reversal, or the same for all.
struct Debts<'a> {
    tenant: &'a Tenant,
    wallet: Value,
    platform: Value,
    debtors: Vec<String>,
}

impl<'a> Debts<'a> {
    async fn between(tenant: &'a Tenant, accounts: usize) -> Result<Self> {
        let wallet = tenant.api.make("createWallet", json!({})).await?;
        let platform = json!({"walletId": wallet, "asset": "USD", "limit": "NONE"});
        let inputs = vec![json!({"asset": "USD"}); accounts];
        let debtors = make_all(&tenant.api, &mutation("createAccount", "account"), inputs, 64).await?;
        let debtors = debtors.into_iter().cycle().take(REVERSALS).collect();
        Ok(Self { tenant, wallet, platform: tenant.api.make("createAccount", platform).await?, debtors })
    }

    fn each(&self, sides: impl Fn(&String) -> [Value; 2]) -> impl Iterator<Item = Value> {
        let transfer = |[from, to]: [Value; 2]| json!({"debitAccountId": from, "creditAccountId": to, "amount": 1});
        self.debtors.iter().map(sides).map(transfer)
    }

    /// Pays the debtors, takes the money away from them, and reverses the payments.
    async fn incur(&self) -> Result<()> {
        let paid = self.tenant.make_transfers(self.each(|debtor| [self.platform.clone(), json!(debtor)])).await?;
        self.tenant.make_transfers(self.each(|debtor| [json!(debtor), self.platform.clone()])).await?;
        let inputs = paid.iter().map(|transfer| json!({"idempotencyKey": new_key(), "transferId": transfer}));
        make_all(&self.tenant.api, &mutation("createReversal", "reversal"), inputs, 64).await.map(drop)
    }
}

pub async fn measure(server: &Server, report: &mut Report) -> Result<()> {
    for (shape, accounts) in [("on one account", 1), ("one on each account", REVERSALS)] {
        let mut rig = server.rig(1, 1).await?;
        let tenants = [rig.tenant(100).await?, rig.tenant(100).await?];
        let (debts, api) = (Debts::between(&tenants[0], accounts).await?, &tenants[0].api);
        let mut add = |what: &str, run| report.add(format!("100,000 reversals, {shape}: {what}"), run);
        let advance = async |days: i64| api.mutate("advanceClock", json!({"seconds": days * DAY})).await.map(drop);

        debts.incur().await?;
        add("remind", drain(&rig, &tenants, "remind_at IS NOT NULL", advance(35)).await?);
        add("fail", drain(&rig, &tenants, "true", advance(10)).await?);

        // They are covered while no worker runs, so that all wait at once.
        debts.incur().await?;
        rig.workers.clear();
        tenants[0].make_transfers(debts.each(|debtor| [debts.platform.clone(), json!(debtor)])).await?;
        rig.add_worker()?;
        add("release", drain(&rig, &tenants, "true", async { Ok(()) }).await?);

        debts.incur().await?;
        let suspend = api.mutate("setWalletStatus", json!({"walletId": debts.wallet, "status": "SUSPENDED"}));
        add("suspend", drain(&rig, &tenants, "true", async { suspend.await.map(drop) }).await?);
        rig.finish().await?;
    }
    Ok(())
}

/// From `cause` until no pending reversal meets the condition. Meanwhile one client of each tenant sends transfers.
async fn drain(
    rig: &Rig,
    tenants: &[Tenant; 2],
    condition: &str,
    cause: impl Future<Output = Result<()>>,
) -> Result<Run> {
    let left = format!(
        "SELECT count(*) FROM (SELECT FROM earmark.reversals WHERE resolved_at IS NULL AND {condition} LIMIT 1) r"
    );
    ensure!(rig.number(&left).await? == 1, "nothing waits");
    let (started, going, query) = (Instant::now(), Cell::new(true), mutation("createTransfer", "transfer"));
    let write = async |tenant: &Tenant| {
        let (mut connection, mut latencies) = (Connection::open(&rig.urls[0]).await?, Latencies::default());
        while going.get() {
            let sent = Instant::now();
            connection.make(&tenant.api.key, &query, &transfer(tenant.any_two())).await?;
            latencies.add(sent.elapsed());
            sleep(BETWEEN_WRITES).await;
        }
        anyhow::Ok(latencies)
    };
    let watch = async {
        cause.await?;
        while rig.number(&left).await? > 0 {
            sleep(Duration::from_millis(250)).await;
        }
        going.set(false);
        Ok(REVERSALS as f64 / started.elapsed().as_secs_f64())
    };
    let (rate, latencies, others) = tokio::try_join!(watch, write(&tenants[0]), write(&tenants[1]))?;
    let remark = format!("another tenant's p99: {:.0} ms", others.millis(0.99));
    Ok(Run { per_second: Some(rate), latencies, megabytes: rig.megabytes(), remark, ..Run::default() })
}

//! What a run stands on: a new database, new processes, and tenants with funded accounts.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use earmark_local::Client;
use serde_json::{Value, json};
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};

use crate::load::{make_all, mutation, new_key};

const DATABASE: &str = "earmark_benchmark";

#[derive(Clone)]
pub struct Server {
    pub url: String,
    pub run_length: Duration,
    binary: PathBuf,
}

impl Server {
    pub async fn new(url: String, run_length: Duration) -> Result<Self> {
        let cargo = std::env::var("CARGO").unwrap_or("cargo".into());
        // The whole workspace, so that the features, and so the built crates, are those of this program.
        ensure!(
            Command::new(cargo).args(["build", "--release", "--workspace", "--quiet"]).status()?.success(),
            "the build failed"
        );
        let durable = "SELECT current_setting('fsync') = 'on' AND current_setting('synchronous_commit') <> 'off'";
        let durable: bool = sqlx::query_scalar(durable).fetch_one(&mut PgConnection::connect(&url).await?).await?;
        ensure!(durable, "The server must have fsync and synchronous_commit on.");
        Ok(Self { url, run_length, binary: std::env::current_exe()?.with_file_name("earmark") })
    }

    pub fn at(&self, url: String) -> Self {
        Self { url, ..self.clone() }
    }

    pub async fn execute(&self, statement: &str) -> Result<()> {
        PgConnection::connect(&self.url).await?.execute(AssertSqlSafe(statement)).await?;
        Ok(())
    }

    pub async fn rig(&self, apis: usize, workers: usize) -> Result<Rig> {
        self.execute(&format!("CREATE DATABASE {DATABASE}"))
            .await
            .context("Drop the database that an interrupted run left")?;
        let mut url: reqwest::Url = self.url.parse()?;
        url.set_path(DATABASE);
        let mut rig =
            Rig { server: self.clone(), url: url.into(), urls: Vec::new(), apis: Vec::new(), workers: Vec::new() };
        rig.run(&["migrate"])?;
        for _ in 0..apis {
            rig.add_api()?;
        }
        for _ in 0..workers {
            rig.add_worker()?;
        }
        Ok(rig)
    }
}

pub struct Process(pub Child);

impl Process {
    pub fn peak_megabytes(&self) -> Option<u64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.0.id())).ok()?;
        Some(status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<u64>().ok()? * 1024 / 1_000_000)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

pub struct Rig {
    server: Server,
    pub url: String,
    pub urls: Vec<String>,
    pub apis: Vec<Process>,
    pub workers: Vec<Process>,
}

impl Rig {
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(&self.server.binary);
        command.args(arguments).env("EARMARK_DATABASE_URL", &self.url);
        command
    }

    fn run(&self, arguments: &[&str]) -> Result<String> {
        let output = self.command(arguments).stderr(Stdio::inherit()).output()?;
        let said = String::from_utf8(output.stdout)?;
        ensure!(output.status.success(), "earmark {arguments:?} failed: {said}");
        Ok(said)
    }

    /// Waits until it logs `ready`, and gives the rest of that line.
    fn start(&self, arguments: &[&str], ready: &str) -> Result<(Process, String)> {
        let mut process = Process(self.command(arguments).stderr(Stdio::piped()).spawn()?);
        let mut log = BufReader::new(process.0.stderr.take().context("there is no log")?).lines().map_while(Result::ok);
        let rest =
            log.find_map(|line| Some(line.split_once(ready)?.1.to_owned())).context("the process did not start")?;
        std::thread::spawn(move || log.filter(|line| line.contains("ERROR")).for_each(|line| eprintln!("{line}")));
        Ok((process, rest))
    }

    fn add_api(&mut self) -> Result<()> {
        let (process, address) = self.start(&["serve", "--listen", "127.0.0.1:0"], "serving on ")?;
        self.urls.push(format!("{address}/graphql"));
        self.apis.push(process);
        Ok(())
    }

    /// So that its peak of memory starts anew.
    pub fn restart_api(&mut self) -> Result<()> {
        (self.apis, self.urls) = Default::default();
        self.add_api()
    }

    pub fn add_worker(&mut self) -> Result<()> {
        self.workers.push(self.start(&["worker", "--webhook-allow-private"], "working")?.0);
        Ok(())
    }

    pub async fn connect(&self) -> Result<PgConnection> {
        Ok(PgConnection::connect(&self.url).await?)
    }

    pub async fn number(&self, query: &str) -> Result<i64> {
        Ok(sqlx::query_scalar(AssertSqlSafe(format!("SELECT ({query})::bigint")))
            .fetch_one(&mut self.connect().await?)
            .await?)
    }

    pub async fn bytes(&self) -> Result<i64> {
        self.number("SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relnamespace = 'earmark'::regnamespace AND relkind = 'r'").await
    }

    pub async fn transfers(&self) -> Result<usize> {
        Ok(self.number("SELECT count(*) FROM earmark.transfers").await? as usize)
    }

    pub fn megabytes(&self) -> Option<[u64; 2]> {
        let peak = |processes: &[Process]| processes.iter().filter_map(Process::peak_megabytes).max();
        Some([peak(&self.apis)?, peak(&self.workers)?])
    }

    /// A sandbox with this many funded accounts in USD, which have the default limit.
    pub async fn tenant(&self, accounts: usize) -> Result<Tenant> {
        let made: Value = self.run(&["tenant", "create", "--name", "Benchmark", "--sandbox", "--json"])?.parse()?;
        let api = Client::new(&self.urls[0], made["apiKey"].as_str().unwrap_or_default())?;
        let issuer = api.mutate("createAsset", json!({"code": "USD", "scale": 2})).await?["issuerAccount"]["id"].take();
        api.mutate("createAsset", json!({"code": "POINTS", "scale": 2, "tracksLots": true})).await?;
        let accounts =
            make_all(&api, &mutation("createAccount", "account"), vec![json!({"asset": "USD"}); accounts], 32).await?;
        let tenant = Tenant { api, accounts };
        let funding = tenant
            .accounts
            .iter()
            .map(|account| json!({"debitAccountId": issuer, "creditAccountId": account, "amount": "10000000"}));
        tenant.make_transfers(funding).await?;
        Ok(tenant)
    }

    /// Checks the books, and drops the database.
    pub async fn finish(self) -> Result<()> {
        self.run(&["verify"])?;
        self.discard().await
    }

    pub async fn discard(mut self) -> Result<()> {
        (self.apis, self.workers) = Default::default();
        self.server.execute(&format!("DROP DATABASE {DATABASE} WITH (FORCE)")).await
    }
}

pub struct Tenant {
    pub api: Client,
    pub accounts: Vec<String>,
}

impl Tenant {
    pub fn any_two(&self) -> [&String; 2] {
        let (count, first) = (self.accounts.len(), rand::random_range(0..self.accounts.len()));
        [&self.accounts[first], &self.accounts[(first + rand::random_range(1..count)) % count]]
    }

    pub async fn make_transfers(&self, mut transfers: impl Iterator<Item = Value>) -> Result<Vec<String>> {
        let keyed = |mut transfer: Value| {
            transfer["idempotencyKey"] = new_key().into();
            transfer
        };
        let batches = std::iter::from_fn(|| {
            Some(Vec::from_iter(transfers.by_ref().take(250).map(keyed))).filter(|batch| !batch.is_empty())
        });
        make_all(
            &self.api,
            &mutation("createTransfers", "transfer"),
            batches.map(|batch| json!({"transfers": batch})),
            3,
        )
        .await
    }

    /// Between random accounts. With a timeout they are holds.
    pub async fn fill(&self, count: usize, timeout: u32) -> Result<()> {
        let transfer = |_| {
            let [from, to] = self.any_two();
            json!({"debitAccountId": from, "creditAccountId": to, "amount": "1.25", "pending": timeout > 0, "timeout": timeout})
        };
        self.make_transfers((0..count).map(transfer)).await.map(drop)
    }

    pub async fn wallets(&self, count: usize, input: Value) -> Result<Vec<String>> {
        make_all(&self.api, &mutation("createWallet", "wallet"), vec![input; count], 32).await
    }

    /// Credits or debits each of the wallets, and gives the transfers.
    pub async fn move_each(&self, name: &str, wallets: &[String], asset: &str, amount: u64) -> Result<Vec<String>> {
        let input = |wallet| json!({"idempotencyKey": new_key(), "walletId": wallet, "asset": asset, "amount": amount});
        make_all(&self.api, &mutation(name, "transfer"), wallets.iter().map(input), 32).await
    }

    /// Gives the wallets on which they wait, for 10.00 each.
    pub async fn waiting_reversals(&self, count: usize) -> Result<Vec<String>> {
        let wallets = self.wallets(count, json!({})).await?;
        let credits = self.move_each("creditWallet", &wallets, "USD", 10).await?;
        self.move_each("debitWallet", &wallets, "USD", 10).await?;
        let inputs = credits.iter().map(|transfer| json!({"idempotencyKey": new_key(), "transferId": transfer}));
        make_all(&self.api, &mutation("createReversal", "reversal"), inputs, 32).await.map(|_| wallets)
    }
}

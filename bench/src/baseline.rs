//! What Earmark is compared with: bare inserts, and pgledger called straight over SQL.

use std::time::Duration;

use anyhow::{Context, Result};
use sqlx::{Connection, Executor, PgConnection};

use crate::load::repeat;
use crate::report::{PEER_HOT, PEER_SINGLE, PEER_SPREAD, Report, Run};
use crate::rig::Server;

const PROBE: Duration = Duration::from_secs(2);

pub async fn measure(server: &Server, peer: Option<&Peer>, report: &mut Report) -> Result<()> {
    bare_inserts(server, report).await?;
    let Some(peer) = peer else { return Ok(()) };
    peer.measure(server, report).await
}

async fn bare_inserts(server: &Server, report: &mut Report) -> Result<()> {
    let rig = server.rig(0, 0).await?;
    let mut connection = rig.connect().await?;
    connection
        .execute("CREATE TABLE bare (id bigint PRIMARY KEY, debit bigint, credit bigint, amount numeric)")
        .await?;
    let insert = "INSERT INTO bare SELECT id, id % 10000, id % 9973, 1.25 FROM unnest($1::bigint[]) id";
    let (run, _) = repeat(vec![(connection, 0_i64)], server.run_length, async |(connection, next)| {
        *next += 64;
        Ok(sqlx::query(insert).bind(Vec::from_iter(*next - 64..*next)).execute(connection).await?.rows_affected()
            as usize)
    })
    .await?;
    report.add("bare inserts, 64 rows a commit", run);
    rig.finish().await
}

pub struct Peer {
    url: String,
    accounts: Vec<String>,
    /// What suits it best, when spread and when hot.
    clients: [usize; 2],
}

impl Peer {
    pub async fn new(url: &str) -> Result<Self> {
        let create = "SELECT (SELECT id FROM pgledger_create_account(number::text, 'USD')) FROM generate_series(1, 10000) number";
        let accounts = sqlx::query_scalar(create).fetch_all(&mut PgConnection::connect(url).await?).await;
        let mut peer = Self {
            url: url.into(),
            accounts: accounts.context("pgledger is not loaded in that database")?,
            clients: [0; 2],
        };
        PgConnection::connect(url).await?.execute("VACUUM ANALYZE").await?;
        for hot in [false, true] {
            let mut best = None;
            for clients in [2, 4, 8, 16] {
                let rate = peer.run(hot, clients, PROBE).await?.per_second;
                eprintln!("pgledger, hot: {hot}, {clients} clients: {:.0}", rate.unwrap_or_default());
                if rate > best {
                    (best, peer.clients[usize::from(hot)]) = (rate, clients);
                }
            }
        }
        Ok(peer)
    }

    async fn measure(&self, server: &Server, report: &mut Report) -> Result<()> {
        for (name, hot, clients) in
            [(PEER_SPREAD, false, self.clients[0]), (PEER_HOT, true, self.clients[1]), (PEER_SINGLE, false, 1)]
        {
            report.add(name, self.run(hot, clients, server.run_length).await?);
        }
        Ok(())
    }

    async fn run(&self, hot: bool, clients: usize, length: Duration) -> Result<Run> {
        let mut connections = Vec::new();
        for _ in 0..clients {
            connections.push(PgConnection::connect(&self.url).await?);
        }
        let count = self.accounts.len();
        let (run, _) = repeat(connections, length, async |connection| {
            let from = if hot { 0 } else { rand::random_range(0..count) };
            let transfer =
                sqlx::query("SELECT id FROM pgledger_create_transfer($1, $2, 1.25)").bind(&self.accounts[from]);
            transfer
                .bind(&self.accounts[(from + rand::random_range(1..count)) % count])
                .fetch_all(connection)
                .await
                .map(|rows| rows.len())
                .map_err(Into::into)
        })
        .await?;
        Ok(Run { remark: if clients > 1 { format!("best at {clients} clients") } else { String::new() }, ..run })
    }
}

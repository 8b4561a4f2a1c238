//! Tenants that share a commit. The runtime has one thread, so what is sent together waits together.

use std::pin::pin;
use std::time::Duration;

use earmark_ledger::{Error, Ledger};
use earmark_rules::{CreateWallet, Request, TenantId};
use futures_util::StreamExt;
use futures_util::future::join_all;
use serde_json::json;

use crate::support::{App, Database};

struct Neighbours {
    database: Database,
    ledgers: [Ledger; 2],
    tenants: Vec<TenantId>,
}

impl Neighbours {
    async fn new() -> Self {
        let database = Database::private().await;
        let (ledgers, mut tenants) = ([(); 2].map(|()| Ledger::new(&database.url.parse().unwrap(), 2)), Vec::new());
        for _ in 0..8 {
            tenants.push(ledgers[0].create_tenant("Neighbour", true).await.unwrap().unwrap().0);
        }
        Self { database, ledgers, tenants }
    }

    async fn write(&self, ledger: usize, tenants: &[TenantId]) -> Vec<Result<(), Error>> {
        let request = || Request::new(CreateWallet::default()).unwrap();
        let replies = join_all(tenants.iter().map(|tenant| self.ledgers[ledger].execute(*tenant, request()))).await;
        replies.into_iter().map(|replies| replies.map(|replies| assert!(replies[0].result.is_ok()))).collect()
    }

    async fn finish(&self, wallets: i64) {
        assert_eq!(self.database.count("wallets").await, wallets);
        self.database.run(&["verify"]).unwrap();
    }
}

#[tokio::test]
async fn tenants_share_a_commit_and_one_failed_check_spoils_no_other() {
    let all = Neighbours::new().await;
    all.write(1, &all.tenants[3..4]).await;
    assert!(all.write(0, &all.tenants).await.iter().all(Result::is_ok));
    assert!(all.database.count("(SELECT DISTINCT xmin::text FROM wallets) commits").await <= 5);
    all.finish(9).await;
}

#[tokio::test]
async fn a_bad_row_fails_only_its_own_tenant() {
    let all = Neighbours::new().await;
    all.database.execute(&format!("ALTER TABLE wallets ADD CHECK (tenant_id <> {})", all.tenants[3].0.0)).await;
    let failed = Vec::from_iter(all.write(0, &all.tenants).await.iter().map(Result::is_err));
    assert_eq!(failed, Vec::from_iter((0..8).map(|index| index == 3)));
    all.finish(7).await;
}

#[tokio::test]
async fn held_locks_hold_up_only_their_own_tenants() {
    let all = Neighbours::new().await;
    let mut blocker = all.database.connect().await;
    let lock = format!("BEGIN; SELECT FROM heads WHERE tenant_id <= {} FOR UPDATE", all.tenants[3].0.0);
    sqlx::raw_sql(sqlx::AssertSqlSafe(lock)).execute(&mut blocker).await.unwrap();
    let mut blocked = pin!(all.write(0, &all.tenants[..4]));
    for _ in 0..20 {
        tokio::select! {
            biased;
            early = &mut blocked => panic!("{early:?}"),
            free = all.write(0, &all.tenants[4..]) => assert!(free.iter().all(Result::is_ok), "{free:?}"),
        }
    }
    drop(blocker);
    assert!(blocked.await.iter().all(Result::is_ok));
    all.finish(84).await;
}

#[tokio::test]
async fn two_processes_that_write_the_same_tenants_in_opposite_orders_both_get_through() {
    let all = Neighbours::new().await;
    let forward = all.tenants.repeat(20);
    let backward = Vec::from_iter(forward.iter().rev().copied());
    for _ in 0..10 {
        let (first, second) = tokio::join!(all.write(0, &forward), all.write(1, &backward));
        assert!(first.iter().chain(&second).all(Result::is_ok));
    }
    all.finish(3200).await;
}

#[tokio::test]
async fn a_job_leaves_its_place_while_its_tenants_lock_is_held() {
    let app = App::on(Database::private().await, &[]).await;
    let ((_, payer), (_, payee)) = (app.wallet(1).await, app.wallet(0).await);
    let input = json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "pending": true, "timeout": 60});
    let hold = app.make("createTransfer", input).await;
    app.advance(100).await;
    let (ledger, mut blocker) = (Ledger::new(&app.database.url.parse().unwrap(), 2), app.database.connect().await);
    sqlx::raw_sql("BEGIN; SELECT FROM heads FOR UPDATE").execute(&mut blocker).await.unwrap();
    let (_, job) = ledger.due_jobs(false, Duration::ZERO).await.unwrap()[0];
    assert!(!ledger.settle_deadlines(job.tenant, || true).await.unwrap());
    assert_eq!(ledger.due_jobs(false, Duration::ZERO).await.unwrap(), []);
    drop(blocker);
    app.becomes(&hold, "Transfer", "EXPIRED").await;
}

#[tokio::test]
async fn a_holder_of_the_lock_that_stops_reading_is_cut_off() {
    let all = Neighbours::new().await;
    let mut holder = all.database.connect().await;
    let flood = "BEGIN; SELECT FROM heads FOR UPDATE; SELECT repeat('x', 10000) FROM generate_series(1, 100000)";
    let mut unread = sqlx::raw_sql(flood).fetch(&mut holder);
    unread.next().await.unwrap().unwrap();
    assert!(all.write(0, &all.tenants[..1]).await[0].is_ok());
    all.finish(1).await;
}

#[tokio::test]
async fn deadlines_gather_until_one_is_old_enough_or_late() {
    let app = App::on(Database::private().await, &[]).await;
    let ((_, payer), (_, payee)) = (app.wallet(1).await, app.wallet(0).await);
    let held =
        json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "pending": true, "timeout": 3600});
    app.mutate("createTransfer", held).await;
    let ledger = Ledger::new(&app.database.url.parse().unwrap(), 1);
    // The tenant's clock stands still at its last id, while that lies in the future.
    for (overdue_ms, gather_ms, jobs) in [(100, 0, 1), (100, 200, 0), (200, 200, 1), (500, 9000, 1)] {
        let now = format!("(SELECT (extract(epoch FROM max(due_at)) * 1e6)::bigint + {overdue_ms}000 FROM accounts)");
        app.database.execute(&format!("UPDATE heads SET last_id = {now} << 10")).await;
        let due = ledger.due_jobs(false, Duration::from_millis(gather_ms)).await.unwrap();
        assert_eq!(due.len(), jobs, "{overdue_ms} ms overdue, gathering for {gather_ms}");
    }
}

//! Each fault strikes while clients write and retry with their keys, and a subscriber and a receiver listen.

use std::collections::BTreeMap;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use earmark_ledger::{Job, Ledger, Queue};
use earmark_local::{Client, Postgres};
use nix::sys::signal::{SIGCONT, SIGKILL, SIGSTOP, SIGTERM};
use serde_json::{Value, json};
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;

use crate::support::{Api, App, Database, Process, Proxy, Receiver, error_code, text, until};

const RETRY_PAUSE: Duration = Duration::from_millis(50);

#[derive(Default)]
struct Traffic {
    stopping: AtomicBool,
    retries: AtomicUsize,
    /// The id that each key was answered with.
    acknowledged: Mutex<BTreeMap<String, Value>>,
    heard: Mutex<Vec<i64>>,
}

struct Scene {
    app: App,
    second: Process,
    clients: [Client; 2],
    worker: Process,
    receiver: Arc<Receiver>,
    traffic: Arc<Traffic>,
    writers: Vec<JoinHandle<()>>,
    payee: Value,
    /// Tenants whose writes share commits with the first one's, each with its payee.
    neighbours: Vec<(Api, Arc<Traffic>, Value)>,
}

impl Scene {
    async fn on(database: Database) -> Self {
        let (app, receiver) = (App::on(database, &[]).await, Receiver::answering(200).await);
        let (second, url) = app.database.for_application("second").serve(&[]).await;
        let ((_, payer), (_, payee)) = (app.wallet(1_000_000).await, app.wallet(0).await);
        app.mutate("createWebhookEndpoint", json!({"url": receiver.url, "after": "0"})).await;
        let (clients, traffic) = ([app.0.clone(), app.0.at(&url)], Arc::new(Traffic::default()));
        let transfer =
            json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1, "description": Proxy::CUT});
        let mut writers: Vec<_> = (0..4)
            .map(|writer| tokio::spawn(write(clients.clone(), traffic.clone(), writer, transfer.clone())))
            .collect();
        let mut neighbours = Vec::new();
        for writer in 0..3 {
            let (api, traffic) = (app.database.tenant(&app.0.url).await, Arc::new(Traffic::default()));
            let ((_, payer), (_, payee)) = (api.wallet(1_000_000).await, api.wallet(0).await);
            let transfer = json!({"debitAccountId": payer, "creditAccountId": payee, "amount": 1});
            writers.push(tokio::spawn(write([api.0.clone(), api.0.at(&url)], traffic.clone(), writer, transfer)));
            neighbours.push((api, traffic, payee));
        }
        tokio::spawn(listen(clients.clone(), traffic.clone()));
        let scene =
            Self { worker: app.database.worker(), app, second, clients, receiver, traffic, writers, payee, neighbours };
        scene.progress().await;
        until("deliveries are under way", async || !scene.receiver.requests().is_empty()).await;
        scene
    }

    async fn progress(&self) {
        let count = || self.traffic.acknowledged.lock().unwrap().len();
        let before = count();
        until("writes are acknowledged", async || {
            count() >= before + 40 || self.writers.iter().any(JoinHandle::is_finished)
        })
        .await;
    }

    /// Checks the books through the first API process, which every scene leaves running.
    async fn finish(mut self) {
        self.progress().await;
        self.traffic.stopping.store(true, SeqCst);
        self.neighbours.iter().for_each(|(_, traffic, _)| traffic.stopping.store(true, SeqCst));
        for writer in self.writers.drain(..) {
            writer.await.unwrap();
        }
        let app = &self.app;
        until("the API is back", async || app.0.query("{ assets { code } }", Value::Null).await.is_ok()).await;
        has_each_write_once(app, &self.traffic, &self.payee).await;
        for (api, traffic, payee) in &self.neighbours {
            has_each_write_once(api, traffic, payee).await;
        }
        app.advance(600).await;

        let all = Vec::from_iter(1..=app.sequence().await);
        until("the subscriber has every event", async || self.traffic.heard.lock().unwrap().len() >= all.len()).await;
        assert_eq!(*self.traffic.heard.lock().unwrap(), all);
        until("the receiver has every event", async || self.receiver.sequences() == all).await;
        app.verify().await;
    }
}

async fn has_each_write_once(api: &Api, traffic: &Traffic, payee: &Value) {
    until("the holds have expired", async || api.all("transfers", "status: PENDING", "id").await.is_empty()).await;

    let acknowledged = traffic.acknowledged.lock().unwrap().clone();
    let stored = api.all("transfers", &format!("accountId: {}", payee), "id kind reference").await;
    let made = Vec::from_iter(
        stored
            .iter()
            .filter(|it| it["kind"] != "EXPIRY")
            .map(|it| (text(&it["reference"]).to_owned(), it["id"].clone())),
    );
    assert_eq!((made.len(), BTreeMap::from_iter(made)), (acknowledged.len(), acknowledged));
    let count = |kind: &str| stored.iter().filter(|it| it["kind"] == kind).count();
    assert_eq!(count("PENDING"), count("EXPIRY"));
    assert_eq!(api.read(payee, "Account", "balance").await["balance"], format!("{}.00", count("IMMEDIATE")));
}

async fn write(clients: [Client; 2], traffic: Arc<Traffic>, writer: usize, mut input: Value) {
    for number in (0..).take_while(|_| !traffic.stopping.load(SeqCst)) {
        let key = format!("{writer}-{number}");
        (input["idempotencyKey"], input["reference"]) = (json!(key), json!(key));
        (input["pending"], input["timeout"]) = (json!(number % 3 == 0), json!(i32::from(number % 3 == 0)));
        for client in clients.iter().cycle().skip(writer) {
            match tokio::time::timeout(Duration::from_secs(4), client.make("createTransfer", input.clone())).await {
                Ok(Ok(id)) => {
                    traffic.acknowledged.lock().unwrap().insert(key, id);
                    break;
                }
                Ok(Err(error)) => assert!(
                    error.is::<reqwest::Error>() || error.to_string().contains("UNAVAILABLE"),
                    "a wrong answer: {error}"
                ),
                Err(_) => {}
            }
            traffic.retries.fetch_add(1, SeqCst);
            tokio::time::sleep(RETRY_PAUSE).await;
        }
        tokio::time::sleep(RETRY_PAUSE / 10).await;
    }
}

async fn listen(clients: [Client; 2], traffic: Arc<Traffic>) {
    for client in clients.iter().rev().cycle() {
        let after = traffic.heard.lock().unwrap().last().copied().unwrap_or(0);
        if let Ok(mut events) =
            client.subscribe(&format!(r#"subscription {{ events(after: "{after}") {{ sequence }} }}"#)).await
        {
            while let Ok(event) = events.next().await {
                traffic.heard.lock().unwrap().push(text(&event["sequence"]).parse().unwrap());
            }
        }
        tokio::time::sleep(RETRY_PAUSE).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_api_process_and_a_worker_are_killed() {
    let mut scene = Scene::on(Database::new().await).await;
    scene.second.signal(SIGKILL);
    // With requests open, so that it dies in the middle of a job.
    scene.receiver.status.store(0, SeqCst);
    let before = scene.receiver.requests().len();
    until("a delivery is open", async || scene.receiver.requests().len() > before).await;
    scene.worker = scene.app.database.worker();
    scene.receiver.status.store(200, SeqCst);
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_process_freezes_with_the_tenants_lock() {
    let scene = Scene::on(Database::private().await).await;
    let locking = "pg_stat_activity WHERE datname = current_database() AND application_name = 'second' AND state = 'idle in transaction' AND backend_xid IS NOT NULL";
    until("it is frozen with the lock", async || {
        scene.second.signal(SIGSTOP);
        let has_lock = scene.app.database.count(locking).await > 0;
        if !has_lock {
            scene.second.signal(SIGCONT);
        }
        has_lock
    })
    .await;
    scene.progress().await;
    scene.second.signal(SIGCONT);
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn postgresql_stops_at_once_and_starts_again() {
    // The default is the operator's, and Earmark's own commits must be durable whatever it is.
    let postgres = Postgres::temporary(&["synchronous_commit=off", "wal_writer_delay=10s"]).await.unwrap();
    let scene = Scene::on(Database { url: postgres.url("postgres") }.migrated()).await;
    postgres.control(&["stop", "--mode=immediate"]).unwrap();
    let status = async |path| {
        scene.clients[0].http().get(scene.clients[0].url.replace("graphql", path)).send().await.unwrap().status()
    };
    assert_eq!(error_code(&scene.app.request("{ assets { code } }", Value::Null).await), "UNAVAILABLE");
    assert_eq!([status("healthz").await, status("readyz").await], [200, 503]);
    postgres.start().unwrap();
    until("it is ready", async || status("readyz").await == 200).await;
    let password = reqwest::Url::parse(&scene.app.database.url).unwrap().password().unwrap().to_owned();
    assert!(
        [&scene.app.server, &scene.worker]
            .iter()
            .all(|process| process.output().contains("WARN") && !process.output().contains(&password))
    );
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn connections_are_cut_between_a_commit_and_its_answer() {
    let (proxy, database) = Proxy::before(&Database::private().await).await;
    let scene = Scene::on(database).await;
    proxy.cuts.store(30, SeqCst);
    until("all cuts are made", async || proxy.cuts.load(SeqCst) == 0).await;
    assert!(scene.traffic.retries.load(SeqCst) > 0);
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_synchronous_standby_is_promoted_behind_the_same_address() {
    let primary = Postgres::temporary(&["fsync=off"]).await.unwrap();
    let (database, standby) =
        (Database { url: primary.url("postgres") }.migrated(), primary.standby(&["fsync=off"]).unwrap());
    database.execute("ALTER SYSTEM SET synchronous_standby_names = '*'").await;
    primary.control(&["reload"]).unwrap();
    until("the standby is synchronous", async || {
        database.count("pg_stat_replication WHERE sync_state = 'sync'").await == 1
    })
    .await;
    let (proxy, database) = Proxy::before(&database).await;
    let scene = Scene::on(database).await;
    primary.control(&["stop", "--mode=immediate"]).unwrap();
    // For a while the address leads to a server that only reads.
    proxy.port.store(standby.port, SeqCst);
    let retries = scene.traffic.retries.load(SeqCst);
    until("writes are refused", async || scene.traffic.retries.load(SeqCst) > retries + 12).await;
    standby.control(&["promote", "--wait"]).unwrap();
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn jobs_have_payloads_that_cannot_be_decoded() {
    let scene = Scene::on(Database::private().await).await;
    for (number, queue) in ["settle_deadlines", "retry_reversals", "deliver_webhooks", "prune"].into_iter().enumerate()
    {
        let id = format!("01ARZ3NDEKTSV4RRFFQ69G5FA{number}");
        scene
            .app
            .database
            .execute(&format!(
                "INSERT INTO apalis.jobs (job, id, job_type, max_attempts) VALUES ('\\xff00', '{id}', '{queue}', 2)"
            ))
            .await;
    }
    until("they are given up", async || {
        scene
            .app
            .database
            .count("apalis.jobs WHERE job = '\\xff00' AND attempts = 2 AND status IN ('Failed', 'Killed')")
            .await
            == 4
    })
    .await;
    assert!(!scene.worker.output().contains("started again"));
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_job_panics() {
    let scene = Scene::on(Database::private().await).await;
    let (ledger, stopping) = (Ledger::new(&scene.app.database.url.parse().unwrap(), 2), CancellationToken::new());
    let (connections, panics) = (earmark_jobs::job_connections(&ledger), Arc::new(AtomicUsize::new(0)));
    let counted = panics.clone();
    let panicking = move |_: Job| {
        let count = counted.fetch_add(1, SeqCst);
        async move { panic!("planted panic {count}") }
    };
    let worker = tokio::spawn(earmark_jobs::serve_queue(
        connections,
        Queue::SettleDeadlines,
        Arc::default(),
        stopping.clone(),
        panicking,
    ));
    until("the worker outlives its panics", async || panics.load(SeqCst) >= 2).await;
    stopping.cancel();
    worker.await.unwrap();
    scene.finish().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn both_finish_what_they_have_in_hand_on_sigterm() {
    let mut scene = Scene::on(Database::private().await).await;
    let (idle, mut blocker) =
        (scene.app.database.tenant(&scene.clients[1].url).await, scene.app.database.connect().await);
    sqlx::raw_sql("BEGIN; SELECT FROM heads ORDER BY tenant_id DESC LIMIT 1 FOR UPDATE")
        .execute(&mut blocker)
        .await
        .unwrap();
    let blocked = tokio::spawn(async move { Api::make(&idle, "createWallet", json!({})).await });
    let waiting = "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND now() - query_start > '150 ms'";
    until("the request is in hand", async || scene.app.database.count(waiting).await == 1).await;
    scene.second.signal(SIGTERM);
    scene.second.says("stopping").await;
    drop(blocker);
    assert!(text(&blocked.await.unwrap()).starts_with("wal_"));
    scene.worker.signal(SIGTERM);
    for process in [&mut scene.second, &mut scene.worker] {
        assert!(process.ended().await.success() && !process.output().contains("deadline"));
    }
    assert_eq!(scene.app.database.count("apalis.jobs WHERE status = 'Running'").await, 0);
    scene.worker = scene.app.database.worker();
    scene.finish().await;
}

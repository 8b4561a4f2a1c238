//! `demo`, `dev`, and the PostgreSQL that they start.

use std::os::unix::fs::PermissionsExt;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use earmark_local::Client;
use nix::sys::signal::{SIGINT, SIGKILL};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{Api, Database, Process, earmark, text, until};

/// One that PostgreSQL's user can use too, when the tests run as root.
fn open_folder() -> TempDir {
    tempfile::Builder::new()
        .permissions(PermissionsExt::from_mode(0o777))
        .tempdir()
        .inspect(|folder| {
            std::fs::set_permissions(folder, PermissionsExt::from_mode(0o777)).unwrap();
        })
        .unwrap()
}

#[tokio::test]
async fn the_demo_tells_all_four_flows_and_leaves_nothing_behind() {
    let (folder, untouched) = (open_folder(), Database::empty().await);
    let demo = || {
        Process::start(
            earmark().arg("demo").current_dir("/").env("TMPDIR", folder.path()).env("DATABASE_URL", &untouched.url),
        )
    };
    let is_empty = || folder.path().read_dir().unwrap().next().is_none();
    let mut told = demo();
    assert!(told.ended().await.success() && is_empty());
    for event in [
        "transfer.expired",
        "reservation.committed",
        "partner_transfer.completed",
        "payment.reversed",
        "transfer.reversed",
        "transfer.reversal.failed",
    ] {
        assert!(told.output().contains(event), "{event}");
    }
    assert_eq!(untouched.count("pg_tables WHERE schemaname IN ('public', 'earmark', 'apalis')").await, 0);
    for signal in [SIGINT, SIGKILL] {
        let mut interrupted = demo();
        interrupted.says("1. Two-phase").await;
        interrupted.signal(signal);
        until("its folder is gone", async || is_empty()).await;
    }
}

#[tokio::test]
async fn dev_keeps_its_data_durably_and_behind_a_password() {
    let folder = open_folder();
    let data = folder.path().join("my data");
    let dev = |more: &[&str]| {
        Process::start(earmark().args(["dev", "--listen", "127.0.0.1:0", "--data-dir"]).arg(&data).args(more))
    };
    let connect = async |dev: &mut Process| {
        let key = dev.says("EARMARK_KEY=").await;
        Api(Client::new(&dev.says("API       ").await, &key).unwrap())
    };
    let mut first = dev(&[]);
    let api = connect(&mut first).await;
    let wallet = api.make("createWallet", json!({"name": "Kept"})).await;
    let mut second = dev(&[]);
    assert!(!second.ended().await.success() && second.output().contains("Another `earmark dev`"));

    let database = Database { url: std::fs::read_to_string(data.join("database-url")).unwrap() };
    assert_eq!(
        database
            .count("pg_settings WHERE (name, setting) IN (('fsync', 'on'), ('listen_addresses', '127.0.0.1'))")
            .await,
        2
    );
    assert!(
        Database { url: database.url.replace("//postgres:", "//postgres:wrong") }
            .run(&["verify"])
            .unwrap_err()
            .contains("password")
    );
    assert_eq!(api.0.http().get(api.0.url.replace("graphql", "graphiql")).send().await.unwrap().status(), 200);
    first.signal(SIGINT);
    assert!(first.ended().await.success() && !data.join("postgres/postmaster.pid").exists());

    let mut again = dev(&[]);
    let resumed = connect(&mut again).await;
    assert_eq!((&resumed.0.key, text(&resumed.read(&wallet, "Wallet", "name").await["name"])), (&api.0.key, "Kept"));
    again.signal(SIGINT);
    again.ended().await;

    let mut sample = dev(&["--sample"]);
    let api = connect(&mut sample).await;
    assert_eq!(api.read(&wallet, "Wallet", "name").await, Value::Null);
    api.has_every_state().await;
    api.has_marketplace_states().await;
    sample.signal(SIGINT);
    sample.ended().await;

    for (flags, key) in [(&["--sample"][..], &api.0.key), (&[], &resumed.0.key)] {
        let mut again = dev(flags);
        assert_eq!(&connect(&mut again).await.0.key, key, "{flags:?}");
        again.signal(SIGINT);
        again.ended().await;
    }
}

impl Api {
    pub async fn has_marketplace_states(&self) {
        for status in ["PENDING", "POSTED", "VOIDED", "EXPIRED"] {
            until(status, async || !self.all("payments", &format!("status: {status}"), "id").await.is_empty()).await;
        }
        for kind in [
            "holdback.released",
            "reservation.partly_committed",
            "reservation.resized",
            "lot.extended",
            "account.low_balance",
        ] {
            until(kind, async || !self.all("events", &format!(r#"types: "{kind}""#), "id").await.is_empty()).await;
        }
    }

    pub async fn has_every_state(&self) {
        let states = [
            ("wallets", "ACTIVE SUSPENDED CLOSED"),
            ("transfers", "PENDING POSTED VOIDED EXPIRED"),
            ("reservations", "ACTIVE COMMITTED RELEASED EXPIRED"),
            ("reversals", "PENDING SUCCEEDED FAILED CANCELED"),
        ];
        for (field, status) in
            states.iter().flat_map(|(field, statuses)| statuses.split(' ').map(move |status| (field, status)))
        {
            until(&format!("{field} {status}"), async || {
                !self.all(field, &format!("status: {status}"), "id").await.is_empty()
            })
            .await;
        }
        let lots = json!(self.all("wallets", "", "accounts { lots { nodes { status } } }").await).to_string();
        assert!(["ACTIVE", "DEPLETED", "EXPIRED"].iter().all(|status| lots.contains(status)), "{lots}");
    }
}

#[tokio::test]
async fn a_download_is_checked_unpacked_and_cached() {
    let (built, cache) = (TempDir::new().unwrap(), TempDir::new().unwrap());
    std::fs::create_dir_all(built.path().join("postgresql/bin")).unwrap();
    std::fs::write(built.path().join("postgresql/bin/initdb"), "a program").unwrap();
    let archive = std::process::Command::new("tar")
        .args(["-czf", "-", "postgresql"])
        .current_dir(&built)
        .output()
        .unwrap()
        .stdout;
    let checksum =
        String::from_iter(<sha2::Sha256 as sha2::Digest>::digest(&archive).iter().map(|byte| format!("{byte:02x}")));

    let (listener, requests) =
        (tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap(), Arc::new(AtomicUsize::new(0)));
    let (url, counted) = (format!("http://{}", listener.local_addr().unwrap()), requests.clone());
    let serve = async move |uri: axum::http::Uri| match (
        counted.fetch_add(1, SeqCst),
        uri.path().ends_with(".tar.gz.sha256"),
    ) {
        (0, _) => b"cut short".to_vec(),
        (_, true) => format!("{checksum}  postgresql.tar.gz\n").into_bytes(),
        (_, false) => archive,
    };
    tokio::spawn(axum::serve(listener, axum::Router::new().fallback(serve)).into_future());

    assert!(earmark_local::download(&url, cache.path()).await.unwrap_err().to_string().contains("checksum"));
    for _ in 0..2 {
        let programs = earmark_local::download(&url, cache.path()).await.unwrap();
        assert_eq!(
            (std::fs::read_to_string(programs.join("initdb")).unwrap().as_str(), requests.load(SeqCst)),
            ("a program", 4)
        );
    }
}

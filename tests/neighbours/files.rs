use serde_json::json;
use tokio::io::AsyncReadExt;

use crate::support::{Api, App, Database, eventually, until};

async fn exported(api: &Api, kind: &str) -> Option<String> {
    let url = api.0.url.replace("graphql", &format!("export/{kind}"));
    api.0.http().get(url).bearer_auth(&api.0.key).send().await.ok()?.error_for_status().ok()?.text().await.ok()
}

#[tokio::test]
async fn exports_that_nobody_reads_take_only_their_tenants_places() {
    let app = App::new().await;
    let neighbour = app.neighbour().await;
    app.fill_wide(1000).await;
    let (mut unread, mut statuses) = (Vec::new(), Vec::new());
    for _ in 0..11 {
        let reader = app.with_role("READ_ONLY", &json!(null)).await;
        let (mut stream, mut start) = (reader.never_read("GET /export/transfers", "", "").await, [0; 12]);
        stream.read_exact(&mut start).await.unwrap();
        statuses.push(String::from_utf8_lossy(&start[9..]).into_owned());
        unread.push(stream);
    }
    assert_eq!(statuses, [vec!["200"; 9], vec!["429"; 2]].concat());
    neighbour.works().await;
    assert_eq!(exported(&neighbour, "transfers").await.unwrap().lines().count(), 2);
    drop(unread);
    let whole = eventually("their places are free", async || exported(&app, "transfers").await).await;
    assert_eq!(whole.lines().filter(|line| line.len() > 16_000).count(), 1000);
    let account = &app.all("transfers", "", "creditAccount { id }").await[0]["creditAccount"]["id"];
    let statement = exported(&app, &format!("statement?account={}", account.as_str().unwrap())).await.unwrap();
    assert!(statement.lines().count() == 1001 && statement.ends_with(",1000.00\r\n"));
}

#[tokio::test]
async fn a_tenants_imports_leave_a_place_for_anothers() {
    let app = App::on(Database::private().await, &[]).await;
    let neighbour = app.neighbour().await;
    let mut blocker = app.database.connect().await;
    sqlx::raw_sql("BEGIN; SELECT FROM heads ORDER BY tenant_id LIMIT 1 FOR UPDATE")
        .execute(&mut blocker)
        .await
        .unwrap();
    let mut abandoned = Vec::new();
    for name in ["first", "second"] {
        let file = format!("external_id\n{name}\n");
        abandoned.push(app.never_read("POST /import/wallets", "accept: application/x-ndjson\r\n", &file).await);
    }
    let waiting = "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
    until("an import waits for its tenant", async || app.database.count(waiting).await > 0).await;
    let url = app.0.url.replace("graphql", "import/wallets");
    let import = neighbour.0.http().post(url).bearer_auth(&neighbour.0.key).body("external_id\nkiosk\n");
    assert_eq!(import.send().await.unwrap().status(), 200);
    assert_eq!(app.database.count("wallets").await, 1);
    drop(blocker);
    until("both finish, though nobody reads them", async || app.database.count("wallets").await == 3).await;
}

use std::collections::HashSet;

use serde_json::json;
use tokio::io::AsyncReadExt;

use super::{aliases, message};
use crate::support::{App, Database, error_code, eventually, items, text};

fn wide_page(aliased: usize) -> String {
    format!("{{ transfers(first: 100) {{ nodes {{ {} }} }} }}", aliases(aliased, "metadata"))
}

#[tokio::test]
async fn an_answer_has_a_limit_however_it_grows() {
    let app = App::new().await;
    app.fill_wide(100).await;
    let wallet = app.make("createWallet", json!({})).await;
    let account = app.make("createAccount", json!({"walletId": wallet, "asset": "POINTS"})).await;
    app.fill(&account, 1000).await;
    let reservation =
        app.make("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 1000})).await;
    let events = aliases(50, r#"events(first: 100, after: "5") { nodes { sequence } }"#);
    let too_large = [
        (
            "repeated JSON",
            format!(r#"{{ events(first: 100, after: "5") {{ nodes {{ {} }} }} }}"#, aliases(100, "data")),
        ),
        ("rows that are read and not shown", format!("{{ {events} }}")),
        (
            "a long argument",
            format!(
                r#"{{ transfers(first: 100) {{ nodes {{ creditAccount {{ wallet {{ account(asset: "{}") {{ id }} }} }} }} }} }}"#,
                "X".repeat(1 << 20)
            ),
        ),
        ("a long alias", format!("{{ transfers(first: 100) {{ nodes {{ {}: id }} }} }}", "a".repeat(1 << 20))),
        (
            "a list without pages",
            format!("{{ reservation(id: {reservation}) {{ heldLots {{ {} }} }} }}", aliases(1000, "__typename")),
        ),
    ];
    for (cause, query) in too_large {
        let answer = app.request(&query, json!({})).await;
        assert!(
            error_code(&answer) == "LIMIT_EXCEEDED" && message(&answer).contains("64 MiB"),
            "{cause}: {:.300}",
            answer.to_string()
        );
        assert_eq!((&answer["data"], items(&answer["errors"]).len()), (&json!(null), 1), "{cause}");
    }
    let whole = app.query(r#"{ events(first: 100, after: "4") { nodes { data again: data } } }"#).await;
    assert_eq!(text(&whole["events"]["nodes"][50]["again"]["metadata"]["receipt"]).len(), 16_000);
}

#[tokio::test]
async fn a_mutation_whose_answer_is_too_large_still_tells_its_outcome() {
    let app = App::new().await;
    let ((_, from), (_, to)) = (app.wallet(49).await, app.wallet(0).await);
    let transfer = |index: usize| {
        json!({"idempotencyKey": index.to_string(), "debitAccountId": from, "creditAccountId": to, "amount": 1,
            "metadata": {"receipt": "x".repeat(16_000)}})
    };
    let query = format!(
        "mutation($t: [CreateTransferInput!]!) {{ made: createTransfers(input: {{transfers: $t}}) {{
            transfer {{ {} }} replayed userErrors {{ code field }} }} }}",
        aliases(100, "metadata")
    );
    let answer = app.request(&query, json!({"t": Vec::from_iter((0..50).map(transfer))})).await;
    let payloads = items(&answer["data"]["made"]);
    assert_eq!(payloads[48], json!({"transfer": null, "replayed": false, "userErrors": []}));
    assert_eq!(payloads[49]["userErrors"][0]["code"], "INSUFFICIENT_BALANCE");
    let cut = items(&answer["errors"]).iter().find(|error| error["path"][1] == 48).unwrap();
    assert_eq!(cut["extensions"], json!({"code": "LIMIT_EXCEEDED", "committed": true}));
    assert_eq!(app.read(&to, "Account", "balance").await["balance"], "49.00");
}

#[tokio::test]
async fn unread_answers_take_only_their_tenants_memory() {
    let app = App::on(Database::new().await, &["--unread-seconds", "3600"]).await;
    let neighbour = app.neighbour().await;
    tokio::join!(app.fill_wide(100), neighbour.fill_wide(100));
    let (large, mut unread) = (json!({"query": wide_page(15)}).to_string(), Vec::new());
    let refused = eventually("the tenant's memory is taken", async || {
        let mut stream = app.never_read("POST /graphql", "content-type: application/json\r\n", &large).await;
        let mut start = [0; 1000];
        let length = stream.read(&mut start).await.unwrap();
        unread.push(stream);
        Some(String::from_utf8_lossy(&start[..length]).into_owned()).filter(|start| start.contains("UNAVAILABLE"))
    });
    assert!(refused.await.contains("answers that its clients have not read"));
    assert_eq!(unread.len(), 3);
    app.works().await;
    neighbour.query(&wide_page(15)).await;
    drop(unread);
    eventually("it is free again", async || app.0.query(&wide_page(15), json!({})).await.ok()).await;
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn a_client_that_reads_nothing_is_cut_off() {
    let app = App::on(Database::new().await, &["--unread-seconds", "1"]).await;
    app.fill_wide(100).await;
    let (large, mut unread) = (json!({"query": wide_page(15)}).to_string(), Vec::new());
    for _ in 0..2 {
        unread.push(app.never_read("POST /graphql", "content-type: application/json\r\n", &large).await);
        unread.last_mut().unwrap().read_u8().await.unwrap();
    }
    // The memory that two unread answers leave is too little for this one.
    eventually("their memory is free", async || app.0.query(&wide_page(15), json!({})).await.ok()).await;
    assert!(unread[0].read_to_end(&mut Vec::new()).await.is_err());
}

#[tokio::test]
async fn a_long_body_may_come_without_its_length() {
    let app = App::new().await;
    let body = json!({"query": "query($t: String!) { search(text: $t) { id } }", "variables": {"t": "x"}}).to_string();
    let mut stream = tokio::net::TcpStream::connect(app.0.url.split('/').nth(2).unwrap()).await.unwrap();
    let chunks =
        [" ".repeat(50_000), " ".repeat(50_000), body, String::new()].map(|it| format!("{:x}\r\n{it}\r\n", it.len()));
    let head = "POST /graphql HTTP/1.1\r\nhost: earmark\r\nconnection: close\r\ncontent-type: application/json";
    let request = format!(
        "{head}\r\nauthorization: Bearer {}\r\ntransfer-encoding: chunked\r\n\r\n{}",
        app.0.key,
        chunks.concat()
    );
    tokio::io::AsyncWriteExt::write_all(&mut stream, request.as_bytes()).await.unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.ends_with(r#"{"data":{"search":[]}}"#), "{answer}");
}

#[tokio::test]
async fn a_long_list_of_related_objects_is_answered_whole() {
    let app = App::new().await;
    let wallet = app.make("createWallet", json!({})).await;
    let account = app.make("createAccount", json!({"walletId": wallet, "asset": "POINTS"})).await;
    app.fill(&account, 4000).await;
    let held = app.make("createReservation", json!({"walletId": wallet, "asset": "POINTS", "amount": 4000})).await;
    // All of these at once would take more memory than an answer may.
    let read = app.read(&held, "Reservation", &format!("heldLots {{ {} }}", aliases(4, "lot { id }"))).await;
    let lots = HashSet::<&str>::from_iter(items(&read["heldLots"]).iter().map(|held| text(&held["a3"]["id"])));
    assert_eq!(lots.len(), 4000);
}

#[tokio::test]
async fn bodies_that_arrive_slowly_keep_no_other_waiting() {
    let app = App::new().await;
    let (mut unfinished, (_, account)) = (Vec::new(), app.wallet(0).await);
    for tenant in [app.api.clone(), app.neighbour().await, app.neighbour().await] {
        for _ in 0..2 {
            let head = "content-type: application/json\r\ncontent-length: 1100000\r\n\r\n";
            unfinished.push(tenant.never_read("POST /graphql", head, "").await);
        }
    }
    app.fill(&account, 1000).await;
    app.neighbour().await.fill_wide(200).await;
}

#[tokio::test]
async fn large_messages_on_one_socket_wait_their_turn_and_are_all_answered() {
    let app = App::new().await;
    let mut socket = app.0.subscribe(r#"subscription { events(types: "lot.*") { id } }"#).await.unwrap();
    let query = "mutation($m: JSON) { createWallet(input: {metadata: $m}) { wallet { id } } }";
    for id in 2..14 {
        let payload = json!({"query": query, "variables": {"m": {}, "unused": "x".repeat(4_000_000)}});
        socket.send(json!({"type": "subscribe", "id": id.to_string(), "payload": payload})).await.unwrap();
    }
    let mut made = 0;
    while made < 12 {
        made += usize::from(socket.receive().await.unwrap()["payload"]["data"]["createWallet"]["wallet"].is_object());
    }
}

#[tokio::test]
async fn a_socket_without_a_key_is_closed_before_a_long_message_is_whole() {
    let app = App::new().await;
    let upgrade = "connection: upgrade\r\nupgrade: websocket\r\nsec-websocket-version: 13\r\n\
        sec-websocket-key: AAAAAAAAAAAAAAAAAAAAAA==\r\nsec-websocket-protocol: graphql-transport-ws\r\n";
    let (mut socket, mut heard) = (app.never_read("GET /graphql", upgrade, "").await, Vec::new());
    while !heard.ends_with(b"\r\n\r\n") {
        heard.push(socket.read_u8().await.unwrap());
    }
    let start_of_a_megabyte = [&[0x81, 0xff][..], &1_000_000_u64.to_be_bytes(), &[0; 65_530]].concat();
    tokio::io::AsyncWriteExt::write_all(&mut socket, &start_of_a_megabyte).await.unwrap();
    let _ = socket.read_to_end(&mut heard).await;
    assert!(String::from_utf8_lossy(&heard).contains("Before its key"));
}

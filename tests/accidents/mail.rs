//! A mail server that refuses, at one step or another.

use std::sync::{Arc, Mutex};

use serde_json::json;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};

use crate::support::{App, DAY, Database, until};

/// The step that is refused, the reply, and whether the reminder is then given up.
const REFUSALS: [(&str, &str, bool); 12] = [
    ("MAIL", "550 5.7.1 This sender is not verified", false),
    ("MAIL", "553 No", false),
    ("RCPT", "550 5.7.1 Relaying denied", false),
    ("RCPT", "553 5.1.8 Sender address rejected", false),
    ("RCPT", "550 relay not permitted", false),
    ("RCPT", "552 Mailbox full", false),
    ("RCPT", "450 4.1.1 Try later", false),
    ("DATA", "550 Over your quota", false),
    (".", "550 5.1.1 Message rejected", false),
    ("RCPT", "550 5.1.1 User unknown in relay recipient table", true),
    ("RCPT", "550 <author@example.com> is not known", true),
    ("RCPT", "556 5.1.10 That domain takes no mail", true),
];

#[derive(Default)]
struct Mailroom {
    connections: usize,
    /// The recipient of each mail that was taken.
    taken: Vec<String>,
}

/// The first connections each meet one of the refusals.
async fn converse(stream: TcpStream, room: Arc<Mutex<Mailroom>>) -> std::io::Result<()> {
    let refusal = {
        let mut room = room.lock().unwrap();
        room.connections += 1;
        REFUSALS.get(room.connections - 1)
    };
    let (reader, mut writer) = stream.into_split();
    let (mut lines, mut is_in_message, mut recipient) = (BufReader::new(reader).lines(), false, String::new());
    writer.write_all(b"220 ready\r\n").await?;
    while let Some(line) = lines.next_line().await? {
        let step = line.split(' ').next().unwrap();
        if is_in_message && step != "." {
            continue;
        }
        let reply = match (refusal.filter(|(refused, ..)| *refused == step), step) {
            (Some((_, reply, _)), _) => reply,
            (None, "DATA") => "354 go on",
            (None, _) => "250 ok",
        };
        match (step, reply) {
            ("RCPT", _) => recipient.clone_from(&line),
            (".", "250 ok") => room.lock().unwrap().taken.push(recipient.clone()),
            _ => {}
        }
        is_in_message = reply.starts_with("354");
        writer.write_all(format!("{reply}\r\n").as_bytes()).await?;
    }
    Ok(())
}

#[tokio::test(flavor = "multi_thread")]
async fn only_a_refused_recipient_ends_a_reminder() {
    let (app, listener) =
        (App::on(Database::private().await, &[]).await, TcpListener::bind("127.0.0.1:0").await.unwrap());
    let (url, room) = (format!("smtp://{}", listener.local_addr().unwrap()), Arc::new(Mutex::default()));
    let shared = room.clone();
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            tokio::spawn(converse(stream, shared.clone()));
        }
    });
    app.mutate("updateTenant", json!({"notificationEmail": "finance@example.com"})).await;
    for _ in REFUSALS {
        app.waiting_reversal().await;
    }
    app.advance(35 * DAY).await;
    let settler = app.database.worker();
    until("all are queued", async || app.database.count("reminders").await == REFUSALS.len() as i64).await;
    drop(settler);
    app.database.execute("UPDATE reminders SET address = id || '@example.com'").await;

    let worker = app.database.start(&["worker", "--smtp-url", &url, "--mail-from", "ledger@example.com"]);
    let given_up = REFUSALS.iter().filter(|(.., is_final)| *is_final).count();
    until("none is left", async || app.database.count("reminders").await == 0).await;
    until("the log is written", async || worker.output().matches("refused for good").count() >= given_up).await;
    let (log, taken) = (worker.output(), room.lock().unwrap().taken.clone());
    for (_, reply, is_final) in REFUSALS {
        let line = log.lines().find(|line| line.contains(&format!("({}): {}", &reply[..3], &reply[4..]))).expect(reply);
        assert_eq!(line.contains("refused for good"), is_final, "{line}");
    }
    assert_eq!(std::collections::BTreeSet::from_iter(taken).len(), REFUSALS.len() - given_up);
}

use futures_util::{SinkExt, StreamExt};
use serde_json::{Value, json};
use tokio_tungstenite::tungstenite::Message;
use tokio_tungstenite::tungstenite::client::IntoClientRequest;

use crate::support::{Api, App, eventually, text};

#[tokio::test]
async fn a_subscriber_resumes_with_no_gap_and_no_repeat_whichever_process_writes() {
    let app = App::new().await;
    let (_second, url) = app.database.serve(&[]).await;
    let (writer, (_, account)) = (Api(app.0.at(&url)), app.wallet(0).await);
    let writing = async {
        for _ in 0..60 {
            writer.fill(&account, 10).await;
        }
    };
    let reading = async {
        for seen in (0..600).step_by(75) {
            let mut events = app
                .0
                .subscribe(&format!(r#"subscription {{ events(after: "{seen}") {{ sequence }} }}"#))
                .await
                .unwrap();
            for expected in seen + 1..=seen + 75 {
                assert_eq!(events.next().await.unwrap()["sequence"], expected.to_string());
            }
        }
    };
    tokio::join!(writing, reading);
}

#[tokio::test]
async fn a_subscriber_that_stops_reading_delays_nobody_and_misses_nothing() {
    let app = App::new().await;
    let (_, account) = app.wallet(0).await;
    // Long aliases make each event large enough to fill the sockets' buffers.
    let query = format!(r#"subscription {{ events(after: "5") {{ sequence {}: id }} }}"#, "a".repeat(4000));
    let mut slow = app.0.subscribe(&query).await.unwrap();
    let mut slow_stream =
        app.post().header("accept", "text/event-stream").json(&json!({"query": query})).send().await.unwrap();
    let mut quick =
        app.0.subscribe(r#"subscription { ... on Subscription { events(after: "5") { sequence } } }"#).await.unwrap();
    app.fill(&account, 6000).await;
    for events in [&mut quick, &mut slow] {
        for expected in 6..=6005 {
            assert_eq!(events.next().await.unwrap()["sequence"], expected.to_string());
        }
    }
    let mut read = Vec::new();
    while !read.ends_with(b"id: 6005\n\n") {
        read.extend_from_slice(&slow_stream.chunk().await.unwrap().unwrap());
    }
    let ids = str::from_utf8(&read).unwrap().lines().filter_map(|line| line.strip_prefix("id: ")?.parse::<i64>().ok());
    assert!(ids.eq(6..=6005));
}

#[tokio::test]
async fn the_last_sequence_is_told_at_once_after_a_change_and_while_nothing_happens() {
    let app = App::new().await;
    let (_, account) = app.wallet(0).await;
    let mut told = app.0.subscribe("subscription { events: lastEventSequence }").await.unwrap();
    for _ in 0..2 {
        assert_eq!(told.next().await.unwrap(), app.sequence().await.to_string());
    }
    app.fill(&account, 1000).await;
    let (before, last) = ((app.sequence().await - 1000).to_string(), app.sequence().await);
    let changed = eventually("it changes", async || Some(told.next().await.unwrap()).filter(|it| *it != before));
    assert_eq!(changed.await, last.to_string());
}

#[tokio::test]
async fn filters_apply_to_live_events_and_their_objects_are_current() {
    let app = App::new().await;
    let ((wallet, _), (other, _)) = (app.wallet(0).await, app.wallet(0).await);
    let fields = "type object { ... on Transfer { creditAccount { balance } } }";
    let mut events = app
        .0
        .subscribe(&format!(
            r#"subscription {{ events(after: "0", types: "transfer.*", walletId: {wallet}) {{ {fields} }} }}"#
        ))
        .await
        .unwrap();
    for balance in ["1.00", "2.00"] {
        app.credit(&other, 7).await;
        app.credit(&wallet, 1).await;
        assert_eq!(
            events.next().await.unwrap(),
            json!({"type": "transfer.created", "object": {"creditAccount": {"balance": balance}}})
        );
    }
}

#[tokio::test]
async fn last_event_id_resumes_a_plain_get() {
    let app = App::new().await;
    let url =
        reqwest::Url::parse_with_params(&app.0.url, [("query", r#"subscription { events(after: "0") { type } }"#)])
            .unwrap();
    let mut stream = app.0.http().get(url).bearer_auth(&app.0.key).header("last-event-id", "2").send().await.unwrap();
    let mut read = String::new();
    while !read.contains("id: ") {
        read += str::from_utf8(&stream.chunk().await.unwrap().unwrap()).unwrap();
    }
    assert!(
        read.ends_with("event: next\ndata: {\"data\":{\"events\":{\"type\":\"asset.created\"}}}\nid: 3\n\n"),
        "{read}"
    );
}

#[tokio::test]
async fn a_socket_is_closed_for_a_wrong_key_for_none_in_time_and_for_a_message_past_a_limit() {
    let app = App::new().await;
    assert!(app.0.with_key("wrong").subscribe("").await.err().unwrap().to_string().contains("UNAUTHENTICATED"));
    let mut request = app.0.url.replace("http", "ws").into_client_request().unwrap();
    request.headers_mut().insert("sec-websocket-protocol", "graphql-transport-ws".parse().unwrap());
    let (mut silent, _) = tokio_tungstenite::connect_async(request).await.unwrap();
    assert!(silent.next().await.unwrap().unwrap().to_string().starts_with("LIMIT_EXCEEDED"));

    let mut socket = app.0.subscribe("{ viewer { tenant { name } } }").await.unwrap();
    assert_eq!(text(&socket.receive().await.unwrap()["payload"]["data"]["viewer"]["tenant"]["name"]), "Test");
    socket.receive().await.unwrap();
    socket.send(format!("{}{}", "[".repeat(100), "]".repeat(100)).parse().unwrap()).await.unwrap();
    assert!(socket.receive().await.unwrap_err().to_string().contains("LIMIT_EXCEEDED"));
}

#[tokio::test]
async fn a_socket_speaks_the_protocol_that_it_names_and_closes_with_its_codes() {
    let app = App::new().await;
    let init = json!({"type": "connection_init", "payload": {"Authorization": format!("Bearer {}", app.0.key)}});
    let start = |kind: &str, query: &str| json!({"type": kind, "id": "1", "payload": {"query": query}});
    let (live, refused) =
        (r#"subscription { events(types: "lot.*") { id } }"#, r#"subscription { events(types: "x") { id } }"#);
    const BOTH: &str = "graphql-transport-ws, graphql-ws";
    let cases = [
        (BOTH, vec![init.clone(), start("subscribe", "{ __typename }")], "connection_ack next complete"),
        (
            "graphql-ws, graphql-transport-ws",
            vec![init.clone(), start("start", "{ __typename }")],
            "connection_ack data complete",
        ),
        (BOTH, vec![init.clone(), start("subscribe", refused)], "connection_ack error"),
        (BOTH, vec![init.clone(), start("subscribe", "subscription {")], "connection_ack error"),
        (BOTH, vec![json!({"type": "ping", "payload": {}}), json!({"type": "x".repeat(500)})], "pong 4400"),
        (BOTH, vec![start("subscribe", live)], "4401"),
        (BOTH, vec![init.clone(), start("subscribe", live), start("subscribe", live)], "connection_ack 4409"),
        (BOTH, vec![init.clone(), init], "connection_ack 4429"),
    ];
    for (offered, messages, expected) in cases {
        let mut request = app.0.url.replace("http", "ws").into_client_request().unwrap();
        request.headers_mut().insert("sec-websocket-protocol", offered.parse().unwrap());
        let (mut socket, response) = tokio_tungstenite::connect_async(request).await.unwrap();
        assert_eq!(response.headers()["sec-websocket-protocol"], offered.split(',').next().unwrap());
        for message in messages {
            socket.send(message.to_string().into()).await.unwrap();
        }
        for word in expected.split(' ') {
            let heard = match socket.next().await.unwrap().unwrap() {
                Message::Close(Some(frame)) => frame.code.to_string(),
                message => text(&message.to_text().unwrap().parse::<Value>().unwrap()["type"]).into(),
            };
            assert_eq!(heard, word, "of {expected}");
        }
    }
}

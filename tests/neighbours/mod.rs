//! What one tenant's clients do costs other tenants no error. The benchmark has the times and the memory.

mod answers;
mod connections;
mod files;
mod subscribers;
mod webhooks;

use serde_json::{Value, json};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpSocket, TcpStream};

use crate::support::{Api, App};

impl App {
    async fn neighbour(&self) -> Api {
        self.database.tenant(&self.0.url).await
    }
}

impl Api {
    /// Makes so many transfers with 16 KB of metadata each.
    async fn fill_wide(&self, count: usize) {
        let (_, account) = self.wallet(0).await;
        let issuer = self.read(&account, "Account", "asset { issuerAccount { id } }").await;
        let transfer = |index: usize| {
            json!({"idempotencyKey": format!("wide-{index}"), "debitAccountId": issuer["asset"]["issuerAccount"]["id"],
                "creditAccountId": account, "amount": 1, "metadata": {"receipt": "x".repeat(16_000)}})
        };
        for batch in Vec::from_iter((0..count).map(transfer)).chunks(200) {
            self.attempt("createTransfers", json!({"transfers": batch})).await;
        }
    }

    /// Sends a request, and leaves its answer in the smallest of buffers.
    async fn never_read(&self, request: &str, headers: &str, body: &str) -> TcpStream {
        let socket = TcpSocket::new_v4().unwrap();
        socket.set_recv_buffer_size(2048).unwrap();
        let mut stream = socket.connect(self.0.url.split('/').nth(2).unwrap().parse().unwrap()).await.unwrap();
        let head = format!("{request} HTTP/1.1\r\nhost: earmark\r\nauthorization: Bearer {}\r\n{headers}", self.0.key);
        stream.write_all(format!("{head}content-length: {}\r\n\r\n{body}", body.len()).as_bytes()).await.unwrap();
        stream
    }

    async fn works(&self) {
        let (_, account) = self.wallet(5).await;
        assert_eq!(self.read(&account, "Account", "balance").await["balance"], "5.00");
        assert_eq!(self.0.http().get(self.0.url.replace("graphql", "readyz")).send().await.unwrap().status(), 200);
    }
}

fn aliases(count: usize, field: &str) -> String {
    String::from_iter((0..count).map(|number| format!("a{number}: {field} ")))
}

fn message(answer: &Value) -> &str {
    crate::support::text(&answer["errors"][0]["message"])
}

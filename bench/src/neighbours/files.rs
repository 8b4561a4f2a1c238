//! Imports and exports that are wide, swollen or abandoned.

use std::time::Instant;

use anyhow::{Context, Result};
use earmark_local::Client;
use serde_json::json;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpSocket, TcpStream};
use tokio::time::sleep;

use super::{Neighbourhood, keep_sending};
use crate::rig::Tenant;

/// One row of 1,000 cells, which all show the same text of a million characters.
const ONE_SHARED_STRING: &[u8] = include_bytes!("one-shared-string.xlsx");

pub async fn measure(place: &mut Neighbourhood<'_>, wide: &Tenant) -> Result<()> {
    let (length, quiet) = (place.run_length, place.quiet.api.key.clone());
    let workbooks = async |api: Client| {
        let send = async || Ok(import(&api, "wallets?dry-run", ONE_SHARED_STRING.into()).await?.status().is_success());
        keep_sending(4, length, send).await
    };
    place.row("4 clients send a workbook of 4 KB with 1 GB of text", &wide.api, workbooks).await?;

    let exports = async |api: Client| {
        let download = async || {
            let mut file =
                api.http().get(api.url.replace("graphql", "export/transfers")).bearer_auth(&api.key).send().await?;
            while file.chunk().await?.is_some() {}
            Ok(file.status().is_success())
        };
        keep_sending(4, length, download).await
    };
    place.row("4 clients export rows of 16 KB", &wide.api, exports).await?;

    let unread = async |api: Client| {
        let mut connections = Vec::new();
        for reader in keys(&api, "READ_ONLY", 130).await?.iter().flat_map(|key| [key; 4]) {
            connections.push(never_read(reader, "GET /export/transfers", "").await?);
        }
        sleep(length).await;
        Ok(String::new())
    };
    place.row("520 exports are never read", &wide.api, unread).await?;

    let abandoned = async |api: Client| {
        let file =
            String::from_iter(["external_id\n".into()].into_iter().chain((0..100_000).map(|row| format!("w{row}\n"))));
        let mut connections = Vec::new();
        for _ in 0..4 {
            connections.push(never_read(&api, "POST /import/wallets", &file).await?);
        }
        sleep(length / 2).await;
        let sent = Instant::now();
        import(&api.with_key(&quiet), "wallets", "external_id\nkiosk\n".into()).await?.error_for_status()?;
        let remark = format!("another tenant's import: {} ms", sent.elapsed().as_millis());
        sleep(length / 2).await;
        Ok(remark)
    };
    place.row("4 imports of 100,000 rows are abandoned", &wide.api, abandoned).await
}

pub async fn import(api: &Client, kind: &str, file: Vec<u8>) -> Result<reqwest::Response> {
    let url = api.url.replace("graphql", &format!("import/{kind}"));
    Ok(api.http().post(url).bearer_auth(&api.key).body(file).send().await?)
}

async fn keys(api: &Client, role: &str, count: usize) -> Result<Vec<Client>> {
    let mut keys = Vec::new();
    for _ in 0..count {
        let made = api.attempt("createApiKey", json!({"name": "Reader", "role": role})).await?;
        keys.push(api.with_key(made["secret"].as_str().context("no key was made")?));
    }
    Ok(keys)
}

/// Sends a request, and leaves its answer in the smallest of buffers.
async fn never_read(api: &Client, request: &str, body: &str) -> Result<TcpStream> {
    let socket = TcpSocket::new_v4()?;
    socket.set_recv_buffer_size(2048)?;
    let mut stream = socket.connect(api.url.split('/').nth(2).context("the URL has no host")?.parse()?).await?;
    let headers = format!("host: earmark\r\nauthorization: Bearer {}\r\naccept: application/x-ndjson", api.key);
    let text = format!("{request} HTTP/1.1\r\n{headers}\r\ncontent-length: {}\r\n\r\n{body}", body.len());
    stream.write_all(text.as_bytes()).await?;
    Ok(stream)
}

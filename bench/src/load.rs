//! Clients that each send one request after another, over bare HTTP/1.1 so that they cost the machine little.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use earmark_local::Client;
use futures_util::stream::{FuturesUnordered, TryStreamExt};
use serde_json::Value;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use crate::report::Run;
use crate::slices::{self, Slice};

pub struct Connection {
    stream: TcpStream,
    buffer: Vec<u8>,
}

impl Connection {
    pub async fn open(url: &str) -> Result<Self> {
        let stream = TcpStream::connect(url.split('/').nth(2).context("the URL has no host")?).await?;
        stream.set_nodelay(true)?;
        Ok(Self { stream, buffer: Vec::with_capacity(16 * 1024) })
    }

    /// The answer's body. `query` must need no escape in JSON.
    pub async fn send(&mut self, key: &str, query: &str, input: &str) -> Result<&str> {
        let body = format!(r#"{{"query":"{query}","variables":{{"input":{input}}}}}"#);
        let head = "POST /graphql HTTP/1.1\r\nhost: earmark\r\ncontent-type: application/json";
        let request = format!("{head}\r\nauthorization: Bearer {key}\r\ncontent-length: {}\r\n\r\n{body}", body.len());
        self.stream.write_all(request.as_bytes()).await?;
        self.buffer.clear();
        let mut body = None;
        loop {
            ensure!(self.stream.read_buf(&mut self.buffer).await? > 0, "the server closed the connection");
            body = body.or_else(|| {
                let (head, _) = str::from_utf8(&self.buffer).ok()?.split_once("\r\n\r\n")?;
                let length: usize = head.split_once("content-length: ")?.1.split('\r').next()?.parse().ok()?;
                Some(head.len() + 4..head.len() + 4 + length)
            });
            if let Some(range) = body.clone().filter(|range| range.end <= self.buffer.len()) {
                return Ok(str::from_utf8(&self.buffer[range])?);
            }
        }
    }

    /// The ids of the objects that a mutation made. Anything else is an error, so only what is committed counts.
    pub async fn make(&mut self, key: &str, query: &str, input: &str) -> Result<Vec<String>> {
        let answer = self.send(key, query, input).await?;
        let ids = Vec::from_iter(
            answer.split(r#""id":""#).skip(1).filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())),
        );
        ensure!(!ids.is_empty() && !answer.contains("code"), "{answer:.500}");
        Ok(ids)
    }
}

/// A mutation that answers with its object's id, and any refusal.
pub fn mutation(name: &str, object: &str) -> String {
    let input = format!("{}{}Input", name[..1].to_uppercase(), &name[1..]);
    format!("mutation($input: {input}!) {{ {name}(input: $input) {{ {object} {{ id }} userErrors {{ code }} }} }}")
}

pub fn new_key() -> String {
    format!("{:032x}", rand::random::<u128>())
}

/// Runs each client's `step` over and over. Gives the rate after a warm-up, and the total that the steps reported.
pub async fn repeat<C>(
    clients: Vec<C>,
    length: Duration,
    step: impl AsyncFn(&mut C) -> Result<usize>,
) -> Result<(Run, usize)> {
    let (slice, total, going) = (RefCell::new(Slice::default()), Cell::new(0), Cell::new(true));
    let client = async |mut client: C| {
        while going.get() {
            let (started, done) = (Instant::now(), step(&mut client).await?);
            total.set(total.get() + done);
            slice.borrow_mut().add(done, started.elapsed());
        }
        anyhow::Ok(())
    };
    let clients = FuturesUnordered::from_iter(clients.into_iter().map(client)).try_collect::<()>();
    let watch = async {
        let run = slices::watch(&slice, length).await;
        going.set(false);
        Ok(run)
    };
    let (run, ()) = tokio::try_join!(watch, clients)?;
    Ok((run, total.get()))
}

/// To each of the URLs in turn.
pub async fn connections(urls: &[String], count: usize) -> Result<Vec<Connection>> {
    let mut opened = Vec::new();
    for url in urls.iter().cycle().take(count) {
        opened.push(Connection::open(url).await?);
    }
    Ok(opened)
}

/// Sets many things up at once. Gives the ids of the answers, in the order of the inputs.
pub async fn make_all(
    api: &Client,
    query: &str,
    inputs: impl IntoIterator<Item = Value>,
    clients: usize,
) -> Result<Vec<String>> {
    let (inputs, made) = (RefCell::new(inputs.into_iter().enumerate()), RefCell::new(Vec::new()));
    let client = async |mut connection: Connection| {
        while let Some((index, input)) = { inputs.borrow_mut().next() } {
            let ids = connection.make(&api.key, query, &input.to_string()).await?;
            made.borrow_mut().push((index, ids));
        }
        anyhow::Ok(())
    };
    let connections = connections(std::slice::from_ref(&api.url), clients).await?;
    FuturesUnordered::from_iter(connections.into_iter().map(client)).try_collect::<()>().await?;
    let mut made = made.take();
    made.sort();
    Ok(made.into_iter().flat_map(|(_, ids)| ids).collect())
}

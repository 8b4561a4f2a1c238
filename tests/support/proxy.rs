use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU16, AtomicUsize};

use tokio::io::{self, AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use super::Database;

/// Stands between Earmark and PostgreSQL, on loopback. It needs a runtime with a thread to spare.
#[derive(Default)]
pub struct Proxy {
    /// Where new connections go.
    pub port: AtomicU16,
    /// Statements that read the books, but for the check of a key.
    pub statements: AtomicUsize,
    /// How many more statements that contain `Proxy::CUT` will lose their answer.
    pub cuts: AtomicUsize,
    /// When it changes, the connections that are open pass nothing on, and stay open.
    pub generation: AtomicUsize,
}

impl Proxy {
    pub const CUT: &str = "cut the connection here";

    /// With the same database, as it is reached through the proxy.
    pub async fn before(database: &Database) -> (Arc<Self>, Database) {
        let mut url: reqwest::Url = database.url.parse().unwrap();
        let (proxy, listener) = (Arc::new(Self::default()), TcpListener::bind("127.0.0.1:0").await.unwrap());
        proxy.port.store(url.port().unwrap(), SeqCst);
        url.set_port(Some(listener.local_addr().unwrap().port())).unwrap();
        let shared = proxy.clone();
        tokio::spawn(async move {
            while let Ok((client, _)) = listener.accept().await {
                tokio::spawn(shared.clone().relay(client));
            }
        });
        (proxy, Database { url: url.into() })
    }

    async fn relay(self: Arc<Self>, mut client: TcpStream) -> io::Result<()> {
        let mut server = TcpStream::connect(("127.0.0.1", self.port.load(SeqCst))).await?;
        client.set_nodelay(true).and(server.set_nodelay(true))?;
        let generation = self.generation.load(SeqCst);
        let unless_silenced = async || {
            if self.generation.load(SeqCst) != generation {
                std::future::pending().await
            }
        };
        let ((from_client, mut to_client), (from_server, mut to_server)) = (client.split(), server.split());
        let (mut from_client, mut from_server, cutting) =
            (io::BufReader::new(from_client), io::BufReader::new(from_server), AtomicBool::new(false));
        let requests = async {
            to_server.write_all(&message(&mut from_client, 0).await?).await?;
            let mut uncounted = Vec::new();
            loop {
                let message = message(&mut from_client, 1).await?;
                unless_silenced().await;
                let has = |text: &str| message.windows(text.len()).any(|part| part == text.as_bytes());
                // A Parse begins with its statement's name, and a Bind with an empty portal's and then that name.
                let name =
                    message[5..].split(|byte| *byte == 0).find(|name| !name.is_empty()).unwrap_or_default().to_vec();
                match message[0] {
                    b'P' if has("api_keys") || has("pg_notify") => uncounted.push(name),
                    b'B' if !uncounted.contains(&name) => drop(self.statements.fetch_add(1, SeqCst)),
                    _ => {}
                }
                if self.cuts.load(SeqCst) > 0 && has(Self::CUT) {
                    cutting.store(self.cuts.fetch_update(SeqCst, SeqCst, |cuts| cuts.checked_sub(1)).is_ok(), SeqCst);
                }
                to_server.write_all(&message).await?;
            }
        };
        let answers = async {
            loop {
                let message = message(&mut from_server, 1).await?;
                unless_silenced().await;
                match cutting.load(SeqCst) {
                    // Ready, and in no transaction: the commit is done.
                    true if message == b"Z\0\0\0\x05I" => return Ok(()),
                    _ => to_client.write_all(&message).await?,
                }
            }
        };
        tokio::select! {
            ended = requests => ended,
            ended = answers => ended,
        }
    }
}

/// One message of PostgreSQL's protocol: a tag, which the first lacks, then a length that counts itself.
async fn message(stream: &mut (impl AsyncReadExt + Unpin), tag: usize) -> io::Result<Vec<u8>> {
    let mut message = vec![0; tag + 4];
    stream.read_exact(&mut message).await?;
    message.resize(tag + u32::from_be_bytes(message[tag..].try_into().unwrap()) as usize, 0);
    stream.read_exact(&mut message[tag + 4..]).await.map(|_| message)
}

//! TLS that Earmark makes itself, for a connection that sqlx cannot make as libpq would.
//!
//! sqlx always trusts the public authorities, refuses certificates that libpq takes, and cannot be given a stream. So it
//! connects in plain text to a socket that serves this process alone, and the tunnel passes its bytes on through TLS.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use rustls::pki_types::ServerName;
use tokio::io::{AsyncReadExt, AsyncWriteExt, copy, sink, split};
use tokio::net::{TcpStream, UnixListener, UnixStream};
use tokio::time::{sleep, timeout};
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;

use super::trust::Trust;

/// Its length, and the code that asks a server for TLS.
const SSL_REQUEST: [[u8; 4]; 2] = [8_u32.to_be_bytes(), 80_877_103_u32.to_be_bytes()];
/// The SQLSTATE with which the tunnel reports that it found no server, and that it got no TLS from it.
pub const UNREACHABLE: &str = "08001";
pub const NO_TLS: &str = "08004";
const BETWEEN_ACCEPTS: Duration = Duration::from_millis(100);

#[derive(Clone)]
pub struct Target {
    /// What the certificate must name.
    pub host: String,
    /// What is connected to, which `hostaddr` can make another.
    pub address: String,
    pub port: u16,
    pub trust: Trust,
    pub patience: Duration,
}

/// Gives the folder of its socket, as sqlx takes it. It stays open for as long as the process runs.
pub fn open(target: Target) -> io::Result<String> {
    let name = format!("earmark-{:032x}", rand::random::<u128>());
    // Linux has sockets without a file, so a read-only file system will do.
    let folder = match cfg!(target_os = "linux") {
        true => format!("\0{name}"),
        false => std::fs::create_dir(format!("/tmp/{name}")).map(|()| format!("/tmp/{name}"))?,
    };
    let listener = UnixListener::bind(format!("{folder}/.s.PGSQL.{}", target.port))?;
    tokio::spawn(async move {
        loop {
            match listener.accept().await {
                Ok((near, _)) if is_this_process(&near) => drop(tokio::spawn(target.clone().relay(near))),
                Ok(_) => {}
                Err(_) => sleep(BETWEEN_ACCEPTS).await,
            }
        }
    });
    Ok(folder)
}

/// Anyone else would log in with this process's certificate, and from its address.
fn is_this_process(stream: &UnixStream) -> bool {
    stream.peer_cred().is_ok_and(|peer| peer.pid().and_then(|pid| pid.try_into().ok()) == Some(std::process::id()))
}

impl Target {
    async fn relay(self, mut near: UnixStream) -> io::Result<u64> {
        let (mut from_near, mut to_near) = near.split();
        let dialed = timeout(self.patience, self.dial()).await;
        match dialed.unwrap_or_else(|_| Err((UNREACHABLE, io::Error::other("it did not answer in time")))) {
            // Either side's end closes both, so a silent server keeps nothing open.
            Ok(far) => {
                let (mut from_far, mut to_far) = split(far);
                tokio::select! {
                    ended = copy(&mut from_near, &mut to_far) => ended,
                    ended = copy(&mut from_far, &mut to_near) => ended,
                }
            }
            Err((code, error)) => {
                to_near.write_all(&error_response(code, &error)).await?;
                timeout(self.patience, copy(&mut from_near, &mut sink())).await?
            }
        }
    }

    async fn dial(&self) -> Result<TlsStream<TcpStream>, (&'static str, io::Error)> {
        let stream = TcpStream::connect((&*self.address, self.port)).await.map_err(|error| (UNREACHABLE, error))?;
        self.encrypt(stream).await.map_err(|error| (NO_TLS, error))
    }

    async fn encrypt(&self, mut stream: TcpStream) -> io::Result<TlsStream<TcpStream>> {
        stream.set_nodelay(true)?;
        stream.write_all(SSL_REQUEST.as_flattened()).await?;
        // Exactly one byte, so that nothing which came before the handshake can pass for encrypted.
        if stream.read_u8().await? != b'S' {
            return Err(io::Error::other("the server does not support TLS"));
        }
        let name = ServerName::try_from(self.host.clone()).or_else(|_| stream.peer_addr().map(|at| at.ip().into()))?;
        TlsConnector::from(Arc::new(self.trust.config(&self.host)?)).connect(name, stream).await
    }
}

/// A failure in PostgreSQL's own words, which is how sqlx learns of its cause.
fn error_response(code: &str, error: &io::Error) -> Vec<u8> {
    let fields = format!("SFATAL\0VFATAL\0C{code}\0M{}\0\0", error.to_string().replace('\0', ""));
    [&b"E"[..], &(fields.len() as u32 + 4).to_be_bytes(), fields.as_bytes()].concat()
}

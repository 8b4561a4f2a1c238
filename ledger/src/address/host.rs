//! One server, and the first of the ways to it that works.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use parking_lot::Mutex;
use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, PgConnection};

use super::tls::{Tls, Way};
use super::trust::{Trust, is_inline};
use super::{environment, tunnel};

/// `pg_hba.conf` has no line for a connection of this kind, or the login failed. It may take another kind.
const REFUSED_LOGIN: &str = "28";

pub struct Host {
    /// Without TLS, and without a password from a file.
    options: PgConnectOptions,
    password: Password,
    ways: &'static [Way],
    /// The way that worked last.
    way: AtomicUsize,
    target: tunnel::Target,
    tunnel: Mutex<Option<String>>,
}

/// Where a host's password comes from.
#[derive(Clone)]
pub enum Password {
    Given,
    /// From this file, or else from the usual one.
    InFile(Option<String>),
}

impl Host {
    pub fn new(options: PgConnectOptions, address: &str, password: Password, tls: &Tls, patience: Duration) -> Self {
        let (host, port) = (options.get_host().to_owned(), options.get_port());
        let address = if address.is_empty() { host.clone() } else { address.into() };
        // libpq asks for no TLS on a socket, whatever `sslmode` says.
        let ways = if socket(&options).is_some() { &[Way::Plain] } else { tls.ways };
        let target = tunnel::Target { host, address, port, trust: tls.trust.clone(), patience };
        Self { options, password, ways, way: AtomicUsize::new(0), target, tunnel: Mutex::default() }
    }

    /// For messages.
    pub fn place(&self) -> String {
        format!("{}:{}", socket(&self.options).as_ref().unwrap_or(&self.target.host), self.target.port)
    }

    /// For the way that worked last.
    pub fn options(&self) -> sqlx::Result<PgConnectOptions> {
        self.options_for(self.ways[self.way.load(Ordering::Relaxed)])
    }

    /// They are new each time, so that the password and the certificates are read again.
    fn options_for(&self, way: Way) -> sqlx::Result<PgConnectOptions> {
        let mut options = self.options.clone().ssl_mode(way.sqlx_mode());
        if let Password::InFile(file) = &self.password {
            let (socket, user) = (socket(&options), options.get_username());
            let hosts = socket.as_deref().map_or(vec![&*self.target.host], |folder| vec![folder, "localhost"]);
            let database = options.get_database().unwrap_or(user);
            if let Some(password) = environment::password(file.as_deref(), &hosts, self.target.port, database, user) {
                options = options.password(&password);
            }
        }
        if way == Way::Tunnel {
            let mut tunnel = self.tunnel.lock();
            let folder = tunnel.take().map_or_else(|| tunnel::open(self.target.clone()), Ok)?;
            return Ok(options.socket(tunnel.insert(folder)));
        }
        Ok(match &self.target.trust {
            Trust { identity: Some([chain, key]), .. } => {
                let options = if is_inline(chain) {
                    options.ssl_client_cert_from_pem(chain)
                } else {
                    options.ssl_client_cert(chain)
                };
                if is_inline(key) { options.ssl_client_key_from_pem(key) } else { options.ssl_client_key(key) }
            }
            _ => options,
        })
    }

    /// It always begins with the first way, so that one failure of TLS does not leave later connections without it.
    pub async fn connect(&self) -> sqlx::Result<PgConnection> {
        let (mut failure, mut is_tls_refused) = (None, false);
        for (index, way) in self.ways.iter().enumerate() {
            // The tunnel is there for a handshake that sqlx cannot make, and would not change the server's verdict.
            if *way == Way::Tunnel && is_tls_refused {
                continue;
            }
            let error = match self.options_for(*way)?.connect().await {
                Ok(connection) => {
                    self.way.store(index, Ordering::Relaxed);
                    return Ok(connection);
                }
                Err(error) => error,
            };
            let code = error.as_database_error().and_then(|refusal| refusal.code()).unwrap_or_default();
            let is_refused = code.starts_with(REFUSED_LOGIN);
            if !is_refused && code != tunnel::NO_TLS && !is_about_tls(&error) {
                return Err(error);
            }
            is_tls_refused |= is_refused && *way != Way::Plain;
            // A server's refusal says more than a failed handshake, and its first more than a later one.
            if failure.as_ref().is_none_or(|(_, was_refused)| !was_refused) {
                failure = Some((error, is_refused));
            }
        }
        Err(failure.map_or(sqlx::Error::PoolClosed, |(error, _)| error))
    }
}

fn socket(options: &PgConnectOptions) -> Option<String> {
    let named = options.get_socket().map(|folder| folder.display().to_string().replace('\0', "@"));
    named.or_else(|| options.get_host().starts_with('/').then(|| options.get_host().into()))
}

fn is_about_tls(error: &sqlx::Error) -> bool {
    use std::io::ErrorKind::{ConnectionReset, InvalidData, NotFound, PermissionDenied, UnexpectedEof};
    match error {
        sqlx::Error::Tls(_) | sqlx::Error::Configuration(_) => true,
        // A handshake that failed or was cut off, or a file of its own that sqlx could not read.
        sqlx::Error::Io(error) => {
            matches!(error.kind(), InvalidData | UnexpectedEof | ConnectionReset | NotFound | PermissionDenied)
        }
        _ => false,
    }
}

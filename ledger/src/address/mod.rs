//! Where the database is: one host or several, of which the one that can write is preferred.

mod certificate;
mod environment;
mod host;
mod tls;
mod trust;
mod tunnel;
mod url;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use sqlx::postgres::PgConnectOptions;
use sqlx::{Executor, PgConnection, Row};
use tokio::time::timeout;

use self::host::Host;

#[derive(Clone)]
pub struct Address {
    /// Never empty.
    hosts: Arc<[Host]>,
    /// The one that was chosen last, which is tried first.
    chosen: Arc<AtomicUsize>,
    connect_timeout: Duration,
    must_write: bool,
    /// About parameters and variables that are not honoured. None shows a value.
    pub warnings: Vec<String>,
}

impl Address {
    /// For a pool of sqlx's: the host and the way that worked last. If that way cannot be opened, they lead nowhere.
    pub fn chosen(&self) -> PgConnectOptions {
        let options = self.hosts[self.chosen.load(Ordering::Relaxed)].options();
        options.unwrap_or_else(|_| PgConnectOptions::new_without_pgpass().socket("/dev/null"))
    }

    /// For messages.
    pub fn places(&self) -> String {
        Vec::from_iter(self.hosts.iter().map(Host::place)).join(" or ")
    }

    /// With the server's own settings.
    pub async fn connect(&self) -> sqlx::Result<PgConnection> {
        let (first, count) = (self.chosen.load(Ordering::Relaxed), self.hosts.len());
        let mut fallback = Err(failure("no host can be written to"));
        for index in (first..count).chain(0..first) {
            let tried = timeout(self.connect_timeout, self.try_host(index)).await;
            match tried.unwrap_or_else(|_| Err(failure("it did not answer in time"))) {
                Ok((connection, true)) => {
                    self.chosen.store(index, Ordering::Relaxed);
                    return Ok(connection);
                }
                Ok((connection, false)) if !self.must_write => fallback = Ok(connection),
                Ok(_) => {}
                Err(error) => fallback = fallback.or(Err(error)),
            }
        }
        fallback
    }

    /// With whether it will do.
    async fn try_host(&self, index: usize) -> sqlx::Result<(PgConnection, bool)> {
        let mut connection = self.hosts[index].connect().await?;
        if self.hosts.len() == 1 && !self.must_write {
            return Ok((connection, true));
        }
        let is_read_only = connection.fetch_one("SHOW transaction_read_only").await?.try_get::<&str, _>(0)? == "on";
        Ok((connection, !is_read_only))
    }
}

fn failure(message: &str) -> sqlx::Error {
    std::io::Error::other(message).into()
}

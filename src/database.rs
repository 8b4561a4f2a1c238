//! From the database's URL to a connection. No message here shows the URL, which may hold a password.

use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, PgConnection};

use crate::cli::{Database, filled};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
const EXAMPLE: &str = "postgres://user:password@host:5432/earmark";

impl Database {
    pub fn options(&self) -> Result<PgConnectOptions> {
        let Some(url) = filled(self.database_url.clone()).or_else(|| filled(std::env::var("DATABASE_URL").ok())) else {
            bail!(
                "No database is set. Set EARMARK_DATABASE_URL or --database-url, such as to {EXAMPLE}.\n\
                To try Earmark without a database of your own, run `earmark dev`."
            );
        };
        parse(&url)
    }
}

pub fn parse(url: &str) -> Result<PgConnectOptions> {
    let scheme = url.split_once("://").map(|(scheme, _)| scheme.to_lowercase());
    let options =
        url.parse::<PgConnectOptions>().ok().filter(|_| matches!(scheme.as_deref(), Some("postgres" | "postgresql")));
    // A password with a bare / ? or # makes the rest of the URL a database's name or a parameter, which errors quote.
    let misread =
        url.split_once("://").and_then(|(_, rest)| rest.split_once(['/', '?', '#'])).is_some_and(|(before, after)| {
            before.contains(':')
                && !before.contains('@')
                && after.split('=').next().is_some_and(|path| path.contains('@'))
        });
    let options = options.filter(|_| !misread).ok_or_else(|| {
        anyhow!(
            "The database URL is malformed. It should be like {EXAMPLE}, with signs in the password percent-encoded."
        )
    })?;
    let name = options.get_application_name().unwrap_or("earmark").to_owned();
    Ok(options.application_name(&name).disable_statement_logging())
}

pub async fn connect(options: &PgConnectOptions) -> Result<PgConnection> {
    let connected = tokio::time::timeout(CONNECT_TIMEOUT, options.connect()).await;
    connected.map_err(anyhow::Error::from).and_then(|connected| Ok(connected?)).map_err(|error| {
        let (host, port) = (options.get_host(), options.get_port());
        let advice = match format!("{error:#}").contains("UnsupportedCertVersion") {
            true => "Its TLS certificate is of X.509 version 1, as Citus's own is. Give it one of version 3.",
            false => "Check that it runs, and that EARMARK_DATABASE_URL is right.",
        };
        error.context(format!("The database at {host}:{port} cannot be reached. {advice}"))
    })
}

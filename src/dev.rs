//! `earmark dev`: everything in one process, on a private PostgreSQL that keeps its data.

use anyhow::{Result, anyhow};
use axum::Router;
use axum::response::Html;
use axum::routing::get;
use earmark_ledger::Ledger;
use earmark_local::{Client, Postgres, default_data_folder, write_private};

use crate::cli::Dev;
use crate::service::{Service, listen};
use crate::{database, migrate, sample, say};

const CONNECTIONS: u32 = 8;

pub async fn run(options: Dev) -> Result<()> {
    let (mailer, listener) = (options.mail.mailer()?, listen(options.api.listen).await?);
    let postgres = Postgres::kept_in(&options.data_dir.unwrap_or_else(default_data_folder)).await?;
    let ledger = open(&postgres).await?;
    let key_file = postgres.folder.join("api-key");
    let kept = std::fs::read_to_string(&key_file).unwrap_or_default();
    let key = match ledger.authenticate(kept.trim()).await? {
        Some(_) if !options.sample => kept.trim().to_owned(),
        _ => new_sandbox(&ledger, "Sandbox").await?,
    };
    write_private(&key_file, &key)?;
    // Not printed, because this output often ends up in a log.
    write_private(&postgres.folder.join("database-url"), &postgres.url("postgres"))?;

    let mut service = Service::new(ledger, &options.process).await?;
    let graphiql = Router::new().route("/graphiql", get(async || Html(earmark_graphql::graphiql())));
    let address = service.serve(listener, options.api, graphiql)?;
    service.work(earmark_jobs::Settings { allow_private_webhooks: true, mailer });
    let mut exports = format!("EARMARK_KEY={key}");
    if options.sample {
        let wallet = sample::fill(&Client::new(&format!("http://{address}/graphql"), &key)?).await?;
        exports += &format!(" WALLET={wallet}");
    }
    say!(
        "
Earmark is running, with a sandbox tenant. Ctrl-C stops it.

  Console   http://{address}/#key={key}
  API       http://{address}/graphql
  GraphiQL  http://{address}/graphiql
  Data      {}

For another terminal:

  export {exports}
",
        postgres.folder.display()
    );
    service.run_until_signal().await
}

/// Migrates a private PostgreSQL, and opens its ledger.
pub async fn open(postgres: &Postgres) -> Result<Ledger> {
    let options = database::parse(&postgres.url("postgres"))?;
    migrate::run(&options, false).await?;
    Ok(Ledger::new(&options, CONNECTIONS))
}

/// Returns its ADMIN key.
pub async fn new_sandbox(ledger: &Ledger, name: &str) -> Result<String> {
    Ok(ledger.create_tenant(name, true).await?.map_err(|refusal| anyhow!(refusal.message))?.1)
}

//! `earmark dev`: everything in one process, on a private PostgreSQL that keeps its data.

use anyhow::{Result, anyhow};
use earmark_ledger::Ledger;
use earmark_local::{Client, Postgres, default_data_folder, write_private};
use earmark_rules::{List, Row, WalletByExternalId};
use std::path::{Path, PathBuf};

use crate::cli::Dev;
use crate::service::Service;
use crate::sockets::listen;
use crate::{database, migrate, sample, say};

const CONNECTIONS: u32 = 8;
/// The second is for the examples, if the first sandbox is the user's own.
const KEY_FILES: [&str; 2] = ["api-key", "sample-key"];

struct Sandbox {
    key: String,
    key_file: PathBuf,
}

impl Sandbox {
    /// A file's key is replaced only if it no longer works.
    async fn choose(ledger: &Ledger, folder: &Path, wants_sample: bool) -> Result<Self> {
        let [own, sample] = KEY_FILES.map(|name| folder.join(name));
        for key_file in [&own, &sample] {
            let (key, key_file) =
                (std::fs::read_to_string(key_file).unwrap_or_default().trim().to_owned(), key_file.clone());
            if ledger.authenticate(&key).await?.is_none() {
                return Ok(Self { key: new_sandbox(ledger, "Sandbox").await?, key_file });
            }
            if !wants_sample || sample_wallet(ledger, &key).await?.is_some() {
                return Ok(Self { key, key_file });
            }
        }
        Ok(Self { key: new_sandbox(ledger, "Sandbox").await?, key_file: sample })
    }
}

async fn sample_wallet(ledger: &Ledger, key: &str) -> Result<Option<String>> {
    let Some((tenant, _)) = ledger.authenticate(key).await? else { return Ok(None) };
    let found = ledger.lists(tenant, &[WalletByExternalId(sample::WALLET_TO_TRY.into()).id()]).await?;
    let mut rows = found.into_iter().flat_map(|(_, rows)| rows);
    Ok(rows.find_map(|row| if let Row::Wallet(wallet) = row { Some(wallet.id.text(tenant)) } else { None }))
}

pub async fn run(options: Dev) -> Result<()> {
    let (mailer, listener) = (options.mail.mailer()?, listen(options.api.listen).await?);
    let postgres = Postgres::kept_in(&options.data_dir.unwrap_or_else(default_data_folder)).await?;
    let ledger = open(&postgres).await?;
    let sandbox = Sandbox::choose(&ledger, &postgres.folder, options.sample).await?;
    let key = &sandbox.key;
    // Not printed, because this output often ends up in a log.
    write_private(&postgres.folder.join("database-url"), &postgres.url("postgres"))?;

    let mut service = Service::new(ledger.clone(), &options.process).await?;
    let address = service.serve(listener, options.api, crate::console::graphiql())?;
    service.work(earmark_jobs::Settings { allow_private_webhooks: true, mailer });
    let mut exports = format!("EARMARK_KEY={key}");
    if options.sample {
        let wallet = match sample_wallet(&ledger, key).await? {
            Some(wallet) => wallet,
            None => sample::fill(&Client::new(&format!("http://{address}/graphql"), key)?).await?,
        };
        exports += &format!(" WALLET={wallet}");
    }
    write_private(&sandbox.key_file, key)?;
    if !sandbox.key_file.ends_with(KEY_FILES[0]) {
        say!("\nThe examples are in a sandbox of their own. Leave out --sample to get back to yours.");
    }
    say!(
        "
Earmark is running, with a sandbox tenant. Ctrl-C stops it.

  Console   http://{address}/#key={key}
  API       http://{address}/graphql
  GraphiQL  http://{address}/graphiql#key={key}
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
    let address = database::parse(&postgres.url("postgres"))?;
    migrate::run(&address, false).await?;
    Ok(Ledger::new(&address, CONNECTIONS))
}

/// Returns its ADMIN key.
pub async fn new_sandbox(ledger: &Ledger, name: &str) -> Result<String> {
    Ok(ledger.create_tenant(name, true).await?.map_err(|refusal| anyhow!(refusal.message))?.1)
}

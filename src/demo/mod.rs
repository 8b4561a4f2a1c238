//! `earmark demo`: the five flows, told through the API as a client sees them.

mod narrator;
mod story;

use std::num::{NonZeroU16, NonZeroU32};

use anyhow::{Result, bail};
use earmark_local::{Client, Postgres};

use self::narrator::Narrator;
use crate::cli::{Api, Process};
use crate::service::{Service, Signals};
use crate::sockets::listen;
use crate::{dev, say};

pub async fn run() -> Result<()> {
    let mut signals = Signals::catch()?;
    tokio::select! {
        told = tell() => told,
        () = signals.next() => bail!("The demo was interrupted."),
    }
}

async fn tell() -> Result<()> {
    say!("Earmark: a ledger for money that is promised but has not moved yet.");
    say!("Starting a throwaway PostgreSQL, the API and a worker…");
    let postgres = Postgres::temporary(&[]).await?;
    let ledger = dev::open(&postgres).await?;
    let key = dev::new_sandbox(&ledger, "Demo").await?;

    let mut service = Service::new(ledger, &Process { metrics_listen: None, shutdown_seconds: 2 }).await?;
    let api = Api {
        listen: ([127, 0, 0, 1], 0).into(),
        rate_limit: NonZeroU32::MAX,
        unread_seconds: NonZeroU16::MAX,
        cors_origins: Vec::new(),
    };
    let address = service.serve(listen(api.listen).await?, api, axum::Router::new())?;
    service.work(earmark_jobs::Settings { allow_private_webhooks: false, mailer: None });

    let client = Client::new(&format!("http://{address}/graphql"), &key)?;
    story::tell(&client, Narrator::new(&client).await?).await?;
    service.stop().await
}

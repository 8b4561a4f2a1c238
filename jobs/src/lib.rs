//! Earmark's background work, on apalis.
//!
//! The ledger's tables say what is due. A job only says where to look, so it is safe to run twice, late or never.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod deliver_webhooks;
mod send_email;
mod settle;
mod sweep;
mod webhook;
mod worker;

use std::sync::Arc;

use earmark_ledger::{Error, Job, Ledger, Queue};
use futures_util::future::join_all;
pub use send_email::Mailer;
use tokio::sync::Notify;
use tokio_util::sync::CancellationToken;
pub use worker::{job_connections, serve_queue};

pub struct Settings {
    pub allow_private_webhooks: bool,
    pub mailer: Option<Mailer>,
}

struct Context {
    ledger: Ledger,
    sender: webhook::Sender,
    mailer: Option<Mailer>,
    stopping: CancellationToken,
    nudges: [Arc<Notify>; Queue::ALL.len()],
}

impl Context {
    /// The signal that tells a queue's worker that a job may be waiting.
    fn nudge(&self, queue: Queue) -> &Arc<Notify> {
        &self.nudges[queue as usize]
    }
}

/// Works until `stopping`, and then finishes the jobs in hand. It outlasts the database's absence.
pub async fn run(ledger: Ledger, settings: Settings, stopping: CancellationToken) -> Result<(), Error> {
    let with_mail = settings.mailer.is_some();
    if !with_mail {
        tracing::info!("reminders are not mailed: set EARMARK_SMTP_URL and EARMARK_MAIL_FROM to send them");
    }
    let sender = webhook::Sender::new(settings.allow_private_webhooks)?;
    let connections = job_connections(&ledger);
    let context = Arc::new(Context { ledger, sender, mailer: settings.mailer, stopping, nudges: Default::default() });
    let queues = Queue::ALL.into_iter().filter(|queue| with_mail || *queue != Queue::SendEmail);
    let workers = queues.map(|queue| {
        let (context, stopping) = (context.clone(), context.stopping.clone());
        let nudge = context.nudge(queue).clone();
        tokio::spawn(serve_queue(connections.clone(), queue, nudge, stopping, move |job| {
            perform(context.clone(), queue, job)
        }))
    });
    let workers = join_all(workers);
    context.stopping.run_until_cancelled(sweep::run(&context)).await;
    workers.await;
    Ok(())
}

async fn perform(context: Arc<Context>, queue: Queue, job: Job) -> Result<(), Error> {
    match queue {
        Queue::SettleDeadlines => settle::deadlines(&context, job.tenant).await,
        Queue::RetryReversals => settle::reversals(&context, job.tenant).await,
        Queue::DeliverWebhooks => deliver_webhooks::run(&context, job).await,
        Queue::SendEmail => send_email::run(&context, job.tenant).await,
        Queue::Prune => context.ledger.prune_jobs().await.and(context.ledger.prune_outbox().await),
    }
}

//! Earmark's background work, on apalis.
//!
//! The ledger's tables say what is due. A job only says where to look, so it is safe to run twice, late or never.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod deliver_webhooks;
mod mailer;
mod send_email;
mod settle;
mod summarize;
mod sweep;
mod upkeep;
mod webhook;
mod worker;

use std::sync::Arc;

use earmark_ledger::{Error, Job, Ledger, Queue, Reader, listen};
use futures_util::future::{join, join4};
pub use mailer::Mailer;
use tokio::sync::Notify;
use tokio::task::JoinSet;
use tokio_util::sync::CancellationToken;
pub use worker::{job_connections, serve_queue};

/// apalis notifies this channel. One connection listens for all queues, where apalis would take one for each.
const NEW_JOBS: &str = "apalis::job::insert";

pub struct Settings {
    pub allow_private_webhooks: bool,
    pub mailer: Option<Mailer>,
}

struct Context {
    ledger: Ledger,
    sender: webhook::Sender,
    delivery_places: deliver_webhooks::DeliveryPlaces,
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
    if settings.mailer.is_none() {
        tracing::info!("reminders are not mailed: set EARMARK_SMTP_URL and EARMARK_MAIL_FROM to send them");
    }
    let sender = webhook::Sender::new(settings.allow_private_webhooks)?;
    let (delivery_places, nudges) = Default::default();
    let context = Arc::new(Context { ledger, sender, delivery_places, mailer: settings.mailer, stopping, nudges });
    let looking = join4(
        sweep::run(&context),
        summarize::run(&context),
        upkeep::run(&context.ledger),
        listen(context.ledger.address().clone(), NEW_JOBS, |hint| nudge_for(&context, hint)),
    );
    join(context.stopping.run_until_cancelled(looking), serve_queues(&context)).await;
    Ok(())
}

fn nudge_for(context: &Context, hint: &str) {
    let hint: serde_json::Value = serde_json::from_str(hint).unwrap_or_default();
    Queue::ALL
        .into_iter()
        .filter(|queue| hint["job_type"] == queue.name())
        .for_each(|queue| context.nudge(queue).notify_one());
}

/// apalis has no deadline of its own, so when its connection goes silent it is started again on a new one.
async fn serve_queues(context: &Arc<Context>) {
    while !context.stopping.is_cancelled() {
        let (connections, mut workers) = (job_connections(&context.ledger), JoinSet::new());
        for queue in Queue::ALL.into_iter().filter(|queue| context.mailer.is_some() || *queue != Queue::SendEmail) {
            let (context, stopping, nudge) = (context.clone(), context.stopping.clone(), context.nudge(queue).clone());
            workers.spawn(serve_queue(connections.clone(), queue, nudge, stopping, move |job| {
                Reader::new(job.tenant).run(perform(context.clone(), queue, job))
            }));
        }
        tokio::select! {
            _ = workers.join_all() => {}
            () = worker::until_unusable(&connections) => tracing::warn!("the job queue cannot be written, and its workers are started again"),
        }
    }
}

/// So that a rise from nothing to the first failure shows as an increase.
pub fn zero_counters() {
    for (queue, outcome) in Queue::ALL.into_iter().flat_map(|queue| [(queue, "done"), (queue, "failed")]) {
        metrics::counter!("earmark_jobs_total", "queue" => queue.name(), "outcome" => outcome).increment(0);
    }
    for outcome in ["succeeded", "failed"] {
        metrics::counter!("earmark_webhook_attempts_total", "outcome" => outcome).increment(0);
    }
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

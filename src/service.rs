//! A running process: the API, a worker or both, and their orderly end.

use std::net::SocketAddr;
use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use axum::Router;
use axum::http::StatusCode;
use axum::routing::get;
use axum::serve::ListenerExt;
use earmark_jobs::Mailer;
use earmark_ledger::Ledger;
use tokio::net::TcpListener;
use tokio::signal::unix::{Signal, SignalKind, signal};
use tokio::task::JoinSet;
use tokio::time::timeout;
use tokio_util::sync::CancellationToken;

use crate::cli::{Api, Mail, Process, filled};
use crate::{console, sockets, telemetry};

const READY_TIMEOUT: Duration = Duration::from_secs(3);

pub struct Service {
    ledger: Ledger,
    parts: JoinSet<Result<()>>,
    stopping: CancellationToken,
    signals: Signals,
    deadline: Duration,
}

pub struct Signals([Signal; 2]);

impl Signals {
    pub fn catch() -> Result<Self> {
        Ok(Self([signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?]))
    }

    pub async fn next(&mut self) {
        let [terminate, interrupt] = &mut self.0;
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    }
}

impl Service {
    pub async fn new(ledger: Ledger, process: &Process) -> Result<Self> {
        sockets::allow_many();
        if let Some(address) = process.metrics_listen {
            telemetry::serve_metrics(sockets::listen(address).await?, ledger.clone())?;
        }
        let deadline = Duration::from_secs(process.shutdown_seconds.into());
        Ok(Self {
            ledger,
            parts: JoinSet::new(),
            stopping: CancellationToken::new(),
            signals: Signals::catch()?,
            deadline,
        })
    }

    pub fn serve(&mut self, listener: TcpListener, api: Api, more: Router) -> Result<SocketAddr> {
        let cors_origins = api.cors_origins.into_iter().filter(|origin| !origin.is_empty()).collect();
        let settings = earmark_graphql::Settings { requests_per_second: api.rate_limit, cors_origins };
        let (ledger, address) = (self.ledger.clone(), listener.local_addr()?);
        let router = earmark_graphql::router(ledger.clone(), settings, self.stopping.clone())
            .route("/healthz", get(async || "ok\n"))
            .route("/readyz", get(move || readiness(ledger.clone())))
            .merge(more)
            .fallback_service(get(console::file));
        let unread = Duration::from_secs(api.unread_seconds.get().into());
        let listener = listener.tap_io(move |connection| sockets::configure(connection, unread));
        let served = axum::serve(listener, router).with_graceful_shutdown(self.stopping.clone().cancelled_owned());
        self.parts.spawn(async { Ok(served.await?) });
        Ok(address)
    }

    pub fn work(&mut self, settings: earmark_jobs::Settings) {
        let worked = earmark_jobs::run(self.ledger.clone(), settings, self.stopping.clone());
        self.parts.spawn(async { Ok(worked.await?) });
    }

    pub async fn run_until_signal(mut self) -> Result<()> {
        tokio::select! {
            () = self.signals.next() => {}
            Some(ended) = self.parts.join_next() => ended??,
        }
        tracing::info!("stopping, once the work in hand is done");
        self.stop().await
    }

    /// Takes no new work, and finishes what is in hand. Cutting that short loses nothing that was acknowledged.
    pub async fn stop(mut self) -> Result<()> {
        self.stopping.cancel();
        let finished = async {
            while let Some(ended) = self.parts.join_next().await {
                ended??;
            }
            self.ledger.drained().await;
            Ok(())
        };
        tokio::select! {
            finished = timeout(self.deadline, finished) => finished.unwrap_or_else(|_| {
                tracing::warn!("stopped at the deadline, with work in hand");
                Ok(())
            }),
            () = self.signals.next() => bail!("Stopped at once by a second signal."),
        }
    }
}

async fn readiness(ledger: Ledger) -> (StatusCode, String) {
    match timeout(READY_TIMEOUT, ledger.obstacle()).await {
        Ok(None) => (StatusCode::OK, "ready\n".into()),
        Ok(Some(obstacle)) => (StatusCode::SERVICE_UNAVAILABLE, format!("{obstacle}\n")),
        _ => (StatusCode::SERVICE_UNAVAILABLE, "the database is unavailable\n".into()),
    }
}

impl Mail {
    pub fn mailer(self) -> Result<Option<Mailer>> {
        match (filled(self.smtp_url), filled(self.mail_from)) {
            (Some(url), Some(from)) => Mailer::new(&url, &from).map(Some).map_err(|message| anyhow!(message)),
            (Some(_), None) => bail!("EARMARK_SMTP_URL is set, so EARMARK_MAIL_FROM must be too."),
            (None, _) => Ok(None),
        }
    }
}

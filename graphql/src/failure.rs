//! Top-level errors: those that are not the ledger's answer.

use async_graphql::{ErrorExtensionValues, ServerError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    BadRequest,
    AmbiguousExternalId,
    Unauthenticated,
    Forbidden,
    LimitExceeded,
    RateLimited,
    Unavailable,
    EventsLost,
    Internal,
}

/// Its message is for the caller, so it shows no SQL and no path.
#[derive(Clone, Debug)]
pub struct Failure {
    pub cause: Cause,
    pub message: String,
}

pub type Result<T, E = Failure> = std::result::Result<T, E>;

impl Cause {
    pub fn code(self) -> &'static str {
        match self {
            Self::BadRequest => "BAD_REQUEST",
            Self::AmbiguousExternalId => "AMBIGUOUS_EXTERNAL_ID",
            Self::Unauthenticated => "UNAUTHENTICATED",
            Self::Forbidden => "FORBIDDEN",
            Self::LimitExceeded => "LIMIT_EXCEEDED",
            Self::RateLimited => "RATE_LIMITED",
            Self::Unavailable => "UNAVAILABLE",
            Self::EventsLost => "EVENTS_LOST",
            Self::Internal => "INTERNAL",
        }
    }

    pub fn because(self, message: impl Into<String>) -> Failure {
        Failure { cause: self, message: message.into() }
    }

    pub fn extensions(self) -> Option<ErrorExtensionValues> {
        metrics::counter!("earmark_errors_total", "code" => self.code()).increment(1);
        let mut extensions = ErrorExtensionValues::default();
        extensions.set("code", self.code());
        Some(extensions)
    }
}

impl From<earmark_ledger::Error> for Failure {
    fn from(error: earmark_ledger::Error) -> Self {
        use earmark_ledger::Error;
        const RETRY: &str = "Send the request again, with the same idempotency key.";
        match error {
            Error::Overloaded => Cause::Unavailable.because(format!("This tenant's queue is full. {RETRY}")),
            Error::Unavailable(_) | Error::Busy(_) => {
                tracing::warn!(%error, "a request could not be served");
                Cause::Unavailable.because(format!("The database is unavailable. {RETRY}"))
            }
            Error::TooLarge => {
                Cause::LimitExceeded.because("The rows for this answer take more memory than it may have.")
            }
            Error::Internal(_) => {
                tracing::error!(%error, "a request failed");
                Cause::Internal.because("The server failed. Its log has the cause, under this request's id.")
            }
        }
    }
}

impl From<earmark_ledger::EventsLost> for Failure {
    fn from(_: earmark_ledger::EventsLost) -> Self {
        Cause::EventsLost.because(
            "The database does not have all the events up to this subscription's sequence. After a restore or a failover, \
             their sequences will name other events. Resume after the last event whose `id` is still found by `node`.",
        )
    }
}

impl From<Failure> for async_graphql::Error {
    fn from(failure: Failure) -> Self {
        Self { extensions: failure.cause.extensions(), ..Self::new(failure.message) }
    }
}

impl From<Failure> for ServerError {
    fn from(failure: Failure) -> Self {
        Self { extensions: failure.cause.extensions(), ..Self::new(failure.message, None) }
    }
}

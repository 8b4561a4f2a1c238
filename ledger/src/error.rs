/// A failure that is not the ledger's answer. Its text is for the log, not for callers.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    /// A write may or may not have been committed. Sending it again with the same key is safe.
    #[error("the database is unavailable: {0}")]
    Unavailable(String),
    /// A lock was not had in time, and nothing was done.
    #[error("the database is busy: {0}")]
    Busy(String),
    #[error("the tenant's queue is full")]
    Overloaded,
    /// The rows took more memory than the reader's meter allows.
    #[error("a read was too large")]
    TooLarge,
    #[error("{0}")]
    Internal(String),
}

/// SQLSTATE prefixes of faults that pass: connections, transactions, logins, resources, locks and shutdowns.
const PASSING: [&str; 9] = ["08", "25", "28", "3D", "40", "53", "55", "57", "58"];

const LOCK_NOT_AVAILABLE: &str = "55P03";

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        use sqlx::Error::*;
        let passing = match &error {
            Database(refusal) if refusal.code().is_some_and(|code| code == LOCK_NOT_AVAILABLE) => {
                return Self::Busy(error.to_string());
            }
            Database(error) => error.code().is_some_and(|code| PASSING.iter().any(|class| code.starts_with(class))),
            Io(_) | Tls(_) | Protocol(_) | PoolTimedOut | PoolClosed | WorkerCrashed => true,
            _ => false,
        };
        if passing { Self::Unavailable(error.to_string()) } else { Self::Internal(error.to_string()) }
    }
}

impl From<apalis_postgres::Error> for Error {
    fn from(error: apalis_postgres::Error) -> Self {
        match error {
            apalis_postgres::Error::Database(error) => error.into(),
            other => Self::Internal(other.to_string()),
        }
    }
}

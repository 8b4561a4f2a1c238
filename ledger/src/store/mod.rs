//! The road of a command to PostgreSQL: `queue` gathers, `writer` decides with `load`, and `write` commits.

mod clock;
pub(crate) mod jobs;
pub(crate) mod load;
pub(crate) mod pool;
pub(crate) mod queue;
pub(crate) mod sql;
pub(crate) mod write;
mod writer;

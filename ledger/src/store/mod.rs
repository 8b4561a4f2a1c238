//! The road of a command to PostgreSQL: `queue` gathers, `writer` has them decided (`decide`, `load`), and `write` commits.

mod clock;
mod decide;
pub(crate) mod jobs;
mod lists;
pub(crate) mod load;
pub(crate) mod pool;
pub(crate) mod queue;
pub(crate) mod sql;
pub(crate) mod write;
mod writer;

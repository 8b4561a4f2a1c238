//! The road of a command to PostgreSQL: `lane` gathers, `writer` decides with `load`, and `write` commits.

mod clock;
pub(crate) mod jobs;
pub(crate) mod lane;
pub(crate) mod load;
pub(crate) mod pool;
pub(crate) mod sql;
pub(crate) mod write;
mod writer;

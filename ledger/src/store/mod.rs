//! The road of a command to PostgreSQL.
//!
//! `queue` gathers a tenant's commands. `pipeline` writes them while nothing interferes, and `writer` when something
//! does. Both have them decided (`decide`), and reach the database by a `link`, whose statements (`head`, `load` and
//! `write`) tenants share in a `lane`. No link is given while `fitness` doubts the database's clock or schema.

mod clock;
pub(crate) mod connection;
mod decide;
mod drift;
mod due;
mod fitness;
mod head;
pub(crate) mod jobs;
pub(crate) mod key_check;
mod lane;
mod link;
mod lists;
pub(crate) mod load;
mod pipeline;
pub(crate) mod pool;
mod preview;
pub(crate) mod queue;
mod readiness;
pub(crate) mod sql;
pub(crate) mod write;
mod writer;

//! The books in PostgreSQL: the write path, reads, the feed, the outbox and verify.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod address;
mod error;
mod event_ids;
mod feed;
mod ledger;
mod listen;
pub mod migrations;
pub mod outbox;
mod places;
pub mod read;
mod reader;
pub mod schema;
mod store;
mod summaries;
pub mod verify;

pub use address::Address;
pub use error::Error;
pub use feed::{EventsLost, LastSequence, Subscriber};
pub use ledger::Ledger;
pub use listen::listen;
pub use places::{Place, Places};
pub use reader::{Measured, Meter, PageSize, Reader};
pub use store::connection::{Use, prepare_any};
pub use store::jobs::{Job, Queue};

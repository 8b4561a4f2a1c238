//! The rules of Earmark and their storage.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod books;
pub mod command;
mod error;
mod feed;
mod ledger;
pub mod memory;
pub mod outbox;
pub mod read;
pub mod record;
mod refusal;
mod rules;
mod snapshot;
mod store;
mod value;
pub mod verify;

pub use books::{Key, Keyed, List, Row, Shelf};
pub use error::Error;
pub use ledger::Ledger;
pub use refusal::{Code, Refusal};
pub use store::jobs::{Job, Queue};
pub use value::{Amount, Id, Kind, Metadata, Time, parse_sequence};

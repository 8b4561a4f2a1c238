//! The rules of Earmark, its records and its values. Nothing here does I/O.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

pub mod books;
pub mod command;
pub mod memory;
pub mod record;
pub mod refusal;
pub mod retry;
pub mod rules;
pub mod snapshot;
pub mod value;

pub use refusal::{Code, Refusal};

//! Files that come into the books, and go out of them. All of it blocks, so it needs a thread of its own.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod books;
mod date;
pub mod export;
mod guard;
pub mod import;

pub use books::{Books, Fault};

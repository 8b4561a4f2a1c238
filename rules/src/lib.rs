//! The rules of Earmark, its records and its values. Nothing here does I/O.
//!
//! A subject is one folder, with its record, its commands and its events' data.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

pub mod memory;
pub mod value;

mod account;
mod asset;
mod books;
mod command;
mod context;
mod event;
mod holdback;
mod lot;
mod partner;
mod payment;
mod record;
mod refusal;
mod reservation;
mod reversal;
mod settle;
mod step;
mod tenant;
mod transfer;
mod wallet;
mod webhook;

pub use account::*;
pub use asset::*;
pub use books::*;
pub use command::*;
pub use context::*;
pub use event::*;
pub use holdback::*;
pub use lot::*;
pub use partner::*;
pub use payment::*;
pub use record::*;
pub use refusal::*;
pub use reservation::*;
pub use reversal::*;
pub(crate) use settle::*;
pub use settle::*;
pub use step::*;
pub use tenant::*;
pub use transfer::*;
pub use value::*;
pub use wallet::*;
pub use webhook::*;

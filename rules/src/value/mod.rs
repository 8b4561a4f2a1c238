//! The values that records are made of, and the parsers of their written forms.

mod amount;
pub mod column;
pub mod digest;
mod id;
mod metadata;
mod share;
mod time;
mod typed_id;
mod zone;

pub use amount::Amount;
pub use id::{Id, Kind, parse_sequence};
pub use metadata::Metadata;
pub(crate) use share::WHOLE;
pub use time::Time;
pub use typed_id::*;
pub use zone::{EarlierZone, LimitPeriod, Zone};

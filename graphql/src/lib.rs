//! Earmark's GraphQL API: the schema, the checks that a request passes, and the transports.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]
#![recursion_limit = "256"]

mod answer;
mod auth;
mod failure;
mod loader;
mod request;
mod schema;
mod scope;
mod share;
mod transport;

pub use schema::sdl;
pub use transport::{Settings, router};

/// So that a rise from nothing to the first error shows as an increase.
pub fn zero_counters() {
    use failure::Cause::*;
    for cause in [BadRequest, Unauthenticated, Forbidden, LimitExceeded, RateLimited, Unavailable, EventsLost, Internal]
    {
        metrics::counter!("earmark_errors_total", "code" => cause.code()).increment(0);
    }
    for status in ["200", "400", "401", "429", "500", "503"] {
        metrics::counter!("earmark_requests_total", "status" => status).increment(0);
    }
    schema::zero_refusals();
}

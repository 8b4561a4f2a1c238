//! Earmark's GraphQL API: the schema, the checks that a request passes, and the transports.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]
#![recursion_limit = "256"]

mod auth;
mod failure;
mod loader;
mod request;
mod schema;
mod scope;
mod transport;

pub use schema::sdl;
pub use transport::{Settings, router};

/// The page of GraphiQL, which loads its scripts from elsewhere, and so is only for `earmark dev`.
pub fn graphiql() -> String {
    let page = async_graphql::http::GraphiQLSource::build().title("Earmark GraphiQL");
    page.endpoint("/graphql").subscription_endpoint("/graphql").finish()
}

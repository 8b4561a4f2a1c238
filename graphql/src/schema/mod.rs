//! The schema: one file for each subject, with its types, queries and mutations. Doc comments become descriptions.

mod account;
mod account_mutation;
mod api_key;
mod asset;
mod daily;
mod event;
mod holdback;
mod lot;
mod node;
mod overview;
mod page;
mod partner;
mod payload;
mod payment;
mod payment_mutation;
mod preview;
mod refusal;
mod reservation;
mod reversal;
mod scalar;
mod statement;
mod tenant;
mod transfer;
mod transfer_mutation;
mod wallet;
mod wallet_mutation;
mod webhook;

use async_graphql::{MergedObject, SchemaBuilder};
pub use page::{DEFAULT_PAGE, LARGEST_PAGE};
pub use refusal::zero_refusals;

/// Reads show what is stored. An id that is malformed, of another tenant or hidden from the key is not found.
#[derive(MergedObject, Default)]
pub struct Query(
    tenant::Queries,
    node::Queries,
    overview::Queries,
    daily::Queries,
    preview::Queries,
    asset::Queries,
    wallet::Queries,
    account::Queries,
    transfer::Queries,
    payment::Queries,
    reservation::Queries,
    partner::Queries,
    reversal::Queries,
    event::Queries,
    api_key::Queries,
    webhook::Queries,
);

/// Each field commits by itself, in order. A refusal comes back in `userErrors`, and moves nothing.
#[derive(MergedObject, Default)]
pub struct Mutation(
    transfer_mutation::Mutations,
    reservation::Mutations,
    payment_mutation::Mutations,
    partner::Mutations,
    reversal::Mutations,
    wallet_mutation::Mutations,
    account_mutation::Mutations,
    holdback::Mutations,
    lot::Mutations,
    asset::Mutations,
    tenant::Mutations,
    api_key::Mutations,
    webhook::Mutations,
);

pub type Schema = async_graphql::Schema<Query, Mutation, event::Subscription>;
pub type Builder = SchemaBuilder<Query, Mutation, event::Subscription>;

pub fn builder() -> Builder {
    Schema::build(Query::default(), Mutation::default(), event::Subscription)
}

pub fn sdl() -> String {
    builder().finish().sdl_with_options(
        async_graphql::SDLExportOptions::new().prefer_single_line_descriptions().use_space_ident().indent_width(2),
    )
}

//! The one integration binary. It drives real processes on a PostgreSQL that it starts itself.

mod accidents;
mod api;
mod backlog;
mod cli;
mod faults;
mod filters;
mod finance;
mod held_lots;
mod migrate;
mod neighbours;
mod operations;
mod private_postgres;
mod races;
mod rules;
mod setups;
mod sharing;
mod simulation;
mod storage;
mod summaries;
mod support;
mod upgrade;
mod verify;
mod webhooks;

//! What `earmark dev`, `earmark demo`, the tests and the benchmark share: a private PostgreSQL and a client.
//!
//! This crate is a part of the `earmark` binary. What it makes public is for the other parts alone.
#![doc(hidden)]

mod client;
mod download;
mod programs;
mod server;

pub use client::{Client, Events};
pub use download::download;
pub use server::{Postgres, free_port, write_private};

/// Must run before the first HTTP client is made.
#[expect(deprecated, reason = "sqlx and lettre use ring too, and the provider that replaces it takes minutes to build")]
pub fn install_tls() {
    let _ = rustls::crypto::ring::default_provider().install_default();
}

/// Earmark's folder under one of the XDG base folders. Root's is under `/var`, where PostgreSQL's user can reach it.
fn base_folder(variable: &str, under_home: &str, under_var: &str) -> std::path::PathBuf {
    let named = std::env::var_os(variable).filter(|path| !path.is_empty()).map(Into::into);
    let home = std::env::home_dir().filter(|_| !nix::unistd::geteuid().is_root()).map(|home| home.join(under_home));
    named.or(home).unwrap_or_else(|| std::path::Path::new("/var").join(under_var)).join("earmark")
}

pub fn default_data_folder() -> std::path::PathBuf {
    base_folder("XDG_DATA_HOME", ".local/share", "lib").join("dev")
}

//! The ways to connect that `sslmode` allows, in the order in which libpq tries them.

use std::path::Path;

use sqlx::postgres::PgSslMode;

use super::environment::variable;
use super::trust::{Trust, is_inline};
use super::url::Parameters;

const SYSTEM_ROOTS: [&str; 3] =
    ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Plain,
    /// By sqlx's own TLS, if the server offers it. The server is not checked.
    Preferred,
    /// By sqlx's own TLS. The server is not checked.
    Unchecked,
    /// By sqlx's own TLS, with the public authorities. `true` if the certificate must name the host.
    Public(bool),
    Tunnel,
}

impl Way {
    pub fn sqlx_mode(self) -> PgSslMode {
        match self {
            Self::Plain | Self::Tunnel => PgSslMode::Disable,
            Self::Preferred => PgSslMode::Prefer,
            Self::Unchecked => PgSslMode::Require,
            Self::Public(false) => PgSslMode::VerifyCa,
            Self::Public(true) => PgSslMode::VerifyFull,
        }
    }
}

pub struct Tls {
    /// Never empty.
    pub ways: &'static [Way],
    pub trust: Trust,
}

/// Takes the parameters about TLS.
pub fn settle(parameters: &mut Parameters, warnings: &mut Vec<String>) -> Result<Tls, String> {
    let mut take = |name| parameters.remove(name).filter(|value| !value.is_empty());
    let (asked, mut roots) = (take("sslmode").map(|mode| mode.to_lowercase()), take("sslrootcert"));
    let exists = |file: &String| is_inline(file) || Path::new(file).exists();
    let identity = match (take("sslcert"), take("sslkey")) {
        (Some(chain), Some(key)) if exists(&chain) => Some([chain, key]),
        (Some(chain), None) if exists(&chain) => return Err("The database's `sslcert` needs an `sslkey`.".into()),
        (Some(_), _) => {
            warnings.push("The file that `sslcert` names is not there, so no certificate is shown.".into());
            None
        }
        (None, _) => None,
    };
    let is_system = roots.as_deref() == Some("system");
    let mode = asked.as_deref().unwrap_or(if is_system { "verify-full" } else { "prefer" });
    if is_system {
        if mode != "verify-full" {
            return Err("`sslrootcert=system` needs `sslmode=verify-full`.".into());
        }
        roots = variable("SSL_CERT_FILE").or(SYSTEM_ROOTS.map(String::from).into_iter().find(exists));
    }
    if !mode.starts_with("verify")
        && roots.take_if(|file| mode != "require" || !exists(file)).is_some()
        && mode == "require"
    {
        warnings.push("The file that `sslrootcert` names is not there, so the server is not checked.".into());
    }
    let ways: &[Way] = match (mode, &roots) {
        ("disable", _) => &[Way::Plain],
        ("allow", _) => &[Way::Plain, Way::Unchecked, Way::Tunnel],
        ("prefer", _) => &[Way::Preferred, Way::Tunnel, Way::Plain],
        ("require", None) => &[Way::Unchecked, Way::Tunnel],
        ("require" | "verify-ca" | "verify-full", Some(_)) => &[Way::Tunnel],
        ("verify-ca", None) => &[Way::Public(false)],
        ("verify-full", None) => &[Way::Public(true)],
        _ => {
            let modes = "disable, allow, prefer, require, verify-ca or verify-full";
            return Err(format!("The database URL's `sslmode` must be {modes}."));
        }
    };
    if !is_system && matches!(ways, [Way::Public(_)]) {
        warnings.push(format!(
            "`sslmode={mode}` has no `sslrootcert`, so every public authority is trusted. Name a file, or `system`."
        ));
    }
    Ok(Tls { ways, trust: Trust { roots, checks_name: mode == "verify-full", identity } })
}

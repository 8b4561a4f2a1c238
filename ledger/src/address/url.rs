//! Reading a database's URL as libpq does. No message shows a value, which may be a password.

use std::collections::BTreeMap;
use std::path::Path;
use std::str::FromStr;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use sqlx::ConnectOptions;
use sqlx::postgres::PgConnectOptions;

use super::Address;

const MALFORMED: &str = "The database URL is malformed. It should be like postgres://user:password@host:5432/earmark, \
    with signs in the password percent-encoded.";
const KNOWN_TO_SQLX: [&str; 10] = [
    "user",
    "password",
    "dbname",
    "hostaddr",
    "application_name",
    "options",
    "sslmode",
    "sslrootcert",
    "sslcert",
    "sslkey",
];
const SYSTEM_ROOTS: [&str; 3] =
    ["/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/cert.pem"];

type Parameters = BTreeMap<String, String>;

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.starts_with(['"', '\'']) {
            return Err("The database URL is wrapped in quotes, which are taken for a part of it. Remove them.".into());
        }
        let mut parameters = split(text).ok_or(MALFORMED)?;
        let mut warnings = settle_tls(&mut parameters)?;
        let mut take = |name: &str| parameters.remove(name).unwrap_or_default();
        let (hosts, ports, seconds, target) =
            (take("host"), take("port"), take("connect_timeout"), take("target_session_attrs"));
        if !matches!(&*target, "" | "any" | "read-write" | "primary") {
            parameters.insert("target_session_attrs".into(), target.clone());
        }
        parameters
            .entry("application_name".into())
            .or_insert_with(|| variable("PGAPPNAME").unwrap_or("earmark".into()));
        parameters.retain(|name, value| {
            let is_known =
                KNOWN_TO_SQLX.contains(&&**name) || name == "statement-cache-capacity" || name.starts_with("options[");
            // These values ask for what Earmark does anyway.
            let is_met = matches!(
                (&**name, &**value),
                ("channel_binding" | "gssencmode" | "load_balance_hosts", "disable")
                    | ("channel_binding" | "gssencmode", "prefer")
            );
            warnings.extend(
                (!is_known && !is_met)
                    .then(|| format!("The database URL's parameter {name:?} is not supported, and is ignored.")),
            );
            is_known
        });
        let (hosts, ports) = (Vec::from_iter(hosts.split(',')), Vec::from_iter(ports.split(',')));
        if ports.len() > 1 && ports.len() != hosts.len() {
            return Err(format!("The database URL has {} hosts and {} ports.", hosts.len(), ports.len()));
        }
        let usual_seconds = if hosts.len() == 1 { 10 } else { 2 };
        let seconds = if seconds.is_empty() { Ok(0) } else { seconds.parse::<u16>() };
        let seconds = seconds.map_err(|_| "The database URL's `connect_timeout` must be a number of seconds.")?;
        Ok(Self {
            hosts: hosts
                .iter()
                .zip(ports.iter().cycle())
                .map(|(host, port)| options(host, port, &parameters))
                .collect::<Option<_>>()
                .ok_or(MALFORMED)?,
            chosen: Default::default(),
            connect_timeout: Duration::from_secs(if seconds == 0 { usual_seconds } else { seconds.into() }),
            must_write: matches!(&*target, "read-write" | "primary"),
            warnings,
        })
    }
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// Every part, under libpq's name for it.
fn split(text: &str) -> Option<Parameters> {
    let (scheme, rest) = text.split_once("://")?;
    ["postgres", "postgresql"].contains(&&*scheme.to_lowercase()).then_some(())?;
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (authority, database) = rest.split_once('/').unwrap_or((rest, ""));
    // A password with a bare / ? or # would make the rest a database's name or a parameter, which messages quote.
    let has_late_at = database.contains('@') || query.split('=').next()?.contains('@');
    if authority.contains('#') || authority.contains(':') && !authority.contains('@') && has_late_at {
        return None;
    }
    let (login, places) = authority.rsplit_once('@').unwrap_or(("", authority));
    let (user, password) = login.split_once(':').unwrap_or((login, ""));
    let (hosts, ports): (Vec<_>, Vec<_>) = places
        .split(',')
        .map(|place| match place.rsplit_once(':') {
            Some((host, port)) if !place.ends_with(']') => (host, port),
            _ => (place, ""),
        })
        .unzip();
    let mut parameters = Parameters::new();
    let parts = [
        ("user", user),
        ("password", password),
        ("dbname", database),
        ("host", &hosts.join(",")),
        ("port", &ports.join(",")),
    ];
    for (name, value) in parts.into_iter().filter(|(_, value)| !value.trim_matches(',').is_empty()) {
        parameters.insert(name.into(), percent_decode_str(value).decode_utf8().ok()?.into());
    }
    // To libpq a `+` is itself. In `options` it can only have been meant as a space.
    let literal = |pair: &str| if pair.starts_with("options") { pair.to_owned() } else { pair.replace('+', "%2B") };
    let query = Vec::from_iter(query.split('&').map(literal)).join("&");
    for (name, value) in form_urlencoded::parse(query.as_bytes()) {
        let (name, value) = match (&*name, &*value.to_lowercase()) {
            ("ssl", "true") | ("requiressl", "1") => ("sslmode", "require"),
            ("ssl-mode", _) => ("sslmode", &*value),
            ("ssl-root-cert" | "ssl-ca", _) => ("sslrootcert", &*value),
            ("ssl-cert", _) => ("sslcert", &*value),
            ("ssl-key", _) => ("sslkey", &*value),
            _ => (&*name, &*value),
        };
        // `ssl=true` must not weaken an `sslmode` that came before it.
        let is_stricter = |mode: &String| name == "sslmode" && value == "require" && mode.starts_with("verify");
        if !parameters.get(name).is_some_and(is_stricter) {
            parameters.insert(name.into(), value.into());
        }
    }
    Some(parameters)
}

/// Gives sqlx the mode that libpq would act in. Returns warnings.
fn settle_tls(parameters: &mut Parameters) -> Result<Vec<String>, String> {
    let usual_root = std::env::home_dir().map(|home| home.join(".postgresql/root.crt")).filter(|path| path.exists());
    let root = parameters
        .remove("sslrootcert")
        .or_else(|| variable("PGSSLROOTCERT"))
        .or(usual_root.map(|path| path.display().to_string()));
    let asked = parameters.remove("sslmode").or_else(|| variable("PGSSLMODE")).map(|mode| mode.to_lowercase());
    let mode = match (asked.as_deref(), root.as_deref()) {
        (None | Some("verify-full"), Some("system")) => "verify-full",
        (_, Some("system")) => return Err("`sslrootcert=system` needs `sslmode=verify-full`.".into()),
        (Some("require"), Some(_)) => "verify-ca",
        (None | Some("allow"), _) => "prefer",
        (Some(mode @ ("disable" | "prefer" | "require" | "verify-ca" | "verify-full")), _) => mode,
        _ => {
            return Err(
                "The database URL's `sslmode` must be disable, allow, prefer, require, verify-ca or verify-full."
                    .into(),
            );
        }
    };
    parameters.insert("sslmode".into(), mode.into());
    let system_roots =
        || variable("SSL_CERT_FILE").or(SYSTEM_ROOTS.into_iter().find(|path| Path::new(path).exists()).map(Into::into));
    let root = if root.as_deref() == Some("system") { system_roots() } else { root };
    parameters.extend(root.map(|root| ("sslrootcert".into(), root)));
    let warning = "The public authorities are trusted beside `sslrootcert`. Use `sslmode=verify-full`, so that a \
        certificate must also name this host.";
    Ok(Vec::from_iter((mode == "verify-ca").then(|| warning.into())))
}

/// Through sqlx's own parser, which also reads the PG variables and the password file.
fn options(host: &str, port: &str, parameters: &Parameters) -> Option<PgConnectOptions> {
    let mut query = form_urlencoded::Serializer::new(String::new());
    let place = [("host", host.trim_matches(['[', ']'])), ("port", port)];
    query.extend_pairs(place.into_iter().filter(|(_, value)| !value.is_empty())).extend_pairs(parameters);
    let options: PgConnectOptions = format!("postgres://?{}", query.finish()).parse().ok()?;
    // PgBouncer refuses `extra_float_digits`, and Earmark has no floats.
    Some(options.extra_float_digits(None).disable_statement_logging())
}

#[cfg(test)]
mod tests {
    use sqlx::postgres::PgSslMode;

    use super::*;

    fn read(text: &str) -> Address {
        text.parse().unwrap()
    }

    #[test]
    fn hosts_are_read_in_each_form() {
        for (url, places) in [
            ("postgres://me:p%40ss@a:1,b,[::1]:3/books", "a:1 or b:5432 or ::1:3"),
            ("postgresql:///books?host=a,b&port=7", "a:7 or b:7"),
            ("postgres://me@/books?host=/run/postgresql", "/run/postgresql:5432"),
            ("postgres://%2Frun%2Fpostgresql:6/books", "/run/postgresql:6"),
        ] {
            assert_eq!((&*read(url).places(), read(url).chosen().get_database()), (places, Some("books")));
        }
    }

    #[test]
    fn a_plus_is_a_space_only_in_options() {
        let address = read("postgres://a/b?user=me+you&options=-c+work_mem%3D8MB");
        assert_eq!(
            (address.chosen().get_username(), address.chosen().get_options()),
            ("me+you", Some("-c work_mem=8MB"))
        );
    }

    #[test]
    fn tls_is_as_strict_as_libpq_would_be() {
        for (query, mode) in [
            ("ssl=true", PgSslMode::Require),
            ("sslmode=verify-full&ssl=true", PgSslMode::VerifyFull),
            ("sslmode=require&sslrootcert=/a.crt", PgSslMode::VerifyCa),
            ("sslrootcert=system", PgSslMode::VerifyFull),
        ] {
            assert_eq!(read(&format!("postgres://a/b?{query}")).chosen().get_ssl_mode() as u8, mode as u8, "{query}");
        }
    }

    #[test]
    fn what_is_not_honoured_is_named_without_its_value() {
        let warnings =
            read("postgres://a/b?pasword=secret&channel_binding=require&target_session_attrs=read-write").warnings;
        assert!(warnings.len() == 2 && warnings[0].contains("channel_binding") && warnings[1].contains("pasword"));
        assert!(!warnings.concat().contains("secret"));
        assert!("\"postgres://a/b\"".parse::<Address>().err().unwrap().contains("quotes"));
    }
}

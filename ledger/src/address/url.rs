//! Reading a database's URL as libpq does. No message shows a value, which may be a password.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use sqlx::ConnectOptions;
use sqlx::postgres::PgConnectOptions;

use super::environment::{self, variable_for};
use super::host::{Host, Password};
use super::{Address, tls};

const MALFORMED: &str = "The database URL is malformed. It should be like postgres://user:password@host:5432/earmark, \
    with signs in the password percent-encoded.";
const KNOWN_TO_SQLX: [&str; 6] =
    ["user", "password", "dbname", "application_name", "options", "statement-cache-capacity"];

pub(super) type Parameters = BTreeMap<String, String>;

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.starts_with(['"', '\'']) {
            return Err("The database URL is wrapped in quotes, which are taken for a part of it. Remove them.".into());
        }
        let (mut parameters, mut warnings) = (split(text).ok_or(MALFORMED)?, Vec::new());
        environment::complete(&mut parameters)?;
        let tls = tls::settle(&mut parameters, &mut warnings)?;
        let [hosts, addresses, ports, seconds, password_file] =
            ["host", "hostaddr", "port", "connect_timeout", "passfile"]
                .map(|name| parameters.remove(name).unwrap_or_default());
        let must_write = parameters.get("target_session_attrs").is_some_and(|it| it == "read-write" || it == "primary");
        let password = match parameters.contains_key("password") {
            true => Password::Given,
            false => Password::InFile(Some(password_file).filter(|file| !file.is_empty())),
        };
        let name = parameters.remove("fallback_application_name").unwrap_or("earmark".into());
        parameters.entry("application_name".into()).or_insert(name);
        warnings.extend(drop_unknown(&mut parameters));

        let hosts = if hosts.is_empty() { &addresses } else { &hosts };
        let [hosts, addresses, ports] = [hosts, &addresses, &ports].map(|list| Vec::from_iter(list.split(',')));
        for (list, what) in [(&ports, "ports"), (&addresses, "addresses")] {
            if list.len() > 1 && list.len() != hosts.len() {
                return Err(format!("The database URL has {} hosts and {} {what}.", hosts.len(), list.len()));
            }
        }
        let connect_timeout = connect_timeout(&seconds, hosts.len())?;
        let host = |((host, address), port): ((&&str, &&str), &&str)| {
            Some(Host::new(
                options(host, address, port, &parameters)?,
                address,
                password.clone(),
                &tls,
                connect_timeout,
            ))
        };
        let places = hosts.iter().zip(addresses.iter().cycle()).zip(ports.iter().cycle());
        let hosts = places.map(host).collect::<Option<_>>().ok_or(MALFORMED)?;
        Ok(Self { hosts, chosen: Default::default(), connect_timeout, must_write, warnings })
    }
}

fn connect_timeout(seconds: &str, hosts: usize) -> Result<Duration, String> {
    let seconds = if seconds.is_empty() { Ok(0) } else { seconds.trim().parse::<i32>() };
    let seconds = seconds.map_err(|_| "The database URL's `connect_timeout` must be a number of seconds.")?;
    let usual = if hosts == 1 { 10 } else { 2 };
    Ok(Duration::from_secs(if seconds > 0 { seconds as u64 } else { usual }))
}

/// Leaves the parameters that sqlx takes. Returns a warning for each of the others, unless it is met anyway.
fn drop_unknown(parameters: &mut Parameters) -> Vec<String> {
    let unknown =
        parameters.extract_if(.., |name, _| !KNOWN_TO_SQLX.contains(&&**name) && !name.starts_with("options["));
    let warning = |(name, _): (String, String)| {
        let or_variable = variable_for(&name).map(|variable| format!(", or {variable},")).unwrap_or_default();
        format!("The database URL's parameter {name:?}{or_variable} is not supported, and is ignored.")
    };
    unknown.filter(|(name, value)| !is_met(name, value)).map(warning).collect()
}

/// Whether a value asks for what Earmark does.
fn is_met(name: &str, value: &str) -> bool {
    matches!(
        (name, value),
        ("channel_binding" | "gssencmode" | "load_balance_hosts", "disable")
            | ("channel_binding" | "gssencmode", "prefer")
            | ("target_session_attrs", "any" | "read-write" | "primary")
            | ("ssl_min_protocol_version", "TLSv1" | "TLSv1.1" | "TLSv1.2")
            | ("ssl_max_protocol_version", "TLSv1.3")
            | ("min_protocol_version", "3.0")
            | ("sslcertmode", "allow")
            | ("sslnegotiation", "postgres")
            | ("sslsni", "1")
            | ("sslcompression" | "gssdelegation", "0")
            | (_, "")
    )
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

/// Through sqlx's own parser, which knows the usual host and user.
fn options(host: &str, address: &str, port: &str, parameters: &Parameters) -> Option<PgConnectOptions> {
    let mut query = form_urlencoded::Serializer::new(String::new());
    let place = [("host", host.trim_matches(['[', ']'])), ("hostaddr", address), ("port", port)];
    query.extend_pairs(place.into_iter().filter(|(_, value)| !value.is_empty())).extend_pairs(parameters);
    let mut options: PgConnectOptions = format!("postgres://?{}", query.finish()).parse().ok()?;
    if let Some(abstract_name) = host.strip_prefix('@') {
        options = options.socket(format!("\0{abstract_name}"));
    }
    // PgBouncer refuses `extra_float_digits`, and Earmark has no floats.
    Some(options.extra_float_digits(None).disable_statement_logging())
}

#[cfg(test)]
mod tests {
    use super::tls::Way;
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
            let address = read(url);
            assert_eq!((&*address.places(), address.chosen().get_database()), (places, Some("books")));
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
        for (query, first_way, checks_name) in [
            ("ssl=true", Way::Unchecked, false),
            ("sslmode=verify-full&ssl=true", Way::Public(true), true),
            ("sslmode=require&sslrootcert=/dev/null", Way::Tunnel, false),
            ("sslmode=verify-full&sslrootcert=/nowhere", Way::Tunnel, true),
        ] {
            let tls = tls::settle(&mut split(&format!("postgres://a/b?{query}")).unwrap(), &mut Vec::new()).unwrap();
            assert_eq!((tls.ways[0], tls.trust.checks_name), (first_way, checks_name), "{query}");
            assert!(!tls.ways.contains(&Way::Plain), "{query}");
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

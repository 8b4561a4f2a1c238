//! What libpq adds to a URL: a service's parameters, the `PG…` variables, and the password file.

use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;

use super::url::Parameters;

/// Each with the parameter that it stands in for. sqlx reads `PGOPTIONS` itself.
const VARIABLES: [(&str, &str); 28] = [
    ("PGHOST", "host"),
    ("PGHOSTADDR", "hostaddr"),
    ("PGPORT", "port"),
    ("PGDATABASE", "dbname"),
    ("PGUSER", "user"),
    ("PGPASSWORD", "password"),
    ("PGPASSFILE", "passfile"),
    ("PGAPPNAME", "application_name"),
    ("PGCONNECT_TIMEOUT", "connect_timeout"),
    ("PGTARGETSESSIONATTRS", "target_session_attrs"),
    ("PGLOADBALANCEHOSTS", "load_balance_hosts"),
    ("PGSSLMODE", "sslmode"),
    ("PGSSLROOTCERT", "sslrootcert"),
    ("PGSSLCERT", "sslcert"),
    ("PGSSLKEY", "sslkey"),
    ("PGSSLCERTMODE", "sslcertmode"),
    ("PGSSLCRL", "sslcrl"),
    ("PGSSLCRLDIR", "sslcrldir"),
    ("PGSSLSNI", "sslsni"),
    ("PGSSLNEGOTIATION", "sslnegotiation"),
    ("PGSSLMINPROTOCOLVERSION", "ssl_min_protocol_version"),
    ("PGSSLMAXPROTOCOLVERSION", "ssl_max_protocol_version"),
    ("PGMINPROTOCOLVERSION", "min_protocol_version"),
    ("PGCHANNELBINDING", "channel_binding"),
    ("PGREQUIREAUTH", "require_auth"),
    ("PGREQUIREPEER", "requirepeer"),
    ("PGGSSENCMODE", "gssencmode"),
    ("PGGSSDELEGATION", "gssdelegation"),
];
/// The files in `~/.postgresql` that count if they are there.
const USUAL_FILES: [(&str, &str); 4] =
    [("sslrootcert", "root.crt"), ("sslcrl", "root.crl"), ("sslcert", "postgresql.crt"), ("sslkey", "postgresql.key")];

pub fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn at_home(path: &str) -> Option<PathBuf> {
    std::env::home_dir().map(|home| home.join(path))
}

/// The variable that can have set a parameter, for messages.
pub fn variable_for(parameter: &str) -> Option<&'static str> {
    VARIABLES.iter().find(|(name, own)| *own == parameter && variable(name).is_some()).map(|(name, _)| *name)
}

/// The URL comes first, then its service, then the variables.
pub fn complete(parameters: &mut Parameters) -> Result<(), String> {
    let named = parameters.remove("service").or_else(|| variable("PGSERVICE"));
    let of_service = named.map(|name| service(&name)).transpose()?.unwrap_or_default();
    let of_variables = VARIABLES.iter().filter_map(|(name, parameter)| Some((parameter.to_string(), variable(name)?)));
    let demands_tls = variable("PGREQUIRESSL").filter(|value| value.starts_with('1'));
    let of_files = USUAL_FILES.iter().filter_map(|(parameter, file)| {
        let path = at_home(".postgresql")?.join(file);
        path.exists().then(|| (parameter.to_string(), path.display().to_string()))
    });
    let of_old_variable = demands_tls.map(|_| ("sslmode".into(), "require".into()));
    for (name, value) in of_service.into_iter().chain(of_variables).chain(of_old_variable).chain(of_files) {
        parameters.entry(name).or_insert(value);
    }
    Ok(())
}

fn service(name: &str) -> Result<Vec<(String, String)>, String> {
    let own = variable("PGSERVICEFILE").map(PathBuf::from).or_else(|| at_home(".pg_service.conf"));
    let shared = PathBuf::from(variable("PGSYSCONFDIR").unwrap_or("/etc/postgresql-common".into()));
    for text in own.into_iter().chain([shared.join("pg_service.conf")]).flat_map(std::fs::read_to_string) {
        let mut lines = text.lines().map(str::trim).filter(|line| !line.starts_with('#'));
        if lines.any(|line| line == format!("[{name}]")) {
            let settings = lines.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
            return Ok(settings.map(|(name, value)| (name.into(), value.into())).collect());
        }
    }
    Err("The database's `service` or PGSERVICE is in no service file, such as ~/.pg_service.conf.".into())
}

/// From the first line that matches. A file that others may read does not count.
pub fn password(file: Option<&str>, hosts: &[&str], port: u16, database: &str, user: &str) -> Option<String> {
    let path = file.map(PathBuf::from).or_else(|| at_home(".pgpass"))?;
    (path.metadata().ok()?.permissions().mode() & 0o077 == 0).then_some(())?;
    let (text, port) = (std::fs::read_to_string(path).ok()?, port.to_string());
    text.lines().filter(|line| !line.starts_with('#')).map(fields).find_map(|fields| {
        let wanted: [&[&str]; 4] = [hosts, &[&port], &[database], &[user]];
        let matches = fields.iter().zip(wanted).all(|(field, wanted)| field == "*" || wanted.contains(&&**field));
        fields.get(4).filter(|_| matches).cloned()
    })
}

/// Colons part them, and a backslash takes the next character as it is.
fn fields(line: &str) -> Vec<String> {
    let (mut fields, mut field, mut characters) = (Vec::new(), String::new(), line.chars());
    while let Some(character) = characters.next() {
        match character {
            ':' => fields.push(std::mem::take(&mut field)),
            '\\' => field.extend(characters.next()),
            _ => field.push(character),
        }
    }
    fields.push(field);
    fields
}

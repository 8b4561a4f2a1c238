//! The command line. Doc comments become `--help`.

use earmark_rules::Role;
use std::net::{SocketAddr, ToSocketAddrs};
use std::num::{NonZeroU8, NonZeroU16, NonZeroU32};
use std::path::PathBuf;

use axum::http::HeaderValue;
use clap::builder::BoolishValueParser;
use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum, value_parser};
use earmark_ledger::verify::KnownHead;
use tracing::level_filters::LevelFilter;

const FIRST_STEPS: &str = "First steps:
  earmark demo    see each flow, with nothing to set up
  earmark dev     get a sandbox of your own, with the API and the console";

/// A ledger for money that is promised but has not moved yet: holds, partner funding and claw-backs.
#[derive(Parser)]
#[command(name = "earmark", version, after_help = FIRST_STEPS, max_term_width = 110)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// The threads that do the work [default: half the cores, which leaves room for a database beside it]
    #[arg(long, env = "EARMARK_THREADS", global = true, value_name = "COUNT")]
    pub threads: Option<NonZeroU8>,
    /// The form of the log, which goes to standard error
    #[arg(
        long,
        env = "EARMARK_LOG_FORMAT",
        global = true,
        default_value = "text",
        ignore_case = true,
        help_heading = "Logging"
    )]
    pub log_format: LogFormat,
    /// The least that is logged: off, error, warn, info, debug (with each request) or trace
    #[arg(
        long,
        env = "EARMARK_LOG_LEVEL",
        global = true,
        default_value = "info",
        value_name = "LEVEL",
        help_heading = "Logging"
    )]
    pub log_level: LevelFilter,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LogFormat {
    Text,
    Json,
}

#[derive(Subcommand)]
pub enum Command {
    /// Tell the story of each flow, through the real API and worker, on a database that it then deletes
    Demo,
    /// Run a private PostgreSQL, a sandbox tenant, the API, the console and a worker, and keep the data
    Dev(Dev),
    /// Apply the migrations. It is safe to run twice, or on two machines at once
    Migrate {
        #[command(flatten)]
        database: Database,
        /// On Citus: also spread the tenants' tables over the nodes
        #[arg(long, env = "EARMARK_DISTRIBUTE", value_parser = BoolishValueParser::new())]
        distribute: bool,
    },
    /// Manage tenants, each of which has its own books
    #[command(subcommand)]
    Tenant(Tenant),
    /// Manage API keys from here, which needs no key
    #[command(subcommand)]
    Key(Key),
    /// Run the API and the console. It runs no jobs
    Serve {
        #[command(flatten)]
        database: Database,
        #[command(flatten)]
        api: Api,
        #[command(flatten)]
        process: Process,
    },
    /// Run the jobs: expiries, reversals, webhooks and mail. Start as many workers as you like
    Worker {
        #[command(flatten)]
        database: Database,
        #[command(flatten)]
        jobs: Jobs,
        #[command(flatten)]
        process: Process,
    },
    /// Recompute the books from the journal, print each tenant's head, and fail if anything differs
    Verify {
        #[command(flatten)]
        database: Database,
        /// Only the tenant with this id
        #[arg(long, env = "EARMARK_TENANT", value_name = "ID")]
        tenant: Option<String>,
        /// A head that was printed earlier, which the journal must still lead through. It may be repeated
        #[arg(long, env = "EARMARK_HEAD", value_delimiter = ',')]
        head: Vec<KnownHead>,
    },
    /// Bring in wallets or history from a CSV or xlsx file, through a running server. Each row happens once
    Import(crate::files::Import),
    /// Write a file of the books, from a running server
    Export(crate::files::Export),
    /// Print the GraphQL schema
    Schema,
    /// Print a shell's completions
    Completions { shell: clap_complete::Shell },
}

#[derive(Subcommand)]
pub enum Tenant {
    /// Make a tenant, and print its id and an ADMIN key, which is shown this once
    Create {
        #[command(flatten)]
        database: Database,
        /// What the console calls it
        #[arg(long, env = "EARMARK_NAME")]
        name: String,
        /// Let its clock be advanced. Never use a sandbox for real money
        #[arg(long, env = "EARMARK_SANDBOX", value_parser = BoolishValueParser::new())]
        sandbox: bool,
        /// Print {"tenantId": …, "apiKey": …}
        #[arg(long, env = "EARMARK_JSON", value_parser = BoolishValueParser::new())]
        json: bool,
    },
    /// Print each tenant's id, kind, number of working ADMIN keys, and name
    List {
        #[command(flatten)]
        database: Database,
        /// Print a JSON array
        #[arg(long, env = "EARMARK_JSON", value_parser = BoolishValueParser::new())]
        json: bool,
    },
}

#[derive(Subcommand)]
pub enum Key {
    /// Give a tenant a key, which is shown this once. Use it when the last ADMIN key is lost or revoked
    Create(NewKey),
}

#[derive(Args)]
pub struct NewKey {
    #[command(flatten)]
    pub database: Database,
    /// The tenant's id, as `earmark tenant list` prints it
    #[arg(long, env = "EARMARK_TENANT", value_name = "ID")]
    pub tenant: String,
    /// Who or what will use it
    #[arg(long, env = "EARMARK_NAME")]
    pub name: String,
    /// ADMIN, OPERATOR, READ_ONLY or PARTNER
    #[arg(long, env = "EARMARK_ROLE", default_value = "ADMIN", value_parser = role)]
    pub role: Role,
    /// For a PARTNER key: the partner's id
    #[arg(long, env = "EARMARK_PARTNER", value_name = "ID")]
    pub partner: Option<String>,
    /// Print {"tenantId": …, "apiKey": …}
    #[arg(long, env = "EARMARK_JSON", value_parser = BoolishValueParser::new())]
    pub json: bool,
}

#[derive(Args)]
pub struct Dev {
    /// Where the data is kept [default: ~/.local/share/earmark/dev; for root, /var/lib/earmark/dev]
    #[arg(long, env = "EARMARK_DATA_DIR", value_name = "FOLDER")]
    pub data_dir: Option<PathBuf>,
    /// Use the sandbox that has examples of every state, and make it if there is none
    #[arg(long, env = "EARMARK_SAMPLE", value_parser = BoolishValueParser::new())]
    pub sample: bool,
    #[command(flatten)]
    pub api: Api,
    #[command(flatten)]
    pub mail: Mail,
    #[command(flatten)]
    pub process: Process,
}

#[derive(Args)]
pub struct Database {
    /// Such as postgres://user:password@host/earmark. DATABASE_URL is used if this is not set
    #[arg(long, env = "EARMARK_DATABASE_URL", hide_env_values = true, value_name = "URL")]
    pub database_url: Option<String>,
    /// The most connections for reads, and as many again for writes [default: 4, and 2 for a worker]
    #[arg(long, env = "EARMARK_DATABASE_CONNECTIONS", value_name = "COUNT", value_parser = value_parser!(u32).range(1..=1000))]
    pub database_connections: Option<u32>,
}

#[derive(Args)]
pub struct Api {
    /// Where the API and the console listen
    #[arg(long, env = "EARMARK_LISTEN", default_value = "127.0.0.1:8080", value_name = "ADDRESS", value_parser = address)]
    pub listen: SocketAddr,
    /// The most requests a second for each key, in this process
    #[arg(long, env = "EARMARK_RATE_LIMIT", default_value = "50000", value_name = "COUNT")]
    pub rate_limit: NonZeroU32,
    /// How long a client may read nothing of an answer before its connection is closed
    #[arg(long, env = "EARMARK_UNREAD_SECONDS", default_value = "60", value_name = "SECONDS")]
    pub unread_seconds: NonZeroU16,
    /// Origins whose pages may call the API, separated by commas, or * for any [default: none]
    #[arg(long, env = "EARMARK_CORS_ORIGINS", value_delimiter = ',', value_name = "ORIGINS", value_parser = origin)]
    pub cors_origins: Vec<HeaderValue>,
}

#[derive(Args)]
pub struct Jobs {
    /// Also send webhooks to loopback, private and other addresses that are not public
    #[arg(long, env = "EARMARK_WEBHOOK_ALLOW_PRIVATE", value_parser = BoolishValueParser::new())]
    pub webhook_allow_private: bool,
    #[command(flatten)]
    pub mail: Mail,
}

#[derive(Args)]
pub struct Mail {
    /// The server for reminders: smtps://user:password@host, or smtp://host:587?tls=required
    #[arg(long, env = "EARMARK_SMTP_URL", hide_env_values = true, value_name = "URL")]
    pub smtp_url: Option<String>,
    /// The sender of reminders, such as "Earmark <ledger@example.com>"
    #[arg(long, env = "EARMARK_MAIL_FROM", value_name = "MAILBOX")]
    pub mail_from: Option<String>,
}

#[derive(Args)]
pub struct Process {
    /// Where to serve Prometheus metrics at /metrics [default: nowhere]
    #[arg(long, env = "EARMARK_METRICS_LISTEN", value_name = "ADDRESS", value_parser = address)]
    pub metrics_listen: Option<SocketAddr>,
    /// How long the work in hand may take after SIGTERM or Ctrl-C
    #[arg(long, env = "EARMARK_SHUTDOWN_SECONDS", default_value_t = 25, value_name = "SECONDS")]
    pub shutdown_seconds: u32,
}

impl Cli {
    pub fn read() -> Self {
        Self::from_arg_matches(&with_tidy_variables(Self::command()).get_matches()).unwrap_or_else(|error| error.exit())
    }
}

/// Compose files and env files often leave a variable blank, or with spaces or a CR around it.
fn with_tidy_variables(command: clap::Command) -> clap::Command {
    command.mut_subcommands(with_tidy_variables).mut_args(|flag| {
        let Some(value) = flag.get_env().and_then(|name| std::env::var(name).ok()) else { return flag };
        match filled(Some(value.clone())) {
            None => flag.env(None),
            Some(tidy) if tidy == value => flag,
            // clap reads variables for itself, so the tidy value goes in as the default.
            Some(tidy) => {
                let is_secret = flag.is_hide_env_values_set();
                flag.env(None).required(false).default_value(&*tidy.leak()).hide_default_value(is_secret)
            }
        }
    })
}

/// A setting that is blank counts as unset.
pub fn filled(setting: Option<String>) -> Option<String> {
    setting.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty())
}

fn role(text: &str) -> Result<Role, &'static str> {
    match &*text.trim().to_uppercase().replace(['-', ' '], "_") {
        "ADMIN" => Ok(Role::Admin),
        "OPERATOR" => Ok(Role::Operator),
        "READ_ONLY" => Ok(Role::ReadOnly),
        "PARTNER" => Ok(Role::Partner),
        _ => Err("expected ADMIN, OPERATOR, READ_ONLY or PARTNER"),
    }
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    text.trim()
        .to_socket_addrs()
        .ok()
        .and_then(|mut found| found.next())
        .ok_or("expected a host and a port, such as 127.0.0.1:8080")
}

/// As a browser sends it: in lower case, with no slash at the end.
fn origin(text: &str) -> Result<HeaderValue, &'static str> {
    let origin = text.trim().trim_end_matches('/').to_lowercase();
    let well_formed =
        matches!(&*origin, "" | "*") || origin.split_once("://").is_some_and(|(_, host)| !host.contains(['/', '*']));
    origin.parse().ok().filter(|_| well_formed).ok_or("expected an origin, such as https://admin.example.com")
}

//! The `earmark` binary: the command line, and the wiring of the ledger, the API and the workers.

mod cli;
mod console;
mod database;
mod demo;
mod dev;
mod files;
mod migrate;
mod sample;
mod service;
mod sockets;
mod telemetry;
mod tenants;
mod verify;

use std::io::Write;
use std::num::NonZero;
use std::process::ExitCode;

use anyhow::Result;
use clap::CommandFactory;

use crate::cli::{Cli, Command, Key, Tenant};
use crate::service::Service;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Room for the deepest query that the limits allow, in a debug build too.
const STACK_BYTES: usize = 8 << 20;
/// More than a worker's webhook requests, each of which may block a thread on a name server that does not answer.
const BLOCKING_THREADS: usize = 2048;
/// So few that one API process and two workers get on with PgBouncer's usual pool of 20.
const API_CONNECTIONS: u32 = 4;
const WORKER_CONNECTIONS: u32 = 2;

/// `println!`, but for the panic when the output is a pipe that has closed.
macro_rules! say {
    ($($text:tt)*) => {{
        use std::io::Write;
        let _ = writeln!(std::io::stdout(), $($text)*);
    }};
}
use say;

fn main() -> ExitCode {
    let cli = Cli::read();
    telemetry::start_logging(&cli);
    earmark_local::install_tls();
    let half_the_cores = std::thread::available_parallelism().ok().and_then(|cores| NonZero::new(cores.get() / 2));
    let threads = cli.threads.map(NonZero::from).or(half_the_cores).unwrap_or(NonZero::<usize>::MIN);
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(threads.get())
        .enable_all()
        .max_blocking_threads(BLOCKING_THREADS)
        .thread_stack_size(STACK_BYTES)
        .build();
    let result = runtime.map_err(Into::into).and_then(|runtime| {
        let result = runtime.block_on(run(cli.command));
        runtime.shutdown_background();
        result
    });
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            error.chain().skip(1).last().into_iter().for_each(|cause| eprintln!("cause: {cause}"));
            ExitCode::FAILURE
        }
    }
}

async fn run(command: Command) -> Result<()> {
    match command {
        Command::Demo => demo::run().await,
        Command::Dev(options) => dev::run(options).await,
        Command::Migrate { database, distribute } => {
            say!("{}", migrate::run(&database.address()?, distribute).await?);
            Ok(())
        }
        Command::Tenant(Tenant::Create { database, name, sandbox, json }) => {
            tenants::create(&migrate::open(&database, 1).await?, &name, sandbox, json).await
        }
        Command::Tenant(Tenant::List { database, json }) => {
            tenants::list(&migrate::open(&database, 1).await?, json).await
        }
        Command::Key(Key::Create(asked)) => tenants::create_key(&migrate::open(&asked.database, 1).await?, asked).await,
        Command::Serve { database, api, process } => {
            let mut service = Service::new(migrate::open(&database, API_CONNECTIONS).await?, &process).await?;
            let address = service.serve(sockets::listen(api.listen).await?, api, axum::Router::new())?;
            tracing::info!("serving on http://{address}");
            service.run_until_signal().await
        }
        Command::Worker { database, jobs, process } => {
            let mailer = jobs.mail.mailer()?;
            let mut service = Service::new(migrate::open(&database, WORKER_CONNECTIONS).await?, &process).await?;
            service.work(earmark_jobs::Settings { allow_private_webhooks: jobs.webhook_allow_private, mailer });
            tracing::info!("working");
            service.run_until_signal().await
        }
        Command::Verify { database, tenant, head } => {
            verify::run(&migrate::open(&database, 1).await?, tenant, &head).await
        }
        Command::Import(asked) => files::import(asked).await,
        Command::Export(asked) => files::export(asked).await,
        Command::Schema => Ok(std::io::stdout().write_all(earmark_graphql::sdl().as_bytes())?),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "earmark", &mut script);
            Ok(std::io::stdout().write_all(&script)?)
        }
    }
}

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::{Args, ValueEnum};
use earmark_files::import::{Count, LARGEST_FILE, Outcome, Report, TOO_LARGE};
use indicatif::{ProgressBar, ProgressStyle};
use reqwest::{Method, Response};
use serde_json::Value;

use super::{Server, check, send};
use crate::say;

const GO_ON: &str = "The import did not end. Run the same command again: it goes on where it stopped.";

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    /// Columns: external_id; optional name, email, asset, opening_balance, opening_date, metadata.KEY
    Wallets,
    /// Columns: id, date, from, to, amount, asset; optional reference, description, metadata.KEY
    Transfers,
}

#[derive(Args)]
pub struct Import {
    #[arg(ignore_case = true)]
    kind: Kind,
    /// A CSV or xlsx file, or - for standard input
    file: PathBuf,
    /// Check the file, try it against the books, and import nothing
    #[arg(long)]
    dry_run: bool,
    /// What stands before the decimals, where the file leaves that open, as 1,250 does
    #[arg(long, value_name = "point|comma")]
    decimal: Option<String>,
    /// Whether the day, the month or the year comes first, where the file leaves that open, as 03/04/25 does
    #[arg(long, value_name = "dmy|mdy|ymd")]
    date_order: Option<String>,
    /// A CSV's encoding, such as windows-1250 [default: found from the file]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// A workbook's sheet, if several have the columns
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// What to do with the rows that a workbook hides, as by a filter
    #[arg(long, value_name = "skip|import")]
    hidden_rows: Option<String>,
    #[command(flatten)]
    server: Server,
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let unreadable = || format!("{} cannot be read.", path.display());
    let source: Box<dyn Read> = if path == "-" {
        Box::new(std::io::stdin())
    } else {
        let file = std::fs::File::open(path).with_context(unreadable)?;
        ensure!(file.metadata()?.len() <= LARGEST_FILE, TOO_LARGE);
        Box::new(file)
    };
    let mut bytes = Vec::new();
    ensure!(
        source.take(LARGEST_FILE + 1).read_to_end(&mut bytes).with_context(unreadable)? as u64 <= LARGEST_FILE,
        TOO_LARGE
    );
    Ok(bytes)
}

/// Shows the progress until the report comes.
async fn follow(mut response: Response) -> Result<Report> {
    let style = ProgressStyle::with_template("{bar:30} {human_pos}/{human_len}, {eta} left")?;
    let (progress, mut unread) = (ProgressBar::new(0).with_style(style), Vec::new());
    loop {
        let chunk = response.chunk().await.context(GO_ON)?.context(GO_ON)?;
        unread.extend_from_slice(&chunk);
        while let Some(end) = unread.iter().position(|byte| *byte == b'\n') {
            let message: Value = serde_json::from_slice(&Vec::from_iter(unread.drain(..=end)))?;
            check(&message).map_err(|error| if progress.position() > 0 { error.context(GO_ON) } else { error })?;
            let Some((done, total)) = message["done"].as_u64().zip(message["total"].as_u64()) else {
                progress.finish_and_clear();
                return Ok(serde_json::from_value(message)?);
            };
            progress.set_length(total);
            progress.set_position(done);
        }
    }
}

fn show(report: &Report, is_dry: bool) {
    if !report.read_as.is_empty() {
        say!("Read {} rows: {}.", report.rows, report.read_as.join("; "));
    }
    for total in &report.totals {
        let new = total.new_amount.as_ref().zip(total.new_rows);
        let new = new.map(|(amount, rows)| format!(", of which {amount} in {rows} rows is new")).unwrap_or_default();
        say!("  {} {} in {} rows{new}", total.amount, total.asset, total.rows);
    }
    for (noun, Count { made, already_there }) in [("Wallets", &report.wallets), ("Transfers", &report.transfers)] {
        if made + already_there > 0 {
            say!("{noun}: {made} {}, {already_there} already there.", if is_dry { "to make" } else { "made" });
        }
    }
    for problem in &report.problems {
        let place = [
            problem.line.map(|line| format!("line {line}")),
            problem.column.as_ref().map(|name| format!("column {}", name.escape_debug())),
        ];
        let place = Vec::from_iter(place.into_iter().flatten()).join(", ");
        eprintln!("{place}{}{}", if place.is_empty() { "" } else { ": " }, problem.message);
    }
    if report.more_problems > 0 {
        eprintln!("and {} more problems", report.more_problems);
    }
}

pub async fn import(asked: Import) -> Result<()> {
    let dry_run = asked.dry_run.then(|| "true".into());
    let options = [
        ("dry-run", &dry_run),
        ("decimal", &asked.decimal),
        ("date-order", &asked.date_order),
        ("encoding", &asked.encoding),
        ("sheet", &asked.sheet),
        ("hidden-rows", &asked.hidden_rows),
    ];
    let (bytes, request) = (read(&asked.file)?, || asked.server.request(Method::POST, "import", asked.kind, &options));
    let request = || anyhow::Ok(request()?.header("accept", "application/x-ndjson"));
    // An empty file first: a server that refuses the key would cut a long upload off before its reason was read.
    follow(send(request()?).await?).await?;
    let report = follow(send(request()?.body(bytes)).await?).await?;
    show(&report, asked.dry_run);
    match report.outcome {
        Outcome::Imported => {}
        Outcome::Checked if report.untried > 0 => say!(
            "The file can be read, but its last {} rows were too many to try against the books, and may be refused. \
            Nothing was imported, since this is a dry run.",
            report.untried
        ),
        Outcome::Checked => say!("The file is sound. Nothing was imported, since this is a dry run."),
        Outcome::Invalid => {
            let first = report.problems.first().map(|problem| problem.message.as_str()).unwrap_or_default();
            bail!("Nothing was imported, because of the problems above. The first: {first}")
        }
        Outcome::Stopped => {
            bail!("The ledger refused that row. Once the cause is gone, the same command goes on from there.")
        }
    }
    Ok(())
}

use std::io::{ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use reqwest::{Method, Response};

use super::{Server, send};

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    /// As CSV, in the columns of the import
    Wallets,
    /// All that posted, as CSV, in the columns of the import
    Transfers,
    /// One account's lines with its running balance, as CSV
    Statement,
    /// Each account's opening, debits, credits and closing, as CSV
    TrialBalance,
    /// For hledger, with an assertion of each balance
    Journal,
}

#[derive(Args)]
pub struct Export {
    #[arg(ignore_case = true)]
    kind: Kind,
    /// For a statement: the account's id
    #[arg(long, value_name = "ID")]
    account: Option<String>,
    /// The first day or instant, such as 2026-03-01, in the tenant's time zone unless it has an offset
    #[arg(long, value_name = "DATE")]
    from: Option<String>,
    /// The first day or instant that is left out
    #[arg(long, value_name = "DATE")]
    before: Option<String>,
    /// The file to write, once the export is whole [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    server: Server,
}

async fn download(mut response: Response, file: &mut impl Write) -> Result<()> {
    let progress = ProgressBar::no_length().with_style(ProgressStyle::with_template("{spinner} {decimal_bytes}")?);
    while let Some(chunk) =
        response.chunk().await.context("The export was cut off, and nothing was written. Run it again.")?
    {
        file.write_all(&chunk).context("The export cannot be stored.")?;
        progress.inc(chunk.len() as u64);
    }
    progress.finish_and_clear();
    Ok(())
}

/// It goes to a temporary file first, so that no part of it can pass for the whole.
pub async fn export(asked: Export) -> Result<()> {
    let options = [("account", &asked.account), ("from", &asked.from), ("before", &asked.before)];
    let response = send(asked.server.request(Method::GET, "export", asked.kind, &options)?).await?;
    if let Some(path) = &asked.output {
        let unwritable = || format!("{} cannot be written.", path.display());
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut file = tempfile::NamedTempFile::new_in(folder).with_context(unwritable)?;
        download(response, &mut file).await?;
        file.as_file().sync_all().with_context(unwritable)?;
        return file.persist(path).map(drop).with_context(unwritable);
    }
    let mut file = tempfile::tempfile().context("No temporary file can be made. Set TMPDIR, or give `--output`.")?;
    download(response, &mut file).await?;
    file.rewind()?;
    match std::io::copy(&mut file, &mut std::io::stdout().lock()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        copied => copied.map(drop).context("The export was not written whole."),
    }
}

//! `earmark verify`: one line for each tenant, and one for each difference.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use earmark_ledger::verify::KnownHead;
use earmark_ledger::{Ledger, schema};
use indicatif::{ProgressBar, ProgressStyle};

use tokio::time::timeout;

use crate::{database, say};

const SCHEMA_TIMEOUT: Duration = Duration::from_secs(20);

/// The parts that are missing or switched off, and what keeps the database from being used.
async fn check_schema(ledger: &Ledger) -> Result<(Vec<String>, Option<schema::Shortfall>)> {
    let mut connection = database::connect(ledger.address()).await?;
    let check = async { Ok((schema::not_in_force(&mut connection).await?, schema::shortfall(&mut connection).await?)) };
    timeout(SCHEMA_TIMEOUT, check).await.context("The database does not answer.")?
}

pub async fn run(ledger: &Ledger, only: Option<String>, heads: &[KnownHead]) -> Result<()> {
    let (parts, shortfall) = check_schema(ledger).await?;
    let show_parts = || parts.iter().for_each(|part| say!("DIFFERS  schema  the {part} is missing, or not in force"));
    if let Some(shortfall) = shortfall.filter(schema::Shortfall::may_lack_rows) {
        show_parts();
        bail!("The books cannot be checked, since {shortfall}.");
    }
    let mut tenants = ledger.tenant_ids().await?;
    if let Some(text) = only {
        tenants = vec![crate::tenants::named(&text, &tenants)?];
    }
    // A tenant that has vanished altogether must not pass.
    tenants.extend(heads.iter().map(|head| head.tenant));
    tenants.sort();
    tenants.dedup();

    let mut failed = 0;
    for tenant in &tenants {
        let name = tenant.text(*tenant);
        let style = ProgressStyle::with_template("{prefix} {bar:30} {human_pos}/{human_len} events {msg}")?;
        let progress = ProgressBar::new(0).with_style(style).with_prefix(name.clone());
        let show = |checked, total| {
            progress.set_length(total);
            progress.set_position(checked);
            if checked == total {
                progress.set_message("and now the sums");
            }
        };
        let report = ledger.verify(*tenant, heads, show).await?;
        progress.finish_and_clear();
        if report.differences.is_empty() {
            say!("ok  {} transfers  {} events  head {}", report.transfers, report.head.sequence, report.head);
        } else {
            failed += 1;
            report.differences.iter().for_each(|difference| say!("DIFFERS  {name}  {difference}"));
        }
    }
    show_parts();
    ensure!(failed == 0, "The books of {failed} of {} tenants differ from their journal.", tenants.len());
    ensure!(parts.is_empty(), "The schema is not whole. `earmark migrate` builds a missing index again.");
    if tenants.is_empty() {
        say!("There are no tenants yet.");
    }
    Ok(())
}

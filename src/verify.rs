//! `earmark verify`: one line for each tenant, and one for each difference.

use anyhow::{Result, ensure};
use earmark_ledger::Ledger;
use earmark_ledger::verify::KnownHead;
use indicatif::{ProgressBar, ProgressStyle};

use crate::say;

pub async fn run(ledger: &Ledger, only: Option<String>, heads: &[KnownHead]) -> Result<()> {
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
    ensure!(failed == 0, "The books of {failed} of {} tenants differ from their journal.", tenants.len());
    if tenants.is_empty() {
        say!("There are no tenants yet.");
    }
    Ok(())
}

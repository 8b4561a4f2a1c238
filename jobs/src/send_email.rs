//! The reminder mail: one message for each address, with all of its reminders that are due.

use earmark_ledger::Error;
use earmark_ledger::outbox::DueReminder;
use earmark_rules::{Reminder, ReversalId, TenantId};

use crate::Context;

fn compose(tenant: TenantId, reminders: &[DueReminder]) -> (String, String) {
    let subject = match reminders.len() {
        1 => "A pending reversal is near its deadline".into(),
        count => format!("{count} pending reversals are near their deadlines"),
    };
    let mut body = "A reversal fails at its deadline unless the connected account has the funds by then.\n".to_owned();
    for DueReminder { reminder: Reminder { id, asset, amount, shortfall, deadline, .. }, shows_shortfall } in reminders
    {
        body += &format!("\nReversal:  {}\nAmount:    {amount} {asset}\n", ReversalId(id.0).text(tenant));
        body.extend(shows_shortfall.then(|| format!("Shortfall: {shortfall} {asset}\n")));
        body += &format!("Deadline:  {deadline}\n");
    }
    (subject, body)
}

pub async fn run(context: &Context, tenant: TenantId) -> Result<(), Error> {
    let Some(mailer) = &context.mailer else { return Ok(()) };
    while !context.stopping.is_cancelled()
        && let Some(reminders) = context.ledger.claim_reminders(tenant).await?
    {
        let Some(first) = reminders.first() else { continue };
        let (subject, body) = compose(tenant, &reminders);
        let unsent = mailer.send(&first.reminder.address, subject, body).await.err();
        let ids = reminders.iter().map(|due| due.reminder.id).collect();
        context.ledger.finish_reminders(tenant, ids, unsent.as_ref().is_none_or(|unsent| unsent.is_final)).await?;
        match unsent {
            Some(unsent) if unsent.is_final => {
                tracing::error!(error = unsent.cause, "a reminder was refused for good, and is dropped")
            }
            Some(unsent) => {
                tracing::warn!(error = unsent.cause, "a reminder was not mailed, and will be tried again");
                break;
            }
            None => {}
        }
    }
    Ok(())
}

//! The reminder mail: one message for each address, with all of its reminders that are due.

use std::fmt::Write;
use std::time::Duration;

use earmark_ledger::Error;
use earmark_rules::{Reminder, ReversalId, TenantId};
use lettre::message::Mailbox;
use lettre::message::header::ContentType;
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use crate::Context;

/// Less than the minute for which reminders are claimed.
const TIMEOUT: Duration = Duration::from_secs(20);

pub struct Mailer {
    transport: AsyncSmtpTransport<Tokio1Executor>,
    from: Mailbox,
}

impl Mailer {
    /// The error does not show the URL, which may hold a password.
    pub fn new(smtp_url: &str, from: &str) -> Result<Self, String> {
        let transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(smtp_url.trim())
            .map_err(|_| "EARMARK_SMTP_URL must be like smtps://user:password@host, or smtp://host:587?tls=required")?;
        let from = from
            .trim()
            .parse()
            .map_err(|_| format!("EARMARK_MAIL_FROM must be a mail address, and {from:?} is not"))?;
        Ok(Self { transport: transport.build(), from })
    }

    async fn send(
        &self,
        tenant: TenantId,
        to: &str,
        reminders: &[Reminder],
    ) -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
        let subject = match reminders.len() {
            1 => "A pending reversal is near its deadline".into(),
            count => format!("{count} pending reversals are near their deadlines"),
        };
        let mut body =
            "A reversal fails at its deadline unless the connected account has the funds by then.\n".to_owned();
        for Reminder { id, asset, amount, shortfall, deadline, .. } in reminders {
            let id = ReversalId(id.0).text(tenant);
            write!(
                body,
                "\nReversal:  {id}\nAmount:    {amount} {asset}\nShortfall: {shortfall} {asset}\nDeadline:  {deadline}\n"
            )?;
        }
        let message = Message::builder().from(self.from.clone()).to(to.parse::<Address>()?.into()).subject(subject);
        let message =
            message.message_id(Some(format!("<{:032x}@{}>", rand::random::<u128>(), self.from.email.domain())));
        tokio::time::timeout(TIMEOUT, self.transport.send(message.header(ContentType::TEXT_PLAIN).body(body)?))
            .await??;
        Ok(())
    }
}

pub async fn run(context: &Context, tenant: TenantId) -> Result<(), Error> {
    let Some(mailer) = &context.mailer else { return Ok(()) };
    while !context.stopping.is_cancelled() {
        let reminders = context.ledger.claim_reminders(tenant).await?;
        let Some(first) = reminders.first() else { break };
        let sent = mailer.send(tenant, &first.address, &reminders).await;
        context.ledger.finish_reminders(tenant, &reminders, sent.is_ok()).await?;
        if let Err(error) = sent {
            tracing::warn!(error = error.to_string(), "a reminder was not mailed, and will be tried again");
            break;
        }
    }
    Ok(())
}

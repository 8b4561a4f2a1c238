use earmark_rules::{Record, Reminder, TenantId};

use crate::store::sql::Params;
use crate::{Error, Ledger};

const IN_ONE_MAIL: usize = 1000;

impl Ledger {
    /// Reminders for one mail to an address that has any due. No other worker gets them for a minute.
    pub async fn claim_reminders(&self, tenant: TenantId) -> Result<Vec<Reminder>, Error> {
        let text = format!(
            "UPDATE reminders SET retry_at = now() + interval '1 minute'
            WHERE tenant_id = $1 AND retry_at + interval '0' <= now() AND id = ANY(ARRAY(
                SELECT due.id
                FROM (SELECT address FROM reminders WHERE tenant_id = $1 AND retry_at <= now() ORDER BY retry_at LIMIT 1) first,
                LATERAL (SELECT id FROM reminders WHERE tenant_id = $1 AND address = first.address AND retry_at <= now()
                    ORDER BY retry_at LIMIT {IN_ONE_MAIL}) due))
            RETURNING {}",
            Reminder::COLUMNS.join(", ")
        );
        let mut reminders: Vec<Reminder> = Params::of(tenant).records(&self.reads, text).await?;
        reminders.sort_by_key(|reminder| (reminder.deadline, reminder.id));
        Ok(reminders)
    }

    /// Deletes reminders that were sent. Others wait a tenth of their age, from 2 seconds to 10 minutes.
    pub async fn finish_reminders(&self, tenant: TenantId, reminders: &[Reminder], sent: bool) -> Result<(), Error> {
        let mut params = Params::of(tenant);
        let ids = params.bind_all(reminders.iter().map(|reminder| reminder.id));
        let action = match sent {
            true => "DELETE FROM reminders",
            false => {
                "UPDATE reminders SET retry_at = now() + least(greatest((now() - queued_at) / 10, '2 seconds'), '10 minutes')"
            }
        };
        params.rows(&self.reads, format!("{action} WHERE tenant_id = $1 AND id = ANY({ids})")).await.map(drop)
    }
}

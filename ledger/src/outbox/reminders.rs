use earmark_rules::{Keyed, Record, RecordId, Reminder, ReminderId, Reversal, ReversalId, Tenant, TenantId};
use foldhash::HashMap;

use crate::store::sql::Params;
use crate::{Error, Ledger};

const IN_ONE_MAIL: usize = 1000;

pub struct DueReminder {
    pub reminder: Reminder,
    /// It tells the connected account's balance, which a partner's wallet may not know of a stranger.
    pub shows_shortfall: bool,
}

impl Ledger {
    /// Reminders for one mail to an address that has any due. No other worker gets them for a minute.
    /// Those whose reversals have ended meanwhile are deleted.
    pub async fn claim_reminders(&self, tenant: TenantId) -> Result<Option<Vec<DueReminder>>, Error> {
        self.trusted_time().await?;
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
        if reminders.is_empty() {
            return Ok(None);
        }
        let keys = reminders.iter().map(|reminder| ReversalId(reminder.id.0).key()).chain([tenant.key()]);
        let rows = self.rows(tenant, keys.collect()).await?;
        let tenants_address =
            rows.iter().find_map(Tenant::from_row).and_then(|tenant| tenant.notification_email.as_ref());
        let pending = rows.iter().filter_map(Reversal::from_row).filter(|reversal| reversal.is_pending());
        let pending = HashMap::from_iter(pending.map(|reversal| (reversal.id.0, reversal)));
        let ended = reminders.extract_if(.., |reminder| !pending.contains_key(&reminder.id.0));
        self.finish_reminders(tenant, ended.map(|reminder| reminder.id).collect(), true).await?;
        let due = |reminder: Reminder| {
            let shows_shortfall =
                tenants_address == Some(&reminder.address) || pending[&reminder.id.0].platform_may_see_shortfall();
            DueReminder { reminder, shows_shortfall }
        };
        Ok(Some(reminders.into_iter().map(due).collect()))
    }

    /// Deletes reminders that are done with. Others wait a tenth of their age, from 2 seconds to 10 minutes.
    pub async fn finish_reminders(&self, tenant: TenantId, ids: Vec<ReminderId>, is_done: bool) -> Result<(), Error> {
        let mut params = Params::of(tenant);
        let ids = params.bind_all(ids);
        let action = match is_done {
            true => "DELETE FROM reminders",
            false => {
                "UPDATE reminders SET retry_at = now() + least(greatest((now() - queued_at) / 10, '2 seconds'), '10 minutes')"
            }
        };
        params.rows(&self.reads, format!("{action} WHERE tenant_id = $1 AND id = ANY({ids})")).await.map(drop)
    }
}

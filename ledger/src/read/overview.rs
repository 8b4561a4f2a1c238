//! Sums over what is open. Their cost follows the open holds and reversals, not the history.

use std::sync::Arc;

use earmark_rules::{Asset, ColumnReader, Hold, PartnerId, Record, TenantId};

use crate::store::sql::{Cells, Params, TENANT_NOW, select};
use crate::{Error, Ledger};

const EXPIRING_HOLDS: i64 = 20;

pub struct Overview {
    pub assets: Vec<AssetTotals>,
    pub reversals_due: Vec<ReversalsDue>,
    pub expiring_holds: Vec<Arc<Hold>>,
}

/// The sums are text, because they may have more digits than any one counter.
pub struct AssetTotals {
    pub asset: Arc<Asset>,
    pub outstanding: String,
    pub held: String,
    pub open_holds: i64,
    pub owed: String,
    pub pending_reversals: i64,
    pub held_back: String,
    pub open_holdbacks: i64,
    pub pending_payments: i64,
}

pub struct ReversalsDue {
    pub days_left: i32,
    pub count: i64,
}

/// What waits for the workers, in all tenants.
#[derive(Default)]
pub struct Backlog {
    pub oldest_overdue_hold_micros: i64,
    pub pending_reversals: i64,
    pub webhook_deliveries: i64,
}

impl Ledger {
    /// Of the whole tenant, or of one partner's wallets.
    pub async fn overview(&self, tenant: TenantId, partner: Option<PartnerId>) -> Result<Overview, Error> {
        let params = || {
            let mut params = Params::of(tenant);
            params.bind(&partner);
            params
        };
        let outstanding = match partner {
            None => {
                "SELECT sum(debits_posted - credits_posted) FROM accounts a WHERE a.tenant_id = $1
                AND a.id IN (r.issuer_account_id, r.redeemed_account_id, r.expired_account_id)"
            }
            Some(_) => {
                "SELECT sum(credits_posted - debits_posted) FROM accounts a
                JOIN wallets w ON w.tenant_id = a.tenant_id AND w.id = a.wallet_id
                WHERE a.tenant_id = $1 AND w.partner_id = $2 AND a.ledger = r.id"
            }
        };
        let (own_hold, own_reversal, reversals) = match partner {
            None => ("status = 1", "resolved_at IS NULL", "reversals"),
            Some(_) => (
                "debit_partner_id = $2 AND status + 0 = 1",
                "true",
                "(SELECT * FROM reversals WHERE tenant_id = $1 AND platform_partner_id = $2 AND status + 0 = 1
                UNION SELECT * FROM reversals WHERE tenant_id = $1 AND connected_partner_id = $2 AND status + 0 = 1)",
            ),
        };
        let open = |table, own| {
            format!(
                "SELECT ledger, sum(amount), count(*) FROM {table} r WHERE tenant_id = $1 AND {own} GROUP BY ledger"
            )
        };
        let text = |sum: &str| format!("round(coalesce({sum}, 0), r.scale)::text");
        let totals = format!(
            "SELECT r.*, {}, {}, coalesce(held.count, 0), {}, coalesce(owed.count, 0),
                {}, coalesce(back.count, 0), coalesce(paying.count, 0)
            FROM ({}) r
            LEFT JOIN ({}) held ON held.ledger = r.id LEFT JOIN ({}) owed ON owed.ledger = r.id
                LEFT JOIN ({}) back ON back.ledger = r.id LEFT JOIN ({}) paying ON paying.ledger = r.id ORDER BY r.code",
            text(&format!("({outstanding})")),
            text("held.sum"),
            text("owed.sum"), text("back.sum"),
            select::<Asset>(),
            open("holds", own_hold),
            open(reversals, own_reversal),
            open("(SELECT tenant_id, ledger, partner_id, remaining_amount AS amount FROM holdbacks WHERE is_open)", if partner.is_some() { "partner_id = $2" } else { "true" }),
            open("payments", if partner.is_some() { "status + 0 = 0" } else { "status + 0 = 1" }),
        );
        let due = format!(
            "SELECT greatest(0, floor(extract(epoch FROM expires_at - (SELECT {TENANT_NOW} FROM heads h WHERE h.tenant_id = $1)) / 86400))::integer, count(*)
            FROM {reversals} r WHERE tenant_id = $1 AND {own_reversal} GROUP BY 1 ORDER BY 1"
        );
        let expiring = format!(
            "{} AND expires_at IS NOT NULL AND {own_hold} ORDER BY expires_at, id LIMIT {EXPIRING_HOLDS}",
            select::<Hold>()
        );

        let expiring_holds = params().records(&self.reads, expiring).await?.into_iter().map(Arc::new).collect();
        let mut overview = Overview { assets: Vec::new(), reversals_due: Vec::new(), expiring_holds };
        for row in params().rows(&self.reads, totals).await? {
            let mut cells = Cells::of(&row);
            overview.assets.push(AssetTotals {
                asset: Arc::new(Asset::read(&mut cells)?),
                outstanding: cells.next()?,
                held: cells.next()?,
                open_holds: cells.next()?,
                owed: cells.next()?,
                pending_reversals: cells.next()?,
                held_back: cells.next()?,
                open_holdbacks: cells.next()?,
                pending_payments: cells.next()?,
            });
        }
        for row in params().rows(&self.reads, due).await? {
            let mut cells = Cells::of(&row);
            overview.reversals_due.push(ReversalsDue { days_left: cells.next()?, count: cells.next()? });
        }
        Ok(overview)
    }

    pub async fn backlog(&self) -> Result<Backlog, Error> {
        // Events that an endpoint has yet to look at count too, whether or not they will match its filter.
        let text = format!(
            "SELECT coalesce((extract(epoch FROM {TENANT_NOW} - (
                    SELECT min(expires_at) FROM holds r WHERE r.tenant_id = h.tenant_id AND status = 1)) * 1e6)::bigint, 0),
                (SELECT count(*) FROM reversals r WHERE r.tenant_id = h.tenant_id AND resolved_at IS NULL),
                (SELECT coalesce(sum(h.last_sequence - coalesce(c.sequence, e.start_after) + (
                        SELECT count(*) FROM webhook_deliveries d WHERE d.tenant_id = e.tenant_id AND d.endpoint_id = e.id AND status = 1
                    )), 0)::bigint
                    FROM webhook_endpoints e LEFT JOIN webhook_cursors c ON c.tenant_id = e.tenant_id AND c.endpoint_id = e.id
                    WHERE e.tenant_id = h.tenant_id AND enabled)
            FROM heads h"
        );
        let mut backlog = Backlog::default();
        for row in Params::default().rows(&self.reads, text).await? {
            let mut cells = Cells::of(&row);
            backlog.oldest_overdue_hold_micros = backlog.oldest_overdue_hold_micros.max(cells.next()?);
            backlog.pending_reversals += cells.next::<i64>()?;
            backlog.webhook_deliveries += cells.next::<i64>()?;
        }
        Ok(backlog)
    }
}

//! Keyset pages. The same page of many owners, such as the statements of a hundred accounts, is one statement.

use earmark_rules::{
    Asset, ColumnReader, Delivery, DeliveryStatus, Hold, Id, Keyed, Lot, LotStatus, Partner, PartnerId, Record,
    Reversal, ReversalStatus, Row, TenantId, Time, Transfer, TransferKind, TransferStatus, Wallet, WalletId,
    WalletStatus,
};
use foldhash::HashMap;

use crate::store::load::to_row;
use crate::store::sql::{Cells, Params, Placeholder, select};
use crate::{Error, Ledger};
use earmark_rules::column::Column;

/// What is listed, newest first unless said otherwise. Each says what its owner is, if it is asked for with one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Listing {
    /// A partner's customers.
    Wallets {
        status: Option<WalletStatus>,
    },
    /// An account's.
    Transfers {
        status: Option<TransferStatus>,
        reference: Option<String>,
        from: Option<Time>,
        before: Option<Time>,
    },
    /// An account's posted transfers.
    Entries,
    /// An account's, oldest first.
    Lots {
        status: Option<LotStatus>,
        expiring_before: Option<Time>,
    },
    /// Those that a transfer made, oldest first.
    LotsMade,
    /// A wallet's.
    Reservations {
        status: Option<TransferStatus>,
        asset: Option<String>,
        reference: Option<String>,
    },
    Partners,
    /// A customer wallet's.
    PartnerTransfers {
        partner: Option<PartnerId>,
    },
    /// A transfer's.
    Reversals {
        status: Option<ReversalStatus>,
        wallet: Option<WalletId>,
    },
    /// An endpoint's.
    Deliveries {
        status: Option<DeliveryStatus>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Page {
    pub listing: Listing,
    /// The last id of the page before.
    pub after: Option<Id>,
    pub size: i64,
    /// Lists only what this partner may see.
    pub partner: Option<PartnerId>,
}

impl Ledger {
    /// One page for each owner or, without owners, one of the whole tenant under the id 0.
    pub async fn pages(
        &self,
        tenant: TenantId,
        page: &Page,
        owners: Option<Vec<Id>>,
    ) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let mut params = Params::of(tenant);
        let owned = owners.is_some();
        let owners = params.bind_all(owners.unwrap_or(vec![Id(0)]));
        let bound = params.bind(&page.after.unwrap_or(Id(i64::MAX)));
        let partner = page.partner.map(|partner| params.bind(&partner));
        let mut query = Query { ledger: self, params, owners, bound, size: page.size, filter: String::new() };
        if let Some(partner) = partner {
            let sides = match page.listing {
                Listing::Transfers { .. } | Listing::Entries | Listing::PartnerTransfers { .. } => {
                    "r.debit_partner_id, r.credit_partner_id"
                }
                Listing::Reversals { .. } => "r.platform_partner_id, r.connected_partner_id",
                Listing::Partners => "r.id",
                Listing::Deliveries { .. } => "NULL",
                Listing::Wallets { .. } | Listing::Lots { .. } | Listing::LotsMade | Listing::Reservations { .. } => {
                    "r.partner_id"
                }
            };
            query.require(&format!("{partner} IN ({sides})"));
        }
        let owner = owned.then_some("owner");
        let partner = partner.map(|partner| partner.to_string());
        let partner = partner.as_deref();

        match &page.listing {
            Listing::Wallets { status } => {
                query.require_status(status.map(|status| status as i16));
                let part = match (owner.or(partner), status) {
                    (Some(partner), _) => {
                        query.along::<Wallet>("partner_id", partner, if owned { "NOT is_master" } else { "true" })
                    }
                    (None, _) => query.newest::<Wallet>(),
                };
                query.run::<Wallet>(&[part], "DESC").await
            }
            Listing::Transfers { status, reference, from, before } => {
                query.require_value("r.id >=", &from.map(Id::first_at));
                let bound = query
                    .params
                    .bind(&page.after.unwrap_or(Id(i64::MAX)).min(before.map_or(Id(i64::MAX), Id::first_at)));
                let reference = query.require_value("r.reference =", reference).map(|reference| reference.to_string());
                Query { bound, ..query }.transfers(*status, reference.as_deref(), owned, partner).await
            }
            Listing::Entries => {
                let parts = ["debit_account_id", "credit_account_id"]
                    .map(|side| query.along::<Transfer>(side, "owner", "kind IN (1, 3)"));
                query.run::<Transfer>(&parts, "DESC").await
            }
            Listing::Lots { status, expiring_before } => {
                query.require_value("r.expires_at <", expiring_before);
                query.require(match status {
                    None => "true",
                    Some(LotStatus::Expired) => "expired_amount > 0",
                    Some(LotStatus::Depleted) => "expired_amount = 0 AND remaining_amount = 0",
                    Some(LotStatus::Active) => "expired_amount = 0 AND remaining_amount > 0",
                });
                let after = query.params.bind(&page.after.unwrap_or_default());
                let order =
                    format!("AND (account_id, id) > (owner, {after}) AND account_id <= owner ORDER BY account_id, id");
                let part = query.part::<Lot>(&order);
                query.run::<Lot>(&[part], "ASC").await
            }
            Listing::LotsMade => {
                let part = query.part::<Lot>("AND source_id BETWEEN owner AND owner ORDER BY source_id, id");
                query.run::<Lot>(&[part], "ASC").await
            }
            Listing::Reservations { status, asset, reference } => {
                query.require("r.wallet_id IS NOT NULL");
                query.require_status(status.map(|status| status as i16));
                query.require_value("r.reference =", reference);
                if let Some(code) = asset {
                    let code = query.params.bind(&Asset::normal_code(code));
                    query.require(&format!(
                        "r.ledger = (SELECT a.id FROM assets a WHERE a.tenant_id = $1 AND a.code = {code})"
                    ));
                }
                let part = match (owner, partner) {
                    (Some(wallet), _) => query.along::<Hold>("wallet_id", wallet, "true"),
                    (None, Some(partner)) => query.along::<Hold>("partner_id", partner, "true"),
                    (None, None) => query.newest::<Hold>(),
                };
                query.run::<Hold>(&[part], "DESC").await
            }
            Listing::Partners => {
                let part = query.newest::<Partner>();
                query.run::<Partner>(&[part], "DESC").await
            }
            Listing::PartnerTransfers { partner: named } => {
                query.require("r.purpose = 3");
                let named = query.require_value("r.debit_partner_id =", named).map(|named| named.to_string());
                let part = match (owned, named.as_deref().or(partner)) {
                    (true, _) => query
                        .for_each(ACCOUNTS_OF_OWNER, &query.along::<Transfer>("credit_account_id", "each.id", "true")),
                    (false, Some(partner)) => query.along::<Transfer>("debit_partner_id", partner, "true"),
                    (false, None) => query.for_each(
                        "partners WHERE tenant_id = $1",
                        &query.along::<Transfer>("debit_partner_id", "each.id", "true"),
                    ),
                };
                query.run::<Transfer>(&[part], "DESC").await
            }
            Listing::Reversals { status, wallet } => {
                query.require_status(status.map(|status| status as i16));
                let accounts = wallet.map(|wallet| {
                    format!("accounts WHERE tenant_id = $1 AND wallet_id = {}", query.params.bind(&wallet))
                });
                let posted =
                    "coalesce((SELECT resolution_id FROM holds h WHERE h.tenant_id = $1 AND h.id = owner), owner)";
                if owned && let Some(accounts) = &accounts {
                    query.require(&format!(
                        "ARRAY[platform_account_id, connected_account_id] && ARRAY(SELECT id FROM {accounts})"
                    ));
                }
                let parts = match (owned, accounts) {
                    (true, _) => vec![query.along::<Reversal>("transfer_id", posted, "true")],
                    (false, Some(accounts)) => query.reversals_of(&accounts),
                    (false, None) => vec![query.newest::<Reversal>()],
                };
                query.run::<Reversal>(&parts, "DESC").await
            }
            Listing::Deliveries { status } => {
                query.require_status(status.map(|status| status as i16));
                query.require(
                    "r.endpoint_id IN (SELECT e.id FROM webhook_endpoints e WHERE e.tenant_id = $1 AND NOT deleted)",
                );
                let part = if owned {
                    query.along::<Delivery>("endpoint_id", "owner", "true")
                } else {
                    query.newest::<Delivery>()
                };
                query.run::<Delivery>(&[part], "DESC").await
            }
        }
    }
}

const ACCOUNTS_OF_OWNER: &str = "accounts WHERE tenant_id = $1 AND wallet_id = owner";

/// A page is the union of parts, each of which walks one index with the whole filter, and stops at the page's size.
struct Query<'a> {
    ledger: &'a Ledger,
    params: Params,
    owners: Placeholder,
    /// Every id is below it.
    bound: Placeholder,
    size: i64,
    filter: String,
}

impl Query<'_> {
    fn require(&mut self, condition: &str) {
        self.filter += &format!(" AND {condition}");
    }

    /// As a literal, so that the planner can match it with a partial index.
    fn require_status(&mut self, code: Option<i16>) {
        code.into_iter().for_each(|code| self.require(&format!("r.status = {code}")));
    }

    fn require_value(&mut self, comparison: &str, value: &Option<impl Column>) -> Option<Placeholder> {
        let placeholder = self.params.bind(value.as_ref()?);
        self.require(&format!("{comparison} {placeholder}"));
        Some(placeholder)
    }

    fn part<R: Record>(&self, rest: &str) -> String {
        format!("({}{} {rest} LIMIT {})", select::<R>(), self.filter, self.size)
    }

    fn newest<R: Record>(&self) -> String {
        self.part::<R>(&format!("AND r.id < {} ORDER BY r.id DESC", self.bound))
    }

    /// Written as a range, the order can be met only by the index on this column. With `=`, the planner may walk all
    /// ids instead, which takes seconds for an account that has been quiet.
    fn along<R: Record>(&self, column: &str, value: &str, condition: &str) -> String {
        let range = format!("(r.{column}, r.id) < ({value}, {}) AND r.{column} >= {value}", self.bound);
        self.part::<R>(&format!("AND {condition} AND {range} ORDER BY r.{column} DESC, r.id DESC"))
    }

    fn for_each(&self, source: &str, part: &str) -> String {
        format!("(SELECT part.* FROM (SELECT id FROM {source}) each, LATERAL {part} part)")
    }

    /// Each side's index has the status before the id, so it is walked once for each status.
    fn reversals_of(&self, accounts: &str) -> Vec<String> {
        let walk = |side| {
            let (at, bound) = (format!("r.{side}, r.status"), self.bound);
            let part = self.part::<Reversal>(&format!(
                "AND ({at}, r.id) < (each.id, code, {bound}) AND ({at}) >= (each.id, code) AND r.{side} >= each.id
                ORDER BY r.{side} DESC, r.status DESC, r.id DESC"
            ));
            self.for_each(
                accounts,
                &format!("(SELECT walk.* FROM unnest('{{1,2,3,4}}'::smallint[]) code, LATERAL {part} walk)"),
            )
        };
        ["platform_account_id", "connected_account_id"].map(walk).into()
    }

    async fn transfers(
        mut self,
        status: Option<TransferStatus>,
        reference: Option<&str>,
        owned: bool,
        partner: Option<&str>,
    ) -> Result<HashMap<Id, Vec<Row>>, Error> {
        if owned {
            self.require("owner IN (r.debit_account_id, r.credit_account_id)");
        }
        // An index of holds leads to the few that are not posted sooner than one of transfers does.
        let by_hold = status.filter(|status| match status {
            TransferStatus::Posted => false,
            TransferStatus::Pending => reference.is_none(),
            TransferStatus::Voided | TransferStatus::Expired => reference.is_none() && !owned,
        });
        if let Some(status) = by_hold {
            let (code, bound, size) = (status as i16, self.bound, self.size);
            let transfer = self.part::<Transfer>("AND r.id = h.id");
            let mut parts = vec![format!(
                "(SELECT t.* FROM holds h, LATERAL {transfer} t WHERE h.tenant_id = $1 AND h.status = {code} AND h.id < {bound}
                    ORDER BY h.id DESC LIMIT {size})"
            )];
            if status != TransferStatus::Pending {
                let kind = if status == TransferStatus::Voided { TransferKind::Void } else { TransferKind::Expiry };
                parts.push(self.along::<Transfer>("kind", &(kind as i16).to_string(), "kind IN (4, 5)"));
            }
            return self.run::<Transfer>(&parts, "DESC").await;
        }
        if let Some(status) = status {
            let of_hold = "(SELECT h.status FROM holds h WHERE h.tenant_id = $1 AND h.id = r.id)";
            self.require(&format!(
                "CASE r.kind WHEN 2 THEN {of_hold} WHEN 4 THEN 3 WHEN 5 THEN 4 ELSE 2 END = {}",
                status as i16
            ));
        }
        let along = |column, value, condition| self.along::<Transfer>(column, value, condition);
        let parts = match partner {
            _ if reference.is_some() => vec![self.newest::<Transfer>()],
            _ if owned => vec![along("debit_account_id", "owner", "true"), along("credit_account_id", "owner", "true")],
            Some(partner) => {
                vec![along("debit_partner_id", partner, "true"), along("credit_partner_id", partner, "purpose <> 3")]
            }
            None => vec![self.newest::<Transfer>()],
        };
        self.run::<Transfer>(&parts, "DESC").await
    }

    async fn run<R: Record + Keyed>(self, parts: &[String], direction: &str) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let text = format!(
            "SELECT owner, page.* FROM unnest({}) owners (owner),
                LATERAL (SELECT DISTINCT ON (id) * FROM ({}) parts ORDER BY id {direction} LIMIT {}) page
            ORDER BY page.id {direction}",
            self.owners,
            parts.join(" UNION ALL "),
            self.size
        );
        let mut pages: HashMap<Id, Vec<Row>> = HashMap::default();
        for row in self.params.rows(&self.ledger.reads, text).await? {
            let mut cells = Cells::of(&row);
            pages.entry(cells.next()?).or_default().push(to_row(R::read(&mut cells)?));
        }
        Ok(pages)
    }
}

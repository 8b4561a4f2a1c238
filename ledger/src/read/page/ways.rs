//! Each list's filter, and the indexes that lead to its rows. A `+ 0` or a `- 0` rules other indexes out.

use earmark_rules::{
    Account, Asset, Delivery, DeliveryStatus, Hold, Holdback, Id, Lot, LotStatus, Partner, PartnerId, Payment,
    Reversal, ReversalStatus, Row, Time, Transfer, TransferKind, TransferStatus, Wallet, WalletId, WalletStatus,
};
use foldhash::HashMap;

use super::query::{Query, Walk, Way};
use crate::Error;
use crate::store::sql::select;

type Pages = Result<HashMap<Id, Vec<Row>>, Error>;

const SIDES: [&str; 2] = ["debit", "credit"];
const STATUS: &str = "(w.status + 0)";
const POSTS: &str = "w.kind IN (1, 3)";
const FREES: &str = "w.kind IN (4, 5)";

pub(super) struct Lister<'a> {
    pub query: Query<'a>,
    pub is_owned: bool,
    /// Only what this partner may see is listed.
    pub partner: Option<String>,
}

/// The one that is asked for, or all up to the last.
fn codes(asked: Option<i16>, last: i16) -> Vec<i16> {
    asked.map_or((1..=last).collect(), |code| vec![code])
}

fn accounts_of(wallet: &str) -> String {
    format!(
        "LATERAL (SELECT id, ledger FROM accounts WHERE tenant_id = $1 AND wallet_id = {wallet}) accounts (each_account, each_ledger)"
    )
}

fn posted_on(side: &str) -> Walk {
    Walk::of::<Transfer>().by(format!("w.{side}_account_id"), "owner").only(POSTS)
}

fn funded_by(partner: &str) -> Walk {
    Walk::of::<Transfer>().by("w.debit_partner_id", partner).only("w.purpose = 3")
}

impl Lister<'_> {
    fn visible_by(&mut self, columns: &str) {
        if let Some(partner) = &self.partner {
            self.query.require(&format!("{partner} IN ({columns})"));
        }
    }

    /// As a literal. It is for a way that does not lead by the status, so it must not suggest an index.
    fn with_status(&mut self, column: &str, code: Option<i16>) {
        code.into_iter().for_each(|code| self.query.require(&format!("{column} * 1 = {code}")));
    }

    fn by_reference(&mut self, walk: Walk, reference: &Option<String>) -> Option<Way> {
        let reference = self.query.bind(reference.as_ref()?);
        self.query.require(&format!("r.reference IS NOT DISTINCT FROM {reference}"));
        Some(vec![walk.by("w.reference", reference)])
    }

    /// A query for the ledger of the asset with this code, or of every asset.
    fn ledgers(&mut self, asset: &Option<String>) -> String {
        let coded = asset.as_ref().map(|code| format!(" AND code = {}", self.query.bind(&Asset::normal_code(code))));
        format!("SELECT id::integer FROM assets WHERE tenant_id = $1{}", coded.unwrap_or_default())
    }

    pub async fn accounts(mut self, asset: &Option<String>) -> Pages {
        let each = Walk::of::<Account>().for_each(format!("({}) assets (each_ledger)", self.ledgers(asset)));
        let walk = match self.partner {
            Some(partner) => each.by("w.partner_id", partner).by("(w.ledger - 0)", "each_ledger"),
            None if asset.is_some() => each.by("(w.ledger + 0)", "each_ledger"),
            None => Walk::of::<Account>(),
        };
        self.query.run::<Account>(vec![vec![walk]]).await
    }

    pub async fn payments(mut self, status: Option<TransferStatus>, reference: &Option<String>) -> Pages {
        if self.partner.is_some() {
            return Ok(HashMap::default());
        }
        let (status, mut ways) =
            (status.map(|status| status as i16), Vec::from_iter(self.by_reference(Walk::of::<Payment>(), reference)));
        self.with_status("r.status", status);
        if self.is_owned {
            let columns = SIDES.map(|side| format!("{side}_payment_wallet_id"));
            let [debit, credit] = columns.clone().map(|column| {
                format!(
                    "EXISTS (SELECT FROM transfers WHERE tenant_id = $1 AND {column} = owner AND payment_id = r.id)"
                )
            });
            self.query.require(&format!("({debit} OR {credit})"));
            ways.push(
                columns
                    .map(|column| Walk::of::<Transfer>().by(format!("w.{column}"), "owner").leading_to("w.payment_id"))
                    .into(),
            );
        }
        ways.extend(status.map(|code| vec![Walk::of::<Payment>().by(STATUS, code)]));
        if ways.is_empty() {
            ways.push(vec![Walk::of::<Payment>()]);
        }
        self.query.run::<Payment>(ways).await
    }

    /// A cursor is a holdback's id, which leads to its date whether or not it is still open.
    pub async fn holdbacks(self) -> Pages {
        let (after, size) = (&self.query.bound, self.query.size);
        let page = format!(
            "{} AND is_open AND account_id <= owner AND (account_id, releases_at, id) > (owner,
                coalesce((SELECT releases_at FROM holdbacks WHERE tenant_id = $1 AND id = {after}), '-infinity'), {after})
            ORDER BY account_id, releases_at, id LIMIT {size}",
            select::<Holdback>()
        );
        self.query.fetch::<Holdback>(&page, "releases_at, page.id").await
    }

    pub async fn later_debits(self) -> Pages {
        self.query
            .run::<Transfer>(vec![vec![Walk::of::<Transfer>().by("w.reservation_id", "owner").only("w.kind = 3")]])
            .await
    }

    pub async fn wallets(mut self, status: Option<WalletStatus>) -> Pages {
        let (walk, statuses) = (Walk::of::<Wallet>(), codes(status.map(|status| status as i16), 3));
        self.visible_by("r.partner_id + 0");
        self.with_status("r.status", status.map(|status| status as i16));
        let walk = match self.partner.as_deref() {
            _ if self.is_owned => walk.by("w.partner_id", "owner").by_each(STATUS, &statuses).only("NOT w.is_master"),
            Some(partner) => walk.by("w.partner_id", partner).by_each(STATUS, &statuses),
            None if status.is_some() => walk.by_each("w.status", &statuses),
            None => walk,
        };
        self.query.run::<Wallet>(vec![vec![walk]]).await
    }

    pub async fn transfers(
        mut self,
        status: Option<TransferStatus>,
        reference: &Option<String>,
        wallet: Option<WalletId>,
        kinds: Option<&[TransferKind]>,
    ) -> Pages {
        let by_reference = self.by_reference(Walk::of::<Transfer>(), reference);
        self.visible_by("r.debit_partner_id + 0, r.credit_partner_id + 0");
        if self.is_owned {
            self.query.require("owner IN (r.debit_account_id + 0, r.credit_account_id + 0)");
        }
        if let Some(code) = status.map(|status| status as i16) {
            let of_hold = "(SELECT h.status FROM holds h WHERE h.tenant_id = $1 AND h.id = r.id)";
            self.query
                .require(&format!("CASE r.kind WHEN 2 THEN {of_hold} WHEN 4 THEN 3 WHEN 5 THEN 4 ELSE 2 END = {code}"));
        }
        let wallet = wallet.map(|wallet| self.query.bind(&wallet));
        if let Some(wallet) = &wallet {
            let own = format!("ARRAY(SELECT id FROM accounts WHERE tenant_id = $1 AND wallet_id = {wallet})");
            self.query.require(&format!("ARRAY[r.debit_account_id, r.credit_account_id] && {own}"));
        }
        let is_asked = |code: &i16| kinds.is_none_or(|kinds| kinds.iter().any(|kind| *kind as i16 == *code));
        let asked = Vec::from_iter((1..=5).filter(is_asked));
        if kinds.is_some() {
            self.query.require(&format!("r.kind * 1 = ANY(ARRAY{asked:?}::integer[])"));
        }
        let way = self.transfers_with(status, wallet.as_deref(), &asked);
        if way.is_empty() {
            return Ok(HashMap::default());
        }
        let is_filtered = self.is_owned
            || self.partner.is_some()
            || wallet.is_some()
            || kinds.is_some()
            || status.is_some_and(|status| status != TransferStatus::Posted);
        let others = (is_filtered || by_reference.is_none()).then_some(way);
        self.query.run::<Transfer>(by_reference.into_iter().chain(others).collect()).await
    }

    /// A PENDING record has its hold's status, and any other that of its kind.
    fn transfers_with(&self, status: Option<TransferStatus>, wallet: Option<&str>, kinds: &[i16]) -> Way {
        let statuses = codes(status.map(|status| status as i16), 4);
        let with_status = |pairs: [(i16, i16); 2]| {
            let wanted = pairs.into_iter().filter(|(kind, status)| kinds.contains(kind) && statuses.contains(status));
            Vec::from_iter(wanted.map(|(kind, _)| kind))
        };
        let (posting, freeing) = (with_status([(1, 2), (3, 2)]), with_status([(4, 3), (5, 4)]));
        let (posts, pends, frees) = (!posting.is_empty(), kinds.contains(&2), !freeing.is_empty());
        let (transfers, holds, mut way) = (Walk::of::<Transfer>, Walk::of::<Hold>, Way::new());
        match (wallet.filter(|_| !self.is_owned), self.partner.as_deref()) {
            (wallet, _) if self.is_owned || wallet.is_some() => {
                for side in SIDES.map(|side| format!("w.{side}_account_id")) {
                    let own = |walk: Walk| match wallet {
                        Some(wallet) => walk.for_each(accounts_of(wallet)).by(&side, "each_account"),
                        None => walk.by(&side, "owner"),
                    };
                    way.extend(pends.then(|| own(holds()).by_each(STATUS, &statuses)));
                    way.extend(posts.then(|| own(transfers()).only(POSTS)));
                    way.extend(frees.then(|| own(transfers()).by_each("w.kind", &freeing).only(FREES)));
                }
            }
            (_, Some(partner)) => {
                let others = [&posting[..], &freeing].concat();
                for side in SIDES.map(|side| format!("w.{side}_partner_id")) {
                    way.extend(pends.then(|| holds().by(&side, partner).by_each(STATUS, &statuses)));
                    way.push(
                        transfers()
                            .by(side, partner)
                            .by_each("(w.kind + 0)", &others)
                            .only("w.kind <> 2 AND w.purpose <> 3"),
                    );
                }
                way.extend(posting.contains(&1).then(|| funded_by(partner)));
            }
            _ if posts => way.push(transfers()),
            _ => {
                way.extend(pends.then(|| match statuses.contains(&2) {
                    true => holds(),
                    false => holds().by_each("w.status", &statuses).only("w.status <> 2"),
                }));
                way.extend(frees.then(|| transfers().by_each("w.kind", &freeing).only(FREES)));
            }
        }
        way
    }

    pub async fn entries(mut self) -> Pages {
        self.visible_by("r.debit_partner_id + 0, r.credit_partner_id + 0");
        self.query.run::<Transfer>(vec![SIDES.map(posted_on).into()]).await
    }

    pub async fn lots(mut self, status: Option<LotStatus>, expiring_before: Option<Time>) -> Pages {
        const STATE: &str = "(CASE WHEN w.expired_amount > 0 THEN 3 WHEN w.all_held THEN 1 ELSE 2 END)";
        self.visible_by("r.partner_id");
        let own = || Walk::of::<Lot>().by("w.account_id", "owner");
        let unspendable = |state: i16| own().by(STATE, state).only("NOT w.spendable");
        let (condition, way) = match status {
            None => ("true", vec![own()]),
            Some(LotStatus::Active) => {
                ("r.expired_amount = 0 AND r.remaining_amount > 0", vec![own().only("w.spendable"), unspendable(1)])
            }
            Some(LotStatus::Depleted) => ("r.expired_amount = 0 AND r.remaining_amount = 0", vec![unspendable(2)]),
            // What a hold frees of an expired lot is spendable while a reversal waits for it.
            Some(LotStatus::Expired) => {
                ("r.expired_amount > 0", vec![unspendable(3), own().only("w.spendable AND w.expired_amount > 0")])
            }
        };
        self.query.require(condition);
        let mut ways = vec![way];
        if let Some(time) = expiring_before.map(|time| self.query.bind(&time)) {
            self.query.require(&format!("r.expires_at + interval '0' < {time}"));
            let dated = format!(
                "LATERAL (SELECT id FROM lots WHERE tenant_id = $1 AND account_id = owner AND expires_at < {time} ORDER BY expires_at) dated (each_lot)"
            );
            ways.push(vec![Walk::of::<Lot>().for_each(dated).only("w.id = each_lot")]);
        }
        self.query.run::<Lot>(ways).await
    }

    pub async fn lots_made(mut self) -> Pages {
        self.visible_by("r.partner_id");
        self.query.run::<Lot>(vec![vec![Walk::of::<Lot>().by("w.source_id", "owner")]]).await
    }

    pub async fn reservations(
        mut self,
        status: Option<TransferStatus>,
        asset: &Option<String>,
        reference: &Option<String>,
    ) -> Pages {
        let (by_reference, status) =
            (self.by_reference(Walk::of::<Hold>(), reference), status.map(|status| status as i16));
        self.visible_by("r.partner_id + 0");
        self.with_status("coalesce(r.later_status, r.status)", status);
        self.query.require(if self.is_owned { "r.wallet_id + 0 = owner" } else { "r.wallet_id + 0 > 0" });
        let assets = self.ledgers(asset);
        if asset.is_some() {
            self.query.require(&format!("r.ledger - ({assets}) = 0"));
        }
        let (walk, each_asset) = (Walk::of::<Hold>(), format!("({assets}) assets (each_ledger)"));
        let walk = match self.partner.as_deref() {
            _ if self.is_owned => {
                let each = if asset.is_some() { each_asset } else { accounts_of("owner") };
                walk.for_each(each).by("w.wallet_id", "owner").by("(w.ledger + 0)", "each_ledger")
            }
            Some(partner) => walk.for_each(each_asset).by("w.partner_id", partner).by("(w.ledger + 0)", "each_ledger"),
            None => walk.for_each(each_asset).by("w.ledger", "each_ledger").only("w.wallet_id IS NOT NULL"),
        };
        let way = vec![walk.by_each("coalesce(w.later_status, w.status)", &codes(status, 4))];
        self.query.run::<Hold>(by_reference.into_iter().chain([way]).collect()).await
    }

    pub async fn partners(mut self) -> Pages {
        self.visible_by("r.id");
        self.query.run::<Partner>(vec![vec![Walk::of::<Partner>()]]).await
    }

    pub async fn partner_transfers(mut self, named: Option<PartnerId>) -> Pages {
        self.visible_by("r.debit_partner_id + 0");
        let named = named.map(|partner| self.query.bind(&partner));
        named.iter().for_each(|partner| self.query.require(&format!("r.debit_partner_id + 0 = {partner}")));
        let walk = match named.or(self.partner) {
            // A customer has one partner, so a stranger's is ruled out before the walk.
            Some(partner) if self.is_owned => {
                let own = format!(
                    "LATERAL (SELECT FROM wallets WHERE tenant_id = $1 AND id = owner AND partner_id + 0 = {partner}) own"
                );
                to_customer().for_each(own)
            }
            None if self.is_owned => to_customer(),
            Some(partner) => funded_by(&partner),
            None => funded_by("each_partner")
                .for_each("(SELECT id FROM partners WHERE tenant_id = $1) partners (each_partner)"),
        };
        self.query.run::<Transfer>(vec![vec![walk]]).await
    }

    pub async fn reversals(mut self, status: Option<ReversalStatus>, wallet: Option<WalletId>) -> Pages {
        let (status, walk, mut ways) = (status.map(|status| status as i16), Walk::of::<Reversal>, Vec::new());
        let (statuses, sides) = (codes(status, 4), ["platform", "connected"]);
        self.visible_by("r.platform_partner_id + 0, r.connected_partner_id + 0");
        self.with_status("r.status", status);
        if self.is_owned {
            let posted = "coalesce((SELECT resolution_id FROM holds h WHERE h.tenant_id = $1 AND h.id = owner), owner)";
            self.query.require(&format!("r.transfer_id + 0 = {posted}"));
            ways.push(vec![walk().by("w.transfer_id", posted)]);
        }
        if let Some(wallet) = wallet.map(|wallet| self.query.bind(&wallet)) {
            let own = format!("ARRAY(SELECT id FROM accounts WHERE tenant_id = $1 AND wallet_id = {wallet})");
            self.query.require(&format!("ARRAY[r.platform_account_id, r.connected_account_id] && {own}"));
            let along = |side| walk().for_each(accounts_of(&wallet)).by(format!("w.{side}_account_id"), "each_account");
            ways.push(sides.map(|side| along(side).by_each("w.status", &statuses)).into());
        } else if let Some(partner) = self.partner.as_deref().filter(|_| !self.is_owned || status.is_some()) {
            ways.push(
                sides.map(|side| walk().by(format!("w.{side}_partner_id"), partner).by_each(STATUS, &statuses)).into(),
            );
        } else if status.is_some() {
            ways.push(vec![walk().by_each("(w.status - 0)", &statuses)]);
        } else if !self.is_owned {
            ways.push(vec![walk()]);
        }
        self.query.run::<Reversal>(ways).await
    }

    /// A cursor is a reversal's id, which leads to its deadline whether or not it is still pending.
    pub async fn reversal_queue(self) -> Pages {
        let (after, size, all) = (&self.query.bound, self.query.size, select::<Reversal>());
        let deadline =
            format!("coalesce((SELECT expires_at FROM reversals WHERE tenant_id = $1 AND id = {after}), '-infinity')");
        let pending = format!("{all} AND status - 1 = 0");
        let page = match &self.partner {
            None => {
                format!("{pending} AND (expires_at, id) > ({deadline}, {after}) ORDER BY expires_at, id LIMIT {size}")
            }
            Some(partner) => {
                let sides = ["platform_partner_id", "connected_partner_id"].map(|side| {
                    format!(
                        "({pending} AND ({side}, expires_at, id) > ({partner}, {deadline}, {after}) AND {side} <= {partner}
                        ORDER BY {side}, expires_at, id LIMIT {size})"
                    )
                });
                let sides = sides.join(" UNION ALL ");
                format!(
                    "SELECT DISTINCT ON (expires_at, id) * FROM ({sides}) sides ORDER BY expires_at, id LIMIT {size}"
                )
            }
        };
        self.query.fetch::<Reversal>(&page, "expires_at, page.id").await
    }

    pub async fn deliveries(mut self, status: Option<DeliveryStatus>) -> Pages {
        self.visible_by("NULL");
        let named = if self.is_owned { " AND id = owner" } else { "" };
        let endpoints = format!(
            "LATERAL (SELECT id FROM webhook_endpoints WHERE tenant_id = $1 AND NOT deleted{named}) endpoints (each_endpoint)"
        );
        let walk = Walk::of::<Delivery>().for_each(endpoints).by("w.endpoint_id", "each_endpoint");
        self.query
            .run::<Delivery>(vec![vec![walk.by_each(STATUS, &codes(status.map(|status| status as i16), 3))]])
            .await
    }
}

fn to_customer() -> Walk {
    Walk::of::<Transfer>()
        .for_each(accounts_of("owner"))
        .by("w.credit_account_id", "each_account")
        .only("w.purpose = 3")
}

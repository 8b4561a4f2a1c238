//! Finding the events that match a filter, along the index that leads to them.

use std::ops::Range;

use earmark_rules::{Event, EventKind, Id, TenantId};

use super::EventFilter;
use super::page::COUNTED;
use crate::Error;
use crate::store::pool::Pooled;
use crate::store::sql::{Params, select};
use crate::summaries::{BLOCK, summarized};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    OldestFirst,
    NewestFirst,
}

/// Each gives the first `size` matches that it reaches. A `+ 0` and a range leave the planner only the index that is meant.
struct Walks {
    /// A query for all matches.
    base: String,
    /// The sequence that the page starts from.
    start: String,
    /// How a row compares with the start, and its key with the one that is wanted. Then the direction.
    signs: [&'static str; 3],
    size: i64,
}

impl Walks {
    fn along(&self, column: &str, value: &str, condition: &str) -> String {
        let Self { base, start, signs: [beyond, within, direction], size } = self;
        format!(
            "({base} AND {condition} AND (r.{column}, r.sequence) {beyond} ({value}, {start}) AND r.{column} {within} {value}
                ORDER BY r.{column} {direction}, r.sequence {direction} LIMIT {size})"
        )
    }

    fn in_sequence(&self, condition: &str) -> String {
        format!("({} AND {condition} ORDER BY r.sequence {} LIMIT {})", self.base, self.signs[2], self.size)
    }

    fn of_transfers(&self, rest: &str) -> String {
        let event = format!("{} AND r.sequence = t.sequence LIMIT 1", self.base);
        format!("(SELECT e.* FROM transfers t, LATERAL ({event}) e WHERE t.tenant_id = $1 AND {rest})")
    }

    /// The plain events of a wallet, which are found through its transfers.
    fn of_wallets_transfers(&self, wallet: &str, no_bound: i64) -> [String; 2] {
        let Self { start, signs: [beyond, within, direction], size, .. } = self;
        let start =
            format!("coalesce((SELECT id FROM events WHERE tenant_id = $1 AND sequence = {start}), {no_bound})");
        ["t.debit_account_id", "t.credit_account_id"].map(|side| {
            let part = self.of_transfers(&format!(
                "t.kind IN (1, 3) AND ({side}, t.id) {beyond} (a.id, {start}) AND {side} {within} a.id
                ORDER BY {side} {direction}, t.id {direction} LIMIT {size}"
            ));
            format!("(SELECT e.* FROM accounts a, LATERAL {part} e WHERE a.tenant_id = $1 AND a.wallet_id = {wallet})")
        })
    }

    /// The blocks in which the summaries know of its events, and all that came after them.
    fn of_actor(&self, actor: &str, [after, through]: [&str; 2]) -> [String; 2] {
        let (direction, size) = (self.signs[2], self.size);
        let in_block =
            self.in_sequence(&format!("r.sequence >= first_sequence AND r.sequence < first_sequence + {BLOCK}"));
        let summarized = format!(
            "(SELECT e.* FROM (SELECT first_sequence FROM actor_blocks WHERE tenant_id = $1 AND actor_id = {actor}
                AND first_sequence > {after} - {BLOCK} AND first_sequence <= {through} ORDER BY first_sequence {direction} OFFSET 0) blocks,
                LATERAL {in_block} e LIMIT {size})"
        );
        [summarized, self.in_sequence(concat!("r.sequence > ", summarized!("sequence")))]
    }
}

/// The range's start is left out and its end included.
pub(crate) async fn matching(
    connection: &mut Pooled,
    tenant: TenantId,
    filter: &EventFilter,
    range: Range<i64>,
    order: Order,
    size: i64,
) -> Result<Vec<Event>, Error> {
    let mut params = Params::of(tenant);
    let [after, through] = [range.start, range.end].map(|sequence| params.bind(&sequence).to_string());
    let [object, wallet, partner, actor] =
        [filter.object, filter.wallet.map(Id::from), filter.partner.map(Id::from), filter.actor.map(Id::from)]
            .map(|id| id.map(|id| params.bind(&id).to_string()));
    let kinds = Vec::from_iter(filter.kinds.iter().map(|kind| (kind as i16).to_string())).join(",");
    let mut base = format!(
        "{} AND r.sequence > {after} AND r.sequence <= {through} AND r.kind + 0 = ANY('{{{kinds}}}')",
        select::<Event>()
    );
    for (id, columns) in [
        (&object, "r.object_id + 0"),
        (&wallet, "r.wallet_id + 0, r.other_wallet_id + 0"),
        (&partner, "r.partner_id + 0, r.other_partner_id + 0"),
        (&actor, "r.actor_id"),
    ] {
        base.extend(id.as_ref().map(|id| format!(" AND {id} IN ({columns})")));
    }
    let (start, signs, no_bound) = match order {
        Order::OldestFirst => (after.clone(), [">", "<=", "ASC"], 0),
        Order::NewestFirst => (through.clone(), ["<=", ">=", "DESC"], i64::MAX),
    };
    let (walks, with_plain) = (Walks { base, start, signs, size }, filter.kinds.iter().any(EventKind::is_plain));
    // Of two filters that each have an index, the kinds lead if they have few events.
    let has_few = format!(
        "SELECT count(*) < {COUNTED} FROM (SELECT FROM unnest('{{{kinds}}}'::smallint[]) kinds (each), LATERAL (
            SELECT FROM events WHERE tenant_id = $1 AND kind > 2 AND (kind, sequence) > (each, {after}) AND kind <= each
            ORDER BY kind, sequence LIMIT {COUNTED}) of_kind LIMIT {COUNTED}) found"
    );
    let has_choice = !with_plain && object.is_none() && [&wallet, &partner, &actor].iter().any(|id| id.is_some());
    let kinds_lead = has_choice && params.clone().values::<bool>(&mut *connection, has_few).await? == [true];
    let parts = match (&object, &wallet, &partner, &actor) {
        (Some(object), ..) => {
            vec![walks.along("object_id", object, "kind > 2"), walks.of_transfers(&format!("t.id = {object}"))]
        }
        (_, Some(wallet), ..) if !kinds_lead => {
            let indexed = ["wallet_id", "other_wallet_id"].map(|column| walks.along(column, wallet, "kind > 2"));
            let plain = walks.of_wallets_transfers(wallet, no_bound);
            indexed.into_iter().chain(plain.into_iter().filter(|_| with_plain)).collect()
        }
        (_, _, Some(partner), _) if !kinds_lead => {
            ["partner_id", "other_partner_id"].map(|column| walks.along(column, partner, "true")).into()
        }
        (.., Some(actor)) if !kinds_lead => walks.of_actor(actor, [&after, &through]).into(),
        _ if with_plain => vec![walks.in_sequence("true")],
        _ => vec![format!(
            "(SELECT e.* FROM unnest('{{{kinds}}}'::smallint[]) kinds (each), LATERAL {} e)",
            walks.along("kind", "each", "kind > 2")
        )],
    };
    let (parts, direction) = (parts.join(" UNION ALL "), signs[2]);
    let text =
        format!("SELECT DISTINCT ON (sequence) * FROM ({parts}) parts ORDER BY sequence {direction} LIMIT {size}");
    params.records(connection, text).await
}

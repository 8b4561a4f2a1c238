//! Each list of the rules in SQL: up to `size` rows of an `owner`, after the position (`after_time`, `after_id`).

use earmark_rules::{Account, Asset, Endpoint, Hold, Holdback, ListId, ListKind, ListPage, Lot, Reversal, Wallet};

use super::load::{Lateral, Statement};

pub(super) fn for_pages(statement: &mut Statement, pages: &[&ListPage]) -> Option<Lateral> {
    statement.column("after_time", pages.iter().map(|page| page.after.time));
    statement.column("after_id", pages.iter().map(|page| page.after.number));
    statement.column("size", pages.iter().map(|page| page.size));
    let owners = pages.iter().map(|page| if let ListId::Of(_, owner) = page.list { Some(owner) } else { None });
    // PostgreSQL takes no NUL, and so has stored none.
    let texts = pages.iter().map(|page| match &page.list {
        ListId::AssetByCode(text) | ListId::WalletByExternalId(text) if !text.contains('\0') => Some(text.to_string()),
        _ => None,
    });
    statement.column("owner", owners);
    statement.column("value", texts);
    let (text, read) = match pages.first()?.list {
        ListId::Of(kind, _) => of_kind(statement, kind),
        ListId::AssetByCode(_) => statement.lateral::<Asset>("code BETWEEN value AND value ORDER BY code"),
        ListId::WalletByExternalId(_) => statement.lateral::<Wallet>(
            "(external_id, coalesce(partner_id, 0)) > (value, after_id) AND external_id <= value
            ORDER BY external_id, coalesce(partner_id, 0)",
        ),
    };
    Some((text + " LIMIT size", read))
}

fn of_kind(statement: &Statement, kind: ListKind) -> Lateral {
    const AFTER: &str = "id > after_id ORDER BY id";
    const DUE: &str = "(due_at, id) > (after_time, after_id) ORDER BY due_at, id";
    let by = |owner: &str, number: &str| {
        format!("({owner}, {number}) > (owner, after_id) AND {owner} <= owner ORDER BY {owner}, {number}")
    };
    let by_time = |owner: &str, time: &str| {
        format!(
            "({owner}, {time}, id) > (owner, after_time, after_id) AND {owner} <= owner ORDER BY {owner}, {time}, id"
        )
    };
    let holds = |side| {
        statement.lateral::<Hold>(&format!("status = 1 AND expires_at IS NOT NULL AND {}", by_time(side, "expires_at")))
    };
    let lots = |order: &str| statement.lateral::<Lot>(&format!("spendable AND {order}"));
    let reversals = |order: String| statement.lateral::<Reversal>(&format!("resolved_at IS NULL AND {order}"));
    match kind {
        ListKind::Assets => statement.lateral::<Asset>(AFTER),
        ListKind::Endpoints => statement.lateral::<Endpoint>(&format!("NOT deleted AND {AFTER}")),
        ListKind::WalletAccounts => statement.lateral::<Account>(&by("wallet_id", "ledger")),
        ListKind::Debtors => statement.lateral::<Account>(&format!("oldest_reversal IS NOT NULL AND {DUE}")),
        ListKind::ChainedDebtors => statement.lateral::<Account>(&format!("is_chained AND {DUE}")),
        ListKind::CoveredDebtors => statement.lateral::<Account>(&format!("reversal_covered AND {AFTER}")),
        ListKind::HoldsOut => holds("debit_account_id"),
        ListKind::HoldsIn => holds("credit_account_id"),
        ListKind::LotsOldestFirst => lots(&by("account_id", "id")),
        ListKind::LotsNewestFirst => lots(
            "(account_id, id) < (owner, -greatest(after_id, -9223372036854775807)) AND account_id >= owner
            ORDER BY account_id DESC, id DESC",
        ),
        ListKind::LotsExpiringFirst => lots(&by_time("account_id", "coalesce(expires_at, 'infinity')")),
        ListKind::Holdbacks => {
            statement.lateral::<Holdback>(&format!("is_open AND {}", by_time("account_id", "releases_at")))
        }
        ListKind::ReversalsOwed => reversals(by("connected_account_id", "id")),
        ListKind::ReversalDeadlines => reversals(by_time("connected_account_id", "coalesce(remind_at, expires_at)")),
        ListKind::ReversalsAwaited => reversals(by("platform_account_id", "id")),
    }
}

//! Reading rows by key and by list, with one statement for each table or list.
//!
//! Each statement walks its keys with a lateral subquery. It is planned once, perhaps while the tables are empty and all
//! indexes look alike, so it asks for a range and an order that only the right index can give.

use std::collections::BTreeMap;
use std::sync::Arc;

use earmark_rules::{
    Account, Asset, Books, ColumnReader, Endpoint, Hold, Id, Key, Keyed, ListId, ListKind, Loaded, Lot, Record,
    Reversal, Row, TenantId, Time, Wallet, with_tables,
};
use sqlx::PgConnection;

use super::sql::{Cells, Params, select};
use crate::Error;
use earmark_rules::column::Column;

/// Loads what the rules asked for, and the rows that go with it.
pub(crate) async fn needed(connection: &mut PgConnection, books: &mut Books, now: Time) -> Result<(), Error> {
    let need = std::mem::take(&mut books.need);
    let mut keys = Vec::from_iter(need.keys);
    let wanted = need.lists.into_iter().map(|list| (books.loaded(&list), list)).collect();
    for (list, rows) in lists(connection, books.tenant, wanted).await? {
        keys.extend(rows.iter().flat_map(|row| row.companions(now)));
        books.learn_list(list, rows);
    }
    loop {
        keys.retain(|key| !books.knows(key));
        if keys.is_empty() {
            return Ok(());
        }
        let asked = std::mem::take(&mut keys);
        for row in rows(connection, books.tenant, asked.clone()).await? {
            keys.extend(row.companions(now));
            books.learn(row.key(), Some(row));
        }
        asked.into_iter().for_each(|key| books.learn(key, None));
    }
}

pub(crate) async fn rows(
    connection: &mut PgConnection,
    tenant: TenantId,
    mut keys: Vec<Key>,
) -> Result<Vec<Row>, Error> {
    keys.sort_unstable();
    keys.dedup();
    let mut found = Vec::with_capacity(keys.len());
    macro_rules! load_each_table {
        ($($table:ident($id:ty))+) => {$(
            let ids = Vec::from_iter(keys.iter().filter_map(|key| if let Key::$table(id) = key { Some(*id) } else { None }));
            if !ids.is_empty() {
                found.extend(by_column::<earmark_rules::$table, _>(connection, tenant, "id", ids).await?.into_iter().map(to_row));
            }
        )+};
    }
    with_tables!(load_each_table);
    Ok(found)
}

/// The rows that have these values in a unique column.
pub(crate) async fn by_column<R: Record, C: Column>(
    connection: &mut PgConnection,
    tenant: TenantId,
    column: &str,
    values: Vec<C>,
) -> Result<Vec<R>, Error> {
    let mut params = Params::of(tenant);
    let text = among::<R>(&mut params, column, values);
    params.records(connection, text).await
}

/// The query of `by_column`, for use inside another statement.
pub(super) fn among<R: Record>(params: &mut Params, column: &str, values: impl IntoIterator<Item: Column>) -> String {
    let (values, select) = (params.bind_all(values), select::<R>());
    let condition = match column {
        "id" => "r.id = value".into(),
        _ => format!("r.{column} BETWEEN value AND value ORDER BY r.{column}"),
    };
    format!("SELECT r.* FROM unnest({values}) wanted (value), LATERAL ({select} AND {condition} LIMIT 1) r")
}

pub(crate) fn to_row<R: Keyed>(record: R) -> Row {
    R::into_row(Arc::new(record))
}

/// The next part of each list, in its order.
pub(crate) async fn lists(
    connection: &mut PgConnection,
    tenant: TenantId,
    wanted: Vec<(Loaded, ListId)>,
) -> Result<Vec<(ListId, Vec<Row>)>, Error> {
    let mut found = Vec::new();
    let mut lists: BTreeMap<ListKind, Vec<(Id, Loaded)>> = BTreeMap::new();
    let (mut codes, mut external_ids) = (Vec::new(), Vec::new());
    for (loaded, list) in wanted {
        match list {
            ListId::Of(list, owner) => lists.entry(list).or_default().push((owner, loaded)),
            ListId::AssetByCode(code) => codes.push(code),
            ListId::WalletByExternalId(external_id) => external_ids.push(external_id),
        }
    }
    found.extend(by_text::<Asset>(connection, tenant, "code", codes, ListId::AssetByCode).await?);
    found.extend(by_text::<Wallet>(connection, tenant, "external_id", external_ids, ListId::WalletByExternalId).await?);
    for (list, owners) in lists {
        let mut parts = Parts { connection: &mut *connection, tenant, owners: &owners };
        let owned = |column| format!("{column} BETWEEN owner AND owner ORDER BY {column}");
        let pending = |side| format!("status = 1 AND {}", owned(side));
        let by_deadline = |side| {
            let order = format!("{side}, expires_at, id");
            format!("status = 1 AND ({order}) > (owner, after_time, after_id) AND {side} <= owner ORDER BY {order}")
        };
        let mut rows = match list {
            ListKind::Assets => parts.load::<Asset>("true").await,
            ListKind::Endpoints => parts.load::<Endpoint>("NOT deleted").await,
            ListKind::WalletAccounts => parts.load::<Account>(&owned("wallet_id")).await,
            ListKind::HoldsOut => parts.load::<Hold>(&by_deadline("debit_account_id")).await,
            ListKind::HoldsIn => parts.load::<Hold>(&by_deadline("credit_account_id")).await,
            ListKind::LotsOldestFirst => {
                parts.load::<Lot>("spendable AND (account_id, id) > (owner, after_id) AND account_id <= owner ORDER BY account_id, id").await
            }
            ListKind::LotsNewestFirst => {
                let order = "spendable AND (account_id, id) < (owner, -greatest(after_id, -9223372036854775807)) \
                    AND account_id >= owner ORDER BY account_id DESC, id DESC";
                parts.load::<Lot>(order).await
            }
            ListKind::LotsExpiringFirst => {
                let order = "spendable AND account_id = owner AND (coalesce(expires_at, 'infinity'), id) > (after_time, after_id) \
                    ORDER BY coalesce(expires_at, 'infinity'), id";
                parts.load::<Lot>(order).await
            }
            ListKind::LotsMade => parts.load::<Lot>(&owned("source_id")).await,
            ListKind::TransferReversals => parts.load::<Reversal>(&format!("status + 0 IN (1, 2) AND {}", owned("transfer_id"))).await,
            ListKind::ReversalsOwed | ListKind::ReversalDeadlines => parts.load::<Reversal>(&pending("connected_account_id")).await,
            ListKind::ReversalsAwaited => parts.load::<Reversal>(&pending("platform_account_id")).await,
        }?;
        if !ListId::Of(list, tenant.0).is_long() {
            rows.iter_mut().for_each(|whole| whole.sort_by_key(Row::key));
        }
        found.extend(owners.iter().map(|(owner, _)| ListId::Of(list, *owner)).zip(rows));
    }
    Ok(found)
}

async fn by_text<R: Record + Keyed>(
    connection: &mut PgConnection,
    tenant: TenantId,
    column: &str,
    texts: Vec<Arc<str>>,
    list: fn(Arc<str>) -> ListId,
) -> Result<BTreeMap<ListId, Vec<Row>>, Error> {
    let mut found = BTreeMap::from_iter(texts.iter().map(|text| (list(text.clone()), Vec::new())));
    // PostgreSQL takes no NUL, and so has stored none.
    let texts = Vec::from_iter(texts.iter().filter(|text| !text.contains('\0')).map(|text| text.to_string()));
    if !texts.is_empty() {
        for row in by_column::<R, _>(connection, tenant, column, texts).await?.into_iter().map(to_row) {
            for (list, _) in row.positions(tenant) {
                found.entry(list).and_modify(|rows| rows.push(row.clone()));
            }
        }
    }
    Ok(found)
}

struct Parts<'a> {
    connection: &'a mut PgConnection,
    tenant: TenantId,
    owners: &'a [(Id, Loaded)],
}

impl Parts<'_> {
    /// One list of rows for each owner.
    async fn load<R: Record + Keyed>(&mut self, condition: &str) -> Result<Vec<Vec<Row>>, Error> {
        let mut params = Params::of(self.tenant);
        let owner = params.bind_all(self.owners.iter().map(|(owner, _)| *owner));
        let time = params.bind_all(self.owners.iter().map(|(_, loaded)| loaded.through.time));
        let id = params.bind_all(self.owners.iter().map(|(_, loaded)| loaded.through.number));
        let size = params.bind_all(self.owners.iter().map(|(_, loaded)| loaded.next_page));
        let text = format!(
            "SELECT number, r.* FROM unnest({owner}, {time}, {id}, {size})
                WITH ORDINALITY wanted (owner, after_time, after_id, size, number),
                LATERAL ({} AND {condition} LIMIT size) r",
            select::<R>()
        );
        let mut lists = vec![Vec::new(); self.owners.len()];
        for row in params.rows(&mut *self.connection, text).await? {
            let mut cells = Cells::of(&row);
            lists[cells.next::<i64>()? as usize - 1].push(to_row(R::read(&mut cells)?));
        }
        Ok(lists)
    }
}

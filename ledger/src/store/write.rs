//! Writing a batch's changes, in one statement that does nothing unless the head is still as it was read.

use std::fmt::Write;

use earmark_rules::{Changes, Head, IdempotencyKey, KeyDigest, Record, Row, TenantId, Visitor, with_tables};
use sqlx::PgConnection;

use super::load;
use super::sql::{Array, Params};
use crate::Error;
use earmark_rules::column::Column;

pub(crate) async fn insert_head(connection: &mut PgConnection, tenant: TenantId, head: &Head) -> Result<(), Error> {
    let mut params = Params::of(tenant);
    let text = insert(&mut params, [head]);
    params.rows(connection, text).await.map(drop)
}

/// Writes if the head has the version that is expected and none of the `unused` keys has been used, and says so.
pub(crate) async fn changes(
    connection: &mut PgConnection,
    changes: &Changes,
    unused: &[KeyDigest],
) -> Result<bool, Error> {
    let mut params = Params::of(changes.tenant);
    let still_unused = match unused {
        [] => String::new(),
        keys => format!("AND NOT EXISTS ({})", load::among::<IdempotencyKey>(&mut params, "id", keys.iter().copied())),
    };
    let head = &changes.head;
    let mut text = format!(
        "WITH head AS (UPDATE heads SET version = {}, last_id = {}, last_sequence = {}, clock_offset = {}, hash = {}
            WHERE tenant_id = $1 AND version = {} {still_unused} RETURNING 1)",
        params.bind(&head.version),
        params.bind(&head.last_id),
        params.bind(&head.last_sequence),
        params.bind(&head.clock_offset),
        params.bind(&head.hash),
        params.bind(&changes.head_before.version),
    );
    const IF_CURRENT: &str = "WHERE EXISTS (SELECT FROM head)";
    macro_rules! write_each_table {
        ($($table:ident($id:ty))+) => {$(
            let rows = |new: bool| changes.rows.iter().filter_map(move |change| match change {
                (before, Row::$table(record)) if before.is_none() == new => Some(&**record),
                _ => None,
            });
            if rows(true).next().is_some() {
                let _ = write!(text, ", new_{} AS ({} {IF_CURRENT})", earmark_rules::$table::TABLE, insert(&mut params, rows(true)));
            }
            if rows(false).next().is_some() {
                let insert = insert(&mut params, rows(false));
                let _ = write!(text, ", changed_{} AS ({insert} {IF_CURRENT} {})", earmark_rules::$table::TABLE, or_update::<earmark_rules::$table>());
            }
        )+};
    }
    with_tables!(write_each_table);
    if !changes.events.is_empty() {
        let _ = write!(text, ", new_events AS ({} {IF_CURRENT})", insert(&mut params, &changes.events));
    }
    text.push_str(" SELECT 1 FROM head");
    Ok(!params.rows(connection, text).await?.is_empty())
}

/// An `INSERT … SELECT` of the records for the tenant `$1`, with one array for each column.
pub(crate) fn insert<'a, R: Record + 'a>(params: &mut Params, records: impl IntoIterator<Item = &'a R>) -> String {
    struct Columns {
        arrays: Vec<Array>,
        next: usize,
    }
    impl Visitor for Columns {
        fn column<C: Column>(&mut self, _: &'static str, value: &C) {
            if self.next == self.arrays.len() {
                self.arrays.push(Array::of(C::TYPE));
            }
            self.arrays[self.next].push(value);
            self.next += 1;
        }
    }
    let mut columns = Columns { arrays: Vec::with_capacity(R::COLUMNS.len()), next: 0 };
    for record in records {
        columns.next = 0;
        record.visit(&mut columns);
    }
    let mut text = format!("INSERT INTO {} (tenant_id, {}) SELECT $1", R::TABLE, R::COLUMNS.join(", "));
    for array in columns.arrays {
        let _ = write!(text, ", unnest({})", params.bind_array(array));
    }
    text
}

/// Turns an insert into an update. `UPDATE … FROM` is quicker, but only this finds its rows by primary key under any
/// statistics.
pub(crate) fn or_update<R: Record>() -> String {
    let columns = &R::COLUMNS[1..];
    format!(
        "ON CONFLICT (tenant_id, id) DO UPDATE SET ({}) = (excluded.{})",
        columns.join(", "),
        columns.join(", excluded.")
    )
}

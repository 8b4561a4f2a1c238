//! Reading rows by key and by list, with one statement for each table or kind of list, however many tenants ask.
//!
//! Each statement walks what is wanted with a lateral subquery. It is planned once, perhaps while the tables are empty
//! and all indexes look alike, so it asks for a range and an order that only the right index can give.

use std::mem::discriminant;
use std::sync::Arc;

use earmark_rules::column::Column;
use earmark_rules::{
    ColumnReader, Key, Keyed, ListId, ListPage, Load, Loaded, Position, Record, Row, TenantId, with_tables,
};

use super::lists;
use super::pool::Pooled;
use super::sql::{Cells, Params, select, select_for};
use crate::Error;

/// One answer for each of the loads, which must be of one kind.
pub(crate) async fn load(connection: &mut Pooled, loads: &[(TenantId, &Load)]) -> Result<Vec<Loaded>, Error> {
    let (mut keys, mut pages, mut origins, mut tenants) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (number, (tenant, load)) in loads.iter().enumerate() {
        match load {
            Load::Rows(wanted) => keys.extend(wanted),
            Load::Pages(wanted) => pages.extend(wanted),
        }
        origins.extend((0..keys.len() + pages.len() - tenants.len()).map(|index| (number, index)));
        tenants.resize(origins.len(), *tenant);
    }
    let mut statement = Statement::of(&tenants);
    let Some((lateral, read)) = statement.for_keys(&keys).or_else(|| lists::for_pages(&mut statement, &pages)) else {
        return Ok(vec![Vec::new(); loads.len()]);
    };
    let Statement { params, arrays, names, .. } = statement;
    let text = format!(
        "SELECT number, r.* FROM unnest({arrays}) WITH ORDINALITY wanted ({names}, number), LATERAL ({lateral}) r"
    );
    let mut answers = vec![Vec::new(); loads.len()];
    for row in params.rows(connection, text).await? {
        let mut cells = Cells::of(&row);
        let (number, index) = origins[cells.next::<i64>()? as usize - 1];
        answers[number].push((index, read(&mut cells)?));
    }
    Ok(answers)
}

/// The subquery for one wanted item, and what reads its rows.
pub(super) type Lateral = (String, fn(&mut Cells) -> Result<Row, Error>);

/// What is wanted, as the columns of a table.
pub(super) struct Statement {
    params: Params,
    arrays: String,
    names: String,
    /// Citus can route a statement only by a parameter.
    tenant: &'static str,
}

impl Statement {
    fn of(tenants: &[TenantId]) -> Self {
        let first = tenants.first().copied().unwrap_or_default();
        let mut statement =
            Self { params: Params::of(first), arrays: String::new(), names: String::new(), tenant: "$1" };
        if tenants.iter().any(|tenant| *tenant != first) {
            statement.column("tenant", tenants.iter().copied());
            statement.tenant = "tenant";
        }
        statement
    }

    pub fn column(&mut self, name: &str, values: impl Iterator<Item: Column>) {
        let comma = if self.names.is_empty() { "" } else { ", " };
        self.arrays += &format!("{comma}{}", self.params.bind_all(values));
        self.names += &format!("{comma}{name}");
    }

    pub fn lateral<R: Record + Keyed>(&self, condition: &str) -> Lateral {
        (format!("{} AND {condition}", select_for::<R>(self.tenant)), |cells| R::read(cells).map(to_row))
    }

    fn for_keys(&mut self, keys: &[&Key]) -> Option<Lateral> {
        macro_rules! of_its_table {
            ($($table:ident($id:ty))+) => {
                match keys.first()? {$(
                    Key::$table(_) => {
                        self.column("value", keys.iter().filter_map(|key| if let Key::$table(id) = key { Some(*id) } else { None }));
                        Some(self.lateral::<earmark_rules::$table>("r.id = value LIMIT 1"))
                    }
                )+}
            };
        }
        with_tables!(of_its_table)
    }
}

/// Of any tables.
pub(crate) async fn rows(connection: &mut Pooled, tenant: TenantId, mut keys: Vec<Key>) -> Result<Vec<Row>, Error> {
    keys.sort_unstable();
    keys.dedup();
    let mut found = Vec::with_capacity(keys.len());
    for keys in Vec::from_iter(keys.chunk_by(|left, right| discriminant(left) == discriminant(right))) {
        let loaded = load(connection, &[(tenant, &Load::Rows(keys.to_vec()))]).await?;
        found.extend(loaded.into_iter().flatten().map(|(_, row)| row));
    }
    Ok(found)
}

/// All of each list.
pub(crate) async fn whole_lists(
    connection: &mut Pooled,
    tenant: TenantId,
    mut lists: Vec<ListId>,
) -> Result<Vec<(ListId, Vec<Row>)>, Error> {
    lists.sort_unstable();
    let mut found = Vec::with_capacity(lists.len());
    for lists in Vec::from_iter(lists.chunk_by(|left, right| left.kind() == right.kind())) {
        let whole = |list: &ListId| ListPage { list: list.clone(), after: Position::FRONT, size: i64::MAX };
        let (pages, start) = (Load::Pages(lists.iter().map(whole).collect()), found.len());
        found.extend(lists.iter().map(|list| (list.clone(), Vec::new())));
        for (index, row) in load(connection, &[(tenant, &pages)]).await?.into_iter().flatten() {
            found[start + index].1.push(row);
        }
    }
    Ok(found)
}

/// The rows that have these values in a unique column.
pub(crate) async fn by_column<R: Record, C: Column>(
    connection: &mut Pooled,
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

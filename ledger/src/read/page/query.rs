//! A page is the union of walks. Each goes along one index in its order, with the whole filter, and stops at the page's
//! size. Where filters have separate indexes, the one with fewer rows is found by a bounded count.

use earmark_rules::column::Column;
use earmark_rules::{ColumnReader, Id, Keyed, Record, Row};
use foldhash::HashMap;

use crate::store::load::to_row;
use crate::store::sql::{Cells, Params, select};
use crate::{Error, Ledger};

/// How far a way is counted.
pub(crate) const COUNTED: i64 = 1000;
/// So many of a list's next rows are sieved before an index is asked.
const NEAREST: i64 = 1500;

#[derive(Clone)]
pub(super) struct Walk {
    table: &'static str,
    /// The column that has the id of what is listed.
    id: &'static str,
    /// The index's columns between the tenant and the id, each with its value.
    keys: Vec<(String, String)>,
    condition: String,
    /// What it is repeated for, as items of `FROM`.
    each: Vec<String>,
}

/// Walks that together reach every row of the list.
pub(super) type Way = Vec<Walk>;

impl Walk {
    pub fn of<R: Record>() -> Self {
        Self { table: R::TABLE, id: "w.id", keys: Vec::new(), condition: "true".into(), each: Vec::new() }
    }

    pub fn by(mut self, column: impl Into<String>, value: impl ToString) -> Self {
        self.keys.push((column.into(), value.to_string()));
        self
    }

    /// With each of these codes in turn.
    pub fn by_each(self, column: &str, codes: &[i16]) -> Self {
        let codes = Vec::from_iter(codes.iter().map(i16::to_string)).join(",");
        self.for_each(format!("unnest('{{{codes}}}'::integer[]) codes (each_code)")).by(column, "each_code")
    }

    pub fn leading_to(self, id: &'static str) -> Self {
        Self { id, ..self }
    }

    pub fn for_each(mut self, source: impl Into<String>) -> Self {
        self.each.push(source.into());
        self
    }

    /// In literals, so that the planner can match it with a partial index.
    pub fn only(self, condition: &str) -> Self {
        Self { condition: condition.into(), ..self }
    }
}

pub(super) struct Query<'a> {
    pub ledger: &'a Ledger,
    pub params: Params,
    pub owners: String,
    /// The page starts after this id.
    pub bound: String,
    pub is_oldest_first: bool,
    pub size: i64,
    pub filter: String,
    /// No older row is wanted.
    pub oldest: Option<String>,
    /// For each filter of the sieve: its test of the row `r`, and its condition for an index.
    pub sieve: Vec<(String, String)>,
}

impl Query<'_> {
    pub fn require(&mut self, condition: &str) {
        self.filter += &format!(" AND {condition}");
    }

    pub fn bind(&mut self, value: &impl Column) -> String {
        self.params.bind(value).to_string()
    }

    /// With the last key as a range, only the index that is meant can give the order. With `=`, the planner may walk
    /// all ids instead, which takes seconds for an account that has been quiet.
    fn along(&self, walk: &Walk) -> (String, String) {
        let (beyond, within, direction) = if self.is_oldest_first { (">", "<=", "") } else { ("<", ">=", " DESC") };
        let id = walk.id;
        let Some(((last, value), first)) = walk.keys.split_last() else {
            return (format!("{} AND {id} {beyond} {}", walk.condition, self.bound), format!("{id}{direction}"));
        };
        let equal = String::from_iter(first.iter().map(|(column, value)| format!(" AND {column} = {value}")));
        let range = format!("({last}, {id}) {beyond} ({value}, {}) AND {last} {within} {value}", self.bound);
        (format!("{}{equal} AND {range}", walk.condition), format!("{last}{direction}, {id}{direction}"))
    }

    fn repeated(walk: &Walk, part: String) -> String {
        match walk.each.is_empty() {
            true => format!("({part})"),
            false => format!("(SELECT part.* FROM {}, LATERAL ({part}) part)", walk.each.join(", ")),
        }
    }

    /// A walk along one table can list the rows of another.
    fn part<R: Record>(&self, walk: &Walk, size: i64) -> String {
        let ((condition, order), columns) = (self.along(walk), R::COLUMNS.join(", r."));
        let (table, filter) = (walk.table, &self.filter);
        let row = match table == R::TABLE {
            true => format!("SELECT r.{columns} FROM (SELECT w.*) r WHERE true{filter}"),
            false => {
                format!(
                    "SELECT r.{columns} FROM {} r WHERE r.tenant_id = $1 AND r.id = {}{filter} LIMIT 1",
                    R::TABLE,
                    walk.id
                )
            }
        };
        Self::repeated(
            walk,
            format!(
                "SELECT r.* FROM {table} w, LATERAL ({row}) r WHERE w.tenant_id = $1 AND {condition} ORDER BY {order} LIMIT {size}"
            ),
        )
    }

    async fn shortest(&self, mut ways: Vec<Way>) -> Result<Way, Error> {
        if ways.len() > 1 {
            let counted = |walk: &Walk| {
                let (condition, order) = self.along(walk);
                Self::repeated(
                    walk,
                    format!(
                        "SELECT FROM {} w WHERE w.tenant_id = $1 AND {condition} ORDER BY {order} LIMIT {COUNTED}",
                        walk.table
                    ),
                )
            };
            let count = |way: &Way| {
                let walks = Vec::from_iter(way.iter().map(counted)).join(" UNION ALL ");
                format!(
                    "(SELECT count(*) FROM (SELECT FROM unnest({}) owners (owner), LATERAL ({walks}) walks LIMIT {COUNTED}) found)",
                    self.owners
                )
            };
            let text = format!("SELECT unnest(ARRAY[{}])", Vec::from_iter(ways.iter().map(count)).join(", "));
            let counts: Vec<i64> = self.params.clone().values(&self.ledger.reads, text).await?;
            ways.swap(0, (0..counts.len()).min_by_key(|index| counts[*index]).unwrap_or(0));
        }
        Ok(ways.into_iter().next().unwrap_or_default())
    }

    /// The first way is taken if all are long.
    pub async fn run<R: Record + Keyed>(self, ways: Vec<Way>) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let (way, size) = (self.shortest(ways).await?, self.size);
        let (direction, oldest) =
            (if self.is_oldest_first { "ASC" } else { "DESC" }, self.oldest.as_deref().unwrap_or("0"));
        let order = format!("id {direction}");
        let page = |size| {
            let parts = Vec::from_iter(way.iter().map(|walk| self.part::<R>(walk, size))).join(" UNION ALL ");
            format!("SELECT DISTINCT ON (id) * FROM ({parts}) parts WHERE id >= {oldest} ORDER BY {order} LIMIT {size}")
        };
        if self.sieve.is_empty() {
            return self.fetch::<R>(&page(size), &order).await;
        }
        // What is common is found among the next rows, and what is rare by its index.
        let (tests, by_index): (Vec<_>, Vec<_>) = self.sieve.iter().cloned().unzip();
        let sieved = |rows: String| format!("SELECT * FROM ({rows}) r WHERE {} LIMIT {size}", tests.join(" AND "));
        let near = self.fetch::<R>(&sieved(page(NEAREST)), &order).await?;
        if near.values().any(|rows| rows.len() as i64 == size) {
            return Ok(near);
        }
        let candidates = format!(
            "SELECT r.* FROM (SELECT id FROM {} WHERE tenant_id + 0 = $1 AND {} AND id + 0 < {} AND id + 0 >= {oldest}
                ORDER BY id + 0 DESC OFFSET 0) found, LATERAL ({} AND r.id = found.id{} LIMIT 1) r OFFSET 0",
            R::TABLE,
            by_index.join(" AND "),
            self.bound,
            select::<R>(),
            self.filter
        );
        self.fetch::<R>(&sieved(candidates), &order).await
    }

    pub async fn fetch<R: Record + Keyed>(&self, page: &str, order: &str) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let text = format!(
            "SELECT owner, page.* FROM unnest({}) owners (owner), LATERAL ({page}) page ORDER BY page.{order}",
            self.owners
        );
        let mut pages: HashMap<Id, Vec<Row>> = HashMap::default();
        for row in self.params.clone().rows(&self.ledger.reads, text).await? {
            let mut cells = Cells::of(&row);
            pages.entry(cells.next()?).or_default().push(to_row(R::read(&mut cells)?));
        }
        Ok(pages)
    }
}

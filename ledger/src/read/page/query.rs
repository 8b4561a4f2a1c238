//! A page is the union of walks. Each goes along one index in its order, with the whole filter, and stops at the page's
//! size. Where filters have separate indexes, the one with fewer rows is found by a bounded count.
//!
//! A walk is given only the place where it starts. PostgreSQL would take an end too, but would then pass over the rest
//! of the index and not stop there. So a walk is always stopped by its `LIMIT`, and what lies beyond is dropped later.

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
/// While nothing has proved short, each round looks so many times as far as the one before.
const GROWTH: i64 = 4;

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
    /// Whether a cursor or a time leaves out a part of the list.
    pub is_bounded: bool,
    pub size: i64,
    pub filter: String,
    /// No older row is wanted. Only a list that has the newest first takes this.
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

    /// The condition and the order of a walk from the start of the page.
    fn along(&self, walk: &Walk) -> (String, String) {
        Self::starting(walk, if self.is_oldest_first { ">" } else { "<" }, &self.bound)
    }

    /// With the last key as a range, only the index that is meant can give the order. With `=`, the planner may walk
    /// all ids instead, which takes seconds for an account that has been quiet.
    fn starting(walk: &Walk, beyond: &str, start: &str) -> (String, String) {
        let (within, direction) = if beyond == "<" { (">=", " DESC") } else { ("<=", "") };
        let id = walk.id;
        let Some(((last, value), first)) = walk.keys.split_last() else {
            return (format!("{} AND {id} {beyond} {start}", walk.condition), format!("{id}{direction}"));
        };
        let equal = String::from_iter(first.iter().map(|(column, value)| format!(" AND {column} = {value}")));
        let range = format!("({last}, {id}) {beyond} ({value}, {start}) AND {last} {within} {value}");
        (format!("{}{equal} AND {range}", walk.condition), format!("{last}{direction}, {id}{direction}"))
    }

    fn repeated(walk: &Walk, part: String) -> String {
        match walk.each.is_empty() {
            true => format!("({part})"),
            false => format!("(SELECT part.* FROM {}, LATERAL ({part}) part)", walk.each.join(", ")),
        }
    }

    /// The listed row that the row `w` of a walk leads to, if it passes. A walk along one table can list another's rows.
    fn listed<R: Record>(walk: &Walk, filter: &str) -> String {
        let (table, columns, id) = (R::TABLE, R::COLUMNS.join(", r."), walk.id);
        match walk.table == table {
            true => format!("SELECT r.{columns} FROM (SELECT w.*) r WHERE {filter}"),
            false => format!(
                "SELECT r.{columns} FROM {table} r WHERE r.tenant_id = $1 AND r.id = {id} AND ({filter}) LIMIT 1"
            ),
        }
    }

    /// The filter, which rows that are too old pass too. They fill a walk's page, and so end it.
    fn passing(&self) -> String {
        match &self.oldest {
            Some(oldest) => format!("r.id + 0 < {oldest} OR true{}", self.filter),
            None => format!("true{}", self.filter),
        }
    }

    fn part<R: Record>(&self, walk: &Walk, size: i64) -> String {
        let ((condition, order), row, table) = (self.along(walk), Self::listed::<R>(walk, &self.passing()), walk.table);
        Self::repeated(
            walk,
            format!(
                "SELECT r.* FROM {table} w, LATERAL ({row}) r WHERE w.tenant_id = $1 AND {condition} ORDER BY {order} LIMIT {size}"
            ),
        )
    }

    fn page<R: Record>(&self, way: &Way, size: i64) -> String {
        let parts = Vec::from_iter(way.iter().map(|walk| self.part::<R>(walk, size))).join(" UNION ALL ");
        let oldest = self.oldest.as_deref().unwrap_or("0");
        format!(
            "SELECT DISTINCT ON (id) * FROM ({parts}) parts WHERE id >= {oldest} ORDER BY {} LIMIT {size}",
            self.order()
        )
    }

    fn order(&self) -> &'static str {
        if self.is_oldest_first { "id ASC" } else { "id DESC" }
    }

    /// An expression for how many rows the walks give for all owners, up to `most`.
    fn count(&self, walks: impl Iterator<Item = String>, most: i64) -> String {
        let (owners, walks) = (&self.owners, Vec::from_iter(walks).join(" UNION ALL "));
        format!(
            "(SELECT count(*) FROM (SELECT FROM unnest({owners}) owners (owner), LATERAL ({walks}) walks LIMIT {most}) found)"
        )
    }

    /// How many rows a way has within the list's bounds, up to `most`.
    fn length(&self, way: &Way, most: i64) -> String {
        let within_bounds = |walk: &Walk| {
            let ((condition, order), end) = match &self.oldest {
                Some(oldest) => (Self::starting(walk, ">=", oldest), format!("id < {}", self.bound)),
                None => (self.along(walk), "true".into()),
            };
            let (id, table) = (walk.id, walk.table);
            let ids = format!(
                "SELECT {id} AS id FROM {table} w WHERE w.tenant_id = $1 AND {condition} ORDER BY {order} LIMIT {most}"
            );
            Self::repeated(walk, format!("SELECT FROM ({ids}) ids WHERE {end}"))
        };
        self.count(way.iter().map(within_bounds), most)
    }

    /// Whether a way fills the page within the first `reach` rows of its walks.
    async fn fills_page<R: Record>(&self, way: &Way, reach: i64) -> Result<bool, Error> {
        let passing = |walk: &Walk| {
            let ((condition, order), row) = (self.along(walk), Self::listed::<R>(walk, &self.passing()));
            let table = walk.table;
            let near = format!(
                "SELECT w.* FROM {table} w WHERE w.tenant_id = $1 AND {condition} ORDER BY {order} LIMIT {reach}"
            );
            Self::repeated(walk, format!("SELECT FROM ({near}) w, LATERAL ({row}) r"))
        };
        Ok(self.counts(&[self.count(way.iter().map(passing), self.size)]).await? == [self.size])
    }

    async fn counts(&self, counts: &[String]) -> Result<Vec<i64>, Error> {
        self.params.clone().values(&self.ledger.reads, format!("SELECT unnest(ARRAY[{}])", counts.join(", "))).await
    }

    /// If all are long, the first is taken once it is seen to fill the page. Until then they are counted further.
    async fn shortest<R: Record>(&self, mut ways: Vec<Way>) -> Result<Way, Error> {
        let mut reach = COUNTED;
        while ways.len() > 1 {
            let lengths = self.counts(&Vec::from_iter(ways.iter().map(|way| self.length(way, reach)))).await?;
            if let Some((place, _)) =
                lengths.into_iter().enumerate().filter(|(_, it)| *it < reach).min_by_key(|(_, it)| *it)
            {
                return Ok(ways.swap_remove(place));
            }
            if self.fills_page::<R>(&ways[0], reach).await? {
                break;
            }
            reach *= GROWTH;
        }
        Ok(ways.into_iter().next().unwrap_or_default())
    }

    pub async fn run<R: Record + Keyed>(self, ways: Vec<Way>) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let way = self.shortest::<R>(ways).await?;
        match self.sieve.is_empty() {
            true => self.fetch::<R>(&self.page::<R>(&way, self.size), self.order()).await,
            false => self.sieved::<R>(&way).await,
        }
    }

    /// What is common is found among the list's next rows, and what is rare by its index. That index knows nothing of
    /// the list's bounds, so a list that has any is walked further for as long as the index has more rows to read.
    async fn sieved<R: Record + Keyed>(mut self, way: &Way) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let (tests, by_index): (Vec<_>, Vec<_>) = self.sieve.iter().cloned().unzip();
        let (tests, size, mut reach) = (tests.join(" AND "), self.size, NEAREST);
        let sieved = |rows: String| format!("SELECT * FROM ({rows}) r WHERE {tests} LIMIT {size}");
        let indexed = format!("SELECT id FROM {} WHERE tenant_id + 0 = $1 AND {}", R::TABLE, by_index.join(" AND "));
        loop {
            if self.is_bounded && self.counts(&[self.length(way, reach)]).await? != [reach] {
                self.require(&tests);
                return self.fetch::<R>(&self.page::<R>(way, size), self.order()).await;
            }
            let near = self.fetch::<R>(&sieved(self.page::<R>(way, reach)), self.order()).await?;
            if near.values().any(|rows| rows.len() as i64 == size) {
                return Ok(near);
            }
            // Under a plain `LIMIT`, the planner would hope to find them sooner without the index.
            let matches = format!(
                "(WITH found AS MATERIALIZED ({indexed}) SELECT count(*) FROM (SELECT FROM found LIMIT {reach}) some_found)"
            );
            if !self.is_bounded || self.counts(&[matches]).await? != [reach] {
                break;
            }
            reach *= GROWTH;
        }
        let candidates = format!(
            "SELECT r.* FROM ({indexed} AND id + 0 < {} AND id + 0 >= {} ORDER BY id + 0 DESC OFFSET 0) found,
                LATERAL ({} AND r.id = found.id{} LIMIT 1) r OFFSET 0",
            self.bound,
            self.oldest.as_deref().unwrap_or("0"),
            select::<R>(),
            self.filter
        );
        self.fetch::<R>(&sieved(candidates), self.order()).await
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

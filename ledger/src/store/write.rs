//! Writing the changes of one tenant or of several, in one statement.
//!
//! It writes nothing for a tenant whose head is not as it was read, or one of whose keys has been used. With several
//! tenants it passes over a head that is locked, so it never waits for one while it holds another.

use std::fmt::Write;
use std::sync::Arc;
use std::time::Instant;

use earmark_rules::column::Column;
use earmark_rules::{
    Changes, DatedSum, Event, Head, IdempotencyKey, KeyDigest, Keyed, Record, TenantId, Visitor, with_tables,
};

use super::lane::Errand;
use super::pool::Pooled;
use super::sql::{Array, Params};
use super::{jobs, load};
use crate::Error;
use crate::migrations::LATEST;

/// A head's row must fit a page. While no other process writes, it is kept small enough to be replaced in its page.
const LARGEST_ENTRY: u16 = 7000;
const USUAL_LOG: u16 = 1900;
const LOGGED_WRITES: usize = 24;
const VERSION_BYTES: usize = 8;

pub(crate) struct Commit {
    changes: Arc<Changes>,
    unused_keys: Vec<KeyDigest>,
    log_entry: Vec<u8>,
}

impl Commit {
    pub fn new(changes: Arc<Changes>, unused_keys: Vec<KeyDigest>, has_rivals: bool) -> Self {
        Self { log_entry: changes.log_entry(if has_rivals { LARGEST_ENTRY } else { USUAL_LOG }), changes, unused_keys }
    }

    /// For keys that were read along with the head that it expects.
    pub fn with_known_keys(self) -> Self {
        Self { unused_keys: Vec::new(), ..self }
    }

    /// At least the new entry, and the version that it follows.
    fn log_length(&self) -> i32 {
        let entry = self.log_entry.len();
        (entry * LOGGED_WRITES).min(USUAL_LOG.into()).max(entry + VERSION_BYTES) as i32
    }
}

impl Errand for Commit {
    /// Whether it was written.
    type Answer = bool;

    fn rows(&self) -> usize {
        self.changes.rows.len()
    }

    /// With the jobs that the changes wake.
    async fn run(connection: &mut Pooled, commits: &[Self]) -> Result<Vec<bool>, Error> {
        let started = Instant::now();
        let mut wake_ups = Vec::from_iter(commits.iter().flat_map(|commit| jobs::woken_by(&commit.changes)));
        let own_transaction = !wake_ups.is_empty() && !connection.in_transaction();
        if own_transaction {
            connection.begin().await?;
        }
        let (params, text) = statement(commits);
        let written: Vec<TenantId> = params.values(&mut *connection, text).await?;
        wake_ups.retain(|(_, job)| written.contains(&job.tenant));
        jobs::push(connection, &wake_ups).await?;
        if own_transaction {
            connection.commit().await?;
        }
        metrics::histogram!("earmark_commit_seconds").record(started.elapsed());
        Ok(commits.iter().map(|commit| written.contains(&commit.changes.tenant)).collect())
    }
}

/// The first rows of a tenant that has no head yet.
pub(crate) async fn new_tenant(connection: &mut Pooled, changes: Changes) -> Result<(), Error> {
    connection.begin().await?;
    let mut params = Params::of(changes.tenant);
    let (columns, values) = (Head::COLUMNS.join(", "), unnested(&mut params, [&changes.head_before]));
    let version = params.bind(&changes.head_before.version);
    let text = format!(
        "INSERT INTO heads (tenant_id, {columns}, changes, writer) SELECT $1{values}, int8send({version}), {LATEST}"
    );
    params.rows(&mut *connection, text).await?;
    Commit::new(changes.into(), Vec::new(), false).run_alone(connection).await?;
    connection.commit().await
}

fn statement(commits: &[Commit]) -> (Params, String) {
    let (mut params, mut text) = match commits {
        [only] => one_head(only),
        _ => many_heads(commits),
    };
    let mut add = Rows { params: &mut params, text: &mut text, is_shared: commits.len() > 1 };
    macro_rules! write_each_table {
        ($($table:ident($id:ty))+) => {$( add.table::<earmark_rules::$table>(commits); )+};
}
    with_tables!(write_each_table);
    let events = commits.iter().flat_map(|it| it.changes.events.iter().map(|event| (it.changes.tenant, event)));
    add.insert::<Event>("new", events.collect(), "");
    add.dated_sums(commits);
    (params, text + " SELECT tenant_id FROM head")
}

/// Citus can route this one, since it has the tenant as `$1`.
fn one_head(commit: &Commit) -> (Params, String) {
    let Changes { tenant, head, head_before, .. } = &*commit.changes;
    let mut params = Params::of(*tenant);
    let used = load::among::<IdempotencyKey>(&mut params, "id", commit.unused_keys.iter().copied());
    let text = format!(
        "WITH head AS (
            UPDATE heads SET version = {}, last_id = {}, last_sequence = {}, clock_offset = {}, hash = {}, oldest_writer = {},
                changes = substring({} || changes FOR {}), writer = {LATEST}
            WHERE tenant_id = $1 AND version = {} AND NOT EXISTS ({used}) RETURNING tenant_id)",
        params.bind(&head.version),
        params.bind(&head.last_id),
        params.bind(&head.last_sequence),
        params.bind(&head.clock_offset),
        params.bind(&head.hash),
        params.bind(&head.oldest_writer),
        params.bind(&commit.log_entry),
        params.bind(&commit.log_length()),
        params.bind(&head_before.version),
    );
    (params, text)
}

fn many_heads(commits: &[Commit]) -> (Params, String) {
    let mut params = Params::default();
    let tenants = params.bind_all(commits.iter().map(|commit| commit.changes.tenant));
    let expected = params.bind_all(commits.iter().map(|commit| commit.changes.head_before.version));
    let entries = params.bind_all(commits.iter().map(|commit| commit.log_entry.clone()));
    let lengths = params.bind_all(commits.iter().map(Commit::log_length));
    let heads = unnested(&mut params, commits.iter().map(|commit| &commit.changes.head));
    let key_tenants = params.bind_all(commits.iter().flat_map(|it| it.unused_keys.iter().map(|_| it.changes.tenant)));
    let keys = params.bind_all(commits.iter().flat_map(|commit| commit.unused_keys.iter().copied()));
    let (columns, new) = (Head::COLUMNS.join(", "), Head::COLUMNS.join(", excluded."));
    let text = format!(
        "WITH head AS (
            INSERT INTO heads (tenant_id, {columns}, changes, writer)
            SELECT tenant, {columns}, substring(entry || current.changes FOR length), {LATEST}
            FROM (SELECT unnest({tenants}), unnest({expected}), unnest({entries}), unnest({lengths}){heads})
                    wanted (tenant, expected, entry, length, {columns}),
                LATERAL (SELECT changes FROM heads h WHERE tenant_id = tenant AND h.version = expected
                    FOR UPDATE SKIP LOCKED) current
            WHERE tenant <> ALL(ARRAY(SELECT owner FROM unnest({key_tenants}, {keys}) keys (owner, key),
                LATERAL (SELECT FROM idempotency_keys WHERE tenant_id = owner AND id = key LIMIT 1) used))
            ON CONFLICT (tenant_id) DO UPDATE SET ({columns}, changes, writer) = (excluded.{new}, excluded.changes, {LATEST})
            RETURNING tenant_id)"
    );
    (params, text)
}

/// Adds to the statement the rows of the tenants that `head` gives.
struct Rows<'a> {
    params: &'a mut Params,
    text: &'a mut String,
    is_shared: bool,
}

impl Rows<'_> {
    fn table<R: Record + Keyed>(&mut self, commits: &[Commit]) {
        let (mut new, mut changed) = (Vec::new(), Vec::new());
        for Commit { changes, .. } in commits {
            for (before, row) in &changes.rows {
                let rows = if before.is_none() { &mut new } else { &mut changed };
                rows.extend(R::from_row(row).map(|record| (changes.tenant, &**record)));
            }
        }
        self.insert("new", new, "");
        if !changed.is_empty() {
            self.insert("changed", changed, &or_update::<R>());
        }
    }

    fn dated_sums(&mut self, commits: &[Commit]) {
        let sums = Vec::from_iter(commits.iter().map(|commit| (commit.changes.tenant, DatedSum::of(&commit.changes))));
        let rows = sums.iter().flat_map(|(tenant, sums)| sums.iter().map(|sum| (*tenant, sum)));
        let or_add =
            "ON CONFLICT (tenant_id, account_id, day) DO UPDATE SET amount = dated_sums.amount + excluded.amount";
        self.insert("added", rows.collect(), or_add);
    }

    fn insert<R: Record>(&mut self, name: &str, rows: Vec<(TenantId, &R)>, on_conflict: &str) {
        if rows.is_empty() {
            return;
        }
        let values = unnested(self.params, rows.iter().map(|(_, record)| *record));
        let source = match self.is_shared {
            false => format!("SELECT $1{values} WHERE EXISTS (SELECT FROM head)"),
            true => format!(
                "SELECT * FROM (SELECT unnest({}) AS tenant{values}) r WHERE tenant = ANY(ARRAY(SELECT tenant_id FROM head))",
                self.params.bind_all(rows.iter().map(|(tenant, _)| *tenant))
            ),
        };
        let (table, columns) = (R::TABLE, R::COLUMNS.join(", "));
        let _ = write!(
            self.text,
            ", {name}_{table} AS (INSERT INTO {table} (tenant_id, {columns}) {source} {on_conflict})"
        );
    }
}

/// An `INSERT … SELECT` of the records for the tenant `$1`.
pub(crate) fn insert<'a, R: Record + 'a>(params: &mut Params, records: impl IntoIterator<Item = &'a R>) -> String {
    format!("INSERT INTO {} (tenant_id, {}) SELECT $1{}", R::TABLE, R::COLUMNS.join(", "), unnested(params, records))
}

/// The records as a select list, with one array for each column, and a comma before each.
fn unnested<'a, R: Record + 'a>(params: &mut Params, records: impl IntoIterator<Item = &'a R>) -> String {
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
    let mut text = String::new();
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

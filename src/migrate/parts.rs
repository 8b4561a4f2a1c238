//! The parts of a whole schema: the keys, indexes, constraints and triggers that the migrations' text makes and keeps.
//!
//! They are listed in the database, where every process checks them (`ledger/src/schema.rs`).

use anyhow::{Result, ensure};
use earmark_ledger::schema::PRESENT;
use sqlx::{AssertSqlSafe, PgConnection};

use super::{MIGRATOR, online};

/// Words that change nothing about what a statement makes.
const FILLERS: [&str; 7] = ["IF", "NOT", "EXISTS", "CONCURRENTLY", "OR", "REPLACE", "ONLY"];

pub struct Part {
    /// Of the migration that made it last.
    version: i64,
    kind: &'static str,
    name: String,
    table: String,
    /// How an index is built again.
    rebuild: Option<String>,
}

impl Part {
    /// As `PRESENT` has it.
    fn label(&self) -> String {
        format!("{} on {}", [self.kind, &self.name].join(" ").trim_end(), self.table)
    }
}

pub fn of_migrations() -> Vec<Part> {
    let mut parts = Vec::new();
    for migration in MIGRATOR.iter() {
        let lines = migration.sql.as_str().lines().map(|line| line.split("--").next().unwrap_or_default());
        for statement in Vec::from_iter(lines).join("\n").split(';') {
            follow(&mut parts, migration.version, statement);
        }
    }
    parts
}

/// Adds what one statement makes, and takes away what it drops.
fn follow(parts: &mut Vec<Part>, version: i64, statement: &str) {
    let spaced = statement.replace(['(', ','], " ").replace(')', " ) ");
    let words = Vec::from_iter(spaced.split_whitespace().filter(|word| !FILLERS.contains(word)));
    let table = words.windows(2).find(|pair| matches!(pair[0], "TABLE" | "ON")).map_or("", |pair| pair[1]);
    let mut rest = &words[..];
    while let [_, later @ ..] = rest {
        let part = |kind, name: &str| Part { version, kind, name: name.into(), table: table.into(), rebuild: None };
        let index = |kind: &'static str, name: &str| {
            let definition = statement.split_once(name).map_or("", |(_, definition)| definition);
            let rebuild = format!("CREATE {} CONCURRENTLY IF NOT EXISTS {name}{definition}", kind.to_uppercase());
            Part { rebuild: Some(rebuild), ..part(kind, name) }
        };
        let mut remove = |is_dropped: &dyn Fn(&Part) -> bool| {
            parts.retain(|part| !is_dropped(part));
            (None, 1)
        };
        let (made, skipped) = match *rest {
            ["DROP", "TABLE", ..] => remove(&|it| it.table == table),
            ["DROP", "INDEX", name, ..] => remove(&|it| it.kind.ends_with("index") && it.name == name),
            ["DROP" | "VALIDATE", "CONSTRAINT" | "TRIGGER", name, ..] => {
                remove(&|it| rest[0] == "DROP" && it.table == table && it.name == name)
            }
            ["CREATE", "INDEX", name, ..] => (Some(index("index", name)), 0),
            ["CREATE", "UNIQUE", "INDEX", name, ..] => (Some(index("unique index", name)), 1),
            ["CREATE", "TRIGGER", name, ..] => (Some(part("trigger", name)), 0),
            ["CONSTRAINT", name, "CHECK" | "FOREIGN" | "REFERENCES", ..] => (Some(part("constraint", name)), 0),
            ["CONSTRAINT", name, "UNIQUE", ..] => (Some(part("unique index", name)), 2),
            ["PRIMARY", "KEY", ..] => (Some(part("primary key", "")), 0),
            ["UNIQUE", "tenant_id", ..] => {
                let columns = Vec::from_iter(later.iter().copied().take_while(|word| *word != ")")).join("_");
                (Some(part("unique index", &format!("{table}_{columns}_key"))), 0)
            }
            _ => (None, 0),
        };
        if let Some(made) = made {
            parts.retain(|part| part.label() != made.label());
            parts.push(made);
        }
        rest = &later[skipped..];
    }
}

pub fn labels(parts: &[Part], version: i64) -> Vec<String> {
    parts.iter().filter(|part| part.version == version).map(Part::label).collect()
}

/// Lists them for the migrations that are recorded. That strikes out those which a pending one will remove.
pub async fn list(connection: &mut PgConnection, parts: &[Part]) -> Result<()> {
    for migration in MIGRATOR.iter() {
        let update =
            sqlx::query("UPDATE _sqlx_migrations SET parts = $2 WHERE version = $1 AND parts IS DISTINCT FROM $2");
        update.bind(migration.version).bind(labels(parts, migration.version)).execute(&mut *connection).await?;
    }
    Ok(())
}

/// The steps that build the applied migrations' lost indexes. If anything else is missing, a restore may be running.
pub async fn rebuilds<'a>(
    connection: &mut PgConnection,
    parts: &'a [Part],
    applied: &[(i64, i64)],
) -> Result<Vec<&'a str>> {
    let present: Vec<String> = sqlx::query_scalar(AssertSqlSafe(PRESENT)).fetch_all(connection).await?;
    let is_applied = |part: &&Part| applied.iter().any(|(version, _)| *version == part.version);
    let missing = Vec::from_iter(parts.iter().filter(is_applied).filter(|part| !present.contains(&part.label())));
    let others = Vec::from_iter(missing.iter().filter(|part| part.rebuild.is_none()).map(|part| part.label()));
    ensure!(
        others.is_empty(),
        "The schema is not whole, so nothing was changed. If it is being restored, wait until that ends. It lacks the {}.",
        others.join(", the ")
    );
    Ok(missing.iter().filter_map(|part| part.rebuild.as_deref()).collect())
}

pub async fn rebuild(connection: &mut PgConnection, steps: &[&str]) -> Result<()> {
    for step in steps {
        tracing::info!("an index is missing, and is built again: {:.90}", step.lines().next().unwrap_or_default());
        online::run_step(connection, step).await?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_dropped_is_no_part_and_what_is_made_again_is_one() {
        let mut parts = Vec::new();
        let script = "CREATE TABLE a (tenant_id bigint PRIMARY KEY, UNIQUE (tenant_id, x), CONSTRAINT sane CHECK (x > 0));
            CREATE TABLE gone (tenant_id bigint PRIMARY KEY); CREATE INDEX of_gone ON gone (x); DROP TABLE IF EXISTS gone;
            CREATE INDEX old ON a (x); CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS new ON a (x); DROP INDEX IF EXISTS old;
            ALTER TABLE a DROP CONSTRAINT sane, ADD CONSTRAINT sane CHECK (x > 1) NOT VALID; ALTER TABLE a VALIDATE CONSTRAINT sane;
            CREATE OR REPLACE TRIGGER guard BEFORE UPDATE OR DELETE ON a FOR EACH STATEMENT EXECUTE FUNCTION f()";
        script.split(';').for_each(|statement| follow(&mut parts, 1, statement));
        assert_eq!(
            labels(&parts, 1).join(", "),
            "primary key on a, unique index a_tenant_id_x_key on a, unique index new on a, constraint sane on a, trigger guard on a"
        );
    }
}

//! What `/readyz` asks: whether a write would work now.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use sqlx::{Executor, PgConnection};
use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until};

use super::fitness::Vitals;
use super::pool::Pooled;
use super::sql::Params;
use crate::{Error, Ledger};

/// Anyone may ask, so those who ask at once share one survey, and surveys keep this distance.
const BETWEEN_SURVEYS: Duration = Duration::from_millis(100);
const ROOM_TRUSTED_FOR: Duration = Duration::from_secs(10);
/// It spills a megabyte to a temporary file beside the tables, which leaves nothing in the WAL or the catalog.
const SPILL: &str = "SELECT set_config('work_mem', '64kB', true), set_config('temp_tablespaces', '', true);
    SELECT count(*) FROM unnest(array_fill(repeat('x', 1000), ARRAY[1000]))";
const DISK_FULL: &str = "53100";
/// The server's `temp_file_limit` forbids the file, which says nothing about the disk.
const OVER_FILE_LIMIT: &str = "53400";

#[derive(Default)]
pub(super) struct Readiness {
    surveys: Mutex<Surveys>,
    has_failed_write: AtomicBool,
}

#[derive(Default)]
struct Surveys {
    /// When the last began, and the obstacle that it found.
    last: Option<(Instant, Option<String>)>,
    had_room: Option<Instant>,
}

impl Readiness {
    /// The next survey then tries the disk, however lately it had room.
    pub fn note_failed_write(&self) {
        self.has_failed_write.store(true, Ordering::Relaxed);
    }
}

impl Ledger {
    /// Why writes would fail now, if they would.
    pub async fn obstacle(&self) -> Option<String> {
        let arrived = Instant::now();
        let mut surveys = self.queues.lanes.readiness.surveys.lock().await;
        match &surveys.last {
            Some((begun, obstacle)) if *begun >= arrived => return obstacle.clone(),
            Some((begun, _)) => sleep_until(*begun + BETWEEN_SURVEYS).await,
            None => {}
        }
        let (begun, failure) = (Instant::now(), self.survey(&mut surveys.had_room).await.err());
        let was_ready = surveys.last.as_ref().is_none_or(|(_, obstacle)| obstacle.is_none());
        match &failure {
            Some(error) if was_ready => tracing::warn!(%error, "not ready"),
            None if !was_ready => tracing::info!("ready again"),
            _ => {}
        }
        let obstacle = failure.map(for_anyone);
        surveys.last = Some((begun, obstacle.clone()));
        obstacle
    }

    async fn survey(&self, had_room: &mut Option<Instant>) -> Result<(), Error> {
        let (lanes, mut connection) = (&self.queues.lanes, self.writes.acquire().await?);
        let vitals = Vitals::fetch(&mut connection).await?;
        lanes.fitness.check_clock(vitals)?;
        lanes.fitness.check_schema(vitals, &mut connection).await?;
        if is_read_only(&mut connection).await? {
            return Err(Error::Unavailable("the database is read-only".into()));
        }
        let is_in_doubt = lanes.readiness.has_failed_write.swap(false, Ordering::Relaxed);
        had_room.take_if(|at| is_in_doubt || at.elapsed() > ROOM_TRUSTED_FOR);
        if had_room.is_none() {
            let (connection, state) = connection.parts();
            *had_room = state.watch(has_room(connection)).await?.then(Instant::now);
        }
        had_room.map(drop).ok_or_else(|| Error::Unavailable("the database's disk is full".into()))
    }
}

/// Earmark's own findings are shown. The server's errors may name users and hosts, and stay in the log.
fn for_anyone(error: Error) -> String {
    const FINDINGS: [&str; 4] = ["the schema is not", "the migrations are", "the database's ", "the database is read"];
    let text = error.to_string();
    let finding = FINDINGS.iter().find_map(|start| text.find(start));
    finding.map_or("the database is unavailable", |start| &text[start..]).into()
}

async fn is_read_only(connection: &mut Pooled) -> Result<bool, Error> {
    let text = "SELECT current_setting('transaction_read_only')::boolean";
    Ok(Params::default().values::<bool>(connection, text).await? == [true])
}

async fn has_room(connection: &mut PgConnection) -> sqlx::Result<bool> {
    let Err(error) = connection.execute(SPILL).await else { return Ok(true) };
    match error.as_database_error().and_then(|refusal| refusal.code()).as_deref() {
        Some(DISK_FULL) => Ok(false),
        Some(OVER_FILE_LIMIT) => Ok(true),
        _ => Err(error),
    }
}

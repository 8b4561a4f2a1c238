//! Writing a tenant's batches while nothing interferes: one round trip for each, with the next decided meanwhile.
//!
//! The cache is taken to be true and the keys to be new, and the write checks both. The next batch builds on one that
//! is not yet committed, so it is sent only once that has held, and is answered only after its own write. If a write
//! fails, both are taken back.

use std::sync::Arc;

use earmark_rules::{Books, Time};
use futures_util::future::join;
use tokio_util::sync::CancellationToken;

use super::decide::Draft;
use super::link::Link;
use super::queue::{Batch, TenantQueue};
use super::writer::{CACHE_BYTES, Committed, Setback, Writer};
use crate::Error;

/// So many are worth deciding while a write is under way.
const CROWD: usize = 16;
const LARGEST_GATHERING: usize = 256;

/// A batch that is left to the writer.
pub(super) type Left = (Batch, Option<Setback>);

/// A draft with the callers who wait for it.
struct Stage {
    draft: Draft,
    batch: Batch,
}

impl Stage {
    fn new(writer: &Writer, books: Books) -> Self {
        Self { draft: Draft::new(books, Link::shared(&writer.lanes, writer.tenant)), batch: Batch::default() }
    }

    fn has_room(&self) -> bool {
        self.batch.has_room()
            && self.draft.step.has_room()
            && self.draft.fault.is_none()
            && self.draft.books.bytes <= CACHE_BYTES
    }

    /// Decides what waits. If that fails, the cache is lost and the batch is given back.
    async fn take_more(mut self, queue: &TenantQueue, clock: Time) -> Result<Self, Batch> {
        let more = queue.take_into(&mut self.batch);
        if more.is_empty() {
            return Ok(self);
        }
        let Ok(draft) = self.draft.decide(more, clock).await else { return Err(self.batch) };
        if draft.fault.is_none() {
            queue.put_back(self.batch.split_off(draft.step.outcomes.len()));
        }
        Ok(Self { draft, batch: self.batch })
    }
}

/// Runs until nothing waits, or until it has something to leave to the writer.
pub(super) async fn run(queue: &TenantQueue, writer: &mut Writer) -> Option<Left> {
    let books = writer.cache.take()?;
    let mut stage = Stage::new(writer, books);
    loop {
        gather(queue, (writer.last_sizes.iter().sum::<usize>() / 3).saturating_sub(stage.batch.size)).await;
        if let Some(clock) = writer.lanes.clock().filter(|_| stage.has_room()) {
            stage = match stage.take_more(queue, clock).await {
                Ok(stage) => stage,
                Err(batch) => return Some((batch, None)),
            };
        }
        let Stage { mut draft, batch } = stage;
        let need = Setback::of_unsure(&draft);
        if need.is_some() {
            draft.books.discard();
        }
        let Some(changes) = draft.books.seal(rand::random()).map(Arc::new) else {
            writer.cache = Some(draft.books);
            return (!batch.is_empty()).then_some((batch, need.or(Some(Setback::Unproved))));
        };
        writer.begin_batch(batch.size);
        let (commit, written) = (writer.commit(&changes, &draft), CancellationToken::new());
        let Draft { books, step, mut link, .. } = draft;
        let writing = async {
            let held = link.write(commit).await;
            written.cancel();
            let committed = Committed { outcomes: step.outcomes, has_events: !changes.events.is_empty() };
            match held {
                Ok(true) => queue.answer(batch, Ok(committed)),
                Ok(false) => return Err(Some((batch, Some(Setback::Lost)))),
                Err(Error::Busy(_)) => return Err(Some((batch, Some(Setback::Busy)))),
                Err(Error::Internal(_)) => return Err(Some((batch, None))),
                Err(error) => {
                    queue.answer(batch, Err(error));
                    return Err(None);
                }
            }
            Ok(())
        };
        let (outcome, next) = join(writing, decide_ahead(Stage::new(writer, books), queue, writer, &written)).await;
        match (outcome, next) {
            (Ok(()), Ok(next)) => {
                stage = next;
                stage.draft.books.confirm(&changes);
            }
            (Ok(()), Err(batch)) => return Some((batch, None)),
            (Err(left), Ok(Stage { mut draft, batch })) => {
                queue.put_back(batch);
                draft.books.revert(&changes);
                writer.cache = left.is_some().then_some(draft.books);
                return left;
            }
            (Err(left), Err(batch)) => {
                queue.put_back(batch);
                return left;
            }
        }
    }
}

/// Lets the requests that this process is reading join, and waits for no others.
///
/// Otherwise the first would go alone and all the rest after it, and the process and the database would take turns at
/// being idle. With a third of the last two batches, the clients fall into two groups that keep both busy.
async fn gather(queue: &TenantQueue, wanted: usize) {
    let mut seen = None;
    while queue.size() < wanted.min(LARGEST_GATHERING) && seen.replace(queue.size()) != Some(queue.size()) {
        tokio::select! {
            () = queue.reaches(wanted.min(LARGEST_GATHERING)) => {}
            () = tokio::task::yield_now() => {}
        }
    }
}

async fn decide_ahead(
    mut stage: Stage,
    queue: &TenantQueue,
    writer: &Writer,
    written: &CancellationToken,
) -> Result<Stage, Batch> {
    while stage.has_room()
        && written.run_until_cancelled(queue.reaches(CROWD)).await.is_some()
        && let Some(clock) = writer.lanes.clock()
    {
        stage = stage.take_more(queue, clock).await?;
    }
    Ok(stage)
}

//! Deciding a command on a snapshot, and writing nothing. It takes no lock, and no place in the tenant's queue.

use std::sync::Arc;

use earmark_rules::{AccountId, Books, Key, Load, Loaded, Outcome, Reply, Request, Row, TenantId, Time};
use foldhash::HashMap;

use super::decide::Draft;
use super::head::ReadHead;
use super::lane::Errand;
use super::link::Link;
use super::load;
use crate::{Error, Ledger};

/// What a released reversal pays may cover another. The worker is followed for so many steps.
const RELEASE_STEPS: usize = 3;

/// Each row that would be written, after the row as it is.
type Rows = Vec<(Option<Row>, Row)>;

impl Ledger {
    /// The reply that it would get, and what it would write, with what a worker would then release.
    pub async fn preview(&self, tenant: TenantId, request: Request) -> Result<(Reply, Rows), Error> {
        let (mut link, standing) = Link::snapshot(&self.queues.lanes, &self.reads, tenant).await?;
        let mut books = Books::new(tenant, standing.head);
        let keys = Load::Rows(request.keys.iter().copied().map(Key::IdempotencyKey).collect());
        books.learn(&keys, link.load(&keys).await?);
        let mut rows = Rows::new();
        let mut draft = decide(Draft::new(books, link), request, standing.clock, &mut rows).await?;
        let reply = match draft.step.outcomes.pop() {
            Some(Outcome::Done(mut replies)) if replies.len() == 1 => replies.remove(0),
            _ => return Err(Error::Busy("more is overdue than a preview may settle".into())),
        };
        for _ in 0..RELEASE_STEPS {
            let covered = covered(&rows);
            if covered.is_empty() {
                break;
            }
            let next = Draft::new(draft.books, draft.link);
            draft = decide(next, Request::settle(covered), standing.clock, &mut rows).await?;
        }
        draft.link.finish().await?;
        Ok((reply, rows))
    }

    /// Books with nothing loaded, and the database's clock, for deciding that takes too long to hold a snapshot.
    pub async fn unloaded_books(&self, tenant: TenantId) -> Result<(Books, Time), Error> {
        let standing = ReadHead(tenant).run_alone(&mut self.reads.acquire().await?).await?;
        Ok((Books::new(tenant, standing.head), standing.clock))
    }

    /// What such books miss, as it is stored now. It takes a connection for one statement.
    pub async fn load(&self, tenant: TenantId, wanted: &Load) -> Result<Loaded, Error> {
        Ok(load::load(&mut self.reads.acquire().await?, &[(tenant, wanted)]).await?.pop().unwrap_or_default())
    }
}

async fn decide(draft: Draft, request: Request, clock: Time, rows: &mut Rows) -> Result<Draft, Error> {
    let mut draft = draft.decide(vec![Arc::new(request)], clock).await?;
    draft.fault.take().map_or(Ok(()), |fault| Err(Error::Internal(fault)))?;
    let places = HashMap::from_iter(rows.iter().enumerate().map(|(place, (_, row))| (row.key(), place)));
    for (before, row) in draft.books.seal(0).map(|changes| changes.rows).unwrap_or_default() {
        match places.get(&row.key()) {
            Some(place) => rows[*place].1 = row,
            None => rows.push((before, row)),
        }
    }
    Ok(draft)
}

fn covered(rows: &Rows) -> Vec<AccountId> {
    let id_if_covered = |(_, row): &(_, Row)| match row {
        Row::Account(account) if account.reversal_covered => Some(account.id),
        _ => None,
    };
    rows.iter().filter_map(id_if_covered).collect()
}

//! Deciding a command on a snapshot, and writing nothing. It takes no lock, and no place in the tenant's queue.

use std::sync::Arc;

use earmark_rules::{Books, Key, Load, Outcome, Reply, Request, Row, TenantId};

use super::decide::Draft;
use super::link::Link;
use crate::{Error, Ledger};

impl Ledger {
    /// The reply that it would get, and each row that it would write, with the row as it is.
    pub async fn preview(&self, tenant: TenantId, request: Request) -> Result<(Reply, Vec<(Option<Row>, Row)>), Error> {
        let (mut link, standing) = Link::snapshot(&self.queues.lanes, &self.reads, tenant).await?;
        let mut books = Books::new(tenant, standing.head);
        let keys = Load::Rows(request.keys.iter().copied().map(Key::IdempotencyKey).collect());
        books.learn(&keys, link.load(&keys).await?);
        let mut draft = Draft::new(books, link).decide(vec![Arc::new(request)], standing.clock).await?;
        draft.link.finish().await?;
        draft.fault.map_or(Ok(()), |fault| Err(Error::Internal(fault)))?;
        let rows = draft.books.seal(0).map(|changes| changes.rows).unwrap_or_default();
        match draft.step.outcomes.pop() {
            Some(Outcome::Done(mut replies)) if replies.len() == 1 => Ok((replies.remove(0), rows)),
            _ => Err(Error::Busy("more is overdue than a preview may settle".into())),
        }
    }
}

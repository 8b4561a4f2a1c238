//! The hash chain and the sequence of events.

use std::collections::VecDeque;

use earmark_rules::{ColumnReader, Event, Head, Id, Kind, Record, TenantId, Transfer, hash_mark};

use super::KnownHead;
use crate::Error;
use crate::store::pool::Pooled;
use crate::store::sql::{Cells, Params, select};

const PAGE: usize = 2000;

/// Walks a table in the order of its first column. A row that cannot be read comes as that column's value.
struct Walk<R> {
    page: VecDeque<Result<R, i64>>,
    after: Option<i64>,
}

impl<R: Record> Walk<R> {
    fn new() -> Self {
        Self { page: VecDeque::new(), after: Some(i64::MIN) }
    }

    async fn fill(&mut self, connection: &mut Pooled, tenant: TenantId) -> Result<(), Error> {
        let Some(after) = self.after.filter(|_| self.page.is_empty()) else { return Ok(()) };
        let (mut params, order) = (Params::of(tenant), R::COLUMNS[0]);
        let text = format!("{} AND {order} > {} ORDER BY {order} LIMIT {PAGE}", select::<R>(), params.bind(&after));
        self.after = None;
        for row in params.rows(connection, text).await? {
            let position = Cells::of(&row).next()?;
            self.page.push_back(R::read(&mut Cells::of(&row)).map_err(|_| position));
            self.after = Some(position);
        }
        Ok(())
    }
}

/// Returns how many transfers were checked, and the first difference.
pub(super) async fn check(
    connection: &mut Pooled,
    tenant: TenantId,
    head: &Head,
    known_heads: &[KnownHead],
    progress: impl Fn(u64, u64),
) -> Result<(u64, Option<String>), Error> {
    const BROKEN: &str = "breaks the hash chain: it was altered or inserted, or the row before it was removed";
    let (mut transfers, mut events) = (Walk::<Transfer>::new(), Walk::<Event>::new());
    let (mut hash, mut sequence, mut count, mut last_id) = (Head::EMPTY.hash, 0, 0, Head::EMPTY.last_id);
    let known_heads = Vec::from_iter(known_heads.iter().filter(|known| known.tenant == tenant));
    let transfer_name = |id: Id| format!("transfer {}", id.text(Kind::Transfer, tenant));
    let difference = loop {
        transfers.fill(connection, tenant).await?;
        events.fill(connection, tenant).await?;
        let next_event = events.page.front().map(|event| event.as_ref().map_or(Id(i64::MAX), |event| event.id));
        let comes_first = |transfer: &mut Result<Transfer, i64>| {
            next_event.is_none_or(|event| transfer.as_ref().map_or_else(|id| Id(*id), |transfer| transfer.id.0) < event)
        };
        if let Some(Err(sequence)) = events.page.front() {
            break Some(format!("event {sequence} has a value that Earmark never writes"));
        }
        match transfers.page.pop_front_if(comes_first) {
            Some(Err(id)) => break Some(format!("{} has a value that Earmark never writes", transfer_name(Id(id)))),
            Some(Ok(transfer)) => {
                hash = transfer.chained(&hash);
                count += 1;
                if transfer.hash != hash_mark(&hash) {
                    break Some(format!("{} {BROKEN}", transfer_name(transfer.id.0)));
                }
                continue;
            }
            None => {}
        }
        let Some(Ok(event)) = events.page.pop_front() else { break None };
        (sequence, last_id) = (sequence + 1, event.id);
        hash = event.chained(&hash);
        if event.sequence > sequence {
            break Some(format!("event {sequence} is missing"));
        }
        if event.hash != hash_mark(&hash) {
            let about = event.kind.object().map_or("an asset".into(), |kind| event.object_id.text(kind, tenant));
            break Some(format!("event {}, about {about}, {BROKEN}", event.sequence));
        }
        if known_heads.iter().any(|known| known.sequence == sequence && known.hash != hash) {
            break Some(format!(
                "the journal up to event {sequence} is not the one that the given head was taken from"
            ));
        }
        progress(sequence as u64, head.last_sequence as u64);
    };
    let expected = known_heads.iter().map(|known| known.sequence).fold(head.last_sequence, i64::max);
    let at_the_end = match () {
        () if sequence < expected => Some(format!("event {} is missing: the journal had {expected}", sequence + 1)),
        () if sequence > head.last_sequence || hash != head.hash || last_id != head.last_id => {
            Some("the head is not that of the journal".into())
        }
        () => None,
    };
    Ok((count, difference.or(at_the_end)))
}

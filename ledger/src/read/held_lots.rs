//! The `heldLots` of the events that were stored without them, because they changed few of very many.

use std::sync::Arc;

use earmark_rules::{Event, HeldLots, Id, Keyed, Kind, RecordId, TenantId, Transfer, TransferId};
use foldhash::HashMap;
use serde_json::Value;

use crate::Error;
use crate::store::load;
use crate::store::pool::Pooled;

/// By the events' sequences. Events of one reservation share the rows that list its lots.
pub(super) async fn left_out(
    connection: &mut Pooled,
    tenant: TenantId,
    events: &[Event],
) -> Result<HashMap<i64, HeldLots>, Error> {
    let holds = Vec::from_iter(events.iter().filter_map(|event| Some((event.sequence, hold_to_read(event, tenant)?))));
    let mut transfers = HashMap::default();
    load_into(&mut transfers, connection, tenant, holds.iter().map(|(_, hold)| *hold).collect()).await?;
    let earlier = transfers.values().flat_map(|hold| hold.earlier_holds());
    let earlier = earlier.filter(|id| !transfers.contains_key(id)).collect();
    load_into(&mut transfers, connection, tenant, earlier).await?;
    let lots_of = |(sequence, hold): (i64, TransferId)| {
        let lots = transfers.get(&hold).and_then(|hold| HeldLots::of(hold, |id| transfers.get(&id).cloned()));
        Ok((sequence, lots.ok_or_else(|| Error::Internal(format!("no hold lists the lots of event {sequence}")))?))
    };
    holds.into_iter().map(lots_of).collect()
}

fn hold_to_read(event: &Event, tenant: TenantId) -> Option<TransferId> {
    let data: Value = serde_json::from_str(event.data.as_ref().filter(|_| event.kind.may_leave_lots_out())?).ok()?;
    let hold = data["hold"]["id"].as_str().filter(|_| data["heldLots"].is_null())?;
    Id::parse(hold, Kind::Transfer, tenant).map(TransferId)
}

async fn load_into(
    transfers: &mut HashMap<TransferId, Arc<Transfer>>,
    connection: &mut Pooled,
    tenant: TenantId,
    ids: Vec<TransferId>,
) -> Result<(), Error> {
    let rows = load::rows(connection, tenant, ids.into_iter().map(RecordId::key).collect()).await?;
    transfers.extend(rows.iter().filter_map(Transfer::from_row).map(|transfer| (transfer.id, transfer.clone())));
    Ok(())
}

//! Pages of events, and putting their `data` together.

use std::ops::Range;
use std::sync::Arc;

use earmark_rules::{
    ApiKeyId, Asset, AssetId, Event, EventKind, EventKinds, HeldLots, Id, Key, Keyed, Kind, PartnerId, RecordId,
    Reversal, ReversalId, Row, Snapshot, TenantId, Transfer, TransferId, WalletId, hide_side,
};
use foldhash::HashMap;
use serde_json::{Value, json};

use super::event_walks::{Order, matching};
use super::held_lots;
use crate::event_ids::Changeover;
use crate::store::load;
use crate::store::pool::{Pool, Pooled};
use crate::{Error, Ledger};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EventFilter {
    pub kinds: EventKinds,
    pub wallet: Option<WalletId>,
    pub object: Option<Id>,
    pub actor: Option<ApiKeyId>,
    /// Only what this partner may see.
    pub partner: Option<PartnerId>,
}

impl EventFilter {
    pub const ALL: Self = Self { kinds: EventKinds::ALL, wallet: None, object: None, actor: None, partner: None };

    pub fn matches(&self, event: &Event) -> bool {
        fn either<T: PartialEq>(wanted: Option<T>, first: Option<T>, second: Option<T>) -> bool {
            wanted.is_none() || wanted == first || wanted == second
        }
        self.kinds.contains(event.kind)
            && either(self.object, Some(event.object_id), None)
            && either(self.actor, event.actor_id, None)
            && either(self.wallet, event.wallet_id, event.other_wallet_id)
            && either(self.partner, event.partner_id, event.other_partner_id)
    }
}

/// An event with all that it takes to show it.
#[derive(Debug)]
pub struct FullEvent {
    pub tenant: TenantId,
    pub event: Event,
    /// The number in the id that users see.
    pub number: Id,
    transfer: Option<(Arc<Transfer>, Arc<Asset>)>,
    resolution: Option<Transfer>,
    /// Of a reservation, if the stored data leaves them out.
    held_lots: Option<HeldLots>,
    /// The partners of the debit and the credit side of its transfer, or of the transfer that it reverses.
    sides: Option<[Option<PartnerId>; 2]>,
}

impl FullEvent {
    pub fn id(&self) -> String {
        self.number.text(Kind::Event, self.tenant)
    }

    pub fn object_id(&self) -> String {
        match self.event.kind.object() {
            Some(kind) => self.event.object_id.text(kind, self.tenant),
            None => self.data(None)["code"].as_str().unwrap_or_default().into(),
        }
    }

    /// The object as it was, without what this partner may not see.
    pub fn data(&self, partner: Option<PartnerId>) -> Value {
        let (snapshot, event) = (Snapshot(self.tenant), &self.event);
        let mut data = match &self.transfer {
            Some((transfer, asset)) if event.kind == EventKind::PartnerTransferCompleted => {
                snapshot.partner_transfer(transfer, asset, event.other_wallet_id)
            }
            Some((transfer, asset)) => snapshot.transfer(transfer, asset, self.resolution.as_ref()),
            None => event.data.as_deref().and_then(|text| serde_json::from_str(text).ok()).unwrap_or_default(),
        };
        if let Some((held, field)) = self.held_lots.as_ref().zip(data.get_mut("heldLots")) {
            *field = json!(snapshot.held_lots(held));
        }
        for (side, is_debit) in self.sides.into_iter().flatten().zip([true, false]) {
            if partner.is_some() && side != partner {
                hide_side(&mut data, event.kind, is_debit);
            }
        }
        data
    }
}

impl Ledger {
    /// The first `size` matching events after a sequence.
    pub async fn events(
        &self,
        tenant: TenantId,
        filter: &EventFilter,
        after: i64,
        size: i64,
    ) -> Result<Vec<Arc<FullEvent>>, Error> {
        page(&self.reads, tenant, filter, after..i64::MAX, size).await
    }

    /// The last `size` matching events up to a sequence, newest first.
    pub async fn latest_events(
        &self,
        tenant: TenantId,
        filter: &EventFilter,
        through: i64,
        size: i64,
    ) -> Result<Vec<Arc<FullEvent>>, Error> {
        let mut connection = self.reads.acquire().await?;
        let events = matching(&mut connection, tenant, filter, 0..through, Order::NewestFirst, size).await?;
        complete(&mut connection, tenant, events).await
    }

    pub async fn events_at(&self, tenant: TenantId, sequences: Vec<i64>) -> Result<Vec<Arc<FullEvent>>, Error> {
        let mut connection = self.reads.acquire().await?;
        let events = load::by_column(&mut connection, tenant, "sequence", sequences).await?;
        complete(&mut connection, tenant, events).await
    }
}

/// The range's start is left out and its end included, as with a cursor and the last sequence.
pub(crate) async fn page(
    pool: &Arc<Pool>,
    tenant: TenantId,
    filter: &EventFilter,
    range: Range<i64>,
    size: i64,
) -> Result<Vec<Arc<FullEvent>>, Error> {
    let mut connection = pool.acquire().await?;
    let events = matching(&mut connection, tenant, filter, range, Order::OldestFirst, size).await?;
    complete(&mut connection, tenant, events).await
}

/// Loads the transfers that events are about, in a fixed number of statements.
async fn complete(connection: &mut Pooled, tenant: TenantId, events: Vec<Event>) -> Result<Vec<Arc<FullEvent>>, Error> {
    let is_resolution = |event: &Event| {
        matches!(event.kind, EventKind::TransferPosted | EventKind::TransferVoided | EventKind::TransferExpired)
    };
    let subject = |event: &Event| match event.kind.object()? {
        Kind::Transfer | Kind::PartnerTransfer => Some(TransferId(event.object_id).key()),
        Kind::Reversal => Some(ReversalId(event.object_id).key()),
        _ => None,
    };
    let subjects = load::rows(connection, tenant, events.iter().filter_map(subject).collect()).await?;
    let assets = subjects
        .iter()
        .filter_map(Transfer::from_row)
        .map(|transfer| AssetId::of_ledger(transfer.ledger).key())
        .collect();
    let assets = load::rows(connection, tenant, assets).await?;
    let rows = HashMap::<Key, Row>::from_iter(subjects.into_iter().chain(assets).map(|row| (row.key(), row)));
    let resolved = Vec::from_iter(events.iter().filter(|event| is_resolution(event)).map(|event| event.object_id));
    let mut resolutions = HashMap::default();
    if !resolved.is_empty() {
        let found: Vec<Transfer> = load::by_column(connection, tenant, "pending_id", resolved).await?;
        resolutions.extend(found.into_iter().map(|resolution| (resolution.pending_id, resolution)));
    }
    let changeover = Changeover::after(connection, tenant, &events).await?;
    let mut held_lots = held_lots::left_out(connection, tenant, &events).await?;
    let full = |event: Event| {
        let subject = subject(&event).and_then(|key| rows.get(&key));
        let transfer = subject.and_then(Transfer::from_row);
        let asset = transfer
            .and_then(|transfer| rows.get(&AssetId::of_ledger(transfer.ledger).key()))
            .and_then(Asset::from_row);
        let reversal_sides =
            subject.and_then(Reversal::from_row).map(|it| [it.platform_partner_id, it.connected_partner_id]);
        Arc::new(FullEvent {
            tenant,
            number: changeover.number_of(&event),
            transfer: transfer.cloned().zip(asset.cloned()),
            resolution: is_resolution(&event).then(|| resolutions.remove(&Some(TransferId(event.object_id)))).flatten(),
            held_lots: held_lots.remove(&event.sequence),
            sides: transfer.map(|it| [it.debit_partner_id, it.credit_partner_id]).or(reversal_sides),
            event,
        })
    };
    Ok(events.into_iter().map(full).collect())
}

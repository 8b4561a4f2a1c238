//! An event's `data`: its object as it was then, with the API's field names. Another object appears as `{"id": …}`.

use serde::Serialize;
use serde_json::Value;

use crate::{EventKind, Kind, PublicId, TenantId};

/// Takes snapshots of the objects of this tenant. Each subject adds its own.
#[derive(Clone, Copy)]
pub struct Snapshot(pub TenantId);

#[derive(Serialize)]
pub(crate) struct Link {
    pub id: String,
}

impl Snapshot {
    pub(crate) fn id<I: PublicId>(self, id: I) -> String {
        id.into().text(I::KIND, self.0)
    }

    pub(crate) fn link<I: PublicId>(self, id: I) -> Link {
        Link { id: self.id(id) }
    }

    pub(crate) fn link_if<I: PublicId>(self, id: Option<I>) -> Option<Link> {
        id.map(|id| self.link(id))
    }
}

/// Nulls what a snapshot tells of the side of a transfer or a reversal that a partner may not see.
pub fn hide_side(data: &mut Value, kind: EventKind, debit_side: bool) {
    let fields: &[&str] = match (kind.object(), debit_side) {
        (Some(Kind::Transfer), true) => &["debitAccount"],
        (Some(Kind::Transfer), false) => &["creditAccount"],
        (Some(Kind::Reversal), false) => &["shortfall", "connectedWallet"],
        _ => return,
    };
    for field in fields {
        data.get_mut(field).map(Value::take);
    }
}

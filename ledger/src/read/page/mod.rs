//! Keyset pages. The same page of many owners, such as the statements of a hundred accounts, is one statement.

mod query;
mod ways;

use earmark_rules::{
    DeliveryStatus, Id, LotStatus, Metadata, PartnerId, ReversalStatus, Row, TenantId, Time, TransferKind,
    TransferStatus, WalletId, WalletStatus,
};
use foldhash::HashMap;

pub(super) use self::query::COUNTED;
use self::query::Query;
use self::ways::Lister;
use super::search::{EXTERNAL_ID, Part, Searched, WALLET_NAME};
use crate::store::sql::Params;
use crate::{Error, Ledger};

/// What is listed, newest first unless said otherwise. Each says what its owner is, if it is asked for with one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Listing {
    /// A partner's customers.
    Wallets {
        status: Option<WalletStatus>,
    },
    /// An account's.
    Transfers {
        wallet: Option<WalletId>,
        kinds: Option<Vec<TransferKind>>,
        status: Option<TransferStatus>,
        reference: Option<String>,
        from: Option<Time>,
        before: Option<Time>,
    },
    /// An account's posted transfers.
    Entries,
    /// An account's, oldest first.
    Lots {
        status: Option<LotStatus>,
        expiring_before: Option<Time>,
    },
    /// Those that a transfer made, oldest first.
    LotsMade,
    /// A wallet's.
    Reservations {
        status: Option<TransferStatus>,
        asset: Option<String>,
        reference: Option<String>,
    },
    Partners,
    /// A wallet's.
    Payments {
        status: Option<TransferStatus>,
        reference: Option<String>,
        from: Option<Time>,
        before: Option<Time>,
    },
    Accounts {
        asset: Option<String>,
    },
    /// An account's open ones, soonest release first.
    Holdbacks,
    /// What a reservation paid from its later holds, oldest first.
    LaterDebits,
    /// A customer wallet's.
    PartnerTransfers {
        partner: Option<PartnerId>,
    },
    /// A transfer's.
    Reversals {
        status: Option<ReversalStatus>,
        wallet: Option<WalletId>,
    },
    /// The pending ones, nearest deadline first.
    ReversalQueue,
    /// An endpoint's.
    Deliveries {
        status: Option<DeliveryStatus>,
    },
}

/// Filters whose indexes have no order. Only wallets take `search`, and only they, transfers and payments `metadata`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sieve {
    pub search: Option<String>,
    pub metadata: Metadata,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Page {
    pub listing: Listing,
    pub sieve: Sieve,
    /// The last id of the page before.
    pub after: Option<Id>,
    pub size: i64,
    /// Lists only what this partner may see.
    pub partner: Option<PartnerId>,
}

impl Ledger {
    /// One page for each owner or, without owners, one of the whole tenant under the id 0.
    pub async fn pages(
        &self,
        tenant: TenantId,
        page: &Page,
        owners: Option<Vec<Id>>,
    ) -> Result<HashMap<Id, Vec<Row>>, Error> {
        let is_oldest_first = matches!(
            page.listing,
            Listing::Lots { .. }
                | Listing::LotsMade
                | Listing::LaterDebits
                | Listing::Holdbacks
                | Listing::ReversalQueue
        );
        let (from, before) = match page.listing {
            Listing::Transfers { from, before, .. } | Listing::Payments { from, before, .. } => {
                (from.map(Id::first_at), before.map(Id::first_at))
            }
            _ => (None, None),
        };
        let start = [page.after, before].into_iter().flatten().min();
        let bound = start.unwrap_or(Id(if is_oldest_first { 0 } else { i64::MAX }));
        let (mut params, is_owned) = (Params::of(tenant), owners.is_some());
        let (owners, bound) =
            (params.bind_all(owners.unwrap_or(vec![Id(0)])).to_string(), params.bind(&bound).to_string());
        let mut query = Query {
            ledger: self,
            params,
            owners,
            bound,
            is_oldest_first,
            is_bounded: start.or(from).is_some(),
            size: page.size,
            filter: String::new(),
            oldest: None,
            sieve: Vec::new(),
        };
        query.oldest = from.map(|id| query.bind(&id));
        if let Some(text) = &page.sieve.search {
            let part = Part::bind(self, &mut query.params, tenant, page.partner, text).await?;
            let either = |condition: fn(&Searched, &Part) -> String| {
                format!("({} OR {})", condition(&WALLET_NAME, &part), condition(&EXTERNAL_ID, &part))
            };
            query.sieve.push((either(Searched::test), either(Searched::by_index)));
        }
        if page.sieve.metadata != Metadata::default() {
            let wanted = query.bind(&page.sieve.metadata);
            let by_index = format!("metadata IS NOT NULL AND tagged(tenant_id, metadata) @> tagged($1, {wanted})");
            query.sieve.push((format!("r.metadata::jsonb @> {wanted}::jsonb"), by_index));
        }
        let partner = page.partner.map(|partner| query.bind(&partner));
        let lister = Lister { query, is_owned, partner };
        match &page.listing {
            Listing::Wallets { status } => lister.wallets(*status).await,
            Listing::Transfers { status, reference, wallet, kinds, .. } => {
                lister.transfers(*status, reference, *wallet, kinds.as_deref()).await
            }
            Listing::Entries => lister.entries().await,
            Listing::Lots { status, expiring_before } => lister.lots(*status, *expiring_before).await,
            Listing::LotsMade => lister.lots_made().await,
            Listing::Reservations { status, asset, reference } => lister.reservations(*status, asset, reference).await,
            Listing::Payments { status, reference, .. } => lister.payments(*status, reference).await,
            Listing::Accounts { asset } => lister.accounts(asset).await,
            Listing::Holdbacks => lister.holdbacks().await,
            Listing::LaterDebits => lister.later_debits().await,
            Listing::Partners => lister.partners().await,
            Listing::PartnerTransfers { partner } => lister.partner_transfers(*partner).await,
            Listing::Reversals { status, wallet } => lister.reversals(*status, *wallet).await,
            Listing::ReversalQueue => lister.reversal_queue().await,
            Listing::Deliveries { status } => lister.deliveries(*status).await,
        }
    }
}

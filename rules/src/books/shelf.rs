//! Ordered lists of rows. The rules read a shelf from its front, and only as much of it as they read is loaded.

use std::sync::Arc;

use super::{Key, Row};
use crate::value::{Id, Time};

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Shelf {
    Of(List, Id),
    /// The asset with this code, if there is one.
    AssetCoded(Arc<str>),
    /// The wallet with this external id, if there is one.
    WalletKnownAs(Arc<str>),
}

/// What a shelf holds for its owner. `store/load.rs` has the same lists in SQL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum List {
    /// Of the tenant, by ledger number.
    Assets,
    /// Of the tenant, but for the deleted ones.
    Endpoints,
    /// Of a wallet.
    Accounts,
    /// An account's open holds that have a deadline, soonest first.
    HoldsOut,
    /// The same, of those that it is due to receive.
    HoldsIn,
    /// An account's spendable lots, in each order of drawing.
    LotsOldestFirst,
    LotsNewestFirst,
    LotsExpiringFirst,
    /// The lots that a transfer made.
    LotsMade,
    /// A posted transfer's pending and succeeded reversals.
    Reversals,
    /// The pending reversals that a connected account owes, oldest first.
    ReversalsOwed,
    /// The same, by their next deadline.
    ReversalDeadlines,
    /// The pending reversals that a platform's account waits for.
    ReversalsAwaited,
}

impl List {
    pub fn of(self, owner: Id) -> Shelf {
        Shelf::Of(self, owner)
    }
}

impl Shelf {
    /// Whether it can be so long that it is loaded in parts.
    pub fn is_long(&self) -> bool {
        use List::*;
        matches!(self, Self::Of(HoldsOut | HoldsIn | LotsOldestFirst | LotsNewestFirst | LotsExpiringFirst, _))
    }
}

/// Where a row stands on a shelf: by a time, then by its id, which is negated on a shelf that has the newest first.
pub type Place = (Time, i64);
pub const FRONT: Place = (Time::from_micros(0), i64::MIN);
pub const BACK: Place = (Time::NEVER, i64::MAX);

impl Row {
    /// The shelves that it stands on.
    pub fn places(&self, tenant: Id) -> Vec<(Shelf, Place)> {
        let by_id = |id: Id| (FRONT.0, id.0);
        let by_time = |time: Option<Time>, id: Id| (time.unwrap_or(Time::NEVER), id.0);
        match self {
            Self::Asset(asset) => vec![
                (List::Assets.of(tenant), by_id(asset.id)),
                (Shelf::AssetCoded(asset.code.as_str().into()), by_id(asset.id)),
            ],
            Self::Endpoint(endpoint) if !endpoint.deleted => vec![(List::Endpoints.of(tenant), by_id(endpoint.id))],
            Self::Wallet(wallet) => Vec::from_iter(
                wallet.external_id.as_deref().map(|id| (Shelf::WalletKnownAs(id.into()), by_id(wallet.id))),
            ),
            Self::Account(account) => {
                Vec::from_iter(account.wallet_id.map(|wallet| (List::Accounts.of(wallet), by_id(account.id))))
            }
            Self::Hold(hold) if hold.is_open() && hold.expires_at.is_some() => vec![
                (List::HoldsOut.of(hold.debit_account_id), by_time(hold.expires_at, hold.id)),
                (List::HoldsIn.of(hold.credit_account_id), by_time(hold.expires_at, hold.id)),
            ],
            Self::Lot(lot) => {
                let mut places = vec![(List::LotsMade.of(lot.source_id), by_id(lot.id))];
                if lot.spendable {
                    places.extend([
                        (List::LotsOldestFirst.of(lot.account_id), by_id(lot.id)),
                        (List::LotsNewestFirst.of(lot.account_id), by_id(Id(-lot.id.0))),
                        (List::LotsExpiringFirst.of(lot.account_id), by_time(lot.expires_at, lot.id)),
                    ]);
                }
                places
            }
            Self::Reversal(reversal) => {
                let (id, connected) = (reversal.id, reversal.connected_account_id);
                let mut places = Vec::new();
                if reversal.is_pending() || reversal.balance_transaction_id.is_some() {
                    places.push((List::Reversals.of(reversal.transfer_id), by_id(id)));
                }
                if reversal.is_pending() {
                    places.extend([
                        (List::ReversalsOwed.of(connected), by_id(id)),
                        (List::ReversalDeadlines.of(connected), by_time(reversal.next_deadline(), id)),
                        (List::ReversalsAwaited.of(reversal.platform_account_id), by_id(id)),
                    ]);
                }
                places
            }
            _ => Vec::new(),
        }
    }

    /// The rows that a rule is about to ask for once it has this one. Loading them along saves a round for each.
    pub fn companions(&self, now: Time) -> Vec<Key> {
        match self {
            Self::Asset(asset) => {
                [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id].map(Key::Account).into()
            }
            Self::Account(account) => vec![Key::asset(account.ledger)],
            Self::Partner(partner) => vec![Key::Account(partner.account_id)],
            Self::Hold(hold) if hold.is_open() && hold.expires_at.is_some_and(|deadline| deadline <= now) => {
                vec![Key::Transfer(hold.id)]
            }
            Self::Transfer(transfer) => {
                let accounts = [transfer.debit_account_id, transfer.credit_account_id].map(Key::Account);
                let held = (!transfer.kind.posts()).then(|| transfer.draws().iter().map(|draw| Key::Lot(draw.lot)));
                accounts.into_iter().chain(held.into_iter().flatten()).collect()
            }
            Self::Reversal(reversal) if reversal.is_pending() => vec![Key::Transfer(reversal.transfer_id)],
            _ => Vec::new(),
        }
    }
}

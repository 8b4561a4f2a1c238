//! Ordered lists of rows. A rule reads a list from its front, and only as much of it as it reads is loaded.

use std::sync::Arc;

use crate::{
    Account, AccountId, Asset, AssetId, Endpoint, Hold, Id, Key, Keyed, Lot, RecordId, Reversal, Row, TenantId, Time,
    TransferId, Wallet, WalletId,
};

/// One owner's list of one kind.
pub trait List: Clone {
    type Item: Keyed;
    fn id(self) -> ListId;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum ListId {
    Of(ListKind, Id),
    AssetByCode(Arc<str>),
    WalletByExternalId(Arc<str>),
}

macro_rules! lists {
    ($($(#[$doc:meta])* $name:ident($owner:ty): $item:ty;)+) => {
        /// `store/lists.rs` in the ledger has each of them in SQL.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum ListKind { $($name),+ }

        impl ListKind {
            pub const ALL: &[Self] = &[$(Self::$name),+];
        }

        $($(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name(pub $owner);

        impl List for $name {
            type Item = $item;

            fn id(self) -> ListId {
                ListId::Of(ListKind::$name, self.0.into())
            }
        })+
    };
}

lists! {
    /// By ledger number.
    Assets(TenantId): Asset;
    /// Those that are not deleted.
    Endpoints(TenantId): Endpoint;
    WalletAccounts(WalletId): Account;
    /// The account's open holds that have a deadline, soonest first.
    HoldsOut(AccountId): Hold;
    /// The same, of those that it is due to receive.
    HoldsIn(AccountId): Hold;
    /// The account's spendable lots, here and below in each order of drawing.
    LotsOldestFirst(AccountId): Lot;
    LotsNewestFirst(AccountId): Lot;
    LotsExpiringFirst(AccountId): Lot;
    /// The lots that the transfer made.
    LotsMade(TransferId): Lot;
    /// Those that are pending or have succeeded.
    TransferReversals(TransferId): Reversal;
    /// The pending reversals that a connected account owes, oldest first.
    ReversalsOwed(AccountId): Reversal;
    /// The same, by their next deadline.
    ReversalDeadlines(AccountId): Reversal;
    /// The pending reversals that a platform's account waits for, oldest first.
    ReversalsAwaited(AccountId): Reversal;
}

/// The asset with this code, if there is one.
#[derive(Clone)]
pub struct AssetByCode(pub Arc<str>);

impl List for AssetByCode {
    type Item = Asset;

    fn id(self) -> ListId {
        ListId::AssetByCode(self.0)
    }
}

/// The wallet with this external id, if there is one.
#[derive(Clone)]
pub struct WalletByExternalId(pub Arc<str>);

impl List for WalletByExternalId {
    type Item = Wallet;

    fn id(self) -> ListId {
        ListId::WalletByExternalId(self.0)
    }
}

impl ListId {
    /// Whether it can be so long that it is loaded in parts.
    pub fn is_long(&self) -> bool {
        use ListKind::*;
        matches!(self, Self::Of(HoldsOut | HoldsIn | LotsOldestFirst | LotsNewestFirst | LotsExpiringFirst, _))
    }
}

/// Where a row stands in a list: by a time, then by its number, which is negated in a list that has the newest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub time: Time,
    pub number: i64,
}

impl Position {
    pub const FRONT: Self = Self { time: Time::from_micros(0), number: i64::MIN };
    pub const BACK: Self = Self { time: Time::NEVER, number: i64::MAX };

    pub fn by_id(id: impl Into<Id>) -> Self {
        Self { number: id.into().0, ..Self::FRONT }
    }

    fn by_time(time: Option<Time>, id: impl Into<Id>) -> Self {
        Self { time: time.unwrap_or(Time::NEVER), number: id.into().0 }
    }
}

impl Row {
    /// The lists that it is in.
    pub fn positions(&self, tenant: TenantId) -> Vec<(ListId, Position)> {
        let mut found = Vec::new();
        match self {
            Self::Asset(asset) => {
                found.push((Assets(tenant).id(), Position::by_id(asset.id)));
                found.push((AssetByCode(asset.code.as_str().into()).id(), Position::by_id(asset.id)));
            }
            Self::Endpoint(endpoint) if !endpoint.deleted => {
                found.push((Endpoints(tenant).id(), Position::by_id(endpoint.id)));
            }
            Self::Wallet(wallet) => {
                let list = wallet.external_id.as_deref().map(|id| WalletByExternalId(id.into()));
                found.extend(list.map(|list| (list.id(), Position::by_id(wallet.id))));
            }
            Self::Account(account) => {
                found
                    .extend(account.wallet_id.map(|wallet| (WalletAccounts(wallet).id(), Position::by_id(account.id))));
            }
            Self::Hold(hold) if hold.is_open() && hold.expires_at.is_some() => {
                let position = Position::by_time(hold.expires_at, hold.id);
                found.push((HoldsOut(hold.debit_account_id).id(), position));
                found.push((HoldsIn(hold.credit_account_id).id(), position));
            }
            Self::Lot(lot) => {
                found.push((LotsMade(lot.source_id).id(), Position::by_id(lot.id)));
                if lot.spendable {
                    found.push((LotsOldestFirst(lot.account_id).id(), Position::by_id(lot.id)));
                    found.push((LotsNewestFirst(lot.account_id).id(), Position::by_id(Id(-lot.id.0.0))));
                    found.push((LotsExpiringFirst(lot.account_id).id(), Position::by_time(lot.expires_at, lot.id)));
                }
            }
            Self::Reversal(reversal) => {
                let (id, connected) = (reversal.id, reversal.connected_account_id);
                if reversal.is_pending() || reversal.balance_transaction_id.is_some() {
                    found.push((TransferReversals(reversal.transfer_id).id(), Position::by_id(id)));
                }
                if reversal.is_pending() {
                    found.push((ReversalsOwed(connected).id(), Position::by_id(id)));
                    found.push((ReversalDeadlines(connected).id(), Position::by_time(reversal.next_deadline(), id)));
                    found.push((ReversalsAwaited(reversal.platform_account_id).id(), Position::by_id(id)));
                }
            }
            _ => {}
        }
        found
    }

    /// The rows that a rule is about to ask for once it has this one. Loading them along saves a round for each.
    pub fn companions(&self, now: Time) -> Vec<Key> {
        match self {
            Self::Asset(asset) => {
                [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id].map(Key::Account).into()
            }
            Self::Account(account) => vec![AssetId::of_ledger(account.ledger).key()],
            Self::Partner(partner) => vec![Key::Account(partner.account_id)],
            Self::Hold(hold) if hold.is_open() && hold.expires_at.is_some_and(|deadline| deadline <= now) => {
                vec![hold.id.transfer().key()]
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

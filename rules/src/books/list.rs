//! Ordered lists of rows. A rule reads a list from its front, and only as much of it as it reads is loaded.

use std::sync::Arc;

use crate::{
    Account, AccountId, Asset, AssetId, Endpoint, Hold, Holdback, Id, Keyed, Lot, Reversal, Row, TenantId, Time,
    Wallet, WalletId,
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
            pub(super) const NAMES: &str = concat!($(stringify!($name)),+);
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
    /// By ledger number.
    WalletAccounts(WalletId): Account;
    /// The accounts that owe a pending reversal, by `due_at`.
    Debtors(TenantId): Account;
    /// Those of them that are owed one too, by `due_at`.
    ChainedDebtors(TenantId): Account;
    /// Those of them that can pay their oldest.
    CoveredDebtors(TenantId): Account;
    /// The account's open holds that have a deadline, soonest first.
    HoldsOut(AccountId): Hold;
    /// The same, of those that it is due to receive.
    HoldsIn(AccountId): Hold;
    /// The account's spendable lots, here and below in each order of drawing.
    LotsOldestFirst(AccountId): Lot;
    LotsNewestFirst(AccountId): Lot;
    LotsExpiringFirst(AccountId): Lot;
    /// The pending reversals that a connected account owes, oldest first.
    ReversalsOwed(AccountId): Reversal;
    /// The same, by their next deadline.
    ReversalDeadlines(AccountId): Reversal;
    /// The pending reversals that a platform's account waits for, oldest first.
    ReversalsAwaited(AccountId): Reversal;
    /// The account's open holdbacks, soonest release first.
    Holdbacks(AccountId): Holdback;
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

/// The wallets with this external id: first the tenant's own, and then partners' customers, by partner.
#[derive(Clone)]
pub struct WalletByExternalId(pub Arc<str>);

impl List for WalletByExternalId {
    type Item = Wallet;

    fn id(self) -> ListId {
        ListId::WalletByExternalId(self.0)
    }
}

impl ListId {
    /// Lists of one kind are loaded by one statement.
    pub fn kind(&self) -> (std::mem::Discriminant<Self>, Option<ListKind>) {
        (std::mem::discriminant(self), if let Self::Of(kind, _) = self { Some(*kind) } else { None })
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

    /// From where `by_id(id)` is the next.
    pub(crate) fn just_before(id: impl Into<Id>) -> Self {
        Self::by_id(Id(id.into().0 - 1))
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
                found.extend(list.map(|list| (list.id(), Position::by_id(wallet.partner_id.unwrap_or_default()))));
            }
            Self::Account(account) => {
                let by_ledger = Position::by_id(AssetId::of_ledger(account.ledger));
                found.extend(account.wallet_id.map(|wallet| (WalletAccounts(wallet).id(), by_ledger)));
                if account.has_pending_reversals() {
                    let by_deadline = Position::by_time(account.due_at, account.id);
                    found.push((Debtors(tenant).id(), by_deadline));
                    found.extend(account.is_chained.then(|| (ChainedDebtors(tenant).id(), by_deadline)));
                    found.extend(
                        account.reversal_covered.then(|| (CoveredDebtors(tenant).id(), Position::by_id(account.id))),
                    );
                }
            }
            Self::Hold(hold) if hold.is_open() && hold.expires_at.is_some() => {
                let position = Position::by_time(hold.expires_at, hold.id);
                found.push((HoldsOut(hold.debit_account_id).id(), position));
                found.push((HoldsIn(hold.credit_account_id).id(), position));
            }
            Self::Lot(lot) if lot.spendable => {
                found.push((LotsOldestFirst(lot.account_id).id(), Position::by_id(lot.id)));
                found.push((LotsNewestFirst(lot.account_id).id(), Position::by_id(Id(-lot.id.0.0))));
                found.push((LotsExpiringFirst(lot.account_id).id(), Position::by_time(lot.expires_at, lot.id)));
            }
            Self::Holdback(holdback) if holdback.is_open => {
                found.push((
                    Holdbacks(holdback.account_id).id(),
                    Position::by_time(Some(holdback.releases_at), holdback.id),
                ));
            }
            Self::Reversal(reversal) if reversal.is_pending() => {
                let (id, connected) = (reversal.id, reversal.connected_account_id);
                found.push((ReversalsOwed(connected).id(), Position::by_id(id)));
                found.push((ReversalDeadlines(connected).id(), Position::by_time(reversal.next_deadline(), id)));
                found.push((ReversalsAwaited(reversal.platform_account_id).id(), Position::by_id(id)));
            }
            _ => {}
        }
        found
    }
}

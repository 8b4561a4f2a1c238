//! Any record, and the key that finds it.

use std::sync::Arc;

use crate::{
    Account, AccountId, AccountLabel, ApiKey, ApiKeyId, Asset, AssetId, Delivery, DeliveryId, Endpoint, EndpointId,
    Hold, HoldId, Holdback, HoldbackId, Id, IdempotencyKey, KeyDigest, Kind, LabelId, Lot, LotId, Partner, PartnerId,
    Payment, PaymentId, PaymentReversal, PaymentReversalId, Reminder, ReminderId, Reversal, ReversalId, ReversalTotals,
    Tenant, TenantId, TotalsId, Transfer, TransferId, TransferKind, TransferStatus, Wallet, WalletId,
};

/// A record that has a key of its own.
pub trait Keyed: Clone + Send + Sync + 'static {
    type Id: RecordId<Record = Self>;
    fn into_row(this: Arc<Self>) -> Row;
    fn from_row(row: &Row) -> Option<&Arc<Self>>;
}

/// The id of one kind of record.
pub trait RecordId: Copy + Send + Sync {
    type Record: Keyed<Id = Self>;
    fn key(self) -> Key;
}

/// Gives the list of keyed tables, each with the type of its id, to another macro.
#[macro_export]
macro_rules! with_tables {
    ($receiver:ident) => {
        $receiver! {
            Tenant(TenantId) ApiKey(ApiKeyId) Asset(AssetId) Partner(PartnerId) Wallet(WalletId) Account(AccountId)
            Transfer(TransferId) Hold(HoldId) Lot(LotId) Reversal(ReversalId) Reminder(ReminderId)
            ReversalTotals(TotalsId) Endpoint(EndpointId) Delivery(DeliveryId) IdempotencyKey(KeyDigest)
            Payment(PaymentId) PaymentReversal(PaymentReversalId) Holdback(HoldbackId) AccountLabel(LabelId)
        }
    };
}

macro_rules! declare_rows {
    ($($table:ident($id:ty))+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Key { $($table($id)),+ }

        #[derive(Clone, Debug, PartialEq)]
        pub enum Row { $($table(Arc<$table>)),+ }

        #[derive(Clone, Copy)]
        pub(super) enum Table { $($table),+ }

        impl Table {
            pub const ALL: &[Self] = &[$(Self::$table),+];
            pub const NAMES: &str = concat!($(stringify!($table)),+);

            pub fn key(self, id: Id) -> Option<Key> {
                match self { $(Self::$table => Numbered::of_number(id).map(Key::$table)),+ }
            }
        }

        impl Key {
            pub(super) fn table(self) -> Table {
                match self { $(Self::$table(_) => Table::$table),+ }
            }

            /// `None` for an idempotency key, whose id is a digest.
            pub fn id(self) -> Option<Id> {
                match self { $(Self::$table(id) => id.number()),+ }
            }
        }

        impl Row {
            pub fn key(&self) -> Key {
                match self { $(Self::$table(record) => Key::$table(record.id)),+ }
            }
        }

        $(impl RecordId for $id {
            type Record = $table;

            fn key(self) -> Key {
                Key::$table(self)
            }
        }

        impl Keyed for $table {
            type Id = $id;

            fn into_row(this: Arc<Self>) -> Row {
                Row::$table(this)
            }

            fn from_row(row: &Row) -> Option<&Arc<Self>> {
                if let Row::$table(record) = row { Some(record) } else { None }
            }
        })+
    };
}
with_tables!(declare_rows);

impl Key {
    /// The row that an id of this kind leads to, if a command can name it.
    pub(crate) fn of(kind: Kind, id: Id) -> Option<Self> {
        Some(match kind {
            Kind::Wallet => Self::Wallet(id.into()),
            Kind::Account => Self::Account(id.into()),
            Kind::Lot => Self::Lot(id.into()),
            Kind::Transfer => Self::Transfer(id.into()),
            Kind::Reservation => Self::Hold(id.into()),
            Kind::Partner => Self::Partner(id.into()),
            Kind::Reversal => Self::Reversal(id.into()),
            Kind::Payment => Self::Payment(id.into()),
            Kind::Holdback => Self::Holdback(id.into()),
            _ => return None,
        })
    }
}

trait Numbered: Sized {
    fn number(self) -> Option<Id>;
    fn of_number(id: Id) -> Option<Self>;
}

impl<I: Into<Id> + From<Id>> Numbered for I {
    fn number(self) -> Option<Id> {
        Some(self.into())
    }

    fn of_number(id: Id) -> Option<Self> {
        Some(id.into())
    }
}

impl Numbered for KeyDigest {
    fn number(self) -> Option<Id> {
        None
    }

    fn of_number(_: Id) -> Option<Self> {
        None
    }
}

impl Row {
    /// Whether it is worth keeping in a cache once it is written.
    pub(crate) fn is_in_use(&self) -> bool {
        match self {
            Self::Transfer(transfer) => transfer.kind == TransferKind::Pending,
            Self::Hold(hold) => hold.later_status.unwrap_or(hold.status) == TransferStatus::Pending,
            Self::Payment(payment) => payment.status == TransferStatus::Pending,
            // Its release is days away.
            Self::Holdback(_) | Self::PaymentReversal(_) | Self::AccountLabel(_) => false,
            Self::Lot(lot) => lot.remaining_amount.is_positive(),
            Self::Reversal(reversal) => reversal.is_pending(),
            Self::ReversalTotals(_) | Self::Reminder(_) | Self::IdempotencyKey(_) => false,
            _ => true,
        }
    }

    /// Roughly the memory that it takes in a cache.
    pub fn weight(&self) -> usize {
        let length = |text: &Option<String>| text.as_ref().map_or(0, String::len);
        400 + match self {
            Self::Wallet(wallet) => wallet.metadata.bytes() + length(&wallet.name),
            Self::Hold(hold) => 200 + hold.metadata.bytes() + length(&hold.reference),
            Self::Reversal(reversal) => 300 + reversal.metadata.bytes() + length(&reversal.description),
            Self::Transfer(transfer) => {
                transfer.metadata.bytes() + length(&transfer.description) + size_of_val(transfer.draws())
            }
            Self::Payment(payment) => {
                payment.metadata.bytes() + length(&payment.description) + size_of_val(&**payment.legs)
            }
            Self::AccountLabel(label) => label.metadata.bytes() + length(&label.name),
            Self::Lot(_) => 200,
            _ => 0,
        }
    }
}

impl Row {
    /// Whether a partner's keys may see it. Of a transfer or a reversal, one side is enough.
    pub fn is_visible_to(&self, partner: PartnerId) -> bool {
        let sides = match self {
            Self::Tenant(_) | Self::Asset(_) => return true,
            Self::Partner(this) => [Some(this.id), None],
            Self::Wallet(wallet) => [wallet.partner_id, None],
            Self::Account(account) => [account.partner_id, None],
            Self::Lot(lot) => [lot.partner_id, None],
            Self::Holdback(holdback) => [holdback.partner_id, None],
            Self::Hold(hold) => [hold.partner_id, None],
            Self::Transfer(transfer) => [transfer.debit_partner_id, transfer.credit_partner_id],
            Self::Reversal(reversal) => [reversal.platform_partner_id, reversal.connected_partner_id],
            _ => [None, None],
        };
        sides.contains(&Some(partner))
    }
}

//! An id for each kind of record, so that a wallet's cannot be passed for an account's.

use serde::{Deserialize, Serialize};

use super::column::{Column, SqlType};
use super::{Id, Kind, Time};

/// An id that users see.
pub trait PublicId: Copy + From<Id> + Into<Id> {
    const KIND: Kind;
}

macro_rules! typed_ids {
    ($($(#[$doc:meta])* $name:ident $(as $kind:ident)?;)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        pub struct $name(pub Id);

        impl From<Id> for $name {
            fn from(id: Id) -> Self {
                Self(id)
            }
        }

        impl From<$name> for Id {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl Column for $name {
            const TYPE: SqlType = Id::TYPE;

            fn encode(&self, out: &mut Vec<u8>) {
                self.0.encode(out);
            }

            fn decode(bytes: &[u8]) -> Option<Self> {
                Id::decode(bytes).map(Self)
            }
        }

        $(impl PublicId for $name {
            const KIND: Kind = Kind::$kind;
        }

        impl $name {
            /// When the record was made, on its tenant's clock.
            pub fn time(self) -> Time {
                self.0.time()
            }

            pub fn text(self, tenant: TenantId) -> String {
                self.0.text(Kind::$kind, tenant)
            }

            /// `None` for an id that is malformed, or of another kind or tenant.
            pub fn parse(text: &str, tenant: TenantId) -> Option<Self> {
                Id::parse(text, Kind::$kind, tenant).map(Self)
            }
        })?
    )+};
}

typed_ids! {
    TenantId as Tenant;
    ApiKeyId as ApiKey;
    /// The asset's ledger number.
    AssetId as Asset;
    PartnerId as Partner;
    WalletId as Wallet;
    AccountId as Account;
    TransferId as Transfer;
    /// The number of its pending transfer. Users see it if the hold is a reservation.
    HoldId as Reservation;
    LotId as Lot;
    ReversalId as Reversal;
    /// The number of its reversal.
    ReminderId;
    /// The number of its transfer.
    TotalsId;
    EndpointId as WebhookEndpoint;
    DeliveryId as WebhookDelivery;
    PaymentId as Payment;
    PaymentReversalId;
    /// The number of the transfer that it holds a part of.
    HoldbackId as Holdback;
    /// The number of its account.
    LabelId;
}

impl AssetId {
    pub fn of_ledger(ledger: i32) -> Self {
        Self(Id(ledger.into()))
    }
}

impl TransferId {
    /// The hold of a pending transfer.
    pub fn hold(self) -> HoldId {
        HoldId(self.0)
    }

    pub fn holdback(self) -> HoldbackId {
        HoldbackId(self.0)
    }

    pub fn totals(self) -> TotalsId {
        TotalsId(self.0)
    }

    /// The lots that a transfer makes get the ids that follow its own.
    pub(crate) fn lot_made(self, index: usize) -> LotId {
        LotId(Id(self.0.0 + 1 + index as i64))
    }
}

impl HoldId {
    pub fn transfer(self) -> TransferId {
        TransferId(self.0)
    }
}

impl AccountId {
    pub fn label(self) -> LabelId {
        LabelId(self.0)
    }
}

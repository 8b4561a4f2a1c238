use serde::Serialize;

use super::{Draw, record};
use crate::value::column::{Json, coded_enum};
use crate::value::{Amount, Id, Metadata, Time};

coded_enum!(TransferKind { Immediate = 1, Pending = 2, Post = 3, Void = 4, Expiry = 5 });
coded_enum!(TransferStatus { Pending = 1, Posted = 2, Voided = 3, Expired = 4 });
coded_enum! {
    /// The flow that a transfer belongs to.
    Purpose { Plain = 1, Reservation = 2, Partner = 3, Reversal = 4, LotExpiry = 5 }
}

impl TransferKind {
    pub fn posts(self) -> bool {
        matches!(self, Self::Immediate | Self::Post)
    }

    /// The status that a record of this kind is made with, and that it gives to the hold that it resolves.
    pub fn status(self) -> TransferStatus {
        match self {
            Self::Immediate | Self::Post => TransferStatus::Posted,
            Self::Pending => TransferStatus::Pending,
            Self::Void => TransferStatus::Voided,
            Self::Expiry => TransferStatus::Expired,
        }
    }
}

record! {
    /// A row of the journal. It never changes.
    pub Transfer in "transfers" {
        id: Id,
        debit_account_id: Id,
        credit_account_id: Id,
        /// The sequence of its `transfer.created` or `partner_transfer.completed` event.
        sequence: Option<i64>,
        /// The pending transfer that this one resolves.
        pending_id: Option<Id>,
        debit_partner_id: Option<Id>,
        credit_partner_id: Option<Id>,
        hash: i32,
        ledger: i32,
        code: Option<i32>,
        timeout: Option<i32>,
        kind: TransferKind,
        purpose: Purpose,
        amount: Amount,
        /// The balance of the debit account after this transfer.
        debit_balance: Amount,
        credit_balance: Amount,
        /// The debit account's lots that it consumed, or that it holds if it is pending.
        draws: Option<Json<Vec<Draw>>>,
        /// Of a partner transfer: the partner's name at the time.
        partner_name: Option<String>,
        destination_charge_id: Option<String>,
        application_fee_id: Option<String>,
        reference: Option<String>,
        description: Option<String>,
        metadata: Metadata,
    }
}

impl Transfer {
    pub fn draws(&self) -> &[Draw] {
        self.draws.as_ref().map_or(&[], |draws| draws)
    }

    pub fn expires_at(&self) -> Option<Time> {
        self.timeout.map(|seconds| self.id.time().plus_seconds(seconds))
    }

    pub fn is_reversible(&self) -> bool {
        self.kind.posts() && matches!(self.purpose, Purpose::Plain | Purpose::Reservation)
    }

    /// What the credit account's statement says.
    pub fn credit_description(&self) -> Option<String> {
        match (&self.partner_name, &self.description) {
            (Some(partner), Some(description)) => Some(format!("Transfer from partner {partner}: {description}")),
            (Some(partner), None) => Some(format!("Transfer from partner {partner}")),
            (None, description) => description.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum ReservationStatus {
    Active,
    Committed,
    Released,
    Expired,
}

impl From<ReservationStatus> for TransferStatus {
    fn from(status: ReservationStatus) -> Self {
        match status {
            ReservationStatus::Active => Self::Pending,
            ReservationStatus::Committed => Self::Posted,
            ReservationStatus::Released => Self::Voided,
            ReservationStatus::Expired => Self::Expired,
        }
    }
}

record! {
    /// What can change about a pending transfer, under the same id. With a wallet, it is a reservation.
    pub Hold in "holds" {
        id: Id,
        debit_account_id: Id,
        credit_account_id: Id,
        resolution_id: Option<Id>,
        wallet_id: Option<Id>,
        partner_id: Option<Id>,
        expires_at: Option<Time>,
        previous_expires_at: Option<Time>,
        extended_at: Option<Time>,
        ledger: i32,
        status: TransferStatus,
        amount: Amount,
        posted_amount: Option<Amount>,
        reference: Option<String>,
        release_reason: Option<String>,
        metadata: Metadata,
    }
}

impl Hold {
    pub fn is_reservation(&self) -> bool {
        self.wallet_id.is_some()
    }

    pub fn is_open(&self) -> bool {
        self.status == TransferStatus::Pending
    }

    pub fn reservation_status(&self) -> ReservationStatus {
        match self.status {
            TransferStatus::Pending => ReservationStatus::Active,
            TransferStatus::Posted => ReservationStatus::Committed,
            TransferStatus::Voided => ReservationStatus::Released,
            TransferStatus::Expired => ReservationStatus::Expired,
        }
    }

    pub fn post_id(&self) -> Option<Id> {
        self.resolution_id.filter(|_| self.status == TransferStatus::Posted)
    }

    /// When it stopped being open: its deadline if it expired, however late that was recorded.
    pub fn ended_at(&self) -> Time {
        let deadline = self.expires_at.filter(|_| self.status == TransferStatus::Expired);
        deadline.unwrap_or(self.resolution_id.unwrap_or(self.id).time())
    }

    pub fn released_amount(&self) -> Option<Amount> {
        self.resolution_id.map(|_| self.amount - self.posted_amount.unwrap_or_default())
    }

    pub fn released_at(&self) -> Option<Time> {
        self.resolution_id.filter(|_| self.status != TransferStatus::Posted).map(Id::time)
    }
}

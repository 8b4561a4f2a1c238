//! Transfers: the one way that value moves. Every flow is a layer over them.

mod batch;
mod create;
mod dated;
mod hold;
mod import;
mod movement;
mod resolve;

use serde_json::Value;
use serde_json::json;

use crate::record::record;
use crate::value::column::Json;
use crate::value::column::coded_enum;
use crate::{
    Account, AccountId, Amount, Asset, Draw, DrawList, Form, HoldId, LONG_TEXT, Metadata, PartnerId, PaymentId,
    SHORT_TEXT, Snapshot, Taken, Time, TransferId, WalletId,
};

pub use batch::*;
pub use create::*;
pub use dated::*;
pub use hold::*;
pub use import::*;
pub(crate) use movement::*;
pub use resolve::*;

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
        id: TransferId,
        debit_account_id: AccountId,
        credit_account_id: AccountId,
        /// The sequence of its `transfer.created` or `partner_transfer.completed` event.
        sequence: Option<i64>,
        /// The pending transfer that this one resolves.
        pending_id: Option<TransferId>,
        debit_partner_id: Option<PartnerId>,
        credit_partner_id: Option<PartnerId>,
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
        draws: Option<Json<DrawList>>,
        /// Of a partner transfer: the partner's name at the time.
        partner_name: Option<String>,
        destination_charge_id: Option<String>,
        application_fee_id: Option<String>,
        reference: Option<String>,
        description: Option<String>,
        metadata: Metadata,
        /// The lots that it made, if any of them has a date.
        dated_lots: Option<Json<Vec<Draw>>>,
        payment_id: Option<PaymentId>,
        /// Of a leg: its wallets that no earlier leg has. That is how a wallet's payments are listed.
        debit_payment_wallet_id: Option<WalletId>,
        credit_payment_wallet_id: Option<WalletId>,
        /// Of a hold that goes on from a reservation's first, and of its resolution.
        reservation_id: Option<HoldId>,
        holdbacks_taken: Option<Json<Vec<Taken>>>,
        /// A digest of the debit account's spending limits and their counts after this transfer.
        limits_proof: Option<i64>,
        /// Its date in statements, if that is not the time of the record.
        effective_at: Option<Time>,
        /// Of one that posts: each account's `dated_sum` after it.
        debit_dated: Option<Amount>,
        credit_dated: Option<Amount>,
    }
}

impl TransferId {
    /// Its date in statements.
    pub fn date(self, effective_at: Option<Time>) -> Time {
        effective_at.unwrap_or(self.time())
    }
}

impl Transfer {
    /// Those that its own row lists. A reservation's later hold may have more, which `HeldLots` gives.
    pub fn draws(&self) -> &[Draw] {
        self.draws.as_ref().map_or(&[], |draws| &draws.listed)
    }

    pub fn expires_at(&self) -> Option<Time> {
        self.timeout.map(|seconds| self.id.time().plus_seconds(seconds))
    }

    pub fn date(&self) -> Time {
        self.id.date(self.effective_at)
    }

    pub fn is_reversible(&self) -> bool {
        self.kind.posts() && matches!(self.purpose, Purpose::Plain | Purpose::Reservation)
    }

    /// What the statement of its debit or its credit account says.
    pub fn description_for(&self, is_debit: bool) -> Option<String> {
        match (self.partner_name.as_ref().filter(|_| !is_debit), &self.description) {
            (Some(partner), Some(description)) => Some(format!("Transfer from partner {partner}: {description}")),
            (Some(partner), None) => Some(format!("Transfer from partner {partner}")),
            (None, description) => description.clone(),
        }
    }

    /// A plain, immediate transfer that is yet to be booked.
    pub(crate) fn draft(debit: &Account, credit: &Account, amount: Amount) -> Self {
        Self {
            id: TransferId::default(),
            debit_account_id: debit.id,
            credit_account_id: credit.id,
            sequence: None,
            pending_id: None,
            debit_partner_id: debit.partner_id,
            credit_partner_id: credit.partner_id,
            hash: 0,
            ledger: debit.ledger,
            code: None,
            timeout: None,
            kind: TransferKind::Immediate,
            purpose: Purpose::Plain,
            amount,
            debit_balance: amount,
            credit_balance: amount,
            draws: None,
            partner_name: None,
            destination_charge_id: None,
            application_fee_id: None,
            reference: None,
            description: None,
            metadata: Metadata::default(),
            dated_lots: None,
            payment_id: None,
            debit_payment_wallet_id: None,
            credit_payment_wallet_id: None,
            reservation_id: None,
            holdbacks_taken: None,
            limits_proof: None,
            effective_at: None,
            debit_dated: None,
            credit_dated: None,
        }
    }

    pub(crate) fn with_notes(self, notes: &Notes) -> Self {
        let Notes { reference, description, metadata } = notes.clone();
        Self { reference, description, metadata, ..self }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub reference: Option<String>,
    pub description: Option<String>,
    pub metadata: Metadata,
}

impl Form {
    pub(crate) fn notes(&mut self, notes: &Notes) -> &mut Self {
        self.text("reference", &notes.reference, SHORT_TEXT)
            .text("description", &notes.description, LONG_TEXT)
            .metadata(&notes.metadata)
    }
}

impl Snapshot {
    pub fn transfer(self, transfer: &Transfer, asset: &Asset, resolution: Option<&Transfer>) -> Value {
        json!({
            "id": self.id(transfer.id),
            "kind": transfer.kind,
            "status": resolution.unwrap_or(transfer).kind.status(),
            "debitAccount": self.link(transfer.debit_account_id),
            "creditAccount": self.link(transfer.credit_account_id),
            "amount": transfer.amount,
            "asset": {"code": asset.code},
            "code": transfer.code,
            "timeout": transfer.timeout,
            "expiresAt": transfer.expires_at(),
            "resolution": resolution.map(|resolution| json!({
                "id": self.id(resolution.id),
                "kind": resolution.kind,
                "amount": resolution.amount,
                "metadata": resolution.metadata,
                "createdAt": resolution.id.time(),
            })),
            "destinationChargeId": transfer.destination_charge_id,
            "applicationFeeId": transfer.application_fee_id,
            "reference": transfer.reference,
            "description": transfer.description,
            "metadata": transfer.metadata,
            "createdAt": transfer.id.time(),
        })
    }
}

use serde::{Deserialize, Serialize};

use crate::value::{Amount, Kind};

/// Why a command was refused. Remembered refusals store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Code {
    InvalidInput,
    InvalidAmount,
    InvalidAsset,
    InvalidExpiry,
    IdempotencyConflict,
    AlreadyExists,
    NotFound,
    SandboxOnly,
    WalletNotFound,
    WalletSuspended,
    WalletClosed,
    WalletNotEmpty,
    PolicyViolation,
    AccountNotFound,
    AccountsMustBeDifferent,
    AssetMismatch,
    InsufficientBalance,
    ExceedsDebits,
    BalanceOverflow,
    LotNotFound,
    LotInsufficientBalance,
    TransferNotFound,
    TransferNotPending,
    TransferBelongsToReservation,
    LinkedTransferFailed,
    PendingTransferMismatch,
    ExceedsPendingTransferAmount,
    PendingTransferAlreadyPosted,
    PendingTransferAlreadyVoided,
    PendingTransferExpired,
    ReservationNotFound,
    ReservationExpired,
    ReservationNotActive,
    MaxExtensionExceeded,
    ReservationAlreadyCommitted,
    ReservationAlreadyReleased,
    AmountExceedsReservation,
    PartnerNotFound,
    CustomerNotFound,
    PartnerTransfersDisabled,
    CurrencyMismatch,
    ReversalNotFound,
    ReversalNotPending,
    TransferNotReversible,
    AmountExceedsTransfer,
}

/// The ledger's "no". It moves nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub code: Code,
    pub message: String,
    /// The path to the input field at fault, with dots between its steps.
    pub field: String,
    pub shortage: Option<Box<Shortage>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shortage {
    pub available: Amount,
    pub requested: Amount,
    pub asset: String,
}

impl Code {
    pub fn at(self, field: &str, message: impl Into<String>) -> Refusal {
        Refusal { code: self, message: message.into(), field: field.into(), shortage: None }
    }
}

impl Refusal {
    pub fn not_found(kind: Kind, field: &str, text: &str) -> Self {
        let code = match kind {
            Kind::Wallet => Code::WalletNotFound,
            Kind::Account => Code::AccountNotFound,
            Kind::Lot => Code::LotNotFound,
            Kind::Transfer => Code::TransferNotFound,
            Kind::Reservation => Code::ReservationNotFound,
            Kind::Partner => Code::PartnerNotFound,
            Kind::Reversal => Code::ReversalNotFound,
            _ => Code::NotFound,
        };
        code.at(field, format!("No {} has the id {}.", kind.noun(), quoted(text)))
    }

    pub fn same_accounts() -> Self {
        Code::AccountsMustBeDifferent.at("creditAccountId", "The debit and the credit account are the same.")
    }

    /// Whether its idempotency key keeps it: it does unless the input itself was at fault.
    pub fn is_remembered(&self) -> bool {
        !matches!(self.code, Code::InvalidInput | Code::InvalidAmount)
    }
}

/// A caller's text, escaped and cut short, for a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}

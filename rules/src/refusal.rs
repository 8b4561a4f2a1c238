use serde::{Deserialize, Serialize};
use std::sync::Arc;

use crate::{Amount, Id, Keyed, Kind, Row};

/// Gives the list of codes to another macro. The API shows each one's comment.
#[macro_export]
macro_rules! with_error_codes {
    ($receiver:ident) => {
        $receiver! {
            /// A field is malformed, too long or out of range, or does not go with another.
            InvalidInput,
            /// An amount is malformed, negative, zero, too long, or has more decimals than its asset.
            InvalidAmount,
            /// No asset has this code.
            InvalidAsset,
            /// A time has passed, is too far ahead, or is not later than the present deadline.
            InvalidExpiry,
            /// The key was used before with another input or mutation.
            IdempotencyConflict,
            /// The asset's code or ledger number, the external id, or the wallet's account in this asset exists.
            AlreadyExists,
            /// No holdback, API key, webhook endpoint or delivery has this id.
            NotFound,
            /// Only a sandbox tenant can do this.
            SandboxOnly,
            /// No wallet has this id.
            WalletNotFound,
            /// A suspended wallet cannot be debited, held or reversed.
            WalletSuspended,
            /// A closed wallet cannot change.
            WalletClosed,
            /// A wallet with a balance, an open pending transfer or an open holdback cannot be closed.
            WalletNotEmpty,
            /// The reservation breaks the rule of the wallet's policy that the message names.
            PolicyViolation,
            /// No account has this id.
            AccountNotFound,
            /// The debit and the credit account are the same.
            AccountsMustBeDifferent,
            /// The accounts, or the asset or ledger given, are not of one asset.
            AssetMismatch,
            /// The amount is more than what is available, with the overdraft.
            InsufficientBalance,
            /// The credit account's credits would pass its posted debits.
            ExceedsDebits,
            /// A counter of an account would pass 28 digits.
            BalanceOverflow,
            /// A named lot is not one of this account's.
            LotNotFound,
            /// The named lots have too little free.
            LotInsufficientBalance,
            /// No transfer has this id.
            TransferNotFound,
            /// The transfer was not made with `pending: true`.
            TransferNotPending,
            /// The transfer is a reservation's hold: commit or release the reservation.
            TransferBelongsToReservation,
            /// Another transfer of the atomic batch was refused. This one's key is still unused.
            LinkedTransferFailed,
            /// A field of `expect` differs from the pending transfer's.
            PendingTransferMismatch,
            /// The amount to post is more than what is pending.
            ExceedsPendingTransferAmount,
            /// The pending transfer was posted before.
            PendingTransferAlreadyPosted,
            /// The pending transfer was voided before.
            PendingTransferAlreadyVoided,
            /// The pending transfer's timeout has passed.
            PendingTransferExpired,
            /// No reservation has this id.
            ReservationNotFound,
            /// The reservation's deadline has passed.
            ReservationExpired,
            /// Only an active reservation can be extended or resized.
            ReservationNotActive,
            /// The reservation would last longer than the tenant's `maxReservationSeconds`.
            MaxExtensionExceeded,
            /// The reservation was committed before.
            ReservationAlreadyCommitted,
            /// The reservation was released before.
            ReservationAlreadyReleased,
            /// The amount to commit is more than what is reserved.
            AmountExceedsReservation,
            /// No partner has this id.
            PartnerNotFound,
            /// The wallet is not one of this partner's customers.
            CustomerNotFound,
            /// The partner's `canTransferBalance` is off.
            PartnerTransfersDisabled,
            /// The currency is not the partner's.
            CurrencyMismatch,
            /// No reversal has this id.
            ReversalNotFound,
            /// Only a pending reversal can be canceled.
            ReversalNotPending,
            /// The transfer posted nothing, or is a partner transfer, a lot's expiry or a reversal's own.
            TransferNotReversible,
            /// The amount is more than the transfer's `amountReversible`, or that is zero.
            AmountExceedsTransfer,
            /// No payment has this id.
            PaymentNotFound,
            /// The transfer is a leg of a payment: post or void the payment.
            TransferBelongsToPayment,
            /// The debit passes the spending limit of the period that the message names.
            SpendingLimitExceeded,
            /// `effectiveAt` is before the tenant's `closedBefore`.
            PeriodClosed,
            /// Customers of several partners have this external id, and no wallet of the tenant's own does.
            AmbiguousExternalId,
        }
    };
}

macro_rules! declare_code {
    ($($(#[doc = $doc:literal])+ $code:ident,)+) => {
        /// Why a command was refused. Remembered refusals store these names.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "SCREAMING_SNAKE_CASE")]
        pub enum Code { $($(#[doc = $doc])+ $code),+ }
    };
}
with_error_codes!(declare_code);

/// The ledger's "no". It moves nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub code: Code,
    pub message: String,
    /// The path to the input field at fault, with dots between its steps.
    pub field: String,
    pub shortage: Option<Box<Shortage>>,
    /// What exists already. No command that has a key is refused for that, so it is never stored.
    #[serde(skip)]
    pub existing: Option<Row>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shortage {
    pub available: Amount,
    pub requested: Amount,
    pub asset: String,
}

impl Code {
    pub fn at(self, field: &str, message: impl Into<String>) -> Refusal {
        Refusal { code: self, message: message.into(), field: field.into(), shortage: None, existing: None }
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
            Kind::Payment => Code::PaymentNotFound,
            _ => Code::NotFound,
        };
        code.at(
            field,
            wrong_kind(kind, text).unwrap_or_else(|| format!("No {} has the id {}.", kind.noun(), quoted(text))),
        )
    }

    pub(crate) fn already_exists<R: Keyed>(existing: Arc<R>, field: &str, message: String) -> Self {
        Self { existing: Some(R::into_row(existing)), ..Code::AlreadyExists.at(field, message) }
    }

    pub fn same_accounts() -> Self {
        Code::AccountsMustBeDifferent.at("creditAccountId", "The debit and the credit account are the same.")
    }

    /// Whether its idempotency key keeps it: it does unless the input itself was at fault.
    pub fn is_remembered(&self) -> bool {
        !matches!(self.code, Code::InvalidInput | Code::InvalidAmount)
    }
}

/// What to say of an id of another kind than is wanted. Its prefix shows that, so this tells nothing of any object.
pub fn wrong_kind(wanted: Kind, text: &str) -> Option<String> {
    let (given, ..) = Id::split(text).filter(|(given, ..)| *given != wanted)?;
    let source = match (given, wanted) {
        (Kind::Wallet, Kind::Account) => " Take it from the wallet's `account(asset:)`.",
        (Kind::Account | Kind::Partner | Kind::Reservation, Kind::Wallet) => " Take it from its `wallet`.",
        (Kind::Payment, Kind::Transfer) => " Take it from the payment's `legs`, or use the payment's own mutation.",
        (Kind::Transfer, Kind::Payment) => " Take it from the transfer's `payment`.",
        (Kind::Reservation, Kind::Transfer) => " Take it from the reservation's `debit` or `hold`.",
        _ => "",
    };
    let (given, prefix, wanted) = (given.noun(), wanted.prefix(), wanted.noun());
    Some(format!(
        "{} is the {given}'s id, and the {wanted}'s is needed here, which starts with `{prefix}_`.{source}",
        quoted(text)
    ))
}

/// A caller's text, escaped and cut short, for a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}

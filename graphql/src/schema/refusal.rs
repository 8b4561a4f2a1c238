use async_graphql::{Enum, SimpleObject};
use earmark_ledger::Refusal;

use super::scalar::Amount;

/// Why the ledger said no. A refusal moves nothing.
#[derive(SimpleObject)]
pub struct UserError {
    /// What a program should go by.
    code: ErrorCode,
    /// Names the cause, with its figures. Its wording may change.
    message: String,
    /// The path to the input field at fault, such as ["input", "amount"].
    field: Option<Vec<String>>,
    /// With INSUFFICIENT_BALANCE: what the account had available.
    available_balance: Option<Amount>,
    /// With INSUFFICIENT_BALANCE: what was needed.
    requested_amount: Option<Amount>,
    /// With INSUFFICIENT_BALANCE: the code of the asset.
    asset: Option<String>,
}

impl UserError {
    /// `member` is the place in a batch of the transfer that was refused.
    pub fn new(refusal: Refusal, member: Option<usize>) -> Self {
        let code = ErrorCode::from(refusal.code);
        metrics::counter!("earmark_refusals_total", "code" => async_graphql::Value::from(code).to_string())
            .increment(1);
        let mut field = vec!["input".to_owned()];
        field.extend(member.into_iter().flat_map(|index| ["transfers".into(), index.to_string()]));
        field.extend(refusal.field.split_terminator('.').map(Into::into));
        Self {
            code,
            message: refusal.message,
            field: Some(field),
            available_balance: refusal.shortage.as_ref().map(|shortage| shortage.available.into()),
            requested_amount: refusal.shortage.as_ref().map(|shortage| shortage.requested.into()),
            asset: refusal.shortage.map(|shortage| shortage.asset),
        }
    }
}

/// The kinds of refusal.
#[derive(Enum, Clone, Copy, PartialEq, Eq)]
#[graphql(remote = "earmark_ledger::Code")]
enum ErrorCode {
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
    /// No API key, webhook endpoint or delivery has this id.
    NotFound,
    /// Only a sandbox tenant can do this.
    SandboxOnly,
    /// No wallet has this id.
    WalletNotFound,
    /// A suspended wallet cannot be debited, held or reversed.
    WalletSuspended,
    /// A closed wallet cannot change.
    WalletClosed,
    /// A wallet with a balance or an open pending transfer cannot be closed.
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
    /// Only an active reservation can be extended.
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
}

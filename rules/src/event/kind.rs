use crate::value::column::coded_enum;
use crate::{Kind, quoted};

macro_rules! event_kinds {
    ($($variant:ident = $code:literal, $name:literal, $object:expr;)+) => {
        coded_enum!(EventKind { $($variant = $code),+ });

        impl EventKind {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }

            /// What its `objectId` names. An asset goes by its code.
            pub fn object(self) -> Option<Kind> {
                use Kind::*;
                match self { $(Self::$variant => $object),+ }
            }
        }
    };
}

event_kinds! {
    TransferCreated = 1, "transfer.created", Some(Transfer);
    PartnerTransferCompleted = 2, "partner_transfer.completed", Some(PartnerTransfer);
    TransferPending = 3, "transfer.pending", Some(Transfer);
    TransferPosted = 4, "transfer.posted", Some(Transfer);
    TransferVoided = 5, "transfer.voided", Some(Transfer);
    TransferExpired = 6, "transfer.expired", Some(Transfer);
    ReservationCreated = 7, "reservation.created", Some(Reservation);
    ReservationExtended = 8, "reservation.extended", Some(Reservation);
    ReservationCommitted = 9, "reservation.committed", Some(Reservation);
    ReservationReleased = 10, "reservation.released", Some(Reservation);
    ReservationExpired = 11, "reservation.expired", Some(Reservation);
    TransferReversed = 12, "transfer.reversed", Some(Reversal);
    ReversalPending = 13, "transfer.reversal.pending", Some(Reversal);
    ReversalExpiring = 14, "transfer.reversal.expiring", Some(Reversal);
    ReversalFailed = 15, "transfer.reversal.failed", Some(Reversal);
    ReversalCanceled = 16, "transfer.reversal.canceled", Some(Reversal);
    RefundCreated = 17, "refund.created", Some(Refund);
    RefundUpdated = 18, "refund.updated", Some(Refund);
    RefundFailed = 19, "refund.failed", Some(Refund);
    LotExpired = 20, "lot.expired", Some(Lot);
    AssetCreated = 21, "asset.created", None;
    WalletCreated = 22, "wallet.created", Some(Wallet);
    WalletUpdated = 23, "wallet.updated", Some(Wallet);
    AccountCreated = 24, "account.created", Some(Account);
    PartnerCreated = 25, "partner.created", Some(Partner);
    PartnerUpdated = 26, "partner.updated", Some(Partner);
    TenantUpdated = 27, "tenant.updated", Some(Tenant);
    ClockAdvanced = 28, "tenant.clock_advanced", Some(Tenant);
    ApiKeyCreated = 29, "api_key.created", Some(ApiKey);
    ApiKeyRevoked = 30, "api_key.revoked", Some(ApiKey);
    EndpointCreated = 31, "webhook_endpoint.created", Some(WebhookEndpoint);
    EndpointUpdated = 32, "webhook_endpoint.updated", Some(WebhookEndpoint);
    EndpointDeleted = 33, "webhook_endpoint.deleted", Some(WebhookEndpoint);
    EndpointSecretRotated = 34, "webhook_endpoint.secret_rotated", Some(WebhookEndpoint);
    PaymentCreated = 35, "payment.created", Some(Payment);
    PaymentPosted = 36, "payment.posted", Some(Payment);
    PaymentVoided = 37, "payment.voided", Some(Payment);
    PaymentExpired = 38, "payment.expired", Some(Payment);
    PaymentReversed = 39, "payment.reversed", Some(Payment);
    ReservationPartlyCommitted = 40, "reservation.partly_committed", Some(Reservation);
    ReservationResized = 41, "reservation.resized", Some(Reservation);
    LotExtended = 42, "lot.extended", Some(Lot);
    HoldbackCreated = 43, "holdback.created", Some(Holdback);
    HoldbackReleased = 44, "holdback.released", Some(Holdback);
    AccountUpdated = 45, "account.updated", Some(Account);
    AccountLowBalance = 46, "account.low_balance", Some(Account);
}

impl EventKind {
    /// The two common kinds, which the events table leaves out of its indexes.
    pub fn is_plain(self) -> bool {
        matches!(self, Self::TransferCreated | Self::PartnerTransferCompleted)
    }
}

/// A set of kinds of event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EventKinds(u64);

impl EventKinds {
    pub const ALL: Self = Self(u64::MAX);

    /// Reads names, and prefixes that end in `*`. The error names one that can match nothing.
    pub fn parse(patterns: Option<&[String]>) -> Result<Self, String> {
        let Some(patterns) = patterns else { return Ok(Self::ALL) };
        if patterns.is_empty() {
            return Err("An empty list of types can match no event. Leave `types` out to get them all.".into());
        }
        patterns.iter().try_fold(Self(0), |kinds, written| {
            let pattern = written.trim().to_lowercase();
            let matching = Self::such_that(|kind| match pattern.strip_suffix('*') {
                Some(prefix) => kind.name().starts_with(prefix),
                None => kind.name() == pattern,
            });
            match matching {
                Self(0) => Err(format!(
                    r#"{} can match no event. Give a name such as "transfer.posted", or a prefix such as "transfer.*"."#,
                    quoted(written)
                )),
                Self(more) => Ok(Self(kinds.0 | more)),
            }
        })
    }

    pub fn such_that(test: impl Fn(EventKind) -> bool) -> Self {
        Self(EventKind::ALL.iter().filter(|kind| test(**kind)).fold(0, |bits, kind| bits | 1 << *kind as u64))
    }

    pub fn contains(self, kind: EventKind) -> bool {
        self.0 & 1 << kind as u64 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = EventKind> {
        EventKind::ALL.iter().copied().filter(move |kind| self.contains(*kind))
    }
}

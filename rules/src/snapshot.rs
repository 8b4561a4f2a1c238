//! An event's `data`: its object as it was then, with the API's field names. Another object appears as `{"id": …}`.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use crate::record::{
    Account, ApiKey, Asset, Draw, Endpoint, EventKind, Hold, Lot, Partner, Reversal, Tenant, Transfer, Wallet,
};
use crate::value::{Amount, Id, Kind, Time};

/// Takes snapshots of the objects of the tenant with this id.
#[derive(Clone, Copy)]
pub struct Snapshot(pub Id);

#[derive(serde::Serialize)]
struct Link {
    id: String,
}

impl Snapshot {
    fn id(self, kind: Kind, id: Id) -> String {
        id.text(kind, self.0)
    }

    fn link(self, kind: Kind, id: impl Into<Option<Id>>) -> Option<Link> {
        id.into().map(|id| Link { id: self.id(kind, id) })
    }

    pub fn tenant(self, tenant: &Tenant, now: Time) -> Value {
        json!({
            "id": self.id(Kind::Tenant, tenant.id),
            "name": tenant.name,
            "sandbox": tenant.sandbox,
            "now": now,
            "pendingReversalsEnabled": tenant.pending_reversals_enabled,
            "reversalWindowDays": tenant.reversal_window_days,
            "reversalReminderDays": tenant.reversal_reminder_days,
            "defaultReservationSeconds": tenant.default_reservation_seconds,
            "maxReservationSeconds": tenant.max_reservation_seconds,
            "notificationEmail": tenant.notification_email,
        })
    }

    pub fn api_key(self, key: &ApiKey) -> Value {
        json!({
            "id": self.id(Kind::ApiKey, key.id),
            "name": key.name,
            "role": key.role,
            "partner": self.link(Kind::Partner, key.partner_id),
            "createdAt": key.id.time(),
            "revokedAt": key.revoked_at,
        })
    }

    pub fn asset(self, asset: &Asset) -> Value {
        json!({
            "code": asset.code,
            "scale": asset.scale,
            "ledger": asset.ledger(),
            "tracksLots": asset.tracks_lots,
            "issuerAccount": self.link(Kind::Account, asset.issuer_account_id),
            "redeemedAccount": self.link(Kind::Account, asset.redeemed_account_id),
            "expiredAccount": self.link(Kind::Account, asset.expired_account_id),
        })
    }

    pub fn wallet(self, wallet: &Wallet) -> Value {
        json!({
            "id": self.id(Kind::Wallet, wallet.id),
            "externalId": wallet.external_id,
            "name": wallet.name,
            "status": wallet.status,
            "partner": self.link(Kind::Partner, wallet.customer_of()),
            "lossLiability": wallet.loss_liability,
            "notificationEmail": wallet.notification_email,
            "policy": wallet.policy.as_deref(),
            "metadata": wallet.metadata,
            "createdAt": wallet.id.time(),
        })
    }

    pub fn account(self, account: &Account, asset: &Asset) -> Value {
        json!({
            "id": self.id(Kind::Account, account.id),
            "wallet": self.link(Kind::Wallet, account.wallet_id),
            "asset": {"code": asset.code},
            "limit": account.balance_limit,
            "overdraft": account.overdraft,
            "balance": account.balance(),
            "available": account.available(),
            "createdAt": account.id.time(),
        })
    }

    pub fn partner(self, partner: &Partner, asset: &Asset) -> Value {
        json!({
            "id": self.id(Kind::Partner, partner.id),
            "name": partner.name,
            "currency": asset.code,
            "canTransferBalance": partner.can_transfer_balance,
            "wallet": self.link(Kind::Wallet, partner.wallet_id),
            "account": self.link(Kind::Account, partner.account_id),
            "createdAt": partner.id.time(),
        })
    }

    pub fn transfer(self, transfer: &Transfer, asset: &Asset, resolution: Option<&Transfer>) -> Value {
        json!({
            "id": self.id(Kind::Transfer, transfer.id),
            "kind": transfer.kind,
            "status": resolution.unwrap_or(transfer).kind.status(),
            "debitAccount": self.link(Kind::Account, transfer.debit_account_id),
            "creditAccount": self.link(Kind::Account, transfer.credit_account_id),
            "amount": transfer.amount,
            "asset": {"code": asset.code},
            "code": transfer.code,
            "timeout": transfer.timeout,
            "expiresAt": transfer.expires_at(),
            "resolution": resolution.map(|resolution| json!({
                "id": self.id(Kind::Transfer, resolution.id),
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

    pub fn partner_transfer(self, transfer: &Transfer, asset: &Asset, customer: Option<Id>) -> Value {
        json!({
            "id": self.id(Kind::PartnerTransfer, transfer.id),
            "partner": self.link(Kind::Partner, transfer.debit_partner_id),
            "customer": self.link(Kind::Wallet, customer),
            "transfer": self.link(Kind::Transfer, transfer.id),
            "amount": transfer.amount,
            "currency": asset.code,
            "description": transfer.description,
            "status": "COMPLETED",
            "partnerBalanceAfter": transfer.debit_balance,
            "customerBalanceAfter": transfer.credit_balance,
            "createdAt": transfer.id.time(),
        })
    }

    /// Written straight to text, because it is the one that a busy ledger stores twice for each purchase.
    pub fn reservation<'a>(self, hold: &'a Hold, held: &'a [Draw], asset: &'a Asset) -> impl Serialize + 'a {
        ReservationSnapshot { snapshot: self, hold, held, asset }
    }

    pub fn lot(self, lot: &Lot) -> Value {
        json!({
            "id": self.id(Kind::Lot, lot.id),
            "account": self.link(Kind::Account, lot.account_id),
            "status": lot.status(),
            "initialAmount": lot.initial_amount,
            "remainingAmount": lot.remaining_amount,
            "heldAmount": lot.held_amount,
            "expiredAmount": lot.expired_amount,
            "expiresAt": lot.expires_at,
            "source": self.link(Kind::Transfer, lot.source_id),
            "createdAt": lot.id.time(),
        })
    }

    pub fn reversal(self, reversal: &Reversal, shortfall: Option<Amount>) -> Value {
        json!({
            "id": self.id(Kind::Reversal, reversal.id),
            "transfer": self.link(Kind::Transfer, reversal.named_transfer_id),
            "amount": reversal.amount,
            "status": reversal.status,
            "pendingReason": reversal.is_pending().then_some("INSUFFICIENT_BALANCE"),
            "failureReason": reversal.failure_reason,
            "balanceTransaction": self.link(Kind::Transfer, reversal.balance_transaction_id),
            "refund": self.link(Kind::Refund, reversal.id),
            "shortfall": shortfall,
            "expiresAt": reversal.expires_at,
            "description": reversal.description,
            "metadata": reversal.metadata,
            "createdAt": reversal.id.time(),
            "resolvedAt": reversal.resolved_at,
        })
    }

    pub fn refund(self, reversal: &Reversal) -> Value {
        json!({
            "id": self.id(Kind::Refund, reversal.id),
            "account": self.link(Kind::Account, reversal.connected_account_id),
            "amount": reversal.amount,
            "status": reversal.status,
            "reversal": self.link(Kind::Reversal, reversal.id),
        })
    }

    /// Without the URL, which often carries a token, and would reach every other endpoint.
    pub fn endpoint(self, endpoint: &Endpoint) -> Value {
        json!({
            "id": self.id(Kind::WebhookEndpoint, endpoint.id),
            "types": endpoint.types.as_deref(),
            "walletId": endpoint.wallet_id.map(|id| self.id(Kind::Wallet, id)),
            "enabled": endpoint.enabled,
            "disabledReason": endpoint.disabled_reason,
            "createdAt": endpoint.id.time(),
        })
    }
}

struct ReservationSnapshot<'a> {
    snapshot: Snapshot,
    hold: &'a Hold,
    held: &'a [Draw],
    asset: &'a Asset,
}

impl Serialize for ReservationSnapshot<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { snapshot, hold, held, asset } = self;
        let held_lot = |draw: &Draw| json!({"lot": snapshot.link(Kind::Lot, draw.lot), "amount": draw.amount});
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("id", &snapshot.id(Kind::Reservation, hold.id))?;
        fields.serialize_entry("wallet", &snapshot.link(Kind::Wallet, hold.wallet_id))?;
        fields.serialize_entry("asset", &json!({"code": asset.code}))?;
        fields.serialize_entry("status", &hold.reservation_status())?;
        fields.serialize_entry("amount", &hold.amount)?;
        fields.serialize_entry("committedAmount", &hold.posted_amount)?;
        fields.serialize_entry("releasedAmount", &hold.released_amount())?;
        fields.serialize_entry("heldLots", &Vec::from_iter(held.iter().map(held_lot)))?;
        fields.serialize_entry("hold", &snapshot.link(Kind::Transfer, hold.id))?;
        fields.serialize_entry("debit", &snapshot.link(Kind::Transfer, hold.post_id()))?;
        fields.serialize_entry("expiresAt", &hold.expires_at)?;
        fields.serialize_entry("previousExpiresAt", &hold.previous_expires_at)?;
        fields.serialize_entry("reference", &hold.reference)?;
        fields.serialize_entry("releaseReason", &hold.release_reason)?;
        fields.serialize_entry("metadata", &hold.metadata)?;
        fields.serialize_entry("createdAt", &hold.id.time())?;
        fields.serialize_entry("committedAt", &hold.post_id().map(Id::time))?;
        fields.serialize_entry("releasedAt", &hold.released_at())?;
        fields.serialize_entry("extendedAt", &hold.extended_at)?;
        fields.end()
    }
}

/// Nulls what a snapshot tells of the side of a transfer or a reversal that a partner may not see.
pub fn hide_side(data: &mut Value, kind: EventKind, debit_side: bool) {
    let field = match (kind.object(), debit_side) {
        (Some(Kind::Transfer), true) => "debitAccount",
        (Some(Kind::Transfer), false) => "creditAccount",
        (Some(Kind::Reversal), false) => "shortfall",
        _ => return,
    };
    data[field] = Value::Null;
}

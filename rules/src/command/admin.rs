//! The commands that set the books up. In a change, `None` leaves a field alone and `Some(None)` clears it.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use email_address::{EmailAddress, Options};

use super::form::{Form, SHORT_TEXT};
use crate::record::{Asset, BalanceLimit, EventKinds, LossLiability, Policy, Role, WalletStatus};
use crate::refusal::quoted;
use crate::value::digest::sha256;
use crate::value::{Amount, Id, Kind, Metadata};
use crate::{Code, Refusal};

const MAX_URL: usize = 2000;
const MAX_LIST: usize = 100;
const TEN_YEARS_IN_DAYS: i32 = 3650;

#[derive(Debug)]
pub enum Admin {
    CreateAsset {
        code: String,
        scale: i32,
        ledger: Option<i32>,
        tracks_lots: bool,
    },
    CreateWallet(NewWallet),
    UpdateWallet {
        wallet_id: String,
        change: WalletChange,
    },
    SetWalletStatus {
        wallet_id: String,
        status: WalletStatus,
    },
    CreateAccount {
        asset: String,
        wallet_id: Option<String>,
        limit: BalanceLimit,
        overdraft: Amount,
    },
    CreatePartner {
        name: String,
        currency: String,
        can_transfer_balance: bool,
    },
    UpdatePartner {
        partner_id: String,
        name: Option<String>,
        can_transfer_balance: Option<bool>,
    },
    UpdateTenant(TenantChange),
    AdvanceClock {
        seconds: i32,
    },
    CreateApiKey {
        name: String,
        role: Role,
        partner_id: Option<String>,
        secret: Secret,
    },
    RevokeApiKey {
        api_key_id: String,
    },
    CreateEndpoint(NewEndpoint),
    UpdateEndpoint {
        endpoint_id: String,
        change: EndpointChange,
    },
    DeleteEndpoint {
        endpoint_id: String,
    },
    RotateEndpointSecret {
        endpoint_id: String,
        secret: Secret,
    },
    /// The worker's.
    DisableEndpoint {
        endpoint_id: Id,
        reason: String,
    },
}

#[derive(Debug, Default)]
pub struct NewWallet {
    pub external_id: Option<String>,
    pub partner_id: Option<String>,
    pub settings: WalletChange,
}

#[derive(Debug, Default)]
pub struct WalletChange {
    pub name: Option<Option<String>>,
    pub loss_liability: Option<LossLiability>,
    pub notification_email: Option<Option<String>>,
    pub policy: Option<Option<Policy>>,
    pub metadata: Metadata,
}

#[derive(Debug, Default)]
pub struct TenantChange {
    pub pending_reversals_enabled: Option<bool>,
    pub reversal_window_days: Option<i32>,
    pub reversal_reminder_days: Option<i32>,
    pub default_reservation_seconds: Option<i32>,
    pub max_reservation_seconds: Option<i32>,
    pub notification_email: Option<Option<String>>,
}

#[derive(Debug)]
pub struct NewEndpoint {
    pub url: String,
    pub types: Option<Vec<String>>,
    pub wallet_id: Option<String>,
    pub after: Option<i64>,
    pub secret: Secret,
}

#[derive(Debug)]
pub struct EndpointChange {
    pub url: Option<String>,
    pub types: Option<Option<Vec<String>>>,
    pub enabled: Option<bool>,
}

/// Random bytes for an API key or a webhook endpoint. They are drawn outside the rules, which stay pure.
#[derive(Clone, Copy)]
pub struct Secret([u8; 24]);

impl Secret {
    pub fn random() -> Self {
        Self(rand::random())
    }

    /// It starts with the key's id, so that the key is found by its primary key.
    pub fn for_api_key(&self, tenant: Id, key: Id) -> String {
        format!("{}.{}", key.text(Kind::ApiKey, tenant).replacen("key_", "emk_", 1), URL_SAFE_NO_PAD.encode(self.0))
    }

    /// The tenant, the key's id and the hash that its row must have.
    pub fn read_api_key(secret: &str) -> Option<(Id, Id, [u8; 32])> {
        let (id, _) = secret.strip_prefix("emk_")?.split_once('.')?;
        let (_, tenant, key) = Id::split(&format!("key_{id}"))?;
        Some((tenant, key, sha256(secret.as_bytes())))
    }

    pub fn for_endpoint(&self) -> String {
        format!("whsec_{}", STANDARD.encode(self.0))
    }
}

impl std::fmt::Debug for Secret {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("Secret")
    }
}

impl Admin {
    pub(super) fn check_form(&self) -> Result<(), Refusal> {
        let mut form = Form::of("");
        match self {
            Self::CreateAsset { code, scale, ledger, .. } => {
                let normal = Asset::normal_code(code);
                let allowed = |c: char| c.is_alphanumeric() || "_-.:/".contains(c);
                let well_formed = (1..=32).contains(&normal.chars().count()) && normal.chars().all(allowed);
                form.require(well_formed, "code", "A code has 1 to 32 letters, digits or signs of _ - . : /")
                    .within("scale", Some(*scale), 0, 18)
                    .within("ledger", *ledger, 1, i32::MAX)
            }
            Self::CreateWallet(new) => {
                form.name("externalId", new.external_id.as_ref()).id("partnerId", &new.partner_id).wallet(&new.settings)
            }
            Self::UpdateWallet { wallet_id, change } => form.id("walletId", wallet_id).wallet(change),
            Self::SetWalletStatus { wallet_id, .. } => form.id("walletId", wallet_id),
            Self::CreateAccount { asset, wallet_id, .. } => form.asset("asset", asset).id("walletId", wallet_id),
            Self::CreatePartner { name, currency, .. } => form.name("name", Some(name)).asset("currency", currency),
            Self::UpdatePartner { partner_id, name, .. } => {
                form.id("partnerId", partner_id).name("name", name.as_ref())
            }
            Self::UpdateTenant(change) => form
                .within("reversalWindowDays", change.reversal_window_days, 1, TEN_YEARS_IN_DAYS)
                .within("reversalReminderDays", change.reversal_reminder_days, 0, TEN_YEARS_IN_DAYS)
                .within("defaultReservationSeconds", change.default_reservation_seconds, 1, i32::MAX)
                .within("maxReservationSeconds", change.max_reservation_seconds, 1, i32::MAX)
                .email(&change.notification_email),
            Self::AdvanceClock { seconds } => form.within("seconds", Some(*seconds), 1, i32::MAX),
            Self::CreateApiKey { name, role, partner_id, .. } => {
                form.name("name", Some(name)).id("partnerId", partner_id).require(
                    (*role == Role::Partner) == partner_id.is_some(),
                    "partnerId",
                    "A PARTNER key needs a `partnerId`, and no other key takes one.",
                )
            }
            Self::RevokeApiKey { api_key_id } => form.id("apiKeyId", api_key_id),
            Self::CreateEndpoint(new) => {
                form.url(Some(&new.url)).types(new.types.as_deref()).id("walletId", &new.wallet_id)
            }
            Self::UpdateEndpoint { endpoint_id, change } => form
                .id("endpointId", endpoint_id)
                .url(change.url.as_ref())
                .types(change.types.as_ref().and_then(Option::as_deref)),
            Self::DeleteEndpoint { endpoint_id } | Self::RotateEndpointSecret { endpoint_id, .. } => {
                form.id("endpointId", endpoint_id)
            }
            Self::DisableEndpoint { .. } => &mut form,
        }
        .finish()
        .map(drop)
    }
}

impl Form {
    fn within(&mut self, field: &str, value: Option<i32>, least: i32, most: i32) -> &mut Self {
        let outside = value.filter(|value| !(least..=most).contains(value));
        let message = |value| format!("`{field}` must be from {least} to {most}, not {value}.");
        self.check(outside.map_or(Ok(()), |value| Err(Code::InvalidInput.at(field, message(value)))))
    }

    fn name(&mut self, field: &str, text: Option<&String>) -> &mut Self {
        let filled = text.is_none_or(|text| !text.trim().is_empty());
        self.text(field, text, SHORT_TEXT).require(filled, field, &format!("`{field}` cannot be blank."))
    }

    fn email(&mut self, change: &Option<Option<String>>) -> &mut Self {
        let Some(Some(text)) = change else { return self };
        let options = Options::default().without_display_text().without_domain_literal();
        let valid =
            !text.trim().contains(char::is_control) && EmailAddress::parse_with_options(text.trim(), options).is_ok();
        let message = format!("{} is not a mail address such as finance@example.com.", quoted(text));
        self.require(valid, "notificationEmail", &message)
    }

    fn url(&mut self, text: Option<&String>) -> &mut Self {
        let is_http = |text: &String| url::Url::parse(text).is_ok_and(|url| matches!(url.scheme(), "http" | "https"));
        self.text("url", text, MAX_URL).require(
            text.is_none_or(is_http),
            "url",
            "The URL must be a whole http or https one.",
        )
    }

    fn types(&mut self, types: Option<&[String]>) -> &mut Self {
        self.listed("types", types.unwrap_or_default().len(), MAX_LIST)
            .check(EventKinds::parse(types).map(drop).map_err(|message| Code::InvalidInput.at("types", message)))
    }

    fn wallet(&mut self, change: &WalletChange) -> &mut Self {
        self.text("name", change.name.as_ref().and_then(Option::as_ref), SHORT_TEXT).email(&change.notification_email);
        let Some(Some(policy)) = &change.policy else { return self };
        let allowed = policy.allowed_assets.as_deref().unwrap_or_default();
        let amounts = policy.max_reservation_amounts.as_deref().unwrap_or_default();
        for code in allowed.iter().chain(amounts.iter().map(|limit| &limit.asset)) {
            self.asset("policy", code);
        }
        self.listed("policy.allowedAssets", allowed.len(), MAX_LIST)
            .listed("policy.maxReservationAmounts", amounts.len(), MAX_LIST)
            .within("policy.maxActiveReservations", policy.max_active_reservations, 0, i32::MAX)
            .within("policy.maxReservationSeconds", policy.max_reservation_seconds, 1, i32::MAX)
    }
}

//! API keys and their secrets.

use std::sync::Arc;

use serde_json::Value;
use serde_json::json;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};

use crate::record::record;
use crate::value::column::coded_enum;
use crate::value::digest::sha256;
use crate::{
    ApiKeyId, Audience, Command, Context, EventKind, Form, Id, PartnerId, Result, Snapshot, TenantId, Time, proof_of,
};

coded_enum!(Role { Admin = 1, Operator = 2, ReadOnly = 3, Partner = 4 });

record! {
    pub ApiKey in "api_keys" {
        id: ApiKeyId,
        name: String,
        role: Role,
        partner_id: Option<PartnerId>,
        secret_hash: [u8; 32],
        revoked_at: Option<Time>,
    }
}

/// Random bytes for an API key or a webhook endpoint. They are drawn outside the rules, which stay pure.
#[derive(Clone, Copy)]
pub struct Secret(pub [u8; 24]);

impl Secret {
    /// It starts with the key's id, so that the key is found by its primary key.
    pub fn for_api_key(&self, tenant: TenantId, key: ApiKeyId) -> String {
        format!("{}.{}", key.text(tenant).replacen("key_", "emk_", 1), URL_SAFE_NO_PAD.encode(self.0))
    }

    /// The tenant, the key's id and the hash that its row must have.
    pub fn read_api_key(secret: &str) -> Option<(TenantId, ApiKeyId, [u8; 32])> {
        let (id, _) = secret.strip_prefix("emk_")?.split_once('.')?;
        let (_, tenant, key) = Id::split(&format!("key_{id}"))?;
        Some((tenant, ApiKeyId(key), sha256(secret.as_bytes())))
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

impl Snapshot {
    pub fn api_key(self, key: &ApiKey) -> Value {
        json!({
            "id": self.id(key.id),
            "name": key.name,
            "role": key.role,
            "partner": self.link_if(key.partner_id),
            "createdAt": key.id.time(),
            "revokedAt": key.revoked_at,
        })
    }
}

#[derive(Debug)]
pub struct CreateApiKey {
    pub name: String,
    pub role: Role,
    pub partner_id: Option<String>,
    pub secret: Secret,
}

impl Command for CreateApiKey {
    type Output = ApiKey;

    fn form(&self, form: &mut Form) {
        form.name("name", Some(&self.name)).id("partnerId", &self.partner_id).require(
            (self.role == Role::Partner) == self.partner_id.is_some(),
            "partnerId",
            "A PARTNER key needs a `partnerId`, and no other key takes one.",
        );
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<ApiKey>> {
        let partner = self.partner_id.as_ref().map(|id| cx.named::<PartnerId>("partnerId", id)).transpose()?;
        let id = cx.next_id();
        let secret_hash = sha256(self.secret.for_api_key(cx.tenant_id(), id).as_bytes());
        let key = ApiKey {
            id,
            name: self.name.clone(),
            role: self.role,
            partner_id: partner.map(|partner| partner.id),
            secret_hash,
            revoked_at: None,
        };
        cx.put_api_key(EventKind::ApiKeyCreated, key)
    }
}

#[derive(Debug)]
pub struct RevokeApiKey {
    pub api_key_id: String,
}

impl Command for RevokeApiKey {
    type Output = ApiKey;

    fn form(&self, form: &mut Form) {
        form.id("apiKeyId", &self.api_key_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<ApiKey>> {
        let key = cx.named::<ApiKeyId>("apiKeyId", &self.api_key_id)?;
        if key.revoked_at.is_some() {
            return Ok(key);
        }
        cx.put_api_key(EventKind::ApiKeyRevoked, ApiKey { revoked_at: Some(cx.now), ..ApiKey::clone(&key) })
    }
}

impl Context<'_> {
    /// A tenant has no event of its making, so its keys' events vouch for whether it is a sandbox.
    fn put_api_key(&mut self, kind: EventKind, key: ApiKey) -> Result<Arc<ApiKey>> {
        let proof = proof_of(&[&key.secret_hash, &[u8::from(self.tenant()?.sandbox)]]);
        self.with_proof(Some(proof), |cx| cx.emit(kind, key.id, Audience::default(), cx.snapshot().api_key(&key)));
        Ok(self.put(key))
    }
}

//! `earmark tenant` and `earmark key`.

use anyhow::{Context, Result, anyhow};
use earmark_ledger::Ledger;
use earmark_rules::{Id, Kind, Role, TenantId};
use serde_json::json;

use crate::cli::NewKey;
use crate::say;

pub async fn create(ledger: &Ledger, name: &str, sandbox: bool, as_json: bool) -> Result<()> {
    let (tenant, key) = ledger.create_tenant(name, sandbox).await?.map_err(|refusal| anyhow!(refusal.message))?;
    show_key(tenant, Role::Admin, &key, as_json);
    Ok(())
}

pub async fn list(ledger: &Ledger, as_json: bool) -> Result<()> {
    let mut listed = Vec::new();
    for tenant in ledger.tenants().await? {
        let keys = ledger.api_keys(tenant.id).await?;
        let admins = keys.iter().filter(|key| key.role == Role::Admin && key.revoked_at.is_none()).count();
        let (id, kind) = (tenant.id.text(tenant.id), if tenant.sandbox { "sandbox" } else { "live" });
        if !as_json {
            say!("{id}  {kind:<7}  ADMIN keys: {admins}  {:?}", tenant.name);
        }
        listed.push(json!({"tenantId": id, "name": tenant.name, "sandbox": tenant.sandbox, "adminKeys": admins}));
    }
    if as_json {
        say!("{}", json!(listed));
    } else if listed.is_empty() {
        say!("There are no tenants yet.");
    }
    Ok(())
}

pub async fn create_key(ledger: &Ledger, asked: NewKey) -> Result<()> {
    let tenant = named(&asked.tenant, &ledger.tenant_ids().await?)?;
    let made = ledger.create_api_key(tenant, &asked.name, asked.role, asked.partner).await?;
    let key = made.map_err(|refusal| anyhow!(refusal.message.replace("`partnerId`", "--partner")))?;
    show_key(tenant, asked.role, &key, asked.json);
    Ok(())
}

pub fn named(text: &str, known: &[TenantId]) -> Result<TenantId> {
    let found = Id::split(text).filter(|(kind, tenant, _)| *kind == Kind::Tenant && known.contains(tenant));
    Ok(found.with_context(|| format!("No tenant has the id {text:?}. `earmark tenant list` prints them."))?.1)
}

fn show_key(tenant: TenantId, role: Role, key: &str, as_json: bool) {
    let (tenant, role) = (tenant.text(tenant), json!(role));
    let label = format!("{} key", role.as_str().unwrap_or_default());
    match as_json {
        true => say!("{}", json!({"tenantId": tenant, "apiKey": key})),
        false => {
            say!("{:<1$}  {tenant}\n{label}  {key}\n\nKeep the key now: it is not shown again.", "Tenant", label.len())
        }
    }
}

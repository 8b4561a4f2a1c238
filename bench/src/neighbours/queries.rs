//! Queries that are slow, many or large.

use anyhow::{Result, ensure};
use earmark_local::Client;
use serde_json::{Value, json};

use super::{Neighbourhood, keep_sending};
use crate::load::{make_all, mutation, new_key};
use crate::rig::Tenant;

pub async fn measure(place: &mut Neighbourhood<'_>, long: &Tenant, wide: &Tenant) -> Result<()> {
    let [from, to] = [&long.accounts[0], &long.accounts[1]];
    let aliases =
        |count, field: &dyn Fn(usize) -> String| String::from_iter((0..count).map(|n| format!("a{n}: {} ", field(n))));
    let statement = format!(r#"{{ account(id: "{to}") {{ statement {{ opening closing }} }} }}"#);
    repeated(place, "64 clients read a statement of 100,000 lines", &long.api, 64, &statement).await?;
    let searches = aliases(300, &|n| format!(r#"search(text: "der-{n}x") {{ id }}"#));
    repeated(place, "one query has 300 `search` aliases", &long.api, 1, &format!("{{ {searches} }}")).await?;
    let old = format!(
        r#"{{ transfers(accountId: "{from}", kinds: POST, createdFrom: "2100-01-01T00:00:00Z") {{ nodes {{ id }} }} }}"#
    );
    repeated(place, "64 clients filter 100,000 transfers, with `createdFrom`", &long.api, 64, &old).await?;
    for (name, count) in [("16 clients ask for an answer of 152 MB", 100), ("16 clients ask for one of 1.5 GB", 1000)] {
        let query = format!("{{ transfers(first: 100) {{ nodes {{ {} }} }} }}", aliases(count, &|_| "metadata".into()));
        repeated(place, name, &wide.api, 16, &query).await?;
    }

    let (partner, wallet) = indebted_customer(place).await?;
    let queue = "{ reversalQueue(first: 100) { nodes { id } } }";
    let key =
        partner.api.attempt("createApiKey", json!({"name": "p", "role": "PARTNER", "partnerId": partner.accounts[0]}));
    let key = partner.api.with_key(key.await?["secret"].as_str().unwrap_or_default());
    repeated(place, "64 clients of a partner read its queue of 10,000 reversals", &key, 64, queue).await?;
    let credit = format!(r#"{{idempotencyKey: "k", walletId: "{wallet}", asset: "USD", amount: 10000}}"#);
    let preview = format!("{{ preview(input: {{creditWallet: {credit}}}) {{ __typename }} }}");
    repeated(place, "32 clients preview a credit that covers them", &partner.api, 32, &preview).await
}

async fn repeated(place: &mut Neighbourhood<'_>, name: &str, api: &Client, clients: usize, query: &str) -> Result<()> {
    let length = place.run_length;
    let load = async |api: Client| {
        keep_sending(clients, length, async || {
            let answer = api.request(query, Value::Null).await?;
            let code = answer["errors"][0]["extensions"]["code"].as_str();
            ensure!(matches!(code, None | Some("LIMIT_EXCEEDED" | "UNAVAILABLE")), "{:.300}", answer.to_string());
            Ok(code.is_none())
        })
        .await
    };
    place.row(name, api, load).await
}

/// A tenant, with its partner's id as its one account, and that partner's customer on whom 10,000 reversals wait.
async fn indebted_customer(place: &Neighbourhood<'_>) -> Result<(Tenant, String)> {
    const REVERSALS: usize = 10_000;
    let mut tenant = place.rig.tenant(0).await?;
    let partner = tenant.api.make("createPartner", json!({"name": "Reseller", "currency": "USD"})).await?;
    let wallet = tenant.wallets(1, json!({"partnerId": partner})).await?.remove(0);
    let credits = tenant.move_each("creditWallet", &vec![wallet.clone(); REVERSALS], "USD", 1).await?;
    tenant.move_each("debitWallet", std::slice::from_ref(&wallet), "USD", REVERSALS as u64).await?;
    let inputs = credits.iter().map(|transfer| json!({"idempotencyKey": new_key(), "transferId": transfer}));
    make_all(&tenant.api, &mutation("createReversal", "reversal"), inputs, 32).await?;
    tenant.accounts = vec![partner.as_str().unwrap_or_default().into()];
    Ok((tenant, wallet))
}

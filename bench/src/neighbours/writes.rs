//! Commands on very many lots.

use anyhow::Result;
use earmark_local::Client;
use earmark_rules::Time;
use serde_json::{Value, json};

use super::{Neighbourhood, keep_sending};
use crate::load::{make_all, mutation, new_key};
use crate::rig::Tenant;

pub async fn measure(place: &mut Neighbourhood<'_>) -> Result<()> {
    let (tenant, length) = (place.rig.tenant(0).await?, place.run_length);
    let accounts = [with_lots(&tenant, 300).await?.1, with_lots(&tenant, 0).await?.1];
    let (wallet, _) = with_lots(&tenant, 50_000).await?;
    let reserve = json!({"walletId": wallet, "asset": "POINTS", "amount": 50_000});
    let reservation = tenant.api.make("createReservation", reserve).await?;

    let batches = async |api: Client| {
        let member = |index: usize| {
            let (from, to) = (&accounts[index % 2], &accounts[(index + 1) % 2]);
            json!({"idempotencyKey": new_key(), "debitAccountId": from, "creditAccountId": to, "amount": 300})
        };
        let query = mutation("createTransfers", "transfer");
        let send = async || {
            let answer =
                api.request(&query, json!({"input": {"transfers": Vec::from_iter((0..1000).map(member))}})).await?;
            Ok(answer["data"]["createTransfers"][999]["transfer"].is_object())
        };
        keep_sending(2, length, send).await
    };
    place.row("2 clients send batches of 1,000 transfers over 300 lots", &tenant.api, batches).await?;

    let commits = async |api: Client| {
        let part = json!({"reservationId": reservation, "amount": "0.01", "final": false});
        keep_sending(4, length, async || api.mutate("commitReservation", part.clone()).await.map(|_| true)).await
    };
    place.row("4 clients commit 0.01 of a reservation on 50,000 lots", &tenant.api, commits).await
}

/// A wallet and its account, with so many lots of 1.00 that all expire at different times.
async fn with_lots(tenant: &Tenant, count: i64) -> Result<(Value, Value)> {
    let wallet = tenant.api.make("createWallet", json!({})).await?;
    let account = tenant.api.make("createAccount", json!({"walletId": wallet, "asset": "POINTS"})).await?;
    let credit = |index| {
        let expires_at = Time::on_this_machine().plus_seconds(10_000_000 + index);
        json!({"idempotencyKey": new_key(), "walletId": wallet, "asset": "POINTS", "amount": 1, "lotExpiresAt": expires_at})
    };
    make_all(&tenant.api, &mutation("creditWallet", "transfer"), (0..count).map(credit), 32).await?;
    Ok((wallet, account))
}

//! The sample's payments, holdbacks, metered use and limits.

use anyhow::Result;
use earmark_local::Client;
use serde_json::{Value, json};

use super::{Holder, in_days};

/// A card payment with a fee.
async fn sell(shop: &Holder<'_>, amount: &str, order: &str, timeout: Option<i32>) -> Result<Value> {
    let fee = json!({"to": {"externalId": "fees"}, "percent": "2.9", "amount": "0.30", "description": "Platform fee"});
    let input = json!({
        "from": {"system": "ISSUER"}, "to": {"walletId": shop.wallet}, "asset": "USD", "amount": amount, "splits": [fee],
        "reference": order, "description": "Card payment", "pending": timeout.is_some(), "timeout": timeout,
    });
    Ok(json!({"paymentId": shop.api.make("createPayment", input).await?}))
}

/// Before the clock skips ahead, so that a holdback is released and a payment expires.
pub async fn open_shop(api: &Client) -> Result<Holder<'_>> {
    Holder::open(api, "Fees", "USD").await?;
    let shop = Holder::open(api, "Pottery shop", "USD").await?;
    api.mutate(
        "updateAccount",
        json!({"accountId": shop.account, "name": "Sales", "holdbackPlan": {"percent": 10, "days": 30}}),
    )
    .await?;
    sell(&shop, "240", "order-7001", None).await?;
    sell(&shop, "55", "order-7002", Some(3600)).await?;
    Ok(shop)
}

pub async fn trade(shop: &Holder<'_>) -> Result<()> {
    let mut refund = sell(shop, "180", "order-7310", None).await?;
    refund["amount"] = "45".into();
    shop.api.mutate("reversePayment", refund).await?;
    shop.api.mutate("postPayment", sell(shop, "64", "order-7311", Some(3600)).await?).await?;
    shop.api.mutate("voidPayment", sell(shop, "19", "order-7312", Some(3600)).await?).await?;
    sell(shop, "120", "order-7313", Some(7 * 86_400)).await.map(drop)
}

pub async fn meter(api: &Client) -> Result<()> {
    let driver = Holder::open(api, "Charging card 31", "USD").await?;
    driver.credit("80").await?;
    let limits = json!([{"period": "DAY", "amount": 75}, {"period": "MONTH", "amount": 600}]);
    api.mutate("updateAccount", json!({"accountId": driver.account, "spendingLimits": limits, "lowBalance": 25}))
        .await?;
    let charge = driver
        .own("createReservation", "40", json!({"reference": "charge-88", "expiresAt": in_days(api, 5).await?}))
        .await?;
    api.mutate("commitReservation", json!({"reservationId": charge, "amount": "12.40", "final": false})).await?;
    api.mutate("resizeReservation", json!({"reservationId": charge, "amount": "60"})).await?;

    let member = Holder::open(api, "Loyalty member 2077", "POINTS").await?;
    let bonus = member.own("creditWallet", "150", json!({"lotExpiresAt": in_days(api, 3).await?})).await?;
    let lot = api.read(&bonus, "Transfer", "createdLots { id }").await?["createdLots"][0]["id"].take();
    api.mutate("extendLot", json!({"lotId": lot, "expiresAt": in_days(api, 90).await?})).await.map(drop)
}

//! `earmark dev --sample`: examples of every state, made through the API.

mod marketplace;

use anyhow::{Result, anyhow};
use earmark_local::Client;
use earmark_rules::Time;
use serde_json::{Value, json};

pub const DAY: i64 = 86_400;
/// Its external id.
pub const WALLET_TO_TRY: &str = "rider-88";

/// A wallet with its account in one asset.
pub struct Holder<'a> {
    api: &'a Client,
    asset: &'a str,
    pub wallet: Value,
    account: Value,
}

impl<'a> Holder<'a> {
    pub async fn open(api: &'a Client, name: &str, asset: &'a str) -> Result<Self> {
        let external_id = name.to_lowercase().replace(' ', "-");
        let wallet = api.make("createWallet", json!({"name": name, "externalId": external_id})).await?;
        let account = api.make("createAccount", json!({"walletId": wallet, "asset": asset})).await?;
        Ok(Self { api, asset, wallet, account })
    }

    async fn own(&self, mutation: &str, amount: &str, mut input: Value) -> Result<Value> {
        (input["walletId"], input["asset"], input["amount"]) = (self.wallet.clone(), self.asset.into(), amount.into());
        self.api.make(mutation, input).await
    }

    pub async fn credit(&self, amount: &str) -> Result<Value> {
        self.own("creditWallet", amount, json!({"description": "Top-up"})).await
    }

    pub async fn debit(&self, amount: &str) -> Result<Value> {
        self.own("debitWallet", amount, json!({"description": "Withdrawal"})).await
    }

    /// Returns the transfer's id.
    pub async fn pay(&self, payee: &Holder<'_>, amount: &str, mut input: Value) -> Result<Value> {
        (input["debitAccountId"], input["creditAccountId"]) = (self.account.clone(), payee.account.clone());
        input["amount"] = amount.into();
        self.api.make("createTransfer", input).await
    }

    async fn set_status(&self, status: &str) -> Result<Value> {
        self.api.make("setWalletStatus", json!({"walletId": self.wallet, "status": status})).await
    }
}

pub async fn advance(api: &Client, seconds: i64) -> Result<()> {
    api.mutate("advanceClock", json!({"seconds": seconds})).await.map(drop)
}

/// On the tenant's clock.
pub async fn in_days(api: &Client, days: i64) -> Result<String> {
    let data = api.query("{ viewer { tenant { now } } }", Value::Null).await?;
    let now = Time::parse(data["viewer"]["tenant"]["now"].as_str().unwrap_or_default())
        .map_err(|message| anyhow!(message))?;
    Ok(now.plus_seconds(days * DAY).to_string())
}

/// Returns the id of a wallet to try things on.
pub async fn fill(api: &Client) -> Result<String> {
    api.mutate("createAsset", json!({"code": "USD", "scale": 2})).await?;
    api.mutate("createAsset", json!({"code": "POINTS", "scale": 0, "tracksLots": true})).await?;
    let marketplace = Holder::open(api, "Marketplace", "USD").await?;
    marketplace.credit("250000").await?;
    let shopper = Holder::open(api, "Loyalty member 1042", "POINTS").await?;
    ended_reservations(&shopper).await?;
    let rider = Holder::open(api, "Rider 88", "USD").await?;
    ended_holds(&rider, &marketplace).await?;
    let shop = marketplace::open_shop(api).await?;
    reversals(&marketplace).await?;
    partners(api).await?;
    marketplace::trade(&shop).await?;
    marketplace::meter(api).await?;

    for (amount, order, days) in [("450", "order-2210", 1), ("120", "order-2214", 3)] {
        let input = json!({"reference": order, "expiresAt": in_days(api, days).await?, "lotSelection": {"strategy": "EXPIRING_FIRST"}});
        let reservation = shopper.own("createReservation", amount, input).await?;
        api.mutate(
            "extendReservation",
            json!({"reservationId": reservation, "expiresAt": in_days(api, days + 1).await?}),
        )
        .await?;
    }
    for (amount, ride, timeout) in
        [("32.50", "ride-5120", 3600), ("18.00", "ride-5127", 4 * 3600), ("250.00", "deposit-17", 0)]
    {
        rider.pay(&marketplace, amount, json!({"pending": true, "timeout": timeout, "reference": ride})).await?;
    }
    let key = api.make("createApiKey", json!({"name": "Old checkout service", "role": "OPERATOR"})).await?;
    api.mutate("revokeApiKey", json!({"apiKeyId": key})).await?;
    api.mutate("createApiKey", json!({"name": "Finance dashboard", "role": "READ_ONLY"})).await?;
    // The server's own address answers 405 there, which gives attempts to look at and sends nothing elsewhere.
    let url = api.url.replace("/graphql", "/sample-receiver");
    api.mutate("createWebhookEndpoint", json!({"url": url, "types": ["transfer.reversal.failed"], "after": "0"}))
        .await?;
    Ok(rider.wallet.as_str().unwrap_or_default().to_owned())
}

async fn ended_reservations(shopper: &Holder<'_>) -> Result<()> {
    let api = shopper.api;
    for (amount, days, description) in
        [("300", 400, "Welcome bonus"), ("500", 20, "Spring campaign"), ("2000", 365, "Purchases")]
    {
        shopper
            .own("creditWallet", amount, json!({"lotExpiresAt": in_days(api, days).await?, "description": description}))
            .await?;
    }
    let reserve =
        async |amount, order: &str| shopper.own("createReservation", amount, json!({"reference": order})).await;
    api.mutate("commitReservation", json!({"reservationId": reserve("400", "order-1801").await?, "amount": 350}))
        .await?;
    api.mutate(
        "releaseReservation",
        json!({"reservationId": reserve("90", "order-1822").await?, "reason": "Cart abandoned"}),
    )
    .await?;
    reserve("60", "order-1840").await.map(drop)
}

async fn ended_holds(rider: &Holder<'_>, payee: &Holder<'_>) -> Result<()> {
    rider.credit("600").await?;
    let hold = async |amount, ride: &str| {
        rider
            .pay(payee, amount, json!({"pending": true, "timeout": 1800, "reference": ride, "description": "Ride"}))
            .await
    };
    rider.api.mutate("postTransfer", json!({"transferId": hold("30", "ride-4410").await?, "amount": "23.50"})).await?;
    rider.api.mutate("voidTransfer", json!({"transferId": hold("45", "ride-4431").await?})).await?;
    hold("12", "ride-4460").await.map(drop)
}

async fn reversals(marketplace: &Holder<'_>) -> Result<()> {
    let api = marketplace.api;
    let claw_back = async |name: &str, paid: &str, withdrawn: &str, reversed: &str| -> Result<(Holder, Value)> {
        let seller = Holder::open(api, name, "USD").await?;
        let payout =
            marketplace.pay(&seller, paid, json!({"description": "Weekly payout", "metadata": {"week": 12}})).await?;
        seller.debit(withdrawn).await?;
        let reversal = api
            .make("createReversal", json!({"transferId": payout, "amount": reversed, "description": "Buyer refunded"}))
            .await?;
        Ok((seller, reversal))
    };
    claw_back("Lamp shop", "900", "900", "310").await?;
    claw_back("Tea shop", "400", "100", "55").await?;
    claw_back("Map shop", "700", "650", "120").await?.0.credit("200").await?;
    claw_back("Kite shop", "260", "250", "75").await?.0.set_status("SUSPENDED").await?;
    claw_back("Hat shop", "180", "180", "40").await?.0.set_status("CLOSED").await?;
    api.mutate("cancelReversal", json!({"reversalId": claw_back("Rug shop", "520", "500", "99").await?.1})).await?;
    let waiting = [
        (6, "Bike shop", "2400", "2150", "1200"),
        (0, "Record shop", "640", "600", "89.90"),
        (8, "Plant shop", "1500", "1180", "480"),
        (9, "Book shop", "320", "320", "64.25"),
        (11, "Camera shop", "5200", "3900", "1799"),
        (0, "Toy shop", "410", "395", "35"),
        (0, "Print shop", "780", "700", "150"),
        (12, "Coffee shop", "950", "840", "212.40"),
    ];
    for (days_later, name, paid, withdrawn, reversed) in waiting {
        if days_later > 0 {
            advance(api, days_later * DAY).await?;
        }
        claw_back(name, paid, withdrawn, reversed).await?;
    }
    Ok(())
}

async fn partners(api: &Client) -> Result<()> {
    let partner = api.mutate("createPartner", json!({"name": "Telecom reseller", "currency": "USD"})).await?;
    api.mutate("creditWallet", json!({"walletId": partner["wallet"]["id"], "asset": "USD", "amount": "20000"})).await?;
    for (name, amount) in [("Call centre", "2500"), ("Dental clinic", "180"), ("Taxi office", "640.75")] {
        let customer = api.make("createWallet", json!({"name": name, "partnerId": partner["id"]})).await?;
        let funding = json!({"partnerId": partner["id"], "customerWalletId": customer, "amount": amount, "currency": "USD", "description": "Monthly credit"});
        api.mutate("createPartnerTransfer", funding).await?;
    }
    api.mutate("createApiKey", json!({"name": "Reseller portal", "role": "PARTNER", "partnerId": partner["id"]}))
        .await?;
    api.mutate("createPartner", json!({"name": "Paused reseller", "currency": "USD", "canTransferBalance": false}))
        .await
        .map(drop)
}

//! What happens in the demo.

use anyhow::Result;
use earmark_local::Client;
use serde_json::{Value, json};

use super::narrator::{Narrator, text};
use crate::sample::{DAY, Holder, advance, in_days};
use crate::say;

pub async fn tell(api: &Client, mut narrator: Narrator) -> Result<()> {
    api.mutate("createAsset", json!({"code": "USD", "scale": 2})).await?;
    api.mutate("createAsset", json!({"code": "POINTS", "scale": 0, "tracksLots": true})).await?;
    two_phase_transfer(api, &mut narrator).await?;
    reservation(api, &mut narrator).await?;
    partner_transfer(api, &mut narrator).await?;
    payment(api, &mut narrator).await?;
    reversal(api, &mut narrator).await?;
    narrator.chapter("Your turn");
    say!("\n  This database is now deleted. For a sandbox that keeps its data, with the console, run:\n");
    say!("      earmark dev --sample\n");
    Ok(())
}

async fn two_phase_transfer(api: &Client, narrator: &mut Narrator) -> Result<()> {
    narrator.chapter("1. Two-phase transfers: hold now, settle later");
    narrator.step("A rider tops up 100.00, and books a ride. The estimate of 30.00 is held.");
    let (rider, driver) = (Holder::open(api, "Rider", "USD").await?, Holder::open(api, "Driver", "USD").await?);
    rider.credit("100").await?;
    let ride = rider.pay(&driver, "30", json!({"pending": true})).await?;
    narrator.hear("transfer.pending").await?;
    narrator.balances(&[&rider.wallet]).await?;

    narrator.step("The ride costs 23.50. That much is posted, and the rest is freed.");
    let post = json!({"idempotencyKey": "ride-1", "transferId": ride, "amount": "23.50"});
    api.mutate("postTransfer", post.clone()).await?;
    narrator.hear("transfer.posted").await?;
    narrator.balances(&[&rider.wallet, &driver.wallet]).await?;

    narrator.step("The app loses the answer, and sends the same request again. Nothing moves twice.");
    narrator.remark("replayed", &api.attempt("postTransfer", post).await?["replayed"].to_string());

    narrator.step("A second hold has a timeout of 10 minutes. No driver comes, and the sandbox clock skips ahead.");
    rider.pay(&driver, "40", json!({"pending": true, "timeout": 600})).await?;
    advance(api, 600).await?;
    narrator.hear("transfer.expired").await?;
    narrator.balances(&[&rider.wallet]).await
}

async fn reservation(api: &Client, narrator: &mut Narrator) -> Result<()> {
    narrator.chapter("2. Reservations: hold the right lots");
    narrator.step("A shopper has 500 points that never expire, and 200 that expire in a week.");
    let shopper = Holder::open(api, "Shopper", "POINTS").await?;
    shopper.credit("500").await?;
    let expiring =
        json!({"walletId": shopper.wallet, "asset": "POINTS", "amount": 200, "lotExpiresAt": in_days(api, 7).await?});
    api.mutate("creditWallet", expiring).await?;
    narrator.hear("transfer.created").await?;
    narrator.hear("transfer.created").await?;

    narrator.step("Checkout reserves 300, and takes the expiring points first.");
    let input = json!({"walletId": shopper.wallet, "asset": "POINTS", "amount": 300, "lotSelection": {"strategy": "EXPIRING_FIRST"}});
    let reservation = api.make("createReservation", input).await?;
    narrator.hear("reservation.created").await?;
    let held = api.read(&reservation, "Reservation", "heldLots { amount lot { expiresAt } }").await?;
    for part in held["heldLots"].as_array().into_iter().flatten() {
        let expiry =
            part["lot"]["expiresAt"].as_str().map_or("never expires".into(), |time| format!("expires on {time:.10}"));
        narrator.remark("held", &format!("{} of the lot that {expiry}", text(&part["amount"])));
    }

    narrator.step("One item is out of stock, so only 250 is committed.");
    api.mutate("commitReservation", json!({"reservationId": reservation, "amount": 250})).await?;
    narrator.hear("reservation.committed").await?;
    narrator.balances(&[&shopper.wallet]).await
}

async fn partner_transfer(api: &Client, narrator: &mut Narrator) -> Result<()> {
    narrator.chapter("3. Partner transfers: fund your own customers");
    narrator.step("A reseller with 1000.00 in its master wallet gives a customer 150.00.");
    let partner = api.mutate("createPartner", json!({"name": "Reseller", "currency": "USD"})).await?;
    api.mutate("creditWallet", json!({"walletId": partner["wallet"]["id"], "asset": "USD", "amount": "1000"})).await?;
    let customer = api.make("createWallet", json!({"name": "Customer", "partnerId": partner["id"]})).await?;
    let funding = |amount: &str| json!({"partnerId": partner["id"], "customerWalletId": customer, "amount": amount, "currency": "USD", "description": "Welcome credit"});
    api.mutate("createPartnerTransfer", funding("150")).await?;
    narrator.hear("partner_transfer.completed").await?;
    narrator.balances(&[&partner["wallet"]["id"], &customer]).await?;
    let statement = api.read(&customer, "Wallet", "accounts { entries { nodes { description } } }").await?;
    narrator.remark("statement", text(&statement["accounts"][0]["entries"]["nodes"][0]["description"]));

    narrator.step("It tries to give more than it has left.");
    narrator.refusal(&api.attempt("createPartnerTransfer", funding("900")).await?);
    Ok(())
}

async fn payment(api: &Client, narrator: &mut Narrator) -> Result<()> {
    narrator.chapter("4. Payments: a fee, and a refund that follows it");
    narrator.step("A buyer pays a shop 100.00 by card. The platform's fee is 2.9% and 0.30.");
    let (shop, fees) = (Holder::open(api, "Shop", "USD").await?, Holder::open(api, "Fees", "USD").await?);
    let fee = json!({"to": {"externalId": "fees"}, "percent": "2.9", "amount": "0.30"});
    let input = json!({"from": {"system": "ISSUER"}, "to": {"externalId": "shop"}, "asset": "USD", "amount": "100", "splits": [fee]});
    let payment = api.make("createPayment", input).await?;
    narrator.hear("payment.created").await?;

    narrator.step("A quarter is refunded. The shop and the platform each give back their share.");
    api.mutate("reversePayment", json!({"paymentId": payment, "amount": "25"})).await?;
    narrator.hear("payment.reversed").await?;
    narrator.balances(&[&shop.wallet, &fees.wallet]).await
}

async fn reversal(api: &Client, narrator: &mut Narrator) -> Result<()> {
    narrator.chapter("5. Reversals: claw back, even from an empty wallet");
    narrator.step("A marketplace pays a seller 200.00, and the seller withdraws 170.00.");
    let (marketplace, seller) =
        (Holder::open(api, "Marketplace", "USD").await?, Holder::open(api, "Seller", "USD").await?);
    marketplace.credit("500").await?;
    let payout = marketplace.pay(&seller, "200", json!({})).await?;
    seller.debit("170").await?;
    for _ in ["the top-up", "the payout", "the withdrawal"] {
        narrator.hear("transfer.created").await?;
    }

    narrator.step("A buyer is refunded, so 80.00 must come back. The seller cannot bear it, and the reversal waits.");
    let reverse = async |amount: &str| -> Result<Value> {
        api.make("createReversal", json!({"transferId": payout, "amount": amount})).await
    };
    reverse("80").await?;
    narrator.hear("refund.created").await?;
    narrator.balances(&[&seller.wallet]).await?;

    narrator.step("The seller earns 60.00. That covers it, and the worker takes the money back.");
    seller.credit("60").await?;
    narrator.hear("refund.updated").await?;
    narrator.balances(&[&seller.wallet, &marketplace.wallet]).await?;

    narrator
        .step("Another reversal, of 100.00, is never covered. After 35 days comes a reminder, and after 45 it fails.");
    reverse("100").await?;
    advance(api, 35 * DAY).await?;
    narrator.hear("transfer.reversal.expiring").await?;
    advance(api, 10 * DAY).await?;
    narrator.hear("refund.failed").await?;
    narrator.balances(&[&seller.wallet]).await
}

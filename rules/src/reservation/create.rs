use std::sync::Arc;

use super::check_duration;
use crate::{
    Account, AccountId, Amount, Asset, Balancing, Code, Command, Context, EventKind, Form, Hold, Idempotent,
    LotSelection, LotStrategy, Metadata, Purpose, Refusal, Result, SHORT_TEXT, Target, Time, Transfer, TransferKind,
    WalletAccounts, WalletId, check_active, check_not_closed,
};

#[derive(Debug, Default)]
pub struct CreateReservation {
    pub wallet_id: String,
    pub asset: String,
    pub amount: Amount,
    pub expires_at: Option<Time>,
    pub lots: LotSelection,
    pub credit_account_id: Option<String>,
    pub reference: Option<String>,
    pub metadata: Metadata,
}

impl Idempotent for CreateReservation {
    const MUTATION: &str = "createReservation";
}

impl Command for CreateReservation {
    type Output = Hold;

    fn form(&self, form: &mut Form) {
        form.id("walletId", &self.wallet_id)
            .asset("asset", &self.asset)
            .positive(self.amount)
            .value(&self.expires_at)
            .lots(&self.lots)
            .id("creditAccountId", &self.credit_account_id)
            .text("reference", &self.reference, SHORT_TEXT)
            .metadata(&self.metadata);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Hold>> {
        let (wallet, asset, amount) = cx.wallet_and_asset(&self.wallet_id, &self.asset, self.amount)?;
        let account = cx.account_or_unopened(&wallet, &asset)?;
        let payee = cx.payee(self.credit_account_id.as_deref(), &account, &asset)?;
        let policy = wallet.policy.as_deref();
        let active = match policy.and_then(|policy| policy.max_active_reservations) {
            Some(_) => cx.active_reservations(wallet.id)?,
            None => 0,
        };
        cx.require_settled_for_move(&account, &payee, amount, Balancing::NEITHER)?;

        let tenant = cx.tenant()?;
        let start = cx.upcoming_time();
        let longest = tenant.max_reservation_seconds;
        let expires_at = self.expires_at.unwrap_or(start.plus_seconds(tenant.default_reservation_seconds.min(longest)));
        cx.check_future("expiresAt", expires_at)?;
        check_duration(Code::InvalidExpiry, start, expires_at, longest)?;
        check_active(wallet.status, "walletId")?;
        check_not_closed(payee.wallet_status, "creditAccountId")?;
        if let Some(policy) = policy {
            policy.check(&asset, amount, start, expires_at)?;
            policy.check_active_reservations(active)?;
        }
        cx.check_funds(&account, &payee, amount)?;

        let draft = Transfer {
            kind: TransferKind::Pending,
            purpose: Purpose::Reservation,
            draws: cx.draw(&account, amount, &self.lots)?,
            ..Transfer::draft(&account, &payee, amount)
        };
        let pending = cx.book(draft, None, &[])?;
        let hold = Hold {
            wallet_id: Some(wallet.id),
            lot_strategy: Some(self.lots.strategy)
                .filter(|it| matches!(it, LotStrategy::Lifo | LotStrategy::ExpiringFirst)),
            partner_id: wallet.partner_id,
            reference: self.reference.clone(),
            metadata: self.metadata.clone(),
            ..cx.open_hold(&pending, Some(expires_at))?
        };
        let hold = cx.put(hold);
        cx.announce_reservation(EventKind::ReservationCreated, &hold)?;
        Ok(hold)
    }
}

impl Context<'_> {
    fn payee(&mut self, named: Option<&str>, payer: &Account, asset: &Asset) -> Result<Arc<Account>> {
        let Some(text) = named else { return self.get(asset.redeemed_account_id) };
        let payee = self.named::<AccountId>("creditAccountId", text)?;
        if payee.id == payer.id {
            return Err(Refusal::same_accounts().into());
        }
        if payee.ledger != payer.ledger {
            let message =
                format!("The credit account is in {}, not in {}.", self.asset(payee.ledger)?.code, asset.code);
            return Err(Code::AssetMismatch.at("creditAccountId", message).into());
        }
        Ok(payee)
    }

    /// In all of a wallet's assets, once the overdue ones have expired.
    fn active_reservations(&mut self, wallet: WalletId) -> Result<i32> {
        let accounts = self.take(WalletAccounts(wallet), usize::MAX)?;
        self.require_settled(accounts.iter().map(|account| Target::Deadlines(account.id)))?;
        Ok(accounts.iter().map(|account| account.active_reservations).sum())
    }
}

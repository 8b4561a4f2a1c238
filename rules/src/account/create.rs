use std::sync::Arc;

use crate::{
    Account, Amount, Audience, BalanceLimit, Code, Command, Context, EventKind, Form, Result, WalletId,
    check_not_closed, scaled,
};

#[derive(Debug)]
pub struct CreateAccount {
    pub asset: String,
    pub wallet_id: Option<String>,
    pub limit: BalanceLimit,
    pub overdraft: Amount,
}

impl Command for CreateAccount {
    type Output = Account;

    fn form(&self, form: &mut Form) {
        form.asset("asset", &self.asset).id("walletId", &self.wallet_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Account>> {
        let wallet = self.wallet_id.as_ref().map(|id| cx.named::<WalletId>("walletId", id)).transpose()?;
        let asset = cx.asset_coded("asset", &self.asset)?;
        let overdraft = scaled("overdraft", self.overdraft, asset.zero())?;
        if asset.tracks_lots && (self.limit != BalanceLimit::DebitsMustNotExceedCredits || overdraft.is_positive()) {
            let message =
                format!("{} tracks lots, so its accounts have the default limit and no overdraft.", asset.code);
            return Err(Code::InvalidInput
                .at(if overdraft.is_positive() { "overdraft" } else { "limit" }, message)
                .into());
        }
        if let Some(wallet) = &wallet {
            if cx.account_in(wallet.id, asset.ledger())?.is_some() {
                return Err(Code::AlreadyExists
                    .at("asset", format!("This wallet has an account in {} already.", asset.code))
                    .into());
            }
            check_not_closed(wallet.status, "walletId")?;
        }
        let account = cx.opened(Arc::new(Account {
            balance_limit: self.limit,
            overdraft,
            ..Account::unopened(&asset, wallet.as_deref())
        }));
        cx.emit(
            EventKind::AccountCreated,
            account.id,
            Audience::account(&account),
            cx.snapshot().account(&account, &asset),
        );
        Ok(account)
    }
}

use std::sync::Arc;

use crate::{
    Account, AccountLabel, Amount, Audience, BalanceLimit, Code, Command, Context, EventKind, Form, Metadata, Refusal,
    Result, SHORT_TEXT, WalletId, check_not_closed, scaled,
};

#[derive(Debug, Default)]
pub struct CreateAccount {
    pub asset: String,
    pub wallet_id: Option<String>,
    pub limit: BalanceLimit,
    pub overdraft: Amount,
    pub name: Option<String>,
    pub metadata: Metadata,
}

impl Command for CreateAccount {
    type Output = Account;

    fn form(&self, form: &mut Form) {
        form.asset("asset", &self.asset)
            .id("walletId", &self.wallet_id)
            .text("name", &self.name, SHORT_TEXT)
            .metadata(&self.metadata);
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
            if let Some(existing) = cx.account_in(wallet.id, asset.ledger())? {
                return Err(Refusal::already_exists(
                    existing,
                    "asset",
                    format!("This wallet has an account in {} already.", asset.code),
                )
                .into());
            }
            check_not_closed(wallet.status, "walletId")?;
        }
        let account = cx.opened(Arc::new(Account {
            balance_limit: self.limit,
            overdraft,
            ..Account::unopened(&asset, wallet.as_deref())
        }));
        if self.name.is_some() || self.metadata != Metadata::default() {
            cx.put(AccountLabel { id: account.id.label(), name: self.name.clone(), metadata: self.metadata.clone() });
            return cx.announce_account(EventKind::AccountCreated, &account).map(|()| account);
        }
        cx.emit(
            EventKind::AccountCreated,
            account.id,
            Audience::account(&account),
            cx.snapshot().account(&account, &asset),
        );
        Ok(account)
    }
}

use std::sync::Arc;

use crate::{
    Amount, Balancing, Code, Command, Context, EventKind, Form, Idempotent, Notes, Result, Time, Transfer,
    check_not_closed,
};

/// Moves value from the asset's issuer account to a wallet.
#[derive(Debug)]
pub struct CreditWallet {
    pub wallet_id: String,
    pub asset: String,
    pub amount: Amount,
    pub lot_expires_at: Option<Time>,
    pub notes: Notes,
    pub effective_at: Option<Time>,
}

impl Idempotent for CreditWallet {
    const MUTATION: &str = "creditWallet";
}

impl Command for CreditWallet {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.id("walletId", &self.wallet_id)
            .asset("asset", &self.asset)
            .positive(self.amount)
            .value(&self.lot_expires_at)
            .notes(&self.notes)
            .effective(self.effective_at, false);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let (wallet, asset, amount) = cx.wallet_and_asset(&self.wallet_id, &self.asset, self.amount)?;
        if self.lot_expires_at.is_some() && !asset.tracks_lots {
            let message = format!("{} does not track lots, so a credit in it cannot expire.", asset.code);
            return Err(Code::InvalidInput.at("lotExpiresAt", message).into());
        }
        let (issuer, account) = (cx.get(asset.issuer_account_id)?, cx.account_or_unopened(&wallet, &asset)?);
        cx.require_settled_for_move(&issuer, &account, amount, Balancing::NEITHER)?;
        if let Some(date) = self.lot_expires_at {
            cx.check_future("lotExpiresAt", date)?;
        }
        cx.check_effective(self.effective_at)?;
        check_not_closed(wallet.status, "walletId")?;
        cx.check_funds(&issuer, &account, amount)?;
        let account = cx.opened(account);
        let draft = Transfer {
            effective_at: self.effective_at,
            ..Transfer::draft(&issuer, &account, amount).with_notes(&self.notes)
        };
        cx.book_announced(draft, &[(amount, self.lot_expires_at)], EventKind::TransferCreated)
    }
}

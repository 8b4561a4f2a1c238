use std::sync::Arc;

use crate::{
    Amount, Balancing, Command, Context, EventKind, Form, Idempotent, LotSelection, Notes, Result, Time, Transfer,
    check_active,
};

/// Moves value from a wallet to the asset's redeemed account.
#[derive(Debug)]
pub struct DebitWallet {
    pub wallet_id: String,
    pub asset: String,
    pub amount: Amount,
    pub lots: LotSelection,
    pub notes: Notes,
    pub effective_at: Option<Time>,
}

impl Idempotent for DebitWallet {
    const MUTATION: &str = "debitWallet";
}

impl Command for DebitWallet {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.id("walletId", &self.wallet_id)
            .asset("asset", &self.asset)
            .positive(self.amount)
            .lots(&self.lots)
            .notes(&self.notes)
            .effective(self.effective_at, false);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let (wallet, asset, amount) = cx.wallet_and_asset(&self.wallet_id, &self.asset, self.amount)?;
        let (account, redeemed) = (cx.account_or_unopened(&wallet, &asset)?, cx.get(asset.redeemed_account_id)?);
        cx.require_settled_for_move(&account, &redeemed, amount, Balancing::NEITHER)?;
        cx.check_effective(self.effective_at)?;
        check_active(wallet.status, "walletId")?;
        cx.check_funds(&account, &redeemed, amount)?;
        let draws = cx.draw(&account, amount, &self.lots)?;
        let draft = Transfer {
            draws,
            effective_at: self.effective_at,
            ..Transfer::draft(&account, &redeemed, amount).with_notes(&self.notes)
        };
        cx.book_announced(draft, &[], EventKind::TransferCreated)
    }
}

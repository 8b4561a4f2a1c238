use std::sync::Arc;

use crate::{
    Account, Asset, AssetByCode, AssetId, Assets, Audience, BalanceLimit, Command, Context, EventKind, Form, Position,
    Refusal, Result, Tenant,
};

#[derive(Debug)]
pub struct CreateAsset {
    pub code: String,
    pub scale: i32,
    pub ledger: Option<i32>,
    pub tracks_lots: bool,
}

impl Command for CreateAsset {
    type Output = Asset;

    fn form(&self, form: &mut Form) {
        let code = Asset::normal_code(&self.code);
        let allowed = |c: char| c.is_alphanumeric() || "_-.:/".contains(c);
        let well_formed = (1..=32).contains(&code.chars().count()) && code.chars().all(allowed);
        form.require(well_formed, "code", "A code has 1 to 32 letters, digits or signs of _ - . : /")
            .within("scale", Some(self.scale), 0, 18)
            .within("ledger", self.ledger, 1, i32::MAX);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Asset>> {
        let code = Asset::normal_code(&self.code);
        if let Some(asset) = cx.first(AssetByCode(code.as_str().into()))? {
            return Err(Refusal::already_exists(asset, "code", format!("There is an asset {code} already.")).into());
        }
        let ledger = self.ledger.map_or_else(|| cx.lowest_free_ledger(), Ok)?;
        if let Some(asset) = cx.find(AssetId::of_ledger(ledger))? {
            return Err(Refusal::already_exists(
                asset.clone(),
                "ledger",
                format!("{} has ledger {ledger}.", asset.code),
            )
            .into());
        }
        let asset = Asset {
            id: AssetId::of_ledger(ledger),
            code,
            scale: self.scale as i16,
            tracks_lots: self.tracks_lots,
            issuer_account_id: cx.next_id(),
            redeemed_account_id: cx.next_id(),
            expired_account_id: cx.next_id(),
        };
        for id in [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id] {
            let unlimited = Account { balance_limit: BalanceLimit::None, ..Account::unopened(&asset, None) };
            cx.put_account(Account { id, is_system: true, tracks_lots: false, ..unlimited });
        }
        cx.emit(EventKind::AssetCreated, asset.id, Audience::default(), cx.snapshot().asset(&asset));
        Ok(cx.put(asset))
    }
}

impl Context<'_> {
    fn lowest_free_ledger(&mut self) -> Result<i32> {
        let tenant = self.tenant()?;
        let mut ledger = tenant.ledgers_taken + 1;
        while self
            .next(Assets(tenant.id), Position::just_before(AssetId::of_ledger(ledger)))?
            .is_some_and(|(_, next)| next.ledger() == ledger)
        {
            ledger += 1;
        }
        self.put(Tenant { ledgers_taken: ledger - 1, ..Tenant::clone(&tenant) });
        Ok(ledger)
    }
}

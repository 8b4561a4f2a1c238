//! Who pays or is paid.

use std::sync::Arc;

use crate::{Account, AccountId, Asset, Code, Context, Form, Result, WalletByExternalId, WalletId, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SystemAccount {
    Issuer,
    Redeemed,
}

/// Exactly one of these is given.
#[derive(Clone, Debug, Default)]
pub struct Party {
    pub wallet_id: Option<String>,
    pub external_id: Option<String>,
    pub account_id: Option<String>,
    pub system: Option<SystemAccount>,
}

impl Form {
    pub(super) fn party(&mut self, field: &str, party: Option<&Party>) -> &mut Self {
        let nobody = Party::default();
        let Party { wallet_id, external_id, account_id, system } = party.unwrap_or(&nobody);
        let given = [wallet_id, external_id, account_id].into_iter().flatten().count() + usize::from(system.is_some());
        self.require(
            party.is_none() || given == 1,
            field,
            "Give exactly one of `walletId`, `externalId`, `accountId` and `system`.",
        )
        .id(field, wallet_id)
        .external_id(field, external_id.as_ref())
        .id(field, account_id)
        .value(&system.map(|system| system == SystemAccount::Issuer))
    }
}

impl Context<'_> {
    /// The party's account in an asset, which may be yet to be opened.
    pub(super) fn account_of(&mut self, field: &str, party: &Party, asset: &Asset) -> Result<Arc<Account>> {
        let wallet = match party {
            Party { wallet_id: Some(id), .. } => self.named::<WalletId>(field, id)?,
            Party { external_id: Some(id), .. } => {
                let unknown =
                    || Code::WalletNotFound.at(field, format!("No wallet has the external id {}.", quoted(id)));
                self.first(WalletByExternalId(id.as_str().into()))?.ok_or_else(unknown)?
            }
            Party { account_id: Some(id), .. } => {
                let account = self.named::<AccountId>(field, id)?;
                if account.ledger == asset.ledger() {
                    return Ok(account);
                }
                let message =
                    format!("This account is in {}, not in {}.", self.asset(account.ledger)?.code, asset.code);
                return Err(Code::AssetMismatch.at(field, message).into());
            }
            Party { system: Some(SystemAccount::Issuer), .. } => return self.get(asset.issuer_account_id),
            Party { .. } => return self.get(asset.redeemed_account_id),
        };
        self.account_or_unopened(&wallet, asset)
    }
}

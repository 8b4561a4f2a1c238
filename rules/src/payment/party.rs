//! Who pays or is paid.

use std::sync::Arc;

use crate::{Account, AccountId, Asset, Code, Context, Form, Id, Result, WalletId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SystemAccount {
    Issuer,
    Redeemed,
}

/// Exactly one of the first four is given.
#[derive(Clone, Debug, Default)]
pub struct Party {
    pub wallet_id: Option<String>,
    pub external_id: Option<String>,
    pub account_id: Option<String>,
    pub system: Option<SystemAccount>,
    /// With `external_id`: whose customer is meant.
    pub partner_id: Option<String>,
}

impl Form {
    pub(super) fn party(&mut self, field: &str, party: Option<&Party>) -> &mut Self {
        let nobody = Party::default();
        let Party { wallet_id, external_id, account_id, system, partner_id } = party.unwrap_or(&nobody);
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
        .require(partner_id.is_none() || external_id.is_some(), field, "`partnerId` goes only with `externalId`.")
        .aside(|form| _ = form.id(field, partner_id))
    }

    /// It comes after all else in a fingerprint, which so stays the same for a request that names no partner.
    pub(super) fn partner_of(&mut self, party: Option<&Party>) -> &mut Self {
        self.value(&party.and_then(|party| party.partner_id.as_deref()).map(Id::normal_text))
    }
}

impl Context<'_> {
    /// The party's account in an asset, which may be yet to be opened.
    pub(super) fn account_of(&mut self, field: &str, party: &Party, asset: &Asset) -> Result<Arc<Account>> {
        let wallet = match party {
            Party { wallet_id: Some(id), .. } => self.named::<WalletId>(field, id)?,
            Party { external_id: Some(id), partner_id, .. } => {
                self.wallet_known_as(field, id, partner_id.as_deref())?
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

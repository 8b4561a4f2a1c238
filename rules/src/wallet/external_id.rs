//! External ids. The tenant's own wallets are one space of them, and each partner's customers another.

use std::sync::Arc;

use crate::{Code, Context, Head, PartnerId, Position, Refusal, Result, Wallet, WalletByExternalId, quoted};

impl Wallet {
    /// The wallet that an external id means when no partner is named: the tenant's own, or else the only customer's.
    /// The error says that it is ambiguous.
    ///
    /// `holders` are the wallets that have the id, or the first two of them, in the order of `WalletByExternalId`.
    pub fn meant_among(holders: &[Arc<Self>]) -> Result<Option<&Arc<Self>>, String> {
        match holders {
            [first, _, ..] if first.partner_id.is_some() => {
                let id = quoted(first.external_id.as_deref().unwrap_or_default());
                Err(format!("Customers of several partners have the external id {id}."))
            }
            _ => Ok(holders.first()),
        }
    }
}

impl Context<'_> {
    /// Among a partner's customers or, without one, among the tenant's own wallets.
    pub(crate) fn wallet_of_owner(
        &mut self,
        owner: Option<PartnerId>,
        external_id: &str,
    ) -> Result<Option<Arc<Wallet>>> {
        let list = WalletByExternalId(external_id.into());
        // The front is always read, for `make_way_for_external_id` to rely on.
        let Some(first) = self.first(list.clone())? else { return Ok(None) };
        let found = match owner {
            Some(partner) => self.next(list, Position::just_before(partner))?.map(|(_, wallet)| wallet),
            None => Some(first),
        };
        Ok(found.filter(|wallet| wallet.partner_id == owner))
    }

    /// The wallet that a key of the tenant's means by an external id, with or without a partner's id.
    pub(crate) fn wallet_known_as(
        &mut self,
        field: &str,
        external_id: &str,
        partner_id: Option<&str>,
    ) -> Result<Arc<Wallet>> {
        let (found, holder) = match partner_id {
            Some(partner_id) => {
                let partner = self.named::<PartnerId>(field, partner_id)?;
                (self.wallet_of_owner(Some(partner.id), external_id)?, "customer of this partner")
            }
            None => {
                let holders = self.take(WalletByExternalId(external_id.into()), 2)?;
                let advised = |message: String| Code::AmbiguousExternalId.at(field, message + " Add the `partnerId`.");
                (Wallet::meant_among(&holders).map_err(advised)?.cloned(), "wallet")
            }
        };
        let unknown = || format!("No {holder} has the external id {}.", quoted(external_id));
        Ok(found.ok_or_else(|| Code::WalletNotFound.at(field, unknown()))?)
    }

    /// Before a wallet is made with this external id.
    pub(super) fn make_way_for_external_id(&mut self, owner: Option<PartnerId>, external_id: &str) -> Result<()> {
        if let Some(existing) = self.wallet_of_owner(owner, external_id)? {
            let message = format!("There is a wallet with the external id {} already.", quoted(external_id));
            return Err(Refusal::already_exists(existing, "externalId", message).into());
        }
        if let Some(first) = self.first(WalletByExternalId(external_id.into()))? {
            // The log of writes names rows, and no texts. Any process that remembers who has this id has the first of
            // those wallets in its cache, so writing that row again makes it forget the whole list.
            self.put(Wallet::clone(&first));
            // An older binary would pay whichever of them it finds first.
            self.shut_out_binaries_before(Head::CORRECTED_RULES);
        }
        Ok(())
    }
}

//! Reservations: holds on a wallet that have lots, a policy and a deadline that can move.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lookup::{merged, scaled};
use super::movement::{check_active, check_not_closed};
use super::settle::Balancing;
use crate::books::{Key, Ruling};
use crate::command::NewReservation;
use crate::record::{Account, Asset, EventKind, Hold, Policy, Purpose, Transfer, TransferKind, TransferStatus, Wallet};
use crate::value::{Amount, Id, Kind, Metadata, Time};
use crate::{Code, Refusal};

const FIELD: &str = "reservationId";

impl Decision<'_> {
    pub(super) fn reserve(&mut self, new: &NewReservation) -> Ruling<Arc<Hold>> {
        self.books.want(Key::Tenant(self.books.tenant));
        let (wallet, asset, amount) = self.wallet_and_asset(&new.wallet_id, &new.asset, new.amount)?;
        let account = self.account_or_unopened(&wallet, &asset)?;
        let payee = self.payee(new.credit_account_id.as_deref(), &account, &asset)?;
        let policy = wallet.policy.as_deref();
        let active = match policy.and_then(|policy| policy.max_active_reservations) {
            Some(_) => self.active_reservations(wallet.id)?,
            None => 0,
        };
        let (account, payee) = self.settle_for_move(account, payee, amount, Balancing::NEITHER)?;

        let tenant = self.tenant()?;
        // The time that the hold is about to get, which a very long batch can push a microsecond past `now`.
        let start = self.now.max(Id(self.books.head.last_id.0 + 1).time());
        let longest = tenant.max_reservation_seconds;
        let expires_at = new.expires_at.unwrap_or(start.plus_seconds(tenant.default_reservation_seconds.min(longest)));
        self.check_future("expiresAt", expires_at)?;
        check_duration(Code::InvalidExpiry, start, expires_at, longest)?;
        check_active(wallet.status, "walletId")?;
        check_not_closed(payee.wallet_status, "creditAccountId")?;
        if let Some(policy) = policy {
            check_policy(policy, &asset, amount, start, expires_at)?;
            if let Some(most) = policy.max_active_reservations.filter(|most| active >= *most) {
                let figures = format!("it allows {most}, and the wallet has {active}");
                return Err(violation("maxActiveReservations", "walletId", &figures).into());
            }
        }
        self.check_funds(&account, &payee, amount)?;

        let draft = Transfer {
            kind: TransferKind::Pending,
            purpose: Purpose::Reservation,
            draws: self.draw(&account, amount, &new.lots)?,
            ..Transfer::draft(&account, &payee, amount)
        };
        let pending = self.book(draft, None, &[])?;
        let hold = Hold {
            wallet_id: Some(wallet.id),
            partner_id: wallet.partner_id,
            reference: new.reference.clone(),
            metadata: new.metadata.clone(),
            ..self.open_hold(&pending, Some(expires_at))?
        };
        let hold = self.books.put(hold);
        self.announce_reservation(EventKind::ReservationCreated, &hold)?;
        Ok(hold)
    }

    fn payee(&mut self, named: Option<&str>, payer: &Account, asset: &Asset) -> Ruling<Arc<Account>> {
        let Some(text) = named else { return self.books.get(asset.redeemed_account_id) };
        let payee = self.named::<Account>(Kind::Account, "creditAccountId", text)?;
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
    fn active_reservations(&mut self, wallet: Id) -> Ruling<i32> {
        let accounts = self.accounts_in(wallet)?;
        self.settle(&Vec::from_iter(accounts.iter().map(|account| account.id)))?;
        Ok(self.accounts_in(wallet)?.iter().map(|account| account.active_reservations).sum())
    }

    pub(super) fn commit_reservation(
        &mut self,
        id: &str,
        amount: Option<Amount>,
        reference: &Option<String>,
        metadata: &Metadata,
    ) -> Ruling<Arc<Hold>> {
        let hold = self.reservation(id)?;
        let amount = scaled("amount", amount.unwrap_or(hold.amount), hold.amount)?;
        let mut hold = self.still_active(hold.id, metadata)?;
        if amount > hold.amount {
            let message = format!("{amount} is more than the {} that is reserved.", hold.amount);
            return Err(Code::AmountExceedsReservation.at("amount", message).into());
        }
        hold.reference = reference.clone().or(hold.reference);
        Ok(self.resolve_hold(hold, TransferKind::Post, amount, Metadata::default())?.0)
    }

    pub(super) fn release_reservation(
        &mut self,
        id: &str,
        reason: &Option<String>,
        metadata: &Metadata,
    ) -> Ruling<Arc<Hold>> {
        let reserved = self.reservation(id)?;
        let hold = Hold { release_reason: reason.clone(), ..self.still_active(reserved.id, metadata)? };
        Ok(self.resolve_hold(hold, TransferKind::Void, reserved.amount, Metadata::default())?.0)
    }

    pub(super) fn extend_reservation(&mut self, id: &str, expires_at: Time) -> Ruling<Arc<Hold>> {
        let id = self.reservation(id)?.id;
        let hold = self.settle_for_hold(id)?;
        if !hold.is_open() {
            let message = format!("Only an active reservation can be extended. This one ended at {}.", hold.ended_at());
            return Err(Code::ReservationNotActive.at(FIELD, message).into());
        }
        if let Some(present) = hold.expires_at.filter(|present| expires_at <= *present) {
            return Err(Code::InvalidExpiry
                .at("expiresAt", format!("{expires_at} is not later than {present}."))
                .into());
        }
        check_duration(Code::MaxExtensionExceeded, id.time(), expires_at, self.tenant()?.max_reservation_seconds)?;
        let wallet = hold.wallet_id.map(|wallet| self.books.get::<Wallet>(wallet)).transpose()?;
        if let Some(policy) = wallet.as_ref().and_then(|wallet| wallet.policy.as_deref()) {
            check_policy(policy, &*self.asset(hold.ledger)?, hold.amount, id.time(), expires_at)?;
        }
        let hold = self.books.put(Hold {
            expires_at: Some(expires_at),
            previous_expires_at: hold.expires_at,
            extended_at: Some(self.now),
            ..Hold::clone(&hold)
        });
        self.announce_reservation(EventKind::ReservationExtended, &hold)?;
        Ok(hold)
    }

    fn reservation(&mut self, text: &str) -> Ruling<Arc<Hold>> {
        if let Some(id) = self.parse_id(text, Kind::Reservation) {
            self.books.want(Key::Transfer(id));
        }
        let hold = self.lookup::<Hold>(Kind::Reservation, text)?.filter(|hold| hold.is_reservation());
        Ok(hold.ok_or_else(|| Refusal::not_found(Kind::Reservation, FIELD, text))?)
    }

    /// The reservation with `metadata` merged into it, if it can still be resolved.
    fn still_active(&mut self, id: Id, metadata: &Metadata) -> Ruling<Hold> {
        let hold = self.settle_for_hold(id)?;
        let (code, what) = match hold.status {
            TransferStatus::Pending => {
                return Ok(Hold { metadata: merged(&hold.metadata, metadata)?, ..Hold::clone(&hold) });
            }
            TransferStatus::Posted => (Code::ReservationAlreadyCommitted, "was committed"),
            TransferStatus::Voided => (Code::ReservationAlreadyReleased, "was released"),
            TransferStatus::Expired => (Code::ReservationExpired, "expired"),
        };
        Err(code.at(FIELD, format!("This reservation {what} at {}.", hold.ended_at())).into())
    }

    pub(super) fn announce_reservation(&mut self, kind: EventKind, hold: &Hold) -> Ruling<()> {
        let pending: Arc<Transfer> = self.books.get(hold.id)?;
        let (payer, payee) = self.accounts_of(&pending)?;
        let asset = self.asset(hold.ledger)?;
        let data = self.snapshot().reservation(hold, pending.draws(), &asset);
        // It concerns the payee too, but shows the payer's wallet, which the payee's partner may not see.
        self.emit(
            kind,
            hold.id,
            Audience { partners: [payer.partner_id, None], ..Audience::both(&payer, &payee) },
            data,
        );
        Ok(())
    }
}

fn check_duration(code: Code, start: Time, expires_at: Time, longest: i32) -> Result<(), Refusal> {
    let latest = start.plus_seconds(longest);
    if expires_at > latest {
        return Err(code.at("expiresAt", format!("A reservation may last {longest} seconds, which is until {latest}.")));
    }
    Ok(())
}

fn check_policy(policy: &Policy, asset: &Asset, amount: Amount, start: Time, expires_at: Time) -> Result<(), Refusal> {
    if policy.allowed_assets.as_ref().is_some_and(|allowed| !allowed.contains(&asset.code)) {
        return Err(violation("allowedAssets", "asset", &format!("it does not list {}", asset.code)));
    }
    let mut limits = policy.max_reservation_amounts.iter().flatten();
    if let Some(limit) = limits.find(|limit| limit.asset == asset.code && amount > limit.amount) {
        let figures = format!("it allows {} {}, not {amount}", limit.amount, asset.code);
        return Err(violation("maxReservationAmounts", "amount", &figures));
    }
    if let Some(longest) = policy.max_reservation_seconds.filter(|longest| expires_at > start.plus_seconds(*longest)) {
        let figures = format!("it allows {longest}, which is until {}, not {expires_at}", start.plus_seconds(longest));
        return Err(violation("maxReservationSeconds", "expiresAt", &figures));
    }
    Ok(())
}

fn violation(rule: &str, field: &str, figures: &str) -> Refusal {
    Code::PolicyViolation.at(field, format!("This breaks `{rule}` of the wallet's policy: {figures}."))
}

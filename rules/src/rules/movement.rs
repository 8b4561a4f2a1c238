//! The one way that value moves: the checks of a transfer, and its booking. Every flow is a layer over this.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lot::Portion;
use crate::books::Ruling;
use crate::record::{
    Account, BalanceLimit, EventKind, Hold, Purpose, Transfer, TransferKind, TransferStatus, WalletStatus,
};
use crate::refusal::Shortage;
use crate::value::{Amount, Id, Metadata, Time};
use crate::{Code, Refusal};

impl Transfer {
    /// A plain, immediate transfer that is yet to be booked.
    pub(super) fn draft(debit: &Account, credit: &Account, amount: Amount) -> Self {
        Self {
            id: Id(0),
            debit_account_id: debit.id,
            credit_account_id: credit.id,
            sequence: None,
            pending_id: None,
            debit_partner_id: debit.partner_id,
            credit_partner_id: credit.partner_id,
            hash: 0,
            ledger: debit.ledger,
            code: None,
            timeout: None,
            kind: TransferKind::Immediate,
            purpose: Purpose::Plain,
            amount,
            debit_balance: amount,
            credit_balance: amount,
            draws: None,
            partner_name: None,
            destination_charge_id: None,
            application_fee_id: None,
            reference: None,
            description: None,
            metadata: Metadata::default(),
        }
    }
}

pub(super) fn check_active(status: WalletStatus, field: &str) -> Result<(), Refusal> {
    match status {
        WalletStatus::Suspended => Err(Code::WalletSuspended.at(field, "The wallet is suspended.")),
        _ => check_not_closed(status, field),
    }
}

pub(super) fn check_not_closed(status: WalletStatus, field: &str) -> Result<(), Refusal> {
    match status {
        WalletStatus::Closed => Err(Code::WalletClosed.at(field, "The wallet is closed.")),
        _ => Ok(()),
    }
}

pub(super) fn check_overflow(debit: &Account, credit: &Account, amount: Amount) -> Result<(), Refusal> {
    let side = match (debit.debits_fit(amount), credit.credits_fit(amount)) {
        (true, true) => return Ok(()),
        (false, _) => "debit",
        (true, false) => "credit",
    };
    Err(Code::BalanceOverflow.at("amount", format!("With {amount} more, the {side} account's {side}s pass 28 digits.")))
}

pub(super) fn check_credit_limit(credit: &Account, amount: Amount) -> Result<(), Refusal> {
    let room = credit.credit_room();
    if credit.balance_limit == BalanceLimit::CreditsMustNotExceedDebits && amount > room {
        let message = format!("The credit account can take {room} before its credits pass its debits, not {amount}.");
        return Err(Code::ExceedsDebits.at("amount", message));
    }
    Ok(())
}

impl Decision<'_> {
    /// Overflow, then funds, on both sides.
    pub(super) fn check_funds(&mut self, debit: &Account, credit: &Account, amount: Amount) -> Ruling<()> {
        check_overflow(debit, credit, amount)?;
        if !debit.can_bear(amount) {
            return Err(self.shortage(debit, amount, "")?.into());
        }
        Ok(check_credit_limit(credit, amount)?)
    }

    pub(super) fn shortage(&mut self, account: &Account, requested: Amount, remark: &str) -> Ruling<Refusal> {
        let (asset, available) = (self.asset(account.ledger)?.code.clone(), account.available());
        let overdraft = match account.overdraft {
            overdraft if overdraft.is_zero() => String::new(),
            overdraft => format!(" with an overdraft of {overdraft},"),
        };
        let message =
            format!("{available} {asset} is available,{overdraft} and {requested} {asset} is needed.{remark}");
        let shortage = Some(Box::new(Shortage { available, requested, asset }));
        Ok(Refusal { shortage, ..Code::InsufficientBalance.at("amount", message) })
    }

    /// Books an immediate transfer and its one event.
    pub(super) fn book_announced(
        &mut self,
        mut draft: Transfer,
        arriving: &[Portion],
        kind: EventKind,
    ) -> Ruling<Arc<Transfer>> {
        draft.sequence = Some(self.books.head.last_sequence + 1);
        let transfer = self.book(draft, None, arriving)?;
        self.announce_transfer(kind, &transfer)?;
        Ok(transfer)
    }

    pub(super) fn announce_transfer(&mut self, kind: EventKind, transfer: &Transfer) -> Ruling<()> {
        let (debit, credit) = self.accounts_of(transfer)?;
        self.append_event(kind, transfer.id, Audience::both(&debit, &credit), None);
        Ok(())
    }

    pub(super) fn accounts_of(&mut self, transfer: &Transfer) -> Ruling<(Arc<Account>, Arc<Account>)> {
        Ok((self.books.get(transfer.debit_account_id)?, self.books.get(transfer.credit_account_id)?))
    }

    /// Applies a checked transfer to its accounts and their lots, and appends it to the journal.
    ///
    /// `resolved` is the pending transfer that it ends, and `arriving` what the credit account's new lots are made of.
    pub(super) fn book(
        &mut self,
        mut draft: Transfer,
        resolved: Option<&Transfer>,
        arriving: &[Portion],
    ) -> Ruling<Arc<Transfer>> {
        let (debit, credit) = self.accounts_of(&draft)?;
        let (mut debit, mut credit) = (Account::clone(&debit), Account::clone(&credit));
        let reservations = i32::from(draft.purpose == Purpose::Reservation);
        draft.id = self.next_id();

        if draft.kind == TransferKind::Pending {
            debit.debits_pending += draft.amount;
            credit.credits_pending += draft.amount;
            debit.open_holds += 1;
            credit.open_holds += 1;
            debit.active_reservations += reservations;
        }
        if let Some(pending) = resolved {
            debit.debits_pending -= pending.amount;
            credit.credits_pending -= pending.amount;
            debit.open_holds -= 1;
            credit.open_holds -= 1;
            debit.active_reservations -= reservations;
        }
        if draft.kind.posts() {
            debit.debits_posted += draft.amount;
            credit.credits_posted += draft.amount;
        }
        self.take_from_lots(&mut debit, &draft, resolved)?;
        if credit.tracks_lots {
            self.make_lots(&mut credit, draft.id, arriving);
        }
        (draft.debit_balance, draft.credit_balance) = (debit.balance(), credit.balance());
        self.put_account(debit);
        self.put_account(credit);
        Ok(self.append(draft))
    }

    pub(super) fn put_account(&mut self, mut account: Account) -> Arc<Account> {
        account.reversal_covered = account.oldest_reversal.is_some_and(|oldest| account.shortfall(oldest).is_zero());
        self.books.put(account)
    }

    /// The open state of a pending transfer that was just booked, for the caller to store.
    pub(super) fn open_hold(&mut self, pending: &Transfer, expires_at: Option<Time>) -> Ruling<Hold> {
        if let Some(deadline) = expires_at {
            self.schedule_on(pending.debit_account_id, deadline)?;
        }
        Ok(Hold {
            id: pending.id,
            debit_account_id: pending.debit_account_id,
            credit_account_id: pending.credit_account_id,
            resolution_id: None,
            wallet_id: None,
            partner_id: None,
            expires_at,
            previous_expires_at: None,
            extended_at: None,
            ledger: pending.ledger,
            status: TransferStatus::Pending,
            amount: pending.amount,
            posted_amount: None,
            reference: None,
            release_reason: None,
            metadata: Metadata::default(),
        })
    }

    /// Ends a hold with a POST of `amount`, or a VOID or an EXPIRY. It needs no check: the hold was checked when made.
    pub(super) fn resolve_hold(
        &mut self,
        mut hold: Hold,
        kind: TransferKind,
        amount: Amount,
        metadata: Metadata,
    ) -> Ruling<(Arc<Hold>, Arc<Transfer>)> {
        let pending: Arc<Transfer> = self.books.get(hold.id)?;
        let mut draft = Transfer {
            kind,
            amount,
            metadata,
            pending_id: Some(hold.id),
            timeout: None,
            draws: None,
            ..Transfer::clone(&pending)
        };
        draft.reference = hold.reference.clone().or(draft.reference);
        let arriving = if kind.posts() { self.consume_held(&pending, &mut draft) } else { Vec::new() };
        let resolution = self.book(draft, Some(&pending), &arriving)?;

        hold.status = kind.status();
        hold.resolution_id = Some(resolution.id);
        hold.posted_amount = kind.posts().then_some(amount);
        let hold = self.books.put(hold);
        let (of_transfer, of_reservation) = match kind {
            TransferKind::Post => (EventKind::TransferPosted, EventKind::ReservationCommitted),
            TransferKind::Void => (EventKind::TransferVoided, EventKind::ReservationReleased),
            _ => (EventKind::TransferExpired, EventKind::ReservationExpired),
        };
        match hold.is_reservation() {
            true => self.announce_reservation(of_reservation, &hold)?,
            false => self.announce_transfer(of_transfer, &pending)?,
        }
        Ok((hold, resolution))
    }

    pub(super) fn expire_hold(&mut self, hold: &Hold) -> Ruling<()> {
        self.resolve_hold(hold.clone(), TransferKind::Expiry, hold.amount, Metadata::default()).map(drop)
    }
}

//! Holds: what can change about a pending transfer, and how it ends.

use std::sync::Arc;

use crate::record::record;
use crate::{
    Account, AccountId, Amount, Context, EventKind, HoldId, Metadata, PartnerId, ReservationStatus, Result, Time,
    Transfer, TransferId, TransferKind, TransferStatus, WalletId,
};

record! {
    /// What can change about a pending transfer, under the same id. With a wallet, it is a reservation.
    pub Hold in "holds" {
        id: HoldId,
        debit_account_id: AccountId,
        credit_account_id: AccountId,
        resolution_id: Option<TransferId>,
        wallet_id: Option<WalletId>,
        partner_id: Option<PartnerId>,
        expires_at: Option<Time>,
        previous_expires_at: Option<Time>,
        extended_at: Option<Time>,
        ledger: i32,
        status: TransferStatus,
        amount: Amount,
        posted_amount: Option<Amount>,
        reference: Option<String>,
        release_reason: Option<String>,
        metadata: Metadata,
        debit_partner_id: Option<PartnerId>,
        credit_partner_id: Option<PartnerId>,
    }
}

impl Hold {
    pub fn is_reservation(&self) -> bool {
        self.wallet_id.is_some()
    }

    pub fn is_open(&self) -> bool {
        self.status == TransferStatus::Pending
    }

    pub(crate) fn is_overdue(&self, now: Time) -> bool {
        self.is_open() && self.expires_at.is_some_and(|deadline| deadline <= now)
    }

    pub fn reservation_status(&self) -> ReservationStatus {
        match self.status {
            TransferStatus::Pending => ReservationStatus::Active,
            TransferStatus::Posted => ReservationStatus::Committed,
            TransferStatus::Voided => ReservationStatus::Released,
            TransferStatus::Expired => ReservationStatus::Expired,
        }
    }

    pub fn post_id(&self) -> Option<TransferId> {
        self.resolution_id.filter(|_| self.status == TransferStatus::Posted)
    }

    /// When it stopped being open: its deadline if it expired, however late that was recorded.
    pub fn ended_at(&self) -> Time {
        let deadline = self.expires_at.filter(|_| self.status == TransferStatus::Expired);
        deadline.unwrap_or(self.resolution_id.unwrap_or(self.id.transfer()).time())
    }

    pub fn released_amount(&self) -> Option<Amount> {
        self.resolution_id.map(|_| self.amount - self.posted_amount.unwrap_or_default())
    }

    pub fn released_at(&self) -> Option<Time> {
        self.resolution_id.filter(|_| self.status != TransferStatus::Posted).map(TransferId::time)
    }
}

impl Context<'_> {
    /// The open state of a pending transfer that was just booked, for the caller to store.
    pub(crate) fn open_hold(&mut self, pending: &Transfer, expires_at: Option<Time>) -> Result<Hold> {
        if let Some(deadline) = expires_at {
            let mut payer = Account::clone(&*self.get(pending.debit_account_id)?);
            payer.schedule(deadline);
            self.put_account(payer);
        }
        Ok(Hold {
            id: pending.id.hold(),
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
            debit_partner_id: pending.debit_partner_id,
            credit_partner_id: pending.credit_partner_id,
            metadata: Metadata::default(),
        })
    }

    /// Ends a hold with a POST of `amount`, or a VOID or an EXPIRY. It needs no check: the hold was checked when made.
    pub(crate) fn resolve_hold(
        &mut self,
        mut hold: Hold,
        kind: TransferKind,
        amount: Amount,
        metadata: Metadata,
    ) -> Result<(Arc<Hold>, Arc<Transfer>)> {
        let pending = self.get(hold.id.transfer())?;
        let mut draft = Transfer {
            kind,
            amount,
            metadata,
            pending_id: Some(pending.id),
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
        let hold = self.put(hold);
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

    pub(crate) fn expire_hold(&mut self, hold: &Hold) -> Result<()> {
        self.resolve_hold(hold.clone(), TransferKind::Expiry, hold.amount, Metadata::default()).map(drop)
    }
}

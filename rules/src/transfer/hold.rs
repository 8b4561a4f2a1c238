//! Holds: what can change about a pending transfer, and how it ends.

use std::sync::Arc;

use crate::record::record;
use crate::value::column::Json;
use crate::{
    Account, AccountId, Amount, Context, Counted, Draw, EventKind, Form, HoldId, LotStrategy, Metadata, PartnerId,
    PaymentId, Result, Standing, Time, Transfer, TransferId, TransferKind, TransferStatus, WalletId,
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
        payment_id: Option<PaymentId>,
        /// Of a hold that goes on from a reservation's first.
        reservation_id: Option<HoldId>,
        counted: Option<Json<Counted>>,
        /// Of a reservation. Null for FIFO.
        lot_strategy: Option<LotStrategy>,
        /// Of a reservation that has gone on in another hold: where it stands. The status is apart for the indexes.
        later: Option<Json<Standing>>,
        later_status: Option<TransferStatus>,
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

    pub fn post_id(&self) -> Option<TransferId> {
        self.resolution_id.filter(|_| self.status == TransferStatus::Posted)
    }

    /// When it stopped being open: its deadline if it expired, however late that was recorded.
    pub fn ended_at(&self) -> Time {
        let deadline = self.expires_at.filter(|_| self.status == TransferStatus::Expired);
        deadline.unwrap_or(self.resolution_id.unwrap_or(self.id.transfer()).time())
    }
}

impl Form {
    pub(crate) fn hold_terms(&mut self, pending: bool, timeout: i32) -> &mut Self {
        self.value(&pending).value(&timeout).require(timeout >= 0, "timeout", "A timeout cannot be negative.").require(
            timeout == 0 || pending,
            "timeout",
            "Only what has `pending: true` has a timeout.",
        )
    }
}

impl Transfer {
    /// A timeout of 0 is none.
    pub(crate) fn held_if(self, pending: bool, timeout: i32) -> Self {
        if pending {
            Self { kind: TransferKind::Pending, timeout: Some(timeout).filter(|seconds| *seconds > 0), ..self }
        } else {
            self
        }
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
            payment_id: pending.payment_id,
            reservation_id: pending.reservation_id,
            counted: None,
            lot_strategy: None,
            later: None,
            later_status: None,
            debit_partner_id: pending.debit_partner_id,
            credit_partner_id: pending.credit_partner_id,
            metadata: Metadata::default(),
        })
    }

    /// Ends a hold with a POST of `amount`, or a VOID or an EXPIRY. It needs no check: the hold was checked when made.
    /// It gives the hold, or the reservation that it belongs to.
    pub(crate) fn resolve_hold(
        &mut self,
        hold: Hold,
        kind: TransferKind,
        amount: Amount,
        metadata: Metadata,
    ) -> Result<(Arc<Hold>, Arc<Transfer>)> {
        self.give_room_back(&hold, if kind.posts() { hold.amount - amount } else { hold.amount })?;
        let pending = self.get(hold.id.transfer())?;
        let lots = Vec::from_iter(self.held_lots(&pending)?.iter().copied());
        let (mut hold, resolution) = self.end_hold(hold, kind, amount, metadata, &lots)?;
        let (of_transfer, of_reservation) = match kind {
            TransferKind::Post => (EventKind::TransferPosted, EventKind::ReservationCommitted),
            TransferKind::Void => (EventKind::TransferVoided, EventKind::ReservationReleased),
            _ => (EventKind::TransferExpired, EventKind::ReservationExpired),
        };
        if let Some(reservation) = hold.reservation_id {
            hold = self.end_reservation(reservation, &resolution)?;
        }
        if hold.is_reservation() {
            self.announce_reservation(of_reservation, &hold)?;
        } else {
            self.announce_transfer(of_transfer, &pending)?;
        }
        if kind.posts() {
            self.hold_back(&resolution)?;
        }
        Ok((hold, resolution))
    }

    /// To the payer's spending limits.
    pub(crate) fn give_room_back(&mut self, hold: &Hold, freed: Amount) -> Result<()> {
        let payer = self.get(hold.debit_account_id)?;
        if !payer.limits().is_empty() {
            let mut payer = Account::clone(&payer);
            payer.uncount(hold, freed);
            self.put_account(payer);
        }
        Ok(())
    }

    /// Only the record, the hold's own state and `lots`, which stop being held. A post is paid from the first of them.
    pub(crate) fn end_hold(
        &mut self,
        hold: Hold,
        kind: TransferKind,
        amount: Amount,
        metadata: Metadata,
        lots: &[Draw],
    ) -> Result<(Arc<Hold>, Arc<Transfer>)> {
        let pending = self.get(hold.id.transfer())?;
        let reference = match hold.reservation_id {
            Some(reservation) => self.get(reservation)?.reference.clone(),
            None => hold.reference.clone().or(pending.reference.clone()),
        };
        let mut draft = Transfer {
            kind,
            amount,
            metadata,
            reference,
            pending_id: Some(pending.id),
            timeout: None,
            draws: None,
            debit_payment_wallet_id: None,
            credit_payment_wallet_id: None,
            ..Transfer::clone(&pending)
        };
        let arriving = if kind.posts() { self.consume_held(lots, &mut draft)? } else { Vec::new() };
        let resolution = self.book(draft, Some(&pending), &arriving)?;
        self.unhold_lots(pending.debit_account_id, lots)?;
        let (resolution_id, posted_amount) = (Some(resolution.id), kind.posts().then_some(amount));
        Ok((self.put(Hold { status: kind.status(), resolution_id, posted_amount, ..hold }), resolution))
    }

    pub(crate) fn expire_hold(&mut self, hold: &Hold) -> Result<()> {
        match hold.payment_id {
            Some(payment) => self.resolve_payment(payment, TransferKind::Expiry, None).map(drop),
            None => self.resolve_hold(hold.clone(), TransferKind::Expiry, hold.amount, Metadata::default()).map(drop),
        }
    }
}

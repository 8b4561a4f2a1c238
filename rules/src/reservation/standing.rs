//! Where a reservation stands.
//!
//! A pending transfer is resolved once. So to commit a part, or to change its size, a reservation resolves its hold and
//! goes on in a new one with the same deadline and lots. Its first hold keeps its id, its notes and this summary.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::value::column::Json;
use crate::{
    Account, Amount, Context, Draw, End, EventKind, Hold, HoldId, Holding, Metadata, ReservationStatus, Result, Time,
    Transfer, TransferId, TransferKind, TransferStatus,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The last one.
    pub hold: HoldId,
    pub amount: Amount,
    pub committed: Option<Amount>,
    /// The last payment.
    pub debit: Option<TransferId>,
    /// The record that ended it.
    pub end: Option<TransferId>,
}

/// Why a reservation goes on in a new hold.
pub(super) enum Change {
    Pay(Amount),
    Fall(Amount),
    /// With the draws for it. It has been checked.
    Rise(Amount, Vec<Draw>),
}

impl Hold {
    pub fn standing(&self) -> Standing {
        let (hold, amount, committed) = (self.id, self.amount, self.posted_amount);
        self.later.as_deref().copied().unwrap_or(Standing {
            hold,
            amount,
            committed,
            debit: self.post_id(),
            end: self.resolution_id,
        })
    }

    pub fn reservation_status(&self) -> ReservationStatus {
        match self.later_status.unwrap_or(self.status) {
            TransferStatus::Pending => ReservationStatus::Active,
            TransferStatus::Posted => ReservationStatus::Committed,
            TransferStatus::Voided => ReservationStatus::Released,
            TransferStatus::Expired => ReservationStatus::Expired,
        }
    }

    pub fn committed_at(&self) -> Option<Time> {
        self.standing().end.filter(|_| self.reservation_status() == ReservationStatus::Committed).map(TransferId::time)
    }

    pub fn released_at(&self) -> Option<Time> {
        self.standing().end.filter(|_| self.reservation_status() != ReservationStatus::Committed).map(TransferId::time)
    }
}

impl Standing {
    fn uncommitted(self) -> Amount {
        self.amount - self.committed.unwrap_or_default()
    }

    pub fn held(self) -> Amount {
        if self.end.is_none() { self.uncommitted() } else { self.amount.zeroed() }
    }

    pub fn released(self) -> Option<Amount> {
        self.end.map(|_| self.uncommitted())
    }

    fn after(self, resolution: &Transfer) -> Self {
        match resolution.kind.posts() {
            true => Self {
                committed: Some(resolution.amount + self.committed.unwrap_or_default()),
                debit: Some(resolution.id),
                ..self
            },
            false => self,
        }
    }
}

impl Context<'_> {
    /// Its last hold, once that hold's deadline has been applied if it has passed.
    pub(super) fn settled_hold_of(&mut self, reservation: &Hold) -> Result<Arc<Hold>> {
        let hold = self.get(reservation.standing().hold)?;
        self.require_settled_hold(&hold).map(|()| hold)
    }

    /// For one whose later hold has been resolved for good.
    pub(crate) fn end_reservation(&mut self, id: HoldId, resolution: &Transfer) -> Result<Arc<Hold>> {
        let reservation = self.get(id)?;
        let later = Some(Json(Standing { end: Some(resolution.id), ..reservation.standing().after(resolution) }));
        Ok(self.put(Hold { later, later_status: Some(resolution.kind.status()), ..Hold::clone(&reservation) }))
    }

    /// Only the lots that the change concerns are read and written.
    pub(super) fn go_on(&mut self, id: HoldId, change: Change) -> Result<Arc<Hold>> {
        let standing = self.get(id)?.standing();
        let (hold, pending) = (self.get(standing.hold)?, self.get(standing.hold.transfer())?);
        let mut lots = Holding::of(self, &pending)?;
        let (paid, amount, given_up) = match change {
            Change::Pay(paid) => (Some(paid), hold.amount - paid, lots.take(self, End::First, paid)?),
            Change::Fall(fall) => (None, hold.amount - fall, lots.take(self, End::Last, fall)?),
            Change::Rise(rise, more) => {
                lots.add(self, &more)?;
                self.hold_lots(&more)?;
                (None, hold.amount + rise, Vec::new())
            }
        };
        let rise = amount - (hold.amount - paid.unwrap_or_default());
        let mut payer = Account::clone(&*self.get(hold.debit_account_id)?);
        if rise.is_positive() {
            self.count_spending(&mut payer, rise)?;
        } else {
            payer.uncount(&hold, rise.zeroed() - rise);
        }
        let counted = Some(Json(payer.counted_after(&hold, paid.unwrap_or_default(), amount)));
        self.put_account(payer);

        let (kind, event) = match paid {
            Some(_) => (TransferKind::Post, EventKind::ReservationPartlyCommitted),
            None => (TransferKind::Void, EventKind::ReservationResized),
        };
        let (_, resolution) =
            self.end_hold(Hold::clone(&hold), kind, paid.unwrap_or(hold.amount), Metadata::default(), &given_up)?;
        let draws = lots.finish(self)?;
        let next =
            self.book(Transfer { amount, draws, reservation_id: Some(id), ..Transfer::clone(&pending) }, None, &[])?;
        let next = Hold { counted, ..self.open_hold(&next, hold.expires_at)? };
        let later = Some(Json(Standing {
            hold: self.put(next).id,
            amount: standing.amount + rise,
            ..standing.after(&resolution)
        }));
        let reservation = Hold { later, later_status: Some(TransferStatus::Pending), ..Hold::clone(&*self.get(id)?) };
        let reservation = self.put(reservation);
        self.announce_reservation(event, &reservation)?;
        if kind.posts() {
            self.hold_back(&resolution)?;
        }
        Ok(reservation)
    }
}

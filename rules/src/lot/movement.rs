//! What a transfer does to lots: it takes from some and makes others. A lot that expires is a transfer too.

use std::sync::Arc;

use foldhash::HashMap;

use crate::value::column::Json;
use crate::{
    Account, AccountId, Amount, Audience, Context, Draw, DrawList, EventKind, Lot, LotId, LotsExpiringFirst, Purpose,
    Result, Time, Transfer, TransferId, TransferKind,
};

pub(super) const LOADED_AT_ONCE: usize = 2048;

/// Value on its way into a lot, with its expiry.
pub(crate) type Portion = (Amount, Option<Time>);

/// What a transfer brings: the dates of the lots that it drew on, or all of it without a date.
pub(crate) fn portions_of(transfer: &Transfer) -> Vec<Portion> {
    match transfer.draws() {
        [] => vec![(transfer.amount, None)],
        draws => draws.iter().map(|draw| (draw.amount, draw.expires_at)).collect(),
    }
}

/// The first of the draws, which come to `amount`.
fn first_draws(draws: &[Draw], mut amount: Amount) -> Vec<Draw> {
    let take = |draw: &Draw| {
        let taken = draw.amount.min(amount);
        amount -= taken;
        taken.is_positive().then_some(Draw { amount: taken, ..*draw })
    };
    draws.iter().map_while(take).collect()
}

/// A date that passed while the value was held does not follow it to the payee.
pub(super) fn date_at_payee(date: Option<Time>, kind: TransferKind, posted_at: Time) -> Option<Time> {
    date.filter(|date| kind != TransferKind::Post || *date > posted_at)
}

impl Context<'_> {
    /// Gives a post the first of the held lots, with the dates that they have now, and returns what reaches the payee.
    pub(crate) fn consume_held(&mut self, held: &[Draw], post: &mut Transfer) -> Result<Vec<Portion>> {
        let (mut draws, time) = (first_draws(held, post.amount), self.upcoming_time());
        for draws in draws.chunks_mut(LOADED_AT_ONCE) {
            self.load_all(draws.iter().map(|draw| draw.lot))?;
            for draw in draws {
                draw.expires_at = self.get(draw.lot)?.expires_at;
            }
        }
        post.draws = DrawList::of(draws);
        Ok(portions_of(post).into_iter().map(|(amount, date)| (amount, date_at_payee(date, post.kind, time))).collect())
    }

    pub(crate) fn take_from_lots(&mut self, transfer: &Transfer) -> Result<()> {
        if transfer.kind == TransferKind::Pending {
            // A reservation's later hold takes over lots that have stayed held.
            return if transfer.reservation_id.is_some() { Ok(()) } else { self.hold_lots(transfer.draws()) };
        }
        for draw in transfer.draws() {
            self.change_lot(draw.lot, |lot| {
                lot.remaining_amount -= draw.amount;
                if transfer.purpose == Purpose::LotExpiry {
                    lot.expired_amount += draw.amount;
                }
            })?;
        }
        Ok(())
    }

    pub(crate) fn hold_lots(&mut self, draws: &[Draw]) -> Result<()> {
        draws.iter().try_for_each(|draw| self.change_lot(draw.lot, |lot| lot.held_amount += draw.amount).map(drop))
    }

    /// Ends the hold on these draws, once what is paid from them has been taken. What is then free can expire again.
    pub(crate) fn unhold_lots(&mut self, payer: AccountId, draws: &[Draw]) -> Result<()> {
        let mut soonest = None::<Time>;
        for draws in draws.chunks(LOADED_AT_ONCE) {
            self.load_all(draws.iter().map(|draw| draw.lot))?;
            for draw in draws {
                let lot = self.change_lot(draw.lot, |lot| lot.held_amount -= draw.amount)?;
                soonest = soonest.into_iter().chain(lot.expires_at.filter(|_| lot.spendable)).min();
            }
        }
        if let Some(date) = soonest {
            let mut payer = Account::clone(&*self.get(payer)?);
            payer.schedule(date);
            self.put_account(payer);
        }
        Ok(())
    }

    fn change_lot(&mut self, id: LotId, change: impl FnOnce(&mut Lot)) -> Result<Arc<Lot>> {
        let mut lot = Lot::clone(&*self.get(id)?);
        change(&mut lot);
        lot.spendable = lot.free().is_positive();
        lot.all_held = !lot.spendable && lot.remaining_amount.is_positive();
        Ok(self.put(lot))
    }

    /// Makes one lot for each expiry date, in the order in which the dates first come. Gives them if any has a date.
    pub(crate) fn make_lots(
        &mut self,
        credit: &mut Account,
        source_id: TransferId,
        arriving: &[Portion],
    ) -> Option<Json<Vec<Draw>>> {
        let (mut dated, mut places) = (Vec::<Portion>::new(), HashMap::default());
        for (amount, date) in arriving.iter().filter(|(amount, _)| amount.is_positive()) {
            let place = *places.entry(date).or_insert(dated.len());
            match dated.get_mut(place) {
                Some((sum, _)) => *sum += *amount,
                None => dated.push((*amount, *date)),
            }
        }
        let mut made = Vec::new();
        for (amount, expires_at) in dated {
            let lot = Lot {
                id: self.next_id(),
                account_id: credit.id,
                source_id,
                partner_id: credit.partner_id,
                expires_at,
                spendable: true,
                initial_amount: amount,
                remaining_amount: amount,
                held_amount: amount.zeroed(),
                expired_amount: amount.zeroed(),
                all_held: false,
            };
            made.push(Draw { lot: self.put(lot).id, amount, expires_at });
            if let Some(date) = expires_at {
                credit.schedule(date);
            }
        }
        Some(Json(made)).filter(|made| made.iter().any(|lot| lot.expires_at.is_some()))
    }

    /// While an account has a pending reversal, its lots are spoken for and do not expire.
    pub(crate) fn next_expiring_lot(&mut self, account: &Account) -> Result<Option<Arc<Lot>>> {
        match account.tracks_lots && !account.has_pending_reversals() {
            true => self.first(LotsExpiringFirst(account.id)),
            false => Ok(None),
        }
    }

    /// Moves what is free of a lot to the expired account.
    pub(crate) fn expire_lot(&mut self, lot: &Lot) -> Result<()> {
        let account = self.get(lot.account_id)?;
        let expired_account_id = self.asset(account.ledger)?.expired_account_id;
        let expired = self.get(expired_account_id)?;
        if !expired.credits_fit(lot.free()) {
            // The value has nowhere to go, so it stays with its owner for good.
            return self.change_lot(lot.id, |lot| lot.expires_at = None).map(drop);
        }
        let draws = DrawList::of(vec![Draw { lot: lot.id, amount: lot.free(), expires_at: lot.expires_at }]);
        self.book(
            Transfer { purpose: Purpose::LotExpiry, draws, ..Transfer::draft(&account, &expired, lot.free()) },
            None,
            &[],
        )?;
        self.change_totals(lot.source_id, |totals| totals.expired += lot.free())?;
        let data = self.snapshot().lot(&*self.get(lot.id)?);
        self.emit(EventKind::LotExpired, lot.id, Audience::account(&account), data);
        Ok(())
    }
}

//! What a transfer does to lots: it takes from some and makes others. A lot that expires is a transfer too.

use std::sync::Arc;

use foldhash::HashMap;

use crate::value::column::Json;
use crate::{
    Account, Amount, Audience, Context, Draw, Draws, EventKind, Lot, LotId, LotsExpiringFirst, Purpose, Result, Time,
    Transfer, TransferId, TransferKind,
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

/// The first of the draws, which come to `amount`, and the rest.
pub(crate) fn split_draws(draws: &[Draw], mut amount: Amount) -> (Vec<Draw>, Vec<Draw>) {
    let (mut first, mut rest) = (Vec::new(), Vec::new());
    for draw in draws {
        let taken = draw.amount.min(amount);
        amount -= taken;
        first.extend(taken.is_positive().then_some(Draw { amount: taken, ..*draw }));
        rest.extend((taken < draw.amount).then(|| Draw { amount: draw.amount - taken, ..*draw }));
    }
    (first, rest)
}

/// A date that passed while the value was held does not follow it to the payee.
pub(super) fn date_at_payee(date: Option<Time>, kind: TransferKind, posted_at: Time) -> Option<Time> {
    date.filter(|date| kind != TransferKind::Post || *date > posted_at)
}

impl Context<'_> {
    /// Gives a post the first of the held lots, with the dates that they have now, and returns what reaches the payee.
    pub(crate) fn consume_held(&mut self, pending: &Transfer, post: &mut Transfer) -> Result<Vec<Portion>> {
        let ((mut draws, _), time) = (split_draws(pending.draws(), post.amount), self.upcoming_time());
        for draws in draws.chunks_mut(LOADED_AT_ONCE) {
            self.load_all(draws.iter().map(|draw| draw.lot))?;
            for draw in draws {
                draw.expires_at = self.get(draw.lot)?.expires_at;
            }
        }
        post.draws = Some(Json(draws)).filter(|draws| !draws.is_empty());
        Ok(portions_of(post).into_iter().map(|(amount, date)| (amount, date_at_payee(date, post.kind, time))).collect())
    }

    pub(crate) fn take_from_lots(
        &mut self,
        debit: &mut Account,
        transfer: &Transfer,
        resolved: Option<&Transfer>,
    ) -> Result<()> {
        for draws in resolved.map_or(&[][..], Transfer::draws).chunks(LOADED_AT_ONCE) {
            self.load_all(draws.iter().map(|draw| draw.lot))?;
        }
        for draw in transfer.draws() {
            self.change_lot(draw.lot, |lot| match (transfer.kind, transfer.purpose) {
                (TransferKind::Pending, _) => lot.held_amount += draw.amount,
                (_, Purpose::LotExpiry) => {
                    lot.remaining_amount -= draw.amount;
                    lot.expired_amount += draw.amount;
                }
                _ => lot.remaining_amount -= draw.amount,
            })?;
        }
        for draw in resolved.map_or(&[][..], Transfer::draws) {
            let lot = self.change_lot(draw.lot, |lot| lot.held_amount -= draw.amount)?;
            if let Some(date) = lot.expires_at.filter(|_| lot.spendable) {
                debit.schedule(date);
            }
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
    pub(crate) fn make_lots(&mut self, credit: &mut Account, source_id: TransferId, arriving: &[Portion]) -> Draws {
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
        let draws = Some(Json(vec![Draw { lot: lot.id, amount: lot.free(), expires_at: lot.expires_at }]));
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

//! Drawing on lots, making them, and their expiry.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use crate::books::shelf::FRONT;
use crate::books::{Halt, Key, List, Ruling};
use crate::command::{LotSelection, LotStrategy};
use crate::record::{Account, Draw, EventKind, Lot, Purpose, Transfer, TransferKind};
use crate::value::column::Json;
use crate::value::{Amount, Id, Kind, Time};
use crate::{Code, Refusal};

const NAMED_LOTS: &str = "lotSelection.lotIds";

/// Value on its way into a lot, with its expiry.
pub(super) type Portion = (Amount, Option<Time>);

/// What a transfer brings: the dates of the lots that it drew on, or all of it without a date.
pub(super) fn portions_of(transfer: &Transfer) -> Vec<Portion> {
    match transfer.draws() {
        [] => vec![(transfer.amount, None)],
        draws => draws.iter().map(|draw| (draw.amount, draw.expires_at)).collect(),
    }
}

/// The parts of `portions`, in order, that make up `amount` once `skipped` is passed over.
pub(super) fn slice<T>(
    portions: impl Iterator<Item = (Amount, T)>,
    mut skipped: Amount,
    mut amount: Amount,
) -> Vec<(Amount, T)> {
    let parts = portions.map(|(size, tag)| {
        let passed = skipped.min(size);
        let taken = amount.min(size - passed);
        skipped -= passed;
        amount -= taken;
        (taken, tag)
    });
    parts.filter(|(taken, _)| taken.is_positive()).collect()
}

/// Takes from lots until an amount is made up.
struct Drawing {
    draws: Vec<Draw>,
    wanted: Amount,
}

impl Drawing {
    fn take(&mut self, lot: &Lot) {
        let amount = self.wanted.min(lot.free());
        if amount.is_positive() {
            self.wanted -= amount;
            self.draws.push(Draw { lot: lot.id, amount, expires_at: lot.expires_at });
        }
    }

    fn finish(self) -> Option<Json<Vec<Draw>>> {
        Some(Json(self.draws)).filter(|draws| !draws.is_empty())
    }
}

impl Decision<'_> {
    /// Chooses the lots for a debit or a hold that the account can bear.
    pub(super) fn draw(
        &mut self,
        account: &Account,
        amount: Amount,
        selection: &LotSelection,
    ) -> Ruling<Option<Json<Vec<Draw>>>> {
        let order = match selection.strategy {
            LotStrategy::Specific => return self.draw_named(account, amount, &selection.lot_ids),
            LotStrategy::Fifo => List::LotsOldestFirst,
            LotStrategy::Lifo => List::LotsNewestFirst,
            LotStrategy::ExpiringFirst => List::LotsExpiringFirst,
        };
        self.draw_in_order(account, amount, &[], order)
    }

    /// Draws on the `preferred` lots, and then on the account's others in this order.
    pub(super) fn draw_in_order(
        &mut self,
        account: &Account,
        amount: Amount,
        preferred: &[Arc<Lot>],
        order: List,
    ) -> Ruling<Option<Json<Vec<Draw>>>> {
        let mut drawing = Drawing { draws: Vec::new(), wanted: amount };
        preferred.iter().for_each(|lot| drawing.take(lot));
        let mut after = FRONT;
        while account.tracks_lots && drawing.wanted.is_positive() {
            let Some((place, lot)) = self.books.next::<Lot>(&order.of(account.id), after)? else {
                return Err(Halt::Fault(format!("the lots of {:?} fall short of its balance", account.id)));
            };
            if !preferred.iter().any(|taken| taken.id == lot.id) {
                drawing.take(&lot);
            }
            after = place;
        }
        Ok(drawing.finish())
    }

    fn draw_named(&mut self, account: &Account, amount: Amount, named: &[String]) -> Ruling<Option<Json<Vec<Draw>>>> {
        let ids: Vec<_> = named.iter().filter_map(|text| self.parse_id(text, Kind::Lot)).collect();
        self.loaded(|books| ids.into_iter().for_each(|id| books.want(Key::Lot(id))))?;
        let mut drawing = Drawing { draws: Vec::new(), wanted: amount };
        for text in named {
            let lot = self.lookup::<Lot>(Kind::Lot, text)?.filter(|lot| lot.account_id == account.id);
            drawing.take(&*lot.ok_or_else(|| Refusal::not_found(Kind::Lot, NAMED_LOTS, text))?);
        }
        if drawing.wanted.is_positive() {
            let message = format!("The named lots have {} free, and {amount} is needed.", amount - drawing.wanted);
            return Err(Code::LotInsufficientBalance.at(NAMED_LOTS, message).into());
        }
        Ok(drawing.finish())
    }

    /// Gives a post the first of the held lots, and returns what reaches the payee.
    pub(super) fn consume_held(&self, pending: &Transfer, post: &mut Transfer) -> Vec<Portion> {
        let consumed = slice(pending.draws().iter().map(|draw| (draw.amount, draw)), post.amount.zeroed(), post.amount);
        let draws: Vec<_> = consumed.into_iter().map(|(amount, draw)| Draw { amount, ..*draw }).collect();
        post.draws = Some(Json(draws)).filter(|draws| !draws.is_empty());
        // A date that passed while the value was held does not follow it.
        portions_of(post).into_iter().map(|(amount, date)| (amount, date.filter(|date| *date > self.now))).collect()
    }

    pub(super) fn take_from_lots(
        &mut self,
        debit: &mut Account,
        transfer: &Transfer,
        resolved: Option<&Transfer>,
    ) -> Ruling<()> {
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
                self.schedule(debit, date);
            }
        }
        Ok(())
    }

    fn change_lot(&mut self, id: Id, change: impl FnOnce(&mut Lot)) -> Ruling<Arc<Lot>> {
        let mut lot = Lot::clone(&*self.books.get(id)?);
        change(&mut lot);
        lot.spendable = lot.free().is_positive();
        Ok(self.books.put(lot))
    }

    /// Makes one lot for each expiry date.
    pub(super) fn make_lots(&mut self, credit: &mut Account, source_id: Id, arriving: &[Portion]) {
        let mut dated: Vec<Portion> = Vec::new();
        for (amount, date) in arriving.iter().filter(|(amount, _)| amount.is_positive()) {
            match dated.iter_mut().find(|(_, known)| known == date) {
                Some((sum, _)) => *sum += *amount,
                None => dated.push((*amount, *date)),
            }
        }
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
            };
            self.books.put(lot);
            if let Some(date) = expires_at {
                self.schedule(credit, date);
            }
        }
    }

    /// Moves what is free of a lot to the expired account.
    pub(super) fn expire_lot(&mut self, lot: &Lot) -> Ruling<()> {
        let account: Arc<Account> = self.books.get(lot.account_id)?;
        let expired_account_id = self.asset(account.ledger)?.expired_account_id;
        let expired: Arc<Account> = self.books.get(expired_account_id)?;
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
        let data = self.snapshot().lot(&*self.books.get(lot.id)?);
        self.emit(EventKind::LotExpired, lot.id, Audience::account(&account), data);
        Ok(())
    }
}

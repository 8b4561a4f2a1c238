//! Reversing value that has lots.
//!
//! Each draw of a transfer is a part of it, with a date or none. A reversal undoes the parts, last first, and passes over
//! what was reversed before and what has expired at the payee. For each part it takes from the lot that the part made,
//! and from the payee's oldest lots for what was spent or is held. The payer gets the part's date back.

use std::sync::Arc;

use foldhash::HashMap;

use super::draw::Drawing;
use super::movement::{LOADED_AT_ONCE, date_at_payee};
use crate::{
    Account, Amount, Context, Draws, Key, Lot, LotId, LotsOldestFirst, Portion, Result, Stop, Time, Transfer,
    TransferId, portions_of,
};

/// A transfer of more parts than this is taken apart once for all of a step's reversals.
const FEW_PARTS: usize = 16;

pub(crate) type PartsCache = HashMap<TransferId, Arc<[Part]>>;

pub(crate) struct Part {
    amount: Amount,
    date: Option<Time>,
    /// The sum of the transfer's parts up to and with this one.
    end: Amount,
    lot: LotId,
    /// The sum of the earlier parts that went into the same lot. A lot's expiry is put down to its first parts.
    start_in_lot: Amount,
}

#[derive(Default)]
pub(crate) struct Undone {
    /// Of the payee's lots.
    pub draws: Draws,
    /// What the payer gets.
    pub regained: Vec<Portion>,
    /// What had expired, between the parts that were undone.
    pub passed_over: Amount,
}

fn parts_of(posted: &Transfer) -> Arc<[Part]> {
    let (mut lots, mut end) = (HashMap::default(), posted.amount.zeroed());
    let part = |(amount, date): Portion| {
        let next_lot = posted.id.lot_made(lots.len());
        let (lot, filled) =
            lots.entry(date_at_payee(date, posted.kind, posted.id.time())).or_insert((next_lot, amount.zeroed()));
        end += amount;
        *filled += amount;
        Part { amount, date, end, lot: *lot, start_in_lot: *filled - amount }
    };
    portions_of(posted).into_iter().map(part).collect()
}

impl Context<'_> {
    /// `done` is how much of the transfer's end has been undone or passed over before.
    pub(crate) fn undo_parts(
        &mut self,
        posted: &Transfer,
        payee: &Account,
        done: Amount,
        amount: Amount,
    ) -> Result<Undone> {
        let parts = match posted.draws().len() > FEW_PARTS {
            true => self.parts.entry(posted.id).or_insert_with(|| parts_of(posted)).clone(),
            false => parts_of(posted),
        };
        let (boundary, zero) = (posted.amount - done, amount.zeroed());
        let mut left = &parts[..parts.partition_point(|part| part.end - part.amount < boundary)];
        let (mut undone, mut drawing, mut wanted, mut spent) = (Undone::default(), Drawing::default(), amount, zero);
        while wanted.is_positive()
            && let Some((part, earlier)) = left.split_last()
        {
            let lot = if payee.tracks_lots { self.lot_of(left, posted, undone.regained.len())? } else { None };
            let open = part.amount - (part.end - boundary).or_zero_if_negative();
            let expired = lot.as_ref().map_or(zero, |lot| (lot.expired_amount - part.start_in_lot).clamp(zero, open));
            let taken = wanted.min(open - expired);
            if taken.is_positive() {
                self.count_draw(wanted + spent)?;
            }
            wanted -= taken;
            spent += lot.map_or(taken, |lot| drawing.take(&lot, taken));
            undone.regained.push((taken, part.date));
            undone.passed_over += if wanted.is_positive() { expired } else { zero };
            left = earlier;
        }
        if wanted.is_positive() {
            return Err(Stop::fault(format!("{:?} has less left than its totals say", posted.id)));
        }
        if payee.tracks_lots {
            undone.draws = drawing.finish_from(self, LotsOldestFirst(payee.id), spent)?;
        }
        Ok(undone)
    }

    /// The lot of the last of the parts. The longer the walk has been, the more of those before it are loaded with it.
    fn lot_of(&mut self, parts: &[Part], posted: &Transfer, walked: usize) -> Result<Option<Arc<Lot>>> {
        let Some(last) = parts.last() else { return Ok(None) };
        if self.books.cached(&Key::Lot(last.lot)).is_none() {
            let ahead = (walked * 3).clamp(FEW_PARTS, LOADED_AT_ONCE);
            self.load_all(parts.iter().rev().take(ahead).map(|part| part.lot))?;
        }
        Ok(self.find(last.lot)?.filter(|lot| lot.source_id == posted.id))
    }
}

//! Choosing the lots that a debit or a hold takes.

use std::sync::Arc;

use foldhash::HashSet;

use crate::value::column::Json;
use crate::value::column::coded_enum;
use crate::{
    Account, Amount, Code, Context, Draw, Form, Id, Kind, List, Lot, LotId, LotsExpiringFirst, LotsNewestFirst,
    LotsOldestFirst, Position, Refusal, Result, Stop,
};

const NAMED_LOTS: &str = "lotSelection.lotIds";
const MAX_NAMED_LOTS: usize = 1000;

coded_enum!(LotStrategy { Fifo = 1, Lifo = 2, ExpiringFirst = 3, Specific = 4 });

#[derive(Clone, Debug)]
pub struct LotSelection {
    pub strategy: LotStrategy,
    pub lot_ids: Vec<String>,
}

impl Default for LotSelection {
    fn default() -> Self {
        Self { strategy: LotStrategy::Fifo, lot_ids: Vec::new() }
    }
}

impl Form {
    pub(crate) fn lots(&mut self, lots: &LotSelection) -> &mut Self {
        let (specific, named) = (lots.strategy == LotStrategy::Specific, &lots.lot_ids);
        let distinct: HashSet<_> = named.iter().map(|id| Id::normal_text(id)).collect();
        self.require(!specific || !named.is_empty(), NAMED_LOTS, "The SPECIFIC strategy needs at least one lot.")
            .require(specific || named.is_empty(), NAMED_LOTS, "Lots can be named only with the SPECIFIC strategy.")
            .listed(NAMED_LOTS, named.len(), MAX_NAMED_LOTS)
            .require(distinct.len() == named.len(), NAMED_LOTS, "A lot is named twice.")
            .value(&lots.strategy)
            .value(&(named.len() as i64));
        named.iter().fold(self, |form, id| form.id(NAMED_LOTS, id))
    }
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

impl Context<'_> {
    /// Chooses the lots for a debit or a hold that the account can bear.
    pub(crate) fn draw(
        &mut self,
        account: &Account,
        amount: Amount,
        selection: &LotSelection,
    ) -> Result<Option<Json<Vec<Draw>>>> {
        match selection.strategy {
            LotStrategy::Specific => self.draw_named(account, amount, &selection.lot_ids),
            LotStrategy::Fifo => self.draw_in_order(account, amount, &[], LotsOldestFirst(account.id)),
            LotStrategy::Lifo => self.draw_in_order(account, amount, &[], LotsNewestFirst(account.id)),
            LotStrategy::ExpiringFirst => self.draw_in_order(account, amount, &[], LotsExpiringFirst(account.id)),
        }
    }

    /// Draws on the `preferred` lots, and then on the account's others in this order.
    pub(crate) fn draw_in_order(
        &mut self,
        account: &Account,
        amount: Amount,
        preferred: &[Arc<Lot>],
        order: impl List<Item = Lot>,
    ) -> Result<Option<Json<Vec<Draw>>>> {
        let mut drawing = Drawing { draws: Vec::new(), wanted: amount };
        preferred.iter().for_each(|lot| drawing.take(lot));
        let mut after = Position::FRONT;
        while account.tracks_lots && drawing.wanted.is_positive() {
            let Some((position, lot)) = self.next(order.clone(), after)? else {
                return Err(Stop::Fault(format!("the lots of {:?} fall short of its balance", account.id)));
            };
            if !preferred.iter().any(|taken| taken.id == lot.id) {
                drawing.take(&lot);
            }
            after = position;
        }
        Ok(drawing.finish())
    }

    fn draw_named(&mut self, account: &Account, amount: Amount, named: &[String]) -> Result<Option<Json<Vec<Draw>>>> {
        let ids: Vec<LotId> = named.iter().filter_map(|text| self.parse_id(text)).collect();
        self.loaded(|books| ids.into_iter().for_each(|id| books.want(id)))?;
        let mut drawing = Drawing { draws: Vec::new(), wanted: amount };
        for text in named {
            let lot = self.lookup::<LotId>(text)?.filter(|lot| lot.account_id == account.id);
            drawing.take(&*lot.ok_or_else(|| Refusal::not_found(Kind::Lot, NAMED_LOTS, text))?);
        }
        if drawing.wanted.is_positive() {
            let message = format!("The named lots have {} free, and {amount} is needed.", amount - drawing.wanted);
            return Err(Code::LotInsufficientBalance.at(NAMED_LOTS, message).into());
        }
        Ok(drawing.finish())
    }
}

//! Choosing the lots that a debit or a hold takes.

use foldhash::HashMap;

use foldhash::HashSet;

use crate::value::column::coded_enum;
use crate::{
    Account, Amount, Code, Context, Draw, DrawList, Draws, Form, Id, Kind, List, Lot, LotId, LotsExpiringFirst,
    LotsNewestFirst, LotsOldestFirst, Position, Refusal, Result, Stop,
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

/// Takes from lots, and gives one draw for each, however often it is taken from.
#[derive(Default)]
pub(super) struct Drawing {
    draws: Vec<Draw>,
    places: HashMap<LotId, usize>,
}

impl Drawing {
    /// Takes as much of `wanted` as the lot has free, and returns what is still wanted.
    pub(super) fn take(&mut self, lot: &Lot, wanted: Amount) -> Amount {
        let place = self.places.get(&lot.id).copied();
        let amount = wanted.min(place.map_or(lot.free(), |place| lot.free() - self.draws[place].amount));
        match place {
            Some(place) => self.draws[place].amount += amount,
            None if amount.is_positive() => {
                self.places.insert(lot.id, self.draws.len());
                self.draws.push(Draw { lot: lot.id, amount, expires_at: lot.expires_at });
            }
            None => {}
        }
        wanted - amount
    }

    /// Takes the rest from a list of the account's lots, which must have it.
    pub(super) fn finish_from(
        mut self,
        cx: &mut Context,
        lots: impl List<Item = Lot>,
        mut wanted: Amount,
    ) -> Result<Draws> {
        let mut after = Position::FRONT;
        while wanted.is_positive() {
            cx.count_draw(wanted)?;
            let Some((position, lot)) = cx.next(lots.clone(), after)? else {
                return Err(Stop::fault(format!("{:?} falls short of the account's balance", lots.id())));
            };
            (wanted, after) = (self.take(&lot, wanted), position);
        }
        Ok(self.finish())
    }

    fn finish(self) -> Draws {
        DrawList::of(self.draws)
    }
}

impl Context<'_> {
    /// Chooses the lots for a debit or a hold that the account can bear.
    pub(crate) fn draw(&mut self, account: &Account, amount: Amount, selection: &LotSelection) -> Result<Draws> {
        let drawing = Drawing::default();
        match selection.strategy {
            LotStrategy::Specific => self.draw_named(account, amount, &selection.lot_ids),
            _ if !account.tracks_lots => Ok(None),
            LotStrategy::Fifo => drawing.finish_from(self, LotsOldestFirst(account.id), amount),
            LotStrategy::Lifo => drawing.finish_from(self, LotsNewestFirst(account.id), amount),
            LotStrategy::ExpiringFirst => drawing.finish_from(self, LotsExpiringFirst(account.id), amount),
        }
    }

    fn draw_named(&mut self, account: &Account, amount: Amount, named: &[String]) -> Result<Draws> {
        let (mut drawing, mut wanted) = (Drawing::default(), amount);
        for text in named {
            let lot = self.lookup::<LotId>(text)?.filter(|lot| lot.account_id == account.id);
            wanted = drawing.take(&*lot.ok_or_else(|| Refusal::not_found(Kind::Lot, NAMED_LOTS, text))?, wanted);
        }
        if wanted.is_positive() {
            let message = format!("The named lots have {} free, and {amount} is needed.", amount - wanted);
            return Err(Code::LotInsufficientBalance.at(NAMED_LOTS, message).into());
        }
        Ok(drawing.finish())
    }
}

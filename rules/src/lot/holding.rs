//! Changing the lots that a reservation holds, at a cost that follows the change and not their number.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::stored::Run;
use crate::value::column::Json;
use crate::{Amount, Context, Draw, DrawList, Draws, Result, Stop, Transfer, TransferId};

enum Piece {
    /// The next hold will list it.
    Listed(Draw),
    /// Whole draws that this transfer lists. There is at least one.
    Kept(TransferId, Run),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum End {
    First,
    Last,
}

/// The lots of a reservation, on their way from one hold to the next.
pub(crate) struct Holding(VecDeque<Piece>);

impl Holding {
    pub fn of(cx: &mut Context, pending: &Transfer) -> Result<Self> {
        // Listing a few again keeps a series of small changes from adding a run each.
        let (lists_few, mut holding) = (pending.draws().len() <= cx.budget.limits.few_lots, Self(VecDeque::new()));
        for run in pending.runs() {
            match run.transfer {
                None if lists_few => holding.list(run.among(pending).ok_or_else(|| unlisted(pending.id))?),
                source => holding.keep(source.unwrap_or(pending.id), run.start, run.count),
            }
        }
        Ok(holding)
    }

    fn list(&mut self, draws: &[Draw]) {
        self.0.extend(draws.iter().copied().map(Piece::Listed));
    }

    fn keep(&mut self, source: TransferId, start: usize, count: usize) {
        self.0.extend((count > 0).then_some(Piece::Kept(source, Run { transfer: Some(source), start, count })));
    }

    fn push(&mut self, end: End, piece: Piece) {
        if end == End::First { self.0.push_front(piece) } else { self.0.push_back(piece) }
    }

    fn pop(&mut self, cx: &mut Context, end: End) -> Result<Draw> {
        let (source, run) = match if end == End::First { self.0.pop_front() } else { self.0.pop_back() } {
            Some(Piece::Listed(draw)) => return Ok(draw),
            Some(Piece::Kept(source, run)) => (source, run),
            None => return Err(Stop::fault("a hold's lots fall short of its amount".into())),
        };
        let count = run.count - 1;
        let (place, start) =
            if end == End::First { (run.start, run.start + 1) } else { (run.start + count, run.start) };
        if count > 0 {
            self.push(end, Piece::Kept(source, Run { start, count, ..run }));
        }
        cx.get(source)?.draws().get(place).copied().ok_or_else(|| unlisted(source))
    }

    /// Gives up `amount` from one end, and returns it in the order in which it was taken.
    pub fn take(&mut self, cx: &mut Context, end: End, mut amount: Amount) -> Result<Vec<Draw>> {
        let (mut taken, has_lots) = (Vec::new(), !self.0.is_empty());
        while has_lots && amount.is_positive() {
            let draw = self.pop(cx, end)?;
            if amount < draw.amount {
                self.push(end, Piece::Listed(Draw { amount: draw.amount - amount, ..draw }));
            }
            taken.push(Draw { amount: amount.min(draw.amount), ..draw });
            amount -= amount.min(draw.amount);
        }
        Ok(taken)
    }

    /// A lot that it has already keeps its place, with one draw. The others come last. None of `more` is held yet.
    pub fn add(&mut self, cx: &mut Context, more: &[Draw]) -> Result<()> {
        let mut rises = HashMap::default();
        for draw in more {
            // Most rises take only lots that nobody holds, and those need not be looked for.
            rises.extend(cx.get(draw.lot)?.held_amount.is_positive().then_some((draw.lot, draw.amount)));
        }
        let (mut raised, mut passed) = (foldhash::HashSet::default(), Vec::new());
        // From the end, which is where the lot that it holds a part of usually is.
        while raised.len() < rises.len()
            && let Some(piece) = self.0.pop_back()
        {
            let draw = match piece {
                Piece::Listed(draw) => draw,
                Piece::Kept(source, run) => {
                    let transfer = cx.get(source)?;
                    let draws = run.among(&transfer).ok_or_else(|| unlisted(source))?;
                    let Some(place) = draws.iter().rposition(|draw| rises.contains_key(&draw.lot)) else {
                        passed.push(piece);
                        continue;
                    };
                    let after = Run { start: run.start + place + 1, count: run.count - place - 1, ..run };
                    passed.extend((after.count > 0).then_some(Piece::Kept(source, after)));
                    self.keep(source, run.start, place);
                    draws[place]
                }
            };
            let rise = rises.get(&draw.lot).inspect(|_| _ = raised.insert(draw.lot));
            passed.push(Piece::Listed(rise.map_or(draw, |rise| Draw { amount: draw.amount + *rise, ..draw })));
        }
        self.0.extend(passed.into_iter().rev());
        self.0.extend(more.iter().filter(|draw| !raised.contains(&draw.lot)).copied().map(Piece::Listed));
        Ok(())
    }

    /// What the next hold stores.
    pub fn finish(self, cx: &mut Context) -> Result<Draws> {
        let few = cx.budget.limits.few_lots;
        let lengths = self.0.iter().map(|piece| if let Piece::Kept(_, run) = piece { run.count } else { 1 });
        let total: usize = lengths.sum();
        // Rises add runs. When there are many, the short ones are listed again, which joins them.
        let longest_listed = match self.0.iter().filter(|piece| matches!(piece, Piece::Kept(..))).count() {
            _ if total <= few => total,
            kept if kept > 2 * few => total / few.div_ceil(2),
            _ => 0,
        };
        let (mut listed, mut runs) = (Vec::new(), Vec::<Run>::new());
        for piece in self.0 {
            let start = listed.len();
            match piece {
                Piece::Listed(draw) => listed.push(draw),
                Piece::Kept(source, run) if run.count <= longest_listed => {
                    listed.extend(run.among(&*cx.get(source)?).ok_or_else(|| unlisted(source))?);
                }
                Piece::Kept(_, run) => {
                    runs.push(run);
                    continue;
                }
            }
            match runs.last_mut().filter(|last| last.transfer.is_none()) {
                Some(last) => last.count += listed.len() - start,
                None => runs.push(Run { transfer: None, start, count: listed.len() - start }),
            }
        }
        Ok(match listed.len() == total {
            true => DrawList::of(listed),
            false => Some(Json(DrawList { listed, runs: runs.into() })),
        })
    }
}

fn unlisted(source: TransferId) -> Stop {
    Stop::fault(format!("a hold names draws that {source:?} does not list"))
}

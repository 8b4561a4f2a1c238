//! A file of history.

use std::ops::Range;

use earmark_ledger::Error;
use earmark_rules::{Account, Id, ImportTransfer, Key, Keyed, Notes, Time, Transfer, TransferId, WithKey, quoted};
use foldhash::{HashMap, HashSet};

use super::destination::{Destination, unread};
use super::layout::Layout;
use super::moves::{Move, Sender, batch_size};
use super::parties::{Parties, holder_of};
use super::row::{RowReader, Sheet};
use super::{LOOKED_UP_AT_ONCE, Progress, Report, clutter, earlier};
use crate::Fault;

pub const LAYOUT: Layout =
    Layout { required: &["id", "date", "from", "to", "amount", "asset"], optional: &["reference", "description"] };

/// A row to send, after its date. The rest of it is read again when its turn comes.
type Planned = (Time, u32);

struct History<'a> {
    sheet: &'a Sheet<'a>,
    parties: Parties<'a>,
}

fn keyed(row: &mut RowReader, planned: Move, not_before: Option<Time>) -> Option<WithKey<ImportTransfer>> {
    let (id, metadata) = (row.id("id")?, row.metadata());
    let [reference, description] = ["reference", "description"].map(|column| row.optional(column, RowReader::text));
    let notes = Notes { reference: reference?, description: description?, metadata: metadata? };
    row.accept(WithKey::new(id, planned.command(notes, false, not_before)))
}

impl History<'_> {
    fn text(&self, row: usize, column: &str) -> &str {
        self.sheet.table.cell(row, self.sheet.table.column(column)).text
    }

    fn read(&self, row: &mut RowReader) -> Option<Move> {
        let (date, asset) = (row.date("date"), row.asset("asset").map(|asset| &**asset));
        let [from, to] = ["from", "to"].map(|column| self.parties.read(row, column, asset));
        let amount = row.amount("amount", asset?);
        Some(Move { from: from?, to: to?, ledger: asset?.ledger(), amount: amount?, date: Some(date?) })
    }

    /// Such a row has a label, and nothing else of what makes a transfer.
    fn is_total_or_remark(&self, row: usize) -> bool {
        let mut filled =
            ["id", "date", "from", "to"].into_iter().map(|name| self.text(row, name)).filter(|it| !it.is_empty());
        match (filled.next(), filled.next()) {
            (Some(label), None) => {
                clutter::is_total(label) || clutter::is_remark(label) && self.text(row, "amount").is_empty()
            }
            (None, _) => self.sheet.table.row(row).any(|(_, cell)| clutter::is_total(cell.text)),
            _ => false,
        }
    }

    /// The transfers of these very books that the rows name, as an export of them does.
    fn already_recorded(&self, rows: Range<usize>) -> Result<HashMap<TransferId, Move>, Fault> {
        let books = self.sheet.books;
        let ids = rows.filter_map(|row| TransferId::parse(self.text(row, "id"), books.tenant));
        let found = earlier::rows(books, ids.map(Key::Transfer))?;
        let transfers = found.iter().filter_map(Transfer::from_row);
        let sides = transfers.clone().flat_map(|it| [it.debit_account_id, it.credit_account_id]);
        let accounts = earlier::rows(books, sides.map(Key::Account))?;
        let holders =
            HashMap::from_iter(accounts.iter().filter_map(Account::from_row).map(|it| (it.id, holder_of(it))));
        let as_move = |it: &Transfer| {
            let (from, to) = (*holders.get(&it.debit_account_id)?, *holders.get(&it.credit_account_id)?);
            Some((it.id, Move { from, to, ledger: it.ledger, amount: it.amount, date: Some(it.date()) }))
        };
        Ok(transfers.filter_map(|transfer| as_move(transfer)).collect())
    }

    /// Whether a row whose id came before, in the file or in the books, says the same. `None` if it is the first.
    fn check_repeated(
        &self,
        row: usize,
        first: usize,
        planned: Move,
        recorded: Option<&Move>,
    ) -> Option<Result<(), String>> {
        let is_same = |other: Move| {
            let [own, other] = [planned, other].map(|it| (it.from.id(), it.to.id(), it.ledger, it.amount, it.date));
            own == other
        };
        if let Some(recorded) = recorded {
            let differs = || "This transfer exists, with another date, party, asset or amount.".into();
            return Some(is_same(*recorded).then_some(()).ok_or_else(differs));
        }
        (first != row).then(|| {
            let notes = |row| ["reference", "description"].map(|column| self.text(row, column));
            let other = self.read(&mut self.sheet.row(first, &mut Report::default()));
            let differs =
                || format!("Line {} has the id {} too.", self.sheet.table.line(first), quoted(self.text(row, "id")));
            (other.is_some_and(is_same) && notes(first) == notes(row)).then_some(()).ok_or_else(differs)
        })
    }

    /// The rows to send, in the file's order.
    fn check(&self, report: &mut Report, progress: &mut Progress) -> Result<Vec<Planned>, Fault> {
        let (sheet, table, mut passed_over) = (self.sheet, &self.sheet.table, 0);
        let (firsts, mut plan) = (table.first_alike(["id"]), Vec::with_capacity(table.len()));
        for start in (0..table.len()).step_by(LOOKED_UP_AT_ONCE) {
            let rows = start..table.len().min(start + LOOKED_UP_AT_ONCE);
            let (recorded, mut doubted) = (self.already_recorded(rows.clone())?, Vec::new());
            for index in rows {
                if self.is_total_or_remark(index) {
                    passed_over += 1;
                    continue;
                }
                let mut row = sheet.row(index, report);
                let (Some(id), Some(planned)) = (row.id("id"), self.read(&mut row)) else {
                    row.into_doubts().into_iter().for_each(|doubts| doubts.complain(report));
                    continue;
                };
                let own = TransferId::parse(id, sheet.books.tenant).and_then(|id| recorded.get(&id));
                match self.check_repeated(index, firsts[index] as usize, planned, own) {
                    Some(Ok(())) => report.transfers.add(true),
                    Some(Err(message)) => _ = row.complain::<()>("id", message),
                    None => {
                        keyed(&mut row, planned, None);
                        doubted.extend(row.into_doubts().map(|doubts| (id, doubts)));
                        report.sums.add(planned.ledger, planned.amount);
                        plan.extend(planned.date.map(|date| (date, index as u32)));
                    }
                }
            }
            let imported = earlier::imported(sheet.books, doubted.iter().map(|(id, _)| *id))?;
            doubted
                .into_iter()
                .filter(|(id, _)| !imported.contains(id))
                .for_each(|(_, doubts)| doubts.complain(report));
            progress.advance(0)?;
        }
        report.rows -= passed_over;
        report.read_as.extend((passed_over > 0).then(|| format!("without {passed_over} rows of totals or remarks")));
        Ok(plan)
    }

    fn holders(&self, row: u32) -> [Option<Id>; 2] {
        ["from", "to"].map(|column| self.parties.id_of(self.text(row as usize, column)))
    }

    /// Whether any wallet or account both pays and is paid on one date, so that the order within it can matter.
    fn has_turnover_within_a_date(&self, plan: &[Planned]) -> bool {
        plan.chunk_by(|left, right| left.0 == right.0).filter(|rows| rows.len() > 1).any(|rows| {
            let mut payers = HashSet::default();
            rows.iter().for_each(|(_, row)| payers.extend(self.holders(*row)[0]));
            rows.iter().filter_map(|(_, row)| self.holders(*row)[1]).any(|payee| payers.contains(&payee))
        })
    }

    /// Puts the rows in date order. Within one date they keep the file's order, unless that has the newest row first.
    /// Such a file may still have each day's rows oldest first, and one of a single day does not show its direction. If
    /// the ledger would refuse fewer rows in the other order, that is taken.
    fn order(&self, plan: &mut [Planned], report: &mut Report, progress: &mut Progress) -> Result<(), Fault> {
        let never_rises = plan.is_sorted_by(|above, below| above.0 >= below.0);
        let mut is_upwards = never_rises && plan.first().map(|it| it.0) != plan.last().map(|it| it.0);
        let turn_round = |plan: &mut [Planned]| plan.chunk_by_mut(|a, b| a.0 == b.0).for_each(<[_]>::reverse);
        plan.sort_unstable();
        if is_upwards {
            turn_round(plan);
        }
        if never_rises && self.has_turnover_within_a_date(plan) {
            let mut refusals = |plan: &[Planned]| {
                let mut tried = Report::default();
                match self.send(plan, true, &mut tried, &mut |_| progress.advance(0)) {
                    // A rehearsal that cannot end, as when the books change under it, must not fail the import.
                    Ok(()) | Err(Fault::Ledger(Error::Busy(_))) => Ok(tried.problem_count()),
                    Err(fault) => Err(fault),
                }
            };
            let at_first = refusals(plan)?;
            if at_first > 0 {
                turn_round(plan);
                if refusals(plan)? < at_first { is_upwards = !is_upwards } else { turn_round(plan) }
            }
        }
        report.read_as.extend(is_upwards.then(|| "from the last row to the first".into()));
        Ok(())
    }

    fn send(
        &self,
        plan: &[Planned],
        is_dry: bool,
        report: &mut Report,
        advance: &mut dyn FnMut(usize) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let (mut to, mut sender) = (Destination::new(self.sheet.books, is_dry)?, Sender::of_history(self.sheet, keyed));
        let (mut last_places, mut done) = (HashMap::<Id, usize>::default(), 0);
        for (place, (_, row)) in plan.iter().enumerate().filter(|_| is_dry) {
            last_places.extend(self.holders(*row).into_iter().flatten().map(|holder| (holder, place)));
        }
        while done < plan.len() {
            if !to.make_room(|holder| last_places.get(&holder).is_some_and(|last| *last >= done)) {
                report.untried = plan.len() - done;
                break;
            }
            let rows = plan[done..].iter().map(|(_, row)| *row as usize);
            let batch = rows.clone().take(batch_size(&self.sheet.table, rows));
            let moves = batch.map(|row| Some((row, self.read(&mut self.sheet.row(row, report))?)));
            let moves = moves.collect::<Option<Vec<_>>>().ok_or_else(unread)?;
            if !sender.send(&moves, &mut to, report)? {
                break;
            }
            done += moves.len();
            advance(moves.len())?;
        }
        Ok(())
    }
}

pub fn import(sheet: &Sheet, is_dry: bool, report: &mut Report, progress: &mut Progress) -> Result<(), Fault> {
    let history = History { sheet, parties: Parties::of(sheet, progress)? };
    let mut plan = history.check(report, progress)?;
    if progress.begin(report, is_dry, plan.len())? {
        history.order(&mut plan, report, progress)?;
        history.send(&plan, is_dry, report, &mut |rows| progress.advance(rows))?;
    }
    Ok(())
}

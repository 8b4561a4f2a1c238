//! The files that are CSV: in UTF-8 with a byte-order mark, by which a spreadsheet knows that.

use std::collections::BTreeSet;

use earmark_ledger::Error;
use earmark_rules::{Amount, Id};
use serde_json::{Map, Value};

use super::{Export, Names, Sink};
use crate::Fault;
use crate::guard::{guarded, guarded_within};
use crate::import::owners::CUSTOMER_OF;

/// Keys beyond these go together in the column `metadata`, as JSON.
const METADATA_COLUMNS: usize = 100;
const STATEMENT_PAGE: i64 = 2000;

struct Rows<'a> {
    sink: Sink<'a>,
    writer: csv::Writer<Vec<u8>>,
    keys: BTreeSet<String>,
    has_more_keys: bool,
}

fn writer(start: &str) -> csv::Writer<Vec<u8>> {
    csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(start.into())
}

fn unwritten(error: impl ToString) -> Fault {
    Error::Internal(error.to_string()).into()
}

/// Keeps the first in the alphabet, and one more to show that there are others.
fn note_keys(keys: &mut BTreeSet<String>, more: impl IntoIterator<Item = String>) {
    keys.extend(more);
    while keys.len() > METADATA_COLUMNS + 1 {
        keys.pop_last();
    }
}

impl<'a> Rows<'a> {
    fn new(sink: Sink<'a>, columns: &[&str], mut keys: BTreeSet<String>) -> Result<Self, Fault> {
        let has_more_keys = keys.len() > METADATA_COLUMNS && keys.pop_last().is_some();
        let named = keys.iter().map(|key| guarded(&format!("metadata.{key}")).into_owned());
        let header =
            columns.iter().map(|name| name.to_string()).chain(named).chain(has_more_keys.then(|| "metadata".into()));
        let mut writer = writer("\u{feff}");
        writer.write_record(header).map_err(unwritten)?;
        Ok(Self { sink, writer, keys, has_more_keys })
    }

    fn add(&mut self, cells: &[&str], mut metadata: Map<String, Value>) -> Result<(), Fault> {
        cells.iter().try_for_each(|cell| self.writer.write_field(cell)).map_err(unwritten)?;
        for key in &self.keys {
            let cell = match metadata.remove(key) {
                Some(Value::String(text)) => guarded(&text).into_owned(),
                other => other.map(|value| json(&value)).unwrap_or_default(),
            };
            self.writer.write_field(cell).map_err(unwritten)?;
        }
        let rest = self.has_more_keys.then(|| if metadata.is_empty() { String::new() } else { json(&metadata.into()) });
        self.writer.write_record(rest).map_err(unwritten)
    }

    fn send(&mut self) -> Result<(), Fault> {
        (self.sink)(std::mem::replace(&mut self.writer, writer("")).into_inner().map_err(unwritten)?)
    }
}

fn json(value: &Value) -> String {
    guarded_within(&value.to_string()).into_owned()
}

fn text(cell: Option<&str>) -> std::borrow::Cow<'_, str> {
    guarded(cell.unwrap_or_default())
}

impl Export {
    fn each_wallet(&self, mut take: impl FnMut(Vec<Value>) -> Result<(), Fault>) -> Result<(), Fault> {
        let mut after = Id(0);
        while let Some((last, page)) = self.books.wait(self.cut.wallets(after))? {
            take(page.iter().map(|wallet| wallet.parse().map_err(unwritten)).collect::<Result<_, _>>()?)?;
            after = last;
        }
        Ok(())
    }

    pub(super) fn wallets(&self, sink: Sink) -> Result<(), Fault> {
        let (metadata, mut keys) =
            (|wallet: &Value| wallet["metadata"].as_object().cloned().unwrap_or_default(), BTreeSet::new());
        let mut has_customers = false;
        self.each_wallet(|page| {
            has_customers |= page.iter().any(|wallet| !wallet["partner"].is_null());
            note_keys(&mut keys, page.iter().flat_map(metadata).map(|(key, _)| key));
            sink(Vec::new())
        })?;
        // Without the last column, an import would make a wallet of the tenant's own for each customer.
        let width = if has_customers && self.cut.partner.is_none() { 4 } else { 3 };
        let mut rows = Rows::new(sink, &["external_id", "name", "email", CUSTOMER_OF][..width], keys)?;
        self.each_wallet(|page| {
            for wallet in &page {
                // That is how the export of transfers names a wallet that has no external id.
                let id = text(wallet["externalId"].as_str().or(wallet["id"].as_str()));
                let [name, email, partner] = [&wallet["name"], &wallet["notificationEmail"], &wallet["partner"]["id"]]
                    .map(|cell| text(cell.as_str()));
                rows.add(&[&*id, &name, &email, &partner][..width], metadata(wallet))?;
            }
            rows.send()
        })?;
        rows.send()
    }

    pub(super) fn transfers(&self, sink: Sink) -> Result<(), Fault> {
        let (mut keys, mut after) = (BTreeSet::new(), Some(self.cut.before_the_movements()));
        while let Some(start) = after {
            let (last, more) = self.books.wait(self.cut.movements_keys(start))?;
            note_keys(&mut keys, more);
            after = last;
        }
        let mut rows =
            Rows::new(sink, &["id", "date", "from", "to", "amount", "asset", "reference", "description"], keys)?;
        self.each_page(Names::new(Self::party), |page, names| {
            for movement in page {
                let (local, offset) = self.books.zone.local(movement.id.date(movement.effective_at));
                let (sign, minutes) = (if offset.is_negative() { '-' } else { '+' }, offset.seconds().abs() / 60);
                let [from, to] = movement.accounts.map(|account| guarded(names.of(account)));
                let cells: [&str; _] = [
                    &movement.id.text(self.books.tenant),
                    &format!("{local}{sign}{:02}:{:02}", minutes / 60, minutes % 60),
                    &from,
                    &to,
                    &movement.amount.to_string(),
                    &guarded(&self.books.asset(movement.ledger)?.code),
                    &text(movement.reference.as_deref()),
                    &text(movement.description.as_deref()),
                ];
                rows.add(&cells, movement.metadata.object())?;
            }
            rows.send()
        })?;
        rows.send()
    }

    pub(super) fn statement(&self, sink: Sink) -> Result<(), Fault> {
        let columns = ["date", "id", "description", "reference", "counterparty", "debit", "credit", "balance"];
        let (mut rows, mut names) = (Rows::new(sink, &columns, BTreeSet::new())?, Names::new(Self::party));
        let (books, mut after, mut balance) = (&self.books, None, None::<Amount>);
        loop {
            let lines = books.wait(books.ledger.statement_lines(
                books.tenant,
                self.account,
                self.cut.period,
                after,
                balance,
                STATEMENT_PAGE,
            ))?;
            let Some(last) = lines.last() else { return rows.send() };
            (after, balance) = (Some((last.transfer.date(), last.transfer.id)), Some(last.balance));
            names.learn(self, lines.iter().map(|line| line.counterparty()))?;
            for line in &lines {
                let (transfer, amount) = (&line.transfer, line.transfer.amount.to_string());
                let [debit, credit] = if line.is_debit { [&amount, ""] } else { ["", &amount] };
                let description = line.transfer.description_for(line.is_debit);
                let cells: [&str; _] = [
                    &books.zone.local(transfer.date()).0.strftime("%F %T").to_string(),
                    &transfer.id.text(books.tenant),
                    &text(description.as_deref()),
                    &text(transfer.reference.as_deref()),
                    &guarded(names.of(line.counterparty())),
                    debit,
                    credit,
                    &line.balance.to_string(),
                ];
                rows.add(&cells, Map::new())?;
            }
            rows.send()?;
        }
    }

    pub(super) fn trial_balance(&self, sink: Sink) -> Result<(), Fault> {
        let mut rows =
            Rows::new(sink, &["account", "name", "asset", "opening", "debits", "credits", "closing"], BTreeSet::new())?;
        self.each_page_of_totals(|page| {
            for (account, totals) in &page {
                let name = account.name.as_deref().or(account.external_id.as_deref()).or(self.system_name(account));
                let [opening, debits, credits, closing] =
                    [totals.opening, totals.debits, totals.credits, totals.closing()].map(|amount| amount.to_string());
                let (id, asset) =
                    (account.id.text(self.books.tenant), guarded(&self.books.asset(account.ledger)?.code));
                rows.add(&[&id, &text(name), &asset, &opening, &debits, &credits, &closing], Map::new())?;
            }
            rows.send()
        })?;
        rows.send()
    }
}

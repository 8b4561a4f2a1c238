//! Statements, by the transfers' dates.
//!
//! Until an account's first back-dated transfer, the order of dates is that of the journal. From there on its lines have
//! an index by date. A balance at a date is what the other lines had come to by then, which each row records, and the
//! back-dated ones' sums by day.

use earmark_rules::{AccountId, Amount, ColumnReader, DatedSum, Id, Record, TenantId, Time, Transfer, TransferId};

use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger};

/// Each side with its sign in the balance.
const SIDES: [(&str, &str); 2] = [("debit", "-"), ("credit", "+")];
/// Before any date that can be written, and far from overflow.
const EARLIEST: i64 = -(1 << 60);

/// `from <= date < before`, in the journal as it was up to an id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Period {
    pub from: Option<Time>,
    pub before: Option<Time>,
    pub through: Id,
}

#[derive(Clone, Copy, Debug)]
pub struct Totals {
    pub opening: Amount,
    pub debits: Amount,
    pub credits: Amount,
}

impl Totals {
    pub fn closing(self) -> Amount {
        self.opening + self.credits - self.debits
    }
}

pub struct Line {
    pub transfer: Transfer,
    pub is_debit: bool,
    /// After it.
    pub balance: Amount,
}

impl Line {
    pub fn counterparty(&self) -> AccountId {
        if self.is_debit { self.transfer.credit_account_id } else { self.transfer.debit_account_id }
    }
}

impl Period {
    pub fn check(self) -> Result<(), &'static str> {
        let [from, before] = self.micros();
        if from <= before { Ok(()) } else { Err("`from` must not be later than `before`.") }
    }

    pub(super) fn micros(self) -> [i64; 2] {
        [self.from.map_or(EARLIEST, Time::micros), self.before.map_or(-EARLIEST, Time::micros)]
    }
}

/// A place in the order of a statement, as SQL: just before the line with this date and id.
struct Place {
    date: String,
    id: String,
    /// The first id of a line that is not back-dated, and not before it.
    in_journal: String,
}

impl Place {
    fn at(params: &mut Params, date: i64, id: Id) -> Self {
        let [first, next] = [date, date + 1].map(|micros| Id::first_at(Time::from_micros(micros.max(0))));
        let [date, id, in_journal] = [date, id.0, id.clamp(first, next).0].map(|value| params.bind(&value).to_string());
        Self { date, id, in_journal }
    }
}

/// The lines of the account `a` between two places, with one walk for each side and index. Each asks for an order
/// that only its index has, so that no statistics can lead the planner to another.
fn lines(columns: impl Fn(&str) -> String, from: &Place, before: &Place, through: &str, limit: &str) -> String {
    let (start, end) = (&from.in_journal, format!("least({}, a.dated_since)", before.in_journal));
    let walks = SIDES.map(|(side, _)| {
        let (account, date) = (format!("t.{side}_account_id"), "date_of(t.id, t.effective_at)");
        let own = format!("SELECT {} FROM transfers t WHERE t.tenant_id = $1", columns(side));
        let order = |keys: &str| format!("ORDER BY {keys} {limit}");
        format!(
            "({own} AND t.kind IN (1, 3) AND ({account}, t.id) >= (a.id, {start}) AND {account} <= a.id AND t.id < {end} AND {start} < {end}
                AND t.id + 0 <= {through} {})
            UNION ALL ({own} AND t.{side}_dated IS NOT NULL AND {account} = a.id AND ({date}, t.id) >= ({}, {})
                AND {date} < {} AND t.id + 0 <= {through} {})",
            order(&format!("{account}, t.id")),
            from.date,
            from.id,
            before.date,
            order(&format!("{date}, t.id")),
        )
    });
    walks.join(" UNION ALL ")
}

/// A value of the last transfer before an id that posted on an account, given the side that the account was on.
pub(super) fn of_latest_line(value: impl Fn(&str) -> String, account: &str, before: &str) -> String {
    let sides = SIDES.map(|(side, _)| {
        format!(
            "(SELECT id, {} AS value FROM transfers WHERE tenant_id = $1 AND kind IN (1, 3)
                AND ({side}_account_id, id) < ({account}, {before}) AND {side}_account_id >= {account}
                ORDER BY {side}_account_id DESC, id DESC LIMIT 1)",
            value(side)
        )
    });
    format!("(SELECT value FROM ({}) latest ORDER BY id DESC LIMIT 1)", sides.join(" UNION ALL "))
}

/// The balance of the account `a` at a place.
fn balance(Place { date, id, in_journal }: &Place, through: &str) -> String {
    let day = format!("({date} - ({date} % {0} + {0}) % {0})", DatedSum::DAY);
    let of_line = "date_of(t.id, t.effective_at)";
    let undated = |side: &str| format!("{side}_balance - coalesce({side}_dated, 0)");
    // That day's lines so far, less those in the sums that came after `through`.
    let rest = SIDES.map(|(side, sign)| {
        let account = format!("t.{side}_account_id");
        let sum = |walk: String| {
            format!("coalesce((SELECT sum(amount) FILTER (WHERE effective_at IS NOT NULL) FROM (
                SELECT amount, effective_at FROM transfers t WHERE t.tenant_id = $1 AND {walk} OFFSET 0) walk), 0)")
        };
        let so_far = sum(format!(
            "t.{side}_dated IS NOT NULL AND {account} = a.id AND {of_line} BETWEEN {day} AND {date} - ({id} = 0)::integer
                AND ({of_line}, t.id + 0) < ({date}, {id}) AND t.id + 0 <= {through} ORDER BY {of_line}, t.id"
        ));
        let since = sum(format!(
            "t.kind IN (1, 3) AND ({account}, t.id) > (a.id, {through}) AND {account} <= a.id AND {of_line} + 0 < {day} ORDER BY {account}, t.id"
        ));
        format!("{sign} ({so_far} - {since})")
    });
    format!(
        "round(coalesce({}, 0) + CASE WHEN a.dated_since IS NULL THEN 0 ELSE
            coalesce((SELECT sum(amount) FROM dated_sums WHERE tenant_id = $1 AND account_id = a.id AND day < {day}), 0) {} END,
            scale(a.overdraft))",
        of_latest_line(undated, "a.id", &format!("least({in_journal} - 1, {through}) + 1")),
        rest.concat()
    )
}

impl Ledger {
    pub async fn totals(
        &self,
        tenant: TenantId,
        accounts: &[AccountId],
        period: Period,
    ) -> Result<Vec<(AccountId, Totals)>, Error> {
        let mut params = Params::of(tenant);
        let [from, before] = period.micros().map(|date| Place::at(&mut params, date, Id(0)));
        let (through, accounts) = (params.bind(&period.through).to_string(), params.bind_all(accounts.iter().copied()));
        let sum = |test| format!("round(coalesce(sum(amount) FILTER (WHERE {test}), 0), scale(a.overdraft))");
        let text = format!(
            "SELECT a.id, {}, moved.* FROM unnest({accounts}) wanted (id),
                LATERAL (SELECT * FROM accounts WHERE tenant_id = $1 AND id = wanted.id LIMIT 1) a,
                LATERAL (SELECT {}, {} FROM ({}) lines) moved",
            balance(&from, &through),
            sum("is_debit"),
            sum("NOT is_debit"),
            lines(|side| format!("t.amount, {} AS is_debit", side == "debit"), &from, &before, &through, "OFFSET 0"),
        );
        let read = |mut cells: Cells| {
            Ok((cells.next()?, Totals { opening: cells.next()?, debits: cells.next()?, credits: cells.next()? }))
        };
        params.rows(&self.reads, text).await?.iter().map(Cells::of).map(read).collect()
    }

    /// An account's balance before each of these dates.
    pub async fn balances_before(
        &self,
        tenant: TenantId,
        account: AccountId,
        dates: &[Time],
        through: Id,
    ) -> Result<Vec<Amount>, Error> {
        let mut params = Params::of(tenant);
        let place = Place { date: "each_date".into(), id: "0".into(), in_journal: "each_id".into() };
        let text = format!(
            "SELECT {} FROM accounts a, unnest({}, {}) WITH ORDINALITY wanted (each_date, each_id, number)
            WHERE a.tenant_id = $1 AND a.id = {} ORDER BY number",
            balance(&place, &params.bind(&through).to_string()),
            params.bind_all(dates.iter().map(|date| date.micros())),
            params.bind_all(dates.iter().copied().map(Id::first_at)),
            params.bind(&account),
        );
        params.values(&self.reads, text).await
    }

    /// Oldest first. `balance_before` saves working that out, for a caller that has read the page before with this period.
    pub async fn statement_lines(
        &self,
        tenant: TenantId,
        account: AccountId,
        period: Period,
        after: Option<(Time, TransferId)>,
        balance_before: Option<Amount>,
        size: i64,
    ) -> Result<Vec<Line>, Error> {
        let (mut params, [from, before]) = (Params::of(tenant), period.micros());
        let (date, id) = after.map_or((from, Id(0)), |(date, id)| (date.micros(), Id(id.0.0 + 1)).max((from, Id(0))));
        let (from, before) = (Place::at(&mut params, date, id), Place::at(&mut params, before, Id(0)));
        let (through, limit) = (params.bind(&period.through).to_string(), format!("LIMIT {size}"));
        let opening = balance_before.map_or_else(|| balance(&from, &through), |known| params.bind(&known).to_string());
        let text = format!(
            "SELECT opening, page.* FROM (SELECT a.*, {opening} AS opening FROM accounts a WHERE tenant_id = $1 AND id = {} OFFSET 0) a,
                LATERAL (SELECT * FROM ({}) lines ORDER BY date_of(id, effective_at), id {limit}) page",
            params.bind(&account),
            lines(|_| format!("t.{}", Transfer::COLUMNS.join(", t.")), &from, &before, &through, &limit),
        );
        let mut found = Vec::<Line>::new();
        for row in params.rows(&self.reads, text).await? {
            let mut cells = Cells::of(&row);
            let (opening, transfer): (Amount, _) = (cells.next()?, Transfer::read(&mut cells)?);
            let (before, is_debit) =
                (found.last().map_or(opening, |line| line.balance), transfer.debit_account_id == account);
            found.push(Line {
                balance: if is_debit { before - transfer.amount } else { before + transfer.amount },
                is_debit,
                transfer,
            });
        }
        Ok(found)
    }
}

//! Reading the books as they were at one moment, a page at a time and with no transaction in between.
//!
//! The journal never changes, so its last id fixes a state. What can change, such as a name, is taken from the events.

use earmark_rules::{AccountId, Amount, ColumnReader, Id, Metadata, PartnerId, TenantId, Time, TransferId, WalletId};
use serde_json::{Map, Value};

use super::{Line, Period};
use crate::store::sql::{Cells, Params};
use crate::{Error, Ledger, PageSize};

const PAGE: usize = 2000;

/// A state of the books, as a key may see it.
pub struct Cut {
    pub ledger: Ledger,
    pub tenant: TenantId,
    pub partner: Option<PartnerId>,
    pub period: Period,
    page_size: PageSize,
}

/// A transfer that posted.
pub struct Movement {
    pub id: TransferId,
    pub accounts: [AccountId; 2],
    pub effective_at: Option<Time>,
    pub ledger: i32,
    pub amount: Amount,
    pub reference: Option<String>,
    pub description: Option<String>,
    pub metadata: Metadata,
}

/// What an account is known by.
pub struct AccountName {
    pub id: AccountId,
    pub ledger: i32,
    pub partner: Option<PartnerId>,
    pub wallet: Option<WalletId>,
    /// Its wallet's. Where that is shared, the wallet's own id stands in for it.
    pub external_id: Option<String>,
    /// Its own, or else its wallet's. It is read only for `Cut::accounts`.
    pub name: Option<String>,
}

/// The `data` of an object's last event.
fn as_it_was(id: &str, kinds: &str) -> String {
    format!(
        "(SELECT data::json FROM events WHERE tenant_id = $1 AND kind > 2 AND object_id BETWEEN {id} AND {id} AND kind + 0 IN ({kinds})
            AND id <= $2 ORDER BY object_id DESC, sequence DESC LIMIT 1)"
    )
}

impl Cut {
    pub fn new(ledger: Ledger, tenant: TenantId, partner: Option<PartnerId>, period: Period) -> Self {
        Self { ledger, tenant, partner, period, page_size: PageSize::up_to(PAGE) }
    }

    /// With the last id of the state as `$2`, and the id that a page starts after as `$3`.
    fn params(&self, after: impl Into<Id>) -> Params {
        let mut params = Params::of(self.tenant);
        params.bind(&self.period.through);
        params.bind(&after.into());
        params
    }

    fn visible(&self, columns: &str) -> String {
        self.partner.map_or("true".into(), |partner| format!("{} IN ({columns})", partner.0.0))
    }

    /// The id to go on after, if any row was left, and what `read` gives for the rows of that page that pass the test.
    async fn page<T>(
        &self,
        table: &str,
        after: Id,
        test: &str,
        columns: &str,
        read: impl Fn(&mut Cells) -> Result<T, Error>,
    ) -> Result<Option<(Id, Vec<T>)>, Error> {
        let own = format!("FROM {table} r WHERE tenant_id = $1 AND id > $3");
        let rows = async |size: usize| {
            let last = format!("SELECT max(id) FROM (SELECT id {own} AND id <= $2 ORDER BY id LIMIT {size}) page");
            let mut connection = self.ledger.reads.acquire().await?;
            let last = self.params(after).values::<Option<Id>>(&mut connection, last).await?.pop().flatten();
            let Some(last) = last else { return Ok(None) };
            let mut params = self.params(after);
            let text = format!("SELECT {columns} {own} AND id <= {} AND {test} ORDER BY id", params.bind(&last));
            Ok(Some((last, params.rows(&mut connection, text).await?)))
        };
        let Some((last, rows)) = self.page_size.read(rows).await?.rows else { return Ok(None) };
        Ok(Some((last, rows.iter().map(|row| read(&mut Cells::of(row))).collect::<Result<_, _>>()?)))
    }

    /// The next lines of an account's statement. `balance` is that of the last line before them.
    pub async fn statement_lines(
        &self,
        account: AccountId,
        after: Option<(Time, TransferId)>,
        balance: Option<Amount>,
    ) -> Result<Vec<Line>, Error> {
        let lines = |size| self.ledger.statement_lines(self.tenant, account, self.period, after, balance, size as i64);
        Ok(self.page_size.read(lines).await?.rows)
    }

    /// No transfer of the period is this old, since none is dated later than its record.
    pub fn before_the_movements(&self) -> Id {
        Id(self.period.from.map_or(0, |from| Id::first_at(from).0.max(0)) - 1)
    }

    fn is_movement(&self) -> String {
        let [from, before] = self.period.micros();
        let in_period = self
            .period
            .from
            .or(self.period.before)
            .map(|_| format!("date_of(id, effective_at) BETWEEN {from} AND {} AND", before - 1));
        format!(
            "{} kind + 0 IN (1, 3) AND amount > 0 AND {}",
            in_period.unwrap_or_default(),
            self.visible("debit_partner_id + 0, credit_partner_id + 0")
        )
    }

    /// In the order of the journal.
    pub async fn movements(&self, after: Id) -> Result<Option<(Id, Vec<Movement>)>, Error> {
        let columns =
            "id, debit_account_id, credit_account_id, effective_at, ledger, amount, reference, description, metadata";
        let read = |cells: &mut Cells| {
            Ok(Movement {
                id: cells.next()?,
                accounts: [cells.next()?, cells.next()?],
                effective_at: cells.next()?,
                ledger: cells.next()?,
                amount: cells.next()?,
                reference: cells.next()?,
                description: cells.next()?,
                metadata: cells.next()?,
            })
        };
        self.page("transfers", after, &self.is_movement(), columns, read).await
    }

    /// The keys in the metadata of the next transfers, with the id to go on after. None is the last.
    pub async fn movements_keys(&self, after: Id) -> Result<(Option<Id>, Vec<String>), Error> {
        let own = "FROM transfers WHERE tenant_id = $1 AND id > $3 AND id <= $2";
        let last = format!("SELECT id {own} ORDER BY id OFFSET {} LIMIT 1", 50 * PAGE);
        let last: Option<Id> = self.params(after).values(&self.ledger.reads, last).await?.pop();
        let mut params = self.params(after);
        let text = format!(
            "SELECT DISTINCT json_object_keys(metadata::json) {own} AND id <= {} AND metadata || '' IS NOT NULL AND {} LIMIT {PAGE}",
            params.bind(&last.unwrap_or(self.period.through)),
            self.is_movement()
        );
        Ok((last, params.values(&self.ledger.reads, text).await?))
    }

    /// Each as its events show it, oldest first, but without an external id that is shared.
    pub async fn wallets(&self, after: Id) -> Result<Option<(Id, Vec<String>)>, Error> {
        let [from, before] = self.period.micros();
        let test = format!("id >> 10 BETWEEN {from} AND {} AND {}", before - 1, self.visible("partner_id + 0"));
        let columns = format!("{}::text, {}", as_it_was("r.id", "22, 23"), self.is_shared("r"));
        let read = |cells: &mut Cells| {
            let (data, is_shared): (String, bool) = (cells.next()?, cells.next()?);
            if !is_shared {
                return Ok(data);
            }
            let mut wallet: Map<_, _> =
                data.parse().map_err(|error| Error::Internal(format!("a wallet's event: {error}")))?;
            wallet.remove("externalId");
            Ok(Value::Object(wallet).to_string())
        };
        self.page("wallets", after, &test, &columns, read).await
    }

    /// Oldest first.
    pub async fn accounts(&self, after: Id) -> Result<Option<(Id, Vec<AccountName>)>, Error> {
        let name = format!(
            "coalesce({} ->> 'name', {} ->> 'name')",
            as_it_was("r.id", "24, 45"),
            as_it_was("r.wallet_id", "22, 23")
        );
        let columns = format!("{}, {name}", self.account_columns());
        self.page("accounts", after, &self.visible("partner_id + 0"), &columns, |cells| self.read_account(cells)).await
    }

    pub async fn accounts_among(&self, ids: Vec<AccountId>) -> Result<Vec<AccountName>, Error> {
        let (mut params, columns) = (self.params(Id(0)), self.account_columns());
        let text = format!(
            "SELECT found.* FROM unnest({}) wanted (account), LATERAL (
                SELECT {columns}, NULL::text FROM accounts r WHERE tenant_id = $1 AND id = account LIMIT 1) found",
            params.bind_all(ids)
        );
        params.rows(&self.ledger.reads, text).await?.iter().map(|row| self.read_account(&mut Cells::of(row))).collect()
    }

    /// Whether another wallet had the same external id as this one. That is never so for a partner: its customers' ids
    /// differ, and it may learn nothing of others'.
    fn is_shared(&self, wallet: &str) -> String {
        if self.partner.is_some() {
            return "false".into();
        }
        format!(
            "((SELECT id FROM wallets o WHERE tenant_id = $1 AND external_id BETWEEN {wallet}.external_id AND {wallet}.external_id
                AND id + 0 <> {wallet}.id AND id + 0 <= $2 ORDER BY external_id LIMIT 1) IS NOT NULL)"
        )
    }

    /// Of the account `r`, all but its name.
    fn account_columns(&self) -> String {
        let wallet = "FROM wallets w WHERE w.tenant_id = $1 AND w.id = r.wallet_id";
        format!(
            "id, ledger, partner_id, wallet_id, (SELECT external_id {wallet}), (SELECT {} {wallet})",
            self.is_shared("w")
        )
    }

    fn read_account(&self, cells: &mut Cells) -> Result<AccountName, Error> {
        let (id, ledger, partner, wallet): (_, _, _, Option<WalletId>) =
            (cells.next()?, cells.next()?, cells.next()?, cells.next()?);
        let external_id = match (cells.next()?, cells.next()?) {
            (_, Some(true)) => wallet.map(|wallet| wallet.text(self.tenant)),
            (own, _) => own,
        };
        Ok(AccountName { id, ledger, partner, wallet, external_id, name: cells.next()? })
    }
}

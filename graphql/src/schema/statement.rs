use std::sync::Arc;

use async_graphql::{Context, Object, SimpleObject};
use earmark_ledger::Error;
use earmark_ledger::read::{Line, Period, Totals};
use earmark_rules as rules;
use earmark_rules::{AccountId, Id, Keyed, RecordId, Time, TransferId};

use super::account::Direction;
use super::page::{Window, connection};
use super::scalar::{Amount, DateTime};
use super::transfer::Transfer;
use crate::failure::{Cause, Result};
use crate::scope::{Scope, Scoped};

pub struct Statement {
    account: AccountId,
    period: Period,
}

impl Statement {
    /// All of its fields are of the books as they are now.
    pub async fn of(scope: &Scope, account: AccountId, from: Option<Time>, before: Option<Time>) -> Result<Self> {
        let period = Period { from, before, through: scope.clock().await?.last_id };
        period.check().map_err(|message| Cause::BadRequest.because(message))?;
        Ok(Self { account, period })
    }

    async fn totals(&self, scope: &Scope) -> Result<Totals> {
        let totals = scope.loader().load_one((self.period, self.account)).await?;
        Ok(totals.ok_or_else(|| Error::Internal("an account has no statement".into()))?)
    }
}

/// An account's period. `opening + credits - debits = closing`, which is the next period's `opening`.
#[Object]
impl Statement {
    /// The balance before its first line.
    async fn opening(&self, ctx: &Context<'_>) -> Result<Amount> {
        Ok(self.totals(ctx.scope()).await?.opening.into())
    }

    /// All that left the account in the period.
    async fn debits(&self, ctx: &Context<'_>) -> Result<Amount> {
        Ok(self.totals(ctx.scope()).await?.debits.into())
    }

    /// All that reached it.
    async fn credits(&self, ctx: &Context<'_>) -> Result<Amount> {
        Ok(self.totals(ctx.scope()).await?.credits.into())
    }

    /// The balance after its last line.
    async fn closing(&self, ctx: &Context<'_>) -> Result<Amount> {
        Ok(self.totals(ctx.scope()).await?.closing().into())
    }

    /// Oldest first, and within one date in the order of the journal.
    async fn lines(
        &self,
        ctx: &Context<'_>,
        #[graphql(default = 20, desc = "The size of the page, from 0 to 100.")] first: Option<i32>,
        #[graphql(desc = "The `endCursor` of the page before.")] after: Option<String>,
    ) -> Result<StatementLineConnection> {
        let (scope, window, mut after) = (ctx.scope(), Window::new(first, after)?, None);
        if let Some(id) = window.after.map(|id| TransferId(Id(id))) {
            let row = scope.loader().load_one(id.key()).await?;
            let last = row
                .as_ref()
                .and_then(rules::Transfer::from_row)
                .filter(|last| [last.debit_account_id, last.credit_account_id].contains(&self.account));
            after = Some((
                last.ok_or_else(|| Cause::BadRequest.because("`after` must be a cursor of this list."))?.date(),
                id,
            ));
        }
        let lines = scope
            .caller
            .ledger
            .statement_lines(scope.caller.tenant, self.account, self.period, after, None, window.fetched())
            .await?;
        Ok(StatementLineConnection(window.slice(lines.into_iter().map(|line| (line.transfer.id.0.0, line.into())))))
    }
}

/// A posted movement in a statement.
#[derive(SimpleObject)]
pub struct StatementLine {
    /// The IMMEDIATE or POST record that moved the value.
    transfer: Transfer,
    /// Whether value left this account or reached it.
    direction: Direction,
    /// Never negative: `direction` gives the sign.
    amount: Amount,
    /// After this line, in the order of the statement.
    balance: Amount,
    /// The transfer's. A funded customer's line also names the partner.
    description: Option<String>,
    /// Its date.
    effective_at: DateTime,
}

impl From<Line> for StatementLine {
    fn from(line: Line) -> Self {
        Self {
            direction: if line.is_debit { Direction::Debit } else { Direction::Credit },
            amount: line.transfer.amount.into(),
            balance: line.balance.into(),
            description: line.transfer.description_for(line.is_debit),
            effective_at: line.transfer.date().into(),
            transfer: Transfer(Arc::new(line.transfer)),
        }
    }
}

connection! {
    /// A page of a statement's lines.
    StatementLineConnection, StatementLineEdge, StatementLine
}

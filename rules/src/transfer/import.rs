//! History that is brought in from a file: in order, each row once, and no further than the first that is refused.

use std::sync::Arc;

use crate::{
    Account, AccountId, Action, Amount, Asset, Balancing, Code, Command, Context, Form, Id, Idempotent, KeyDigest,
    List, LotSelection, Need, Notes, RecordId, Reply, Request, Result, Stop, Time, Transfer, TransferId,
    WalletAccounts, WalletId, WithKey, key_digest, scaled,
};

/// A payer or a payee that is known to exist.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holder {
    /// With its account, if that is known. It saves looking for it.
    Wallet(WalletId, Option<AccountId>),
    Account(AccountId),
}

impl Holder {
    /// The same however it was named.
    pub fn id(self) -> Id {
        match self {
            Self::Wallet(wallet, _) => wallet.0,
            Self::Account(account) => account.0,
        }
    }

    fn needs(self) -> [Option<Need>; 2] {
        match self {
            Self::Wallet(_, Some(account)) | Self::Account(account) => [Some(Need::Row(account.key())), None],
            Self::Wallet(wallet, None) => {
                [Some(Need::Row(wallet.key())), Some(Need::List(WalletAccounts(wallet).id()))]
            }
        }
    }

    fn account(self, cx: &mut Context, asset: &Asset) -> Result<Arc<Account>> {
        match self {
            Self::Wallet(_, Some(account)) | Self::Account(account) => cx.get(account),
            Self::Wallet(wallet, None) => cx.get(wallet).and_then(|wallet| cx.account_or_unopened(&wallet, asset)),
        }
    }
}

/// Its notes are no part of its fingerprint, so a file that has lost or gained a column still replays.
#[derive(Debug)]
pub struct ImportTransfer {
    pub from: Holder,
    pub to: Holder,
    pub ledger: i32,
    pub amount: Amount,
    pub effective_at: Option<Time>,
    pub notes: Notes,
    pub is_opening: bool,
    /// The day of its parties' latest opening balance, which stands for all that came before.
    pub not_before: Option<Time>,
}

impl ImportTransfer {
    /// The stored key of the row, or the opening balance, with this id.
    pub fn key_of(id: &str, is_opening: bool) -> KeyDigest {
        key_digest(&Self::space(is_opening), id)
    }

    fn space(is_opening: bool) -> Option<String> {
        Some(if is_opening { "opening balances" } else { "imported transfers" }.into())
    }

    /// An opening balance comes first in its account's statement, or the months before it would close without it.
    fn check_opening_comes_first(&self, cx: &mut Context, to: &Account) -> Result<()> {
        let date = self.effective_at.unwrap_or(cx.now);
        let history = to.dated_since.filter(|_| self.is_opening).map(|first| cx.get(first)).transpose()?;
        let mut earlier = history.map(|first| first.date());
        if let Some(first) = earlier {
            let zone = cx.tenant()?.zone();
            earlier = earlier.filter(|_| zone.local(first).0.date() < zone.local(date).0.date());
        }
        let message = match (earlier, self.not_before) {
            (Some(first), _) => format!(
                "The opening balance would follow this wallet's transfer of {first}. Give it an opening_date before that."
            ),
            (_, Some(opened)) if date < opened => format!(
                "The row is dated before a party's opening balance of {opened}; one that was given no date has that of \
                its import. Leave the row out, or reverse that balance and bring it again as an earlier row from (issuer)."
            ),
            _ => return Ok(()),
        };
        Err(Code::InvalidInput.at("effectiveAt", message).into())
    }
}

impl Idempotent for ImportTransfer {
    const MUTATION: &str = "importTransfer";
    const KEEPS_REFUSALS: bool = false;

    fn key_space(&self) -> Option<String> {
        Self::space(self.is_opening)
    }

    /// A row whose date has no offset gives another instant once the tenant's zone has changed.
    fn repeats(&self, cx: &mut Context, made: Id) -> Result<bool> {
        let Some(made) = cx.find(TransferId(made))? else { return Ok(false) };
        let Some((then, today)) = made.effective_at.zip(self.effective_at) else { return Ok(false) };
        let (from, to) = cx.accounts_of(&made)?;
        let holders = [from, to].map(|account| account.wallet_id.map_or(account.id.0, |wallet| wallet.0));
        Ok((holders, made.ledger, made.amount) == ([self.from.id(), self.to.id()], self.ledger, self.amount)
            && cx.tenant()?.is_same_written_date(made.id.0, then, today))
    }
}

impl Command for ImportTransfer {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.value(&self.from.id())
            .value(&self.to.id())
            .value(&self.ledger)
            .positive(self.amount)
            .effective(self.effective_at, false)
            .require(self.from.id() != self.to.id(), "to", "The payer and the payee are the same.")
            .reads([self.from, self.to].into_iter().flat_map(Holder::needs).flatten())
            .aside(|form| _ = form.notes(&self.notes));
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let asset = cx.asset(self.ledger)?;
        let (from, to) = (self.from.account(cx, &asset)?, self.to.account(cx, &asset)?);
        if (from.ledger, to.ledger) != (self.ledger, self.ledger) {
            return Err(Stop::fault("an imported row names an account in another asset".into()));
        }
        let amount = scaled("amount", self.amount, asset.zero())?;
        cx.require_settled_for_move(&from, &to, amount, Balancing::NEITHER)?;
        cx.check_effective(self.effective_at)?;
        self.check_opening_comes_first(cx, &to)?;
        let to = cx.admit(&from, to, amount)?;
        let draft = Transfer {
            effective_at: self.effective_at,
            draws: cx.draw(&from, amount, &LotSelection::default())?,
            ..Transfer::draft(&from, &to, amount).with_notes(&self.notes)
        };
        cx.make_transfer(draft)
    }
}

#[derive(Debug)]
struct InOrder(Vec<WithKey<ImportTransfer>>);

impl Request {
    /// It has a reply for each of the first rows. Fewer than all may be done, and only the last can be a refusal.
    pub fn import(mut rows: Vec<WithKey<ImportTransfer>>) -> Self {
        let (keys, size) = (rows.iter().map(|row| row.key).collect(), rows.len().max(1));
        let named = rows.iter_mut().flat_map(|row| std::mem::take(&mut row.named)).collect();
        Self { keys, named, size, ..Self::of(InOrder(rows)) }
    }
}

impl Action for InOrder {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        let mut replies = Vec::<Reply>::with_capacity(self.0.len());
        for row in &self.0 {
            match row.run_once(cx) {
                Err(Stop::Backlog) if !replies.is_empty() => break,
                // The rows before it have used up what one request may draw on. It begins the next.
                Ok(_) if cx.budget.is_too_large && !replies.is_empty() => break,
                reply => replies.push(reply?),
            }
            if replies.last().is_some_and(|reply| reply.result.is_err()) {
                break;
            }
        }
        Ok(replies)
    }
}

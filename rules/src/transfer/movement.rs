//! The checks of a transfer, and its booking.

use std::sync::Arc;

use crate::{
    Account, Amount, Audience, BalanceLimit, Code, Context, EventKind, Portion, Purpose, Refusal, Result, Shortage,
    Transfer, TransferKind, check_active, check_not_closed, portions_of,
};

pub(crate) fn check_overflow(debit: &Account, credit: &Account, amount: Amount) -> Result<(), Refusal> {
    let side = match (debit.debits_fit(amount), credit.credits_fit(amount)) {
        (true, true) => return Ok(()),
        (false, _) => "debit",
        (true, false) => "credit",
    };
    Err(Code::BalanceOverflow.at("amount", format!("With {amount} more, the {side} account's {side}s pass 28 digits.")))
}

pub(crate) fn check_credit_limit(credit: &Account, amount: Amount) -> Result<(), Refusal> {
    let room = credit.credit_room();
    if credit.balance_limit == BalanceLimit::CreditsMustNotExceedDebits && amount > room {
        let message = format!("The credit account can take {room} before its credits pass its debits, not {amount}.");
        return Err(Code::ExceedsDebits.at("amount", message));
    }
    Ok(())
}

impl Context<'_> {
    /// Spending limits, then overflow, then funds, on both sides.
    pub(crate) fn check_funds(&mut self, debit: &Account, credit: &Account, amount: Amount) -> Result<()> {
        self.check_spending(debit, amount, amount)?;
        check_overflow(debit, credit, amount)?;
        if !debit.can_bear(amount) {
            return Err(self.shortage(debit, amount, "")?.into());
        }
        Ok(check_credit_limit(credit, amount)?)
    }

    /// Checks both wallets and the funds, for an input with `from` and `to`. Gives the payee's account, opened.
    pub(crate) fn admit(&mut self, from: &Account, to: Arc<Account>, amount: Amount) -> Result<Arc<Account>> {
        check_active(from.wallet_status, "from")?;
        check_not_closed(to.wallet_status, "to")?;
        self.check_funds(from, &to, amount).map(|()| self.opened(to))
    }

    pub(crate) fn shortage(&mut self, account: &Account, requested: Amount, remark: &str) -> Result<Refusal> {
        let (asset, available) = (self.asset(account.ledger)?.code.clone(), account.available());
        let overdraft = match account.overdraft {
            overdraft if overdraft.is_zero() => String::new(),
            overdraft => format!(" with an overdraft of {overdraft},"),
        };
        let message =
            format!("{available} {asset} is available,{overdraft} and {requested} {asset} is needed.{remark}");
        let shortage = Some(Box::new(Shortage { available, requested, asset }));
        Ok(Refusal { shortage, ..Code::InsufficientBalance.at("amount", message) })
    }

    /// Books an immediate transfer and its one event.
    pub(crate) fn book_announced(
        &mut self,
        mut draft: Transfer,
        arriving: &[Portion],
        kind: EventKind,
    ) -> Result<Arc<Transfer>> {
        draft.sequence = Some(self.books.head.last_sequence + 1);
        let transfer = self.book(draft, None, arriving)?;
        self.announce_transfer(kind, &transfer)?;
        self.hold_back(&transfer).map(|()| transfer)
    }

    /// Books a checked transfer between two accounts, or its hold if it is pending, and its event.
    pub(crate) fn make_transfer(&mut self, draft: Transfer) -> Result<Arc<Transfer>> {
        if draft.kind != TransferKind::Pending {
            let arriving = portions_of(&draft);
            return self.book_announced(draft, &arriving, EventKind::TransferCreated);
        }
        let pending = self.book(draft, None, &[])?;
        let hold = self.open_hold(&pending, pending.expires_at())?;
        self.put(hold);
        self.announce_transfer(EventKind::TransferPending, &pending).map(|()| pending)
    }

    pub(crate) fn announce_transfer(&mut self, kind: EventKind, transfer: &Transfer) -> Result<()> {
        let (debit, credit) = self.accounts_of(transfer)?;
        self.append_event(kind, transfer.id, Audience::both(&debit, &credit), None);
        Ok(())
    }

    pub(crate) fn accounts_of(&mut self, transfer: &Transfer) -> Result<(Arc<Account>, Arc<Account>)> {
        Ok((self.get(transfer.debit_account_id)?, self.get(transfer.credit_account_id)?))
    }

    /// Applies a checked transfer to its accounts and their lots, and appends it to the journal.
    ///
    /// `resolved` is the pending transfer that it ends, and `arriving` what the credit account's new lots are made of.
    pub(crate) fn book(
        &mut self,
        mut draft: Transfer,
        resolved: Option<&Transfer>,
        arriving: &[Portion],
    ) -> Result<Arc<Transfer>> {
        let (debit, credit) = self.accounts_of(&draft)?;
        let (mut debit, mut credit) = (Account::clone(&debit), Account::clone(&credit));
        let reservations = i32::from(draft.purpose == Purpose::Reservation);
        let is_own_spending = !matches!(draft.purpose, Purpose::Reversal | Purpose::LotExpiry);
        if is_own_spending && resolved.is_none() && draft.reservation_id.is_none() {
            self.count_spending(&mut debit, draft.amount)?;
        }
        draft.limits_proof = debit.limits_proof();
        draft.id = self.next_id();

        if draft.kind == TransferKind::Pending {
            debit.debits_pending += draft.amount;
            credit.credits_pending += draft.amount;
            debit.open_holds += 1;
            credit.open_holds += 1;
            debit.active_reservations += reservations;
        }
        if let Some(pending) = resolved {
            debit.debits_pending -= pending.amount;
            credit.credits_pending -= pending.amount;
            debit.open_holds -= 1;
            credit.open_holds -= 1;
            debit.active_reservations -= reservations;
        }
        if draft.kind.posts() {
            debit.debits_posted += draft.amount;
            credit.credits_posted += draft.amount;
            if draft.effective_at.is_some() {
                debit.add_dated(draft.id, draft.amount.zeroed() - draft.amount);
                credit.add_dated(draft.id, draft.amount);
            }
            (draft.debit_dated, draft.credit_dated) = (debit.dated_sum, credit.dated_sum);
        }
        self.take_from_lots(&draft)?;
        if credit.tracks_lots {
            draft.dated_lots = self.make_lots(&mut credit, draft.id, arriving);
        }
        (draft.debit_balance, draft.credit_balance) = (debit.balance(), credit.balance());
        self.put_account(debit);
        self.put_account(credit);
        Ok(self.append(draft))
    }
}

//! Immediate and two-phase transfers, and the credit and debit of a wallet.

use std::sync::Arc;

use super::Decision;
use super::lookup::scaled;
use super::lot::portions_of;
use super::movement::{check_active, check_not_closed};
use super::settle::Balancing;
use crate::Code;
use crate::books::{Halt, Key, Ruling};
use crate::command::{Expected, LotSelection, NewTransfer, Notes};
use crate::record::{Account, Asset, EventKind, Hold, Purpose, Transfer, TransferKind, TransferStatus, Wallet};
use crate::refusal::quoted;
use crate::value::{Amount, Id, Kind, Metadata, Time};

impl Transfer {
    fn with_notes(self, notes: &Notes) -> Self {
        let Notes { reference, description, metadata } = notes.clone();
        Self { reference, description, metadata, ..self }
    }
}

impl Decision<'_> {
    pub(super) fn create_transfer(&mut self, new: &NewTransfer) -> Ruling<Arc<Transfer>> {
        let (debit, credit, amount) = self.parties(new)?;
        let (debit, credit) = self.settle_for_move(debit, credit, amount, new.into())?;
        check_active(debit.wallet_status, "debitAccountId")?;
        check_not_closed(credit.wallet_status, "creditAccountId")?;
        let rooms =
            [new.balancing_debit.then(|| debit.debit_room()), new.balancing_credit.then(|| credit.credit_room())];
        let amount = rooms.into_iter().flatten().fold(amount, Amount::min).or_zero_if_negative();
        if amount.is_positive() {
            self.check_funds(&debit, &credit, amount)?;
        }
        let draft = Transfer {
            code: new.code,
            destination_charge_id: new.destination_charge_id.clone(),
            application_fee_id: new.application_fee_id.clone(),
            draws: self.draw(&debit, amount, &LotSelection::default())?,
            ..Transfer::draft(&debit, &credit, amount).with_notes(&new.notes)
        };
        if !new.pending {
            let arriving = portions_of(&draft);
            return self.book_announced(draft, &arriving, EventKind::TransferCreated);
        }
        let timeout = Some(new.timeout).filter(|seconds| *seconds > 0);
        let pending = self.book(Transfer { kind: TransferKind::Pending, timeout, ..draft }, None, &[])?;
        let hold = self.open_hold(&pending, pending.expires_at())?;
        self.books.put(hold);
        self.announce_transfer(EventKind::TransferPending, &pending)?;
        Ok(pending)
    }

    pub(super) fn settle_for_transfers(&mut self, transfers: &[&NewTransfer]) -> Ruling<()> {
        let (mut accounts, mut missing) = (Vec::new(), false);
        for new in transfers {
            let affected = self
                .parties(new)
                .and_then(|(debit, credit, amount)| self.affected_by_move(&debit, &credit, amount, (*new).into()));
            match affected {
                Ok(affected) => accounts.extend(affected),
                Err(Halt::Refused(_)) => {}
                Err(Halt::Missing) => missing = true,
                Err(halt) => return Err(halt),
            }
        }
        if missing { Err(Halt::Missing) } else { self.settle(&accounts) }
    }

    /// A transfer's two accounts and its amount, once they are found to exist and to match.
    fn parties(&mut self, new: &NewTransfer) -> Ruling<(Arc<Account>, Arc<Account>, Amount)> {
        let debit = self.named::<Account>(Kind::Account, "debitAccountId", &new.debit_account_id);
        let credit = self.named::<Account>(Kind::Account, "creditAccountId", &new.credit_account_id);
        let (debit, credit) = (debit?, credit?);
        let asset = self.asset(debit.ledger)?;
        let mismatch = |field, other: String| {
            let message = format!("The debit account is in {} (ledger {}), {other}.", asset.code, asset.ledger());
            Err(Code::AssetMismatch.at(field, message).into())
        };
        if credit.ledger != debit.ledger {
            return mismatch(
                "creditAccountId",
                format!("and the credit account in {}", self.asset(credit.ledger)?.code),
            );
        }
        if let Some(code) = new.asset.as_ref().filter(|code| Asset::normal_code(code) != asset.code) {
            return mismatch("asset", format!("not in {}", quoted(code)));
        }
        if let Some(ledger) = new.ledger.filter(|ledger| *ledger != debit.ledger) {
            return mismatch("ledger", format!("not in ledger {ledger}"));
        }
        Ok((debit, credit, scaled("amount", new.amount, asset.zero())?))
    }

    pub(super) fn post_transfer(
        &mut self,
        id: &str,
        amount: Option<Amount>,
        expect: &Expected,
        metadata: &Metadata,
    ) -> Ruling<Arc<Transfer>> {
        let pending = self.pending_transfer(id, expect)?;
        let amount = scaled("amount", amount.unwrap_or(pending.amount), pending.amount)?;
        let hold = self.still_open(&pending)?;
        if amount > pending.amount {
            let message = format!("{amount} is more than the {} that is pending.", pending.amount);
            return Err(Code::ExceedsPendingTransferAmount.at("amount", message).into());
        }
        Ok(self.resolve_hold(hold, TransferKind::Post, amount, metadata.clone())?.1)
    }

    pub(super) fn void_transfer(&mut self, id: &str, expect: &Expected, metadata: &Metadata) -> Ruling<Arc<Transfer>> {
        let pending = self.pending_transfer(id, expect)?;
        let hold = self.still_open(&pending)?;
        Ok(self.resolve_hold(hold, TransferKind::Void, pending.amount, metadata.clone())?.1)
    }

    fn pending_transfer(&mut self, id: &str, expect: &Expected) -> Ruling<Arc<Transfer>> {
        let pending = self.named::<Transfer>(Kind::Transfer, "transferId", id)?;
        if pending.kind != TransferKind::Pending {
            return Err(Code::TransferNotPending
                .at("transferId", "This transfer was not made with `pending: true`.")
                .into());
        }
        if pending.purpose == Purpose::Reservation {
            let reservation = pending.id.text(Kind::Reservation, self.books.tenant);
            let message = format!("This is the hold of {reservation}. Commit or release that reservation.");
            return Err(Code::TransferBelongsToReservation.at("transferId", message).into());
        }
        self.books.want(Key::Hold(pending.id));
        let asset = self.asset(pending.ledger)?;
        let other_account = |text: &Option<String>, id| {
            text.as_ref().is_some_and(|text| self.parse_id(text, Kind::Account) != Some(id))
        };
        let account = |id: Id| id.text(Kind::Account, self.books.tenant);
        let (field, actual) = if other_account(&expect.debit_account_id, pending.debit_account_id) {
            ("debitAccountId", account(pending.debit_account_id))
        } else if other_account(&expect.credit_account_id, pending.credit_account_id) {
            ("creditAccountId", account(pending.credit_account_id))
        } else if expect.asset.as_ref().is_some_and(|code| Asset::normal_code(code) != asset.code) {
            ("asset", asset.code.clone())
        } else if expect.ledger.is_some_and(|ledger| ledger != pending.ledger) {
            ("ledger", pending.ledger.to_string())
        } else if expect.code.is_some() && expect.code != pending.code {
            ("code", pending.code.map_or("not set".into(), |code| code.to_string()))
        } else {
            return Ok(pending);
        };
        let message = format!("The pending transfer's `{field}` is {actual}, which is not what was expected.");
        Err(Code::PendingTransferMismatch.at(&format!("expect.{field}"), message).into())
    }

    fn still_open(&mut self, pending: &Transfer) -> Ruling<Hold> {
        let hold = self.settle_for_hold(pending.id)?;
        let (code, what) = match hold.status {
            TransferStatus::Pending => return Ok(Hold::clone(&hold)),
            TransferStatus::Posted => (Code::PendingTransferAlreadyPosted, "was posted"),
            TransferStatus::Voided => (Code::PendingTransferAlreadyVoided, "was voided"),
            TransferStatus::Expired => (Code::PendingTransferExpired, "expired"),
        };
        Err(code.at("transferId", format!("This pending transfer {what} at {}.", hold.ended_at())).into())
    }

    pub(super) fn credit_wallet(
        &mut self,
        wallet_id: &str,
        asset: &str,
        amount: Amount,
        lot_expires_at: Option<Time>,
        notes: &Notes,
    ) -> Ruling<Arc<Transfer>> {
        let (wallet, asset, amount) = self.wallet_and_asset(wallet_id, asset, amount)?;
        if lot_expires_at.is_some() && !asset.tracks_lots {
            let message = format!("{} does not track lots, so a credit in it cannot expire.", asset.code);
            return Err(Code::InvalidInput.at("lotExpiresAt", message).into());
        }
        let (issuer, account) = (self.books.get(asset.issuer_account_id)?, self.account_or_unopened(&wallet, &asset)?);
        let (issuer, account) = self.settle_for_move(issuer, account, amount, Balancing::NEITHER)?;
        if let Some(date) = lot_expires_at {
            self.check_future("lotExpiresAt", date)?;
        }
        check_not_closed(wallet.status, "walletId")?;
        self.check_funds(&issuer, &account, amount)?;
        let account = self.opened(account);
        let draft = Transfer::draft(&issuer, &account, amount).with_notes(notes);
        self.book_announced(draft, &[(amount, lot_expires_at)], EventKind::TransferCreated)
    }

    pub(super) fn debit_wallet(
        &mut self,
        wallet_id: &str,
        asset: &str,
        amount: Amount,
        lots: &LotSelection,
        notes: &Notes,
    ) -> Ruling<Arc<Transfer>> {
        let (wallet, asset, amount) = self.wallet_and_asset(wallet_id, asset, amount)?;
        let (account, redeemed) =
            (self.account_or_unopened(&wallet, &asset)?, self.books.get(asset.redeemed_account_id)?);
        let (account, redeemed) = self.settle_for_move(account, redeemed, amount, Balancing::NEITHER)?;
        check_active(wallet.status, "walletId")?;
        self.check_funds(&account, &redeemed, amount)?;
        let draws = self.draw(&account, amount, lots)?;
        let draft = Transfer { draws, ..Transfer::draft(&account, &redeemed, amount).with_notes(notes) };
        self.book_announced(draft, &[], EventKind::TransferCreated)
    }

    pub(super) fn wallet_and_asset(
        &mut self,
        wallet_id: &str,
        asset: &str,
        amount: Amount,
    ) -> Ruling<(Arc<Wallet>, Arc<Asset>, Amount)> {
        let (wallet, asset) = (self.wallet_with_accounts("walletId", wallet_id), self.asset_coded("asset", asset));
        let (wallet, asset) = (wallet?, asset?);
        let amount = scaled("amount", amount, asset.zero())?;
        Ok((wallet, asset, amount))
    }

    pub(super) fn check_future(&self, field: &str, time: Time) -> Ruling<()> {
        if time <= self.now {
            return Err(Code::InvalidExpiry
                .at(field, format!("{time} is not in the future: it is {} now.", self.now))
                .into());
        }
        Ok(())
    }
}

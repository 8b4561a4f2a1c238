//! Reversals. The platform is the account that paid the transfer, the connected account the one that received it.

use std::sync::Arc;

use super::Decision;
use super::journal::Audience;
use super::lookup::scaled;
use super::lot::{portions_of, slice};
use super::movement::{check_active, check_credit_limit, check_overflow};
use super::settle::Balancing;
use crate::Code;
use crate::books::{Key, List, Ruling};
use crate::record::{
    Account, BalanceLimit, EventKind, FailureReason, Hold, LossLiability, Lot, Purpose, Reminder, Reversal,
    ReversalStatus, ReversalTotals, Transfer, TransferKind, Wallet,
};
use crate::value::{Amount, Id, Kind, Metadata, Time};

impl Decision<'_> {
    pub(super) fn reverse(
        &mut self,
        transfer_id: &str,
        amount: Option<Amount>,
        description: &Option<String>,
        metadata: &Metadata,
    ) -> Ruling<Arc<Reversal>> {
        self.books.want(Key::Tenant(self.books.tenant));
        let named = self.named::<Transfer>(Kind::Transfer, "transferId", transfer_id)?;
        let amount = amount.map(|amount| scaled("amount", amount, named.amount)).transpose()?;
        let (platform, connected) = self.accounts_of(&named)?;
        let (connected, platform) =
            self.settle_for_move(connected, platform, amount.unwrap_or(named.amount), Balancing::NEITHER)?;
        let posted = self.reversible_record(&named)?;
        check_active(connected.wallet_status, "transferId")?;
        check_active(platform.wallet_status, "transferId")?;
        let left = self.totals(&posted, &connected)?.0.reversible;
        let amount = amount.unwrap_or(left);
        if amount > left || left.is_zero() {
            let message = format!("{left} of this transfer's {} can still be reversed.", posted.amount);
            return Err(Code::AmountExceedsTransfer.at("amount", message).into());
        }
        check_overflow(&connected, &platform, amount)?;

        let reversal = Reversal {
            id: self.next_id(),
            transfer_id: posted.id,
            named_transfer_id: named.id,
            platform_account_id: platform.id,
            connected_account_id: connected.id,
            platform_partner_id: platform.partner_id,
            connected_partner_id: connected.partner_id,
            balance_transaction_id: None,
            expires_at: None,
            remind_at: None,
            resolved_at: None,
            ledger: posted.ledger,
            status: ReversalStatus::Pending,
            failure_reason: None,
            amount,
            description: description.clone(),
            metadata: metadata.clone(),
        };
        if connected.can_bear(amount) {
            check_credit_limit(&platform, amount)?;
            return self.pay_back(reversal, EventKind::RefundCreated);
        }
        if let Some(reason) = self.why_it_cannot_wait(&posted, &connected, &platform)? {
            return Err(self
                .shortage(&connected, amount, &format!(" The reversal cannot wait, because {reason}."))?
                .into());
        }
        self.begin_waiting(reversal)
    }

    /// The record that posted the money, whichever of a hold's two ids was named.
    fn reversible_record(&mut self, named: &Arc<Transfer>) -> Ruling<Arc<Transfer>> {
        let posted = match named.kind {
            TransferKind::Pending => {
                self.books.get::<Hold>(named.id)?.post_id().map(|id| self.books.get(id)).transpose()?
            }
            _ => Some(named.clone()),
        };
        let reason = match named.purpose {
            Purpose::Partner => "A partner transfer is permanent.",
            Purpose::Reversal => "A reversal's own transfer cannot be reversed.",
            Purpose::LotExpiry => "The expiry of a lot cannot be reversed.",
            Purpose::Plain | Purpose::Reservation => "Only what was posted can be reversed, and this hold was not.",
        };
        Ok(posted
            .filter(|posted| posted.is_reversible())
            .ok_or_else(|| Code::TransferNotReversible.at("transferId", reason))?)
    }

    /// With the lots that the transfer made.
    fn totals(&mut self, posted: &Transfer, connected: &Account) -> Ruling<(ReversalTotals, Vec<Arc<Lot>>)> {
        let reversals = self.books.all(List::Reversals.of(posted.id));
        let lots = if connected.tracks_lots { self.books.all(List::LotsMade.of(posted.id))? } else { Vec::new() };
        Ok((ReversalTotals::of(posted, &reversals?, &lots), lots))
    }

    fn why_it_cannot_wait(
        &mut self,
        posted: &Transfer,
        connected: &Account,
        platform: &Account,
    ) -> Ruling<Option<&'static str>> {
        let liability = self.wallet_of(connected)?.map(|wallet| wallet.loss_liability);
        let reasons = [
            (!self.tenant()?.pending_reversals_enabled, "the tenant's `pendingReversalsEnabled` is off"),
            (posted.destination_charge_id.is_some(), "the transfer has a `destinationChargeId`"),
            (posted.application_fee_id.is_some(), "the transfer has an `applicationFeeId`"),
            (liability == Some(LossLiability::Platform), "the connected wallet's `lossLiability` is PLATFORM"),
            (platform.balance_limit == BalanceLimit::CreditsMustNotExceedDebits, "the platform's credits are limited"),
        ];
        Ok(reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason)))
    }

    fn wallet_of(&mut self, account: &Account) -> Ruling<Option<Arc<Wallet>>> {
        account.wallet_id.map(|id| self.books.get(id)).transpose()
    }

    fn begin_waiting(&mut self, reversal: Reversal) -> Ruling<Arc<Reversal>> {
        let tenant = self.tenant()?;
        let after_days = |days: i32| reversal.id.time().plus_seconds(i64::from(days.max(0)) * Time::DAY_SECONDS);
        let remind_at = after_days(tenant.reversal_window_days - tenant.reversal_reminder_days);
        let expires_at = after_days(tenant.reversal_window_days);
        let reversal =
            self.books.put(Reversal { expires_at: Some(expires_at), remind_at: Some(remind_at), ..reversal });

        let mut connected = Account::clone(&*self.books.get(reversal.connected_account_id)?);
        connected.held_for_reversals += reversal.amount;
        connected.oldest_reversal = connected.oldest_reversal.or(Some(reversal.amount));
        self.schedule(&mut connected, remind_at);
        let connected = self.put_account(connected);
        let shortfall = connected.shortfall(connected.held_for_reversals);
        self.announce_reversal(&reversal, Some(shortfall), EventKind::ReversalPending, Some(EventKind::RefundCreated))?;
        Ok(reversal)
    }

    /// Moves the money back, and stores the reversal as succeeded.
    fn pay_back(&mut self, reversal: Reversal, refund_event: EventKind) -> Ruling<Arc<Reversal>> {
        let posted: Arc<Transfer> = self.books.get(reversal.transfer_id)?;
        let (platform, connected) = self.accounts_of(&posted)?;
        let (totals, made) = self.totals(&posted, &connected)?;
        let draft = Transfer {
            purpose: Purpose::Reversal,
            description: reversal.description.clone(),
            draws: self.draw_in_order(&connected, reversal.amount, &made, List::LotsOldestFirst)?,
            ..Transfer::draft(&connected, &platform, reversal.amount)
        };
        let regained = slice(portions_of(&posted).into_iter().rev(), totals.reversed, reversal.amount);
        let transfer = self.book(draft, None, &regained)?;
        let reversal = self.books.put(Reversal {
            status: ReversalStatus::Succeeded,
            balance_transaction_id: Some(transfer.id),
            resolved_at: Some(transfer.id.time()),
            ..reversal
        });
        self.announce_reversal(&reversal, None, EventKind::TransferReversed, Some(refund_event))?;
        Ok(reversal)
    }

    /// Releases the oldest pending reversal of an account that covers it.
    pub(super) fn release_reversal(&mut self, reversal: &Reversal) -> Ruling<()> {
        let (platform, connected) =
            (self.books.get(reversal.platform_account_id)?, self.books.get(reversal.connected_account_id)?);
        if check_overflow(&connected, &platform, reversal.amount).is_err() {
            // Counters only grow, so it can never be paid, and would block those behind it.
            return self.fail_reversal(reversal, FailureReason::InsufficientBalance);
        }
        self.pay_back(reversal.clone(), EventKind::RefundUpdated)?;
        self.end_waiting(reversal)
    }

    pub(super) fn fail_reversal(&mut self, reversal: &Reversal, reason: FailureReason) -> Ruling<()> {
        let failed = Reversal { status: ReversalStatus::Failed, failure_reason: Some(reason), ..reversal.clone() };
        self.give_up(failed, EventKind::ReversalFailed, EventKind::RefundFailed).map(drop)
    }

    pub(super) fn cancel_reversal(&mut self, id: &str) -> Ruling<Arc<Reversal>> {
        let reversal = self.named::<Reversal>(Kind::Reversal, "reversalId", id)?;
        self.settle_own(&[reversal.connected_account_id, reversal.platform_account_id])?;
        let reversal: Arc<Reversal> = self.books.get(reversal.id)?;
        let what = match reversal.status {
            ReversalStatus::Pending => {
                let canceled = Reversal { status: ReversalStatus::Canceled, ..Reversal::clone(&reversal) };
                return self.give_up(canceled, EventKind::ReversalCanceled, EventKind::RefundUpdated);
            }
            ReversalStatus::Succeeded => "has succeeded",
            ReversalStatus::Failed => "has failed",
            ReversalStatus::Canceled => "was canceled",
        };
        Err(Code::ReversalNotPending
            .at("reversalId", format!("Only a pending reversal can be canceled. This one {what}."))
            .into())
    }

    fn give_up(&mut self, reversal: Reversal, event: EventKind, refund_event: EventKind) -> Ruling<Arc<Reversal>> {
        let reversal = self.books.put(Reversal { resolved_at: Some(self.now), ..reversal });
        self.announce_reversal(&reversal, None, event, Some(refund_event))?;
        self.end_waiting(&reversal)?;
        Ok(reversal)
    }

    /// Takes a reversal that has ended out of its account's `heldForReversals`.
    fn end_waiting(&mut self, ended: &Reversal) -> Ruling<()> {
        let mut connected = Account::clone(&*self.books.get(ended.connected_account_id)?);
        connected.held_for_reversals -= ended.amount;
        connected.oldest_reversal =
            self.books.first::<Reversal>(List::ReversalsOwed.of(connected.id))?.map(|next| next.amount);
        if let Some(date) = self.next_expiring_lot(&connected)?.and_then(|lot| lot.expires_at) {
            self.schedule(&mut connected, date);
        }
        self.put_account(connected);
        Ok(())
    }

    pub(super) fn remind(&mut self, reversal: &Reversal) -> Ruling<()> {
        let connected: Arc<Account> = self.books.get(reversal.connected_account_id)?;
        let platform: Arc<Account> = self.books.get(reversal.platform_account_id)?;
        let shortfall = connected.shortfall(reversal.owed_with(&self.books.all(List::ReversalsOwed.of(connected.id))?));
        let (tenant, wallet) = (self.tenant(), self.wallet_of(&platform)?);
        let address =
            wallet.and_then(|wallet| wallet.notification_email.clone()).or(tenant?.notification_email.clone());
        if let Some((address, deadline)) = address.zip(reversal.expires_at) {
            let asset = self.asset(reversal.ledger)?.code.clone();
            self.books.put(Reminder { id: reversal.id, address, asset, amount: reversal.amount, shortfall, deadline });
        }
        let reversal = self.books.put(Reversal { remind_at: None, ..reversal.clone() });
        self.announce_reversal(&reversal, Some(shortfall), EventKind::ReversalExpiring, None)
    }

    fn announce_reversal(
        &mut self,
        reversal: &Reversal,
        shortfall: Option<Amount>,
        event: EventKind,
        refund_event: Option<EventKind>,
    ) -> Ruling<()> {
        let mut audience = |id: Id| self.books.get(id).map(|account| Audience::account(&account));
        let (platform, connected) = (audience(reversal.platform_account_id)?, audience(reversal.connected_account_id)?);
        self.emit(event, reversal.id, platform, self.snapshot().reversal(reversal, shortfall));
        if let Some(event) = refund_event {
            self.emit(event, reversal.id, connected, self.snapshot().refund(reversal));
        }
        Ok(())
    }
}

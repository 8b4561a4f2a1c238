use std::sync::Arc;

use crate::{
    Account, Amount, BalanceLimit, Balancing, Code, Command, Context, EventKind, Form, Head, Idempotent, LONG_TEXT,
    LossLiability, Metadata, Purpose, Result, Reversal, ReversalStatus, SHORT_TEXT, Transfer, TransferId, TransferKind,
    check_active, check_credit_limit, check_not_closed, check_overflow, scaled,
};

#[derive(Debug, Default)]
pub struct CreateReversal {
    pub transfer_id: String,
    pub amount: Option<Amount>,
    pub terms: ReversalTerms,
}

#[derive(Debug, Default)]
pub struct ReversalTerms {
    pub description: Option<String>,
    pub metadata: Metadata,
    pub even_if_suspended: bool,
    pub code: Option<i32>,
    pub reference: Option<String>,
}

impl Form {
    pub(crate) fn reversal_terms(&mut self, terms: &ReversalTerms) -> &mut Self {
        self.text("description", &terms.description, LONG_TEXT)
            .metadata(&terms.metadata)
            .added_switch(terms.even_if_suspended)
            .within("code", terms.code, 1, 65535)
            .value(&terms.code)
            .text("reference", &terms.reference, SHORT_TEXT)
    }
}

impl Idempotent for CreateReversal {
    const MUTATION: &str = "createReversal";
}

impl Command for CreateReversal {
    type Output = Reversal;

    fn form(&self, form: &mut Form) {
        form.id("transferId", &self.transfer_id).positive(self.amount).reversal_terms(&self.terms);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Reversal>> {
        let named = cx.named::<TransferId>("transferId", &self.transfer_id)?;
        let amount = self.amount.map(|amount| scaled("amount", amount, named.amount)).transpose()?;
        let (platform, connected) = cx.accounts_of(&named)?;
        cx.require_settled_for_move(&connected, &platform, amount.unwrap_or(named.amount), Balancing::NEITHER)?;
        cx.reverse(&named, amount, &self.terms, None)
    }
}

impl Context<'_> {
    /// What it depends on must be settled. `urgency` is the caller's reason why it may not wait, if it has one.
    pub(crate) fn reverse(
        &mut self,
        named: &Arc<Transfer>,
        amount: Option<Amount>,
        terms: &ReversalTerms,
        urgency: Option<&'static str>,
    ) -> Result<Arc<Reversal>> {
        let (platform, connected) = self.accounts_of(named)?;
        let posted = self.reversible_record(named)?;
        let check_status = if terms.even_if_suspended { check_not_closed } else { check_active };
        check_status(connected.wallet_status, "transferId")?;
        check_status(platform.wallet_status, "transferId")?;
        let left = self.totals(posted.id)?.reversible_of(&posted);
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
            description: terms.description.clone(),
            metadata: terms.metadata.clone(),
            code: terms.code,
            reference: terms.reference.clone(),
        };
        if connected.can_give_back(amount) {
            check_credit_limit(&platform, amount)?;
            return self.pay_back(reversal, connected.available(), EventKind::RefundCreated);
        }
        let flagged = terms.even_if_suspended.then_some("it has `evenIfSuspended`");
        if let Some(reason) = flagged.or(urgency).or(self.why_it_cannot_wait(&posted, &connected, &platform)?) {
            return Err(self
                .shortage(&connected, amount, &format!(" The reversal cannot wait, because {reason}."))?
                .into());
        }
        if terms.code.is_some() || terms.reference.is_some() {
            // An older worker would release it without them.
            self.shut_out_binaries_before(Head::CORRECTED_RULES);
        }
        self.begin_waiting(reversal)
    }

    /// The record that posted the money, whichever of a hold's two ids was named.
    fn reversible_record(&mut self, named: &Arc<Transfer>) -> Result<Arc<Transfer>> {
        let posted = match named.kind {
            TransferKind::Pending => self.get(named.id.hold())?.post_id().map(|id| self.get(id)).transpose()?,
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

    fn why_it_cannot_wait(
        &mut self,
        posted: &Transfer,
        connected: &Account,
        platform: &Account,
    ) -> Result<Option<&'static str>> {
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
}

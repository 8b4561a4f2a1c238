//! The second phase of a pending transfer.

use std::sync::Arc;

use crate::{
    AccountId, Amount, Asset, Code, Command, Context, Form, Hold, HoldId, Idempotent, Metadata, Purpose, Result,
    Transfer, TransferId, TransferKind, TransferStatus, scaled,
};

/// What the caller expects the pending transfer to be.
#[derive(Clone, Debug, Default)]
pub struct Expected {
    pub debit_account_id: Option<String>,
    pub credit_account_id: Option<String>,
    pub asset: Option<String>,
    pub ledger: Option<i32>,
    pub code: Option<i32>,
}

impl Form {
    fn expected(&mut self, expect: &Expected) -> &mut Self {
        self.id("expect.debitAccountId", &expect.debit_account_id)
            .id("expect.creditAccountId", &expect.credit_account_id)
            .asset("expect.asset", &expect.asset)
            .value(&expect.ledger)
            .value(&expect.code)
    }
}

#[derive(Debug)]
pub struct PostTransfer {
    pub transfer_id: String,
    pub amount: Option<Amount>,
    pub expect: Expected,
    pub metadata: Metadata,
}

impl Idempotent for PostTransfer {
    const MUTATION: &str = "postTransfer";
}

impl Command for PostTransfer {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.id("transferId", &self.transfer_id).value(&self.amount).expected(&self.expect).metadata(&self.metadata);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let pending = cx.pending_transfer(&self.transfer_id, &self.expect)?;
        let amount = scaled("amount", self.amount.unwrap_or(pending.amount), pending.amount)?;
        let hold = cx.still_open(pending.id.hold(), "transferId", "pending transfer")?;
        if amount > pending.amount {
            let message = format!("{amount} is more than the {} that is pending.", pending.amount);
            return Err(Code::ExceedsPendingTransferAmount.at("amount", message).into());
        }
        Ok(cx.resolve_hold(hold, TransferKind::Post, amount, self.metadata.clone())?.1)
    }
}

#[derive(Debug)]
pub struct VoidTransfer {
    pub transfer_id: String,
    pub expect: Expected,
    pub metadata: Metadata,
}

impl Idempotent for VoidTransfer {
    const MUTATION: &str = "voidTransfer";
}

impl Command for VoidTransfer {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        form.id("transferId", &self.transfer_id).expected(&self.expect).metadata(&self.metadata);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let pending = cx.pending_transfer(&self.transfer_id, &self.expect)?;
        let hold = cx.still_open(pending.id.hold(), "transferId", "pending transfer")?;
        Ok(cx.resolve_hold(hold, TransferKind::Void, pending.amount, self.metadata.clone())?.1)
    }
}

impl Context<'_> {
    fn pending_transfer(&mut self, id: &str, expect: &Expected) -> Result<Arc<Transfer>> {
        let pending = self.named::<TransferId>("transferId", id)?;
        if pending.kind != TransferKind::Pending {
            return Err(Code::TransferNotPending
                .at("transferId", "This transfer was not made with `pending: true`.")
                .into());
        }
        if pending.purpose == Purpose::Reservation {
            let reservation = pending.reservation_id.unwrap_or(pending.id.hold()).text(self.tenant_id());
            let message = format!("This is the hold of {reservation}. Commit or release that reservation.");
            return Err(Code::TransferBelongsToReservation.at("transferId", message).into());
        }
        if let Some(payment) = pending.payment_id {
            let message = format!("This is a leg of {}. Post or void that payment.", payment.text(self.tenant_id()));
            return Err(Code::TransferBelongsToPayment.at("transferId", message).into());
        }
        let asset = self.asset(pending.ledger)?;
        let other_account =
            |text: &Option<String>, id| text.as_ref().is_some_and(|text| self.parse_id::<AccountId>(text) != Some(id));
        let account = |id: AccountId| id.text(self.tenant_id());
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

    pub(crate) fn still_open(&mut self, hold: HoldId, field: &str, noun: &str) -> Result<Hold> {
        let hold = self.get(hold)?;
        self.require_settled_hold(&hold)?;
        let (code, what) = match hold.status {
            TransferStatus::Pending => return Ok(Hold::clone(&hold)),
            TransferStatus::Posted => (Code::PendingTransferAlreadyPosted, "was posted"),
            TransferStatus::Voided => (Code::PendingTransferAlreadyVoided, "was voided"),
            TransferStatus::Expired => (Code::PendingTransferExpired, "expired"),
        };
        Err(code.at(field, format!("This {noun} {what} at {}.", hold.ended_at())).into())
    }
}

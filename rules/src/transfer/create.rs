use std::sync::Arc;

use crate::{
    Account, AccountId, Amount, Asset, Balancing, Code, Command, Context, Form, Id, Idempotent, LotSelection, Notes,
    Refusal, Result, SHORT_TEXT, Time, Transfer, check_active, check_not_closed, quoted, scaled,
};

/// Moves value between two accounts or, with `pending`, holds it.
#[derive(Clone, Debug, Default)]
pub struct CreateTransfer {
    pub debit_account_id: String,
    pub credit_account_id: String,
    pub amount: Amount,
    pub asset: Option<String>,
    pub ledger: Option<i32>,
    pub code: Option<i32>,
    pub pending: bool,
    /// Seconds, or 0 for none.
    pub timeout: i32,
    pub balancing_debit: bool,
    pub balancing_credit: bool,
    pub destination_charge_id: Option<String>,
    pub application_fee_id: Option<String>,
    pub notes: Notes,
    pub effective_at: Option<Time>,
}

impl Idempotent for CreateTransfer {
    const MUTATION: &str = "createTransfer";
}

impl Command for CreateTransfer {
    type Output = Transfer;

    fn form(&self, form: &mut Form) {
        let is_to_itself = Id::normal_text(&self.debit_account_id) == Id::normal_text(&self.credit_account_id);
        form.id("debitAccountId", &self.debit_account_id)
            .id("creditAccountId", &self.credit_account_id)
            .positive(self.amount)
            .asset("asset", &self.asset)
            .value(&self.ledger)
            .value(&self.code)
            .require(self.code.is_none_or(|code| (1..=65535).contains(&code)), "code", "A code is from 1 to 65535.")
            .hold_terms(self.pending, self.timeout)
            .value(&self.balancing_debit)
            .value(&self.balancing_credit)
            .text("destinationChargeId", &self.destination_charge_id, SHORT_TEXT)
            .text("applicationFeeId", &self.application_fee_id, SHORT_TEXT)
            .notes(&self.notes)
            .effective(self.effective_at, self.pending)
            .check(if is_to_itself { Err(Refusal::same_accounts()) } else { Ok(()) });
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Transfer>> {
        let (debit, credit, amount) = self.parties(cx)?;
        cx.require_settled_for_move(&debit, &credit, amount, self.balancing())?;
        cx.check_effective(self.effective_at)?;
        check_active(debit.wallet_status, "debitAccountId")?;
        check_not_closed(credit.wallet_status, "creditAccountId")?;
        let rooms =
            [self.balancing_debit.then(|| debit.debit_room()), self.balancing_credit.then(|| credit.credit_room())];
        let amount = rooms.into_iter().flatten().fold(amount, Amount::min).or_zero_if_negative();
        if amount.is_positive() {
            cx.check_funds(&debit, &credit, amount)?;
        }
        let draft = Transfer {
            code: self.code,
            effective_at: self.effective_at,
            destination_charge_id: self.destination_charge_id.clone(),
            application_fee_id: self.application_fee_id.clone(),
            draws: cx.draw(&debit, amount, &LotSelection::default())?,
            ..Transfer::draft(&debit, &credit, amount).with_notes(&self.notes)
        };
        cx.make_transfer(draft.held_if(self.pending, self.timeout))
    }
}

impl CreateTransfer {
    pub(super) fn balancing(&self) -> Balancing {
        Balancing { debit: self.balancing_debit, credit: self.balancing_credit }
    }

    /// Its two accounts and its amount, once they are found to exist and to match.
    pub(super) fn parties(&self, cx: &mut Context) -> Result<(Arc<Account>, Arc<Account>, Amount)> {
        let debit = cx.named::<AccountId>("debitAccountId", &self.debit_account_id)?;
        let credit = cx.named::<AccountId>("creditAccountId", &self.credit_account_id)?;
        let asset = cx.asset(debit.ledger)?;
        let mismatch = |field, other: String| {
            let message = format!("The debit account is in {} (ledger {}), {other}.", asset.code, asset.ledger());
            Err(Code::AssetMismatch.at(field, message).into())
        };
        if credit.ledger != debit.ledger {
            return mismatch("creditAccountId", format!("and the credit account in {}", cx.asset(credit.ledger)?.code));
        }
        if let Some(code) = self.asset.as_ref().filter(|code| Asset::normal_code(code) != asset.code) {
            return mismatch("asset", format!("not in {}", quoted(code)));
        }
        if let Some(ledger) = self.ledger.filter(|ledger| *ledger != debit.ledger) {
            return mismatch("ledger", format!("not in ledger {ledger}"));
        }
        Ok((debit, credit, scaled("amount", self.amount, asset.zero())?))
    }
}

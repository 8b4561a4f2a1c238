use std::sync::Arc;

use serde_json::json;

use crate::value::column::Json;
use crate::{
    Account, AccountId, AccountLabel, Amount, Audience, BalanceLimit, Code, Command, Context, EventKind, Form,
    HoldbackPlan, LimitPeriod, Metadata, Result, SHORT_TEXT, SpendingLimit, Target, check_not_closed, scaled,
};

const LONGEST_HOLDBACK_DAYS: i32 = 3650;

#[derive(Debug, Default)]
pub struct UpdateAccount {
    pub account_id: String,
    pub name: Option<Option<String>>,
    pub metadata: Option<Option<Metadata>>,
    pub overdraft: Option<Amount>,
    pub spending_limits: Option<Vec<(LimitPeriod, Amount)>>,
    pub low_balance: Option<Option<Amount>>,
    pub holdback_plan: Option<Option<HoldbackPlan>>,
}

impl Command for UpdateAccount {
    type Output = Account;

    fn form(&self, form: &mut Form) {
        let (limits, plan) = (self.spending_limits.as_deref().unwrap_or_default(), self.holdback_plan.flatten());
        let periods = std::collections::BTreeSet::from_iter(limits.iter().map(|(period, _)| period));
        form.id("accountId", &self.account_id)
            .text("name", self.name.as_ref().and_then(Option::as_ref), SHORT_TEXT)
            .metadata(&self.metadata.clone().flatten().unwrap_or_default())
            .require(periods.len() == limits.len(), "spendingLimits", "A period may have one limit.")
            .percent("holdbackPlan.percent", plan.map(|plan| plan.percent))
            .within("holdbackPlan.days", plan.map(|plan| plan.days), 1, LONGEST_HOLDBACK_DAYS);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Account>> {
        let mut account = Account::clone(&*cx.named::<AccountId>("accountId", &self.account_id)?);
        // What the old terms had covered, or let pass, stands.
        cx.require_settled([Target::DeadlinesAndCovered(account.id)])?;
        self.apply(&mut account, cx)?;
        check_not_closed(account.wallet_status, "accountId")?;
        if self.name.is_some() || self.metadata.is_some() {
            let mut label = cx.label(account.id)?;
            label.name = self.name.clone().unwrap_or(label.name);
            label.metadata = match &self.metadata {
                Some(Some(update)) => label.metadata.merged(update)?,
                Some(None) => Metadata::default(),
                None => label.metadata,
            };
            cx.put(label);
        }
        let account = cx.put_account(account);
        cx.with_proof(account.limits_proof(), |cx| cx.announce_account(EventKind::AccountUpdated, &account))?;
        Ok(account)
    }
}

impl UpdateAccount {
    fn apply(&self, account: &mut Account, cx: &mut Context) -> Result<()> {
        let zero = account.overdraft.zeroed();
        if let Some(overdraft) = self.overdraft {
            account.overdraft = scaled("overdraft", overdraft, zero)?;
            if account.overdraft.is_positive() && cx.asset(account.ledger)?.tracks_lots {
                return Err(Code::InvalidInput
                    .at("overdraft", "An account in an asset that tracks lots has no overdraft.")
                    .into());
            }
            account.overdraft_in_use = account
                .used_beyond_overdraft()
                .filter(|_| account.balance_limit == BalanceLimit::DebitsMustNotExceedCredits);
        }
        if let Some(limits) = &self.spending_limits {
            let limits = limits.iter().map(|(period, amount)| Ok((*period, scaled("spendingLimits", *amount, zero)?)));
            cx.set_limits(account, &limits.collect::<Result<Vec<_>>>()?)?;
        }
        if let Some(mark) = self.low_balance {
            account.low_balance = mark.map(|mark| scaled("lowBalance", mark, zero)).transpose()?;
            account.is_low = account.is_below_its_mark();
        }
        if let Some(plan) = self.holdback_plan {
            if plan.is_some() && (account.is_system || account.tracks_lots) {
                return Err(Code::InvalidInput
                    .at("holdbackPlan", "A system account, or one in an asset that tracks lots, has no holdbacks.")
                    .into());
            }
            account.holdback_plan = plan.map(Json);
        }
        Ok(())
    }
}

impl Context<'_> {
    fn label(&mut self, account: AccountId) -> Result<AccountLabel> {
        let blank = AccountLabel { id: account.label(), name: None, metadata: Metadata::default() };
        Ok(self.find(account.label())?.map_or(blank, Arc::unwrap_or_clone))
    }

    /// With all that can be set on it.
    pub(super) fn announce_account(&mut self, kind: EventKind, account: &Account) -> Result<()> {
        let (label, mut data) =
            (self.label(account.id)?, self.snapshot().account(account, &*self.asset(account.ledger)?));
        let limit =
            |it: &SpendingLimit| json!({"period": it.period, "amount": it.amount, "spent": it.spent_at(self.now)});
        data["name"] = json!(label.name);
        data["metadata"] = json!(label.metadata);
        data["spendingLimits"] = account.limits().iter().map(limit).collect();
        data["lowBalance"] = json!(account.low_balance);
        data["holdbackPlan"] = json!(account.holdback_plan.as_deref());
        data["heldBack"] = json!(account.held_back());
        self.emit(kind, account.id, Audience::account(account), data);
        Ok(())
    }
}

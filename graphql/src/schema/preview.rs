//! What a mutation would do, worked out by the ledger's own rules and not written.

use std::sync::Arc;

use async_graphql::{Context, InputObject, Object, SimpleObject};
use earmark_rules as rules;
use earmark_rules::{AccountId, Refusal, Reply, Request, Row};

use super::account::Account;
use super::account_mutation::UpdateAccountInput;
use super::asset::Asset;
use super::holdback::ReleaseHoldbackInput;
use super::lot::ExtendLotInput;
use super::partner::CreatePartnerTransferInput;
use super::payload::KeyedInput;
use super::payment_mutation::{CreatePaymentInput, PostPaymentInput, ReversePaymentInput, VoidPaymentInput};
use super::refusal::UserError;
use super::reservation::{
    CommitReservationInput, CreateReservationInput, ExtendReservationInput, ReleaseReservationInput,
    ResizeReservationInput,
};
use super::reversal::{CancelReversalInput, CreateReversalInput};
use super::scalar::Amount;
use super::transfer::{TransferKind, TransferPurpose};
use super::transfer_mutation::{CreateTransferInput, PostTransferInput, VoidTransferInput};
use super::wallet::Wallet;
use super::wallet_mutation::{CreditWalletInput, DebitWalletInput};
use crate::auth::Access;
use crate::failure::{Cause, Result};
use crate::scope::{Scope, Scoped};

macro_rules! preview_input {
    ($($mutation:ident: $input:ty,)+) => {
        /// The input of a mutation, under that mutation's name. Exactly one field is given.
        #[derive(InputObject)]
        struct PreviewInput {
            $(
                /// As for the mutation of this name.
                $mutation: Option<$input>,
            )+
            /// As for the mutation of this name. A higher overdraft can release reversals.
            update_account: Option<UpdateAccountInput>,
        }

        impl PreviewInput {
            fn requests(self, scope: &Scope) -> Vec<(Access, Result<Request, Refusal>)> {
                let update = self.update_account.map(|input| (Access::Operate, input.read(scope).and_then(Request::new)));
                [$(self.$mutation.map(|input| (<$input>::ACCESS, input.request(scope))),)+ update].into_iter().flatten().collect()
            }
        }
    };
}

preview_input! {
    create_transfer: CreateTransferInput,
    post_transfer: PostTransferInput,
    void_transfer: VoidTransferInput,
    create_reservation: CreateReservationInput,
    commit_reservation: CommitReservationInput,
    release_reservation: ReleaseReservationInput,
    resize_reservation: ResizeReservationInput,
    extend_reservation: ExtendReservationInput,
    create_payment: CreatePaymentInput,
    post_payment: PostPaymentInput,
    void_payment: VoidPaymentInput,
    reverse_payment: ReversePaymentInput,
    create_partner_transfer: CreatePartnerTransferInput,
    create_reversal: CreateReversalInput,
    cancel_reversal: CancelReversalInput,
    credit_wallet: CreditWalletInput,
    debit_wallet: DebitWalletInput,
    release_holdback: ReleaseHoldbackInput,
    extend_lot: ExtendLotInput,
}

/// What a mutation would do if it were sent now. Others' writes may come first, so it is no promise.
#[derive(SimpleObject)]
struct Preview {
    /// The records that it would write, in order. Before them come those of any deadline that it would find overdue, and
    /// after them those of the pending reversals that it would cover, which a worker then releases.
    transfers: Vec<PlannedTransfer>,
    /// The reversals that would have to wait, each as the transfer that it would make once it is covered.
    pending_reversals: Vec<PlannedTransfer>,
    /// The accounts whose balance or available amount would change.
    accounts: Vec<AccountChange>,
    /// True if the key has been used with this input. `userErrors` then tells how that ended, and the lists are empty.
    replayed: bool,
    /// Empty, or the one reason why it would be refused.
    user_errors: Vec<UserError>,
}

/// A record that a mutation would write.
#[derive(SimpleObject)]
struct PlannedTransfer {
    /// What it would do.
    kind: TransferKind,
    /// The flow that it would belong to.
    purpose: TransferPurpose,
    /// The account that would pay. Null for a key that may not see it.
    from: Option<AccountChange>,
    /// The account that would be paid. Null for a key that may not see it.
    to: Option<AccountChange>,
    /// What it would move, hold or free.
    amount: Amount,
}

#[derive(Clone)]
struct AccountChange {
    /// `None` if the mutation would open it.
    before: Option<Arc<rules::Account>>,
    after: Arc<rules::Account>,
}

impl AccountChange {
    fn figures(&self, figure: fn(&rules::Account) -> rules::Amount) -> [rules::Amount; 2] {
        let after = figure(&self.after);
        [self.before.as_deref().map_or(after.zeroed(), figure), after]
    }

    fn is_felt(&self) -> bool {
        [rules::Account::balance, rules::Account::available]
            .map(|it| self.figures(it))
            .iter()
            .any(|[before, after]| before != after)
    }
}

/// An account before and after the whole of a previewed mutation.
#[Object]
impl AccountChange {
    /// As it is now. Null if the mutation would open it.
    async fn account(&self) -> Option<Account> {
        self.before.clone().map(Account)
    }

    /// Null for an account that stands alone.
    async fn wallet(&self, ctx: &Context<'_>) -> Result<Option<Wallet>> {
        ctx.scope().find(self.after.wallet_id).await
    }

    /// What it counts.
    async fn asset(&self, ctx: &Context<'_>) -> Result<Asset> {
        Asset::of_ledger(ctx, self.after.ledger).await
    }

    /// Its `balance` now.
    async fn balance_before(&self) -> Amount {
        self.figures(rules::Account::balance)[0].into()
    }

    /// What its `balance` would be.
    async fn balance_after(&self) -> Amount {
        self.after.balance().into()
    }

    /// Its `available` now.
    async fn available_before(&self) -> Amount {
        self.figures(rules::Account::available)[0].into()
    }

    /// What its `available` would be.
    async fn available_after(&self) -> Amount {
        self.after.available().into()
    }
}

/// A reversal that waits does not change the account that it is owed to.
async fn party(scope: &Scope, changed: &[AccountChange], id: AccountId) -> Result<Option<AccountChange>> {
    if let Some(change) = changed.iter().find(|change| change.after.id == id) {
        return Ok(Some(change.clone()));
    }
    Ok(scope.find(id).await?.map(|Account(after)| AccountChange { before: Some(after.clone()), after }))
}

async fn show(scope: &Scope, reply: Reply, mut rows: Vec<(Option<Row>, Row)>) -> Result<Preview> {
    rows.retain(|(_, row)| reply.result.is_ok() && scope.may_see(row));
    scope.count_listed(rows.len())?;
    let mut accounts = Vec::from_iter(rows.iter().filter_map(|(before, after)| {
        let [before, after] = [before.as_ref(), Some(after)].map(|row| row.and_then(rules::Keyed::from_row).cloned());
        Some(AccountChange { before, after: after? })
    }));
    let (mut transfers, mut pending_reversals) = (Vec::new(), Vec::new());
    for (before, row) in &rows {
        let (list, kind, purpose, [from, to], amount) = match row {
            Row::Transfer(it) => {
                (&mut transfers, it.kind, it.purpose, [it.debit_account_id, it.credit_account_id], it.amount)
            }
            Row::Reversal(it) if before.is_none() && it.is_pending() => {
                let sides = [it.connected_account_id, it.platform_account_id];
                (&mut pending_reversals, rules::TransferKind::Immediate, rules::Purpose::Reversal, sides, it.amount)
            }
            _ => continue,
        };
        let (from, to) = (party(scope, &accounts, from).await?, party(scope, &accounts, to).await?);
        list.push(PlannedTransfer { kind: kind.into(), purpose: purpose.into(), from, to, amount: amount.into() });
    }
    accounts.retain(AccountChange::is_felt);
    let user_errors = Vec::from_iter(reply.result.err().map(|refusal| UserError::uncounted(refusal, None)));
    Ok(Preview { transfers, pending_reversals, accounts, replayed: reply.replayed, user_errors })
}

#[derive(Default)]
pub struct Queries;

#[Object(name = "PreviewQueries")]
impl Queries {
    /// What a mutation would do. It needs that mutation's role, writes nothing, and leaves the key unused.
    async fn preview(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The mutation, and its input.")] input: Box<PreviewInput>,
    ) -> Result<Preview> {
        let (scope, caller) = (ctx.scope(), &ctx.scope().caller);
        let Ok([(access, request)]) = <[_; 1]>::try_from(input.requests(scope)) else {
            return Err(Cause::BadRequest.because("Give the input of exactly one mutation."));
        };
        caller.require(access)?;
        let (reply, rows) = match request {
            Ok(request) => caller.ledger.preview(caller.tenant, request.by(caller.key.id)).await?,
            Err(refusal) => (Reply::fresh(Err(refusal)), Vec::new()),
        };
        show(scope, reply, rows).await
    }
}

use async_graphql::{Context, ID, InputObject, Object};
use earmark_rules::{CreateTransfer, Expected, Notes, PostTransfer, Refusal, Request, VoidTransfer, WithKey};

use super::payload::{Answer, KeyedInput, Payload, payload};
use super::scalar::{Amount, DateTime, Json, metadata};
use super::transfer::Transfer;
use crate::auth::Access;
use crate::scope::{Scope, Scoped};

/// A movement or a hold between two accounts of one asset.
#[derive(InputObject)]
pub struct CreateTransferInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The account that pays.
    debit_account_id: ID,
    /// The account that is paid.
    credit_account_id: ID,
    /// More than zero.
    amount: Amount,
    /// If given, the code that both accounts' asset must have.
    asset: Option<String>,
    /// If given, the ledger number that both accounts' asset must have.
    ledger: Option<i32>,
    /// A reason code of your own, 1 to 65535.
    code: Option<i32>,
    /// Holds the amount until it is posted, voided or timed out.
    #[graphql(default)]
    pending: bool,
    /// Seconds until a pending transfer expires. Left out or 0: never.
    timeout: Option<i32>,
    /// Moves no more than the debit account has available, overdraft included.
    #[graphql(default)]
    balancing_debit: bool,
    /// Moves no more than brings the credit account's credits up to its posted debits.
    #[graphql(default)]
    balancing_credit: bool,
    /// The charge that this pays out. With one, a reversal cannot wait.
    destination_charge_id: Option<String>,
    /// The fee that was taken with it. With one, a reversal cannot wait.
    application_fee_id: Option<String>,
    /// Your own text to find it by. It need not be unique.
    reference: Option<String>,
    /// The date that it has in statements: now or earlier. Not with `pending`. Left out: now.
    effective_at: Option<DateTime>,
    /// What the statements say.
    description: Option<String>,
    /// Your own data.
    metadata: Option<Json>,
}

impl KeyedInput for CreateTransferInput {
    fn request(mut self, scope: &Scope) -> Result<Request, Refusal> {
        Request::with_key(&std::mem::take(&mut self.idempotency_key), self.read(scope)?)
    }
}

impl CreateTransferInput {
    fn read(self, scope: &Scope) -> Result<CreateTransfer, Refusal> {
        Ok(CreateTransfer {
            debit_account_id: self.debit_account_id.0,
            credit_account_id: self.credit_account_id.0,
            amount: self.amount.read(scope, "amount")?,
            asset: self.asset,
            ledger: self.ledger,
            code: self.code,
            pending: self.pending,
            timeout: self.timeout.unwrap_or(0),
            balancing_debit: self.balancing_debit,
            balancing_credit: self.balancing_credit,
            destination_charge_id: self.destination_charge_id,
            application_fee_id: self.application_fee_id,
            effective_at: DateTime::read_optional(self.effective_at, "effectiveAt")?,
            notes: Notes {
                reference: self.reference,
                description: self.description,
                metadata: metadata(self.metadata, scope)?,
            },
        })
    }
}

/// A batch of transfers.
#[derive(InputObject)]
struct CreateTransfersInput {
    /// Up to 1000. They run in order, and each sees those before it.
    transfers: Vec<CreateTransferInput>,
    /// All or none: if one is refused, the others get LINKED_TRANSFER_FAILED.
    #[graphql(default)]
    atomic: bool,
}

/// A guard against resolving the wrong hold. Each field that is given must equal the pending transfer's.
#[derive(InputObject, Default)]
struct ExpectedTransferInput {
    /// The account that it holds value on.
    debit_account_id: Option<ID>,
    /// The account that it would pay.
    credit_account_id: Option<ID>,
    /// The code of its asset.
    asset: Option<String>,
    /// The ledger number of its asset.
    ledger: Option<i32>,
    /// Its reason code.
    code: Option<i32>,
}

fn expected(input: Option<ExpectedTransferInput>) -> Expected {
    let ExpectedTransferInput { debit_account_id, credit_account_id, asset, ledger, code } = input.unwrap_or_default();
    let (debit_account_id, credit_account_id) = (debit_account_id.map(|id| id.0), credit_account_id.map(|id| id.0));
    Expected { debit_account_id, credit_account_id, asset, ledger, code }
}

/// The second phase of a transfer that goes ahead.
#[derive(InputObject)]
pub struct PostTransferInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The pending transfer.
    transfer_id: ID,
    /// From zero up to what is pending; the rest is freed. Left out: all of it.
    amount: Option<Amount>,
    /// What the pending transfer must be.
    expect: Option<ExpectedTransferInput>,
    /// Your own data, kept on the POST record.
    metadata: Option<Json>,
}

impl KeyedInput for PostTransferInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let command = PostTransfer {
            transfer_id: self.transfer_id.0,
            amount: Amount::read_optional(self.amount, scope)?,
            expect: expected(self.expect),
            metadata: metadata(self.metadata, scope)?,
        };
        Request::with_key(&self.idempotency_key, command)
    }
}

/// The second phase of a transfer that is called off.
#[derive(InputObject)]
pub struct VoidTransferInput {
    /// 1 to 255 characters, unique in the tenant. Sent again with the same input, it gives the same answer.
    idempotency_key: String,
    /// The pending transfer.
    transfer_id: ID,
    /// What the pending transfer must be.
    expect: Option<ExpectedTransferInput>,
    /// Your own data, kept on the VOID record.
    metadata: Option<Json>,
}

impl KeyedInput for VoidTransferInput {
    fn request(self, scope: &Scope) -> Result<Request, Refusal> {
        let (transfer_id, expect) = (self.transfer_id.0, expected(self.expect));
        let command = VoidTransfer { transfer_id, expect, metadata: metadata(self.metadata, scope)? };
        Request::with_key(&self.idempotency_key, command)
    }
}

payload! {
    /// The answer to a mutation that writes one transfer.
    TransferPayload { transfer: Transfer, replayed: bool }
}

#[derive(Default)]
pub struct Mutations;

#[Object(name = "TransferMutations")]
impl Mutations {
    /// Moves value between two accounts or, with `pending`, holds it.
    async fn create_transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Who pays whom how much.")] input: CreateTransferInput,
    ) -> Answer<TransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Makes many transfers in one commit, and gives one payload for each, in order.
    async fn create_transfers(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "The batch.")] input: CreateTransfersInput,
    ) -> Answer<Vec<TransferPayload>> {
        let scope = ctx.scope();
        let member = |mut input: CreateTransferInput| {
            WithKey::new(&std::mem::take(&mut input.idempotency_key), input.read(scope)?)
        };
        let answer = async {
            scope.caller.require(Access::Operate)?;
            let replies =
                scope.send(Request::transfers(input.transfers.into_iter().map(member).collect(), input.atomic)).await?;
            Ok(replies.into_iter().enumerate().map(|(index, reply)| Payload::of(reply, Some(index))).collect())
        };
        Some(answer.await)
    }

    /// Posts all or a part of a pending transfer, and returns the POST record. It never fails for balance.
    async fn post_transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which hold, and how much of it.")] input: PostTransferInput,
    ) -> Answer<TransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }

    /// Frees all that a pending transfer holds, and returns the VOID record.
    async fn void_transfer(
        &self,
        ctx: &Context<'_>,
        #[graphql(desc = "Which hold.")] input: VoidTransferInput,
    ) -> Answer<TransferPayload> {
        ctx.scope().mutate_with_key(input).await
    }
}

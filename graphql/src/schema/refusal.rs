use async_graphql::{ComplexObject, Context, Enum, ID, SimpleObject};
use earmark_rules::{Refusal, Row};

use super::scalar::Amount;
use crate::scope::Scoped;

/// Why the ledger said no. A refusal moves nothing.
#[derive(SimpleObject)]
#[graphql(complex)]
pub struct UserError {
    /// What a program should go by.
    code: ErrorCode,
    /// Names the cause, with its figures. Its wording may change.
    message: String,
    /// The path to the input field at fault, such as ["input", "amount"].
    field: Option<Vec<String>>,
    /// With INSUFFICIENT_BALANCE: what the account had available.
    available_balance: Option<Amount>,
    /// With INSUFFICIENT_BALANCE: what was needed.
    requested_amount: Option<Amount>,
    /// With INSUFFICIENT_BALANCE: the code of the asset.
    asset: Option<String>,
    #[graphql(skip)]
    existing: Option<Row>,
}

#[ComplexObject]
impl UserError {
    /// With ALREADY_EXISTS: the wallet, account or asset that exists, if this key may see it.
    async fn existing_id(&self, ctx: &Context<'_>) -> Option<ID> {
        match self.existing.as_ref().filter(|row| ctx.scope().may_see(row))? {
            Row::Wallet(wallet) => Some(ctx.id(wallet.id)),
            Row::Account(account) => Some(ctx.id(account.id)),
            Row::Asset(asset) => Some(ctx.id(asset.id)),
            _ => None,
        }
    }
}

impl UserError {
    /// `member` is the place in a batch of the transfer that was refused.
    pub fn new(refusal: Refusal, member: Option<usize>) -> Self {
        count(refusal.code.into(), 1);
        Self::uncounted(refusal, member)
    }

    /// For a refusal that did not happen.
    pub fn uncounted(refusal: Refusal, member: Option<usize>) -> Self {
        let code = ErrorCode::from(refusal.code);
        let mut field = vec!["input".to_owned()];
        field.extend(member.into_iter().flat_map(|index| ["transfers".into(), index.to_string()]));
        field.extend(refusal.field.split_terminator('.').map(Into::into));
        Self {
            code,
            message: refusal.message,
            existing: refusal.existing,
            field: Some(field),
            available_balance: refusal.shortage.as_ref().map(|shortage| shortage.available.into()),
            requested_amount: refusal.shortage.as_ref().map(|shortage| shortage.requested.into()),
            asset: refusal.shortage.map(|shortage| shortage.asset),
        }
    }
}

fn count(code: ErrorCode, refusals: u64) {
    metrics::counter!("earmark_refusals_total", "code" => async_graphql::Value::from(code).to_string())
        .increment(refusals);
}

pub fn zero_refusals() {
    <ErrorCode as async_graphql::resolver_utils::EnumType>::items().iter().for_each(|item| count(item.value, 0));
}

macro_rules! declare_error_code {
    ($($(#[doc = $doc:literal])+ $code:ident,)+) => {
        /// The kinds of refusal.
        #[derive(Enum, Clone, Copy, PartialEq, Eq)]
        #[graphql(remote = "earmark_rules::Code")]
        enum ErrorCode { $($(#[doc = $doc])+ $code),+ }
    };
}
earmark_rules::with_error_codes!(declare_error_code);

//! The road of every mutation: check the role, read the input, send the command, and wrap its reply.

use earmark_ledger::Error;
use earmark_rules::{Command, Refusal, Reply, Request, Row, TransferKind};

use crate::auth::Access;
use crate::failure::Result;
use crate::scope::Scope;

/// As `Option<Result>`, a fault nulls its own field, and leaves the answers of the mutations before it.
pub type Answer<P> = Option<Result<P>>;

pub trait Payload {
    fn of(reply: Reply, member: Option<usize>) -> Self;
}

/// The input of a mutation that takes an idempotency key. It can be sent, or previewed.
pub trait KeyedInput {
    const ACCESS: Access = Access::Operate;

    fn request(self, scope: &Scope) -> Result<Request, Refusal>;
}

/// Declares a payload: the object or a refusal, and `replayed` or `secret` if named.
macro_rules! payload {
    ($(#[doc = $doc:literal])+ $name:ident { $field:ident: $object:ty $(, replayed: $flag:ty)? $(, secret: $secret:ty)? }) => {
        $(#[doc = $doc])+
        #[derive(async_graphql::SimpleObject)]
        pub struct $name {
            /// The object as it is now. Null if the mutation was refused.
            $field: Option<$object>,
            $(
                /// True if the idempotency key had been used with this input, so that nothing was done this time.
                replayed: $flag,
            )?
            $(
                /// Shown this once, when it is made. Null otherwise.
                secret: $secret,
            )?
            /// Empty, or the one reason why the mutation was refused.
            user_errors: Vec<super::refusal::UserError>,
        }

        impl super::payload::Payload for $name {
            fn of(reply: earmark_rules::Reply, member: Option<usize>) -> Self {
                use $crate::scope::Shown;
                Self {
                    $field: reply.result.as_ref().ok().and_then(earmark_rules::Keyed::from_row).cloned().map(Shown::show),
                    $(replayed: <$flag>::from(reply.replayed),)?
                    $(secret: <$secret>::None,)?
                    user_errors: Vec::from_iter(reply.result.err().map(|refusal| super::refusal::UserError::new(refusal, member))),
                }
            }
        }
    };
}
pub(super) use payload;

impl Scope {
    pub async fn send(&self, request: Request) -> Result<Vec<Reply>> {
        let replies = self.caller.ledger.execute(self.caller.tenant, request.by(self.caller.key.id)).await?;
        let new_holds = replies.iter().filter_map(|reply| match &reply.result {
            Ok(Row::Transfer(transfer)) if transfer.kind == TransferKind::Pending && !reply.replayed => {
                Some(transfer.id)
            }
            _ => None,
        });
        *self.new_holds.lock() = new_holds.collect();
        self.begin_answer();
        Ok(replies)
    }

    async fn answer<P: Payload>(&self, access: Access, request: Result<Request, Refusal>) -> Result<P> {
        self.caller.require(access)?;
        let reply = match request {
            Ok(request) => {
                self.send(request).await?.pop().ok_or_else(|| Error::Internal("a command had no reply".into()))?
            }
            Err(refusal) => Reply::fresh(Err(refusal)),
        };
        Ok(P::of(reply, None))
    }

    pub async fn mutate<P: Payload, C: Command>(
        &self,
        access: Access,
        read: impl FnOnce() -> Result<C, Refusal>,
    ) -> Answer<P> {
        Some(self.answer(access, read().and_then(Request::new)).await)
    }

    pub async fn mutate_with_key<P: Payload, I: KeyedInput>(&self, input: I) -> Answer<P> {
        Some(self.answer(I::ACCESS, input.request(self)).await)
    }
}

//! The road of every mutation: check the role, read the input, send the command, and wrap its reply.

use earmark_ledger::command::{Admin, Command, Operation, Order, Reply};
use earmark_ledger::record::TransferKind;
use earmark_ledger::{Error, Refusal, Row};

use crate::auth::Access;
use crate::failure::Result;
use crate::scope::Scope;

/// As `Option<Result>`, a fault nulls its own field, and leaves the answers of the mutations before it.
pub type Answer<P> = Option<Result<P>>;

pub trait Payload {
    fn of(reply: Reply, member: Option<usize>) -> Self;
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
            fn of(reply: earmark_ledger::command::Reply, member: Option<usize>) -> Self {
                use earmark_ledger::Keyed;
                use $crate::scope::Shown;
                Self {
                    $field: reply.result.as_ref().ok().and_then(<$object as Shown>::Record::from_row).cloned().map(Shown::show),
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
    pub async fn send(&self, command: Command) -> Result<Vec<Reply>> {
        let replies = self.caller.ledger.execute(self.caller.tenant, Some(self.caller.key.id), command).await?;
        let new_holds = replies.iter().filter_map(|reply| match &reply.result {
            Ok(Row::Transfer(transfer)) if transfer.kind == TransferKind::Pending && !reply.replayed => {
                Some(transfer.id)
            }
            _ => None,
        });
        *self.new_holds.lock() = new_holds.collect();
        Ok(replies)
    }

    async fn mutate<P: Payload>(&self, access: Access, command: Result<Command, Refusal>) -> Result<P> {
        self.caller.require(access)?;
        let reply = match command {
            Ok(command) => {
                self.send(command).await?.pop().ok_or_else(|| Error::Internal("a command had no reply".into()))?
            }
            Err(refusal) => Reply::fresh(Err(refusal)),
        };
        Ok(P::of(reply, None))
    }

    /// A mutation with an idempotency key.
    pub async fn order<P: Payload>(
        &self,
        access: Access,
        key: &str,
        read: impl FnOnce() -> Result<Operation, Refusal>,
    ) -> Answer<P> {
        let command = read().and_then(|operation| Order::new(key, operation)).map(Command::order);
        Some(self.mutate(access, command).await)
    }

    pub async fn administer<P: Payload>(
        &self,
        access: Access,
        read: impl FnOnce() -> Result<Admin, Refusal>,
    ) -> Answer<P> {
        Some(self.mutate(access, read().and_then(Command::admin)).await)
    }
}

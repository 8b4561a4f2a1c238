//! What can be asked of the ledger.
//!
//! A command is one type, in its subject's folder, that states its form and its rule. Ids and asset codes in it are as
//! the caller wrote them. In a change, `None` leaves a field alone and `Some(None)` clears it.

mod form;
mod idempotency;

pub use form::*;
pub use idempotency::*;

use std::fmt::Debug;
use std::sync::Arc;

use crate::{ApiKeyId, Context, Keyed, Need, Refusal, Result, Row, Stop};

pub trait Command: Debug + Send + Sync + 'static {
    type Output: Keyed;

    /// Shows each field to the form, which checks it and adds it to the fingerprint.
    fn form(&self, form: &mut Form);

    /// The rule. If it is refused, all that it changed is taken back.
    fn run(&self, cx: &mut Context) -> Result<Arc<Self::Output>>;
}

/// What a request does: one command, a batch of transfers, or the worker's settling.
pub(crate) trait Action: Debug + Send + Sync {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>>;
}

/// A well-formed action, ready for a tenant's queue.
#[derive(Debug)]
pub struct Request {
    pub(crate) action: Box<dyn Action>,
    /// The API key that sent it.
    pub(crate) actor: Option<ApiKeyId>,
    /// The rows that its input names, to load along with those of the other requests.
    pub(crate) named: Vec<Need>,
    pub keys: Vec<KeyDigest>,
    /// Its share of a batch.
    pub size: usize,
}

impl Request {
    pub(crate) fn of(action: impl Action + 'static) -> Self {
        Self { action: Box::new(action), actor: None, named: Vec::new(), keys: Vec::new(), size: 1 }
    }

    /// For a command that takes no idempotency key.
    pub fn new(command: impl Command) -> Result<Self, Refusal> {
        let mut form = Form::of("");
        command.form(&mut form);
        form.new_fault.take().map_or(Ok(()), Err)?;
        form.finish().map(|(_, named)| Self { named, ..Self::of(WithoutKey(command)) })
    }

    pub fn by(self, actor: ApiKeyId) -> Self {
        Self { actor: Some(actor), ..self }
    }
}

impl Context<'_> {
    /// The command's object, or its refusal.
    fn attempt(&mut self, command: &impl Command) -> Result<Result<Row, Refusal>> {
        match self.when_settled(|cx| command.run(cx)) {
            Ok(record) => Ok(Ok(Keyed::into_row(record))),
            Err(Stop::Refused(refusal)) => Ok(Err(refusal)),
            Err(stop) => Err(stop),
        }
    }
}

#[derive(Debug)]
struct WithoutKey<C>(C);

impl<C: Command> Action for WithoutKey<C> {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        Ok(vec![Reply::fresh(cx.attempt(&self.0)?)])
    }
}

/// The answer to a command, or to one member of a batch of transfers.
#[derive(Clone, Debug)]
pub struct Reply {
    pub result: Result<Row, Refusal>,
    pub replayed: bool,
}

impl Reply {
    pub fn fresh(result: Result<Row, Refusal>) -> Self {
        Self { result, replayed: false }
    }
}

//! Running a request that has passed its checks, within its tenant's share of the process.

mod gate;
mod metering;
mod outlet;
pub mod weight;

use std::future::poll_fn;
use std::pin::pin;
use std::sync::atomic::Ordering;

use async_graphql::parser::types::OperationType;
use async_graphql::{Response, ValidationMode};
use earmark_ledger::Reader;
use futures_util::StreamExt;
use tracing::Instrument;

pub use self::metering::Metered;
use self::metering::Metering;
pub use self::outlet::{Outgoing, Outlet};
use crate::failure::{Cause, Failure, Result};
use crate::request::{Ready, Rejection};
use crate::schema::{Builder, Schema};
use crate::share::{Held, Pace, Usage};

/// The length of the path to a field of a mutation's object: the mutation, the object, and that field.
const PAYLOAD_OBJECT_FIELD: usize = 3;
/// More tell nothing new, and take memory that nothing counts.
const SHOWN_ERRORS: usize = 2000;

/// Turns an answer into its transport's message. The sequence is that of a subscription's event.
pub trait Print: Fn(&Response, Option<i64>) -> String + Clone + Send + Sync + 'static {}
impl<F: Fn(&Response, Option<i64>) -> String + Clone + Send + Sync + 'static> Print for F {}

pub struct Printed {
    pub text: String,
    pub memory: Held,
}

pub struct Executor {
    /// For the requests whose answers are sure to be small, which so pay nothing for the metering.
    plain: Schema,
    metered: Schema,
}

impl Executor {
    pub fn new(builder: impl Fn() -> Builder) -> Self {
        let builder = || builder().validation_mode(ValidationMode::Fast);
        Self { plain: builder().finish(), metered: builder().extension(Metering::default()).finish() }
    }

    fn schema_for(&self, ready: &Ready) -> &Schema {
        if ready.may_be_large { &self.metered } else { &self.plain }
    }

    /// The one answer of a query or a mutation.
    pub async fn answer(&self, ready: Ready, print: impl Print) -> Result<Printed> {
        let schema = self.schema_for(&ready);
        if ready.kind == OperationType::Query {
            let caller = ready.scope.caller.clone();
            let _place = caller.share.begin_query().await?;
            Box::pin(execute(schema, ready, print)).await
        } else if ready.usage.is_small() {
            execute(schema, ready, print).await
        } else {
            // Its commands stay queued if its client leaves, so its memory must stay counted too.
            let schema = schema.clone();
            let task = tokio::spawn(Box::pin(async move { execute(&schema, ready, print).await }).in_current_span());
            task.await.map_err(|_| Cause::Internal.because("The work was cut short."))?
        }
    }

    /// Sends one answer for each event of a subscription, or the one answer of any other operation. It needs a task of
    /// its own: if it were left unpolled in the middle of a read, it would keep that read's connection.
    pub async fn stream(&self, ready: Ready, outlet: &Outlet, print: impl Print) -> Result<(), Rejection> {
        if ready.kind != OperationType::Subscription {
            // Its failure is its answer, so that the socket's other operations go on.
            let _ = match Box::pin(self.answer(ready, print.clone())).await {
                Ok(Printed { text, memory }) => outlet.send(text, Some(memory)).await,
                Err(failure) => outlet.send(print(&refused(failure), None), None).await,
            };
            return Ok(());
        }
        let (schema, reader) = (self.schema_for(&ready), reader_for(&ready));
        let Ready { request, mut driver, scope, usage, .. } = ready;
        let (_request, mut answers) = (usage.keep_request()?, schema.execute_stream(request));
        let sending = async {
            while let Some(mut answer) = poll_fn(|cx| driver.poll(cx, |cx| answers.poll_next_unpin(cx))).await {
                let sequence = Some(scope.delivered.swap(0, Ordering::Relaxed)).filter(|sequence| *sequence != 0);
                match usage.refusal() {
                    // The event is whole when the client resumes.
                    Some(refusal) if refusal.cause == Cause::Unavailable => return Err(refusal.into()),
                    Some(refusal) => answer = refused(refusal),
                    None => {}
                }
                // An error that is about no event is about the subscription itself.
                if sequence.is_none() && answer.is_err() {
                    return Err(Rejection(answer.errors));
                }
                let Printed { text, memory } = finish(&usage, answer, |answer| print(answer, sequence))?;
                if outlet.send(text, Some(memory)).await.is_err() {
                    break;
                }
            }
            Ok(())
        };
        reader.run(usage.run(Pace::InStreamsTurns, pin!(sending))).await
    }
}

fn reader_for(ready: &Ready) -> Reader {
    Reader::new(ready.scope.caller.tenant).with_meter(ready.usage.clone())
}

async fn execute(schema: &Schema, ready: Ready, print: impl Print) -> Result<Printed> {
    let reader = reader_for(&ready);
    let Ready { request, mut driver, kind, usage, .. } = ready;
    let answering = async {
        let mut resolvers = pin!(schema.execute(request));
        let mut answer = poll_fn(|context| driver.poll(context, |context| resolvers.as_mut().poll(context))).await;
        if kind == OperationType::Mutation {
            mark_committed(&mut answer);
        } else if let Some(refusal) = usage.refusal() {
            answer = refused(refusal);
        }
        finish(&usage, answer, |answer| print(answer, None))
    };
    let pace = if kind == OperationType::Mutation { Pace::BySize } else { Pace::InTurns };
    reader.run(usage.run(pace, pin!(answering))).await
}

fn refused(refusal: Failure) -> Response {
    Response::from_errors(vec![refusal.into()])
}

fn finish(usage: &Usage, answer: Response, print: impl FnOnce(&Response) -> String) -> Result<Printed> {
    let mut text = print(&answer);
    drop(answer);
    if !usage.is_small() {
        text.shrink_to_fit();
    }
    Ok(Printed { memory: usage.finish(text.len())?, text })
}

/// A fault inside a mutation's object may null that object, as a refusal does. So its error says that it was none.
fn mark_committed(answer: &mut Response) {
    // The faults of whole mutations come first, because nothing else in the answer tells of them.
    answer.errors.sort_by_key(|error| error.path.len() >= PAYLOAD_OBJECT_FIELD);
    answer.errors.truncate(SHOWN_ERRORS);
    for error in answer.errors.iter_mut().filter(|error| error.path.len() >= PAYLOAD_OBJECT_FIELD) {
        error.message =
            format!("The mutation succeeded, but this part of its answer cannot be shown. {}", error.message);
        error.extensions.get_or_insert_default().set("committed", true);
    }
}

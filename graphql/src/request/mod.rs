//! From a request's text to an operation that is ready to run, whichever transport it came by.
//!
//! A query is scanned, parsed, measured and validated once, and then kept. Its variables and its cost are checked for
//! each request. Nothing runs unless all of that passes.

mod checked;
mod expansion;
mod inline;
mod measure;
mod root;
pub mod scan;
mod syntax;
mod types;
mod validate;
mod values;
mod variables;

use std::collections::HashMap;
use std::pin::pin;
use std::sync::Arc;

use async_graphql::parser::types::{DocumentOperations, ExecutableDocument, OperationType};
use async_graphql::{Pos, Request, ServerError, Variables};
use earmark_ledger::Meter;
use parking_lot::Mutex;

use self::checked::Checked;
use self::measure::{MAX_RECURSION, Measure};
use self::scan::LongNumber;
use self::types::Types;
pub use self::variables::SentVariables;
use crate::answer::weight::{self, OpenEndedFields, Outline};
use crate::answer::{Executor, Metered};
use crate::auth::Caller;
use crate::failure::{Cause, Failure};
use crate::loader::Driver;
use crate::schema;
use crate::scope::Scope;
use crate::share::{Pace, Usage};

const KEPT_QUERY_BYTES: usize = 8 * 1024;
const KEPT_BYTES: usize = 256 * 1024;
const LONGEST_MESSAGE: usize = 2000;
/// A longer query may take too long to check for a thread that others use.
const QUICKLY_CHECKED_BYTES: usize = 2048;
/// Up to this an answer is sure to be small, unless one of its fields is open-ended or the request is large.
const SMALL_COST: usize = 1000;

/// A request as its transport read it.
#[derive(Default)]
pub struct Sent {
    pub query: String,
    pub operation_name: Option<String>,
    pub variables: Variables,
    pub long_numbers: Vec<LongNumber>,
    pub resume_after: Option<i64>,
}

/// Why a request was not run.
pub struct Rejection(pub Vec<ServerError>);

impl From<Failure> for Rejection {
    fn from(failure: Failure) -> Self {
        Self(vec![failure.into()])
    }
}

impl Rejection {
    /// Whether the same request may work a moment later.
    pub fn is_passing(&self) -> bool {
        let unavailable = Cause::Unavailable.code().into();
        self.0.iter().any(|error| error.extensions.as_ref().and_then(|it| it.get("code")) == Some(&unavailable))
    }

    /// A fault at these places in the query. Its message is cut short, since a name in it may be as long as the request.
    fn at(locations: impl IntoIterator<Item = Pos>, message: impl AsRef<str>) -> Self {
        let failure = Cause::BadRequest.because(format!("{:.LONGEST_MESSAGE$}", message.as_ref()));
        Self(vec![ServerError { locations: Vec::from_iter(locations), ..failure.into() }])
    }
}

#[derive(Default)]
struct Kept {
    queries: HashMap<(String, Option<String>), Arc<Checked>>,
    bytes: usize,
}

pub struct Engine {
    pub executor: Executor,
    types: Types,
    open_ended: OpenEndedFields,
    kept: Mutex<Kept>,
}

/// A request that has passed every check.
pub struct Ready {
    pub kind: OperationType,
    pub scope: Arc<Scope>,
    pub usage: Arc<Usage>,
    pub may_be_large: bool,
    pub request: Request,
    pub driver: Driver,
}

impl Engine {
    pub fn new() -> Self {
        let builder = || schema::builder().limit_recursive_depth(MAX_RECURSION + 1);
        let sdl = builder().finish().sdl();
        let (types, open_ended) = (Types::of(&sdl), OpenEndedFields::of(&sdl));
        Self { executor: Executor::new(builder), types, open_ended, kept: Mutex::default() }
    }

    pub async fn prepare(&self, caller: Arc<Caller>, usage: Arc<Usage>, mut sent: Sent) -> Result<Ready, Rejection> {
        let checked = self.checked((std::mem::take(&mut sent.query), sent.operation_name.take()), &usage).await?;
        usage.run(Pace::BySize, pin!(async { self.ready(caller, usage.clone(), &checked, sent) })).await
    }

    fn ready(
        &self,
        caller: Arc<Caller>,
        usage: Arc<Usage>,
        checked: &Checked,
        mut sent: Sent,
    ) -> Result<Ready, Rejection> {
        usage.add(checked.outline.bytes + sent.variables.values().map(weight::of_value).sum::<usize>());
        usage.refusal().map_or(Ok(()), Err)?;
        checked.check_variables(&self.types, &mut sent.variables)?;
        let mut operation = checked.operation().clone();
        let (kind, fields) = (operation.node.ty, &mut operation.node.selection_set.node);
        let cost = Measure::new(&checked.document, &sent.variables).check_cost(fields)?;
        let may_be_large =
            checked.outline.is_open_ended || cost > SMALL_COST || is_large(kind, &checked.outline, &usage);
        if !root::is_collected(fields) {
            *fields = root::collect(&checked.document, fields, &sent.variables);
        }
        if kind == OperationType::Subscription && fields.items.len() != 1 {
            return Err(Cause::BadRequest.because(root::ONE_SUBSCRIPTION).into());
        }

        let driver = Driver::default();
        sent.long_numbers.extend(&checked.long_numbers);
        LongNumber::sort(&mut sent.long_numbers);
        let scope = Arc::new(Scope::new(caller, driver.batches.clone(), sent.long_numbers, sent.resume_after));
        let mut fragments = checked.document.fragments.clone();
        inline::many_variables(&mut operation.node, fragments.values_mut(), &sent.variables);
        let mut request = Request::new("").variables(sent.variables).data(scope.clone());
        if may_be_large {
            request.data.insert(Metered::new(usage.clone(), kind, &request.variables, &fragments));
        }
        request.set_parsed_query(ExecutableDocument { operations: DocumentOperations::Single(operation), fragments });
        Ok(Ready { kind, scope, usage, may_be_large, request, driver })
    }

    async fn checked(&self, key: (String, Option<String>), usage: &Usage) -> Result<Arc<Checked>, Rejection> {
        if let Some(checked) = self.kept.lock().queries.get(&key) {
            return Ok(checked.clone());
        }
        let pace = if key.0.len() <= QUICKLY_CHECKED_BYTES { Pace::InTurns } else { Pace::Aside };
        let check = async { Checked::new(&self.types, &self.open_ended, &key.0, key.1.as_deref()) };
        let checked = Arc::new(usage.run(pace, Box::pin(check).as_mut()).await?);
        let bytes = key.0.len() + key.1.as_ref().map_or(0, String::len);
        if bytes <= KEPT_QUERY_BYTES {
            let mut kept = self.kept.lock();
            if kept.bytes + bytes > KEPT_BYTES {
                *kept = Kept::default();
            }
            kept.bytes += bytes;
            kept.queries.insert(key, checked.clone());
        }
        Ok(checked)
    }
}

/// A mutation's root fields run one after another, so a large input to them is in memory only once.
fn is_large(kind: OperationType, outline: &Outline, usage: &Usage) -> bool {
    !outline.is_small() || !usage.is_small() && (kind != OperationType::Mutation || outline.has_inner_arguments)
}

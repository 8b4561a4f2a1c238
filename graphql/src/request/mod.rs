//! From a request's text to an operation that is ready to run, whichever transport it came by.
//!
//! A query is scanned, parsed, measured and validated once, and then kept. Its variables and its cost are checked for
//! each request. Nothing runs unless all of that passes.

mod measure;
mod root;
pub mod scan;
mod types;

use std::collections::HashMap;
use std::pin::pin;
use std::sync::Arc;

use async_graphql::extensions::{Extension, ExtensionContext, ExtensionFactory, NextExecute};
use async_graphql::parser::parse_query;
use async_graphql::parser::types::{DocumentOperations, ExecutableDocument, OperationDefinition, OperationType};
use async_graphql::{Positioned, Request, Response, ServerError, Variables};
use earmark_ledger::Meter;
use parking_lot::Mutex;

use self::measure::{MAX_RECURSION, Measure};
use self::scan::LongNumber;
use self::types::Types;
use crate::answer::weight::{self, OpenEndedFields, Outline};
use crate::answer::{Executor, IsMutation};
use crate::auth::Caller;
use crate::failure::{Cause, Failure};
use crate::loader::Driver;
use crate::schema::{self, Schema};
use crate::scope::Scope;
use crate::share::{Pace, Usage};

const KEPT_QUERY_BYTES: usize = 8 * 1024;
const KEPT_BYTES: usize = 256 * 1024;
const SHOWN_ERRORS: usize = 20;
/// A longer query may take too long to check for a thread that others use.
const QUICKLY_CHECKED_BYTES: usize = 2048;
/// Up to these an answer is sure to be small, unless one of its fields is open-ended.
const SMALL_COST: usize = 1000;
const SMALL_DOCUMENT: usize = 64 * 1024;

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
    fn malformed(errors: impl IntoIterator<Item = ServerError>) -> Self {
        let coded = |error| ServerError { extensions: Cause::BadRequest.extensions(), ..error };
        Self(errors.into_iter().take(SHOWN_ERRORS).map(coded).collect())
    }
}

/// One valid operation, with the fragments of its document.
struct Checked {
    operation: Positioned<OperationDefinition>,
    document: ExecutableDocument,
    outline: Outline,
    long_numbers: Vec<LongNumber>,
}

#[derive(Default)]
struct Kept {
    queries: HashMap<(String, Option<String>), Arc<Checked>>,
    bytes: usize,
}

pub struct Engine {
    pub executor: Executor,
    validator: Schema,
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
        let validator = builder().extension(RunNothing).finish();
        let (types, open_ended) = (Types::of(&validator.sdl()), OpenEndedFields::of(&validator.sdl()));
        Self { executor: Executor::new(builder), validator, types, open_ended, kept: Mutex::default() }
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
        self.types.check_variables(&checked.operation.node, &mut sent.variables)?;
        let mut operation = checked.operation.clone();
        let (kind, fields) = (operation.node.ty, &mut operation.node.selection_set.node);
        let cost = Measure::new(&checked.document, &sent.variables).check_cost(fields)?;
        let may_be_large = checked.outline.is_open_ended || cost > SMALL_COST || checked.outline.bytes > SMALL_DOCUMENT;
        if !root::is_collected(fields) {
            *fields = root::collect(&checked.document, fields, &sent.variables)?;
        }
        if kind == OperationType::Subscription && fields.items.len() != 1 {
            return Err(Cause::BadRequest.because("A subscription selects exactly one field.").into());
        }

        let driver = Driver::default();
        sent.long_numbers.extend(&checked.long_numbers);
        let scope = Arc::new(Scope::new(caller, driver.batches.clone(), sent.long_numbers, sent.resume_after));
        let mut request = Request::new("").variables(sent.variables).data(scope.clone());
        if may_be_large {
            request = request.data(usage.clone()).data(IsMutation(kind == OperationType::Mutation));
        }
        let (operations, fragments) = (DocumentOperations::Single(operation), checked.document.fragments.clone());
        request.set_parsed_query(ExecutableDocument { operations, fragments });
        Ok(Ready { kind, scope, usage, may_be_large, request, driver })
    }

    async fn checked(&self, key: (String, Option<String>), usage: &Usage) -> Result<Arc<Checked>, Rejection> {
        if let Some(checked) = self.kept.lock().queries.get(&key) {
            return Ok(checked.clone());
        }
        let pace = if key.0.len() <= QUICKLY_CHECKED_BYTES { Pace::InTurns } else { Pace::Aside };
        let checked = Arc::new(usage.run(pace, Box::pin(self.check(&key.0, key.1.as_deref())).as_mut()).await?);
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

    async fn check(&self, query: &str, operation_name: Option<&str>) -> Result<Checked, Rejection> {
        let long_numbers = scan::scan(query, scan::MAX_QUERY_TOKENS)?;
        let document = parse_query(query).map_err(|error| Rejection::malformed([shortened(error.into())]))?;
        Measure::new(&document, &Variables::default()).check_document()?;
        let mut request = Request::new("");
        request.operation_name = operation_name.map(Into::into);
        request.set_parsed_query(document.clone());
        let errors = self.validator.execute(request).await.errors;
        let is_named = |name: Option<&async_graphql::Name>| {
            operation_name.is_none() || name.map(|it| it.as_str()) == operation_name
        };
        match document.operations.iter().find(|(name, _)| is_named(*name)) {
            Some((_, operation)) if errors.is_empty() => {
                self.types.check_arguments(&document, &operation.node)?;
                Ok(Checked {
                    operation: operation.clone(),
                    outline: self.open_ended.outline(&document),
                    document,
                    long_numbers,
                })
            }
            _ => Err(Rejection::malformed(errors)),
        }
    }
}

/// A syntax error quotes its whole line, which may be the whole request.
fn shortened(mut error: ServerError) -> ServerError {
    if error.message.len() > 1000 {
        error.message = format!(
            "Syntax error: {}",
            error.message.lines().last().unwrap_or_default().trim_start_matches([' ', '='])
        );
        error.message.truncate(error.message.floor_char_boundary(1000));
    }
    error
}

/// Makes a schema stop after validation.
struct RunNothing;

impl ExtensionFactory for RunNothing {
    fn create(&self) -> Arc<dyn Extension> {
        Arc::new(Self)
    }
}

#[async_graphql::async_trait::async_trait]
impl Extension for RunNothing {
    async fn execute(&self, _: &ExtensionContext<'_>, _: Option<&str>, _: NextExecute<'_>) -> Response {
        Response::default()
    }
}

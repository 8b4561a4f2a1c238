//! All that is worked out from a query's text alone, and so can be kept for the next request with that text.

use async_graphql::parser::types::{DocumentOperations, ExecutableDocument, OperationDefinition};
use async_graphql::{Name, Positioned, Value, Variables};

use super::expansion::{self, Repeats};
use super::measure::Measure;
use super::scan::LongNumber;
use super::types::Types;
use super::validate::validate;
use super::{Rejection, syntax};
use crate::answer::weight::{OpenEndedFields, Outline};
use crate::failure::{Cause, Failure};

/// One valid operation.
pub struct Checked {
    /// With that operation alone, and the fragments that it uses.
    pub document: ExecutableDocument,
    pub outline: Outline,
    pub long_numbers: Vec<LongNumber>,
    never_null: Vec<Name>,
    repeats: Repeats,
}

impl Checked {
    /// Each step bounds the work of those after it.
    pub fn new(
        types: &Types,
        open_ended: &OpenEndedFields,
        query: &str,
        operation_name: Option<&str>,
    ) -> Result<Self, Rejection> {
        let (mut document, long_numbers) = syntax::parse(query)?;
        expansion::check_document(&document)?;
        Measure::new(&document, &Variables::default()).check_document()?;
        let valid = validate(types, &document, operation_name)?;
        let repeats = Repeats::of(&document, &valid.operation.node)?;
        let (operation, never_null) = (valid.operation.clone(), valid.never_null);
        let unused = Vec::from_iter(document.fragments.keys().filter(|name| !valid.fragments.contains(name)).cloned());
        for name in &unused {
            document.fragments.remove(name);
        }
        document.fragments.shrink_to_fit();
        document.operations = DocumentOperations::Single(operation);
        let outline = open_ended.outline(&document);
        Ok(Self { document, outline, long_numbers, never_null, repeats })
    }

    pub fn operation(&self) -> &Positioned<OperationDefinition> {
        self.document.operations.iter().next().expect("`new` keeps one operation").1
    }

    /// Checks one request's variables, and adds the defaults of those that were left out.
    pub fn check_variables(&self, types: &Types, variables: &mut Variables) -> Result<(), Failure> {
        types.check_variables(&self.operation().node, variables)?;
        if let Some(name) = self.never_null.iter().find(|name| variables.get(*name) == Some(&Value::Null)) {
            return Err(Cause::BadRequest.because(format!("`${name:.60}` may be left out, but cannot be null.")));
        }
        self.repeats.check(variables)
    }
}

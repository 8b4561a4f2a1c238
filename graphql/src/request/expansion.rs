//! What a query weighs once each fragment is written out wherever it is spread, and each variable wherever it is used.
//!
//! Every later step does its work again for each such copy, so a short query could otherwise have one long value
//! compared or cloned thousands of times. A weight is roughly the bytes of memory that the copies would take.

use std::collections::HashMap;
use std::fmt::Display;

use async_graphql::parser::types::{Directive, ExecutableDocument, OperationDefinition, Selection, SelectionSet};
use async_graphql::{Name, Positioned, Variables};
use async_graphql_value::{ConstValue, Value};

use super::measure::MAX_RECURSION;
use super::syntax::Argument;
use crate::failure::{Cause, Failure, Result};

const MAX_WEIGHT: usize = 32 << 20;
const SELECTION_WEIGHT: usize = 256;
const VALUE_WEIGHT: usize = 80;

struct Expansion<'a> {
    document: &'a ExecutableDocument,
    weight: usize,
    open_fragments: Vec<&'a Name>,
    uses: HashMap<&'a Name, usize>,
}

/// Weighs every operation and fragment, used or not, and refuses a fragment that contains itself. It stops at the limit,
/// so it takes any document.
pub fn check_document(document: &ExecutableDocument) -> Result<()> {
    let mut expansion = Expansion::of(document);
    let operations = document.operations.iter().map(|(_, operation)| &operation.node.selection_set);
    let fragments = document.fragments.values().map(|fragment| &fragment.node.selection_set);
    operations.chain(fragments).try_for_each(|set| expansion.add_set(&set.node, 0))
}

/// The variables that an operation uses more than once, each with the number of its further uses.
pub struct Repeats(Vec<(Name, usize)>);

impl Repeats {
    pub fn of(document: &ExecutableDocument, operation: &OperationDefinition) -> Result<Self> {
        let mut expansion = Expansion::of(document);
        expansion.add_set(&operation.selection_set.node, 0)?;
        let repeated = expansion.uses.into_iter().filter(|(_, uses)| *uses > 1);
        Ok(Self(repeated.map(|(name, uses)| (name.clone(), uses - 1)).collect()))
    }

    pub fn check(&self, variables: &Variables) -> Result<()> {
        let copies = |(name, uses): &(Name, usize)| variables.get(name).map_or(0, weight).saturating_mul(*uses);
        within_limit(self.0.iter().map(copies).fold(0, usize::saturating_add))
    }
}

fn weight(value: &ConstValue) -> usize {
    VALUE_WEIGHT
        + match value {
            ConstValue::String(text) => text.len(),
            ConstValue::List(items) => items.iter().map(weight).sum(),
            ConstValue::Object(fields) => fields.iter().map(|(name, field)| name.len() + weight(field)).sum(),
            _ => 0,
        }
}

fn within_limit(weight: usize) -> Result<()> {
    if weight > MAX_WEIGHT {
        let most = format!("{} MiB", MAX_WEIGHT >> 20);
        return Err(exceeded("a query's size, with its variables and fragments expanded,", most));
    }
    Ok(())
}

fn exceeded(what: &str, most: impl Display) -> Failure {
    Cause::LimitExceeded.because(format!("The limit on {what} is {most}, and this request passes it."))
}

impl<'a> Expansion<'a> {
    fn of(document: &'a ExecutableDocument) -> Self {
        Self { document, weight: 0, open_fragments: Vec::new(), uses: HashMap::new() }
    }

    fn add_set(&mut self, set: &'a SelectionSet, recursion: usize) -> Result<()> {
        if recursion > MAX_RECURSION {
            return Err(exceeded("fields and fragments within each other", MAX_RECURSION));
        }
        for selection in &set.items {
            self.weight += SELECTION_WEIGHT;
            self.add_directives(selection.node.directives());
            match &selection.node {
                Selection::Field(field) => {
                    self.weight += field.node.name.node.len() + field.node.response_key().node.len();
                    self.add_arguments(&field.node.arguments);
                    self.add_set(&field.node.selection_set.node, recursion + 1)?;
                }
                Selection::InlineFragment(fragment) => {
                    self.weight += fragment.node.type_condition.as_ref().map_or(0, |it| it.node.on.node.len());
                    self.add_set(&fragment.node.selection_set.node, recursion + 1)?;
                }
                Selection::FragmentSpread(spread) => self.add_fragment(&spread.node.fragment_name.node, recursion)?,
            }
            within_limit(self.weight)?;
        }
        Ok(())
    }

    fn add_fragment(&mut self, name: &'a Name, recursion: usize) -> Result<()> {
        // `Measure` compares the name with that of each fragment around it.
        self.weight += name.len() * (1 + self.open_fragments.len());
        within_limit(self.weight)?;
        let Some(fragment) = self.document.fragments.get(name) else { return Ok(()) };
        if self.open_fragments.contains(&name) {
            return Err(Cause::BadRequest.because(format!("The fragment `{name:.60}` contains itself.")));
        }
        self.open_fragments.push(name);
        self.add_set(&fragment.node.selection_set.node, recursion + 1)?;
        self.open_fragments.pop();
        Ok(())
    }

    fn add_directives(&mut self, directives: &'a [Positioned<Directive>]) {
        for directive in directives {
            self.weight += VALUE_WEIGHT + directive.node.name.node.len();
            self.add_arguments(&directive.node.arguments);
        }
    }

    fn add_arguments(&mut self, arguments: &'a [Argument]) {
        for (name, value) in arguments {
            self.weight += name.node.len();
            self.add_value(&value.node);
        }
    }

    fn add_value(&mut self, value: &'a Value) {
        self.weight += VALUE_WEIGHT;
        match value {
            Value::Variable(name) => {
                self.weight += name.len();
                *self.uses.entry(name).or_default() += 1;
            }
            Value::String(text) => self.weight += text.len(),
            Value::Enum(name) => self.weight += name.len(),
            Value::List(items) => items.iter().for_each(|item| self.add_value(item)),
            Value::Object(fields) => {
                for (name, field) in fields {
                    self.weight += name.len();
                    self.add_value(field);
                }
            }
            _ => {}
        }
    }
}

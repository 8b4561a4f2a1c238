//! Writing the variables into an operation that has very many. For each use of a variable, async-graphql searches all
//! that are declared, which takes quadratic time.

use async_graphql::parser::types::{FragmentDefinition, OperationDefinition, Selection, SelectionSet};
use async_graphql::{Name, Positioned, Variables};
use async_graphql_value::Value;

const FEW_VARIABLES: usize = 256;

/// For checked variables, with their defaults added. Directives keep theirs, which are found by name.
pub fn many_variables<'a>(
    operation: &mut OperationDefinition,
    fragments: impl Iterator<Item = &'a mut Positioned<FragmentDefinition>>,
    variables: &Variables,
) {
    let declared = &mut operation.variable_definitions;
    if declared.len() <= FEW_VARIABLES {
        return;
    }
    // No literal says "left out", so one such variable stays, and stands for them all.
    declared.retain(|variable| !variables.contains_key(&variable.node.name.node));
    declared.truncate(1);
    let inliner = Inliner { variables, left_out: declared.first().map(|variable| &variable.node.name.node) };
    inliner.write_set(&mut operation.selection_set.node);
    fragments.for_each(|fragment| inliner.write_set(&mut fragment.node.selection_set.node));
}

struct Inliner<'a> {
    variables: &'a Variables,
    left_out: Option<&'a Name>,
}

impl Inliner<'_> {
    fn write_set(&self, set: &mut SelectionSet) {
        for selection in &mut set.items {
            match &mut selection.node {
                Selection::Field(field) => {
                    field.node.arguments.iter_mut().for_each(|(_, value)| self.write_value(&mut value.node));
                    self.write_set(&mut field.node.selection_set.node);
                }
                Selection::InlineFragment(fragment) => self.write_set(&mut fragment.node.selection_set.node),
                Selection::FragmentSpread(_) => {}
            }
        }
    }

    fn write_value(&self, value: &mut Value) {
        match value {
            Value::Variable(name) => match self.variables.get(name) {
                Some(given) => *value = given.clone().into_value(),
                None => *name = self.left_out.unwrap_or(name).clone(),
            },
            Value::List(items) => items.iter_mut().for_each(|item| self.write_value(item)),
            Value::Object(fields) => fields.values_mut().for_each(|field| self.write_value(field)),
            _ => {}
        }
    }
}

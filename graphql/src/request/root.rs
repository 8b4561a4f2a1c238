//! Collecting an operation's root fields as the specification says. async-graphql would run a field that is selected
//! twice two times, and would overlook a subscription inside a fragment.

use async_graphql::parser::types::{ExecutableDocument, Field, Selection, SelectionSet};
use async_graphql::{Positioned, Value, Variables};

use crate::failure::{Cause, Result};

/// One field for each response key, in order, with the selections of all its occurrences.
pub fn collect(document: &ExecutableDocument, set: &SelectionSet, variables: &Variables) -> Result<SelectionSet> {
    let mut fields = Vec::new();
    add(&mut fields, document, set, variables)?;
    let selection = |field: Positioned<Field>| Positioned::new(Selection::Field(field.clone()), field.pos);
    Ok(SelectionSet { items: fields.into_iter().map(selection).collect() })
}

/// Whether `collect` would leave it as it is.
pub fn is_collected(set: &SelectionSet) -> bool {
    matches!(&set.items[..], [only] if matches!(only.node, Selection::Field(_)))
}

fn add(
    fields: &mut Vec<Positioned<Field>>,
    document: &ExecutableDocument,
    set: &SelectionSet,
    variables: &Variables,
) -> Result<()> {
    for selection in set.items.iter().map(|selection| &selection.node).filter(|it| is_included(it, variables)) {
        match selection {
            Selection::InlineFragment(fragment) => add(fields, document, &fragment.node.selection_set.node, variables)?,
            Selection::FragmentSpread(spread) => {
                if let Some(fragment) = document.fragments.get(&spread.node.fragment_name.node) {
                    add(fields, document, &fragment.node.selection_set.node, variables)?;
                }
            }
            Selection::Field(field) => {
                let key = &field.node.response_key().node;
                match fields.iter_mut().find(|earlier| earlier.node.response_key().node == *key) {
                    None => fields.push(field.clone()),
                    Some(earlier) if is_same_call(&earlier.node, &field.node) => {
                        earlier.node.selection_set.node.items.extend_from_slice(&field.node.selection_set.node.items);
                    }
                    Some(_) => {
                        let message = format!("Two different calls are named `{key}`. Give one of them an alias.");
                        return Err(Cause::BadRequest.because(message));
                    }
                }
            }
        }
    }
    Ok(())
}

fn is_same_call(first: &Field, second: &Field) -> bool {
    first.name == second.name
        && first.arguments.len() == second.arguments.len()
        && first.arguments.iter().all(|(name, value)| second.get_argument(&name.node) == Some(value))
}

fn is_included(selection: &Selection, variables: &Variables) -> bool {
    selection.directives().iter().all(|directive| {
        let condition = directive.node.get_argument("if").map(|condition| condition.node.clone());
        let condition =
            condition.and_then(|it| it.into_const_with(|name| variables.get(&name).cloned().ok_or(())).ok());
        match directive.node.name.node.as_str() {
            "skip" => condition != Some(Value::Boolean(true)),
            "include" => condition == Some(Value::Boolean(true)),
            _ => true,
        }
    })
}

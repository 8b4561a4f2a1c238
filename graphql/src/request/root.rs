//! Collecting an operation's root fields as the specification says. async-graphql would run a field that is selected
//! twice two times, and would overlook a subscription inside a fragment.

use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::{ExecutableDocument, Field, Selection, SelectionSet};
use async_graphql::{Name, Positioned, Value, Variables};

pub const ONE_SUBSCRIPTION: &str = "A subscription selects exactly one field.";

/// One field for each response key, in order, with the selections of all its occurrences. In a valid document, those are
/// all the same call.
pub fn collect(document: &ExecutableDocument, set: &SelectionSet, variables: &Variables) -> SelectionSet {
    let mut fields = IndexMap::new();
    add(&mut fields, document, set, variables);
    let selection = |field: Positioned<Field>| Positioned { pos: field.pos, node: Selection::Field(field) };
    SelectionSet { items: fields.into_values().map(selection).collect() }
}

/// Whether `collect` would leave it as it is.
pub fn is_collected(set: &SelectionSet) -> bool {
    matches!(&set.items[..], [only] if matches!(only.node, Selection::Field(_)))
}

fn add<'a>(
    fields: &mut IndexMap<&'a Name, Positioned<Field>>,
    document: &'a ExecutableDocument,
    set: &'a SelectionSet,
    variables: &Variables,
) {
    for selection in set.items.iter().map(|selection| &selection.node).filter(|it| is_included(it, variables)) {
        match selection {
            Selection::InlineFragment(fragment) => add(fields, document, &fragment.node.selection_set.node, variables),
            Selection::FragmentSpread(spread) => {
                if let Some(fragment) = document.fragments.get(&spread.node.fragment_name.node) {
                    add(fields, document, &fragment.node.selection_set.node, variables);
                }
            }
            Selection::Field(field) => {
                let inner = &field.node.selection_set.node.items;
                fields
                    .entry(&field.node.response_key().node)
                    .and_modify(|earlier| earlier.node.selection_set.node.items.extend_from_slice(inner))
                    .or_insert_with(|| field.clone());
            }
        }
    }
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

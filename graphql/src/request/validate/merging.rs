//! Fields that answer under one name must be the same call. Otherwise async-graphql would merge two answers, and show
//! one account's balance with another's asset.
//!
//! The specification compares every pair of such fields, and then every pair below them. Being the same call is
//! transitive, so here each field is compared with the first of its group alone, and the group's selections are then
//! checked together. The work is thus in proportion to the operation with its fragments expanded. A field of an
//! interface is compared once more for each object type beside it, which cannot compound while it has no selections.
//!
//! Fields of two different object types never meet in one answer, so they are not compared. The specification would
//! have them be of one type, but released programs may select both a wallet's and a transfer's `status`.

use async_graphql::Name;
use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::{ExecutableDocument, Field, OperationDefinition, Selection, SelectionSet};

use super::Result;
use crate::request::Rejection;
use crate::request::types::{Composite, Types, named};

/// For an operation that is otherwise valid.
pub fn check(types: &Types, document: &ExecutableDocument, operation: &OperationDefinition) -> Result<()> {
    let (merging, mut groups) = (Merging { types, document }, Groups::new());
    merging.collect(types.root(operation.ty), &operation.selection_set.node, &mut groups);
    merging.check_groups(groups)
}

#[derive(Clone, Copy)]
struct Selected<'a> {
    parent: &'a Composite,
    field: &'a Field,
}

/// The fields of one place in the answer, by the name that they answer under.
type Groups<'a> = IndexMap<&'a Name, Vec<Selected<'a>>>;

struct Merging<'a> {
    types: &'a Types,
    document: &'a ExecutableDocument,
}

impl<'a> Merging<'a> {
    fn collect(&self, parent: &'a Composite, set: &'a SelectionSet, groups: &mut Groups<'a>) {
        for selection in &set.items {
            let (condition, inner) = match &selection.node {
                Selection::Field(field) => {
                    let field = &field.node;
                    groups.entry(&field.response_key().node).or_default().push(Selected { parent, field });
                    continue;
                }
                Selection::InlineFragment(it) => (it.node.type_condition.as_ref(), &it.node.selection_set),
                Selection::FragmentSpread(spread) => match self.document.fragments.get(&spread.node.fragment_name.node)
                {
                    Some(it) => (Some(&it.node.type_condition), &it.node.selection_set),
                    None => continue,
                },
            };
            let narrowed = condition.and_then(|condition| self.types.composite(&condition.node.on.node));
            self.collect(narrowed.unwrap_or(parent), &inner.node, groups);
        }
    }

    fn check_groups(&self, groups: Groups<'a>) -> Result<()> {
        for group in groups.into_values() {
            let (mut of_objects, of_interfaces): (Vec<_>, Vec<_>) =
                group.into_iter().partition(|it| it.parent.is_object);
            if of_objects.is_empty() {
                self.check_merged(of_interfaces.iter())?;
            }
            of_objects.sort_by_key(|selected| selected.parent.name.as_str());
            for of_one_object in of_objects.chunk_by(|one, other| one.parent.name == other.parent.name) {
                self.check_merged(of_one_object.iter().chain(&of_interfaces))?;
            }
        }
        Ok(())
    }

    /// For fields that can all apply to one object.
    fn check_merged<'b>(&self, fields: impl Iterator<Item = &'b Selected<'a>>) -> Result<()>
    where
        'a: 'b,
    {
        let (mut first, mut below) = (None, Groups::new());
        for Selected { parent, field } in fields.copied() {
            check_same_call(first.get_or_insert(field), field)?;
            if !field.selection_set.node.items.is_empty()
                && let Some(definition) = parent.fields.get(&field.name.node)
                && let Some(inner) = self.types.composite(named(&definition.ty.node))
            {
                self.collect(inner, &field.selection_set.node, &mut below);
            }
        }
        self.check_groups(below)
    }
}

fn check_same_call(first: &Field, other: &Field) -> Result<()> {
    let key = first.response_key();
    let difference = if first.name != other.name {
        format!("`{key:.60}` names both `{}` and `{}`", first.name, other.name)
    } else if first.arguments.len() != other.arguments.len()
        || other.arguments.iter().any(|(name, value)| Some(value) != first.get_argument(&name.node))
    {
        format!("`{key:.60}` names two calls of `{}` with different arguments", first.name)
    } else {
        return Ok(());
    };
    Err(Rejection::at([key.pos, other.response_key().pos], format!("{difference}. Give one of them another alias.")))
}

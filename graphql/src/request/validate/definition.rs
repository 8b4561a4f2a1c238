//! The rules that one operation or fragment can be held to without following its spreads.

use async_graphql::parser::types::{
    Directive, ExecutableDocument, Field, FragmentDefinition, InputValueDefinition, OperationDefinition, Selection,
    SelectionSet, TypeCondition,
};
use async_graphql::{Name, Pos, Positioned};

use super::Result;
use crate::request::Rejection;
use crate::request::syntax::Argument;
use crate::request::types::{Composite, Types, named};
use crate::request::values::VariableUse;

/// What an operation or a fragment needs from the rest of its document.
#[derive(Default)]
pub struct References<'a> {
    pub spreads: Vec<&'a Name>,
    pub variables: Vec<(Pos, VariableUse<'a>)>,
}

impl<'a> References<'a> {
    pub fn of_operation(
        types: &'a Types,
        document: &'a ExecutableDocument,
        operation: &'a OperationDefinition,
    ) -> Result<Self> {
        refuse_directives(&operation.directives)?;
        let mut walk = Walk { types, document, found: Self::default() };
        walk.check_set(types.root(operation.ty), &operation.selection_set.node)?;
        Ok(walk.found)
    }

    pub fn of_fragment(
        types: &'a Types,
        document: &'a ExecutableDocument,
        fragment: &'a FragmentDefinition,
    ) -> Result<Self> {
        refuse_directives(&fragment.directives)?;
        let mut walk = Walk { types, document, found: Self::default() };
        walk.check_set(walk.type_of(&fragment.type_condition)?, &fragment.selection_set.node)?;
        Ok(walk.found)
    }
}

/// The only directives are `@skip` and `@include`, and they go on selections.
pub fn refuse_directives(directives: &[Positioned<Directive>]) -> Result<()> {
    match directives.first() {
        Some(directive) => {
            Err(Rejection::at([directive.pos], format!("`@{}` cannot stand here.", directive.node.name)))
        }
        None => Ok(()),
    }
}

struct Walk<'a> {
    types: &'a Types,
    document: &'a ExecutableDocument,
    found: References<'a>,
}

impl<'a> Walk<'a> {
    fn check_set(&mut self, parent: &'a Composite, set: &'a SelectionSet) -> Result<()> {
        for Positioned { pos, node: selection } in &set.items {
            self.check_directives(selection.directives())?;
            match selection {
                Selection::Field(field) => self.check_field(parent, &field.node)?,
                Selection::InlineFragment(fragment) => {
                    let condition = fragment.node.type_condition.as_ref();
                    let inner = condition.map_or(Ok(parent), |condition| self.narrowed(parent, condition, *pos))?;
                    self.check_set(inner, &fragment.node.selection_set.node)?;
                }
                Selection::FragmentSpread(spread) => {
                    let name = &spread.node.fragment_name.node;
                    let unknown = || Rejection::at([*pos], format!("No fragment is named `{name}`."));
                    let fragment = self.document.fragments.get(name).ok_or_else(unknown)?;
                    self.narrowed(parent, &fragment.node.type_condition, *pos)?;
                    self.found.spreads.push(name);
                }
            }
        }
        Ok(())
    }

    fn check_field(&mut self, parent: &'a Composite, field: &'a Field) -> Result<()> {
        let (name, inner) = (&field.name, &field.selection_set.node);
        let invalid = |message: String| Err(Rejection::at([name.pos], message));
        let Some(definition) = parent.fields.get(&name.node) else {
            let known = Vec::from_iter(parent.fields.keys().map(Name::as_str).filter(|it| !it.starts_with("__")));
            return invalid(format!("`{}` has no field `{name:.60}`. It has: {}.", parent.name, known.join(", ")));
        };
        self.check_arguments(name, &definition.arguments, &field.arguments)?;
        let ty = &definition.ty.node;
        match (self.types.composite(named(ty)), inner.items.is_empty()) {
            (Some(composite), false) => self.check_set(composite, inner),
            (Some(_), true) => invalid(format!("`{name}` has the type {ty}. Select its fields in braces.")),
            (None, false) => invalid(format!("`{name}` has the type {ty}, which has no fields to select.")),
            (None, true) => Ok(()),
        }
    }

    fn check_directives(&mut self, directives: &'a [Positioned<Directive>]) -> Result<()> {
        for (index, Positioned { pos, node: Directive { name, arguments } }) in directives.iter().enumerate() {
            if !matches!(name.node.as_str(), "skip" | "include") {
                return Err(Rejection::at([*pos], format!("`@{name:.60}` is neither `@skip` nor `@include`.")));
            }
            if directives[..index].iter().any(|earlier| earlier.node.name == *name) {
                return Err(Rejection::at([*pos], format!("`@{name}` is given twice.")));
            }
            self.check_arguments(name, &self.types.condition, arguments)?;
        }
        Ok(())
    }

    fn check_arguments(
        &mut self,
        owner: &Positioned<Name>,
        definitions: &'a [Positioned<InputValueDefinition>],
        arguments: &[Argument],
    ) -> Result<()> {
        let mut uses = Vec::new();
        let checked = self.types.check_arguments(definitions, arguments, &mut uses);
        checked.map_err(|mismatch| Rejection::at([owner.pos], mismatch.under(owner).to_string()))?;
        self.found.variables.extend(uses.into_iter().map(|usage| (owner.pos, usage)));
        Ok(())
    }

    fn type_of(&self, condition: &Positioned<TypeCondition>) -> Result<&'a Composite> {
        let name = &condition.node.on;
        let unknown = || Rejection::at([name.pos], format!("No object or interface type is named `{name}`."));
        self.types.composite(&name.node).ok_or_else(unknown)
    }

    /// The type of a fragment that stands in `parent`.
    fn narrowed(&self, parent: &Composite, condition: &Positioned<TypeCondition>, pos: Pos) -> Result<&'a Composite> {
        let inner = self.type_of(condition)?;
        if !inner.overlaps(parent) {
            return Err(Rejection::at(
                [pos],
                format!("A fragment on `{}` never applies to `{}`.", inner.name, parent.name),
            ));
        }
        Ok(inner)
    }
}

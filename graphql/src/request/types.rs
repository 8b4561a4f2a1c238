//! Checking arguments and variables against the schema's types before anything runs.
//!
//! async-graphql misses unknown fields beside a variable, and finds a wrong type only when it reaches it, which may be
//! after an earlier mutation has committed. A misspelled `amount` must never post the whole hold.

use std::collections::HashMap;

use async_graphql::parser::parse_schema;
use async_graphql::parser::types::{
    BaseType, ExecutableDocument, FieldDefinition, InputValueDefinition, OperationDefinition, Selection, SelectionSet,
    Type, TypeKind, TypeSystemDefinition,
};
use async_graphql::{Name, Positioned, Value, Variables};

use crate::failure::{Cause, Result};

pub struct Types(HashMap<Name, TypeKind>);

/// The path to the value at fault, innermost step first, and what is wrong with it.
struct Mismatch(Vec<String>, String);

impl Mismatch {
    fn under(mut self, step: impl ToString) -> Self {
        self.0.push(step.to_string());
        self
    }

    fn into_failure(mut self) -> crate::failure::Failure {
        self.0.reverse();
        Cause::BadRequest.because(format!("`{}` {}.", self.0.join("."), self.1))
    }
}

fn mismatch(problem: String) -> Result<(), Mismatch> {
    Err(Mismatch(Vec::new(), problem))
}

impl Types {
    pub fn of(sdl: &str) -> Self {
        let definitions = parse_schema(sdl).expect("the generated schema is valid").definitions.into_iter();
        let types = definitions.filter_map(|definition| match definition {
            TypeSystemDefinition::Type(named) => Some((named.node.name.node, named.node.kind)),
            _ => None,
        });
        Self(types.collect())
    }

    /// Checks the variables, and adds the defaults of those that were left out.
    pub fn check_variables(&self, operation: &OperationDefinition, variables: &mut Variables) -> Result<()> {
        for definition in operation.variable_definitions.iter().map(|definition| &definition.node) {
            let name = &definition.name.node;
            if let Some(default) = &definition.default_value {
                variables.entry(name.clone()).or_insert_with(|| default.node.clone());
            }
            let checked = self.check(&definition.var_type.node, variables.get(name).unwrap_or(&Value::Null), None);
            checked.map_err(|mismatch| mismatch.under(format!("${name}")).into_failure())?;
        }
        Ok(())
    }

    /// Checks the literals of a document that is otherwise valid, and the types of the variables in them.
    pub fn check_arguments(&self, document: &ExecutableDocument, operation: &OperationDefinition) -> Result<()> {
        let root = format!("{:?}", operation.ty);
        self.check_set(document, operation, &root, &operation.selection_set.node).map_err(Mismatch::into_failure)
    }

    fn check_set(
        &self,
        document: &ExecutableDocument,
        operation: &OperationDefinition,
        owner: &str,
        set: &SelectionSet,
    ) -> Result<(), Mismatch> {
        for selection in &set.items {
            let (owner, inner) = match &selection.node {
                Selection::Field(field) => {
                    let Some(definition) = self.field(owner, &field.node.name.node) else { continue };
                    // A variable is marked as `Binary`, which neither GraphQL nor JSON can spell.
                    let marked = |name: Name| Ok::<_, ()>(Value::Binary(name.to_string().into()));
                    let arguments = field.node.arguments.iter().map(|(name, value)| {
                        (name.node.clone(), value.node.clone().into_const_with(marked).unwrap_or_default())
                    });
                    let checked = self.check_fields(&definition.arguments, &arguments.collect(), Some(operation));
                    checked.map_err(|mismatch| mismatch.under(&field.node.name.node))?;
                    (named(&definition.ty.node), &field.node.selection_set)
                }
                Selection::InlineFragment(fragment) => {
                    let condition = fragment.node.type_condition.as_ref();
                    (condition.map_or(owner, |condition| &condition.node.on.node), &fragment.node.selection_set)
                }
                Selection::FragmentSpread(spread) => match document.fragments.get(&spread.node.fragment_name.node) {
                    Some(fragment) => {
                        (fragment.node.type_condition.node.on.node.as_str(), &fragment.node.selection_set)
                    }
                    None => continue,
                },
            };
            self.check_set(document, operation, owner, &inner.node)?;
        }
        Ok(())
    }

    fn field(&self, owner: &str, name: &Name) -> Option<&FieldDefinition> {
        let Some(TypeKind::Object(object)) = self.0.get(owner) else { return None };
        object.fields.iter().map(|field| &field.node).find(|field| field.name.node == *name)
    }

    fn check_fields(
        &self,
        fields: &[Positioned<InputValueDefinition>],
        given: &async_graphql::indexmap::IndexMap<Name, Value>,
        operation: Option<&OperationDefinition>,
    ) -> Result<(), Mismatch> {
        for (name, value) in given {
            let checked = match fields.iter().map(|field| &field.node).find(|field| field.name.node == *name) {
                // A variable that is left out gives way to the field's default.
                Some(field) if field.default_value.is_some() && matches!(value, Value::Binary(_)) => {
                    self.check(&Type { nullable: true, ..field.ty.node.clone() }, value, operation)
                }
                Some(field) => self.check(&field.ty.node, value, operation),
                None => {
                    let known = Vec::from_iter(fields.iter().map(|field| field.node.name.node.as_str()));
                    mismatch(format!("is not a field here. These are: {}", known.join(", ")))
                }
            };
            checked.map_err(|mismatch| mismatch.under(name.chars().take(60).collect::<String>()))?;
        }
        let mut required =
            fields.iter().map(|field| &field.node).filter(|it| !it.ty.node.nullable && it.default_value.is_none());
        match required.find(|field| !given.contains_key(&field.name.node)) {
            Some(field) => Err(Mismatch(Vec::new(), "is required".into()).under(&field.name.node)),
            None => Ok(()),
        }
    }

    fn check(&self, expected: &Type, value: &Value, operation: Option<&OperationDefinition>) -> Result<(), Mismatch> {
        let fits = match (&expected.base, value) {
            (_, Value::Binary(name)) => return check_variable_use(expected, name, operation),
            (_, Value::Null) if expected.nullable => true,
            (_, Value::Null) => return mismatch("is required, and cannot be null".into()),
            (BaseType::List(item), Value::List(values)) => {
                let check =
                    |(index, value)| self.check(item, value, operation).map_err(|mismatch| mismatch.under(index));
                return values.iter().enumerate().try_for_each(check);
            }
            (BaseType::List(item), single) => return self.check(item, single, operation),
            (BaseType::Named(name), value) => match (name.as_str(), value) {
                ("String" | "ID", Value::String(_)) | ("Boolean", Value::Boolean(_)) => true,
                ("ID", Value::Number(number)) => number.is_i64(),
                ("Int", Value::Number(number)) => number.as_i64().is_some_and(|number| i32::try_from(number).is_ok()),
                (name, value) => match (self.0.get(name), value) {
                    // Their resolvers refuse a bad one, as data.
                    (Some(TypeKind::Scalar), _) => true,
                    (Some(TypeKind::InputObject(input)), Value::Object(given)) => {
                        return self.check_fields(&input.fields, given, operation);
                    }
                    (Some(TypeKind::Enum(choices)), Value::Enum(_) | Value::String(_)) => {
                        let names = Vec::from_iter(choices.values.iter().map(|choice| choice.node.value.node.as_str()));
                        let is_given = |name: &&str| {
                            matches!(value, Value::Enum(given) if given == name) || *value == Value::from(*name)
                        };
                        return if names.iter().any(is_given) {
                            Ok(())
                        } else {
                            mismatch(format!("must be one of {}", names.join(", ")))
                        };
                    }
                    _ => false,
                },
            },
        };
        if fits { Ok(()) } else { mismatch(format!("must be of type {expected}")) }
    }
}

fn check_variable_use(expected: &Type, name: &[u8], operation: Option<&OperationDefinition>) -> Result<(), Mismatch> {
    let mut definitions = operation.iter().flat_map(|operation| &operation.variable_definitions).map(|it| &it.node);
    let Some(definition) = definitions.find(|definition| definition.name.node.as_bytes() == name) else {
        return Ok(());
    };
    let declared = &definition.var_type.node;
    let has_default = definition.default_value.as_ref().is_some_and(|default| default.node != Value::Null);
    match is_subtype(&Type { nullable: declared.nullable && !has_default, ..declared.clone() }, expected) {
        true => Ok(()),
        false => {
            mismatch(format!("has the type {expected}, and `${}` is declared as {declared}", definition.name.node))
        }
    }
}

fn is_subtype(declared: &Type, expected: &Type) -> bool {
    (expected.nullable || !declared.nullable)
        && match (&declared.base, &expected.base) {
            (BaseType::List(declared), BaseType::List(expected)) => is_subtype(declared, expected),
            (declared, expected) => declared == expected,
        }
}

fn named(of: &Type) -> &str {
    match &of.base {
        BaseType::Named(name) => name,
        BaseType::List(item) => named(item),
    }
}

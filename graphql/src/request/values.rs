//! Checking arguments and variables against the schema's types before anything runs.
//!
//! async-graphql finds a wrong type only when it reaches it, which may be after an earlier mutation has committed, and
//! passes over an unknown field. A misspelled `amount` must never post the whole hold.

use std::fmt::{self, Display};

use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::{BaseType, InputValueDefinition, OperationDefinition, Type, TypeKind};
use async_graphql::{Name, Positioned, Value, Variables};

use super::syntax::Argument;
use super::types::Types;
use crate::failure::{Cause, Failure};

/// The path to the value at fault, innermost step first, and what is wrong with it.
pub struct Mismatch(Vec<String>, String);

impl Mismatch {
    pub fn under(mut self, step: impl Display) -> Self {
        self.0.push(format!("{:.60}", step.to_string()));
        self
    }
}

impl Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let path = Vec::from_iter(self.0.iter().rev().map(String::as_str));
        write!(formatter, "`{}` {}.", path.join("."), self.1)
    }
}

fn mismatch(problem: impl Into<String>) -> Result<(), Mismatch> {
    Err(Mismatch(Vec::new(), problem.into()))
}

/// A variable in a literal.
pub struct VariableUse<'a> {
    pub name: Name,
    /// `None` inside a scalar such as `JSON`, where any type will do.
    pub expected: Option<&'a Type>,
    /// Whether the argument or input field has a default, for when the variable is left out.
    pub has_default: bool,
}

/// Where a value was written.
enum Source<'a, 'b> {
    /// In the query. The variables in it are noted here.
    Literal(&'b mut Vec<VariableUse<'a>>),
    Json,
}

impl Types {
    /// Checks the variables, and adds the defaults of those that were left out.
    pub fn check_variables(&self, operation: &OperationDefinition, variables: &mut Variables) -> Result<(), Failure> {
        for definition in operation.variable_definitions.iter().map(|definition| &definition.node) {
            let (name, expected) = (&definition.name.node, &definition.var_type.node);
            let checked = match (variables.get_mut(name), &definition.default_value) {
                (Some(given), _) => self.check(expected, given, &mut Source::Json),
                (None, None) => self.check(expected, &mut Value::Null, &mut Source::Json),
                (None, Some(default)) => {
                    variables.insert(name.clone(), default.node.clone());
                    Ok(())
                }
            };
            checked.map_err(|mismatch| Cause::BadRequest.because(mismatch.under(format!("${name}")).to_string()))?;
        }
        Ok(())
    }

    pub fn check_default(&self, expected: &Type, default: &Value) -> Result<(), Mismatch> {
        self.check(expected, &mut default.clone(), &mut Source::Literal(&mut Vec::new()))
    }

    /// Checks the literals, and adds the variables in them to `uses`.
    pub fn check_arguments<'a>(
        &'a self,
        definitions: &'a [Positioned<InputValueDefinition>],
        arguments: &[Argument],
        uses: &mut Vec<VariableUse<'a>>,
    ) -> Result<(), Mismatch> {
        let mut given = IndexMap::new();
        for (name, value) in arguments {
            // A variable is marked as `Binary`, which neither GraphQL nor JSON can spell.
            let marked = |name: Name| Ok::<_, ()>(Value::Binary(name.to_string().into()));
            let value = value.node.clone().into_const_with(marked).unwrap_or_default();
            if given.insert(name.node.clone(), value).is_some() {
                return mismatch("is given twice").map_err(|mismatch| mismatch.under(name));
            }
        }
        self.check_fields(definitions, &mut given, &mut Source::Literal(uses))
    }

    fn check_fields<'a>(
        &'a self,
        fields: &'a [Positioned<InputValueDefinition>],
        given: &mut IndexMap<Name, Value>,
        source: &mut Source<'a, '_>,
    ) -> Result<(), Mismatch> {
        let fields = fields.iter().map(|field| &field.node);
        for (name, value) in given.iter_mut() {
            let checked = match (fields.clone().find(|field| field.name.node == *name), value) {
                (Some(field), Value::Binary(variable)) => {
                    source.note(variable, Some(&field.ty.node), field.default_value.is_some());
                    Ok(())
                }
                (Some(field), value) => self.check(&field.ty.node, value, source),
                (None, _) => match Vec::from_iter(fields.clone().map(|field| field.name.node.as_str())) {
                    known if known.is_empty() => mismatch("is not a field here. There are none"),
                    known => mismatch(format!("is not a field here. These are: {}", known.join(", "))),
                },
            };
            checked.map_err(|mismatch| mismatch.under(name))?;
        }
        let mut required = fields.filter(|field| !field.ty.node.nullable && field.default_value.is_none());
        // An input has so few fields that to compare their names is quicker than to hash one.
        match required.find(|field| !given.keys().any(|name| *name == field.name.node)) {
            Some(field) => mismatch("is required").map_err(|mismatch| mismatch.under(&field.name.node)),
            None => Ok(()),
        }
    }

    fn check<'a>(&'a self, expected: &'a Type, value: &mut Value, source: &mut Source<'a, '_>) -> Result<(), Mismatch> {
        let fits = match (&expected.base, value) {
            (_, Value::Binary(variable)) => {
                source.note(variable, Some(expected), false);
                true
            }
            (_, Value::Null) if expected.nullable => true,
            (_, Value::Null) => return mismatch("is required, and cannot be null"),
            (BaseType::List(item), Value::List(values)) => {
                let check = |(index, value)| self.check(item, value, source).map_err(|mismatch| mismatch.under(index));
                return values.iter_mut().enumerate().try_for_each(check);
            }
            (BaseType::List(item), single) => return self.check(item, single, source),
            (BaseType::Named(name), value) => match (name.as_str(), value) {
                ("String" | "ID", Value::String(_)) | ("Boolean", Value::Boolean(_)) | ("Float", Value::Number(_)) => {
                    true
                }
                ("ID", Value::Number(number)) => source.whole(number).is_some(),
                ("Int", Value::Number(number)) => source.whole(number).is_some_and(|it| i32::try_from(it).is_ok()),
                (name, value) => match (self.input(name), value) {
                    // Their resolvers refuse a bad one, as data.
                    (Some(TypeKind::Scalar), value) => {
                        source.note_all_in(value);
                        true
                    }
                    (Some(TypeKind::InputObject(input)), Value::Object(given)) => {
                        return self.check_fields(&input.fields, given, source);
                    }
                    (Some(TypeKind::Enum(choices)), value) => {
                        return check_choice(choices.values.iter().map(|it| it.node.value.node.as_str()), value);
                    }
                    _ => false,
                },
            },
        };
        if fits { Ok(()) } else { mismatch(format!("must be of type {expected}")) }
    }
}

fn check_choice<'a>(choices: impl Iterator<Item = &'a str> + Clone, value: &Value) -> Result<(), Mismatch> {
    let given = match value {
        Value::Enum(name) => name.as_str(),
        // The specification has no quotes round an enum's value in a query, but released programs may.
        Value::String(name) => name,
        _ => "",
    };
    match choices.clone().any(|choice| choice == given) {
        true => Ok(()),
        false => mismatch(format!("must be one of {}", Vec::from_iter(choices).join(", "))),
    }
}

impl<'a> Source<'a, '_> {
    fn note(&mut self, variable: &[u8], expected: Option<&'a Type>, has_default: bool) {
        if let Self::Literal(uses) = self {
            uses.push(VariableUse { name: Name::new(String::from_utf8_lossy(variable)), expected, has_default });
        }
    }

    fn note_all_in(&mut self, scalar: &Value) {
        match scalar {
            _ if matches!(self, Self::Json) => {}
            Value::Binary(variable) => self.note(variable, None, false),
            Value::List(items) => items.iter().for_each(|item| self.note_all_in(item)),
            Value::Object(fields) => fields.values().for_each(|field| self.note_all_in(field)),
            _ => {}
        }
    }

    /// JSON has one kind of number, so there `30.0` is whole. It is rewritten as `30`, which async-graphql needs.
    fn whole(&self, number: &mut async_graphql::Number) -> Option<i64> {
        const LARGEST_EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
        if number.is_f64() && matches!(self, Self::Json) {
            *number = (number.as_f64().filter(|it| it.fract() == 0.0 && it.abs() < LARGEST_EXACT)? as i64).into();
        }
        number.as_i64()
    }
}

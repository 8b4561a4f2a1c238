//! The specification's rules for a valid document. tests/clients/validity.test.js compares them with graphql-js's.
//!
//! async-graphql's own validator misses some of the rules, and its time and memory have no bound. Here each operation
//! and fragment is walked once, and the rules that follow spreads do no more work than `expansion` has weighed.

mod definition;
mod merging;

use std::collections::{HashMap, HashSet};

use async_graphql::parser::types::{
    BaseType, ExecutableDocument, OperationDefinition, OperationType, Type, VariableDefinition,
};
use async_graphql::{Name, Pos, Positioned, Value, Variables};

use self::definition::{References, refuse_directives};
use super::types::{Types, named};
use super::values::VariableUse;
use super::{Rejection, root};

type Result<T> = std::result::Result<T, Rejection>;

/// One operation of a valid document.
pub struct Valid<'a> {
    pub operation: &'a Positioned<OperationDefinition>,
    /// The fragments that it uses.
    pub fragments: HashSet<&'a Name>,
    /// Variables whose type allows null, and which stand where null may not. A default covers only their absence.
    pub never_null: Vec<Name>,
}

/// Validates the whole document, and gives the operation that is to run.
pub fn validate<'a>(types: &'a Types, document: &'a ExecutableDocument, wanted: Option<&str>) -> Result<Valid<'a>> {
    let mut fragments = HashMap::new();
    for (name, fragment) in &document.fragments {
        fragments.insert(name, References::of_fragment(types, document, &fragment.node)?);
    }
    let (mut used, mut chosen) = (HashSet::<&Name>::new(), None);
    for (name, operation) in document.operations.iter() {
        let valid = validate_operation(types, document, &fragments, operation)?;
        used.extend(&valid.fragments);
        if wanted.is_none() || name.map(Name::as_str) == wanted {
            chosen = Some(valid);
        }
    }
    if let Some((name, fragment)) = document.fragments.iter().find(|(name, _)| !used.contains(name)) {
        return Err(Rejection::at([fragment.pos], format!("The fragment `{name}` is never used.")));
    }
    match wanted {
        None if document.operations.iter().len() > 1 => {
            Err(Rejection::at([], "There are several operations. Name one in `operationName`."))
        }
        _ => chosen.ok_or_else(|| Rejection::at([], format!("No operation is named `{}`.", wanted.unwrap_or("")))),
    }
}

fn validate_operation<'a>(
    types: &'a Types,
    document: &'a ExecutableDocument,
    all_fragments: &HashMap<&Name, References<'a>>,
    operation: &'a Positioned<OperationDefinition>,
) -> Result<Valid<'a>> {
    let declared = declared_variables(types, &operation.node)?;
    let own = References::of_operation(types, document, &operation.node)?;
    let (mut fragments, mut used, mut never_null) = (HashSet::new(), HashSet::new(), HashSet::new());
    let mut waiting = vec![&own];
    while let Some(references) = waiting.pop() {
        let new = references.spreads.iter().filter(|name| fragments.insert(**name));
        waiting.extend(new.filter_map(|name| all_fragments.get(name)));
        for (pos, usage) in &references.variables {
            let undeclared = || format!("The operation does not declare `${}`.", usage.name);
            let variable = declared.get(&usage.name).ok_or_else(|| Rejection::at([*pos], undeclared()))?;
            check_use(variable, usage, *pos)?;
            used.insert(&usage.name);
            if variable.var_type.node.nullable && usage.expected.is_some_and(|expected| !expected.nullable) {
                never_null.insert(usage.name.clone());
            }
        }
    }
    if let Some(unused) = operation.node.variable_definitions.iter().find(|it| !used.contains(&it.node.name.node)) {
        return Err(Rejection::at([unused.pos], format!("The variable `${}` is never used.", unused.node.name)));
    }
    merging::check(types, document, &operation.node)?;
    if operation.node.ty == OperationType::Subscription {
        // Whether `@skip` or `@include` with a variable leaves exactly one is checked for each request.
        let fields = root::collect(document, &operation.node.selection_set.node, &Variables::default());
        if let Some(second) = fields.items.get(1) {
            return Err(Rejection::at([second.pos], root::ONE_SUBSCRIPTION));
        }
    }
    Ok(Valid { operation, fragments, never_null: Vec::from_iter(never_null) })
}

fn declared_variables<'a>(
    types: &Types,
    operation: &'a OperationDefinition,
) -> Result<HashMap<&'a Name, &'a VariableDefinition>> {
    let mut declared = HashMap::new();
    for Positioned { pos, node: variable } in &operation.variable_definitions {
        let (name, ty) = (&variable.name.node, &variable.var_type.node);
        if declared.insert(name, variable).is_some() {
            return Err(Rejection::at([*pos], format!("The variable `${name}` is declared twice.")));
        }
        if !types.is_input(named(ty)) {
            return Err(Rejection::at([variable.var_type.pos], format!("No input type is named `{}`.", named(ty))));
        }
        if let Some(default) = &variable.default_value {
            let checked = types.check_default(ty, &default.node);
            checked.map_err(|mismatch| Rejection::at([default.pos], mismatch.under(format!("${name}")).to_string()))?;
        }
        refuse_directives(&variable.directives)?;
    }
    Ok(declared)
}

fn check_use(variable: &VariableDefinition, usage: &VariableUse, pos: Pos) -> Result<()> {
    let (Some(expected), declared) = (usage.expected, &variable.var_type.node) else { return Ok(()) };
    let has_default = usage.has_default || variable.default_value.as_ref().is_some_and(|it| it.node != Value::Null);
    if (has_default || expected.nullable || !declared.nullable) && is_within(declared, expected) {
        return Ok(());
    }
    let message = format!("`${}` is declared as {declared}, and stands where {expected} is needed.", usage.name);
    Err(Rejection::at([variable.name.pos, pos], message))
}

/// Whether every value of the declared type, other than null itself, is one of the expected type.
fn is_within(declared: &Type, expected: &Type) -> bool {
    match (&declared.base, &expected.base) {
        (BaseType::List(declared), BaseType::List(expected)) => {
            (expected.nullable || !declared.nullable) && is_within(declared, expected)
        }
        (declared, expected) => declared == expected,
    }
}

//! The schema's types, in the form in which requests are checked against them.

use std::collections::HashMap;

use async_graphql::indexmap::IndexMap;
use async_graphql::parser::parse_schema;
use async_graphql::parser::types::{
    BaseType, FieldDefinition, InputValueDefinition, OperationType, Type, TypeKind, TypeSystemDefinition,
};
use async_graphql::{Name, Positioned};

const INTROSPECTION: &str = include_str!("introspection.graphql");
/// The fields that the specification adds to the printed ones. `__Any` stands for every type but `Subscription`.
const META_FIELDS: &str =
    "type __Any { __typename: String! } type Query { __schema: __Schema! __type(name: String!): __Type }";

pub struct Types {
    composites: HashMap<Name, Composite>,
    /// Scalars, enums and input objects.
    inputs: HashMap<Name, TypeKind>,
    /// The arguments of `@skip` and of `@include`.
    pub condition: Vec<Positioned<InputValueDefinition>>,
}

/// A type that has fields to select: an object or an interface.
pub struct Composite {
    pub name: Name,
    pub is_object: bool,
    pub fields: IndexMap<Name, FieldDefinition>,
    implements: Vec<Name>,
}

impl Composite {
    /// Whether one value can be of both types. The schema has one interface, and no union.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.name == other.name || self.implements.contains(&other.name) || other.implements.contains(&self.name)
    }

    fn add(&mut self, fields: &[Positioned<FieldDefinition>]) {
        self.fields.extend(fields.iter().map(|field| (field.node.name.node.clone(), field.node.clone())));
    }
}

impl Types {
    pub fn of(sdl: &str) -> Self {
        let mut types = Self { composites: HashMap::new(), inputs: HashMap::new(), condition: Vec::new() };
        let whole = parse_schema([sdl, INTROSPECTION, META_FIELDS].join("\n")).expect("the generated schema is valid");
        for definition in whole.definitions {
            match definition {
                TypeSystemDefinition::Type(named) => types.add(named.node.name.node, named.node.kind),
                TypeSystemDefinition::Directive(directive) if directive.node.name.node == "skip" => {
                    types.condition = directive.node.arguments;
                }
                _ => {}
            }
        }
        let shared = types.composites.remove("__Any").map(|any| any.fields).unwrap_or_default();
        for composite in types.composites.values_mut().filter(|composite| composite.name != "Subscription") {
            composite.fields.extend(shared.clone());
        }
        types
    }

    fn add(&mut self, name: Name, kind: TypeKind) {
        let (is_object, fields, implements) = match kind {
            TypeKind::Object(object) => (true, object.fields, object.implements),
            TypeKind::Interface(interface) => (false, interface.fields, interface.implements),
            input => return drop(self.inputs.insert(name, input)),
        };
        let implements = implements.into_iter().map(Positioned::into_inner).collect();
        let new = Composite { name: name.clone(), is_object, fields: IndexMap::new(), implements };
        self.composites.entry(name).or_insert(new).add(&fields);
    }

    pub fn composite(&self, name: &str) -> Option<&Composite> {
        self.composites.get(name)
    }

    pub fn root(&self, kind: OperationType) -> &Composite {
        &self.composites[match kind {
            OperationType::Query => "Query",
            OperationType::Mutation => "Mutation",
            OperationType::Subscription => "Subscription",
        }]
    }

    /// `None` for the scalars that GraphQL itself defines, too.
    pub fn input(&self, name: &str) -> Option<&TypeKind> {
        self.inputs.get(name)
    }

    pub fn is_input(&self, name: &str) -> bool {
        matches!(name, "String" | "ID" | "Boolean" | "Int" | "Float") || self.inputs.contains_key(name)
    }
}

/// The name inside any lists.
pub fn named(of: &Type) -> &str {
    match &of.base {
        BaseType::Named(name) => name,
        BaseType::List(item) => named(item),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `Composite::overlaps`, the cost of `validate::merging` and `values` all rely on these.
    #[test]
    fn the_schema_has_only_what_the_validator_knows() {
        let sdl = crate::sdl();
        let types = Types::of(&sdl);
        let interfaces = Vec::from_iter(types.composites.values().filter(|composite| !composite.is_object));
        assert_eq!(interfaces.len(), 1);
        assert!(interfaces[0].fields.values().all(|field| types.composite(named(&field.ty.node)).is_none()));
        assert!(!types.inputs.values().any(|kind| matches!(kind, TypeKind::Union(_))));
        assert!(!sdl.contains("@oneOf"));
    }
}

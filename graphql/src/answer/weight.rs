//! Estimates of the memory that documents and values take, with the text that they are printed as.

use std::collections::{HashMap, HashSet};

use async_graphql::parser::parse_schema;
use async_graphql::parser::types::{
    BaseType, ExecutableDocument, Field, FieldDefinition, Selection, SelectionSet, TypeKind, TypeSystemDefinition,
};
use async_graphql::{Name, Value};
use async_graphql_value::Value as Literal;

const LIST_ITEM: usize = 96;
const OBJECT_ENTRY: usize = 160;
const SMALL_DOCUMENT: usize = 32 << 10;
const SELECTION: usize = 400;
/// Lists whose length a query's cost knows.
const COUNTED_LISTS: [&str; 5] = ["nodes", "edges", "createTransfers", "userErrors", "field"];

pub fn of_value(value: &Value) -> usize {
    match value {
        Value::String(text) => of_text(text),
        Value::List(items) => items.iter().map(|item| LIST_ITEM + of_value(item)).sum(),
        Value::Object(entries) => entries.iter().map(|(name, value)| of_entry(name) + of_value(value)).sum(),
        _ => 0,
    }
}

/// Without its value.
pub fn of_entry(name: &str) -> usize {
    OBJECT_ENTRY + 2 * name.len()
}

/// JSON spells a control character with up to six bytes.
fn of_text(text: &str) -> usize {
    2 * text.len() + 5 * text.bytes().filter(u8::is_ascii_control).count()
}

/// `variables` has the weight of each.
pub fn of_arguments(field: &Field, variables: &HashMap<Name, usize>) -> usize {
    field.arguments.iter().map(|(name, literal)| of_entry(&name.node) + of_literal(&literal.node, variables)).sum()
}

fn of_literal(literal: &Literal, variables: &HashMap<Name, usize>) -> usize {
    match literal {
        Literal::Variable(name) => variables.get(name).copied().unwrap_or(0),
        Literal::String(text) => 2 * text.len(),
        Literal::List(items) => items.iter().map(|item| LIST_ITEM + of_literal(item, variables)).sum(),
        Literal::Object(entries) => entries.iter().map(|(name, it)| of_entry(name) + of_literal(it, variables)).sum(),
        _ => 0,
    }
}

/// What can be told of a document without running it.
#[derive(Clone, Copy, Default)]
pub struct Outline {
    pub bytes: usize,
    /// Whether its answer may be far larger than its cost suggests.
    pub is_open_ended: bool,
    /// Whether a field below the root has arguments, which are then copied for each object that it is asked of.
    pub has_inner_arguments: bool,
}

impl Outline {
    /// An alias is repeated for each object, so only a short document is sure to have a short answer.
    pub fn is_small(&self) -> bool {
        self.bytes <= SMALL_DOCUMENT
    }
}

/// The names of the fields that give JSON, or a list without pages.
pub struct OpenEndedFields(HashSet<Name>);

impl OpenEndedFields {
    pub fn of(sdl: &str) -> Self {
        let definitions = parse_schema(sdl).expect("the generated schema is valid").definitions.into_iter();
        let fields = definitions.flat_map(|definition| match definition {
            TypeSystemDefinition::Type(named) => match named.node.kind {
                TypeKind::Object(object) => object.fields,
                _ => Vec::new(),
            },
            _ => Vec::new(),
        });
        let is_open_ended = |field: &FieldDefinition| match &field.ty.node.base {
            BaseType::List(_) => !COUNTED_LISTS.contains(&field.name.node.as_str()),
            BaseType::Named(name) => name == "JSON",
        };
        let names = fields.map(|field| field.node).filter(is_open_ended).map(|field| field.name.node);
        Self(names.chain(["__schema", "__type"].map(Name::new)).collect())
    }

    pub fn outline(&self, document: &ExecutableDocument) -> Outline {
        let mut outline = Outline::default();
        for (_, operation) in document.operations.iter() {
            self.add(&operation.node.selection_set.node, true, &mut outline);
        }
        for fragment in document.fragments.values() {
            self.add(&fragment.node.selection_set.node, false, &mut outline);
        }
        outline
    }

    fn add(&self, set: &SelectionSet, is_root: bool, outline: &mut Outline) {
        for selection in &set.items {
            outline.bytes += SELECTION * (1 + selection.node.directives().len());
            match &selection.node {
                Selection::Field(field) => {
                    let field = &field.node;
                    outline.bytes += field.response_key().node.len() + of_arguments(field, &HashMap::new());
                    outline.has_inner_arguments |= !is_root && !field.arguments.is_empty();
                    outline.is_open_ended |= self.0.contains(&field.name.node);
                    self.add(&field.selection_set.node, false, outline);
                }
                Selection::InlineFragment(fragment) => self.add(&fragment.node.selection_set.node, is_root, outline),
                Selection::FragmentSpread(_) => {}
            }
        }
    }
}

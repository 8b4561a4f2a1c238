//! Parsing a query into async-graphql's tree, in one pass.
//!
//! async-graphql's own parser departs from the specification in ways that change values. It keeps the last of two input
//! fields with one name, reads `[01]` as two numbers, and leaves the backslash in a block string's `\"""`.

mod lexer;
mod string;

use std::collections::HashMap;

use async_graphql::indexmap::IndexMap;
use async_graphql::parser::types::{
    BaseType, Directive, DocumentOperations, ExecutableDocument, Field, FragmentDefinition, FragmentSpread,
    InlineFragment, OperationDefinition, OperationType, Selection, SelectionSet, Type, TypeCondition,
    VariableDefinition,
};
use async_graphql::{Name, Pos, Positioned};
use async_graphql_value::Value;

use self::lexer::{Lexer, Token, syntax_error};
use super::Rejection;
use super::scan::{LongNumber, MAX_QUERY_TOKENS, scan};

type Result<T> = std::result::Result<T, Rejection>;
pub type Argument = (Positioned<Name>, Positioned<Value>);

pub fn parse(query: &str) -> Result<(ExecutableDocument, Vec<LongNumber>)> {
    // The scan bounds the parser's recursion, and the size of its tree.
    let long_numbers = scan(query, MAX_QUERY_TOKENS)?;
    let mut lexer = Lexer::new(query);
    Ok((Parser { next: lexer.next_token()?, lexer }.document()?, long_numbers))
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    next: Positioned<Token<'a>>,
}

/// The rules of the grammar, each under its name in the specification.
impl Parser<'_> {
    fn document(mut self) -> Result<ExecutableDocument> {
        let (mut anonymous, mut named, mut fragments) = (None, HashMap::new(), HashMap::new());
        while self.next.node != Token::End {
            if self.description()? && self.is_at("{") {
                return Err(self.expected("`query` after a description"));
            }
            let pos = self.next.pos;
            if self.eat(Token::Name("fragment"))? {
                let (name, fragment) = self.fragment_definition()?;
                if fragments.insert(name.clone(), Positioned::new(fragment, pos)).is_some() {
                    return Err(Rejection::at([pos], format!("Two fragments are named `{name}`.")));
                }
                continue;
            }
            let (name, operation) = self.operation_definition()?;
            if anonymous.is_some() || name.is_none() && !named.is_empty() {
                return Err(Rejection::at([pos], "Where there are several operations, each needs a name."));
            }
            match name {
                None => anonymous = Some(Positioned::new(operation, pos)),
                Some(name) if named.contains_key(&name) => {
                    return Err(Rejection::at([pos], format!("Two operations are named `{name}`.")));
                }
                Some(name) => drop(named.insert(name, Positioned::new(operation, pos))),
            }
        }
        let operations = match anonymous {
            Some(operation) => DocumentOperations::Single(operation),
            None if named.is_empty() => return Err(self.expected("an operation")),
            None => DocumentOperations::Multiple(named),
        };
        Ok(ExecutableDocument { operations, fragments })
    }

    /// Passes over a description, and says whether there was one.
    fn description(&mut self) -> Result<bool> {
        let is_there = matches!(self.next.node, Token::String(_));
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    fn operation_definition(&mut self) -> Result<(Option<Name>, OperationDefinition)> {
        let ty = match self.next.node {
            Token::Name("query") | Token::Punctuator("{") => OperationType::Query,
            Token::Name("mutation") => OperationType::Mutation,
            Token::Name("subscription") => OperationType::Subscription,
            _ => return Err(self.expected("`query`, `mutation`, `subscription`, `fragment` or `{`")),
        };
        if !self.is_at("{") {
            self.advance()?;
        }
        let name = if matches!(self.next.node, Token::Name(_)) { Some(self.name()?.node) } else { None };
        // The specification has no empty `()`, but released programs may: they join no variables into one.
        let variable_definitions =
            if self.eat(Token::Punctuator("("))? { self.until(")", Self::variable_definition)? } else { Vec::new() };
        let (directives, selection_set) = (self.directives()?, self.selection_set()?);
        Ok((name, OperationDefinition { ty, variable_definitions, directives, selection_set }))
    }

    fn variable_definition(&mut self) -> Result<Positioned<VariableDefinition>> {
        self.description()?;
        let pos = self.expect("$")?;
        let name = self.name()?;
        self.expect(":")?;
        let var_type = self.positioned(Self::type_reference)?;
        let mut default_value = None;
        if self.eat(Token::Punctuator("="))? {
            let Positioned { pos, node } = self.positioned(Self::value)?;
            let constant = node.into_const().ok_or_else(|| syntax_error(pos, "a default cannot use a variable"))?;
            default_value = Some(Positioned::new(constant, pos));
        }
        Ok(Positioned::new(VariableDefinition { name, var_type, default_value, directives: self.directives()? }, pos))
    }

    fn type_reference(&mut self) -> Result<Type> {
        let base = if self.eat(Token::Punctuator("["))? {
            let item = self.type_reference()?;
            self.expect("]")?;
            BaseType::List(Box::new(item))
        } else {
            BaseType::Named(self.name()?.node)
        };
        Ok(Type { base, nullable: !self.eat(Token::Punctuator("!"))? })
    }

    fn fragment_definition(&mut self) -> Result<(Name, FragmentDefinition)> {
        if self.next.node == Token::Name("on") {
            return Err(self.expected("the fragment's name"));
        }
        let name = self.name()?.node;
        let type_condition = self.type_condition()?.ok_or_else(|| self.expected("`on`"))?;
        let (directives, selection_set) = (self.directives()?, self.selection_set()?);
        Ok((name, FragmentDefinition { type_condition, directives, selection_set }))
    }

    fn type_condition(&mut self) -> Result<Option<Positioned<TypeCondition>>> {
        match self.eat(Token::Name("on"))? {
            true => self.positioned(|parser| Ok(TypeCondition { on: parser.name()? })).map(Some),
            false => Ok(None),
        }
    }

    fn selection_set(&mut self) -> Result<Positioned<SelectionSet>> {
        let pos = self.expect("{")?;
        if self.is_at("}") {
            return Err(self.expected("a field"));
        }
        let items = self.until("}", |parser| parser.positioned(Self::selection))?;
        Ok(Positioned::new(SelectionSet { items }, pos))
    }

    fn selection(&mut self) -> Result<Selection> {
        let pos = self.next.pos;
        if !self.eat(Token::Punctuator("..."))? {
            return self.positioned(Self::field).map(Selection::Field);
        }
        if matches!(self.next.node, Token::Name(name) if name != "on") {
            let spread = FragmentSpread { fragment_name: self.name()?, directives: self.directives()? };
            return Ok(Selection::FragmentSpread(Positioned::new(spread, pos)));
        }
        let (type_condition, directives) = (self.type_condition()?, self.directives()?);
        let fragment = InlineFragment { type_condition, directives, selection_set: self.selection_set()? };
        Ok(Selection::InlineFragment(Positioned::new(fragment, pos)))
    }

    fn field(&mut self) -> Result<Field> {
        let first = self.name()?;
        let (alias, name) = if self.eat(Token::Punctuator(":"))? { (Some(first), self.name()?) } else { (None, first) };
        let (arguments, directives) = (self.arguments()?, self.directives()?);
        let selection_set = if self.is_at("{") { self.selection_set()? } else { Positioned::default() };
        Ok(Field { alias, name, arguments, directives, selection_set })
    }

    fn arguments(&mut self) -> Result<Vec<Argument>> {
        if !self.eat(Token::Punctuator("("))? {
            return Ok(Vec::new());
        }
        if self.is_at(")") {
            return Err(self.expected("an argument"));
        }
        self.until(")", Self::argument)
    }

    fn argument(&mut self) -> Result<Argument> {
        let name = self.name()?;
        self.expect(":")?;
        Ok((name, self.positioned(Self::value)?))
    }

    fn directives(&mut self) -> Result<Vec<Positioned<Directive>>> {
        let mut directives = Vec::new();
        while self.is_at("@") {
            let pos = self.advance()?.pos;
            directives.push(Positioned::new(Directive { name: self.name()?, arguments: self.arguments()? }, pos));
        }
        directives.shrink_to_fit();
        Ok(directives)
    }

    fn value(&mut self) -> Result<Value> {
        let Positioned { pos, node } = self.advance()?;
        Ok(match node {
            Token::Punctuator("$") => Value::Variable(self.name()?.node),
            Token::Punctuator("[") => Value::List(self.until("]", Self::value)?),
            Token::Punctuator("{") => Value::Object(unique(self.until("}", Self::argument)?)?),
            Token::Name("true") => Value::Boolean(true),
            Token::Name("false") => Value::Boolean(false),
            Token::Name("null") => Value::Null,
            Token::Name(name) => Value::Enum(Name::new(name)),
            Token::Number(text) => {
                Value::Number(text.parse().map_err(|_| syntax_error(pos, "this number is too large"))?)
            }
            Token::String(text) => Value::String(text),
            other => return Err(syntax_error(pos, format!("expected a value, and found {other}"))),
        })
    }

    fn name(&mut self) -> Result<Positioned<Name>> {
        let Token::Name(name) = self.next.node else { return Err(self.expected("a name")) };
        Ok(Positioned::new(Name::new(name), self.advance()?.pos))
    }
}

/// Moving through the tokens.
impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<Positioned<Token<'a>>> {
        Ok(std::mem::replace(&mut self.next, self.lexer.next_token()?))
    }

    fn is_at(&self, punctuator: &str) -> bool {
        self.next.node == Token::Punctuator(punctuator)
    }

    /// Passes over this token if it is the next, and says whether it was.
    fn eat(&mut self, token: Token) -> Result<bool> {
        if self.next.node == token { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn expect(&mut self, punctuator: &str) -> Result<Pos> {
        if self.is_at(punctuator) { Ok(self.advance()?.pos) } else { Err(self.expected(&format!("`{punctuator}`"))) }
    }

    fn expected(&self, what: &str) -> Rejection {
        syntax_error(self.next.pos, format!("expected {what}, and found {}", self.next.node))
    }

    fn positioned<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<Positioned<T>> {
        let pos = self.next.pos;
        Ok(Positioned::new(rule(self)?, pos))
    }

    /// The items up to a closing bracket, which is passed over too.
    fn until<T>(&mut self, closing: &str, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(Token::Punctuator(closing))? {
            if self.next.node == Token::End {
                return Err(self.expected(&format!("`{closing}`")));
            }
            items.push(item(self)?);
        }
        // The tree may be kept, and most of its lists are short.
        items.shrink_to_fit();
        Ok(items)
    }
}

fn unique(fields: Vec<Argument>) -> Result<IndexMap<Name, Value>> {
    let mut object = IndexMap::with_capacity(fields.len());
    for (name, value) in fields {
        if object.insert(name.node.clone(), value.node).is_some() {
            return Err(Rejection::at([name.pos], format!("The input field `{name}` is given twice.")));
        }
    }
    Ok(object)
}

//! The size of a query, worked out before anything expands its fragments without a bound.

use async_graphql::parser::types::{ExecutableDocument, Field, Selection, SelectionSet};
use async_graphql::{Name, Value, Variables};
use earmark_rules::MAX_TRANSFERS;

use crate::failure::{Cause, Result};
use crate::schema::{DEFAULT_PAGE, LARGEST_PAGE};

const MAX_DEPTH: usize = 20;
/// Fields and fragments within each other.
pub const MAX_RECURSION: usize = 64;
const MAX_ALIASES: usize = 1000;
const MAX_SELECTIONS: usize = 20_000;
const MAX_COST: usize = 250_000;

pub struct Measure<'a> {
    document: &'a ExecutableDocument,
    variables: &'a Variables,
    open_fragments: Vec<&'a Name>,
    selections: usize,
    aliases: usize,
}

#[derive(Clone, Copy, Default)]
struct Position {
    depth: usize,
    recursion: usize,
    /// The `first` of the field above.
    page: usize,
}

fn within(figure: usize, most: usize, what: &str) -> Result<()> {
    if figure > most {
        return Err(Cause::LimitExceeded.because(format!("The limit on {what} is {most}, and this request passes it.")));
    }
    Ok(())
}

/// `Query.accounts` has pages, and `Wallet.accounts` has none.
fn is_connection(field: &Field) -> bool {
    let is_page = |name: &str| matches!(name, "nodes" | "edges");
    field
        .selection_set
        .node
        .items
        .iter()
        .any(|item| matches!(&item.node, Selection::Field(inner) if is_page(&inner.node.name.node)))
}

impl<'a> Measure<'a> {
    pub fn new(document: &'a ExecutableDocument, variables: &'a Variables) -> Self {
        Self { document, variables, open_fragments: Vec::new(), selections: 0, aliases: 0 }
    }

    /// The validator visits every operation and fragment, used or not.
    pub fn check_document(mut self) -> Result<()> {
        let operations = self.document.operations.iter().map(|(_, operation)| &operation.node.selection_set);
        for set in operations.chain(self.document.fragments.values().map(|fragment| &fragment.node.selection_set)) {
            self.aliases = 0;
            self.cost(&set.node, Position::default())?;
        }
        Ok(())
    }

    pub fn check_cost(mut self, operation: &'a SelectionSet) -> Result<usize> {
        let cost = self.cost(operation, Position::default())?;
        within(cost, MAX_COST, "a query's cost (its fields, times the sizes of the pages that they are in)")
            .map(|()| cost)
    }

    fn cost(&mut self, set: &'a SelectionSet, at: Position) -> Result<usize> {
        within(at.recursion, MAX_RECURSION, "fields and fragments within each other")?;
        let (inner, mut total) = (Position { recursion: at.recursion + 1, ..at }, 0_usize);
        for selection in &set.items {
            self.selections += 1 + selection.node.directives().len();
            within(self.selections, MAX_SELECTIONS, "selections, with fragments expanded,")?;
            total = total.saturating_add(match &selection.node {
                Selection::Field(field) => self.cost_of_field(&field.node, inner)?,
                Selection::InlineFragment(fragment) => self.cost(&fragment.node.selection_set.node, inner)?,
                Selection::FragmentSpread(spread) => self.cost_of_fragment(&spread.node.fragment_name.node, inner)?,
            });
        }
        Ok(total)
    }

    fn cost_of_fragment(&mut self, name: &'a Name, at: Position) -> Result<usize> {
        let Some(fragment) = self.document.fragments.get(name) else { return Ok(0) };
        if self.open_fragments.contains(&name) {
            return Err(Cause::BadRequest.because(format!("The fragment `{name}` contains itself.")));
        }
        self.open_fragments.push(name);
        let cost = self.cost(&fragment.node.selection_set.node, at);
        self.open_fragments.pop();
        cost
    }

    fn cost_of_field(&mut self, field: &'a Field, at: Position) -> Result<usize> {
        self.aliases += usize::from(field.alias.is_some());
        within(self.aliases, MAX_ALIASES, "aliases")?;
        within(at.depth + 1, MAX_DEPTH, "a query's depth")?;
        let items = match field.name.node.as_str() {
            "nodes" | "edges" => at.page,
            "createTransfers" => self.batch_size(field)?,
            // Guesses, for the lists that have no pages.
            "accounts" if is_connection(field) => 1,
            "legs" | "debits" | "spendingLimits" | "accounts" | "assets" | "createdLots" | "heldLots" | "apiKeys"
            | "webhookEndpoints" | "attempts" => 5,
            "fields" | "inputFields" | "interfaces" | "possibleTypes" | "enumValues" => 15,
            "search" => LARGEST_PAGE as usize,
            "expiringHolds" => 20,
            "volume" => 150,
            // Each is a statement of its own, or several.
            "dailyBalances" | "preview" => 400,
            "types" => 60,
            _ => 1,
        };
        let page = match self.argument(field, "first") {
            Some(Value::Number(first)) => first.as_i64().unwrap_or(0).max(0) as usize,
            _ => DEFAULT_PAGE as usize,
        };
        within(page, LARGEST_PAGE as usize, "`first`")?;
        let each = self.cost(&field.selection_set.node, Position { depth: at.depth + 1, page, ..at })?;
        Ok(each.saturating_mul(items).saturating_add(1))
    }

    fn batch_size(&self, field: &Field) -> Result<usize> {
        let length = |input: &Value| match input {
            Value::Object(input) => match input.get("transfers") {
                Some(Value::List(transfers)) => transfers.len(),
                _ => 1,
            },
            _ => 1,
        };
        let size = match field.get_argument("input").map(|input| &input.node) {
            // Looked at in place: a copy of the usual batch would cost more than all the rest.
            Some(async_graphql_value::Value::Variable(name)) => self.variables.get(name).map_or(1, length),
            _ => self.argument(field, "input").as_ref().map_or(1, length),
        };
        within(size, MAX_TRANSFERS, "the transfers in one batch").map(|()| size)
    }

    /// With each variable replaced by as much of it as a size depends on.
    fn argument(&self, field: &Field, name: &str) -> Option<Value> {
        let outline = |variable: Name| match self.variables.get(&variable) {
            Some(Value::List(items)) => Ok::<_, ()>(Value::List(vec![Value::Null; items.len().min(MAX_TRANSFERS + 1)])),
            Some(number @ Value::Number(_)) => Ok(number.clone()),
            _ => Ok(Value::Null),
        };
        field.get_argument(name)?.node.clone().into_const_with(outline).ok()
    }
}

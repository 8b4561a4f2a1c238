//! Counting an answer's memory field by field, and pausing between fields, for queries that may have large answers.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use async_graphql::extensions::{Extension, ExtensionContext, ExtensionFactory, NextResolve, ResolveInfo};
use async_graphql::parser::types::{FragmentDefinition, OperationType, Selection, SelectionSet};
use async_graphql::{
    Name, PathSegment, Positioned, QueryPathNode, QueryPathSegment, ServerError, ServerResult, Value, Variables,
};
use earmark_ledger::Meter;

use super::gate::Gate;
use super::{PAYLOAD_OBJECT_FIELD, weight};
use crate::share::Usage;

/// What the futures of a field take while it waits for a row.
const UNFINISHED_FIELD: usize = 6 * 1024;
/// The same for a field or an item that has not begun.
const NOT_BEGUN: usize = 512;
/// An object's fields are all set up at once. Of more than these, only some are begun before a pause, and so counted.
const FIELDS_BEGUN_TOGETHER: usize = 30;

/// One is made for each request.
#[derive(Default)]
pub struct Metering(OnceLock<Arc<Metered>>);

/// What a request must carry as data to be metered.
pub struct Metered {
    usage: Arc<Usage>,
    is_mutation: bool,
    variable_weights: HashMap<Name, usize>,
    fragment_widths: HashMap<Name, usize>,
    gate: Gate,
}

impl Metered {
    pub fn new(usage: Arc<Usage>, kind: OperationType, variables: &Variables, fragments: &Fragments) -> Arc<Self> {
        let variable_weights = variables.iter().map(|(name, value)| (name.clone(), weight::of_value(value))).collect();
        let fragment_widths = fragments.keys().map(|name| (name.clone(), fragment_width(name, fragments))).collect();
        Arc::new(Self {
            usage,
            is_mutation: kind == OperationType::Mutation,
            variable_weights,
            fragment_widths,
            gate: Gate::default(),
        })
    }

    /// What a field, or an item of its list, takes until it is resolved.
    fn unfinished_bytes(&self, info: &ResolveInfo) -> usize {
        let own = if is_item(info.path_node) {
            NOT_BEGUN
        } else {
            UNFINISHED_FIELD + weight::of_arguments(info.field, &self.variable_weights)
        };
        let inner = width(&info.field.selection_set.node, &|name| self.fragment_widths.get(name).copied().unwrap_or(0));
        own + NOT_BEGUN * inner.saturating_sub(FIELDS_BEGUN_TOGETHER)
    }
}

type Fragments = HashMap<Name, Positioned<FragmentDefinition>>;

/// The fields that are asked of one object, with those of its fragments.
fn width(set: &SelectionSet, of_fragment: &dyn Fn(&Name) -> usize) -> usize {
    let of_selection = |selection: &Positioned<Selection>| match &selection.node {
        Selection::Field(_) => 1,
        Selection::InlineFragment(fragment) => width(&fragment.node.selection_set.node, of_fragment),
        Selection::FragmentSpread(spread) => of_fragment(&spread.node.fragment_name.node),
    };
    set.items.iter().map(of_selection).sum()
}

/// The limits on a document bound this, since they count every fragment expanded.
fn fragment_width(name: &Name, fragments: &Fragments) -> usize {
    fragments.get(name).map_or(0, |it| width(&it.node.selection_set.node, &|name| fragment_width(name, fragments)))
}

impl ExtensionFactory for Metering {
    fn create(&self) -> Arc<dyn Extension> {
        Arc::new(Self::default())
    }
}

#[async_graphql::async_trait::async_trait]
impl Extension for Metering {
    async fn resolve(
        &self,
        ctx: &ExtensionContext<'_>,
        info: ResolveInfo<'_>,
        next: NextResolve<'_>,
    ) -> ServerResult<Option<Value>> {
        let metered = self.0.get_or_init(|| ctx.data_unchecked::<Arc<Metered>>().clone());
        let (Metered { usage, is_mutation, gate, .. }, unfinished) = (&**metered, metered.unfinished_bytes(&info));
        let _begun = if is_item(info.path_node) {
            usage.add(NOT_BEGUN);
            let depth = nodes(info.path_node).filter(|node| is_item(node)).count();
            let begun = gate.begin_item(depth, unfinished, usage).await;
            usage.remove(NOT_BEGUN);
            begun
        } else {
            gate.begin_field(unfinished)
        };
        let mut fits = usage.add(unfinished);
        while fits && usage.must_pause() {
            pause().await;
            fits = usage.refusal().is_none();
        }
        if !fits
            && (!is_mutation || is_inside_object(&info))
            && let Some(refusal) = usage.refusal()
        {
            return Err(ServerError { path: path(info.path_node), ..refusal.into() });
        }
        let is_leaf = info.field.selection_set.node.items.is_empty();
        let resolved = next.run(ctx, info).await;
        usage.remove(unfinished);
        usage.add(match &resolved {
            Ok(Some(value)) if is_leaf => weight::of_value(value),
            // The values inside were counted as they were resolved.
            Ok(Some(Value::Object(entries))) => entries.keys().map(|name| weight::of_entry(name)).sum(),
            _ => 0,
        });
        resolved
    }
}

/// It asks to be polled again at once, which tells the lists around it to pause too.
async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut has_paused, true) {
            return std::task::Poll::Ready(());
        }
        context.waker().wake_by_ref();
        std::task::Poll::Pending
    })
    .await;
}

/// Only such a field of a mutation may be cut: the caller must always learn whether the mutation was refused.
fn is_inside_object(info: &ResolveInfo) -> bool {
    let fields = nodes(info.path_node).filter(|node| !is_item(node)).count();
    fields >= PAYLOAD_OBJECT_FIELD && info.parent_type != "UserError" && info.name != "field"
}

fn is_item(node: &QueryPathNode) -> bool {
    matches!(node.segment, QueryPathSegment::Index(_))
}

/// From the innermost.
fn nodes<'a>(node: &'a QueryPathNode<'a>) -> impl Iterator<Item = &'a QueryPathNode<'a>> {
    std::iter::once(node).chain(node.parents())
}

fn path(node: &QueryPathNode) -> Vec<PathSegment> {
    let mut path = Vec::from_iter(nodes(node).map(|node| match node.segment {
        QueryPathSegment::Name(name) => PathSegment::Field(name.into()),
        QueryPathSegment::Index(index) => PathSegment::Index(index),
    }));
    path.reverse();
    path
}

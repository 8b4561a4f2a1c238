//! Counting an answer's memory field by field, and pausing between fields, for queries that may have large answers.

use std::sync::{Arc, OnceLock};

use async_graphql::extensions::{Extension, ExtensionContext, ExtensionFactory, NextResolve, ResolveInfo};
use async_graphql::{PathSegment, QueryPathNode, QueryPathSegment, ServerError, ServerResult, Value};
use earmark_ledger::Meter;

use super::{PAYLOAD_OBJECT_FIELD, weight};
use crate::share::Usage;

/// The futures of a field that is being resolved.
const UNFINISHED_FIELD: usize = 1024;

/// One is made for each request.
#[derive(Default)]
pub struct Metering(OnceLock<(Arc<Usage>, IsMutation)>);

#[derive(Clone, Copy)]
pub struct IsMutation(pub bool);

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
        let (usage, is_mutation) =
            self.0.get_or_init(|| (ctx.data_unchecked::<Arc<Usage>>().clone(), *ctx.data_unchecked()));
        while usage.must_pause() {
            pause().await;
        }
        if !usage.add(UNFINISHED_FIELD)
            && (!is_mutation.0 || is_inside_object(&info))
            && let Some(refusal) = usage.refusal()
        {
            return Err(ServerError { path: path(info.path_node), ..refusal.into() });
        }
        let is_leaf = info.field.selection_set.node.items.is_empty();
        let resolved = next.run(ctx, info).await;
        usage.remove(UNFINISHED_FIELD);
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
    let fields = Vec::from_iter(nodes(info.path_node).filter(|node| matches!(node.segment, QueryPathSegment::Name(_))));
    fields.len() >= PAYLOAD_OBJECT_FIELD && info.parent_type != "UserError" && info.name != "field"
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

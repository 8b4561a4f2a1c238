//! How a transfer stores its draws, and how they are read.
//!
//! Nearly every transfer lists them. But a reservation goes on in a new hold at each partial commit and resize, and
//! listing all of its lots again would cost far more than the change. So a later hold of many lots lists only the
//! draws that are new, and names *runs* of those that the reservation's earlier holds list.

use std::fmt;
use std::sync::Arc;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::value::column::Json;
use crate::{Context, Draw, Result, Stop, Transfer, TransferId};

/// As a transfer stores them.
pub(crate) type Draws = Option<Json<DrawList>>;

/// Its JSON is covered by the journal's hash. Without runs that is an array. With them it is an object, which a binary
/// that knows no runs cannot read, so it can never free the wrong lots.
#[derive(Clone, Debug, PartialEq)]
pub struct DrawList {
    pub listed: Vec<Draw>,
    /// If there are any, they give all of the hold's draws, in order.
    pub(super) runs: Box<[Run]>,
}

/// Consecutive draws among those that one transfer lists.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Run {
    /// `None` for the transfer that has the run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transfer: Option<TransferId>,
    pub start: usize,
    pub count: usize,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct WithRuns<L, R> {
    listed: L,
    runs: R,
}

impl DrawList {
    pub(crate) fn of(listed: Vec<Draw>) -> Draws {
        (!listed.is_empty()).then(|| Json(Self { listed, runs: Box::default() }))
    }
}

impl Serialize for DrawList {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.runs.is_empty() {
            true => self.listed.serialize(serializer),
            false => WithRuns { listed: &self.listed, runs: &self.runs }.serialize(serializer),
        }
    }
}

/// By hand, because an untagged enum would first copy a long array into a tree of its own.
impl<'de> Deserialize<'de> for DrawList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct EitherForm;
        impl<'de> Visitor<'de> for EitherForm {
            type Value = DrawList;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("draws, or runs of draws")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, draws: A) -> Result<DrawList, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(draws))
                    .map(|listed| DrawList { listed, runs: Box::default() })
            }

            fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<DrawList, A::Error> {
                WithRuns::deserialize(MapAccessDeserializer::new(fields))
                    .map(|WithRuns { listed, runs }| DrawList { listed, runs })
            }
        }
        deserializer.deserialize_any(EitherForm)
    }
}

impl Run {
    pub fn among(self, source: &Transfer) -> Option<&[Draw]> {
        source.draws().get(self.start..)?.get(..self.count)
    }
}

impl Transfer {
    /// Of a pending transfer. One that lists all of its draws has a single run.
    pub(super) fn runs(&self) -> impl Iterator<Item = Run> {
        let runs = self.draws.as_ref().map_or(&[][..], |draws| &draws.runs);
        let whole = Run { transfer: None, start: 0, count: self.draws().len() };
        runs.iter().copied().chain((runs.is_empty() && whole.count > 0).then_some(whole))
    }

    /// How many lots a pending transfer holds.
    pub fn held_count(&self) -> usize {
        self.runs().map(|run| run.count).sum()
    }

    /// The earlier holds that list some of a pending transfer's lots.
    pub fn earlier_holds(&self) -> impl Iterator<Item = TransferId> {
        self.runs().filter_map(|run| run.transfer)
    }
}

/// All that a pending transfer holds. It shares the rows that list the draws, and copies none of them.
#[derive(Debug)]
pub struct HeldLots(Vec<(Arc<Transfer>, Run)>);

impl HeldLots {
    /// `earlier` finds each of its `earlier_holds`. `None` if one is missing, or lists less than a run names.
    pub fn of(pending: &Arc<Transfer>, mut earlier: impl FnMut(TransferId) -> Option<Arc<Transfer>>) -> Option<Self> {
        let with_source = |run: Run| {
            let source = run.transfer.map_or(Some(pending.clone()), &mut earlier)?;
            run.among(&source).is_some().then_some((source, run))
        };
        pending.runs().map(with_source).collect::<Option<_>>().map(Self)
    }

    /// In the order in which a commit consumes them.
    pub fn iter(&self) -> impl Iterator<Item = &Draw> {
        self.0.iter().flat_map(|(source, run)| run.among(source).unwrap_or_default())
    }
}

impl Context<'_> {
    pub(crate) fn held_lots(&mut self, pending: &Arc<Transfer>) -> Result<HeldLots> {
        self.load_all(pending.earlier_holds())?;
        let earlier = pending.earlier_holds().map(|id| self.get(id)).collect::<Result<Vec<_>>>()?;
        HeldLots::of(pending, |id| earlier.iter().find(|hold| hold.id == id).cloned())
            .ok_or_else(|| Stop::fault(format!("{:?} names draws that no hold lists", pending.id)))
    }
}

//! What a rule works with: the books, the time, and who is acting.
//!
//! A row that is not in memory is loaded on the spot, so a rule reads as if all were there. Each read counts as work.

use std::sync::Arc;

use crate::{
    ApiKeyId, Books, Budget, Code, Id, Interruption, Keyed, List, Load, PartsCache, Position, PublicId, ReadAhead,
    RecordId, Refusal, Request, Snapshot, Source, Target, Tenant, TenantId, Time,
};

/// Why a rule stopped short.
#[derive(Debug)]
pub enum Stop {
    Refused(Refusal),
    /// These must be settled first. The command is taken back, and run again once they are.
    Overdue(Vec<Target>),
    /// More is overdue than this step may settle. What it did settle is kept.
    Backlog,
    /// The command is too large for one step. Its changes are kept, and it is run again before they are committed.
    Unfinished,
    Interrupted(Interruption),
}

pub type Result<T, E = Stop> = std::result::Result<T, E>;

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl Stop {
    /// The books contradict themselves.
    pub(crate) fn fault(message: String) -> Self {
        Self::Interrupted(Interruption::Fault(message))
    }
}

pub struct Context<'a> {
    pub(crate) books: &'a mut Books,
    pub(crate) now: Time,
    pub(crate) actor: Option<ApiKeyId>,
    pub(crate) proof: Option<i64>,
    /// No worker could run between its members, so none of its work is done there.
    pub(crate) is_within_batch: bool,
    pub(crate) budget: Budget,
    pub(crate) read_ahead: ReadAhead,
    pub(crate) parts: PartsCache,
    /// Without one, a miss interrupts the step.
    pub(crate) source: Option<&'a mut dyn Source>,
    /// The request in hand, and those after it.
    pub(crate) requests: &'a [Arc<Request>],
}

impl Context<'_> {
    pub(crate) fn tenant_id(&self) -> TenantId {
        self.books.tenant
    }

    pub(crate) fn tenant(&mut self) -> Result<Arc<Tenant>> {
        self.get(self.tenant_id())
    }

    pub(crate) fn find<I: RecordId>(&mut self, id: I) -> Result<Option<Arc<I::Record>>> {
        self.budget.count_read()?;
        loop {
            match self.books.cached(&id.key()) {
                Some(row) => return Ok(row.and_then(Keyed::from_row).cloned()),
                None => self.load(Load::Rows(vec![id.key()]))?,
            }
        }
    }

    /// A row that another one refers to.
    pub(crate) fn get<I: RecordId>(&mut self, id: I) -> Result<Arc<I::Record>> {
        self.find(id)?.ok_or_else(|| Stop::fault(format!("{:?} is referred to, and does not exist", id.key())))
    }

    /// Loads in one round those of the rows that are not in memory.
    pub(crate) fn load_all<I: RecordId>(&mut self, ids: impl IntoIterator<Item = I>) -> Result<()> {
        let missing = Vec::from_iter(ids.into_iter().map(I::key).filter(|key| self.books.cached(key).is_none()));
        if missing.is_empty() { Ok(()) } else { self.load(Load::Rows(missing)) }
    }

    /// The first row of a list after a position.
    pub(crate) fn next<L: List>(&mut self, list: L, after: Position) -> Result<Option<(Position, Arc<L::Item>)>> {
        self.budget.count_read()?;
        let list = list.id();
        loop {
            match self.books.next_in(&list, after) {
                Ok(None) => return Ok(None),
                Ok(Some((position, row))) => {
                    self.read_ahead.note_read(list, position);
                    return Ok(L::Item::from_row(row).map(|record| (position, record.clone())));
                }
                Err(page) => self.load(Load::Pages(vec![page]))?,
            }
        }
    }

    pub(crate) fn first<L: List>(&mut self, list: L) -> Result<Option<Arc<L::Item>>> {
        Ok(self.next(list, Position::FRONT)?.map(|(_, row)| row))
    }

    /// The first `most` rows.
    pub(crate) fn take<L: List>(&mut self, list: L, most: usize) -> Result<Vec<Arc<L::Item>>> {
        let (mut rows, mut after) = (Vec::new(), Position::FRONT);
        while rows.len() < most
            && let Some((position, row)) = self.next(list.clone(), after)?
        {
            rows.push(row);
            after = position;
        }
        Ok(rows)
    }

    fn load(&mut self, mut load: Load) -> Result<()> {
        let named = self.requests.iter().flat_map(|request| &request.named);
        self.read_ahead.extend(&mut load, self.books, named, self.now);
        let Some(source) = &mut self.source else { return Err(Stop::Interrupted(Interruption::Missing(load))) };
        let loaded = source.load(&load).map_err(Stop::fault)?;
        self.books.learn(&load, loaded);
        Ok(())
    }

    pub(crate) fn put<R: Keyed>(&mut self, record: R) -> Arc<R> {
        self.books.put(record)
    }

    pub(crate) fn next_id<I: From<Id>>(&mut self) -> I {
        self.books.head.last_id = self.books.upcoming_id(self.now);
        self.books.head.last_id.into()
    }

    /// The time of the next record, which a very long batch can push a microsecond past `now`.
    pub(crate) fn upcoming_time(&self) -> Time {
        self.books.upcoming_id(self.now).time()
    }

    pub(crate) fn parse_id<I: PublicId>(&self, text: &str) -> Option<I> {
        Id::parse(text, I::KIND, self.tenant_id()).map(I::from)
    }

    /// The record whose id a caller wrote.
    pub(crate) fn lookup<I: PublicId + RecordId>(&mut self, text: &str) -> Result<Option<Arc<I::Record>>> {
        self.parse_id::<I>(text).map_or(Ok(None), |id| self.find(id))
    }

    /// The same, or the refusal that there is none.
    pub(crate) fn named<I: PublicId + RecordId>(&mut self, field: &str, text: &str) -> Result<Arc<I::Record>> {
        Ok(self.lookup::<I>(text)?.ok_or_else(|| Refusal::not_found(I::KIND, field, text))?)
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        Snapshot(self.tenant_id())
    }

    pub(crate) fn check_future(&self, field: &str, time: Time) -> Result<()> {
        if time <= self.now {
            return Err(Code::InvalidExpiry
                .at(field, format!("{time} is not in the future: it is {} now.", self.now))
                .into());
        }
        Ok(())
    }
}

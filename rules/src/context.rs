//! What a rule works with: the books, the time, and who is acting.

use std::sync::Arc;

use crate::{
    AccountId, ApiKeyId, Books, Code, Command, Id, Keyed, List, Metadata, Position, PublicId, RecordId, Refusal,
    Result, Row, Savepoint, Snapshot, Stop, Tenant, TenantId, Time,
};

pub struct Context<'a> {
    pub(crate) books: &'a mut Books,
    pub(crate) now: Time,
    pub(crate) actor: Option<ApiKeyId>,
    /// What is left of `SETTLEMENT_STEP`.
    pub(crate) allowance: usize,
    /// What a refusal falls back to: the command's start, or the end of what it settled first.
    pub(crate) floor: Savepoint,
    /// Accounts that this command gave a deadline that has already passed.
    pub(crate) newly_due: Vec<AccountId>,
}

impl Context<'_> {
    pub(crate) fn tenant_id(&self) -> TenantId {
        self.books.tenant
    }

    pub(crate) fn tenant(&mut self) -> Result<Arc<Tenant>> {
        self.get(self.tenant_id())
    }

    pub(crate) fn find<I: RecordId>(&mut self, id: I) -> Result<Option<Arc<I::Record>>> {
        self.books.find(id)
    }

    /// A row that another one refers to.
    pub(crate) fn get<I: RecordId>(&mut self, id: I) -> Result<Arc<I::Record>> {
        self.find(id)?.ok_or_else(|| Stop::Fault(format!("{:?} is referred to, and does not exist", id.key())))
    }

    /// The first row of a list after a position.
    pub(crate) fn next<L: List>(&mut self, list: L, after: Position) -> Result<Option<(Position, Arc<L::Item>)>> {
        self.books.next(&list.id(), after)
    }

    pub(crate) fn first<L: List>(&mut self, list: L) -> Result<Option<Arc<L::Item>>> {
        Ok(self.next(list, Position::FRONT)?.map(|(_, row)| row))
    }

    pub(crate) fn all<L: List>(&mut self, list: L) -> Result<Vec<Arc<L::Item>>> {
        let (mut rows, mut after) = (Vec::new(), Position::FRONT);
        while let Some((position, row)) = self.next(list.clone(), after)? {
            rows.push(row);
            after = position;
        }
        Ok(rows)
    }

    pub(crate) fn put<R: Keyed>(&mut self, record: R) -> Arc<R> {
        self.books.put(record)
    }

    pub(crate) fn next_id<I: From<Id>>(&mut self) -> I {
        self.books.next_id(self.now).into()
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

    /// Runs a command, and takes back all that it changed, but for what it settled, if it stops short.
    pub(crate) fn attempt(&mut self, command: &impl Command) -> Result<Result<Row, Refusal>> {
        self.floor = self.books.savepoint();
        match command.run(self) {
            Ok(record) => self.settle_newly_due().map(|()| Ok(Keyed::into_row(record))),
            Err(stop) => {
                self.books.roll_back(&self.floor);
                self.newly_due.clear();
                if let Stop::Refused(refusal) = stop { Ok(Err(refusal)) } else { Err(stop) }
            }
        }
    }

    /// Halts if anything that was wanted has yet to be loaded, so that a rule does not find the gaps one by one.
    pub(crate) fn loaded(&mut self, want: impl FnOnce(&mut Books)) -> Result<()> {
        let earlier = std::mem::take(&mut self.books.need);
        want(self.books);
        let wanted = std::mem::replace(&mut self.books.need, earlier);
        let result = if wanted.is_empty() { Ok(()) } else { Err(Stop::Missing) };
        self.books.need.keys.extend(wanted.keys);
        self.books.need.lists.extend(wanted.lists);
        result
    }
}

pub(crate) fn merged(metadata: &Metadata, update: &Metadata) -> Result<Metadata, Refusal> {
    metadata.merged(update).map_err(|message| Code::InvalidInput.at("metadata", message))
}

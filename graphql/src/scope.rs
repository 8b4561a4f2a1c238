//! What the resolvers of one request share. Every read goes through here, inside the caller's tenant.

use std::collections::HashSet;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, OnceLock};

use async_graphql::dataloader::DataLoader;
use async_graphql::{Context, ID};
use earmark_ledger::Error;
use earmark_ledger::read::TenantClock;
use earmark_rules::{Id, Keyed, Kind, List, PartnerId, PublicId, RecordId, Row, TransferId, wrong_kind};
use parking_lot::Mutex;

use crate::auth::Caller;
use crate::failure::{Cause, Result};
use crate::loader::{Batches, Source};
use crate::request::scan::LongNumber;

/// For the lists that have no pages, whose size the cost of a query can only guess.
const MAX_LISTED_ROWS: usize = 50_000;
/// No record has it, so a filter with it matches nothing.
const NOBODY: Id = Id(-1);

pub struct Scope {
    pub caller: Arc<Caller>,
    /// The numbers that the request spelled with more digits than they kept.
    pub long_numbers: Vec<LongNumber>,
    /// `Last-Event-ID`, which replaces a subscription's `after`.
    pub resume_after: Option<i64>,
    /// The sequence of the event that a subscription handed over last.
    pub delivered: AtomicI64,
    /// The holds that the present mutation made. Its answer shows them as it left them, without a read.
    pub new_holds: Mutex<HashSet<TransferId>>,
    /// The items of all lists so far, and those of the longest.
    listed_rows: Mutex<(usize, usize)>,
    batches: Arc<Batches>,
    loader: OnceLock<DataLoader<Source>>,
}

pub trait Scoped {
    fn scope(&self) -> &Arc<Scope>;

    fn id<I: PublicId>(&self, id: I) -> ID {
        ID(id.into().text(I::KIND, self.scope().caller.tenant))
    }
}

impl Scoped for Context<'_> {
    fn scope(&self) -> &Arc<Scope> {
        self.data_unchecked()
    }
}

/// A type of the schema that shows one record.
pub trait Shown: Sized {
    type Record: Keyed<Id: From<Id>>;

    fn show(record: Arc<Self::Record>) -> Self;

    fn of_row(row: &Row) -> Option<Self> {
        Self::Record::from_row(row).cloned().map(Self::show)
    }
}

type IdOf<T> = <<T as Shown>::Record as Keyed>::Id;

/// Declares a type that shows a record. With a test, it shows only the rows that pass it.
macro_rules! shown {
    ($name:ident($record:ty) $(if $test:expr)?) => {
        pub struct $name(pub std::sync::Arc<$record>);

        impl $crate::scope::Shown for $name {
            type Record = $record;

            fn show(record: std::sync::Arc<$record>) -> Self {
                Self(record)
            }

            $(fn of_row(row: &earmark_rules::Row) -> Option<Self> {
                let test: fn(&$record) -> bool = $test;
                <$record as earmark_rules::Keyed>::from_row(row).filter(|record| test(record)).cloned().map(Self)
            })?
        }
    };
}
pub(crate) use shown;

impl Scope {
    pub fn new(
        caller: Arc<Caller>,
        batches: Arc<Batches>,
        long_numbers: Vec<LongNumber>,
        resume_after: Option<i64>,
    ) -> Self {
        let (delivered, new_holds, listed_rows, loader) = Default::default();
        Self { caller, long_numbers, resume_after, delivered, new_holds, listed_rows, batches, loader }
    }

    pub fn loader(&self) -> &DataLoader<Source> {
        self.loader.get_or_init(|| self.batches.loader(self.caller.ledger.clone(), self.caller.tenant))
    }

    /// The partner whose key this is.
    pub fn partner(&self) -> Option<PartnerId> {
        self.caller.key.partner_id
    }

    pub fn parse_id<I: From<Id>>(&self, kind: Kind, text: &str) -> Option<I> {
        Id::parse(text, kind, self.caller.tenant).map(I::from)
    }

    pub fn may_see(&self, row: &Row) -> bool {
        match row {
            Row::ApiKey(_) | Row::Endpoint(_) | Row::Delivery(_) => self.caller.is_admin(),
            _ => self.partner().is_none_or(|partner| row.is_visible_to(partner)),
        }
    }

    /// A record that another refers to, whoever it belongs to. It is for working out a value, never for showing.
    pub async fn record<I: RecordId>(&self, id: I) -> Result<Arc<I::Record>> {
        let row = self.loader().load_one(id.key()).await?;
        Ok(row.as_ref().and_then(Keyed::from_row).cloned().ok_or_else(|| missing(id))?)
    }

    /// `None` if there is no such object, or this key may not see it.
    pub async fn find<T: Shown>(&self, id: impl Into<Option<IdOf<T>>>) -> Result<Option<T>> {
        let Some(id) = id.into() else { return Ok(None) };
        let row = self.loader().load_one(id.key()).await?;
        Ok(row.filter(|row| self.may_see(row)).as_ref().and_then(T::of_row))
    }

    /// An object that whoever sees the referring one may see too.
    pub async fn get<T: Shown>(&self, id: impl Into<Option<IdOf<T>>>) -> Result<T> {
        let id = id.into().unwrap_or(NOBODY.into());
        Ok(self.find(id).await?.ok_or_else(|| missing(id))?)
    }

    /// For a nullable field of `Query`, whose fault must not erase its neighbours.
    pub async fn named<T: Shown>(&self, kind: Kind, text: &str) -> Option<Result<T>> {
        self.find(self.parse_id(kind, text)).await.transpose()
    }

    /// What this key may see of a list.
    pub async fn list<T: Shown>(&self, list: impl List<Item = T::Record>) -> Result<Vec<T>> {
        let rows = self.loader().load_one(list.id()).await?.unwrap_or_default();
        self.count_listed(rows.len())?;
        Ok(rows.iter().filter(|row| self.may_see(row)).filter_map(T::of_row).collect())
    }

    pub async fn clock(&self) -> Result<TenantClock> {
        Ok(self.loader().load_one(()).await?.ok_or_else(|| missing(self.caller.tenant))?)
    }

    /// One list may be of any length, so that an object can always be shown whole.
    pub fn count_listed(&self, rows: usize) -> Result<()> {
        let (total, longest) = &mut *self.listed_rows.lock();
        (*total, *longest) = (*total + rows, rows.max(*longest));
        if *total - *longest > MAX_LISTED_ROWS {
            let message =
                format!("Beside its longest, the lists without pages in one answer may have {MAX_LISTED_ROWS} items.");
            return Err(Cause::LimitExceeded.because(message));
        }
        Ok(())
    }

    /// Each mutation, and each event of a subscription, has the limits to itself.
    pub fn begin_answer(&self) {
        *self.listed_rows.lock() = (0, 0);
    }

    /// Notes that a subscription begins its answer for this event.
    pub fn deliver(&self, sequence: i64) {
        self.delivered.store(sequence, Ordering::Relaxed);
        self.begin_answer();
    }

    /// The id to filter a list by. One that is malformed or a stranger's matches nothing, and so tells nothing.
    pub async fn filter<T: Shown>(&self, kind: Kind, text: Option<ID>) -> Result<Option<IdOf<T>>> {
        let id = self.filter_id(kind, text)?;
        let hidden = self.partner().is_some() && self.find::<T>(id).await?.is_none();
        Ok(id.map(|id| if hidden { NOBODY.into() } else { id }))
    }

    /// The same, for an object that the key need not be allowed to see.
    pub fn filter_id<I: From<Id>>(&self, kind: Kind, text: Option<ID>) -> Result<Option<I>> {
        let Some(text) = text else { return Ok(None) };
        wrong_kind(kind, &text).map_or(Ok(()), |message| Err(Cause::BadRequest.because(message)))?;
        Ok(Some(self.parse_id(kind, &text).unwrap_or(NOBODY.into())))
    }
}

fn missing(id: impl RecordId) -> Error {
    Error::Internal(format!("{:?} is referred to, and was not found", id.key()))
}

//! In whose name the present task reads.
//!
//! A request, a job or an export names its tenant once, round all of its work. Every read inside then takes one of that
//! tenant's share of the connections, and its rows count against the reader's meter. Work that names nobody shares one
//! tenant's worth.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use earmark_rules::TenantId;
use tokio::sync::Semaphore;

use crate::Error;

/// So that one request with hundreds of fields does not fill its tenant's line for the connections.
const STATEMENTS_AT_ONCE: usize = 2;
/// The memory that a page of rows may take.
const PAGE_BYTES: usize = 1 << 20;

tokio::task_local! {
    static READER: Reader;
}

/// Counts the memory that rows take as they arrive.
pub trait Meter: Send + Sync {
    /// `false` ends the read with `Error::TooLarge`.
    fn add(&self, bytes: usize) -> bool;
}

#[derive(Clone)]
pub struct Reader {
    pub(crate) tenant: TenantId,
    pub(crate) meter: Option<Arc<dyn Meter>>,
    pub(crate) statements: Arc<Semaphore>,
}

impl Reader {
    pub fn new(tenant: TenantId) -> Self {
        Self { tenant, meter: None, statements: Arc::new(Semaphore::new(STATEMENTS_AT_ONCE)) }
    }

    pub fn with_meter(self, meter: Arc<dyn Meter>) -> Self {
        Self { meter: Some(meter), ..self }
    }

    pub(crate) fn current() -> Self {
        READER.try_with(Self::clone).unwrap_or_else(|_| Self::new(TenantId::default()))
    }

    pub fn run<F: Future>(self, work: F) -> impl Future<Output = F::Output> {
        READER.scope(self, work)
    }

    /// For a thread that blocks on its reads.
    pub fn run_blocking<T>(self, work: impl FnOnce() -> T) -> T {
        READER.sync_scope(self, work)
    }
}

struct PageMeter {
    used: AtomicUsize,
    most: usize,
}

impl Meter for PageMeter {
    fn add(&self, bytes: usize) -> bool {
        self.used.fetch_add(bytes, Ordering::Relaxed) + bytes <= self.most
    }
}

/// How many rows to read at a time, so that a page takes about the same memory whether its rows are narrow or wide.
pub struct PageSize {
    next: AtomicUsize,
    largest: usize,
}

/// What a `PageSize` read.
pub struct Measured<T> {
    pub rows: T,
    /// The number of rows that was asked for.
    pub size: usize,
    pub bytes: usize,
}

impl PageSize {
    pub fn up_to(largest: usize) -> Self {
        Self { next: largest.into(), largest }
    }

    /// A page that turns out too large is read again, smaller. One row may be of any size.
    pub async fn read<T, F>(&self, read: impl Fn(usize) -> F) -> Result<Measured<T>, Error>
    where
        F: Future<Output = Result<T, Error>>,
    {
        let mut size = self.next.load(Ordering::Relaxed);
        loop {
            let most = if size == 1 { usize::MAX } else { 2 * PAGE_BYTES };
            let meter = Arc::new(PageMeter { used: AtomicUsize::new(0), most });
            match Reader::current().with_meter(meter.clone()).run(read(size)).await {
                Err(Error::TooLarge) if size > 1 => size = size.div_ceil(16),
                Err(error) => return Err(error),
                Ok(rows) => {
                    let bytes = meter.used.load(Ordering::Relaxed);
                    let fitting = size * PAGE_BYTES / bytes.max(1);
                    self.next.store(fitting.clamp(1, self.largest.min(2 * size)), Ordering::Relaxed);
                    return Ok(Measured { rows, size, bytes });
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn pages_shrink_for_wide_rows_and_grow_again() {
        let pages = PageSize::up_to(2000);
        let mut sizes = Vec::new();
        for width in [100, 16_384, 16_384, 5 << 20, 100, 100, 100] {
            let fits = |size: usize| Reader::current().meter.unwrap().add(size * width);
            sizes.push(pages.read(async |size| fits(size).then_some(()).ok_or(Error::TooLarge)).await.unwrap().size);
        }
        assert_eq!(sizes, [2000, 125, 64, 1, 1, 2, 4]);
    }
}

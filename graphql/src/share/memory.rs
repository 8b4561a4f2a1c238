//! The memory of requests and answers, for each tenant and for the process. The figures are estimates.
//!
//! A body's size is known before it is read, so it waits for a `Reservation`: first for its bytes, and once they have
//! arrived for the work on them. So a slow sender holds none of the second kind. An answer's size is known only as it
//! grows, so it asks for a `Grant`, and fails if there is none. Work that has begun never waits, so none can deadlock.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

pub const MIB: usize = 1 << 20;
const RESERVED_BY_ALL: usize = 64 * MIB;
const RESERVED_BY_TENANT: usize = 32 * MIB;
const GRANTED_TO_ALL: usize = 160 * MIB;
const GRANTED_TO_TENANT: usize = 96 * MIB;
/// The last of a tenant's memory is kept for its answers of ordinary size.
const GRANTED_TO_LARGE_ANSWERS: usize = 80 * MIB;
const ORDINARY_ANSWER: usize = MIB;
/// A tenant gets so much of each kind whatever the others use.
const GUARANTEED: usize = 4 * MIB;

/// What a reservation is for. Each has memory of its own.
#[derive(Clone, Copy)]
pub enum Stage {
    Receiving,
    Working,
}

pub struct Totals {
    reservable: [Arc<Semaphore>; 2],
    granted: AtomicUsize,
}

/// One tenant's.
pub struct Memory {
    all: Arc<Totals>,
    reservable: [Arc<Semaphore>; 2],
    granted: AtomicUsize,
}

pub struct Reservation {
    pub bytes: usize,
    _permits: [Option<OwnedSemaphorePermit>; 2],
}

pub struct Grant {
    memory: Arc<Memory>,
    bytes: usize,
}

impl Totals {
    pub fn new() -> Arc<Self> {
        Arc::new(Self {
            reservable: [RESERVED_BY_ALL; 2].map(|bytes| Arc::new(Semaphore::new(bytes))),
            granted: AtomicUsize::new(0),
        })
    }
}

impl Memory {
    pub fn within(all: &Arc<Totals>) -> Arc<Self> {
        let reservable = [RESERVED_BY_TENANT; 2].map(|bytes| Arc::new(Semaphore::new(bytes)));
        Arc::new(Self { all: all.clone(), reservable, granted: AtomicUsize::new(0) })
    }

    /// The caller sets the deadline.
    pub async fn reserve(&self, stage: Stage, wanted: usize) -> Reservation {
        let bytes = wanted.min(RESERVED_BY_TENANT / 2);
        let [tenants, all] = [&self.reservable, &self.all.reservable].map(|stages| stages[stage as usize].clone());
        let own = tenants.clone().acquire_many_owned(bytes as u32).await.ok();
        if RESERVED_BY_TENANT - tenants.available_permits() <= GUARANTEED {
            return Reservation { bytes, _permits: [own, None] };
        }
        Reservation { bytes, _permits: [own, all.acquire_many_owned(bytes as u32).await.ok()] }
    }

    pub fn empty_grant(self: &Arc<Self>) -> Grant {
        Grant { memory: self.clone(), bytes: 0 }
    }

    pub fn is_scarce(&self) -> bool {
        self.granted.load(Ordering::Relaxed) > GRANTED_TO_LARGE_ANSWERS / 2
    }
}

impl Grant {
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// `false` if the tenant or the process has no more to give.
    pub fn grow_to(&mut self, bytes: usize) -> bool {
        let Some(more) = bytes.checked_sub(self.bytes).filter(|more| *more > 0) else { return true };
        let counters = [&self.memory.granted, &self.memory.all.granted];
        let [own, all] = counters.map(|granted| granted.fetch_add(more, Ordering::Relaxed) + more);
        let most = if bytes <= ORDINARY_ANSWER { GRANTED_TO_TENANT } else { GRANTED_TO_LARGE_ANSWERS };
        let fits = own <= most && (all <= GRANTED_TO_ALL || own <= GUARANTEED);
        let before = std::mem::replace(&mut self.bytes, bytes);
        if !fits {
            self.shrink_to(before);
        }
        fits
    }

    pub fn shrink_to(&mut self, bytes: usize) {
        let Some(less) = self.bytes.checked_sub(bytes).filter(|less| *less > 0) else { return };
        self.bytes = bytes;
        for granted in [&self.memory.granted, &self.memory.all.granted] {
            granted.fetch_sub(less, Ordering::Relaxed);
        }
    }
}

impl Drop for Grant {
    fn drop(&mut self) {
        self.shrink_to(0);
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[test]
    fn greedy_tenants_leave_room_for_ordinary_answers() {
        let all = Totals::new();
        let [first, second, third] = [(); 3].map(|()| Memory::within(&all));
        let granted = |memory: &Arc<Memory>, mib: usize| {
            let mut grant = memory.empty_grant();
            grant.grow_to(mib * MIB).then_some(grant)
        };
        let held = [granted(&first, 80).unwrap(), granted(&second, 80).unwrap()];
        assert!(granted(&first, 2).is_none() && granted(&third, 5).is_none());
        assert!(granted(&third, 4).is_some());
        let [_first, second] = held;
        drop(second);
        assert!(granted(&first, 1).is_some() && granted(&first, 2).is_none() && granted(&third, 80).is_some());
    }

    #[test]
    fn large_bodies_wait_and_a_newcomers_batch_does_not() {
        let all = Totals::new();
        let tenants = [(); 4].map(|()| Memory::within(&all));
        let reserved = |tenant: usize, mib: usize| tenants[tenant].reserve(Stage::Working, mib * MIB).now_or_never();
        let held = [0, 0, 1, 1].map(|tenant| reserved(tenant, 64).unwrap());
        assert!(reserved(0, 1).is_none() && reserved(3, 5).is_none() && reserved(3, 4).is_some());
        drop(held);
        assert!(reserved(3, 16).is_some());
    }
}

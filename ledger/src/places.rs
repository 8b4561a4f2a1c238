//! A fixed number of places that tenants share, such as connections or running exports.
//!
//! A tenant gets another place only while it holds no more than are free, and the last place is kept for a tenant that
//! has none. So one tenant can take about half, and a newcomer finds a place unless very many tenants are busy. A place
//! that comes free goes to the waiting tenant that holds the fewest.

use std::collections::VecDeque;
use std::sync::Arc;

use earmark_rules::TenantId;
use foldhash::HashMap;
use parking_lot::Mutex;
use tokio::sync::oneshot;

#[derive(Clone)]
pub struct Places(Arc<Mutex<State>>);

/// It is given back when it is dropped.
pub struct Place {
    places: Places,
    tenant: TenantId,
}

#[derive(Default)]
struct State {
    free: usize,
    tenants: HashMap<TenantId, Holder>,
    grants: u64,
}

#[derive(Default)]
struct Holder {
    held: usize,
    /// Of tenants that hold equally many, the one that was served longest ago goes first.
    last_grant: u64,
    waiting: VecDeque<oneshot::Sender<Place>>,
}

impl Holder {
    fn may_take(&self, free: usize) -> bool {
        if self.held == 0 { free > 0 } else { free > 1 && self.held <= free }
    }
}

impl State {
    fn grant(&mut self, tenant: TenantId) -> bool {
        let holder = self.tenants.entry(tenant).or_default();
        let is_granted = holder.may_take(self.free);
        if is_granted {
            (self.free, self.grants) = (self.free - 1, self.grants + 1);
            (holder.held, holder.last_grant) = (holder.held + 1, self.grants);
        }
        is_granted
    }

    fn grant_to_next(&mut self) -> Option<(TenantId, oneshot::Sender<Place>)> {
        self.tenants.retain(|_, holder| {
            while holder.waiting.pop_front_if(|waiter| waiter.is_closed()).is_some() {}
            holder.held > 0 || !holder.waiting.is_empty()
        });
        let waiting = self.tenants.iter().filter(|(_, holder)| !holder.waiting.is_empty());
        let tenant = *waiting.min_by_key(|(_, holder)| (holder.held, holder.last_grant))?.0;
        self.grant(tenant).then_some(())?;
        Some((tenant, self.tenants.get_mut(&tenant)?.waiting.pop_front()?))
    }
}

impl Places {
    pub fn new(count: usize) -> Self {
        Self(Arc::new(Mutex::new(State { free: count, ..State::default() })))
    }

    pub fn try_take(&self, tenant: TenantId) -> Option<Place> {
        let is_granted = self.0.lock().grant(tenant);
        is_granted.then(|| self.place(tenant))
    }

    /// A tenant's callers are served in their order. The caller sets the deadline.
    pub async fn take(&self, tenant: TenantId) -> Place {
        let granted = {
            let mut state = self.0.lock();
            if state.grant(tenant) {
                return self.place(tenant);
            }
            let (sender, granted) = oneshot::channel();
            state.tenants.entry(tenant).or_default().waiting.push_back(sender);
            granted
        };
        granted.await.expect("a waiter is dropped only once it has stopped waiting")
    }

    pub fn has_waiters(&self) -> bool {
        self.0.lock().tenants.values().any(|holder| holder.waiting.back().is_some_and(|waiter| !waiter.is_closed()))
    }

    fn place(&self, tenant: TenantId) -> Place {
        Place { places: self.clone(), tenant }
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        let mut state = self.places.0.lock();
        state.free += 1;
        state.tenants.entry(self.tenant).and_modify(|holder| holder.held -= 1);
        let granted = Vec::from_iter(std::iter::from_fn(|| state.grant_to_next()));
        // A place that its waiter no longer wants comes back here, and needs the lock.
        drop(state);
        granted.into_iter().for_each(|(tenant, waiter)| drop(waiter.send(self.places.place(tenant))));
    }
}

#[cfg(test)]
mod tests {
    use earmark_rules::Id;
    use futures_util::FutureExt;

    use super::*;

    fn take_all(places: &Places, tenant: i64) -> Vec<Place> {
        std::iter::from_fn(|| places.try_take(TenantId(Id(tenant)))).collect()
    }

    #[test]
    fn each_greedy_tenant_leaves_places_for_the_next() {
        for (count, expected) in
            [(1, [1, 0, 0]), (2, [1, 1, 0]), (4, [3, 1, 0]), (16, [9, 4, 2]), (512, [257, 128, 64])]
        {
            let places = Places::new(count);
            assert_eq!([1, 2, 3].map(|tenant| take_all(&places, tenant)).map(|held| held.len()), expected);
            assert_eq!(take_all(&places, 4).len(), expected[0], "all were given back");
        }
    }

    #[test]
    fn a_newcomer_goes_before_a_long_line_and_a_waiter_that_left_takes_nothing() {
        let places = Places::new(1);
        let [greedy, quiet] = [1, 2].map(|id| TenantId(Id(id)));
        let held = places.try_take(greedy).unwrap();
        let mut line = [greedy, greedy, quiet].map(|tenant| Box::pin(places.take(tenant)));
        assert!(line.iter_mut().all(|waiter| waiter.now_or_never().is_none()) && places.has_waiters());
        let [gone, mut patient, newcomer] = line;
        drop((gone, held));
        assert!((&mut patient).now_or_never().is_none());
        assert_eq!(newcomer.now_or_never().unwrap().tenant, quiet);
        assert_eq!(patient.now_or_never().unwrap().tenant, greedy);
        assert!(!places.has_waiters());
    }
}

//! What one request uses of its tenant's share: it counts the request's memory, and paces its work.
//!
//! A small write touches nothing that is shared. The more memory a request has, the more care it is run with.

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::Poll;
use std::time::{Duration, Instant};

use earmark_ledger::Meter;
use parking_lot::Mutex;
use tokio::time::timeout;

use super::memory::{Grant, MIB, Reservation, Stage};
use super::turns::SLICE;
use super::{LONGEST_WAIT, Share};
use crate::failure::{Cause, Failure, Result};

/// So little is not worth counting against the tenant.
const SMALL: usize = 16 << 10;
/// From here on, single steps such as parsing and printing are too long for a thread that others use.
const LARGE: usize = 4 * MIB;
const LARGEST: usize = 64 * MIB;
const GRANTED_AT_ONCE: usize = 16 << 10;
/// A body's text, its parsed values, the commands and their answers, as a multiple of the text.
const BODY_EXPANSION: usize = 16;
const LONGEST_WORK: Duration = Duration::from_secs(60);

/// How a piece of work gets its time on the threads.
#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
    /// At once while the request is small, and then in turns.
    BySize,
    InTurns,
    InStreamsTurns,
    /// In turns, and on a thread of its own.
    Aside,
}

pub struct Usage {
    share: Arc<Share>,
    state: Mutex<State>,
}

struct State {
    used: usize,
    held: Held,
    /// Why it may take no more. It lasts until the answer is finished.
    refusal: Option<Failure>,
    slice_began: Instant,
    first_pause: Option<Instant>,
}

/// Memory that stays counted until this is dropped.
pub struct Held {
    grant: Grant,
    reservation: Option<Reservation>,
}

impl Held {
    fn reserved(&self) -> usize {
        self.reservation.as_ref().map_or(0, |reservation| reservation.bytes)
    }

    /// What a request of this size needs as a grant.
    fn excess(&self, bytes: usize) -> usize {
        bytes.saturating_sub(SMALL + self.reserved())
    }
}

fn scarce() -> Failure {
    Cause::Unavailable.because(
        "This tenant's requests, and answers that its clients have not read, take all of its memory on this server. \
         Send the request again, with the same idempotency key.",
    )
}

impl State {
    fn new(share: &Share) -> Self {
        let held = Held { grant: share.memory.empty_grant(), reservation: None };
        Self { used: 0, held, refusal: None, slice_began: Instant::now(), first_pause: None }
    }

    fn add(&mut self, bytes: usize) -> bool {
        self.used += bytes;
        if self.refusal.is_none() && self.used > LARGEST {
            let message = format!(
                "The limit on the memory for one answer is {} MiB, and this one passes it. Ask for fewer fields, or smaller pages.",
                LARGEST / MIB
            );
            self.refusal = Some(Cause::LimitExceeded.because(message));
        }
        if self.refusal.is_none()
            && !self.held.grant.grow_to(self.held.excess(self.used).next_multiple_of(GRANTED_AT_ONCE))
        {
            self.refusal = Some(scarce());
        }
        self.refusal.is_none()
    }
}

impl Meter for Usage {
    fn add(&self, bytes: usize) -> bool {
        self.state.lock().add(bytes)
    }
}

impl Usage {
    pub fn new(share: &Arc<Share>) -> Arc<Self> {
        Arc::new(Self { share: share.clone(), state: Mutex::new(State::new(share)) })
    }

    /// Waits until the tenant has room to receive a body of this length.
    pub async fn room_for_body(&self, length: usize) -> Result<Option<Reservation>> {
        if length <= SMALL { Ok(None) } else { self.reserve(Stage::Receiving, length).await.map(Some) }
    }

    /// Waits until it has room to work on a body that has arrived. It is called once at most.
    pub async fn reserve_for_body(&self, length: usize) -> Result<()> {
        if length > SMALL {
            let reservation = self.reserve(Stage::Working, length * BODY_EXPANSION).await?;
            self.state.lock().held.reservation = Some(reservation);
        }
        Ok(())
    }

    async fn reserve(&self, stage: Stage, bytes: usize) -> Result<Reservation> {
        let message = "This server has no room for another large request of this tenant. Send it again, with the same idempotency key.";
        timeout(LONGEST_WAIT, self.share.memory.reserve(stage, bytes))
            .await
            .map_err(|_| Cause::Unavailable.because(message))
    }

    pub fn is_memory_scarce(&self) -> bool {
        self.share.memory.is_scarce()
    }

    pub fn remove(&self, bytes: usize) {
        let mut state = self.state.lock();
        state.used = state.used.saturating_sub(bytes);
    }

    pub fn refusal(&self) -> Option<Failure> {
        self.state.lock().refusal.clone()
    }

    pub fn is_small(&self) -> bool {
        self.size() <= SMALL
    }

    fn size(&self) -> usize {
        let state = self.state.lock();
        state.used.max(state.held.reserved())
    }

    /// Ends an answer, of which so many bytes remain until they are sent. The next answer starts from nothing.
    pub fn finish(&self, bytes: usize) -> Result<Held> {
        let mut held = std::mem::replace(&mut *self.state.lock(), State::new(&self.share)).held;
        // A client that reads slowly keeps no other body waiting, unless there is no other memory for its answer.
        if held.grant.grow_to(bytes.saturating_sub(SMALL)) {
            held.reservation = None;
        }
        held.grant.shrink_to(held.excess(bytes));
        held.grant.grow_to(held.excess(bytes)).then_some(held).ok_or_else(scarce)
    }

    /// What a subscription keeps for as long as it is open. It leaves the reservation to other bodies.
    pub fn keep_request(&self) -> Result<Held> {
        let used = {
            let mut state = self.state.lock();
            state.held.reservation = None;
            state.used
        };
        self.finish(used)
    }

    /// Whether long work must stop for now, and let `run` go on with it in its next turn.
    pub fn must_pause(&self) -> bool {
        let (mut state, now) = (self.state.lock(), Instant::now());
        let must_pause = now - state.slice_began > SLICE;
        if must_pause && now - *state.first_pause.get_or_insert(now) > LONGEST_WORK {
            let message = format!("The limit on the time for one answer is {} s.", LONGEST_WORK.as_secs());
            state.refusal.get_or_insert(Cause::LimitExceeded.because(message));
        }
        must_pause
    }

    /// A turn lasts for one poll, so work that waits has none. The work must not call this itself.
    pub async fn run<F: Future>(&self, pace: Pace, mut work: Pin<&mut F>) -> F::Output {
        let turns = if pace == Pace::InStreamsTurns { &self.share.stream_turns } else { &self.share.request_turns };
        loop {
            let size = self.size();
            let turn = if pace == Pace::BySize && size <= SMALL { None } else { Some(turns.take().await) };
            let began = Instant::now();
            self.state.lock().slice_began = began;
            let polled = poll_fn(|context| {
                let mut poll = || work.as_mut().poll(context);
                Poll::Ready(if pace == Pace::Aside || size >= LARGE {
                    tokio::task::block_in_place(poll)
                } else {
                    poll()
                })
            })
            .await;
            let has_paused = match turn {
                Some(turn) => turn.end(began.elapsed()).await,
                None => false,
            };
            match polled {
                Poll::Ready(output) => return output,
                // The pause may have used up the wake-up that was meant for the work.
                Poll::Pending if has_paused => {}
                Poll::Pending => until_woken().await,
            }
        }
    }
}

async fn until_woken() {
    let mut is_woken = false;
    poll_fn(|_| if std::mem::replace(&mut is_woken, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

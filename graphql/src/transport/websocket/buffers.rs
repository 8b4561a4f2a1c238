//! A socket's two buffers grow to its largest message, and shrink only when it closes. So they count against its
//! tenant's memory, and a socket with large ones is closed when that runs short.

use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use crate::failure::{Cause, Failure, Result};
use crate::share::{Grant, Memory};

const UNCOUNTED_BYTES: usize = 32 * 1024;

/// They are counted once the socket has a key.
#[derive(Default)]
pub struct Buffers(OnceLock<Counted>);

struct Counted {
    memory: Arc<Memory>,
    read: Mutex<Grant>,
    written: Mutex<Grant>,
}

fn scarce() -> Failure {
    Cause::Unavailable.because("This socket's large messages take too much memory. Connect again.")
}

fn grow(buffer: Option<&Mutex<Grant>>, length: usize) -> Result<()> {
    let fits = length <= UNCOUNTED_BYTES || buffer.is_none_or(|grant| grant.lock().grow_to(length));
    fits.then_some(()).ok_or_else(scarce)
}

impl Buffers {
    pub fn count_against(&self, memory: &Arc<Memory>) {
        let [read, written] = [(); 2].map(|()| Mutex::new(memory.empty_grant()));
        self.0.get_or_init(|| Counted { memory: memory.clone(), read, written });
    }

    pub fn note_read(&self, length: usize) -> Result<()> {
        grow(self.0.get().map(|counted| &counted.read), length)
    }

    pub fn note_written(&self, length: usize) -> Result<()> {
        grow(self.0.get().map(|counted| &counted.written), length)
    }

    pub fn check(&self) -> Result<()> {
        let is_costly = |it: &Counted| it.memory.is_scarce() && it.read.lock().bytes() + it.written.lock().bytes() > 0;
        if self.0.get().is_some_and(is_costly) { Err(scarce()) } else { Ok(()) }
    }
}

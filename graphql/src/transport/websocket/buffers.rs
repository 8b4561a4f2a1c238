//! A socket's two buffers grow to its largest message, and shrink only when it closes. So they count against its
//! tenant's memory, from a message's first byte on, and a socket with large ones is closed when that memory runs short.

use std::io;
use std::pin::Pin;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll, ready};

use parking_lot::Mutex;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};

use crate::failure::{Cause, Failure, Result};
use crate::share::{Grant, Memory};

const UNCOUNTED_BYTES: usize = 32 * 1024;
const BYTES_WITHOUT_KEY: usize = 64 * 1024;

#[derive(Default)]
pub struct Buffers {
    /// From when the socket has a key.
    counted: OnceLock<Counted>,
    /// Of the message that is arriving.
    received: AtomicUsize,
    /// Why nothing more is read.
    pub refusal: OnceLock<Failure>,
}

struct Counted {
    memory: Arc<Memory>,
    read: Mutex<Grant>,
    written: Mutex<Grant>,
}

fn scarce() -> Failure {
    Cause::Unavailable.because("This socket's large messages take too much memory. Connect again.")
}

fn grow(buffer: &Mutex<Grant>, length: usize) -> Result<()> {
    (length <= UNCOUNTED_BYTES || buffer.lock().grow_to(length)).then_some(()).ok_or_else(scarce)
}

impl Buffers {
    pub fn count_against(&self, memory: &Arc<Memory>) {
        let [read, written] = [(); 2].map(|()| Mutex::new(memory.empty_grant()));
        self.counted.get_or_init(|| Counted { memory: memory.clone(), read, written });
    }

    fn note_received(&self, more: usize) -> Result<()> {
        let length = self.received.fetch_add(more, Ordering::Relaxed) + more;
        match self.counted.get() {
            Some(counted) => grow(&counted.read, length),
            None if length <= BYTES_WITHOUT_KEY => Ok(()),
            None => {
                Err(Cause::LimitExceeded
                    .because(format!("Before its key, a message may have {BYTES_WITHOUT_KEY} bytes.")))
            }
        }
    }

    pub fn note_whole_message(&self) {
        self.received.store(0, Ordering::Relaxed);
    }

    pub fn note_written(&self, length: usize) -> Result<()> {
        self.counted.get().map_or(Ok(()), |counted| grow(&counted.written, length))
    }

    pub fn check(&self) -> Result<()> {
        let is_costly = |it: &Counted| it.memory.is_scarce() && it.read.lock().bytes() + it.written.lock().bytes() > 0;
        if self.counted.get().is_some_and(is_costly) { Err(scarce()) } else { Ok(()) }
    }
}

/// A connection whose bytes are counted as they arrive.
pub struct CountedIo<Io>(pub Io, pub Arc<Buffers>);

impl<Io: AsyncRead + Unpin> AsyncRead for CountedIo<Io> {
    fn poll_read(mut self: Pin<&mut Self>, context: &mut Context, buffer: &mut ReadBuf) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.0).poll_read(context, buffer))?;
        let noted = self.1.note_received(buffer.filled().len() - before);
        Poll::Ready(noted.map_err(|failure| io::Error::other(self.1.refusal.get_or_init(|| failure).message.clone())))
    }
}

impl<Io: AsyncWrite + Unpin> AsyncWrite for CountedIo<Io> {
    fn poll_write(mut self: Pin<&mut Self>, context: &mut Context, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.0).poll_write(context, bytes)
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_shutdown(context)
    }
}

//! The messages of a stream that have not been sent yet. Whoever writes them waits while a window of them is unsent, so
//! a client that reads nothing costs little.

use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore, mpsc};

use crate::share::Held;

const WINDOW_BYTES: usize = 16 << 10;

#[derive(Clone)]
pub struct Outlet {
    sender: mpsc::UnboundedSender<Outgoing>,
    window: Arc<Semaphore>,
}

pub struct Outgoing {
    pub text: String,
    /// The transport keeps this until the text has left the process.
    pub unsent: Unsent,
}

pub struct Unsent {
    _window: OwnedSemaphorePermit,
    _memory: Option<Held>,
}

/// The client has gone.
pub struct Closed;

impl Outlet {
    pub fn new() -> (Self, mpsc::UnboundedReceiver<Outgoing>) {
        let (sender, receiver) = mpsc::unbounded_channel();
        (Self { sender, window: Arc::new(Semaphore::new(WINDOW_BYTES)) }, receiver)
    }

    pub async fn send(&self, text: String, _memory: Option<Held>) -> Result<(), Closed> {
        let bytes = text.len().min(WINDOW_BYTES) as u32;
        let _window = self.window.clone().acquire_many_owned(bytes).await.map_err(|_| Closed)?;
        self.sender.send(Outgoing { text, unsent: Unsent { _window, _memory } }).map_err(|_| Closed)
    }

    pub async fn closed(&self) {
        self.sender.closed().await;
    }
}

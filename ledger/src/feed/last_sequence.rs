//! Watching a tenant's last sequence. A process polls it once for all who watch, and reads no event for that.

use std::sync::{Arc, Weak};

use earmark_rules::TenantId;
use tokio::sync::watch;
use tokio::time::{Instant, sleep};

use super::POLL;
use crate::{Error, Ledger, Reader};

/// The sequence, and when it was asked for.
pub(super) type Polled = watch::Sender<(i64, Instant)>;

pub struct LastSequence {
    polled: Arc<Polled>,
    /// When the sequence that was given last was asked for.
    asked: Instant,
}

impl LastSequence {
    /// The next reading, changed or not. None comes while the database is away.
    pub async fn next(&mut self) -> i64 {
        let mut readings = self.polled.subscribe();
        let reading = readings.wait_for(|(_, asked)| *asked > self.asked).await.map(|reading| *reading);
        let (sequence, asked) = reading.expect("this keeps the sender");
        self.asked = asked;
        sequence
    }
}

async fn poll(ledger: Ledger, tenant: TenantId, polled: Weak<Polled>) {
    while let Some(polled) = polled.upgrade() {
        sleep(POLL).await;
        let asked = Instant::now();
        if let Ok(clock) = ledger.clock(tenant).await {
            polled.send_replace((clock.last_sequence, asked));
        }
    }
}

impl Ledger {
    /// The last sequence now, and what gives the later readings.
    pub async fn watch_last_sequence(&self, tenant: TenantId) -> Result<(i64, LastSequence), Error> {
        let (sequence, asked) = (self.clock(tenant).await?.last_sequence, Instant::now());
        let mut all = self.feed.last_sequences.lock();
        let polled = all.get(&tenant).and_then(Weak::upgrade).unwrap_or_else(|| {
            let polled = Arc::new(Polled::new((sequence, asked)));
            all.retain(|_, polled| polled.strong_count() > 0);
            all.insert(tenant, Arc::downgrade(&polled));
            tokio::spawn(Reader::new(tenant).run(poll(self.clone(), tenant, Arc::downgrade(&polled))));
            polled
        });
        Ok((sequence, LastSequence { polled, asked }))
    }
}

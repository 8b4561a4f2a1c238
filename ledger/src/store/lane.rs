//! One statement for many tenants.
//!
//! An errand goes at once if the lane is free. Those that come meanwhile go together when it is free again, so there is
//! no timer. A large errand goes by itself, and a statement that is slow or refused holds up and fails no other tenant.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::pool::{Pool, Pooled};
use crate::Error;

/// After this the next statement begins beside it.
const LONGEST_TURN: Duration = Duration::from_millis(10);
/// In rows. So many gain little from company.
const LARGE: usize = 200;
const FULL: usize = 2000;

pub(super) trait Errand: Sized + Send + Sync + 'static {
    type Answer: Send;

    fn rows(&self) -> usize;

    fn goes_with(&self, _other: &Self) -> bool {
        true
    }

    /// One answer for each. They are of different tenants.
    fn run(connection: &mut Pooled, errands: &[Self]) -> impl Future<Output = Result<Vec<Self::Answer>, Error>> + Send;

    fn run_alone(self, connection: &mut Pooled) -> impl Future<Output = Result<Self::Answer, Error>> + Send {
        async { Self::run(connection, &[self]).await?.pop().ok_or_else(unanswered) }
    }
}

type Turn = Arc<tokio::sync::Mutex<()>>;
type Group<E> = Vec<(E, oneshot::Sender<Result<<E as Errand>::Answer, Error>>)>;

pub(super) struct Lane<E: Errand> {
    pool: Arc<Pool>,
    /// With the sum of their rows.
    waiting: Mutex<(Group<E>, usize)>,
    pub turn: Turn,
    /// Lanes whose statements lead to errands for this one. It lets them finish, since its own cost more.
    follows: Vec<Turn>,
}

impl<E: Errand> Lane<E> {
    pub fn new(pool: &Arc<Pool>, follows: Vec<Turn>) -> Arc<Self> {
        Arc::new(Self { pool: pool.clone(), waiting: Mutex::default(), turn: Turn::default(), follows })
    }

    pub async fn send(self: &Arc<Self>, errand: E) -> Result<E::Answer, Error> {
        if errand.rows() >= LARGE || self.pool.has_citus() {
            return errand.run_alone(&mut self.pool.acquire().await?).await;
        }
        let (answer, answered) = oneshot::channel();
        {
            let mut waiting = self.waiting.lock();
            waiting.1 += errand.rows();
            waiting.0.push((errand, answer));
            if waiting.1 >= FULL {
                tokio::spawn(self.clone().run(std::mem::take(&mut *waiting).0));
            } else if waiting.0.len() == 1 {
                tokio::spawn(self.clone().run_in_turn());
            }
        }
        answered.await.unwrap_or_else(|_| Err(unanswered()))
    }

    async fn run_in_turn(self: Arc<Self>) {
        let turn = self.turn.lock().await;
        for earlier in &self.follows {
            if earlier.try_lock().is_err() {
                drop(earlier.lock().await);
                tokio::task::yield_now().await;
            }
        }
        let group = std::mem::take(&mut *self.waiting.lock()).0;
        let mut running = pin!(self.clone().run(group));
        if timeout(LONGEST_TURN, &mut running).await.is_err() {
            drop(turn);
            running.await;
        }
    }

    async fn run(self: Arc<Self>, mut group: Group<E>) {
        while let Some(first) = group.pop() {
            let connection = self.pool.acquire().await;
            let shares = |(other, _): &mut (E, _)| !self.pool.has_citus() && first.0.goes_with(other);
            let others = Vec::from_iter(group.extract_if(.., shares));
            let (errands, answers): (Vec<_>, Vec<_>) = others.into_iter().chain([first]).unzip();
            match async { E::run(&mut connection?, &errands).await }.await {
                Ok(results) => {
                    answers.into_iter().zip(results).for_each(|(answer, result)| drop(answer.send(Ok(result))))
                }
                // Nothing was done, and it may be the fault of one.
                Err(Error::Internal(_) | Error::Busy(_)) if errands.len() > 1 => {
                    for (errand, answer) in errands.into_iter().zip(answers) {
                        let pool = self.pool.clone();
                        let alone = async move { errand.run_alone(&mut pool.acquire().await?).await };
                        tokio::spawn(async { drop(answer.send(alone.await)) });
                    }
                }
                Err(error) => answers.into_iter().for_each(|answer| drop(answer.send(Err(error.clone())))),
            }
        }
    }
}

fn unanswered() -> Error {
    Error::Unavailable("a statement was not answered".into())
}

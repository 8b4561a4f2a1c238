//! The worker's request: one step of settling for the accounts that it found due or covered.

use std::collections::VecDeque;

use crate::{AccountId, Action, Context, Need, RecordId, Reply, Request, Result, Stop, Target};

/// After so many tasks an account gives way to the others, so that one backlog delays no other deadline.
const TURN: usize = 32;
const FIRST_LOOK_AHEAD: usize = 16;

#[derive(Debug)]
struct SettleAccounts(Vec<AccountId>);

impl Request {
    pub fn settle(accounts: Vec<AccountId>) -> Self {
        Self { size: accounts.len().max(1), ..Self::of(SettleAccounts(accounts)) }
    }
}

impl Action for SettleAccounts {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        let settled = self.settle_in_turns(cx);
        cx.read_ahead.upcoming.clear();
        match settled {
            // The worker looks again for what is left.
            Ok(()) | Err(Stop::Backlog) => Ok(Vec::new()),
            Err(stop) => Err(stop),
        }
    }
}

impl SettleAccounts {
    fn settle_in_turns(&self, cx: &mut Context) -> Result<()> {
        let (mut waiting, mut look_ahead) = (VecDeque::from(self.0.clone()), FIRST_LOOK_AHEAD);
        while !waiting.is_empty() {
            let group = Vec::from_iter(waiting.drain(..look_ahead.min(waiting.len())));
            cx.read_ahead.upcoming = group.iter().map(|account| Need::Row(account.key())).collect();
            for account in group {
                let mut applied = 0;
                while applied < TURN && cx.settle_one(Target::DeadlinesAndCovered(account))? {
                    applied += 1;
                }
                waiting.extend((applied == TURN).then_some(account));
            }
            look_ahead = (look_ahead * 3).min(self.0.len());
        }
        Ok(())
    }
}

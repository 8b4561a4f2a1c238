//! The things that time causes.

use std::sync::Arc;

use crate::{Account, Context, FailureReason, Hold, Holdback, Lot, Result, Reversal, ReversalsAwaited, Time};

pub(super) enum Task {
    ExpireHold(Arc<Hold>),
    ReleaseHoldback(Arc<Holdback>),
    ExpireLot(Arc<Lot>),
    Remind(Arc<Reversal>),
    Fail(Arc<Reversal>),
    Release(Arc<Reversal>),
    /// Moves an account's `due_at`, which was too early, to its next deadline.
    Reschedule(Arc<Account>, Option<Time>),
}

impl Task {
    pub(super) fn apply(self, cx: &mut Context) -> Result<()> {
        match self {
            Self::ExpireHold(hold) => cx.expire_hold(&hold),
            Self::ReleaseHoldback(holdback) => cx.release_holdback(&holdback).map(drop),
            Self::ExpireLot(lot) => cx.expire_lot(&lot),
            Self::Remind(reversal) => cx.remind(&reversal),
            Self::Fail(reversal) => cx.fail_reversal(&reversal, FailureReason::InsufficientBalance),
            Self::Release(reversal) => cx.release_reversal(&reversal),
            Self::Reschedule(account, due_at) => {
                let is_chained = account.is_chained && cx.first(ReversalsAwaited(account.id))?.is_some();
                cx.put_account(Account { due_at, is_chained, ..Account::clone(&account) });
                Ok(())
            }
        }
    }
}

use std::sync::Arc;

use crate::{Command, Context, EventKind, Form, Holdback, HoldbackId, Idempotent, Result, Target};

/// Ends a holdback before its date. One that has ended stays as it is.
#[derive(Debug)]
pub struct ReleaseHoldback {
    pub holdback_id: String,
}

impl Idempotent for ReleaseHoldback {
    const MUTATION: &str = "releaseHoldback";
}

impl Command for ReleaseHoldback {
    type Output = Holdback;

    fn form(&self, form: &mut Form) {
        form.id("holdbackId", &self.holdback_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Holdback>> {
        let holdback = cx.named::<HoldbackId>("holdbackId", &self.holdback_id)?;
        cx.require_settled([Target::DeadlinesAndCovered(holdback.account_id)])?;
        if holdback.is_open { cx.release_holdback(&holdback) } else { Ok(holdback) }
    }
}

impl Context<'_> {
    pub(crate) fn release_holdback(&mut self, holdback: &Holdback) -> Result<Arc<Holdback>> {
        let released = self.reduce_holdback(holdback, holdback.remaining_amount)?;
        self.announce_holdback(EventKind::HoldbackReleased, &released, Some(holdback.remaining_amount))?;
        Ok(released)
    }
}

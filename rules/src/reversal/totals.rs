//! The running totals of a transfer's reversals, so that no rule has to read them all.

use std::sync::Arc;

use crate::record::record;
use crate::{Amount, Context, Result, TotalsId, Transfer, TransferId};

record! {
    /// A transfer has none until it is reversed, or one of its lots expires.
    pub ReversalTotals in "reversal_totals" {
        id: TotalsId,
        reversed: Amount,
        pending: Amount,
        /// From the lots that it made.
        expired: Amount,
        /// The part of `expired` that its reversals have come to and passed over.
        passed_over: Amount,
    }
}

impl ReversalTotals {
    pub fn empty(transfer: TransferId) -> Self {
        let zero = Amount::default();
        Self { id: transfer.totals(), reversed: zero, pending: zero, expired: zero, passed_over: zero }
    }

    /// With the transfer's decimals.
    pub fn reversed_of(&self, posted: &Transfer) -> Amount {
        posted.amount.zeroed() + self.reversed
    }

    pub fn reversible_of(&self, posted: &Transfer) -> Amount {
        let left = posted.amount - self.reversed - self.pending - self.expired;
        if posted.is_reversible() { left.or_zero_if_negative() } else { left.zeroed() }
    }
}

impl Context<'_> {
    pub(crate) fn totals(&mut self, transfer: TransferId) -> Result<ReversalTotals> {
        Ok(self.find(transfer.totals())?.map_or(ReversalTotals::empty(transfer), Arc::unwrap_or_clone))
    }

    pub(crate) fn change_totals(
        &mut self,
        transfer: TransferId,
        change: impl FnOnce(&mut ReversalTotals),
    ) -> Result<()> {
        let mut totals = self.totals(transfer)?;
        change(&mut totals);
        self.put(totals);
        Ok(())
    }
}

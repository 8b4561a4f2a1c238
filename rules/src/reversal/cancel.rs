use std::sync::Arc;

use crate::{Code, Command, Context, EventKind, Form, Idempotent, Result, Reversal, ReversalId, ReversalStatus};

#[derive(Debug)]
pub struct CancelReversal {
    pub reversal_id: String,
}

impl Idempotent for CancelReversal {
    const MUTATION: &str = "cancelReversal";
}

impl Command for CancelReversal {
    type Output = Reversal;

    fn form(&self, form: &mut Form) {
        form.id("reversalId", &self.reversal_id);
    }

    fn run(&self, cx: &mut Context) -> Result<Arc<Reversal>> {
        let reversal = cx.named::<ReversalId>("reversalId", &self.reversal_id)?;
        cx.require_settled_accounts([reversal.connected_account_id, reversal.platform_account_id])?;
        let what = match reversal.status {
            ReversalStatus::Pending => {
                let canceled = Reversal { status: ReversalStatus::Canceled, ..Reversal::clone(&reversal) };
                return cx.give_up(canceled, EventKind::ReversalCanceled, EventKind::RefundUpdated);
            }
            ReversalStatus::Succeeded => "has succeeded",
            ReversalStatus::Failed => "has failed",
            ReversalStatus::Canceled => "was canceled",
        };
        Err(Code::ReversalNotPending
            .at("reversalId", format!("Only a pending reversal can be canceled. This one {what}."))
            .into())
    }
}

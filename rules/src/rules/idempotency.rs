//! Running an order once for its key, alone or in a batch.

use super::Decision;
use crate::books::{Halt, Keyed, Row, Ruling};
use crate::command::{Operation, Order, Reply};
use crate::record::{Hold, Reversal, Transfer, UsedKey};
use crate::value::Id;
use crate::value::column::Json;
use crate::{Code, Refusal};

impl Decision<'_> {
    pub(super) fn run_order(&mut self, order: &Order) -> Ruling<Reply> {
        if let Some(reply) = self.replay(order)? {
            return Ok(reply);
        }
        let result = match self.attempt(|this| this.operate(&order.operation)) {
            Err(Halt::Refused(refusal)) => Err(refusal),
            result => Ok(result?),
        };
        self.remember(order, &result);
        Ok(Reply::fresh(result))
    }

    pub(super) fn run_transfers(&mut self, members: &[Result<Order, Refusal>], atomic: bool) -> Ruling<Vec<Reply>> {
        // What is overdue is settled for all before any runs, so that it stands even if the batch is taken back.
        let mut unused = Vec::new();
        for order in members.iter().flatten() {
            if let (Operation::Transfer(new), None) = (&order.operation, self.books.find::<UsedKey>(order.key)?) {
                unused.push(new);
            }
        }
        self.settle_for_transfers(&unused)?;

        // A member cannot stop for a backlog, which would leave the batch half done.
        let allowance = std::mem::replace(&mut self.allowance, usize::MAX);
        let replies = self.run_members(members, atomic);
        self.allowance = allowance;
        replies
    }

    fn run_members(&mut self, members: &[Result<Order, Refusal>], atomic: bool) -> Ruling<Vec<Reply>> {
        let start = self.books.savepoint();
        let (mut replies, mut missing) = (Vec::with_capacity(members.len()), false);
        for (index, member) in members.iter().enumerate() {
            let reply = match member.as_ref().map(|order| self.run_order(order)) {
                Ok(Err(Halt::Missing)) => {
                    // The others still run, to show what they need too.
                    missing = true;
                    continue;
                }
                Ok(reply) => reply?,
                Err(refusal) => Reply::fresh(Err(refusal.clone())),
            };
            if atomic && !missing && reply.result.is_err() {
                self.books.roll_back(&start);
                return self.refuse_linked(members, index, reply);
            }
            replies.push(reply);
        }
        if missing { Err(Halt::Missing) } else { Ok(replies) }
    }

    fn refuse_linked(&mut self, members: &[Result<Order, Refusal>], failed: usize, own: Reply) -> Ruling<Vec<Reply>> {
        let message = format!("Transfer {failed} of this atomic batch, counted from 0, was refused, so none was made.");
        let linked = Reply::fresh(Err(Code::LinkedTransferFailed.at("", message)));
        let mut replies = Vec::with_capacity(members.len());
        for member in members {
            let earlier = member.as_ref().map_or(Ok(None), |order| self.replay(order))?;
            replies.push(earlier.filter(|reply| reply.result.is_ok()).unwrap_or_else(|| linked.clone()));
        }
        if let Ok(order) = &members[failed]
            && self.books.find::<UsedKey>(order.key)?.is_none()
        {
            self.remember(order, &own.result);
        }
        replies[failed] = own;
        Ok(replies)
    }

    /// The answer for a key that has been used.
    fn replay(&mut self, order: &Order) -> Ruling<Option<Reply>> {
        let Some(used) = self.books.find::<UsedKey>(order.key)? else { return Ok(None) };
        if used.fingerprint != order.fingerprint {
            let message = "This key was used before, with another input or mutation. Send that again, or a new key.";
            return Ok(Some(Reply::fresh(Err(Code::IdempotencyConflict.at("idempotencyKey", message)))));
        }
        let result = match (&used.refusal, used.object_id) {
            (Some(Json(refusal)), _) => Err(refusal.clone()),
            (None, Some(id)) => Ok(self.object_of(&order.operation, id)?),
            (None, None) => return Err(Halt::Fault("a used key has neither an object nor a refusal".into())),
        };
        Ok(Some(Reply { result, replayed: true }))
    }

    fn object_of(&mut self, operation: &Operation, id: Id) -> Ruling<Row> {
        use Operation::*;
        match operation {
            Reserve(_) | Commit { .. } | Release { .. } | Extend { .. } => self.books.get(id).map(Hold::into_row),
            Reverse { .. } | CancelReversal { .. } => self.books.get(id).map(Reversal::into_row),
            Credit { .. } | Debit { .. } | Transfer(_) | Post { .. } | Void { .. } | FundCustomer { .. } => {
                self.books.get(id).map(self::Transfer::into_row)
            }
        }
    }

    fn remember(&mut self, order: &Order, result: &Result<Row, Refusal>) {
        let (object_id, refusal) = match result {
            Ok(Row::Transfer(transfer)) => (Some(transfer.id), None),
            Ok(Row::Hold(hold)) => (Some(hold.id), None),
            Ok(Row::Reversal(reversal)) => (Some(reversal.id), None),
            Err(refusal) if refusal.is_remembered() => (None, Some(Json(refusal.clone()))),
            _ => return,
        };
        self.books.put(UsedKey { id: order.key, fingerprint: order.fingerprint, object_id, refusal });
    }
}

//! Many transfers in one commit.

use foldhash::HashSet;

use crate::{Action, Code, Context, CreateTransfer, Refusal, Reply, Request, Result, Stop, WithKey};

pub const MAX_TRANSFERS: usize = 1000;

/// A member whose form was refused keeps its place, because its place decides what the others are told.
pub type BatchMember = Result<WithKey<CreateTransfer>, Refusal>;

#[derive(Debug)]
struct Batch {
    members: Vec<BatchMember>,
    atomic: bool,
}

impl Request {
    pub fn transfers(mut members: Vec<BatchMember>, atomic: bool) -> Self {
        let mut seen = HashSet::default();
        for member in members.iter_mut().filter(|_| atomic) {
            if member.as_ref().is_ok_and(|member| !seen.insert(member.key)) {
                *member = Err(Code::InvalidInput.at("idempotencyKey", "This key is used twice in one atomic batch."));
            }
        }
        let (keys, size) = (members.iter().flatten().map(|member| member.key).collect(), members.len().max(1));
        let named = members.iter_mut().flatten().flat_map(|member| std::mem::take(&mut member.named)).collect();
        Self { keys, named, size, ..Self::of(Batch { members, atomic }) }
    }
}

impl Action for Batch {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        // First, so that what is settled stands even if the batch is taken back.
        cx.when_settled(|cx| self.require_settled(cx))?;
        // What the members make overdue themselves cannot be left for a later step, with the batch half done.
        let allowance = std::mem::replace(&mut cx.budget.allowance, cx.budget.limits.settling_in_batch);
        cx.is_within_batch = true;
        let replies = self.run_members(cx);
        (cx.budget.allowance, cx.is_within_batch) = (allowance, false);
        replies
    }
}

impl Batch {
    fn require_settled(&self, cx: &mut Context) -> Result<()> {
        let mut overdue = Vec::new();
        for WithKey { key, command, .. } in self.members.iter().flatten() {
            if cx.find(*key)?.is_some() {
                continue;
            }
            let settled = command.parties(cx).and_then(|(debit, credit, amount)| {
                cx.require_settled_for_move(&debit, &credit, amount, command.balancing())
            });
            match settled {
                Ok(()) | Err(Stop::Refused(_)) => {}
                Err(Stop::Overdue(targets)) => overdue.extend(targets),
                Err(stop) => return Err(stop),
            }
        }
        if overdue.is_empty() { Ok(()) } else { Err(Stop::Overdue(overdue)) }
    }

    fn run_members(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        let (start, mut replies) = (cx.books.savepoint(), Vec::with_capacity(self.members.len()));
        for (index, member) in self.members.iter().enumerate() {
            let reply = match member {
                Ok(member) => member.run_once(cx),
                Err(refusal) => Ok(Reply::fresh(Err(refusal.clone()))),
            };
            if matches!(reply, Err(Stop::Backlog)) || reply.is_ok() && cx.budget.is_too_large {
                cx.books.roll_back(&start);
                return self.refuse_as_too_large(cx, index);
            }
            let reply = reply?;
            if self.atomic && reply.result.is_err() {
                cx.books.roll_back(&start);
                return self.refuse_linked(cx, index, reply);
            }
            replies.push(reply);
        }
        Ok(replies)
    }

    /// Atomic or not, none is made. Members that were answered before, or are malformed, are told the same as ever.
    fn refuse_as_too_large(&self, cx: &mut Context, stopped_at: usize) -> Result<Vec<Reply>> {
        let message = format!(
            "A batch may draw on {} lots in all, and make only a few thousand expire. This one passes that at transfer \
            {stopped_at}, counted from 0, so none was made. Send it in smaller batches, with the same keys.",
            cx.budget.limits.draws
        );
        let too_large = Reply::fresh(Err(Code::InvalidInput.at("", message)));
        let reply_to = |member: &BatchMember| match member {
            Ok(member) => Ok(member.replay(cx)?.unwrap_or_else(|| too_large.clone())),
            Err(refusal) => Ok(Reply::fresh(Err(refusal.clone()))),
        };
        self.members.iter().map(reply_to).collect()
    }

    fn refuse_linked(&self, cx: &mut Context, failed: usize, own: Reply) -> Result<Vec<Reply>> {
        let message = format!("Transfer {failed} of this atomic batch, counted from 0, was refused, so none was made.");
        let linked = Reply::fresh(Err(Code::LinkedTransferFailed.at("", message)));
        let mut replies = Vec::with_capacity(self.members.len());
        for member in &self.members {
            let earlier = member.as_ref().map_or(Ok(None), |member| member.replay(cx))?;
            replies.push(earlier.filter(|reply| reply.result.is_ok()).unwrap_or_else(|| linked.clone()));
        }
        if let Ok(member) = &self.members[failed]
            && cx.find(member.key)?.is_none()
        {
            member.remember(cx, &own.result);
        }
        replies[failed] = own;
        Ok(replies)
    }
}

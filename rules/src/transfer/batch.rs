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
        Self { keys, size, ..Self::of(Batch { members, atomic }) }
    }
}

impl Action for Batch {
    fn perform(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        self.settle(cx)?;
        // A member cannot stop for a backlog, which would leave the batch half done.
        let allowance = std::mem::replace(&mut cx.allowance, usize::MAX);
        let replies = self.run_members(cx);
        cx.allowance = allowance;
        replies
    }
}

impl Batch {
    /// What is overdue is settled for all before any runs, so that it stands even if the batch is taken back.
    fn settle(&self, cx: &mut Context) -> Result<()> {
        let (mut accounts, mut missing) = (Vec::new(), false);
        for WithKey { key, command, .. } in self.members.iter().flatten() {
            if cx.find(*key)?.is_some() {
                continue;
            }
            let affected = command
                .parties(cx)
                .and_then(|(debit, credit, amount)| cx.affected_by_move(&debit, &credit, amount, command.balancing()));
            match affected {
                Ok(affected) => accounts.extend(affected),
                Err(Stop::Refused(_)) => {}
                Err(Stop::Missing) => missing = true,
                Err(stop) => return Err(stop),
            }
        }
        if missing { Err(Stop::Missing) } else { cx.settle(&accounts) }
    }

    fn run_members(&self, cx: &mut Context) -> Result<Vec<Reply>> {
        let start = cx.books.savepoint();
        let (mut replies, mut missing) = (Vec::with_capacity(self.members.len()), false);
        for (index, member) in self.members.iter().enumerate() {
            let reply = match member.as_ref().map(|member| member.run_once(cx)) {
                Ok(Err(Stop::Missing)) => {
                    // The others still run, to show what they need too.
                    missing = true;
                    continue;
                }
                Ok(reply) => reply?,
                Err(refusal) => Reply::fresh(Err(refusal.clone())),
            };
            if self.atomic && !missing && reply.result.is_err() {
                cx.books.roll_back(&start);
                return self.refuse_linked(cx, index, reply);
            }
            replies.push(reply);
        }
        if missing { Err(Stop::Missing) } else { Ok(replies) }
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

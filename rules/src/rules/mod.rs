//! Every rule of the ledger: books, commands and a time give changes, events and replies. There is no I/O here.

mod account;
mod idempotency;
mod journal;
mod lookup;
mod lot;
mod movement;
mod partner;
mod reservation;
mod reversal;
mod settle;
mod tenant;
mod transfer;
mod wallet;
mod webhook;

use crate::books::{Books, Halt, Keyed, Row, Ruling, Savepoint};
use crate::command::{Admin, Command, Operation, Reply};
use crate::snapshot::Snapshot;
use crate::value::{Id, Time};

/// How many deadlines and releases one batch may apply. The rest of a backlog goes into later ones.
pub const SETTLEMENT_STEP: usize = 2000;

/// A command, and the API key that sent it.
#[derive(Debug)]
pub struct Request {
    pub actor: Option<Id>,
    pub command: Command,
}

#[derive(Debug)]
pub enum Verdict {
    Done(Vec<Reply>),
    /// A part of its backlog was settled. It must be run again once that is written.
    Again,
}

/// Runs a batch. It counts only if `books.need` is empty afterwards; an error names a contradiction in the books.
pub fn decide<'a>(
    books: &mut Books,
    requests: impl Iterator<Item = &'a Request>,
    now: Time,
) -> Result<Vec<Verdict>, String> {
    let floor = books.savepoint();
    let mut decision = Decision { books, now, actor: None, allowance: SETTLEMENT_STEP, floor, newly_due: Vec::new() };
    let mut verdicts = Vec::new();
    for request in requests {
        decision.actor = request.actor;
        let start = decision.books.savepoint();
        verdicts.push(match decision.run(&request.command) {
            Ok(replies) => Verdict::Done(replies),
            Err(Halt::Refused(refusal)) => Verdict::Done(vec![Reply::fresh(Err(refusal))]),
            Err(Halt::Backlog) => Verdict::Again,
            Err(Halt::Missing) => {
                // The others still run, to show what they need too.
                decision.books.roll_back(&start);
                decision.newly_due.clear();
                Verdict::Again
            }
            Err(Halt::Fault(fault)) => return Err(fault),
        });
    }
    Ok(verdicts)
}

struct Decision<'a> {
    books: &'a mut Books,
    now: Time,
    actor: Option<Id>,
    /// What is left of `SETTLEMENT_STEP`.
    allowance: usize,
    /// What a refusal falls back to: the command's start, or the end of what it settled first.
    floor: Savepoint,
    /// Accounts that this command gave a deadline that has already passed.
    newly_due: Vec<Id>,
}

impl Decision<'_> {
    fn run(&mut self, command: &Command) -> Ruling<Vec<Reply>> {
        match command {
            Command::Order(order) => Ok(vec![self.run_order(order)?]),
            Command::Transfers { members, atomic } => self.run_transfers(members, *atomic),
            Command::Admin(admin) => Ok(vec![Reply::fresh(Ok(self.attempt(|this| this.administer(admin))?))]),
            Command::Settle(accounts) => self.settle_for_worker(accounts).map(|()| Vec::new()),
        }
    }

    /// Runs a rule, and takes back all that it changed, but for what it settled, if it stops short.
    fn attempt(&mut self, rule: impl FnOnce(&mut Self) -> Ruling<Row>) -> Ruling<Row> {
        self.floor = self.books.savepoint();
        let result = rule(self);
        match result {
            Ok(_) => self.settle_newly_due()?,
            Err(_) => {
                self.books.roll_back(&self.floor);
                self.newly_due.clear();
            }
        }
        result
    }

    fn operate(&mut self, operation: &Operation) -> Ruling<Row> {
        match operation {
            Operation::Credit { wallet_id, asset, amount, lot_expires_at, notes } => {
                self.credit_wallet(wallet_id, asset, *amount, *lot_expires_at, notes).map(Keyed::into_row)
            }
            Operation::Debit { wallet_id, asset, amount, lots, notes } => {
                self.debit_wallet(wallet_id, asset, *amount, lots, notes).map(Keyed::into_row)
            }
            Operation::Transfer(new) => self.create_transfer(new).map(Keyed::into_row),
            Operation::Post { transfer_id, amount, expect, metadata } => {
                self.post_transfer(transfer_id, *amount, expect, metadata).map(Keyed::into_row)
            }
            Operation::Void { transfer_id, expect, metadata } => {
                self.void_transfer(transfer_id, expect, metadata).map(Keyed::into_row)
            }
            Operation::Reserve(new) => self.reserve(new).map(Keyed::into_row),
            Operation::Commit { reservation_id, amount, reference, metadata } => {
                self.commit_reservation(reservation_id, *amount, reference, metadata).map(Keyed::into_row)
            }
            Operation::Release { reservation_id, reason, metadata } => {
                self.release_reservation(reservation_id, reason, metadata).map(Keyed::into_row)
            }
            Operation::Extend { reservation_id, expires_at } => {
                self.extend_reservation(reservation_id, *expires_at).map(Keyed::into_row)
            }
            Operation::FundCustomer { partner_id, customer_id, amount, currency, description } => {
                self.fund_customer(partner_id, customer_id, *amount, currency, description).map(Keyed::into_row)
            }
            Operation::Reverse { transfer_id, amount, description, metadata } => {
                self.reverse(transfer_id, *amount, description, metadata).map(Keyed::into_row)
            }
            Operation::CancelReversal { reversal_id } => self.cancel_reversal(reversal_id).map(Keyed::into_row),
        }
    }

    fn administer(&mut self, admin: &Admin) -> Ruling<Row> {
        match admin {
            Admin::CreateAsset { code, scale, ledger, tracks_lots } => {
                self.create_asset(code, *scale, *ledger, *tracks_lots).map(Keyed::into_row)
            }
            Admin::CreateWallet(new) => self.create_wallet(new).map(Keyed::into_row),
            Admin::UpdateWallet { wallet_id, change } => self.update_wallet(wallet_id, change).map(Keyed::into_row),
            Admin::SetWalletStatus { wallet_id, status } => {
                self.set_wallet_status(wallet_id, *status).map(Keyed::into_row)
            }
            Admin::CreateAccount { asset, wallet_id, limit, overdraft } => {
                self.create_account(asset, wallet_id.as_deref(), *limit, *overdraft).map(Keyed::into_row)
            }
            Admin::CreatePartner { name, currency, can_transfer_balance } => {
                self.create_partner(name, currency, *can_transfer_balance).map(Keyed::into_row)
            }
            Admin::UpdatePartner { partner_id, name, can_transfer_balance } => {
                self.update_partner(partner_id, name, *can_transfer_balance).map(Keyed::into_row)
            }
            Admin::UpdateTenant(change) => self.update_tenant(change).map(Keyed::into_row),
            Admin::AdvanceClock { seconds } => self.advance_clock(*seconds).map(Keyed::into_row),
            Admin::CreateApiKey { name, role, partner_id, secret } => {
                self.create_api_key(name, *role, partner_id.as_deref(), secret).map(Keyed::into_row)
            }
            Admin::RevokeApiKey { api_key_id } => self.revoke_api_key(api_key_id).map(Keyed::into_row),
            Admin::CreateEndpoint(new) => self.create_endpoint(new).map(Keyed::into_row),
            Admin::UpdateEndpoint { endpoint_id, change } => {
                self.update_endpoint(endpoint_id, change).map(Keyed::into_row)
            }
            Admin::DeleteEndpoint { endpoint_id } => self.delete_endpoint(endpoint_id).map(Keyed::into_row),
            Admin::RotateEndpointSecret { endpoint_id, secret } => {
                self.rotate_endpoint_secret(endpoint_id, secret).map(Keyed::into_row)
            }
            Admin::DisableEndpoint { endpoint_id, reason } => {
                self.disable_endpoint(*endpoint_id, reason).map(Keyed::into_row)
            }
        }
    }

    fn next_id(&mut self) -> Id {
        self.books.next_id(self.now)
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot(self.books.tenant)
    }

    /// Halts if anything that was wanted has yet to be loaded, so that a rule does not find the gaps one by one.
    fn loaded(&mut self, want: impl FnOnce(&mut Books)) -> Ruling<()> {
        let earlier = std::mem::take(&mut self.books.need);
        want(self.books);
        let wanted = std::mem::replace(&mut self.books.need, earlier);
        let result = if wanted.is_empty() { Ok(()) } else { Err(Halt::Missing) };
        self.books.need.keys.extend(wanted.keys);
        self.books.need.shelves.extend(wanted.shelves);
        result
    }
}

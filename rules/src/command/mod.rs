//! What can be asked of the ledger, and the checks of an input's own form.

mod admin;
mod form;
mod money;

pub use admin::{Admin, EndpointChange, NewEndpoint, NewWallet, Secret, TenantChange, WalletChange};
pub use form::check_text;
pub use money::{Expected, LotSelection, LotStrategy, NewReservation, NewTransfer, Notes, Operation, Order};

use crate::books::Row;
use crate::value::Id;
use crate::{Code, Refusal};

/// The most transfers in one batch.
pub const MAX_TRANSFERS: usize = 1000;

#[derive(Debug)]
pub enum Command {
    Order(Box<Order>),
    /// A member whose form was refused keeps its place, because its place decides what the others are told.
    Transfers {
        members: Vec<Result<Order, Refusal>>,
        atomic: bool,
    },
    Admin(Box<Admin>),
    /// The worker's: settles what is overdue on these accounts, and releases their covered reversals.
    Settle(Vec<Id>),
}

impl Command {
    pub fn order(order: Order) -> Self {
        Self::Order(Box::new(order))
    }

    pub fn transfers(mut members: Vec<Result<Order, Refusal>>, atomic: bool) -> Self {
        let mut seen = foldhash::HashSet::default();
        for member in members.iter_mut().filter(|_| atomic) {
            if member.as_ref().is_ok_and(|order| !seen.insert(order.key)) {
                *member = Err(Code::InvalidInput.at("idempotencyKey", "This key is used twice in one atomic batch."));
            }
        }
        Self::Transfers { members, atomic }
    }

    pub fn admin(admin: Admin) -> Result<Self, Refusal> {
        admin.check_form()?;
        Ok(Self::Admin(Box::new(admin)))
    }

    pub fn orders(&self) -> impl Iterator<Item = &Order> {
        let (single, members) = match self {
            Self::Order(order) => (Some(&**order), &[][..]),
            Self::Transfers { members, .. } => (None, &members[..]),
            _ => (None, &[][..]),
        };
        single.into_iter().chain(members.iter().flatten())
    }

    /// Its share of a batch.
    pub fn size(&self) -> usize {
        match self {
            Self::Transfers { members, .. } => members.len().max(1),
            _ => 1,
        }
    }
}

/// The answer to a command, or to one member of a batch of transfers.
#[derive(Clone, Debug)]
pub struct Reply {
    pub result: Result<Row, Refusal>,
    pub replayed: bool,
}

impl Reply {
    pub fn fresh(result: Result<Row, Refusal>) -> Self {
        Self { result, replayed: false }
    }
}

//! The journal: transfers and events, in one hash chain.

mod kind;
mod snapshot;

use std::sync::Arc;

use serde::Serialize;

use crate::record::record;
use crate::value::digest::{leading, sha256};
use crate::{Account, ApiKeyId, Context, Id, PartnerId, Record, Transfer, Wallet, WalletId, hash_mark};

pub use kind::*;
pub use snapshot::*;

record! {
    /// A row of the journal. It never changes.
    pub Event in "events" {
        sequence: i64,
        /// Its place among the transfers, and its time. Users see it, or for an old event its sequence, as the id.
        id: Id,
        object_id: Id,
        actor_id: Option<ApiKeyId>,
        wallet_id: Option<WalletId>,
        other_wallet_id: Option<WalletId>,
        partner_id: Option<PartnerId>,
        other_partner_id: Option<PartnerId>,
        hash: i32,
        kind: EventKind,
        /// The object as JSON. Null if it is a transfer, which cannot change, and is read from its own row.
        data: Option<String>,
        /// A digest of what the journal does not show: the command's idempotency key, or an API key's secret.
        proof: Option<i64>,
    }
}

/// `earmark verify` computes the same in SQL.
pub(crate) fn proof_of(parts: &[&[u8]]) -> i64 {
    i64::from_be_bytes(leading(&sha256(&parts.concat())))
}

/// The wallets that an event concerns, and the partners who may see it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Audience {
    pub wallets: [Option<WalletId>; 2],
    pub partners: [Option<PartnerId>; 2],
}

impl Audience {
    pub fn wallet(wallet: &Wallet) -> Self {
        Self { wallets: [Some(wallet.id), None], partners: [wallet.partner_id, None] }
    }

    pub fn account(account: &Account) -> Self {
        Self::both(account, account)
    }

    pub fn both(first: &Account, second: &Account) -> Self {
        Self { wallets: [first.wallet_id, second.wallet_id], partners: [first.partner_id, second.partner_id] }
    }
}

impl Context<'_> {
    pub(crate) fn append(&mut self, mut transfer: Transfer) -> Arc<Transfer> {
        self.books.head.hash = transfer.chained(&self.books.head.hash);
        transfer.hash = hash_mark(&self.books.head.hash);
        self.put(transfer)
    }

    /// The events of `work` carry the proof.
    pub(crate) fn with_proof<T>(&mut self, proof: Option<i64>, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.proof, proof);
        let done = work(self);
        self.proof = outer;
        done
    }

    pub(crate) fn emit(&mut self, kind: EventKind, object_id: impl Into<Id>, audience: Audience, data: impl Serialize) {
        self.append_event(kind, object_id, audience, serde_json::to_string(&data).ok());
    }

    pub(crate) fn append_event(
        &mut self,
        kind: EventKind,
        object_id: impl Into<Id>,
        audience: Audience,
        data: Option<String>,
    ) {
        let (wallet_id, other_wallet_id) = distinct(audience.wallets);
        let (partner_id, other_partner_id) = distinct(audience.partners);
        self.books.head.last_sequence += 1;
        let mut event = Event {
            sequence: self.books.head.last_sequence,
            id: self.next_id(),
            object_id: object_id.into(),
            actor_id: self.actor,
            wallet_id,
            other_wallet_id,
            partner_id,
            other_partner_id,
            hash: 0,
            kind,
            data,
            proof: self.proof,
        };
        self.books.head.hash = event.chained(&self.books.head.hash);
        event.hash = hash_mark(&self.books.head.hash);
        self.books.events.push(event);
    }
}

fn distinct<T: Copy + PartialEq>([first, second]: [Option<T>; 2]) -> (Option<T>, Option<T>) {
    (first, second.filter(|_| second != first))
}

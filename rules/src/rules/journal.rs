//! Appending to the journal: transfers and events, in one hash chain.

use std::sync::Arc;

use serde::Serialize;

use super::Decision;
use crate::record::{Account, Event, EventKind, Record, Transfer, Wallet, hash_mark};
use crate::value::Id;

/// The wallets that an event concerns, and the partners who may see it.
#[derive(Clone, Copy, Default)]
pub(super) struct Audience {
    pub wallets: [Option<Id>; 2],
    pub partners: [Option<Id>; 2],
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

impl Decision<'_> {
    pub(super) fn append(&mut self, mut transfer: Transfer) -> Arc<Transfer> {
        self.books.head.hash = transfer.chained(&self.books.head.hash);
        transfer.hash = hash_mark(&self.books.head.hash);
        self.books.put(transfer)
    }

    pub(super) fn emit(&mut self, kind: EventKind, object_id: Id, audience: Audience, data: impl Serialize) {
        // While anything is yet to be loaded, the batch will be taken back and run again.
        let data = self.books.need.is_empty().then(|| serde_json::to_string(&data).ok()).flatten();
        self.append_event(kind, object_id, audience, data);
    }

    pub(super) fn append_event(&mut self, kind: EventKind, object_id: Id, audience: Audience, data: Option<String>) {
        let distinct = |[first, second]: [Option<Id>; 2]| (first, second.filter(|_| second != first));
        let (wallet_id, other_wallet_id) = distinct(audience.wallets);
        let (partner_id, other_partner_id) = distinct(audience.partners);
        self.books.head.last_sequence += 1;
        let mut event = Event {
            sequence: self.books.head.last_sequence,
            id: self.next_id(),
            object_id,
            actor_id: self.actor,
            wallet_id,
            other_wallet_id,
            partner_id,
            other_partner_id,
            hash: 0,
            kind,
            data,
        };
        self.books.head.hash = event.chained(&self.books.head.hash);
        event.hash = hash_mark(&self.books.head.hash);
        self.books.events.push(event);
    }
}

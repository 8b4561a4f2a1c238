//! Guessing what else to load when a rule misses a row.
//!
//! The guess starts from what the waiting requests name and from what comes next in the lists that are being read, and
//! follows the cached rows a few steps on. It takes only rows of the kind that was missed, so a miss stays one
//! statement. A wrong or forgotten guess costs round trips, and nothing else.

use std::mem::discriminant;

use foldhash::HashSet;

use super::Books;
use crate::{
    AssetId, Holdbacks, HoldsOut, Key, List, ListId, Load, LotsExpiringFirst, LotsNewestFirst, LotsOldestFirst,
    Position, RecordId, ReversalDeadlines, ReversalsAwaited, ReversalsOwed, Row, Time, WalletAccounts,
};

const WATCHED_LISTS: usize = 12;
/// A list is looked ahead in by this many times as far as it has been read.
const LOOK_AHEAD_FACTOR: usize = 3;
const LONGEST_LOOK_AHEAD: usize = 512;
/// Of a list that is not being read, and of a transfer's lots.
const LOOK_INTO: usize = 16;
const DEEPEST_GUESS: usize = 5;
const MOST_GUESSES: usize = 16_000;
const LARGEST_LOAD: usize = 4096;

/// A row, or the front of a list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Need {
    Row(Key),
    List(ListId),
}

#[derive(Default)]
pub(crate) struct ReadAhead {
    /// The lists that were read last, the latest first, each with how far and how often.
    reading: Vec<(ListId, Position, usize)>,
    /// What the action in hand has said that it comes to next.
    pub upcoming: Vec<Need>,
    /// Guesses in a row that added nothing. They are then made less and less often.
    fruitless: usize,
}

impl ReadAhead {
    pub fn note_read(&mut self, list: ListId, position: Position) {
        let known = self.reading.iter().position(|(known, ..)| *known == list);
        let count = known.map_or(0, |index| self.reading.remove(index).2);
        self.reading.truncate(WATCHED_LISTS - 1);
        self.reading.insert(0, (list, position, count + 1));
    }

    /// Adds to a load what is likely to be missed next.
    pub fn extend<'a>(&mut self, load: &mut Load, books: &Books, named: impl Iterator<Item = &'a Need>, now: Time) {
        self.fruitless += 1;
        if self.fruitless > DEEPEST_GUESS * 2 && !self.fruitless.is_power_of_two() {
            return;
        }
        let mut level = Vec::from_iter(self.upcoming.iter().cloned().chain(named.cloned()).take(MOST_GUESSES));
        for (list, position, count) in &self.reading {
            let ahead = books.cached_in(list, *position).take((count * LOOK_AHEAD_FACTOR).min(LONGEST_LOOK_AHEAD));
            level.extend(ahead.map(|(_, row)| Need::Row(row.key())));
        }
        let mut seen = HashSet::from_iter(load.needs());
        for _ in 0..DEEPEST_GUESS {
            let mut next = Vec::new();
            for need in level {
                if seen.len() >= MOST_GUESSES || !seen.insert(need.clone()) {
                    continue;
                }
                if !follow(&need, books, now, &mut next) && load.add(need, books, now) {
                    self.fruitless = 0;
                }
            }
            level = next;
        }
    }
}

impl Load {
    fn needs(&self) -> Vec<Need> {
        match self {
            Self::Rows(keys) => keys.iter().copied().map(Need::Row).collect(),
            Self::Pages(pages) => pages.iter().map(|page| Need::List(page.list.clone())).collect(),
        }
    }

    /// Only if it is of the same kind, and there is room.
    fn add(&mut self, need: Need, books: &Books, now: Time) -> bool {
        match (self, need) {
            (Self::Rows(keys), Need::Row(key))
                if keys.len() < LARGEST_LOAD && discriminant(&keys[0]) == discriminant(&key) =>
            {
                keys.push(key)
            }
            (Self::Pages(pages), Need::List(list))
                if pages.len() < LARGEST_LOAD && pages[0].list.kind() == list.kind() =>
            {
                pages.extend(books.likely_page(&list, now))
            }
            _ => return false,
        }
        true
    }
}

/// Adds what a rule is likely to ask for once it has this. `false` if this is not loaded itself.
fn follow(need: &Need, books: &Books, now: Time, next: &mut Vec<Need>) -> bool {
    match need {
        Need::Row(key) => books.cached(key).map(|row| row.map(|row| related(row, now, next))).is_some(),
        Need::List(list) => {
            let due = books.cached_in(list, Position::FRONT).take_while(|(position, _)| position.time <= now);
            next.extend(due.take(LOOK_INTO).map(|(_, row)| Need::Row(row.key())));
            books.likely_page(list, now).is_none()
        }
    }
}

fn related(row: &Row, now: Time, next: &mut Vec<Need>) {
    let mut add = |keys: &[Key]| next.extend(keys.iter().copied().map(Need::Row));
    match row {
        Row::Asset(asset) => {
            add(&[asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id].map(Key::Account))
        }
        Row::Payment(payment) => payment.legs.iter().for_each(|leg| add(leg.transfer.map(Key::Transfer).as_slice())),
        Row::Wallet(wallet) => next.push(Need::List(WalletAccounts(wallet.id).id())),
        Row::Partner(partner) => add(&[partner.account_id.key()]),
        Row::Account(account) => {
            add(&[AssetId::of_ledger(account.ledger).key()]);
            add(account.wallet_id.map(Key::Wallet).as_slice());
            let (id, is_due, owes) = (account.id, account.is_due(now), account.has_pending_reversals());
            let lists = [
                (is_due && account.open_holds > 0, HoldsOut(id).id()),
                (account.tracks_lots, LotsOldestFirst(id).id()),
                (account.tracks_lots, LotsNewestFirst(id).id()),
                (account.tracks_lots, LotsExpiringFirst(id).id()),
                (owes, ReversalsOwed(id).id()),
                (account.has_holdbacks() && (is_due || owes), Holdbacks(id).id()),
                (owes && is_due, ReversalDeadlines(id).id()),
                (account.is_chained && is_due, ReversalsAwaited(id).id()),
            ];
            next.extend(lists.into_iter().filter(|(likely, _)| *likely).map(|(_, list)| Need::List(list)));
        }
        Row::Transfer(transfer) => {
            let (id, accounts) = (transfer.id, [transfer.debit_account_id, transfer.credit_account_id]);
            add(&accounts.map(Key::Account));
            if transfer.kind.posts() {
                add(&[id.totals().key(), id.lot_made(0).key(), id.holdback().key()]);
                next.push(Need::List(ReversalsAwaited(transfer.credit_account_id).id()));
            } else {
                add(&[id.hold().key()]);
                transfer.draws().iter().take(LOOK_INTO).for_each(|draw| add(&[draw.lot.key()]));
            }
        }
        Row::Hold(hold) => {
            add(&[hold.id.transfer().key(), hold.debit_account_id.key(), hold.credit_account_id.key()]);
            add(hold.post_id().map(Key::Transfer).as_slice());
            add(hold.payment_id.map(Key::Payment).as_slice());
            add(hold.reservation_id.or(hold.later.as_ref().map(|later| later.hold)).map(Key::Hold).as_slice());
        }
        Row::Lot(lot) if lot.expires_at.is_some_and(|date| date <= now) => add(&[lot.source_id.totals().key()]),
        Row::Reversal(reversal) => {
            add(&[reversal.transfer_id.key(), reversal.transfer_id.totals().key()]);
            add(&[reversal.platform_account_id.key(), reversal.connected_account_id.key()]);
        }
        _ => {}
    }
}

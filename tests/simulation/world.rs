//! The product and the model side by side: the same set-up, the same commands, and every difference a panic.

use std::collections::{HashMap, VecDeque};

use earmark_rules::{
    AccountId, Amount, BalanceLimit, CancelReversal, Command, CommitReservation, CreateAccount, CreateAsset,
    CreatePartner, CreatePartnerTransfer, CreateReservation, CreateReversal, CreateTransfer, CreateWallet,
    CreditWallet, DebitWallet, Event, ExtendReservation, Id, Kind, LossLiability, LotSelection, PartnerId,
    PostTransfer, Refusal, ReleaseReservation, Reply, Request, Row, SetWalletStatus, Time, UpdateTenant, VoidTransfer,
    WalletSettings, WalletStatus, WithKey,
};

use super::model::*;
use super::op::{Move, Op};
use super::system::System;

pub struct World {
    pub system: System,
    pub model: Model,
    pub ids: HashMap<Object, Id>,
    pub lots: Vec<Id>,
    /// Each kind of event and of refusal that has come up.
    pub seen: std::collections::BTreeSet<String>,
    accounts: Vec<AccountId>,
    partner: PartnerId,
    start: Time,
    sequence: i64,
}

fn amount(units: i64) -> Amount {
    Amount::parse(&units.to_string()).unwrap()
}

fn units(amount: Amount) -> i64 {
    amount.to_string().parse().unwrap()
}

impl World {
    pub async fn new(system: System) -> Self {
        let (start, (model, ids, lots, seen, accounts)) = (system.now().await, Default::default());
        let mut world =
            Self { system, model, ids, lots, seen, accounts, partner: PartnerId::default(), start, sequence: 0 };
        let settings = UpdateTenant {
            reversal_window_days: Some((WINDOW / 24) as i32),
            reversal_reminder_days: Some(((WINDOW - REMINDER) / 24) as i32),
            default_reservation_seconds: Some(DEFAULT_RESERVATION as i32 * 3600),
            max_reservation_seconds: Some(LONGEST_RESERVATION as i32 * 3600),
            ..UpdateTenant::default()
        };
        world.administer(settings).await;
        for (issuer, code) in [(0, "USD"), (3, "PTS")] {
            let asset = CreateAsset { code: code.into(), scale: 0, ledger: None, tracks_lots: issuer == 3 };
            let Row::Asset(asset) = world.administer(asset).await else { panic!() };
            for id in [asset.issuer_account_id, asset.redeemed_account_id, asset.expired_account_id] {
                world.add_account(id, None, issuer, BalanceLimit::None, 0);
            }
        }
        let partner = CreatePartner { name: "Partner".into(), currency: "PTS".into(), can_transfer_balance: true };
        let Row::Partner(partner) = world.administer(partner).await else { panic!() };
        (world.partner, world.model.master) = (partner.id, world.accounts.len());
        world.add_wallet(partner.wallet_id.0, false, false);
        world.add_account(partner.account_id, Some(0), 3, BalanceLimit::DebitsMustNotExceedCredits, 0);
        for (wallet, is_customer, bears_no_loss, overdraft) in
            [(1, true, false, 0), (2, true, false, 15), (3, false, true, 0), (4, false, false, 0)]
        {
            let settings = WalletSettings {
                loss_liability: bears_no_loss.then_some(LossLiability::Platform),
                ..WalletSettings::default()
            };
            let partner_id = is_customer.then(|| world.text(Kind::Partner, partner.id));
            let made = world.administer(CreateWallet { external_id: None, partner_id, settings }).await;
            world.add_wallet(made.key().id().unwrap(), is_customer, bears_no_loss);
            world.open_account(Some(wallet), 0, BalanceLimit::DebitsMustNotExceedCredits, overdraft).await;
            world.open_account(Some(wallet), 3, BalanceLimit::DebitsMustNotExceedCredits, 0).await;
        }
        world.open_account(None, 0, BalanceLimit::CreditsMustNotExceedDebits, 0).await;
        world.open_account(None, 0, BalanceLimit::None, 0).await;
        world
    }

    pub async fn administer(&mut self, command: impl Command) -> Row {
        let row = self.system.run(Request::new(command).unwrap()).await.remove(0).result.unwrap();
        self.sequence += self.system.events(self.sequence).await.len() as i64;
        row
    }

    fn add_wallet(&mut self, id: Id, is_customer: bool, bears_no_loss: bool) {
        self.ids.insert(Object::Wallet(self.model.wallets.len()), id);
        self.model.wallets.push(Wallet { status: WalletStatus::Active, is_customer, bears_no_loss });
    }

    fn add_account(
        &mut self,
        id: AccountId,
        wallet: Option<usize>,
        issuer: usize,
        limit: BalanceLimit,
        overdraft: i64,
    ) {
        self.accounts.push(id);
        self.model.accounts.push(Account {
            wallet,
            issuer,
            limit,
            overdraft,
            has_lots: issuer == 3 && wallet.is_some(),
            debits: 0,
            credits: 0,
        });
    }

    async fn open_account(&mut self, wallet: Option<usize>, issuer: usize, limit: BalanceLimit, overdraft: i64) {
        let wallet_id = wallet.map(|wallet| self.named(Kind::Wallet, Object::Wallet(wallet)));
        let made = self
            .administer(CreateAccount { asset: self.asset(issuer), wallet_id, limit, overdraft: amount(overdraft) })
            .await;
        self.add_account(made.key().id().unwrap().into(), wallet, issuer, limit, overdraft);
    }

    fn text(&self, kind: Kind, id: impl Into<Id>) -> String {
        id.into().text(kind, self.system.tenant())
    }

    fn named(&self, kind: Kind, object: Object) -> String {
        self.text(kind, self.ids[&object])
    }

    fn asset(&self, account: usize) -> String {
        if self.model.accounts[account].issuer == 0 { "USD" } else { "PTS" }.into()
    }

    fn time(&self, hour: i64) -> Time {
        self.start.plus_seconds(hour * 3600)
    }

    fn transfer(&self, terms: &Move) -> CreateTransfer {
        let account = |index: usize| self.text(Kind::Account, self.accounts[index]);
        CreateTransfer {
            debit_account_id: account(terms.from),
            credit_account_id: account(terms.to),
            amount: amount(terms.amount),
            pending: terms.pending.is_some(),
            timeout: terms.pending.unwrap_or(0) as i32 * 3600,
            balancing_debit: terms.balancing.0,
            balancing_credit: terms.balancing.1,
            destination_charge_id: terms.charged.then(|| "charge".into()),
            ..CreateTransfer::default()
        }
    }

    fn request(&self, key: usize, op: &Op) -> Result<Request, Refusal> {
        let key = &key.to_string();
        let account = |index: usize| self.text(Kind::Account, self.accounts[index]);
        let wallet =
            |account: usize| self.named(Kind::Wallet, Object::Wallet(self.model.accounts[account].wallet.unwrap()));
        let lots = |strategy, named: Vec<usize>| LotSelection {
            strategy,
            lot_ids: named.into_iter().map(|lot| self.text(Kind::Lot, self.lots[lot])).collect(),
        };
        let (reservation, transfer) = (
            |hold| self.named(Kind::Reservation, Object::Hold(hold)),
            |hold| self.named(Kind::Transfer, Object::Hold(hold)),
        );
        let (notes, metadata, expect) = Default::default();
        match op.clone() {
            Op::Credit { to, amount: units, until } => Request::with_key(
                key,
                CreditWallet {
                    wallet_id: wallet(to),
                    asset: self.asset(to),
                    amount: amount(units),
                    lot_expires_at: until.map(|hour| self.time(hour)),
                    notes,
                },
            ),
            Op::Debit { from, amount: units, strategy, named } => Request::with_key(
                key,
                DebitWallet {
                    wallet_id: wallet(from),
                    asset: self.asset(from),
                    amount: amount(units),
                    lots: lots(strategy, named),
                    notes,
                },
            ),
            Op::Transfer(terms) => Request::with_key(key, self.transfer(&terms)),
            Op::Reserve { from, to, amount: units, until, strategy, named } => Request::with_key(
                key,
                CreateReservation {
                    wallet_id: wallet(from),
                    asset: self.asset(from),
                    amount: amount(units),
                    expires_at: until.map(|hour| self.time(hour)),
                    lots: lots(strategy, named),
                    credit_account_id: to.map(account),
                    ..CreateReservation::default()
                },
            ),
            Op::Pay { hold, amount: units } if self.model.holds[hold].is_reservation => Request::with_key(
                key,
                CommitReservation {
                    reservation_id: reservation(hold),
                    amount: units.map(amount),
                    reference: None,
                    metadata,
                },
            ),
            Op::Pay { hold, amount: units } => Request::with_key(
                key,
                PostTransfer { transfer_id: transfer(hold), amount: units.map(amount), expect, metadata },
            ),
            Op::Free { hold } if self.model.holds[hold].is_reservation => {
                Request::with_key(key, ReleaseReservation { reservation_id: reservation(hold), reason: None, metadata })
            }
            Op::Free { hold } => Request::with_key(key, VoidTransfer { transfer_id: transfer(hold), expect, metadata }),
            Op::Extend { hold, until } => Request::with_key(
                key,
                ExtendReservation { reservation_id: reservation(hold), expires_at: self.time(until) },
            ),
            Op::Fund { to, amount: units } => Request::with_key(
                key,
                CreatePartnerTransfer {
                    partner_id: self.text(Kind::Partner, self.partner),
                    customer_id: wallet(to),
                    amount: amount(units),
                    currency: self.asset(to),
                    description: None,
                },
            ),
            Op::Reverse { payment, amount: units } => Request::with_key(
                key,
                CreateReversal {
                    transfer_id: self.named(Kind::Transfer, Object::Payment(payment)),
                    amount: units.map(amount),
                    description: None,
                    metadata,
                },
            ),
            Op::Cancel { reversal } => Request::with_key(
                key,
                CancelReversal { reversal_id: self.named(Kind::Reversal, Object::Reversal(reversal)) },
            ),
            Op::SetStatus { wallet, status } => {
                Request::new(SetWalletStatus { wallet_id: self.named(Kind::Wallet, Object::Wallet(wallet)), status })
            }
        }
    }

    /// One command or, with `atomic` given, a batch of transfers.
    pub async fn send(&mut self, members: &[(usize, Op)], atomic: Option<bool>) {
        let member = |(key, op): &(usize, Op)| match op {
            Op::Transfer(terms) => WithKey::new(&key.to_string(), self.transfer(terms)),
            other => panic!("{other:?} is no transfer"),
        };
        let request = match atomic {
            Some(atomic) => Request::transfers(members.iter().map(member).collect(), atomic),
            None => self.request(members[0].0, &members[0].1).unwrap(),
        };
        let replies = self.system.run(request).await;
        let (mut events, state) = self.observe().await;
        self.follow_time(&mut events);
        let before = self.model.clone();
        let answers = match &members[0].1 {
            op @ Op::SetStatus { .. } => vec![(self.model.decide(op), false)],
            _ => self.model.run_batch(members, atomic == Some(true)),
        };
        assert_eq!(replies.len(), answers.len());
        replies.into_iter().zip(answers).for_each(|(reply, answer)| self.compare_answer(reply, answer));
        for (kind, object) in std::mem::take(&mut self.model.events) {
            assert_eq!(
                events.pop_front().map(|event| (event.kind.name(), event.object_id)),
                Some((kind, self.ids[&object]))
            );
        }
        self.follow_time(&mut events);
        for account in std::mem::take(&mut self.model.touched).into_iter().filter(|account| !before.is_system(*account))
        {
            let earliest = before.next_deadline(account).min(self.model.next_deadline(account));
            assert!(earliest > before.now, "account {account} was touched, and has something overdue");
        }
        assert_eq!((events, self.expected_state()), (VecDeque::new(), state));
    }

    pub async fn work(&mut self) {
        self.system.work().await;
        let (mut events, state) = self.observe().await;
        self.follow_time(&mut events);
        for account in 0..self.accounts.len() {
            assert!(
                self.model.next_deadline(account) > self.model.now && self.model.covered(account).is_none(),
                "the worker left account {account}"
            );
        }
        assert_eq!((events, self.expected_state()), (VecDeque::new(), state));
    }

    fn compare_answer(&mut self, reply: Reply, (answer, replayed): (Answer, bool)) {
        assert_eq!(
            (reply.result.as_ref().err().map(|refusal| refusal.code), reply.replayed),
            (answer.err(), replayed),
            "{reply:?}"
        );
        self.seen.extend(answer.err().map(|code| format!("{code:?}")));
        let (Ok(row), Ok(object)) = (reply.result, answer) else { return };
        let id = match (&row, object) {
            (Row::Hold(committed), Object::Payment(_)) => committed.resolution_id.map(Id::from),
            (Row::Transfer(transfer), Object::Hold(_)) => Some(transfer.pending_id.unwrap_or(transfer.id).0),
            _ => row.key().id(),
        };
        assert_eq!(Some(*self.ids.entry(object).or_insert(id.unwrap())), id, "a replay gave another object");
    }

    /// The new events, and each account's counters followed by each lot.
    async fn observe(&mut self) -> (VecDeque<Event>, Vec<[i64; 5]>) {
        let events = self.system.events(self.sequence).await;
        for event in &events {
            self.sequence += 1;
            assert_eq!(event.sequence, self.sequence);
            self.seen.insert(event.kind.name().into());
        }
        let (accounts, lots) = self.system.accounts_and_lots(&self.accounts).await;
        self.lots = lots.iter().map(|lot| lot.id.0).collect();
        let counters = accounts.iter().map(|it| {
            [it.debits_posted, it.credits_posted, it.debits_pending, it.credits_pending, it.held_for_reversals]
                .map(units)
        });
        let lots = lots.iter().map(|lot| {
            let account = self.accounts.iter().position(|id| *id == lot.account_id).unwrap() as i64;
            let until = lot.expires_at.map_or(-1, |time| (time.micros() - self.start.micros()) / 3600);
            [account, units(lot.remaining_amount), units(lot.held_amount), units(lot.expired_amount), until]
        });
        (events.into(), counters.chain(lots).collect())
    }

    fn expected_state(&self) -> Vec<[i64; 5]> {
        let model = &self.model;
        let counters = model.accounts.iter().enumerate().map(|(index, it)| {
            [
                it.debits,
                it.credits,
                model.held(|terms| terms.from == index),
                model.held(|terms| terms.to == index),
                model.owed(index),
            ]
        });
        let lots = model.lots.iter().enumerate().map(|(index, lot)| {
            [lot.account as i64, lot.left, lot.left - model.free(index), lot.expired, lot.until.unwrap_or(-1)]
        });
        counters.chain(lots).collect()
    }

    /// Gives the model the leading events that have no actor.
    fn follow_time(&mut self, events: &mut VecDeque<Event>) {
        while let Some(event) = events.pop_front_if(|event| event.actor_id.is_none()) {
            let object = self.ids.iter().find(|(_, id)| **id == event.object_id).map(|(object, _)| *object);
            match (event.kind.name(), object) {
                ("lot.expired", _) => self.model.lot_expired(self.lots.binary_search(&event.object_id).unwrap()),
                (name, Some(Object::Hold(hold))) => {
                    assert_eq!(
                        name,
                        if self.model.holds[hold].is_reservation { "reservation.expired" } else { "transfer.expired" }
                    );
                    self.model.hold_expired(hold);
                }
                (name, Some(Object::Reversal(reversal))) => {
                    if let Some(refund) = self.model.reversal_moved_on(reversal, name) {
                        assert_eq!(
                            events.pop_front().map(|next| (next.kind.name(), next.object_id)),
                            Some((refund, event.object_id))
                        );
                    }
                }
                _ => panic!("time cannot cause {event:?}"),
            }
        }
    }
}

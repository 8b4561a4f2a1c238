//! The product and the model side by side: the same set-up, the same commands, and every difference a panic.

use std::collections::{HashMap, VecDeque};

use earmark_rules::{
    AccountId, AdvanceClock, Amount, BalanceLimit, Command, CreateAccount, CreateAsset, CreatePartner, CreateWallet,
    Event, HoldbackPlan, Id, Kind, LimitPeriod, LossLiability, PartnerId, Reply, Request, Row, Time, UpdateAccount,
    UpdateTenant, WalletSettings, WalletStatus, WithKey,
};

use super::model::*;
use super::op::Op;
use super::system::System;

pub struct World {
    pub system: System,
    pub model: Model,
    pub ids: HashMap<Object, Id>,
    pub lots: Vec<Id>,
    /// Each kind of event and of refusal that has come up.
    pub seen: std::collections::BTreeSet<String>,
    pub accounts: Vec<AccountId>,
    pub partner: PartnerId,
    start: Time,
    sequence: i64,
}

pub fn amount(units: i64) -> Amount {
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
        // Hour 0 is half past midnight, so that the model's days are the tenant's.
        let seconds = 86_400 + 1800 - start.micros() / 1_000_000 % 86_400;
        world.administer(AdvanceClock { seconds: seconds as i32 }).await;
        world.start = start.plus_seconds(seconds);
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
        for (account, percent, limit, each) in
            [(7, 0, Some(90), None), (9, 25, None, None), (10, 0, Some(70), None), (13, 40, Some(120), Some(18))]
        {
            let limits = [(LimitPeriod::Day, limit), (LimitPeriod::Transfer, each)];
            let controls = UpdateAccount {
                account_id: world.text(Kind::Account, world.accounts[account]),
                holdback_plan: Some((percent > 0).then(|| HoldbackPlan { percent: amount(percent), days: 1 })),
                spending_limits: Some(
                    limits.into_iter().filter_map(|(period, most)| Some((period, amount(most?)))).collect(),
                ),
                ..UpdateAccount::default()
            };
            world.administer(controls).await;
            (world.model.accounts[account].holdback_percent, world.model.accounts[account].daily_limit) =
                (percent, limit);
            world.model.accounts[account].transfer_limit = each;
        }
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
            holdback_percent: 0,
            daily_limit: None,
            transfer_limit: None,
        });
    }

    async fn open_account(&mut self, wallet: Option<usize>, issuer: usize, limit: BalanceLimit, overdraft: i64) {
        let wallet_id = wallet.map(|wallet| self.named(Kind::Wallet, Object::Wallet(wallet)));
        let made = self
            .administer(CreateAccount {
                asset: self.asset(issuer),
                wallet_id,
                limit,
                overdraft: amount(overdraft),
                ..CreateAccount::default()
            })
            .await;
        self.add_account(made.key().id().unwrap().into(), wallet, issuer, limit, overdraft);
    }

    pub fn text(&self, kind: Kind, id: impl Into<Id>) -> String {
        id.into().text(kind, self.system.tenant())
    }

    pub fn named(&self, kind: Kind, object: Object) -> String {
        self.text(kind, self.ids[&object])
    }

    pub fn asset(&self, account: usize) -> String {
        if self.model.accounts[account].issuer == 0 { "USD" } else { "PTS" }.into()
    }

    pub fn time(&self, hour: i64) -> Time {
        self.start.plus_seconds(hour * 3600)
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
            let event = events.pop_front().unwrap_or_else(|| panic!("{kind} is missing"));
            assert_eq!(
                (event.kind.name(), event.object_id),
                (kind, *self.ids.entry(object).or_insert(event.object_id))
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
            // It shows the reservation as it is now, perhaps with later debits.
            (Row::Hold(_), Object::Payment(_)) if replayed => return,
            (Row::Hold(committed), Object::Payment(_)) => committed.standing().debit.map(Id::from),
            (Row::PaymentReversal(made), _) => Some(made.payment_id.0),
            (Row::Transfer(transfer), Object::Hold(_)) => Some(transfer.pending_id.unwrap_or(transfer.id).0),
            _ => row.key().id(),
        };
        assert_eq!(Some(*self.ids.entry(object).or_insert(id.unwrap())), id, "a replay gave another object");
    }

    /// The new events, and each account's counters followed by each lot.
    async fn observe(&mut self) -> (VecDeque<Event>, Vec<[i64; 6]>) {
        let events = self.system.events(self.sequence).await;
        for event in &events {
            self.sequence += 1;
            assert_eq!(event.sequence, self.sequence);
            self.seen.insert(event.kind.name().into());
        }
        let (accounts, lots) = self.system.accounts_and_lots(&self.accounts).await;
        self.lots = lots.iter().map(|lot| lot.id.0).collect();
        let counters = accounts.iter().map(|it| {
            [
                it.debits_posted,
                it.credits_posted,
                it.debits_pending,
                it.credits_pending,
                it.held_for_reversals,
                it.held_back(),
            ]
            .map(units)
        });
        let lots = lots.iter().map(|lot| {
            let account = self.accounts.iter().position(|id| *id == lot.account_id).unwrap() as i64;
            let until = lot.expires_at.map_or(-1, |time| (time.micros() - self.start.micros()) / 3600);
            [account, units(lot.remaining_amount), units(lot.held_amount), units(lot.expired_amount), until, 0]
        });
        (events.into(), counters.chain(lots).collect())
    }

    fn expected_state(&self) -> Vec<[i64; 6]> {
        let model = &self.model;
        let counters = model.accounts.iter().enumerate().map(|(index, it)| {
            [
                it.debits,
                it.credits,
                model.held(|terms| terms.from == index),
                model.held(|terms| terms.to == index),
                model.owed(index),
                model.held_back(index),
            ]
        });
        let lots = model.lots.iter().enumerate().map(|(index, lot)| {
            [lot.account as i64, lot.left, lot.left - model.free(index), lot.expired, lot.until.unwrap_or(-1), 0]
        });
        counters.chain(lots).collect()
    }

    /// Gives the model the leading events that have no actor.
    fn follow_time(&mut self, events: &mut VecDeque<Event>) {
        while let Some(event) = events.pop_front_if(|event| event.actor_id.is_none()) {
            // A holdback has the number of its transfer.
            let named =
                self.ids.iter().filter(|(object, id)| **id == event.object_id && !matches!(object, Object::Payment(_)));
            let object = named.map(|(object, _)| *object).next();
            match (event.kind.name(), object) {
                ("lot.expired", _) => self.model.lot_expired(self.lots.binary_search(&event.object_id).unwrap()),
                ("holdback.released", Some(Object::Holdback(holdback))) => self.model.holdback_fell_due(holdback),
                ("payment.expired", Some(Object::Sale(sale))) => self.model.sale_expired(sale),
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

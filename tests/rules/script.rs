//! Runs a scenario on the pure rules. A line is `[name =] verb arguments [-> outcome]`; with no outcome it must succeed.
//!
//! With the word `field` or `message`, the outcome has that part of a refusal too.
//!
//! `ann` is a wallet, made when first named, or its USD account; `ann.pts` is its account in PTS, which tracks lots.
//! Times are seconds from the start, and the clock moves only by `tick`. No worker runs but by `work`.

use std::collections::HashMap;
use std::sync::Arc;

use earmark_rules::memory::Memory;
use earmark_rules::{
    Account, AccountId, AdvanceClock, Amount, Asset, BalanceLimit, CancelReversal, CommitReservation, CreateAccount,
    CreateAsset, CreateEndpoint, CreatePartner, CreatePartnerTransfer, CreateReservation, CreateReversal,
    CreateTransfer, CreateWallet, CreditWallet, DebitWallet, EventKind, Expected, ExtendReservation, Hold, Id, Key,
    Keyed, Kind, LossLiability, Lot, LotSelection, LotStrategy, Metadata, Notes, Partner, Payment, PostTransfer,
    Refusal, ReleaseReservation, Reply, Request, Reversal, RevokeApiKey, Row, Secret, SetWalletStatus, Tenant, Time,
    Transfer, UpdatePartner, UpdateTenant, UpdateWallet, VoidTransfer, WalletId, WalletSettings, WalletStatus, WithKey,
};
use serde_json::{Value, json};

pub const START: Time = Time::from_micros(1_900_000_000_000_000);

const SET_UP: std::ops::RangeInclusive<i16> = EventKind::AssetCreated as i16..=EventKind::EndpointSecretRotated as i16;

pub struct Script {
    pub memory: Memory,
    pub names: HashMap<String, Key>,
    accounts: HashMap<String, AccountId>,
    /// Whether each command starts with nothing loaded.
    cold: bool,
    keys_used: usize,
    events_seen: usize,
}

pub struct Line<'a> {
    pub words: Vec<&'a str>,
    pub options: HashMap<&'a str, &'a str>,
}

impl<'a> Line<'a> {
    pub fn new(text: &'a str) -> Self {
        let words = text.split_whitespace().filter(|word| !word.contains('=')).collect();
        Self { words, options: text.split_whitespace().filter_map(|word| word.split_once('=')).collect() }
    }

    pub fn has(&self, word: &str) -> bool {
        self.words.contains(&word)
    }

    pub fn text(&self, option: &str) -> Option<String> {
        self.options.get(option).map(|text| text.to_string())
    }

    pub fn parsed<T: std::str::FromStr<Err: std::fmt::Debug>>(&self, option: &str) -> Option<T> {
        self.options.get(option).map(|text| text.parse().unwrap())
    }

    pub fn time(&self, option: &str) -> Option<Time> {
        self.parsed::<i64>(option).map(|seconds| START.plus_seconds(seconds))
    }

    pub fn amount(&self, place: usize) -> Option<Amount> {
        self.words.get(place).map(|text| Amount::parse(text).unwrap())
    }

    pub fn notes(&self) -> Notes {
        Notes { reference: self.text("reference"), description: self.text("description"), metadata: self.metadata() }
    }

    fn metadata(&self) -> Metadata {
        Metadata::parse(self.parsed("metadata").unwrap_or(json!({}))).unwrap()
    }
}

fn wallet_and_asset(name: &str) -> (&str, String) {
    name.split_once('.').map_or((name, "USD".into()), |(wallet, asset)| (wallet, asset.into()))
}

impl Script {
    pub fn new(cold: bool) -> Self {
        let mut script = Self {
            memory: Memory::new(START),
            names: HashMap::new(),
            accounts: HashMap::new(),
            cold,
            keys_used: 0,
            events_seen: 0,
        };
        ["usd = asset USD scale=2", "pts = asset PTS scale=0 lots"]
            .into_iter()
            .for_each(|line| script.run(line).unwrap());
        script
    }

    /// The same books, on which each command starts with nothing loaded.
    pub fn cold_copy(&self) -> Self {
        let mut memory = Memory::new(self.memory.clock);
        memory.store = self.memory.store.clone();
        memory.drop_cache();
        Self { memory, names: self.names.clone(), accounts: self.accounts.clone(), cold: true, ..*self }
    }

    pub fn run(&mut self, text: &str) -> Result<(), String> {
        let (text, expected) = text.split_once(" -> ").unwrap_or((text, "ok"));
        let (name, text) = text.split_once(" = ").map_or((None, text), |(name, text)| (Some(name), text));
        let line = Line::new(text);
        let found = match line.words[0] {
            "check" => return self.check(&line),
            "work" if self.cold => {
                self.memory.drop_cache();
                return self.memory.work();
            }
            "work" => return self.memory.work(),
            "otherProcess" => {
                self.memory.next_process();
                return Ok(());
            }
            "lots" => self.describe_lots(line.words[1]),
            "events" => self.new_events(),
            "legs" => self.describe_legs(line.words[1]),
            "tick" => {
                self.memory.clock = self.memory.clock.plus_seconds(line.words[1].parse::<i64>().unwrap());
                return Ok(());
            }
            "limit" => {
                let limits = &mut self.memory.limits;
                limits.draws = line.parsed("draws").unwrap_or(limits.draws);
                limits.settling_in_batch = line.parsed("settlingInBatch").unwrap_or(limits.settling_in_batch);
                return Ok(());
            }
            "live" => {
                let tenant = Tenant { sandbox: false, ..Tenant::clone(&self.get(Key::Tenant(Memory::TENANT))) };
                self.memory.store.rows.insert(Key::Tenant(Memory::TENANT), Row::Tenant(tenant.into()));
                self.memory.drop_cache();
                return Ok(());
            }
            _ => self.send(name, text, &line)?,
        };
        if found == expected || line.has("ignored") { Ok(()) } else { Err(format!("found: {found}")) }
    }

    fn send(&mut self, name: Option<&str>, text: &str, line: &Line) -> Result<String, String> {
        let command = match text.split_once(": ").filter(|_| line.words[0].ends_with(':')) {
            Some((kind, members)) => Ok(Request::transfers(
                members
                    .split("; ")
                    .map(Line::new)
                    .map(|member| WithKey::new(&self.key(&member), self.transfer(&member)))
                    .collect(),
                kind == "atomic",
            )),
            None => self.without_key(line).unwrap_or_else(|| self.with_key(line)),
        };
        if self.cold {
            self.memory.drop_cache();
        }
        let replies = match command {
            Ok(command) => self.memory.run(vec![command])?.remove(0),
            Err(refusal) => vec![Reply::fresh(Err(refusal))],
        };
        if let (Some(name), Ok(row)) = (name, &replies[0].result) {
            self.names.insert(name.into(), row.key());
        }
        let outcome = |reply: &Reply| {
            let code = reply.result.as_ref().map_or_else(|refusal| json!(refusal.code), |_| json!("ok"));
            let at = reply
                .result
                .as_ref()
                .err()
                .filter(|_| line.has("field"))
                .map(|refusal| format!(" at {}", refusal.field));
            let says = reply.result.as_ref().err().filter(|_| line.has("message"));
            format!(
                "{}{}{}{}",
                code.as_str().unwrap(),
                at.unwrap_or_default(),
                says.map(|refusal| format!(" says {}", refusal.message)).unwrap_or_default(),
                if reply.replayed { " replayed" } else { "" }
            )
        };
        Ok(Vec::from_iter(replies.iter().map(outcome)).join("; "))
    }

    /// Since the last look, but for those of setting up.
    fn new_events(&mut self) -> String {
        let events =
            &self.memory.store.events[std::mem::replace(&mut self.events_seen, self.memory.store.events.len())..];
        let names =
            Vec::from_iter(events.iter().filter(|it| !SET_UP.contains(&(it.kind as i16))).map(|it| it.kind.name()));
        if names.is_empty() { "none".into() } else { names.join(" ") }
    }

    pub fn get<T: Keyed>(&self, key: Key) -> Arc<T> {
        T::from_row(&self.memory.store.rows[&key]).unwrap().clone()
    }

    pub fn all<T: Keyed>(&self, test: impl Fn(&T) -> bool) -> Vec<Arc<T>> {
        self.memory.store.rows.values().filter_map(T::from_row).filter(|record| test(record)).cloned().collect()
    }

    pub fn id(&self, kind: Kind, name: &str) -> String {
        let id = match name.split_once('.') {
            Some((hold, "post")) => {
                self.get::<Hold>(Key::Hold(self.names[hold].id().unwrap().into())).resolution_id.map(Id::from)
            }
            Some((reversal, "transfer")) => {
                self.get::<Reversal>(self.names[reversal]).balance_transaction_id.map(Id::from)
            }
            Some((source, "lot")) => {
                Some(self.all::<Lot>(|lot| Key::Transfer(lot.source_id) == self.names[source])[0].id.0)
            }
            Some((payment, leg)) if let Some(position) = leg.strip_prefix("leg") => {
                self.get::<Payment>(self.names[payment]).legs[position.parse::<usize>().unwrap()].transfer.map(Id::from)
            }
            _ if name == "last" => self.all::<Transfer>(|_| true).last().map(|transfer| transfer.id.0),
            _ if name == "ghost" => Some(Id(1)),
            _ => self.names[name].id(),
        };
        id.unwrap().text(kind, Memory::TENANT)
    }

    pub fn wallet(&mut self, name: &str) -> String {
        let (name, _) = wallet_and_asset(name);
        match self.names.get(name) {
            Some(key @ Key::Partner(_)) => {
                return self.get::<Partner>(*key).wallet_id.text(Memory::TENANT);
            }
            None if name != "ghost" => self.run(&format!("{name} = wallet")).unwrap(),
            _ => {}
        }
        self.id(Kind::Wallet, name)
    }

    pub fn account(&mut self, name: &str) -> AccountId {
        let (owner, code) = wallet_and_asset(name);
        let asset = self.get::<Asset>(self.names[&code.to_lowercase()]);
        match (owner, self.names.get(name)) {
            (_, Some(Key::Account(id))) => *id,
            _ if self.accounts.contains_key(name) => self.accounts[name],
            ("ghost", _) => AccountId(Id(1)),
            ("issuer", _) => asset.issuer_account_id,
            ("redeemed", _) => asset.redeemed_account_id,
            ("expired", _) => asset.expired_account_id,
            _ => {
                let wallet = Id::split(&self.wallet(owner)).map(|(.., id)| WalletId(id));
                let find =
                    |this: &Self| this.all::<Account>(|it| it.wallet_id == wallet && it.ledger == asset.ledger()).pop();
                if find(self).is_none() {
                    self.run(&format!("account asset={code} wallet={owner}")).unwrap();
                }
                let id = find(self).unwrap().id;
                self.accounts.insert(name.into(), id);
                id
            }
        }
    }

    pub fn account_text(&mut self, name: &str) -> String {
        self.account(name).text(Memory::TENANT)
    }

    fn lots(&self, line: &Line) -> LotSelection {
        let strategy = match line.options.get("strategy").copied() {
            Some("LIFO") => LotStrategy::Lifo,
            Some("EXPIRING_FIRST") => LotStrategy::ExpiringFirst,
            Some("SPECIFIC") => LotStrategy::Specific,
            _ => LotStrategy::Fifo,
        };
        let named = line.options.get("lots").into_iter().flat_map(|names| names.split(','));
        LotSelection { strategy, lot_ids: named.map(|name| self.id(Kind::Lot, name)).collect() }
    }

    fn key(&mut self, line: &Line) -> String {
        self.keys_used += 1;
        line.text("key").unwrap_or(self.keys_used.to_string())
    }

    fn transfer(&mut self, line: &Line) -> CreateTransfer {
        CreateTransfer {
            debit_account_id: self.account_text(line.words[1]),
            credit_account_id: self.account_text(line.words[2]),
            amount: line.amount(3).unwrap(),
            asset: line.text("asset"),
            ledger: line.parsed("ledger"),
            code: line.parsed("code"),
            pending: line.has("pending"),
            timeout: line.parsed("timeout").unwrap_or(0),
            balancing_debit: line.has("balancingDebit"),
            balancing_credit: line.has("balancingCredit"),
            destination_charge_id: line.text("charge"),
            application_fee_id: line.text("fee"),
            effective_at: line.time("effective"),
            notes: line.notes(),
        }
    }

    fn with_key(&mut self, line: &Line) -> Result<Request, Refusal> {
        let (subject, metadata, reference) = (line.words[1], line.metadata(), line.text("reference"));
        let (key, notes) = (&self.key(line), line.notes());
        let asset = wallet_and_asset(subject).1;
        let amount = || line.words.iter().skip(2).find_map(|word| Amount::parse(word).ok());
        let expect = Expected {
            debit_account_id: line.text("debit").map(|name| self.account_text(&name)),
            credit_account_id: line.text("credit").map(|name| self.account_text(&name)),
            asset: line.text("asset"),
            ledger: line.parsed("ledger"),
            code: line.parsed("code"),
        };
        match line.words[0] {
            "credit" => Request::with_key(
                key,
                CreditWallet {
                    wallet_id: self.wallet(subject),
                    asset,
                    amount: amount().unwrap(),
                    lot_expires_at: line.time("until"),
                    effective_at: line.time("effective"),
                    notes,
                },
            ),
            "debit" => Request::with_key(
                key,
                DebitWallet {
                    effective_at: line.time("effective"),
                    wallet_id: self.wallet(subject),
                    asset,
                    amount: amount().unwrap(),
                    lots: self.lots(line),
                    notes,
                },
            ),
            "transfer" => Request::with_key(key, self.transfer(line)),
            "post" => Request::with_key(
                key,
                PostTransfer { transfer_id: self.id(Kind::Transfer, subject), amount: amount(), expect, metadata },
            ),
            "void" => {
                Request::with_key(key, VoidTransfer { transfer_id: self.id(Kind::Transfer, subject), expect, metadata })
            }
            "reserve" => Request::with_key(
                key,
                CreateReservation {
                    wallet_id: self.wallet(subject),
                    asset,
                    amount: amount().unwrap(),
                    expires_at: line.time("until"),
                    lots: self.lots(line),
                    credit_account_id: expect.credit_account_id,
                    reference,
                    metadata,
                },
            ),
            "commit" => Request::with_key(
                key,
                CommitReservation {
                    reservation_id: self.id(Kind::Reservation, subject),
                    amount: amount(),
                    reference,
                    metadata,
                    keeps_rest: line.has("more"),
                },
            ),
            "release" => Request::with_key(
                key,
                ReleaseReservation {
                    reservation_id: self.id(Kind::Reservation, subject),
                    reason: line.text("reason"),
                    metadata,
                },
            ),
            "extend" => Request::with_key(
                key,
                ExtendReservation {
                    reservation_id: self.id(Kind::Reservation, subject),
                    expires_at: line.time("until").unwrap(),
                },
            ),
            "fund" => Request::with_key(
                key,
                CreatePartnerTransfer {
                    partner_id: self.id(Kind::Partner, subject),
                    customer_id: self.wallet(line.words[2]),
                    amount: amount().unwrap(),
                    currency: wallet_and_asset(line.words[2]).1,
                    description: notes.description,
                },
            ),
            "reverse" => Request::with_key(
                key,
                CreateReversal {
                    transfer_id: self.id(Kind::Transfer, subject),
                    amount: amount(),
                    terms: line.reversal_terms(),
                },
            ),
            "cancel" => Request::with_key(key, CancelReversal { reversal_id: self.id(Kind::Reversal, subject) }),
            _ => self.marketplace(key, line),
        }
    }

    fn without_key(&mut self, line: &Line) -> Option<Result<Request, Refusal>> {
        let change = WalletSettings {
            loss_liability: line.has("platformLiable").then_some(LossLiability::Platform),
            notification_email: line.text("email").map(Some),
            policy: line.parsed::<Value>("policy").map(|policy| serde_json::from_value(policy).unwrap()),
            metadata: line.metadata(),
            name: None,
        };
        let status = |status| (line.words[1], status);
        let (wallet, status) = match line.words[0] {
            "suspend" => status(WalletStatus::Suspended),
            "resume" => status(WalletStatus::Active),
            "close" => status(WalletStatus::Closed),
            verb => return self.set_up(verb, line, change),
        };
        Some(Request::new(SetWalletStatus { wallet_id: self.wallet(wallet), status }))
    }

    fn set_up(&mut self, verb: &str, line: &Line, change: WalletSettings) -> Option<Result<Request, Refusal>> {
        let asset = line.text("asset").unwrap_or("USD".into());
        Some(match verb {
            "asset" => Request::new(CreateAsset {
                code: line.words[1].into(),
                scale: line.parsed("scale")?,
                ledger: line.parsed("ledger"),
                tracks_lots: line.has("lots"),
            }),
            "wallet" => Request::new(CreateWallet {
                external_id: line.text("external"),
                partner_id: line.text("partner").map(|name| self.id(Kind::Partner, &name)),
                settings: change,
            }),
            "update" => Request::new(UpdateWallet { wallet_id: self.wallet(line.words[1]), settings: change }),
            "account" => Request::new(CreateAccount {
                asset,
                wallet_id: line.text("wallet").map(|name| self.wallet(&name)),
                limit: match line.options.get("limit").copied() {
                    Some("NONE") => BalanceLimit::None,
                    Some("CREDITS") => BalanceLimit::CreditsMustNotExceedDebits,
                    _ => BalanceLimit::DebitsMustNotExceedCredits,
                },
                overdraft: Amount::parse(line.options.get("overdraft").unwrap_or(&"0")).unwrap(),
                ..CreateAccount::default()
            }),
            "partner" => {
                Request::new(CreatePartner { name: line.words[1].into(), currency: asset, can_transfer_balance: true })
            }
            "changePartner" => Request::new(UpdatePartner {
                partner_id: self.id(Kind::Partner, line.words[1]),
                name: line.text("name"),
                can_transfer_balance: line.parsed("enabled"),
            }),
            "settings" => Request::new(UpdateTenant {
                pending_reversals_enabled: line.parsed("pendingReversals"),
                reversal_window_days: line.parsed("windowDays"),
                reversal_reminder_days: line.parsed("reminderDays"),
                default_reservation_seconds: line.parsed("defaultReservation"),
                max_reservation_seconds: line.parsed("maxReservation"),
                notification_email: change.notification_email,
                time_zone: line.text("zone"),
                closed_before: line.time("closedBefore").map(Some),
            }),
            "endpoint" => Request::new(CreateEndpoint {
                url: "https://example.com/".into(),
                types: None,
                wallet_id: None,
                after: None,
                secret: Secret([0; 24]),
            }),
            "advance" => Request::new(AdvanceClock { seconds: line.words[1].parse().unwrap() }),
            "revoke" => Request::new(RevokeApiKey { api_key_id: self.id(Kind::ApiKey, line.words[1]) }),
            _ => return None,
        })
    }
}

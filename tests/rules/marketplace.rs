//! The lines for payments, holdbacks and the controls on accounts.
//!
//! A leg is `payer>payee:share`. A party that is left out is the usual one, and a share is such as `2.9%+0.30` or `92EUR`.

use earmark_rules::{
    Amount, CreatePayment, ExtendLot, HoldbackPlan, Kind, LegTerms, LimitPeriod, Party, Payment, PostPayment, Refusal,
    ReleaseHoldback, Request, ResizeReservation, ReversalTerms, ReversePayment, SystemAccount, UpdateAccount,
    VoidPayment,
};
use serde_json::json;

use super::script::{Line, Script};

fn amount(text: &str) -> Amount {
    Amount::parse(text).unwrap()
}

impl Line<'_> {
    pub fn reversal_terms(&self) -> ReversalTerms {
        ReversalTerms {
            metadata: self.notes().metadata,
            even_if_suspended: self.has("evenIfSuspended"),
            description: None,
            code: self.parsed("code"),
            reference: self.text("reference"),
        }
    }

    fn list(&self, option: &str) -> impl Iterator<Item = &str> {
        self.options.get(option).into_iter().flat_map(|items| items.split(',')).filter(|item| *item != "none")
    }

    /// As in an update: left out, `none`, or a value.
    fn change<T>(&self, option: &str, read: impl Fn(&str) -> T) -> Option<Option<T>> {
        self.options.get(option).map(|text| (*text != "none").then(|| read(text)))
    }
}

impl Script {
    /// `@name` is an external id, and `@name/partner` one with its partner.
    fn party(&mut self, name: &str) -> Party {
        let mut party = Party::default();
        match name {
            "issuer" => party.system = Some(SystemAccount::Issuer),
            "redeemed" => party.system = Some(SystemAccount::Redeemed),
            _ if let Some((id, partner)) = name.split_once('/') => {
                party = Party { partner_id: Some(self.id(Kind::Partner, partner)), ..self.party(id) }
            }
            _ if name.starts_with('@') => party.external_id = Some(name[1..].into()),
            _ if name.contains('.') => party.account_id = Some(self.account_text(name)),
            _ => party.wallet_id = Some(self.wallet(name)),
        }
        party
    }

    fn leg(&mut self, text: &str) -> LegTerms {
        let ((from, to), share) =
            text.split_once(':').map(|(sides, share)| (sides.split_once('>').unwrap(), share)).unwrap();
        let [from, to] = [from, to].map(|name| (!name.is_empty()).then(|| self.party(name)));
        let (share, asset) = share.split_at(share.find(char::is_alphabetic).unwrap_or(share.len()));
        LegTerms {
            from,
            to,
            percent: share.split_once('%').map(|(percent, _)| amount(percent)),
            amount: share.split('+').find(|part| !part.contains('%')).map(amount),
            asset: (!asset.is_empty()).then(|| asset.into()),
            ..LegTerms::default()
        }
    }

    pub fn describe_legs(&self, payment: &str) -> String {
        Vec::from_iter(self.get::<Payment>(self.names[payment]).legs.iter().map(|leg| leg.amount.to_string())).join(" ")
    }

    pub fn marketplace(&mut self, key: &str, line: &Line) -> Result<Request, Refusal> {
        let subject = line.words[1];
        let part = line.words.get(2).and_then(|word| Amount::parse(word).ok());
        match line.words[0] {
            "pay" => Request::with_key(
                key,
                CreatePayment {
                    from: self.party(subject),
                    to: self.party(line.words[2]),
                    asset: line.text("asset").unwrap_or("USD".into()),
                    amount: amount(line.words[3]),
                    splits: line.list("splits").map(|leg| self.leg(leg)).collect(),
                    onward: line.list("onward").map(|leg| self.leg(leg)).collect(),
                    pending: line.has("pending"),
                    timeout: line.parsed("timeout").unwrap_or(0),
                    effective_at: line.time("effective"),
                    notes: line.notes(),
                },
            ),
            "capture" => {
                Request::with_key(key, PostPayment { payment_id: self.id(Kind::Payment, subject), amount: part })
            }
            "callOff" => Request::with_key(key, VoidPayment { payment_id: self.id(Kind::Payment, subject) }),
            "refund" => Request::with_key(
                key,
                ReversePayment {
                    payment_id: self.id(Kind::Payment, subject),
                    amount: part,
                    legs: line.text("legs").map(|_| line.list("legs").map(|leg| leg.parse().unwrap()).collect()),
                    terms: line.reversal_terms(),
                },
            ),
            "resize" => Request::with_key(
                key,
                ResizeReservation { reservation_id: self.id(Kind::Reservation, subject), amount: part.unwrap() },
            ),
            "extendLot" => Request::with_key(
                key,
                ExtendLot { lot_id: self.id(Kind::Lot, subject), expires_at: line.time("until") },
            ),
            "releaseHoldback" => {
                Request::with_key(key, ReleaseHoldback { holdback_id: self.id(Kind::Holdback, subject) })
            }
            "control" => Request::new(self.controls(line)),
            other => panic!("{other} is no verb"),
        }
    }

    /// Such as `limits=DAY:100,TRANSFER:30` and `holdback=10%7`, which is for 7 days.
    fn controls(&mut self, line: &Line) -> UpdateAccount {
        let limit = |text: &str| {
            let (period, most) = text.split_once(':').unwrap();
            (serde_json::from_value::<LimitPeriod>(json!(period)).unwrap(), amount(most))
        };
        let plan = |text: &str| {
            let (percent, days) = text.split_once('%').unwrap();
            HoldbackPlan { percent: amount(percent), days: days.parse().unwrap() }
        };
        UpdateAccount {
            account_id: self.account_text(line.words[1]),
            overdraft: line.options.get("overdraft").map(|text| amount(text)),
            spending_limits: line.text("limits").map(|_| line.list("limits").map(limit).collect()),
            low_balance: line.change("low", amount),
            holdback_plan: line.change("holdback", plan),
            ..UpdateAccount::default()
        }
    }
}

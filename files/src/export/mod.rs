//! Files of the books as they were at one moment.

mod journal;
mod tables;

use earmark_ledger::read::{AccountName, Cut, Movement, Period, Totals};
use earmark_rules::{AccountId, Id};
use foldhash::HashMap;

use crate::books::{SYSTEM_NAMES, system_accounts};
use crate::{Books, Fault, date};

/// So many accounts' names are kept from page to page.
const KEPT_NAMES: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Wallets,
    Transfers,
    Statement,
    TrialBalance,
    Journal,
}

impl Kind {
    pub const NAMED: [(&str, Self); 5] = [
        ("wallets", Self::Wallets),
        ("transfers", Self::Transfers),
        ("statement", Self::Statement),
        ("trial-balance", Self::TrialBalance),
        ("journal", Self::Journal),
    ];
}

#[derive(Default, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Options {
    pub from: Option<String>,
    pub before: Option<String>,
    pub account: Option<String>,
}

/// Takes the next part of the file.
pub type Sink<'a> = &'a mut dyn FnMut(Vec<u8>) -> Result<(), Fault>;

pub struct Export {
    books: Books,
    kind: Kind,
    cut: Cut,
    account: AccountId,
}

/// How a file names accounts.
struct Names {
    known: HashMap<AccountId, Box<str>>,
    spell: fn(&Export, &AccountName) -> String,
}

impl Export {
    /// Fails for all that is wrong with the request, before any of the file is written.
    pub fn new(books: Books, kind: Kind, options: &Options) -> Result<Self, Fault> {
        let time = |name: &str, text: &Option<String>| {
            let unread = || {
                Fault::Request(format!(
                    "`{name}` must be a date such as 2026-03-31, or a time such as 2026-03-31T12:00:00Z."
                ))
            };
            text.as_ref().map(|text| date::read(text.trim(), None, &books.zone).ok_or_else(unread)).transpose()
        };
        let period = Period {
            from: time("from", &options.from)?,
            before: time("before", &options.before)?,
            through: books.clock.last_id,
        };
        period.check().map_err(|message| Fault::Request(message.into()))?;
        let cut = Cut::new(books.ledger.clone(), books.tenant, books.key.partner_id, period);
        let account = match (kind, &options.account) {
            (Kind::Journal, _) if cut.partner.is_some() => {
                return Err(Fault::Forbidden("A PARTNER key sees only a part of the books, and so has no journal."));
            }
            (Kind::Statement, Some(text)) => {
                let id = AccountId::parse(text, books.tenant);
                let found = books.wait(cut.accounts_among(Vec::from_iter(id)))?.pop();
                let unknown = || {
                    Fault::Request(
                        earmark_rules::Refusal::not_found(earmark_rules::Kind::Account, "account", text).message,
                    )
                };
                found
                    .filter(|account| cut.partner.is_none_or(|own| account.partner == Some(own)))
                    .ok_or_else(unknown)?
                    .id
            }
            (Kind::Statement, None) | (_, Some(_)) => {
                return Err(Fault::Request("A statement needs an `account`, and no other file takes one.".into()));
            }
            _ => AccountId::default(),
        };
        Ok(Self { books, kind, cut, account })
    }

    pub fn write(&self, sink: Sink) -> Result<(), Fault> {
        match self.kind {
            Kind::Wallets => self.wallets(sink),
            Kind::Transfers => self.transfers(sink),
            Kind::Statement => self.statement(sink),
            Kind::TrialBalance => self.trial_balance(sink),
            Kind::Journal => self.journal(sink),
        }
    }

    fn system_name(&self, account: &AccountName) -> Option<&'static str> {
        let index = system_accounts(self.books.asset(account.ledger).ok()?).iter().position(|id| *id == account.id)?;
        Some(SYSTEM_NAMES[index])
    }

    /// As an import reads it. Empty if this key may not see it.
    fn party(&self, account: &AccountName) -> String {
        let tenant = self.books.tenant;
        let is_plain = |id: &&String| {
            !SYSTEM_NAMES.contains(&&*id.to_lowercase()) && Id::split(id).is_none_or(|(_, own, _)| own != tenant)
        };
        match (self.system_name(account), account.external_id.as_ref().filter(is_plain), account.wallet) {
            _ if self.cut.partner.is_some_and(|own| account.partner != Some(own)) => String::new(),
            (Some(name), ..) => name.into(),
            (_, Some(external_id), _) => external_id.clone(),
            (.., Some(wallet)) => wallet.text(tenant),
            _ => account.id.text(tenant),
        }
    }

    /// Gives the transfers that posted, a page at a time.
    fn each_page(
        &self,
        mut names: Names,
        mut take: impl FnMut(&[Movement], &Names) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut after = self.cut.before_the_movements();
        while let Some((last, page)) = self.books.wait(self.cut.movements(after))? {
            names.learn(self, page.iter().flat_map(|movement| movement.accounts))?;
            take(&page, &names)?;
            after = last;
        }
        Ok(())
    }

    fn each_page_of_totals(
        &self,
        mut take: impl FnMut(Vec<(AccountName, Totals)>) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut after = Id(0);
        while let Some((last, accounts)) = self.books.wait(self.cut.accounts(after))? {
            let ids = Vec::from_iter(accounts.iter().map(|account| account.id));
            let totals = HashMap::from_iter(self.books.wait(self.books.ledger.totals(
                self.books.tenant,
                &ids,
                self.cut.period,
            ))?);
            take(
                accounts
                    .into_iter()
                    .filter_map(|account| totals.get(&account.id).map(|totals| (account, *totals)))
                    .collect(),
            )?;
            after = last;
        }
        Ok(())
    }
}

impl Names {
    fn new(spell: fn(&Export, &AccountName) -> String) -> Self {
        Self { known: HashMap::default(), spell }
    }

    fn learn(&mut self, export: &Export, accounts: impl Iterator<Item = AccountId>) -> Result<(), Fault> {
        if self.known.len() > KEPT_NAMES {
            self.known.clear();
        }
        let mut missing = Vec::from_iter(accounts.filter(|id| !self.known.contains_key(id)));
        missing.sort_unstable();
        missing.dedup();
        if !missing.is_empty() {
            let found = export.books.wait(export.cut.accounts_among(missing))?;
            self.known.extend(found.iter().map(|account| (account.id, (self.spell)(export, account).into())));
        }
        Ok(())
    }

    fn of(&self, account: AccountId) -> &str {
        self.known.get(&account).map_or("", |name| name)
    }
}

use email_address::{EmailAddress, Options};

use crate::value::column::Column;
use crate::value::digest::{Digest, leading};
use crate::{
    Amount, Asset, Code, Id, Key, Kind, List, Metadata, Need, Refusal, Result, Time, WalletAccounts,
    WalletByExternalId, quoted,
};

/// For names, references and the like. At four bytes a character it still fits an index entry.
pub(crate) const SHORT_TEXT: usize = 500;
pub(crate) const LONG_TEXT: usize = 5000;
pub(crate) const MAX_LIST: usize = 100;

pub fn check_text(field: &str, text: &str, most: usize) -> Result<(), Refusal> {
    if text.contains('\0') {
        return Err(Code::InvalidInput.at(field, format!("`{field}` cannot contain the NUL character.")));
    }
    if text.len() > most && text.chars().count() > most {
        let length = text.chars().count();
        return Err(Code::InvalidInput.at(field, format!("`{field}` may have {most} characters, and has {length}.")));
    }
    Ok(())
}

/// Checks an input field by field, and digests the values on the way, so that two spellings of it compare equal.
/// Stored keys depend on the order of the calls: add a new field at the end.
pub struct Form {
    digest: Digest,
    fault: Option<Refusal>,
    /// A fault that an earlier release let pass. A key that was used with it still replays.
    pub(crate) new_fault: Option<Refusal>,
    named: Vec<Need>,
}

impl Form {
    pub(crate) fn of(mutation: &str) -> Self {
        Self { digest: Digest::new(mutation.as_bytes()), fault: None, new_fault: None, named: Vec::new() }
    }

    pub fn value(&mut self, value: &impl Column) -> &mut Self {
        self.digest.add(value);
        self
    }

    pub fn require(&mut self, holds: bool, field: &str, message: &str) -> &mut Self {
        self.check(if holds { Ok(()) } else { Err(Code::InvalidInput.at(field, message)) })
    }

    pub fn listed(&mut self, field: &str, count: usize, most: usize) -> &mut Self {
        let too_many = || Code::InvalidInput.at(field, format!("`{field}` may list {most} items, and lists {count}."));
        self.check(if count <= most { Ok(()) } else { Err(too_many()) })
    }

    pub fn check(&mut self, result: Result<(), Refusal>) -> &mut Self {
        if self.fault.is_none() {
            self.fault = result.err();
        }
        self
    }

    pub fn text<'a>(&mut self, field: &str, text: impl Into<Option<&'a String>>, most: usize) -> &mut Self {
        self.spelled(field, text.into(), most, str::to_owned)
    }

    pub fn id<'a>(&mut self, field: &str, text: impl Into<Option<&'a String>>) -> &mut Self {
        let text = text.into();
        if let Some((kind, _, id)) = text.and_then(|text| Id::split(text)) {
            self.named.extend(Key::of(kind, id).map(Need::Row));
            self.named.extend((kind == Kind::Wallet).then(|| Need::List(WalletAccounts(id.into()).id())));
        }
        self.spelled(field, text, usize::MAX, Id::normal_text)
    }

    pub fn asset<'a>(&mut self, field: &str, text: impl Into<Option<&'a String>>) -> &mut Self {
        self.spelled(field, text.into(), SHORT_TEXT, Asset::normal_code)
    }

    pub fn external_id(&mut self, field: &str, text: Option<&String>) -> &mut Self {
        self.named.extend(text.map(|text| Need::List(WalletByExternalId(text.as_str().into()).id())));
        self.name(field, text)
    }

    pub fn metadata(&mut self, metadata: &Metadata) -> &mut Self {
        let message = "A number in `metadata` has more digits than can be kept. Send it as a string.";
        self.new_fault =
            self.new_fault.take().or(metadata.has_changed_number.then(|| Code::InvalidInput.at("metadata", message)));
        self.value(metadata)
    }

    pub fn positive(&mut self, amount: impl Into<Option<Amount>>) -> &mut Self {
        let amount = amount.into();
        let zero = amount
            .is_some_and(Amount::is_zero)
            .then(|| Code::InvalidAmount.at("amount", "The amount must be more than 0."));
        self.check(zero.map_or(Ok(()), Err)).value(&amount)
    }

    /// For a part of the input, whose fault `locate` puts in its place.
    pub(crate) fn part(&mut self, show: impl FnOnce(&mut Self), locate: impl FnOnce(Refusal) -> Refusal) {
        let earlier = self.fault.take();
        show(self);
        self.fault = earlier.or(self.fault.take().map(locate));
    }

    pub fn percent(&mut self, field: &str, percent: Option<Amount>) -> &mut Self {
        let outside = percent.filter(|percent| percent.percent_units().is_none());
        let message = |percent| format!("A percent is from 0 to 100, with up to 6 decimals. {percent} is not.");
        self.check(outside.map_or(Ok(()), |percent| Err(Code::InvalidAmount.at(field, message(percent)))))
            .value(&percent)
    }

    /// A switch that was added later. While it is off, the fingerprint is what it was.
    pub fn added_switch(&mut self, is_on: bool) -> &mut Self {
        self.value(&is_on.then_some(true))
    }

    pub(crate) fn effective(&mut self, time: Option<Time>, pending: bool) -> &mut Self {
        self.value(&time).require(!pending || time.is_none(), "effectiveAt", "What is pending has no `effectiveAt`.")
    }

    /// What the rule will read, so that it is loaded along with the other commands'.
    pub(crate) fn reads(&mut self, needs: impl IntoIterator<Item = Need>) -> &mut Self {
        self.named.extend(needs);
        self
    }

    /// Checks fields that are no part of the fingerprint.
    pub(crate) fn aside(&mut self, show: impl FnOnce(&mut Self)) -> &mut Self {
        let digest = std::mem::replace(&mut self.digest, Digest::new(&[]));
        show(self);
        self.digest = digest;
        self
    }

    pub fn within(&mut self, field: &str, value: Option<i32>, least: i32, most: i32) -> &mut Self {
        let outside = value.filter(|value| !(least..=most).contains(value));
        let message = |value| format!("`{field}` must be from {least} to {most}, not {value}.");
        self.check(outside.map_or(Ok(()), |value| Err(Code::InvalidInput.at(field, message(value)))))
    }

    pub fn name(&mut self, field: &str, text: Option<&String>) -> &mut Self {
        let filled = text.is_none_or(|text| !text.trim().is_empty());
        self.text(field, text, SHORT_TEXT).require(filled, field, &format!("`{field}` cannot be blank."))
    }

    pub fn email(&mut self, change: &Option<Option<String>>) -> &mut Self {
        let Some(Some(text)) = change else { return self };
        let options = Options::default().without_display_text().without_domain_literal();
        let valid =
            !text.trim().contains(char::is_control) && EmailAddress::parse_with_options(text.trim(), options).is_ok();
        let message = format!("{} is not a mail address such as finance@example.com.", quoted(text));
        self.require(valid, "notificationEmail", &message)
    }

    fn spelled(&mut self, field: &str, text: Option<&String>, most: usize, normal: fn(&str) -> String) -> &mut Self {
        self.check(text.map_or(Ok(()), |text| check_text(field, text, most))).value(&text.map(|text| normal(text)))
    }

    /// The input's fingerprint and the rows that it names, or its first fault.
    pub(crate) fn finish(self) -> Result<(i64, Vec<Need>), Refusal> {
        self.fault.map_or_else(|| Ok((i64::from_be_bytes(leading(&self.digest.finish())), self.named)), Err)
    }
}

use serde::{Deserialize, Serialize};

use super::{TenantId, Time};

/// Crockford's base 32, whose order is that of the values.
const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
const DIGITS: usize = 26;
const COUNTER_BITS: u32 = 10;

/// A record's number in its tenant, of any kind: the tenant's clock in microseconds, then a counter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Id(pub i64);

/// What an id names, which its prefix shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Tenant,
    ApiKey,
    Wallet,
    Account,
    Lot,
    Transfer,
    Reservation,
    Partner,
    PartnerTransfer,
    Reversal,
    Refund,
    Event,
    WebhookEndpoint,
    WebhookDelivery,
    Asset,
    Payment,
    Holdback,
}

/// In the order of `Kind`, each with its prefix and its name in messages.
const KINDS: [(Kind, &str, &str); 17] = [
    (Kind::Tenant, "ten", "tenant"),
    (Kind::ApiKey, "key", "API key"),
    (Kind::Wallet, "wal", "wallet"),
    (Kind::Account, "acc", "account"),
    (Kind::Lot, "lot", "lot"),
    (Kind::Transfer, "tr", "transfer"),
    (Kind::Reservation, "rsv", "reservation"),
    (Kind::Partner, "par", "partner"),
    (Kind::PartnerTransfer, "ptr", "partner transfer"),
    (Kind::Reversal, "trr", "reversal"),
    (Kind::Refund, "re", "refund"),
    (Kind::Event, "evt", "event"),
    (Kind::WebhookEndpoint, "whe", "webhook endpoint"),
    (Kind::WebhookDelivery, "whd", "webhook delivery"),
    (Kind::Asset, "ast", "asset"),
    (Kind::Payment, "pay", "payment"),
    (Kind::Holdback, "hb", "holdback"),
];

impl Kind {
    pub fn prefix(self) -> &'static str {
        KINDS[self as usize].1
    }

    pub fn noun(self) -> &'static str {
        KINDS[self as usize].2
    }
}

impl Id {
    /// When the record was made, on its tenant's clock.
    pub fn time(self) -> Time {
        Time::from_micros(self.0 >> COUNTER_BITS)
    }

    /// The lowest id that a record made at this time can have.
    pub fn first_at(time: Time) -> Self {
        Self(time.micros().saturating_mul(1 << COUNTER_BITS))
    }

    /// The id as users see it. It includes the tenant, so that it names nothing in any other.
    pub fn text(self, kind: Kind, tenant: TenantId) -> String {
        let value = u128::from(self.0 as u64) << 64 | u128::from(tenant.0.0 as u64);
        let mut text = String::with_capacity(DIGITS + 4);
        text.push_str(KINDS[kind as usize].1);
        text.push('_');
        text.extend((0..DIGITS).rev().map(|place| char::from(ALPHABET[(value >> (5 * place)) as usize & 31])));
        text
    }

    /// A caller's id as it is compared and digested, whether or not it is well formed.
    pub fn normal_text(text: &str) -> String {
        text.trim().to_ascii_lowercase()
    }

    /// The kind, the tenant and the id in a text, whatever its case and surrounding spaces.
    pub fn split(text: &str) -> Option<(Kind, TenantId, Id)> {
        let (prefix, digits) = text.trim().split_once('_').filter(|(_, digits)| digits.len() == DIGITS)?;
        let (kind, ..) = KINDS.iter().find(|(_, known, _)| known.eq_ignore_ascii_case(prefix))?;
        let value = digits.bytes().try_fold(0_u128, |value, digit| {
            let digit = ALPHABET.binary_search(&digit.to_ascii_lowercase()).ok()?;
            Some(value.checked_mul(32)? | digit as u128)
        })?;
        let (id, tenant) = (i64::try_from(value >> 64).ok()?, i64::try_from(value as u64).ok()?);
        Some((*kind, TenantId(Id(tenant)), Id(id)))
    }

    /// `None` for an id that is malformed, or of another kind or tenant.
    pub fn parse(text: &str, kind: Kind, tenant: TenantId) -> Option<Self> {
        Self::split(text).filter(|found| (found.0, found.1) == (kind, tenant)).map(|found| found.2)
    }
}

/// Reads an event's sequence or a page's cursor: a whole number that is not negative.
pub fn parse_sequence(text: &str) -> Option<i64> {
    Some(text.trim()).filter(|text| text.bytes().all(|b| b.is_ascii_digit()))?.parse().ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn an_id_is_read_back_in_its_own_kind_and_tenant_only(id in 0..i64::MAX, tenant in 1..i64::MAX, kind in 0..KINDS.len()) {
            let (id, tenant, other_kind, kind) = (Id(id), TenantId(Id(tenant)), KINDS[(kind + 1) % KINDS.len()].0, KINDS[kind].0);
            let text = id.text(kind, tenant);
            prop_assert_eq!(Id::parse(&text, kind, tenant), Some(id));
            prop_assert_eq!(Id::parse(&format!(" {} ", text.to_uppercase()), kind, tenant), Some(id));
            prop_assert_eq!(Id::parse(&text, other_kind, tenant), None);
            prop_assert_eq!(Id::parse(&text, kind, TenantId(Id(tenant.0.0 - 1))), None);
        }

        #[test]
        fn ids_sort_as_their_times_do(a in 0..i64::MAX, b in 0..i64::MAX) {
            prop_assert_eq!(Id(a).text(Kind::Lot, TenantId(Id(7))).cmp(&Id(b).text(Kind::Lot, TenantId(Id(7)))), a.cmp(&b));
        }

        #[test]
        fn an_id_has_one_spelling(text in "tr_[0-9a-z]{26}|\\PC*") {
            if let Some((kind, tenant, id)) = Id::split(&text) {
                prop_assert_eq!(id.text(kind, tenant), text.trim().to_lowercase());
            }
        }

        #[test]
        fn a_cursor_is_a_whole_number(number in any::<i64>(), text in "\\PC*") {
            prop_assert_eq!(parse_sequence(&format!(" {number}\n")), (number >= 0).then_some(number));
            prop_assert!(parse_sequence(&text).is_none() || text.trim().bytes().all(|b| b.is_ascii_digit()));
        }
    }
}

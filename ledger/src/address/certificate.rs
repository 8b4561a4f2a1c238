//! What libpq looks at in an X.509 certificate. rustls's own reader refuses those of version 1, and shows no common name.

use std::net::IpAddr;

use earmark_rules::Time;
use rustls::pki_types::SignatureVerificationAlgorithm;
use yasna::models::TaggedDerValue;
use yasna::tags::TAG_UTCTIME;
use yasna::{Tag, construct_der, parse_der};

const COMMON_NAME: [u8; 3] = [0x55, 0x04, 0x03];
const ALTERNATIVE_NAMES: [u8; 3] = [0x55, 0x1d, 0x11];
const DNS_NAME: u64 = 2;
const IP_ADDRESS: u64 = 7;

/// The fields are those of RFC 5280, section 4.1.
pub struct Certificate {
    signed_part: TaggedDerValue,
    signature_algorithm: TaggedDerValue,
    signature: Vec<u8>,
    issuer: TaggedDerValue,
    subject: TaggedDerValue,
    validity: [Time; 2],
    key_info: TaggedDerValue,
    key_algorithm: TaggedDerValue,
    key: Vec<u8>,
    alternative_names: Vec<TaggedDerValue>,
}

fn value(der: &[u8]) -> Option<TaggedDerValue> {
    parse_der(der, |reader| reader.read_tagged_der()).ok()
}

/// The values inside a sequence, a set or an explicit tag.
fn members(outer: &TaggedDerValue) -> Option<Vec<TaggedDerValue>> {
    let sequence = construct_der(|writer| writer.write_sequence(|inside| inside.next().write_der(outer.value())));
    parse_der(&sequence, |reader| reader.collect_sequence_of(|member| member.read_tagged_der())).ok()
}

fn exactly<const N: usize>(outer: &TaggedDerValue) -> Option<[TaggedDerValue; N]> {
    members(outer)?.try_into().ok()
}

/// The content of a bit string of whole bytes.
fn bits(string: &TaggedDerValue) -> Option<Vec<u8>> {
    string.value().strip_prefix(&[0]).map(Vec::from)
}

/// The last member of the first entry that begins with this object identifier.
fn entry(entries: &[TaggedDerValue], identifier: &[u8]) -> Option<TaggedDerValue> {
    entries.iter().filter_map(members).find(|parts| parts.first().is_some_and(|it| it.value() == identifier))?.pop()
}

fn time(stamp: &TaggedDerValue) -> Option<Time> {
    let digits = str::from_utf8(stamp.value()).ok()?.strip_suffix('Z')?;
    let century = if stamp.tag() != TAG_UTCTIME {
        ""
    } else if digits < "50" {
        "20"
    } else {
        "19"
    };
    let digits = format!("{century}{digits}");
    let [year, month, day, hour, minute, second] = [0..4, 4..6, 6..8, 8..10, 10..12, 12..14].map(|at| digits.get(at));
    Time::parse(&format!("{}-{}-{}T{}:{}:{}Z", year?, month?, day?, hour?, minute?, second?)).ok()
}

impl Certificate {
    pub fn read(der: &[u8]) -> Option<Self> {
        let [signed_part, signature_algorithm, signature] = exactly(&value(der)?)?;
        let mut fields = members(&signed_part)?;
        fields.retain(|field| field.tag() != Tag::context(0));
        let [_serial, _algorithm, issuer, validity, subject, key_info, optional @ ..] = &fields[..] else {
            return None;
        };
        let ([from, until], [key_algorithm, key]) = (exactly(validity)?, exactly(key_info)?);
        let mut alternative_names = Vec::new();
        if let Some(extensions) = optional.iter().find(|field| field.tag() == Tag::context(3)) {
            let [extensions] = exactly(extensions)?;
            if let Some(names) = entry(&members(&extensions)?, &ALTERNATIVE_NAMES) {
                alternative_names = members(&value(names.value())?)?;
            }
        }
        Some(Self {
            signed_part,
            signature_algorithm,
            signature: bits(&signature)?,
            issuer: issuer.clone(),
            subject: subject.clone(),
            validity: [time(&from)?, time(&until)?],
            key_info: key_info.clone(),
            key_algorithm,
            key: bits(&key)?,
            alternative_names,
        })
    }

    /// Its public key with the algorithm, in DER.
    pub fn key_info(&self) -> Vec<u8> {
        construct_der(|writer| writer.write_tagged_der(&self.key_info))
    }

    pub fn is_valid_at(&self, now: Time) -> bool {
        self.validity[0] <= now && now <= self.validity[1]
    }

    /// Whether its key made the signature, by one of these algorithms.
    pub fn has_signed(&self, message: &[u8], signature: &[u8], by: &[&dyn SignatureVerificationAlgorithm]) -> bool {
        let mut fitting = by.iter().filter(|algorithm| *algorithm.public_key_alg_id() == *self.key_algorithm.value());
        fitting.any(|algorithm| algorithm.verify_signature(&self.key, message, signature).is_ok())
    }

    pub fn has_issued(&self, other: &Self, known: &[&dyn SignatureVerificationAlgorithm]) -> bool {
        let named = known.iter().copied().filter(|it| *it.signature_alg_id() == *other.signature_algorithm.value());
        let message = construct_der(|writer| writer.write_tagged_der(&other.signed_part));
        self.subject == other.issuer && self.has_signed(&message, &other.signature, &Vec::from_iter(named))
    }

    /// The common name counts only if there is no alternative name of the host's kind.
    pub fn names(&self, host: &str) -> bool {
        let of_kind = |kind| self.alternative_names.iter().filter(move |name| name.tag() == Tag::context(kind));
        let address = host.parse().ok().map(|address| match address {
            IpAddr::V4(address) => address.octets().to_vec(),
            IpAddr::V6(address) => address.octets().to_vec(),
        });
        let has_own_kind = of_kind(if address.is_some() { IP_ADDRESS } else { DNS_NAME }).next().is_some();
        of_kind(DNS_NAME).any(|name| covers(name.value(), host))
            || of_kind(IP_ADDRESS).any(|name| Some(name.value()) == address.as_deref())
            || !has_own_kind && self.common_name().is_some_and(|name| covers(name.value(), host))
    }

    fn common_name(&self) -> Option<TaggedDerValue> {
        entry(&Vec::from_iter(members(&self.subject)?.iter().filter_map(members).flatten()), &COMMON_NAME)
    }
}

/// A leading `*` stands for one label.
fn covers(name: &[u8], host: &str) -> bool {
    match (name.strip_prefix(b"*."), host.split_once('.')) {
        (Some(domain), Some((label, rest))) => !label.is_empty() && domain.eq_ignore_ascii_case(rest.as_bytes()),
        _ => name.eq_ignore_ascii_case(host.as_bytes()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wildcard_covers_one_label() {
        let hosts = ["db.Example.com", "a.db.example.com", "example.com", ".example.com", "db.example.com.evil"];
        assert_eq!(hosts.map(|host| covers(b"*.example.com", host)), [true, false, false, false, false]);
    }
}

//! One encoding for each value: PostgreSQL's binary one. The same bytes go to the database and into the journal's
//! hash, so none of them may ever change.

use std::ops::Deref;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Amount, Id, Time};

#[derive(Clone, Copy)]
pub struct SqlType {
    pub oid: u32,
    pub array_oid: u32,
}

const fn sql_type(oid: u32, array_oid: u32) -> SqlType {
    SqlType { oid, array_oid }
}

pub trait Column: Sized {
    const TYPE: SqlType;

    /// What SQL's NULL stands for, if anything.
    fn null() -> Option<Self> {
        None
    }

    fn is_null(&self) -> bool {
        false
    }

    fn encode(&self, out: &mut Vec<u8>);

    fn decode(bytes: &[u8]) -> Option<Self>;

    /// The value after its length, which is -1 for a null.
    fn encode_framed(&self, out: &mut Vec<u8>) {
        let start = out.len();
        out.extend((-1_i32).to_be_bytes());
        if !self.is_null() {
            self.encode(out);
            let length = (out.len() - start - 4) as i32;
            out[start..start + 4].copy_from_slice(&length.to_be_bytes());
        }
    }
}

/// Implements `Column` for a type from its conversions to and from bytes.
macro_rules! column {
    ($type:ty, $sql:expr, |$value:ident| $encode:expr, |$bytes:ident| $decode:expr) => {
        impl Column for $type {
            const TYPE: SqlType = $sql;

            fn encode(&self, out: &mut Vec<u8>) {
                let $value = self;
                out.extend_from_slice($encode.as_ref());
            }

            fn decode($bytes: &[u8]) -> Option<Self> {
                $decode
            }
        }
    };
}

/// PostgreSQL counts from the start of 2000.
const EPOCH_MICROS: i64 = 946_684_800_000_000;

column!(i16, sql_type(21, 1005), |value| value.to_be_bytes(), |bytes| bytes.try_into().ok().map(Self::from_be_bytes));
column!(i32, sql_type(23, 1007), |value| value.to_be_bytes(), |bytes| bytes.try_into().ok().map(Self::from_be_bytes));
column!(i64, sql_type(20, 1016), |value| value.to_be_bytes(), |bytes| bytes.try_into().ok().map(Self::from_be_bytes));
column!(bool, sql_type(16, 1000), |value| [u8::from(*value)], |bytes| bytes.first().map(|byte| *byte != 0));
column!(String, sql_type(25, 1009), |value| value.as_bytes(), |bytes| Self::from_utf8(bytes.to_vec()).ok());
column!([u8; 16], sql_type(2950, 2951), |uuid| uuid, |bytes| bytes.try_into().ok());
column!([u8; 32], sql_type(17, 1001), |hash| hash, |bytes| bytes.try_into().ok());
column!(Vec<u8>, sql_type(17, 1001), |blob| blob.as_slice(), |bytes| Some(bytes.to_vec()));
column!(Id, i64::TYPE, |id| id.0.to_be_bytes(), |bytes| i64::decode(bytes).map(Id));
column!(
    Time,
    sql_type(1184, 1185),
    |time| if *time == Time::NEVER { i64::MAX } else { time.micros() - EPOCH_MICROS }.to_be_bytes(),
    |bytes| i64::decode(bytes).map(|micros| Time::from_micros(micros.saturating_add(EPOCH_MICROS)))
);

impl<T: Column> Column for Option<T> {
    const TYPE: SqlType = T::TYPE;

    fn null() -> Option<Self> {
        Some(None)
    }

    fn is_null(&self) -> bool {
        self.is_none()
    }

    fn encode(&self, out: &mut Vec<u8>) {
        if let Some(value) = self {
            value.encode(out);
        }
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        T::decode(bytes).map(Some)
    }
}

/// NUMERIC: a count of digits, the weight of the first, a sign and a scale, then the digits in base 10,000.
/// sqlx's own codec loses the scale of zero, and rounds what does not fit.
impl Column for Amount {
    const TYPE: SqlType = sql_type(1700, 1231);

    fn encode(&self, out: &mut Vec<u8>) {
        let fraction_digits = self.scale().div_ceil(4);
        let mut rest = self.units().unsigned_abs() * 10_u128.pow(fraction_digits * 4 - self.scale());
        let (mut digits, mut count) = ([0_u16; 10], 0);
        while rest > 0 {
            digits[count] = (rest % 10_000) as u16;
            rest /= 10_000;
            count += 1;
        }
        let significant = &digits[digits[..count].iter().take_while(|digit| **digit == 0).count()..count];
        let weight = if count == 0 { 0 } else { count as i16 - 1 - fraction_digits as i16 };
        let sign = if self.units() < 0 { 0x4000 } else { 0 };
        let header = [significant.len() as u16, weight as u16, sign, self.scale() as u16];
        for word in header.iter().chain(significant.iter().rev()) {
            out.extend_from_slice(&word.to_be_bytes());
        }
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        let mut words = bytes.as_chunks().0.iter().map(|word| i32::from(i16::from_be_bytes(*word)));
        let (count, weight, sign, scale) = (words.next()?, words.next()?, words.next()?, words.next()?);
        let digits = words.try_fold(0_i128, |sum, digit| sum.checked_mul(10_000)?.checked_add(digit.into()))?;
        let shift = 4 * (weight + 1 - count) + scale;
        let factor = 10_i128.checked_pow(shift.unsigned_abs())?;
        let units = if shift < 0 { digits / factor } else { digits.checked_mul(factor)? };
        match sign {
            0 => Self::from_units(units, scale.try_into().ok()?),
            0x4000 => Self::from_units(-units, scale.try_into().ok()?),
            _ => None,
        }
    }
}

/// A structure that is stored as JSON text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Json<T>(pub T);

impl<T> Deref for Json<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Serialize + DeserializeOwned> Column for Json<T> {
    const TYPE: SqlType = String::TYPE;

    fn encode(&self, out: &mut Vec<u8>) {
        serde_json::to_writer(out, &self.0).expect("stored structures have text keys, and a Vec takes any write");
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        serde_json::from_slice(bytes).ok().map(Self)
    }
}

/// Declares an enum that is stored by its codes, and named in JSON as in GraphQL.
macro_rules! coded_enum {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $code:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        #[serde(rename_all = "SCREAMING_SNAKE_CASE")]
        pub enum $name { $($(#[$variant_doc])* $variant = $code),+ }

        impl $crate::value::column::Column for $name {
            const TYPE: $crate::value::column::SqlType = <i16 as $crate::value::column::Column>::TYPE;

            fn encode(&self, out: &mut Vec<u8>) {
                out.extend_from_slice(&(*self as i16).to_be_bytes());
            }

            fn decode(bytes: &[u8]) -> Option<Self> {
                match <i16 as $crate::value::column::Column>::decode(bytes)? {
                    $($code => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}
pub(crate) use coded_enum;

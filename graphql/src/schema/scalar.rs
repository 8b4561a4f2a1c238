//! The three scalars. Each takes any value, so that a bad one is refused as data and disturbs no other field.

use async_graphql::{InputValueResult, MaybeUndefined, Scalar, ScalarType, Value};
use earmark_rules as rules;
use earmark_rules::{Code, Metadata, Refusal, Time};

use crate::failure::{Cause, Failure};
use crate::request::scan::LongNumber;
use crate::scope::Scope;

macro_rules! scalar {
    ($name:ident, $graphql:literal, $(#[doc = $doc:literal])+) => {
        #[derive(Clone)]
        pub struct $name(Value);

        $(#[doc = $doc])+
        #[Scalar(name = $graphql)]
        impl ScalarType for $name {
            fn parse(value: Value) -> InputValueResult<Self> {
                Ok(Self(value))
            }

            fn to_value(&self) -> Value {
                self.0.clone()
            }
        }
    };
}

scalar!(Amount, "Amount",
    /// An exact decimal. It is printed as a string with the asset's number of decimals, such as "75.00".
    /// Send a string, a whole number, or a fraction of at most 15 digits.
);
scalar!(DateTime, "DateTime",
    /// RFC 3339 with an offset, such as "2030-01-15T12:00:00Z". It is printed in UTC, to the microsecond.
);
scalar!(Json, "JSON",
    /// Any JSON value. As metadata: an object of at most 50 keys and 16 KiB.
);

impl From<rules::Amount> for Amount {
    fn from(amount: rules::Amount) -> Self {
        Self::written(amount.to_string())
    }
}

impl Amount {
    pub fn written(digits: String) -> Self {
        Self(Value::String(digits))
    }

    pub fn read(self, scope: &Scope, field: &str) -> Result<rules::Amount, Refusal> {
        let amount = match self.0 {
            Value::String(text) => rules::Amount::parse(&text),
            Value::Number(number) => match number.as_f64().filter(|_| number.is_f64()) {
                Some(fraction) => {
                    rules::Amount::from_fraction(fraction, LongNumber::find(&scope.long_numbers, fraction).is_some())
                }
                None => rules::Amount::parse(&number.to_string()),
            },
            other => rules::Amount::parse(&other.to_string()),
        };
        amount.map_err(|message| Code::InvalidAmount.at(field, message))
    }

    pub fn read_optional(amount: Option<Self>, scope: &Scope) -> Result<Option<rules::Amount>, Refusal> {
        amount.map(|amount| amount.read(scope, "amount")).transpose()
    }
}

impl From<Time> for DateTime {
    fn from(time: Time) -> Self {
        Self(Value::String(time.to_string()))
    }
}

impl DateTime {
    pub fn read(self, field: &str) -> Result<Time, Refusal> {
        let text = if let Value::String(text) = self.0 { text } else { self.0.to_string() };
        Time::parse(&text).map_err(|message| Code::InvalidInput.at(field, message))
    }

    pub fn read_optional(time: Option<Self>, field: &str) -> Result<Option<Time>, Refusal> {
        time.map(|time| time.read(field)).transpose()
    }
}

/// A query has no `userErrors`, so a bad argument makes the request a bad one.
impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Cause::BadRequest.because(format!("In `{}`: {}", refusal.field, refusal.message))
    }
}

impl From<serde_json::Value> for Json {
    fn from(value: serde_json::Value) -> Self {
        Self(Value::from_json(value).unwrap_or_default())
    }
}

impl From<&Metadata> for Json {
    fn from(metadata: &Metadata) -> Self {
        serde_json::Value::Object(metadata.object()).into()
    }
}

pub fn metadata(sent: Option<Json>, scope: &Scope) -> Result<Metadata, Refusal> {
    let Some(Json(value)) = sent else { return Ok(Metadata::default()) };
    let has_changed_number = !scope.long_numbers.is_empty() && has_changed_number(&value, scope);
    let read = Metadata::parse(value.into_json().unwrap_or_default());
    Ok(read.map_err(|message| Code::InvalidInput.at("metadata", message))?.with_changed_number(has_changed_number))
}

fn has_changed_number(value: &Value, scope: &Scope) -> bool {
    match value {
        Value::Number(number) if number.is_f64() => {
            let long = number.as_f64().and_then(|value| LongNumber::find(&scope.long_numbers, value.abs()));
            long.is_some_and(|long| long.is_changed)
        }
        Value::List(items) => items.iter().any(|item| has_changed_number(item, scope)),
        Value::Object(object) => object.values().any(|item| has_changed_number(item, scope)),
        _ => false,
    }
}

/// A field of an update: left out, set to null, or set.
pub fn change<T>(field: MaybeUndefined<T>) -> Option<Option<T>> {
    field.into()
}

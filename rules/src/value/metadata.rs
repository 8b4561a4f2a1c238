use std::sync::Arc;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value};

use super::column::Column;
use crate::{Code, Refusal};

const MAX_KEYS: usize = 50;
const MAX_BYTES: usize = 16 * 1024;
const MAX_DEPTH: usize = 32;

/// A caller's JSON object, kept as text with its keys in order, so that equal values are equal bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Metadata {
    text: Option<Arc<str>>,
    /// Of an input: a number in it is no longer the one that was sent.
    pub(crate) has_changed_number: bool,
}

impl Metadata {
    pub fn parse(mut value: Value) -> Result<Self, String> {
        value.sort_all_objects();
        check_contents(&value, 0)?;
        match value {
            Value::Object(object) if object.is_empty() => Ok(Self::default()),
            Value::Object(object) if object.len() > MAX_KEYS => {
                Err(format!("Metadata may have {MAX_KEYS} keys, and this has {}.", object.len()))
            }
            Value::Object(_) => match value.to_string() {
                text if text.len() > MAX_BYTES => {
                    Err(format!("Metadata may take {MAX_BYTES} bytes as JSON, and this takes {}.", text.len()))
                }
                text => Ok(Self::of_text(&text)),
            },
            _ => Err(r#"Metadata must be a JSON object, such as {"order": "1042"}."#.into()),
        }
    }

    fn of_text(text: &str) -> Self {
        Self { text: Some(text.into()), has_changed_number: false }
    }

    pub fn with_changed_number(self, has_changed_number: bool) -> Self {
        Self { has_changed_number, ..self }
    }

    /// This with the top-level keys of `update` set, and those that it has as null removed.
    pub fn merged(&self, update: &Self) -> Result<Self, Refusal> {
        if update.text.is_none() {
            return Ok(self.clone());
        }
        let mut object = self.object();
        for (key, value) in update.object() {
            match value {
                Value::Null => object.remove(&key),
                value => object.insert(key, value),
            };
        }
        Self::parse(Value::Object(object)).map_err(|message| Code::InvalidInput.at("metadata", message))
    }

    pub fn object(&self) -> Map<String, Value> {
        self.text.as_deref().and_then(|text| serde_json::from_str(text).ok()).unwrap_or_default()
    }

    pub fn bytes(&self) -> usize {
        self.text.as_deref().map_or(0, str::len)
    }
}

fn check_contents(value: &Value, depth: usize) -> Result<(), String> {
    let check_text = |text: &str| match text.contains('\0') {
        true => Err("Metadata cannot contain the NUL character.".to_owned()),
        false => Ok(()),
    };
    match value {
        _ if depth > MAX_DEPTH => Err(format!("Metadata may be nested {MAX_DEPTH} levels deep.")),
        Value::String(text) => check_text(text),
        Value::Array(items) => items.iter().try_for_each(|item| check_contents(item, depth + 1)),
        Value::Object(object) => {
            object.iter().try_for_each(|(key, item)| check_text(key).and_then(|()| check_contents(item, depth + 1)))
        }
        _ => Ok(()),
    }
}

impl Serialize for Metadata {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.object().serialize(serializer)
    }
}

impl Column for Metadata {
    const TYPE: super::column::SqlType = String::TYPE;

    fn null() -> Option<Self> {
        Some(Self::default())
    }

    fn is_null(&self) -> bool {
        self.text.is_none()
    }

    fn encode(&self, out: &mut Vec<u8>) {
        out.extend(self.text.as_deref().unwrap_or_default().as_bytes());
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        Some(Self::of_text(str::from_utf8(bytes).ok()?))
    }
}

//! The messages and close codes of `graphql-transport-ws`, and of the older protocol that is named `graphql-ws`.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::transport::body::Parameters;

pub const BAD_REQUEST: u16 = 4400;
pub const UNAUTHORIZED: u16 = 4401;
pub const FORBIDDEN: u16 = 4403;
pub const INITIALISATION_TIMEOUT: u16 = 4408;
pub const ID_IN_USE: u16 = 4409;
pub const INITIALISED_TWICE: u16 = 4429;

#[derive(Clone, Copy, PartialEq)]
pub enum Protocol {
    Current,
    Legacy,
}

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Received {
    ConnectionInit {
        #[serde(default)]
        payload: Value,
    },
    #[serde(alias = "start")]
    Subscribe {
        id: String,
        payload: Parameters,
    },
    #[serde(alias = "stop")]
    Complete {
        id: String,
    },
    ConnectionTerminate,
    Ping,
    Pong,
}

#[derive(Serialize)]
struct Answer<'a, T> {
    r#type: &'a str,
    id: &'a str,
    payload: T,
}

impl Protocol {
    /// The first that is offered. Python's `gql` needs that: it misses our choice in a lower-case header, and assumes its first.
    pub fn choose(offered: &[&str]) -> Option<Self> {
        offered.iter().find_map(|name| [Self::Current, Self::Legacy].into_iter().find(|known| known.name() == *name))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "graphql-transport-ws",
            Self::Legacy => "graphql-ws",
        }
    }

    pub fn next(self, id: &str, payload: &impl Serialize) -> String {
        let answer = Answer { r#type: if self == Self::Current { "next" } else { "data" }, id, payload };
        serde_json::to_string(&answer).unwrap_or_default()
    }

    /// The messages that end an operation which was refused.
    pub fn refusal(self, id: &str, errors: &impl Serialize) -> Vec<String> {
        match self {
            Self::Current => vec![json!({"type": "error", "id": id, "payload": errors}).to_string()],
            Self::Legacy => vec![self.next(id, &json!({"data": null, "errors": errors})), complete(id)],
        }
    }
}

pub fn complete(id: &str) -> String {
    json!({"type": "complete", "id": id}).to_string()
}

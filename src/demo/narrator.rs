//! Printing the story. Every figure and event that it shows was read from the API.

use anyhow::Result;
use earmark_local::{Client, Events};
use serde_json::Value;

use crate::say;
use crate::telemetry::has_colour;

const BOLD: &str = "1";
const DIM: &str = "2";
const YELLOW: &str = "33";
const CYAN: &str = "36";

pub struct Narrator {
    client: Client,
    events: Events,
    colour: bool,
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

impl Narrator {
    pub async fn new(client: &Client) -> Result<Self> {
        let types = r#"["transfer.*", "reservation.*", "partner_transfer.*", "refund.*", "lot.*", "payment.*"]"#;
        let events = client
            .subscribe(&format!(
                r#"subscription {{ events(after: "0", types: {types}) {{ sequence type data actorId }} }}"#
            ))
            .await?;
        Ok(Self { client: client.clone(), events, colour: has_colour(std::io::stdout()) })
    }

    fn paint(&self, style: &str, text: &str) -> String {
        if self.colour { format!("\x1b[{style}m{text}\x1b[0m") } else { text.into() }
    }

    pub fn chapter(&self, title: &str) {
        say!("\n{}\n{}", self.paint(BOLD, title), self.paint(DIM, &"─".repeat(title.chars().count())));
    }

    pub fn step(&self, sentence: &str) {
        say!("\n  {sentence}");
    }

    pub fn remark(&self, label: &str, sentence: &str) {
        say!("      {} {sentence}", self.paint(DIM, &format!("{label:<9}")));
    }

    /// Prints the events as the subscription brings them, up to one of this type.
    pub async fn hear(&mut self, awaited: &str) -> Result<()> {
        loop {
            let event = self.events.next().await?;
            let (kind, data) = (text(&event["type"]), &event["data"]);
            let amounts =
                [&data["resolution"]["amount"], &data["committedAmount"], &data["amount"], &data["expiredAmount"]];
            // A refund's amounts are in the reversals' events, and a payment's own would mislead.
            let amount =
                amounts.into_iter().find_map(Value::as_str).filter(|_| kind != "payment.reversed").unwrap_or_default();
            let cause = if event["actorId"].is_null() { self.paint(DIM, "  by the worker") } else { String::new() };
            let line = format!("{} {amount:>7}{cause}", self.paint(CYAN, &format!("{kind:<28}")));
            self.remark(&format!("event {}", text(&event["sequence"])), &line);
            if kind == awaited {
                return Ok(());
            }
        }
    }

    pub fn refusal(&self, payload: &Value) {
        let refusal = &payload["userErrors"][0];
        self.remark(
            "refused",
            &format!("{}: {}", self.paint(YELLOW, text(&refusal["code"])), text(&refusal["message"])),
        );
    }

    pub async fn balances(&self, wallets: &[&Value]) -> Result<()> {
        for wallet in wallets {
            let fields = "name accounts { asset { code } balance available debitsPending heldForReversals }";
            let wallet = self.client.read(wallet, "Wallet", fields).await?;
            let account = &wallet["accounts"][0];
            let mut line = format!(
                "{:<28} {:>7} {}",
                text(&wallet["name"]),
                text(&account["balance"]),
                text(&account["asset"]["code"])
            );
            for (field, word) in [("debitsPending", "held"), ("heldForReversals", "owed")] {
                if text(&account[field]).contains(|digit| ('1'..='9').contains(&digit)) {
                    line += &format!(", {} {word}, {} available", text(&account[field]), text(&account["available"]));
                }
            }
            self.remark("balance", &line);
        }
        Ok(())
    }
}

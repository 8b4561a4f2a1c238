//! The `check` and `lots` lines of a scenario.

use earmark_rules::memory::Memory;
use earmark_rules::{Hold, Key, Kind, Lot, LotStatus, Reminder, ReversalTotals, Row, Time, TransferId};
use serde_json::{Value, json};

use super::script::{Line, START, Script};

fn seconds(time: Option<Time>) -> Option<i64> {
    time.map(|time| (time.micros() - START.micros()) / 1_000_000)
}

impl Script {
    pub fn check(&mut self, line: &Line) -> Result<(), String> {
        let name = line.words[1];
        let key = self
            .names
            .get(name)
            .copied()
            .filter(|key| !matches!(key, Key::Wallet(_) | Key::Partner(_)) || line.words.contains(&"itself"));
        let is_derived = name == "last" || name.ends_with(".transfer");
        let derived = is_derived.then(|| TransferId::parse(&self.id(Kind::Transfer, name), Memory::TENANT).unwrap());
        let key = derived.map(Key::Transfer).or(key).unwrap_or_else(|| Key::Account(self.account(name)));
        let found = self.describe(&self.memory.store.rows[&key]);
        let differs = line.options.iter().any(|(field, expected)| match &found.get(*field) {
            Some(Value::String(text)) => text != expected,
            Some(value) => value.to_string().as_str() != *expected,
            None => true,
        });
        if differs { Err(format!("found: {found}")) } else { Ok(()) }
    }

    /// Each as `remaining`, then `/held` and `@expiry` if it has them, and `!` once it has expired.
    pub fn describe_lots(&mut self, account: &str) -> String {
        let account = self.account(account);
        let describe = |lot: &std::sync::Arc<Lot>| {
            let held = if lot.held_amount.is_zero() { String::new() } else { format!("/{}", lot.held_amount) };
            let expiry = seconds(lot.expires_at).map(|at| format!("@{at}")).unwrap_or_default();
            format!(
                "{}{held}{expiry}{}",
                lot.remaining_amount,
                if lot.status() == LotStatus::Expired { "!" } else { "" }
            )
        };
        Vec::from_iter(self.all::<Lot>(|lot| lot.account_id == account).iter().map(describe)).join(" ")
    }

    fn describe(&self, row: &Row) -> Value {
        match row {
            Row::Account(it) => json!({
                "balance": it.balance(), "available": it.available(), "owed": it.held_for_reversals,
                "debitsPending": it.debits_pending, "creditsPending": it.credits_pending, "heldBack": it.held_back(),
                "spent": it.limits().last().map(|limit| limit.spent_at(self.memory.now())),
            }),
            Row::Transfer(it) => {
                let hold = self.all::<Hold>(|hold| hold.id == it.id.hold()).pop();
                let posted =
                    hold.as_ref().and_then(|hold| hold.post_id()).map_or(it.clone(), |id| self.get(Key::Transfer(id)));
                let totals = self.all::<ReversalTotals>(|totals| totals.id == posted.id.totals()).pop();
                let totals = totals.unwrap_or(ReversalTotals::empty(posted.id).into());
                json!({
                    "kind": it.kind, "status": hold.map_or(it.kind.status(), |hold| hold.status), "amount": it.amount,
                    "reversed": totals.reversed_of(&posted), "reversible": totals.reversible_of(&posted), "at": seconds(Some(it.id.time())), "reference": it.reference, "effective": seconds(Some(it.date())),
                    "code": it.code, "metadata": it.metadata, "payerAfter": it.debit_balance, "payeeAfter": it.credit_balance,
                    "payeeReads": it.description_for(false).map(|text| text.replace(' ', "_")),
                })
            }
            Row::Hold(it) => json!({
                "status": it.reservation_status(), "committed": it.standing().committed, "released": it.standing().released(),
                "amount": it.standing().amount, "held": it.standing().held(),
                "until": seconds(it.expires_at), "before": seconds(it.previous_expires_at),
                "reference": it.reference, "reason": it.release_reason, "metadata": it.metadata,
            }),
            Row::Reversal(it) => {
                let mail = self.all::<Reminder>(|reminder| reminder.id.0 == it.id.0).pop();
                json!({
                    "status": it.status, "amount": it.amount, "reason": it.failure_reason, "until": seconds(it.expires_at),
                    "mailTo": mail.as_ref().map(|mail| &mail.address), "mailShortfall": mail.as_ref().map(|mail| mail.shortfall),
                })
            }
            Row::Payment(it) => {
                json!({"status": it.status, "posted": it.amount_posted(), "effective": seconds(Some(it.date()))})
            }
            Row::Wallet(it) => json!({"status": it.status, "metadata": it.metadata}),
            Row::Asset(it) => json!({"code": it.code, "ledger": it.ledger()}),
            other => panic!("{other:?} cannot be checked"),
        }
    }
}

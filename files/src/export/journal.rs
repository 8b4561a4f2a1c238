//! The journal in hledger's format. A balance has the sign that it has in the API: what is paid to an account is positive.

use std::fmt::Write;

use earmark_ledger::read::AccountName;
use earmark_rules::Time;

use super::{Export, Names, Sink};
use crate::Fault;

/// Percent-encodes whatever means something in a name, so that no two names become one.
fn escaped(text: &str) -> String {
    let spell = |sign: char| match sign.is_alphanumeric() || "-_.@".contains(sign) {
        true => sign.to_string(),
        false => sign.to_string().bytes().map(|byte| format!("%{byte:02X}")).collect(),
    };
    text.chars().map(spell).collect()
}

/// A line's end or a semicolon would end a description.
fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ").replace(';', ",")
}

impl Export {
    fn journal_name(&self, account: &AccountName) -> String {
        match (self.system_name(account), account.wallet) {
            (Some(name), _) => format!("system:{}", name.trim_matches(['(', ')'])),
            (_, Some(_)) => format!("wallets:{}", escaped(&self.party(account))),
            _ => format!("accounts:{}", self.party(account)),
        }
    }

    fn commodity(&self, ledger: i32) -> Result<String, Fault> {
        let code = escaped(&self.books.asset(ledger)?.code);
        Ok(if code.chars().all(char::is_alphabetic) { code } else { format!("\"{code}\"") })
    }

    fn day(&self, time: Time) -> jiff::civil::Date {
        self.books.zone.local(time).0.date()
    }

    pub(super) fn journal(&self, sink: Sink) -> Result<(), Fault> {
        let (period, now) = (self.cut.period, self.books.clock.now);
        sink(
            format!(
                "; Dates are in {}. The file ends with an assertion of each balance.\ndecimal-mark .\n",
                self.books.zone.names_between(period.from, period.before)
            )
            .into(),
        )?;
        if let Some(from) = period.from {
            sink(format!("\n{} Opening balances\n", self.day(from)).into())?;
            self.each_page_of_totals(|page| {
                let mut text = String::new();
                for (account, totals) in page.iter().filter(|(_, totals)| !totals.opening.is_zero()) {
                    let _ = writeln!(
                        text,
                        "    {}  {} {}",
                        self.journal_name(account),
                        totals.opening,
                        self.commodity(account.ledger)?
                    );
                }
                sink(text.into())
            })?;
        }
        self.each_page(Names::new(Self::journal_name), |page, names| {
            let mut text = String::new();
            for movement in page {
                let words = Vec::from_iter(
                    [&movement.description, &movement.reference].into_iter().flatten().map(|text| on_one_line(text)),
                );
                let ([from, to], amount, asset) =
                    (movement.accounts.map(|id| names.of(id)), movement.amount, self.commodity(movement.ledger)?);
                let (day, id) =
                    (self.day(movement.id.date(movement.effective_at)), movement.id.text(self.books.tenant));
                let _ = writeln!(
                    text,
                    "\n{day} ({id}) {}\n    {to}  {amount} {asset}\n    {from}  -{amount} {asset}",
                    words.join(" | ")
                );
            }
            sink(text.into())
        })?;
        let last = period.before.map_or(now, |before| Time::from_micros(before.micros() - 1));
        let last = self.day(period.from.map_or(last, |from| last.max(from)));
        self.each_page_of_totals(|page| {
            let mut text = format!("\n{last} Closing balances\n");
            for (account, totals) in &page {
                let asset = self.commodity(account.ledger)?;
                let _ = writeln!(text, "    {}  0 {asset} = {} {asset}", self.journal_name(account), totals.closing());
            }
            sink(text.into())
        })
    }
}

//! Knowing the rows that are no data: the lines that Markdown and terminals draw, totals and remarks.

const TOTALS: &str = "total totals subtotal sub-total sum summe gesamt gesamtsumme gesamtergebnis zwischensumme \
    sous-total totaux somme totale totaal eindtotaal suma soma totalt summa razem celkem toplam итого всего 合計 合计 总计";
/// What stands beside such a word, as in "Grand total".
const BESIDE_TOTALS: &str = "grand sub of all balance balances amount wallets rows général general generale geral";
const REMARK_STARTS: [&str; 6] = ["# ", "// ", "-- ", "* ", "note: ", "source: "];

/// The line that opens or closes a block of code in Markdown, such as "```csv".
pub fn is_fence(text: &str) -> bool {
    ["```", "~~~"].iter().any(|fence| text.trim().starts_with(fence))
}

/// A cell of a line that is drawn under a header, such as `:---` or `----+----`.
pub fn is_rule(text: &str) -> bool {
    text.len() >= 3 && text.contains(['-', '=']) && text.bytes().all(|sign| b"-=+:| ".contains(&sign))
}

/// Such as "Total:", "Grand total (USD)" or "Summe".
pub fn is_total(text: &str) -> bool {
    let words =
        || text.split(|sign: char| sign.is_whitespace() || ":()*".contains(sign)).filter(|word| !word.is_empty());
    let is_among = |list: &str, word: &str| {
        let word = word.to_lowercase();
        list.split(' ').any(|known| known == word)
    };
    let is_total = |word: &str| !word.contains(|sign: char| sign.is_ascii_digit()) && is_among(TOTALS, word);
    let is_code = |word: &str| word.len() == 3 && word.bytes().all(|sign| sign.is_ascii_uppercase());
    words().any(is_total)
        && words()
            .all(|word| is_total(word) || is_code(word) || word.parse::<u32>().is_ok() || is_among(BESIDE_TOTALS, word))
}

/// Knows a total in any words by its amount, which is the sum of the rows above it.
#[derive(Default)]
pub struct Sums {
    /// For each ledger, the count and the sum of all rows so far, and of those since the last total.
    ledgers: foldhash::HashMap<i32, [(usize, i128); 2]>,
    has_wordy_ids: bool,
}

impl Sums {
    /// Takes the next row, with its ledger and its units. A sum can be chance, so the id must also stand out.
    pub fn is_total(&mut self, id: &str, balance: Option<(i32, i128)>) -> bool {
        let is_wordy = id.contains(|sign: char| sign.is_whitespace() || sign.is_uppercase());
        let Some((ledger, units)) = balance.filter(|(_, units)| *units > 0) else {
            self.has_wordy_ids |= is_wordy;
            return false;
        };
        let sums = self.ledgers.entry(ledger).or_default();
        let mentions_total = || TOTALS.split(' ').any(|word| word.len() > 3 && id.to_lowercase().contains(word));
        let is_sum = sums.iter().any(|(count, sum)| *count > 1 && *sum == units);
        if is_sum && (is_wordy && !self.has_wordy_ids || mentions_total()) {
            sums[1] = (0, 0);
            return true;
        }
        *sums = sums.map(|(count, sum)| (count + 1, sum.saturating_add(units)));
        self.has_wordy_ids |= is_wordy;
        false
    }
}

/// Such as "# Exported on Monday", or the "(3 rows)" that a database's client ends with.
pub fn is_remark(text: &str) -> bool {
    let counts_rows = text.trim_matches(['(', ')', '.']).split_once(' ').is_some_and(|(count, rest)| {
        count.parse::<u32>().is_ok() && matches!(rest.split(' ').next(), Some("row" | "rows" | "records"))
    });
    let starts_with = |start: &&str| text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
    counts_rows || REMARK_STARTS.iter().any(starts_with)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_told_from_ids_that_resemble_them() {
        for text in ["Total", "TOTAL:", "Grand Total", "Total (USD)", "**Summe**", "Total 12 wallets", "Итого"] {
            assert!(is_total(text), "{text}");
        }
        for text in ["(3 rows)", "12 rows selected.", "# Exported on Monday", "Source: the old system"] {
            assert!(is_remark(text), "{text}");
        }
        for text in ["Total Fitness", "total-1", "summer", "USD", "12", "#1042", "7 Eleven", "-", ""] {
            assert!(!is_total(text) && !is_remark(text) && !is_rule(text) && !is_fence(text), "{text}");
        }
    }
}

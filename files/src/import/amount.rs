//! Amounts as people write them.

use earmark_rules::Amount;

const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// Each with the ends of the codes that it can stand for.
const SYMBOLS: [(char, &[&str]); 5] = [
    ('$', &["D", "MXN", "ARS", "CLP", "COP"]),
    ('€', &["EUR"]),
    ('£', &["GBP"]),
    ('¥', &["JPY", "CNY"]),
    ('₹', &["INR"]),
];

/// What stands before the decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

/// Without the asset's own code or symbol. Another's stays, and is refused.
pub fn bare<'a>(text: &'a str, code: &str) -> &'a str {
    let is_own =
        |sign: char| SYMBOLS.iter().any(|(symbol, ends)| sign == *symbol && ends.iter().any(|end| code.ends_with(end)));
    let is_word = code.starts_with(char::is_alphabetic) && code.ends_with(char::is_alphabetic);
    let uncoded = text.strip_prefix(code).or(text.strip_suffix(code)).filter(|_| is_word);
    uncoded.unwrap_or(text).trim_matches(is_own).trim()
}

/// Thousands may be grouped by the other mark or by spaces, in threes or as in India.
pub fn read(text: &str, mark: Mark) -> Option<Amount> {
    let (decimal, grouping) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    let text = text.strip_prefix('+').unwrap_or(text);
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let is_digits = |text: &str| text.bytes().all(|digit| digit.is_ascii_digit());
    let Some(separator) = whole.chars().find(|sign| *sign == grouping || SPACES.contains(sign)) else {
        return (is_digits(whole) && is_digits(fraction)).then(|| Amount::parse(&text.replace(decimal, ".")).ok())?;
    };
    let groups = Vec::from_iter(whole.split(separator));
    let [first, middle @ .., last] = &groups[..] else { return None };
    let fits = |size: usize| (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size);
    let is_grouped = !first.starts_with('0') && last.len() == 3 && (fits(3) || fits(2));
    (is_grouped && groups.iter().all(|group| is_digits(group)) && is_digits(fraction))
        .then(|| Amount::parse(&format!("{}.{fraction}", groups.concat())).ok())?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_has_the_readings_that_it_allows() {
        for (text, with_point, with_comma) in [
            ("1,250.00", "1250", ""),
            ("1.250,00 €", "", "1250"),
            ("1\u{202f}250,5", "", "1250.5"),
            ("EUR 1'250.50", "1250.5", ""),
            ("1,250", "1250", "1.25"),
            ("0,250", "", "0.25"),
            ("1250.000", "1250", ""),
            ("12,34,567", "1234567", ""),
            ("7", "7", "7"),
            ("1,25,0", "", ""),
            ("-5", "", ""),
            ("(5)", "", ""),
            ("$5", "", ""),
            ("1e3", "", ""),
            ("1 2", "", ""),
            (".", "", ""),
        ] {
            let reading = |mark| read(bare(text, "EUR"), mark).map(|amount| amount.to_string()).unwrap_or_default();
            assert_eq!([Mark::Point, Mark::Comma].map(reading), [with_point, with_comma], "{text}");
        }
    }
}

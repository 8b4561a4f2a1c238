//! One pass over JSON or GraphQL text, before a parser that recurses and allocates for each token gets it.

use earmark_rules::Amount;

use crate::failure::{Cause, Result};

const MAX_NESTING: usize = 64;
const MAX_LONG_NUMBERS: usize = 2000;
pub const MAX_JSON_TOKENS: usize = 200_000;
pub const MAX_QUERY_TOKENS: usize = 50_000;

/// A number that the parsers read into a double, without its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LongNumber {
    pub value: f64,
    /// Whether it would be printed as another number, or is a whole number that would come back as a fraction.
    pub is_changed: bool,
}

impl LongNumber {
    /// Puts a request's numbers in the order that `find` needs, with one for each value: a changed one if there is any.
    pub fn sort(numbers: &mut Vec<Self>) {
        numbers.sort_by(|one, other| one.value.total_cmp(&other.value).then(other.is_changed.cmp(&one.is_changed)));
        numbers.dedup_by_key(|number| number.value);
    }

    pub fn find(sorted: &[Self], value: f64) -> Option<Self> {
        sorted.get(sorted.partition_point(|long| long.value < value)).filter(|long| long.value == value).copied()
    }
}

/// Checks the nesting and the number of tokens, and returns the numbers that a double may not keep.
pub fn scan(text: &str, max_tokens: usize) -> Result<Vec<LongNumber>> {
    let exceeded = |message: String| Err(Cause::LimitExceeded.because(message));
    let (mut rest, mut depth, mut tokens, mut long_numbers) = (text.as_bytes(), 0_usize, 0, Vec::new());
    while let Some(first) = rest.first() {
        let length = match first {
            b'"' if rest.starts_with(br#"""""#) => string_length(rest, br#"""""#),
            b'"' => string_length(rest, b"\""),
            b'#' => rest.iter().position(|byte| b"\r\n".contains(byte)).unwrap_or(rest.len()),
            b'{' | b'[' => {
                depth += 1;
                1
            }
            b'0'..=b'9' => {
                let number = leading_number(rest);
                long_numbers.extend(long_number(number));
                number.len()
            }
            b'A'..=b'Z' | b'a'..=b'z' | b'_' => {
                leading(rest, |byte| byte.is_ascii_alphanumeric() || byte == b'_').len()
            }
            other => {
                depth = depth.saturating_sub(usize::from(b"}]".contains(other)));
                rest = &rest[1..];
                continue;
            }
        };
        (rest, tokens) = (&rest[length..], tokens + 1);
        if depth > MAX_NESTING {
            return exceeded(format!("Braces and brackets may be nested {MAX_NESTING} deep."));
        }
        if tokens > max_tokens {
            return exceeded(format!("This text may have {max_tokens} names and values."));
        }
        if long_numbers.len() > MAX_LONG_NUMBERS {
            return exceeded(format!("A request may have {MAX_LONG_NUMBERS} numbers of more than 15 digits."));
        }
    }
    Ok(long_numbers)
}

fn leading(text: &[u8], belongs: impl Fn(u8) -> bool) -> &[u8] {
    &text[..text.iter().position(|byte| !belongs(*byte)).unwrap_or(text.len())]
}

/// A sign belongs to a number only in its exponent: GraphQL reads `1-2` as two numbers.
fn leading_number(text: &[u8]) -> &[u8] {
    let goes_on = |pair: &&[u8]| matches!(pair, [_, b'0'..=b'9' | b'.' | b'e' | b'E'] | [b'e' | b'E', b'+' | b'-']);
    &text[..1 + text.windows(2).take_while(goes_on).count()]
}

/// With both of its quotes. In a block string, a backslash escapes nothing but the quotes.
fn string_length(text: &[u8], quote: &[u8]) -> usize {
    let mut end = quote.len();
    while let Some(offset) = text.get(end..).and_then(|rest| rest.iter().position(|byte| matches!(byte, b'"' | b'\\')))
    {
        end += offset;
        if text[end..].starts_with(quote) {
            return end + quote.len();
        }
        let escapes = text[end] == b'\\' && (quote.len() == 1 || text[end + 1..].starts_with(quote));
        end += 1 + if escapes { quote.len() } else { 0 };
    }
    // It never ends, so no parser gets past it. To look again from each later quote would take quadratic time.
    text.len()
}

fn long_number(number: &[u8]) -> Option<LongNumber> {
    let is_whole = number.iter().all(u8::is_ascii_digit);
    if number.len() <= Amount::FRACTION_DIGITS && !number.iter().any(|byte| b"eE".contains(byte)) {
        return None;
    }
    let text = str::from_utf8(number).ok().filter(|text| !is_whole || text.parse::<i64>().is_err())?;
    let digits =
        |text: &str| text.split(['e', 'E']).next().unwrap_or_default().replace('.', "").trim_matches('0').to_owned();
    let value: f64 = text.parse().ok()?;
    let is_changed = is_whole || digits(text) != digits(&serde_json::Value::from(value).to_string());
    let written = number.iter().skip_while(|byte| **byte == b'0').filter(|byte| byte.is_ascii_digit()).count();
    (is_changed || written > Amount::FRACTION_DIGITS).then_some(LongNumber { value, is_changed })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_brackets_outside_strings_and_comments_nest() {
        let deep = "[".repeat(65);
        for text in [format!(r#""\"{deep}""#), format!("# {deep}"), format!(r#"""" \""" " {deep} """"#)] {
            assert!(scan(&text, 100).is_ok(), "{text}");
        }
        for text in [format!(r#""\\" {deep}"#), format!("# \"\r{deep}"), format!(r#""""\\ """ {deep}"#)] {
            assert_eq!(scan(&text, 100).unwrap_err().cause, Cause::LimitExceeded, "{text}");
        }
    }

    #[test]
    fn a_string_that_never_ends_is_one_token_and_numbers_in_a_row_are_many() {
        assert!(scan(&r#""\"#.repeat(1000), 1).is_ok());
        assert!(scan("1e-5", 1).is_ok());
        assert!(scan("1-5", 1).is_err());
    }

    #[test]
    fn a_value_counts_as_changed_if_any_of_its_spellings_is() {
        let mut numbers =
            scan("[25000000000000000001, 0.1000000000000000, 0.100000000000000001, 1e-400]", 100).unwrap();
        LongNumber::sort(&mut numbers);
        let found = [0.0, 0.1, 0.2, 2.5e19].map(|value| LongNumber::find(&numbers, value).map(|it| it.is_changed));
        assert_eq!(found, [Some(true), Some(true), None, Some(true)]);
    }

    #[test]
    fn fractions_are_judged_as_they_were_written() {
        let text = r#"[19.99, 0.100000000000000001, 9223372036854775807, 25000000000000000001, 0.30000000000000004, 949735992322657.2, 1e-400, 1e3, "1.0000000000000000001", a1.5]"#;
        let found = Vec::from_iter(scan(text, 100).unwrap().iter().map(|number| (number.value, number.is_changed)));
        assert_eq!(found, [(0.1, true), (2.5e19, true), (0.1 + 0.2, false), (949735992322657.2, false), (0.0, true)]);
    }
}

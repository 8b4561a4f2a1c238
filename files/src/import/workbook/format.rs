//! What a cell shows of a number, given its format.

use jiff::{SignedDuration, civil};

use crate::import::table::Kind;

/// What a spreadsheet keeps of a number.
const KEPT_DIGITS: usize = 15;
/// In bytes. Longer words in a format name no currency.
const LONGEST_UNIT: usize = 24;
const DAY_MILLISECONDS: f64 = 86_400_000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Shape {
    #[default]
    Number,
    Date,
    /// Such as `[h]:mm`.
    Duration,
}

#[derive(Clone, Debug, Default)]
pub struct Format {
    shape: Shape,
    /// The least number of digits that it gives a whole number.
    width: u8,
    /// Whether it writes letters or dashes among them.
    is_decorated: bool,
    pub unit: Box<str>,
}

impl Format {
    /// Those that a workbook need not spell out. The currency of some is the reader's own, and so is not known.
    pub fn built_in(id: u32) -> Self {
        Self::of(match id {
            9 | 10 => "0%",
            12 | 13 => "# ?/?",
            14..=22 | 27..=36 | 45 | 47 | 50..=58 => "yyyy",
            41..=44 => "#,##0",
            46 => "[h]",
            _ => "",
        })
    }

    /// Only its first section counts, which is that of positive numbers.
    pub fn of(code: &str) -> Self {
        let (mut format, mut unit, mut rest) = (Self::default(), String::new(), code);
        let (mut is_in_whole_part, mut is_grouped) = (true, false);
        while let Some(sign) = rest.chars().next().filter(|sign| *sign != ';') {
            if rest.get(.."General".len()).is_some_and(|word| word.eq_ignore_ascii_case("General")) {
                rest = &rest["General".len()..];
                continue;
            }
            rest = &rest[sign.len_utf8()..];
            format.is_decorated |= is_in_whole_part && "\"\\-/".contains(sign);
            match sign.to_ascii_lowercase() {
                '"' | '[' => {
                    let inner;
                    (inner, rest) = rest.split_once(if sign == '[' { ']' } else { '"' }).unwrap_or((rest, ""));
                    if sign == '"' {
                        unit += inner;
                    } else if let Some(currency) = inner.strip_prefix('$') {
                        unit += currency.split('-').next().unwrap_or_default();
                    } else if !inner.is_empty() && inner.chars().all(|sign| "hmsHMS".contains(sign)) {
                        return Self { shape: Shape::Duration, ..Self::default() };
                    }
                }
                // Each takes the next sign: to show it, to leave room for it, or to fill the cell with it.
                '\\' | '_' | '*' => {
                    let mut signs = rest.chars();
                    unit.extend(signs.next().filter(|_| sign == '\\'));
                    rest = signs.as_str();
                }
                '.' => is_in_whole_part = false,
                ',' => is_grouped = true,
                '0' if is_in_whole_part => format.width = format.width.saturating_add(1),
                '#' if is_in_whole_part && format.width > 0 => format.width = format.width.saturating_add(1),
                'e' if rest.starts_with(['+', '-']) => {}
                'y' | 'm' | 'd' | 'h' | 's' | 'e' | 'g' | 'b' => return Self { shape: Shape::Date, ..Self::default() },
                '0' | '#' | '?' | '@' | '+' | '-' | '/' | '(' | ')' => {}
                _ => unit.push(sign),
            }
        }
        let unit = unit.trim_matches(|sign: char| sign.is_whitespace() || "+-()\u{200e}\u{200f}".contains(sign));
        let unit = if unit.len() <= LONGEST_UNIT { unit } else { "" };
        Self { width: if is_grouped { 0 } else { format.width.min(50) }, unit: unit.into(), ..format }
    }

    pub fn show(&self, number: f64, counts_from_1904: bool) -> (String, Kind) {
        match self.shape {
            Shape::Number => self.show_number(number),
            Shape::Date if (1.0..2e6).contains(&number) => (show_date(number, counts_from_1904), Kind::Date),
            Shape::Date | Shape::Duration => ("#TIME".into(), Kind::Error),
        }
    }

    /// Without the noise in a binary fraction's last digits, and with the zeros that the format puts first.
    fn show_number(&self, number: f64) -> (String, Kind) {
        let digits = |text: &str| text.replace(['-', '.'], "").trim_matches('0').len();
        let mut text = number.to_string();
        if digits(&text) > KEPT_DIGITS && number.abs() < 1e12 {
            let rounded = format!("{number:.*e}", KEPT_DIGITS - 1).parse().unwrap_or(number).to_string();
            text = if digits(&rounded) <= KEPT_DIGITS - 2 { rounded } else { text };
        }
        let kind = match self.is_decorated {
            _ if digits(&text) > KEPT_DIGITS || number.abs() >= 1e15 => Kind::Rounded,
            true => Kind::Decorated,
            false => Kind::Number,
        };
        let (is_whole, width) = (text.bytes().all(|sign| sign.is_ascii_digit()), usize::from(self.width));
        (if is_whole { format!("{text:0>width$}") } else { text }, kind)
    }
}

/// A date is a count of days, in which 1900 has a 29 February.
fn show_date(days: f64, counts_from_1904: bool) -> String {
    let start = match counts_from_1904 {
        true => civil::date(1904, 1, 1),
        false => civil::date(1899, 12, if days < 60.0 { 31 } else { 30 }),
    };
    let since = SignedDuration::from_millis((days * DAY_MILLISECONDS).round() as i64);
    let time = civil::DateTime::from(start).saturating_add(since);
    let pattern = match time.time() {
        clock if clock == civil::Time::MIN => "%F",
        clock if clock.millisecond() == 0 => "%F %T",
        _ => "%F %T%.3f",
    };
    time.strftime(pattern).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_what_the_spreadsheet_shows_or_is_known_to_be_rounded() {
        for (number, format, text, kind) in [
            (0.1 + 0.2, "General", "0.3", Kind::Number),
            (1.1 * 1.1, "0.00", "1.21", Kind::Number),
            (42.0, "00000", "00042", Kind::Number),
            (42.0, "[$-409]0####_);@", "00042", Kind::Number),
            (42.0, "#,##0.00", "42", Kind::Number),
            (1e-7, "", "0.0000001", Kind::Number),
            (42.0, r"000\-000", "000042", Kind::Decorated),
            (45747.0, "dd/mm/yyyy", "2025-03-31", Kind::Date),
            (45747.604166666664, "[$-F800]dddd", "2025-03-31 14:30:00", Kind::Date),
            (45747.99999999999, "m/d/yy", "2025-04-01", Kind::Date),
            (1.5, "[h]:mm", "#TIME", Kind::Error),
        ] {
            assert_eq!(Format::of(format).show(number, false), (text.into(), kind));
        }
        assert_eq!(Format::built_in(14).show(44285.0, true).0, "2025-03-31");
        for number in [12345678901234.56, 1.0 / 3.0, 4111111111111110.0, 1e300] {
            assert_eq!(Format::of("").show(number, false).1, Kind::Rounded, "{number}");
        }
    }

    #[test]
    fn a_formats_currency_is_found_however_it_is_written() {
        for (format, unit) in [
            (r"#,##0.00\ [$€-407];[Red]\-#,##0.00\ [$€-407]", "€"),
            (r#"_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)"#, "$"),
            (r#"_-* #,##0.00\ _€_-;\-* #,##0.00\ _€_-"#, ""),
            (r"[$CHF]\ #,##0.00", "CHF"),
            (r"0.00\ \z\ł", "zł"),
            ("£0.00", "£"),
            ("0.0%", "%"),
            ("[Blue][$-409]0.00E+00", ""),
        ] {
            assert_eq!(&*Format::of(format).unit, unit, "{format}");
        }
    }
}

//! Amounts as people write them. All of it works on decimal digits, so nothing is rounded on the way.

use earmark_rules::Amount;

use super::currency;

const SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
const DASHES: [char; 4] = ['-', '–', '—', '−'];
/// Beyond it, a power of ten fits no amount.
const LARGEST_EXPONENT: u32 = 60;
/// A difference of binary fractions is off in its last digits. It is known by having this many digits or more, of which
/// the four after the asset's decimals are all 0 or all 9.
const NOISY_DIGITS: usize = 12;
/// Such a run of digits further on than this says too little.
const MOST_SHOWN_DECIMALS: usize = 8;

/// What stands before the decimals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

/// Without the asset's own code or sign, on either side. Another's stays, and is refused.
pub fn bare<'a>(text: &'a str, code: &str) -> &'a str {
    let text = text.strip_prefix('+').unwrap_or(text);
    let is_word = code.starts_with(char::is_alphabetic) && code.ends_with(char::is_alphabetic);
    let text = text.strip_prefix(code).or(text.strip_suffix(code)).filter(|_| is_word).unwrap_or(text).trim();
    let is_figure = |sign: char| sign.is_ascii_digit() || DASHES.contains(&sign);
    let is_own = |written: &str| {
        let written = written.trim_matches(|sign: char| sign.is_whitespace() || "+\u{200e}\u{200f}".contains(sign));
        !written.is_empty() && currency::stands_for(written, code)
    };
    let (before, rest) = text.split_at(text.find(is_figure).unwrap_or(0));
    let text = match before.strip_suffix(['.', ',']) {
        // The point is the sign's own in "kr.50" and "S/.50", and the number's in "$.50".
        Some(sign) if !sign.ends_with(|last: char| last.is_alphabetic() || last == '/') && is_own(sign) => {
            &text[sign.len()..]
        }
        _ if is_own(before) && !before.ends_with(',') => rest,
        _ => text,
    };
    let (figures, after) = text.split_at(text.trim_end_matches(|sign| !is_figure(sign)).len());
    if is_own(after.trim_start_matches(['.', ','])) { figures } else { text }
}

/// A number that is not negative.
#[derive(Clone, Debug)]
pub struct Written {
    /// Without zeros before the one and after the other.
    whole: String,
    fraction: String,
    /// If it has an exponent: how many decimals its digits reach. That is -6 for 1.23457E+11.
    pub reach: Option<i64>,
}

impl PartialEq for Written {
    fn eq(&self, other: &Self) -> bool {
        (&self.whole, &self.fraction) == (&other.whole, &other.fraction)
    }
}

impl Written {
    fn new(whole: &str, fraction: &str) -> Option<Self> {
        let is_number =
            whole.len() + fraction.len() > 0 && whole.bytes().chain(fraction.bytes()).all(|it| it.is_ascii_digit());
        let (whole, fraction) = (whole.trim_start_matches('0').into(), fraction.trim_end_matches('0').into());
        is_number.then_some(Self { whole, fraction, reach: None })
    }

    fn with_exponent(whole: &str, fraction: &str, exponent: &str) -> Option<Self> {
        Self::new(whole, fraction)?;
        let exponent = exponent.parse::<i32>().ok().filter(|power| power.unsigned_abs() <= LARGEST_EXPONENT)?;
        let zeros = "0".repeat(LARGEST_EXPONENT as usize);
        let digits = [&zeros, whole, fraction, &zeros].concat();
        let (before, after) = digits.split_at((zeros.len() + whole.len()).checked_add_signed(exponent as isize)?);
        Some(Self { reach: Some(fraction.len() as i64 - i64::from(exponent)), ..Self::new(before, after)? })
    }

    /// The error says why the asset cannot hold it.
    pub fn exactly(&self, scale: u32) -> Result<Amount, String> {
        Amount::parse(&format!("0{}.{}", self.whole, self.fraction))?.at_scale(scale)
    }

    fn without_noise(&self, scale: u32) -> Option<Amount> {
        let decimals = MOST_SHOWN_DECIMALS.min(scale as usize);
        let digits = [&*self.whole, &self.fraction].concat().trim_start_matches('0').len();
        let carry = match self.fraction.get(decimals..decimals + 4).filter(|_| digits >= NOISY_DIGITS)? {
            "0000" => 0,
            "9999" => 1,
            _ => return None,
        };
        let units =
            format!("0{}{}", self.whole, &self.fraction[..decimals]).parse::<i128>().ok()?.checked_add(carry)?;
        Amount::from_units(units, decimals as u32)?.at_scale(scale).ok()
    }
}

/// The amount that was meant, if this is one with noise in its last digits, as 50.09999999999991 is. A difference that
/// should be zero can be just below it.
pub fn without_noise(text: &str, mark: Mark, scale: u32) -> Option<Amount> {
    let unsigned = Some(text.strip_prefix('-').unwrap_or(text)).filter(|text| text.len() >= NOISY_DIGITS)?;
    read(unsigned, mark)?.without_noise(scale).filter(|meant| meant.is_zero() || unsigned == text)
}

/// Thousands may be grouped by the other mark or by spaces, in threes or as in India. A dash stands for zero, as in an
/// accounting format, and for no decimals, as in 12,-.
pub fn read(text: &str, mark: Mark) -> Option<Written> {
    let (decimal, grouping) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    let text = text.strip_prefix('+').unwrap_or(text);
    if text.strip_prefix(DASHES) == Some("") {
        return Written::new("0", "");
    }
    if let Some((digits, exponent)) = text.split_once(['e', 'E']) {
        let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
        return Written::with_exponent(whole, fraction, exponent);
    }
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let fraction = if fraction.trim_matches(DASHES).is_empty() { "" } else { fraction };
    let Some(separator) = whole.chars().find(|sign| *sign == grouping || SPACES.contains(sign)) else {
        return Written::new(whole, fraction);
    };
    let groups = Vec::from_iter(whole.split(separator));
    let [first, middle @ .., last] = &groups[..] else { return None };
    let fits = |size: usize| (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size);
    let is_grouped = !first.starts_with('0') && last.len() == 3 && (fits(3) || fits(2));
    Written::new(&groups.concat(), fraction).filter(|_| is_grouped)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reading(text: &str, code: &str, mark: Mark) -> String {
        let amount = read(bare(text, code), mark).map(|written| written.exactly(8).unwrap().to_string());
        amount.map(|text| text.trim_end_matches('0').trim_end_matches('.').into()).unwrap_or_default()
    }

    #[test]
    fn each_spelling_has_the_readings_that_it_allows() {
        for (text, with_point, with_comma) in [
            ("1,250.00", "1250", ""),
            ("1.250,00 €", "", "1250"),
            ("1\u{202f}250,5", "", "1250.5"),
            ("EUR 1'250.50", "1250.5", ""),
            ("€.50", "0.5", ""),
            ("1,250", "1250", "1.25"),
            ("0,250", "", "0.25"),
            ("1250.000", "1250", ""),
            ("12,34,567", "1234567", ""),
            ("7", "7", "7"),
            ("-", "0", "0"),
            ("€ –", "0", "0"),
            ("-   €", "0", "0"),
            ("1.250,- €", "", "1250"),
            ("5.00025E+03", "5000.25", ""),
            ("5,00025e3", "", "5000.25"),
            ("1E-8", "0.00000001", "0.00000001"),
            ("1,25,0", "", ""),
            ("-5", "", ""),
            ("5-", "", ""),
            ("5,00-", "", ""),
            ("-€5", "", ""),
            ("€-5", "", ""),
            ("(€5)", "", ""),
            ("$5", "", ""),
            ("5 kr", "", ""),
            ("1e999", "", ""),
            ("1 2", "", ""),
            (".", "", ""),
            ("€", "", ""),
        ] {
            assert_eq!(
                [Mark::Point, Mark::Comma].map(|mark| reading(text, "EUR", mark)),
                [with_point, with_comma],
                "{text}"
            );
        }
    }

    #[test]
    fn an_assets_own_sign_is_read_and_no_others() {
        for (code, text) in [
            ("BRL", "R$ 1.420,75"),
            ("PLN", "1 420,75 zł"),
            ("DKK", "kr. 1.420,75"),
            ("SEK", "1 420,75 kr"),
            ("ZAR", "R1 420,75"),
            ("CAD", "1 420,75 $\u{a0}CA"),
            ("USD", "+US$1420,75"),
            ("USD", "$1420,75 usd"),
            ("USDC", "$1420,75"),
            ("CNY", "￥1420,75"),
        ] {
            assert_eq!(reading(text, code, Mark::Comma), "1420.75", "{text}");
            assert_eq!(reading(text, "GBP", Mark::Comma), "", "{text}");
        }
        assert_eq!([reading("S/.50", "PEN", Mark::Point), reading("$12", "AED", Mark::Point)], ["50", ""]);
        assert_eq!([reading("R$5", "USD", Mark::Point), reading("US$5", "CAD", Mark::Point)], ["", ""]);
    }

    #[test]
    fn every_difference_of_two_amounts_is_what_was_meant() {
        let float = |cents: i64| cents as f64 / 100.0;
        for (gross, fee) in (1..5000).map(|n| (n * n * 397 + 120_000, n * n * 397 + n * 23)) {
            let written = read(&(float(gross) - float(fee)).to_string(), Mark::Point).unwrap();
            let amount = written.exactly(2).ok().or(written.without_noise(2));
            assert_eq!(amount.map(Amount::units), Some((gross - fee).into()), "{written:?}");
        }
        assert_eq!(without_noise("-2.842170943040401e-14", Mark::Point, 2), Some(Amount::zero(2)));
        for text in ["-50.09999999999991", "0.005", "10.0000001", "0.3333333333333333", "12345678901234.567"] {
            assert_eq!(without_noise(text, Mark::Point, 2), None, "{text}");
        }
    }
}

use std::fmt;
use std::ops::{Add, AddAssign, Sub, SubAssign};

use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const MAX_DIGITS: u32 = 28;
const EXPECTED: &str = r#"a decimal such as "75" or "75.50": digits and at most one point"#;

/// An exact sum of money, which prints with the number of decimals that it was given.
///
/// The rules keep each counter under 28 digits, and a `Decimal` holds 7.9 times that, so the sums of a few
/// counters that they form neither round nor overflow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Amount(Decimal);

impl Amount {
    /// The most digits that a JSON fraction keeps for certain on its way through a double.
    pub const FRACTION_DIGITS: usize = 15;

    /// Reads a decimal that is not negative, with or without an exponent, and drops the zeros that end its fraction.
    /// The error says what is expected.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let shown = || crate::refusal::quoted(text);
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let is_decimal = !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
        let Some(exponent) = exponent.parse::<i32>().ok().filter(|_| is_decimal) else {
            return Err(format!("{} is not an amount. Send {EXPECTED}.", shown()));
        };
        if text.starts_with('-') {
            return Err(format!("An amount cannot be negative, as {} is.", shown()));
        }
        let significant = digits.trim_matches('0');
        if significant.is_empty() {
            return Ok(Self::default());
        }
        // The amount is its significant digits times ten to this power.
        let power = i64::from(exponent) + whole.len() as i64 - digits.trim_end_matches('0').len() as i64;
        let (zeros, scale) = (power.max(0), (-power).max(0));
        if (significant.len() as i64 + zeros).max(scale) > i64::from(MAX_DIGITS) {
            return Err(format!("{} has more than {MAX_DIGITS} digits.", shown()));
        }
        let units = significant.bytes().fold(0, |units, digit| units * 10 + i128::from(digit - b'0'));
        Self::from_units(units * 10_i128.pow(zeros as u32), scale as u32)
            .ok_or_else(|| format!("{} is out of range.", shown()))
    }

    /// Reads a JSON fraction. `written_longer` says that the request spelled it with digits that the double lost.
    pub fn from_fraction(number: f64, written_longer: bool) -> Result<Self, String> {
        let text = number.to_string();
        let digits = text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
        if written_longer || digits > Self::FRACTION_DIGITS {
            return Err(format!(
                "A JSON number with more than {} digits may have been rounded. Send the amount as a string.",
                Self::FRACTION_DIGITS
            ));
        }
        Self::parse(&text)
    }

    pub fn zero(scale: u32) -> Self {
        Self::from_units(0, scale).unwrap_or_default()
    }

    pub fn from_units(units: i128, scale: u32) -> Option<Self> {
        Decimal::try_from_i128_with_scale(units, scale).ok().map(Self)
    }

    pub fn units(self) -> i128 {
        self.0.mantissa()
    }

    pub fn scale(self) -> u32 {
        self.0.scale()
    }

    /// Zero, with this amount's decimals.
    pub fn zeroed(self) -> Self {
        Self::zero(self.scale())
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    pub fn is_positive(self) -> bool {
        self.units() > 0
    }

    pub fn or_zero_if_negative(self) -> Self {
        self.max(self.zeroed())
    }

    /// Whether it has at most 28 digits at its scale.
    pub fn fits(self) -> bool {
        self.units().abs() < 10_i128.pow(MAX_DIGITS)
    }

    /// The same value with an asset's decimals. It is never rounded.
    pub fn at_scale(self, scale: u32) -> Result<Self, String> {
        let Some(missing) = scale.checked_sub(self.scale()) else {
            return Err(format!("{self} has {} decimals, and this asset has {scale}.", self.scale()));
        };
        (self.units().checked_mul(10_i128.pow(missing)))
            .and_then(|units| Self::from_units(units, scale))
            .filter(|scaled| scaled.fits())
            .ok_or_else(|| format!("{self} has more than {MAX_DIGITS} digits with this asset's {scale} decimals."))
    }

    /// `Decimal` may drop the scale when one side is zero.
    fn scaled_like(mut result: Decimal, left: Self, right: Self) -> Self {
        let scale = left.scale().max(right.scale());
        if result.is_zero() {
            return Self::zero(scale);
        }
        result.rescale(scale);
        Self(result)
    }
}

impl Add for Amount {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::scaled_like(self.0 + other.0, self, other)
    }
}

impl Sub for Amount {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::scaled_like(self.0 - other.0, self, other)
    }
}

impl AddAssign for Amount {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Amount {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Decimal::from_str_exact(&String::deserialize(deserializer)?).map(Self).map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::value::column::Column;

    #[test]
    fn ordinary_spellings_are_one_value() {
        for text in ["5", "5.00", " 5 ", "05", "+5", "5.", "5.000000000000000000000000000000000", "\t5\r\n"] {
            assert_eq!(Amount::parse(text).unwrap().to_string(), "5", "{text}");
        }
    }

    #[test]
    fn an_exponent_is_read_exactly() {
        for (text, value) in [
            ("1E-8", "0.00000001"),
            ("5.00025E+03", "5000.25"),
            ("1e3", "1000"),
            ("1200e-2", "12"),
            (".5e1", "5"),
            ("0E-8", "0"),
            ("0e2147483647", "0"),
            ("1.234567890123456789012345678e27", "1234567890123456789012345678"),
        ] {
            assert_eq!(Amount::parse(text).unwrap().to_string(), value, "{text}");
        }
        for text in ["1e28", "1e-29", "1e2147483647", "1e-2147483648"] {
            assert!(Amount::parse(text).unwrap_err().contains("28 digits"), "{text}");
        }
        assert_eq!(Amount::from_fraction(1e-18, false).unwrap().to_string(), "0.000000000000000001");
    }

    #[test]
    fn other_forms_are_told_what_is_expected() {
        for text in [
            "1,000",
            "1,5",
            "$5",
            "1e",
            "e3",
            "1e1.5",
            "1e 3",
            "1e3e3",
            "1e99999999999",
            "NaN",
            "",
            ".",
            "1_000",
            "1.2.3",
            "1 000",
            "٣",
        ] {
            assert!(Amount::parse(text).unwrap_err().contains("75.50"), "{text}");
        }
        assert!(Amount::parse("-1").unwrap_err().contains("negative"));
        assert!(Amount::parse(&"9".repeat(29)).unwrap_err().contains("28 digits"));
    }

    #[test]
    fn a_fraction_is_taken_only_if_a_double_keeps_it() {
        assert_eq!(Amount::from_fraction(19.99, false).unwrap().to_string(), "19.99");
        assert_eq!(Amount::from_fraction(1234567890123.45, false).unwrap().to_string(), "1234567890123.45");
        for (number, written_longer) in [(12345678901234.56, false), (0.1 + 0.2, false), (1e20, false), (0.1, true)] {
            assert!(Amount::from_fraction(number, written_longer).unwrap_err().contains("as a string"));
        }
    }

    proptest! {
        #[test]
        fn what_is_printed_is_read_back(units in 0..10_i128.pow(28), shift in 0..28_u32, scale in 0..=18_u32) {
            let amount = Amount::from_units(units / 10_i128.pow(shift), scale).unwrap();
            let read = Amount::parse(&amount.to_string()).unwrap().at_scale(scale).unwrap();
            prop_assert_eq!((read.units(), read.scale()), (amount.units(), scale));
            prop_assert_eq!(Amount::parse(&format!("{}e-{scale}", amount.units())), Ok(amount));
        }

        #[test]
        fn what_is_stored_is_read_back(units in -10_i128.pow(28)..10_i128.pow(28), shift in 0..30_u32, scale in 0..=18_u32) {
            let amount = Amount::from_units(units / 10_i128.pow(shift), scale).unwrap();
            let mut bytes = Vec::new();
            amount.encode(&mut bytes);
            prop_assert_eq!(Amount::decode(&bytes).unwrap().to_string(), amount.to_string());
        }

        #[test]
        fn sums_are_exact(a in 0..10_i128.pow(28), b in 0..10_i128.pow(28), shift in 0..30_u32, scale in 0..=18_u32) {
            let b = b / 10_i128.pow(shift);
            let (left, right) = (Amount::from_units(a, scale).unwrap(), Amount::from_units(b, scale).unwrap());
            prop_assert_eq!(((left + right).units(), (right - left).units()), (a + b, b - a));
            prop_assert_eq!((left - left).to_string(), Amount::zero(scale).to_string());
        }

        #[test]
        fn only_decimals_are_taken(text in "[-+ 0-9.,e_]{0,40}|\\PC*") {
            if let Ok(amount) = Amount::parse(&text) {
                prop_assert!(amount.fits() && amount.units() >= 0);
                prop_assert!(text.trim().parse::<f64>().is_ok_and(f64::is_finite));
            }
        }
    }
}

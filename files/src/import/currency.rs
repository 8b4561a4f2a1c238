//! The signs that people write for currencies.

/// Each code with its signs, which may be in any case. `$` stands for more than these.
#[rustfmt::skip]
const SIGNS: &[(&str, &[&str])] = &[
    ("AED", &["د.إ", "Dh", "Dhs"]), ("AMD", &["֏"]), ("ARS", &["$", "AR$"]), ("AUD", &["A$", "AU$", "$A", "$AU"]), ("AZN", &["₼"]),
    ("BDT", &["৳", "Tk"]), ("BGN", &["лв"]), ("BOB", &["Bs"]), ("BRL", &["R$"]), ("BTC", &["₿"]),
    ("CAD", &["C$", "CA$", "Can$", "$CA", "$ CA"]), ("CHF", &["Fr", "SFr"]), ("CLP", &["$", "CLP$"]),
    ("CNY", &["¥", "￥", "CN¥", "元", "RMB"]), ("COP", &["$", "COL$"]), ("CRC", &["₡"]), ("CZK", &["Kč"]),
    ("DKK", &["kr", "Dkr"]), ("DOP", &["$", "RD$"]), ("EGP", &["£", "E£", "ج.م"]), ("ETH", &["Ξ"]),
    ("EUR", &["€", "euro", "euros"]), ("GBP", &["£", "￡"]), ("GEL", &["₾"]), ("GHS", &["₵", "GH₵"]), ("GTQ", &["Q"]),
    ("HKD", &["HK$"]), ("HRK", &["kn"]), ("HUF", &["Ft"]), ("IDR", &["Rp"]), ("ILS", &["₪", "NIS"]), ("INR", &["₹", "Rs"]),
    ("ISK", &["kr"]), ("JMD", &["J$"]), ("JPY", &["¥", "￥", "JP¥", "円"]), ("KES", &["KSh"]), ("KHR", &["៛"]),
    ("KRW", &["₩", "￦", "원"]), ("KZT", &["₸"]), ("LAK", &["₭"]), ("LKR", &["Rs"]), ("MAD", &["Dh", "Dhs"]),
    ("MNT", &["₮"]), ("MXN", &["$", "MX$", "Mex$"]), ("MYR", &["RM"]), ("NGN", &["₦"]), ("NOK", &["kr", "Nkr"]),
    ("NPR", &["Rs"]), ("NZD", &["NZ$"]), ("PEN", &["S/"]), ("PHP", &["₱"]), ("PKR", &["Rs", "₨"]),
    ("PLN", &["zł", "zl"]), ("PYG", &["₲", "Gs"]), ("RON", &["lei"]), ("RSD", &["дин", "din"]),
    ("RUB", &["₽", "руб", "р"]), ("SAR", &["ر.س", "SR"]), ("SEK", &["kr", "Skr"]), ("SGD", &["S$"]), ("THB", &["฿"]),
    ("TRY", &["₺", "TL"]), ("TWD", &["NT$"]), ("TZS", &["TSh"]), ("UAH", &["₴", "грн"]), ("UGX", &["USh"]),
    ("USD", &["$", "＄", "US$", "U$S", "$US", "$ US", "US $"]), ("UYU", &["$", "$U"]), ("VND", &["₫", "đ"]),
    ("XAF", &["FCFA"]), ("XOF", &["CFA", "F CFA"]), ("ZAR", &["R"]),
];

const DOLLARS: &str = "AUD BBD BMD BND BSD BZD CAD FJD GYD HKD JMD KYD LRD NAD NZD SBD SGD SRD TTD TWD XCD";

/// A sign may have a point after it, and any kind of space in it.
fn is_same(written: &str, sign: &str) -> bool {
    fn plain(text: &str) -> impl Iterator<Item = char> {
        text.trim_end_matches('.').chars().filter(|sign| !sign.is_whitespace()).flat_map(char::to_lowercase)
    }
    plain(written).eq(plain(sign))
}

/// Whether this is the asset's code or one of its signs. A token's code, such as USDC, has its currency's in it.
pub fn stands_for(written: &str, code: &str) -> bool {
    let is_own = |(currency, _): &&(&str, _)| code.ends_with(currency) || code.len() == 4 && code.starts_with(currency);
    is_same(written, code)
        || written == "$" && DOLLARS.split(' ').any(|dollar| code.ends_with(dollar))
        || SIGNS.iter().filter(is_own).any(|(_, signs)| signs.iter().any(|sign| is_same(written, sign)))
}

/// Whether the words of a number's format name another currency than the asset. Most, such as "net", name none.
pub fn names_another(unit: &str, code: &str) -> bool {
    let is_sign = |text: &str| SIGNS.iter().any(|(_, signs)| signs.iter().any(|sign| is_same(text, sign)));
    let is_code = |word: &str| {
        word.len() == 3 && word.bytes().all(|letter| letter.is_ascii_uppercase())
            || SIGNS.iter().any(|(known, _)| known.eq_ignore_ascii_case(word))
    };
    let is_another = |word: &str| (is_code(word) || word.contains('$') || is_sign(word)) && !stands_for(word, code);
    !unit.is_empty() && !stands_for(unit, code) && (is_sign(unit) || unit.split_whitespace().any(is_another))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formats_words_are_judged_together_and_one_by_one() {
        for unit in ["", "$", "US $", "$ USD", "$ net", "each"] {
            assert!(!names_another(unit, "USD"), "{unit}");
        }
        for unit in ["€", "$ CA", "$ CAD", "R$", "kr.", "€ net", "eur", "֏"] {
            assert!(names_another(unit, "USD"), "{unit}");
        }
    }
}

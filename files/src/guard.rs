//! Keeping users' text whole in a CSV. What a spreadsheet would run, or an import would trim, gets an apostrophe before it.

use std::borrow::Cow;

const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet that splits on semicolons or tabs does not see our quotes, and starts a new cell after each of these.
const BREAKS: [char; 4] = [';', '\t', '\r', '\n'];

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(FORMULA_STARTS) || text.trim() != text
}

/// For a part of a cell that follows a break.
fn could_run(part: &str) -> bool {
    part.trim_start_matches(|sign: char| sign.is_whitespace() || "'\"".contains(sign)).starts_with(FORMULA_STARTS)
}

/// Changes each part that follows a break and could run.
fn with_later_parts(text: &str, change: impl Fn(&str, &mut String)) -> Cow<'_, str> {
    let parts = || text.split_inclusive(BREAKS).enumerate().map(|(index, part)| (part, index > 0 && could_run(part)));
    if !parts().any(|(_, is_changed)| is_changed) {
        return text.into();
    }
    let mut changed = String::new();
    for (part, is_changed) in parts() {
        if is_changed { change(part, &mut changed) } else { changed.push_str(part) }
    }
    changed.into()
}

/// For a cell whose start is safe, as that of JSON is.
pub fn guarded_within(text: &str) -> Cow<'_, str> {
    with_later_parts(text, |part, guarded| guarded.extend(["'", part]))
}

pub fn guarded(text: &str) -> Cow<'_, str> {
    let inner = guarded_within(text);
    if needs_guard(text) { format!("'{inner}").into() } else { inner }
}

/// A cell without its guards or, if its start has none, without the spaces around it.
pub fn unguarded(cell: &str) -> Cow<'_, str> {
    let inner =
        [cell, cell.trim()].into_iter().find_map(|cell| cell.strip_prefix('\'').filter(|text| needs_guard(text)));
    let text = inner.unwrap_or(cell.trim());
    if !text.contains('\'') {
        return text.into();
    }
    with_later_parts(text, |part, plain| plain.push_str(part.strip_prefix('\'').unwrap_or(part)))
}

#[cfg(test)]
mod tests {
    use rand::prelude::*;

    use super::*;

    #[test]
    fn any_text_comes_back_and_none_is_a_formula() {
        let (signs, mut random) = (Vec::from_iter("=+-@＝'\" ;,\t\r\na1".chars()), SmallRng::seed_from_u64(1));
        let made = (0..5000).map(|n| String::from_iter((0..n % 8).map(|_| signs.choose(&mut random).unwrap())));
        for text in ["Lamps;=1+1;", "Mill\t=2+2", "a\n@b", "'tis", "+49 30"].map(String::from).into_iter().chain(made) {
            assert_eq!(unguarded(&guarded(&text)), text);
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer.write_record(["id", &guarded(&text), "last"]).unwrap();
            let file = writer.into_inner().unwrap();
            for separator in *b",;\t" {
                let mut reader = csv::ReaderBuilder::new();
                for row in reader.delimiter(separator).has_headers(false).flexible(true).from_reader(&*file).records() {
                    assert!(!row.unwrap().iter().any(|cell| cell.starts_with(FORMULA_STARTS)), "{text:?}");
                }
            }
        }
        assert_eq!([guarded("Lamps;=1+1;"), guarded("one; two")], ["Lamps;'=1+1;", "one; two"]);
    }
}

//! Keeping users' text whole in a CSV. What a spreadsheet would run, or an import would trim, gets an apostrophe before it.

use std::borrow::Cow;

fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || text.trim() != text
}

pub fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

/// A cell without its guard or, if it has none, without the spaces around it.
pub fn unguarded(cell: &str) -> &str {
    let inner =
        [cell, cell.trim()].into_iter().find_map(|cell| cell.strip_prefix('\'').filter(|text| needs_guard(text)));
    inner.unwrap_or(cell.trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_and_none_is_a_formula() {
        for text in ["=1+1", "'=1", "''-x", " =1", "\t@a", "end ", "'end ", "'tis", "'", " ", "a\nb", "+49 30"] {
            assert_eq!(unguarded(&guarded(text)), text);
            assert!(!guarded(text).trim_start().starts_with(['=', '+', '-', '@']), "{text}");
        }
    }
}

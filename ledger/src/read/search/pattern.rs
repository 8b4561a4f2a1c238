//! What a folded text matches, and which grams every such match has.

use std::ops::RangeInclusive;

const MOST_GRAMS: usize = 16;
/// Each of these is looked up in several spellings.
const MOST_LOOSE_GRAMS: usize = 8;
/// In characters. The work of compiling a regular expression grows faster than its length.
const LONGEST_LOOSE: usize = 120;
/// Spaces and punctuation. They are listed here, so that no locale of the database has a say.
const SEPARATORS: [RangeInclusive<char>; 11] = [
    '\u{1}'..='/',
    ':'..='@',
    '['..='`',
    '{'..='\u{bf}',
    '\u{2b9}'..='\u{2bf}',
    '\u{2000}'..='\u{206f}',
    '\u{2212}'..='\u{2212}',
    '\u{3001}'..='\u{3003}',
    '\u{3008}'..='\u{3011}',
    '\u{30fb}'..='\u{30fb}',
    '\u{feff}'..='\u{feff}',
];
/// The signs that stand inside a word, as in "O'Brien", "co-op" and "S.A.", and that people leave out. The hyphen comes
/// last, where a regular expression's brackets take it as it is.
const JOINERS: [char; 3] = ['\'', '.', '-'];

pub(super) struct Pattern {
    /// A regular expression of PostgreSQL's. Without one, a match contains the text itself.
    pub regex: Option<String>,
    /// The terms of a `tsquery`, all of which must hold.
    pub grams: Vec<String>,
}

fn is_separator(sign: char) -> bool {
    SEPARATORS.iter().any(|range| range.contains(&sign))
}

fn escaped(sign: char) -> String {
    format!("\\U{:08x}", u32::from(sign))
}

/// A gram of fewer than three characters stands for all that start with it.
fn lexeme(gram: &[char]) -> String {
    let text = String::from_iter(gram).replace('\\', "\\\\").replace('\'', "''");
    format!("'{text}'{}", if gram.len() < 3 { ":*" } else { "" })
}

/// The same, or what the text has there if a joiner interrupts the gram.
fn loose_lexeme(gram: &[char]) -> String {
    let with_joiners = (1..gram.len())
        .flat_map(|place| JOINERS.map(|joiner| lexeme(&[&gram[..place], &[joiner], &gram[place..2]].concat())));
    format!("({})", Vec::from_iter([lexeme(gram)].into_iter().chain(with_joiners)).join(" | "))
}

/// Up to `most` of the words' grams, evenly spread. The last is among them, since ids differ most at their ends.
fn some_grams(words: &[Vec<char>], most: usize) -> impl Iterator<Item = &[char]> {
    let all = Vec::from_iter(words.iter().flat_map(|word| word.windows(word.len().clamp(1, 3))));
    let step = all.len().div_ceil(most).max(1);
    all.into_iter().rev().step_by(step)
}

impl Pattern {
    /// The texts that contain this one.
    pub fn literal(folded: &str) -> Self {
        let grams = some_grams(&[folded.chars().collect()], MOST_GRAMS).map(lexeme).collect();
        Self { regex: None, grams }
    }

    /// Those too, and the texts that have its words in a row with other spaces or punctuation, or none. A sign at either
    /// end only ends a word there, so "100%" does not match "1000". `None` if it is too long, or has only signs.
    pub fn loose(folded: &str) -> Option<Self> {
        let words = folded.split(is_separator).filter(|word| !word.is_empty());
        let words = Vec::from_iter(words.map(|word| Vec::from_iter(word.chars())));
        if words.is_empty() || folded.chars().count() > LONGEST_LOOSE {
            return None;
        }
        let ranges = SEPARATORS.map(|range| format!("{}-{}", escaped(*range.start()), escaped(*range.end())));
        let (separator, joiner) = (format!("[{}]", ranges.concat()), format!("[{}]?", String::from_iter(JOINERS)));
        let spelled = words.iter().map(|word| Vec::from_iter(word.iter().copied().map(escaped)).join(&joiner));
        let mut regex = Vec::from_iter(spelled).join(&format!("{separator}*"));
        if folded.starts_with(is_separator) {
            regex = format!("(?:^|{separator}){regex}");
        }
        if folded.ends_with(is_separator) {
            regex = format!("{regex}(?:$|{separator})");
        }
        Some(Self { regex: Some(regex), grams: some_grams(&words, MOST_LOOSE_GRAMS).map(loose_lexeme).collect() })
    }
}

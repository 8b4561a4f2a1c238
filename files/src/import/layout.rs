//! The columns that a kind of file has, and finding the row that names them.

use crate::guard::unguarded;

/// So far down may the header be.
pub const TITLE_ROWS: usize = 100;
pub const MOST_COLUMNS: usize = 1000;
/// In bytes. Any longer heading, but for a key of the metadata, names no column.
const LONGEST_HEADING: usize = 200;

pub struct Layout {
    pub required: &'static [&'static str],
    pub optional: &'static [&'static str],
}

impl Layout {
    fn fixed_name_of(&self, heading: &str) -> Option<&'static str> {
        fn letters(text: &str) -> impl Iterator<Item = char> {
            text.chars().filter(|sign| sign.is_alphanumeric()).flat_map(char::to_lowercase)
        }
        let mut names = self.required.iter().chain(self.optional).copied();
        names.find(|name| heading.len() <= LONGEST_HEADING && letters(name).eq(letters(heading)))
    }

    pub fn name_of(&self, heading: &str) -> Option<String> {
        let heading = unguarded(heading);
        if let Some((start, rest)) = heading.split_at_checked("metadata".len())
            && start.eq_ignore_ascii_case("metadata")
        {
            return rest
                .strip_prefix(['.', ' ', '_', ':'])
                .map(|key| format!("metadata.{key}"))
                .or(rest.is_empty().then(|| "metadata".into()));
        }
        self.fixed_name_of(&heading).map(Into::into)
    }

    /// The required columns that a row lacks, were it the header.
    pub fn missing<'a>(&self, row: impl Iterator<Item = &'a str>) -> Vec<&'static str> {
        let names = Vec::from_iter(row.take(MOST_COLUMNS).filter_map(|heading| self.fixed_name_of(heading)));
        self.required.iter().copied().filter(|required| !names.contains(required)).collect()
    }

    /// `missing` is that of the row which came closest.
    pub fn no_header(&self, missing: &[&str]) -> String {
        let lack = if missing.len() < self.required.len() {
            format!(" The closest lacks {}.", missing.join(", "))
        } else {
            String::new()
        };
        format!("No row among the first {TITLE_ROWS} is a header with the columns {}.{lack}", self.required.join(", "))
    }
}

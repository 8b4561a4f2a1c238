//! Relay connections: forward only, by keyset. A cursor is the number of the last item.

use async_graphql::SimpleObject;
use earmark_ledger::read::{Listing, Page, Sieve};
use earmark_rules::{Id, Row, check_text, parse_sequence};

use crate::failure::{Cause, Result};
use crate::scope::{Scope, Shown};

pub const DEFAULT_PAGE: i32 = 20;
pub const LARGEST_PAGE: i32 = 100;
const LONGEST_SEARCH: usize = 500;

/// Where a page stands in its list.
#[derive(SimpleObject)]
pub struct PageInfo {
    /// Whether there are items after `endCursor`.
    has_next_page: bool,
    /// Whether this page was asked for with `after`.
    has_previous_page: bool,
    /// The cursor of the first item. Null if the page is empty.
    start_cursor: Option<String>,
    /// The cursor of the last item: the next page's `after`. Null if the page is empty.
    end_cursor: Option<String>,
}

/// The `first` and `after` of a connection.
#[derive(Clone, Copy)]
pub struct Window {
    pub size: usize,
    pub after: Option<i64>,
}

impl Window {
    pub fn new(first: Option<i32>, after: Option<String>) -> Result<Self> {
        let size = first.unwrap_or(DEFAULT_PAGE);
        if !(0..=LARGEST_PAGE).contains(&size) {
            return Err(Cause::BadRequest.because(format!("`first` must be from 0 to {LARGEST_PAGE}, not {size}.")));
        }
        Ok(Self { size: size as usize, after: cursor(after)? })
    }

    /// One more than is shown, to learn whether there is a next page.
    pub fn fetched(self) -> i64 {
        self.size as i64 + 1
    }

    pub fn slice<T>(self, items: impl Iterator<Item = (i64, T)>) -> Slice<T> {
        let mut items = Vec::from_iter(items);
        let has_next = items.len() > self.size;
        items.truncate(self.size);
        Slice { items, has_next, has_previous: self.after.is_some() }
    }
}

pub fn cursor(after: Option<String>) -> Result<Option<i64>> {
    let malformed = || Cause::BadRequest.because("`after` must be a cursor of this list, or an event's sequence.");
    after.map(|text| parse_sequence(&text).ok_or_else(malformed)).transpose()
}

/// Text to filter a list by.
pub fn filter_text(field: &str, text: Option<String>) -> Result<Option<String>> {
    text.as_ref().map_or(Ok(()), |text| check_text(field, text, usize::MAX))?;
    Ok(text)
}

/// A part of a name or of a reference. `None` if it is blank.
pub fn search_text(field: &str, text: Option<String>) -> Result<Option<String>> {
    text.as_ref().map_or(Ok(()), |text| check_text(field, text, LONGEST_SEARCH))?;
    Ok(text.filter(|text| !text.trim().is_empty()))
}

/// The items of one page, each with its cursor.
pub struct Slice<T> {
    pub items: Vec<(i64, T)>,
    has_next: bool,
    has_previous: bool,
}

impl<T> Slice<T> {
    pub fn info(&self) -> PageInfo {
        PageInfo {
            has_next_page: self.has_next,
            has_previous_page: self.has_previous,
            start_cursor: self.items.first().map(|(cursor, _)| cursor.to_string()),
            end_cursor: self.items.last().map(|(cursor, _)| cursor.to_string()),
        }
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Slice<U> {
        let items = self.items.into_iter().map(|(cursor, item)| (cursor, convert(item))).collect();
        Slice { items, has_next: self.has_next, has_previous: self.has_previous }
    }
}

impl Scope {
    /// A page of what this key may see: one owner's, or the whole tenant's.
    pub async fn page<T: Shown>(&self, listing: Listing, owner: Option<Id>, window: Window) -> Result<Slice<T>> {
        self.sieved_page(listing, Sieve::default(), owner, window).await
    }

    pub async fn sieved_page<T: Shown>(
        &self,
        listing: Listing,
        sieve: Sieve,
        owner: Option<Id>,
        window: Window,
    ) -> Result<Slice<T>> {
        let page =
            Page { listing, sieve, after: window.after.map(Id), size: window.fetched(), partner: self.partner() };
        let rows: Option<Vec<Row>> = match owner {
            Some(owner) => self.loader().load_one((page, owner)).await?,
            None => self.caller.ledger.pages(self.caller.tenant, &page, None).await?.into_values().next(),
        };
        Ok(window.slice(rows.iter().flatten().filter_map(|row| Some((row.key().id()?.0, T::of_row(row)?)))))
    }
}

macro_rules! connection {
    (#[doc = $doc:literal] $connection:ident, $edge:ident, $node:ty) => {
        pub struct $connection(pub super::page::Slice<$node>);

        #[doc = $doc]
        #[async_graphql::Object]
        impl $connection {
            /// The items of this page.
            async fn nodes(&self) -> Vec<&$node> {
                self.0.items.iter().map(|(_, node)| node).collect()
            }

            /// The same items, each with its cursor.
            async fn edges(&self) -> Vec<$edge<'_>> {
                self.0.items.iter().map(|(cursor, node)| $edge { node, cursor: cursor.to_string() }).collect()
            }

            /// How to go on to the next page.
            async fn page_info(&self) -> super::page::PageInfo {
                self.0.info()
            }
        }

        /// An item of a page, with its place in the list.
        #[derive(async_graphql::SimpleObject)]
        pub struct $edge<'a> {
            /// The item at this place.
            node: &'a $node,
            /// Give it as `after` to get the items that follow.
            cursor: String,
        }
    };
}
pub(super) use connection;

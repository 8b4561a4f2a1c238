//! Rows and lists that are not in memory: how they are asked for, and how they are taken in.

use std::ops::Bound;

use super::{Books, ENTRY_BYTES};
use crate::{Key, List, ListId, Position, Result, Row, Time};

const FIRST_PAGE: i64 = 8;
const PAGE_GROWTH: i64 = 4;
const LARGEST_PAGE: i64 = 512;
/// More than a rule reads one list in at a time.
const MOST_SPANS: usize = 64;

/// One round of loading, which is one statement.
#[derive(Clone, Debug)]
pub enum Load {
    /// All of one table.
    Rows(Vec<Key>),
    /// All of one kind of list.
    Pages(Vec<ListPage>),
}

#[derive(Clone, Debug)]
pub struct ListPage {
    pub list: ListId,
    pub after: Position,
    pub size: i64,
}

/// Each row with the index of the key or the page that it answers. A page's rows are in their order.
pub type Loaded = Vec<(usize, Row)>;

/// Where the stored rows are: PostgreSQL or, in tests, memory.
pub trait Source {
    fn load(&mut self, load: &Load) -> Result<Loaded, String>;
}

/// A part of a list, without its start and with its end.
pub(super) struct Span {
    after: Position,
    through: Position,
    next_page: i64,
}

impl ListPage {
    pub(crate) fn first(list: ListId) -> Self {
        Self { list, after: Position::FRONT, size: FIRST_PAGE }
    }
}

impl Books {
    /// The first row of a list after a position, or the page that must be loaded to tell.
    pub(crate) fn next_in(&self, list: &ListId, mut after: Position) -> Result<Option<(Position, &Row)>, ListPage> {
        let (spans, mut size) = (self.spans.get(list).map_or(&[][..], Vec::as_slice), FIRST_PAGE);
        while let Some(span) = spans.iter().find(|span| span.after <= after && after < span.through) {
            if let Some(found) = self.cached_in(list, after).next().filter(|(position, _)| *position <= span.through) {
                return Ok(Some(found));
            }
            if span.through == Position::BACK {
                return Ok(None);
            }
            (after, size) = (span.through, span.next_page);
        }
        let size = spans.iter().find(|span| span.through == after).map_or(size, |span| span.next_page);
        Err(ListPage { list: list.clone(), after, size })
    }

    /// The page of a list to load on a guess: its first, or its second if all of the first is overdue.
    pub(super) fn likely_page(&self, list: &ListId, now: Time) -> Option<ListPage> {
        let Some(spans) = self.spans.get(list) else { return Some(ListPage::first(list.clone())) };
        let [Span { through, next_page, .. }] = spans[..] else { return None };
        let is_overdue = Position::FRONT.time < through.time && through.time <= now;
        (is_overdue && next_page == FIRST_PAGE * PAGE_GROWTH).then(|| ListPage {
            list: list.clone(),
            after: through,
            size: next_page,
        })
    }

    /// Those rows of a list that happen to be cached.
    pub(super) fn cached_in(&self, list: &ListId, after: Position) -> impl Iterator<Item = (Position, &Row)> {
        let range = (Bound::Excluded((list.clone(), after)), Bound::Included((list.clone(), Position::BACK)));
        self.listed.range(range).filter_map(|((_, position), key)| Some((*position, self.cached(key)??)))
    }

    /// Notes that a list has nothing stored, because its owner is new.
    pub(crate) fn start_empty(&mut self, list: impl List) {
        self.add_span(&ListPage::first(list.id()), Position::BACK);
    }

    /// Takes in what is stored. A row that is cached stays as it is, since it may have changed.
    pub fn learn(&mut self, load: &Load, loaded: Loaded) {
        if let Load::Pages(pages) = load {
            let mut ends = vec![(0, None); pages.len()];
            for (index, row) in &loaded {
                ends[*index] = (ends[*index].0 + 1, Some(row));
            }
            for (page, (count, last)) in pages.iter().zip(ends) {
                if count == 0 && !matches!(page.list, ListId::Of(..)) {
                    self.fruitless.push(page.list.clone());
                }
                let positions =
                    last.filter(|_| count == page.size).into_iter().flat_map(|row| row.positions(self.tenant));
                let through = positions.into_iter().find(|(list, _)| *list == page.list);
                self.add_span(page, through.map_or(Position::BACK, |(_, position)| position));
            }
        }
        loaded.into_iter().for_each(|(_, row)| self.learn_row(row.key(), Some(row)));
        if let Load::Rows(keys) = load {
            keys.iter().for_each(|key| self.learn_row(*key, None));
        }
    }

    pub fn learn_row(&mut self, key: Key, row: Option<Row>) {
        if !self.rows.contains_key(&key) {
            self.replace(key, row);
        }
    }

    fn add_span(&mut self, page: &ListPage, through: Position) {
        let spans = self.spans.entry(page.list.clone()).or_insert_with(|| {
            self.bytes += ENTRY_BYTES;
            Vec::with_capacity(1)
        });
        let next_page = (page.size * PAGE_GROWTH).min(LARGEST_PAGE);
        match spans.iter_mut().find(|span| span.through == page.after) {
            Some(span) => *span = Span { through, next_page, ..*span },
            None => {
                spans.truncate(MOST_SPANS);
                spans.push(Span { after: page.after, through, next_page });
            }
        }
    }
}

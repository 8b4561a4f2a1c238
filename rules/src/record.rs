//! What the ledger stores: one struct for each table, whose fields are its columns.

use crate::Result;
use crate::value::column::Column;
use crate::value::digest::{Digest, leading};

pub trait Record: Sized {
    const TABLE: &'static str;
    const COLUMNS: &'static [&'static str];

    /// Shows each column's value to the visitor, in order.
    fn visit(&self, visitor: &mut impl Visitor);

    fn read<S: ColumnReader>(reader: &mut S) -> Result<Self, S::Error>;

    /// The journal's running hash after this row. It covers each column but the one that keeps a part of it.
    fn chained(&self, previous: &[u8; 32]) -> [u8; 32] {
        struct Hasher(Digest);
        impl Visitor for Hasher {
            fn column<C: Column>(&mut self, name: &'static str, value: &C) {
                if name != "hash" {
                    self.0.add(value);
                }
            }
        }
        let mut hasher = Hasher(Digest::new(previous));
        hasher.0.add(&Self::TABLE.to_owned());
        self.visit(&mut hasher);
        hasher.0.finish()
    }
}

/// The part of the running hash that a row of the journal keeps.
pub fn hash_mark(hash: &[u8; 32]) -> i32 {
    i32::from_be_bytes(leading(hash))
}

pub trait Visitor {
    fn column<C: Column>(&mut self, name: &'static str, value: &C);
}

pub trait ColumnReader {
    type Error;
    fn next<C: Column>(&mut self) -> Result<C, Self::Error>;
}

/// Declares a table's struct. In the journal's tables the order of the fields is part of the hash: add at the end.
macro_rules! record {
    ($(#[$doc:meta])* $visibility:vis $name:ident in $table:literal { $($(#[$field_doc:meta])* $field:ident: $type:ty),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq)]
        $visibility struct $name { $($(#[$field_doc])* pub $field: $type),+ }

        impl $crate::record::Record for $name {
            const TABLE: &'static str = $table;
            const COLUMNS: &'static [&'static str] = &[$(stringify!($field)),+];

            fn visit(&self, visitor: &mut impl $crate::record::Visitor) {
                $(visitor.column(stringify!($field), &self.$field);)+
            }

            fn read<S: $crate::record::ColumnReader>(reader: &mut S) -> Result<Self, S::Error> {
                Ok(Self { $($field: reader.next()?),+ })
            }
        }
    };
}
pub(crate) use record;

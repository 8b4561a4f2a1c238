//! Passing `Column` values to and from sqlx. Callers' text only ever travels as a parameter.

use std::fmt::{self, Write};
use std::sync::Arc;

use earmark_rules::{ColumnReader, Record, TenantId};
use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgArgumentBuffer, PgArguments, PgRow, PgTypeInfo};
use sqlx::{Arguments, Postgres, Row as _, ValueRef};

use super::pool::{Pool, Pooled};
use crate::Error;
use earmark_rules::column::{Column, SqlType};

/// The parameters of one statement.
#[derive(Clone, Default)]
pub(crate) struct Params {
    values: PgArguments,
    /// A checksum of their types.
    types: u32,
}

/// The connection that a statement runs on.
pub(crate) enum Via<'a> {
    Any(&'a Arc<Pool>),
    This(&'a mut Pooled),
}

impl<'a> From<&'a Arc<Pool>> for Via<'a> {
    fn from(pool: &'a Arc<Pool>) -> Self {
        Self::Any(pool)
    }
}

impl<'a> From<&'a mut Pooled> for Via<'a> {
    fn from(connection: &'a mut Pooled) -> Self {
        Self::This(connection)
    }
}

/// Prints as `$n`.
#[derive(Clone, Copy)]
pub(crate) struct Placeholder(usize);

impl fmt::Display for Placeholder {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "${}", self.0)
    }
}

impl Params {
    /// With the tenant's id as `$1`.
    pub fn of(tenant: TenantId) -> Self {
        let mut params = Self::default();
        params.bind(&tenant);
        params
    }

    pub fn bind<C: Column>(&mut self, value: &C) -> Placeholder {
        let mut bytes = Vec::new();
        value.encode(&mut bytes);
        self.add(Encoded { oid: C::TYPE.oid, bytes, null: value.is_null() })
    }

    pub fn bind_all<C: Column>(&mut self, values: impl IntoIterator<Item = C>) -> Placeholder {
        let mut array = Array::of(C::TYPE);
        values.into_iter().for_each(|value| array.push(&value));
        self.bind_array(array)
    }

    pub fn bind_array(&mut self, mut array: Array) -> Placeholder {
        array.bytes.truncate(array.end);
        let header = [1, 1, array.element.oid, array.length, 1].map(u32::to_be_bytes);
        array.bytes[..Array::HEADER].copy_from_slice(header.as_flattened());
        self.add(Encoded { oid: array.element.array_oid, bytes: array.bytes, null: false })
    }

    fn add(&mut self, value: Encoded) -> Placeholder {
        self.types = self.types.wrapping_mul(8191).wrapping_add(value.oid);
        self.values.add(value).expect("bytes that are already encoded are always taken");
        Placeholder(self.values.len())
    }

    pub async fn rows(self, via: impl Into<Via<'_>>, text: impl Into<String>) -> Result<Vec<PgRow>, Error> {
        // Prepared statements are kept by their text, which need not mention every parameter.
        let mut text: String = text.into();
        let _ = write!(text, " -- {:x}", self.types);
        match via.into() {
            Via::Any(pool) => pool.acquire().await?.fetch(text, self.values).await,
            Via::This(connection) => connection.fetch(text, self.values).await,
        }
    }

    pub async fn records<R: Record>(self, via: impl Into<Via<'_>>, text: String) -> Result<Vec<R>, Error> {
        self.rows(via, text).await?.iter().map(|row| R::read(&mut Cells::of(row))).collect()
    }

    /// The first column of each row.
    pub async fn values<C: Column>(self, via: impl Into<Via<'_>>, text: impl Into<String>) -> Result<Vec<C>, Error> {
        self.rows(via, text).await?.iter().map(|row| Cells::of(row).next()).collect()
    }
}

/// An array in PostgreSQL's binary form. Nulls at its end are left out: `unnest` in a select list puts them back.
pub(crate) struct Array {
    element: SqlType,
    bytes: Vec<u8>,
    pushed: u32,
    length: u32,
    end: usize,
}

impl Array {
    const HEADER: usize = 20;

    pub fn of(element: SqlType) -> Self {
        Self { element, bytes: vec![0; Self::HEADER], pushed: 0, length: 0, end: Self::HEADER }
    }

    pub fn push(&mut self, value: &impl Column) {
        value.encode_framed(&mut self.bytes);
        self.pushed += 1;
        if !value.is_null() {
            (self.length, self.end) = (self.pushed, self.bytes.len());
        }
    }
}

struct Encoded {
    oid: u32,
    bytes: Vec<u8>,
    null: bool,
}

impl sqlx::Type<Postgres> for Encoded {
    fn type_info() -> PgTypeInfo {
        <Vec<u8> as sqlx::Type<Postgres>>::type_info()
    }
}

impl sqlx::Encode<'_, Postgres> for Encoded {
    fn encode_by_ref(&self, buffer: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
        buffer.extend_from_slice(&self.bytes);
        Ok(if self.null { IsNull::Yes } else { IsNull::No })
    }

    fn produces(&self) -> Option<PgTypeInfo> {
        Some(PgTypeInfo::with_oid(Oid(self.oid)))
    }
}

/// Reads a row's columns from left to right.
pub(crate) struct Cells<'a> {
    row: &'a PgRow,
    index: usize,
}

impl<'a> Cells<'a> {
    pub fn of(row: &'a PgRow) -> Self {
        Self { row, index: 0 }
    }
}

impl ColumnReader for Cells<'_> {
    type Error = Error;

    fn next<C: Column>(&mut self) -> Result<C, Error> {
        let value = self.row.try_get_raw(self.index)?;
        let decoded = if value.is_null() { C::null() } else { value.as_bytes().ok().and_then(C::decode) };
        let name = sqlx::Column::name(self.row.column(self.index));
        self.index += 1;
        decoded.ok_or_else(|| Error::Internal(format!("the column {name} has a value that Earmark never writes")))
    }
}

/// `SELECT` a record's columns `FROM` its table, as `r`, `WHERE` the tenant is `$1`.
pub(crate) fn select<R: Record>() -> String {
    select_for::<R>("$1")
}

pub(crate) fn select_for<R: Record>(tenant: &str) -> String {
    format!("SELECT r.{} FROM {} r WHERE r.tenant_id = {tenant}", R::COLUMNS.join(", r."), R::TABLE)
}

/// A tenant's clock, from its row of `heads` as `h`. It is `Head::now` in SQL, for work across tenants.
pub(crate) const TENANT_NOW: &str = "greatest(now() + h.clock_offset / 1000000 * interval '1 second', \
    timestamptz 'epoch' + (h.last_id >> 10) * interval '1 microsecond')";

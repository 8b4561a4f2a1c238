//! From what a caller wrote to the record that it names.

use std::sync::Arc;

use super::Decision;
use crate::books::{Keyed, Ruling, Shelf};
use crate::record::{Asset, Tenant};
use crate::refusal::quoted;
use crate::value::{Amount, Id, Kind, Metadata};
use crate::{Code, Refusal};

impl Decision<'_> {
    pub(super) fn parse_id(&self, text: &str, kind: Kind) -> Option<Id> {
        Id::parse(text, kind, self.books.tenant)
    }

    pub(super) fn lookup<T: Keyed<Id = Id>>(&mut self, kind: Kind, text: &str) -> Ruling<Option<Arc<T>>> {
        self.parse_id(text, kind).map_or(Ok(None), |id| self.books.find(id))
    }

    pub(super) fn named<T: Keyed<Id = Id>>(&mut self, kind: Kind, field: &str, text: &str) -> Ruling<Arc<T>> {
        Ok(self.lookup(kind, text)?.ok_or_else(|| Refusal::not_found(kind, field, text))?)
    }

    pub(super) fn find_asset(&mut self, code: &str) -> Ruling<Option<Arc<Asset>>> {
        self.books.first(Shelf::AssetCoded(Asset::normal_code(code).into()))
    }

    pub(super) fn asset_coded(&mut self, field: &str, code: &str) -> Ruling<Arc<Asset>> {
        let unknown = || Code::InvalidAsset.at(field, format!("No asset has the code {}.", quoted(code)));
        Ok(self.find_asset(code)?.ok_or_else(unknown)?)
    }

    pub(super) fn asset(&mut self, ledger: i32) -> Ruling<Arc<Asset>> {
        self.books.get(Id(ledger.into()))
    }

    pub(super) fn tenant(&mut self) -> Ruling<Arc<Tenant>> {
        self.books.get(self.books.tenant)
    }
}

/// A caller's amount with the decimals of `like`, which is any amount of the asset.
pub(super) fn scaled(field: &str, amount: Amount, like: Amount) -> Result<Amount, Refusal> {
    amount.at_scale(like.scale()).map_err(|message| Code::InvalidAmount.at(field, message))
}

pub(super) fn merged(metadata: &Metadata, update: &Metadata) -> Result<Metadata, Refusal> {
    metadata.merged(update).map_err(|message| Code::InvalidInput.at("metadata", message))
}

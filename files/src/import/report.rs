//! What an import tells: how the file was read, what is wrong in it, and what was done.

use std::collections::BTreeMap;

use earmark_rules::{Amount, Asset};
use serde::{Deserialize, Serialize};

const MOST_LISTED: usize = 10_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Outcome {
    /// The file has problems, and nothing was imported.
    #[default]
    Invalid,
    /// Of a dry run.
    Checked,
    Imported,
    /// The ledger refused the row that is its one problem. Those before it are in.
    Stopped,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub outcome: Outcome,
    /// In words: the format, and each spelling that was settled.
    pub read_as: Vec<String>,
    pub rows: usize,
    pub totals: Vec<Total>,
    pub wallets: Count,
    pub transfers: Count,
    pub problems: Vec<Problem>,
    pub more_problems: usize,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Count {
    pub made: usize,
    pub already_there: usize,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Total {
    pub asset: String,
    pub rows: usize,
    pub amount: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Problem {
    /// None for a fault of the whole file.
    pub line: Option<u32>,
    pub column: Option<String>,
    pub message: String,
}

impl Count {
    pub(super) fn add(&mut self, was_there: bool) {
        *if was_there { &mut self.already_there } else { &mut self.made } += 1;
    }
}

impl Report {
    pub(super) fn complain(&mut self, line: Option<u32>, column: Option<&str>, message: impl Into<String>) {
        match self.problems.len() < MOST_LISTED {
            true => self.problems.push(Problem { line, column: column.map(Into::into), message: message.into() }),
            false => self.more_problems += 1,
        }
    }

    /// A sum may have more digits than an amount.
    pub(super) fn add_up<'a>(&mut self, amounts: impl Iterator<Item = (&'a Asset, Amount)>) {
        let mut sums = BTreeMap::<_, (usize, i128)>::new();
        for (asset, amount) in amounts {
            let (rows, units) = sums.entry((&asset.code, asset.scale as usize)).or_default();
            (*rows, *units) = (*rows + 1, *units + amount.units());
        }
        for ((code, scale), (rows, units)) in sums {
            let mut amount = format!("{units:0width$}", width = scale + 1);
            if scale > 0 {
                amount.insert(amount.len() - scale, '.');
            }
            self.totals.push(Total { asset: code.clone(), rows, amount });
        }
    }
}

//! What an import tells: how the file was read, what is wrong in it, and what was done.

use std::collections::BTreeMap;
use std::sync::Arc;

use earmark_rules::{Amount, Asset};
use serde::{Deserialize, Serialize};

const MOST_LISTED: usize = 10_000;
/// In bytes. A column's name is the file's own text, and each problem repeats it.
const LONGEST_COLUMN: usize = 100;
const LONGEST_MESSAGE: usize = 1000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Outcome {
    /// The file has problems, and nothing was imported. In a dry run, each row that the ledger would refuse is one.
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
    /// In a dry run, here and below, what would be made.
    pub wallets: Count,
    pub transfers: Count,
    /// The rows that a dry run could not try against the books, for lack of memory.
    #[serde(default)]
    pub untried: usize,
    pub problems: Vec<Problem>,
    pub more_problems: usize,
    #[serde(skip)]
    pub(super) sums: Sums,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Count {
    pub made: usize,
    pub already_there: usize,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Total {
    pub asset: String,
    pub rows: usize,
    pub amount: String,
    /// The part that this import moved, or that a dry run would. A server of an earlier release does not tell.
    pub new_rows: Option<usize>,
    pub new_amount: Option<String>,
}

/// The rows and the sum in one asset. A sum may have more digits than an amount.
#[derive(Clone, Copy, Debug, Default)]
struct Sum {
    rows: usize,
    units: i128,
}

/// By ledger number: of all rows, and of the new ones.
#[derive(Debug, Default)]
pub(super) struct Sums(BTreeMap<i32, [Sum; 2]>);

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
        let cut = |text: &str, most| text[..text.floor_char_boundary(most)].to_owned();
        match self.problems.len() < MOST_LISTED {
            true => self.problems.push(Problem {
                line,
                column: column.map(|name| cut(name, LONGEST_COLUMN)),
                message: cut(&message.into(), LONGEST_MESSAGE),
            }),
            false => self.more_problems += 1,
        }
    }

    pub(super) fn problem_count(&self) -> usize {
        self.problems.len() + self.more_problems
    }

    pub(super) fn finish(&mut self, assets: &[Arc<Asset>]) {
        self.problems.sort_by_key(|problem| problem.line);
        for asset in assets {
            let Some([all, new]) = self.sums.0.get(&asset.ledger()) else { continue };
            let [amount, new_amount] = [all, new].map(|sum| sum.text(asset.scale as usize));
            let (new_rows, new_amount) = (Some(new.rows), Some(new_amount));
            self.totals.push(Total { asset: asset.code.clone(), rows: all.rows, amount, new_rows, new_amount });
        }
        self.totals.sort_by(|left, right| left.asset.cmp(&right.asset));
    }
}

impl Sum {
    fn add(&mut self, amount: Amount) {
        (self.rows, self.units) = (self.rows + 1, self.units + amount.units());
    }

    fn text(self, scale: usize) -> String {
        let mut text = format!("{:0width$}", self.units, width = scale + 1);
        if scale > 0 {
            text.insert(text.len() - scale, '.');
        }
        text
    }
}

impl Sums {
    pub fn add(&mut self, ledger: i32, amount: Amount) {
        self.0.entry(ledger).or_default()[0].add(amount);
    }

    /// For a row that was added before.
    pub fn count_as_new(&mut self, ledger: i32, amount: Amount) {
        self.0.entry(ledger).or_default()[1].add(amount);
    }
}

//! Ranges of numbers, and the cells that they pick out.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Cell, Error, Result};

/// A range of numbers with both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct TableRange {
    /// The least.
    pub from: usize,
    /// The greatest.
    pub to: usize,
}

impl From<RangeInclusive<usize>> for TableRange {
    fn from(range: RangeInclusive<usize>) -> Self {
        let (from, to) = range.into_inner();
        Self { from, to }
    }
}

/// "3", or "1 to 14".
impl fmt::Display for TableRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self { from, to } if from == to => write!(out, "{to}"),
            Self { from, to } => write!(out, "{from} to {to}"),
        }
    }
}

impl TableRange {
    pub(crate) fn check(self) -> Result<()> {
        let Self { from, to } = self;
        if from > to {
            return Err(Error::Invalid(format!(
                "The range {from}..{to} runs backwards. Put the smaller number first: {to}..{from}."
            )));
        }
        Ok(())
    }

    /// Such as "1 face" or "2 to 3 faces".
    pub(crate) fn in_words(self, one: &str, many: &str) -> String {
        let is_one = self.from == 1 && self.to == 1;
        let noun = if is_one { one } else { many };
        format!("{self} {noun}")
    }
}

/// Picks cells out of grids. A number that has no range may be anything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CellRanges {
    /// The numbers of vertices.
    #[serde(default)]
    pub vertices: Option<TableRange>,
    /// The numbers of hyperedges.
    #[serde(default)]
    pub hyperedges: Option<TableRange>,
    /// The numbers of faces.
    #[serde(default)]
    pub faces: Option<TableRange>,
}

impl CellRanges {
    /// Whether each number of a cell lies in its range.
    pub fn admits(&self, cell: Cell) -> bool {
        let admits = |range: Option<TableRange>, number| {
            range.is_none_or(|range| (range.from..=range.to).contains(&number))
        };
        admits(self.vertices, cell.vertices)
            && admits(self.hyperedges, cell.hyperedges)
            && admits(self.faces, cell.faces)
    }

    fn each(&self) -> [Option<TableRange>; 3] {
        [self.vertices, self.hyperedges, self.faces]
    }

    pub(crate) fn admits_all(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn check(&self) -> Result<()> {
        self.each()
            .into_iter()
            .flatten()
            .try_for_each(TableRange::check)
    }

    pub(crate) fn in_words(&self) -> impl Iterator<Item = String> {
        let names = [
            ("vertex", "vertices"),
            ("hyperedge", "hyperedges"),
            ("face", "faces"),
        ];
        self.each()
            .into_iter()
            .zip(names)
            .filter_map(|(range, (one, many))| Some(range?.in_words(one, many)))
    }
}

//! What a table is asked to hold.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::count::CountMethod;
use crate::count::layer::Layer;
use crate::count::route::{self, Algorithm};
use crate::{Error, Family, Kind, Result};

/// A range of numbers with both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

/// How a table is written. Every format keeps every digit, and none has rows for zero counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TableFormat {
    /// A header, and rows sorted by their columns from the left.
    #[default]
    Csv,
    /// An array with one object for each row of the CSV. Counts are strings.
    Json,
    /// An OEIS b-file. The totals of one genus are indexed by size. Any other table is read by size, then
    /// genus, then cell, and numbered in turn.
    Bfile,
    /// A `longtable`. A count that is too long for a line goes on in the next.
    Latex,
    /// A spreadsheet whose counts are text, since its numbers would keep only 15 digits.
    Xlsx,
}

/// Which counts a table holds, and how it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableRequest {
    /// Hypermaps or ordinary maps.
    pub family: Family,
    /// When two of them are the same.
    pub kind: Kind,
    /// Darts of hypermaps, or edges of maps.
    pub sizes: TableRange,
    /// Every genus if absent.
    #[serde(default)]
    pub genera: Option<TableRange>,
    /// One total for each genus and size, in place of its grid.
    pub totals: bool,
    /// The file format.
    pub format: TableFormat,
    /// How rooted and sensed hypermaps are counted.
    #[serde(default)]
    pub method: CountMethod,
}

impl TableRequest {
    /// The rooted hypermap grids of these sizes in every genus, as CSV.
    pub fn new(sizes: TableRange) -> Self {
        Self {
            family: Family::default(),
            kind: Kind::default(),
            sizes,
            genera: None,
            totals: false,
            format: TableFormat::default(),
            method: CountMethod::default(),
        }
    }

    /// The genus, if just one is asked for.
    pub(super) fn only_genus(&self) -> Option<usize> {
        self.genera
            .filter(|genera| genera.from == genera.to)
            .map(|genera| genera.from)
    }

    /// Such as "Sensed hypermaps of genus 2 with 1 to 14 darts".
    pub(super) fn title(&self) -> String {
        let words = |TableRange { from, to }| {
            if from == to {
                to.to_string()
            } else {
                format!("{from} to {to}")
            }
        };
        let mut kind = self.kind.to_string();
        kind[..1].make_ascii_uppercase();
        let genus = self.genera.map_or("every genus".into(), |span| {
            format!("genus {}", words(span))
        });
        let sizes = match self.sizes {
            TableRange { from, to } if from == to => self.family.size_in_words(to),
            sizes => format!("{} {}s", words(sizes), self.family.unit()),
        };
        format!("{kind} {} of {genus} with {sizes}", self.family)
    }

    /// Refuses a request that makes no sense or is past a limit.
    pub(super) fn algorithm(&self) -> Result<Algorithm> {
        for TableRange { from, to } in [Some(self.sizes), self.genera].into_iter().flatten() {
            if from > to {
                return Err(Error::Invalid(format!(
                    "The range {from}..{to} runs backwards. Put the smaller number first: {to}..{from}."
                )));
            }
        }
        let genus = self.genera.map_or(usize::MAX, |genera| genera.to);
        route::choose(
            (self.family, self.kind, self.method),
            self.totals,
            genus,
            self.sizes.to,
        )
    }

    /// What is not empty, in the order of the file.
    pub(super) fn layers(&self) -> Vec<Layer> {
        let genera = (self.genera).map_or(0..=usize::MAX, |genera| genera.from..=genera.to);
        let sizes = self.sizes.from..=self.sizes.to;
        let within = |sizes| Layer::all(self.family, genera.clone(), sizes);
        match self.format {
            TableFormat::Bfile => sizes.flat_map(|size| within(size..=size)).collect(),
            _ => within(sizes),
        }
    }

    /// How many rows these layers have.
    pub(super) fn rows(&self, layers: &[Layer]) -> usize {
        let rows = |layer: &Layer| if self.totals { 1 } else { layer.cells().len() };
        layers.iter().map(rows).sum()
    }
}

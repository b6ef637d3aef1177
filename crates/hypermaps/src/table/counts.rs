//! The counts of a run of a table's layers, as numbers and as rows.

use std::ops::Range;

use num_bigint::BigUint;

use super::TableRequest;
use super::rows::{Row, for_each_row};
use crate::count::Grid;
use crate::count::counts::Counts;
use crate::count::layer::{Detail, Layer};
use crate::texts::Texts;

/// What has been counted of a table. It serves this project's own programs.
#[doc(hidden)]
pub struct TableCounts<'a> {
    pub(super) request: &'a TableRequest,
    pub(super) layers: &'a [Layer],
    /// In the detail that the request had to be counted in.
    pub(super) counts: Counts,
}

impl TableCounts<'_> {
    /// Visits the rows, in the order of the file.
    pub fn for_each_row(&self, visit: &mut dyn FnMut(Row)) {
        for_each_row(self.request, self.layers, &self.texts(), visit);
    }

    /// For each genus and size that has rows, the sum of the cells that are asked for.
    pub fn totals(&self) -> Vec<BigUint> {
        let numbers = self.counts.to_numbers();
        if self.request.detail() == Detail::Totals {
            return numbers;
        }
        let total = |(layer, places): (Layer, Range<usize>)| {
            let stored = &numbers[places];
            let cells = self.request.cells_of(layer);
            cells.map(|cell| &stored[layer.place(cell)]).sum()
        };
        self.stored_places().map(total).collect()
    }

    /// Each genus and size that has rows, with its whole grid. A table of whole totals has none.
    pub fn grids(&self) -> Vec<(usize, usize, Grid)> {
        if self.request.detail() == Detail::Totals {
            return Vec::new();
        }
        let numbers = self.counts.to_numbers();
        let grid = |(layer, places): (Layer, Range<usize>)| {
            let stored = numbers[places].to_vec();
            (layer.genus, layer.size, Grid::new(layer, stored))
        };
        self.stored_places().map(grid).collect()
    }

    /// In decimal: the total of each layer if totals are asked for, or else the counts of its stored cells.
    pub(super) fn texts(&self) -> Texts {
        if self.request.totals && self.request.detail() == Detail::Cells {
            Counts::Binary(self.totals()).to_texts()
        } else {
            self.counts.to_texts()
        }
    }

    /// Each layer, and where the counts of its stored cells lie.
    fn stored_places(&self) -> impl Iterator<Item = (Layer, Range<usize>)> {
        let mut end = 0;
        self.layers.iter().map(move |&layer| {
            let start = end;
            end += layer.values(Detail::Cells);
            (layer, start..end)
        })
    }
}

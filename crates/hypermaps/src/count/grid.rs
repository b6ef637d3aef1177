//! The counts of one genus and one size, cell by cell.

use num_bigint::BigUint;

use super::layer::Layer;
use crate::{Cell, Family};

/// The non-zero counts of one genus and one size, by vertices, hyperedges and faces.
#[derive(Clone, Debug)]
pub struct Grid<Count = BigUint> {
    layer: Layer,
    /// The counts of [`Layer::stored_cells`], or none at all.
    pub(crate) counts: Vec<Count>,
}

impl<Count> Grid<Count> {
    pub(crate) fn new(layer: Layer, counts: Vec<Count>) -> Self {
        Self { layer, counts }
    }

    /// The cells and their counts, by increasing vertices, then hyperedges, then faces.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = (Cell, &Count)> {
        let cells = self.layer.cells();
        let length = if self.is_empty() { 0 } else { cells.len() };
        cells
            .take(length)
            .map(|cell| (cell, &self.counts[self.layer.place(cell)]))
    }

    /// Whether there is nothing of this genus and size.
    pub fn is_empty(&self) -> bool {
        self.counts.is_empty()
    }
}

impl Grid {
    /// The count of one cell, which is zero outside the grid.
    pub fn count(&self, cell: Cell) -> &BigUint {
        static ZERO: BigUint = BigUint::ZERO;
        let place = self.layer.has(cell).then(|| self.layer.place(cell));
        place
            .and_then(|place| self.counts.get(place))
            .unwrap_or(&ZERO)
    }

    /// The sum of all cells.
    pub fn total(&self) -> BigUint {
        self.cells().map(|(_, count)| count).sum()
    }
}

impl<Count> Default for Grid<Count> {
    fn default() -> Self {
        let any = Layer::new(Family::Maps, 0, 0).expect("one map has no edge");
        Self::new(any, Vec::new())
    }
}

impl<Count: PartialEq> PartialEq for Grid<Count> {
    fn eq(&self, other: &Self) -> bool {
        self.cells().eq(other.cells())
    }
}

impl<Count: Eq> Eq for Grid<Count> {}

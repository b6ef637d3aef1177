//! The counts of one genus and one size, cell by cell.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::Cell;

/// The non-zero counts of one genus and one size, by vertices, hyperedges and faces.
#[derive(Clone, Debug)]
pub struct Grid<Count = BigUint> {
    /// In increasing order, each with the place of its count. Symmetric cells share one place.
    cells: Vec<(Cell, usize)>,
    counts: Vec<Count>,
}

impl<Count> Grid<Count> {
    /// A grid of hypermaps whose cells add up to `sum`, from the counts of [`sorted_cells`].
    pub(crate) fn symmetric(sum: usize, counts: Vec<Count>) -> Self {
        let mut cells = Vec::with_capacity(cell_count(sum));
        for vertices in 1..sum {
            for hyperedges in 1..sum - vertices {
                let faces = sum - vertices - hyperedges;
                let cell = Cell {
                    vertices,
                    hyperedges,
                    faces,
                };
                cells.push((
                    cell,
                    sorted_place([vertices - 1, hyperedges - 1, faces - 1]),
                ));
            }
        }
        Self { cells, counts }
    }

    /// A grid from cells in increasing order.
    pub(crate) fn listed(cells: impl IntoIterator<Item = (Cell, Count)>) -> Self {
        let places = cells.into_iter().enumerate();
        let (cells, counts) = places
            .map(|(place, (cell, count))| ((cell, place), count))
            .unzip();
        Self { cells, counts }
    }

    /// The same grid with each distinct count converted once.
    pub(crate) fn map<Other>(&self, convert: impl FnMut(&Count) -> Other) -> Grid<Other> {
        Grid {
            cells: self.cells.clone(),
            counts: self.counts.iter().map(convert).collect(),
        }
    }

    /// The cells and their counts, by increasing vertices, then hyperedges, then faces.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = (Cell, &Count)> {
        self.cells
            .iter()
            .map(|&(cell, place)| (cell, &self.counts[place]))
    }

    /// Whether there is nothing of this genus and size.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }
}

impl Grid {
    /// A grid from distinct cells in any order. Zero counts are left out.
    pub(crate) fn from_cells(cells: impl IntoIterator<Item = (Cell, BigUint)>) -> Self {
        let mut grid = Self::listed(cells.into_iter().filter(|(_, count)| !count.is_zero()));
        grid.cells.sort_unstable();
        grid
    }

    /// The count of one cell, which is zero outside the grid.
    pub fn count(&self, cell: Cell) -> &BigUint {
        static ZERO: BigUint = BigUint::ZERO;
        match self.cells.binary_search_by_key(&cell, |&(cell, _)| cell) {
            Ok(found) => &self.counts[self.cells[found].1],
            Err(_) => &ZERO,
        }
    }

    /// The sum of all cells.
    pub fn total(&self) -> BigUint {
        self.cells().map(|(_, count)| count).sum()
    }
}

impl<Count> Default for Grid<Count> {
    fn default() -> Self {
        Self {
            cells: Vec::new(),
            counts: Vec::new(),
        }
    }
}

impl<Count: PartialEq> PartialEq for Grid<Count> {
    fn eq(&self, other: &Self) -> bool {
        self.cells().eq(other.cells())
    }
}

impl<Count: Eq> Eq for Grid<Count> {}

/// Vertices + hyperedges + faces by Euler's formula, or `None` if no hypermap has this genus and size.
pub(crate) fn cell_sum(genus: usize, darts: usize) -> Option<usize> {
    (genus < darts.div_ceil(2)).then(|| darts - 2 * genus + 2)
}

/// How many cells of positive numbers add up to `sum`. A hypermap grid fills them all.
pub(crate) fn cell_count(sum: usize) -> usize {
    sum.saturating_sub(1) * sum.saturating_sub(2) / 2
}

/// The cells with vertices ≥ hyperedges ≥ faces ≥ 1 that add up to `sum`, by decreasing faces and then
/// increasing hyperedges. In that order, adding 1 to all three numbers keeps a cell's place.
pub(super) fn sorted_cells(sum: usize) -> impl Iterator<Item = Cell> {
    (1..=sum / 3).rev().flat_map(move |faces| {
        (faces..=(sum - faces) / 2).map(move |hyperedges| Cell {
            vertices: sum - hyperedges - faces,
            hyperedges,
            faces,
        })
    })
}

/// The place among [`sorted_cells`] of a cell in any order. It depends on differences alone.
#[inline]
pub(super) fn sorted_place([a, b, c]: [usize; 3]) -> usize {
    let (least, most) = (a.min(b).min(c), a.max(b).max(c));
    let sum = a + b + c;
    row_start(sum - 3 * least) + (sum - most - 2 * least)
}

/// The place of the first sorted cell with vertices + hyperedges − 2 faces = `excess`.
/// Before it come the partitions of `excess` − 3 into three parts or fewer.
#[inline]
pub(super) fn row_start(excess: usize) -> usize {
    (excess * excess + 6) / 12
}

//! One genus and one size, and the cells that Euler's formula gives them.

use std::ops::RangeInclusive;

use itertools::Either;

use crate::{Cell, Family};

/// A genus and a size that some object has: one total, or one grid. None of its cells is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layer {
    pub(crate) family: Family,
    pub(crate) genus: usize,
    pub(crate) size: usize,
}

impl Layer {
    /// The layer, unless nothing has this genus and size.
    pub(crate) fn new(family: Family, genus: usize, size: usize) -> Option<Self> {
        (size >= family.least_size(genus)).then_some(Self {
            family,
            genus,
            size,
        })
    }

    /// The layers within these ranges, by genus and then by size.
    pub(crate) fn all(
        family: Family,
        genera: RangeInclusive<usize>,
        sizes: RangeInclusive<usize>,
    ) -> Vec<Self> {
        let genera = genera.take_while(|&genus| genus <= family.highest_genus(*sizes.end()));
        let of_genus = |genus| {
            sizes
                .clone()
                .filter_map(move |size| Self::new(family, genus, size))
        };
        genera.flat_map(of_genus).collect()
    }

    pub(crate) fn darts(self) -> usize {
        self.family.darts(self.size)
    }

    /// How far the size exceeds the least for the genus. For hypermaps it is the degree of Z(g,d) / xyu.
    pub(crate) fn degree(self) -> usize {
        self.size - self.family.least_size(self.genus)
    }

    /// Vertices + hyperedges + faces.
    pub(crate) fn cell_sum(self) -> usize {
        Cell::sum_for(self.genus, self.darts()).expect("a layer has cells")
    }

    /// The cells by increasing vertices, then hyperedges.
    #[inline]
    pub(crate) fn cells(self) -> impl ExactSizeIterator<Item = Cell> {
        let degree = self.degree();
        let sum = self.cell_sum();
        let (count, mut next) = match self.family {
            Family::Hypermaps => ((degree + 1) * (degree + 2) / 2, Cell::new(1, 1, degree + 1)),
            Family::Maps => (degree + 1, Cell::new(1, self.size, degree + 1)),
        };
        (0..count).map(move |_| {
            let cell = next;
            match self.family {
                Family::Hypermaps if cell.faces > 1 => next.hyperedges += 1,
                Family::Hypermaps => {
                    next.vertices += 1;
                    next.hyperedges = 1;
                }
                Family::Maps => next.vertices += 1,
            }
            next.faces = sum - next.vertices - next.hyperedges;
            cell
        })
    }

    /// The cells whose counts are stored. The dualities give the other cells of hypermaps.
    pub(crate) fn stored_cells(self) -> impl Iterator<Item = Cell> {
        match self.family {
            Family::Hypermaps => Either::Left(sorted_cells(self.cell_sum())),
            Family::Maps => Either::Right(self.cells()),
        }
    }

    /// How many numbers it has in this detail.
    pub(crate) fn values(self, detail: Detail) -> usize {
        match (self.family, detail) {
            (Family::Maps, Detail::Cells) => self.degree() + 1,
            _ => detail.values(self.degree()),
        }
    }

    /// Where the count of one of its cells is among [`Self::stored_cells`].
    #[inline]
    pub(crate) fn place(self, cell: Cell) -> usize {
        match self.family {
            Family::Hypermaps => sorted_place([cell.vertices, cell.hyperedges, cell.faces]),
            Family::Maps => cell.vertices - 1,
        }
    }

    pub(crate) fn has(self, cell: Cell) -> bool {
        let hyperedges_fit = match self.family {
            Family::Hypermaps => cell.hyperedges > 0,
            Family::Maps => cell.hyperedges == self.size,
        };
        hyperedges_fit
            && cell.vertices.min(cell.faces) > 0
            && cell.genus(self.darts()) == Some(self.genus)
    }
}

/// The highest genus and the largest size among some layers.
pub(crate) fn furthest(layers: &[Layer]) -> (usize, usize) {
    let genus = layers.iter().map(|layer| layer.genus).max();
    let size = layers.iter().map(|layer| layer.size).max();
    (genus.unwrap_or(0), size.unwrap_or(0))
}

/// What is wanted of each layer of a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Detail {
    /// The total alone.
    Totals,
    /// The counts of the sorted cells.
    Cells,
    /// The coefficient of e₁ᵃ e₂ⁱ e₃ʲ, in the place of the sorted cell (a+i+j, i+j, j). These can be
    /// negative, so each comes with half of its bound added.
    Elementary,
}

impl Detail {
    /// How many numbers a layer of hypermaps of this degree has.
    pub(super) fn values(self, degree: usize) -> usize {
        match self {
            Self::Totals => 1,
            Self::Cells | Self::Elementary => row_start(degree + 3),
        }
    }
}

/// The cells with vertices ≥ hyperedges ≥ faces ≥ 1 that add up to `sum`, by decreasing faces and then
/// increasing hyperedges. In that order, adding 1 to all three numbers keeps a cell's place.
pub(super) fn sorted_cells(sum: usize) -> impl Iterator<Item = Cell> {
    (1..=sum / 3).rev().flat_map(move |faces| {
        let cell = move |hyperedges| Cell::new(sum - hyperedges - faces, hyperedges, faces);
        (faces..=(sum - faces) / 2).map(cell)
    })
}

/// The place among [`sorted_cells`] of a cell in any order. It depends on differences alone.
#[inline]
pub(super) fn sorted_place([a, b, c]: [usize; 3]) -> usize {
    let least = a.min(b).min(c);
    let most = a.max(b).max(c);
    let sum = a + b + c;
    row_start(sum - 3 * least) + (sum - most - 2 * least)
}

/// The place of the first sorted cell with vertices + hyperedges − 2 faces = `excess`.
/// Before it come the partitions of `excess` − 3 into three parts or fewer.
#[inline]
pub(super) fn row_start(excess: usize) -> usize {
    (excess * excess + 6) / 12
}

//! Which counts are wanted, how many primes each needs, and where its residues lie.

use std::ops::{Range, RangeInclusive};

use super::bound::Bound;
use super::primes::{BATCH, batches_for};
use crate::count::grid::{cell_sum, row_start};
use crate::count::rooted::multimodular;
use crate::{Kind, Progress, Result};

/// A genus and a number of darts that some hypermap has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Layer {
    pub(crate) genus: usize,
    pub(crate) darts: usize,
}

impl Layer {
    /// The layers within these ranges, by genus and then by darts.
    pub(crate) fn all(genera: RangeInclusive<usize>, darts: RangeInclusive<usize>) -> Vec<Self> {
        let (least, most) = darts.into_inner();
        genera
            .take_while(|&genus| cell_sum(genus, most).is_some())
            .flat_map(|genus| {
                (least.max(2 * genus + 1)..=most).map(move |darts| Self { genus, darts })
            })
            .collect()
    }

    /// The degree of Z(g,d) / xyu.
    pub(crate) fn degree(self) -> usize {
        self.darts - 1 - 2 * self.genus
    }

    /// Vertices + hyperedges + faces.
    pub(crate) fn cell_sum(self) -> usize {
        self.degree() + 3
    }
}

/// What is wanted of each layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// One number.
    Totals,
    /// The counts of the sorted cells.
    Cells,
    /// The coefficient of e₁ᵃ e₂ⁱ e₃ʲ, in the place of the sorted cell (a+i+j, i+j, j). These can be
    /// negative, so each comes with 2^([`Plan::bits`] − 1) added.
    Elementary,
}

impl Shape {
    /// How many numbers a layer of this degree has.
    pub(in crate::count) fn values(self, degree: usize) -> usize {
        match self {
            Self::Totals => 1,
            Self::Cells | Self::Elementary => row_start(degree + 3),
        }
    }
}

/// One multi-modular computation of rooted or sensed counts.
pub(crate) struct Plan {
    pub(super) kind: Kind,
    pub(super) shape: Shape,
    pub(super) layers: Vec<Layer>,
    bits: Vec<usize>,
    /// The number of batches that each layer needs.
    pub(super) needs: Vec<usize>,
}

impl Plan {
    /// `layers` are distinct, with at most [`crate::count::limits::TOTAL_DARTS`] darts.
    pub(crate) fn new(kind: Kind, shape: Shape, layers: Vec<Layer>) -> Self {
        let bound = Bound::new(
            shape,
            layers.iter().map(|layer| layer.darts).max().unwrap_or(0),
        );
        let sign_bit = usize::from(shape == Shape::Elementary);
        let bits: Vec<_> = layers
            .iter()
            .map(|&layer| bound.bits(layer) + sign_bit)
            .collect();
        let needs = bits.iter().map(|&bits| batches_for(bits)).collect();
        Self {
            kind,
            shape,
            layers,
            bits,
            needs,
        }
    }

    /// Every value of the layer at this place is below 2 to this power.
    pub(crate) fn bits(&self, place: usize) -> usize {
        self.bits[place]
    }

    pub(crate) fn batches(&self) -> usize {
        self.needs.iter().copied().max().unwrap_or(0)
    }

    /// The layers that need a batch, each with its place.
    pub(super) fn layers_in(&self, batch: usize) -> impl Iterator<Item = (usize, Layer)> {
        self.layers
            .iter()
            .copied()
            .enumerate()
            .filter(move |&(place, _)| batch < self.needs[place])
    }

    /// How many residues a batch holds for a run of layers. It has one for each prime and each value of
    /// each layer that needs it, with the primes innermost.
    pub(crate) fn residue_count(&self, batch: usize, places: Range<usize>) -> usize {
        let needed = places.filter(|&place| batch < self.needs[place]);
        needed
            .map(|place| BATCH * self.shape.values(self.layers[place].degree()))
            .sum()
    }

    /// Whether the work repays the start of more threads or workers. The threshold is about 30 ms.
    pub(crate) fn is_worth_sharing(&self) -> bool {
        const PRODUCTS: u64 = 40_000_000;
        multimodular::cost(self.shape, &self.layers) * self.batches() as u64 > PRODUCTS
    }

    /// The values of every layer, in decimal.
    pub(crate) fn solve(&self, progress: Progress) -> Result<Vec<Vec<String>>> {
        let residues = self.all_residues(progress);
        let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
        self.recombine(0..self.layers.len(), &residues)
    }
}

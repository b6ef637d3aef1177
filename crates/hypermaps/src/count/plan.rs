//! The layout of a count modulo primes: how many primes each layer needs, and where its residues lie.

use std::ops::Range;

use super::counts::Counts;
use super::job::Wanted;
use super::modular::{BATCH, MAX_LANES, Path, Run, primes_for, recombine};
use crate::Result;

/// Work of fewer products of vectors than this, about 30 ms, does not repay more threads or workers.
pub(super) const PRODUCTS_WORTH_SHARING: u64 = 40_000_000;

/// A batch has the residues of each layer that needs it: one for each value and prime, with the primes innermost.
pub(super) struct Plan {
    /// One for each layer.
    runs: Vec<Run>,
}

impl Plan {
    /// Every value of a layer is below 2 to the power that `bits` has for it.
    pub(super) fn new(wanted: &Wanted, bits: &[usize]) -> Self {
        let layers = wanted.layers.iter().zip(bits);
        let runs = layers.map(|(layer, &bits)| Run {
            primes: primes_for(bits),
            values: layer.values(wanted.detail),
        });
        Self {
            runs: runs.collect(),
        }
    }

    pub(super) fn batches(&self) -> usize {
        let most_primes = self.runs.iter().map(|run| run.primes).max();
        most_primes.unwrap_or(0).div_ceil(BATCH)
    }

    /// Whether the layer at a place needs a batch.
    pub(super) fn needs(&self, place: usize, batch: usize) -> bool {
        BATCH * batch < self.runs[place].primes
    }

    /// The places of the layers that need a batch.
    pub(super) fn places_in(&self, batch: usize) -> impl Iterator<Item = usize> {
        (0..self.runs.len()).filter(move |&place| self.needs(place, batch))
    }

    /// How many residues a batch holds for a run of layers.
    pub(super) fn residue_count(&self, batch: usize, places: Range<usize>) -> usize {
        places
            .filter(|&place| self.needs(place, batch))
            .map(|place| BATCH * self.runs[place].values)
            .sum()
    }

    /// The values of a run of layers, from its share of each batch.
    pub(super) fn recombine(&self, places: Range<usize>, shares: &[&[i32]]) -> Result<Counts> {
        self.recombine_on(Path::best(MAX_LANES), places, shares)
    }

    pub(super) fn recombine_on(
        &self,
        path: Path,
        places: Range<usize>,
        shares: &[&[i32]],
    ) -> Result<Counts> {
        recombine(path, &self.runs[places], shares).map(Counts::Decimal)
    }
}

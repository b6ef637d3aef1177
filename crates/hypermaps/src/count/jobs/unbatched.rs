//! The job of any method in big integers. It has no batches, and does all its work as it finishes.

use std::marker::PhantomData;
use std::ops::Range;

use num_bigint::BigUint;

use crate::count::cache::Cache;
use crate::count::counts::Counts;
use crate::count::job::{Job, Wanted};
use crate::count::layer::Layer;
use crate::{Progress, Result};

/// A way to count that needs no primes.
pub(crate) trait Method {
    /// For each of some `layers` that are wanted, its total or the counts of its stored cells.
    fn count(
        wanted: &Wanted,
        layers: &[Layer],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Vec<BigUint>>;
}

pub(crate) struct Unbatched<M> {
    wanted: Wanted,
    method: PhantomData<fn() -> M>,
}

impl<M: Method> Job for Unbatched<M> {
    fn new(wanted: Wanted) -> Self {
        Self {
            wanted,
            method: PhantomData,
        }
    }

    fn wanted(&self) -> &Wanted {
        &self.wanted
    }

    fn finish(
        &self,
        places: Range<usize>,
        _: &[&[i32]],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Counts> {
        let layers = &self.wanted.layers[places];
        M::count(&self.wanted, layers, cache, progress).map(Counts::Binary)
    }
}

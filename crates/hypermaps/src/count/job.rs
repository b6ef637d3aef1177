//! What every method of counting offers, so that tables and counters can run any of them in the same way.

use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::cache::Cache;
use super::counts::Counts;
use super::layer::{Detail, Layer, furthest};
use super::threads;
use crate::{Family, Kind, Progress, Result};

/// The counts that a job is to find.
#[derive(Clone)]
pub(crate) struct Wanted {
    pub(crate) family: Family,
    pub(crate) kind: Kind,
    pub(crate) detail: Detail,
    /// They are distinct, of that family, and within the limits of the job's route.
    pub(crate) layers: Vec<Layer>,
}

impl Wanted {
    /// The totals of one genus, for every size up to `max_size` that the genus can have.
    pub(crate) fn totals(family: Family, kind: Kind, genus: usize, max_size: usize) -> Self {
        Self {
            family,
            kind,
            detail: Detail::Totals,
            layers: Layer::all(family, genus..=genus, 0..=max_size),
        }
    }

    pub(crate) fn grid(kind: Kind, layer: Layer) -> Self {
        Self {
            family: layer.family,
            kind,
            detail: Detail::Cells,
            layers: vec![layer],
        }
    }

    pub(crate) fn max_size(&self) -> usize {
        let (_, size) = furthest(&self.layers);
        size
    }
}

/// The counting of some layers, in two stages of independent tasks.
///
/// First each batch of primes gives its residues. Then any run of the layers is finished from its share of
/// every batch. A job in big integers has no batches, and does all its work in [`Job::finish`].
pub(crate) trait Job: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Lays the work out, and counts nothing.
    fn new(wanted: Wanted) -> Self
    where
        Self: Sized;

    /// Up to this size a grid takes about a tenth of a second in a browser, or less.
    fn quick_size() -> usize
    where
        Self: Sized,
    {
        usize::MAX
    }

    fn wanted(&self) -> &Wanted;

    fn batches(&self) -> usize {
        0
    }

    /// Whether the work repays the start of more threads or workers.
    fn is_worth_sharing(&self) -> bool {
        false
    }

    /// How many residues a batch holds for a run of layers. The runs follow each other in the batch.
    fn residue_count(&self, _batch: usize, _places: Range<usize>) -> usize {
        0
    }

    fn residues(&self, _batch: usize, _cache: &mut Cache, _progress: Progress) -> Vec<i32> {
        Vec::new()
    }

    /// The residues of every batch, on as many threads as help.
    fn all_residues(&self, cache: &mut Cache, progress: Progress) -> Vec<Vec<i32>> {
        let batches = self.batches();
        let of_batch = |batch| {
            let progress = &mut |done| progress((batch as f64 + done) / batches as f64);
            self.residues(batch, cache, progress)
        };
        (0..batches).map(of_batch).collect()
    }

    /// The counts of a run of layers. `shares` has that run's residues from each batch.
    fn finish(
        &self,
        places: Range<usize>,
        shares: &[&[i32]],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Counts>;

    /// How many threads help with this job.
    fn threads(&self) -> usize {
        if self.is_worth_sharing() {
            threads::available()
        } else {
            1
        }
    }

    /// Runs both stages for all layers. The longer stage reports the progress.
    fn run(&self, cache: &mut Cache, progress: Progress) -> Result<Counts> {
        let all = 0..self.wanted().layers.len();
        if self.batches() == 0 {
            return self.finish(all, &[], cache, progress);
        }
        let residues = self.all_residues(cache, progress);
        let shares: Vec<_> = residues.iter().map(Vec::as_slice).collect();
        self.finish(all, &shares, cache, &mut |_| {})
    }
}

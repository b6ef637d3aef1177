//! The residues of reflexible counts, batch by batch. Finding one layer finds every genus and every smaller
//! size too, so all are kept: about 1 MB for each batch at the limits.

use std::collections::HashMap;

use super::covers::{Covers, Nodes};
use super::interpolation::{Interpolation, points};
use crate::count::layer::{Detail, Layer};
use crate::count::modular::{BATCH, Path, PrimeFields, Vector, Vectorised, pack};
use crate::count::threads;
use crate::{Family, Progress};

/// The entries of tables between two reports of progress: some tens of milliseconds.
const ENTRIES_PER_TASK: u64 = 4_000_000;

/// Every layer of a family up to a size, which is at least 1.
#[derive(Clone, Copy)]
pub(in crate::count) struct Scope {
    pub(in crate::count) family: Family,
    pub(in crate::count) detail: Detail,
    pub(in crate::count) max_size: usize,
}

impl Scope {
    /// About how many entries of tables one point takes.
    fn entries_each(self) -> u64 {
        let each = if self.family == Family::Maps { 16 } else { 32 };
        (self.max_size as u64 + 3).pow(4) / each
    }

    /// About how many entries of tables one batch takes.
    pub(in crate::count) fn entries(self) -> u64 {
        self.points().len() as u64 * self.entries_each()
    }

    fn points(self) -> Vec<Nodes> {
        points(self.family, self.detail, self.max_size)
    }
}

/// By size, and then by genus.
type OfBatch = Vec<Vec<Vec<i32>>>;

#[derive(Default)]
pub(in crate::count) struct ReflexibleResidues(HashMap<(Family, Detail, usize), OfBatch>);

impl ReflexibleResidues {
    /// Finds the batch, unless it is kept, and with it any later ones that fit into the vectors of `path`.
    pub(in crate::count) fn find(
        &mut self,
        scope: Scope,
        batch: usize,
        path: Path,
        progress: Progress,
    ) {
        let key = |batch| (scope.family, scope.detail, batch);
        if (self.0.get(&key(batch))).is_none_or(|sizes| sizes.len() <= scope.max_size) {
            let found = path.run(Evaluations(scope, batch, progress));
            self.0.extend((batch..).map(key).zip(found));
        }
    }

    /// A layer of a batch that has been found.
    pub(in crate::count) fn get(&self, detail: Detail, batch: usize, layer: Layer) -> &[i32] {
        &self.0[&(layer.family, detail, batch)][layer.size][layer.genus]
    }
}

/// As many batches as fill a vector, from the one given.
struct Evaluations<'a>(Scope, usize, Progress<'a>);

impl Vectorised for Evaluations<'_> {
    type Output = Vec<OfBatch>;

    fn run<V: Vector>(self) -> Self::Output {
        let Self(scope, first, progress) = self;
        let field = PrimeFields::<V>::new(BATCH * first);
        let (covers, points) = (
            Covers::new(field, scope.family, scope.max_size),
            scope.points(),
        );
        let tasks: Vec<_> =
            (points.chunks(ENTRIES_PER_TASK.div_ceil(scope.entries_each()) as usize)).collect();
        let mut values = Vec::new();
        for round in tasks.chunks(threads::available()) {
            let done = threads::map(round, |points| {
                let quotients = &mut covers.quotients();
                Vec::from_iter(points.iter().map(|&nodes| covers.at(nodes, quotients)))
            });
            values.extend(done.into_iter().flatten());
            progress(values.len() as f64 / points.len() as f64);
        }

        let interpolation = Interpolation::new(field, scope.family, &points, values);
        let mut batches = vec![OfBatch::new(); V::LANES / BATCH];
        for size in 0..=scope.max_size {
            let layers = interpolation.layers(scope.detail, size);
            for (share, sizes) in batches.iter_mut().enumerate() {
                let packed = |values: &Vec<V>| {
                    let mut residues = Vec::new();
                    pack(values, BATCH * share, &mut residues);
                    residues
                };
                sizes.push(layers.iter().map(packed).collect());
            }
        }
        batches
    }
}

//! The residues of reflexible counts, batch by batch. Finding one layer finds every genus and every smaller
//! size too, so all are kept: about 1 MB for each batch at the limits.

use std::collections::HashMap;

use super::bound::reflexible_bits;
use super::covers::{Covers, Nodes};
use super::interpolation::{Interpolation, points};
use super::weights::BySigns;
use crate::count::layer::{Detail, Layer};
use crate::count::modular::{BATCH, Path, PrimeFields, Vector, Vectorised, pack, primes_for};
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

    /// The primes of a batch that the largest size needs, rounded up so that they divide a vector.
    fn primes_in(self, batch: usize) -> usize {
        let bits = reflexible_bits(self.family, self.max_size)[self.max_size];
        (primes_for(bits) - BATCH * batch)
            .min(BATCH)
            .next_power_of_two()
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
    /// Finds the batch, unless it is kept.
    pub(in crate::count) fn find(
        &mut self,
        scope: Scope,
        batch: usize,
        path: Path,
        progress: Progress,
    ) {
        let sizes = self
            .0
            .entry((scope.family, scope.detail, batch))
            .or_default();
        if sizes.len() <= scope.max_size {
            *sizes = path.run(Evaluations {
                scope,
                batch,
                progress,
            });
        }
    }

    /// A layer of a batch that has been found. The places of primes that it does not need hold no meaning.
    pub(in crate::count) fn get(&self, detail: Detail, batch: usize, layer: Layer) -> &[i32] {
        &self.0[&(layer.family, detail, batch)][layer.size][layer.genus]
    }
}

/// One batch. The lanes that its primes leave free take further points.
struct Evaluations<'a> {
    scope: Scope,
    batch: usize,
    progress: Progress<'a>,
}

impl Vectorised for Evaluations<'_> {
    type Output = OfBatch;

    fn run<V: Vector>(self) -> OfBatch {
        let Self {
            scope,
            batch,
            progress,
        } = self;
        let primes = scope.primes_in(batch);
        let field = PrimeFields::<V>::repeating(BATCH * batch, primes);
        let covers = Covers::new(field, scope.family, scope.max_size);
        let points = scope.points();
        let side_by_side = V::LANES / primes;
        let vectors_per_task = ENTRIES_PER_TASK.div_ceil(scope.entries_each()) as usize;
        let tasks: Vec<_> = points.chunks(side_by_side * vectors_per_task).collect();
        let mut values = Vec::new();
        for round in tasks.chunks(threads::available()) {
            let done = threads::map(round, |points| evaluate(&covers, points, primes));
            values.extend(done.into_iter().flatten());
            progress(values.len() as f64 / points.len() as f64);
        }

        let interpolation = Interpolation::new(field, scope.family, &points, values);
        let packed = |values: &Vec<V>| {
            let mut residues = Vec::new();
            pack(values, 0, &mut residues);
            residues
        };
        let of_size = |size| {
            interpolation
                .layers(scope.detail, size)
                .iter()
                .map(packed)
                .collect()
        };
        (0..=scope.max_size).map(of_size).collect()
    }
}

/// Refl by size at each point. A vector holds as many points as it has room for, each with all the primes.
fn evaluate<V: Vector>(
    covers: &Covers<V>,
    points: &[Nodes],
    primes: usize,
) -> Vec<Vec<BySigns<V>>> {
    let mut quotients = covers.quotients();
    let mut values = Vec::new();
    for side_by_side in points.chunks(V::LANES / primes) {
        let point_of = |lane| side_by_side[lane / primes % side_by_side.len()];
        let by_lane: Vec<_> = (0..V::LANES).map(point_of).collect();
        let sizes = covers.at(&by_lane, &mut quotients);
        for point in 0..side_by_side.len() {
            values.push(of_one_point(&sizes, point, primes));
        }
    }
    values
}

/// The lanes of one point, repeated to fill each vector.
fn of_one_point<V: Vector>(sizes: &[BySigns<V>], point: usize, primes: usize) -> Vec<BySigns<V>> {
    let mut sizes = sizes.to_vec();
    V::kernel(
        #[inline(always)]
        || {
            for value in sizes.as_flattened_mut() {
                let lanes = value.lanes();
                *value = V::from_fn(|lane| lanes[point * primes + (lane & (primes - 1))]);
            }
        },
    );
    sizes
}

//! The work of one batch of primes.

use super::field::Field;
use super::plan::{Layer, Plan, Shape};
use super::primes::BATCH;
use super::vector::{MAX_LANES, Path, Vector, Vectorised};
use crate::count::rooted::multimodular;
use crate::count::sensed::substitution;
use crate::count::threads;
use crate::{Kind, Progress};

impl Plan {
    /// The residues of one batch, laid out as [`Plan::residue_count`] says.
    pub(crate) fn residues(&self, batch: usize) -> Vec<i32> {
        Path::best(BATCH)
            .run(Batches {
                plan: self,
                first: batch,
            })
            .swap_remove(0)
    }

    /// How many threads help with this plan.
    pub(crate) fn threads(&self) -> usize {
        if self.is_worth_sharing() {
            threads::available()
        } else {
            1
        }
    }

    /// The residues of every batch.
    pub(crate) fn all_residues(&self, progress: Progress) -> Vec<Vec<i32>> {
        let threads = self.threads();
        // A vector that holds two batches should not leave a thread idle.
        let path = Path::best((BATCH * self.batches().div_ceil(threads)).min(MAX_LANES));
        self.residues_on(path, threads, progress)
    }

    fn residues_on(&self, path: Path, threads: usize, progress: Progress) -> Vec<Vec<i32>> {
        let firsts: Vec<_> = (0..self.batches()).step_by(path.lanes() / BATCH).collect();
        let mut residues = Vec::new();
        for round in firsts.chunks(threads) {
            let done = threads::map(round, |&first| path.run(Batches { plan: self, first }));
            residues.extend(done.into_iter().flatten());
            residues.truncate(self.batches());
            progress(residues.len() as f64 / self.batches() as f64);
        }
        residues
    }
}

/// As many batches as fill a vector.
struct Batches<'a> {
    plan: &'a Plan,
    first: usize,
}

impl Vectorised for Batches<'_> {
    type Output = Vec<Vec<i32>>;

    fn run<V: Vector>(self) -> Self::Output {
        let Self { plan, first } = self;
        let field = Field::<V>::new(BATCH * first);
        let (places, layers): (Vec<usize>, Vec<Layer>) = plan.layers_in(first).unzip();
        let mut values = multimodular::rooted(field, plan.shape, &layers);
        if plan.kind == Kind::Sensed {
            substitution::make_sensed(field, plan.shape, &layers, &mut values);
        }
        if plan.shape == Shape::Elementary {
            for (&place, values) in places.iter().zip(&mut values) {
                let offset = (1..plan.bits(place)).fold(V::splat(1.0), |x, _| field.scaled(x, 2.0));
                values
                    .iter_mut()
                    .for_each(|value| *value = field.reduce(*value + offset));
            }
        }
        let pack = |share: usize| {
            let batch = first + share;
            let mut residues = Vec::with_capacity(plan.residue_count(batch, 0..plan.layers.len()));
            for (&place, values) in places.iter().zip(&values) {
                if batch < plan.needs[place] {
                    append_lanes(values, BATCH * share, &mut residues);
                }
            }
            residues
        };
        (0..V::LANES / BATCH).map(pack).collect()
    }
}

fn append_lanes<V: Vector>(values: &[V], first_lane: usize, residues: &mut Vec<i32>) {
    V::kernel(
        #[inline(always)]
        || {
            for value in values {
                let lanes = value.lanes();
                let batch: [i32; BATCH] =
                    std::array::from_fn(|lane| lanes[first_lane + lane] as i32);
                residues.extend(batch);
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_vector_path_gives_the_same_counts() {
        let plan = Plan::new(Kind::Sensed, Shape::Cells, Layer::all(0..=24, 42..=48));
        let expected = plan.solve(&mut |_| {}).unwrap();
        for path in Path::available() {
            let residues = plan.residues_on(path, 2, &mut |_| {});
            let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
            let counts = plan
                .recombine_on(path, 0..plan.layers.len(), &residues)
                .unwrap();
            assert!(counts == expected, "{path:?}");
        }
    }

    #[test]
    fn the_spare_prime_catches_one_wrong_residue() {
        let plan = Plan::new(Kind::Rooted, Shape::Cells, Layer::all(3..=3, 40..=40));
        for batch in 0..plan.batches() {
            let mut residues = plan.all_residues(&mut |_| {});
            residues[batch][17] += 1;
            let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
            assert!(matches!(
                plan.recombine(0..1, &residues),
                Err(crate::Error::CheckFailed(_))
            ));
        }
    }
}

//! Rooted and sensed counts of hypermaps and of maps, modulo primes.

use std::ops::Range;

use crate::count::bound::Bound;
use crate::count::cache::Cache;
use crate::count::counts::Counts;
use crate::count::job::{Job, Wanted};
use crate::count::layer::{Detail, Layer};
use crate::count::modular::{
    BATCH, MAX_LANES, Path, PrimeFields, Vector, Vectorised, pack, unpack,
};
use crate::count::plan::{PRODUCTS_WORTH_SHARING, Plan};
use crate::count::{maps, rooted, sensed, threads};
use crate::{Family, Kind, Progress, Result};

/// The most rooted residues that are kept: 8 MB, which is every grid to about 80 darts.
const KEPT_RESIDUES: usize = 2 << 20;

pub(crate) struct Multimodular {
    wanted: Wanted,
    /// Every value of each layer is below 2 to this power.
    pub(in crate::count) bits: Vec<usize>,
    plan: Plan,
}

impl Job for Multimodular {
    fn new(wanted: Wanted) -> Self {
        let bound = Bound::new(wanted.family, wanted.detail, wanted.max_size());
        let sign_bit = usize::from(wanted.detail == Detail::Elementary);
        let layers = wanted.layers.iter();
        let bits: Vec<_> = layers.map(|&layer| bound.bits(layer) + sign_bit).collect();
        let plan = Plan::new(&wanted, &bits);
        Self { wanted, bits, plan }
    }

    fn wanted(&self) -> &Wanted {
        &self.wanted
    }

    fn batches(&self) -> usize {
        self.plan.batches()
    }

    fn is_worth_sharing(&self) -> bool {
        let Wanted { detail, layers, .. } = &self.wanted;
        let each_batch = match self.wanted.family {
            Family::Hypermaps => rooted::multimodular::cost(*detail, layers),
            Family::Maps => maps::multimodular::cost(*detail, layers),
        };
        each_batch * self.batches() as u64 > PRODUCTS_WORTH_SHARING
    }

    fn residue_count(&self, batch: usize, places: Range<usize>) -> usize {
        self.plan.residue_count(batch, places)
    }

    fn residues(&self, batch: usize, cache: &mut Cache, _: Progress) -> Vec<i32> {
        let Wanted { kind, detail, .. } = self.wanted;
        let of_all_batches: usize = (0..self.batches()).map(|it| self.batch_length(it)).sum();
        if of_all_batches > KEPT_RESIDUES {
            return self.one_batch(batch, kind, None);
        }
        let rooted = cache
            .rooted_residues
            .entry(detail, &self.wanted.layers, batch)
            .get_or_insert_with(|| self.one_batch(batch, Kind::Rooted, None));
        match kind {
            Kind::Rooted => rooted.clone(),
            _ => self.one_batch(batch, kind, Some(rooted)),
        }
    }

    fn all_residues(&self, _: &mut Cache, progress: Progress) -> Vec<Vec<i32>> {
        let threads = self.threads();
        // A vector that holds two batches should not leave a thread idle.
        let primes_each = BATCH * self.batches().div_ceil(threads);
        self.all_residues_on(Path::best(primes_each.min(MAX_LANES)), threads, progress)
    }

    fn finish(
        &self,
        places: Range<usize>,
        shares: &[&[i32]],
        _: &mut Cache,
        _: Progress,
    ) -> Result<Counts> {
        self.plan.recombine(places, shares)
    }
}

impl Multimodular {
    /// For the parts of the crate that build on rooted or sensed counts, within limits of their own.
    pub(crate) fn count(wanted: Wanted, progress: Progress) -> Result<Counts> {
        Self::new(wanted).run(&mut Cache::default(), progress)
    }

    fn batch_length(&self, batch: usize) -> usize {
        self.residue_count(batch, 0..self.wanted.layers.len())
    }

    fn one_batch(&self, batch: usize, kind: Kind, rooted: Option<&[i32]>) -> Vec<i32> {
        let work = Batches {
            job: self,
            first: batch,
            kind,
            rooted,
        };
        Path::best(BATCH).run(work).swap_remove(0)
    }

    fn all_residues_on(&self, path: Path, threads: usize, progress: Progress) -> Vec<Vec<i32>> {
        let firsts: Vec<_> = (0..self.batches()).step_by(path.lanes() / BATCH).collect();
        let mut residues = Vec::new();
        for round in firsts.chunks(threads) {
            let done = threads::map(round, |&first| {
                path.run(Batches {
                    job: self,
                    first,
                    kind: self.wanted.kind,
                    rooted: None,
                })
            });
            residues.extend(done.into_iter().flatten());
            residues.truncate(self.batches());
            progress(residues.len() as f64 / self.batches() as f64);
        }
        residues
    }
}

/// As many batches as fill a vector.
struct Batches<'a> {
    job: &'a Multimodular,
    first: usize,
    kind: Kind,
    /// The rooted residues, if they are known and the vector holds one batch.
    rooted: Option<&'a [i32]>,
}

impl Vectorised for Batches<'_> {
    type Output = Vec<Vec<i32>>;

    fn run<V: Vector>(self) -> Self::Output {
        let Self { job, first, .. } = self;
        let field = PrimeFields::<V>::new(BATCH * first);
        let places: Vec<_> = job.plan.places_in(first).collect();
        let layers: Vec<_> = places.iter().map(|&at| job.wanted.layers[at]).collect();
        let mut values = self.values(field, &layers);
        if job.wanted.detail == Detail::Elementary {
            for (&place, values) in places.iter().zip(&mut values) {
                add_power_of_two(field, job.bits[place] - 1, values);
            }
        }
        let packed = |share: usize| {
            let batch = first + share;
            let mut residues = Vec::with_capacity(job.batch_length(batch));
            for (&place, values) in places.iter().zip(&values) {
                if job.plan.needs(place, batch) {
                    pack(values, BATCH * share, &mut residues);
                }
            }
            residues
        };
        (0..V::LANES / BATCH).map(packed).collect()
    }
}

impl Batches<'_> {
    fn values<V: Vector>(&self, field: PrimeFields<V>, layers: &[Layer]) -> Vec<Vec<V>> {
        let Wanted { family, detail, .. } = self.job.wanted;
        let mut values = match (self.rooted, family) {
            (Some(mut unread), _) => layers
                .iter()
                .map(|layer| unpack(&mut unread, layer.values(detail)))
                .collect(),
            (None, Family::Hypermaps) => rooted::multimodular::rooted(field, detail, layers),
            (None, Family::Maps) => maps::multimodular::rooted(field, detail, layers),
        };
        if self.kind == Kind::Sensed {
            match family {
                Family::Hypermaps => {
                    sensed::hypermaps::make_sensed(field, detail, layers, &mut values)
                }
                Family::Maps => sensed::maps::make_sensed(field, detail, layers, &mut values),
            }
        }
        values
    }
}

fn add_power_of_two<V: Vector>(field: PrimeFields<V>, exponent: usize, values: &mut [V]) {
    let power = (0..exponent).fold(V::splat(1.0), |power, _| field.scaled(power, 2.0));
    for value in values {
        *value = field.reduce(*value + power);
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use num_bigint::BigUint;

    use super::*;

    fn job(family: Family, kind: Kind, max_size: usize) -> Multimodular {
        Multimodular::new(Wanted {
            family,
            kind,
            detail: Detail::Cells,
            layers: Layer::all(family, 0..=24, 42..=max_size),
        })
    }

    fn recombined(job: &Multimodular, path: Path, residues: &[Vec<i32>]) -> Result<Vec<BigUint>> {
        let shares = residues.iter().map(Vec::as_slice).collect_vec();
        let all = 0..job.wanted.layers.len();
        Ok(job.plan.recombine_on(path, all, &shares)?.to_numbers())
    }

    #[test]
    fn every_vector_path_gives_the_same_counts() {
        for family in [Family::Hypermaps, Family::Maps] {
            let job = job(family, Kind::Sensed, 48);
            let mut counts = Path::available().map(|path| {
                let residues = job.all_residues_on(path, 2, &mut |_| {});
                recombined(&job, path, &residues).unwrap()
            });
            assert!(counts.all_equal(), "{family}");
        }
    }

    #[test]
    fn kept_rooted_residues_serve_both_kinds_and_no_other_layers() {
        let cache = &mut Cache::default();
        let families = [Family::Hypermaps, Family::Maps];
        for (family, size, kind) in iproduct!(families, [43, 42], [Kind::Sensed, Kind::Rooted]) {
            let job = job(family, kind, size);
            let batch_by_batch = (0..job.batches())
                .map(|batch| job.residues(batch, cache, &mut |_| {}))
                .collect_vec();
            let fresh = job.run(&mut Cache::default(), &mut |_| {}).unwrap();
            let kept = recombined(&job, Path::best(BATCH), &batch_by_batch).unwrap();
            assert!(kept == fresh.to_numbers());
            let layers = &job.wanted.layers;
            assert!(
                cache
                    .rooted_residues
                    .entry(Detail::Cells, layers, 0)
                    .is_some()
            );
        }
    }

    #[test]
    fn the_spare_prime_catches_one_wrong_residue() {
        let layer = Layer::new(Family::Hypermaps, 3, 40).unwrap();
        let job = Multimodular::new(Wanted::grid(Kind::Rooted, layer));
        for batch in 0..job.batches() {
            let mut residues = job.all_residues(&mut Cache::default(), &mut |_| {});
            residues[batch][17] += 1;
            let outcome = recombined(&job, Path::best(MAX_LANES), &residues);
            assert!(matches!(outcome, Err(crate::Error::CheckFailed(_))));
        }
    }
}

//! One multi-modular computation: which counts are wanted, how many primes each needs, and the work of
//! each batch of primes. Batches are independent, so threads or workers can share them out.

use std::ops::Range;

use num_bigint::BigUint;

use super::bound::Bound;
use super::layer::{Detail, Layer};
use super::modular::{
    self, BATCH, MAX_LANES, Path, PrimeFields, Vector, Vectorised, pack, primes_for, unpack,
};
use super::reflexible::{ReflexibleResidues, Scope, reflexible_bits};
use super::rooted::multimodular;
use super::sensed::substitution;
use super::threads;
use crate::texts::Texts;
use crate::{Family, Kind, Progress, Result};

pub(crate) struct Plan {
    /// An unsensed plan gives the reflexible counts, which [`super::unsensed`] completes.
    kind: Kind,
    detail: Detail,
    layers: Vec<Layer>,
    /// Every value of each layer is below 2 to this power.
    pub(super) bits: Vec<usize>,
    /// The number of batches that each layer needs.
    needs: Vec<usize>,
}

/// Residues that a later plan can start from.
#[derive(Default)]
pub(crate) struct KnownResidues {
    /// The last layers, and their rooted residues by batch.
    of: Option<(Detail, Vec<Layer>)>,
    rooted: Vec<Option<Vec<i32>>>,
    reflexible: ReflexibleResidues,
}

/// The most residues of a plan that are kept: 8 MB, which is every grid to about 80 darts.
const KEPT_RESIDUES: usize = 2 << 20;

impl Plan {
    /// `layers` are distinct, and within the limits of their route. Only an unsensed plan takes maps.
    pub(crate) fn new(kind: Kind, detail: Detail, layers: Vec<Layer>) -> Self {
        let Scope {
            family, max_size, ..
        } = scope(detail, &layers);
        let bits: Vec<_> = if kind == Kind::Unsensed {
            let by_size = reflexible_bits(family, max_size);
            layers.iter().map(|layer| by_size[layer.size]).collect()
        } else {
            let bound = Bound::new(detail, max_size);
            let sign_bit = usize::from(detail == Detail::Elementary);
            layers
                .iter()
                .map(|&layer| bound.bits(layer) + sign_bit)
                .collect()
        };
        Self {
            kind,
            detail,
            layers,
            needs: bits
                .iter()
                .map(|&bits| primes_for(bits).div_ceil(BATCH))
                .collect(),
            bits,
        }
    }

    pub(crate) fn batches(&self) -> usize {
        self.needs.iter().copied().max().unwrap_or(0)
    }

    /// How many residues a batch holds for a run of layers. It has one for each prime and each value of
    /// each layer that needs it, with the primes innermost.
    pub(crate) fn residue_count(&self, batch: usize, places: Range<usize>) -> usize {
        let needed = places.filter(|&place| batch < self.needs[place]);
        needed.map(|place| BATCH * self.values(place)).sum()
    }

    fn values(&self, place: usize) -> usize {
        match (self.layers[place], self.detail) {
            (layer, Detail::Cells) if layer.family == Family::Maps => layer.cells().len(),
            (layer, detail) => detail.values(layer.degree()),
        }
    }

    /// Whether the work repays the start of more threads or workers. The threshold is about 30 ms.
    pub(crate) fn is_worth_sharing(&self) -> bool {
        const PRODUCTS: u64 = 40_000_000;
        const PRODUCTS_IN_AN_ENTRY: u64 = 6;
        let each = match self.kind {
            Kind::Unsensed => PRODUCTS_IN_AN_ENTRY * scope(self.detail, &self.layers).entries(),
            _ => multimodular::cost(self.detail, &self.layers),
        };
        each * self.batches() as u64 > PRODUCTS
    }

    /// How many threads help with this plan.
    pub(crate) fn threads(&self) -> usize {
        if self.is_worth_sharing() {
            threads::available()
        } else {
            1
        }
    }

    /// The values of all layers, one after another.
    pub(super) fn solve(&self, progress: Progress) -> Result<Vec<BigUint>> {
        self.solve_from(&mut KnownResidues::default(), progress)
    }

    pub(super) fn solve_from(
        &self,
        known: &mut KnownResidues,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let residues = self.all_residues(known, progress);
        let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
        Ok(self.recombine(0..self.layers.len(), &residues)?.numbers())
    }

    /// The residues of one batch.
    pub(crate) fn residues(
        &self,
        batch: usize,
        known: &mut KnownResidues,
        progress: Progress,
    ) -> Vec<i32> {
        if self.kind == Kind::Unsensed {
            return self.reflexible_residues(batch, Path::best(MAX_LANES), known, progress);
        }
        let run = |kind, rooted| {
            let work = Batches {
                plan: self,
                first: batch,
                kind,
                rooted,
            };
            Path::best(BATCH).run(work).swap_remove(0)
        };
        let size = |batch| self.residue_count(batch, 0..self.layers.len());
        if (0..self.batches()).map(size).sum::<usize>() > KEPT_RESIDUES {
            return run(self.kind, None);
        }
        let of = Some((self.detail, self.layers.clone()));
        if known.of != of {
            (known.of, known.rooted) = (of, vec![None; self.batches()]);
        }
        let rooted = known.rooted[batch].get_or_insert_with(|| run(Kind::Rooted, None));
        match self.kind {
            Kind::Rooted => rooted.clone(),
            kind => run(kind, Some(rooted)),
        }
    }

    fn reflexible_residues(
        &self,
        batch: usize,
        path: Path,
        known: &mut KnownResidues,
        progress: Progress,
    ) -> Vec<i32> {
        known
            .reflexible
            .find(scope(self.detail, &self.layers), batch, path, progress);
        let needed = self
            .layers
            .iter()
            .zip(&self.needs)
            .filter(|&(_, &needs)| batch < needs);
        let of_layer = |(&layer, _): (&Layer, _)| known.reflexible.get(self.detail, batch, layer);
        needed.flat_map(of_layer).copied().collect()
    }

    /// The residues of every batch, on as many threads as help.
    pub(crate) fn all_residues(
        &self,
        known: &mut KnownResidues,
        progress: Progress,
    ) -> Vec<Vec<i32>> {
        if self.kind == Kind::Unsensed {
            // Here the threads share out the points of one batch.
            let of_batch = |batch: usize| {
                let progress = &mut |done| progress((batch as f64 + done) / self.batches() as f64);
                self.residues(batch, known, progress)
            };
            return (0..self.batches()).map(of_batch).collect();
        }
        let threads = self.threads();
        // A vector that holds two batches should not leave a thread idle.
        let path = Path::best((BATCH * self.batches().div_ceil(threads)).min(MAX_LANES));
        self.residues_on(path, threads, progress)
    }

    fn residues_on(&self, path: Path, threads: usize, progress: Progress) -> Vec<Vec<i32>> {
        let firsts: Vec<_> = (0..self.batches()).step_by(path.lanes() / BATCH).collect();
        let mut residues = Vec::new();
        for round in firsts.chunks(threads) {
            let done = threads::map(round, |&first| {
                path.run(Batches {
                    plan: self,
                    first,
                    kind: self.kind,
                    rooted: None,
                })
            });
            residues.extend(done.into_iter().flatten());
            residues.truncate(self.batches());
            progress(residues.len() as f64 / self.batches() as f64);
        }
        residues
    }

    /// The values of a run of layers, in decimal. `residues` has that run's share of each batch.
    pub(crate) fn recombine(&self, places: Range<usize>, residues: &[&[i32]]) -> Result<Texts> {
        modular::recombine(Path::best(MAX_LANES), self.runs(places), residues)
    }

    /// For each layer, its primes and its values.
    fn runs(&self, places: Range<usize>) -> Vec<(usize, usize)> {
        places
            .map(|place| (primes_for(self.bits[place]), self.values(place)))
            .collect()
    }
}

fn scope(detail: Detail, layers: &[Layer]) -> Scope {
    Scope {
        family: layers
            .first()
            .map_or(Family::Hypermaps, |layer| layer.family),
        detail,
        max_size: layers.iter().map(|layer| layer.size).fold(1, usize::max),
    }
}

/// The totals of hypermaps of one genus, indexed by darts. The genus must be possible with `max_darts`.
pub(super) fn totals(
    kind: Kind,
    genus: usize,
    max_darts: usize,
    progress: Progress,
) -> Result<Vec<BigUint>> {
    let layers = Layer::all(Family::Hypermaps, genus..=genus, 1..=max_darts);
    let mut totals = vec![BigUint::ZERO; layers[0].size];
    totals.extend(Plan::new(kind, Detail::Totals, layers).solve(progress)?);
    Ok(totals)
}

/// As many batches as fill a vector.
struct Batches<'a> {
    plan: &'a Plan,
    first: usize,
    kind: Kind,
    /// The rooted residues, if they are known and the vector holds one batch.
    rooted: Option<&'a [i32]>,
}

impl Vectorised for Batches<'_> {
    type Output = Vec<Vec<i32>>;

    fn run<V: Vector>(self) -> Self::Output {
        let Self { plan, first, .. } = self;
        let field = PrimeFields::<V>::new(BATCH * first);
        let needed = (0..plan.layers.len()).filter(|&place| first < plan.needs[place]);
        let (places, layers): (Vec<_>, Vec<_>) = needed.map(|at| (at, plan.layers[at])).unzip();
        let mut values = match self.rooted {
            Some(mut unread) => places
                .iter()
                .map(|&place| unpack(&mut unread, plan.values(place)))
                .collect(),
            None => multimodular::rooted(field, plan.detail, &layers),
        };
        if self.kind == Kind::Sensed {
            substitution::make_sensed(field, plan.detail, &layers, &mut values);
        }
        if plan.detail == Detail::Elementary {
            for (&place, values) in places.iter().zip(&mut values) {
                let offset = (1..plan.bits[place]).fold(V::splat(1.0), |x, _| field.scaled(x, 2.0));
                values
                    .iter_mut()
                    .for_each(|value| *value = field.reduce(*value + offset));
            }
        }
        let batch = |share: usize| {
            let batch = first + share;
            let mut residues = Vec::with_capacity(plan.residue_count(batch, 0..plan.layers.len()));
            for (&place, values) in places.iter().zip(&values) {
                if batch < plan.needs[place] {
                    pack(values, BATCH * share, &mut residues);
                }
            }
            residues
        };
        (0..V::LANES / BATCH).map(batch).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(kind: Kind, darts: usize) -> Plan {
        let layers = Layer::all(Family::Hypermaps, 0..=24, 42..=darts);
        Plan::new(kind, Detail::Cells, layers)
    }

    fn recombined(plan: &Plan, residues: &[Vec<i32>]) -> Result<Texts> {
        let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
        plan.recombine(0..plan.layers.len(), &residues)
    }

    #[test]
    fn every_vector_path_gives_the_same_counts() {
        let plan = plan(Kind::Sensed, 48);
        let counts = Path::available().map(|path| {
            let residues = plan.residues_on(path, 2, &mut |_| {});
            let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
            modular::recombine(path, plan.runs(0..plan.layers.len()), &residues).unwrap()
        });
        assert!(itertools::Itertools::all_equal(&mut { counts }));
    }

    #[test]
    fn every_vector_path_gives_the_same_reflexible_counts() {
        for (family, size) in [
            (Family::Hypermaps, 36),
            (Family::Hypermaps, 44),
            (Family::Maps, 30),
        ] {
            let layers = Layer::all(family, 2..=3, size..=size);
            let plan = Plan::new(Kind::Unsensed, Detail::Cells, layers);
            assert!(plan.batches() > 1);
            let mut counts = Path::available().map(|path| {
                let known = &mut KnownResidues::default();
                let of_batch = |batch| plan.reflexible_residues(batch, path, known, &mut |_| {});
                let residues: Vec<_> = (0..plan.batches()).map(of_batch).collect();
                recombined(&plan, &residues).unwrap()
            });
            assert!(itertools::Itertools::all_equal(&mut counts));
        }
    }

    #[test]
    fn kept_rooted_residues_serve_both_kinds_and_no_other_layers() {
        let known = &mut KnownResidues::default();
        for (darts, kind) in itertools::iproduct!([43, 42], [Kind::Sensed, Kind::Rooted]) {
            let plan = plan(kind, darts);
            let residues: Vec<_> = (0..plan.batches())
                .map(|at| plan.residues(at, known, &mut |_| {}))
                .collect();
            let fresh = plan.all_residues(&mut KnownResidues::default(), &mut |_| {});
            let [kept, fresh] = [residues, fresh].map(|it| recombined(&plan, &it).unwrap());
            assert!(kept == fresh && known.rooted.iter().all(Option::is_some));
        }
    }

    #[test]
    fn the_spare_prime_catches_one_wrong_residue() {
        let layers = Layer::all(Family::Hypermaps, 3..=3, 40..=40);
        let plan = Plan::new(Kind::Rooted, Detail::Cells, layers);
        for batch in 0..plan.batches() {
            let mut residues = plan.all_residues(&mut KnownResidues::default(), &mut |_| {});
            residues[batch][17] += 1;
            let outcome = recombined(&plan, &residues);
            assert!(matches!(outcome, Err(crate::Error::CheckFailed(_))));
        }
    }
}

//! Unsensed counts: half the sum of the sensed classes and the reflexible ones.

use std::ops::Range;

use num_bigint::BigUint;

use super::multimodular::Multimodular;
use crate::count::cache::Cache;
use crate::count::counts::Counts;
use crate::count::job::{Job, Wanted};
use crate::count::modular::{MAX_LANES, Path};
use crate::count::plan::{PRODUCTS_WORTH_SHARING, Plan};
use crate::count::reflexible::{Scope, reflexible_bits};
use crate::{Error, Kind, Progress, Result};

/// The products of vectors behind one entry of the tables of reflexible counts.
const PRODUCTS_IN_AN_ENTRY: u64 = 6;

/// Its batches hold the reflexible counts. The sensed ones take far less work, and are found in finishing.
pub(crate) struct Reflections {
    wanted: Wanted,
    scope: Scope,
    plan: Plan,
}

impl Job for Reflections {
    fn new(wanted: Wanted) -> Self {
        let scope = Scope {
            family: wanted.family,
            detail: wanted.detail,
            max_size: wanted.max_size().max(1),
        };
        let bits_by_size = reflexible_bits(scope.family, scope.max_size);
        let layers = wanted.layers.iter();
        let bits: Vec<_> = layers.map(|layer| bits_by_size[layer.size]).collect();
        let plan = Plan::new(&wanted, &bits);
        Self {
            wanted,
            scope,
            plan,
        }
    }

    /// The work grows with the seventh power of the size.
    fn quick_size() -> usize {
        30
    }

    fn wanted(&self) -> &Wanted {
        &self.wanted
    }

    fn batches(&self) -> usize {
        self.plan.batches()
    }

    fn is_worth_sharing(&self) -> bool {
        let each_batch = PRODUCTS_IN_AN_ENTRY * self.scope.entries();
        each_batch * self.batches() as u64 > PRODUCTS_WORTH_SHARING
    }

    fn residue_count(&self, batch: usize, places: Range<usize>) -> usize {
        self.plan.residue_count(batch, places)
    }

    /// Here the threads share out the points of one batch.
    fn residues(&self, batch: usize, cache: &mut Cache, progress: Progress) -> Vec<i32> {
        self.residues_on(Path::best(MAX_LANES), batch, cache, progress)
    }

    fn finish(
        &self,
        places: Range<usize>,
        shares: &[&[i32]],
        _: &mut Cache,
        progress: Progress,
    ) -> Result<Counts> {
        let reflexible = self.plan.recombine(places.clone(), shares)?.to_numbers();
        let wanted_sensed = Wanted {
            kind: Kind::Sensed,
            layers: self.wanted.layers[places].to_vec(),
            ..self.wanted
        };
        let sensed = Multimodular::count(wanted_sensed, progress)?.to_numbers();
        let unsensed = itertools::zip_eq(sensed, reflexible)
            .map(|(sensed, reflexible)| unsensed(sensed, reflexible))
            .collect::<Result<_>>()?;
        Ok(Counts::Binary(unsensed))
    }
}

impl Reflections {
    fn residues_on(
        &self,
        path: Path,
        batch: usize,
        cache: &mut Cache,
        progress: Progress,
    ) -> Vec<i32> {
        let known = &mut cache.reflexible_residues;
        known.find(self.scope, batch, path, progress);
        let mut residues = Vec::new();
        for place in self.plan.places_in(batch) {
            let layer = self.wanted.layers[place];
            residues.extend_from_slice(known.get(self.wanted.detail, batch, layer));
        }
        residues
    }
}

/// The other sensed classes come in pairs of mirror images. A count that breaks that rule is withheld.
fn unsensed(sensed: BigUint, reflexible: BigUint) -> Result<BigUint> {
    if reflexible > sensed || reflexible.bit(0) != sensed.bit(0) {
        return Err(Error::CheckFailed(
            "the classes that are not reflexible do not come in pairs".into(),
        ));
    }
    Ok((sensed + reflexible) >> 1)
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::Family;
    use crate::count::layer::{Detail, Layer};

    #[test]
    fn counts_that_leave_no_whole_number_of_pairs_are_withheld() {
        let of = |sensed: u8, reflexible: u8| unsensed(sensed.into(), reflexible.into());
        assert_eq!(of(97, 85), Ok(91_u8.into()));
        assert!(of(97, 84).is_err());
        assert!(of(97, 99).is_err());
    }

    #[test]
    fn every_vector_path_gives_the_same_reflexible_counts() {
        for (family, size) in [
            (Family::Hypermaps, 36),
            (Family::Hypermaps, 44),
            (Family::Maps, 30),
        ] {
            let job = Reflections::new(Wanted {
                family,
                kind: Kind::Unsensed,
                detail: Detail::Cells,
                layers: Layer::all(family, 2..=3, size..=size),
            });
            assert!(job.batches() > 1);
            let mut counts = Path::available().map(|path| {
                let cache = &mut Cache::default();
                let residues = (0..job.batches())
                    .map(|batch| job.residues_on(path, batch, cache, &mut |_| {}))
                    .collect_vec();
                let shares = residues.iter().map(Vec::as_slice).collect_vec();
                job.plan.recombine(0..2, &shares).unwrap().to_numbers()
            });
            assert!(counts.all_equal());
        }
    }
}

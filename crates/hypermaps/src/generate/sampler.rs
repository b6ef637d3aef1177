use num_bigint::BigUint;

use super::pairs::{self, CellPairs};
use super::{Ranking, Selection, limits};
use crate::random::Random;
use crate::{Error, Hypermap, Kind, Progress, Result};

/// Samples to this size come by unranking. Seeds are kept in links, so this stays even if a limit grows.
const UNRANKED_SIZE: usize = 30;
const _: () = assert!(UNRANKED_SIZE <= limits::RANKED_DARTS.max);

/// Draws exactly uniformly from a selection, with replacement.
///
/// ```
/// use hypermaps::generate::{Sampler, Selection};
/// use hypermaps::{Family, Kind};
///
/// let selection = Selection::new(Family::Hypermaps, Kind::Sensed, 20).of_genus(3);
/// let mut sampler = Sampler::new(&selection, &mut |_| {})?;
/// assert_eq!(sampler.draw(7, 0, &mut |_| {}).hypermap.genus(), 3);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sampler {
    selection: Selection,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    AnyGenus,
    Ranks(Ranking),
    /// Random pairs, and the tries that a sample is expected to take.
    Pairs(CellPairs, usize),
}

/// One sample.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draw {
    /// What was drawn. Equal samples have equal labels.
    pub hypermap: Hypermap,
    /// How many come before it in the list, if it is rooted and was drawn by that number.
    pub rank: Option<BigUint>,
}

impl Sampler {
    /// Prepares the counts that the draws need. An empty selection is refused.
    pub fn new(selection: &Selection, progress: Progress) -> Result<Self> {
        let method = if selection.is_whole_size() {
            selection.check(limits::SAMPLED_DARTS, limits::SAMPLED_EDGES)?;
            Method::AnyGenus
        } else {
            selection.check(limits::CONDITIONED_DARTS, limits::CONDITIONED_EDGES)?;
            if let Some(reason) = selection.why_empty()? {
                return Err(Error::Invalid(format!("Nothing can be drawn. {reason}")));
            }
            if selection.size <= UNRANKED_SIZE {
                let mut rooted = *selection;
                rooted.kind = Kind::Rooted;
                Method::Ranks(Ranking::new(&rooted, progress)?)
            } else {
                Self::by_pairs(selection, progress)?
            }
        };
        Ok(Self {
            selection: *selection,
            method,
        })
    }

    fn by_pairs(selection: &Selection, progress: Progress) -> Result<Method> {
        let pairs = CellPairs::new(selection, progress)?;
        let tries = pairs
            .expected_tries()
            .saturating_mul(most_rootings(selection));
        if tries > limits::EXPECTED_TRIES.max {
            return Err(Error::Invalid(format!(
                "Past {UNRANKED_SIZE} darts, samples come from random pairs of permutations, and these \
                 hypermaps are too rare: the limit on {} is {}. Ask for a higher genus, or for \
                 {UNRANKED_SIZE} darts or less.",
                limits::EXPECTED_TRIES.what,
                limits::EXPECTED_TRIES.max
            )));
        }
        Ok(Method::Pairs(pairs, tries))
    }

    /// Draw number `index` of a seed. It is the same on every platform, whatever was drawn before.
    pub fn draw(&mut self, seed: u64, index: u64, progress: Progress) -> Draw {
        let mut random = Random::stream(seed, index);
        let mut tries = 0.0_f64;
        loop {
            let rooted = match &mut self.method {
                Method::AnyGenus => pairs::of_any_genus(&self.selection, &mut random),
                Method::Ranks(ranking) => {
                    let rank = random.big_below(&ranking.count());
                    let hypermap = ranking.unrank(&rank).expect("the rank is below the count");
                    if self.selection.kind == Kind::Rooted {
                        return Draw {
                            hypermap,
                            rank: Some(rank),
                        };
                    }
                    hypermap
                }
                Method::Pairs(pairs, expected) => {
                    // The chance that a draw has ended by now.
                    let mut on_try = || {
                        tries += 1.0;
                        progress(1.0 - (-tries / *expected as f64).exp());
                    };
                    pairs.draw(&mut random, &mut on_try)
                }
            };
            if let Some(hypermap) = self.keep_class(&rooted, &mut random) {
                return Draw {
                    hypermap,
                    rank: None,
                };
            }
        }
    }

    /// A class with s symmetries has (most rootings) / s rootings. Keeping each of them with chance
    /// s / (most rootings) makes all classes equally likely.
    fn keep_class(&self, rooted: &Hypermap, random: &mut Random) -> Option<Hypermap> {
        if self.selection.kind == Kind::Rooted {
            return Some(rooted.rooted_at(0));
        }
        let unsensed = self.selection.kind == Kind::Unsensed;
        let mut symmetries = rooted.automorphism_count();
        if unsensed && rooted.is_reflexible() {
            symmetries *= 2;
        }
        if random.below(most_rootings(&self.selection)) >= symmetries {
            return None;
        }
        let canonical = rooted.canonical();
        if unsensed {
            return Some(canonical.min(rooted.mirror().canonical()));
        }
        Some(canonical)
    }
}

/// The rooted hypermaps in a class that has no symmetry.
fn most_rootings(selection: &Selection) -> usize {
    match selection.kind {
        Kind::Rooted => 1,
        Kind::Sensed => selection.darts(),
        Kind::Unsensed => 2 * selection.darts(),
    }
}

//! The order of a permutation group, by the deterministic Schreier–Sims algorithm.
//!
//! Level k is the subgroup that fixes the darts below k, with the orbit of k under it. By Schreier's
//! lemma the products u(s(x))⁻¹ s u(x), over its generators s and the darts x of that orbit, generate
//! the next level, where u(x) takes k to x. Each one is tested, so the order, which is the product of
//! the orbits' lengths, is exact. With few generators on each level that costs O(darts⁴).

use num_bigint::BigUint;

use super::limits::{DARTS, MONODROMY_DARTS};
use crate::Permutation;

/// Past the limit, the most images that are stored: what the largest group within it needs.
const TABLE_IMAGES: u64 = (MONODROMY_DARTS.max as u64).pow(3) / 3;
/// Past the limit, the most images that are computed before giving up: a few seconds' worth.
const WORK_IMAGES: u64 = 500_000_000;

/// New generators go down a level this many at a time: alone, each would build a chain of its own.
const BATCH: usize = 3;

const _: () = assert!(DARTS.max <= u16::MAX as usize);

/// An element of level k: the images of the darts k, k + 1, ...
type Images = Vec<u16>;

#[derive(Clone, Default)]
struct Stabiliser {
    generators: Vec<Images>,
    /// The orbit without k itself, in the order found.
    orbit: Vec<usize>,
    /// u(x)⁻¹ at place x − k. It is empty until the level has a generator.
    inverse_transversal: Vec<Option<Images>>,
}

struct StabiliserChain {
    levels: Vec<Stabiliser>,
    table_left: u64,
    work_left: u64,
}

/// The order of the group, unless it is past the limit and too much work.
pub(super) fn order(generators: [&Permutation; 2]) -> Option<BigUint> {
    let darts = generators[0].darts();
    let is_limited = darts > MONODROMY_DARTS.max;
    let mut chain = StabiliserChain {
        levels: vec![Stabiliser::default(); darts],
        table_left: if is_limited { TABLE_IMAGES } else { u64::MAX },
        work_left: if is_limited { WORK_IMAGES } else { u64::MAX },
    };
    let short = |p: &Permutation| p.images().iter().map(|&dart| dart as u16).collect();
    chain.extend(0, generators.map(short).into())?;
    let lengths = chain.levels.iter().map(|level| level.orbit.len() + 1);
    Some(lengths.product())
}

/// `second` after `first`, in place. Both belong to level k.
fn compose(first: &mut [u16], second: &[u16], k: usize) {
    for image in first {
        *image = second[usize::from(*image) - k];
    }
}

fn inverse(element: &[u16], k: usize) -> Images {
    let mut inverse = vec![0; element.len()];
    for (dart, &image) in (k as u16..).zip(element) {
        inverse[usize::from(image) - k] = dart;
    }
    inverse
}

/// The dart at a place in the orbit of k, where k itself has place 0.
fn orbit_dart(k: usize, orbit: &[usize], place: usize) -> usize {
    if place == 0 { k } else { orbit[place - 1] }
}

impl StabiliserChain {
    /// Adds generators to level k, and completes the chain from there down.
    fn extend(&mut self, mut k: usize, mut new: Vec<Images>) -> Option<()> {
        // A level whose generators all fix its dart is the next level. A loop keeps the stack short.
        while self.levels[k].orbit.is_empty() && new.iter().all(|s| usize::from(s[0]) == k) {
            if k + 1 == self.levels.len() {
                return Some(());
            }
            let images = new.len() * new[0].len();
            self.table_left = self.table_left.checked_sub(images as u64)?;
            self.levels[k].generators.extend(new.iter().cloned());
            for generator in &mut new {
                generator.remove(0);
            }
            k += 1;
        }
        let level = &mut self.levels[k];
        let old_orbit = level.orbit.len();
        let old_generators = level.generators.len();
        level.generators.extend(new);
        self.close_orbit(k)?;

        // The darts found last have the longest words, which generate the next level soonest.
        let mut pending = Vec::new();
        for place in (0..=self.levels[k].orbit.len()).rev() {
            let first = if place > old_orbit { 0 } else { old_generators };
            for generator in first..self.levels[k].generators.len() {
                let element = self.schreier_generator(k, place, generator);
                if !self.contains(k + 1, element.clone())? {
                    pending.push(element);
                }
                if pending.len() == BATCH {
                    self.extend(k + 1, std::mem::take(&mut pending))?;
                }
            }
        }
        if !pending.is_empty() {
            self.extend(k + 1, pending)?;
        }
        Some(())
    }

    fn close_orbit(&mut self, k: usize) -> Option<()> {
        let Stabiliser {
            generators,
            orbit,
            inverse_transversal,
        } = &mut self.levels[k];
        let length = generators[0].len();
        if inverse_transversal.is_empty() {
            inverse_transversal.resize(length, None);
            inverse_transversal[0] = Some((k as u16..).take(length).collect());
        }
        let inverses: Vec<Images> = generators.iter().map(|s| inverse(s, k)).collect();
        let mut place = 0;
        while place <= orbit.len() {
            let from = orbit_dart(k, orbit, place);
            for (generator, inverse) in generators.iter().zip(&inverses) {
                let to = usize::from(generator[from - k]);
                if inverse_transversal[to - k].is_none() {
                    self.table_left = self.table_left.checked_sub(length as u64)?;
                    let mut back_to_k = inverse.clone();
                    compose(&mut back_to_k, inverse_transversal[from - k].as_ref()?, k);
                    inverse_transversal[to - k] = Some(back_to_k);
                    orbit.push(to);
                }
            }
            place += 1;
        }
        Some(())
    }

    /// u(s(x))⁻¹ s u(x) as an element of level k + 1, where x is at `place` in the orbit.
    fn schreier_generator(&self, k: usize, place: usize, generator: usize) -> Images {
        let level = &self.levels[k];
        let back_to_k = |dart: usize| {
            level.inverse_transversal[dart - k]
                .as_ref()
                .expect("the orbit is closed")
        };
        let dart = orbit_dart(k, &level.orbit, place);
        let mut element = inverse(back_to_k(dart), k);
        compose(&mut element, &level.generators[generator], k);
        let back = back_to_k(element[0].into());
        compose(&mut element, back, k);
        element.remove(0);
        element
    }

    /// Sifts an element of level `top` through the chain, which must be complete from there down.
    fn contains(&mut self, top: usize, mut element: Images) -> Option<bool> {
        self.work_left = self.work_left.checked_sub(4 * element.len() as u64)?;
        for k in top..self.levels.len() {
            let rest = &mut element[k - top..];
            let offset = usize::from(rest[0]) - k;
            if offset > 0 {
                let Some(Some(back_to_k)) = self.levels[k].inverse_transversal.get(offset) else {
                    return Some(false);
                };
                compose(rest, back_to_k, k);
                self.work_left = self.work_left.checked_sub(rest.len() as u64)?;
            }
        }
        Some(true)
    }
}

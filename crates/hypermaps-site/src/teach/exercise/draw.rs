//! Random hypermaps for problems, by rejection. Any change here changes the problems behind old links.

use std::ops::RangeInclusive;

use hypermaps::{Hypermap, Permutation, Random};

use crate::teach::images::permutation_of;

/// A uniform number in a range.
pub(super) fn between(random: &mut Random, range: RangeInclusive<usize>) -> usize {
    let (least, most) = range.into_inner();
    least + random.below(most - least + 1)
}

/// The first connected pair of random permutations that is wanted.
pub(super) fn hypermap(
    random: &mut Random,
    darts: usize,
    wanted: impl Fn(&Hypermap) -> bool,
) -> Hypermap {
    loop {
        let r = random.permutation(darts);
        let l = random.permutation(darts);
        if let Ok(hypermap) = Hypermap::new(r, l)
            && wanted(&hypermap)
        {
            return hypermap;
        }
    }
}

/// The same hypermap with its darts numbered at random.
pub(super) fn renumbered(random: &mut Random, hypermap: &Hypermap) -> Hypermap {
    hypermap.relabelled(&random.permutation(hypermap.darts()))
}

/// A hypermap with an automorphism of order `sheets`, if the draw is connected. R and L move between
/// copies of `base` darts, each step with a random shift of the copy.
pub(super) fn cyclic_cover(random: &mut Random, base: usize, sheets: usize) -> Option<Hypermap> {
    let mut lift = || {
        let below = random.permutation(base);
        let shifts: Vec<usize> = (0..base).map(|_| random.below(sheets)).collect();
        let image = |dart: usize| {
            let sheet = dart / base;
            let x = dart % base;
            (sheet + shifts[x]) % sheets * base + below.apply(x)
        };
        permutation_of((0..base * sheets).map(image).collect())
    };
    Hypermap::new(lift(), lift()).ok()
}

/// Whether some cycle is long enough for its direction to matter.
pub(super) fn has_direction(permutation: &Permutation) -> bool {
    *permutation != permutation.inverse()
}

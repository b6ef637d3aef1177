//! Hypermaps to draw, built with no help from the generator.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use hypermaps::{Hypermap, Permutation};

pub(crate) fn from_images(r: Vec<usize>, l: Vec<usize>) -> Option<Hypermap> {
    Hypermap::new(
        Permutation::from_images(r).ok()?,
        Permutation::from_images(l).ok()?,
    )
    .ok()
}

/// Grows a hypermap one dart at a time, at seeded places, taking the handles as early as they come.
pub(crate) fn random(darts: usize, genus: usize, seed: u64) -> Hypermap {
    let mut words = ChaCha8Rng::seed_from_u64(seed);
    let mut grown = star(1);
    while grown.darts() < darts {
        let new = grown.darts();
        let leaf = words.next_u32() % 4;
        let [r, l] = [(grown.r(), 0), (grown.l(), 1)].map(|(permutation, side)| {
            let mut images = [permutation.images(), &[new]].concat();
            if leaf != side {
                images.swap(words.next_u32() as usize % new, new);
            }
            images
        });
        let next = from_images(r, l).expect("the new dart is attached");
        // A handle takes one dart to split a face, unless there are two already, and one to join them.
        let spare = darts - next.darts() + usize::from(next.cell().faces > 1);
        if next.genus() <= genus && 2 * (genus - next.genus()) <= spare {
            grown = next;
        }
    }
    grown
}

fn turn(darts: usize) -> Vec<usize> {
    (1..=darts).map(|dart| dart % darts).collect()
}

/// Swaps each dart from `first` on with the next, in pairs.
fn pairs(darts: usize, first: usize) -> Vec<usize> {
    let partner = |dart: usize| {
        dart.checked_sub(first)
            .map(|rest| first + (rest ^ 1))
            .filter(|&other| other < darts)
    };
    (0..darts)
        .map(|dart| partner(dart).unwrap_or(dart))
        .collect()
}

pub(crate) fn star(darts: usize) -> Hypermap {
    from_images(turn(darts), (0..darts).collect()).unwrap()
}

pub(crate) fn path(darts: usize) -> Hypermap {
    from_images(pairs(darts, 1), pairs(darts, 0)).unwrap()
}

/// One vertex and one hyperedge, on a surface of the highest genus.
pub(crate) fn knot(darts: usize) -> Hypermap {
    from_images(turn(darts), turn(darts)).unwrap()
}

/// Loops at one vertex, each inside the last.
pub(crate) fn onion(darts: usize) -> Hypermap {
    from_images(turn(darts), (0..darts).rev().collect()).unwrap()
}

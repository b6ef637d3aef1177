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
        let mut r = [grown.r().images(), &[new]].concat();
        let mut l = [grown.l().images(), &[new]].concat();
        // One new dart in four has a new vertex, and one in four a new hyperedge.
        if leaf != 0 {
            r.swap(words.next_u32() as usize % new, new);
        }
        if leaf != 1 {
            l.swap(words.next_u32() as usize % new, new);
        }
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

/// Parallel darts between one vertex and one hyperedge.
pub(crate) fn bundle(darts: usize) -> Hypermap {
    let back = (0..darts).map(|dart| (dart + darts - 1) % darts);
    from_images(turn(darts), back.collect()).unwrap()
}

/// A row of vertices of degree 4, each joined to the next by two edges. Each end has two leaves.
pub(crate) fn double_chain(darts: usize) -> Hypermap {
    let darts = darts - darts % 4;
    let r = (0..darts).map(|dart| dart - dart % 4 + (dart + 1) % 4);
    let mut l: Vec<usize> = (0..darts).collect();
    for next in (4..darts).step_by(4) {
        l.swap(next - 2, next + 1);
        l.swap(next - 1, next);
    }
    from_images(r.collect(), l).unwrap()
}

/// A path with a loop at each vertex, which goes round all the rest of the path.
pub(crate) fn nest(darts: usize) -> Hypermap {
    let darts = darts - darts % 4;
    let r = (0..darts).map(|dart| dart - dart % 4 + (dart + 1) % 4);
    let mut l: Vec<usize> = (0..darts).collect();
    for first in (0..darts).step_by(4) {
        l.swap(first + 1, first + 3);
        if first > 0 {
            l.swap(first - 2, first);
        }
    }
    from_images(r.collect(), l).unwrap()
}

/// Joins a knot of this genus to a plane hypermap, at the vertex of its first dart and just after that dart.
pub(crate) fn on_handles(plane: &Hypermap, genus: usize) -> Hypermap {
    let handles = knot(2 * genus + 1);
    let shift = handles.darts();
    let side_by_side = |own: &Permutation, other: &Permutation| -> Vec<usize> {
        let shifted = other.images().iter().map(|dart| dart + shift);
        own.images().iter().copied().chain(shifted).collect()
    };
    let mut r = side_by_side(handles.r(), plane.r());
    r.swap(0, shift);
    from_images(r, side_by_side(handles.l(), plane.l())).unwrap()
}

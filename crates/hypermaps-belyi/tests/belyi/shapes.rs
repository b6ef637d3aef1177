//! Hypermaps that try the numerical method hard.

use hypermaps::{Hypermap, Permutation, Random};

fn from_images(r: Vec<usize>, l: Vec<usize>) -> Hypermap {
    let [r, l] = [r, l].map(|images| Permutation::from_images(images).unwrap());
    Hypermap::new(r, l).unwrap()
}

/// The hypermap of xⁿ.
pub(crate) fn star(darts: usize) -> Hypermap {
    let turn = (0..darts).map(|dart| (dart + 1) % darts);
    from_images(turn.collect(), (0..darts).collect())
}

/// The hypermap of Chebyshev's polynomial, which starts at a hyperedge.
pub(crate) fn path(darts: usize) -> Hypermap {
    let within = |dart: usize, other: usize| if other < darts { other } else { dart };
    let r = (0..darts).map(|dart| within(dart, dart ^ 1));
    let l = (0..darts).map(|dart| within(dart, ((dart + 1) ^ 1).wrapping_sub(1)));
    from_images(r.collect(), l.collect())
}

/// The thinnest torus: one ring of hexagons.
pub(crate) fn ring(hexagons: usize) -> Hypermap {
    let darts = 0..3 * hexagons;
    let r = darts.clone().map(|dart| dart / 3 * 3 + (dart + 1) % 3);
    let l = darts.map(|dart| match dart % 3 {
        0 => dart + 1,
        1 => (dart + 4) % (3 * hexagons),
        _ => (dart + 3 * hexagons - 5) % (3 * hexagons),
    });
    from_images(r.collect(), l.collect())
}

/// One more dart, in the same genus. It follows the given darts at its vertex and its hyperedge, or is a leaf there.
fn with_dart(hypermap: &Hypermap, after: [Option<usize>; 2]) -> Option<Hypermap> {
    let new = hypermap.darts();
    let mut images = [hypermap.r(), hypermap.l()].map(|turn| turn.images().to_vec());
    for (images, after) in images.iter_mut().zip(after) {
        images.push(new);
        images.swap(new, after.unwrap_or(new));
    }
    let [r, l] = images;
    Some(from_images(r, l)).filter(|grown| grown.genus() == hypermap.genus())
}

/// Adds darts at random, each beside two of the last `reach` ones. A short reach grows thin tubes.
pub(crate) fn grown(start: &Hypermap, darts: usize, reach: usize, random: &mut Random) -> Hypermap {
    let mut hypermap = start.clone();
    while hypermap.darts() < darts {
        let count = hypermap.darts();
        let mut after = [(); 2].map(|()| Some(count - 1 - random.below(reach.min(count))));
        if random.below(2 * reach.min(count)) == 0 {
            after[random.below(2)] = None;
        }
        hypermap = with_dart(&hypermap, after).unwrap_or(hypermap);
    }
    hypermap
}

/// The thinnest sphere: that ring, cut open.
pub(crate) fn tube(hexagons: usize) -> Hypermap {
    let darts = 3 * hexagons;
    let ring = ring(hexagons + 2);
    let first_return = |turn: &Permutation| {
        let image = |dart: usize| {
            let mut orbit = std::iter::successors(Some(turn.apply(dart)), |&x| Some(turn.apply(x)));
            orbit.find(|&image| image < darts).unwrap()
        };
        (0..darts).map(image).collect()
    };
    from_images(first_return(ring.r()), first_return(ring.l()))
}
